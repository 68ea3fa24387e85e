//! Hindley-Milner generalisation, with contexts.
//!
//! Note [Generalisation]
//!
//! A group without signatures is walked inside an implication that has no skolems yet. The solver
//! simplifies it. The metas that are left in the group's types become its skolems, and the
//! constraints that are left on them become its givens:
//!
//! ```haskell
//! double x = x + x     -- Num t, so: forall a. Num a => Num a
//! ```
//!
//! Nothing is marked as solved here. What was left stays pending, and is proved from those givens.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use skolem_resolve::tree::VariableId;
use skolem_types::constraints::{ImplicationId, Standing};
use skolem_types::reasons::Requirement;
use skolem_types::{Binder, Contents, Meta, Type, TypeData, Visibility};

use super::Expected;
use crate::Checker;

type Quantified = IndexSet<Type, FxBuildHasher>;

impl Checker<'_> {
    /// The type schemes of the variables bound within `scope`, a child of the current implication.
    /// Under the monomorphism restriction, whatever a constraint mentions stays as it is.
    pub(super) fn generalise(
        &mut self,
        scope: ImplicationId,
        mut bound: Vec<(VariableId, Type)>,
        is_restricted: bool,
    ) -> Vec<(VariableId, Type)> {
        let residuals = self.simplify(scope);
        let standing =
            |wanted| residuals.iter().filter(move |it| it.standing == wanted).map(|it| it.predicate);
        let (mut candidates, insoluble): (Vec<Type>, Vec<Type>) = (
            standing(Standing::Free).collect(),
            standing(Standing::Insoluble).chain(standing(Standing::OutOfSteps)).collect(),
        );

        // What is wrong keeps its metas, so that it is reported as it arose.
        self.keep_monomorphic(&insoluble);
        if is_restricted {
            self.keep_monomorphic(&std::mem::take(&mut candidates));
        }
        self.keep_determined_monomorphic(&candidates);

        let monotypes: Vec<Type> = bound.iter().map(|&(_, monotype)| monotype).collect();
        let (metas, context) =
            self.connected(&monotypes, &candidates, |free| self.inner_meta(free).is_some());
        let metas: Vec<Meta> = metas.into_iter().filter_map(|free| self.inner_meta(free)).collect();
        let context = self.minimal_context(context);
        let skolems = self.quantify(&metas, self.level().inner());
        let context: Vec<Type> = context.into_iter().map(|predicate| self.types.zonk(predicate)).collect();
        for &predicate in &context {
            self.output.constraints.assume(scope, predicate);
        }
        let quantified: Quantified = skolems.iter().map(|&skolem| self.types.variable(skolem)).collect();
        self.output.constraints.implications[scope].skolems = skolems.into();

        // No given can make the mistake good at the top level, so its uses need not be checked.
        let is_hopeless =
            !insoluble.is_empty() && self.output.constraints.implications[self.scope].parent.is_none();
        for (variable, found) in &mut bound {
            *found = if is_hopeless || self.types.has_run_out() {
                Type::ERROR
            } else {
                self.own_scheme(*variable, *found, &quantified, &context)
            };
        }
        bound
    }

    /// A variable's scheme has only what its own type needs. The rest of the group's context must
    /// follow from that, if only by defaulting.
    fn own_scheme(
        &mut self,
        variable: VariableId,
        monotype: Type,
        quantified: &Quantified,
        context: &[Type],
    ) -> Type {
        let monotype = self.types.zonk(monotype);
        let name = self.program.variables[variable].span;
        let (own_quantified, own_context) =
            self.connected(&[monotype], context, |free| quantified.contains(&free));
        let scheme = self.scheme(&own_quantified, &own_context, monotype);
        if own_context.len() < context.len() {
            let whole = self.scheme(quantified, context, monotype);
            self.subsume(whole, Expected::new(scheme, Requirement::Binding { name }), name);
        }
        self.check_ambiguity(scheme, name);
        scheme
    }

    fn scheme<'q>(
        &self,
        quantified: impl IntoIterator<Item = &'q Type>,
        context: &[Type],
        body: Type,
    ) -> Type {
        let binder = |&variable: &Type| match self.types.data(variable) {
            TypeData::Variable(variable) => Some(Binder { variable, visibility: Visibility::Inferred }),
            _ => None,
        };
        let binders: Vec<Binder> = quantified.into_iter().filter_map(binder).collect();
        self.types.forall(&binders, self.types.qualified(context, body))
    }

    /// The meta, if this is one that nothing outside the group mentions.
    fn inner_meta(&self, free: Type) -> Option<Meta> {
        match self.types.data(free) {
            TypeData::Meta(meta) if self.types.meta_level(meta) > self.level() => Some(meta),
            _ => None,
        }
    }

    fn keep_monomorphic(&self, mentioned_in: &[Type]) {
        self.types
            .free_metas(mentioned_in)
            .into_iter()
            .for_each(|meta| self.types.promote(meta, self.level()));
    }

    /// What the surroundings decide, through an equality or a functional dependency, is not the group's
    /// to choose:
    ///
    /// ```haskell
    /// f pair = let first () = fst pair in ...     -- outer ~ (a, b) decides a and b
    /// ```
    fn keep_determined_monomorphic(&self, candidates: &[Type]) {
        let is_outer = |free: &Type| self.inner_meta(*free).is_none();
        if !self.types.free(candidates).iter().any(is_outer) {
            return;
        }
        let mut dependencies: Vec<_> =
            self.with_consequences(candidates).flat_map(|it| self.dependencies(it)).collect();
        loop {
            let before = dependencies.len();
            dependencies.retain(|(from, to)| {
                let is_decided = self.types.free(from).iter().all(is_outer);
                if is_decided {
                    self.keep_monomorphic(to);
                }
                !is_decided
            });
            if dependencies.len() == before {
                return;
            }
        }
    }

    /// Pairs of types, of which the predicate lets the first decide the second.
    fn dependencies(&self, predicate: Type) -> Vec<(Vec<Type>, Vec<Type>)> {
        if let Some((left, right)) = self.types.as_equality(predicate) {
            return vec![(vec![left], vec![right]), (vec![right], vec![left])];
        }
        let Some((class, arguments)) = self.types.as_constructed(predicate) else { return Vec::new() };
        let at = |positions: &[usize]| {
            positions.iter().filter_map(|&position| arguments.get(position).copied()).collect()
        };
        let dependencies =
            self.output.declarations.classes.get(class).into_iter().flat_map(|class| &class.dependencies);
        dependencies.map(|dependency| (at(&dependency.from), at(&dependency.to))).collect()
    }

    /// The variables of `roots` for which `counts` holds, with those that predicates connect to them,
    /// and those predicates.
    fn connected(
        &self,
        roots: &[Type],
        predicates: &[Type],
        counts: impl Fn(Type) -> bool,
    ) -> (Vec<Type>, Vec<Type>) {
        let counted = |within: &[Type]| -> Vec<Type> {
            self.types.free(within).into_iter().filter(|&it| counts(it)).collect()
        };
        let mut reached: FxHashSet<Type> = counted(roots).into_iter().collect();
        let mentions: Vec<Vec<Type>> = predicates.iter().map(|&predicate| counted(&[predicate])).collect();
        let mut is_connected = vec![false; predicates.len()];
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (mentioned, is_connected) in mentions.iter().zip(&mut is_connected) {
                if !*is_connected && mentioned.iter().any(|free| reached.contains(free)) {
                    *is_connected = true;
                    mentioned.iter().for_each(|&free| has_grown |= reached.insert(free));
                }
            }
        }
        let connected: Vec<Type> =
            predicates.iter().zip(is_connected).filter_map(|(&it, is)| is.then_some(it)).collect();
        (counted(&[roots, &connected].concat()), connected)
    }

    /// Without repetitions, superclasses of others, and equalities that no family is in the way of.
    fn minimal_context(&self, mut context: Vec<Type>) -> Vec<Type> {
        let types = self.types;
        let direct: Vec<Type> =
            context.iter().flat_map(|&it| self.output.declarations.consequences(types, it)).collect();
        let mut known: FxHashSet<Type> = self.with_consequences(&direct).collect();
        context.retain(|&predicate| {
            let predicate = types.canonical(predicate);
            let may_come_true = |(left, right)| {
                types.has(predicate, Contents::FAMILY)
                    && (self.awaits_inner_meta(left) || self.awaits_inner_meta(right))
            };
            types.as_equality(predicate).is_none_or(may_come_true) && known.insert(predicate)
        });
        context
    }

    /// Whether a side of an equality may change once a use decides the group's variables.
    /// That of `F Int ~ [F a]` never will.
    fn awaits_inner_meta(&self, side: Type) -> bool {
        matches!(self.types.view(side), TypeData::Family(..) | TypeData::Meta(_))
            && self.types.free(&[side]).into_iter().any(|free| self.inner_meta(free).is_some())
    }

    /// The predicates and all their superclasses, canonical and each once.
    fn with_consequences(&self, predicates: &[Type]) -> impl Iterator<Item = Type> {
        let mut pending = predicates.to_vec();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            let next = std::iter::from_fn(|| pending.pop())
                .map(|it| self.types.canonical(it))
                .find(|&it| seen.insert(it))?;
            pending.extend(self.output.declarations.consequences(self.types, next));
            Some(next)
        })
    }
}
