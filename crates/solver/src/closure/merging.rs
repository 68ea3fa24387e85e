//! The closure rules: symmetry, transitivity, congruence, left and right.
//!
//! # Note: Contradictions stay apart
//!
//! ```haskell
//! f :: T a -> T a -> a
//! f TInt TBool = True    -- a ~ Int, a ~ Bool
//! ```
//!
//! Classes with different constructors are never merged. The clash is recorded, so that the branch can
//! be called inaccessible, but `a` stays `Int` and the clause is ill typed, as it is for GHC. The
//! same goes for `a ~ [a]`, though not for `a ~ [F a]`, which `F [x] = Int` satisfies.

use skolem_types::Contents;
use skolem_types::matching::are_apart;

use super::{Closure, Edge, Evidence, Justification, Node, Nodes, Shape};

/// How many parts of a type the occurs check looks at. A cycle that it misses is still sound to use.
const OCCURS_SEARCH: usize = 256;

impl Closure<'_> {
    pub(super) fn merge(&mut self, edge: Edge) {
        self.unmerged.push_back(edge);
        self.close();
    }

    /// Applies the closure rules until nothing new follows.
    pub(super) fn close(&mut self) {
        while let Some(edge) = self.unmerged.pop_front() {
            if self.are_equal(edge.left, edge.right) {
                continue;
            }
            if self.decompose(edge) {
                self.unite(edge);
                self.equate_kinds(edge);
            } else {
                self.clash.get_or_insert(edge);
            }
        }
    }

    /// Equal types have equal kinds. That is news only where an equality is assumed, and where
    /// `f a ~ g b` is taken apart: a constructor's kind arguments are equated like any others.
    fn equate_kinds(&mut self, Edge { left, right, justification }: Edge) {
        let may_differ = match justification {
            Justification::Given(_) | Justification::Supposition => true,
            Justification::Right(first, second) => {
                [first, second].iter().any(|&whole| self.types.head(self[whole].term).is_none())
            }
            _ => false,
        };
        if !may_differ {
            return;
        }
        let kinds = [left, right].map(|side| self.types.resolve(self.types.kind_of(self[side].term)));
        if kinds[0] != kinds[1] && !kinds.iter().any(|&kind| self.types.has(kind, Contents::ERROR)) {
            let justification = Justification::Kind(left, right);
            let [left, right] = kinds.map(|kind| self.insert(kind));
            self.demand(left);
            self.demand(right);
            self.unmerged.push_back(Edge { left, right, justification });
        }
    }

    /// Equates the parts of two applications that are about to be equal. False if the two sides clash.
    fn decompose(&mut self, edge: Edge) -> bool {
        let (left, right) = match (self.structure(edge.left), self.structure(edge.right)) {
            (Some(left), Some(right)) => (left, right),
            _ if matches!(
                edge.justification,
                Justification::Axiom(..) | Justification::Computation | Justification::Congruence
            ) =>
            {
                return true;
            }
            (Some(whole), None) => return !self.contains(whole, edge.right),
            (None, Some(whole)) => return !self.contains(whole, edge.left),
            (None, None) => return true,
        };
        let (Shape::Apply([f, a]), Shape::Apply([g, b])) = (self[left].shape, self[right].shape) else {
            return false;
        };
        let functions_differ = !self.are_equal(f, g);
        if functions_differ {
            if self.head(f).zip(self.head(g)).is_some_and(|(first, second)| first != second) {
                return false;
            }
            // In `f a ~ g b` the arguments may be of different kinds, and then neither part is equal.
            let [first, second] = [a, b].map(|argument| self.types.kind_of(self[argument].term));
            if first != second && are_apart(self.types, &[first], &[second]) {
                return false;
            }
        }
        // Parts are merged from left to right, so under `(a, a) ~ (Int, Bool)` it is `Int` that `a` stays.
        self.unmerged.push_front(Edge {
            left: a,
            right: b,
            justification: Justification::Right(left, right),
        });
        if functions_differ {
            self.unmerged.push_front(Edge {
                left: f,
                right: g,
                justification: Justification::Left(left, right),
            });
        }
        true
    }

    /// Whether a node is equal to a type that has it under constructors alone. An axiom can bring
    /// that about, since a reduction is spared the occurs check.
    pub fn is_infinite(&self, node: Node) -> bool {
        self.structure(node)
            .is_some_and(|whole| self.parts(whole).iter().any(|&part| self.contains(part, node)))
    }

    /// Whether `part` is found within `whole` under constructors alone.
    fn contains(&self, whole: Node, part: Node) -> bool {
        let mut pending = Nodes::from_slice(&[whole]);
        for _ in 0..OCCURS_SEARCH {
            let Some(node) = pending.pop() else { break };
            if self.are_equal(node, part) {
                return true;
            }
            if let Some(Shape::Apply([function, argument])) =
                self.structure(node).map(|node| self[node].shape)
            {
                pending.extend([function, argument]);
            }
        }
        false
    }

    /// The heavier class absorbs the lighter, so a node changes class at most `log n` times.
    fn unite(&mut self, edge: Edge) {
        let is_left_lighter = self[self[edge.left].root].weight <= self[self[edge.right].root].weight;
        let (light, heavy) = if is_left_lighter { (edge.left, edge.right) } else { (edge.right, edge.left) };
        self.connect(light, edge);

        let (light, heavy) = (self[light].root, self[heavy].root);
        let (absorbed, kept) = (self[light], self[heavy]);
        self.wake(light);
        if kept.structure.is_none() && absorbed.structure.is_some() {
            self.wake(heavy);
        }
        self.for_each_member(light, |closure, member| closure.change(member).root = heavy);
        self.for_each_member(light, |closure, member| {
            closure.for_each_link(closure[member].users, Self::file)
        });

        self.change(light).next = kept.next;
        let class = self.change(heavy);
        class.next = absorbed.next;
        class.weight += absorbed.weight;
        class.structure = kept.structure.into_iter().chain(absorbed.structure).min();
        if !matches!(kept.evidence, Some(Evidence::Given(_))) {
            class.evidence = absorbed.evidence.or(kept.evidence);
        }
    }

    /// Files a node under its present signature. Another that is there already is congruent to it.
    pub(super) fn file(&mut self, node: Node) {
        if self[node].is_duplicate() || self.parts(node).is_empty() {
            return;
        }
        let filed = self.file_by_signature(node);
        if filed != node {
            self.hand_over(node, filed);
            self.unmerged.push_back(Edge {
                left: node,
                right: filed,
                justification: Justification::Congruence,
            });
        }
    }
}
