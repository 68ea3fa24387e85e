//! Type variables that are not bound, or are bound where they cannot be.

use skolem_resolve::error::Site;
use skolem_source::{Name, Sources, Span};

use super::{MISPLACED_BINDER, MISPLACED_WILDCARD, UNBOUND_TYPE_VARIABLE, suggest};
use crate::diagnostic::Diagnostic;

pub fn unbound(span: Span, name: &Name, site: Site, similar: Option<&Name>, sources: &Sources) -> Diagnostic {
    let message = format!("the type variable `{name}` is not in scope");
    let diagnostic = suggest(Diagnostic::new(&UNBOUND_TYPE_VARIABLE, span, message), span, similar);
    match site {
        Site::Forall(binder) => {
            let diagnostic = diagnostic
                .related(binder, format!("this `forall` does not bind `{name}`"))
                .note("A type that starts with `forall` must list all of its variables there.");
            let advice = format!("add `{name}` to the `forall`");
            // A binder in brackets may have `name` in its kind.
            let is_last = sources.text(Span::new(binder.end, span.start)).trim_start().starts_with('.');
            if is_last {
                diagnostic.fix(advice, binder.after(), format!(" {name}"))
            } else {
                diagnostic.help(advice)
            }
        }
        Site::Declaration(declared) => {
            let owner = sources.text(declared);
            diagnostic
                .related(declared, format!("`{owner}` has no parameter `{name}`"))
                .help(format!("make `{name}` a parameter of `{owner}`"))
        }
        Site::Equation(left) => {
            diagnostic.related(left, format!("the left side does not mention `{name}`")).note(
                "The arguments alone must decide the result, so the right side may use only their variables.",
            )
        }
        Site::BeforeBinder(binder) => diagnostic
            .related(binder, "it is bound only here")
            .help(format!("put the parameter `{name}` before those whose kinds mention it")),
        Site::Unreachable(outer) => diagnostic
            .related(outer, format!("this `{name}` does not reach into the definition"))
            .help(format!(
                "start that signature with `forall`, and list `{name}` and its other variables there"
            )),
        Site::Other => {
            diagnostic.label("no enclosing `forall`, class, instance or pattern signature binds it")
        }
    }
}

pub fn wildcard(span: Span) -> Diagnostic {
    Diagnostic::new(&MISPLACED_WILDCARD, span, "a wildcard `_` cannot stand for a type here")
        .note(
            "It may stand in the signature of a definition, in a type argument such as `@_`, or on the left of a type family's equation. As a whole constraint, it must be the last of the outermost context.",
        )
        .help("write the type, or a type variable if any type will do")
}

pub fn inferred(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(&MISPLACED_BINDER, span, format!("`{name}` cannot be bound in braces here"))
        .note("Braces close a variable to type application, which does not apply here.")
        .help("remove the braces")
}

pub fn in_pattern_binding(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(
        &MISPLACED_BINDER,
        span,
        format!("a pattern binding cannot bind the type variable `{name}`"),
    )
    .label("not yet in scope, so this signature would bind it")
    .help(format!("bind `{name}` with `forall` in the enclosing signature, or match with `case`"))
}

pub fn misplaced_result(span: Span, result: &Name) -> Diagnostic {
    Diagnostic::new(
        &MISPLACED_BINDER,
        span,
        "an injectivity annotation says which parameters the result determines",
    )
    .label("this is on the wrong side")
    .help(format!("write `{result}` alone before the arrow, and only parameters after it"))
}

pub fn misplaced_argument(span: Span) -> Diagnostic {
    Diagnostic::new(&MISPLACED_BINDER, span, "a type cannot be bound with `@` here")
        .note("It must come directly after the constructor, in a clause, a lambda or a `case`, and not in a pattern binding.")
}
