//! Families and their equations.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule};
use super::heads::head;
use super::layout::block;
use super::names::type_variable;
use super::types::{annotation, binder, forall, kinded_type, operator_type};
use crate::ast::{Declaration, Dependency, Equation, Family, FamilySort};
use crate::lexer::Kind;

/// What follows `type family` at the top level.
pub fn type_family(input: &mut Input) -> Outcome<Declaration> {
    let mut family = family(input, FamilySort::Open)?;
    if let Some(equations) = input.parse(block(equation()).after(Kind::Where).or_not())? {
        family.sort = FamilySort::Closed(equations);
    }
    Ok(Declaration::Family(family))
}

/// What follows `type` in a class: a family, or its default.
pub fn associated_type(input: &mut Input) -> Outcome<Declaration> {
    let is_family = input.accept_word("family") || input.state().rest_of_item().any(|kind| kind == Kind::Bar);
    let default = match input.next_kind() {
        _ if is_family => None,
        Kind::Instance => Some(input.parse(equation().after(Kind::Instance))?),
        _ => input.parse(equation().attempt())?,
    };
    match default {
        Some(default) => Ok(Declaration::TypeInstance(default)),
        None => family(input, FamilySort::Open).map(Declaration::Family),
    }
}

/// `F a :: k` or `F a = (r :: k) | r -> a`
pub fn family(input: &mut Input, sort: FamilySort) -> Outcome<Family> {
    let (head, result_kind) = input.parse(rule(head).then(annotation().or_not()))?;
    let mut family = Family { head, result_kind, result: None, injectivity: None, sort };
    if result_kind.is_none() && matches!(family.sort, FamilySort::Open) && input.accept(Kind::Equals) {
        let result = input.parse(binder())?;
        input.state().require_at("TypeFamilyDependencies", result.name.span);
        (family.result, family.result_kind) = (Some(result.name), result.kind);
        if input.accept(Kind::Bar) {
            let start = input.position();
            let determined = type_variable().repeated().at_least(1).collect();
            let (from, to) = input.parse(type_variable().then(determined.after(Kind::Arrow)))?;
            family.injectivity = Some((input.state().span_from(start), Dependency { from: vec![from], to }));
        }
    }
    Ok(family)
}

pub fn equation<'a>() -> Rule<'a, Equation> {
    rule(|input| {
        let start = input.position();
        let (binders, left, right) =
            input.parse(group((forall().or_not(), operator_type(), kinded_type().after(Kind::Equals))))?;
        Ok(Equation { span: input.state().span_from(start), binders, left, right })
    })
}
