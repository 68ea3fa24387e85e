//! The pipeline: solve a file's constraints, word what is wrong, and verify the proofs.

use std::cell::RefCell;
use std::io;
use std::path::Path;

use skolem_constraints::Generated;
use skolem_explain::diagnostic::{Category, Diagnostic, Edit, Severity};
use skolem_explain::typing;
use skolem_resolve::index::Index;
use skolem_resolve::tree::Program;
use skolem_solver::Solver;
use skolem_source::{File, FileId, Sources, Span};
use skolem_syntax::ast::QueryForm;
use skolem_syntax::{DEFERRED_ERRORS, Problem};
use skolem_types::Types;
use skolem_types::constraints::ImplicationId;

use crate::solving::Solved;
use crate::{Limits, Options, Verdict};

/// What to check, apart from its text.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub path: &'a Path,
    pub options: &'a Options,
    pub read: &'a dyn Fn(&Path) -> io::Result<Vec<u8>>,
    /// A question to read in the file's scope.
    pub query: Option<(&'a str, QueryForm)>,
}

/// Everything that a check leaves behind.
pub(crate) struct Analysis {
    pub sources: Sources,
    /// The file that was asked about.
    pub root: FileId,
    pub query: Option<FileId>,
    pub program: Program,
    pub index: Index,
    pub types: Types,
    /// A later question to the solver adds its proofs here.
    pub generated: RefCell<Generated>,
    /// The root of the implications of that file.
    pub scope: Option<ImplicationId>,
    pub options: Options,
    pub diagnostics: Vec<Diagnostic>,
    pub proofs_checked: Option<usize>,
    pub fault: Option<String>,
}

impl Request<'_> {
    pub fn analyse(self, source: &[u8]) -> Analysis {
        let solved = Solved::new(self, source);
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

    /// Where the errors of `file` would be after these edits, which tells whether a remedy works.
    fn errors_after(self, file: &File, edits: &[Edit]) -> Option<Vec<Span>> {
        let mut edits = edits.to_vec();
        edits.sort_by_key(|edit| edit.span);
        if edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start) {
            return None;
        }
        let mut text = file.text.to_string();
        for edit in edits.iter().rev() {
            let span = Some(edit.span).filter(|&span| file.span().contains(span))?;
            text.replace_range(file.local(span.start)..file.local(span.end), &edit.replacement);
        }
        Some(places_of_errors(&self.word(Solved::new(self, text.as_bytes()), false).diagnostics))
    }

    fn coverage(
        self,
        sources: &Sources,
        root: FileId,
        types: &Types,
        generated: &mut Generated,
    ) -> Vec<Diagnostic> {
        let Generated { declarations, constraints, facts, .. } = generated;
        let Limits { solver_steps, coverage_work, .. } = self.options.limits;
        let file = sources.file(root).span();
        let program = skolem_coverage::Program { types, declarations, matches: &facts.matches, file };
        let findings =
            skolem_coverage::check(&program, constraints, &Solver::new(solver_steps), coverage_work);
        let wording = skolem_explain::coverage::Wording { sources, types, declarations, constraints };
        wording.diagnose(&findings, self.options.limits.shown())
    }

    fn word(self, solved: Solved, is_thorough: bool) -> Analysis {
        let Solved { sources, root, query, oversized, overgrown, resolved, types, mut generated, scope } =
            solved;
        let word_syntax = |error| skolem_explain::syntax::diagnose(error, &sources);
        let mut diagnostics: Vec<Diagnostic> = resolved.syntax_errors.iter().map(word_syntax).collect();
        let word_scope = |error| skolem_explain::scope::diagnose(error, &sources);
        diagnostics.extend(resolved.scope_errors.iter().map(word_scope));
        if let Some((path, limit)) = oversized {
            diagnostics.push(skolem_explain::limits::file_too_large(Span::BUILT_IN, &path, limit));
        }
        let type_size = self.options.limits.type_size;
        diagnostics.extend(overgrown.map(|span| skolem_explain::limits::types_too_large(span, type_size)));
        // Each limit so far leaves part of the program unseen.
        let is_cut_short = diagnostics.iter().any(|diagnostic| diagnostic.code.category == Category::Limit);

        diagnostics.extend(skolem_explain::declaration::diagnose(
            &generated.declaration_errors,
            &sources,
            &resolved.program,
            &types,
            &generated.declarations,
        ));
        let recheck = |edits: &[Edit]| self.errors_after(sources.file(root), edits);
        let checked = typing::Checked {
            sources: &sources,
            program: &resolved.program,
            types: &types,
            other_errors: &places_of_errors(&diagnostics),
            recheck: is_thorough.then_some(&recheck),
            shown: self.options.limits.shown(),
        };
        diagnostics.extend(typing::diagnose(&checked, &mut generated));
        // A hole leaves the types sound, and whoever writes one wants to know which clauses are still missing.
        if is_thorough && diagnostics.iter().all(|diagnostic| diagnostic.code == &typing::TYPED_HOLE) {
            diagnostics.extend(self.coverage(&sources, root, &types, &mut generated));
        }

        if resolved.has_broken_instance {
            diagnostics.retain(|diagnostic| !may_lack_instance(diagnostic));
        }
        let excuse = resolved.excuse.as_ref();
        let excuse = excuse.filter(|excuse| diagnostics.iter().any(|error| may_excuse(excuse, error)));
        diagnostics.extend(excuse.map(word_syntax));
        arrange(&mut diagnostics, sources.file(root).span(), is_cut_short);
        Analysis {
            sources,
            root,
            query,
            program: resolved.program,
            index: resolved.index,
            types,
            generated: RefCell::new(generated),
            scope,
            options: self.options.clone(),
            diagnostics,
            proofs_checked: None,
            fault: None,
        }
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

fn may_lack_instance(diagnostic: &Diagnostic) -> bool {
    [&typing::MISSING_INSTANCE, &typing::STUCK_EQUALITY, &typing::FALSE_EQUALITY].contains(&diagnostic.code)
}

/// Whether GHC might let the error pass, under an extension or option that is not supported.
fn may_excuse(excuse: &skolem_syntax::Error, diagnostic: &Diagnostic) -> bool {
    match diagnostic.code.category {
        Category::Kind | Category::Declaration | Category::Type => {
            diagnostic.code.severity == Severity::Error
        }
        Category::Scope => matches!(excuse.problem, Problem::Unsupported(DEFERRED_ERRORS)),
        _ => false,
    }
}

fn places_of_errors(diagnostics: &[Diagnostic]) -> Vec<Span> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == Severity::Error);
    errors.map(|diagnostic| diagnostic.primary.span).collect()
}

pub(crate) fn blames_program(diagnostic: &Diagnostic) -> bool {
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
