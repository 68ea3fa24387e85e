//! Characters beyond ASCII, classified as GHC does. In the lexer's automaton they would take hundreds of states.

use logos::Lexer;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::Kind;

/// The next token, with names and operators running on through any characters beyond ASCII.
#[inline]
pub fn next(lexer: &mut Lexer<Kind>) -> Option<Kind> {
    let kind = lexer.next()?.unwrap_or(Kind::Invalid);
    let is_whole = kind != Kind::Unicode && lexer.remainder().as_bytes().first().is_none_or(u8::is_ascii);
    Some(if is_whole { kind } else { extend(lexer, kind) })
}

/// Whether `character` may be typed as it is between quotes.
pub fn is_printable(character: char) -> bool {
    use GeneralCategory::*;
    matches!(character, ' '..='~')
        || !matches!(
            character.general_category(),
            Control | Format | LineSeparator | ParagraphSeparator | PrivateUse
        )
}

fn extend(lexer: &mut Lexer<Kind>, ascii_kind: Kind) -> Kind {
    use GeneralCategory::*;
    let Some(first) = lexer.slice().chars().next() else { return ascii_kind };
    let (kind, continues): (Kind, fn(char) -> bool) = match first.general_category() {
        _ if ascii_kind == Kind::Comment => return ascii_kind,
        UppercaseLetter | TitlecaseLetter => (Kind::Constructor, is_in_name),
        LowercaseLetter | OtherLetter => (Kind::Variable, is_in_name),
        _ if first == '_' => (Kind::Variable, is_in_name),
        _ if is_symbol(first) => (Kind::Operator, is_symbol),
        _ if ascii_kind != Kind::Unicode => return ascii_kind,
        SpaceSeparator => return Kind::Comment,
        _ => return Kind::Invalid,
    };
    let rest = lexer.remainder();
    let length = rest.find(|character| !continues(character)).unwrap_or(rest.len());
    lexer.bump(length);
    match lexer.slice() {
        _ if length == 0 && ascii_kind != Kind::Unicode => ascii_kind,
        "∷" => Kind::HasType,
        "←" => Kind::LeftArrow,
        "→" => Kind::Arrow,
        "⇒" => Kind::FatArrow,
        "∀" => Kind::ForallSign,
        _ => kind,
    }
}

fn is_in_name(character: char) -> bool {
    use GeneralCategory::*;
    matches!(character, '_' | '\'')
        || matches!(
            character.general_category(),
            UppercaseLetter
                | LowercaseLetter
                | TitlecaseLetter
                | ModifierLetter
                | OtherLetter
                | NonspacingMark
                | DecimalNumber
                | OtherNumber
        )
}

fn is_symbol(character: char) -> bool {
    use GeneralCategory::*;
    !"_\"',;`".contains(character)
        && matches!(
            character.general_category(),
            MathSymbol
                | CurrencySymbol
                | ModifierSymbol
                | OtherSymbol
                | ConnectorPunctuation
                | DashPunctuation
                | OtherPunctuation
        )
}
