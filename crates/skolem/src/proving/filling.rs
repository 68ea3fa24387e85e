//! Replaces holes by proofs.

use skolem_constraints::facts::Hole;
use skolem_explain::diagnostic as inner;
use skolem_explain::totality::unfilled;
use skolem_explain::typing::TYPED_HOLE;
use skolem_induction::{Outcome, Piece, Solution, Wanted};
use skolem_resolve::tree::Guarded;

use super::draft::Draft;
use super::placement;
use super::site::Site;
use super::surroundings::{Around, Role};
use crate::findings::Analysis;
use crate::request::Depth;
use crate::{Diagnostic, Edit, Report, Span};

/// The work for one hole.
const WORK: u64 = 60_000_000;

/// What [`Report::fill`] made of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Filled {
    /// The whole file, with the proofs that were found.
    pub text: String,
    /// The changes that turn the old file into `text`. They do not overlap.
    pub edits: Vec<Edit>,
    /// How many holes were filled.
    pub proofs: usize,
    /// Why each other hole is left, or else the errors that kept any from being tried. Places are in the old file.
    pub obstacles: Vec<Diagnostic>,
}

impl Report {
    /// Searches for a proof for each hole of a witness type. This may take a few seconds.
    ///
    /// ```
    /// let text = "import Data.Type.Equality\nswap :: a :~: b -> b :~: a\nswap = _\n";
    /// let filled = skolem::check("Swap.hs", text, &skolem::Options::default()).fill();
    /// assert!(filled.text.ends_with("swap Refl = Refl\n") && filled.obstacles.is_empty());
    /// ```
    pub fn fill(&self) -> Filled {
        let first = &self.analysis;
        let mut obstacles = first.diagnostics.clone();
        obstacles.retain(|diagnostic| diagnostic.code.severity == inner::Severity::Error);
        let is_hole = |each: &&inner::Diagnostic| {
            each.code == &TYPED_HOLE && first.file().span().contains(each.primary.span)
        };
        let holes = obstacles.iter().filter(is_hole).filter(|_| first.can_be_judged());
        let mut pending: Vec<inner::Diagnostic> = holes.cloned().collect();
        let (mut draft, mut current, mut proofs) = (Draft::new(first.file()), None, 0);
        while !pending.is_empty() {
            let (mut failed, mut again) = (Vec::new(), Vec::new());
            for hole in pending {
                let analysis = current.get_or_insert_with(|| first.recheck(Depth::Solved).text(&draft.text));
                obstacles.retain(|obstacle| obstacle.primary.span != hole.primary.span);
                match fill_hole(analysis, &draft, &hole) {
                    Ok(filled) => {
                        (draft, *analysis) = filled;
                        proofs += 1;
                        // It may be the lemma that an earlier hole lacked.
                        again.append(&mut failed);
                    }
                    Err(obstacle) => {
                        obstacles.push(*obstacle);
                        failed.push(hole);
                    }
                }
            }
            pending = again;
        }
        obstacles.sort_by_key(|obstacle| obstacle.primary.span);
        let edit = |edit: inner::Edit| Edit {
            span: Span::new(&first.sources, edit.span),
            replacement: edit.replacement,
        };
        Filled {
            edits: draft.edits().into_iter().map(edit).collect(),
            text: draft.text,
            proofs,
            obstacles: obstacles.iter().map(|obstacle| Diagnostic::new(obstacle, &first.sources)).collect(),
        }
    }
}

/// The draft with a proof for the hole that `reported` is about, and its check.
fn fill_hole(
    analysis: &Analysis,
    draft: &Draft,
    reported: &inner::Diagnostic,
) -> Result<(Draft, Analysis), Box<inner::Diagnostic>> {
    let is_reported = |hole: &&Hole| draft.origin(hole.span) == Some(reported.primary.span.start);
    let hole = analysis
        .generated
        .borrow()
        .facts
        .holes
        .iter()
        .find(is_reported)
        .cloned()
        .ok_or_else(|| reported.clone())?;
    let mut site = Site::new(analysis, &hole, hole.scope, Wanted::Witness(hole.required), WORK);
    loop {
        let outcome = site.solve();
        if let Outcome::Proved(solution) = &outcome {
            let written = [as_clauses(&site, &hole, solution), as_expression(&site, &hole, solution)];
            let mut drafts = written.into_iter().flatten().map(|edits| draft.edited(&edits));
            if let Some(filled) =
                drafts.find_map(|after| site.accepts(draft, &after).map(|checked| (after, checked)))
            {
                return Ok(filled);
            }
            if site.take_more_care() {
                continue;
            }
        }
        return Err(Box::new(unfilled(reported.clone(), &outcome, &analysis.types)));
    }
}

/// The clause of a function that has nothing but the hole on its right, and how many clauses there are.
fn own_clause<'a>(site: &Site<'a>, hole: &Hole) -> Option<(&'a skolem_resolve::tree::Clause, usize)> {
    let &Around { clause, role: Role::Function(_, count) } = site.around.first()? else { return None };
    let [Guarded { guards, result }] = &clause.body.alternatives[..] else { return None };
    let is_all = guards.is_empty() && site.analysis.program.expressions[*result].span == hole.span;
    (is_all && clause.body.bindings.is_empty()).then_some((clause, count))
}

fn as_clauses(site: &Site, hole: &Hole, solution: &Solution) -> Option<Vec<inner::Edit>> {
    let (clause, _) =
        own_clause(site, hole).filter(|&(_, count)| count == 1 || !solution.takes_arguments())?;
    let Analysis { program, sources, .. } = site.analysis;
    let places = site
        .locals
        .positions
        .iter()
        .map(|(&variable, &position)| (program.variables[variable].span, position));
    let mut places: Vec<_> = places.filter(|&(span, _)| clause.head.contains(span)).collect();
    places.sort();
    let (mut head, mut next) = (Vec::new(), clause.head.start);
    let text = |start, end| Piece::Text(sources.text(skolem_source::Span::new(start, end)).into());
    for (span, position) in places {
        head.extend([text(next, span.start), Piece::Local(position)]);
        next = span.end;
    }
    // A clause without patterns has no head but its name.
    let left = sources.text(skolem_source::Span::new(clause.head.end, hole.span.start));
    let rest = left.rfind('=').map_or(0, |equals| left[..equals].trim_end().len());
    head.push(text(next, clause.head.end + rest as u32));
    let written = site.text(solution, Some(&head))?;
    let clauses = placement::in_place_of(site.analysis, clause.span, &written.lines);
    Some([vec![clauses], placement::helpers(site.analysis, hole.span, &written)].concat())
}

fn as_expression(site: &Site, hole: &Hole, solution: &Solution) -> Option<Vec<inner::Edit>> {
    let mut written = site.text(solution, None)?;
    let alternatives = site.around.iter().flat_map(|around| &around.clause.body.alternatives);
    let is_result =
        alternatives.into_iter().any(|each| site.analysis.program.expressions[each.result].span == hole.span);
    if !is_result && written.lines[0].contains(' ') {
        written.lines[0].insert(0, '(');
        written.lines.last_mut()?.push(')');
    }
    let expression = placement::in_place_of(site.analysis, hole.span, &written.lines);
    Some([vec![expression], placement::helpers(site.analysis, hole.span, &written)].concat())
}
