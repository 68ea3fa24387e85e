//! The lemmas that are known, and those that are only guessed.
//!
//! A law from exploring may be used before it is proved. Only if a leaf turns out to need it is a proof sought,
//! so the many laws that are of no use cost little.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_types::Type;

use super::Prover;
use crate::goal::{Effort, Goal, Reach, Target};
use crate::guessing::Conjecture;
use crate::proof::{Function, FunctionId, Head, Statement};
use crate::rule::Rule;

/// The most laws that are kept from exploring.
const LAWS: usize = 60;
/// So many of the smallest are worth new lemmas of their own. `Add n m ~ Add m n` hides those that it needs.
const BASIC: usize = 8;
/// The most work for a proof that needs no further lemma.
const DIRECT: u64 = 60_000;
/// How many times more work makes it worth trying a proof again.
const MORE: u64 = 4;
/// How many of the lemmas that failed are tried on their own.
const REVISITED: usize = 8;

#[derive(Default)]
pub(super) struct Lemmas {
    proved: Vec<Rc<Rule>>,
    guessed: Vec<(Conjecture, Rc<Rule>)>,
    attempts: FxHashMap<Conjecture, Attempt>,
}

#[derive(Clone, Copy)]
struct Attempt {
    function: FunctionId,
    standing: Standing,
    /// Whether a goal has asked for it.
    is_wanted: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Untried,
    /// It must not be used in the proofs of the lemmas that its own proof needs.
    Underway,
    Proved,
    /// With new lemmas so deep, when so many were at hand, and with so much work left. It is tried again only with
    /// more of one of these.
    Failed {
        depth: u8,
        at_hand: usize,
        work: u64,
    },
}

impl Lemmas {
    fn at_hand(&self) -> usize {
        self.proved.len() + self.guessed.len()
    }
}

impl Prover<'_> {
    /// Lets goals use a function, if it is a lemma.
    pub(super) fn adopt(&mut self, function: FunctionId) {
        let rule = self.rule(Head::Function(function), self.functions[function].statement.clone());
        self.lemmas.proved.extend(rule);
    }

    pub fn rules(&self, with_guesses: bool) -> Vec<Rc<Rule>> {
        let is_open = |law: &Conjecture| self.may_try(self.lemmas.attempts[law].standing, 1);
        let guessed = self.lemmas.guessed.iter().filter(|(law, _)| with_guesses && is_open(law));
        self.lemmas.proved.iter().chain(guessed.map(|(_, rule)| rule)).cloned().collect()
    }

    pub fn has_explored(&self) -> bool {
        !self.lemmas.guessed.is_empty()
    }

    fn may_try(&self, standing: Standing, depth: u8) -> bool {
        match standing {
            Standing::Untried => true,
            Standing::Failed { depth: tried, at_hand, work } => {
                depth > tried
                    || self.lemmas.at_hand() > at_hand
                    || depth > 0 && self.work.left() / MORE > work
            }
            Standing::Underway | Standing::Proved => false,
        }
    }

    /// Keeps a theorem from being proved by a lemma that says the same.
    pub fn reserve(&mut self, conjecture: &Conjecture) {
        if let Some(attempt) = self.attempt_at(conjecture) {
            self.lemmas
                .attempts
                .insert(conjecture.clone(), Attempt { standing: Standing::Underway, ..attempt });
        }
    }

    /// Proves a rule that a leaf has used, if it was only guessed.
    pub fn confirm(&mut self, head: Head, depth: u8) -> bool {
        let Some((law, _)) = self.lemmas.guessed.iter().find(|(_, rule)| rule.head == head).cloned() else {
            return true;
        };
        // A law that closes a goal at once is often as hard as the goal, so the rest is kept for other ways.
        let _allowance = self.work.share(60);
        self.establish(&law, depth) || self.lemmas.attempts[&law].standing == Standing::Proved
    }

    /// Whether the conjecture is now proved, and was not before.
    pub fn establish(&mut self, conjecture: &Conjecture, depth: u8) -> bool {
        let Some(attempt) = self.attempt_at(conjecture) else { return false };
        self.lemmas.attempts.insert(conjecture.clone(), Attempt { is_wanted: true, ..attempt });
        self.try_to_prove(conjecture, depth)
    }

    /// Tries the smallest lemmas again that goals have asked for. Deep in a search, they had little work left.
    pub(super) fn revisit(&mut self) {
        let failed = self.lemmas.attempts.iter();
        let failed =
            failed.filter(|(_, each)| each.is_wanted && matches!(each.standing, Standing::Failed { .. }));
        let mut failed: Vec<_> = failed.map(|(lemma, each)| (each.function, lemma.clone())).collect();
        failed.sort_by_cached_key(|(function, lemma)| (self.guesser.size(&lemma.terms()), *function));
        for (_, lemma) in failed.iter().take(REVISITED) {
            let _allowance = self.work.share(40);
            self.try_to_prove(lemma, 2);
        }
    }

    fn try_to_prove(&mut self, conjecture: &Conjecture, depth: u8) -> bool {
        let (attempt, work) = (self.lemmas.attempts[conjecture], self.work.left());
        let Attempt { function, standing, .. } = attempt;
        if self.work.is_spent() || !self.may_try(standing, depth) {
            return false;
        }
        self.reserve(conjecture);
        let _allowance = self.work.share(60);
        let is_proved = self.may_try(standing, 0) && self.define_directly(function, standing)
            || depth > 0 && self.define(function, Effort::new(2, depth));
        if is_proved {
            self.adopt(function);
        }
        let at_hand = self.lemmas.at_hand();
        let standing = if is_proved { Standing::Proved } else { Standing::Failed { depth, at_hand, work } };
        self.lemmas.attempts.insert(conjecture.clone(), Attempt { standing, ..attempt });
        is_proved
    }

    /// With no new lemma. If looking for the shortest proof takes too long, any will do.
    fn define_directly(&mut self, function: FunctionId, standing: Standing) -> bool {
        let hasty = Effort::new(4, 0).hasty();
        let bare = (standing == Standing::Untried).then_some(hasty.bare());
        let _allowance = self.work.allow(DIRECT);
        self.define(function, Effort::new(3, 0))
            || self.work.is_spent()
                && bare.into_iter().chain([hasty]).any(|effort| {
                    let _allowance = self.work.allow(DIRECT);
                    self.define(function, effort)
                })
    }

    /// Guesses the laws of the families in these types, but for those that follow from smaller ones.
    pub(super) fn explore(&mut self, about: &[Type], width: usize) {
        let _allowance = self.work.share(35);
        let sides = |&of: &Type| self.theory.claim(of).map(|premise| premise.equations.concat());
        let terms = about.iter().filter(|&&of| self.theory.as_carried(of).is_none());
        let terms: Vec<Type> = terms.flat_map(|of| sides(of).unwrap_or(vec![*of])).collect();
        let building = self.work.share(50);
        let laws = self.guesser.laws(&terms, width);
        drop(building);
        for law in laws {
            if self.work.is_spent() || self.lemmas.guessed.len() == LAWS {
                break;
            }
            let Some(attempt @ Attempt { function, standing, .. }) = self.attempt_at(&law) else { continue };
            let (rules, statement) = (self.rules(true), self.functions[function].statement.clone());
            let parameters = self.parameters(&statement);
            let mut goal = Goal::new(self, Target::Equality(law.sides), &[]);
            parameters.into_iter().for_each(|parameter| goal.bind(parameter));
            let follows = goal.follows_from(&rules, Reach::NEAR);
            drop(goal);
            let is_new = self.lemmas.guessed.iter().all(|(known, _)| *known != law);
            if is_new && !follows && self.may_try(standing, u8::MAX) && self.guesser.passes(&law) {
                self.lemmas.attempts.insert(law.clone(), Attempt { standing: Standing::Untried, ..attempt });
                let rule = self.rule(Head::Function(function), statement);
                self.lemmas.guessed.extend(rule.map(|rule| (law, rule)));
            }
        }
        // Most laws are easy, or become so once others are proved.
        let laws: Vec<Conjecture> = self.lemmas.guessed.iter().map(|(law, _)| law.clone()).collect();
        for (depth, count) in [(0, LAWS), (1, BASIC), (0, LAWS)] {
            for law in laws.iter().take(count) {
                let _allowance = self.work.allow(self.work.left().min(MORE * DIRECT));
                self.try_to_prove(law, depth);
            }
        }
    }

    fn attempt_at(&mut self, conjecture: &Conjecture) -> Option<Attempt> {
        if !self.lemmas.attempts.contains_key(conjecture) {
            let function = Function { name: None, statement: self.stated(conjecture)?, body: None };
            let attempt = Attempt {
                function: self.functions.alloc(function),
                standing: Standing::Untried,
                is_wanted: false,
            };
            self.lemmas.attempts.insert(conjecture.clone(), attempt);
        }
        Some(self.lemmas.attempts[conjecture])
    }

    /// The type of the lemma: an argument for each variable, and then one for each premise.
    fn stated(&self, conjecture: &Conjecture) -> Option<Statement> {
        let (theory, types) = (self.theory, self.theory.types);
        self.work.spend(200);
        let witness = |&sides| self.equalities.iter().find_map(|&witness| theory.witness(witness, sides));
        let (mut variables, mut parameters) = (Vec::new(), Vec::new());
        for (variable, sort) in self.guesser.variables(&conjecture.terms()) {
            let parameter =
                theory.at(sort.carrier.unwrap_or_else(|| theory.proxy(sort.kind)), types.variable(variable));
            variables.push(variable);
            variables.extend(types.as_variable(types.spine(parameter).0).filter(|&proxy| proxy != variable));
            parameters.push(parameter);
        }
        for premise in &conjecture.premises {
            parameters.push(witness(premise)?);
        }
        Some(Statement { variables, context: Vec::new(), parameters, result: witness(&conjecture.sides)? })
    }
}
