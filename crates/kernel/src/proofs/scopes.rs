//! Whether one implication encloses another, in constant time.

use std::ops::Range;

use la_arena::ArenaMap;
use skolem_types::constraints::{Constraints, ImplicationId};

/// Numbers the implications in preorder, so that those within each have a range of numbers.
pub(crate) struct Scopes {
    within: ArenaMap<ImplicationId, Range<usize>>,
}

impl Scopes {
    pub(crate) fn new(constraints: &Constraints) -> Scopes {
        let mut children: ArenaMap<ImplicationId, Vec<ImplicationId>> = ArenaMap::default();
        let mut pending = Vec::new();
        for (id, implication) in constraints.implications.iter() {
            implication.parent.map_or(&mut pending, |parent| children.entry(parent).or_default()).push(id);
        }
        let mut within: ArenaMap<ImplicationId, Range<usize>> = ArenaMap::default();
        let mut next = 0;
        while let Some(id) = pending.pop() {
            if let Some(entered) = within.get_mut(id) {
                entered.end = next;
                continue;
            }
            within.insert(id, next..next);
            next += 1;
            pending.push(id);
            pending.extend(children.remove(id).into_iter().flatten());
        }
        Scopes { within }
    }

    /// An implication encloses itself.
    pub(crate) fn encloses(&self, outer: ImplicationId, inner: ImplicationId) -> bool {
        let ranges = self.within.get(outer).zip(self.within.get(inner));
        ranges.is_some_and(|(outer, inner)| outer.contains(&inner.start))
    }
}
