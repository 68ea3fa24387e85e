//! A typechecker for Haskell with GADTs and type families.
//!
//! Source text goes in, and a [`Report`] comes out: the verdict, the diagnostics and the types.
//! The library does no I/O, and builds for wasm32 with `default-features = false`.
//!
//! ```
//! use skolem::{Options, Verdict};
//!
//! let report = skolem::check("Swap.hs", "swap (x, y) = (y, x)", &Options::default());
//! assert_eq!(report.verdict(), Verdict::Ok);
//! assert_eq!(report.bindings()[0].name, "swap");
//!
//! let report = skolem::check("Wrong.hs", "yes :: Bool\nyes = 'y'", &Options::default());
//! assert_eq!(report.verdict(), Verdict::Error);
//! let diagnostic = &report.diagnostics()[0];
//! assert_eq!(diagnostic.span.start.line, 2);
//! println!("{}", diagnostic.render(false));
//! ```

#![warn(missing_docs)]

mod analysis;
mod code;
mod diagnostic;
mod doubt;
mod editor;
mod elaboration;
mod findings;
mod imports;
mod options;
mod package;
mod pragmas;
mod prompt;
mod proving;
mod reasoning;
mod recheck;
mod repair;
mod report;
mod request;
mod selection;
mod sharing;
mod solving;
mod verification;
mod wording;

use std::io;
use std::path::Path;

pub use code::{Category, Code, Severity, codes};
pub use diagnostic::{Diagnostic, Edit, Position, Related, Remedy, Span};
pub use doubt::Progress;
pub use editor::*;
pub use options::{Limits, Options};
pub use package::Package;
pub use prompt::{Prompt, Reply};
pub use proving::*;
pub use reasoning::{Answer, Outcome, Question, Strategy};
pub use report::{Binding, Report, Verdict};
pub use sharing::{Cache, Session, imports};

/// The names that a `LANGUAGE` pragma or [`Options::extensions`] may hold, without their `No` forms.
pub fn extensions() -> impl Iterator<Item = &'static str> {
    skolem_syntax::Extensions::known()
}

/// Checks a module that imports only from `base`.
///
/// `source` is the file as it was saved, in UTF-8, UTF-16 or Latin-1. `path` names it in diagnostics,
/// and makes it literate Haskell if it ends in `.lhs`.
pub fn check(path: impl AsRef<Path>, source: impl AsRef<[u8]>, options: &Options) -> Report {
    check_with_imports(path, source, options, |_| Err(io::ErrorKind::NotFound.into()))
}

/// Like [`check`], but asks `read` for the files of the user's own modules.
///
/// They are looked for near `path` and in [`Options::import_folders`]. `read` answers
/// [`io::ErrorKind::NotFound`] where there is no such file, as [`std::fs::read`] does.
pub fn check_with_imports(
    path: impl AsRef<Path>,
    source: impl AsRef<[u8]>,
    options: &Options,
    read: impl Fn(&Path) -> io::Result<Vec<u8>>,
) -> Report {
    let request = analysis::Request { path: path.as_ref(), options, read: &read, query: None };
    Report::new(request.analyse(source.as_ref()))
}
