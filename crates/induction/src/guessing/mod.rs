//! Guesses at lemmas. A guess is tested on small types before any work goes into proving it.

mod conditions;
mod evaluation;
mod exploration;
mod generalisation;
mod refutation;
mod samples;

use rustc_hash::FxHashMap;
use skolem_types::{Substitution, Type, Variable};

use crate::proof::Equation;
use crate::theory::{Carrier, Theory};
use crate::work::Work;
use evaluation::Evaluator;
pub(crate) use refutation::Trial;
use samples::Samples;

/// A guess is believed after so many tests, and with no fewer than `CONVINCING` if its premises seldom hold.
const PASSES: usize = 80;
const CONVINCING: usize = 10;
const TRIES: u32 = 1200;

/// What a variable ranges over, and the argument by which a lemma is told it. With none, that is a proxy.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Sort {
    pub kind: Type,
    pub carrier: Option<Carrier>,
}

/// An equation under premises, over the guesser's own variables.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Conjecture {
    pub premises: Vec<Equation>,
    pub sides: Equation,
}

pub(crate) struct Guesser<'a> {
    theory: &'a Theory<'a>,
    work: &'a Work,
    evaluator: Evaluator<'a>,
    samples: Samples<'a>,
    /// The carrier of each kind, for a new variable in place of a term.
    carriers: FxHashMap<Type, Option<Carrier>>,
    /// The carriers that the problem has values of, with the kinds of their indices.
    at_hand: Vec<(Type, Carrier)>,
    variables: FxHashMap<Sort, Vec<Variable>>,
    sorts: FxHashMap<Variable, Sort>,
    generalised: FxHashMap<Conjecture, Option<Conjecture>>,
    conditioned: FxHashMap<Conjecture, Option<Conjecture>>,
}

impl Conjecture {
    pub fn terms(&self) -> Vec<Type> {
        self.sides.into_iter().chain(self.premises.concat()).collect()
    }

    pub fn map(&self, mut change: impl FnMut(Type) -> Type) -> Conjecture {
        let sides = self.sides.map(&mut change);
        Conjecture { sides, premises: self.premises.iter().map(|premise| premise.map(&mut change)).collect() }
    }
}

impl<'a> Guesser<'a> {
    /// `values` are the types of the values in scope.
    pub fn new(theory: &'a Theory<'a>, work: &'a Work, values: &[Type], spare: &[Type]) -> Guesser<'a> {
        let carried = values.iter().filter_map(|&of| theory.as_carried(of));
        Guesser {
            theory,
            work,
            evaluator: Evaluator::new(theory, work),
            samples: Samples::new(theory, spare),
            carriers: FxHashMap::default(),
            at_hand: carried.map(|(carrier, index)| (theory.kind(index), carrier)).collect(),
            variables: FxHashMap::default(),
            sorts: FxHashMap::default(),
            generalised: FxHashMap::default(),
            conditioned: FxHashMap::default(),
        }
    }

    /// A singleton type if there is one, and else what the problem has values of.
    pub fn carrier(&mut self, kind: Type) -> Option<Carrier> {
        let theory = self.theory;
        *self.carriers.entry(kind).or_insert_with(|| {
            let at_hand = self.at_hand.iter().filter(|each| each.0 == kind).map(|each| each.1);
            let at_hand = at_hand.min_by_key(|&carrier| !theory.is_singleton(carrier));
            // All types are of one kind, so there the constructors must tell which singleton is meant.
            let fits = |&carrier: &Carrier| match at_hand {
                Some(own) => theory.heads(own) == theory.heads(carrier),
                None => kind != Type::TYPE,
            };
            let declared = theory.declared_carriers(kind).into_iter().filter(fits);
            at_hand.into_iter().chain(declared).find(|&carrier| theory.is_singleton(carrier)).or(at_hand)
        })
    }

    /// The variable of a sort with this number.
    pub fn variable(&mut self, sort: Sort, number: usize) -> Type {
        let known = self.variables.entry(sort).or_default();
        while known.len() <= number {
            let name = crate::text::index_name(self.theory, sort, known.len());
            let variable = self.theory.variable(&name, sort.kind);
            self.sorts.insert(variable, sort);
            self.samples.assign(variable, sort);
            known.push(variable);
        }
        self.theory.types.variable(known[number])
    }

    fn unused(&mut self, sort: Sort, taken: &[Type]) -> Option<Type> {
        (0..).map(|number| self.variable(sort, number)).find(|each| !taken.contains(each))
    }

    /// Its variables, in the order in which they stand.
    pub fn variables(&self, terms: &[Type]) -> Vec<(Variable, Sort)> {
        let free = self.theory.types.free_variables(terms).into_iter();
        free.filter_map(|variable| Some((variable, *self.sorts.get(&variable)?))).collect()
    }

    /// Puts the guesser's own variables for these, numbered in order.
    pub fn renaming(&mut self, sorts: &[(Variable, Sort)]) -> Substitution {
        let number =
            |position: usize| sorts[..position].iter().filter(|each| each.1 == sorts[position].1).count();
        (0..sorts.len())
            .map(|position| (sorts[position].0, self.variable(sorts[position].1, number(position))))
            .collect()
    }

    pub fn size(&self, terms: &[Type]) -> usize {
        self.theory.subterms(terms).len()
    }

    /// One form for all that differ only in the names of variables, or in which side comes first.
    pub fn standardised(&mut self, conjecture: &Conjecture) -> Conjecture {
        self.work.spend(100);
        let [left, right] = conjecture.sides;
        let [forth, back] = [[left, right], [right, left]].map(|sides| {
            let turned = Conjecture { sides, premises: conjecture.premises.clone() };
            let renaming = self.renaming(&self.variables(&turned.terms()));
            turned.map(|term| self.theory.types.substitute(term, &renaming))
        });
        // As people write them: the family first, and `(a + b) + c` before `a + (b + c)`.
        let rank = |each: &Conjecture| {
            let first = self.theory.operands(each.sides[0]).first().map(|&operand| self.size(&[operand]));
            (self.theory.is_family(each.sides[0]), self.size(&each.sides[..1]), first, each.sides)
        };
        if rank(&forth) >= rank(&back) { forth } else { back }
    }

    fn holds(&mut self, conjecture: &Conjecture) -> bool {
        let mut passes = 0;
        for test in 0..TRIES {
            if self.satisfies(&conjecture.premises, test) {
                match self.compare(conjecture.sides, test) {
                    Some(false) => return false,
                    agrees => passes += usize::from(agrees.is_some()),
                }
            }
            if passes == PASSES {
                break;
            }
        }
        passes >= CONVINCING
    }

    fn is_satisfiable(&mut self, premises: &[Equation]) -> bool {
        (0..TRIES).any(|test| self.satisfies(premises, test))
    }

    fn satisfies(&mut self, premises: &[Equation], test: u32) -> bool {
        premises.iter().all(|&sides| self.compare(sides, test) == Some(true))
    }

    /// Whether the sides are equal in one test. None if either does not reduce.
    fn compare(&mut self, [left, right]: Equation, test: u32) -> Option<bool> {
        Some(self.value(left, test)? == self.value(right, test)?)
    }

    fn value(&mut self, term: Type, test: u32) -> Option<Type> {
        let samples = &self.samples;
        self.evaluator.evaluate(term, &|variable| samples.value(variable, test))
    }
}
