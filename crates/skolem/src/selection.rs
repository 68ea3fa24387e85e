//! Which diagnostics to show, and in what order.

use std::collections::BTreeSet;

use skolem_explain::diagnostic::{Category, Diagnostic, Severity};
use skolem_explain::{declaration, typing};
use skolem_source::{Sources, Span};
use skolem_syntax::{DEFERRED_ERRORS, Problem};

use crate::findings::{Analysis, blames_program};

pub(crate) fn select(analysis: &mut Analysis) {
    let is_cut_short = is_cut_short(analysis);
    let own = analysis.file().span();
    let Analysis { diagnostics, resolved, sources, .. } = analysis;
    if resolved.has_broken_instance {
        diagnostics.retain(|diagnostic| !may_lack_instance(diagnostic));
    }
    drop_echoes(diagnostics);
    let excuse = resolved.excuse.as_ref();
    let excuse = excuse.filter(|excuse| diagnostics.iter().any(|error| may_excuse(excuse, error)));
    diagnostics.extend(excuse.map(|excuse| skolem_explain::syntax::diagnose(excuse, sources)));
    // What was not understood may have changed the rules.
    if is_cut_short || analysis.doubts_everything() {
        analysis.diagnostics.retain(|diagnostic| !blames_program(diagnostic));
    }
    if cfg!(target_family = "wasm") {
        analysis.diagnostics.iter_mut().for_each(Diagnostic::drop_flags);
    }
    arrange(&mut analysis.diagnostics, own, &analysis.sources);
}

/// An instance whose head has a kind error is invalid for that reason alone.
fn drop_echoes(diagnostics: &mut Vec<Diagnostic>) {
    let kind_errors = diagnostics.iter().filter(|error| error.code.category == Category::Kind);
    let places: BTreeSet<Span> = kind_errors.map(|error| error.primary.span).collect();
    diagnostics.retain(|error| {
        error.code != &declaration::INVALID_INSTANCE || !places.contains(&error.primary.span)
    });
}

/// Whether a limit left part of the program unseen.
fn is_cut_short(analysis: &Analysis) -> bool {
    let Analysis { diagnostics, resolved, .. } = analysis;
    let mut before_types =
        diagnostics.iter().take(resolved.syntax_errors.len() + resolved.scope_errors.len());
    analysis.oversized.is_some()
        || analysis.overgrown.is_some()
        || before_types.any(|diagnostic| diagnostic.code.category == Category::Limit)
}

/// Drops the warnings about other files than `own`, and puts their errors first, by path.
fn arrange(diagnostics: &mut Vec<Diagnostic>, own: Span, sources: &Sources) {
    for diagnostic in diagnostics.iter_mut().filter(|diagnostic| diagnostic.primary.span == Span::BUILT_IN) {
        diagnostic.primary.span = own.before();
    }
    let is_own = |diagnostic: &Diagnostic| own.contains(diagnostic.primary.span);
    diagnostics.retain(|diagnostic| diagnostic.code.severity == Severity::Error || is_own(diagnostic));
    let path = |span| sources.file_of(span).map(|file| &sources.file(file).path);
    diagnostics.sort_by_key(|it| (is_own(it), path(it.primary.span), it.primary.span.start));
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
