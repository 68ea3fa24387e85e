//! The evidence in a definition. Each proof has a name, and its type stands below the definition.

use std::collections::BTreeSet;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::constraints::{Constraints, GivenId, Goal, ImplicationId, Outcome, WantedId};
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Printer, Type};

use super::Cast;
use crate::Program;
use crate::calculation::Calculations;
use crate::page::Page;
use crate::words::{Words, assumed};

pub(super) struct Evidence<'a> {
    words: Words<'a>,
    givens: FxHashMap<GivenId, String>,
    /// How many equalities and dictionaries have been given names.
    counts: [usize; 2],
    /// Each use of a proof, with its bytes in the text.
    proofs: Vec<(WantedId, Range<usize>)>,
}

impl<'a> Evidence<'a> {
    pub fn new(program: Program<'a>, constraints: &'a Constraints) -> Evidence<'a> {
        Evidence {
            words: Words::new(program, constraints),
            givens: FxHashMap::default(),
            counts: [0; 2],
            proofs: Vec::new(),
        }
    }

    pub fn printer(&mut self) -> &mut Printer<'a> {
        &mut self.words.printer
    }

    pub fn instance(&self, scope: ImplicationId) -> String {
        self.words.program.line(self.words.constraints.implications[scope].span)
    }

    pub fn binds_nothing(&self, scope: ImplicationId) -> bool {
        let implication = &self.words.constraints.implications[scope];
        implication.skolems.is_empty() && implication.givens.is_empty()
    }

    /// ` @n (c1 :: l ~ Succ n)`
    pub fn binders(&mut self, scope: ImplicationId) -> String {
        let (types, constraints) = (self.words.program.types, self.words.constraints);
        let mut text = String::new();
        for &skolem in &constraints.implications[scope].skolems {
            text += &format!(" @{}", self.printer().name(types.variable(skolem)));
        }
        for &given in &constraints.implications[scope].givens {
            let predicate = constraints.givens[given].predicate;
            let sort = usize::from(types.as_equality(predicate).is_none());
            self.counts[sort] += 1;
            let name = format!("{}{}", ["c", "d"][sort], self.counts[sort]);
            text += &format!(" ({name} :: {})", self.printer().print(predicate));
            self.givens.insert(given, name);
        }
        text
    }

    /// Whether it proves that a type equals itself.
    pub fn is_trivial(&self, proof: WantedId) -> bool {
        let types = self.words.program.types;
        self.sides(proof).is_some_and(|(left, right)| types.canonical(left) == types.canonical(right))
    }

    fn sides(&self, proof: WantedId) -> Option<(Type, Type)> {
        match self.words.constraints.wanteds[proof].goal {
            Goal::Equal { found, required } => Some((found, required)),
            Goal::Holds(_) => None,
        }
    }

    /// Writes `before`, and then a proof's name, a given's name, or else the predicate in braces.
    pub fn cite(&mut self, evidence: WantedId, before: &str, text: &mut String) {
        let (wanted, start) = (&self.words.constraints.wanteds[evidence], text.len());
        match (wanted.goal, &wanted.outcome) {
            (Goal::Equal { found, .. }, _) if self.is_trivial(evidence) => {
                *text += &format!("<{}>", self.printer().print(found))
            }
            (Goal::Equal { .. }, _) => {
                *text += &format!("{before}p{}", self.proofs.len() + 1);
                self.proofs.push((evidence, start..text.len()));
            }
            (_, Outcome::Assumed(given)) if self.givens.contains_key(given) => *text += &self.givens[given],
            (Goal::Holds(predicate), _) => *text += &format!("{{{}}}", self.printer().print(predicate)),
        }
    }

    /// Notes that the text has grown by so many bytes at `from`.
    pub fn shift(&mut self, from: usize, by: usize) {
        for (_, range) in self.proofs.iter_mut().rev().take_while(|each| each.1.start > from) {
            *range = range.start + by..range.end + by;
        }
    }

    /// Adds the type of each proof to the text, with what it rests on.
    pub fn finish(mut self, mut text: String) -> (String, Vec<Cast>) {
        let (mut casts, mut bytes, mut characters) = (Vec::new(), 0, 0);
        let mut notes = Page::default();
        let mut rows = Vec::new();
        for (index, (wanted, range)) in std::mem::take(&mut self.proofs).into_iter().enumerate() {
            let (Some((left, right)), &Outcome::Proved(proof)) =
                (self.sides(wanted), &self.words.constraints.wanteds[wanted].outcome)
            else {
                continue;
            };
            let equality = self.printer().equality(left, right);
            rows.push((format!("p{} :: {equality}", index + 1), self.grounds(proof)));
            let (mut calculations, mut page) = (Calculations::default(), Page::default());
            calculations.add_proof(&mut self.words, proof);
            calculations.all.iter().for_each(|calculation| calculation.draw(&mut page, 0));
            let start = characters + text[bytes..range.start].chars().count();
            (bytes, characters) = (range.end, start + text[range].chars().count());
            casts.push(Cast {
                start,
                end: characters,
                equality,
                calculation: page.finish().lines().map(String::from).collect(),
            });
        }
        if !rows.is_empty() {
            notes.line(2, "where");
            notes.table(4, rows);
            text += &notes.finish();
        }
        (text, casts)
    }

    /// `-- by c1, line 5`, where that line has an equation.
    fn grounds(&self, proof: CoercionId) -> String {
        let Words { program, constraints, .. } = self.words;
        let (mut givens, mut equations, mut computes) = (BTreeSet::new(), BTreeSet::new(), false);
        let (mut pending, mut seen) = (vec![proof], FxHashSet::default());
        while let Some(step) = pending.pop() {
            let rule = &constraints.coercions[step].rule;
            match *rule {
                Rule::Given(given) => givens.extend(self.givens.get_key_value(&assumed(constraints, given))),
                Rule::Axiom(axiom, _) => drop(equations.insert(program.declarations.axioms[axiom].span)),
                Rule::Computation | Rule::Algebra(_) => computes = true,
                _ => {}
            }
            pending.extend(rule.premises().into_iter().filter(|&premise| seen.insert(premise)));
        }
        let equations = equations.into_iter().map(|span| program.line(span));
        let all: Vec<String> = givens
            .into_iter()
            .map(|(_, name)| name.clone())
            .chain(equations)
            .chain(computes.then(|| "computation".into()))
            .collect();
        if all.is_empty() { String::new() } else { format!("-- by {}", all.join(", ")) }
    }
}
