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
use skolem_core::{HOLE, Term};
use skolem_source::Span;
use skolem_types::constraints::{ImplicationId, Standing};
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Binder, Contents, Meta, Primitive, Type, TypeData, VariableOrigin, Visibility};

use super::Expected;
use crate::Checker;
use crate::elaboration::Value;

/// Which constraints a group may be given, beside those that a partial signature states.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Contexts {
    Any,
    /// None: what is left must follow from those that are stated.
    Stated,
    /// None, and whatever a constraint mentions stays as it is.
    Restricted,
}

/// The skolems and givens that an implication has gained.
pub(super) struct Quantified {
    scope: ImplicationId,
    pub variables: IndexSet<Type, FxBuildHasher>,
    pub context: Vec<Type>,
    /// Whether it has a mistake that no given can make good, so that its uses need not be checked.
    pub is_hopeless: bool,
}

impl Checker<'_> {
    /// Quantifies `scope`, a child of the current implication, over what `monotypes` leave open.
    pub(super) fn generalise(
        &mut self,
        scope: ImplicationId,
        monotypes: &[Type],
        contexts: Contexts,
    ) -> Quantified {
        let mut residuals = self.simplify(scope);
        if contexts == Contexts::Restricted
            && residuals.iter().any(|it| self.awaits_surroundings(it.predicate))
        {
            self.simplify_surroundings();
            residuals = self.simplify(scope);
        }
        let standing =
            |wanted| residuals.iter().filter(move |it| it.standing == wanted).map(|it| it.predicate);
        let (mut candidates, insoluble): (Vec<Type>, Vec<Type>) = (
            standing(Standing::Free).collect(),
            standing(Standing::Insoluble).chain(standing(Standing::OutOfSteps)).collect(),
        );

        // What is wrong keeps its metas, so that it is reported as it arose.
        self.keep_monomorphic(&insoluble);
        match contexts {
            Contexts::Any => self.keep_determined_monomorphic(&candidates),
            Contexts::Stated => candidates.clear(),
            Contexts::Restricted => self.keep_monomorphic(&std::mem::take(&mut candidates)),
        }

        let constraints = &self.output.constraints;
        let implication = &constraints.implications[scope];
        let written: Vec<Type> = implication.skolems.iter().map(|&it| self.types.variable(it)).collect();
        let stated: Vec<Type> =
            implication.givens.iter().map(|&it| constraints.givens[it].predicate).collect();
        let is_own = |free| self.inner_meta(free).is_some() || written.contains(&free);
        let (own, inferred) =
            self.connected(&[&written[..], monotypes, &stated].concat(), &candidates, is_own);
        let inferred = self.minimal_context(inferred);
        let metas: Vec<Meta> = own.iter().filter_map(|&free| self.inner_meta(free)).collect();
        self.quantify(&metas, self.level().inner());

        let variables: IndexSet<Type, FxBuildHasher> =
            own.into_iter().map(|free| self.types.zonk(free)).collect();
        let context: Vec<Type> = stated.iter().chain(&inferred).map(|&it| self.types.zonk(it)).collect();
        for &predicate in &context[stated.len()..] {
            self.output.constraints.assume(scope, predicate);
        }
        let skolems = variables.iter().filter_map(|&variable| self.types.as_variable(variable));
        self.output.constraints.implications[scope].skolems = skolems.collect();
        written
            .iter()
            .filter_map(|&it| self.types.as_variable(it))
            .for_each(|it| self.types.zonk_variable_kind(it));

        let is_top_level = self.output.constraints.implications[self.scope()].parent.is_none();
        let is_hopeless = (is_top_level && !insoluble.is_empty()) || self.types.has_run_out();
        Quantified { scope, variables, context, is_hopeless }
    }

    /// Whether what is known outside the group may solve the predicate, and so set its own metas free:
    ///
    /// ```haskell
    /// next = start + 1 :: Int
    /// tag = \v -> key (start, v)      -- Keyed (Int, t) holds for every t
    /// ```
    fn awaits_surroundings(&self, predicate: Type) -> bool {
        let metas = self.types.free_metas(&[predicate]);
        let inner = metas.iter().filter(|&&meta| self.types.meta_level(meta) > self.level()).count();
        0 < inner && inner < metas.len()
    }

    /// What was checked within a generalised implication, as a polymorphic value outside it.
    pub(super) fn abstracted(&mut self, quantified: &Quantified, body: Value) -> Value {
        let of = self.scheme(&quantified.variables, &quantified.context, self.types.zonk(body.of));
        Value { term: self.term(Term::Abstract(quantified.scope, of, body.term)), of }
    }

    /// One of the values that a group has packed into `whole`, with all the group's quantifiers.
    pub(super) fn member(
        &mut self,
        quantified: &Quantified,
        whole: Value,
        monotypes: &[Type],
        position: usize,
    ) -> Value {
        if monotypes.len() == 1 {
            return whole;
        }
        let of =
            self.scheme(&quantified.variables, &quantified.context, self.types.zonk(monotypes[position]));
        if !self.builds_core() {
            return Value { term: HOLE, of };
        }
        let mark = self.mark();
        let (_, skolems) = self.enter_auxiliary(of);
        let arguments: Vec<Type> =
            quantified.variables.iter().map(|&it| self.types.substitute(it, &skolems)).collect();
        let packed = self.specialise(whole, &arguments, Span::BUILT_IN, Reason::Use { scheme: whole.of });
        let types: Vec<Type> =
            monotypes.iter().map(|&it| self.types.substitute(self.types.zonk(it), &skolems)).collect();
        let part = Value { term: self.project(packed.term, &types, position), of: types[position] };
        // A member may have quantifiers of its own, which were entered with the group's.
        let inner = self.output.constraints.implications[self.scope()].skolems[arguments.len()..].iter();
        let inner: Vec<Type> = inner.map(|&skolem| self.types.variable(skolem)).collect();
        let part = self.specialise(part, &inner, Span::BUILT_IN, Reason::Use { scheme: part.of });
        Value { term: self.leave(mark, part.term), of }
    }

    /// A variable's scheme has only what its own type needs. The rest of the group's context must
    /// follow from that, if only by defaulting.
    pub(super) fn own_scheme(
        &mut self,
        value: Value,
        monotype: Type,
        quantified: &Quantified,
        name: Span,
    ) -> Value {
        if quantified.is_hopeless {
            return Value::ERROR;
        }
        let Quantified { variables, context, .. } = quantified;
        let mut own = value;
        if variables.iter().all(|&it| self.visibility(it) == Visibility::Inferred) {
            let monotype = self.types.zonk(monotype);
            let (own_variables, own_context) =
                self.connected(&[monotype], context, |free| variables.contains(&free));
            if own_variables.len() < variables.len() || own_context.len() < context.len() {
                own.of = self.scheme(&own_variables, &own_context, monotype);
                own.term = self.subsume(value, Expected::new(own.of, Requirement::Binding { name }), name);
            }
        }
        self.check_ambiguity(own.of, name);
        self.refuse_custom_error(monotype, name);
        own
    }

    /// An inferred type counts as reduced, which may bring a `TypeError` to light:
    ///
    /// ```haskell
    /// rest = tail Nil      -- Vec (Pred Zero) a, where Pred Zero = TypeError (Text "empty")
    /// ```
    fn refuse_custom_error(&mut self, inferred: Type, name: Span) {
        if self.types.primitive(Primitive::TypeError).is_none() {
            return;
        }
        let inferred = self.types.canonical(inferred);
        if self.types.has(inferred, Contents::FAMILY) {
            let reduced = self.simplifier.normalise(self.types, &self.output.declarations, inferred);
            self.valid_type(reduced, name, true);
        }
    }

    fn scheme<'q>(
        &self,
        variables: impl IntoIterator<Item = &'q Type>,
        context: &[Type],
        body: Type,
    ) -> Type {
        let binder = |&it: &Type| {
            Some(Binder { variable: self.types.as_variable(it)?, visibility: self.visibility(it) })
        };
        let binders: Vec<Binder> = variables.into_iter().filter_map(binder).collect();
        self.types.forall(&binders, self.types.qualified(context, body))
    }

    /// Only a variable that a partial signature names is open to type application.
    fn visibility(&self, variable: Type) -> Visibility {
        match self.types.as_variable(variable).map(|it| self.types.variable_info(it).origin) {
            Some(VariableOrigin::Written { .. }) => Visibility::Specified,
            _ => Visibility::Inferred,
        }
    }

    /// The meta, if this is one that nothing outside the group mentions.
    fn inner_meta(&self, free: Type) -> Option<Meta> {
        match self.types.data(free) {
            TypeData::Meta(meta) if self.types.meta_level(meta) > self.level() => Some(meta),
            _ => None,
        }
    }

    pub(super) fn keep_monomorphic(&self, mentioned_in: &[Type]) {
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
        let consequences = self.output.declarations.all_consequences(self.types, predicates);
        let all = predicates.iter().chain(&consequences).map(|&it| self.types.canonical(it));
        all.collect::<IndexSet<Type, FxBuildHasher>>().into_iter()
    }
}
