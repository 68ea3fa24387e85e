//! Internal to skolem: why a program checks, told from the solver's own records.
//!
//! Each of the four accounts is built as data, which is its JSON, and then drawn as text. Prose in
//! the data has its code between backticks.

mod calculation;
mod chain;
pub mod derivation;
pub mod elaboration;
pub mod explanation;
mod obstacle;
mod page;
pub mod reduction;
mod subjects;
pub mod tree;
mod words;

use serde::Serialize;
use skolem_constraints::facts::Facts;
use skolem_source::{FileId, Sources};
use skolem_types::Types;
use skolem_types::declarations::Declarations;

pub use subjects::{Subject, select, subjects};

/// A checked file. Its constraints are passed beside it, since asking the solver adds to them.
#[derive(Clone, Copy)]
pub struct Program<'a> {
    pub sources: &'a Sources,
    pub file: FileId,
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub facts: &'a Facts,
}

/// A range of the checked file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Place {
    pub start: Point,
    pub end: Point,
}

/// Counted from 1, in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Point {
    pub line: usize,
    pub column: usize,
}

impl std::fmt::Display for Point {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}
