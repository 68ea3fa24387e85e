//! The bound on a search. It counts steps and not time, so every run is the same.

use std::cell::Cell;

pub(crate) struct Work {
    spent: Cell<u64>,
    limit: Cell<u64>,
}

/// Puts the outer limit back when it is dropped.
pub(crate) struct Allowance<'a> {
    work: &'a Work,
    outer: u64,
}

impl Work {
    pub fn new(limit: u64) -> Work {
        Work { spent: Cell::new(0), limit: Cell::new(limit) }
    }

    pub fn spend(&self, steps: usize) {
        self.spent.set(self.spent.get() + steps as u64);
    }

    pub fn left(&self) -> u64 {
        self.limit.get().saturating_sub(self.spent.get())
    }

    pub fn is_spent(&self) -> bool {
        self.left() == 0
    }

    /// Allows just so many steps from now, whatever was left.
    pub fn allow(&self, steps: u64) -> Allowance<'_> {
        Allowance { work: self, outer: self.limit.replace(self.spent.get().saturating_add(steps)) }
    }

    /// Allows a part of what is left.
    pub fn share(&self, percent: u64) -> Allowance<'_> {
        self.allow(self.left().saturating_mul(percent) / 100)
    }
}

impl Drop for Allowance<'_> {
    fn drop(&mut self) {
        self.work.limit.set(self.outer);
    }
}
