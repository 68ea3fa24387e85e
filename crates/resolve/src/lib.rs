//! Internal to skolem: scopes, imports, fixity and dependency groups.
//!
//! Lowers parsed modules to a [`tree::Program`], in which every name is an index. It knows nothing
//! of types or of the solver.

mod base;
pub mod error;
mod excerpt;
pub mod index;
mod lower;
mod modules;
mod names;
mod order;
mod spelling;
pub mod tree;
mod unbound;

pub use error::Error;
pub use modules::Resolver;
pub use names::Entity;
use skolem_source::{FileId, Sources, Span};
pub use spelling::is_word;

/// Finds the file of one of the user's modules, given its dotted name and that of the root module.
pub type Loader<'a> = dyn FnMut(&str, &str) -> Loaded + 'a;

#[derive(Clone, Debug)]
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

/// Gives the settings of one of the user's files, by its path.
pub type Configure<'a> = dyn Fn(&str) -> Settings + 'a;

/// What is in force in a file before its own pragmas.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Languages and extensions, as they are written after `-X`.
    pub extensions: Vec<String>,
    /// It gets PolyKinds and ScopedTypeVariables only by asking for them.
    pub plain: bool,
    /// It describes a library: it is trusted, and its signatures need no bindings.
    pub is_interface: bool,
    /// Of the root: nobody will read the errors, so no remedies are sought for them.
    pub is_trial: bool,
    /// Of the root: only what it imports is resolved.
    pub imports_only: bool,
    /// Of a first root: the interfaces may be cut down to what it needs. The result then cannot be continued, and
    /// counts only if it has no mistake and [`tree::BaseTypes::has_missed`] nothing.
    pub sparing: bool,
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

#[derive(Clone, Debug, Default)]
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
    /// The files whose language [`Settings::plain`] changes, or would change.
    pub dialect_files: Vec<FileId>,
    pub unknown: Unknown,
    pub resolver: Resolver,
}

/// How far the imports and declarations that could not be read reach.
#[derive(Clone, Debug, Default)]
pub struct Unknown {
    /// What is an `Error` node, and was not reported, because it may mean something that is not known.
    pub uses: Vec<Span>,
    /// The user's modules that may see instances or equations which are not known.
    pub instance_files: Vec<FileId>,
    /// The top-level definitions of the root that hold such a use, or could not be read, each with its name's place.
    pub definitions: Vec<error::Named>,
}

/// Parses and resolves `root` and all that it imports, adding their files to `sources`.
pub fn resolve(sources: &mut Sources, root: FileId, loader: &mut Loader, options: Options) -> Resolved {
    let configure = |_: &str| Settings { plain: options.plain, ..Settings::default() };
    resolve_with(sources, &[], root, loader, &configure, options)
}

/// Like [`resolve`], with settings for each file. For an entry at the prompt, `earlier` is the loaded file and the
/// entries so far. Each file sees all that those before it see or define, and what it defines hides that.
pub fn resolve_with(
    sources: &mut Sources,
    earlier: &[FileId],
    root: FileId,
    loader: &mut Loader,
    configure: &Configure,
    options: Options,
) -> Resolved {
    resolve_from(Resolved::default(), sources, earlier, root, loader, configure, options)
}

/// Like [`resolve_with`], going on from `before`, whose modules and roots need not be read again.
///
/// It only appends to the program. The errors and the index of `before` are kept, unless the caller takes them.
pub fn resolve_from(
    before: Resolved,
    sources: &mut Sources,
    earlier: &[FileId],
    root: FileId,
    loader: &mut Loader,
    configure: &Configure,
    options: Options,
) -> Resolved {
    let mut resolved =
        modules::Modules::new(before, sources, loader, configure, options).resolve_root(earlier, root);
    let is_trial = resolved.resolver.facts.is_trial;
    unbound::complete(&mut resolved.scope_errors, &resolved.program, is_trial);
    // `A, B :: t` lowers `t` twice.
    resolved.scope_errors.sort_by_key(|error| error.span);
    resolved.scope_errors.dedup();
    if options.index {
        resolved.index.outline = index::outline(&resolved.program);
    }
    resolved
}
