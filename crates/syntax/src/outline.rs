//! What a declaration seems to bind, judged from its tokens alone.

use crate::ast::{Declaration, Identifier};
use crate::lexer::Kind;
use crate::tokens::Tokens;

/// How many tokens into a declaration its name is looked for, so that no input makes the search quadratic.
pub const LOOKAHEAD: usize = 512;

#[derive(Default)]
struct Names {
    values: Vec<Identifier>,
    types: Vec<Identifier>,
    constructors: Vec<Identifier>,
}

/// The stand-in for tokens that did not parse. After an unclosed brace, they may be several declarations.
pub fn broken(tokens: Tokens) -> Declaration {
    let mut names = Names::default();
    let starts_another = |previous: usize, index: usize| {
        let token = tokens.all[index];
        token.first_on_line && token.column <= tokens.all[previous].column && !token.kind.only_continues()
    };
    let mut start = 0;
    while start < tokens.len() {
        let end =
            (start + 1..tokens.len()).find(|&index| starts_another(start, index)).unwrap_or(tokens.len());
        names.add_declaration(tokens.slice(start..end));
        start = end;
    }
    let Names { values, types, constructors } = names;
    Declaration::Broken { values, types, constructors }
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

impl Names {
    fn add_declaration(&mut self, tokens: Tokens) {
        match tokens.kind(0) {
            Kind::Data | Kind::Newtype | Kind::Type | Kind::Class => {
                self.types.extend(declared_type(tokens).map(|index| tokens.identifier(index)));
                self.add_members(tokens);
            }
            Kind::Instance | Kind::Foreign => self.add_members(tokens),
            Kind::Let => self.add_binding(tokens.from(1)),
            Kind::Variable if tokens.text(0) == "pattern" => {
                let name = (1..tokens.len()).find(|&index| tokens.kind(index).is_constructor());
                self.constructors.extend(name.map(|index| tokens.identifier(index)));
                self.add_binding(tokens);
            }
            _ => self.add_binding(tokens),
        }
    }

    fn add_binding(&mut self, tokens: Tokens) {
        let end = (0..tokens.len()).find(|&index| ends_left(tokens.kind(index))).unwrap_or(tokens.len());
        let is_variable = |&index: &usize| matches!(tokens.kind(index), Kind::Variable | Kind::Operator);
        // An operator is being defined only if `=` or a guard follows. Otherwise this may be any stray text.
        let function = applied_name(tokens).filter(is_variable);
        if let Some(name) = function.filter(|_| tokens.kind(1) != Kind::Comma) {
            self.values.push(tokens.identifier(name));
            self.values
                .extend((name > 0 && end == tokens.len() && is_variable(&0)).then(|| tokens.identifier(0)));
        } else {
            let end = if tokens.kind(0) == Kind::Variable && tokens.kind(1) != Kind::Comma { 1 } else { end };
            self.values.extend((0..end).filter(is_variable).map(|index| tokens.identifier(index)));
        }
    }

    /// Constructors, fields, methods and associated types.
    fn add_members(&mut self, tokens: Tokens) {
        let (mut is_in_data, mut braces) = (false, 0);
        let mut signed = Vec::new();
        for index in 0..tokens.len() {
            let kind = tokens.kind(index);
            match kind {
                Kind::Data | Kind::Newtype | Kind::Type => {
                    is_in_data = kind != Kind::Type && tokens.kind(0) != Kind::Class;
                    if tokens.kind(0) == Kind::Class {
                        let member = tokens.from(index);
                        self.types.extend(declared_type(member).map(|name| member.identifier(name)));
                    }
                }
                Kind::OpenBrace => braces += 1,
                Kind::CloseBrace => braces -= 1,
                Kind::Equals | Kind::Bar | Kind::FatArrow if is_in_data && braces <= 0 => {
                    let constructor = tokens.slice(index + 1..tokens.len().min(index + LOOKAHEAD));
                    self.constructors
                        .extend(plain_constructor(constructor).filter(|_| is_plain(tokens, index)));
                }
                _ => {}
            }
            match kind {
                Kind::HasType => {
                    for name in signed.drain(..) {
                        match tokens.kind(name).is_constructor() {
                            true if is_in_data => self.constructors.push(tokens.identifier(name)),
                            false if tokens.kind(0) != Kind::Instance || braces > 0 => {
                                self.values.push(tokens.identifier(name));
                            }
                            _ => {}
                        }
                    }
                }
                _ if starts_signature(tokens, index, !signed.is_empty()) => signed.push(index),
                Kind::Comma | Kind::OpenParenthesis | Kind::CloseParenthesis => {}
                _ => signed.clear(),
            }
        }
    }
}

/// Whether the name at `index` may be one of those before the `::` of a signature.
fn starts_signature(tokens: Tokens, index: usize, follows_another: bool) -> bool {
    let kind = tokens.kind(index);
    let start = index - usize::from(kind.is_symbol() && index > 0);
    let is_first = tokens.all[start].first_on_line
        || matches!(tokens.previous(start), Kind::Where | Kind::OpenBrace | Kind::Semicolon | Kind::Comma)
        || (tokens.kind(0) == Kind::Foreign && !follows_another && tokens.kind(index + 1) == Kind::HasType);
    (kind.is_name() || kind.is_symbol()) && is_first
}

/// In GADT syntax, what follows `=>` is a field and no constructor.
fn is_plain(tokens: Tokens, index: usize) -> bool {
    let before = (index.saturating_sub(LOOKAHEAD)..=index).rev().map(|index| tokens.kind(index));
    before.into_iter().find(|kind| matches!(kind, Kind::Equals | Kind::Bar | Kind::Where))
        != Some(Kind::Where)
}

fn plain_constructor(mut tokens: Tokens) -> Option<Identifier> {
    if tokens.text(0) == "forall" {
        tokens = tokens.from(tokens.level(0).find(|&index| tokens.text(index) == ".")? + 1);
    }
    let end =
        tokens.level(0).find(|&index| ends_left(tokens.kind(index)) || tokens.kind(index) == Kind::FatArrow);
    if end.is_some_and(|end| tokens.kind(end) == Kind::FatArrow) {
        return None;
    }
    let name = applied_name(tokens).filter(|&index| tokens.kind(index).is_constructor());
    name.or((tokens.kind(0) == Kind::Constructor).then_some(0)).map(|index| tokens.identifier(index))
}
