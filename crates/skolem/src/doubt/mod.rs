//! Errors despite the unknown: which errors stand, whatever an unknown import or an unsupported
//! declaration turns out to mean.
//!
//! # Note: What the unknown can mend
//!
//! An unknown name may have any type. It may take a polymorphic argument or bring a given, so it can mend
//! errors far from itself, and in whatever relies on its type:
//!
//! ```haskell
//! describe x = withDict evidence (show x)
//! ```
//!
//! So doubt covers whole declarations, and [spreads](reach) along their uses. Within them only a plain
//! clash stands. Elsewhere every error stands, but for those that an unknown instance or equation could
//! [mend](mending). An error that does not stand is taken back before it is worded, and its definition
//! counts as not checked.

mod mending;
mod parts;
mod progress;
mod reach;

use std::collections::HashSet;

use skolem_explain::diagnostic::Category;
use skolem_resolve::error::Problem as ScopeProblem;
use skolem_source::Span;
use skolem_syntax::Problem as SyntaxProblem;
use skolem_types::constraints::{Outcome, WantedId};

use self::mending::Mending;
pub use self::progress::Progress;
pub(crate) use self::reach::Doubts;
use crate::findings::Analysis;

/// Features that may change the meaning of any line.
const PERVASIVE: &[&str] = &["preprocessor", "plugins", "rebindable"];

impl Analysis {
    /// Takes back the errors that something unknown could mend.
    pub(crate) fn weigh_doubts(&mut self) {
        self.doubts.unsupported = self.unsupported();
        let unknown = &self.resolved.unknown;
        if self.doubts.unsupported.is_empty() && unknown.uses.is_empty() && unknown.instance_files.is_empty()
        {
            return;
        }
        let is_pervasive = |error: &skolem_syntax::Error| match error.problem {
            SyntaxProblem::Unsupported(name) => PERVASIVE.iter().any(|word| name.contains(word)),
            _ => false,
        };
        self.doubts.is_pervasive = self.resolved.syntax_errors.iter().any(is_pervasive);
        let mut places = [&self.doubts.unsupported[..], &unknown.uses].concat();
        places.extend(unknown.definitions.iter().map(|definition| definition.span));
        self.doubts.spread(&self.program, places);

        let excused = self.mendable_failures();
        let (generated, doubts) = (self.generated.get_mut(), &mut self.doubts);
        let stands = |span: Span| !doubts.covers(span) || doubts.unsupported.binary_search(&span).is_ok();
        generated.declaration_errors.retain(|error| stands(error.span));
        generated.term_errors.retain(|error| stands(error.span()));
        for wanted in excused {
            generated.constraints.wanteds[wanted].outcome = Outcome::Excused;
            doubts.leave_unchecked(generated.constraints.wanteds[wanted].span);
        }
    }

    /// Whether something unsupported may be the cause of any error at all. The errors must have been worded.
    pub(crate) fn doubts_everything(&self) -> bool {
        let mut unsupported =
            self.diagnostics.iter().filter(|error| error.code.category == Category::Unsupported);
        self.doubts.is_pervasive
            || self.is_cut_short()
            || unsupported.any(|error| self.doubts.unsupported.binary_search(&error.primary.span).is_err())
    }

    fn mendable_failures(&self) -> Vec<WantedId> {
        let generated = self.generated.borrow();
        let mending = Mending::new(self, &generated);
        let failed = generated.constraints.wanteds.iter();
        let failed = failed.filter(|(_, wanted)| mending.may_be_unjust(wanted)).collect::<Vec<_>>();
        // An instance may also decide types, and so mend what fails beside it.
        let waiting = failed.iter().filter(|(_, wanted)| mending.awaits_instance(wanted));
        let waiting: HashSet<Span> =
            waiting.map(|(_, wanted)| self.doubts.part_around(wanted.span)).collect();
        let is_mendable =
            |span: Span| self.doubts.covers(span) || waiting.contains(&self.doubts.part_around(span));
        failed.into_iter().filter(|(_, wanted)| is_mendable(wanted.span)).map(|(id, _)| id).collect()
    }

    /// The places of all that is unsupported, in order.
    fn unsupported(&self) -> Vec<Span> {
        let syntax = self.resolved.syntax_errors.iter();
        let syntax = syntax.filter(|error| matches!(error.problem, SyntaxProblem::Unsupported(_)));
        let scope = self.resolved.scope_errors.iter().filter(|error| {
            use ScopeProblem::{Unsupported, UnsupportedModule, UnsupportedName};
            matches!(error.problem, Unsupported(_) | UnsupportedModule { .. } | UnsupportedName { .. })
        });
        let mut places: Vec<Span> = syntax.map(|error| error.span).collect();
        places.extend(scope.map(|error| error.span));
        places.sort();
        places
    }
}
