//! Finds the equations or instances that might fit some arguments, without trying them all.

use rustc_hash::FxHashMap;

use crate::{Type, TypeConstructor, TypeData, Types};

/// The constructor at the head of an argument, or none if it could be any.
pub type Head = Option<TypeConstructor>;

/// A trie over the heads of the arguments.
#[derive(Clone, Debug)]
pub struct Index<T> {
    entries: Vec<T>,
    branches: FxHashMap<Head, Index<T>>,
}

impl<T> Default for Index<T> {
    fn default() -> Index<T> {
        Index { entries: Vec::new(), branches: FxHashMap::default() }
    }
}

impl<T: Copy + Ord> Index<T> {
    pub fn insert(&mut self, heads: impl IntoIterator<Item = Head>, entry: T) {
        heads.into_iter().fold(self, |node, head| node.branches.entry(head).or_default()).entries.push(entry);
    }

    /// In order, the entries that arguments with these heads might match as they stand.
    pub fn matching(&self, heads: &[Head]) -> Vec<T> {
        self.search(heads, false)
    }

    /// In order, the entries that arguments with these heads might match once more is known of them.
    pub fn unifying(&self, heads: &[Head]) -> Vec<T> {
        self.search(heads, true)
    }

    fn search(&self, heads: &[Head], unknown_fits_all: bool) -> Vec<T> {
        let mut found = Vec::new();
        self.collect(heads, unknown_fits_all, &mut found);
        found.sort_unstable();
        found
    }

    fn collect(&self, heads: &[Head], unknown_fits_all: bool, found: &mut Vec<T>) {
        let Some((&head, rest)) = heads.split_first() else { return found.extend(&self.entries) };
        let mut descend =
            |branch: &Index<T>| skolem_source::recurse(|| branch.collect(rest, unknown_fits_all, found));
        match head {
            None if unknown_fits_all => self.branches.values().for_each(descend),
            None => self.branches.get(&None).into_iter().for_each(descend),
            Some(_) => [head, None].iter().filter_map(|key| self.branches.get(key)).for_each(&mut descend),
        }
    }
}

impl Types {
    pub fn head(&self, mut of: Type) -> Head {
        loop {
            match self.view(of) {
                TypeData::Apply(function, _) => of = function,
                TypeData::Constructor(constructor) => return Some(constructor),
                _ => return None,
            }
        }
    }
}
