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
/// The most work for a proof that needs no further lemma.
const DIRECT: u64 = 150_000;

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
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Untried,
    /// It must not be used in the proofs of the lemmas that its own proof needs.
    Underway,
    Proved,
    /// With new lemmas so deep, when so many were at hand. It is tried again only with more of either.
    Failed {
        depth: u8,
        at_hand: usize,
    },
}

impl Prover<'_> {
    /// Lets goals use a function, if it is a lemma.
    pub(super) fn adopt(&mut self, function: FunctionId) {
        let rule = self.rule(Head::Function(function), self.functions[function].statement.clone());
        self.lemmas.proved.extend(rule);
    }

    pub fn rules(&self, with_guesses: bool) -> Vec<Rc<Rule>> {
        let is_untried = |law: &Conjecture| self.lemmas.attempts[law].standing == Standing::Untried;
        let guessed = self.lemmas.guessed.iter().filter(|(law, _)| with_guesses && is_untried(law));
        self.lemmas.proved.iter().chain(guessed.map(|(_, rule)| rule)).cloned().collect()
    }

    /// Proves a rule that a leaf has used, if it was only guessed.
    pub fn confirm(&mut self, head: Head, depth: u8) -> bool {
        let Some((law, _)) = self.lemmas.guessed.iter().find(|(_, rule)| rule.head == head).cloned() else {
            return true;
        };
        self.establish(&law, depth) || self.lemmas.attempts[&law].standing == Standing::Proved
    }

    /// Whether the conjecture is now proved, and was not before.
    pub fn establish(&mut self, conjecture: &Conjecture, depth: u8) -> bool {
        let Some(Attempt { function, standing }) = self.attempt_at(conjecture) else { return false };
        let at_hand = self.lemmas.proved.len() + self.lemmas.guessed.len();
        match standing {
            Standing::Untried => {}
            Standing::Failed { depth: tried, at_hand: then } if depth > tried || at_hand > then => {}
            _ => return false,
        }
        if self.work.is_spent() {
            return false;
        }
        self.lemmas.attempts.insert(conjecture.clone(), Attempt { function, standing: Standing::Underway });
        let _allowance = self.work.share(2);
        let direct = self.work.allow(DIRECT.min(self.work.left()));
        let mut is_proved = self.define(function, Effort { splits: 3, lemmas: 0 });
        drop(direct);
        is_proved = is_proved || depth > 0 && self.define(function, Effort { splits: 2, lemmas: depth });
        if is_proved {
            self.adopt(function);
        }
        let at_hand = self.lemmas.proved.len() + self.lemmas.guessed.len();
        let standing = if is_proved { Standing::Proved } else { Standing::Failed { depth, at_hand } };
        self.lemmas.attempts.insert(conjecture.clone(), Attempt { function, standing });
        is_proved
    }

    /// Guesses the laws of the families in these types, but for those that follow from smaller ones.
    pub(super) fn explore(&mut self, about: &[Type]) {
        let _allowance = self.work.share(3);
        let sides = |&of: &Type| self.theory.claim(of).map(|premise| premise.equations.concat());
        let terms = about.iter().filter(|&&of| self.theory.as_carried(of).is_none());
        let terms: Vec<Type> = terms.flat_map(|of| sides(of).unwrap_or(vec![*of])).collect();
        let building = self.work.share(2);
        let laws = self.guesser.laws(&terms);
        drop(building);
        for law in laws {
            if self.work.is_spent() || self.lemmas.guessed.len() == LAWS {
                break;
            }
            let Some(Attempt { function, standing }) = self.attempt_at(&law) else { continue };
            let (rules, statement) = (self.rules(true), self.functions[function].statement.clone());
            let parameters = self.parameters(&statement);
            let mut goal = Goal::new(self, Target::Equality(law.sides), &[]);
            parameters.into_iter().for_each(|parameter| goal.bind(parameter));
            let follows = goal.follows_from(&rules, Reach::NEAR);
            drop(goal);
            if standing != Standing::Proved && !follows && self.guesser.passes(&law) {
                self.lemmas.attempts.insert(law.clone(), Attempt { function, standing: Standing::Untried });
                let rule = self.rule(Head::Function(function), statement);
                self.lemmas.guessed.extend(rule.map(|rule| (law, rule)));
            }
        }
    }

    fn attempt_at(&mut self, conjecture: &Conjecture) -> Option<Attempt> {
        if !self.lemmas.attempts.contains_key(conjecture) {
            let function = Function { name: None, statement: self.stated(conjecture)?, body: None };
            let attempt = Attempt { function: self.functions.alloc(function), standing: Standing::Untried };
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
