//! The wording of syntax errors, and of every unsupported feature.

mod extensions;
mod lexical;
mod phrases;
mod structure;

pub use extensions::{add_extension, missing_extension, switch_on};
use skolem_source::{Sources, Span};
use skolem_syntax::{Error, Problem};

use crate::diagnostic::Diagnostic;

crate::codes! {
    UNSUPPORTED = "unsupported", Unsupported, Error;
    NESTING_LIMIT = "nesting-limit", Limit, Error;
    MISSING_EXTENSION = "missing-extension", Declaration, Error;
    INVALID_PRAGMA = "invalid-pragma", Syntax, Error;
    INVALID_CHARACTER = "invalid-character", Syntax, Error;
    INVALID_LITERAL = "invalid-literal", Syntax, Error;
    UNBALANCED_BRACKET = "unbalanced-bracket", Syntax, Error;
    MISSING_KEYWORD = "missing-keyword", Syntax, Error;
    BAD_INDENTATION = "bad-indentation", Syntax, Error;
    UNEXPECTED_SYNTAX = "unexpected-syntax", Syntax, Error;
    INVALID_FORM = "invalid-form", Syntax, Error;
}

pub fn diagnose(error: &Error, sources: &Sources) -> Diagnostic {
    let place = Place { span: error.span, sources };
    match error.problem {
        Problem::Unsupported(feature) => unsupported(error.span, feature),
        Problem::TooDeep { limit } => too_deep(error.span, limit),
        Problem::MissingExtension(extension) => missing_extension(error.span, extension, sources),
        Problem::UnknownExtension => lexical::unknown_extension(place),
        Problem::MalformedPragma => lexical::malformed_pragma(place),
        Problem::ProseTouchesCode => lexical::prose_touches_code(place),
        Problem::UnclosedCodeEnvironment => lexical::unclosed_code_environment(place),
        Problem::StrayCharacter(character) => lexical::stray_character(place, character),
        Problem::UnclosedComment => lexical::unclosed_comment(place),
        Problem::UnclosedString => lexical::unclosed_string(place),
        Problem::NotOneCharacter => lexical::not_one_character(place),
        Problem::ControlInLiteral(character) => lexical::control_in_literal(place, character),
        Problem::InvalidEscape(character) => lexical::invalid_escape(place, character),
        Problem::EscapeOutOfRange => lexical::escape_out_of_range(place),
        Problem::UnclosedBracket { gave_up } => structure::unclosed_bracket(place, gave_up),
        Problem::UnopenedBracket => structure::unopened_bracket(place),
        Problem::MissingKeyword { keyword, gave_up } => structure::missing_keyword(place, keyword, gave_up),
        Problem::Misaligned { item, too_far, has_tabs } => {
            structure::misaligned(place, item, too_far, has_tabs)
        }
        Problem::NotIndented { item } => structure::not_indented(place, item),
        Problem::Unfinished(expected) => structure::unfinished(place, expected),
        Problem::Unexpected(expected) => structure::unexpected(place, expected),
        Problem::Slip(slip) => phrases::slip(place, slip),
        Problem::Malformed(malformed) => phrases::malformed(place, malformed),
    }
}

/// The use, at `span`, of something outside the dialect. `feature` completes "this checker does not support ...".
pub fn unsupported(span: Span, feature: &str) -> Diagnostic {
    Diagnostic::new(&UNSUPPORTED, span, format!("this checker does not support {feature}"))
        .label("used here")
        .note("There is no verdict. The program may well be correct: GHC can tell.")
}

fn too_deep(span: Span, limit: usize) -> Diagnostic {
    Diagnostic::new(
        &NESTING_LIMIT,
        span,
        format!("this is nested more deeply than the limit of {limit} levels"),
    )
    .label("the limit is reached here")
    .help("raise the limit with `--max-nesting`")
}

/// The span of an error, with the means to quote it.
#[derive(Clone, Copy)]
struct Place<'a> {
    span: Span,
    sources: &'a Sources,
}

impl<'a> Place<'a> {
    fn text(self) -> &'a str {
        self.sources.text(self.span)
    }

    /// The text in backticks, cut short if it is long.
    fn quoted(self) -> String {
        let text = self.text();
        match text
            .char_indices()
            .enumerate()
            .find(|&(count, (_, character))| count == 40 || character == '\n')
        {
            _ if text == "`" => "a backtick".to_owned(),
            Some((_, (end, _))) => format!("`{} ...`", text[..end].trim_end()),
            None => format!("`{text}`"),
        }
    }

    fn at(self, span: Span) -> Place<'a> {
        Place { span, ..self }
    }

    /// How many characters precede the span on its line.
    fn indentation(self) -> usize {
        self.sources.position(self.span).map_or(0, |position| position.column - 1)
    }
}
