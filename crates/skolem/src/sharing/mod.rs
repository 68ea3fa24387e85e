//! Checking each module once.
//!
//! A check starts from a [`World`] of checked modules, adds those that it lacks, and leaves a larger world.
//! A [`Cache`] copies the world of one file's imports for each new text of that file. A [`Session`] hands
//! one world on from file to file.

mod cache;
mod header;
mod session;

use skolem_constraints::Generated;
use skolem_resolve::Resolved;
use skolem_source::Sources;
use skolem_types::Types;

pub use self::cache::Cache;
pub use self::header::imports;
pub(crate) use self::header::named_after;
pub use self::session::Session;
use crate::doubt::Doubts;
use crate::findings::Analysis;
use crate::verification::Accepted;

/// Modules that have been resolved and solved, with their errors.
#[derive(Clone, Default)]
pub(crate) struct World {
    pub sources: Sources,
    pub resolved: Resolved,
    pub types: Types,
    pub generated: Generated,
    pub doubts: Doubts,
    pub accepted: Accepted,
}

impl Analysis {
    fn into_world(self) -> World {
        let Analysis { sources, program, index, resolved, types, generated, doubts, accepted, .. } = self;
        let resolved = Resolved { program, index, ..resolved };
        World { sources, resolved, types, generated: generated.into_inner(), doubts, accepted }
    }

    /// The positions of the modules that the file imports, directly or not, in order.
    pub(crate) fn imported(&self) -> Vec<usize> {
        let modules = &self.program.modules;
        let mut is_imported = vec![false; modules.len()];
        for (position, module) in modules.iter().enumerate().rev() {
            if is_imported[position] || position + 1 == modules.len() {
                module.imports.iter().for_each(|&import| is_imported[import] = true);
            }
        }
        (0..modules.len()).filter(|&position| is_imported[position]).collect()
    }
}
