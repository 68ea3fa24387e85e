//! `deriving` clauses and declarations, with their strategies.

use super::combinators::{Grammar, Input, Outcome, Steps};
use super::declarations::overlap;
use super::types::{atomic_type, kinded_type, type_};
use crate::ast::{Declaration, DerivingClause, Instance, Strategy};
use crate::lexer::Kind;

/// None or more of `deriving stock (Eq, Ord)` and `deriving Show via Int`.
pub fn clauses(input: &mut Input) -> Outcome<Vec<DerivingClause>> {
    let mut clauses = Vec::new();
    while input.next_kind() == Kind::Deriving {
        let keyword = input.advance();
        if !clauses.is_empty() {
            input.state().require("DerivingStrategies", keyword);
        }
        let named = named_strategy(input);
        let classes = match input.next_kind() {
            kind if kind.is_constructor_name() => vec![input.parse(atomic_type())?],
            _ => input.parse(kinded_type().listed().parenthesized())?,
        };
        clauses.push(DerivingClause { strategy: if named.is_some() { named } else { via(input)? }, classes });
    }
    Ok(clauses)
}

/// What follows the keyword in `deriving newtype instance Num Age`.
pub fn standalone(input: &mut Input) -> Outcome<Declaration> {
    let strategy = match named_strategy(input) {
        None => via(input)?,
        named => named,
    };
    input.expect(Kind::Instance)?;
    let instance = Instance { overlap: overlap(input), type_: input.parse(type_())?, members: Vec::new() };
    Ok(Declaration::Deriving(strategy, instance))
}

fn named_strategy(input: &mut Input) -> Option<Strategy> {
    let state = input.state();
    let strategy = match state.next {
        Kind::Newtype => Strategy::Newtype,
        _ if state.at_word("stock") => Strategy::Stock,
        _ if state.at_word("anyclass") => Strategy::AnyClass,
        _ => return None,
    };
    state.require("DerivingStrategies", state.position);
    input.advance();
    Some(strategy)
}

fn via(input: &mut Input) -> Outcome<Option<Strategy>> {
    let keyword = input.position();
    if !input.accept_word("via") {
        return Ok(None);
    }
    input.state().require("DerivingVia", keyword);
    Ok(Some(Strategy::Via(input.parse(kinded_type())?)))
}
