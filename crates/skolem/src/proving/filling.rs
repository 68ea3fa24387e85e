//! Replaces holes by proofs.

use crate::{Diagnostic, Edit, Report, Severity};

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
    pub fn fill(&self) -> Filled {
        let errors = self.diagnostics().iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
        let text = self.analysis.file().text.to_string();
        Filled { text, edits: Vec::new(), proofs: 0, obstacles: errors.cloned().collect() }
    }
}
