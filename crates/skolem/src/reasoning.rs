//! Questions about a checked file: why it checks, and what follows from its equations.

use std::collections::HashSet;

use serde::Serialize;
use serde_json::Value;
use skolem_constraints::Generated;
use skolem_constraints::facts::Definition;
use skolem_explain::diagnostic::{self, Category};
use skolem_kernel::Proofs;
use skolem_reasoning::derivation::{self, Derivation};
use skolem_reasoning::{self as reasoning, Program, Subject, explanation, reduction, tree};
use skolem_search::Theory;
use skolem_solver::Solver;
use skolem_source::Span;
use skolem_strategies::{Entailment, Equation, Verdict as Proof};
use skolem_syntax::ast::QueryForm;
use skolem_totality::Judgement;
use skolem_types::Type;
use skolem_types::constraints::Constraints;

use crate::analysis::{Analysis, Depth};
use crate::{Diagnostic, Report, Verdict};

/// The most steps of naive rewriting or CHR, which keep a whole type or store for each.
const STRATEGY_STEPS: u64 = 1000;

/// What to ask of [`Report::ask`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Question<'a> {
    /// What each branch of this definition, or of all, is given and must show, with the proofs.
    Explain(Option<&'a str>),
    /// The nested implications of this definition, or of all, as they were generated.
    Constraints(Option<&'a str>),
    /// The reduction of this type, and why it goes no further.
    Reduce(&'a str),
    /// Whether `GIVEN, ... => WANTED` follows from the file's equations.
    Prove(&'a str, Strategy),
    /// The same by completion, with the proof as a coercion of System FC too.
    Coercion(&'a str),
    /// This definition, or all, as System FC that the kernel has accepted.
    Core(Option<&'a str>),
}

/// How to decide an entailment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Local completion, by the solver that checks programs.
    #[default]
    Completion,
    /// Rewriting from left to right, with no completion.
    Naive,
    /// A translation to Constraint Handling Rules.
    Chr,
}

/// How a question came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    /// The file is well typed, the reduction ended, or the entailment is proved.
    Ok,
    /// The file has errors that bear on the question, or the entailment is not proved.
    Error,
    /// Something is unsupported, or a limit was reached.
    Unknown,
    /// The question makes no sense: it has errors of its own, or names no definition.
    Invalid,
    /// The library caught a fault in its own work.
    Fault,
}

/// The answer to a [`Question`]. It serialises to the JSON of the command that asks it.
#[derive(Debug, Serialize)]
pub struct Answer {
    version: u32,
    outcome: Outcome,
    #[serde(flatten)]
    data: Option<Value>,
    diagnostics: Vec<Diagnostic>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failure: Option<String>,
    #[serde(skip)]
    text: String,
    /// With the path and the text of its file.
    #[serde(skip)]
    handout: Option<(explanation::Explanation, String, String)>,
}

impl Report {
    /// Shows the reasoning behind the check, or reasons further from the file's declarations.
    ///
    /// ```
    /// use skolem::{Options, Outcome, Question};
    ///
    /// let source = "type family F a\ntype instance F [a] = a";
    /// let report = skolem::check("F.hs", source, &Options::default());
    /// let answer = report.ask(Question::Reduce("F [Bool]"));
    /// assert_eq!(answer.outcome(), Outcome::Ok);
    /// assert_eq!(answer.text(), "  F [Bool]\n= Bool     by `F [a] = a` at line 2\n");
    /// ```
    pub fn ask(&self, question: Question) -> Answer {
        let answer = match question {
            Question::Explain(name) => self.about(name, Analysis::explain),
            Question::Constraints(name) => self.about(name, Analysis::constraints),
            Question::Reduce(text) => self.with_query(text, QueryForm::Type).map(|query| query.reduce()),
            Question::Prove(text, strategy) => self.prove(text, strategy, false),
            Question::Core(name) => self.core(name),
            Question::Coercion(text) => self.prove(text, Strategy::Completion, true),
        };
        answer.unwrap_or_else(|refusal| *refusal)
    }

    fn about(
        &self,
        name: Option<&str>,
        tell: fn(&Analysis, &[Subject]) -> Answer,
    ) -> Result<Answer, Refusal> {
        let mut subjects =
            self.analysis.with(|program, constraints, _| reasoning::subjects(program, constraints));
        let outcome = match self.verdict() {
            Verdict::Ok => Outcome::Ok,
            Verdict::Error => Outcome::Error,
            Verdict::Unknown => self.fault().map_or(Outcome::Unknown, |_| Outcome::Fault),
        };
        if let Err(failure) = reasoning::select(&mut subjects, name) {
            // A definition that does not parse is missing too, and its error is the thing to tell.
            if outcome == Outcome::Ok || self.analysis.diagnostics.iter().all(is_about_terms) {
                return Err(Answer::refusal(Outcome::Invalid, Vec::new(), Some(failure)));
            }
        }
        let (mut diagnostics, failure) = (self.diagnostics().to_vec(), self.fault().map(String::from));
        if name.is_some() && outcome == Outcome::Ok {
            // All are warnings, and those about other definitions would only distract.
            let is_about = |warning: &&diagnostic::Diagnostic| {
                subjects.iter().any(|subject| subject.span.contains(warning.primary.span))
            };
            let warnings = self.analysis.diagnostics.iter().filter(is_about).take(diagnostics.len());
            diagnostics = warnings.map(|warning| Diagnostic::new(warning, &self.analysis.sources)).collect();
        }
        Ok(Answer { outcome, diagnostics, failure, ..tell(&self.analysis, &subjects) })
    }

    fn core(&self, name: Option<&str>) -> Result<Answer, Refusal> {
        self.analysis.refuse_over(|_| true, Outcome::Error)?;
        let refuse = |outcome, failure| Answer::refusal(outcome, Vec::new(), Some(failure));
        let elaboration = self.analysis.elaboration(name).map_err(|fault| refuse(Outcome::Fault, fault))?;
        match name.filter(|_| elaboration.definitions.is_empty()) {
            Some(name) => Err(refuse(Outcome::Invalid, format!("this file does not define `{name}`"))),
            None => Ok(Answer::new(&elaboration, elaboration.text())),
        }
    }

    fn prove(&self, text: &str, strategy: Strategy, with_coercion: bool) -> Result<Answer, Refusal> {
        let query = self.with_query(text, QueryForm::Entailment)?;
        let mut givens = query.equations()?;
        let wanted = givens.pop().unwrap_or((Type::ERROR, Type::ERROR));
        let mut derivation = query.derive(&givens, wanted, strategy)?;
        derivation.coercion.take_if(|_| !with_coercion);
        let outcome = match derivation.verdict {
            Proof::Proved => Outcome::Ok,
            Proof::NotProved => Outcome::Error,
            Proof::OutOfSteps => Outcome::Unknown,
        };
        Ok(Answer { outcome, ..Answer::new(&derivation, derivation.text()) })
    }

    /// Checks the same files again, with a query in the scope of the last.
    fn with_query(&self, text: &str, form: QueryForm) -> Result<Analysis, Refusal> {
        if text.trim().is_empty() {
            return Err(Answer::refusal(Outcome::Invalid, Vec::new(), Some("the query is empty".into())));
        }
        self.analysis.refuse_over(|error| self.analysis.bears_on_equations(error), Outcome::Error)?;
        let mut again = self.analysis.recheck(Depth::Worded);
        again.query = Some((text, form));
        let mut query = again.text(&self.analysis.file().text);
        // The notes on syntax are about layout and declarations, and a query has neither.
        for diagnostic in query.diagnostics.iter_mut().filter(|each| each.code.category == Category::Syntax) {
            diagnostic.notes.clear();
        }
        query.refuse_over(
            |error| query.sources.file_of(error.primary.span) == query.query,
            Outcome::Invalid,
        )?;
        if query.generated.borrow().facts.query.is_empty() {
            query.refuse_over(|_| true, Outcome::Error)?;
            let failure = query.fault.clone().unwrap_or("the query was not read".into());
            return Err(Answer::refusal(Outcome::Fault, Vec::new(), Some(failure)));
        }
        Ok(query)
    }
}

/// An answer that only says why there is none.
type Refusal = Box<Answer>;

fn is_about_terms(diagnostic: &diagnostic::Diagnostic) -> bool {
    matches!(diagnostic.code.category, Category::Type | Category::Coverage)
}

impl Analysis {
    fn with<T>(&self, ask: impl FnOnce(Program, &mut Constraints, &Solver) -> T) -> T {
        let Generated { declarations, constraints, facts, .. } = &mut *self.generated.borrow_mut();
        let program =
            Program { sources: &self.sources, file: self.root, types: &self.types, declarations, facts };
        ask(program, constraints, &Solver::new(self.options.limits.solver_steps))
    }

    fn errors(&self) -> impl Iterator<Item = &diagnostic::Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == diagnostic::Severity::Error)
    }

    /// A mistake in a term leaves the equations as they are, and a student may ask about them to mend it.
    fn bears_on_equations(&self, error: &diagnostic::Diagnostic) -> bool {
        let is_within = |definition: &Definition| {
            definition
                .signature
                .into_iter()
                .chain([definition.span])
                .any(|span| span.contains(error.primary.span))
        };
        error.code.category == Category::Unsupported
            || !is_about_terms(error) && !self.generated.borrow().facts.definitions.iter().any(is_within)
    }

    fn refuse_over(
        &self,
        matters: impl Fn(&diagnostic::Diagnostic) -> bool,
        blame: Outcome,
    ) -> Result<(), Refusal> {
        let errors: Vec<_> =
            self.errors().filter(|error| matters(error)).take(self.options.limits.shown()).collect();
        let Some(is_blamed) = errors.iter().map(|error| crate::analysis::blames_program(error)).max() else {
            return Ok(());
        };
        let diagnostics = errors.iter().map(|error| Diagnostic::new(error, &self.sources)).collect();
        Err(Answer::refusal(if is_blamed { blame } else { Outcome::Unknown }, diagnostics, None))
    }

    fn explain(&self, subjects: &[Subject]) -> Answer {
        let mut notes = explanation::Notes {
            errors: self.errors().map(|error| error.primary.span).collect(),
            unchecked: subjects
                .iter()
                .map(|it| it.span)
                .filter(|&span| !self.doubts.is_checked(span))
                .collect(),
            standings: self
                .own_judgements()
                .iter()
                .filter_map(|judgement| self.standing(judgement))
                .collect(),
            lemmas: Vec::new(),
        };
        // The statement of a lemma is the type of its call, which only a check for an editor keeps.
        let again = (!self.options.editor).then(|| {
            let mut again = self.recheck(Depth::Solved);
            again.options.editor = true;
            again.text(&self.file().text)
        });
        let typed = again.as_ref().unwrap_or(self);
        let explanation =
            typed.with(|program @ Program { types, declarations, facts, .. }, constraints, solver| {
                notes.lemmas = Theory { types, declarations }.lemma_calls(&typed.program, facts);
                let wanted: HashSet<(Span, &str)> =
                    subjects.iter().map(|it| (it.span, it.name.as_str())).collect();
                let mut subjects = reasoning::subjects(program, constraints);
                subjects.retain(|subject| wanted.contains(&(subject.span, subject.name.as_str())));
                explanation::explain_with(program, constraints, solver, &subjects, &notes)
            });
        let answer = Answer::new(&explanation, explanation.text());
        Answer {
            handout: Some((explanation, self.file().path.clone(), self.file().text.to_string())),
            ..answer
        }
    }

    /// Whether a witness is a proof, in a sentence.
    fn standing(&self, judgement: &Judgement) -> Option<(Span, String)> {
        let words = match skolem_explain::totality::diagnose(judgement, &self.sources) {
            Some(objection) => format!("{}.", objection.message),
            None => format!("`{}` is a proof: it gives a result for all finite arguments.", judgement.name),
        };
        judgement.is_witness.then_some((judgement.span, words))
    }

    fn constraints(&self, subjects: &[Subject]) -> Answer {
        let tree = self.with(|program, constraints, _| tree::tree(program, constraints, subjects));
        Answer::new(&tree, tree.text())
    }

    fn reduce(&self) -> Answer {
        let reduction = self.with(|program, constraints, solver| {
            reduction::reduce(program, constraints, solver, program.facts.query[0].1)
        });
        let outcome = if reduction.result.is_some() { Outcome::Ok } else { Outcome::Unknown };
        Answer { outcome, ..Answer::new(&reduction, reduction.text()) }
    }

    fn equations(&self) -> Result<Vec<Equation>, Refusal> {
        let equation = |&(span, predicate): &(Span, Type)| {
            self.types.as_equality(self.types.canonical(predicate)).ok_or_else(|| {
                let failure = format!("`{}` is no equality, such as `F a ~ Int`", self.sources.text(span));
                Answer::refusal(Outcome::Invalid, Vec::new(), Some(failure))
            })
        };
        self.generated.borrow().facts.query.iter().map(equation).collect()
    }

    /// The kernel checks every proof by completion before it is shown.
    fn derive(
        &self,
        givens: &[Equation],
        wanted: Equation,
        strategy: Strategy,
    ) -> Result<Derivation, Refusal> {
        self.with(|program @ Program { types, declarations, .. }, constraints, solver| {
            let entailment = Entailment { types, declarations, givens, wanted };
            let budget = solver.steps().min(STRATEGY_STEPS) as usize;
            let (derivation, proof) = match strategy {
                Strategy::Completion => derivation::by_completion(program, constraints, solver, entailment),
                Strategy::Naive => (derivation::by_naive_rewriting(program, entailment, budget), None),
                Strategy::Chr => (derivation::by_chr(program, entailment, budget), None),
            };
            if let Some((proof, scope)) = proof
                && let Err(refusal) =
                    Proofs::new(types, declarations, constraints).proves(proof, scope, wanted.0, wanted.1)
            {
                let failure = format!("the kernel refused the proof: {:?}", refusal.fault);
                return Err(Answer::refusal(Outcome::Fault, Vec::new(), Some(failure)));
            }
            Ok(derivation)
        })
    }
}

impl Answer {
    fn new(data: &impl Serialize, text: String) -> Answer {
        Answer {
            data: serde_json::to_value(data).ok(),
            text,
            ..*Answer::refusal(Outcome::Ok, Vec::new(), None)
        }
    }

    fn refusal(outcome: Outcome, diagnostics: Vec<Diagnostic>, failure: Option<String>) -> Refusal {
        Box::new(Answer {
            version: 1,
            outcome,
            data: None,
            diagnostics,
            failure,
            text: String::new(),
            handout: None,
        })
    }

    /// How the question came out.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// The reasoning, for a terminal. It is empty if the diagnostics or the failure leave none to show.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The answer to [`Question::Explain`] as one web page that needs nothing else.
    pub fn html(&self) -> Option<String> {
        self.handout.as_ref().map(|(explanation, path, text)| explanation.html(path, text))
    }

    /// The diagnostics, of the file or of the question itself, that bear on the answer.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Why the outcome is [`Outcome::Invalid`] or [`Outcome::Fault`], if no diagnostic says.
    pub fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }
}
