//! A package's description that cannot be read.

use skolem_package::{Error, Problem};
use skolem_source::Span;

use crate::diagnostic::Diagnostic;

crate::codes! {
    UNREADABLE_PACKAGE = "unreadable-package", Syntax, Warning;
}

/// `span` is the start of the file that belongs to the package.
pub fn unreadable(span: Span, path: &str, error: &Error) -> Diagnostic {
    let reason = match &error.problem {
        Problem::NotAField => "this is neither a field, as in `name: value`, nor a section".to_string(),
        Problem::UnmatchedBrace => "this brace has no partner".to_string(),
        Problem::ElseWithoutIf => "this branch follows no `if`".to_string(),
        Problem::Condition(condition) => format!("`{condition}` is not a condition"),
        Problem::UnknownFlag(flag) => format!("no flag `{flag}` is declared"),
        Problem::UnknownStanza(stanza) => format!("no `common {stanza}` comes before it"),
        Problem::Yaml(reason) | Problem::Unreadable(reason) => reason.clone(),
        Problem::Shape(field) => format!("the value of `{field}` has the wrong shape"),
        Problem::Included => "it takes fields from another file".to_string(),
        Problem::TooLarge => "it is too large, or too deeply nested".to_string(),
        Problem::NoComponent => "it describes no library, executable or test".to_string(),
    };
    let message = format!("the package description `{path}` cannot be read at line {}: {reason}", error.line);
    Diagnostic::new(&UNREADABLE_PACKAGE, span, message)
        .note("This file is checked without the package's source folders and extensions.")
        .help("give them with `-i` and `-X`, and pass `--no-package`")
}
