//! Pragmas, literate files, characters and literals.

use skolem_syntax::Extensions;

use super::{
    INVALID_CHARACTER, INVALID_LITERAL, INVALID_PRAGMA, Place, UNBALANCED_BRACKET, UNEXPECTED_SYNTAX,
};
use crate::diagnostic::Diagnostic;

pub fn unknown_extension(place: Place) -> Diagnostic {
    let message = format!("there is no language extension called {}", place.quoted());
    let diagnostic =
        Diagnostic::new(&INVALID_PRAGMA, place.span, message).label("unknown to every GHC up to 9.12");
    let written: String = place.text().chars().take(64).flat_map(char::to_lowercase).collect();
    let spellings = Extensions::known().flat_map(|name| [name.to_owned(), format!("No{name}")]);
    match spellings.map(|name| (strsim::osa_distance(&written, &name.to_lowercase()), name)).min() {
        Some((distance, name)) if distance <= written.len().div_ceil(4) => {
            diagnostic.fix(format!("write `{name}`"), place.span, name)
        }
        _ => diagnostic,
    }
}

pub fn malformed_pragma(place: Place) -> Diagnostic {
    Diagnostic::new(
        &INVALID_PRAGMA,
        place.span,
        "a `LANGUAGE` pragma lists extensions with commas between them",
    )
    .label("this is not such a list")
    .help("write it like `{-# LANGUAGE GADTs, DataKinds #-}`")
}

pub fn prose_touches_code(place: Place) -> Diagnostic {
    Diagnostic::new(&UNEXPECTED_SYNTAX, place.span, "this line of text is directly next to a line of code")
        .label("no `>` starts this line")
        .note("A literate file needs a blank line between text and code, so that a forgotten `>` is noticed.")
        .help("start the line with `> ` if it is code, or else add a blank line")
}

pub fn unclosed_code_environment(place: Place) -> Diagnostic {
    Diagnostic::new(&UNBALANCED_BRACKET, place.span, "this `\\begin{code}` has no `\\end{code}`")
        .label("the code starts here")
        .help("put `\\end{code}` at the very start of a line, after the code")
}

pub fn stray_character(place: Place, character: char) -> Diagnostic {
    let code = format!("U+{:04X}", u32::from(character));
    let (name, plain) = match character {
        '“' | '”' | '„' => ("a curly double quote", "\""),
        '‘' | '’' | '‚' => ("a curly single quote", "'"),
        '–' => ("an en dash", "-"),
        '—' => ("an em dash", "--"),
        '−' => ("a typeset minus sign", "-"),
        '\u{200B}' | '\u{FEFF}' | '\u{2060}' => ("a zero-width space", ""),
        '\u{AD}' => ("a soft hyphen", ""),
        _ => {
            let sort = if character.is_control() { "control character" } else { "character" };
            let message = format!("the {sort} {code} cannot be used outside comments and strings");
            return Diagnostic::new(&INVALID_CHARACTER, place.span, message)
                .label("not part of any Haskell word");
        }
    };
    let remedy =
        if plain.is_empty() { "delete it".to_owned() } else { format!("type `{plain}` in its place") };
    Diagnostic::new(&INVALID_CHARACTER, place.span, format!("this is {name} ({code}), which is not Haskell"))
        .label(name)
        .note("Such characters come with code that is copied from slides, a PDF or a word processor.")
        .fix(remedy, place.span, plain)
}

pub fn unclosed_comment(place: Place) -> Diagnostic {
    Diagnostic::new(&UNBALANCED_BRACKET, place.span, "this comment is never closed")
        .label("it runs from here to the end of the file")
        .note("Comments nest, so each `{-` inside it needs a `-}` of its own.")
        .help("end it with `-}`")
}

pub fn unclosed_string(place: Place) -> Diagnostic {
    Diagnostic::new(&INVALID_LITERAL, place.span, "this string has no closing `\"`")
        .label("the line ends inside the string")
        .help(
            "close it on the same line; write `\\n` for a line break in it, and join long strings with `++`",
        )
}

pub fn not_one_character(place: Place) -> Diagnostic {
    let diagnostic =
        Diagnostic::new(&INVALID_LITERAL, place.span, "single quotes must hold exactly one character");
    match place.text().strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        Some("\\") => diagnostic.label("`\\'` is an escaped quote").fix(
            "write `'\\\\'` for a backslash",
            place.span,
            "'\\\\'",
        ),
        Some(contents) => diagnostic.label("not one character").fix(
            "a string takes double quotes",
            place.span,
            format!("\"{contents}\""),
        ),
        None => diagnostic.label("no quote closes this one"),
    }
}

pub fn control_in_literal(place: Place, character: char) -> Diagnostic {
    let (name, escape) = match character {
        '\t' => ("a tab", "\\t".to_owned()),
        _ => ("an invisible character", format!("\\{}", u32::from(character))),
    };
    Diagnostic::new(&INVALID_LITERAL, place.span, format!("{name} cannot be typed directly between quotes"))
        .label(format!("this holds {name}"))
        .help(format!("write `{escape}` in its place"))
}

pub fn invalid_escape(place: Place, character: char) -> Diagnostic {
    Diagnostic::new(
        &INVALID_LITERAL,
        place.span,
        format!("`\\{}` is not an escape", character.escape_debug()),
    )
    .label("in this literal")
    .note("A backslash starts an escape, such as `\\n`, `\\t`, `\\\"` or `\\955`.")
    .help("write `\\\\` for the backslash itself")
}

pub fn escape_out_of_range(place: Place) -> Diagnostic {
    Diagnostic::new(&INVALID_LITERAL, place.span, "this escape is beyond the last character, `\\1114111`")
        .label("in this literal")
        .help("if the last digits are ordinary text, put `\\&` before them")
}
