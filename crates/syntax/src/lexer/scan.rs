//! The ends of comments and quotations, which a regular expression cannot find, or not in constant stack.

use logos::Lexer;

use super::Kind;

pub fn line_comment(lexer: &mut Lexer<Kind>) {
    let rest = lexer.remainder();
    lexer.bump(rest.find('\n').unwrap_or(rest.len()));
}

/// Comments nest. One that never closes takes the rest of the file.
pub fn block_comment(lexer: &mut Lexer<Kind>) -> Kind {
    let rest = lexer.remainder().as_bytes();
    let (mut index, mut depth) = (0, 1);
    while depth > 0 && index < rest.len() {
        match rest[index..] {
            [b'{', b'-', ..] => (index, depth) = (index + 2, depth + 1),
            [b'-', b'}', ..] => (index, depth) = (index + 2, depth - 1),
            _ => index += 1,
        }
    }
    lexer.bump(index);
    if depth == 0 { Kind::Comment } else { Kind::Invalid }
}

/// A string that never closes takes the rest of its line.
pub fn string(lexer: &mut Lexer<Kind>) -> Kind {
    let rest = lexer.remainder().as_bytes();
    let mut index = 0;
    let kind = loop {
        match rest[index..] {
            [b'"', ..] => {
                index += 1;
                break Kind::String;
            }
            [] | [b'\n', ..] => break Kind::Invalid,
            [b'\\', b'^', b'\\', ..] => index += 3,
            [b'\\', b'"' | b'\\', ..] => index += 2,
            [b'\\', ..] => {
                let gap = rest[index + 1..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
                index += if rest.get(index + 1 + gap) == Some(&b'\\') { gap + 2 } else { 1 };
            }
            _ => index += 1,
        }
    };
    lexer.bump(index);
    kind
}

/// Tells the character `'a'` from the tick of `'Z` or `'[]`.
pub fn after_quote(lexer: &mut Lexer<Kind>) -> Kind {
    let rest = lexer.remainder();
    let mut characters = rest.chars();
    let (length, kind) = match (characters.next(), characters.next()) {
        (Some('\\'), Some(escaped)) if !escaped.is_whitespace() => {
            let start = 1 + escaped.len_utf8();
            match rest[start..].find(['\'', '\n', ' ']) {
                Some(more) if rest[start + more..].starts_with('\'') => (start + more + 1, Kind::Char),
                _ => (start, Kind::Invalid),
            }
        }
        (Some('\''), _) => (1, Kind::Invalid),
        (Some(character), Some('\'')) if character != '\n' => (character.len_utf8() + 1, Kind::Char),
        _ => (0, Kind::Tick),
    };
    lexer.bump(length);
    kind
}
