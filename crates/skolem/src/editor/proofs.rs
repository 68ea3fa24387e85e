//! The proof of one branch, for a hover.

use skolem_constraints::Generated;
use skolem_reasoning::explanation::{self, Branch};
use skolem_reasoning::{Point, Program};
use skolem_solver::Solver;
use skolem_source::Span;

use crate::findings::Analysis;

impl Analysis {
    /// The explanation of the innermost branch around `code` that has something to show, under the
    /// assumptions of those around it.
    pub(super) fn proof_at(&self, code: Span) -> Option<String> {
        let flaws = self.flaws();
        let Generated { declarations, constraints, facts, .. } = &mut *self.generated.borrow_mut();
        let program =
            Program { sources: &self.sources, file: self.root, types: &self.types, declarations, facts };
        let subject = skolem_reasoning::subjects(program, constraints)
            .into_iter()
            .find(|each| each.span.contains(code))?;
        let solver = Solver::new(self.options.limits.solver_steps);
        let mut explanation = explanation::explain(program, constraints, &solver, &[subject], &flaws);

        let start = self.file().position(code.start);
        let point = Point { line: start.line, column: start.column };
        let branches = &mut explanation.functions.first_mut()?.branches;
        branches.retain(|branch| branch.span.is_some_and(|span| (span.start..span.end).contains(&point)));
        let has_proof = |branch: &Branch| !branch.goals.is_empty() || !branch.contradiction.is_empty();
        let innermost = branches.iter().rposition(has_proof)?;
        branches.truncate(innermost + 1);
        for (index, branch) in branches.iter_mut().enumerate() {
            branch.parent = index.checked_sub(1);
            if index < innermost {
                branch.goals.clear();
            }
        }
        Some(explanation.text())
    }
}
