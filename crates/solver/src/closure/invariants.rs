//! What holds of the closure between calls. Debug builds check it after each piece of work that merged
//! anything under a given or an equation.
//!
//! - **I1** The members of a ring share one root, which is in the ring.
//! - **I2** The edges of a class form one tree, so any two of its members have a proof.
//! - **I3** A class knows of a structure exactly if it has one among its members.
//! - **I4** *Congruence.* Nodes with one signature are in one class: no given overlaps another.
//! - **I5** *Injectivity.* Applications in one class have equal functions and equal arguments, and no
//!   class has two constructors. Nothing of the kind holds of families.
//! - **I6** *Fairness.* No axiom of an open family matches a blocked application: one that could reduce
//!   is on the agenda, or has not been demanded.
//!
//! I4 and I5 hold only until a clash: see Note: Contradictions stay apart.

use skolem_types::Contents;
use skolem_types::matching::match_types;

use super::completion::Progress;
use super::{Closure, Node, Shape};

/// Only so many of the newest nodes are checked, and so much of a class, to keep debug builds linear.
const CHECKED: usize = 64;

impl Closure<'_> {
    pub(super) fn check_invariants(&self) {
        let count = self.nodes.items().len();
        for node in (count.saturating_sub(CHECKED)..count).map(Node::at) {
            self.check_class(node);
            if self.clash.is_none() {
                self.check_closure_rules(node);
                self.check_blocked(node);
            }
        }
    }

    fn check_class(&self, node: Node) {
        let root = self[node].root;
        assert!(self[root].root == root && self[self[node].next].root == root, "I1");
        assert!(self.hop(node).is_none_or(|(_, next)| self.are_equal(node, next)), "I2");
        let tops = self.members(node).take(CHECKED).filter(|&member| self[member].edge.is_none());
        assert!(tops.count() <= 1, "I2");
        match self[root].structure {
            Some(structure) => {
                assert!(self[structure].shape.is_structure() && self.are_equal(structure, node), "I3")
            }
            None => assert!(!self[node].shape.is_structure(), "I3"),
        }
    }

    fn check_closure_rules(&self, node: Node) {
        let mut earlier = (node.index().saturating_sub(CHECKED)..node.index()).map(Node::at);
        assert!(earlier.all(|other| self.are_equal(node, other) || !self.are_congruent(node, other)), "I4");
        if let Some(structure) = self[self[node].root].structure.filter(|_| self[node].shape.is_structure()) {
            match (self[node].shape, self[structure].shape) {
                (Shape::Apply([f, a]), Shape::Apply([g, b])) => {
                    assert!(self.are_equal(f, g) && self.are_equal(a, b), "I5")
                }
                _ => assert_eq!(node, structure, "I5"),
            }
        }
    }

    /// Compares with plain matching on the normal forms, where they are small and their kinds are known.
    fn check_blocked(&self, node: Node) {
        let (Shape::Family(family, _), Progress::Blocked(_)) = (self[node].shape, self[node].progress) else {
            return;
        };
        let Some(family) = self.declarations.families.get(family) else { return };
        if family.is_closed || self.nodes.items().len() > CHECKED {
            return;
        }
        let arguments = self.parts(node);
        let targets: Vec<_> = arguments.iter().map(|&argument| self.normal_form(argument)).collect();
        if targets.iter().any(|&target| self.types.has(target, Contents::META | Contents::ERROR)) {
            return;
        }
        let candidates = family.index.matching_types(self.types, &targets);
        for id in candidates.into_iter().filter(|&id| self.declarations.sight.sees_axiom(id)) {
            let axiom = &self.declarations.axioms[id];
            assert!(match_types(self.types, &axiom.variables, &axiom.patterns, &targets).is_none(), "I6");
        }
    }
}
