//! One attempt at one goal, under the givens of the implications that have been entered.

mod algebra;
mod arithmetic;
mod classes;
mod equalities;
mod givens;
mod improvement;
mod injectivity;
mod instances;
mod metas;
mod quantified;
mod representation;
mod typeable;

use skolem_types::constraints::{Constraints, Failure, GivenId, Goal, ImplicationId};
use skolem_types::declarations::Declarations;
use skolem_types::{Contents, Level, NearbyMap, Type, Types};

use crate::Solver;
use crate::budget::{Budget, Effort, Fuel};
use crate::closure::{Closure, Mark};
use crate::proof::Proof;
pub use classes::{Reduction, Resolution};
pub use equalities::is_rigid;
use givens::Frame;
pub use givens::Place;

pub struct Engine<'a> {
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub constraints: &'a mut Constraints,
    pub budget: &'a Budget,
    pub closure: Closure<'a>,
    /// The implication whose metas, with those within it, may be solved. A session has none.
    base: Option<ImplicationId>,
    frames: Vec<Frame>,
    /// The class givens of all frames, with their superclasses.
    class_givens: Vec<GivenId>,
    /// The same for givens with `forall` or `=>`.
    quantified_givens: Vec<GivenId>,
    attempt: Attempt,
    /// The metas that have been solved since the worklist last looked.
    pub solved: Vec<Type>,
    /// See Note: The occurs check is linear.
    inspected: NearbyMap<Type, Level>,
}

/// The state of one attempt.
#[derive(Default)]
struct Attempt {
    fuel: Fuel,
    /// For reducing the types of obstacles, which must not starve the goal.
    spare_fuel: Fuel,
    is_insistent: bool,
    may_adopt_shape: bool,
    may_evaluate: bool,
    /// Whether the attempt needs to be repeated with [`Effort::Insist`].
    gave_way: bool,
    obstacles: Vec<Obstacle>,
    /// How many pairs of types were taken apart, and what came of those worth remembering.
    comparisons: usize,
    compared: NearbyMap<(Type, Type), Option<Proof>>,
}

/// A part of a goal that could not be shown, and what to say if it never is.
#[derive(Clone, Debug)]
pub struct Obstacle {
    pub goal: Goal,
    pub failure: Failure,
}

/// Why an attempt did not succeed.
#[derive(Debug)]
pub struct Setback {
    pub obstacles: Vec<Obstacle>,
    /// Whether more effort might help, with no more known.
    pub gave_way: bool,
}

impl<'a> Engine<'a> {
    pub fn new(
        types: &'a Types,
        declarations: &'a Declarations,
        constraints: &'a mut Constraints,
        solver: &'a Solver,
        base: Option<ImplicationId>,
    ) -> Engine<'a> {
        Engine {
            types,
            declarations,
            constraints,
            budget: &solver.budget,
            closure: Closure::new(types, declarations, &solver.tables),
            base,
            frames: Vec::new(),
            class_givens: Vec::new(),
            quantified_givens: Vec::new(),
            attempt: Attempt::default(),
            solved: Vec::new(),
            inspected: NearbyMap::default(),
        }
    }

    /// Readies the engine for a goal, or for several that share their fuel, and gives the point that
    /// [`Engine::end`] may go back to.
    pub fn begin(&mut self, effort: Effort) -> Mark {
        self.refuel(effort);
        self.closure.mark()
    }

    /// Keeps what was reduced, for the next goals, unless it is unfinished: one goal's loop must not
    /// become the next one's.
    pub fn end(&mut self, mark: Mark) {
        if self.closure.is_complete() { self.closure.keep(mark) } else { self.closure.undo(mark) }
    }

    /// Runs `work` for its answer alone, and forgets what it added to the closure.
    pub fn probe<T>(&mut self, effort: Effort, work: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.closure.mark();
        let outer = std::mem::take(&mut self.attempt);
        self.refuel(effort);
        let answer = work(self);
        self.attempt = outer;
        self.closure.undo(mark);
        answer
    }

    fn refuel(&mut self, effort: Effort) {
        self.attempt.fuel = if self.closure.is_complete() {
            self.budget.fuel(effort)
        } else {
            self.budget.fuel_under_unfinished_givens(effort)
        };
        self.attempt.spare_fuel = self.budget.fuel(Effort::Glance);
        self.attempt.is_insistent = effort == Effort::Insist;
        self.attempt.may_adopt_shape = self.attempt.is_insistent;
        // Whoever drives a session wants the steps.
        self.attempt.may_evaluate = self.attempt.is_insistent && self.base.is_some();
    }

    /// Reduces all that is demanded. False if the attempt's fuel ran out first.
    pub fn complete(&mut self) -> bool {
        self.closure.complete(&mut self.attempt.fuel)
    }

    /// What stood in the way since this was last asked.
    fn setback(&mut self) -> Setback {
        Setback {
            obstacles: std::mem::take(&mut self.attempt.obstacles),
            gave_way: std::mem::take(&mut self.attempt.gave_way),
        }
    }

    fn obstruct<T>(&mut self, goal: Goal, failure: Failure) -> Option<T> {
        self.attempt.gave_way |= matches!(failure, Failure::OutOfSteps);
        self.attempt.obstacles.push(Obstacle { goal, failure });
        None
    }

    /// A type as a message should show it: reduced, or as written if that changes nothing or never ends.
    fn presentable(&mut self, term: Type) -> Type {
        if self.attempt.spare_fuel.is_empty() || self.is_beyond_rewriting(term) {
            return term;
        }
        let node = self.closure.demanded(term);
        if !self.closure.complete(&mut self.attempt.spare_fuel) {
            return term;
        }
        let form = self.closure.normal_form(node);
        if self.types.canonical(form) == self.types.canonical(term) { term } else { form }
    }

    /// Keeps the metas of many failures out of the closure, where they would make one ever larger class.
    fn is_beyond_rewriting(&self, term: Type) -> bool {
        self.place().is_some_and(|place| place.barrier.is_none())
            && !self.types.has(self.types.zonk(term), Contents::VARIABLE | Contents::FAMILY)
    }
}

impl Obstacle {
    pub fn types(&self) -> [Type; 2] {
        match self.goal {
            Goal::Equal { found, required } => [found, required],
            Goal::Holds(predicate) => [predicate, Type::CONSTRAINT],
        }
    }

    pub fn involves_error(&self, types: &Types) -> bool {
        self.types().into_iter().any(|part| mentions(types, part, Contents::ERROR))
    }
}

impl Setback {
    pub fn is_out_of_steps(&self) -> bool {
        self.obstacles.iter().any(|obstacle| matches!(obstacle.failure, Failure::OutOfSteps))
    }

    /// Whether some part is false, however the others turn out.
    pub fn is_refuted(&self) -> bool {
        self.obstacles.iter().any(|obstacle| matches!(obstacle.failure, Failure::Mismatch { .. }))
    }
}

/// Whether any of `contents` occurs in a type, or in the solutions of its metas.
pub fn mentions(types: &Types, within: Type, contents: Contents) -> bool {
    if !types.has(within, contents | Contents::META) {
        return false;
    }
    let mut is_found = false;
    types.visit(within, |part, _| {
        is_found |= types.has(part, contents);
        !is_found && types.has(part, Contents::META)
    });
    is_found
}
