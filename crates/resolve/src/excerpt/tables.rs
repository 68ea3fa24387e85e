//! The outline of every interface, as `build.rs` has worked it out.
//!
//! A range is of bytes in the interface's text, or of rows in the table that its field names.

// An empty range is no mistake here.
#![allow(clippy::reversed_empty_ranges)]

use std::ops::Range;

include!(concat!(env!("OUT_DIR"), "/outlines.rs"));

/// They are in the order of their names.
pub struct Outline {
    pub name: &'static str,
    /// All up to the end of `module M`.
    pub header: Range<u32>,
    pub exports: Option<Range<u32>>,
    pub imports: Range<u32>,
    pub declarations: Range<u32>,
    /// Its declarations, with the items of all its lists.
    pub pieces: Range<u32>,
}

pub struct Import {
    pub module: u16,
    /// All before the list of items, or all if it has none or hides them.
    pub head: Range<u32>,
    pub items: Option<Range<u32>>,
    /// The export list names it, so it cannot be left out.
    pub is_exported: bool,
}

/// A declaration, an item of an export or import list, or, with no text, a part of a class.
pub struct Piece {
    /// For one operator of a fixity declaration, what precedes the first.
    pub prefix: Range<u32>,
    pub text: Range<u32>,
    /// The class or family of an instance, without which it is not needed.
    pub class: Option<u16>,
    /// It is a whole class, whose methods must be declared even if they are not used.
    pub is_class: bool,
    /// The names that it defines, or the types that it is an instance for. Any one makes it needed, as does having none.
    pub triggers: Range<u32>,
    /// The names that are needed if it is.
    pub mentions: Range<u32>,
}

/// The row of `name` in [`NAMES`], if any interface has such a name.
pub fn number(name: &str) -> Option<usize> {
    NAMES.binary_search_by(|range| rows(SPELLING.as_bytes(), range).cmp(name.as_bytes())).ok()
}

pub fn outline(name: &str) -> Option<usize> {
    OUTLINES.binary_search_by_key(&name, |outline| outline.name).ok()
}

pub fn rows<'a, T>(table: &'a [T], range: &Range<u32>) -> &'a [T] {
    &table[range.start as usize..range.end as usize]
}
