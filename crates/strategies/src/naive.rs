//! The first attempt: read axioms and givens as rewrite rules from left to right, rewrite both sides
//! of the wanted as far as they go, and compare.
//!
//! It is sound but incomplete, since the givens may rewrite a type in a way that the axioms do not.

use rustc_hash::FxHashSet;
use skolem_types::Type;
use skolem_types::declarations::AxiomId;

use crate::{Entailment, Verdict};

#[derive(Debug)]
pub struct Rewriting {
    pub left: Vec<Step>,
    pub right: Vec<Step>,
    pub verdict: Verdict,
}

#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub rule: Rule,
    /// The whole side, with every occurrence of the redex rewritten.
    pub result: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Axiom(AxiomId),
    /// By position among the givens.
    Given(usize),
}

/// Rewrites each side at most `steps` times.
pub fn solve(entailment: Entailment, steps: usize) -> Rewriting {
    let mut rewriter = Rewriter { entailment, normal: FxHashSet::default() };
    let (left, left_form) = rewriter.normalise(entailment.wanted.0, steps);
    let (right, right_form) = rewriter.normalise(entailment.wanted.1, steps);
    let verdict = match left_form.zip(right_form) {
        Some((left, right)) if left == right => Verdict::Proved,
        Some(_) => Verdict::NotProved,
        None => Verdict::OutOfSteps,
    };
    Rewriting { left, right, verdict }
}

struct Rewriter<'a> {
    entailment: Entailment<'a>,
    /// The types in which no rule applies.
    normal: FxHashSet<Type>,
}

impl Rewriter<'_> {
    /// The steps taken, and the normal form if they reach it.
    fn normalise(&mut self, mut current: Type, budget: usize) -> (Vec<Step>, Option<Type>) {
        let mut steps = Vec::new();
        while let Some((rule, redex, reduct)) = self.outermost_redex(current) {
            if steps.len() == budget {
                return (steps, None);
            }
            current = self.entailment.types.replace(current, &mut |part| (part == redex).then_some(reduct));
            steps.push(Step { rule, result: current });
        }
        (steps, Some(current))
    }

    fn outermost_redex(&mut self, within: Type) -> Option<(Rule, Type, Type)> {
        if self.normal.contains(&within) {
            return None;
        }
        if let Some((rule, reduct)) = self.rewrite(within) {
            return Some((rule, within, reduct));
        }
        let parts = self.entailment.types.children(self.entailment.types.data(within));
        let found = skolem_source::recurse(|| parts.iter().find_map(|&part| self.outermost_redex(part)));
        if found.is_none() {
            self.normal.insert(within);
        }
        found
    }

    /// The first rule that applies at the top. A given `t ~ t` is no rule: it would apply for ever.
    fn rewrite(&self, redex: Type) -> Option<(Rule, Type)> {
        if let Some((axiom, reduct)) = self.entailment.reduce(redex) {
            return Some((Rule::Axiom(axiom), reduct));
        }
        let givens = self.entailment.givens;
        let position = givens.iter().position(|&(left, right)| left == redex && right != redex)?;
        Some((Rule::Given(position), givens[position].1))
    }
}
