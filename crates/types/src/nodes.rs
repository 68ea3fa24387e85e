//! The table in which each type stands once.
//!
//! Most types are built from a part that is new, and few from any one part. So a node is looked for
//! among those built on its newest child, which are near in memory, and only then in a hash table.

use crate::{Contents, NearbyMap, Type, TypeData};

/// How many nodes are chained to one child. Any more go into the hash table.
const CHAINED: usize = 4;

/// Ends a chain. It has no children, so it is in none.
const END: Type = Type::ERROR;

#[derive(Clone, Default)]
pub(crate) struct Nodes {
    nodes: Vec<Node>,
    overflow: NearbyMap<TypeData, Type>,
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub data: TypeData,
    pub contents: Contents,
    pub size: u32,
    /// The chain of the nodes whose newest child is this one.
    first_parent: Type,
    /// The rest of the chain that this node is in.
    sibling: Type,
}

impl Nodes {
    pub fn reserve(&mut self, count: usize) {
        self.nodes.reserve(count);
    }

    /// The node for `data`, which has children. Inlined, it is specialised to its caller's sort of node.
    #[inline(always)]
    pub fn intern(&mut self, data: TypeData) -> Type {
        let newest =
            parts(data).map_or(END, |(first, second)| second.map_or(first, |second| first.max(second)));
        let first_parent = self[newest].first_parent;
        let (mut candidate, mut length) = (first_parent, 0);
        while candidate != END {
            if self[candidate].data == data {
                return candidate;
            }
            (candidate, length) = (self[candidate].sibling, length + 1);
        }
        if length == CHAINED {
            return self.intern_in_overflow(data);
        }
        let added = self.add(data);
        self.nodes[added.index()].sibling = first_parent;
        self.nodes[newest.index()].first_parent = added;
        added
    }

    #[inline(never)]
    fn intern_in_overflow(&mut self, data: TypeData) -> Type {
        let next = Type(self.nodes.len() as u32);
        let found = *self.overflow.entry(data).or_insert(next);
        if found == next { self.add(data) } else { found }
    }

    /// Adds a node that is known to be new.
    #[inline(always)]
    pub fn add(&mut self, data: TypeData) -> Type {
        let contents = match data {
            TypeData::Constructor(_) | TypeData::Apply(..) => Contents::default(),
            TypeData::Family(..) => Contents::FAMILY,
            TypeData::Variable(_) => Contents::VARIABLE,
            TypeData::Meta(_) => Contents::META,
            TypeData::Forall(..) => Contents::POLYMORPHISM | Contents::VARIABLE,
            TypeData::Qualified(..) => Contents::POLYMORPHISM,
            TypeData::Alias { .. } => Contents::ALIAS,
            TypeData::Error => Contents::ERROR,
        };
        let mut node = Node { data, contents, size: 1, first_parent: END, sibling: END };
        if let Some((first, second)) = parts(data) {
            for part in std::iter::once(first).chain(second) {
                node.contents = node.contents | self[part].contents;
                node.size = node.size.saturating_add(self[part].size);
            }
        }
        self.nodes.push(node);
        Type(self.nodes.len() as u32 - 1)
    }

    pub fn count(&self) -> usize {
        self.nodes.len()
    }
}

/// The one or two nodes that a node refers to.
#[inline]
fn parts(data: TypeData) -> Option<(Type, Option<Type>)> {
    match data {
        TypeData::Apply(first, second)
        | TypeData::Qualified(first, second)
        | TypeData::Alias { written: first, expansion: second } => Some((first, Some(second))),
        TypeData::Family(_, arguments) => Some((arguments.0, None)),
        TypeData::Forall(_, body) => Some((body, None)),
        TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Error => None,
    }
}

impl std::ops::Index<Type> for Nodes {
    type Output = Node;

    #[inline]
    fn index(&self, of: Type) -> &Node {
        &self.nodes[of.index()]
    }
}

#[cfg(test)]
mod tests {
    use crate::{Sort, Type, Types};

    #[test]
    fn a_type_stands_once_however_many_share_its_newest_part() {
        let types = Types::default();
        let heads: Vec<Type> = (2..20).map(|width| types.built_in(Sort::Tuple(width))).collect();
        let part = types.list(Type::TYPE);
        let build = || heads.iter().map(|&head| types.apply(head, part)).collect::<Vec<Type>>();
        let first = build();
        assert!(first.is_sorted_by(|earlier, later| earlier < later));
        assert_eq!(build(), first);
    }
}
