//! Internal to skolem: naive rewriting and Constraint Handling Rules.
//!
//! Two other ways to decide an entailment, to set beside local completion. Neither knows the solver.
//! Both record every step, and give up after a number of them.

pub mod chr;
pub mod naive;

use skolem_types::declarations::{AxiomId, Declarations};
use skolem_types::matching::{are_apart, match_types};
use skolem_types::{Type, TypeData, Types};

/// `left ~ right`
pub type Equation = (Type, Type);

/// Whether `wanted` follows from `givens` and the axioms. Its types are canonical, without `forall`.
#[derive(Clone, Copy)]
pub struct Entailment<'a> {
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub givens: &'a [Equation],
    pub wanted: Equation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    NotProved,
    OutOfSteps,
}

impl Entailment<'_> {
    /// The equation that applies to a family's application as it stands, and what it gives.
    fn reduce(&self, call: Type) -> Option<(AxiomId, Type)> {
        let Entailment { types, declarations, .. } = *self;
        let TypeData::Family(family, arguments) = types.data(call) else { return None };
        let arguments = types.arguments(arguments);
        declarations.families.get(family)?.index.matching_types(types, &arguments).into_iter().find_map(
            |id| {
                let axiom = &declarations.axioms[id];
                let values = match_types(types, &axiom.variables, &axiom.patterns, &arguments)?;
                let is_apart =
                    |&earlier: &AxiomId| are_apart(types, &declarations.axioms[earlier].patterns, &arguments);
                let result = || types.substitute(types.canonical(axiom.result), &values);
                axiom.incompatible.iter().all(is_apart).then(|| (id, result()))
            },
        )
    }
}
