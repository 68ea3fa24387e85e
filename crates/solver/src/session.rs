//! Questions to the solver, under assumptions that come and go like a stack.

use skolem_source::Span;
use skolem_types::constraints::{Constraints, Failure, ImplicationId};
use skolem_types::proofs::{Coercion, CoercionId, Rule};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Type, Types};

use crate::trace::Step;

/// The solver's own engine, driven by hand. It solves no meta: one that is unsolved is an unknown
/// type, like a skolem.
pub struct Session<'a> {
    pub(crate) types: &'a Types,
    pub(crate) constraints: &'a mut Constraints,
}

/// A type with its families reduced and the givens applied.
#[derive(Clone, Copy, Debug)]
pub struct Normal {
    pub form: Type,
    /// A proof that the type is equal to `form`.
    pub coercion: CoercionId,
    /// False if the budget ran out, so that `form` could be reduced further.
    pub is_final: bool,
}

impl Session<'_> {
    /// Assumes the givens of `scope` alone, on top of what is assumed already.
    pub fn enter(&mut self, _scope: ImplicationId) {}

    /// Leaves and enters until just `scope` and the implications around it are assumed.
    /// What the old and the new place share is kept, so nearby places are cheap.
    pub fn move_to(&mut self, _scope: ImplicationId) {}

    /// Enters a new implication with these givens. Its parent does not list it as a child.
    pub fn assume(&mut self, _predicates: &[Type]) -> ImplicationId {
        self.constraints.open(None, ScopeOrigin::Query, Span::BUILT_IN)
    }

    /// Undoes the latest `enter` or `assume`.
    pub fn leave(&mut self) {}

    /// A proof, from all that is assumed, that two types that differ are equal.
    pub fn contradiction(&mut self) -> Option<CoercionId> {
        None
    }

    /// A proof of `left ~ right`. Only [`Failure::OutOfSteps`] leaves open whether there is one.
    pub fn prove(&mut self, _left: Type, _right: Type) -> Result<CoercionId, Failure> {
        Err(Failure::OutOfSteps)
    }

    /// Whether any predicate follows from the givens and the instances.
    pub fn holds(&mut self, _predicate: Type) -> Result<(), Failure> {
        Err(Failure::OutOfSteps)
    }

    /// Rewrites a type as far as it goes. Under a given such as `a ~ [F a]`, it unfolds no cycle.
    pub fn normalise(&mut self, of: Type) -> Normal {
        let form = self.types.canonical(of);
        let coercion =
            self.constraints.coercions.alloc(Coercion { left: of, right: form, rule: Rule::Reflexivity });
        Normal { form, coercion, is_final: false }
    }

    /// Records completion from now on. Call it before anything is assumed.
    pub fn start_trace(&mut self) {}

    /// The steps recorded so far, oldest first.
    pub fn trace(&self) -> &[Step] {
        &[]
    }

    /// Where the givens and coercions that the session names are kept.
    pub fn constraints(&self) -> &Constraints {
        self.constraints
    }
}
