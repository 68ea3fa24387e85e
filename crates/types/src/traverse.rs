//! Walks over types: substitution, zonking and free variables.
//!
//! A type is a graph that may be exponentially smaller than its tree, so each walk remembers the
//! nodes that it has seen.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::recurse;
use smallvec::SmallVec;

use crate::{Arguments, Binder, Contents, Meta, Seen, Type, TypeData, Types, Variable, VariableInfo};

/// Up to this size, walking a type again is cheaper than remembering it.
pub(crate) const SMALL: u32 = 32;

type Memo = FxHashMap<Type, Type>;

#[derive(Clone, Debug, Default)]
pub struct Substitution {
    /// Sorted by variable.
    entries: SmallVec<[(Variable, Type); 4]>,
}

impl Substitution {
    pub fn new(variables: &[Variable], types: &[Type]) -> Substitution {
        variables.iter().copied().zip(types.iter().copied()).collect()
    }

    #[inline]
    pub fn insert(&mut self, variable: Variable, value: Type) {
        if self.entries.last().is_none_or(|last| last.0 < variable) {
            return self.entries.push((variable, value));
        }
        match self.entries.binary_search_by_key(&variable, |entry| entry.0) {
            Ok(index) => self.entries[index].1 = value,
            Err(index) => self.entries.insert(index, (variable, value)),
        }
    }

    #[inline]
    pub fn get(&self, variable: Variable) -> Option<Type> {
        let index = self.entries.binary_search_by_key(&variable, |entry| entry.0).ok()?;
        Some(self.entries[index].1)
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

impl FromIterator<(Variable, Type)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (Variable, Type)>>(entries: I) -> Substitution {
        let mut substitution = Substitution::default();
        entries.into_iter().for_each(|(variable, value)| substitution.insert(variable, value));
        substitution
    }
}

impl Types {
    /// Replaces free variables, all at once. It does not look into solved metas.
    #[inline]
    pub fn substitute(&self, within: Type, substitution: &Substitution) -> Type {
        if substitution.is_empty() || !self.has(within, Contents::VARIABLE) {
            return within;
        }
        if self.is_exhausted() {
            return self.intern(TypeData::Error);
        }
        self.substitute_with(within, substitution, &mut Memo::default())
    }

    /// Most calls end at once, so they are spared the large frame of the others.
    #[inline(always)]
    fn substitute_with(&self, within: Type, substitution: &Substitution, memo: &mut Memo) -> Type {
        match self.data(within) {
            _ if !self.has(within, Contents::VARIABLE) => within,
            TypeData::Variable(variable) => substitution.get(variable).unwrap_or(within),
            _ => self.substitute_in_parts(within, substitution, memo),
        }
    }

    #[inline(never)]
    fn substitute_in_parts(&self, within: Type, substitution: &Substitution, memo: &mut Memo) -> Type {
        match self.data(within) {
            // By far the most common case, which needs neither the memo nor a look at the stack.
            TypeData::Apply(function, argument) if self.size(within) <= SMALL => {
                let function = self.substitute_with(function, substitution, memo);
                self.apply(function, self.substitute_with(argument, substitution, memo))
            }
            _ => self.substitute_in_others(within, substitution, memo),
        }
    }

    #[inline(never)]
    fn substitute_in_others(&self, within: Type, substitution: &Substitution, memo: &mut Memo) -> Type {
        match self.data(within) {
            TypeData::Forall(binder, body) => recurse(|| {
                let old_kind = self.zonk(self.variable_kind(binder.variable));
                let kind = self.substitute_with(old_kind, substitution, memo);
                if kind == old_kind && substitution.get(binder.variable).is_none() {
                    return self.map_children(within, memo, |body, memo| {
                        self.substitute_with(body, substitution, memo)
                    });
                }
                // A variable carries its kind, so a new kind takes a new variable.
                let variable =
                    self.new_variable(VariableInfo { kind, ..self.variable_info(binder.variable) });
                let mut inner = substitution.clone();
                inner.insert(binder.variable, self.variable(variable));
                self.forall(&[Binder { variable, ..binder }], self.substitute(body, &inner))
            }),
            _ => {
                self.map_children(within, memo, |child, memo| self.substitute_with(child, substitution, memo))
            }
        }
    }

    /// Replaces every solved meta by its solution.
    #[inline]
    pub fn zonk(&self, within: Type) -> Type {
        if self.has(within, Contents::META) { self.zonk_with(within, &mut Memo::default()) } else { within }
    }

    fn zonk_with(&self, within: Type, memo: &mut Memo) -> Type {
        if !self.has(within, Contents::META) {
            return within;
        }
        let TypeData::Meta(meta) = self.data(within) else {
            return self.map_children(within, memo, |child, memo| self.zonk_with(child, memo));
        };
        let solution = self.follow(within);
        if matches!(self.data(solution), TypeData::Meta(_)) {
            return solution;
        }
        // Writing the result back shortens the next walk, and shows it how large the solution is.
        let zonked = recurse(|| self.zonk_with(solution, memo));
        if zonked != solution {
            self.solve(meta, zonked);
        }
        zonked
    }

    /// The type with no solved metas and no synonyms, in which equal parts have equal indices.
    #[inline]
    pub fn canonical(&self, of: Type) -> Type {
        let zonked = self.zonk(of);
        if !self.has(zonked, Contents::ALIAS) {
            return zonked;
        }
        self.expand(zonked, &mut self.expansions.borrow_mut())
    }

    fn expand(&self, within: Type, memo: &mut Memo) -> Type {
        match self.data(within) {
            _ if !self.has(within, Contents::ALIAS) => within,
            TypeData::Alias { expansion, .. } => recurse(|| self.expand(expansion, memo)),
            _ => self.map_children(within, memo, |child, memo| self.expand(child, memo)),
        }
    }

    /// Rebuilds a type from the top down. Where `replace` gives a type, that stands for the whole part.
    pub fn replace(&self, within: Type, replace: &mut impl FnMut(Type) -> Option<Type>) -> Type {
        self.replace_with(within, replace, &mut Memo::default())
    }

    fn replace_with(
        &self,
        within: Type,
        replace: &mut impl FnMut(Type) -> Option<Type>,
        memo: &mut Memo,
    ) -> Type {
        replace(within).unwrap_or_else(|| {
            self.map_children(within, memo, |child, memo| self.replace_with(child, replace, memo))
        })
    }

    fn map_children(&self, of: Type, memo: &mut Memo, mut map: impl FnMut(Type, &mut Memo) -> Type) -> Type {
        if self.size(of) <= SMALL {
            return self.rebuild(of, |child| map(child, memo));
        }
        if let Some(&known) = memo.get(&of) {
            return known;
        }
        let mapped = recurse(|| self.rebuild(of, |child| map(child, memo)));
        memo.insert(of, mapped);
        mapped
    }

    /// The same node over other children.
    pub fn rebuild(&self, of: Type, mut map: impl FnMut(Type) -> Type) -> Type {
        let old = self.data(of);
        let new = match old {
            TypeData::Apply(function, argument) => {
                let parts = (map(function), map(argument));
                return if parts == (function, argument) { of } else { self.apply(parts.0, parts.1) };
            }
            TypeData::Qualified(predicate, body) => TypeData::Qualified(map(predicate), map(body)),
            TypeData::Forall(binder, body) => TypeData::Forall(binder, map(body)),
            TypeData::Alias { written, expansion } => {
                TypeData::Alias { written: map(written), expansion: map(expansion) }
            }
            TypeData::Family(family, arguments) => {
                return self
                    .family(family, &self.arguments(arguments).into_iter().map(map).collect::<Arguments>());
            }
            TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Error => old,
        };
        if new == old { of } else { self.intern(new) }
    }

    /// Visits the parts of a type from left to right, through synonyms and solved metas, and enters
    /// those for which `enter` holds. A part that occurs twice is visited at least once.
    pub fn visit(&self, root: Type, mut enter: impl FnMut(Type, TypeData) -> bool) {
        let mut pending: SmallVec<[Type; 16]> = SmallVec::from_slice(&[root]);
        let mut seen = FxHashSet::default();
        let mut visited = 0;
        while let Some(part) = pending.pop() {
            let (part, data) = self.top(part);
            visited += 1;
            if visited > SMALL && !seen.insert(part) {
                continue;
            }
            if enter(part, data) {
                self.children_backwards(data, |child| pending.push(child));
            }
        }
    }

    /// The free variables and unsolved metas of some types and of their kinds, from left to right,
    /// each after those that its kind mentions.
    pub fn free(&self, roots: &[Type]) -> Vec<Type> {
        let mut found = Vec::new();
        let mut seen = Seen::default();
        roots.iter().for_each(|&root| self.collect_free(root, &mut seen, &mut found));
        found
    }

    fn collect_free(&self, root: Type, seen: &mut Seen<Type>, found: &mut Vec<Type>) {
        if !self.has(root, Contents::META | Contents::VARIABLE) {
            return;
        }
        self.visit(root, |part, data| {
            // No variable occurs both bound and free, so a binder can hide its variable for good.
            let (variable, is_free) = match data {
                TypeData::Variable(_) | TypeData::Meta(_) => (part, true),
                TypeData::Forall(binder, _) => (self.variable(binder.variable), false),
                _ => return self.has(part, Contents::META | Contents::VARIABLE),
            };
            if seen.insert(variable) {
                let kind = self.kind_of(variable);
                if self.has(kind, Contents::META | Contents::VARIABLE) {
                    recurse(|| self.collect_free(kind, seen, found));
                }
                found.extend(is_free.then_some(variable));
            }
            true
        });
    }

    pub fn free_variables(&self, roots: &[Type]) -> Vec<Variable> {
        let variable =
            |free| if let TypeData::Variable(variable) = self.data(free) { Some(variable) } else { None };
        self.free(roots).into_iter().filter_map(variable).collect()
    }

    /// The free variables that can be read off some types: those that stand outside every family, in the
    /// types or in the kinds of such variables. `Maybe a` determines `a`, and `F a` does not.
    pub fn determined(&self, roots: &[Type]) -> FxHashSet<Variable> {
        let (mut found, mut bound, mut pending) = (FxHashSet::default(), Vec::new(), roots.to_vec());
        while let Some(root) = pending.pop() {
            self.visit(root, |_, data| {
                match data {
                    TypeData::Variable(variable) if found.insert(variable) => {
                        pending.push(self.variable_kind(variable))
                    }
                    TypeData::Forall(binder, _) => {
                        bound.push(binder.variable);
                        pending.push(self.variable_kind(binder.variable));
                    }
                    _ => {}
                }
                !matches!(data, TypeData::Family(..))
            });
        }
        bound.iter().for_each(|variable| _ = found.remove(variable));
        found
    }

    pub fn free_metas(&self, roots: &[Type]) -> Vec<Meta> {
        let meta = |free| if let TypeData::Meta(meta) = self.data(free) { Some(meta) } else { None };
        self.free(roots).into_iter().filter_map(meta).collect()
    }

    /// Splits `forall as. context => body` once: any `forall` after the context stays in the body.
    pub fn split_scheme(&self, mut scheme: Type) -> (Vec<Binder>, Vec<Type>, Type) {
        let (mut binders, mut context) = (Vec::new(), Vec::new());
        while let TypeData::Forall(binder, body) = self.view(scheme) {
            binders.push(binder);
            scheme = body;
        }
        while let TypeData::Qualified(predicate, body) = self.view(scheme) {
            context.push(predicate);
            scheme = body;
        }
        (binders, context, scheme)
    }

    /// Whether there is a `forall` or a context at the top.
    pub fn is_scheme(&self, of: Type) -> bool {
        matches!(self.view(of), TypeData::Forall(..) | TypeData::Qualified(..))
    }
}
