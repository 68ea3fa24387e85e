//! Brackets, keywords, indentation, and tokens that the grammar did not expect.

use skolem_source::Span;
use skolem_syntax::Expected;

use super::{BAD_INDENTATION, MISSING_KEYWORD, Place, UNBALANCED_BRACKET, UNEXPECTED_SYNTAX};
use crate::diagnostic::Diagnostic;

const CONTINUATION: &str = "If the next line is meant to go on with this one, indent it further.";

pub fn unclosed_bracket(place: Place, gave_up: Span) -> Diagnostic {
    let closer = match place.text() {
        "(" => ")",
        "[" => "]",
        _ => "}",
    };
    let diagnostic =
        Diagnostic::new(&UNBALANCED_BRACKET, place.span, format!("this {} is never closed", place.quoted()))
            .label("opened here");
    match place.at(gave_up).text() {
        "" => diagnostic.related(gave_up, format!("expected `{closer}` by here")).fix(
            format!("add the missing `{closer}`"),
            gave_up,
            closer,
        ),
        other @ (")" | "]" | "}") => {
            diagnostic.related(gave_up, format!("expected `{closer}`, but this is `{other}`"))
        }
        _ => diagnostic.related(gave_up, format!("expected `{closer}` before this")),
    }
}

pub fn unopened_bracket(place: Place) -> Diagnostic {
    Diagnostic::new(&UNBALANCED_BRACKET, place.span, format!("this {} closes nothing", place.quoted()))
        .label("no bracket is open here")
        .fix("delete it, or add the opening bracket", place.span, "")
}

pub fn missing_keyword(place: Place, keyword: &str, gave_up: Span) -> Diagnostic {
    let note = match keyword {
        "then" => "The form is `if condition then one else other`.",
        "else" => {
            "An `if` is an expression, so it needs a value either way. To do nothing in a `do` block, write `else return ()`."
        }
        "where" => "It ends the heading, and the indented lines below it are the contents.",
        "of" => "The form is `case value of`, followed by the alternatives.",
        _ => {
            "The form is `let definitions in result`. Only as a statement of a `do` block does `let` go without `in`."
        }
    };
    let place_of_keyword = if gave_up.start == gave_up.end { "by here" } else { "before this" };
    Diagnostic::new(&MISSING_KEYWORD, place.span, format!("this {} has no `{keyword}`", place.quoted()))
        .label("it starts here")
        .related(gave_up, format!("expected `{keyword}` {place_of_keyword}"))
        .note(note)
}

pub fn misaligned(place: Place, item: Span, too_far: bool, has_tabs: bool) -> Diagnostic {
    let (message, label) = match too_far {
        true => ("this line is indented too far", "so it is read as more of the line above"),
        false => ("this line is not lined up with the one it belongs with", "it starts further left"),
    };
    let diagnostic = Diagnostic::new(&BAD_INDENTATION, place.span, message)
        .label(label)
        .related(item, "the items of this block start in this column");
    let remedy = format!("start it in the same column as {}", place.at(item).quoted());
    if has_tabs {
        return diagnostic
            .note("One of these lines is indented with a tab, which reaches the next multiple of 8 columns however wide your editor shows it.")
            .help(format!("{remedy}, using only spaces"));
    }
    let (has, needs) = (place.indentation(), place.at(item).indentation());
    let start = place.span.start;
    diagnostic.fix(
        remedy,
        Span::new(start - has.saturating_sub(needs) as u32, start),
        " ".repeat(needs.saturating_sub(has)),
    )
}

pub fn not_indented(place: Place, item: Span) -> Diagnostic {
    let spaces = (place.at(item).indentation() + 2).saturating_sub(place.indentation());
    Diagnostic::new(&BAD_INDENTATION, place.span, format!("this {} must be indented further", place.quoted()))
        .label("in this column it starts something new")
        .related(item, "it belongs to what starts here")
        .fix(
            format!("move it to the right of {}", place.at(item).quoted()),
            place.span.before(),
            " ".repeat(spaces),
        )
}

pub fn unfinished(place: Place, expected: Expected) -> Diagnostic {
    let wanted = describe(expected);
    Diagnostic::new(&UNEXPECTED_SYNTAX, place.span, format!("expected {wanted} after {}", place.quoted()))
        .label("nothing follows this")
        .note(CONTINUATION)
}

pub fn unexpected(place: Place, expected: Expected) -> Diagnostic {
    let (message, label) = match expected {
        Expected::End => (
            format!("{} is not expected here", place.quoted()),
            "what comes before this is already complete".to_owned(),
        ),
        _ => (
            format!("expected {}, but found {}", describe(expected), place.quoted()),
            format!("expected {} here", describe(expected)),
        ),
    };
    let diagnostic = Diagnostic::new(&UNEXPECTED_SYNTAX, place.span, message).label(label);
    let is_word = place.text().starts_with(char::is_alphabetic);
    match expected {
        Expected::Constructor | Expected::ModuleName if is_word => {
            diagnostic.note("Such a name starts with a capital letter.")
        }
        Expected::Variable | Expected::TypeVariable if is_word => {
            diagnostic.note("Such a name starts with a small letter.")
        }
        Expected::Expression | Expected::Token(")") if place.text().starts_with(['!', '~', '@']) => {
            diagnostic.note("To be an operator, it needs a space on both sides, or on neither.")
        }
        _ => diagnostic,
    }
}

fn describe(expected: Expected) -> String {
    match expected {
        Expected::Token("`") => "a closing backtick",
        Expected::Token(token) => return format!("`{token}`"),
        Expected::Expression => "an expression",
        Expected::Pattern => "a pattern",
        Expected::EndOfPattern => "the end of the pattern",
        Expected::Type => "a type",
        Expected::TypeVariable => "a type variable",
        Expected::Variable => "a variable's name",
        Expected::Constructor => "a constructor",
        Expected::Operator => "an operator",
        Expected::ModuleName => "a module's name",
        Expected::Declaration => "a declaration",
        Expected::Definition => "`=` or a guard",
        Expected::End => "the end of the declaration",
    }
    .to_owned()
}
