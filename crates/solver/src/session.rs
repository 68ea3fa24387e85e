//! Questions to the solver, under assumptions that come and go like a stack.

use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::{Constraints, Failure, ImplicationId};
use skolem_types::proofs::CoercionId;
use skolem_types::reasons::ScopeOrigin;

use crate::budget::Effort;
use crate::engine::{Engine, Obstacle, Setback};
use crate::proof::Proof;
use crate::trace::{Step, replay};

/// The solver's own engine, driven by hand. It solves no meta: one that is unsolved is an unknown
/// type, like a skolem.
pub struct Session<'a> {
    engine: Engine<'a>,
    trace: Option<Vec<Step>>,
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

impl<'a> Session<'a> {
    pub(crate) fn new(engine: Engine<'a>) -> Session<'a> {
        Session { engine, trace: None }
    }

    /// Assumes the givens of `scope` alone, on top of what is assumed already.
    pub fn enter(&mut self, scope: ImplicationId) {
        self.engine.enter(scope);
        self.record();
    }

    /// Leaves and enters until just `scope` and the implications around it are assumed.
    /// What the old and the new place share is kept, so nearby places are cheap.
    pub fn move_to(&mut self, scope: ImplicationId) {
        self.engine.move_to(Some(scope));
        self.record();
    }

    /// Enters a new implication with these givens. Its parent does not list it as a child.
    pub fn assume(&mut self, predicates: &[Type]) -> ImplicationId {
        let parent = self.engine.place().map(|place| place.scope);
        let constraints = &mut *self.engine.constraints;
        let scope = constraints.open(parent, ScopeOrigin::Query, Span::BUILT_IN);
        if let Some(parent) = parent {
            constraints.implications[parent].children.pop();
        }
        for &predicate in predicates {
            constraints.assume(scope, predicate);
        }
        self.enter(scope);
        scope
    }

    /// Undoes the latest `enter` or `assume`.
    pub fn leave(&mut self) {
        self.engine.leave();
    }

    /// A proof, from all that is assumed, that two types that differ are equal.
    pub fn contradiction(&mut self) -> Option<CoercionId> {
        self.engine.contradiction()
    }

    /// A proof of `left ~ right`. Only [`Failure::OutOfSteps`] leaves open whether there is one.
    pub fn prove(&mut self, left: Type, right: Type) -> Result<CoercionId, Failure> {
        let mark = self.engine.begin(Effort::Insist);
        let proof = self.engine.prove(left, right);
        self.record();
        self.engine.end(mark);
        proof.map_err(|setback| self.failure(setback))
    }

    /// Whether any predicate follows from the givens and the instances.
    pub fn holds(&mut self, predicate: Type) -> Result<(), Failure> {
        self.engine
            .probe(Effort::Insist, |engine| engine.holds(predicate))
            .map_err(|setback| self.failure(setback))
    }

    /// Rewrites a type as far as it goes. If that is without end, it gives the first few hundred steps.
    pub fn normalise(&mut self, of: Type) -> Normal {
        let are_givens_complete = self.engine.closure.is_complete();
        let glimpse = self.rewrite(of, Effort::Glance, None);
        if glimpse.is_final || !are_givens_complete {
            return glimpse;
        }
        self.rewrite(of, Effort::Insist, Some(glimpse))
    }

    /// Gives `otherwise`, if there is one, in place of a form that is not final.
    fn rewrite(&mut self, of: Type, effort: Effort, otherwise: Option<Normal>) -> Normal {
        let mark = self.engine.begin(effort);
        let node = self.engine.closure.demanded(of);
        let is_final = self.engine.complete();
        let normal =
            otherwise.filter(|_| !is_final).inspect(|_| self.engine.budget.shrink()).unwrap_or_else(|| {
                let form = self.engine.types.canonical(self.engine.closure.normal_form(node));
                let (form, proof) = self
                    .engine
                    .explain_rewriting(node, form)
                    .map_or((of, Proof::Same), |proof| (form, proof));
                Normal {
                    form,
                    coercion: proof.coercion(&mut self.engine.constraints.coercions, (of, form)),
                    is_final,
                }
            });
        self.record();
        self.engine.end(mark);
        normal
    }

    fn failure(&self, setback: Setback) -> Failure {
        let worst = Obstacle::worst(self.engine.types, setback.obstacles);
        let failure = worst.map_or(Failure::OutOfSteps, |obstacle| obstacle.failure);
        if let Failure::OutOfSteps = failure {
            self.engine.budget.shrink();
        }
        failure
    }

    /// Records completion from now on.
    pub fn start_trace(&mut self) {
        self.trace = Some(Vec::new());
    }

    /// How what is assumed was completed, up to the end of the latest question. An endless completion
    /// is cut short.
    pub fn trace(&self) -> &[Step] {
        self.trace.as_deref().unwrap_or_default()
    }

    fn record(&mut self) {
        if let Some(trace) = &mut self.trace {
            *trace = replay(&mut self.engine);
        }
    }

    /// Where the givens and coercions that the session names are kept.
    pub fn constraints(&self) -> &Constraints {
        self.engine.constraints
    }
}
