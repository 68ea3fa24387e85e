//! The pipeline: from the bytes of a file to solved constraints and worded diagnostics.

use std::cell::RefCell;
use std::io;
use std::path::Path;

use skolem_constraints::{Checker, Generated};
use skolem_explain::diagnostic::{Category, Diagnostic, Edit, Severity};
use skolem_explain::typing;
use skolem_resolve::Resolved;
use skolem_resolve::index::Index;
use skolem_resolve::tree::Program;
use skolem_solver::Solver;
use skolem_source::{File, FileId, Sources, Span};
use skolem_types::Types;
use skolem_types::constraints::{Failure, ImplicationId, Outcome};

use crate::imports::Files;
use crate::{Limits, Options, Verdict};

/// What to check, apart from its text.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub path: &'a Path,
    pub options: &'a Options,
    pub read: &'a dyn Fn(&Path) -> io::Result<Vec<u8>>,
}

/// Everything that a check leaves behind.
pub(crate) struct Analysis {
    pub sources: Sources,
    /// The file that was asked about.
    pub root: FileId,
    pub program: Program,
    pub index: Index,
    pub types: Types,
    /// A later question to the solver adds its proofs here.
    pub generated: RefCell<Generated>,
    /// The root of the implications of that file.
    pub scope: Option<ImplicationId>,
    pub limits: Limits,
    pub diagnostics: Vec<Diagnostic>,
    pub proofs_checked: Option<usize>,
    pub fault: Option<String>,
}

/// A program whose constraints are solved, and whose errors are not yet worded.
struct Solved {
    sources: Sources,
    root: FileId,
    /// The path of a file that was too large, and the limit that it was over.
    oversized: Option<(String, usize)>,
    resolved: Resolved,
    types: Types,
    generated: Generated,
    scope: Option<ImplicationId>,
}

impl Request<'_> {
    pub fn analyse(self, source: &[u8]) -> Analysis {
        let mut solved = self.solve(source, false);
        // The dialect has PolyKinds and ScopedTypeVariables, but a file that does not ask for them may
        // be right only without them. Here the inner `a` is a variable of its own in Haskell 2010:
        //   instance Show a => Show (T a) where show t = same "T" where { same :: a -> a; same x = x }
        if solved.may_pass_plainly() {
            let plain = self.solve(source, true);
            if plain.first_unsettled().is_none() {
                solved = plain;
            }
        }
        let unsettled = solved.first_unsettled();
        let mut analysis = self.word(solved, true);
        if let (Some(span), Verdict::Ok) = (unsettled, analysis.verdict()) {
            analysis.fault = Some(format!("an error at {} was not reported", analysis.place(span)));
        }
        if self.options.verify {
            analysis.verify();
        }
        analysis
    }

    fn solve(self, source: &[u8], plain: bool) -> Solved {
        let Options { limits, editor, .. } = *self.options;
        let (mut sources, mut files) = (Sources::default(), Files::new(self));
        let root = sources.add(self.path.display().to_string(), files.decode(self.path, source));
        let options = skolem_resolve::Options { nesting_limit: limits.nesting, index: editor, plain };
        let mut load = |wanted: &str, root: &str| files.load(wanted, root);
        let resolved = skolem_resolve::resolve(&mut sources, root, &mut load, options);

        let (types, solver) = (Types::default(), Solver::new(limits.solver_steps));
        let mut checker = Checker::new(&resolved.program, &types, &solver);
        checker.output.facts.typed = editor.then(Vec::new);
        let mut scope = None;
        for module in &resolved.program.modules {
            let root = *scope.insert(checker.module(module));
            solver.solve(&types, &checker.output.declarations, &mut checker.output.constraints, root);
        }
        let generated = checker.output;
        Solved { sources, root, oversized: files.oversized, resolved, types, generated, scope }
    }

    /// Where the errors of `file` would be after these edits, which tells whether a remedy works.
    fn errors_after(self, file: &File, edits: &[Edit]) -> Option<Vec<Span>> {
        let mut edits = edits.to_vec();
        edits.sort_by_key(|edit| edit.span);
        let mut text = file.text.to_string();
        for edit in edits.iter().rev() {
            let span = Some(edit.span).filter(|&span| file.span().contains(span))?;
            text.replace_range(file.local(span.start)..file.local(span.end), &edit.replacement);
        }
        Some(places_of_errors(&self.word(self.solve(text.as_bytes(), false), false).diagnostics))
    }

    fn word(self, solved: Solved, tries_remedies: bool) -> Analysis {
        let Solved { sources, root, oversized, resolved, types, mut generated, scope } = solved;
        let word_syntax = |error| skolem_explain::syntax::diagnose(error, &sources);
        let mut diagnostics: Vec<Diagnostic> = resolved.syntax_errors.iter().map(word_syntax).collect();
        let word_scope = |error| skolem_explain::scope::diagnose(error, &sources);
        diagnostics.extend(resolved.scope_errors.iter().map(word_scope));
        if let Some((path, limit)) = oversized {
            diagnostics.push(skolem_explain::limits::file_too_large(Span::BUILT_IN, &path, limit));
        }
        // A limit on reading leaves part of the program unseen.
        let is_cut_short = diagnostics.iter().any(|diagnostic| diagnostic.code.category == Category::Limit);

        let recheck = |edits: &[Edit]| self.errors_after(sources.file(root), edits);
        let checked = typing::Checked {
            sources: &sources,
            program: &resolved.program,
            types: &types,
            other_errors: &places_of_errors(&diagnostics),
            recheck: tries_remedies.then_some(&recheck),
        };
        diagnostics.extend(typing::diagnose(&checked, &mut generated));

        if diagnostics.iter().any(is_about_types) {
            diagnostics.extend(resolved.excuse.as_ref().map(word_syntax));
        }
        arrange(&mut diagnostics, sources.file(root).span(), is_cut_short);
        Analysis {
            sources,
            root,
            program: resolved.program,
            index: resolved.index,
            types,
            generated: RefCell::new(generated),
            scope,
            limits: self.options.limits,
            diagnostics,
            proofs_checked: None,
            fault: None,
        }
    }
}

impl Solved {
    fn is_resolved(&self) -> bool {
        let Resolved { syntax_errors, scope_errors, .. } = &self.resolved;
        self.oversized.is_none() && syntax_errors.is_empty() && scope_errors.is_empty()
    }

    /// The place of something that is not known to hold. There must then be an error, whatever its wording.
    fn first_unsettled(&self) -> Option<Span> {
        let Generated { constraints, declaration_errors, term_errors, facts, .. } = &self.generated;
        let mut wanteds = constraints.wanteds.values();
        let unsolved = wanteds.find(|wanted| {
            matches!(wanted.outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_))
        });
        let is_clean = self.is_resolved()
            && declaration_errors.is_empty()
            && term_errors.is_empty()
            && facts.holes.is_empty();
        unsolved.map(|wanted| wanted.span).or((!is_clean).then_some(Span::BUILT_IN))
    }

    /// Whether it fails, and only in ways that PolyKinds or ScopedTypeVariables could have caused.
    fn may_pass_plainly(&self) -> bool {
        let ran_out = |outcome: &Outcome| matches!(outcome, Outcome::Failed(failure) if matches!(**failure, Failure::OutOfSteps));
        self.resolved.relies_on_dialect
            && self.is_resolved()
            && self.generated.facts.holes.is_empty()
            && self.first_unsettled().is_some()
            && !self.generated.constraints.wanteds.values().any(|wanted| ran_out(&wanted.outcome))
    }
}

/// Keeps the diagnostics that are worth telling about the file `own`, in the order in which to read them.
fn arrange(diagnostics: &mut Vec<Diagnostic>, own: Span, is_cut_short: bool) {
    // What was not understood may have defined a name or an instance, or changed the rules.
    if is_cut_short || diagnostics.iter().any(|diagnostic| diagnostic.code.category == Category::Unsupported)
    {
        diagnostics.retain(|diagnostic| !blames_program(diagnostic));
    }
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| diagnostic.primary.span == Span::BUILT_IN) {
        diagnostic.primary.span = own.before();
    }
    let is_own = |diagnostic: &Diagnostic| own.contains(diagnostic.primary.span);
    diagnostics.retain(|diagnostic| diagnostic.code.severity == Severity::Error || is_own(diagnostic));
    diagnostics.sort_by_key(|diagnostic| (is_own(diagnostic), diagnostic.primary.span.start));
}

fn is_about_types(diagnostic: &Diagnostic) -> bool {
    diagnostic.code.severity == Severity::Error
        && matches!(diagnostic.code.category, Category::Kind | Category::Declaration | Category::Type)
}

fn places_of_errors(diagnostics: &[Diagnostic]) -> Vec<Span> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == Severity::Error);
    errors.map(|diagnostic| diagnostic.primary.span).collect()
}

fn blames_program(diagnostic: &Diagnostic) -> bool {
    !matches!(diagnostic.code.category, Category::Unsupported | Category::Limit)
}

impl Analysis {
    pub fn file(&self) -> &File {
        self.sources.file(self.root)
    }

    pub fn verdict(&self) -> Verdict {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == Severity::Error);
        match errors.map(blames_program).max() {
            _ if self.fault.is_some() => Verdict::Unknown,
            Some(true) => Verdict::Error,
            Some(false) => Verdict::Unknown,
            None => Verdict::Ok,
        }
    }

    fn verify(&mut self) {
        let generated = self.generated.borrow();
        match skolem_kernel::verify(&self.types, &generated.declarations, &generated.constraints) {
            Ok(count) => self.proofs_checked = Some(count),
            Err(refusal) => {
                let wanteds = &generated.constraints.wanteds;
                let place = self.place(refusal.wanted.map_or(Span::BUILT_IN, |wanted| wanteds[wanted].span));
                self.fault = Some(format!("the kernel refused a proof at {place}: {:?}", refusal.fault));
            }
        }
    }

    /// `path:line:column`
    fn place(&self, span: Span) -> String {
        let file = self.sources.file_of(span).map_or(self.file(), |file| self.sources.file(file));
        let position = file.position(span.start);
        format!("{}:{}:{}", file.path, position.line, position.column)
    }
}
