//! From text to tokens that know their columns.

mod extended;
pub mod literal;
mod pragmas;
mod scan;
mod token;
mod unicode;

use std::cell::LazyCell;

pub use extended::extend;
use logos::{Lexer, Logos};
pub use pragmas::{complete_pragma, naming_pragma, pragma};
use skolem_source::Span;
pub use token::{Kind, Token};

/// Characters that word processors put in place of `-`. Haskell would take them for operators.
const DASHES: [&str; 3] = ["–", "—", "−"];

pub struct Lexed {
    /// The last is `End`.
    pub tokens: Vec<Token>,
    /// The pragmas before the first token.
    pub header: Vec<Span>,
}

/// Splits `text`, whose first byte has the offset `start`.
pub fn lex(text: &str, start: u32) -> Lexed {
    let mut tokens: Vec<Token> = Vec::with_capacity(text.len() / 2 + 1);
    let mut header = Vec::new();
    let mut lexer = Kind::lexer(text);
    let (mut first_on_line, mut column, mut counted) = (true, 1, 0);
    let defines_dash = LazyCell::new(|| DASHES.iter().any(|dash| text.contains(&format!("({dash})"))));
    let (is_ascii, mut indent) = (text.is_ascii(), None);
    let mut open_brackets = Vec::new();
    while let Some(kind) = unicode::next(&mut lexer) {
        let from = lexer.span().start;
        let kind = match kind {
            Kind::Constructor => qualified(&mut lexer),
            Kind::Operator if is_line_for_another_tool(text, from) => {
                scan::line_comment(&mut lexer);
                continue;
            }
            Kind::Operator if DASHES.contains(&lexer.slice()) && !*defines_dash => Kind::Invalid,
            Kind::Operator => operator(&text[..from], lexer.slice(), lexer.remainder()),
            Kind::Comment => pragmas::comment(lexer.slice(), lexer.remainder()),
            kind => kind,
        };
        let span = Span::new(start + from as u32, start + lexer.span().end as u32);
        match kind {
            Kind::Newline => (first_on_line, column, counted, indent) = (true, 1, from + 1, None),
            Kind::Comment if tokens.is_empty() && pragma(lexer.slice()).is_some() => header.push(span),
            // To layout, this pragma is the first token of its expression.
            Kind::Comment
                if first_on_line && pragma(lexer.slice()).is_some_and(|(word, _)| word == "SCC") =>
            {
                indent = Some(text.as_bytes()[counted..from].iter().fold(column, next_column));
            }
            Kind::Comment => {}
            _ => {
                column = text.as_bytes()[counted..from].iter().fold(column, next_column);
                if kind.opens() {
                    open_brackets.push(tokens.len());
                } else if kind.closes()
                    && let Some(opener) = open_brackets.pop()
                {
                    tokens[opener].extent = (tokens.len() - opener) as u32;
                }
                tokens.push(Token {
                    kind,
                    first_on_line,
                    column: indent.take().unwrap_or(column),
                    extent: u32::MAX,
                    span,
                });
                // Most bytes are in names, and need not be counted one by one.
                let skipped = if is_ascii && kind.is_name() { span.end - span.start } else { 0 };
                (first_on_line, column, counted) = (false, column + skipped, from + skipped as usize);
            }
        }
    }
    let end = tokens.last().map_or(Span::new(start, start), |last| last.span.after());
    tokens.push(Token { kind: Kind::End, first_on_line: true, column: 0, extent: 0, span: end });
    Lexed { tokens, header }
}

/// Parts `Data.List.map` or `Prelude..` into qualifier and name.
pub fn split_qualified(text: &str) -> (&str, &str) {
    let dots = || text.match_indices('.').map(|(index, _)| index);
    let before_name = dots().find(|dot| !text[dot + 1..].starts_with(char::is_uppercase));
    before_name.or_else(|| dots().next_back()).map_or(("", text), |dot| (&text[..dot], &text[dot + 1..]))
}

fn next_column(column: u32, byte: &u8) -> u32 {
    match byte {
        b'\n' => 1,
        b'\t' => column.next_multiple_of(8).saturating_add(1).min(u32::MAX - 8),
        0x80..0xC0 => column,
        _ => column + 1,
    }
}

/// A `#!` line, or one that a preprocessor has left behind.
fn is_line_for_another_tool(text: &str, from: usize) -> bool {
    let Some(rest) = text[from..].strip_prefix('#') else { return false };
    let is_line_number =
        rest.strip_prefix(' ').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    (from == 0 || text[..from].ends_with('\n'))
        && (is_line_number || ["!", "line "].iter().any(|start| rest.starts_with(start)))
}

/// Extends a constructor over `.name`, for as long as it could be the name of a module.
fn qualified(lexer: &mut Lexer<Kind>) -> Kind {
    let mut kind = Kind::Constructor;
    while let Some(rest) = lexer.remainder().strip_prefix('.').filter(|_| kind.is_constructor_name()) {
        let mut after = Kind::lexer(rest);
        kind = match unicode::next(&mut after) {
            Some(next) if after.span().start == 0 => match next {
                Kind::Constructor => Kind::QualifiedConstructor,
                _ if next == Kind::Variable || next.is_keyword() => Kind::QualifiedVariable,
                Kind::Operator if rest.starts_with(':') => Kind::QualifiedConstructorOperator,
                Kind::Operator | Kind::Minus | Kind::DotDot => Kind::QualifiedOperator,
                _ => break,
            },
            _ => break,
        };
        lexer.bump(1 + after.span().end);
    }
    kind
}

/// The space around `!`, `~` and `@` decides their meaning: `f !x` takes a strict argument, `f ! x` defines `!`.
fn operator(before: &str, symbol: &str, after: &str) -> Kind {
    if symbol.starts_with(':') {
        return Kind::ConstructorOperator;
    }
    if !matches!(symbol, "!" | "~" | "@") {
        return Kind::Operator;
    }
    let touches_left = before.ends_with(|c: char| c.is_alphanumeric() || ")]}\"'_".contains(c));
    let touches_right = after.starts_with(|c: char| c.is_alphanumeric() || "([{\"'_".contains(c));
    match (symbol, touches_left && !before.ends_with("-}"), touches_right && !after.starts_with("{-")) {
        ("!", false, true) => Kind::Bang,
        ("~", false, true) => Kind::Lazy,
        ("@", false, true) => Kind::TypeArgument,
        ("@", true, true) => Kind::As,
        ("@", true, false) => Kind::Invalid,
        _ => Kind::Operator,
    }
}
