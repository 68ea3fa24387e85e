//! What an editor asks about a place in the file that was checked.
//!
//! All of it needs [`Options::editor`](crate::Options::editor), and works in a file with errors too.

mod actions;
mod completion;
mod goals;
mod hover;
mod names;
mod outline;
mod proofs;
mod references;
mod rename;
mod scopes;
mod signatures;
mod split;
mod tokens;
mod unfinished;

pub use actions::Action;
pub(crate) use completion::word_at_end;
pub use completion::{Completion, Completions};
pub use goals::{Given, Goal, Local};
pub use hover::{Hint, Hover};
pub use outline::{Sort, Symbol};
pub use references::Location;
use skolem_explain::diagnostic::Edit;
use skolem_source::Span;
pub(crate) use tokens::Tokens;

use crate::Position;
use crate::findings::Analysis;
use crate::request::Depth;

impl Analysis {
    pub(crate) fn point(&self, Position { line, column }: Position) -> u32 {
        self.file().offset(skolem_source::Position { line: line.max(1), column })
    }

    /// The check of the file after `edits`, which can be asked about as this one can.
    fn after(&self, edits: &[Edit], depth: Depth) -> Option<Analysis> {
        let mut again = self.recheck(depth);
        again.options.editor = true;
        again.edits(edits)
    }

    /// The places of the mistakes that are not holes.
    fn flaws(&self) -> Vec<Span> {
        let holes = &self.generated.borrow().facts.holes;
        self.mistakes.iter().copied().filter(|&span| holes.iter().all(|hole| hole.span != span)).collect()
    }

    fn public(&self, edit: &Edit) -> crate::Edit {
        crate::Edit {
            span: crate::Span::new(&self.sources, edit.span),
            replacement: edit.replacement.clone(),
        }
    }
}

fn replace(span: Span, replacement: impl Into<String>) -> Edit {
    Edit { span, replacement: replacement.into() }
}

/// How poorly `span` fits a cursor, if at all. A cursor just after a word still means that word,
/// but less than it means a word that it stands on.
fn distance(span: Span, point: u32) -> Option<(bool, u32)> {
    (span.start..=span.end).contains(&point).then(|| (span.end == point, span.end - span.start))
}

/// The one of `items` that a cursor means.
fn nearest<T>(items: impl IntoIterator<Item = T>, point: u32, span: impl Fn(&T) -> Span) -> Option<T> {
    let touched = items.into_iter().filter(|item| distance(span(item), point).is_some());
    touched.min_by_key(|item| distance(span(item), point))
}
