//! Where a name is bound, and where it is used.

use serde::Serialize;
use skolem_resolve::index::Reference;

use super::nearest;
use crate::diagnostic::path_of;
use crate::findings::Analysis;
use crate::{Position, Report, Span};

/// A place in some file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The file.
    pub path: String,
    /// The place.
    pub span: Span,
}

/// These need [`Options::editor`](crate::Options::editor), and work in a file with errors too.
impl Report {
    /// Where the name at `position` is bound, unless that is in a library.
    pub fn definition(&self, position: Position) -> Option<Location> {
        let point = self.analysis.point(position);
        let finished = self.analysis.finished_at(point);
        let analysis = finished.as_ref().unwrap_or(&self.analysis);
        let binders = analysis.binders().map(|span| Reference { used: span, defined: span });
        let references = analysis.index.references.iter().copied().chain(binders);
        analysis.location(nearest(references, point, |reference| reference.used)?.defined)
    }

    /// Each mention of the name that is bound at `definition`, that one too, in this file and the modules
    /// that it imports. The definition may come from another report, if its path is spelt as in this one.
    pub fn references(&self, definition: &Location) -> Vec<Location> {
        let mentions = self.analysis.binder_at(definition).map(|defined| self.analysis.mentions(defined));
        mentions.into_iter().flatten().filter_map(|span| self.analysis.location(span)).collect()
    }
}

impl Analysis {
    pub(crate) fn reference_at(&self, point: u32) -> Option<Reference> {
        nearest(self.index.references.iter().copied(), point, |reference| reference.used)
    }

    /// In order.
    pub(super) fn mentions(&self, defined: skolem_source::Span) -> Vec<skolem_source::Span> {
        let uses = self.index.references.iter().filter(|reference| reference.defined == defined);
        let mut mentions: Vec<_> = uses.map(|reference| reference.used).chain([defined]).collect();
        mentions.sort();
        mentions.dedup();
        mentions
    }

    pub(super) fn binder_at(&self, Location { path, span }: &Location) -> Option<skolem_source::Span> {
        let file = self.sources.files().find(|file| file.path == *path)?;
        let start = file.offset(skolem_source::Position { line: span.start.line, column: span.start.column });
        self.binders().find(|binder| binder.start == start)
    }

    fn binders(&self) -> impl Iterator<Item = skolem_source::Span> {
        let program = &self.program;
        (program.variables.values().map(|each| each.span))
            .chain(program.constructors.values().map(|each| each.span))
            .chain(program.type_names.values().map(|each| each.span))
            .chain(program.type_variables.values().map(|each| each.span))
    }

    fn location(&self, span: skolem_source::Span) -> Option<Location> {
        let path =
            path_of(&self.sources, span).filter(|_| self.program.is_users(self.sources.file_of(span)))?;
        Some(Location { path, span: Span::new(&self.sources, span) })
    }
}
