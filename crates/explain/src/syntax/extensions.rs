//! Syntax that lacks only a `LANGUAGE` pragma.

use skolem_source::{File, Sources, Span};

use super::MISSING_EXTENSION;
use crate::diagnostic::{Diagnostic, Edit};

pub fn missing_extension(span: Span, extension: &str, sources: &Sources) -> Diagnostic {
    let message = format!("{} needs the extension `{extension}`", feature(extension));
    let diagnostic =
        Diagnostic::new(&MISSING_EXTENSION, span, message).label("this module does not ask for it");
    let diagnostic = add_extension(diagnostic, extension, sources);
    match (extension, sources.text(span)) {
        ("BlockArguments", "do" | "\\" | "case") => {
            diagnostic.fix("or write `$` before it", span.before(), "$ ")
        }
        _ => diagnostic,
    }
}

/// Offers a pragma for `extension`, in the file that `diagnostic` is about.
pub fn add_extension(diagnostic: Diagnostic, extension: &str, sources: &Sources) -> Diagnostic {
    let advice = format!("add `{{-# LANGUAGE {extension} #-}}` at the top of the file");
    let Some(file) = sources.file_of(diagnostic.primary.span).map(|file| sources.file(file)) else {
        return diagnostic.help(advice);
    };
    let edit = switch_on(file, extension);
    diagnostic.fix(advice, edit.span, edit.replacement)
}

/// The edit that puts a pragma for `extension` at the top of `file`.
pub fn switch_on(file: &File, extension: &str) -> Edit {
    let (start, margin) = skolem_syntax::place_for_pragma(file);
    Edit { span: Span::new(start, start), replacement: format!("{margin}{{-# LANGUAGE {extension} #-}}\n") }
}

fn feature(extension: &str) -> &'static str {
    match extension {
        "BlockArguments" => "a block as an argument",
        "DefaultSignatures" => "a `default` signature",
        "DerivingStrategies" => "this form of `deriving`",
        "DerivingVia" => "`deriving via`",
        "PackageImports" => "the name of a package in an import",
        "ParallelListComp" => "a second `|` in a comprehension",
        "PatternSynonyms" => "a pattern synonym",
        "QuantifiedConstraints" => "a constraint with its own `forall` or `=>`",
        "RecordWildCards" => "`..` in a record",
        "RecursiveDo" => "a recursive `do`",
        "RoleAnnotations" => "a role annotation",
        "TypeAbstractions" => "binding a type with `@`",
        "TypeData" => "`type data`",
        "TypeFamilyDependencies" => "naming the result of a family",
        "ViewPatterns" => "a view pattern",
        _ => "this syntax",
    }
}
