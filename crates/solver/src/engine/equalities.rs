//! Wanted equalities.
//!
//! # Note: Structure first
//!
//! Every equality of the program comes here, and nearly all are plain unification. So two types are
//! taken apart as they stand, and the closure is asked only about a part where a skolem, a family or an
//! untouchable meta is in the way. It either proves that part, or rewrites a side until it has a
//! constructor or a meta on top, and the taking apart goes on.
//!
//! A part that fails is recorded as an obstacle, and the other parts are still tried: they may solve the
//! meta that it waits for, and they spare later wanteds from failing for the same cause.

use skolem_source::recurse;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Binder, Level, Substitution, Type, TypeData, VariableInfo, Visibility};

use super::{Engine, Setback};
use crate::closure::{Closure, Node};
use crate::evaluation::Evaluator;
use crate::proof::Proof;

/// Types are graphs, so after this many comparisons each is remembered. Few goals get so far.
const UNREMEMBERED: usize = 64;

/// A computation with fewer calls keeps its steps, for whoever wants to read them.
const LONG_COMPUTATION: usize = 100;

impl Engine<'_> {
    /// Proves `found ~ required`, solving metas as needed. They stay solved even if it fails.
    pub fn prove(&mut self, found: Type, required: Type) -> Result<CoercionId, Setback> {
        loop {
            let solved = self.solved.len();
            let proof = self.equate(found, required);
            let setback = self.setback();
            if std::mem::take(&mut self.attempt.comparisons) > UNREMEMBERED {
                self.attempt.compared = Default::default();
            }
            match proof {
                Some(proof) => return Ok(proof.coercion(&mut self.constraints.coercions, (found, required))),
                None if self.solved.len() == solved => return Err(setback),
                // A later part has solved a meta, for which an earlier part may have waited.
                None => {}
            }
        }
    }

    pub(super) fn equate(&mut self, found: Type, required: Type) -> Option<Proof> {
        let pair = (self.types.resolve(found), self.types.resolve(required));
        if pair.0 == pair.1 {
            return Some(Proof::Same);
        }
        self.attempt.comparisons += 1;
        if self.attempt.comparisons <= UNREMEMBERED {
            return self.equate_tops(found, required, pair);
        }
        // Only a fork, or a class, can lead to the same pair twice.
        if let (TypeData::Apply(f, _), TypeData::Apply(g, _)) =
            (self.types.data(pair.0), self.types.data(pair.1))
            && f == g
        {
            return recurse(|| self.equate_tops(found, required, pair));
        }
        if let Some(&known) = self.attempt.compared.get(&pair) {
            // Either it failed before, or two classes that contain themselves have led the pair back to itself.
            return known
                .or_else(|| self.attempt.obstacles.is_empty().then(|| self.unequal(found, required))?);
        }
        self.attempt.compared.insert(pair, None);
        let proof = recurse(|| self.equate_tops(found, required, pair));
        self.attempt.compared.insert(pair, proof);
        proof
    }

    /// `found` and `required` are as written, for solutions and messages. The pair has their tops exposed.
    fn equate_tops(&mut self, found: Type, required: Type, (left, right): (Type, Type)) -> Option<Proof> {
        let (types, goal) = (self.types, Goal::Equal { found, required });
        match (types.data(left), types.data(right)) {
            (TypeData::Error, _) | (_, TypeData::Error) => self.spread_error(found, required),
            (TypeData::Meta(meta), _) if self.is_touchable(meta) => self.solve_meta(meta, required, goal),
            (_, TypeData::Meta(meta)) if self.is_touchable(meta) => {
                Some(self.solve_meta(meta, found, goal)?.reversed(&mut self.constraints.coercions))
            }
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if !self.heads_differ(f, g) => {
                self.equate_parts((left, right), [(f, g), (a, b)], Rule::Apply)
            }
            (TypeData::Qualified(p, a), TypeData::Qualified(q, b)) => {
                self.equate_parts((left, right), [(p, q), (a, b)], Rule::Qualified)
            }
            (TypeData::Forall(x, a), TypeData::Forall(y, b)) if is_visible(x) == is_visible(y) => {
                self.equate_polymorphic((left, right), (x, a), (y, b))
            }
            (first, second) if is_rigid(first) && is_rigid(second) => self.unequal(found, required),
            _ if self.attempt.may_evaluate => self.equate_evaluated(found, required),
            _ => self.equate_modulo_givens(found, required),
        }
    }

    /// See Note: A long computation is one step.
    #[cold]
    fn equate_evaluated(&mut self, found: Type, required: Type) -> Option<Proof> {
        let (types, mut evaluator) =
            (self.types, Evaluator::new(self.types, self.declarations, self.attempt.fuel));
        let values = [found, required].map(|side| {
            let is_call = matches!(types.data(types.spine(side).0), TypeData::Family(..));
            is_call
                .then(|| evaluator.normal_form(side))
                .flatten()
                .filter(|&value| value != types.canonical(side))
        });
        if evaluator.calls() < LONG_COMPUTATION || values == [None; 2] || evaluator.fuel().is_empty() {
            // Short ones are paid for too, or a goal with many parts would try without end.
            match evaluator.fuel() {
                left if left.is_empty() => self.attempt.may_evaluate = false,
                left => self.attempt.fuel = left,
            }
            return self.equate_modulo_givens(found, required);
        }
        self.attempt.fuel = evaluator.fuel();
        let middle = self.equate(values[0].unwrap_or(found), values[1].unwrap_or(required))?;
        let coercions = &mut self.constraints.coercions;
        let [before, after] = [(found, values[0]), (required, values[1])].map(|(side, value)| {
            value.map_or(Proof::Same, |value| Proof::new(coercions, (side, value), Rule::Computation))
        });
        let after = after.reversed(coercions);
        Some(before.then(middle, coercions).then(after, coercions))
    }

    /// `Maybe a` against `[b]` is one mismatch, which should leave `a` and `b` alone.
    fn heads_differ(&self, f: Type, g: Type) -> bool {
        f != g && self.types.head(f).zip(self.types.head(g)).is_some_and(|(first, second)| first != second)
    }

    fn equate_parts(
        &mut self,
        sides: (Type, Type),
        [first, second]: [(Type, Type); 2],
        rule: fn(CoercionId, CoercionId) -> Rule,
    ) -> Option<Proof> {
        let proofs = (self.equate(first.0, first.1), self.equate(second.0, second.1));
        let parts = [(proofs.0?, first.0), (proofs.1?, second.0)];
        Some(Proof::congruence(&mut self.constraints.coercions, sides, &parts, |parts| {
            rule(parts[0], parts[1])
        }))
    }

    /// Compares the bodies with one new skolem for both binders, which is deeper than any meta.
    #[cold]
    fn equate_polymorphic(
        &mut self,
        sides: (Type, Type),
        left: (Binder, Type),
        right: (Binder, Type),
    ) -> Option<Proof> {
        let types = self.types;
        let info = types.variable_info(left.0.variable);
        let kinds = self.equate(info.kind, types.variable_kind(right.0.variable));
        let skolem = types.new_variable(VariableInfo { level: Level(u32::MAX), ..info });
        let [left, right] = [left, right].map(|(binder, body)| {
            types.substitute(
                types.zonk(body),
                &Substitution::new(&[binder.variable], &[types.variable(skolem)]),
            )
        });
        let bodies =
            kinds.and(self.equate(left, right))?.coercion(&mut self.constraints.coercions, (left, right));
        Some(Proof::new(&mut self.constraints.coercions, sides, Rule::Forall(skolem, bodies)))
    }

    #[inline(never)]
    fn equate_modulo_givens(&mut self, found: Type, required: Type) -> Option<Proof> {
        let (left, right) = (self.closure.add(found), self.closure.add(required));
        for side in [left, right] {
            if !self.closure[side].shape.is_structure() {
                self.closure.demand(side);
            }
        }
        let has_structure = |closure: &Closure, side| closure.structure(side).is_some();
        let is_settled = self.closure.complete_until(&mut self.attempt.fuel, |closure| {
            closure.are_equal(left, right) || has_structure(closure, left) && has_structure(closure, right)
        });
        if self.closure.are_equal(left, right) {
            return Some(self.closure.explain(&mut self.constraints.coercions, left, right));
        }
        let (new_left, new_right) = (self.expose(left), self.expose(right));
        if (new_left, new_right) == (left, right) {
            let goal = Goal::Equal { found, required };
            return if is_settled {
                self.by_quantified_equality(left, right)
                    .or_else(|| self.by_algebra(found, required))
                    .or_else(|| self.unequal(found, required))
            } else {
                self.obstruct(goal, Failure::OutOfSteps)
            };
        }
        let pick = |old: Node, new: Node, written| if old == new { written } else { self.closure[new].term };
        let middle = self.equate(pick(left, new_left, found), pick(right, new_right, required))?;
        let coercions = &mut self.constraints.coercions;
        let before = self.closure.explain(coercions, left, new_left);
        let after = self.closure.explain(coercions, new_right, right);
        Some(before.then(middle, coercions).then(after, coercions))
    }

    /// A member of the node's class with a constructor or a touchable meta on top, or else the node.
    fn expose(&self, node: Node) -> Node {
        let is_touchable = |&member: &Node| {
            let term = self.closure[member].term;
            matches!(self.types.data(term), TypeData::Meta(meta) if self.types.follow(term) == term && self.is_touchable(meta))
        };
        self.closure.structure(node).or_else(|| self.closure.members(node).find(is_touchable)).unwrap_or(node)
    }

    /// Records that nothing known makes two types equal.
    #[cold]
    fn unequal(&mut self, found: Type, required: Type) -> Option<Proof> {
        let (found, required) = (self.presentable(found), self.presentable(required));
        let scope = self.innermost_barrier();
        let failure = match (self.types.view(found), self.types.view(required), scope) {
            (TypeData::Meta(meta), _, Some(scope)) => {
                Failure::Untouchable { meta, solution: required, scope }
            }
            (_, TypeData::Meta(meta), Some(scope)) => Failure::Untouchable { meta, solution: found, scope },
            (TypeData::Family(..), ..) | (_, TypeData::Family(..), _) => Failure::Stuck { found, required },
            _ => Failure::Mismatch { found, required },
        };
        self.obstruct(Goal::Equal { found, required }, failure)
    }
}

/// Whether no given, axiom or solution can change what is on top.
pub fn is_rigid(top: TypeData) -> bool {
    matches!(
        top,
        TypeData::Constructor(_) | TypeData::Apply(..) | TypeData::Forall(..) | TypeData::Qualified(..)
    )
}

fn is_visible(binder: Binder) -> bool {
    binder.visibility == Visibility::Required
}
