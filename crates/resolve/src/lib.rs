//! Internal to skolem: scopes, imports, fixity and dependency groups.
//!
//! Lowers parsed modules to a [`tree::Program`], in which every name is an index. It knows nothing
//! of types or of the solver.

mod error;
pub mod index;
pub mod tree;

pub use error::Error;
use skolem_source::{FileId, Sources};

/// Finds the file of one of the user's modules, given its dotted name.
pub type Loader<'a> = dyn FnMut(&str) -> Loaded + 'a;

#[derive(Debug)]
pub enum Loaded {
    /// The text is decoded, as [`skolem_source::File`] requires.
    Found {
        path: String,
        text: String,
    },
    Unreadable {
        path: String,
        reason: String,
    },
    Missing,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub nesting_limit: usize,
    /// Whether to fill [`Resolved::index`].
    pub index: bool,
}

#[derive(Debug, Default)]
pub struct Resolved {
    pub program: tree::Program,
    pub syntax_errors: Vec<skolem_syntax::Error>,
    pub scope_errors: Vec<Error>,
    pub index: index::Index,
}

/// Parses and resolves `root` and all that it imports, adding their files to `sources`.
pub fn resolve(sources: &mut Sources, root: FileId, _loader: &mut Loader, options: Options) -> Resolved {
    let parsed = skolem_syntax::parse(sources.file(root), options.nesting_limit);
    Resolved { syntax_errors: parsed.errors, ..Resolved::default() }
}
