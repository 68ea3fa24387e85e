//! The edit that mends a stuck equality: a lemma, its proof, and a match on it around the code that needs it.

use skolem_explain::diagnostic::{Edit, Remedy};
use skolem_explain::totality::{mend, needs_argument};
use skolem_explain::typing::STUCK_EQUALITY;
use skolem_induction::{Local, Outcome, Wanted};
use skolem_resolve::tree::{ExpressionForm, ExpressionId};
use skolem_search::families::{applications, as_family};
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::{self, Failure, Goal};

use super::draft::Draft;
use super::placement;
use super::site::{Site, equalities};
use super::surroundings::{Role, clauses_around};
use crate::findings::Analysis;
use crate::request::Depth;

/// The work for one equality. This is part of every check, so it is far less than `fill` gets.
const WORK: u64 = 4_000_000;
/// The most errors of one file that get an edit, and the most places that are tried for each.
const ERRORS: usize = 4;
const PLACES: usize = 2;

impl Analysis {
    pub(super) fn mend_stuck_equalities(&mut self) {
        let is_stuck = |&index: &usize| {
            let diagnostic = &self.diagnostics[index];
            diagnostic.code == &STUCK_EQUALITY && self.file().span().contains(diagnostic.primary.span)
        };
        let stuck: Vec<usize> = (0..self.diagnostics.len()).filter(is_stuck).take(ERRORS).collect();
        for index in stuck {
            let error = self.diagnostics[index].primary.span;
            let places = if self.can_be_judged() { self.right_sides(error) } else { Vec::new() };
            if let Some(remedy) = places.into_iter().take(PLACES).find_map(|place| self.mend_at(place, error))
            {
                let remedies = &mut self.diagnostics[index].remedies;
                remedies.retain(|prose| remedy.edits.is_empty() || !prose.edits.is_empty());
                remedies.insert(0, remedy);
            }
        }
    }

    /// Where a `case` around the error could stand: on the right of a clause, and within any `let` there.
    fn right_sides(&self, error: Span) -> Vec<Span> {
        let expressions = &self.program.expressions;
        let around = clauses_around(&self.program, error);
        let results =
            around.iter().flat_map(|around| &around.clause.body.alternatives).map(|each| each.result);
        let innermost = |mut result: ExpressionId| {
            while let ExpressionForm::Let(_, body) = expressions[result].form
                && expressions[body].span.contains(error)
            {
                result = body;
            }
            expressions[result].span
        };
        results.map(innermost).filter(|span| span.contains(error)).collect()
    }

    /// Puts a hole where the lemma would go, to learn what is in scope there.
    fn mend_at(&self, place: Span, error: Span) -> Option<Remedy> {
        let has_equality = !equalities(self, Type::TYPE).is_empty();
        let imports = if has_equality { Vec::new() } else { placement::import_equality(self) };
        let probed = Draft::new(self.file()).edited(&[imports, braced(place, "case _ of _ -> ", 1)].concat());
        let probe = self.recheck(Depth::Solved).text(&probed.text);
        let start = probed.place(place.start)?;
        let inner = Span::new(start, start + (place.end - place.start));
        let outer = Span::new(inner.start - "case _ of { _ -> ".len() as u32, inner.end + " }".len() as u32);

        let generated = probe.generated.borrow();
        let hole = generated
            .facts
            .holes
            .iter()
            .find(|hole| outer.contains(hole.span) && !inner.contains(hole.span))?
            .clone();
        let is_here = |wanted: &&constraints::Wanted| {
            probed.origin(wanted.span).is_some_and(|at| (error.start..error.end).contains(&at))
        };
        let (scope, sides) = generated.constraints.wanteds.values().filter(is_here).find_map(|wanted| {
            let constraints::Outcome::Failed(failure) = &wanted.outcome else { return None };
            let Failure::Stuck { found, required } = **failure else { return None };
            let whole = if let Goal::Equal { found, required } = wanted.goal {
                Some([found, required])
            } else {
                None
            };
            Some((
                wanted.scope,
                whole.filter(|sides| probe.types.free_metas(sides).is_empty()).unwrap_or([found, required]),
            ))
        })?;
        drop(generated);

        let mut site = Site::new(&probe, &hole, scope, Wanted::Equality(sides[0], sides[1]), WORK);
        loop {
            let Outcome::Proved(solution) = site.solve() else { return ask_for_values(site, sides) };
            let text = site.text(&solution, None)?;
            let matches = &text.lines[0];
            let count = matches.matches(" -> ").count();
            // Without braces, the further lines of the code would end the `case`.
            let uses = match probe.sources.text(inner).contains('\n') {
                true => braced(inner, matches, count),
                false => vec![Edit { span: inner.before(), replacement: matches.clone() }],
            };
            let unprobed = [Span::new(outer.start, inner.start), Span::new(inner.end, outer.end)];
            let unprobed = unprobed.map(|span| Edit { span, replacement: String::new() });
            let mended = probed
                .edited(&[&unprobed[..], &uses, &placement::helpers(&probe, hole.span, &text)].concat());
            // The hole of the probe is one mistake fewer in any case.
            if site
                .accepts(&probed, &mended)
                .is_some_and(|checked| checked.mistakes.len() < self.mistakes.len())
            {
                return Some(Remedy { text: mend(&text), edits: mended.edits() });
            }
            site.take_more_care().then_some(())?;
        }
    }
}

/// `count` matches around `place`, with braces for layout.
fn braced(place: Span, matches: &str, count: usize) -> Vec<Edit> {
    vec![
        Edit { span: place.before(), replacement: matches.replace(" of ", " of { ") },
        Edit { span: place.after(), replacement: " }".repeat(count) },
    ]
}

/// Says which arguments a proof lacks, having found that there is one with them.
fn ask_for_values(mut site: Site, sides: [Type; 2]) -> Option<Remedy> {
    let Analysis { program, types, generated, .. } = site.analysis;
    let function = site.around.iter().find_map(|around| match around.role {
        Role::Function(variable, _) => Some(&program.variables[variable].name),
        _ => None,
    })?;
    let held: Vec<Type> = site.problem.locals.iter().map(|local| local.of).collect();
    let lacking = skolem_induction::lacking(
        types,
        &generated.borrow().declarations,
        &site.problem.givens,
        &held,
        sides,
    );
    let advice = |wishes: &[_]| Remedy { text: needs_argument(function, wishes, types), edits: Vec::new() };
    let possible: Vec<_> = lacking.iter().copied().filter(|(_, carrier)| carrier.is_some()).collect();
    if possible.is_empty() {
        // The numbers of `GHC.TypeLits` have no constructors to recurse on.
        let is_arithmetic =
            |call| as_family(types, call).is_some_and(|it| types.as_primitive(it.0).is_some());
        if applications(types, &sides).into_iter().any(is_arithmetic) {
            return None;
        }
        // With no type to carry it, nothing can be tried. The advice that follows declares one.
        return lacking.chunks(1).next().map(advice);
    }
    let suffices = |wishes: &&[(Type, Option<Type>)]| {
        let imagined =
            wishes.iter().filter_map(|&(_, of)| Some(Local { name: Some("_".into()), of: of?, parts: None }));
        site.problem.locals = site.locals.all.iter().cloned().chain(imagined).collect();
        matches!(site.solve(), Outcome::Proved(_))
    };
    possible.chunks(1).take(2).chain((possible.len() > 1).then_some(&possible[..])).find(suffices).map(advice)
}
