//! Finds the equations or instances that might fit some arguments, without trying them all.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Arguments, Type, TypeConstructor, TypeData, Types};

/// The constructor at the head of an argument, or none if it could be any.
pub type Head = Option<TypeConstructor>;

/// So many constructors of an entry's patterns tell it from others. A pattern is a graph, so it may have
/// no end of them.
const MOST_CONSTRUCTORS: usize = 64;

/// A discrimination tree: a trie over the constructors of the patterns, read from left to right.
#[derive(Clone, Debug)]
pub struct Index<T> {
    /// The edges for constructors, and for patterns that could be anything. The root is branch 0.
    edges: FxHashMap<(usize, Head), SmallVec<[usize; 1]>>,
    branches: Vec<Branch<T>>,
}

#[derive(Clone, Debug)]
struct Branch<T> {
    /// How many arguments the constructor that leads here has. Their patterns come next.
    arity: usize,
    children: SmallVec<[usize; 2]>,
    entries: SmallVec<[T; 1]>,
}

/// What a search knows of the top of an argument, whose own arguments are again an `A`.
pub enum Top<A> {
    Constructed(TypeConstructor, SmallVec<[A; 4]>),
    /// It fits only a pattern that could be anything.
    Opaque,
    /// It may come to fit every pattern.
    Open,
}

impl<T> Default for Index<T> {
    fn default() -> Index<T> {
        Index { edges: FxHashMap::default(), branches: Vec::new() }
    }
}

impl<T: Copy + Ord> Index<T> {
    pub fn insert_patterns(&mut self, types: &Types, patterns: &[Type], entry: T) {
        let mut pending: Arguments = patterns.iter().rev().copied().collect();
        let (mut branch, mut room) = (0, 0..MOST_CONSTRUCTORS);
        while let Some(pattern) = pending.pop() {
            let (head, arguments) = types.as_constructed(pattern).filter(|_| room.next().is_some()).unzip();
            let arguments = arguments.unwrap_or_default();
            branch = self.child(branch, head, arguments.len());
            pending.extend(arguments.into_iter().rev());
        }
        self.branch(branch).entries.push(entry);
    }

    /// In order, the entries that `arguments` might fit. `top` is asked only where it could matter.
    pub fn search<A: Copy>(&self, arguments: &[A], mut top: impl FnMut(A) -> Top<A>) -> Vec<T> {
        let mut found = Vec::new();
        let arguments: SmallVec<[Option<A>; 8]> = arguments.iter().rev().copied().map(Some).collect();
        // The arguments that are left at a branch, the next one last. `None` fits every pattern.
        let mut pending: SmallVec<[_; 4]> =
            self.branches.first().map(|_| (0, arguments)).into_iter().collect();
        while let Some((at, mut rest)) = pending.pop() {
            let Some(argument) = rest.pop() else {
                found.extend(&self.branches[at].entries);
                continue;
            };
            let along = |head| self.edges.get(&(at, head)).map_or(&[][..], |children| children);
            let (anything, children) = (along(None), &self.branches[at].children);
            let (constructed, own) = match argument.filter(|_| children.len() > anything.len()).map(&mut top)
            {
                Some(Top::Constructed(head, own)) => (along(Some(head)), Some(own)),
                Some(Top::Opaque) => (&[][..], None),
                Some(Top::Open) | None => (&children[..], None),
            };
            for &child in constructed.iter().filter(|child| !anything.contains(child)) {
                let (arity, mut rest) = (self.branches[child].arity, rest.clone());
                match &own {
                    Some(own) if own.len() != arity => continue,
                    Some(own) => rest.extend(own.iter().rev().copied().map(Some)),
                    None => rest.extend(std::iter::repeat_n(None, arity)),
                }
                pending.push((child, rest));
            }
            pending.extend(anything.first().map(|&child| (child, rest)));
        }
        found.sort_unstable();
        found
    }

    /// In order, the entries that these types might match as they stand.
    pub fn matching_types(&self, types: &Types, arguments: &[Type]) -> Vec<T> {
        self.search(arguments, |argument| types.top_for_search(argument).unwrap_or(Top::Opaque))
    }

    /// In order, the entries that these types might match once more is known of them.
    pub fn unifying_types(&self, types: &Types, arguments: &[Type]) -> Vec<T> {
        self.search(arguments, |argument| types.top_for_search(argument).unwrap_or(Top::Open))
    }

    fn child(&mut self, parent: usize, head: Head, arity: usize) -> usize {
        self.branch(parent);
        let children = self.edges.entry((parent, head)).or_default();
        if let Some(&known) = children.iter().find(|&&child| self.branches[child].arity == arity) {
            return known;
        }
        let child = self.branches.len();
        children.push(child);
        self.branches[parent].children.push(child);
        self.branch(child).arity = arity;
        child
    }

    /// A branch, which is added if it is the next one.
    fn branch(&mut self, at: usize) -> &mut Branch<T> {
        if at == self.branches.len() {
            self.branches.push(Branch { arity: 0, children: SmallVec::new(), entries: SmallVec::new() });
        }
        &mut self.branches[at]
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

    fn top_for_search(&self, of: Type) -> Option<Top<Type>> {
        self.as_constructed(of).map(|(head, arguments)| Top::Constructed(head, arguments))
    }
}
