//! Matching modulo the closure, of patterns that may have families in them.

use rustc_hash::FxHashMap;
use skolem_solver::Node;
use skolem_types::{Substitution, Type, TypeConstructor, TypeData, Variable};
use smallvec::SmallVec;

use super::Goal;

/// The most matches of one pattern against one class.
const MATCHES: usize = 16;

/// A node for each of some variables, once it is known.
pub(super) type Bindings = SmallVec<[Option<Node>; 8]>;

type Pending = SmallVec<[(Type, Node); 8]>;

/// The nodes that a pattern could match, by the family on top. Constructors go under `None`.
pub(super) type Index = FxHashMap<Option<TypeConstructor>, Vec<Node>>;

pub(super) fn unbound(variables: &[Variable]) -> Bindings {
    SmallVec::from_elem(None, variables.len())
}

impl Goal<'_, '_> {
    pub(super) fn index(&self) -> Index {
        let mut index = Index::default();
        self.prover.work.spend(self.closure.nodes().len());
        for node in self.closure.nodes().filter(|&node| !self.closure.is_duplicate(node)) {
            match self.theory.types.data(self.closure.term(node)) {
                TypeData::Family(family, _) => index.entry(Some(family)).or_default().push(node),
                TypeData::Apply(..) => index.entry(None).or_default().push(node),
                _ => {}
            }
        }
        index
    }

    /// Each way to extend `bindings` so that the pattern is some node of the index, with that node.
    pub(super) fn search_index(
        &self,
        index: &Index,
        variables: &[Variable],
        pattern: Type,
        bindings: &Bindings,
    ) -> Vec<(Node, Bindings)> {
        let data = self.theory.types.data(pattern);
        let key = if let TypeData::Family(family, _) = data { Some(family) } else { None };
        let (parts, mut all) = (self.theory.types.children(data), Vec::new());
        for &node in index.get(&key).into_iter().flatten() {
            let mut found = Vec::new();
            let pending = parts.iter().copied().zip(self.closure.parts(node).iter().copied()).rev().collect();
            self.match_all(variables, pending, bindings.clone(), &mut found);
            all.extend(found.into_iter().map(|bindings| (node, bindings)));
        }
        all
    }

    /// Each way to extend `bindings` so that the pattern is in the class of `node`.
    pub(super) fn matches(
        &self,
        variables: &[Variable],
        pattern: Type,
        node: Node,
        bindings: &Bindings,
    ) -> Vec<Bindings> {
        let mut found = Vec::new();
        self.match_all(variables, Pending::from_slice(&[(pattern, node)]), bindings.clone(), &mut found);
        found
    }

    fn match_all(
        &self,
        variables: &[Variable],
        mut pending: Pending,
        mut bindings: Bindings,
        found: &mut Vec<Bindings>,
    ) {
        let (types, closure) = (self.theory.types, &self.closure);
        while let Some((pattern, node)) = pending.pop() {
            self.prover.work.spend(1);
            let data = types.data(pattern);
            let is_same = |other: Node| closure.class(other) == closure.class(node);
            let fits = match data {
                TypeData::Family(family, arguments) => {
                    let arguments = types.arguments(arguments);
                    for member in closure.members(node) {
                        self.prover.work.spend(1);
                        let has_head = matches!(types.data(closure.term(member)), TypeData::Family(own, _) if own == family);
                        if has_head && found.len() < MATCHES {
                            let mut pending = pending.clone();
                            pending.extend(
                                arguments.iter().copied().zip(closure.parts(member).iter().copied()).rev(),
                            );
                            self.match_all(variables, pending, bindings.clone(), found);
                        }
                    }
                    return;
                }
                TypeData::Apply(function, argument) => {
                    match closure.structure(node).map(|each| closure.parts(each)) {
                        Some(&[first, second]) => {
                            pending.extend([(argument, second), (function, first)]);
                            true
                        }
                        _ => false,
                    }
                }
                _ => match variables.iter().position(|&variable| data == TypeData::Variable(variable)) {
                    Some(position) => is_same(*bindings[position].get_or_insert(node)),
                    None => closure.find(pattern).is_some_and(is_same),
                },
            };
            if !fits {
                return;
            }
        }
        found.push(bindings);
    }

    pub(super) fn substitution(&self, variables: &[Variable], bindings: &Bindings) -> Substitution {
        let bound = variables.iter().zip(bindings);
        bound.filter_map(|(&variable, &node)| Some((variable, self.closure.term(node?)))).collect()
    }
}
