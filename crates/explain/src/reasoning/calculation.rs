//! A proof as a calculation: a type, and then each type that it equals, with the reason.

use serde::Serialize;
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::proofs::CoercionId;

use super::Place;
use super::chain::{Basis, Chain, Link, Rules};
use super::page::Page;
use super::words::Words;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Calculation {
    /// The number by which later calculations cite this one, if it is a lemma.
    pub lemma: Option<usize>,
    pub start: String,
    pub steps: Vec<Step>,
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
pub(super) struct Calculations {
    pub all: Vec<Calculation>,
    /// The ends of each lemma.
    lemmas: Vec<(Type, Type)>,
}

impl Calculations {
    /// Adds a calculation for each part that differs between the sides of a proof.
    pub(super) fn add_proof(&mut self, words: &mut Words, proof: CoercionId) {
        for part in words.chain(proof).essentials(words.program.types) {
            self.add(words, &part.downhill());
        }
    }

    pub(super) fn add(&mut self, words: &mut Words, chain: &Chain) {
        let calculation = self.calculation(words, chain);
        if !calculation.steps.is_empty() && !self.all.contains(&calculation) {
            self.all.push(calculation);
        }
    }

    pub(super) fn calculation(&mut self, words: &mut Words, chain: &Chain) -> Calculation {
        let start = words.printer.print(chain.start);
        let mut steps: Vec<Step> = Vec::new();
        let mut previous = None;
        for link in &chain.links {
            let result = words.printer.print(link.result);
            // A rewrite within a kind argument shows nothing.
            if result == *steps.last().map_or(&start, |last| &last.result) {
                continue;
            }
            // The same rewrite at several places is one step.
            if previous.replace(link.change) == Some(link.change) {
                steps.pop();
            }
            let (reason, span) = skolem_source::recurse(|| self.reason(words, link));
            steps.push(Step { result, reason, span: words.program.place(span) });
        }
        Calculation { lemma: None, start, steps }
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
                (format!("by the equation at {}{direction}", words.program.line(span)), span)
            }
            Basis::Injectivity(lemma) => {
                let (because, span) = match &lemma.links[..] {
                    [only @ Link { basis: Basis::Given(_), .. }] => self.reason(words, only),
                    _ => (self.lemma(words, lemma), Span::BUILT_IN),
                };
                (format!("{because}, and equal types have equal parts"), span)
            }
            Basis::Rule(_) | Basis::Omitted => (OMITTED.into(), Span::BUILT_IN),
        }
    }

    fn lemma(&mut self, words: &mut Words, chain: &Chain) -> String {
        let ends = (chain.start, chain.end());
        let known = self.lemmas.iter().position(|&(start, end)| ends == (start, end) || ends == (end, start));
        let index = known.unwrap_or_else(|| {
            let calculation = self.calculation(words, chain);
            self.lemmas.push(ends);
            self.all.push(Calculation { lemma: Some(self.lemmas.len()), ..calculation });
            self.lemmas.len() - 1
        });
        let (start, end) = self.lemmas[index];
        format!("because {} by ({})", words.printer.equality(start, end), index + 1)
    }
}

pub(super) const OMITTED: &str = "by more steps than can be shown";

impl Words<'_> {
    pub(super) fn chain(&self, proof: CoercionId) -> Chain {
        Chain::read(self.program.types, self.constraints, &Rules::default(), proof)
    }
}

impl Calculation {
    pub(super) fn label(&self) -> String {
        self.lemma.map(|number| format!("({number})")).unwrap_or_default()
    }

    pub(super) fn draw(&self, page: &mut Page, indent: usize) {
        let steps = self.steps.iter().map(|step| (format!("= {}", step.result), step.reason.clone()));
        page.table(indent, std::iter::once((format!("  {}", self.start), self.label())).chain(steps));
    }
}
