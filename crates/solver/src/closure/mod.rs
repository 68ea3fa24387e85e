//! Local completion, as congruence closure.
//!
//! # Note: Completion is congruence closure
//!
//! Givens have no bound variables, so the rules made from them only ever say that two particular types
//! are equal. The closure keeps each type once, as a *node*, and each set of equal types as a *class*.
//!
//! | Completion                          | Closure                                                  |
//! |-------------------------------------|----------------------------------------------------------|
//! | flatten `T [S Int] ~ s`             | every part is a node, and its class is its name          |
//! | symmetry, transitivity              | merging two classes                                      |
//! | left and right                      | merging the parts of two applications in one class       |
//! | critical pair, given against given  | two nodes with one *signature*: head, classes of parts   |
//! | critical pair, axiom against given  | an axiom that matches a node, modulo the classes         |
//!
//! The first four rows always end, in time `n log n`: see [`merging`]. The last may not end, so
//! it has an agenda of its own: see [`completion`]. Every merge adds an [`Edge`] with its reason, and
//! proofs are read off the edges: see [`explanation`]. [`invariants`] lists what holds between calls.

mod completion;
mod congruence;
mod explanation;
mod extraction;
mod invariants;
mod matching;
mod merging;
mod tables;
mod trail;
mod undo;

use std::collections::VecDeque;
use std::num::NonZeroU32;
use std::ops::Index;

use skolem_source::recurse;
use skolem_types::constraints::{GivenId, WantedId};
use skolem_types::declarations::{AxiomId, Declarations};
use skolem_types::{Type, TypeConstructor, TypeData, Types};
use smallvec::SmallVec;

use completion::{Agenda, Progress};
pub use completion::{CHARACTERS_PER_STEP, NODES_PER_STEP};
pub use congruence::Congruence;
use explanation::Explanations;
pub use matching::Match;
pub use tables::SpareTables;
use tables::Tables;
use trail::Trailed;
pub use undo::Mark;

pub struct Closure<'a> {
    types: &'a Types,
    declarations: &'a Declarations,
    nodes: Trailed<NodeData>,
    tables: Tables,
    spare: &'a SpareTables,
    /// The contents of every [`Slice`].
    slices: Vec<Node>,
    links: Vec<Link>,
    /// Every merge so far, oldest first.
    edges: Vec<Edge>,
    unmerged: VecDeque<Edge>,
    /// The first merge that was refused.
    clash: Option<Edge>,
    /// The position of the first edge that does more than solving metas does.
    first_rewriting: Option<usize>,
    /// The applications that have been stuck, of the families whose results tell of their arguments.
    invertible: Vec<Node>,
    agenda: Agenda,
    /// Metas that were solved after they became nodes, and how many are merged with their solutions.
    solved: Vec<Type>,
    caught_up: usize,
    explanations: Explanations,
}

/// A type in the closure. The root of a class stands for the class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node(NonZeroU32);

pub type Nodes = SmallVec<[Node; 4]>;

#[derive(Clone, Copy)]
pub struct NodeData {
    pub term: Type,
    pub shape: Shape,
    pub root: Node,
    /// The members of a class form a ring.
    next: Node,
    /// The nodes that this one is a part of.
    users: Option<LinkId>,
    /// The applications that might reduce if more were known of this node.
    waiters: Option<LinkId>,
    /// The edge towards the root of its tree in the proof forest.
    edge: Option<u32>,
    progress: Progress,
    /// Of a root: a member that is a constructor or an application.
    structure: Option<Node>,
    /// Of a root: why the predicate holds.
    evidence: Option<Evidence>,
    /// Of a root: its members and their users, which is the cost of absorbing it.
    weight: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Constructor(TypeConstructor),
    Apply([Node; 2]),
    Family(TypeConstructor, Slice),
    /// A skolem, an unsolved meta, or a type with `forall`.
    Atom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slice {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Debug)]
pub enum Evidence {
    Given(GivenId),
    /// This wanted asks for the same, and has been reduced to its premises.
    Wanted(WantedId),
    /// A question that asks for the same is being answered.
    Asked,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub left: Node,
    pub right: Node,
    pub justification: Justification,
}

#[derive(Clone, Copy, Debug)]
pub enum Justification {
    Given(GivenId),
    /// With a node for each of the axiom's variables.
    Axiom(AxiomId, Slice),
    /// One step of a built-in family.
    Computation,
    /// The kinds of these two equal types.
    Kind(Node, Node),
    Congruence,
    /// The functions of these two equal applications.
    Left(Node, Node),
    /// Their arguments.
    Right(Node, Node),
    /// A meta and its solution, which are one type.
    Solution,
    /// A wanted, taken as true to see what follows. It is undone before any proof is read.
    Supposition,
}

type LinkId = NonZeroU32;

/// A cell of a list of nodes. Lists only grow at the front, so undoing needs only their old heads.
#[derive(Clone, Copy)]
struct Link {
    node: Node,
    next: Option<LinkId>,
}

impl<'a> Closure<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations, spare: &'a SpareTables) -> Closure<'a> {
        Closure {
            types,
            declarations,
            nodes: Trailed::default(),
            tables: spare.take(),
            spare,
            slices: Vec::new(),
            links: Vec::new(),
            edges: Vec::new(),
            unmerged: VecDeque::new(),
            clash: None,
            first_rewriting: None,
            invertible: Vec::new(),
            agenda: Agenda::default(),
            solved: Vec::new(),
            caught_up: 0,
            explanations: Explanations::default(),
        }
    }

    /// Makes two types equal, with all that follows from that without an axiom.
    pub fn assume(&mut self, left: Type, right: Type, justification: Justification) {
        let (left, right) = (self.demanded(left), self.demanded(right));
        self.merge(Edge { left, right, justification });
    }

    /// The node of a type, in the class of all that is known to equal it.
    pub fn add(&mut self, term: Type) -> Node {
        self.catch_up();
        let node = self.insert(term);
        self.close();
        node
    }

    /// Takes note that a meta now stands for another type.
    pub fn meta_was_solved(&mut self, meta: Type) {
        if self.find(meta).is_some() {
            self.solved.push(meta);
        }
    }

    fn catch_up(&mut self) {
        while let Some(&meta) = self.solved.get(self.caught_up) {
            self.caught_up += 1;
            let (Some(left), right) = (self.find(meta), self.insert(meta)) else { continue };
            self.demand(right);
            self.merge(Edge { left, right, justification: Justification::Solution });
        }
    }

    fn insert(&mut self, term: Type) -> Node {
        let term = self.types.resolve(term);
        if let Some(known) = self.find(term) {
            return known;
        }
        let shape = recurse(|| match self.types.data(term) {
            TypeData::Constructor(constructor) => Shape::Constructor(constructor),
            TypeData::Apply(function, argument) => {
                Shape::Apply([self.insert(function), self.insert(argument)])
            }
            TypeData::Family(family, arguments) => {
                let arguments: Nodes =
                    self.types.arguments(arguments).iter().map(|&argument| self.insert(argument)).collect();
                Shape::Family(family, self.store(&arguments))
            }
            _ => Shape::Atom,
        });
        self.create(term, shape)
    }

    fn create(&mut self, term: Type, shape: Shape) -> Node {
        let node = Node::at(self.nodes.items().len());
        self.nodes.push(NodeData {
            term,
            shape,
            root: node,
            next: node,
            users: None,
            waiters: None,
            edge: None,
            progress: Progress::Dormant,
            structure: shape.is_structure().then_some(node),
            evidence: None,
            weight: 1,
        });
        self.file_by_type(node);
        for position in 0..self.parts(node).len() {
            let part = self.parts(node)[position];
            self.change(part).users = self.prepend(node, self[part].users);
            self.change(self[part].root).weight += 1;
        }
        self.file(node);
        node
    }

    /// If not, and it is a skolem, then nothing is known of it.
    pub fn has_met(&self, term: Type) -> bool {
        self.find(self.types.resolve(term)).is_some()
    }

    pub fn are_equal(&self, left: Node, right: Node) -> bool {
        self[left].root == self[right].root
    }

    /// A constructor or an application that is equal to the node: itself if it is one.
    pub fn structure(&self, node: Node) -> Option<Node> {
        if self[node].shape.is_structure() { Some(node) } else { self[self[node].root].structure }
    }

    pub fn evidence(&self, predicate: Node) -> Option<Evidence> {
        self[self[predicate].root].evidence
    }

    pub fn set_evidence(&mut self, predicate: Node, evidence: Evidence) {
        self.change(self[predicate].root).evidence = Some(evidence);
    }

    pub fn is_consistent(&self) -> bool {
        self.clash.is_none()
    }

    /// If not, equal nodes are one type once their metas are replaced.
    pub fn has_rewritten(&self) -> bool {
        self.first_rewriting.is_some()
    }

    pub fn invertible(&self) -> &[Node] {
        &self.invertible
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn parts(&self, node: Node) -> &[Node] {
        match &self[node].shape {
            Shape::Apply(parts) => parts,
            Shape::Family(_, arguments) => self.slice(*arguments),
            Shape::Constructor(_) | Shape::Atom => &[],
        }
    }

    /// The whole class, beginning with the node itself.
    pub fn members(&self, node: Node) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(node), move |&member| Some(self[member].next).filter(|&next| next != node))
    }

    fn for_each_member(&mut self, node: Node, mut action: impl FnMut(&mut Self, Node)) {
        let mut member = node;
        loop {
            action(self, member);
            member = self[member].next;
            if member == node {
                return;
            }
        }
    }

    fn for_each_link(&mut self, mut list: Option<LinkId>, action: impl Fn(&mut Self, Node)) {
        while let Some(id) = list {
            let link = self.links[id.get() as usize - 1];
            action(self, link.node);
            list = link.next;
        }
    }

    fn prepend(&mut self, node: Node, next: Option<LinkId>) -> Option<LinkId> {
        self.links.push(Link { node, next });
        LinkId::new(self.links.len() as u32)
    }

    fn store(&mut self, nodes: &[Node]) -> Slice {
        let start = self.slices.len() as u32;
        self.slices.extend_from_slice(nodes);
        Slice { start, end: self.slices.len() as u32 }
    }

    fn slice(&self, slice: Slice) -> &[Node] {
        &self.slices[slice.start as usize..slice.end as usize]
    }

    fn change(&mut self, node: Node) -> &mut NodeData {
        self.nodes.change(node.index())
    }
}

impl Index<Node> for Closure<'_> {
    type Output = NodeData;

    fn index(&self, node: Node) -> &NodeData {
        &self.nodes.items()[node.index()]
    }
}

impl NodeData {
    fn is_duplicate(&self) -> bool {
        matches!(self.progress, Progress::Duplicate(_))
    }
}

impl Node {
    fn at(index: usize) -> Node {
        Node(NonZeroU32::MIN.saturating_add(index as u32))
    }

    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl Shape {
    pub fn is_structure(self) -> bool {
        matches!(self, Shape::Constructor(_) | Shape::Apply(_))
    }
}
