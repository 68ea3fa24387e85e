//! What a walk has met. Most walks meet little, and need no hash table.

use std::hash::Hash;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

const FEW: usize = 16;

pub struct Seen<T> {
    first: SmallVec<[T; FEW]>,
    rest: FxHashSet<T>,
}

impl<T> Default for Seen<T> {
    fn default() -> Seen<T> {
        Seen { first: SmallVec::new(), rest: FxHashSet::default() }
    }
}

impl<T: Eq + Hash> Seen<T> {
    /// Tells whether it is new.
    #[inline]
    pub fn insert(&mut self, item: T) -> bool {
        if self.first.contains(&item) {
            return false;
        }
        if self.first.len() == FEW {
            return self.rest.insert(item);
        }
        self.first.push(item);
        true
    }
}
