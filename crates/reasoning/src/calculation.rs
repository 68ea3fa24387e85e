//! A proof as a calculation: a type, and then each type that it equals, with the reason.

use serde::Serialize;
use skolem_explain::words::listed;
use skolem_search::families::as_family;
use skolem_solver::Normal;
use skolem_source::Span;
use skolem_types::proofs::CoercionId;
use skolem_types::{Printer, Type, Types};

use super::Place;
use super::chain::{Basis, Chain, Link, Shortcuts};
use super::page::Page;
use super::words::Words;

/// The longest equation that a step quotes.
const QUOTED: usize = 64;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Calculation {
    pub start: String,
    pub steps: Vec<Step>,
    /// What follows for the parts of its two ends, with the number by which later calculations cite that.
    pub hence: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Step {
    #[serde(rename = "type")]
    pub result: String,
    pub reason: String,
    /// The pattern, signature or equation that the reason cites.
    pub span: Option<Place>,
}

/// The calculations of one proof, each lemma before its uses.
#[derive(Default)]
pub(crate) struct Calculations {
    pub all: Vec<Calculation>,
    /// The equalities that have a number.
    lemmas: Vec<(Type, Type)>,
}

impl Calculations {
    /// Adds a calculation for each part that differs between the sides of a proof.
    pub(crate) fn add_proof(&mut self, words: &mut Words, proof: CoercionId) {
        for part in words.chain(proof).essentials(words.program.types) {
            self.add(words, &part.downhill());
        }
    }

    pub(crate) fn add(&mut self, words: &mut Words, chain: &Chain) {
        let calculation = match &chain.links[..] {
            [Link { basis: Basis::Injectivity(whole), change, .. }]
                if change.0 == chain.start && !is_one_given(whole) =>
            {
                self.decomposition(words, whole, *change)
            }
            _ => self.calculation(words, chain),
        };
        if !calculation.steps.is_empty() && !self.all.contains(&calculation) {
            self.all.push(calculation);
        }
    }

    pub(crate) fn calculation(&mut self, words: &mut Words, chain: &Chain) -> Calculation {
        let start = words.printer.print(chain.start);
        let mut steps: Vec<Step> = Vec::new();
        let mut previous = None;
        for link in &chain.links {
            let result = words.printer.print(link.result);
            // A rewrite within a kind argument shows nothing.
            let looks_same = result == *steps.last().map_or(&start, |last| &last.result);
            if looks_same && !matches!(link.basis, Basis::Omitted) {
                continue;
            }
            // The same rewrite at several places is one step.
            if previous.replace(link.change) == Some(link.change) {
                steps.pop();
            }
            let (reason, span) = skolem_source::recurse(|| self.reason(words, link));
            steps.push(Step { result, reason, span: words.program.place(span) });
        }
        Calculation { start, steps, hence: None }
    }

    fn reason(&mut self, words: &mut Words, link: &Link) -> (String, Span) {
        match &link.basis {
            Basis::Given(given) => {
                let (given, span) = words.given(*given);
                (format!("because {given}"), span)
            }
            Basis::Axiom(axiom) => {
                let span = words.program.declarations.axioms[*axiom].span;
                let direction = if link.backwards { ", from right to left" } else { "" };
                let equation =
                    Some(super::words::axiom(words.program, *axiom)).filter(|it| it.len() <= QUOTED);
                let equation = equation.map_or("the equation".into(), |equation| format!("`{equation}`"));
                (format!("by {equation} at {}{direction}", words.program.line(span)), span)
            }
            Basis::Injectivity(whole) if is_one_given(whole) => {
                let (because, span) = self.reason(words, &whole.links[0]);
                (format!("{because}, and equal types have equal parts"), span)
            }
            Basis::Injectivity(whole) => {
                (format!("by ({})", self.lemma(words, whole, link.change)), Span::BUILT_IN)
            }
            _ => (law(words.program.types, &mut words.printer, link), Span::BUILT_IN),
        }
    }

    /// The number of the equality `parts`, which is shown first if it is new.
    fn lemma(&mut self, words: &mut Words, whole: &Chain, parts: (Type, Type)) -> usize {
        if let Some(index) =
            self.lemmas.iter().position(|&known| known == parts || known == (parts.1, parts.0))
        {
            return index + 1;
        }
        let mut calculation = self.decomposition(words, whole, parts);
        self.lemmas.push(parts);
        calculation.hence = calculation.hence.map(|hence| format!("{hence} ({})", self.lemmas.len()));
        self.all.push(calculation);
        self.lemmas.len()
    }

    fn decomposition(
        &mut self,
        words: &mut Words,
        whole: &Chain,
        (left, right): (Type, Type),
    ) -> Calculation {
        let calculation = self.calculation(words, whole);
        let hence = format!("Equal types have equal parts, so {}.", words.printer.equality(left, right));
        Calculation { hence: Some(hence), ..calculation }
    }
}

fn is_one_given(chain: &Chain) -> bool {
    matches!(chain.links[..], [Link { basis: Basis::Given(_), .. }])
}

/// The reason for a step that rests on no pattern, signature or equation of the program.
pub(crate) fn law(types: &Types, printer: &mut Printer, link: &Link) -> String {
    match &link.basis {
        Basis::Computation => {
            let (from, to) = if link.backwards { (link.change.1, link.change.0) } else { link.change };
            let is_built_in = as_family(types, from).is_some_and(|call| types.as_primitive(call.0).is_some());
            match is_built_in {
                true => format!("by the built-in `{} = {}`", printer.print(from), printer.print(to)),
                false => "by a long computation, which `reduce` shows".into(),
            }
        }
        Basis::Algebra(facts) if facts.is_empty() => "by the laws of sums and products".into(),
        Basis::Algebra(facts) => {
            let facts: Vec<String> =
                facts.iter().map(|&(left, right)| printer.equality(left, right)).collect();
            format!("by the laws of sums and products, from {}", listed(&facts, "and"))
        }
        &Basis::Kinds(left, right) => {
            format!("because {}, and equal types have equal kinds", printer.equality(left, right))
        }
        _ => "by more steps than can be shown".into(),
    }
}

impl Words<'_> {
    pub(crate) fn chain(&self, proof: CoercionId) -> Chain {
        Chain::read(self.program.types, self.constraints, Shortcuts::default(), proof)
    }

    pub(crate) fn normalisation(&self, normal: Normal) -> Chain {
        Chain::to_normal_form(self.program.types, self.constraints, Shortcuts::default(), normal)
    }
}

impl Calculation {
    pub(crate) fn draw(&self, page: &mut Page, indent: usize) {
        let steps = self.steps.iter().map(|step| (format!("= {}", step.result), step.reason.clone()));
        page.table(indent, std::iter::once((format!("  {}", self.start), String::new())).chain(steps));
        if let Some(hence) = &self.hence {
            page.line(indent, hence);
        }
    }
}
