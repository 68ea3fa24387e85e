//! Internal to skolem: local completion, unification and classes.
//!
//! The solver discharges a tree of implications. It knows neither surface syntax nor wording. It has
//! three layers, each of which knows only those before it:
//!
//! 1. `closure` decides what the givens and axioms make equal, and proves it. It solves no meta.
//! 2. `engine` keeps the closure in step with a stack of implications, and makes one attempt at one
//!    goal: it unifies, or it finds a given or an instance. What it cannot do is an *obstacle*.
//! 3. `worklist` decides which wanted to attempt next, and at the end which to blame.
//!
//! `evaluation` is the engine's short cut for long computations.
//!
//! A [`Session`] drives the engine by hand, in the worklist's place.
//!
//! | Word        | Meaning                                                                  |
//! |-------------|--------------------------------------------------------------------------|
//! | given       | a predicate that a signature or a pattern lets us assume                 |
//! | wanted      | a predicate that must be shown                                           |
//! | skolem      | a type variable that stands for one unknown type, and is never solved    |
//! | meta        | a unification variable                                                   |
//! | touchable   | of a meta: no given equality lies between its own implication and here   |
//! | step        | about one use of an axiom; the unit of the budget                        |

mod budget;
mod closure;
mod engine;
mod evaluation;
mod proof;
mod session;
pub mod trace;
mod worklist;

use skolem_types::constraints::{Constraints, ImplicationId, Residual, Simplifier};
use skolem_types::declarations::Declarations;
use skolem_types::{Type, Types};

use budget::{Budget, Fuel};
use closure::SpareTables;
pub use closure::{Congruence, Node};
use engine::Engine;
use evaluation::Evaluator;
pub use session::{Normal, Session};
use worklist::Worklist;

/// Discharges implication constraints, within a budget. Use a new one for each check.
#[derive(Debug)]
pub struct Solver {
    steps: u64,
    budget: Budget,
    tables: SpareTables,
}

impl Default for Solver {
    fn default() -> Solver {
        Solver::new(Solver::DEFAULT_STEPS)
    }
}

impl Solver {
    pub const DEFAULT_STEPS: u64 = 500_000;

    /// A solver that gives a goal up to `steps` steps, and later goals fewer once that was not enough.
    pub fn new(steps: u64) -> Solver {
        Solver { steps, budget: Budget::new(steps), tables: SpareTables::default() }
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Gives an outcome to every wanted under `root`, and marks the contradictory implications.
    pub fn solve(
        &self,
        types: &Types,
        declarations: &Declarations,
        constraints: &mut Constraints,
        root: ImplicationId,
    ) {
        Worklist::solve(Engine::new(types, declarations, constraints, self, Some(root)), root);
    }

    /// Starts with nothing assumed. The session's proofs are added to `constraints`.
    pub fn session<'a>(
        &'a self,
        types: &'a Types,
        declarations: &'a Declarations,
        constraints: &'a mut Constraints,
    ) -> Session<'a> {
        Session::new(Engine::new(types, declarations, constraints, self, None))
    }
}

/// The normal form of a type by the short cut alone, if that finds one within `steps`.
pub fn evaluate(types: &Types, declarations: &Declarations, of: Type, steps: u64) -> Option<Type> {
    Evaluator::new(types, declarations, Fuel::default().plus(steps)).normal_form(of)
}

impl Simplifier for Solver {
    fn simplify(
        &self,
        types: &Types,
        declarations: &Declarations,
        constraints: &mut Constraints,
        scope: ImplicationId,
    ) -> Vec<Residual> {
        Worklist::simplify(Engine::new(types, declarations, constraints, self, Some(scope)), scope)
    }

    fn normalise(&self, types: &Types, declarations: &Declarations, of: Type) -> Type {
        let normal = self.session(types, declarations, &mut Constraints::default()).normalise(of);
        if normal.is_final { normal.form } else { of }
    }
}
