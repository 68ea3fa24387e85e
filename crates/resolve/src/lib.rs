//! Internal to skolem: scopes, imports, fixity and dependency groups.
//!
//! Lowers parsed modules to a [`tree::Program`], in which every name is an index. It knows nothing
//! of types or of the solver.

mod base;
pub mod error;
pub mod index;
mod lower;
mod modules;
mod names;
mod order;
mod spelling;
pub mod tree;
mod unbound;

pub use error::Error;
pub use names::Entity;
use skolem_source::{FileId, Sources};
pub use spelling::is_word;

/// Finds the file of one of the user's modules, given its dotted name and that of the root module.
pub type Loader<'a> = dyn FnMut(&str, &str) -> Loaded + 'a;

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
    /// Whether the user's modules get PolyKinds and ScopedTypeVariables only by asking for them.
    pub plain: bool,
    /// A file that holds a question about the root module.
    pub query: Option<(FileId, skolem_syntax::ast::QueryForm)>,
}

#[derive(Debug, Default)]
pub struct Resolved {
    pub program: tree::Program,
    pub syntax_errors: Vec<skolem_syntax::Error>,
    /// Whether what did not parse may have held an instance or a family's equation.
    pub has_broken_instance: bool,
    /// See [`skolem_syntax::possible_excuse`].
    pub excuse: Option<skolem_syntax::Error>,
    /// In the order of the source.
    pub scope_errors: Vec<Error>,
    pub index: index::Index,
    /// Whether [`Options::plain`] would change the language of one of the user's modules.
    pub relies_on_dialect: bool,
}

/// Parses and resolves `root` and all that it imports, adding their files to `sources`.
pub fn resolve(sources: &mut Sources, root: FileId, loader: &mut Loader, options: Options) -> Resolved {
    resolve_after(sources, &[], root, loader, options)
}

/// Like [`resolve`], for an entry at the prompt. `earlier` is the loaded file and the entries so far.
/// Each file sees all that those before it see or define, and what it defines hides that.
pub fn resolve_after(
    sources: &mut Sources,
    earlier: &[FileId],
    root: FileId,
    loader: &mut Loader,
    options: Options,
) -> Resolved {
    let mut resolved = modules::Modules::new(sources, loader, options).resolve_root(earlier, root);
    unbound::complete(&mut resolved.scope_errors, &resolved.program);
    // `A, B :: t` lowers `t` twice.
    resolved.scope_errors.sort_by_key(|error| error.span);
    resolved.scope_errors.dedup();
    if options.index {
        resolved.index.outline = index::outline(&resolved.program);
    }
    resolved
}
