//! Which definitions are total, and so which witnesses are proofs.

use std::collections::HashSet;

use skolem_explain::totality::diagnose;
use skolem_solver::Solver;
use skolem_totality::{Checked, Judgement};

use crate::findings::Analysis;
use crate::{Diagnostic, Report, Span};

/// Whether a definition gives a result for all finite arguments. A witness that does is a proof.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Totality {
    /// An operator has no parentheses here.
    pub name: String,
    /// All of its clauses.
    pub span: Span,
    /// Whether it stands in a `let` or `where`.
    pub is_local: bool,
    /// Whether its result is `a :~: b`, `Void`, or a type of the user's that is like one of them.
    pub is_witness: bool,
    /// Why it does not count as total, as a `not-a-proof` diagnostic. None if it is total.
    pub objection: Option<Diagnostic>,
}

impl Report {
    /// Judges each definition of the file, in the order of the source. This needs no option, and is worked
    /// out at each call. It is empty if the program has errors other than holes.
    ///
    /// ```
    /// let text = "import Data.Void\nnever :: Void\nnever = never";
    /// let report = skolem::check("Never.hs", text, &skolem::Options::default());
    /// assert!(report.totality()[0].is_witness && report.totality()[0].objection.is_some());
    /// ```
    pub fn totality(&self) -> Vec<Totality> {
        let Analysis { sources, .. } = &self.analysis;
        let totality = |judgement: &Judgement| Totality {
            name: judgement.name.to_string(),
            span: Span::new(sources, judgement.span),
            is_local: judgement.is_local,
            is_witness: judgement.is_witness,
            objection: diagnose(judgement, sources).map(|objection| Diagnostic::new(&objection, sources)),
        };
        self.analysis.own_judgements().iter().map(totality).collect()
    }
}

impl Analysis {
    /// The definitions of all the user's modules, unless there are errors other than holes.
    pub(crate) fn judgements(&self) -> Vec<Judgement> {
        let holes: Vec<_> = self.generated.borrow().facts.holes.iter().map(|hole| hole.span).collect();
        if self.mistakes.iter().all(|mistake| holes.contains(mistake)) { self.judge() } else { Vec::new() }
    }

    /// Whether each mistake is a hole or an unproven constraint, which spoils only the definition that has it.
    pub(super) fn can_be_judged(&self) -> bool {
        let generated = self.generated.borrow();
        let holes = generated.facts.holes.iter().map(|hole| hole.span);
        let failed =
            generated.constraints.wanteds.values().filter(|wanted| skolem_totality::is_unsettled(wanted));
        let harmless: HashSet<_> = holes.chain(failed.map(|wanted| wanted.span)).collect();
        self.mistakes.iter().all(|mistake| harmless.contains(mistake))
    }

    pub(super) fn judge(&self) -> Vec<Judgement> {
        let generated = &mut *self.generated.borrow_mut();
        let limits = self.options.limits;
        let checked = Checked { sources: &self.sources, program: &self.program, types: &self.types };
        skolem_totality::judge(checked, generated, &Solver::new(limits.solver_steps), limits.coverage_work)
    }

    pub(crate) fn own_judgements(&self) -> Vec<Judgement> {
        let mut judgements = self.judgements();
        judgements.retain(|judgement| self.file().span().contains(judgement.span));
        judgements
    }

    /// Adds an error for each witness that is no proof, but not for those within another such.
    pub(super) fn require_proofs(&mut self) {
        let mut reported = skolem_source::Span::BUILT_IN;
        for judgement in self.own_judgements().iter().filter(|judgement| judgement.is_witness) {
            if !reported.contains(judgement.span)
                && let Some(diagnostic) = diagnose(judgement, &self.sources)
            {
                reported = judgement.span;
                self.diagnostics.push(diagnostic);
            }
        }
    }
}
