//! Naive rewriting, told.

use skolem_strategies::naive::{self, Rule};
use skolem_strategies::{Entailment, Verdict};

use super::{Derivation, Phase, Step, Writer, shown};
use crate::Program;
use crate::words::axiom;

pub fn by_naive_rewriting(program: Program, entailment: Entailment, budget: usize) -> Derivation {
    let rewriting = naive::solve(entailment, budget);
    let mut writer = Writer::new(program, entailment, axiom);
    let givens = entailment.givens.iter().map(|&(left, right)| {
        let text = writer.printer.equality(left, right);
        writer.state(Step::new(Phase::Givens, text, "given"))
    });
    let givens: Vec<String> = givens.collect();
    let (left, right) = entailment.wanted;
    let sides = [(Phase::Left, left, &rewriting.left), (Phase::Right, right, &rewriting.right)];
    let [left, right] = sides.map(|(phase, side, steps)| {
        writer.start(phase, side);
        for step in shown(steps, rewriting.verdict) {
            let rule = match step.rule {
                Rule::Axiom(axiom) => writer.axiom(axiom),
                Rule::Given(position) => givens[position].clone(),
            };
            writer.rewrite(phase, step.result, vec![rule], false);
        }
        steps.last().map_or(side, |last| last.result)
    });
    let conclusion = match rewriting.verdict {
        Verdict::Proved => format!("Proved: both sides rewrite to {}.", writer.code(left)),
        Verdict::NotProved => writer.stuck_at(left, right),
        Verdict::OutOfSteps => {
            format!("No verdict: the rewriting has not ended at the limit of {budget} steps.")
        }
    };
    writer.finish(rewriting.verdict, conclusion)
}
