//! Pattern synonyms that cannot mean what they say.

use skolem_source::{Name, Span};

use super::{INVALID_EXPORT, MALFORMED_SYNONYM};
use crate::diagnostic::Diagnostic;

pub fn not_invertible(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(
        &MALFORMED_SYNONYM,
        span,
        format!("the pattern of `{name}` cannot be read as an expression"),
    )
    .label("this does not say which value to build")
    .note("With `=`, a synonym also builds values, from its parameters, constructors and literals alone.")
    .help(format!(
        "write `<-` in place of `=`, and if `{name}` must build values too, define that after `where`"
    ))
}

pub fn unused_parameter(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(&MALFORMED_SYNONYM, span, format!("the pattern does not bind the parameter `{name}`"))
        .label("a match would give this no value")
        .help(format!("use `{name}` in the pattern, or remove the parameter"))
}

pub fn promoted(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(
        &MALFORMED_SYNONYM,
        span,
        format!("the pattern synonym `{name}` cannot be used in a type"),
    )
    .label("only a real constructor is promoted")
    .help("write the constructors that it stands for, or declare a type synonym for them")
}

pub fn misplaced_bundle(span: Span, pattern: &Name, parent: &Name) -> Diagnostic {
    Diagnostic::new(
        &INVALID_EXPORT,
        span,
        format!("`{pattern}` cannot be exported as a member of `{parent}`"),
    )
    .note("A pattern synonym goes only with the `data` or `newtype` that it matches.")
    .help("export it on its own, with `pattern` before the name of the synonym")
}
