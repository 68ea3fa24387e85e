//! How much work a goal may take.
//!
//! # Note: Glance first, insist last
//!
//! A goal that runs long may be a long computation, a loop, or merely waiting for a meta under givens
//! whose completion never ends. So each attempt is at first only a *glance*, and a goal gets the whole
//! budget only when nothing else can be done.
//!
//! Givens that a glance could not complete are far more often a loop than a computation, so a goal
//! under them gets only a share of the budget.
//!
//! Each time that the whole budget runs out, it shrinks. The file then has no verdict in any case, and
//! a loop that a thousand declarations use costs little more than one.

use std::cell::Cell;

/// The steps of a glance, and the least that the budget shrinks to.
const GLANCE: u64 = 128;

/// The budget is divided by this under givens that are not complete.
const UNFINISHED_SHARE: u64 = 32;

#[derive(Debug)]
pub struct Budget {
    steps: Cell<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Glance,
    Insist,
}

/// The steps left to one attempt.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fuel(u64);

impl Budget {
    pub fn new(steps: u64) -> Budget {
        Budget { steps: Cell::new(steps) }
    }

    pub fn fuel(&self, effort: Effort) -> Fuel {
        match effort {
            Effort::Glance => Fuel(self.steps.get().min(GLANCE)),
            Effort::Insist => Fuel(self.steps.get()),
        }
    }

    pub fn fuel_under_unfinished_givens(&self, effort: Effort) -> Fuel {
        Fuel((self.fuel(effort).0 / UNFINISHED_SHARE).max(self.fuel(Effort::Glance).0))
    }

    /// How often one goal may be taken up again with new premises, each time with a new glance.
    pub fn rounds(&self) -> u64 {
        (self.steps.get() / GLANCE).max(16)
    }

    pub fn shrink(&self) {
        let steps = self.steps.get();
        self.steps.set((steps / 8).max(steps.min(GLANCE)));
    }
}

impl Fuel {
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn spend(&mut self, steps: u64) {
        self.0 = self.0.saturating_sub(steps);
    }

    pub fn plus(self, steps: u64) -> Fuel {
        Fuel(self.0.saturating_add(steps))
    }
}
