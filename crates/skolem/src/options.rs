use std::path::PathBuf;

use crate::{Cache, Package};

/// How to check. Start from [`Options::default`], and set the fields that matter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Has an independent kernel check every proof, and type the whole program as System FC.
    /// See [`Report::fault`](crate::Report::fault).
    pub verify: bool,
    /// Makes each witness that is no proof an error. See [`Report::totality`](crate::Report::totality).
    pub total: bool,
    /// Keeps what [`Report::hover`](crate::Report::hover) and its neighbours need, which takes a little longer.
    pub editor: bool,
    /// Where else to look for the user's own modules.
    pub import_folders: Vec<PathBuf>,
    /// Languages and [`extensions`](crate::extensions) for all of the user's modules, as after GHC's `-X`.
    /// They override those of the package, and a file's pragmas override them.
    pub extensions: Vec<String>,
    /// The package that the file belongs to, which gives it further folders and extensions.
    pub package: Option<Package>,
    /// Keeps the checked imports of one file, for its next check. An editor should have one for each document.
    pub cache: Option<Cache>,
    /// How much work a check may do.
    pub limits: Limits,
    /// At the prompt: the loaded file and then the entries so far, which the text to check continues.
    pub(crate) earlier: Vec<(PathBuf, String)>,
    /// The modules that keep the dialect when the others are read as plain Haskell.
    pub(crate) in_dialect: Vec<PathBuf>,
    /// Only the places of the errors matter, so no library is searched for a name that is missing.
    pub(crate) is_trial: bool,
}

impl Options {
    /// The same language and limits, with none of the optional work.
    pub(crate) fn bare(&self) -> Options {
        Options { verify: false, total: false, editor: false, ..self.clone() }
    }
}

/// Bounds on the work of one check, well above what real programs need.
///
/// Reaching one gives a diagnostic of [`Category::Limit`](crate::Category::Limit), unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The bytes of one file.
    pub file_size: usize,
    /// The depth of brackets and blocks.
    pub nesting: usize,
    /// The equations and instances that the solver may apply.
    pub solver_steps: u64,
    /// The distinct parts of all types, beyond a few for each byte of source.
    pub type_size: usize,
    /// The cases that are tried against clauses, to see whether matches are complete.
    pub coverage_work: u64,
    /// The edited programs that may be checked in the search for repairs. With 0 there is no search.
    pub repair_tries: usize,
    /// The diagnostics reported for one file. Any more are only counted.
    pub errors: usize,
}

impl Limits {
    /// There is always room for the reason for a verdict.
    pub(crate) fn shown(&self) -> usize {
        self.errors.max(1)
    }
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            file_size: 16 << 20,
            nesting: skolem_syntax::DEFAULT_NESTING_LIMIT,
            solver_steps: skolem_solver::Solver::DEFAULT_STEPS,
            type_size: skolem_types::Types::DEFAULT_SIZE_LIMIT,
            coverage_work: skolem_coverage::DEFAULT_WORK,
            repair_tries: 400,
            errors: 100,
        }
    }
}
