//! An entailment as a derivation in Constraint Handling Rules.
//!
//! An n-ary family becomes an (n+1)-ary constraint, whose last argument is the result. Equations
//! between the remaining, family-free types are built in, and solved by unification. Two rules fire:
//!
//! ```text
//! F [x] r  <=>  F x r1, r = [r1]      an axiom, here F [x] = [F x], simplifies
//! F a r, F a s  ==>  r = s            the functional dependency joins equal calls
//! ```
//!
//! The wanted's calls join the store too, which assumes nothing: every call has some result. The
//! wanted is proved once unification has made its sides the same type.

mod translate;
mod unify;

use rustc_hash::FxHashMap;
use skolem_types::Type;
use skolem_types::declarations::AxiomId;

pub use translate::{Simplification, simplification};

use crate::chr::translate::Translator;
use crate::chr::unify::Unifier;
use crate::{Entailment, Equation, Verdict};

/// The constraint that `call`, a family applied to family-free types, gives `result`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Call {
    pub call: Type,
    pub result: Type,
}

#[derive(Clone, Debug, Default)]
pub struct Conjunction {
    pub calls: Vec<Call>,
    pub equations: Vec<Equation>,
}

#[derive(Clone, Debug)]
pub struct State {
    /// Oldest first. After a step, its equations are only those that have no solution. They are kept
    /// and never used, so that contradictory givens do not prove everything.
    pub store: Conjunction,
    pub goal: Equation,
}

#[derive(Debug)]
pub struct Derivation {
    pub initial: State,
    pub steps: Vec<Step>,
    pub verdict: Verdict,
}

#[derive(Debug)]
pub struct Step {
    pub rule: Rule,
    pub added: Conjunction,
    /// With the added equations solved, and their solution applied throughout.
    pub after: State,
}

#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// Solves the equations of the initial store.
    Unification,
    /// Replaces a constraint by the right side of an axiom.
    Simplification(AxiomId, Call),
    /// Equates the results of equal calls, and drops the second.
    Dependency(Call, Call),
}

/// Fires at most `budget` rules.
pub fn solve(entailment: Entailment, budget: usize) -> Derivation {
    let mut translator = Translator::new(entailment.types);
    let mut store = Conjunction::default();
    for &(left, right) in entailment.givens {
        let equation = (translator.flatten(left, &mut store), translator.flatten(right, &mut store));
        store.equations.push(equation);
        translator.forget();
    }
    let (left, right) = entailment.wanted;
    let goal = (translator.flatten(left, &mut store), translator.flatten(right, &mut store));
    let initial = State { store, goal };

    let mut state = initial.clone();
    let mut steps = Vec::new();
    let equations = std::mem::take(&mut state.store.equations);
    let mut first =
        (!equations.is_empty()).then(|| (Rule::Unification, Conjunction { calls: Vec::new(), equations }));
    let verdict = loop {
        if state.entails_goal() {
            break Verdict::Proved;
        }
        let next =
            first.take().or_else(|| state.join()).or_else(|| state.simplify(entailment, &mut translator));
        let Some((rule, added)) = next else { break Verdict::NotProved };
        if steps.len() == budget {
            break Verdict::OutOfSteps;
        }
        state.add(Unifier::new(entailment.types), &added);
        steps.push(Step { rule, added, after: state.clone() });
    };
    Derivation { initial, steps, verdict }
}

impl State {
    fn entails_goal(&self) -> bool {
        let (left, right) = self.goal;
        left == right
            || self.store.equations.iter().any(|&kept| kept == (left, right) || kept == (right, left))
    }

    fn join(&mut self) -> Option<(Rule, Conjunction)> {
        let mut seen = FxHashMap::default();
        let mut calls = self.store.calls.iter().enumerate();
        let (position, first) =
            calls.find_map(|(position, &each)| Some((position, seen.insert(each.call, each)?)))?;
        let second = self.store.calls.remove(position);
        let added = Conjunction { calls: Vec::new(), equations: vec![(second.result, first.result)] };
        Some((Rule::Dependency(first, second), added))
    }

    /// Takes the oldest constraint that an axiom matches, so that an endless one starves no other.
    fn simplify(
        &mut self,
        entailment: Entailment,
        translator: &mut Translator,
    ) -> Option<(Rule, Conjunction)> {
        let mut calls = self.store.calls.iter().enumerate();
        let (position, (axiom, reduct)) =
            calls.find_map(|(position, each)| Some((position, entailment.reduce(each.call)?)))?;
        let replaced = self.store.calls.remove(position);
        Some((Rule::Simplification(axiom, replaced), translator.body(replaced.result, reduct)))
    }

    fn add(&mut self, mut unifier: Unifier, added: &Conjunction) {
        self.store.calls.extend(&added.calls);
        for &equation in &added.equations {
            unifier.unify(equation, &mut self.store.equations);
        }
        for each in &mut self.store.calls {
            *each = Call { call: unifier.apply(each.call), result: unifier.apply(each.result) };
        }
        for (left, right) in self.store.equations.iter_mut().chain([&mut self.goal]) {
            (*left, *right) = (unifier.apply(*left), unifier.apply(*right));
        }
    }
}
