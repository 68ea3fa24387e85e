//! Local completion, told from the solver's trace and its proof.

use skolem_solver::Solver;
use skolem_solver::trace::{self, Cause};
use skolem_strategies::{Entailment, Verdict};
use skolem_types::Type;
use skolem_types::constraints::{Constraints, Failure, ImplicationId};
use skolem_types::proofs::CoercionId;

use super::{Derivation, ENDLESS_STEPS, Phase, Step, Writer, coercion};
use crate::reasoning::Program;
use crate::reasoning::calculation::OMITTED;
use crate::reasoning::chain::{Basis, Chain, Rules};
use crate::reasoning::words::axiom;
use crate::words::listed;

/// Also gives the proof, if there is one, and the implication in which it holds.
pub fn by_completion(
    program: Program,
    constraints: &mut Constraints,
    solver: &Solver,
    entailment: Entailment,
) -> (Derivation, Option<(CoercionId, ImplicationId)>) {
    let Entailment { types, declarations, givens, wanted: (left, right) } = entailment;
    let mut session = solver.session(types, declarations, constraints);
    session.start_trace();
    let scope =
        session.assume(&givens.iter().map(|&(left, right)| types.equality(left, right)).collect::<Vec<_>>());
    let (verdict, rewritings) = match session.prove(left, right) {
        Ok(proof) => (Verdict::Proved, vec![(Phase::Rewriting, proof)]),
        Err(Failure::OutOfSteps) => (Verdict::OutOfSteps, Vec::new()),
        Err(_) => {
            let sides = [(Phase::Left, left), (Phase::Right, right)];
            (Verdict::NotProved, sides.map(|(phase, side)| (phase, session.normalise(side).coercion)).into())
        }
    };
    let trace = session.trace().to_vec();
    let contradiction = (verdict != Verdict::OutOfSteps).then(|| session.contradiction()).flatten();
    drop(session);

    let mut teller = Teller {
        writer: Writer::new(program, entailment, axiom),
        constraints,
        numbers: Vec::new(),
        rules: Rules::default(),
    };
    teller.state_rules(&trace, verdict);
    let ends: Vec<Type> = rewritings.iter().map(|&(phase, proof)| teller.rewriting(phase, proof)).collect();
    let mut writer = teller.writer;
    let mut conclusion = match (verdict, &ends[..]) {
        (Verdict::Proved, _) => "Proved.".into(),
        (_, &[left, right]) => writer.stuck_at(left, right),
        _ => format!("No verdict: completion has not ended at the limit of {} steps.", solver.steps()),
    };
    if let Some(proof) = contradiction {
        conclusion +=
            &writer.contradiction(constraints.coercions[proof].left, constraints.coercions[proof].right);
    }
    let proof = rewritings.first().filter(|_| verdict == Verdict::Proved).map(|&(_, proof)| (proof, scope));
    let coercion = proof.map(|(proof, scope)| coercion::term(&mut writer, constraints, scope, proof));
    (Derivation { coercion, ..writer.finish(verdict, conclusion) }, proof)
}

struct Teller<'a> {
    writer: Writer<'a>,
    constraints: &'a Constraints,
    /// For each step of the trace, the rules to cite for it: itself, or else what it rests on.
    numbers: Vec<Vec<String>>,
    rules: Rules,
}

impl Teller<'_> {
    fn state_rules(&mut self, trace: &[trace::Step], verdict: Verdict) {
        let types = self.writer.program.types;
        let mut derived = 0;
        for (position, step) in trace.iter().enumerate() {
            let mut parents: Vec<String> = Vec::new();
            if let Cause::AxiomAgainstGiven { axiom, .. } | Cause::Reduction(axiom) = step.cause {
                parents.push(self.writer.axiom(axiom));
            }
            for parent in step.parents.iter().flat_map(|&parent| &self.numbers[parent]) {
                if !parents.contains(parent) {
                    parents.push(parent.clone());
                }
            }
            let Some((phase, reason)) = self.reason(step, &parents) else {
                self.numbers.push(parents);
                continue;
            };
            derived += usize::from(phase == Phase::Completion);
            if verdict == Verdict::OutOfSteps && derived > ENDLESS_STEPS {
                break;
            }
            let text = self.writer.printer.equality(step.left, step.right);
            self.numbers.push(vec![self.writer.state(Step { parents, ..Step::new(phase, text, reason) })]);
            let proof = &self.constraints.coercions[step.coercion];
            self.rules.entry((types.canonical(proof.left), types.canonical(proof.right))).or_insert(position);
        }
    }

    /// Nothing for a mere instance of an axiom, which needs no number of its own.
    fn reason(&mut self, step: &trace::Step, parents: &[String]) -> Option<(Phase, String)> {
        let of = listed(parents, "and");
        let reason = match step.cause {
            Cause::Given(_) => return Some((Phase::Givens, "given".into())),
            Cause::Flattening => {
                return Some((Phase::Givens, "flattening: a new name for an inner call".into()));
            }
            Cause::Reduction(_) => return None,
            Cause::Transitivity => format!("transitivity, from {of}"),
            Cause::Decomposition => format!("decomposition of {of}"),
            Cause::GivenAgainstGiven { overlap } => {
                format!("critical pair of {of} at {} (given against given)", self.writer.code(overlap))
            }
            Cause::AxiomAgainstGiven { overlap, .. } => {
                format!("critical pair of {of} at {} (axiom against given)", self.writer.code(overlap))
            }
        };
        Some((Phase::Completion, reason))
    }

    /// Tells a proof in terms of the numbered rules, and gives where it ends.
    fn rewriting(&mut self, phase: Phase, proof: CoercionId) -> Type {
        let chain = Chain::read(self.writer.program.types, self.constraints, &self.rules, proof);
        self.writer.start(phase, chain.start);
        for link in &chain.links {
            let rule = match link.basis {
                Basis::Rule(position) => listed(&self.numbers[position], "and"),
                Basis::Axiom(axiom) => self.writer.axiom(axiom),
                Basis::Given(_) | Basis::Injectivity(_) => {
                    format!("the given {}", self.writer.printer.equality(link.change.0, link.change.1))
                }
                Basis::Omitted => {
                    let text = self.writer.printer.print(link.result);
                    self.writer.steps.push(Step::new(phase, text, OMITTED));
                    continue;
                }
            };
            self.writer.rewrite(phase, link.result, rule, link.backwards);
        }
        chain.end()
    }
}
