//! A derivation in Constraint Handling Rules, told.

use skolem_strategies::chr::{self, Call, Conjunction, Rule, State};
use skolem_strategies::{Entailment, Equation, Verdict};
use skolem_types::declarations::AxiomId;
use skolem_types::{Printer, Types};

use super::{Derivation, Phase, Step, Writer, shown};
use crate::Program;

pub fn by_chr(program: Program, entailment: Entailment, budget: usize) -> Derivation {
    let derivation = chr::solve(entailment, budget);
    let mut writer = Writer::new(program, entailment, simplification);
    let dependency = Step::new(
        Phase::Axioms,
        "F x r, F x s ==> r = s".into(),
        "the functional dependency of each family F",
    );
    writer.steps.push(Step { rule: Some(DEPENDENCY.into()), ..dependency });

    let mut notation = Notation { types: program.types, printer: &mut writer.printer };
    let translation = Step::new(Phase::Store, String::new(), "translate, with a new variable for each call");
    let translation = notation.ending_in(translation, &derivation.initial);
    writer.steps.push(translation);
    for step in shown(&derivation.steps, derivation.verdict) {
        let (rule, head, arrow) = match step.rule {
            Rule::Unification => (None, Vec::new(), ""),
            Rule::Simplification(axiom, call) => (Some(writer.axiom(axiom)), vec![call], " <=> "),
            Rule::Dependency(first, second) => (Some(DEPENDENCY.into()), vec![first, second], " ==> "),
        };
        let mut notation = Notation { types: program.types, printer: &mut writer.printer };
        let head = notation.conjunction(&Conjunction { calls: head, equations: Vec::new() }).join(", ");
        let text = format!("{head}{arrow}{}", notation.conjunction(&step.added).join(", "));
        let reason = rule.as_ref().map_or("unify".into(), |rule| format!("by {rule}"));
        let told = Step { parents: rule.into_iter().collect(), ..Step::new(Phase::Store, text, reason) };
        let told = notation.ending_in(told, &step.after);
        writer.steps.push(told);
    }

    let last = derivation.steps.last().map_or(&derivation.initial, |last| &last.after);
    let (left, right) = last.goal;
    let mut conclusion = match derivation.verdict {
        Verdict::Proved if left == right => {
            format!("Proved: both sides of the goal have become {}.", writer.code(left))
        }
        Verdict::Proved => "Proved: the goal is in the store.".into(),
        Verdict::NotProved => format!(
            "Not proved: no rule applies, and {} differs from {}.",
            writer.code(left),
            writer.code(right)
        ),
        Verdict::OutOfSteps => format!("No verdict: rules still fire at the limit of {budget} steps."),
    };
    if let Some(&(left, right)) = last.store.equations.first().filter(|_| !derivation.steps.is_empty()) {
        conclusion += &writer.contradiction(left, right);
    }
    writer.finish(derivation.verdict, conclusion)
}

const DEPENDENCY: &str = "FD";

fn simplification(program: Program, axiom: AxiomId) -> String {
    let types = program.types;
    let rule = chr::simplification(types, &program.declarations.axioms[axiom]);
    let mut notation = Notation { types, printer: &mut Printer::new(types) };
    format!("{} <=> {}", notation.call(rule.head), notation.conjunction(&rule.body).join(", "))
}

struct Notation<'a, 'b> {
    types: &'a Types,
    printer: &'b mut Printer<'a>,
}

impl Notation<'_, '_> {
    fn ending_in(&mut self, step: Step, state: &State) -> Step {
        Step { store: Some(self.conjunction(&state.store)), goal: Some(self.equation(state.goal)), ..step }
    }

    fn conjunction(&mut self, conjunction: &Conjunction) -> Vec<String> {
        let mut constraints: Vec<String> = conjunction.calls.iter().map(|&call| self.call(call)).collect();
        constraints.extend(conjunction.equations.iter().map(|&equation| self.equation(equation)));
        constraints
    }

    fn call(&mut self, Call { call, result }: Call) -> String {
        self.printer.print(self.types.apply(call, result))
    }

    fn equation(&mut self, (left, right): Equation) -> String {
        format!("{} = {}", self.printer.print(left), self.printer.print(right))
    }
}
