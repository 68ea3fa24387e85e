//! Pattern synonyms and their signatures.

use chumsky::prelude::*;

use super::bindings::right_side;
use super::combinators::{Grammar, Input, Outcome, Steps, rule};
use super::layout::{block, braced};
use super::names::{binder, constructor_binder, infix_name, variable_binder};
use super::patterns::{operator_pattern, pattern};
use super::state::State;
use super::types::annotation;
use crate::Malformed;
use crate::ast::{Builder, Clause, Declaration, Identifier, Link, Pattern, PatternSynonym};
use crate::lexer::Kind;

/// Without the extension, `pattern P = 1` defines a function, but no function is written with `::` or `<-`.
pub fn at_synonym(state: &State) -> bool {
    if !state.at_word("pattern") {
        return false;
    }
    let names_constructor = match [1, 2, 3].map(|distance| state.ahead(distance)) {
        [Kind::OpenParenthesis, symbol, _]
        | [Kind::Variable, Kind::Backtick, symbol]
        | [Kind::Variable, symbol, _]
        | [symbol, ..] => symbol.is_constructor(),
    };
    let separator = || {
        state
            .rest_of_item()
            .find(|kind| matches!(kind, Kind::HasType | Kind::LeftArrow | Kind::Equals | Kind::Bar))
    };
    names_constructor
        && (state.extensions.is_on("PatternSynonyms")
            || state.unasked.iter().any(|error| state.tokens.source(error.span) == "pattern")
            || matches!(separator(), Some(Kind::HasType | Kind::LeftArrow)))
}

pub fn synonym(input: &mut Input) -> Outcome<Declaration> {
    let keyword = input.advance();
    input.state().require("PatternSynonyms", keyword);
    let mut is_record = false;
    let (name, parameters) = if input.next_kind() == Kind::Variable {
        let (left, operator, right) =
            input.parse(group((variable_binder(), infix_name(), variable_binder())))?;
        (binder(input.state(), operator.reference), vec![left, right])
    } else {
        let mut names = input.parse(constructor_binder().separated(Kind::Comma))?;
        if names.len() > 1 || input.next_kind() == Kind::HasType {
            return Ok(Declaration::PatternSignature(names, input.parse(annotation())?));
        }
        is_record = input.next_kind() == Kind::OpenBrace;
        let parameters = match is_record {
            true => input.parse(braced(variable_binder().separated(Kind::Comma)))?,
            false => input.parse(variable_binder().many())?,
        };
        (names.remove(0), parameters)
    };
    let is_implicit = !input.accept(Kind::LeftArrow);
    if is_implicit {
        input.expect(Kind::Equals)?;
    }
    let pattern = input.parse(pattern())?;
    let builder = if is_implicit { Builder::Implicit } else { explicit_builder(input, &name)? };
    Ok(Declaration::PatternSynonym(PatternSynonym { name, parameters, is_record, pattern, builder }))
}

fn explicit_builder(input: &mut Input, name: &Identifier) -> Outcome<Builder> {
    let keyword = input.state().token().span;
    let clauses = block(rule(|input| input.parse(rule(clause).node())));
    let Some(clauses) = input.parse(clauses.after(Kind::Where).or_not())? else { return Ok(Builder::None) };
    let state = input.state();
    let stray = clauses.iter().find_map(|&id| match &state.tree[id] {
        Declaration::Clause(clause) if clause.name.name == name.name => None,
        _ => Some(state.tree.span(id)),
    });
    if let Some(span) = stray.or(clauses.is_empty().then_some(keyword)) {
        state.malformed(span, Malformed::Builder);
    }
    Ok(Builder::Explicit(clauses))
}

/// `P x y = ...`, which reads like a pattern binding.
fn clause(input: &mut Input) -> Outcome<Declaration> {
    let (left, right) = input.parse(operator_pattern().then(right_side(Kind::Equals)))?;
    let state = input.state();
    let (name, patterns) = match state.tree[left].clone() {
        Pattern::Constructor(name, patterns) => (name, patterns),
        Pattern::Operators(chain) => match &chain[..] {
            [Link::Operand(first), Link::Operator(name), Link::Operand(second)] => {
                (name.clone(), vec![*first, *second])
            }
            _ => return Ok(Declaration::Pattern(left, right)),
        },
        _ => return Ok(Declaration::Pattern(left, right)),
    };
    Ok(Declaration::Clause(Clause { name: binder(state, name), infix: false, patterns, right }))
}
