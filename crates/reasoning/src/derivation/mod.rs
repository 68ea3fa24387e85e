//! One entailment, decided step by step by one of three strategies.

mod chr;
mod coercion;
mod completion;
mod naive;
mod text;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use skolem_strategies::{Entailment, Equation, Verdict};
use skolem_types::declarations::AxiomId;
use skolem_types::{Printer, Type, TypeData};

pub use self::chr::by_chr;
pub use self::completion::by_completion;
pub use self::naive::by_naive_rewriting;
use super::chain::ENDLESS_STEPS;
use super::{Place, Program};
use skolem_explain::words::listed;

#[derive(Debug, Serialize)]
pub struct Derivation {
    pub givens: Vec<String>,
    pub wanted: String,
    pub steps: Vec<Step>,
    #[serde(skip)]
    pub verdict: Verdict,
    pub conclusion: String,
    /// The proof in System FC, from completion.
    pub coercion: Option<String>,
}

#[derive(Debug, Serialize)]
pub struct Step {
    pub phase: Phase,
    /// The number of the rule that it states, such as `R5`.
    pub rule: Option<String>,
    /// The rule, the type after a rewrite, or the firing of a CHR.
    pub text: String,
    pub reason: String,
    /// The rules that it rests on.
    pub parents: Vec<String>,
    /// Of an axiom.
    pub span: Option<Place>,
    /// In a CHR derivation, the constraints after the step, and what has become of the wanted.
    pub store: Option<Vec<String>>,
    pub goal: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Axioms,
    Givens,
    Completion,
    /// From the wanted's left side to its right side.
    Rewriting,
    /// One side of the wanted, rewritten as far as it goes.
    Left,
    Right,
    Store,
}

impl Step {
    fn new(phase: Phase, text: String, reason: impl Into<String>) -> Step {
        Step {
            phase,
            rule: None,
            text,
            reason: reason.into(),
            parents: Vec::new(),
            span: None,
            store: None,
            goal: None,
        }
    }
}

/// A derivation in the making. Its rules are numbered in the order in which they are stated.
struct Writer<'a> {
    program: Program<'a>,
    printer: Printer<'a>,
    givens: Vec<String>,
    wanted: String,
    steps: Vec<Step>,
    rules: usize,
    axioms: FxHashMap<AxiomId, String>,
}

impl<'a> Writer<'a> {
    /// Starts with the axioms that could bear on the entailment, each as `show` puts it.
    fn new(program: Program<'a>, entailment: Entailment, show: fn(Program, AxiomId) -> String) -> Writer<'a> {
        let mut printer = Printer::new(program.types);
        let mut equality = |&(left, right): &Equation| printer.equality(left, right);
        let (givens, wanted) =
            (entailment.givens.iter().map(&mut equality).collect(), equality(&entailment.wanted));
        let mut writer = Writer {
            program,
            printer,
            givens,
            wanted,
            steps: Vec::new(),
            rules: 0,
            axioms: FxHashMap::default(),
        };
        for axiom in relevant_axioms(entailment) {
            let span = program.declarations.axioms[axiom].span;
            let step = Step::new(Phase::Axioms, show(program, axiom), program.line(span));
            let number = writer.state(Step { span: program.place(span), ..step });
            writer.axioms.insert(axiom, number);
        }
        writer
    }

    /// Adds a rule, and gives its number.
    fn state(&mut self, step: Step) -> String {
        self.rules += 1;
        let number = format!("R{}", self.rules);
        self.steps.push(Step { rule: Some(number.clone()), ..step });
        number
    }

    fn axiom(&self, axiom: AxiomId) -> String {
        let unlisted =
            || format!("the equation at {}", self.program.line(self.program.declarations.axioms[axiom].span));
        self.axioms.get(&axiom).cloned().unwrap_or_else(unlisted)
    }

    fn code(&mut self, of: Type) -> String {
        format!("`{}`", self.printer.print(of))
    }

    /// The first line of a rewriting.
    fn start(&mut self, phase: Phase, from: Type) {
        let text = self.printer.print(from);
        self.steps.push(Step::new(phase, text, ""));
    }

    fn rewrite(&mut self, phase: Phase, to: Type, rules: Vec<String>, backwards: bool) {
        let reason =
            format!("by {}{}", listed(&rules, "and"), if backwards { ", from right to left" } else { "" });
        let step = Step::new(phase, self.printer.print(to), reason);
        self.steps.push(Step { parents: rules, ..step });
    }

    fn stuck_at(&mut self, left: Type, right: Type) -> String {
        format!(
            "Not proved: the left side is stuck at {}, and the right side at {}.",
            self.code(left),
            self.code(right)
        )
    }

    fn contradiction(&mut self, left: Type, right: Type) -> String {
        let (left, right) = (self.code(left), self.code(right));
        format!(
            "\nThe givens cannot all hold, since they make {left} equal to {right}; that does not prove everything."
        )
    }

    fn finish(self, verdict: Verdict, conclusion: String) -> Derivation {
        let Writer { givens, wanted, steps, .. } = self;
        Derivation { givens, wanted, steps, verdict, conclusion, coercion: None }
    }
}

/// As many of a phase's steps as are worth showing.
fn shown<T>(steps: &[T], verdict: Verdict) -> &[T] {
    if verdict == Verdict::OutOfSteps { &steps[..steps.len().min(ENDLESS_STEPS)] } else { steps }
}

/// The equations of the families that the entailment mentions, and of those that they lead to.
fn relevant_axioms(entailment: Entailment) -> Vec<AxiomId> {
    let Entailment { types, declarations, givens, wanted } = entailment;
    let mut pending: Vec<Type> =
        givens.iter().chain([&wanted]).flat_map(|&(left, right)| [left, right]).collect();
    let (mut families, mut axioms) = (FxHashSet::default(), Vec::<AxiomId>::new());
    while let Some(root) = pending.pop() {
        types.visit(root, |_, data| {
            if let TypeData::Family(family, _) = data
                && families.insert(family)
                && let Some(family) = declarations.families.get(family)
            {
                axioms.extend(&family.equations);
                pending.extend(family.equations.iter().map(|&axiom| declarations.axioms[axiom].result));
            }
            true
        });
    }
    axioms.sort_by_key(|&axiom| declarations.axioms[axiom].span);
    axioms
}
