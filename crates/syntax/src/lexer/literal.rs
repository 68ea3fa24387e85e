//! The values of literals.

use num_bigint::BigUint;
use skolem_source::Name;

use super::Kind;
use super::unicode::is_printable;
use crate::Problem;
use crate::ast::Literal;

/// The escapes for the characters 0 to 32, in order.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
    "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS",
    "US", "SP",
];

/// The value of a literal token.
pub fn value(kind: Kind, text: &str) -> Result<Literal, Problem> {
    match kind {
        Kind::Integer => Ok(Literal::Integer(integer(text))),
        Kind::Fractional => Ok(Literal::Fractional(fractional(text))),
        Kind::String => Ok(Literal::String(unescape(&text[1..text.len() - 1])?)),
        _ => {
            let contents = unescape(&text[1..text.len() - 1])?;
            contents.parse().map(Literal::Char).map_err(|_| Problem::NotOneCharacter)
        }
    }
}

pub fn negated(literal: Literal) -> Literal {
    let negate = |number: Name| if number == "0" { number } else { format!("-{number}").into() };
    match literal {
        Literal::Integer(number) => Literal::Integer(negate(number)),
        Literal::Fractional(number) => Literal::Fractional(negate(number)),
        other => other,
    }
}

/// In decimal, without leading zeros.
fn integer(text: &str) -> Name {
    if text == "0" || !(text.starts_with('0') || text.contains('_')) {
        return text.into();
    }
    let text = text.replace('_', "").to_ascii_lowercase();
    let (radix, digits) = radix(text.strip_prefix('0').filter(|rest| !rest.is_empty()).unwrap_or(&text));
    BigUint::parse_bytes(digits.as_bytes(), radix).unwrap_or_default().to_string().into()
}

/// As an integer if it is one, so that `1.0` and `1` are the same pattern.
fn fractional(text: &str) -> Name {
    match text.replace('_', "").parse::<f64>() {
        Ok(value) if value.is_normal() || text.bytes().all(|byte| b"0._".contains(&byte)) => {
            value.to_string().into()
        }
        _ => text.into(),
    }
}

fn radix(text: &str) -> (u32, &str) {
    match text.as_bytes() {
        [b'x', ..] => (16, &text[1..]),
        [b'o', ..] => (8, &text[1..]),
        [b'b', ..] => (2, &text[1..]),
        _ => (10, text),
    }
}

fn unescape(mut rest: &str) -> Result<Name, Problem> {
    let mut value = String::new();
    while let Some((index, special)) = rest.char_indices().find(|&(_, c)| c == '\\' || !is_printable(c)) {
        if special != '\\' {
            return Err(Problem::ControlInLiteral(special));
        }
        value.push_str(&rest[..index]);
        let (character, after) = escape(&rest[index + 1..])?;
        value.extend(character);
        rest = after;
    }
    Ok(if value.is_empty() { rest.into() } else { (value + rest).into() })
}

/// Reads what follows a backslash. `\&` and a gap stand for no character.
fn escape(text: &str) -> Result<(Option<char>, &str), Problem> {
    let invalid = || Problem::InvalidEscape(text.chars().next().unwrap_or(' '));
    let simple = |character: u8| Ok((Some(char::from(character)), &text[1..]));
    match *text.as_bytes() {
        [b'&', ..] => Ok((None, &text[1..])),
        [b'a', ..] => simple(7),
        [b'b', ..] => simple(8),
        [b't', ..] => simple(9),
        [b'n', ..] => simple(10),
        [b'v', ..] => simple(11),
        [b'f', ..] => simple(12),
        [b'r', ..] => simple(13),
        [quoted @ (b'\\' | b'"' | b'\''), ..] => simple(quoted),
        [b'^', letter @ b'@'..=b'_', ..] => Ok((Some(char::from(letter - b'@')), &text[2..])),
        [b'D', b'E', b'L', ..] => Ok((Some('\x7F'), &text[3..])),
        [space, ..] if space.is_ascii_whitespace() => {
            text.trim_ascii_start().strip_prefix('\\').map(|after| (None, after)).ok_or_else(invalid)
        }
        [b'x' | b'o' | b'0'..=b'9', ..] => {
            let (radix, rest) = radix(text);
            let (digits, after) =
                rest.split_at(rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len()));
            match u32::from_str_radix(digits, radix) {
                Ok(code @ ..=0x10FFFF) => {
                    Ok((char::from_u32(code).or(Some(char::REPLACEMENT_CHARACTER)), after))
                }
                _ if digits.is_empty() => Err(invalid()),
                _ => Err(Problem::EscapeOutOfRange),
            }
        }
        _ => (0..)
            .zip(CONTROL_NAMES)
            .find_map(|(code, name)| Some((Some(char::from(code)), text.strip_prefix(name)?)))
            .ok_or_else(invalid),
    }
}
