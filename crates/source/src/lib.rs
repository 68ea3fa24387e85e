//! Internal to skolem: source files, spans and names.
//!
//! Every other crate builds on this one, which knows neither syntax nor types.

mod annotations;
mod decode;
mod files;
mod language;
mod span;

pub use annotations::{Overlap, Role};
pub use decode::decode;
pub use files::{File, FileId, Position, Sources};
pub use language::Language;
pub use span::Span;

/// An identifier or operator as written, without qualifier or parentheses. Cheap to clone.
pub type Name = smol_str::SmolStr;

/// Runs one level of a recursive pass, on a new stack segment if this one is nearly full.
///
/// A flat chain of 50,000 operators is a tree that deep, so every recursive pass goes through here.
#[inline]
pub fn recurse<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 * 1024, 4 * 1024 * 1024, level)
}

/// Drops the children of a tree's node through [`recurse`]. The compiler's own drop would overflow the stack.
pub fn drop_children<T>(children: &mut Vec<T>) {
    if !children.is_empty() {
        recurse(|| children.clear());
    }
}
