//! Patterns.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule};
use super::layout::braced;
use super::names::{
    at_built_in_constructor, at_parenthesized_symbol, built_in_constructor, infix_name, name_ahead,
    prefix_name, take_literal, variable, variable_binder,
};
use super::state::State;
use super::types::annotation;
use crate::Expected;
use crate::ast::{FieldBinding, Link, Pattern, PatternId, Reference};
use crate::lexer::{Kind, literal};

/// A pattern, perhaps with a signature.
pub fn pattern<'a>() -> Rule<'a, PatternId> {
    rule(|input| {
        let start = input.position();
        Ok(match input.parse(operator_pattern().then(annotation().or_not()))? {
            (pattern, Some(type_)) => input.state().add(start, Pattern::Annotated(pattern, type_)),
            (pattern, None) => pattern,
        })
    })
}

/// `x : Just y : rest`
pub fn operator_pattern<'a>() -> Rule<'a, PatternId> {
    rule(|input| {
        let start = input.position();
        let first = operand(input)?;
        if !at_constructor_operator(input.state()) {
            return Ok(first);
        }
        let mut chain = vec![Link::Operand(first)];
        while at_constructor_operator(input.state()) {
            chain.push(Link::Operator(input.parse(infix_name())?.reference));
            chain.push(Link::Operand(operand(input)?));
        }
        Ok(input.state().add(start, Pattern::Operators(chain)))
    })
}

/// None or more patterns that need no parentheses.
pub fn arguments<'a>() -> Rule<'a, Vec<PatternId>> {
    rule(|input| input.parse(atomic_pattern().many()))
}

pub fn atomic_pattern<'a>() -> Rule<'a, PatternId> {
    rule(|input| {
        let state = input.state();
        let start = state.position;
        let pattern = match state.next {
            kind if !kind.starts_atomic_pattern() => return input.missing(Expected::Pattern),
            _ if at_constructor(state) => constructed(input, rule(|_| Ok(Vec::new())))?,
            kind if kind.is_name() || at_parenthesized_symbol(state) => {
                match input
                    .parse(variable_binder().then(atomic_pattern().nested().after(Kind::As).or_not()))?
                {
                    (name, Some(pattern)) => Pattern::As(name, pattern),
                    (name, None) => Pattern::Variable(name.name),
                }
            }
            kind if kind.is_literal() => Pattern::Literal(take_literal(input)?),
            Kind::OpenParenthesis => match input.parse(components().parenthesized())? {
                components if components.len() == 1 => Pattern::Parenthesized(components[0]),
                components => Pattern::Tuple(components),
            },
            Kind::OpenBracket => {
                Pattern::List(input.parse(components().after(Kind::OpenBracket).before(Kind::CloseBracket))?)
            }
            Kind::Bang => Pattern::Bang(input.parse(atomic_pattern().nested().after(Kind::Bang))?),
            Kind::Lazy => Pattern::Lazy(input.parse(atomic_pattern().nested().after(Kind::Lazy))?),
            _ => input.expect(Kind::Underscore).map(|_| Pattern::Wildcard)?,
        };
        Ok(input.state().add(start, pattern))
    })
}

fn operand(input: &mut Input) -> Outcome<PatternId> {
    let start = input.position();
    let pattern = if at_constructor(input.state()) {
        constructed(input, arguments())?
    } else if input.accept(Kind::Minus) {
        if !matches!(input.next_kind(), Kind::Integer | Kind::Fractional) {
            return input.missing(Expected::Pattern);
        }
        Pattern::Literal(literal::negated(take_literal(input)?))
    } else {
        return input.parse(atomic_pattern());
    };
    Ok(input.state().add(start, pattern))
}

fn components<'a>() -> Rule<'a, Vec<PatternId>> {
    rule(|input| {
        let components = input.parse(pattern().nested().separated(Kind::Comma))?;
        match input.next_kind() {
            kind if kind.starts_atom() || kind.starts_operator() => input.missing(Expected::EndOfPattern),
            _ => Ok(components),
        }
    })
}

fn constructed<'a>(input: &mut Input<'a, '_>, arguments: Rule<'a, Vec<PatternId>>) -> Outcome<Pattern> {
    let constructor = input.parse(constructor())?;
    Ok(match input.next_kind() {
        Kind::OpenBrace => Pattern::Record(constructor, input.parse(braced(rule(field).listed()))?),
        _ => Pattern::Constructor(constructor, input.parse(arguments)?),
    })
}

fn constructor<'a>() -> impl Grammar<'a, Reference> {
    prefix_name().map(|named| named.reference).or(built_in_constructor())
}

fn field(input: &mut Input) -> Outcome<FieldBinding<PatternId>> {
    let (field, value) = input.parse(variable().then(pattern().nested().after(Kind::Equals).or_not()))?;
    let value =
        value.unwrap_or_else(|| input.state().tree.add(field.span, Pattern::Variable(field.name.clone())));
    Ok(FieldBinding { field, value })
}

fn at_constructor(state: &State) -> bool {
    (!state.next.starts_operator() && name_ahead(state).is_constructor()) || at_built_in_constructor(state)
}

fn at_constructor_operator(state: &State) -> bool {
    state.next.starts_operator() && name_ahead(state).is_constructor()
}
