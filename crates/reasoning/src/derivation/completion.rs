//! Local completion, told from the solver's trace and its proof.

use skolem_solver::Solver;
use skolem_solver::trace::{self, Cause};
use skolem_strategies::{Entailment, Verdict};
use skolem_types::Type;
use skolem_types::constraints::{Constraints, Failure, GivenId, ImplicationId};
use skolem_types::proofs::CoercionId;

use super::{Derivation, Phase, Step, Writer, coercion};
use crate::Program;
use crate::calculation::law;
use crate::chain::{Basis, Chain, ENDLESS_STEPS, Shortcuts};
use crate::obstacle::obstacle;
use crate::words::axiom;
use skolem_explain::words::listed;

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
    let outcome = session.prove(left, right);
    let trace = session.trace().to_vec();
    let has_ended = !matches!(outcome, Err(Failure::OutOfSteps));
    let forms = (has_ended && outcome.is_err()).then(|| [left, right].map(|side| session.normalise(side)));
    let contradiction = has_ended.then(|| session.contradiction()).flatten();
    drop(session);

    let mut teller = Teller::new(Writer::new(program, entailment, axiom), constraints, &trace);
    teller.state_givens(scope);
    teller.state_derived_rules(has_ended);
    let (verdict, mut conclusion) = match (&outcome, forms) {
        (&Ok(proof), _) => {
            teller.rewriting(
                Phase::Rewriting,
                &Chain::read(types, constraints, teller.shortcuts.clone(), proof),
            );
            (Verdict::Proved, "Proved.".into())
        }
        (Err(failure), Some([left, right])) => {
            for (phase, side) in [(Phase::Left, left), (Phase::Right, right)] {
                teller.rewriting(
                    phase,
                    &Chain::to_normal_form(types, constraints, teller.shortcuts.clone(), side),
                );
            }
            let conclusion = if left.is_final && right.is_final {
                teller.writer.stuck_at(left.form, right.form)
            } else {
                let obstacle = obstacle(types, &mut teller.writer.printer, failure);
                format!("Not proved, however far the rewriting goes: {obstacle}")
            };
            (Verdict::NotProved, conclusion)
        }
        (Err(_), None) => {
            let limit = solver.steps();
            (
                Verdict::OutOfSteps,
                format!("No verdict: completion has not ended at the limit of {limit} steps."),
            )
        }
    };
    let mut writer = teller.writer;
    if let Some(proof) = contradiction.map(|proof| &constraints.coercions[proof]) {
        conclusion += &writer.contradiction(proof.left, proof.right);
    }
    let proof = outcome.ok().map(|proof| (proof, scope));
    let coercion = proof.map(|(proof, scope)| coercion::term(&mut writer, constraints, scope, proof));
    (Derivation { coercion, ..writer.finish(verdict, conclusion) }, proof)
}

struct Teller<'a> {
    writer: Writer<'a>,
    constraints: &'a Constraints,
    trace: &'a [trace::Step],
    /// For each step of the trace, the rules to cite for it: itself, or else what it rests on.
    numbers: Vec<Vec<String>>,
    /// The name that each flattening made, and the number of its rule.
    names: Vec<(Type, String)>,
    shortcuts: Shortcuts,
}

impl<'a> Teller<'a> {
    fn new(writer: Writer<'a>, constraints: &'a Constraints, trace: &'a [trace::Step]) -> Teller<'a> {
        let numbers = vec![Vec::new(); trace.len()];
        Teller { writer, constraints, trace, numbers, names: Vec::new(), shortcuts: Shortcuts::default() }
    }

    /// The solver closes each given before it takes the next, but a reader wants them all first.
    fn state_givens(&mut self, scope: ImplicationId) {
        let mut next = 0;
        for &given in &self.constraints.implications[scope].givens {
            let Some(last) = self.trace.iter().position(|step| step.cause == Cause::Given(given)) else {
                self.state_idle_given(given);
                continue;
            };
            for position in next..=last {
                match self.trace[position].cause {
                    Cause::Flattening => {
                        let number = self.state(
                            position,
                            Phase::Givens,
                            "flattening: a name for an inner call".into(),
                            Vec::new(),
                        );
                        self.names.push((self.trace[position].right, number));
                    }
                    Cause::Given(_) => drop(self.state(position, Phase::Givens, "given".into(), Vec::new())),
                    _ => {}
                }
            }
            next = last + 1;
        }
    }

    fn state_idle_given(&mut self, given: GivenId) {
        let types = self.writer.program.types;
        let Some((left, right)) = types.as_equality(self.constraints.givens[given].predicate) else { return };
        let text = self.writer.printer.equality(left, right);
        self.writer.steps.push(Step::new(Phase::Givens, text, "given, but decided by the others"));
    }

    fn state_derived_rules(&mut self, has_ended: bool) {
        let mut room = if has_ended { self.trace.len() } else { ENDLESS_STEPS };
        for (position, step) in self.trace.iter().enumerate() {
            if matches!(step.cause, Cause::Given(_) | Cause::Flattening) {
                continue;
            }
            let mut parents: Vec<String> = Vec::new();
            if let Cause::AxiomAgainstGiven { axiom, .. } | Cause::Reduction(axiom) = step.cause {
                parents.push(self.writer.axiom(axiom));
            }
            for parent in step.parents.iter().flat_map(|&parent| &self.numbers[parent]) {
                if !parents.contains(parent) {
                    parents.push(parent.clone());
                }
            }
            let cited = listed(&parents, "and");
            // Instances of axioms are all that there is to see of a loop.
            let is_loop = !has_ended && matches!(step.cause, Cause::Reduction(_));
            match self.reason(step, &cited).or(is_loop.then(|| format!("an instance of {cited}"))) {
                Some(_) if room == 0 => return,
                Some(reason) => {
                    room -= 1;
                    self.state(position, Phase::Completion, reason, parents);
                }
                None => self.numbers[position] = parents,
            }
        }
    }

    fn state(&mut self, position: usize, phase: Phase, reason: String, parents: Vec<String>) -> String {
        let (types, step) = (self.writer.program.types, &self.trace[position]);
        let text = self.writer.printer.equality(step.left, step.right);
        let number = self.writer.state(Step { parents, ..Step::new(phase, text, reason) });
        self.numbers[position] = vec![number.clone()];
        let proof = &self.constraints.coercions[step.coercion];
        self.shortcuts
            .add((types.canonical(proof.left), types.canonical(proof.right)), &Basis::Rule(position));
        number
    }

    /// Nothing for what needs no number of its own: a mere instance of an axiom, or the `(,) a ~ (,) c`
    /// on the way from `(a, b) ~ (c, d)` to `a ~ c`.
    fn reason(&mut self, step: &trace::Step, parents: &str) -> Option<String> {
        let types = self.writer.program.types;
        let is_partial =
            |side| types.head(side).is_some() && types.as_function(types.kind_of(side)).is_some();
        let mut pair = |overlap, sort| {
            format!("critical pair of {parents} at {} ({sort} against given)", self.writer.code(overlap))
        };
        match step.cause {
            Cause::Given(_) | Cause::Flattening | Cause::Reduction(_) => None,
            Cause::Decomposition if is_partial(step.left) && is_partial(step.right) => None,
            Cause::Decomposition => Some(format!("decomposition of {parents}")),
            Cause::Transitivity => Some(format!("transitivity, from {parents}")),
            Cause::GivenAgainstGiven { overlap } => Some(pair(overlap, "given")),
            Cause::AxiomAgainstGiven { overlap, .. } => Some(pair(overlap, "axiom")),
        }
    }

    /// Tells a chain in terms of the numbered rules.
    fn rewriting(&mut self, phase: Phase, chain: &Chain) {
        self.writer.start(phase, chain.start);
        for link in &chain.links {
            let unnumbered = match link.basis {
                Basis::Rule(position) => {
                    self.writer.rewrite(phase, link.result, self.cite(position), link.backwards);
                    continue;
                }
                Basis::Axiom(axiom) => {
                    self.writer.rewrite(phase, link.result, vec![self.writer.axiom(axiom)], link.backwards);
                    continue;
                }
                Basis::Given(_) | Basis::Injectivity(_) => {
                    format!(
                        "because the givens make {}",
                        self.writer.printer.equality(link.change.0, link.change.1)
                    )
                }
                Basis::Computation | Basis::Algebra(_) | Basis::Kinds(..) | Basis::Omitted => {
                    law(self.writer.program.types, &mut self.writer.printer, link)
                }
            };
            let text = self.writer.printer.print(link.result);
            self.writer.steps.push(Step::new(phase, text, unnumbered));
        }
    }

    /// A rule, after those that define the names in it.
    fn cite(&self, position: usize) -> Vec<String> {
        let step = &self.trace[position];
        let free = self.writer.program.types.free(&[step.left, step.right]);
        let definitions = self.names.iter().filter(|(name, _)| free.contains(name)).map(|(_, number)| number);
        definitions.chain(&self.numbers[position]).cloned().collect()
    }
}
