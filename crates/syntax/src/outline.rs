//! What a declaration seems to bind, judged from its tokens alone.

use crate::ast::{Declaration, Identifier};
use crate::lexer::Kind;
use crate::tokens::Tokens;

/// How many tokens into a declaration its name is looked for, so that no input makes the search quadratic.
pub const LOOKAHEAD: usize = 512;

/// The stand-in for tokens that did not parse. `stray_line` is one that was read as more of the line above.
pub fn broken(tokens: Tokens, stray_line: Option<usize>) -> Declaration {
    // After an unclosed brace, the tokens may be several declarations.
    let is_outermost =
        |&index: &usize| tokens.all[index].first_on_line && tokens.all[index].column <= tokens.all[0].column;
    let starts = std::iter::once(0).chain((1..tokens.len()).filter(is_outermost)).chain(stray_line);
    let head = |start: usize| tokens.slice(start..tokens.len().min(start + LOOKAHEAD));
    let mut defined: Vec<Identifier> = starts.flat_map(|start| defined_by(head(start))).collect();
    let mut mentioned = Vec::new();
    if !is_only_values(tokens) {
        for (index, token) in tokens.all.iter().enumerate() {
            // An operator that is defined here may have a fixity declaration, which needs it to be defined.
            let is_new_operator = match token.kind {
                Kind::ConstructorOperator => tokens.text(index) != ":",
                kind => kind == Kind::Operator && tokens.kind(index + 2) == Kind::HasType,
            };
            defined.extend(is_new_operator.then(|| tokens.identifier(index)));
            mentioned.extend(token.kind.is_name().then(|| tokens.text(index).into()));
        }
    }
    Declaration::Broken { defined, mentioned }
}

/// Whether `tokens` seem to hold only signatures and bindings, and so no type, class, instance or import.
pub fn is_only_values(tokens: Tokens) -> bool {
    matches!(tokens.kind(0), Kind::Variable | Kind::OpenParenthesis | Kind::Let)
        && tokens.text(0) != "pattern"
        && !tokens.all.iter().any(|token| token.first_on_line && token.kind.is_declaration_keyword())
}

fn defined_by(tokens: Tokens) -> Vec<Identifier> {
    let tokens = tokens.from(usize::from(tokens.kind(0) == Kind::Let));
    let left = tokens
        .slice(0..(0..tokens.len()).find(|&index| ends_left(tokens.kind(index))).unwrap_or(tokens.len()));
    let is_variable = |&index: &usize| matches!(left.kind(index), Kind::Variable | Kind::Operator);
    let indices: Vec<usize> = match (tokens.kind(0), tokens.kind(1)) {
        (Kind::Data | Kind::Newtype | Kind::Type | Kind::Class, _) => Vec::from_iter(declared_type(tokens)),
        (Kind::Variable, Kind::Comma) => (0..left.len()).filter(is_variable).collect(),
        // `f x + 1` may have lost its `=`, so both names count.
        (Kind::Variable, _) => std::iter::once(0)
            .chain(applied_name(left).filter(|&index| index > 0 && is_variable(&index)))
            .collect(),
        _ => applied_name(left)
            .filter(is_variable)
            .map_or_else(|| (0..left.len()).filter(is_variable).collect(), |index| vec![index]),
    };
    indices.into_iter().map(|index| tokens.identifier(index)).collect()
}

/// If `tokens` start with `type T ::`, the index of `T`.
pub fn kind_signature(tokens: Tokens) -> Option<usize> {
    match [0, 1, 2, 3, 4].map(|index| tokens.kind(index)) {
        [Kind::Type, _, Kind::HasType, ..] => Some(1),
        [Kind::Type, Kind::OpenParenthesis, _, Kind::CloseParenthesis, Kind::HasType] => Some(2),
        _ => None,
    }
}

/// The index of the name that the `data`, `newtype`, `type` or `class` at the start of `tokens` declares.
pub fn declared_type(tokens: Tokens) -> Option<usize> {
    let tokens = tokens.slice(0..tokens.len().min(LOOKAHEAD));
    if tokens.kind(1) == Kind::Instance {
        return None;
    }
    let after_keywords = if tokens.text(1) == "family" { 2 } else { 1 };
    let is_in_head =
        |&index: &usize| tokens.all[index].column > tokens.all[0].column && !ends_left(tokens.kind(index));
    let head = tokens.level(after_keywords).take_while(is_in_head);
    let (mut start, mut end) = (after_keywords, after_keywords);
    for index in head {
        start = if tokens.kind(index) == Kind::FatArrow { index + 1 } else { start };
        end = if tokens.kind(index).opens() { tokens.partner(index) } else { index } + 1;
    }
    Some(start + applied_name(tokens.slice(0..end.min(tokens.len())).from(start))?)
}

/// The index of `f` in a left side such as `f a b`, `(f) a b`, ``a `f` b`` or ``(a `f` b) c``.
pub fn applied_name(tokens: Tokens) -> Option<usize> {
    let operator = |start| {
        let mut left = tokens.level(start).take_while(|&index| !ends_left(tokens.kind(index)));
        let index = left.find(|&index| tokens.kind(index).starts_operator())?;
        Some(index + usize::from(tokens.kind(index) == Kind::Backtick))
    };
    operator(0).or_else(|| match tokens.kind(0) {
        Kind::OpenParenthesis => operator(1),
        kind => kind.is_name().then_some(0),
    })
}

fn ends_left(kind: Kind) -> bool {
    matches!(kind, Kind::Equals | Kind::Bar | Kind::HasType | Kind::Semicolon) || kind.is_keyword()
}
