//! Diagnostics as callers see them: with paths, lines and columns. They serialise to the documented JSON.

use serde::{Serialize, Serializer};
use skolem_explain::diagnostic as inner;
use skolem_explain::render::Layout;
use skolem_source::Sources;

use crate::{Category, Code, Severity};

/// What is said about one mistake. Code in any of its texts stands between backticks.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it is an error or a warning.
    pub severity: Severity,
    /// The name of one of the [`codes`](crate::codes).
    pub code: &'static str,
    /// What it is about.
    pub category: Category,
    /// One sentence that makes sense alone.
    pub message: String,
    /// The file with the mistake, which may be an imported one.
    pub path: String,
    /// Where the mistake is.
    pub span: Span,
    /// The words to show at `span`, if any.
    pub label: String,
    /// The other places that take part.
    pub related: Vec<Related>,
    /// Why it is a mistake. A line that starts with a space is code.
    pub notes: Vec<String>,
    /// Ways to mend it.
    pub remedies: Vec<Remedy>,
    /// Type variables, with values at which the required equality is false. Empty if none were found.
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_object")]
    pub counterexample: Vec<(String, String)>,
    #[serde(skip)]
    layout: Layout,
}

/// A place that takes part in a mistake, such as the signature that asks for a type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Related {
    /// Its file, which may be an imported one or an interface of `base`.
    pub path: String,
    /// Where it is.
    pub span: Span,
    /// The part that it plays.
    pub message: String,
}

/// A way to mend a mistake.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Remedy {
    /// What to do. A line that starts with a space is code.
    pub message: String,
    /// The changes to the diagnostic's file that do it, or none if it takes a person.
    pub edits: Vec<Edit>,
}

/// A change to a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Edit {
    /// What to take out.
    pub span: Span,
    /// What to put there.
    pub replacement: String,
}

/// A range of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Span {
    /// Its first character.
    pub start: Position,
    /// Just after its last character.
    pub end: Position,
}

/// A place in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Position {
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, in Unicode characters. A tab is one character.
    pub column: usize,
}

impl Diagnostic {
    /// If not, it only says why there is no verdict.
    pub(crate) fn blames_program(&self) -> bool {
        !matches!(self.category, Category::Unsupported | Category::Limit)
    }

    /// The text that the command line prints, with excerpts of the source. `color` adds ANSI escapes.
    pub fn render(&self, color: bool) -> String {
        self.layout.draw(color)
    }

    /// Like [`render`](Self::render), with its words kept to so many columns, from 50 to 100.
    pub fn render_within(&self, color: bool, columns: usize) -> String {
        self.layout.draw_within(color, columns)
    }

    pub(crate) fn new(diagnostic: &inner::Diagnostic, sources: &Sources) -> Diagnostic {
        let code = Code::new(diagnostic.code);
        let home = sources.file_of(diagnostic.primary.span);
        let related = diagnostic.related.iter().filter_map(|label| {
            let (path, span) = (path_of(sources, label.span)?, Span::new(sources, label.span));
            Some(Related { path, span, message: label.text.clone() })
        });
        let remedies = diagnostic.remedies.iter().map(|remedy| {
            let is_local = remedy.edits.iter().all(|edit| sources.file_of(edit.span) == home);
            let edits = remedy.edits.iter().filter(|_| is_local).map(|edit| Edit {
                span: Span::new(sources, edit.span),
                replacement: edit.replacement.clone(),
            });
            Remedy { message: remedy.text.clone(), edits: edits.collect() }
        });
        Diagnostic {
            severity: code.severity,
            code: code.name,
            category: code.category,
            message: diagnostic.message.clone(),
            path: path_of(sources, diagnostic.primary.span).unwrap_or_default(),
            span: Span::new(sources, diagnostic.primary.span),
            label: diagnostic.primary.text.clone(),
            related: related.collect(),
            notes: diagnostic.notes.clone(),
            remedies: remedies.collect(),
            counterexample: diagnostic.counterexample.clone(),
            layout: Layout::new(diagnostic, sources),
        }
    }
}

impl Span {
    pub(crate) fn new(sources: &Sources, span: skolem_source::Span) -> Span {
        let position = |offset| match sources.file_of(span).map(|file| sources.file(file).position(offset)) {
            Some(skolem_source::Position { line, column }) => Position { line, column },
            None => Position { line: 1, column: 1 },
        };
        Span { start: position(span.start), end: position(span.end.max(span.start)) }
    }
}

pub(crate) fn path_of(sources: &Sources, span: skolem_source::Span) -> Option<String> {
    Some(sources.file(sources.file_of(span)?).path.clone())
}

fn as_object<S: Serializer>(pairs: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}
