//! Patterns.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token};
use super::expressions::expression;
use super::names::{
    at_built_in_constructor, at_parenthesized_symbol, built_in_constructor, infix_name, name_ahead,
    prefix_name, take_literal, variable_binder,
};
use super::records::fields;
use super::state::State;
use super::types::{annotation, atomic_type, kinded_type};
use crate::Expected;
use crate::ast::{Link, Pattern, PatternId, Reference};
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
    rule(|input| {
        let mut arguments = Vec::new();
        loop {
            arguments.push(match input.next_kind() {
                Kind::TypeArgument => {
                    input.parse(atomic_type().after(Kind::TypeArgument).map(Pattern::TypeArgument).node())?
                }
                kind if kind.starts_atomic_pattern() => input.parse(atomic_pattern())?,
                _ => return Ok(arguments),
            });
        }
    })
}

/// Only after a constructor is `@t` part of the dialect.
pub fn require_abstractions(state: &mut State, parameters: &[PatternId]) {
    if let Some(&first) = parameters.iter().find(|&&id| matches!(state.tree[id], Pattern::TypeArgument(_))) {
        state.require_at("TypeAbstractions", state.tree.span(first));
    }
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
            Kind::Negation => negative(input)?,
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
    } else if input.next_kind() == Kind::Minus {
        negative(input)?
    } else {
        return input.parse(atomic_pattern());
    };
    Ok(input.state().add(start, pattern))
}

fn negative(input: &mut Input) -> Outcome<Pattern> {
    input.advance();
    match input.next_kind() {
        Kind::Integer | Kind::Fractional => Ok(Pattern::Literal(literal::negated(take_literal(input)?))),
        _ => input.missing(Expected::Pattern),
    }
}

/// A pattern that brackets or commas set apart, and which may therefore be a view.
fn component<'a>() -> Rule<'a, PatternId> {
    rule(|input| {
        let start = input.position();
        let mut rest = input.state().rest_of_item();
        let form = if input.state().required_type_arguments && input.accept(Kind::Type) {
            Pattern::Type(input.parse(kinded_type())?)
        } else if rest.find(|kind| matches!(kind, Kind::Arrow | Kind::HasType | Kind::Comma))
            == Some(Kind::Arrow)
        {
            let (view, arrow) = input.parse(expression().then(token(Kind::Arrow)))?;
            input.state().require("ViewPatterns", arrow);
            Pattern::View(view, input.parse(component().nested())?)
        } else {
            return input.parse(pattern().nested());
        };
        Ok(input.state().add(start, form))
    })
}

fn components<'a>() -> Rule<'a, Vec<PatternId>> {
    rule(|input| {
        let components = input.parse(component().separated(Kind::Comma))?;
        match input.next_kind() {
            kind if kind.starts_atom() || kind.starts_operator() => input.missing(Expected::EndOfPattern),
            _ => Ok(components),
        }
    })
}

fn constructed<'a>(input: &mut Input<'a, '_>, arguments: Rule<'a, Vec<PatternId>>) -> Outcome<Pattern> {
    let constructor = input.parse(constructor())?;
    Ok(match input.next_kind() {
        Kind::OpenBrace => Pattern::Record(
            constructor,
            input.parse(fields(component(), |pun| Pattern::Variable(pun.name.clone())))?,
        ),
        _ => Pattern::Constructor(constructor, input.parse(arguments)?),
    })
}

fn constructor<'a>() -> impl Grammar<'a, Reference> {
    prefix_name().map(|named| named.reference).or(built_in_constructor())
}

fn at_constructor(state: &State) -> bool {
    (!state.next.starts_operator() && name_ahead(state).is_constructor()) || at_built_in_constructor(state)
}

fn at_constructor_operator(state: &State) -> bool {
    state.next.starts_operator() && name_ahead(state).is_constructor()
}
