//! Pragmas: which are tokens, and the names in them.

use super::{Kind, lex};
use crate::ast::{Identifier, Pragma};
use crate::tokens::Tokens;

/// The first word of a pragma, and the rest of its contents.
pub fn pragma(comment: &str) -> Option<(&str, &str)> {
    let contents = comment.strip_prefix("{-#")?.strip_suffix("-}")?;
    let contents = contents.strip_suffix('#').unwrap_or(contents).trim_start();
    Some(
        contents
            .split_at(contents.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(contents.len())),
    )
}

/// Most pragmas are comments to a typechecker.
pub(super) fn comment(text: &str, after: &str) -> Kind {
    match pragma(text).map(|(word, _)| word.to_ascii_uppercase()).as_deref() {
        None => Kind::Comment,
        Some("OVERLAPPING" | "OVERLAPPABLE" | "OVERLAPS" | "INCOHERENT" | "SOURCE") => Kind::Pragma,
        Some("UNPACK" | "NOUNPACK") if !after.trim_start().starts_with(['!', '~']) => Kind::Unpack,
        _ if naming_pragma(text, 0).is_some() => Kind::NamingPragma,
        _ => Kind::Comment,
    }
}

/// A pragma about definitions, whose first byte has the offset `start`, with their names.
pub fn naming_pragma(comment: &str, start: u32) -> Option<(Pragma, Vec<Identifier>)> {
    let (word, contents) = pragma(comment)?;
    let sort = match word.to_ascii_uppercase().as_str() {
        "INLINE" | "NOINLINE" | "NOTINLINE" | "INLINABLE" | "INLINEABLE" => Pragma::Inline,
        "MINIMAL" => Pragma::Minimal,
        "DEPRECATED" | "WARNING" => Pragma::Warning,
        _ => return None,
    };
    // No pragma within this one is lexed, so nesting costs nothing.
    let contents = contents.split("{-#").next()?;
    let start = start + (contents.as_ptr().addr() - comment.as_ptr().addr()) as u32;
    let lexed = lex(contents, start);
    let tokens = Tokens::new(contents, start, &lexed.tokens);
    let is_name = |&index: &usize| match tokens.kind(index) {
        Kind::Variable => true,
        Kind::Operator | Kind::Minus => tokens.previous(index) == Kind::OpenParenthesis,
        Kind::Constructor | Kind::ConstructorOperator => sort == Pragma::Warning,
        _ => false,
    };
    let names: Vec<Identifier> =
        (0..tokens.len()).filter(is_name).map(|index| tokens.identifier(index)).collect();
    // The warning of a whole module names nothing, and stands in its header.
    (!names.is_empty()).then_some((sort, names))
}
