//! Lemmas that need a premise which the goal does not state. With variables for the calls within it, a stuck
//! claim may be false, since those calls were related. Tests find a small equation that tells how:
//!
//! ```haskell
//! Take (Len xs) (Append (Rev xs) zs) ~ Rev xs    -- stuck
//! Take n (Append ys zs) ~ ys                     -- false, but true if Len ys ~ n
//! ```

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use skolem_types::{Contents, Substitution, Type};

use super::{Conjecture, Guesser, Sort, TRIES};
use crate::proof::Equation;

/// The most symbols in a side of a premise, and the most terms of one size.
const SIZE: usize = 4;
const WIDTH: usize = 400;
/// How many tests tell which terms are equal in the goal, and how many tell the premises apart.
const IN_GOAL: usize = 32;
const IN_GENERAL: u32 = 120;
/// The most premises that are tested in full.
const PREMISES: usize = 3;

impl Guesser<'_> {
    /// A lemma under a new premise that would give `claim`. It has variables for the calls that the sides share,
    /// or for the innermost ones if a side has none.
    pub(super) fn with_condition(&mut self, claim: &Conjecture) -> Option<Conjecture> {
        let (theory, types) = (self.theory, self.theory.types);
        let [left, right] = claim.sides.map(|side| theory.subterms(&[side]));
        let mut calls = [&left[1..], &right[1..]].concat();
        calls.retain(|&term| theory.is_family(term));
        let is_shared = |call: &Type| left.contains(call) && right.contains(call);
        let is_innermost =
            |&call: &Type| !theory.subterms(&[call])[1..].iter().any(|&part| theory.is_family(part));
        let shared: Vec<Type> = calls.iter().copied().filter(is_shared).collect();
        let innermost: Vec<Type> = calls.iter().copied().filter(is_innermost).collect();
        let is_one_sided = claim.sides.iter().any(|&side| !types.has(side, Contents::FAMILY));
        let (sides, instance) = self.abstracted(claim, if is_one_sided { &innermost } else { &shared })?;
        let tests = |guesser: &mut Self, outcome: bool| -> Vec<u32> {
            (0..IN_GENERAL).filter(|&test| guesser.compare(sides, test) == Some(outcome)).collect()
        };
        let (passing, failing) = (tests(self, true), tests(self, false));
        if failing.is_empty() {
            return None;
        }
        let mut candidates = Vec::new();
        for premise in self.true_of(claim, sides, &instance) {
            if !failing.iter().any(|&test| self.satisfies(&[premise], test)) {
                let allowed = passing.iter().filter(|&&test| self.satisfies(&[premise], test)).count();
                let is_relation = types.has(premise[1], Contents::VARIABLE);
                candidates.push((Reverse(allowed), self.size(&premise), is_relation, premise));
            }
        }
        // The weakest premise gives the strongest hypothesis.
        candidates.sort();
        candidates.into_iter().take(PREMISES).find_map(|(.., premise)| {
            let lemma = Conjecture { premises: vec![premise], sides };
            let sides = premise.map(|side| types.substitute(side, &instance));
            let debt = Conjecture { premises: claim.premises.clone(), sides };
            (self.holds(&lemma) && self.holds(&debt)).then_some(lemma)
        })
    }

    /// The sides with a variable for each of `calls` that is within no other, and the calls by those variables.
    fn abstracted(&mut self, claim: &Conjecture, calls: &[Type]) -> Option<(Equation, Substitution)> {
        let (theory, types) = (self.theory, self.theory.types);
        let (mut sides, mut replaced) = (claim.sides, Vec::new());
        let mut taken = types.free(&claim.terms());
        while let Some(call) = theory.subterms(&sides).into_iter().find(|term| calls.contains(term)) {
            let kind = theory.kind(call);
            let sort = Sort { kind, carrier: Some(self.carrier(kind)?) };
            let fresh = self.unused(sort, &taken)?;
            sides = sides.map(|side| types.replace(side, &mut |part| (part == call).then_some(fresh)));
            taken.push(fresh);
            replaced.push((types.as_variable(fresh)?, call));
        }
        (!replaced.is_empty()).then(|| (sides, replaced.into_iter().collect()))
    }

    /// The small equations over the variables of `sides` that hold in `claim`, which is their `instance`.
    fn true_of(&mut self, claim: &Conjecture, sides: Equation, instance: &Substitution) -> Vec<Equation> {
        let (theory, types) = (self.theory, self.theory.types);
        let tests: Vec<u32> =
            (0..TRIES).filter(|&test| self.satisfies(&claim.premises, test)).take(IN_GOAL).collect();
        let variables: Vec<Type> = self.variables(&sides).iter().map(|each| types.variable(each.0)).collect();
        let symbols = self.symbols(&claim.terms());
        let mut alike: FxHashMap<(Type, Vec<Type>), Vec<Type>> = FxHashMap::default();
        let mut equations = Vec::new();
        for term in self.bank(&symbols, &variables, SIZE, WIDTH).distinct {
            let in_goal = types.substitute(term, instance);
            let Some(results) = tests.iter().map(|&test| self.value(in_goal, test)).collect() else {
                continue;
            };
            let earlier = alike.entry((theory.kind(term), results)).or_default();
            for &other in earlier.iter() {
                equations.extend(
                    [[term, other], [other, term]].into_iter().find(|each| theory.is_family(each[0])),
                );
            }
            earlier.push(term);
        }
        equations.retain(|premise| self.size(premise) < self.size(&sides));
        equations
    }
}
