//! Expressions.

use chumsky::prelude::*;

use super::bindings::{guarded, local_declarations, right_side};
use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token};
use super::layout::{block, braced, branch_keyword, guard_block};
use super::names::{
    Named, at_built_in_constructor, at_parenthesized_symbol, built_in_constructor, infix_name, prefix_name,
    take, take_literal, unqualified, variable,
};
use super::patterns::{atomic_pattern, operator_pattern, pattern};
use super::state::State;
use super::types::{annotation, atomic_type};
use crate::ast::{Alternative, Argument, Expression, ExpressionId, FieldBinding, Link, Statement};
use crate::diagnosis::swallowed_line;
use crate::lexer::Kind;
use crate::{Expected, Malformed};

pub fn expression<'a>() -> Rule<'a, ExpressionId> {
    rule(|input| {
        let start = input.position();
        Ok(match input.parse(rule(operators).nested().then(annotation().or_not()))? {
            (expression, Some(type_)) => input.state().add(start, Expression::Annotated(expression, type_)),
            (expression, None) => expression,
        })
    })
}

pub fn statement<'a>() -> Rule<'a, Statement> {
    rule(|input| {
        let start = input.position();
        if input.accept(Kind::Let) {
            let (locals, body) =
                input.parse(local_declarations().then(expression().after(Kind::In).or_not()))?;
            return Ok(match body {
                Some(body) => Statement::Expression(input.state().add(start, Expression::Let(locals, body))),
                None => Statement::Let(locals),
            });
        }
        let (pattern, expression) =
            input.parse(pattern().before(Kind::LeftArrow).attempt().then(expression()))?;
        Ok(pattern.map_or(Statement::Expression(expression), |pattern| Statement::Bind(pattern, expression)))
    })
}

fn operators(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let mut chain = Vec::new();
    loop {
        if input.next_kind() == Kind::Minus {
            chain.push(Link::Negate(input.state().token().span));
            input.advance();
        }
        let operand = operand(input)?;
        let is_last = !input.next_kind().starts_operator() || at_end_of_left_section(input.state(), start);
        if is_last && chain.is_empty() {
            return Ok(operand);
        }
        chain.push(Link::Operand(operand));
        if is_last {
            return Ok(input.state().add(start, Expression::Operators(chain)));
        }
        chain.push(Link::Operator(input.parse(operator())?));
    }
}

/// Whether the next operator, with the chain that began at `start`, fills a pair of parentheses.
fn at_end_of_left_section(state: &State, start: usize) -> bool {
    state.tokens.previous(start) == Kind::OpenParenthesis
        && state.ahead(if state.next == Kind::Backtick { 3 } else { 1 }) == Kind::CloseParenthesis
}

fn operator<'a>() -> Rule<'a, ExpressionId> {
    rule(|input| {
        let name = input.parse(infix_name())?;
        Ok(input.state().tree.add(name.reference.span, named(name)))
    })
}

fn named(Named { kind, reference }: Named) -> Expression {
    match kind {
        Kind::Underscore => Expression::Hole,
        _ if kind.is_constructor() => Expression::Constructor(reference),
        _ => Expression::Variable(reference),
    }
}

fn operand(input: &mut Input) -> Outcome<ExpressionId> {
    let after_keyword = match input.next_kind() {
        Kind::Backslash => lambda,
        Kind::Let => let_in,
        Kind::If => conditional,
        Kind::Case => case,
        Kind::Do => do_block,
        _ => return application(input),
    };
    let start = input.advance();
    let expression = after_keyword(input)?;
    Ok(input.state().add(start, expression))
}

fn lambda(input: &mut Input) -> Outcome<Expression> {
    let parameters = atomic_pattern().repeated().at_least(1).collect();
    let plain = parameters.then(expression().after(Kind::Arrow));
    input.parse(choice((
        alternatives().after(Kind::Case).map(Expression::LambdaCase),
        plain.map(|(parameters, body)| Expression::Lambda(parameters, body)),
    )))
}

fn let_in(input: &mut Input) -> Outcome<Expression> {
    let (locals, body) = input.parse(local_declarations().then(expression().after(Kind::In)))?;
    Ok(Expression::Let(locals, body))
}

fn conditional(input: &mut Input) -> Outcome<Expression> {
    if matches!(input.next_kind(), Kind::Bar | Kind::OpenBrace) {
        return input.parse(guard_block(guarded(Kind::Arrow)).map(Expression::MultiWayIf));
    }
    let branch = |keyword| branch_keyword(keyword).ignore_then(expression());
    let (condition, then, otherwise) =
        input.parse(group((expression(), branch(Kind::Then), branch(Kind::Else))))?;
    Ok(Expression::If { condition, then, otherwise })
}

fn case(input: &mut Input) -> Outcome<Expression> {
    let (scrutinee, alternatives) = input.parse(expression().then(alternatives().after(Kind::Of)))?;
    Ok(Expression::Case(scrutinee, alternatives))
}

fn alternatives<'a>() -> impl Grammar<'a, Vec<Alternative>> {
    block(rule(|input| {
        let start = input.position();
        let (pattern, right) = input.parse(operator_pattern().then(right_side(Kind::Arrow)))?;
        Ok(Alternative { span: input.state().span_from(start), pattern, right })
    }))
}

fn do_block(input: &mut Input) -> Outcome<Expression> {
    let keyword = input.position() - 1;
    let mut statements = input.parse(block(rule(|input| {
        let (start, statement) = (input.position(), input.parse(statement())?);
        Ok((start..input.position(), statement))
    })))?;
    let state = input.state();
    match statements.pop() {
        Some((_, Statement::Expression(last))) => {
            return Ok(Expression::Do(
                statements.into_iter().map(|(_, statement)| statement).collect(),
                last,
            ));
        }
        Some((indices, _)) => match swallowed_line(state.tokens, indices.clone()) {
            Some(error) => state.flaw(error.span, error.problem),
            None => {
                let span = state.tokens.span(indices.start).to(state.tokens.span(indices.end - 1));
                state.malformed(span, Malformed::LastStatement);
            }
        },
        None => state.malformed(state.tokens.span(keyword), Malformed::EmptyDo),
    }
    Ok(Expression::Hole)
}

fn application(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let function = updated_atom(input)?;
    let mut arguments = Vec::new();
    loop {
        arguments.push(match input.next_kind() {
            kind if kind.starts_atom() => Argument::Value(updated_atom(input)?),
            Kind::TypeArgument => Argument::Type(input.parse(atomic_type().after(Kind::TypeArgument))?),
            _ if arguments.is_empty() => return Ok(function),
            _ => return Ok(input.state().add(start, Expression::Application(function, arguments))),
        });
    }
}

/// An atom, with any record braces after it.
fn updated_atom(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let mut expression = atom(input)?;
    while input.next_kind() == Kind::OpenBrace {
        let span = input.state().span_from(start);
        let fields = input.parse(braced(rule(field).listed()))?;
        let state = input.state();
        expression = match expression {
            Expression::Constructor(constructor) => Expression::Construction(Box::new(constructor), fields),
            record => {
                if fields.is_empty() {
                    state.malformed(state.span_from(start), Malformed::EmptyUpdate);
                }
                Expression::Update(state.tree.add(span, record), fields)
            }
        };
    }
    Ok(input.state().add(start, expression))
}

fn field(input: &mut Input) -> Outcome<FieldBinding<ExpressionId>> {
    let (field, value) = input.parse(variable().then(expression().after(Kind::Equals).or_not()))?;
    let pun = || Expression::Variable(unqualified(field.name.clone(), field.span));
    let value = value.unwrap_or_else(|| input.state().tree.add(field.span, pun()));
    Ok(FieldBinding { field, value })
}

fn atom(input: &mut Input) -> Outcome<Expression> {
    let state = input.state();
    match state.next {
        kind if kind.is_name() => Ok(named(take(input))),
        _ if at_parenthesized_symbol(state) => input.parse(prefix_name().map(named)),
        kind if kind.is_literal() => take_literal(input).map(Expression::Literal),
        _ if at_built_in_constructor(state) => {
            input.parse(built_in_constructor().map(Expression::Constructor))
        }
        Kind::Underscore => input.parse(token(Kind::Underscore).map(|_| Expression::Hole)),
        Kind::OpenParenthesis => input.parse(rule(within_parentheses).parenthesized()),
        Kind::OpenBracket => {
            input.parse(rule(within_brackets).after(Kind::OpenBracket).before(Kind::CloseBracket))
        }
        _ => input.missing(Expected::Expression),
    }
}

fn within_parentheses(input: &mut Input) -> Outcome<Expression> {
    if input.next_kind().starts_operator() && input.next_kind() != Kind::Minus {
        let (operator, operand) = input.parse(operator().then(rule(operators).nested()))?;
        return Ok(Expression::RightSection { operator, operand });
    }
    let components = input.parse(expression().or_not().separated(Kind::Comma))?;
    match components[..] {
        [Some(operand)] if input.next_kind().starts_operator() => {
            Ok(Expression::LeftSection { operand, operator: input.parse(operator())? })
        }
        [Some(only)] => Ok(Expression::Parenthesized(only)),
        [None] => input.missing(Expected::Expression),
        _ => Ok(Expression::Tuple(components)),
    }
}

fn within_brackets(input: &mut Input) -> Outcome<Expression> {
    let elements = input.parse(expression().separated(Kind::Comma))?;
    Ok(match elements[..] {
        [from] | [from, _] if input.accept(Kind::DotDot) => Expression::Range {
            from,
            then: elements.get(1).copied(),
            to: input.parse(expression().or_not())?,
        },
        [result] if input.accept(Kind::Bar) => {
            Expression::Comprehension(result, input.parse(statement().separated(Kind::Comma))?)
        }
        _ => Expression::List(elements),
    })
}
