//! From a stuck goal to a lemma. A more general claim has a stronger induction hypothesis, so each is made as
//! general as it can be while it passes its tests:
//!
//! ```haskell
//! Rev (Append (Rev xs) '[x]) ~ x : Rev (Rev xs)    -- stuck
//! Rev (Append ys '[x])       ~ x : Rev ys          -- proved by induction on ys
//! ```

use std::cmp::Reverse;

use skolem_types::{Contents, Type, Variable};

use super::{Conjecture, Guesser, Sort};
use crate::proof::Equation;

/// A term that stands more often than this is replaced everywhere or nowhere.
const OCCURRENCES: usize = 6;
/// The most symbols of a lemma.
const LARGEST: usize = 40;

/// The most claims that are tried as they stand.
const PLAIN: usize = 2;
/// The most claims for which a new premise is sought.
const CONDITIONED: usize = 8;

impl Guesser<'_> {
    /// Lemmas that would give one of `claims` under `premises`. `hypotheses` are those with the induction
    /// hypothesis, which is true anyway, but may be worth assuming of a more general term. If it `may_suppose`,
    /// a lemma may also have a premise that is none of these.
    pub fn lemmas_for(
        &mut self,
        sorts: &[(Variable, Sort)],
        premises: &[Equation],
        hypotheses: &[Equation],
        claims: &[Equation],
        may_suppose: bool,
    ) -> Vec<Conjecture> {
        let (types, renaming) = (self.theory.types, self.renaming(sorts));
        let own = |equations: &[Equation]| -> Vec<Equation> {
            equations.iter().map(|sides| sides.map(|side| types.substitute(side, &renaming))).collect()
        };
        let (premises, hypotheses, mut claims) = (own(premises), own(hypotheses), own(claims));
        let (mut starts, mut supposed) = (Vec::new(), None);
        if self.is_satisfiable(&premises) {
            claims.sort_by_key(|sides| (self.size(sides), *sides));
            claims.dedup();
            if may_suppose {
                supposed = self.under_new_premise(&premises, &claims);
            }
            for sides in claims.into_iter().chain(self.operand_pairs(&premises)) {
                starts.push(Conjecture { premises: premises.clone(), sides });
                starts.extend(self.under_hypotheses(&hypotheses, sides));
            }
        } else {
            starts = self.denials(premises);
        }
        // Of the claims that cannot be made more general, most are the simplest one with something needless.
        let (mut found, mut plain) = (Vec::new(), Vec::new());
        for start in starts {
            let Some(lemma) = self.generalised(&start).filter(|lemma| self.size(&lemma.terms()) <= LARGEST)
            else {
                continue;
            };
            let is_plain = self.shape(&lemma) == self.shape(&start);
            let list = if is_plain { &mut plain } else { &mut found };
            list.extend((!list.contains(&lemma)).then_some(lemma));
        }
        let size = |lemma: &Conjecture| self.size(&lemma.terms());
        plain.retain(|lemma| !found.contains(lemma));
        plain.sort_by_key(size);
        found.extend(plain.into_iter().take(PLAIN));
        found.sort_by_key(size);
        let least = found.first().map_or(0, size);
        found.retain(|lemma| size(lemma) <= 2 * least + 4);
        // Its premise makes it look larger than it is.
        if let Some(lemma) = supposed {
            found.retain(|other| *other != lemma);
            found.insert(found.len().min(1), lemma);
        }
        found
    }

    /// What generalising changes in the sides of a claim.
    fn shape(&self, claim: &Conjecture) -> (usize, usize) {
        (self.size(&claim.sides), self.variables(&claim.sides).len())
    }

    /// `Same x y ~ True` may mean that `x ~ y`.
    fn operand_pairs(&self, premises: &[Equation]) -> Vec<Equation> {
        let pair = |premise: &Equation| Equation::try_from(&self.theory.operands(premise[0])[..]).ok();
        let is_alike =
            |&[left, right]: &Equation| left != right && self.theory.kind(left) == self.theory.kind(right);
        premises.iter().filter_map(pair).filter(is_alike).collect()
    }

    /// The claim under each hypothesis that it needs once a term which they have in common is replaced.
    fn under_hypotheses(&mut self, hypotheses: &[Equation], sides: Equation) -> Option<Conjecture> {
        let types = self.theory.types;
        let mut claim = Conjecture { premises: Vec::new(), sides };
        for &premise in hypotheses.iter().filter(|premise| !types.has(premise[1], Contents::VARIABLE)) {
            claim = self.assuming(&claim, premise).unwrap_or(claim);
        }
        (!claim.premises.is_empty()).then_some(claim)
    }

    fn assuming(&mut self, claim: &Conjecture, premise: Equation) -> Option<Conjecture> {
        let (theory, within) = (self.theory, self.theory.subterms(&claim.sides));
        let whole = Conjecture { premises: [&claim.premises[..], &[premise]].concat(), sides: claim.sides };
        let shared = theory.subterms(&premise).into_iter().filter(|term| within.contains(term));
        shared.filter(|&term| theory.is_family(term)).find_map(|term| {
            let general = self.replaced(&whole, term, u32::MAX)?;
            let (new, others) = general.premises.split_last()?;
            let is_trivial =
                new.iter().any(|side| general.sides.contains(side) && !theory.operands(*side).is_empty());
            let is_useful = theory.is_family(new[0])
                && !is_trivial
                && !self.holds(&Conjecture { premises: others.to_vec(), ..general })
                && self.holds(&general);
            is_useful.then_some(general)
        })
    }

    /// Of premises that never hold together, the claims that the others deny one.
    fn denials(&mut self, mut premises: Vec<Equation>) -> Vec<Conjecture> {
        let without = |premises: &[Equation], position: usize| {
            [&premises[..position], &premises[position + 1..]].concat()
        };
        for position in (0..premises.len()).rev() {
            if !self.is_satisfiable(&without(&premises, position)) {
                premises.remove(position);
            }
        }
        let denial = |position: usize| {
            let (others, term) = (without(&premises, position), premises[position][0]);
            let test = (0..super::TRIES).find(|&test| self.satisfies(&others, test))?;
            Some(Conjecture { premises: others, sides: [term, self.value(term, test)?] })
        };
        (0..premises.len()).rev().filter_map(denial).collect()
    }

    fn under_new_premise(&mut self, premises: &[Equation], claims: &[Equation]) -> Option<Conjecture> {
        let lemmas = claims.iter().take(CONDITIONED).filter_map(|&sides| {
            let lemma = self.conditioned(&Conjecture { premises: premises.to_vec(), sides })?;
            self.generalised(&lemma).map(|lemma| (self.size(&lemma.terms()), lemma))
        });
        lemmas.min_by_key(|each| each.0).map(|each| each.1)
    }

    fn conditioned(&mut self, claim: &Conjecture) -> Option<Conjecture> {
        let claim = self.standardised(claim);
        if let Some(known) = self.conditioned.get(&claim) {
            return known.clone();
        }
        let found = self.holds(&claim).then(|| self.with_condition(&claim)).flatten();
        if !self.work.is_spent() {
            self.conditioned.insert(claim, found.clone());
        }
        found
    }

    fn generalised(&mut self, start: &Conjecture) -> Option<Conjecture> {
        let start = self.standardised(start);
        if let Some(known) = self.generalised.get(&start) {
            return known.clone();
        }
        let mut best = self.holds(&start).then(|| start.clone());
        while let Some(wider) = best.as_ref().and_then(|best| self.widened(best)) {
            best = Some(wider);
        }
        let best = best.filter(|best| !self.is_two_claims(best)).map(|best| self.standardised(&best));
        if !self.work.is_spent() {
            self.generalised.insert(start, best.clone());
        }
        best
    }

    /// Whether the sides are unrelated calls, which are equal only because each is constant.
    fn is_two_claims(&mut self, Conjecture { premises, sides }: &Conjecture) -> bool {
        let [left, right] = sides.map(|side| self.theory.types.free(&[side]));
        if !sides.iter().all(|&side| self.theory.is_family(side))
            || left.iter().any(|each| right.contains(each))
        {
            return false;
        }
        let test = (0..super::TRIES).find(|&test| self.satisfies(premises, test));
        let value = test.and_then(|test| self.value(sides[0], test));
        value.is_some_and(|value| {
            self.holds(&Conjecture { premises: premises.clone(), sides: [sides[0], value] })
        })
    }

    /// With one premise fewer, or with a new variable for all or some occurrences of a term.
    fn widened(&mut self, conjecture: &Conjecture) -> Option<Conjecture> {
        for position in (0..conjecture.premises.len()).rev() {
            let mut fewer = conjecture.clone();
            fewer.premises.remove(position);
            if self.holds(&fewer) {
                return Some(fewer);
            }
        }
        let all = self.theory.subterms(&conjecture.terms());
        let mut terms = all.clone();
        // With a variable for the `True` of a premise, a lemma only has more cases.
        let is_outcome = |term: Type| conjecture.premises.iter().any(|premise| premise[1] == term);
        terms.retain(|&term| self.theory.types.has(term, Contents::VARIABLE) || !is_outcome(term));
        terms.sort_by_key(|&term| (Reverse(self.theory.types.size(term)), term));
        terms.dedup();
        let count = |term: Type| all.iter().filter(|&&each| each == term).count();
        let is_variable = |term: Type| self.theory.types.as_variable(term).is_some();
        let everywhere = terms.iter().filter(|&&term| !is_variable(term)).map(|&term| (term, u32::MAX));
        let somewhere = terms.iter().filter(|&&term| count(term) <= OCCURRENCES).flat_map(|&term| {
            // For a variable, a choice and its opposite come to the same.
            let choices = if is_variable(term) { 1 << (count(term) - 1) } else { (1 << count(term)) - 1 };
            (1..choices).map(move |chosen| (term, chosen))
        });
        let choices: Vec<(Type, u32)> = everywhere.chain(somewhere).collect();
        choices.into_iter().find_map(|(term, chosen)| {
            let wider = self.replaced(conjecture, term, chosen).filter(|_| !self.work.is_spent())?;
            let is_sensible = wider.premises.iter().all(|premise| self.theory.is_family(premise[0]));
            (is_sensible && self.holds(&wider)).then_some(wider)
        })
    }

    /// Puts a new variable for the occurrences of `term` whose bits are set in `chosen`.
    fn replaced(&mut self, conjecture: &Conjecture, term: Type, mut chosen: u32) -> Option<Conjecture> {
        let (theory, kind) = (self.theory, self.theory.kind(term));
        let sort = match theory.types.as_variable(term) {
            Some(variable) => *self.sorts.get(&variable)?,
            None => Sort { kind, carrier: Some(self.carrier(kind)?) },
        };
        let fresh = self.unused(sort, &theory.types.free(&conjecture.terms()))?;
        self.work.spend(conjecture.terms().iter().map(|&each| 2 * theory.types.size(each) as usize).sum());
        Some(conjecture.map(|within| self.replace_chosen(within, term, fresh, &mut chosen)))
    }

    fn replace_chosen(&self, within: Type, term: Type, fresh: Type, chosen: &mut u32) -> Type {
        let types = self.theory.types;
        if within == term {
            let is_chosen = *chosen & 1 == 1;
            *chosen = chosen.rotate_right(1);
            return if is_chosen { fresh } else { term };
        }
        if types.size(within) <= types.size(term) {
            return within;
        }
        types.rebuild(within, |part| self.replace_chosen(part, term, fresh, chosen))
    }
}
