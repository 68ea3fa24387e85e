//! Statements, and the `do` blocks that hold them.

use chumsky::prelude::*;

use super::bindings::local_declarations;
use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule};
use super::expressions::expression;
use super::layout::block;
use super::patterns::pattern;
use super::state::State;
use crate::Malformed;
use crate::ast::{Expression, Statement};
use crate::diagnosis::swallowed_line;
use crate::lexer::Kind;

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
        // What is no pattern is read again as an expression, which tells better what is wrong with it.
        let bound = pattern().before(Kind::LeftArrow);
        let pattern = match input.state() {
            state if !at_bind(state) => None,
            state if state.is_attempting => Some(input.parse(bound)?),
            _ => input.parse(bound.attempt())?,
        };
        let expression = input.parse(expression())?;
        Ok(pattern.map_or(Statement::Expression(expression), |pattern| Statement::Bind(pattern, expression)))
    })
}

/// Whether a `<-` comes before anything that no pattern could hold.
fn at_bind(state: &State) -> bool {
    let mut in_type = false;
    let stop = state.rest_of_item().find(|&kind| {
        in_type |= kind == Kind::HasType;
        kind.is_keyword()
            || matches!(kind, Kind::LeftArrow | Kind::Backslash | Kind::Comma | Kind::Bar | Kind::Equals)
            || (kind == Kind::Arrow && !in_type)
    });
    stop == Some(Kind::LeftArrow)
}

/// What follows `do` or `mdo`.
pub fn do_block(input: &mut Input) -> Outcome<Expression> {
    let keyword = input.position() - 1;
    let mut statements = input.parse(block(rule(|input| {
        let (start, statement) = (input.position(), do_statement(input)?);
        Ok((start..input.position(), statement))
    })))?;
    let state = input.state();
    match statements.pop() {
        Some((_, Statement::Expression(last))) => {
            let form =
                if state.tokens.text(keyword) == "do" { Expression::Do } else { Expression::RecursiveDo };
            return Ok(form(statements.into_iter().map(|(_, statement)| statement).collect(), last));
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

fn do_statement(input: &mut Input) -> Outcome<Statement> {
    if !(input.state().at_word("rec") && input.state().extensions.is_on("RecursiveDo")) {
        return input.parse(statement());
    }
    let start = input.advance();
    let statements = input.parse(block(rule(do_statement)).nested())?;
    Ok(Statement::Recursive(input.state().span_from(start), statements))
}
