//! Proofs: telling them from loops, and writing them.

mod draft;
mod filling;
mod mending;
mod placement;
mod site;
mod surroundings;
mod totality;

pub use filling::Filled;
pub use totality::Totality;

use crate::findings::Analysis;
use crate::request::Depth;

impl Analysis {
    /// The stage of a check that follows the wording of its errors.
    pub(crate) fn attend_to_proofs(&mut self, depth: Depth) {
        if self.options.total && depth >= Depth::Covered {
            self.require_proofs();
        }
        if depth >= Depth::Advised && self.options.limits.repair_tries > 0 {
            self.mend_stuck_equalities();
        }
    }
}
