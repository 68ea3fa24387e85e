//! Proofs, read off the edges.
//!
//! # Note: The proof forest
//!
//! Each merge joins two classes by one edge, so the edges of a class form a tree, and between two
//! equal nodes there is one path. That path is the proof: a chain of transitivity. An edge rests only
//! on older edges, so explaining it ends. No coercion is built until a proof is asked for.

use skolem_source::recurse;
use skolem_types::NearbyMap;
use skolem_types::proofs::{CoercionId, Rule};
use smallvec::SmallVec;

use super::{Closure, Edge, Justification, Node, Shape};
use crate::proof::{Coercions, Proof};

#[derive(Default)]
pub struct Explanations {
    known: NearbyMap<(Node, Node), Proof>,
    /// For each node, the latest search that passed it.
    passed: Vec<u32>,
    searches: u32,
}

impl Explanations {
    pub fn forget(&mut self) {
        self.known = NearbyMap::default();
    }
}

/// Edges, each with the node at which it is left.
type Path = SmallVec<[(u32, Node); 4]>;

impl Closure<'_> {
    /// A proof of `from ~ to`, which must be in one class.
    pub fn explain(&mut self, coercions: &mut Coercions, from: Node, to: Node) -> Proof {
        if from == to {
            return Proof::Same;
        }
        if let Some(edge) = self.axiom_between(from, to) {
            return self.justify(coercions, edge, from, to);
        }
        if let Some(&known) = self.explanations.known.get(&(from, to)) {
            return known;
        }
        let (mut proof, mut at) = (Proof::Same, from);
        let path = self.path(from, to);
        for (position, &(edge, next)) in path.iter().enumerate() {
            // `F a ~ F b ~ F c` is one congruence, and its arguments may have a shorter way.
            let is_congruence =
                |edge: u32| matches!(self.edges[edge as usize].justification, Justification::Congruence);
            if is_congruence(edge) && path.get(position + 1).is_some_and(|&(edge, _)| is_congruence(edge)) {
                continue;
            }
            let step = recurse(|| self.justify(coercions, self.edges[edge as usize], at, next));
            (proof, at) = (proof.then(step, coercions), next);
        }
        self.explanations.known.insert((from, to), proof);
        proof
    }

    /// A long computation asks for little else, and such a proof has no premises that are worth sharing.
    fn axiom_between(&self, from: Node, to: Node) -> Option<Edge> {
        let joins = |near, far| self.hop(near).filter(|&(_, end)| end == far);
        let edge = self.edges[joins(from, to).or_else(|| joins(to, from))?.0 as usize];
        matches!(edge.justification, Justification::Axiom(..)).then_some(edge)
    }

    /// A proof of the first equality that was refused, with its constructors showing.
    pub fn explain_clash(&mut self, coercions: &mut Coercions) -> Option<CoercionId> {
        let edge = self.clash?;
        let [left, right] = [edge.left, edge.right].map(|side| self.structure(side).unwrap_or(side));
        let before = self.explain(coercions, left, edge.left);
        let across = self.justify(coercions, edge, edge.left, edge.right);
        let after = self.explain(coercions, edge.right, right);
        match before.then(across, coercions).then(after, coercions) {
            Proof::By(coercion) => Some(coercion),
            Proof::Same => None,
        }
    }

    fn justify(&mut self, coercions: &mut Coercions, edge: Edge, from: Node, to: Node) -> Proof {
        let sides = (self[from].term, self[to].term);
        let is_forwards = from == edge.left;
        let rule = match edge.justification {
            Justification::Given(given) => Rule::Given(given),
            Justification::Axiom(axiom, values) => {
                Rule::Axiom(axiom, self.slice(values).iter().map(|&value| self[value].term).collect())
            }
            Justification::Computation => Rule::Computation,
            Justification::Kind(first, second) => {
                let (first, second) = if is_forwards { (first, second) } else { (second, first) };
                let Proof::By(whole) = self.explain(coercions, first, second) else { return Proof::Same };
                return Proof::new(coercions, sides, Rule::Kind(whole));
            }
            Justification::Congruence => return self.justify_congruence(coercions, from, to),
            Justification::Left(first, second) | Justification::Right(first, second) => {
                let (first, second) = if is_forwards { (first, second) } else { (second, first) };
                let is_left = matches!(edge.justification, Justification::Left(..));
                return match self.explain(coercions, first, second) {
                    Proof::Same => Proof::Same,
                    Proof::By(whole) if is_left => Proof::new(coercions, sides, Rule::Left(whole)),
                    Proof::By(whole) => Proof::new(coercions, sides, Rule::Right(whole)),
                };
            }
            Justification::Solution => return Proof::Same,
            Justification::Supposition => unreachable!("a wanted is never a premise"),
        };
        let proof = Proof::new(coercions, (self[edge.left].term, self[edge.right].term), rule);
        if is_forwards { proof } else { proof.reversed(coercions) }
    }

    fn justify_congruence(&mut self, coercions: &mut Coercions, from: Node, to: Node) -> Proof {
        let mut parts = SmallVec::<[_; 2]>::new();
        for position in 0..self.parts(from).len() {
            let (left, right) = (self.parts(from)[position], self.parts(to)[position]);
            parts.push((self.explain(coercions, left, right), self[left].term));
        }
        Proof::congruence(coercions, (self[from].term, self[to].term), &parts, |parts| {
            match self[from].shape {
                Shape::Family(..) => Rule::Family(parts.into()),
                _ => Rule::Apply(parts[0], parts[1]),
            }
        })
    }

    /// Adds an edge, having made `light`, one of its ends, the root of its own tree.
    pub(super) fn connect(&mut self, light: Node, edge: Edge) {
        let mut hop = Some((self.edges.len() as u32, light));
        if !matches!(edge.justification, Justification::Congruence | Justification::Solution) {
            self.first_rewriting.get_or_insert(self.edges.len());
        }
        self.edges.push(edge);
        while let Some((edge, node)) = hop {
            hop = self.hop(node);
            self.change(node).edge = Some(edge);
        }
    }

    /// The edge from a node towards the root of its tree, and that edge's other end.
    pub(super) fn hop(&self, node: Node) -> Option<(u32, Node)> {
        let index = self[node].edge?;
        let edge = &self.edges[index as usize];
        Some((index, if edge.left == node { edge.right } else { edge.left }))
    }

    fn path(&mut self, from: Node, to: Node) -> Path {
        let meeting = self.meeting_point(from, to);
        let mut path = Path::new();
        let mut node = from;
        while let Some((edge, next)) = self.hop(node).filter(|_| node != meeting) {
            path.push((edge, next));
            node = next;
        }
        let ascent = path.len();
        node = to;
        while let Some((edge, next)) = self.hop(node).filter(|_| node != meeting) {
            path.push((edge, node));
            node = next;
        }
        path[ascent..].reverse();
        path
    }

    /// Climbs from both nodes by turns, so that a short path in a tall tree is found quickly.
    fn meeting_point(&mut self, from: Node, to: Node) -> Node {
        self.explanations.passed.resize(self.nodes.items().len(), 0);
        self.explanations.searches += 1;
        let search = self.explanations.searches;
        let (mut climber, mut other) = (Some(from), Some(to));
        while let Some(node) = climber.or_else(|| other.take()) {
            if std::mem::replace(&mut self.explanations.passed[node.index()], search) == search {
                return node;
            }
            (climber, other) = (other, self.hop(node).map(|(_, next)| next));
        }
        unreachable!("equal nodes lie in one tree (I2)")
    }
}
