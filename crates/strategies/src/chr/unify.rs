//! The built-in solver: unification of finite, family-free types, in which skolems are variables too.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::{Contents, Type, TypeData, Types};

use crate::Equation;

pub(super) struct Unifier<'a> {
    types: &'a Types,
    bindings: FxHashMap<Type, Type>,
    /// What `apply` has given since the last binding.
    applied: FxHashMap<Type, Type>,
}

impl<'a> Unifier<'a> {
    pub(super) fn new(types: &'a Types) -> Unifier<'a> {
        Unifier { types, bindings: FxHashMap::default(), applied: FxHashMap::default() }
    }

    /// Solves as much of an equation as has a solution, and adds the other parts to `unsolvable`.
    pub(super) fn unify(&mut self, equation: Equation, unsolvable: &mut Vec<Equation>) {
        let mut pending = vec![equation];
        let mut compared = FxHashSet::default();
        while let Some((left, right)) = pending.pop() {
            let (left, right) = (self.apply(left), self.apply(right));
            if left == right || !compared.insert((left, right)) {
                continue;
            }
            let (variable, value) = match (self.types.data(left), self.types.data(right)) {
                // The older variable stays, so that the store keeps the user's names.
                (TypeData::Variable(_), TypeData::Variable(_)) => (left.max(right), left.min(right)),
                (TypeData::Variable(_), _) if !self.occurs(left, right) => (left, right),
                (_, TypeData::Variable(_)) if !self.occurs(right, left) => (right, left),
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) if !self.clash(left, right) => {
                    pending.extend([(a, b), (f, g)]);
                    continue;
                }
                _ => {
                    unsolvable.push((left, right));
                    continue;
                }
            };
            self.bindings.insert(variable, value);
            self.applied.clear();
        }
    }

    pub(super) fn apply(&mut self, to: Type) -> Type {
        let types = self.types;
        if !types.has(to, Contents::VARIABLE) {
            return to;
        }
        if let Some(&known) = self.applied.get(&to) {
            return known;
        }
        let result = skolem_source::recurse(|| match self.bindings.get(&to) {
            Some(&value) => self.apply(value),
            None => types.rebuild(to, |part| self.apply(part)),
        });
        self.applied.insert(to, result);
        result
    }

    fn clash(&self, left: Type, right: Type) -> bool {
        self.types.head(left).zip(self.types.head(right)).is_some_and(|(left, right)| left != right)
    }

    fn occurs(&self, variable: Type, within: Type) -> bool {
        let mut found = false;
        self.types.visit(within, |part, _| {
            found |= part == variable;
            !found
        });
        found
    }
}
