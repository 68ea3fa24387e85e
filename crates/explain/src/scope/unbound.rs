//! Names that mean nothing, or more than one thing.

use skolem_resolve::error::{Hint, Meaning, Sort, Source, Unbound};
use skolem_resolve::is_word;
use skolem_source::{Name, Sources, Span};

use super::{AMBIGUOUS_NAME, UNBOUND_NAME, listed, suggest};
use crate::diagnostic::Diagnostic;

pub fn name(span: Span, unbound: &Unbound, sources: &Sources) -> Diagnostic {
    let Unbound { name, qualifier, .. } = unbound;
    let written = qualifier.as_ref().map_or(name.to_string(), |qualifier| format!("{qualifier}.{name}"));
    let noun = match unbound.sort {
        Sort::Variable if !is_word(name) => "operator",
        Sort::Type if !is_word(name) => "type operator",
        Sort::Variable => "variable",
        Sort::Field => "field",
        Sort::Constructor => "constructor",
        Sort::Type => "type or class",
    };
    let mut diagnostic =
        Diagnostic::new(&UNBOUND_NAME, span, format!("the {noun} `{written}` is not in scope"));
    diagnostic = match &unbound.hint {
        Some(hint) => with_hint(diagnostic, unbound, hint, sources),
        None => diagnostic.label("neither defined nor imported"),
    };
    if matches!(unbound.hint, None | Some(Hint::IsType { .. } | Hint::OutOfReach(_))) {
        diagnostic = suggest(diagnostic, span, &unbound.similar);
    } else if let Some(Hint::NotImported { .. }) = unbound.hint {
        diagnostic = suggest(diagnostic, span, unbound.similar.first());
    }
    match unbound.other_uses.len() {
        0 => diagnostic,
        1 => diagnostic.note("It is used in one more place."),
        count => diagnostic.note(format!("It is used in {count} more places.")),
    }
}

fn with_hint(diagnostic: Diagnostic, unbound: &Unbound, hint: &Hint, sources: &Sources) -> Diagnostic {
    let (name, span) = (&unbound.name, diagnostic.primary.span);
    match hint {
        Hint::NotImported { module, item } => {
            let diagnostic = diagnostic.label(format!("`{module}` has it, but is not imported"));
            let diagnostic = match name.as_str() {
                "%" => diagnostic.note("It builds a fraction. The remainder of a division is `mod`."),
                _ => diagnostic,
            };
            add_import(diagnostic, &format!("import {module} ({item})"), unbound.imports_at, sources)
        }
        Hint::NotListed { module, import, item } => {
            let diagnostic =
                diagnostic.related(*import, format!("`{module}` has it, but this list leaves it out"));
            let advice = format!("add `{item}` to the list");
            let Some(open) = sources.text(*import).strip_suffix(')').map(str::trim_end) else {
                return diagnostic.help(advice);
            };
            let end = import.start + open.len() as u32;
            let separator = if open.ends_with(['(', ',']) { "" } else { ", " };
            diagnostic.fix(advice, Span::new(end, end), format!("{separator}{item}"))
        }
        Hint::Hidden { module, import } => diagnostic
            .related(*import, format!("`{module}` has it, but this import hides it"))
            .help(format!("define `{name}`, or take it out of the `hiding` list")),
        Hint::Qualified(qualifier) => diagnostic
            .label(format!("it is imported as `{qualifier}.{name}`"))
            .fix(format!("write `{qualifier}.{name}`"), span, format!("{qualifier}.{name}")),
        Hint::UnknownQualifier { is_constructor } => {
            let qualifier = unbound.qualifier.clone().unwrap_or_default();
            let diagnostic = diagnostic.label(format!("nothing is imported as `{qualifier}`"));
            if *is_constructor {
                diagnostic.fix(
                    "to compose the two, put spaces around the dot",
                    span,
                    format!("{qualifier} . {name}"),
                )
            } else if qualifier.contains('.') {
                add_import(diagnostic, &format!("import qualified {qualifier}"), unbound.imports_at, sources)
            } else {
                diagnostic.help(format!("import its module with `import qualified ... as {qualifier}`"))
            }
        }
        Hint::OutOfReach(binder) => {
            diagnostic.related(*binder, format!("this `{name}` does not reach that far")).note(
                "What a pattern, `let` or `where` binds is visible only in its own clause, branch or block.",
            )
        }
        Hint::IsTypeVariable(binder) => diagnostic
            .label("a value is needed here")
            .related(*binder, format!("this `{name}` is a type"))
            .note("Types are gone when the program runs, so a type variable is no value. A value that tells the type must be passed in, or computed by matching."),
        Hint::Private { module, defined } => diagnostic
            .related(*defined, format!("`{module}` defines it here, but does not export it"))
            .help(format!("add it to the export list of `{module}`")),
        Hint::IsType { constructors } => {
            let diagnostic = diagnostic.label(format!("`{name}` names a type, and a value is needed here"));
            match constructors.len() {
                0 => diagnostic,
                1 => diagnostic.note(format!("The constructor of `{name}` is {}.", listed(constructors))),
                _ => diagnostic.note(format!("The constructors of `{name}` are {}.", listed(constructors))),
            }
        }
    }
}

pub fn ambiguous(span: Span, name: &Name, meanings: &[Meaning], sources: &Sources) -> Diagnostic {
    let options: Vec<String> =
        meanings.iter().map(|meaning| format!("`{}.{name}`", meaning.module)).collect();
    let message = format!("`{name}` is ambiguous: it could mean {}", options.join(" or "));
    let mut diagnostic = Diagnostic::new(&AMBIGUOUS_NAME, span, message);
    let item = if is_word(name) { name.to_string() } else { format!("({name})") };
    let is_own = meanings.iter().any(|meaning| matches!(meaning.source, Source::Defined(_)));
    for Meaning { module, source, .. } in meanings {
        diagnostic = match *source {
            Source::Defined(defined) => diagnostic.related(defined, "one is defined here"),
            Source::Imported(import) if is_own => diagnostic.related(import, "one is imported here").help(
                format!("to use your own, leave it out of the import: `import {module} hiding ({item})`"),
            ),
            Source::Imported(import) => diagnostic.related(import, "one is imported here"),
            Source::Implicit(at) => {
                let diagnostic =
                    diagnostic.note(format!("Every module imports the Prelude, which has its own `{name}`."));
                add_import(diagnostic, &format!("import Prelude hiding ({item})"), at, sources)
            }
        };
    }
    for Meaning { qualifier, .. } in meanings.iter().filter(|_| !is_own) {
        diagnostic =
            diagnostic.fix(format!("write `{qualifier}.{name}`"), span, format!("{qualifier}.{name}"));
    }
    diagnostic
}

/// Offers `import` on a line of its own, with the indentation or bird track of the line at `at`.
fn add_import(diagnostic: Diagnostic, import: &str, at: Span, sources: &Sources) -> Diagnostic {
    let advice = format!("add `{import}`");
    let margin = sources.file_of(at).map(|file| {
        let file = sources.file(file);
        file.text[..file.local(at.start)].rsplit('\n').next().unwrap_or("")
    });
    match margin.filter(|margin| margin.trim_start_matches('>').trim().is_empty()) {
        Some(margin) => diagnostic.fix(advice, at, format!("{import}\n{margin}")),
        None => diagnostic.help(advice),
    }
}
