//! Mistakes in the terms of extensions: pattern synonyms, partial signatures and type abstractions.

use skolem_constraints::ExtensionError;
use skolem_source::{Sources, Span};
use skolem_types::Printer;

use crate::diagnostic::Diagnostic;
use crate::words::counted;

crate::codes! {
    INVALID_PATTERN_SYNONYM = "invalid-pattern-synonym", Declaration, Error;
    ONE_WAY_PATTERN = "one-way-pattern", Type, Error;
    TYPE_WILDCARD = "type-wildcard", Type, Error;
    UNEXPECTED_TYPE_PATTERN = "unexpected-type-pattern", Type, Error;
    TYPE_OR_VALUE = "type-or-value", Type, Error;
}

pub fn diagnose(span: Span, error: &ExtensionError, sources: &Sources, printer: &mut Printer) -> Diagnostic {
    let invalid = |message: String| Diagnostic::new(&INVALID_PATTERN_SYNONYM, span, message);
    match *error {
        ExtensionError::OneWayPattern { declaration } => {
            let message = format!("`{}` can match a value, but cannot build one", sources.text(declaration));
            Diagnostic::new(&ONE_WAY_PATTERN, span, message)
                .label("this uses it as an expression")
                .related(declaration, "it is defined with `<-`, and has no `where` that says how to build it")
        }
        ExtensionError::SynonymArity { parameters, arrows } => invalid(format!(
            "this pattern synonym has {}, but its signature has {}",
            counted(parameters, "parameter"),
            counted(arrows, "arrow")
        ))
        .label("this needs one arrow for each parameter"),
        ExtensionError::HiddenInResult { variable, result } => {
            let (variable, result) = (printer.print(variable), printer.print(result));
            invalid(format!("this pattern synonym hides `{variable}`, which the type that it matches shows"))
                .label(format!("it matches values of type `{result}`"))
                .note("the variables of the second `forall` are known only after the match")
        }
        ExtensionError::PolymorphicResult { result } => {
            invalid("a pattern synonym cannot match a value of a polymorphic type".into())
                .label(format!("it would match values of type `{}`", printer.print(result)))
        }
        ExtensionError::Wildcard { full } => {
            let full = printer.signature(full);
            Diagnostic::new(&TYPE_WILDCARD, span, format!("this signature has a wildcard; in full, it is `{full}`"))
                .label("`_` asks which type belongs here")
                .fix("write the type out", span, full)
        }
        ExtensionError::NoTypeToName => {
            Diagnostic::new(&UNEXPECTED_TYPE_PATTERN, span, "this `@` pattern has no type to stand for")
                .label("no variable is left for this")
                .note("each `@` pattern takes the next variable of a signature: that of its constructor, or that of its function")
        }
        ExtensionError::TypeForValue => {
            Diagnostic::new(&TYPE_OR_VALUE, span, "this is a type, but a value is needed here")
                .note("a type can be passed without `@` only where the function's type has `forall a ->`")
        }
        ExtensionError::ValueForType => {
            Diagnostic::new(&TYPE_OR_VALUE, span, "a type is needed here, but this is not one")
                .note("at this place the function's type has `forall a ->`, which takes a type")
        }
    }
}
