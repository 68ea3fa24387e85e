//! The closure's two look-up tables.
//!
//! Neither is ever undone or cleared. An entry is only a hint, which the closure checks against the
//! node that it names, so one that is left over from an earlier state does no harm.

use std::cell::RefCell;

use skolem_types::{NearbyMap, Type};

use super::{Closure, Node, Shape};

/// How many types share a page of `by_type`. A module meets few of the types of those before it.
const PAGE: usize = 1024;

/// Tables that no closure is using. A new one for each small `simplify` would cost more than the work.
#[derive(Debug, Default)]
pub struct SpareTables(RefCell<Vec<Tables>>);

#[derive(Debug, Default)]
pub struct Tables {
    by_type: Vec<Option<Box<[Option<Node>; PAGE]>>>,
    by_signature: NearbyMap<Signature, Node>,
    /// Numbers for pairs of numbers, to fit any list of classes into a signature.
    pairs: NearbyMap<(u32, u32), u32>,
}

/// A node's family, if it has one, and the classes of its parts: all but the last, and the last.
type Signature = (u32, u32, u32);

impl SpareTables {
    pub fn take(&self) -> Tables {
        self.0.borrow_mut().pop().unwrap_or_default()
    }
}

impl Drop for Closure<'_> {
    fn drop(&mut self) {
        self.spare.0.borrow_mut().push(std::mem::take(&mut self.tables));
    }
}

impl Closure<'_> {
    #[inline]
    pub(super) fn find(&self, term: Type) -> Option<Node> {
        let node = self.tables.by_type.get(term.index() / PAGE)?.as_ref()?[term.index() % PAGE]?;
        (self.nodes.items().get(node.index())?.term == term).then_some(node)
    }

    pub(super) fn file_by_type(&mut self, node: Node) {
        let (index, pages) = (self[node].term.index(), &mut self.tables.by_type);
        if index / PAGE >= pages.len() {
            pages.resize(index / PAGE + 1, None);
        }
        pages[index / PAGE].get_or_insert_with(|| Box::new([None; PAGE]))[index % PAGE] = Some(node);
    }

    /// The node that stands for all with this one's signature, which is itself if it is the first.
    pub(super) fn file_by_signature(&mut self, node: Node) -> Node {
        let signature = self.signature(node);
        let filed = *self.tables.by_signature.entry(signature).or_insert(node);
        if filed == node || self.stands_for(filed, node) {
            return filed;
        }
        self.tables.by_signature.insert(signature, node);
        node
    }

    fn stands_for(&self, filed: Node, node: Node) -> bool {
        self.nodes.items().get(filed.index()).is_some_and(|data| !data.is_duplicate())
            && self.are_congruent(filed, node)
    }

    pub(super) fn are_congruent(&self, left: Node, right: Node) -> bool {
        let have_one_head = match (self[left].shape, self[right].shape) {
            (Shape::Apply(_), Shape::Apply(_)) => true,
            (Shape::Family(first, _), Shape::Family(second, _)) => first == second,
            _ => false,
        };
        have_one_head && self.parts(left).iter().zip(self.parts(right)).all(|(&a, &b)| self.are_equal(a, b))
    }

    fn signature(&mut self, node: Node) -> Signature {
        let family = match self[node].shape {
            Shape::Family(family, _) => family.into_raw().into_u32(),
            _ => u32::MAX,
        };
        let (mut earlier, mut last) = (0, 0);
        for position in 0..self.parts(node).len() {
            let fresh = self.tables.pairs.len() as u32;
            earlier =
                if position < 2 { last } else { *self.tables.pairs.entry((earlier, last)).or_insert(fresh) };
            last = self[self.parts(node)[position]].root.index() as u32;
        }
        (family, earlier, last)
    }
}
