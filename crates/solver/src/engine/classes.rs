//! Wanted predicates other than plain equalities.
//!
//! # Note: Predicates are types
//!
//! A predicate is a node of the closure like any other, and a class of equal predicates carries the
//! evidence that they hold. So a given serves every wanted that is equal to it, with no search. A wanted
//! that an instance has reduced is evidence too, from before its premises are tried. That solves a cycle
//! coinductively, as `Show (Fix f)` needs, and solves no predicate twice.

use rustc_hash::FxHashSet;
use skolem_source::recurse;
use skolem_types::constraints::{Failure, Goal, Ground, Outcome, WantedId};
use skolem_types::proofs::CoercionId;
use skolem_types::{Contents, Primitive, Sort, Substitution, Type, TypeConstructor, TypeData, Types};

use super::{Engine, Setback, mentions};
use crate::closure::{Closure, Evidence, Node, Shape};
use crate::proof::Proof;

/// Using an instance costs about as much as this many reductions.
pub const STEPS_PER_INSTANCE: u64 = 8;

/// How many applications are reduced before a predicate is first looked at. It doubles for each look.
const FIRST_BATCH: u64 = 16;

pub enum Resolution {
    Known(Evidence),
    Reduces(Reduction),
}

/// A predicate holds if these premises do.
pub struct Reduction {
    pub ground: Ground,
    pub premises: Vec<Type>,
    /// The equal predicate that they show. That of an instance is built only if it is needed.
    pub shown: Option<Type>,
}

impl Engine<'_> {
    /// Takes one step with a predicate. `asker` may stand for it from now on.
    pub fn resolve(&mut self, predicate: Type, asker: Evidence) -> Result<Resolution, Setback> {
        let node = self.closure.demanded(predicate);
        let mut batch = FIRST_BATCH;
        let failure = loop {
            let mut turns = 0..batch;
            self.closure.complete_until(&mut self.attempt.fuel, |_| turns.next().is_none());
            let found = match (self.look_up(node), asker) {
                (Ok(Resolution::Known(Evidence::Wanted(earlier))), Evidence::Wanted(wanted))
                    if self.begs_the_question(earlier, wanted) =>
                {
                    self.coerce_without_unwrapping(node)
                        .map(Resolution::Reduces)
                        .ok_or(Failure::Unsatisfied { predicate })
                }
                (found, _) => found,
            };
            match found {
                Ok(known @ Resolution::Known(_)) => return Ok(known),
                Ok(_) if self.attempt.fuel.is_empty() => break Failure::OutOfSteps,
                Ok(Resolution::Reduces(reduction)) => {
                    self.attempt.fuel.spend(STEPS_PER_INSTANCE);
                    // A wanted that comes back to itself is then either solved or found out.
                    match (&reduction.ground, asker) {
                        (Ground::Instance(..), _)
                        | (Ground::Quantified(..) | Ground::Coercible(_), Evidence::Wanted(_)) => {
                            self.closure.set_evidence(node, asker);
                        }
                        _ => {}
                    }
                    return Ok(Resolution::Reduces(reduction));
                }
                Err(failure) if self.closure.is_complete() || self.waits_for_metas(predicate) => {
                    break failure;
                }
                Err(_) if self.attempt.fuel.is_empty() => break Failure::OutOfSteps,
                Err(_) => batch *= 2,
            }
        };
        let predicate =
            if matches!(failure, Failure::OutOfSteps) { predicate } else { self.presentable(predicate) };
        let failure = match failure {
            Failure::Unsatisfied { .. } => Failure::Unsatisfied { predicate },
            Failure::Ambiguous { .. } => Failure::Ambiguous { predicate },
            Failure::Overlap { instances, .. } => Failure::Overlap { predicate, instances },
            other => other,
        };
        self.obstruct::<()>(Goal::Holds(predicate), failure);
        Err(self.setback())
    }

    /// Whether `earlier` rests on `wanted` with no dictionary built in between. With
    /// `newtype Loop = Loop Loop`, `Coercible Loop Int` must not follow from itself.
    fn begs_the_question(&self, earlier: WantedId, wanted: WantedId) -> bool {
        let premises = |of: WantedId| match &self.constraints.wanteds[of].outcome {
            Outcome::Reduced { ground, premises } if !ground.is_productive() => &premises[..],
            _ => &[],
        };
        let (mut pending, mut seen) = (premises(earlier).to_vec(), FxHashSet::default());
        while let Some(next) = pending.pop() {
            if next == wanted {
                return true;
            }
            if seen.insert(next) {
                pending.extend(premises(next));
            }
        }
        false
    }

    /// A proof that a predicate is equal to the one that its resolution shows, unless they are the same.
    pub fn conversion(&mut self, predicate: Type, resolution: &Resolution) -> Option<CoercionId> {
        if !self.closure.has_rewritten() {
            return None;
        }
        let types = self.types;
        let shown = match *resolution {
            Resolution::Known(Evidence::Given(given)) => self.constraints.givens[given].predicate,
            Resolution::Known(Evidence::Wanted(earlier)) => {
                self.constraints.wanteds[earlier].goal.predicate(types)
            }
            Resolution::Known(Evidence::Asked) => return None,
            Resolution::Reduces(Reduction { ground: Ground::Instance(id, ref values), .. }) => {
                let instance = &self.declarations.instances[id];
                types.substitute(instance.head(types), &Substitution::new(&instance.variables, values))
            }
            Resolution::Reduces(Reduction { shown, .. }) => shown?,
        };
        let node = self.closure.add(predicate);
        match self.explain_rewriting(node, shown)? {
            Proof::By(coercion) => Some(coercion),
            Proof::Same => None,
        }
    }

    /// Lets `evidence` stand for a predicate that has been taken apart, so that it is taken apart once.
    pub fn remember(&mut self, predicate: Type, evidence: Evidence) {
        let node = self.closure.add(predicate);
        if self.closure.evidence(node).is_none() {
            self.closure.set_evidence(node, evidence);
        }
    }

    /// Shows a predicate with all of its premises, and records nothing of how. Call it within a probe.
    pub fn holds(&mut self, predicate: Type) -> Result<(), Setback> {
        if let Some((found, required)) = self.types.as_equality(predicate) {
            return self.prove(found, required).map(drop);
        }
        if self.types.is_scheme(predicate) {
            return self.holds_for_all(predicate);
        }
        if let Resolution::Reduces(Reduction { premises, .. }) = self.resolve(predicate, Evidence::Asked)? {
            premises.into_iter().try_for_each(|premise| recurse(|| self.holds(premise)))?;
            self.remember(predicate, Evidence::Asked);
        }
        Ok(())
    }

    /// `Num m` needs `m`, or a default, and no more of a completion that may never end.
    fn waits_for_metas(&self, predicate: Type) -> bool {
        !mentions(self.types, predicate, Contents::FAMILY) && !self.types.free_metas(&[predicate]).is_empty()
    }

    pub(super) fn look_up(&mut self, node: Node) -> Result<Resolution, Failure> {
        match self.closure.evidence(node) {
            Some(evidence) => Ok(Resolution::Known(evidence)),
            None => self.reduction(node).map(Resolution::Reduces),
        }
    }

    fn reduction(&mut self, node: Node) -> Result<Reduction, Failure> {
        let (head, arguments) = self.closure.spine(node);
        let Shape::Constructor(class) = self.closure[head].shape else {
            return self
                .by_quantified_given(node)?
                .ok_or_else(|| self.lacking(node, self.is_undecided(head)));
        };
        let primitive = self.types.as_primitive(class);
        match (self.types.sort(class), primitive, &arguments[..]) {
            (Sort::Equality, _, [_, _, _]) => {
                let shown = self.closure.with_head_exposed(node);
                return Ok(Reduction {
                    ground: Ground::Reduction,
                    premises: vec![shown],
                    shown: Some(shown),
                });
            }
            (Sort::ConstraintTuple(_), ..) => {
                let premises = arguments.iter().map(|&argument| self.closure[argument].term).collect();
                let shown = Some(self.closure.with_head_exposed(node));
                return Ok(Reduction { ground: Ground::Components, premises, shown });
            }
            (_, Some(Primitive::Coercible), &[kind, left, right]) => {
                return self
                    .coerce(node, class, [kind, left, right])
                    .or_else(|failure| self.by_quantified_given(node)?.ok_or(failure));
            }
            _ => {}
        }
        if let Some(reduction) = self.by_quantified_given(node)? {
            return Ok(reduction);
        }
        match (primitive, &arguments[..]) {
            (Some(Primitive::Typeable), &[kind, subject]) => self.typeable(node, class, kind, subject),
            (Some(Primitive::KnownNat | Primitive::KnownSymbol | Primitive::KnownChar), &[subject]) => {
                self.known_literal(node, class, subject)
            }
            _ => self.choose_instance(node, class, &arguments),
        }
    }

    pub(super) fn lacking(&self, node: Node, is_undecided: bool) -> Failure {
        let predicate = self.closure[node].term;
        if is_undecided { Failure::Ambiguous { predicate } } else { Failure::Unsatisfied { predicate } }
    }

    /// Whether a node without a structure may yet become any type: it is a meta, or a family of one.
    pub(super) fn is_undecided(&self, node: Node) -> bool {
        is_undecided(&self.closure, self.types, node)
    }

    pub(super) fn could_be_given(&mut self, wanted: Node, class: TypeConstructor) -> bool {
        let types = self.types;
        self.class_givens.iter().any(|&given| {
            let predicate = self.constraints.givens[given].predicate;
            types.head(predicate) == Some(class) && {
                let given = self.closure.add(predicate);
                self.closure
                    .could_unify(&[wanted], &[given], |closure, node| is_undecided(closure, types, node))
            }
        })
    }
}

pub(super) fn is_undecided(closure: &Closure, types: &Types, node: Node) -> bool {
    let term = closure[closure.representative(node)].term;
    match types.data(term) {
        TypeData::Meta(_) => true,
        TypeData::Family(family, _) if types.as_primitive(family) == Some(Primitive::TypeError) => false,
        TypeData::Family(..) => !closure.is_complete() || !types.free_metas(&[term]).is_empty(),
        _ => false,
    }
}
