//! A question about a module: a type, or `GIVEN, ... => WANTED`.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Steps, rule, token, word};
use super::recovery::recovering;
use super::state::State;
use super::types::{constraints, equality, kinded_type, operator_type};
use crate::ast::{Module, QueryForm, TypeId};
use crate::lexer::Kind;
use crate::tokens::Tokens;
use crate::{Error, Expected, Problem};

pub fn query(tokens: Tokens, form: QueryForm, module: &mut Module, nesting_limit: usize) -> Vec<Error> {
    let mut state = State::new(tokens, &module.extensions, nesting_limit);
    state.tree = std::mem::take(&mut module.tree);
    let grammar = rule(match form {
        QueryForm::Type => |input| recovering(input, rule(single_type).then_ignore(rule(end_of_query))),
        QueryForm::Entailment => |input| recovering(input, rule(entailment).then_ignore(rule(end_of_query))),
    });
    match grammar.lazy().parse_with_state(&tokens.all[..tokens.len() - 1], &mut state).into_output() {
        Some(parts) => module.query = parts.ok(),
        None => {
            state.errors.push(Error { span: tokens.span(0), problem: Problem::Unexpected(Expected::Type) })
        }
    }
    module.tree = state.tree;
    state.errors
}

fn end_of_query(input: &mut Input) -> Outcome<()> {
    if input.next_kind() == Kind::End { Ok(()) } else { input.missing(Expected::End) }
}

fn single_type(input: &mut Input) -> Outcome<Vec<TypeId>> {
    Ok(vec![input.parse(kinded_type())?])
}

/// The givens, and last the wanted. As in a signature, givens may stand in parentheses, or in several contexts.
fn entailment(input: &mut Input) -> Outcome<Vec<TypeId>> {
    let mut parts = Vec::new();
    let mut ends_context = true;
    // Its free names stand for any types anyway, so a `forall` adds nothing.
    input.parse(word("forall").then(token(Kind::Variable).many()).then(word(".")).or_not())?;
    input.accept(Kind::FatArrow);
    loop {
        let left = input.parse(operator_type())?;
        let written = if input.next_kind() == Kind::Equals { equality(input, left)? } else { left };
        let found = constraints(input.state(), written);
        parts.extend(&found);
        if input.accept(Kind::Comma) {
            ends_context = false;
        } else if input.accept(Kind::FatArrow) {
            ends_context = true;
        } else if ends_context && found.len() == 1 {
            return Ok(parts);
        } else {
            return input.missing(Expected::Token("=>"));
        }
    }
}
