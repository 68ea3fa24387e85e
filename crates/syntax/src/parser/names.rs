//! Names and literals.

use skolem_source::{Name, Span};

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token};
use super::state::State;
use crate::ast::{Identifier, Literal, Reference};
use crate::lexer::{Kind, literal};
use crate::{Expected, Malformed};

/// A name, with the kind of its token.
pub struct Named {
    pub kind: Kind,
    pub reference: Reference,
}

/// `x`, `M.Just` or `(+)`
pub fn prefix_name<'a>() -> Rule<'a, Named> {
    rule(|input| match input.next_kind() {
        kind if kind.is_name() => Ok(take(input)),
        _ if at_parenthesized_symbol(input.state()) => {
            input.advance();
            let named = take(input);
            input.expect(Kind::CloseParenthesis)?;
            Ok(named)
        }
        _ => input.missing(Expected::Variable),
    })
}

/// `+`, `M.:|` or `` `div` ``
pub fn infix_name<'a>() -> Rule<'a, Named> {
    rule(|input| match input.next_kind() {
        kind if kind.is_symbol() => Ok(take(input)),
        Kind::Backtick => {
            input.advance();
            if !input.next_kind().is_name() && input.next_kind() != Kind::Underscore {
                return input.missing(Expected::Variable);
            }
            let named = take(input);
            input.expect(Kind::Backtick)?;
            Ok(named)
        }
        _ => input.missing(Expected::Operator),
    })
}

/// `x`, `M.x` or `(+)`
pub fn variable<'a>() -> Rule<'a, Reference> {
    rule(|input| match name_ahead(input.state()).is_constructor() {
        true => input.missing(Expected::Variable),
        false => Ok(input.parse(prefix_name())?.reference),
    })
}

/// `x` or `(+)`, where it is bound.
pub fn variable_binder<'a>() -> Rule<'a, Identifier> {
    rule(|input| input.parse(variable()).map(|name| binder(input.state(), name)))
}

/// `Just` or `(:|)`, where it is bound.
pub fn constructor_binder<'a>() -> Rule<'a, Identifier> {
    rule(|input| match name_ahead(input.state()).is_constructor() {
        true => input.parse(any_binder()),
        false => input.missing(Expected::Constructor),
    })
}

pub fn any_binder<'a>() -> Rule<'a, Identifier> {
    rule(|input| input.parse(prefix_name()).map(|named| binder(input.state(), named.reference)))
}

pub fn module_name<'a>() -> Rule<'a, Identifier> {
    rule(|input| match input.next_kind().is_constructor_name() {
        true => Ok(take_identifier(input)),
        false => input.missing(Expected::ModuleName),
    })
}

pub fn type_variable<'a>() -> Rule<'a, Identifier> {
    rule(|input| match at_type_variable(input.state()) {
        true => Ok(take_identifier(input)),
        false => input.missing(Expected::TypeVariable),
    })
}

/// `()`, `[]`, `(,)`, `(,,)` and so on.
pub fn built_in_constructor<'a>() -> Rule<'a, Reference> {
    rule(|input| {
        let start = input.position();
        let name = if input.accept(Kind::OpenBracket) {
            input.expect(Kind::CloseBracket)?;
            Name::new_static("[]")
        } else {
            let commas = input.parse(token(Kind::Comma).many().parenthesized())?;
            format!("({})", ",".repeat(commas.len())).into()
        };
        Ok(unqualified(name, input.state().span_from(start)))
    })
}

pub fn at_type_variable(state: &State) -> bool {
    state.next == Kind::Variable && !matches!(state.tokens.text(state.position), "forall" | "family" | "role")
}

pub fn at_built_in_constructor(state: &State) -> bool {
    match state.next {
        Kind::OpenBracket => state.ahead(1) == Kind::CloseBracket,
        Kind::OpenParenthesis => {
            (1..).map(|distance| state.ahead(distance)).find(|&kind| kind != Kind::Comma)
                == Some(Kind::CloseParenthesis)
        }
        _ => false,
    }
}

pub fn at_parenthesized_symbol(state: &State) -> bool {
    state.next == Kind::OpenParenthesis
        && state.ahead(1).is_symbol()
        && state.ahead(2) == Kind::CloseParenthesis
}

/// The kind of the name that comes next, looking into parentheses and backticks.
pub fn name_ahead(state: &State) -> Kind {
    if state.next == Kind::Backtick || at_parenthesized_symbol(state) { state.ahead(1) } else { state.next }
}

/// Consumes the literal that is next.
pub fn take_literal(input: &mut Input) -> Outcome<Literal> {
    let state = input.state();
    match literal::value(state.next, state.tokens.text(state.position)) {
        Ok(literal) => {
            let allows_decimals =
                matches!(literal, Literal::Fractional(_)) && state.extensions.is_on("NumDecimals");
            input.advance();
            Ok(match literal {
                Literal::Fractional(digits) if allows_decimals && !digits.contains(['.', 'e', 'E']) => {
                    Literal::Integer(digits)
                }
                literal => literal,
            })
        }
        Err(problem) => input.refuse(problem),
    }
}

pub fn binder(state: &mut State, reference: Reference) -> Identifier {
    if reference.qualifier.is_some() {
        state.malformed(reference.span, Malformed::QualifiedBinder);
    }
    Identifier { name: reference.name, span: reference.span }
}

pub fn unqualified(name: impl Into<Name>, span: Span) -> Reference {
    Reference { qualifier: None, name: name.into(), span }
}

/// Consumes the name that is next.
#[inline]
pub fn take(input: &mut Input) -> Named {
    let index = input.advance();
    let tokens = input.state().tokens;
    Named { kind: tokens.kind(index), reference: tokens.reference(index) }
}

fn take_identifier(input: &mut Input) -> Identifier {
    let index = input.advance();
    input.state().tokens.identifier(index)
}
