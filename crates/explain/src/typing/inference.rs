//! Failures that arise only because a type was inferred, and not written.
//!
//! A type that inference leaves open is a meta, or a variable if its binding was generalised. The
//! solver blames the two differently, but to the user they are the same.

use skolem_source::Span;
use skolem_types::constraints::{Constraints, Failure, ImplicationId};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Type, Types, Variable, VariableOrigin};

use skolem_search::givens::NEAREST_SCOPES;

#[derive(Clone, Copy, Debug)]
pub(super) enum Inference {
    Undecided(Undecided),
    /// `outer` would have to mention a variable that is bound further in.
    Escape {
        outer: Type,
        variable: Variable,
    },
}

/// Code under the equalities of `scope` needs something of `unknown`, a type from outside it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Undecided {
    pub unknown: Type,
    /// None if it needs a class.
    pub solution: Option<Type>,
    pub scope: ImplicationId,
    /// The binding without a signature whose type `unknown` is part of.
    pub binding: Option<Span>,
}

pub(super) fn classify(
    types: &Types,
    constraints: &Constraints,
    scope: ImplicationId,
    failure: &Failure,
) -> Option<Inference> {
    let undecided = |unknown, solution, scope| {
        Inference::Undecided(Undecided { unknown, solution, scope, binding: None })
    };
    let sides = match *failure {
        Failure::Untouchable { meta, solution, scope } => {
            return Some(undecided(types.meta(meta), Some(solution), scope));
        }
        Failure::Escape { meta, skolem, .. } => {
            return Some(Inference::Escape { outer: types.meta(meta), variable: skolem });
        }
        Failure::Mismatch { found, required } | Failure::Stuck { found, required } => {
            vec![(required, Some(found)), (found, Some(required))]
        }
        Failure::Unsatisfied { predicate } => {
            types.spine(predicate).1.iter().map(|&argument| (argument, None)).collect()
        }
        _ => return None,
    };
    sides.into_iter().find_map(|(side, other)| {
        let generalised = types
            .as_variable(side)
            .filter(|&it| types.variable_info(it).origin == VariableOrigin::Inferred)?;
        let around: Vec<ImplicationId> = constraints.enclosing(scope).take(NEAREST_SCOPES).collect();
        let depth = around.iter().position(|&scope| {
            let implication = &constraints.implications[scope];
            matches!(implication.origin, ScopeOrigin::Inferred { .. })
                && implication.skolems.contains(&generalised)
        })?;
        if let Some(&teacher) = around[..depth].iter().find(|&&scope| teaches(types, constraints, scope)) {
            return Some(undecided(side, other, teacher));
        }
        let is_inner =
            |&variable: &Variable| types.variable_level(variable) > types.variable_level(generalised);
        let variable = types.free_variables(&[other?]).into_iter().find(is_inner)?;
        Some(Inference::Escape { outer: side, variable })
    })
}

/// Whether an implication has an equality among its givens.
pub(super) fn teaches(types: &Types, constraints: &Constraints, scope: ImplicationId) -> bool {
    let mut givens = constraints.implications[scope].givens.iter();
    givens.any(|&given| types.as_equality(constraints.givens[given].predicate).is_some())
}
