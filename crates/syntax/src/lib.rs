//! Internal to skolem: lexer, layout and parser.
//!
//! This crate knows no types, scopes or fixities.

pub mod ast;
mod error;
mod extensions;

pub use error::{Error, Problem};
pub use extensions::Extensions;
use skolem_source::File;

/// How deeply expressions, patterns, types and blocks may nest, unless the user says otherwise.
pub const DEFAULT_NESTING_LIMIT: usize = 10_000;

#[derive(Debug)]
pub struct Parsed {
    pub module: ast::Module,
    /// In the order of the source.
    pub errors: Vec<Error>,
}

/// Parses a module, as literate Haskell if its path ends in `.lhs`.
pub fn parse(file: &File, _nesting_limit: usize) -> Parsed {
    let error = Error { span: file.span(), problem: Problem::Unsupported("declarations") };
    Parsed { module: ast::Module::default(), errors: vec![error] }
}
