//! What a check is asked to do.

use std::io;
use std::path::Path;

use skolem_syntax::ast::QueryForm;

use crate::Options;

/// Gives the bytes of a file, as [`std::fs::read`] does.
pub(crate) type Read<'a> = dyn Fn(&Path) -> io::Result<Vec<u8>> + 'a;

/// What to check, apart from its text.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub path: &'a Path,
    pub options: &'a Options,
    pub read: &'a Read<'a>,
    /// A question to read in the file's scope.
    pub query: Option<(&'a str, QueryForm)>,
}

/// How far a check goes. Each depth does all that those before it do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    /// Solves the constraints, and words nothing: only `Analysis::mistakes` tells how that went.
    Solved,
    /// Words the errors, with no search for remedies.
    Worded,
    /// Also warns of missing and redundant clauses.
    Covered,
    /// Also tries remedies, each by a check of its own.
    Advised,
}
