//! The stages of a check, in order.

use skolem_explain::diagnostic::Edit;
use skolem_explain::typing::TYPED_HOLE;

use crate::findings::places_of_errors;
pub(crate) use crate::findings::{Analysis, blames_program};
pub(crate) use crate::request::{Depth, Request};
use crate::{Verdict, repair, selection, solving, wording};

impl Request<'_> {
    pub fn analyse(self, source: &[u8]) -> Analysis {
        solving::solve(self, source, None).continued_to(Depth::Advised)
    }
}

impl Analysis {
    /// Takes a check that is only [`Depth::Solved`] through the later stages.
    pub fn continued_to(mut self, depth: Depth) -> Analysis {
        if depth >= Depth::Worded {
            self.word_errors(depth);
            if depth >= Depth::Covered {
                self.cover();
            }
            self.attend_to_proofs(depth);
            let start = self.file().span().before();
            self.diagnostics.extend(self.options.package.as_ref().and_then(|package| package.warning(start)));
            selection::select(&mut self);
            repair::advise(&mut self, depth);
            self.add_pragmas();
            self.refuse_silent_pass();
        }
        if self.options.verify {
            self.verify();
        }
        self
    }

    fn word_errors(&mut self, depth: Depth) {
        let mut recheck = self.recheck(Depth::Worded);
        recheck.options.is_trial = true;
        let errors_after = |edits: &[Edit]| Some(places_of_errors(&recheck.edits(edits)?.diagnostics));
        self.diagnostics = wording::errors(self, (depth >= Depth::Advised).then_some(&errors_after));
    }

    fn cover(&mut self) {
        // A hole leaves the types sound, and whoever writes one wants to know which clauses are still missing.
        if self.inherited.is_empty()
            && self.diagnostics.iter().all(|diagnostic| diagnostic.code == &TYPED_HOLE)
        {
            self.diagnostics.extend(wording::coverage(self));
        }
    }

    /// What is not known to hold must draw an error, whatever its wording.
    fn refuse_silent_pass(&mut self) {
        if self.verdict() == Verdict::Ok
            && let Some(span) = self.mistakes.first().copied().or_else(|| self.find_error_type())
        {
            self.fault = Some(format!("an error at {} was not reported", self.place(span)));
        }
    }
}
