//! The wording of type and kind errors, and of holes.
//!
//! [`selection`] finds the mistakes among the failed wanteds. A [`Report`] then words each: it tries
//! the mistakes that it can recognise, and falls back on what was found and what was required.

mod ambiguity;
mod arity;
mod branches;
mod calls;
mod classes;
mod coercions;
mod contrast;
mod dependencies;
mod families;
mod guesses;
mod hints;
mod holes;
mod inference;
mod injectivity;
mod instances;
mod kinds;
mod knowledge;
mod lazy;
mod lemma;
mod literals;
mod mismatch;
mod monomorphism;
mod promises;
mod report;
mod selection;
mod signature;
mod terms;
mod variables;

use std::cell::Cell;

use inference::Inference;
pub(crate) use knowledge::source_of_givens;
use report::{Context, Report};
use rustc_hash::FxHashMap;
use selection::Mistake;
use skolem_constraints::Generated;
use skolem_resolve::tree::Program;
use skolem_search::outline::Outline;
use skolem_solver::Solver;
use skolem_source::{Sources, Span};
use skolem_types::constraints::{Failure, Goal, Outcome};
use skolem_types::reasons::Reason;
use skolem_types::{Type, Types};

use crate::diagnostic::{Diagnostic, Edit};

crate::codes! {
    TYPE_MISMATCH = "type-mismatch", Type, Error;
    TOO_FEW_ARGUMENTS = "too-few-arguments", Type, Error;
    TOO_MANY_ARGUMENTS = "too-many-arguments", Type, Error;
    TOO_MANY_PARAMETERS = "too-many-parameters", Type, Error;
    PATTERN_ARITY = "pattern-arity", Type, Error;
    INFINITE_TYPE = "infinite-type", Type, Error;
    IMPREDICATIVE_TYPE = "impredicative-type", Type, Error;
    CALLER_CHOOSES = "caller-chooses", Type, Error;
    UNSCOPED_TYPE_VARIABLE = "unscoped-type-variable", Type, Error;
    ESCAPING_TYPE = "escaping-type", Type, Error;
    DIFFERENT_HIDDEN_TYPES = "different-hidden-types", Type, Error;
    MATCH_NEEDS_SIGNATURE = "match-needs-signature", Type, Error;
    LAZY_MATCH = "lazy-match", Type, Error;
    STUCK_EQUALITY = "stuck-equality", Type, Error;
    FALSE_EQUALITY = "false-equality", Type, Error;
    BLOCKED_EQUATION = "blocked-equation", Type, Error;
    FAMILY_NOT_INJECTIVE = "family-not-injective", Type, Error;
    AMBIGUOUS_TYPE = "ambiguous-type", Type, Error;
    AMBIGUOUS_SIGNATURE = "ambiguous-signature", Type, Error;
    MISSING_INSTANCE = "missing-instance", Type, Error;
    MISSING_CONSTRAINT = "missing-constraint", Type, Error;
    OVERLAPPING_INSTANCES = "overlapping-instances", Type, Error;
    CANNOT_COERCE = "cannot-coerce", Type, Error;
    CUSTOM_TYPE_ERROR = "custom-type-error", Type, Error;
    INVALID_RECORD_UPDATE = "invalid-record-update", Type, Error;
    MISSING_STRICT_FIELD = "missing-strict-field", Type, Error;
    UNEXPECTED_TYPE_ARGUMENT = "unexpected-type-argument", Type, Error;
    OVERLOADED_PATTERN_BINDING = "overloaded-pattern-binding", Type, Error;
    TYPED_HOLE = "typed-hole", Type, Error;
    KIND_MISMATCH = "kind-mismatch", Kind, Error;
    TOO_FEW_TYPE_ARGUMENTS = "too-few-type-arguments", Kind, Error;
    TOO_MANY_TYPE_ARGUMENTS = "too-many-type-arguments", Kind, Error;
    SOLVER_LIMIT = "solver-limit", Limit, Error;
}

/// How many mistakes of one file get the searches that cost time. The rest are still worded.
const SEARCHED_MISTAKES: usize = 50;

/// The bytes of source that may be checked again, in all, to try remedies.
const RECHECKED_BYTES: usize = 1_000_000;

/// What a check costs however small the file is, in bytes of source.
const CHECK_OVERHEAD: usize = 20_000;

/// The solver's budget for all the questions that wording asks.
const STEPS: u64 = 200_000;

/// Gives the place of each error that the file would have after some edits.
pub type Recheck<'a> = dyn Fn(&[Edit]) -> Option<Vec<Span>> + 'a;

/// A program whose constraints have been solved.
pub struct Checked<'a> {
    pub sources: &'a Sources,
    pub program: &'a Program,
    pub types: &'a Types,
    /// Where the other phases found errors.
    pub other_errors: &'a [Span],
    /// Without it, no remedy is offered that must be tried first.
    pub recheck: Option<&'a Recheck<'a>>,
    /// How many errors of one file can be shown. Later ones are only placed, to be counted.
    pub shown: usize,
}

/// One error for each mistake in terms and kinds, and for each hole.
pub fn diagnose(checked: &Checked, generated: &mut Generated) -> Vec<Diagnostic> {
    let Generated { constraints, facts, term_errors, .. } = &*generated;
    let has_failed = constraints.wanteds.values().any(|wanted| matches!(wanted.outcome, Outcome::Failed(_)));
    if !has_failed && term_errors.is_empty() && facts.holes.is_empty() {
        return Vec::new();
    }

    let outline = Outline::new(checked.program, &facts.branches);
    let mut elsewhere = checked.other_errors.to_vec();
    elsewhere.extend(
        term_errors
            .iter()
            .map(skolem_constraints::TermError::span)
            // A hole with the error type follows from a signature's error, and must not hide that.
            .chain(facts.holes.iter().filter(|hole| hole.required != Type::ERROR).map(|hole| hole.span)),
    );
    let mistakes = selection::select(checked.types, generated, &outline, &elsewhere);

    let Generated { declarations, constraints, facts, term_errors, .. } = generated;
    let written = checked.program.modules.iter().filter(|module| !module.is_interface);
    let size: usize = written.map(|module| checked.sources.file(module.file).text.len()).sum();

    let context = Context {
        checked,
        declarations,
        facts,
        outline,
        errors: mistakes.iter().map(|mistake| mistake.span).chain(elsewhere).collect(),
        rechecks_left: Cell::new(RECHECKED_BYTES / (size + CHECK_OVERHEAD)),
    };
    let solver = Solver::new(STEPS);
    let mut session = solver.session(checked.types, declarations, constraints);
    let mut diagnostics = Vec::new();
    let mut explained = Span::BUILT_IN;
    let mut worded = FxHashMap::default();
    for mistake in &mistakes {
        if explained.contains(mistake.span) && explained != Span::BUILT_IN {
            continue;
        }
        let worded: &mut usize = worded.entry(checked.sources.file_of(mistake.span)).or_default();
        let is_limit = matches!(mistake.failure, Failure::OutOfSteps);
        if *worded >= checked.shown && !is_limit {
            diagnostics.push(placed(mistake));
        } else {
            *worded += usize::from(!is_limit);
            let mut report = Report::new(&context, &mut session);
            report.may_search = diagnostics.len() < SEARCHED_MISTAKES;
            diagnostics.push(report.mistake(mistake));
            explained = report.explains;
        }
    }
    diagnostics.extend(term_errors.iter().map(|error| Report::new(&context, &mut session).term_error(error)));
    let mut holes: Vec<_> = facts.holes.iter().collect();
    holes.sort_by_key(|hole| hole.span);
    for (index, hole) in holes.into_iter().enumerate() {
        let mut report = Report::new(&context, &mut session);
        report.may_search = index < SEARCHED_MISTAKES;
        diagnostics.push(match index < checked.shown {
            true => report.hole(hole),
            false => Diagnostic::new(&TYPED_HOLE, hole.span, "this hole needs a value"),
        });
    }
    diagnostics
}

/// An error that says only where a mistake is, and of what sort.
fn placed(mistake: &Mistake) -> Diagnostic {
    let (code, message) = match mistake.failure {
        _ if mistake.is_about_kinds() => (&KIND_MISMATCH, "this does not have the kind that is required"),
        Failure::Stuck { .. } => (&STUCK_EQUALITY, "this needs an equality that cannot be shown"),
        Failure::Unsatisfied { .. } => (&MISSING_INSTANCE, "this needs an instance that is missing"),
        _ => (&TYPE_MISMATCH, "this does not have the type that is required"),
    };
    Diagnostic::new(code, mistake.span, message)
}

impl Report<'_, '_> {
    fn mistake(&mut self, mistake: &Mistake) -> Diagnostic {
        self.stand_in(mistake.scope);
        self.subject = mistake.span;
        let diagnostic = self.recognise(mistake);
        let diagnostic = self.note_late_match(diagnostic, mistake);
        let mut diagnostic = self.note_impossible_branch(diagnostic);
        for repeat in mistake.repeats.iter().take(2) {
            if self.line(repeat.span) != self.line(mistake.span) && self.explains == Span::BUILT_IN {
                diagnostic = self.point(diagnostic, repeat.span, "the same mistake shows here");
            }
        }
        diagnostic
    }

    fn recognise(&mut self, mistake: &Mistake) -> Diagnostic {
        if let Failure::OutOfSteps = mistake.failure {
            return self.out_of_steps(mistake);
        }
        if mistake.is_about_kinds() {
            return self.kind_error(mistake);
        }
        if let Reason::Ambiguity { scheme } = mistake.reason {
            return self.ambiguous_signature(mistake, scheme);
        }
        let special = self.custom_error(mistake).or_else(|| self.cannot_coerce(mistake));
        let recognised = special.or_else(|| self.lazy_match(mistake)).or_else(|| match mistake.inference {
            Some(Inference::Undecided(undecided)) => Some(self.no_best_type(mistake, undecided)),
            Some(Inference::Escape { outer, variable }) => Some(self.escape(mistake, outer, variable)),
            None => self.match_needs_signature(mistake).or_else(|| self.helper_needs_signature(mistake)),
        });
        if let Some(diagnostic) = recognised {
            return diagnostic;
        }
        match mistake.failure {
            Failure::Mismatch { found, required } => self.mismatch(mistake, found, required),
            Failure::Stuck { found, required } => self.stuck(mistake, found, required),
            Failure::KindMismatch { found, required } => self.different_kinds(mistake, found, required),
            Failure::Infinite { meta, solution } => self.infinite(mistake, meta, solution),
            Failure::Impredicative { solution, .. } => self.impredicative(mistake, solution),
            Failure::Untouchable { .. } | Failure::Escape { .. } => self.contrasted(&TYPE_MISMATCH, mistake),
            Failure::Unsatisfied { predicate } => self
                .against_dependency(mistake, predicate)
                .unwrap_or_else(|| self.unsatisfied(mistake, predicate)),
            Failure::Ambiguous { predicate } => self
                .against_dependency(mistake, predicate)
                .unwrap_or_else(|| self.ambiguous(mistake, predicate)),
            Failure::Overlap { predicate, ref instances } => self.overlap(mistake, predicate, instances),
            Failure::OutOfSteps => self.out_of_steps(mistake),
        }
    }

    fn out_of_steps(&mut self, mistake: &Mistake) -> Diagnostic {
        let goal = match mistake.goal {
            Goal::Equal { found, required } => self.equality(found, required),
            Goal::Holds(predicate) => self.show(predicate),
        };
        Diagnostic::new(&SOLVER_LIMIT, mistake.span, "the solver reached its limit of steps")
            .label(format!("while trying to show {goal}"))
            .note("The program may be right or wrong; often the cause is a family or an instance that loops.")
            .help("if it only needs more work, raise the limit with `--max-steps`")
    }
}
