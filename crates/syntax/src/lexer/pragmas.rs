//! Pragmas: which are tokens, and the names in them.

use super::{Kind, Token, lex};
use crate::ast::{Identifier, Pragma, Reference};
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
        Some("COMPLETE") => Kind::NamingPragma,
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
        "SPECIALISE" | "SPECIALIZE" if contents.split_whitespace().next() == Some("instance") => {
            return Some((Pragma::Instance, Vec::new()));
        }
        _ => return None,
    };
    let (contents, start, lexed) = lex_contents(comment, start, contents);
    let tokens = Tokens::new(contents, start, &lexed);
    let is_name = |&index: &usize| match tokens.kind(index) {
        Kind::Variable => tokens.text(index) != "pattern" || index + 2 == tokens.len(),
        Kind::Operator | Kind::Minus => tokens.previous(index) == Kind::OpenParenthesis,
        Kind::Constructor | Kind::ConstructorOperator => sort == Pragma::Warning,
        _ => false,
    };
    let names: Vec<Identifier> =
        (0..tokens.len()).filter(is_name).map(|index| tokens.identifier(index)).collect();
    // The warning of a whole module names nothing, and stands in its header.
    (!names.is_empty()).then_some((sort, names))
}

/// The constructors of a `COMPLETE` pragma, without the type that may follow them.
pub fn complete_pragma(comment: &str, start: u32) -> Option<Vec<Reference>> {
    let (_, contents) = pragma(comment).filter(|(word, _)| word.eq_ignore_ascii_case("COMPLETE"))?;
    let (contents, start, lexed) = lex_contents(comment, start, contents);
    let tokens = Tokens::new(contents, start, &lexed);
    let indices = (0..tokens.len()).take_while(|&index| tokens.kind(index) != Kind::HasType);
    let constructors = indices.filter_map(|index| match tokens.kind(index) {
        Kind::OpenBracket => Some(Reference { name: "[]".into(), ..tokens.reference(index) }),
        kind => kind.is_constructor().then(|| tokens.reference(index)),
    });
    Some(constructors.collect())
}

/// The `contents` of the `comment` at `start`, with their own offset and their tokens.
fn lex_contents<'a>(comment: &str, start: u32, contents: &'a str) -> (&'a str, u32, Vec<Token>) {
    // No pragma within this one is lexed, so nesting costs nothing.
    let contents = contents.split("{-#").next().unwrap_or(contents);
    let start = start + (contents.as_ptr().addr() - comment.as_ptr().addr()) as u32;
    (contents, start, lex(contents, start).tokens)
}
