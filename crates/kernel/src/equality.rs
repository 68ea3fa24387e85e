//! When two types are the same: up to solved metas, synonyms and the names of bound variables.

use rustc_hash::FxHashSet;
use skolem_source::recurse;
use skolem_types::{Contents, Substitution, Type, TypeData, Types, Variable};

pub(crate) struct Equality<'a> {
    types: &'a Types,
    /// By [`Type::index`].
    canonical: Vec<Option<Type>>,
}

impl<'a> Equality<'a> {
    pub(crate) fn new(types: &'a Types) -> Equality<'a> {
        Equality { types, canonical: Vec::new() }
    }

    pub(crate) fn same(&mut self, left: Type, right: Type) -> bool {
        left == right
            || self.canonical(left) == self.canonical(right)
            || self.differ_only_in_binders(left, right)
    }

    fn differ_only_in_binders(&mut self, left: Type, right: Type) -> bool {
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
    #[inline]
    pub(crate) fn canonical(&mut self, of: Type) -> Type {
        match self.canonical.get(of.index()) {
            Some(&Some(known)) => known,
            _ if self.types.has(of, Contents::META | Contents::ALIAS) => self.expand(of),
            _ => of,
        }
    }

    fn expand(&mut self, of: Type) -> Type {
        let (types, top) = (self.types, self.types.resolve(of));
        let expanded = recurse(|| match top == of {
            true => types.rebuild(of, |child| self.canonical(child)),
            false => self.canonical(top),
        });
        if self.canonical.len() <= of.index() {
            self.canonical.resize(types.count(), None);
        }
        self.canonical[of.index()] = Some(expanded);
        expanded
    }
}
