//! The pipeline: from the bytes of a file to solved constraints and worded diagnostics.

use std::io;
use std::path::Path;

use skolem_constraints::{Checker, Generated};
use skolem_explain::diagnostic::{Category, Diagnostic, Severity};
use skolem_resolve::tree::Program;
use skolem_solver::Solver;
use skolem_source::{File, FileId, Sources, Span};
use skolem_types::Types;
use skolem_types::constraints::{ImplicationId, Outcome};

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
    pub types: Types,
    pub generated: Generated,
    /// The root of the implications of that file.
    pub scope: Option<ImplicationId>,
    pub limits: Limits,
    pub diagnostics: Vec<Diagnostic>,
    pub proofs_checked: Option<usize>,
    pub fault: Option<String>,
}

impl Request<'_> {
    pub fn analyse(self, source: &[u8]) -> Analysis {
        let limits = self.options.limits;
        let (mut sources, mut files) = (Sources::default(), Files::new(self));
        let root = sources.add(self.path.display().to_string(), files.decode(self.path, source));
        let options = skolem_resolve::Options { nesting_limit: limits.nesting, index: false, plain: false };
        let resolved = skolem_resolve::resolve(
            &mut sources,
            root,
            &mut |wanted, root| files.load(wanted, root),
            options,
        );

        let mut diagnostics: Vec<Diagnostic> = Vec::new();
        if let Some((path, limit)) = files.oversized {
            let span = sources.file(root).span().before();
            diagnostics.push(skolem_explain::limits::file_too_large(span, &path, limit));
        }
        // A limit on reading leaves part of the program unseen.
        let is_cut_short = diagnostics.iter().any(|diagnostic| diagnostic.code.category == Category::Limit);
        let is_resolved = resolved.syntax_errors.is_empty() && resolved.scope_errors.is_empty();

        let (program, types) = (resolved.program, Types::default());
        let (generated, scope) = solve(&program, &types, &Solver::new(limits.solver_steps));
        let unsettled = first_unsettled(&generated).or((!is_resolved).then_some(Span::BUILT_IN));

        let mut analysis = Analysis {
            sources,
            root,
            program,
            types,
            generated,
            scope,
            limits,
            diagnostics,
            proofs_checked: None,
            fault: None,
        };
        analysis.arrange(is_cut_short);
        if let (Some(span), Verdict::Ok) = (unsettled, analysis.verdict()) {
            let fault = format!("a constraint at {} was neither solved nor reported", analysis.place(span));
            analysis.fault = Some(fault);
        }
        analysis
    }
}

/// Generates and solves the constraints of each module in turn, and gives the last one's root.
fn solve(program: &Program, types: &Types, solver: &Solver) -> (Generated, Option<ImplicationId>) {
    let mut checker = Checker::new(program, types, solver);
    let mut last = None;
    for module in &program.modules {
        let scope = checker.module(module);
        solver.solve(types, &checker.output.declarations, &mut checker.output.constraints, scope);
        last = Some(scope);
    }
    (checker.output, last)
}

/// The place of something that is not known to hold. There must then be an error, whatever its wording.
fn first_unsettled(generated: &Generated) -> Option<Span> {
    let mut wanteds = generated.constraints.wanteds.values();
    let unsolved = wanteds
        .find(|wanted| matches!(wanted.outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_)));
    let has_errors = !generated.declaration_errors.is_empty() || !generated.term_errors.is_empty();
    unsolved.map(|wanted| wanted.span).or(has_errors.then_some(Span::BUILT_IN))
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

    /// Keeps the diagnostics that are worth telling, in the order in which to read them.
    fn arrange(&mut self, is_cut_short: bool) {
        let Analysis { diagnostics, sources, root, .. } = self;
        // What was not understood may have defined a name or an instance, or changed the rules.
        if is_cut_short
            || diagnostics.iter().any(|diagnostic| diagnostic.code.category == Category::Unsupported)
        {
            diagnostics.retain(|diagnostic| !blames_program(diagnostic));
        }
        let own = sources.file(*root).span();
        for diagnostic in
            diagnostics.iter_mut().filter(|diagnostic| diagnostic.primary.span == Span::BUILT_IN)
        {
            diagnostic.primary.span = own.before();
        }
        diagnostics.retain(|diagnostic| {
            diagnostic.code.severity == Severity::Error || own.contains(diagnostic.primary.span)
        });
        diagnostics
            .sort_by_key(|diagnostic| (own.contains(diagnostic.primary.span), diagnostic.primary.span.start));
    }

    /// `path:line:column`
    fn place(&self, span: Span) -> String {
        let file = self.sources.file_of(span).map_or(self.file(), |file| self.sources.file(file));
        let position = file.position(span.start);
        format!("{}:{}:{}", file.path, position.line, position.column)
    }
}

fn blames_program(diagnostic: &Diagnostic) -> bool {
    !matches!(diagnostic.code.category, Category::Unsupported | Category::Limit)
}
