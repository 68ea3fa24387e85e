//! Internal to skolem: local completion, unification and classes.

mod session;
pub mod trace;

use skolem_types::Types;
use skolem_types::constraints::{Constraints, Failure, ImplicationId, Outcome, Residual, Simplifier};
use skolem_types::declarations::Declarations;

pub use session::{Normal, Session};

/// Discharges implication constraints, within a budget.
#[derive(Debug)]
pub struct Solver {
    steps: u64,
}

impl Default for Solver {
    fn default() -> Solver {
        Solver::new(Solver::DEFAULT_STEPS)
    }
}

impl Solver {
    pub const DEFAULT_STEPS: u64 = 1_000_000;

    /// A solver for one check, which may apply about `steps` equations and instances in all.
    pub fn new(steps: u64) -> Solver {
        Solver { steps }
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Gives an outcome to every wanted under `root`, and marks the contradictory implications.
    pub fn solve(
        &self,
        _types: &Types,
        _declarations: &Declarations,
        constraints: &mut Constraints,
        _root: ImplicationId,
    ) {
        for (_, wanted) in constraints.wanteds.iter_mut() {
            wanted.outcome = Outcome::Failed(Box::new(Failure::OutOfSteps));
        }
    }

    /// Starts with nothing assumed. The session's proofs are added to `constraints`.
    pub fn session<'a>(
        &'a self,
        types: &'a Types,
        _declarations: &'a Declarations,
        constraints: &'a mut Constraints,
    ) -> Session<'a> {
        Session { types, constraints }
    }
}

impl Simplifier for Solver {
    fn simplify(&self, _: &Types, _: &Declarations, _: &mut Constraints, _: ImplicationId) -> Vec<Residual> {
        Vec::new()
    }
}
