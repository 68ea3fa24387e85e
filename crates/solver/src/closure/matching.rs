//! Matching and apartness, modulo the classes. Axioms and class instances share them.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::{Head, Substitution, Type, TypeData, Variable};
use smallvec::{SmallVec, smallvec};

use super::{Closure, Node, Nodes, Shape};

pub struct Match {
    /// For each variable its value, or the variable itself if the patterns do not decide it.
    pub values: Nodes,
    /// Whether the patterns, at these values, are the very targets and not just equal to them.
    pub is_exact: bool,
}

impl Closure<'_> {
    /// The values of `variables` that make `patterns` equal to `targets`. On failure, `blockers` gains
    /// the nodes of which more would have to be known.
    pub fn match_patterns(
        &mut self,
        variables: &[Variable],
        patterns: &[Type],
        targets: &[Node],
        blockers: &mut Nodes,
    ) -> Option<Match> {
        let types = self.types;
        let mut values: SmallVec<[Option<Node>; 8]> = smallvec![None; variables.len()];
        let mut is_exact = true;
        let mut pending: SmallVec<[(Type, Node, bool); 8]> =
            patterns.iter().zip(targets).rev().map(|(&pattern, &target)| (pattern, target, false)).collect();
        while let Some((pattern, target, is_applied)) = pending.pop() {
            let data = types.view(pattern);
            if let TypeData::Constructor(_) | TypeData::Apply(..) = data {
                let Some(structure) = self.structure(target) else {
                    blockers.push(target);
                    return None;
                };
                is_exact &= structure == target;
                match (data, self[structure].shape) {
                    (TypeData::Constructor(wanted), Shape::Constructor(found)) if wanted == found => {}
                    (TypeData::Apply(f, a), Shape::Apply(g, b)) => {
                        pending.extend([(a, b, false), (f, g, true)])
                    }
                    _ => return None,
                }
                continue;
            }
            let position = variables.iter().position(|&variable| data == TypeData::Variable(variable));
            let required = match position {
                Some(position) => *values[position].get_or_insert(target),
                None => self.add(pattern),
            };
            if !self.are_equal(required, target) {
                blockers.extend([required, target]);
                return None;
            }
            is_exact &= required == target;
            // Kind arguments fix every kind but those within `f a`, where `a` could be of any.
            if is_applied {
                let kind = types.kind_of(self[target].term);
                if kind != Type::ERROR {
                    pending.push((types.kind_of(pattern), self.demanded(kind), false));
                }
            }
        }
        let values = values.into_iter().zip(variables);
        let values =
            values.map(|(value, &variable)| value.unwrap_or_else(|| self.add(types.variable(variable))));
        Some(Match { values: values.collect(), is_exact })
    }

    pub fn substitution(&self, variables: &[Variable], found: &Match) -> Substitution {
        variables.iter().zip(&found.values).map(|(&variable, &value)| (variable, self[value].term)).collect()
    }

    /// Whether the two lists could become equal, if each class without a structure for which `is_open`
    /// holds may become anything, even an infinite type. `inspected` gains the nodes that were compared.
    pub fn could_unify(
        &self,
        left: &[Node],
        right: &[Node],
        is_open: impl Fn(&Self, Node) -> bool,
        inspected: &mut Nodes,
    ) -> bool {
        let mut bindings = FxHashMap::default();
        let mut compared = FxHashSet::default();
        let mut pending: SmallVec<[(Node, Node); 8]> =
            left.iter().copied().zip(right.iter().copied()).rev().collect();
        while let Some((left, right)) = pending.pop() {
            inspected.extend([left, right]);
            let [left, right] = [left, right].map(|node| {
                let mut class = self[node].root;
                while let Some(&value) = bindings.get(&class) {
                    class = value;
                }
                class
            });
            if left == right {
                continue;
            }
            match [left, right].map(|class| self.structure(class).map(|structure| self[structure].shape)) {
                [Some(Shape::Apply(f, a)), Some(Shape::Apply(g, b))] => {
                    if compared.insert((left, right)) {
                        pending.extend([(a, b), (f, g)]);
                    }
                }
                [_, None] if is_open(self, right) => bindings.extend([(right, left)]),
                [None, _] if is_open(self, left) => bindings.extend([(left, right)]),
                _ => return false,
            }
        }
        true
    }

    /// A node's head and what it is applied to, looking through the classes.
    pub fn spine(&self, node: Node) -> (Node, Nodes) {
        let mut arguments = Nodes::new();
        let head = self.descend(node, |argument| arguments.push(argument));
        arguments.reverse();
        (head, arguments)
    }

    pub fn head(&self, node: Node) -> Head {
        match self[self.descend(node, |_| ())].shape {
            Shape::Constructor(constructor) => Some(constructor),
            _ => None,
        }
    }

    pub fn heads(&self, nodes: &[Node]) -> SmallVec<[Head; 4]> {
        nodes.iter().map(|&node| self.head(node)).collect()
    }

    fn descend(&self, mut node: Node, mut pass: impl FnMut(Node)) -> Node {
        // Only the ill-kinded given `f ~ f a` makes a spine with more parts than there are nodes.
        for _ in 0..self.nodes.items().len() {
            node = self.structure(node).unwrap_or(node);
            let Shape::Apply(function, argument) = self[node].shape else { break };
            pass(argument);
            node = function;
        }
        node
    }
}
