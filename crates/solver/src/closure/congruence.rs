//! The closure by itself, for a search that supposes many equalities and needs no proof of any.

use skolem_types::declarations::Declarations;
use skolem_types::{Type, Types};

use super::completion::Progress;
use super::{Closure, Justification, Mark, Node};
use crate::Solver;
use crate::budget::Fuel;

/// Classes of equal types, under suppositions that come and go like a stack. Types must be canonical.
pub struct Congruence<'a> {
    closure: Closure<'a>,
    marks: Vec<Mark>,
}

impl<'a> Congruence<'a> {
    pub fn new(solver: &'a Solver, types: &'a Types, declarations: &'a Declarations) -> Congruence<'a> {
        Congruence { closure: Closure::new(types, declarations, &solver.tables), marks: Vec::new() }
    }

    pub fn enter(&mut self) {
        self.marks.push(self.closure.mark());
    }

    /// Forgets all that was added and supposed since the latest [`Congruence::enter`].
    pub fn leave(&mut self) {
        if let Some(mark) = self.marks.pop() {
            self.closure.undo(mark);
        }
    }

    pub fn add(&mut self, term: Type) -> Node {
        self.closure.demanded(term)
    }

    pub fn suppose(&mut self, left: Type, right: Type) {
        self.closure.assume(left, right, Justification::Supposition);
    }

    /// Reduces the families. False if `steps` were not enough.
    pub fn complete(&mut self, steps: u64) -> bool {
        self.closure.complete(&mut Fuel::default().plus(steps))
    }

    pub fn is_consistent(&self) -> bool {
        self.closure.is_consistent()
    }

    /// Every node, oldest first.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = Node> + use<> {
        (0..self.closure.nodes.items().len()).map(Node::at)
    }

    pub fn find(&self, term: Type) -> Option<Node> {
        self.closure.find(term)
    }

    pub fn term(&self, node: Node) -> Type {
        self.closure[node].term
    }

    /// The function and argument of an application, or the arguments of a family.
    pub fn parts(&self, node: Node) -> &[Node] {
        self.closure.parts(node)
    }

    pub fn class(&self, node: Node) -> Node {
        self.closure[node].root
    }

    /// The class of `node`, with one of any members that are congruent.
    pub fn members(&self, node: Node) -> impl Iterator<Item = Node> {
        self.closure.members(node).filter(|&member| !self.is_duplicate(member))
    }

    pub fn is_duplicate(&self, node: Node) -> bool {
        self.closure[node].is_duplicate()
    }

    /// A member of its class that is a constructor or an application.
    pub fn structure(&self, node: Node) -> Option<Node> {
        self.closure.structure(node)
    }

    /// Whether it is a family's application to which no equation applies.
    pub fn is_stuck(&self, node: Node) -> bool {
        matches!(self.closure[node].progress, Progress::Blocked(_))
    }

    pub fn normal_form(&self, node: Node) -> Type {
        self.closure.normal_form(node)
    }
}
