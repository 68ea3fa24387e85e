//! What a branch does not know, though its author may think so.

use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::{Goal, ImplicationId};

use super::report::{NEAREST_SCOPES, Report};
use super::selection::Mistake;
use crate::diagnostic::Diagnostic;

impl Report<'_, '_> {
    /// Whether the goal holds by what is assumed.
    pub fn is_met(&mut self, goal: Goal) -> bool {
        match goal {
            Goal::Equal { found, required } => self.are_equal(found, required),
            Goal::Holds(predicate) => self.session.holds(predicate).is_ok(),
        }
    }

    /// For a pattern that needs what one to its right teaches, the only remedy that fits:
    ///
    /// ```haskell
    /// describe True BoolType = "yes"
    /// ```
    pub fn note_late_match(&mut self, mut diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        let Some(branch) =
            self.outline.branch_of_pattern(mistake.span).filter(|branch| branch.inner != mistake.scope)
        else {
            return diagnostic;
        };
        self.session.move_to(branch.inner);
        let is_met = self.session.contradiction().is_none() && self.is_met(mistake.goal);
        self.session.move_to(mistake.scope);
        let later = self.session.constraints().enclosing(branch.inner).take(NEAREST_SCOPES);
        let Some(teacher) = later.take_while(|&scope| scope != mistake.scope).last().filter(|_| is_met)
        else {
            return diagnostic;
        };
        diagnostic.notes.clear();
        diagnostic.remedies.clear();
        self.point(
            diagnostic,
            self.implication(teacher).span,
            "this would tell us enough, but it comes too late",
        )
        .note("Patterns are matched from left to right, and each knows only what those before it taught.")
        .help("put the parameter that is a GADT first")
    }

    /// For a catch-all under clauses that teach something about these types, the reminder that it learns nothing.
    pub fn note_catch_all(&self, diagnostic: Diagnostic, place: Span, about: &[Type]) -> Diagnostic {
        let variables = self.types.free(about);
        let constraints = self.session.constraints();
        let teaches = |inner: ImplicationId, outer| {
            let scopes =
                constraints.enclosing(inner).take(NEAREST_SCOPES).take_while(|&scope| scope != outer);
            let givens = scopes.flat_map(|scope| &constraints.implications[scope].givens);
            let predicates: Vec<Type> = givens.map(|&given| constraints.givens[given].predicate).collect();
            self.types.free(&predicates).iter().any(|variable| variables.contains(variable))
        };
        let mut around = self
            .facts
            .matches
            .iter()
            .take_while(|_| self.may_search)
            .filter(|each| each.span.contains(place));
        let is_catch_all = around.any(|within| {
            let position =
                within.rows.iter().position(|row| row.span.contains(place) && row.scope == within.scope);
            position.is_some_and(|position| {
                within.rows[..position].iter().any(|row| teaches(row.scope, within.scope))
            })
        });
        match is_catch_all {
            true => diagnostic
                .note("A clause learns only from its own patterns, not from the failure of those above it."),
            false => diagnostic,
        }
    }
}
