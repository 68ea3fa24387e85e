//! The laws of the families that a claim is about, found as QuickSpec finds them (Claessen, Smallbone and
//! Hughes, 2010): build all small terms, and see which agree in every test.
//!
//! This gives lemmas that no stuck goal suggests, such as the one about an accumulator:
//!
//! ```haskell
//! RevOnto xs ys ~ Append (Rev xs) ys
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::Type;

use super::{Conjecture, Guesser, Sort};

const VARIABLES: usize = 3;
const TESTS: u32 = 32;
/// The most symbols in a term.
const SIZE: usize = 7;

/// One term for each different row of results, by kind and size.
#[derive(Default)]
pub(super) struct Bank {
    /// The smallest first.
    pub distinct: Vec<Type>,
    terms: FxHashMap<(Type, usize), Vec<Type>>,
    by_results: FxHashMap<(Type, Vec<Option<Type>>), Type>,
    /// Each term that agreed with an earlier one.
    laws: Vec<Conjecture>,
    seen: FxHashSet<Conjecture>,
}

impl Guesser<'_> {
    /// Equations that pass their tests, the smallest first. Many follow from those before them.
    /// Terms grow for as long as there are at most `width` of one size.
    pub fn laws(&mut self, about: &[Type], width: usize) -> Vec<Conjecture> {
        let theory = self.theory;
        let symbols = self.symbols(about);
        let mut kinds: Vec<Type> = symbols
            .iter()
            .flat_map(|&symbol| theory.operands(symbol))
            .map(|each| theory.kind(each))
            .collect();
        kinds.sort();
        kinds.dedup();
        let mut variables = Vec::new();
        for kind in kinds {
            let carrier = self.carrier(kind);
            let count = if carrier.is_some() { VARIABLES } else { 0 };
            variables.extend((0..count).map(|number| self.variable(Sort { kind, carrier }, number)));
        }
        let mut laws = self.bank(&symbols, &variables, SIZE, width).laws;
        laws.sort_by_cached_key(|law| {
            let larger = law.sides.map(|side| self.size(&[side])).into_iter().max();
            (larger, std::cmp::Reverse(self.variables(&law.sides).len()), self.size(&law.sides))
        });
        laws
    }

    /// What terms are built of. Splits take care of `If`, and with it the terms would be very many.
    pub(super) fn symbols(&self, about: &[Type]) -> Vec<Type> {
        let theory = self.theory;
        let mut symbols = theory.symbols(about);
        symbols.retain(|&symbol| {
            !theory.is_family(symbol) || theory.operands(symbol).len() < 3 || self.is_recursive(symbol)
        });
        symbols
    }

    pub(super) fn bank(
        &mut self,
        symbols: &[Type],
        variables: &[Type],
        largest: usize,
        width: usize,
    ) -> Bank {
        let (theory, mut bank) = (self.theory, Bank::default());
        variables.iter().for_each(|&variable| self.deposit(&mut bank, variable, theory.kind(variable), 1));
        for size in 1..=largest {
            let mut terms = Vec::new();
            for &symbol in symbols {
                let kinds: Vec<Type> =
                    theory.operands(symbol).iter().map(|&each| theory.kind(each)).collect();
                let built = bank
                    .operands(&kinds, size - 1, width + 1)
                    .into_iter()
                    .map(|operands| theory.with_operands(symbol, &operands));
                terms.extend(built.map(|term| (term, theory.kind(symbol))));
            }
            if terms.len() > width {
                break;
            }
            // Of two terms that agree, the one with a constructor on top is the simpler.
            terms.sort_by_key(|&(term, _)| theory.is_family(term));
            terms.into_iter().for_each(|(term, kind)| self.deposit(&mut bank, term, kind, size));
        }
        bank
    }

    pub fn passes(&mut self, law: &Conjecture) -> bool {
        self.holds(law)
    }

    fn is_recursive(&self, call: Type) -> bool {
        let theory = self.theory;
        let Some((family, _)) = theory.application(call) else { return false };
        let is_own = |term: Type| theory.application(term).is_some_and(|(head, _)| head == family);
        theory
            .axioms(family)
            .any(|axiom| theory.subterms(&[theory.types.canonical(axiom.result)]).into_iter().any(is_own))
    }

    fn deposit(&mut self, bank: &mut Bank, term: Type, kind: Type, size: usize) {
        let results: Vec<Option<Type>> = (0..TESTS).map(|test| self.value(term, test)).collect();
        if self.work.is_spent() || results.iter().flatten().count() < TESTS as usize / 3 {
            return;
        }
        let earlier = *bank.by_results.entry((kind, results)).or_insert(term);
        if earlier == term {
            bank.distinct.push(term);
            bank.terms.entry((kind, size)).or_default().push(term);
        } else {
            let law = self.standardised(&Conjecture { premises: Vec::new(), sides: [term, earlier] });
            bank.laws.extend(bank.seen.insert(law.clone()).then_some(law));
        }
    }
}

impl Bank {
    /// The lists of terms of these kinds that have `size` symbols in all.
    fn operands(&self, kinds: &[Type], size: usize, most: usize) -> Vec<Vec<Type>> {
        let Some((&last, others)) = kinds.split_last() else {
            return Vec::from_iter((size == 0).then(Vec::new));
        };
        let mut all = Vec::new();
        for own in 1..=size {
            let Some(terms) = self.terms.get(&(last, own)) else { continue };
            for before in self.operands(others, size - own, most) {
                let room = most.saturating_sub(all.len());
                all.extend(terms.iter().take(room).map(|&term| [&before[..], &[term]].concat()));
            }
        }
        all
    }
}
