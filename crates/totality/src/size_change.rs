//! The size-change principle of Lee, Jones and Ben-Amram (POPL 2001).
//!
//! Recursion ends if every endless sequence of calls would make some argument shrink without end. That is
//! so if each way from a function back to itself that is the same when taken twice shrinks an argument in
//! its own place. The arguments may change places on the way:
//!
//! ```haskell
//! commutes (SS n) m = case commutes m n of ...    -- after two calls, both are smaller
//! ```

use rustc_hash::FxHashSet;

/// How an argument of a call compares with a parameter of the caller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Change {
    Smaller,
    NoLarger,
}

/// One call, with each `(parameter, argument, change)` that is known, in order.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    pub caller: usize,
    pub callee: usize,
    pub changes: Vec<(usize, usize, Change)>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Termination {
    Ends,
    /// The calls at these positions can be repeated, in this order, with nothing shrinking.
    MayLoop(Vec<usize>),
    OutOfWork,
}

/// The most compositions of calls that one group of functions may take.
const WORK: usize = 200_000;

/// Whether every sequence of these calls is finite. A loop that is found is as short as any.
pub fn terminates(calls: &[Call]) -> Termination {
    let mut seen: FxHashSet<Call> = FxHashSet::default();
    // Each path, with its last call and the path before that.
    let mut paths: Vec<(Call, usize, Option<usize>)> = Vec::new();
    for (index, call) in calls.iter().enumerate().filter(|(_, call)| seen.insert((*call).clone())) {
        paths.push((call.clone(), index, None));
    }
    let (distinct, mut next, mut work) = (paths.len(), 0, 0);
    while let Some((path, ..)) = paths.get(next).cloned() {
        if path.may_repeat() {
            let steps = std::iter::successors(Some(next), |&step| paths[step].2);
            let mut cycle: Vec<usize> = steps.map(|step| paths[step].1).collect();
            cycle.reverse();
            return Termination::MayLoop(cycle);
        }
        for step in 0..distinct {
            let (call, index, _) = &paths[step];
            if call.caller == path.callee {
                let longer = (path.then(call), *index, Some(next));
                paths.extend(seen.insert(longer.0.clone()).then_some(longer));
                work += 1;
            }
        }
        if work > WORK {
            return Termination::OutOfWork;
        }
        next += 1;
    }
    Termination::Ends
}

impl Call {
    fn then(&self, next: &Call) -> Call {
        let mut changes = Vec::new();
        for &(from, middle, first) in &self.changes {
            let onward = next.changes.iter().filter(|change| change.0 == middle);
            changes.extend(onward.map(|&(_, to, second)| (from, to, first.min(second))));
        }
        changes.sort_unstable();
        changes.dedup_by_key(|&mut (from, to, _)| (from, to));
        Call { caller: self.caller, callee: next.callee, changes }
    }

    fn may_repeat(&self) -> bool {
        let shrinks = |&(from, to, change): &(usize, usize, Change)| from == to && change == Change::Smaller;
        self.caller == self.callee && !self.changes.iter().any(shrinks) && self.then(self) == *self
    }
}
