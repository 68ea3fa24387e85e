//! Entering and leaving implications.
//!
//! # Note: Given equalities make metas untouchable
//!
//! ```haskell
//! data T a where TInt :: T Int
//! f TInt = 3 :: Int    -- T a -> Int, or T a -> a?
//! ```
//!
//! Under `a ~ Int` the wanted `result ~ Int` has two solutions, and neither is better. So a meta from
//! outside an implication with given equalities is not solved within it. As for GHC, a given does not
//! count if it was known already, or if it only defines one of the implication's own skolems; a
//! predicate such as `c a` counts, since it may turn out to be an equality.

use std::collections::VecDeque;

use skolem_types::constraints::{Given, GivenId, GivenSource, ImplicationId};
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Contents, Level, Seen, Sort, Type, TypeData};
use smallvec::SmallVec;

use super::{Engine, mentions};
use crate::budget::Effort;
use crate::closure::{Evidence, Justification, Mark, Node, Shape};
use crate::proof::Proof;

/// The steps that entering may take for each given, beyond a glance. Goals finish what is left.
const STEPS_PER_GIVEN: u64 = 8;

/// How often a class is expanded on the way to one given, as in `class C [a] => C a`. GHC stops there too.
const MOST_EXPANSIONS: usize = 5;

/// The same for the newtypes in a `Coercible`, and how far back either is counted.
const MOST_ANCESTORS: usize = 32;

pub struct Frame {
    place: Place,
    /// Whether the frames up to this one are exactly its implication and those around it.
    is_in_line: bool,
    mark: Mark,
    first_class_given: usize,
    first_quantified_given: usize,
    was_consistent: bool,
    /// The givens, from here outwards, that have no class at their head so far.
    irreducible: Vec<GivenId>,
}

/// What the implications around a goal mean for it.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub scope: ImplicationId,
    /// The innermost of them with given equalities.
    pub barrier: Option<ImplicationId>,
    /// The innermost of them with any givens, or else `declaration`.
    pub home: ImplicationId,
    /// The one directly within the root of its tree, or else the outermost that was entered.
    pub declaration: ImplicationId,
    /// Whether a given involves the error type, so that what it would have proved is unknown.
    pub is_tainted: bool,
    /// Whether the steps ran out before a given showed all that it gives.
    pub has_unread_givens: bool,
}

impl Engine<'_> {
    /// Assumes the givens of `scope`, and completes them as far as a glance goes.
    pub fn enter(&mut self, scope: ImplicationId) {
        let implication = &self.constraints.implications[scope];
        let outer = self.frames.last();
        let mut place = outer.map_or(
            Place {
                scope,
                barrier: None,
                home: scope,
                declaration: scope,
                is_tainted: false,
                has_unread_givens: false,
            },
            |outer| Place { scope, ..outer.place },
        );
        if implication.level == Level(1) {
            (place.home, place.declaration) = (scope, scope);
        }
        let givens: VecDeque<GivenId> = implication.givens.iter().copied().collect();
        let mut frame = Frame {
            place,
            is_in_line: match outer {
                Some(outer) => outer.is_in_line && implication.parent == Some(outer.place.scope),
                None => implication.parent.is_none() || self.base == Some(scope),
            },
            irreducible: outer.map(|outer| outer.irreducible.clone()).unwrap_or_default(),
            mark: self.closure.mark(),
            first_class_given: self.class_givens.len(),
            first_quantified_given: self.quantified_givens.len(),
            was_consistent: self.closure.is_consistent(),
        };
        if !givens.is_empty() {
            frame.place.home = scope;
            self.assume_all(givens, &mut frame);
            if frame.was_consistent && !self.closure.is_consistent() {
                frame = self.prefer_axioms(frame);
            }
        }
        self.frames.push(frame);
    }

    /// Assumes contradictory givens anew, with their families reduced first. So an equation wins against
    /// a given, as it does for GHC: with `F Char = Int`, `F Char` is `Int` even under `F Char ~ Bool`.
    fn prefer_axioms(&mut self, mut frame: Frame) -> Frame {
        let givens = self.constraints.implications[frame.place.scope].givens.iter().copied();
        let (with_families, plain): (VecDeque<GivenId>, _) = givens.partition(|&given| {
            mentions(self.types, self.constraints.givens[given].predicate, Contents::FAMILY)
        });
        if with_families.is_empty() {
            return frame;
        }
        self.closure.undo(frame.mark);
        frame.mark = self.closure.mark();
        self.class_givens.truncate(frame.first_class_given);
        self.quantified_givens.truncate(frame.first_quantified_given);
        frame.irreducible = self.frames.last().map(|outer| outer.irreducible.clone()).unwrap_or_default();
        self.assume_all(plain, &mut frame);
        for &given in &with_families {
            self.closure.demanded(self.constraints.givens[given].predicate);
        }
        self.closure.complete(&mut self.budget.fuel(Effort::Glance));
        self.assume_all(with_families, &mut frame);
        frame
    }

    pub fn leave(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.closure.undo(frame.mark);
            self.class_givens.truncate(frame.first_class_given);
            self.quantified_givens.truncate(frame.first_quantified_given);
        }
    }

    /// Leaves and enters until just `scope` and the implications around it, up to the base, are entered.
    pub fn move_to(&mut self, scope: Option<ImplicationId>) {
        let implications = &self.constraints.implications;
        let outermost = self.base.map_or(0, |base| implications[base].level.0);
        let (mut shared, mut route) = (0, Vec::new());
        for scope in std::iter::successors(scope, |&inner| implications[inner].parent) {
            let Some(depth) = implications[scope].level.0.checked_sub(outermost) else { break };
            if self
                .frames
                .get(depth as usize)
                .is_some_and(|frame| frame.is_in_line && frame.place.scope == scope)
            {
                shared = depth as usize + 1;
                break;
            }
            route.push(scope);
        }
        while self.frames.len() > shared {
            self.leave();
        }
        route.into_iter().rev().for_each(|scope| self.enter(scope));
    }

    pub fn place(&self) -> Option<Place> {
        self.frames.last().map(|frame| frame.place)
    }

    /// A proof that types that differ are equal, from all that is assumed.
    pub fn contradiction(&mut self) -> Option<CoercionId> {
        self.closure.explain_clash(&mut self.constraints.coercions)
    }

    /// The same, if it is the innermost implication's givens that complete it.
    pub fn own_contradiction(&mut self) -> Option<CoercionId> {
        self.frames.last().filter(|frame| frame.was_consistent)?;
        self.contradiction()
    }

    /// A proof that a node is equal to a type that was read off its class. Only a clash leaves none.
    pub fn explain_rewriting(&mut self, node: Node, form: Type) -> Option<Proof> {
        let form = self.closure.add(form);
        self.closure
            .are_equal(node, form)
            .then(|| self.closure.explain(&mut self.constraints.coercions, node, form))
    }

    /// Proves an equality by a given that says just the same, though it is contradictory.
    ///
    /// To GHC a context's `~` is a class, so `Int ~ Bool => t` can be used under `Int ~ Bool`.
    pub fn quote_given(&mut self, left: Type, right: Type) -> Option<CoercionId> {
        let scope = self.place().filter(|_| !self.closure.is_consistent())?.scope;
        let (types, closure, constraints) = (self.types, &mut self.closure, &mut *self.constraints);
        let wanted = [left, right].map(|side| closure.add(side));
        let mut givens =
            constraints.enclosing(scope).flat_map(|around| &constraints.implications[around].givens);
        let (given, sides) = givens.find_map(|&given| {
            let sides = types.as_equality(constraints.givens[given].predicate)?;
            let is_same = [sides.0, sides.1].into_iter().zip(wanted).all(|(side, wanted)| {
                let side = closure.add(side);
                closure.are_equal(side, wanted)
            });
            is_same.then_some((given, sides))
        })?;
        drop(givens);
        let (before, after) =
            (self.explain_rewriting(wanted[0], sides.0)?, self.explain_rewriting(wanted[1], sides.1)?);
        let coercions = &mut self.constraints.coercions;
        let (across, after) = (Proof::new(coercions, sides, Rule::Given(given)), after.reversed(coercions));
        Some(before.then(across, coercions).then(after, coercions).coercion(coercions, (left, right)))
    }

    fn assume_all(&mut self, mut givens: VecDeque<GivenId>, frame: &mut Frame) {
        let mut fuel = self.budget.fuel(Effort::Glance).plus(STEPS_PER_GIVEN * givens.len() as u64);
        // A given such as `All Show types` gives nothing until it is reduced, so it may take the whole budget.
        let mut reserve = Some(self.budget.fuel(Effort::Insist));
        loop {
            while let Some(given) = givens.pop_front() {
                self.assume(given, frame, &mut givens);
                if self.constraints.givens[given].source.parent().is_some() {
                    fuel.spend(1);
                    if fuel.is_empty() {
                        break;
                    }
                }
            }
            self.closure.complete(&mut fuel);
            frame.irreducible.retain(|&given| {
                let rewritten = self.rewrite_irreducible(given, frame.place.scope);
                givens.extend(rewritten);
                rewritten.is_none()
            });
            let may_reduce = |&given: &GivenId| {
                let predicate = self.constraints.givens[given].predicate;
                !self.closure.is_complete()
                    && matches!(self.types.data(self.types.spine(predicate).0), TypeData::Family(..))
            };
            if givens.is_empty()
                && (frame.place.has_unread_givens || !frame.irreducible.iter().any(may_reduce))
            {
                break;
            }
            if fuel.is_empty() {
                let Some(more) = reserve.take() else {
                    self.budget.shrink();
                    frame.place.has_unread_givens = true;
                    break;
                };
                fuel = more;
            }
        }
        let is_own = |&given: &GivenId| self.constraints.givens[given].scope == frame.place.scope;
        if frame.irreducible.last().is_some_and(is_own) {
            frame.place.barrier = Some(frame.place.scope);
        }
    }

    /// Assumes one given, and adds its superclasses or components to `further`.
    fn assume(&mut self, given: GivenId, frame: &mut Frame, further: &mut VecDeque<GivenId>) {
        let (Given { predicate, source, .. }, scope) = (self.constraints.givens[given], frame.place.scope);
        let is_erroneous = |part| mentions(self.types, part, Contents::ERROR);
        if let Some((left, right)) = self.types.as_equality(predicate) {
            if is_erroneous(left) || is_erroneous(right) {
                frame.place.is_tainted = true;
                return;
            }
            if frame.place.barrier != Some(scope) && self.is_news(left, right, scope) {
                frame.place.barrier = Some(scope);
            }
            return self.closure.assume(left, right, Justification::Given(given));
        }
        frame.place.is_tainted |= is_erroneous(predicate);
        // Taking each predicate once is what ends the search for superclasses.
        let node = self.closure.demanded(predicate);
        match self.closure.evidence(node) {
            Some(Evidence::Given(_)) if !matches!(source, GivenSource::Rewritten(..)) => return,
            _ => self.closure.set_evidence(node, Evidence::Given(given)),
        }
        match self.types.head(predicate) {
            Some(_) => self.class_givens.push(given),
            None if self.types.is_scheme(predicate) => self.quantified_givens.push(given),
            None => return frame.irreducible.push(given),
        }
        let consequences = self.declarations.consequences(self.types, predicate);
        if !consequences.is_empty() && self.expansions(given) < MOST_EXPANSIONS {
            for (position, predicate) in consequences.into_iter().enumerate() {
                let source = GivenSource::Consequence(given, position);
                further.push_back(self.constraints.givens.alloc(Given { predicate, scope, source }));
            }
        } else if self.ancestors(given).count() < MOST_ANCESTORS {
            let derived = self.invert_coercion(given, node).into_iter().flatten();
            further.extend(derived.map(|derived| self.constraints.givens.alloc(derived)));
        }
    }

    /// How often a given's own class stands among those that it is derived from.
    fn expansions(&self, given: GivenId) -> usize {
        let (types, givens) = (self.types, &self.constraints.givens);
        let class = |of: GivenId| {
            types
                .head(types.split_rule(givens[of].predicate).2)
                .filter(|&head| types.sort(head) == Sort::Class)
        };
        self.ancestors(given)
            .filter(|&ancestor| class(ancestor).is_some_and(|head| class(given) == Some(head)))
            .count()
    }

    fn ancestors(&self, given: GivenId) -> impl Iterator<Item = GivenId> {
        let parent = |&child: &GivenId| self.constraints.givens[child].source.parent();
        std::iter::successors(parent(&given), parent).take(MOST_ANCESTORS)
    }

    /// The same given with a class at its head, if the equalities now give it one.
    fn rewrite_irreducible(&mut self, given: GivenId, scope: ImplicationId) -> Option<GivenId> {
        let original = self.constraints.givens[given].predicate;
        let node = self.closure.add(original);
        self.closure.head(node)?;
        let predicate = self.closure.with_head_exposed(node);
        let coercion = self
            .explain_rewriting(node, predicate)?
            .coercion(&mut self.constraints.coercions, (original, predicate));
        let source = GivenSource::Rewritten(given, coercion);
        Some(self.constraints.givens.alloc(Given { predicate, scope, source }))
    }

    /// Whether an equality that `scope` is about to assume says anything new of the world outside it.
    fn is_news(&mut self, left: Type, right: Type, scope: ImplicationId) -> bool {
        let level = self.constraints.implications[scope].level;
        // The usual `n ~ Succ m`, where nothing is known of `n` yet.
        let is_outer = |skolem| self.types.variable_level(skolem) < level;
        if self.types.as_variable(left).is_some_and(is_outer)
            && self.types.head(right).is_some()
            && !self.closure.has_met(left)
        {
            return true;
        }
        self.probe(Effort::Glance, |Engine { types, closure, attempt, .. }| {
            let mut pending = SmallVec::<[_; 4]>::from_slice(&[(closure.demanded(left), closure.demanded(right))]);
            closure.complete(&mut attempt.fuel);
            let is_own = |member: Node| {
                matches!(types.data(closure[member].term), TypeData::Variable(skolem) if types.variable_level(skolem) >= level)
            };
            // GHC orients `b ~ F a` as a rule for `F a`, which therefore does not define `b`.
            let defines = |skolem: Node, value: Node| {
                closure.members(skolem).all(is_own)
                    && !matches!(closure[closure.representative(value)].shape, Shape::Family(..))
            };
            let mut compared = Seen::default();
            while let Some((left, right)) = pending.pop() {
                if closure.are_equal(left, right) || defines(left, right) || defines(right, left) {
                    continue;
                }
                match [left, right].map(|side| closure.structure(side).map(|structure| closure[structure].shape)) {
                    [Some(Shape::Apply([f, a])), Some(Shape::Apply([g, b]))] if compared.insert((left, right)) => {
                        pending.extend([(a, b), (f, g)]);
                    }
                    [Some(Shape::Apply(_)), Some(Shape::Apply(_))] => {}
                    _ => return true,
                }
            }
            false
        })
    }
}
