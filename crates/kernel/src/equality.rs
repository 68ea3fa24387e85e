//! When two types are the same: up to solved metas, synonyms and the names of bound variables.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::{Contents, Substitution, Type, TypeData, Types, Variable};

pub(crate) struct Equality<'a> {
    types: &'a Types,
    canonical: FxHashMap<Type, Type>,
}

impl<'a> Equality<'a> {
    pub(crate) fn new(types: &'a Types) -> Equality<'a> {
        Equality { types, canonical: FxHashMap::default() }
    }

    pub(crate) fn same(&mut self, left: Type, right: Type) -> bool {
        let types = self.types;
        let mut pending = vec![(left, right)];
        let mut compared = FxHashSet::default();
        while let Some((left, right)) = pending.pop() {
            let (left, right) = (self.canonical(left), self.canonical(right));
            if left == right || !compared.insert((left, right)) {
                continue;
            }
            match (types.data(left), types.data(right)) {
                (TypeData::Forall(first, left), TypeData::Forall(second, right)) => {
                    let (first, second) = (first.variable, second.variable);
                    let fresh = types.new_variable(types.variable_info(first));
                    pending.push((self.rename(left, first, fresh), self.rename(right, second, fresh)));
                    pending.push((types.variable_kind(first), types.variable_kind(second)));
                }
                (TypeData::Apply(a, b), TypeData::Apply(c, d))
                | (TypeData::Qualified(a, b), TypeData::Qualified(c, d)) => pending.extend([(a, c), (b, d)]),
                _ => return false,
            }
        }
        true
    }

    pub(crate) fn rename(&mut self, within: Type, old: Variable, new: Variable) -> Type {
        self.substitute(within, &Substitution::new(&[old], &[self.types.variable(new)]))
    }

    pub(crate) fn substitute(&mut self, within: Type, substitution: &Substitution) -> Type {
        let within = self.canonical(within);
        self.types.substitute(within, substitution)
    }

    /// As [`Types::canonical`], but remembered: the sides of a proof's steps share most of their parts.
    pub(crate) fn canonical(&mut self, root: Type) -> Type {
        let types = self.types;
        let known = |table: &FxHashMap<Type, Type>, of: Type| {
            if types.has(of, Contents::META | Contents::ALIAS) { table.get(&of).copied() } else { Some(of) }
        };
        let mut pending = Vec::new();
        loop {
            let part = pending.last().copied().unwrap_or(root);
            if let Some(canonical) = known(&self.canonical, part) {
                if pending.pop().is_none() {
                    return canonical;
                }
                continue;
            }
            let (top, waiting) = (types.resolve(part), pending.len());
            let rebuilt = types.rebuild(top, |child| {
                known(&self.canonical, child).unwrap_or_else(|| {
                    pending.push(child);
                    child
                })
            });
            if pending.len() == waiting {
                self.canonical.insert(part, rebuilt);
            }
        }
    }
}
