//! Solving a meta.
//!
//! - **I7** A meta is solved only where it is touchable, or else by a default or with the error type.
//! - **I8** Its solution has its kind and no `forall`, and does not contain it.
//! - **I9** Every skolem and unsolved meta in its solution is at most as deep as it. A deeper meta is
//!   promoted; a deeper skolem would escape.
//!
//! # Note: The occurs check is linear
//!
//! A chain of 50,000 operators may solve each meta with a type that holds all the earlier ones. So the
//! parts of a large solution are remembered, each with a level that nothing in it exceeds. The unsolved
//! metas within a remembered part are remembered too. A meta that is not remembered therefore occurs in
//! no remembered part, and its check skips them all.

use rustc_hash::FxHashSet;
use skolem_types::constraints::{Failure, Goal, ImplicationId};
use skolem_types::{Contents, Meta, MetaInfo, Type, TypeData, Variable};
use smallvec::SmallVec;

use super::Engine;
use crate::closure::Node;
use crate::proof::Proof;

/// A solution with more parts than this is remembered.
const SMALL: usize = 32;

/// The parts of a solution that may hold a variable.
type Parts = SmallVec<[Type; SMALL]>;

/// Why a type cannot be a meta's solution as it stands.
#[derive(Clone, Copy)]
enum Refusal {
    Occurs,
    /// As in `m ~ [F m]`, where the family may yet drop the meta.
    OccursUnderFamily,
    Polymorphic,
    Escape(Variable),
    /// As in `outer ~ F inner`. Promoting `inner` would keep it from a skolem that `F` may yet drop.
    PromotesUnderFamily,
}

impl Engine<'_> {
    pub(super) fn is_touchable(&self, meta: Meta) -> bool {
        self.innermost_barrier()
            .is_some_and(|scope| self.types.meta_level(meta) >= self.constraints.implications[scope].level)
    }

    /// The implication whose outside is untouchable here, or none if everything is.
    pub(super) fn innermost_barrier(&self) -> Option<ImplicationId> {
        self.base.map(|base| self.place().and_then(|place| place.barrier).unwrap_or(base))
    }

    /// Proves `meta ~ solution` for a touchable meta. `goal` is the same equality as it was asked.
    pub(super) fn solve_meta(&mut self, meta: Meta, solution: Type, goal: Goal) -> Option<Proof> {
        self.equate_kinds(meta, solution, goal)?;
        let unsolved = self.types.meta(meta);
        if self.types.follow(unsolved) != unsolved {
            return self.equate(unsolved, solution);
        }
        match self.inspect(meta, solution) {
            Ok(parts) => {
                self.commit(meta, solution, &parts);
                Some(Proof::Same)
            }
            Err(refusal) => self.solve_with_equal(meta, solution, goal, refusal),
        }
    }

    fn equate_kinds(&mut self, meta: Meta, solution: Type, goal: Goal) -> Option<()> {
        let kinds = (self.types.meta_info(meta).kind, self.types.kind_of(solution));
        // A kind cannot be read off while the kinds of the parts are still being inferred.
        let is_unknown = |kind| self.types.resolve(kind) == Type::ERROR;
        let first = self.attempt.obstacles.len();
        if kinds.0 == kinds.1
            || is_unknown(kinds.0)
            || is_unknown(kinds.1)
            || self.equate(kinds.0, kinds.1).is_some()
        {
            return Some(());
        }
        let Goal::Equal { found, required } = goal else { return None };
        let mut inner = self.attempt.obstacles[first..].iter().map(|obstacle| &obstacle.failure);
        let failure = if inner.clone().any(|failure| matches!(failure, Failure::Mismatch { .. })) {
            self.attempt.obstacles.truncate(first);
            Failure::KindMismatch { found, required }
        } else {
            inner.next()?.clone()
        };
        self.obstruct(goal, failure)
    }

    /// Looks for an equal type that would do: a synonym, a family or a given may drop what was at fault.
    #[cold]
    fn solve_with_equal(
        &mut self,
        meta: Meta,
        solution: Type,
        goal: Goal,
        mut refusal: Refusal,
    ) -> Option<Proof> {
        let (left, right) = (self.closure.add(self.types.meta(meta)), self.closure.demanded(solution));
        let is_settled =
            self.closure.complete_until(&mut self.attempt.fuel, |closure| closure.are_equal(left, right));
        if self.closure.are_equal(left, right) {
            return Some(self.closure.explain(&mut self.constraints.coercions, left, right));
        }
        let other = self.express_for(meta, right).unwrap_or_else(|| self.closure.normal_form(right));
        match self.inspect(meta, other) {
            Ok(parts) => {
                if let Some(proof) = self.explain_rewriting(right, other) {
                    self.commit(meta, other, &parts);
                    return Some(proof.reversed(&mut self.constraints.coercions));
                }
            }
            Err(remaining) => refusal = remaining,
        }
        let Goal::Equal { found, required } = goal else { return None };
        if matches!(refusal, Refusal::OccursUnderFamily) && is_settled && self.adopt_shape(meta, solution) {
            return self.equate(self.types.meta(meta), solution);
        }
        self.attempt.gave_way |= matches!(refusal, Refusal::PromotesUnderFamily | Refusal::OccursUnderFamily);
        let failure = match refusal {
            Refusal::Polymorphic => Failure::Impredicative { meta, solution },
            _ if !is_settled => Failure::OutOfSteps,
            Refusal::Occurs => Failure::Infinite { meta, solution },
            Refusal::Escape(skolem) => Failure::Escape { meta, solution, skolem },
            Refusal::OccursUnderFamily | Refusal::PromotesUnderFamily => Failure::Stuck { found, required },
        };
        self.obstruct(goal, failure)
    }

    /// Solves a meta with the constructors of a type that holds it under a family, which may then reduce.
    ///
    /// ```haskell
    /// type instance F [x] = x
    /// m ~ [F m]    -- m := [n], and then F [n] ~ n holds
    /// ```
    ///
    /// It is the last resort, and is taken once, since with `F [x] = [F x]` it would go on for ever.
    fn adopt_shape(&mut self, meta: Meta, solution: Type) -> bool {
        let types = self.types;
        if types.head(solution).is_none() || !std::mem::take(&mut self.attempt.may_adopt_shape) {
            return false;
        }
        let shape = types.replace(types.canonical(solution), &mut |part| {
            let info = || MetaInfo { kind: types.kind_of(part), instantiates: None, ..types.meta_info(meta) };
            matches!(types.data(part), TypeData::Family(..))
                .then(|| types.new_meta(types.meta_level(meta), info()))
        });
        self.inspect(meta, shape).map(|parts| self.commit(meta, shape, &parts)).is_ok()
    }

    /// A type equal to `node` that mentions neither the meta nor a skolem that is too deep for it.
    pub(super) fn express_for(&self, meta: Meta, node: Node) -> Option<Type> {
        let (types, level) = (self.types, self.types.meta_level(meta));
        self.closure.express_without(node, &|atom| match types.data(atom) {
            TypeData::Variable(skolem) => types.variable_level(skolem) > level,
            other => other == TypeData::Meta(meta),
        })
    }

    /// Checks I8 and I9, through synonyms as written and through kinds, and changes nothing.
    fn inspect(&self, meta: Meta, solution: Type) -> Result<Parts, Refusal> {
        let (types, unsolved, level) = (self.types, self.types.meta(meta), self.types.meta_level(meta));
        let may_skip = !self.inspected.is_empty() && !self.inspected.contains_key(&unsolved);
        let mut pending: SmallVec<[(Type, bool); 16]> = SmallVec::from_slice(&[(solution, false)]);
        let (mut parts, mut seen, mut doubt) = (Parts::new(), FxHashSet::default(), None);
        while let Some((part, is_under_family)) = pending.pop() {
            let part = types.follow(part);
            if !types.has(part, Contents::META | Contents::VARIABLE | Contents::POLYMORPHISM)
                || may_skip && self.inspected.get(&part).is_some_and(|&deepest| deepest <= level)
                || parts.len() > SMALL && !seen.insert((part, is_under_family))
            {
                continue;
            }
            parts.push(part);
            match types.data(part) {
                TypeData::Meta(other) => {
                    match (part == unsolved, is_under_family) {
                        (true, false) => return Err(Refusal::Occurs),
                        (true, true) => doubt = Some(Refusal::OccursUnderFamily),
                        (false, true) if !self.attempt.is_insistent && types.meta_level(other) > level => {
                            doubt = doubt.or(Some(Refusal::PromotesUnderFamily));
                        }
                        _ => {}
                    }
                    pending.push((types.meta_info(other).kind, is_under_family));
                }
                TypeData::Variable(skolem) if types.variable_level(skolem) > level => {
                    return Err(Refusal::Escape(skolem));
                }
                // A `forall` in the kind of a skolem does not make the solution polymorphic.
                TypeData::Variable(skolem) => match types.variable_kind(skolem) {
                    kind if types.has(kind, Contents::POLYMORPHISM) => {
                        pending.extend(types.free(&[kind]).into_iter().map(|free| (free, is_under_family)));
                    }
                    kind => pending.push((kind, is_under_family)),
                },
                TypeData::Forall(..) | TypeData::Qualified(..) => return Err(Refusal::Polymorphic),
                data => {
                    let is_under_family = is_under_family || matches!(data, TypeData::Family(..));
                    types.children_backwards(data, |child| pending.push((child, is_under_family)));
                }
            }
        }
        doubt.map_or(Ok(parts), Err)
    }

    fn commit(&mut self, meta: Meta, solution: Type, parts: &[Type]) {
        debug_assert!(self.is_touchable(meta), "I7");
        let (types, unsolved, level) = (self.types, self.types.meta(meta), self.types.meta_level(meta));
        for &part in parts {
            if let TypeData::Meta(inner) = types.data(part) {
                types.promote(inner, level);
            }
        }
        if parts.len() > SMALL || self.inspected.contains_key(&unsolved) {
            self.inspected.extend(parts.iter().map(|&part| (part, level)));
        }
        // Of two metas either may come to stand for both, and must then be remembered if the other was.
        if !self.inspected.is_empty()
            && let Some(&deepest) = self.inspected.get(&types.follow(solution))
        {
            self.inspected.insert(unsolved, deepest);
        }
        self.assign(meta, solution);
    }

    /// Solves a meta with no check, and tells those who wait for it.
    pub fn assign(&mut self, meta: Meta, solution: Type) {
        let (unsolved, solution) = (self.types.meta(meta), self.types.follow(solution));
        self.types.solve(meta, solution);
        let retired = if self.types.follow(unsolved) == unsolved { solution } else { unsolved };
        self.solved.push(retired);
        self.closure.meta_was_solved(retired);
    }

    /// What is equated with the error type becomes it, so that it draws no error of its own.
    #[cold]
    pub(super) fn spread_error(&mut self, found: Type, required: Type) -> Option<Proof> {
        if self.base.is_some() {
            let mut metas = Vec::new();
            for side in [found, required] {
                self.types.visit(side, |part, data| {
                    metas.extend(if let TypeData::Meta(meta) = data { Some(meta) } else { None });
                    self.types.has(part, Contents::META)
                });
            }
            metas.sort_unstable();
            metas.dedup();
            metas.into_iter().for_each(|meta| self.assign(meta, Type::ERROR));
        }
        self.obstruct(Goal::Equal { found, required }, Failure::Mismatch { found, required })
    }
}
