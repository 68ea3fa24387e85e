//! What a hover says of proofs: that of one branch, and whether a witness is one.

use skolem_constraints::Generated;
use skolem_explain::totality::diagnose;
use skolem_reasoning::explanation::{self, Branch};
use skolem_reasoning::{Point, Program};
use skolem_solver::Solver;
use skolem_source::Span;
use skolem_totality::Judgement;

use crate::findings::Analysis;

impl Analysis {
    /// Whether the witness that `name` mentions is a proof.
    pub(super) fn standing_of(&self, name: Span) -> Option<String> {
        let defined =
            self.reference_at(name.start).filter(|each| each.used == name).map_or(name, |each| each.defined);
        let variable = self.program.variables.values().find(|variable| variable.span == defined)?;
        self.program.is_users(self.sources.file_of(defined)).then_some(())?;
        let is_it =
            |each: &&Judgement| each.is_witness && each.name == variable.name && each.span.contains(defined);
        let judgements = self.judgements();
        Some(match diagnose(judgements.iter().find(is_it)?, &self.sources) {
            Some(objection) => objection.message,
            None => format!("`{}` is a proof: it gives a result for all finite arguments.", variable.name),
        })
    }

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
