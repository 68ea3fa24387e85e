//! Tries every remedy that is an edit, searches for more, and joins the errors that one edit mends.

use skolem_explain::diagnostic::{Category, Diagnostic, Edit, Remedy, Severity};
use skolem_explain::repairs;
use skolem_explain::typing::{AMBIGUOUS_SIGNATURE, MISSING_INSTANCE, STUCK_EQUALITY, TYPED_HOLE};
use skolem_resolve::error::Problem;
use skolem_search::families::awaits_meta;
use skolem_search::repair::{
    self, EVIDENT, Effect, Judge, Likelihood, PROBABLE, Rejected, Repair, STRONG, Searcher, Shape, Symptom,
    Trial,
};
use skolem_source::{Sources, Span};
use skolem_types::constraints::{Failure, Outcome};

use crate::findings::Analysis;
use crate::request::Depth;

/// The most edits that one error offers.
const OFFERED: usize = 3;

/// The bytes of source that one try stands for. A larger program takes several tries for each check.
const BYTES_PER_TRY: usize = 16_000;

/// An edit may make a family loop, so each check gets few steps, and one that spends them counts for many.
const STEPS: u64 = 10_000;
const TRIES_PER_LOOP: usize = 10;

pub(crate) fn advise(analysis: &mut Analysis, depth: Depth) {
    if depth < Depth::Advised || analysis.mistakes.is_empty() {
        return;
    }
    let own = analysis.file().span();
    let is_target =
        |diagnostic: &Diagnostic| can_be_repaired(diagnostic) && own.contains(diagnostic.primary.span);
    let written = analysis.program.modules.iter().filter(|module| !module.is_interface);
    let size: usize = written.map(|module| analysis.sources.file(module.file).text.len()).sum();
    let checks = analysis.options.limits.repair_tries / (1 + size / BYTES_PER_TRY);
    let is_broken = analysis
        .diagnostics
        .iter()
        .any(|diagnostic| matches!(diagnostic.code.category, Category::Syntax | Category::Limit));
    if checks < 2 || is_broken || !analysis.diagnostics.iter().any(is_target) {
        return;
    }
    let mut diagnostics: Vec<Option<Diagnostic>> =
        std::mem::take(&mut analysis.diagnostics).into_iter().map(Some).collect();
    let targets = diagnostics.iter_mut().filter(|slot| slot.as_ref().is_some_and(is_target));
    advise_on(analysis, &mut targets.collect::<Vec<_>>(), checks);
    analysis.diagnostics = diagnostics.into_iter().flatten().collect();
}

fn can_be_repaired(diagnostic: &Diagnostic) -> bool {
    let code = diagnostic.code;
    matches!(code.category, Category::Scope | Category::Kind | Category::Declaration | Category::Type)
        && code.severity == Severity::Error
        && code != &TYPED_HOLE
}

/// Empties the slot of each error that is joined to another.
fn advise_on(analysis: &Analysis, errors: &mut [&mut Option<Diagnostic>], checks: usize) {
    let mut recheck = analysis.recheck(Depth::Solved);
    recheck.options.editor = true;
    let indexed = recheck.text(&analysis.file().text);
    let generated = &*indexed.generated.borrow();
    let Analysis { program, index, types, .. } = &indexed;
    let searcher = Searcher::new(Rejected { file: indexed.file(), program, index, types, generated });

    (recheck.options.editor, recheck.options.is_trial) = (false, true);
    recheck.options.limits.solver_steps = STEPS.min(recheck.options.limits.solver_steps);
    let mut checks_left = checks;
    let mut check = |edits: &[Edit]| {
        checks_left = checks_left.checked_sub(1)?;
        let Some(edited) = recheck.edits(edits) else { return Some(trial(analysis)) };
        checks_left = checks_left.saturating_sub(if ran_out(&edited) { TRIES_PER_LOOP } else { 0 });
        let found = trial(&edited);
        let warnings =
            if found.mistakes.is_empty() { edited.continued_to(Depth::Covered).diagnostics.len() } else { 0 };
        Some(Trial { warnings, ..found })
    };
    let symptoms: Vec<Symptom> =
        errors.iter().filter_map(|slot| Some(symptom(analysis, slot.as_ref()?))).collect();
    let mut judge = Judge::new(&symptoms, trial(analysis), &mut check);

    // Where one mistake draws several errors, that of the earliest stage is nearest to it, and a clash is
    // nearer than a missing instance.
    let mut order: Vec<usize> = (0..errors.len()).collect();
    order.sort_by_key(|&at| {
        errors[at].as_ref().map(|error| (error.code.category, error.code == &MISSING_INSTANCE))
    });
    for (done, &target) in order.iter().enumerate() {
        let Some(mut error) = errors[target].take() else { continue };
        let left = checks.saturating_sub(judge.tries);
        if left > 0 {
            let tried = try_remedies(&mut error, &searcher, &mut judge, target);
            let share = if done + 1 == order.len() { left } else { left * 2 / 3 };
            let found = searcher.search(&mut judge, target, share);
            let mended = offer(&mut error, tried, found, &searcher, &analysis.sources);
            // An earlier error for which nothing as good was found is only where this mistake shows first.
            let has_no_edit = |other: &Diagnostic| other.remedies.iter().all(|it| it.edits.is_empty());
            let mut others = order[..done].to_vec();
            others.retain(|&other| {
                mended.len() == errors.len() || errors[other].as_ref().is_some_and(has_no_edit)
            });
            others.extend(&order[done + 1..]);
            others.retain(|other| mended.contains(other));
            let joined: Vec<Span> =
                others.into_iter().filter_map(|other| Some(errors[other].take()?.primary.span)).collect();
            repairs::absorb(&mut error, &joined);
        }
        *errors[target] = Some(error);
    }
}

type Tried = (Remedy, repair::Outcome);

/// Takes the remedies that are edits out of an error, and gives those that hold up.
fn try_remedies(error: &mut Diagnostic, searcher: &Searcher, judge: &mut Judge, target: usize) -> Vec<Tried> {
    let least = match error.code.category {
        // A name that is not in scope, or a rejected declaration, hides the errors of the code that uses it.
        Category::Scope => Effect::Useless,
        Category::Kind | Category::Declaration => Effect::Revealing,
        _ => Effect::Partial,
    };
    let edits: Vec<Remedy> = error.remedies.extract_if(.., |remedy| !remedy.edits.is_empty()).collect();
    let tried = edits.into_iter().filter_map(|remedy| {
        let outcome = judge.outcome(searcher, target, &remedy.edits)?;
        (outcome.effect >= least).then_some((remedy, outcome))
    });
    tried.collect()
}

/// Gives an error the best of the edits, ahead of its other advice. The result is the errors that all of them mend.
fn offer(
    error: &mut Diagnostic,
    mut tried: Vec<Tried>,
    mut found: Vec<Repair>,
    searcher: &Searcher,
    sources: &Sources,
) -> Vec<usize> {
    let home = searcher.owner(error.primary.span);
    let is_at_home = |edits: &[Edit]| searcher.owner(edits[0].span) == home;
    // The extension that allows an ambiguous type is a heavy tool, and comes after all else.
    let is_ambiguous = error.code == &AMBIGUOUS_SIGNATURE;
    let last_resort = if is_ambiguous { tried.pop() } else { None };
    // A proof keeps the code as it is, and a guess that changes the code would only distract from it.
    let least = match (&tried[..], error.code == &STUCK_EQUALITY) {
        ([], _) => Likelihood::MIN,
        (_, true) => EVIDENT,
        (_, false) => STRONG,
    };
    let least_alone = if tried.is_empty() { PROBABLE } else { EVIDENT };
    let is_ahead = |repair: &Repair| tried.iter().all(|each| each.1.effect < repair.outcome.effect);
    let adds_warning = |repair: &Repair| {
        tried
            .iter()
            .any(|each| each.1.effect == Effect::Complete && each.1.warnings < repair.outcome.warnings)
    };
    found.retain(|repair| !adds_warning(repair));
    found.retain(|repair| {
        match repair.outcome.effect == Effect::Complete || repair.outcome.mended.len() > 1 {
            true => repair.likelihood >= least || is_ahead(repair),
            // While other errors remain, a change that mends only this one is more likely to be chance.
            false => repair.likelihood >= least_alone && is_at_home(&repair.edits),
        }
    });
    let best =
        tried.iter().map(|each| each.1.effect).chain(found.iter().map(|repair| repair.outcome.effect)).max();
    tried.retain(|each| Some(each.1.effect) == best);
    found.retain(|repair| {
        Some(repair.outcome.effect) == best && tried.iter().all(|each| each.0.edits != repair.edits)
    });
    found.truncate(OFFERED.saturating_sub(tried.len()).max(1));
    found.truncate(if best == Some(Effect::Complete) {
        OFFERED - usize::from(last_resort.is_some())
    } else {
        1
    });
    tried.truncate(OFFERED - found.len());
    // If allowing the ambiguity does not help, then neither would a parameter that resolves it.
    if is_ambiguous && last_resort.is_none() && !found.is_empty() {
        error.remedies.clear();
    }
    error.remedies.extend(last_resort.map(|each| each.0));

    found.iter().for_each(|repair| repairs::point_at(error, repair, sources));
    if let Some(first) = found.first().filter(|first| first.likelihood >= PROBABLE)
        && tried.is_empty()
        && !found.iter().any(|repair| is_at_home(&repair.edits))
    {
        repairs::lead_with(error, first, sources);
    }
    let leading = found.iter().take_while(|repair| repair.likelihood >= EVIDENT).count().min(1);
    let mut offered: Vec<Tried> =
        found.into_iter().map(|repair| (repairs::remedy(&repair, sources), repair.outcome)).collect();
    offered.splice(leading..leading, tried);
    let mut mended = offered
        .first()
        .filter(|first| first.1.effect >= Effect::Partial)
        .map_or(Vec::new(), |first| first.1.mended.clone());
    mended.retain(|at| offered.iter().all(|each| each.1.mended.contains(at)));
    error.remedies.splice(0..0, offered.into_iter().map(|each| each.0));
    mended
}

fn symptom(analysis: &Analysis, error: &Diagnostic) -> Symptom {
    let (primary, related) = (error.primary.span, error.related.iter().map(|label| label.span).collect());
    let members = analysis.resolved.scope_errors.iter().find_map(|each| match &each.problem {
        Problem::NotAMember(member) if each.span == primary => Some(member.members.to_vec()),
        _ => None,
    });
    Symptom { primary, related, members: members.unwrap_or_default() }
}

fn trial(analysis: &Analysis) -> Trial {
    let generated = &*analysis.generated.borrow();
    let failed = generated.constraints.wanteds.values().filter(|wanted| match &wanted.outcome {
        Outcome::Failed(failure) => match **failure {
            Failure::Ambiguous { .. } => false,
            Failure::Stuck { found, required } => !awaits_meta(&analysis.types, &[found, required]),
            _ => true,
        },
        _ => false,
    });
    let mut failures: Vec<Span> = failed.map(|wanted| wanted.span).collect();
    failures.extend(generated.declaration_errors.iter().map(|error| error.span));
    failures.extend(generated.term_errors.iter().map(|error| error.span()));
    failures.extend(analysis.resolved.syntax_errors.iter().map(|error| error.span));
    failures.extend(analysis.resolved.scope_errors.iter().map(|error| error.span));
    failures.sort_unstable();
    let holes = generated
        .facts
        .holes
        .iter()
        .map(|hole| (hole.span, Shape::of_hole(&analysis.types, generated, hole)));
    Trial { mistakes: analysis.mistakes.clone(), failures, warnings: 0, holes: holes.collect() }
}

fn ran_out(analysis: &Analysis) -> bool {
    let generated = analysis.generated.borrow();
    let mut outcomes = generated.constraints.wanteds.values().map(|wanted| &wanted.outcome);
    analysis.overgrown.is_some()
        || outcomes.any(
            |outcome| matches!(outcome, Outcome::Failed(failure) if matches!(**failure, Failure::OutOfSteps)),
        )
}
