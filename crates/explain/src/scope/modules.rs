//! Imports and exports.

use skolem_source::{Name, Span};

use super::{IMPORT_CYCLE, INVALID_EXPORT, MISSING_MODULE, NOT_EXPORTED, suggest};
use crate::diagnostic::Diagnostic;

pub fn cycle(span: Span, cycle: &[Name]) -> Diagnostic {
    let chain: Vec<String> = cycle.iter().chain(cycle.first()).map(|name| format!("`{name}`")).collect();
    match &chain[..] {
        [first, rest @ ..] if rest.len() > 1 => {
            let message =
                format!("these imports form a cycle: {first} imports {}", rest.join(", which imports "));
            Diagnostic::new(&IMPORT_CYCLE, span, message)
                .help("move what the modules share into a new one, and import that")
        }
        _ => Diagnostic::new(&IMPORT_CYCLE, span, "this module imports itself").help("remove the import"),
    }
}

pub fn missing(span: Span, name: &Name, similar: Option<&Name>) -> Diagnostic {
    let diagnostic = Diagnostic::new(&MISSING_MODULE, span, format!("the module `{name}` was not found"))
        .label(format!("there is no file `{}.hs` or `.lhs`", name.replace('.', "/")));
    match similar {
        Some(_) => suggest(diagnostic, span, similar),
        None => diagnostic.help("put the file beside this one, or name its folder with `-i`"),
    }
}

pub fn misnamed(span: Span, expected: &Name, found: &Name, path: &str) -> Diagnostic {
    Diagnostic::new(&MISSING_MODULE, span, format!("`{path}` holds the module `{found}`, not `{expected}`"))
        .help(format!("start that file with `module {expected} where`"))
}

pub fn not_exported(
    span: Span,
    module: &Name,
    name: &Name,
    similar: Option<&Name>,
    parent: Option<&Name>,
) -> Diagnostic {
    match parent {
        Some(parent) => Diagnostic::new(
            &NOT_EXPORTED,
            span,
            format!("the constructor `{name}` must be imported with its type"),
        )
        .label("on its own, this would name a type")
        .help(format!("write `{parent} ({name})`, or `{parent} (..)` for all of the constructors")),
        None => suggest(
            Diagnostic::new(&NOT_EXPORTED, span, format!("`{module}` does not export `{name}`")),
            span,
            similar,
        ),
    }
}

pub fn not_imported(span: Span, name: &Name) -> Diagnostic {
    Diagnostic::new(&INVALID_EXPORT, span, format!("the module `{name}` is exported, but not imported"))
        .help(format!("add `import {name}`, or take it out of the export list"))
}

pub fn conflicting_exports(span: Span, name: &Name, first: Span) -> Diagnostic {
    Diagnostic::new(&INVALID_EXPORT, span, format!("two different things are exported as `{name}`"))
        .label("one is exported here")
        .related(first, "the other is exported here")
        .help("export only one of them")
}
