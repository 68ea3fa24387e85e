//! Has each stage's errors worded.

use skolem_constraints::Generated;
use skolem_explain::diagnostic::{Diagnostic, Edit};
use skolem_explain::{declaration, limits, scope, syntax, typing};
use skolem_solver::Solver;
use skolem_source::Span;

use crate::findings::{Analysis, places_of_errors};

/// Where the errors would be after some edits, which tells whether a remedy works.
type ErrorsAfter<'a> = dyn Fn(&[Edit]) -> Option<Vec<Span>> + 'a;

/// Every error, before the choice of which to show.
pub(crate) fn errors(analysis: &Analysis, recheck: Option<&ErrorsAfter>) -> Vec<Diagnostic> {
    let Analysis { sources, program, resolved, types, options, .. } = analysis;
    let generated = &mut *analysis.generated.borrow_mut();
    let mut errors: Vec<Diagnostic> = Vec::new();
    errors.extend(resolved.syntax_errors.iter().map(|error| syntax::diagnose(error, sources)));
    errors.extend(resolved.scope_errors.iter().map(|error| scope::diagnose(error, sources)));
    if let Some((path, limit)) = &analysis.oversized {
        errors.push(limits::file_too_large(Span::BUILT_IN, path, *limit));
    }
    errors.extend(analysis.overgrown.map(|span| limits::types_too_large(span, options.limits.type_size)));
    errors.extend(declaration::diagnose(
        &generated.declaration_errors,
        sources,
        program,
        types,
        &generated.declarations,
    ));
    let other_errors = &places_of_errors(&errors);
    let checked =
        typing::Checked { sources, program, types, other_errors, recheck, shown: options.limits.shown() };
    errors.extend(typing::diagnose(&checked, generated));
    errors
}

/// The warnings about the clauses of the file that was asked about.
pub(crate) fn coverage(analysis: &Analysis) -> Vec<Diagnostic> {
    let Analysis { sources, types, options, .. } = analysis;
    let Generated { declarations, constraints, facts, .. } = &mut *analysis.generated.borrow_mut();
    let (limits, file) = (options.limits, analysis.file().span());
    let program = skolem_coverage::Program { types, declarations, matches: &facts.matches, file };
    let solver = Solver::new(limits.solver_steps);
    let findings = skolem_coverage::check(&program, constraints, &solver, limits.coverage_work);
    let wording = skolem_explain::coverage::Wording { sources, types, declarations, constraints };
    wording.diagnose(&findings, limits.shown())
}
