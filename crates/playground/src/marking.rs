//! Whether an exercise is solved.
//!
//! The declarations in which an exercise differs from its model solution are its *tasks*. All the others
//! must stay as they are, and only functions may be added: a new type, instance or import could change what
//! a statement means. Whatever the student wrote must be total.

use serde::{Deserialize, Serialize};
use skolem::{Diagnostic, Report, Span, Totality, Verdict};

use crate::statements::{Sort, Statement, statements};

#[derive(Deserialize)]
pub struct Exercise {
    start: String,
    solution: String,
}

#[derive(Serialize)]
pub struct Mark {
    solved: bool,
    tasks: Vec<Task>,
    /// The first and last line, in the attempt, of each declaration that must stay as it is.
    stated: Vec<(usize, usize)>,
    changes: Vec<Change>,
    /// Against the student's definitions, except that they have holes.
    objections: Vec<Diagnostic>,
}

#[derive(Serialize)]
struct Task {
    name: String,
    /// Its first and last line in the attempt, if it is there.
    lines: Option<(usize, usize)>,
    done: bool,
    solution: String,
}

/// A difference from the exercise that is not allowed.
#[derive(Serialize)]
#[serde(tag = "sort", rename_all = "lowercase")]
enum Change {
    Altered { original: String, line: usize },
    Removed { original: String },
    Added { text: String, line: usize },
}

impl Exercise {
    /// `report` and `totality` are those of `attempt`.
    pub fn mark(&self, attempt: &str, report: &Report, totality: &[Totality]) -> Mark {
        let [start, solution, attempt] = [&*self.start, &self.solution, attempt].map(statements);
        let model = |statement: &Statement| {
            statement.among(&solution).filter(|model| model.tokens != statement.tokens)
        };
        let is_given = |name: &str| {
            start.iter().any(|each| each.sort == Sort::Function && each.name == name && model(each).is_none())
        };

        let mut changes = changes(&start, &attempt, |statement| model(statement).is_some());
        if report.diagnostics().iter().any(|each| each.category == skolem::Category::Syntax) {
            // It may be there, half typed.
            changes.retain(|change| matches!(change, Change::Added { .. }));
        }
        let own = totality.iter().filter(|each| each.is_witness || !(each.is_local || is_given(&each.name)));
        let objections: Vec<&Diagnostic> = own.filter_map(|each| each.objection.as_ref()).collect();
        // Nothing is judged in a program with a mistake, even one that a pragma has silenced.
        let is_sound = changes.is_empty() && !totality.is_empty();
        let is_clean = report.verdict() == Verdict::Ok && report.diagnostics().is_empty();
        let solved = is_sound && is_clean && objections.is_empty();

        let is_total = |name: &str| {
            totality.iter().any(|each| !each.is_local && each.name == name && each.objection.is_none())
        };
        let tasks = start.iter().filter_map(|statement| {
            Some(Task {
                solution: model(statement)?.text.clone(),
                name: statement.name.clone(),
                lines: statement.among(&attempt).map(|written| written.lines),
                done: solved || is_sound && is_total(&statement.name),
            })
        });
        let stated =
            start.iter().filter(|each| model(each).is_none()).filter_map(|each| each.among(&attempt));
        Mark {
            solved,
            tasks: tasks.collect(),
            stated: stated.map(|written| written.lines).collect(),
            changes,
            objections: worth_showing(objections, report),
        }
    }
}

fn changes(start: &[Statement], attempt: &[Statement], is_task: impl Fn(&Statement) -> bool) -> Vec<Change> {
    let lost = start.iter().filter_map(|statement| {
        let original = statement.text.clone();
        match statement.among(attempt) {
            None => Some(Change::Removed { original }),
            Some(written) if written.tokens == statement.tokens || is_task(statement) => None,
            Some(written) => Some(Change::Altered { original, line: written.lines.0 }),
        }
    });
    let added = attempt
        .iter()
        .filter(|each| matches!(each.sort, Sort::Type | Sort::Other) && each.among(start).is_none())
        .map(|each| Change::Added { text: each.text.clone(), line: each.lines.0 });
    lost.chain(added).collect()
}

/// One objection for each flaw, and none for a hole, which speaks for itself.
fn worth_showing(mut objections: Vec<&Diagnostic>, report: &Report) -> Vec<Diagnostic> {
    let mut seen: Vec<Span> = report.goals().iter().map(|goal| goal.span).collect();
    // The definition that has the flaw comes before those that rest on it.
    objections.sort_by_key(|objection| objection.related.len());
    objections.retain(|objection| {
        let mut places = objection.related.iter().map(|related| related.span).chain([objection.span]);
        let is_new = !places.any(|place| seen.contains(&place));
        seen.push(objection.span);
        is_new
    });
    objections.into_iter().cloned().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const STATED: &str = "import Data.Type.Equality\ndata N = Z | S N\n\
        data SN n where { SZ :: SN Z; SS :: SN n -> SN (S n) }\n\
        type family Same n where { Same Z = Z; Same (S n) = S (Same n) }\n\
        same :: SN n -> Same n :~: n\n";
    const PROOF: &str = "same SZ = Refl\nsame (SS n) = case same n of Refl -> Refl\n";

    fn mark(attempt: &str) -> Mark {
        let exercise =
            Exercise { start: format!("{STATED}same n = _"), solution: format!("{STATED}{PROOF}") };
        let mut options = skolem::Options::default();
        options.limits.repair_tries = 0;
        let report = skolem::check("Main.hs", attempt, &options);
        exercise.mark(attempt, &report, &report.totality())
    }

    #[test]
    fn another_proof_is_accepted_with_its_helpers_comments_and_spacing() {
        let stated = STATED.replace("same :: SN n", "same ::   SN {- any -} n");
        assert!(
            mark(&format!(
                "{stated}same n = other n\nother :: SN n -> Same n :~: n\n{}",
                PROOF.replace("same", "other")
            ))
            .solved
        );
    }

    #[test]
    fn a_hole_is_unsolved_and_draws_no_objection() {
        let mark = mark(&format!("{STATED}same n = _"));
        assert!(!mark.solved && !mark.tasks[0].done && mark.objections.is_empty());
    }

    #[test]
    fn what_is_no_proof_draws_one_objection() {
        for answer in ["same n = same n", "same _ = undefined", "same SZ = Refl", "same _ = lie\nlie = lie"] {
            let mark = mark(&format!("{STATED}{answer}"));
            assert!(!mark.solved && mark.objections.len() == 1, "{answer}");
        }
    }

    #[test]
    fn a_statement_may_not_change_its_text_or_its_meaning() {
        let attempts = [
            STATED.replace("Same n :~: n", "n :~: n") + "same _ = Refl",
            STATED.replace("Same Z = Z; Same (S n) = S (Same n)", "Same n = n") + "same _ = Refl",
            STATED.replace("import Data.Type.Equality", "type a :~: b = ()") + "same _ = ()",
            STATED.replace("same :: SN n -> Same n :~: n", "same = ()"),
            format!("{STATED}{PROOF}other = (); data Other"),
        ];
        for attempt in attempts {
            let mark = mark(&attempt);
            assert!(!mark.solved && !mark.changes.is_empty(), "{attempt}");
        }
    }

    #[test]
    fn a_pragma_hides_no_mistake() {
        for answer in ["same _ = Refl", "same _ = _", "same SZ = Refl"] {
            assert!(
                !mark(&format!("{{-# OPTIONS_GHC -fdefer-type-errors -w #-}}\n{STATED}{answer}")).solved,
                "{answer}"
            );
        }
    }
}
