//! Checks another text of the same file, with the same imports and settings.

use std::io::ErrorKind;
use std::path::Path;

use skolem_explain::diagnostic::Edit;
use skolem_source::File;
use skolem_syntax::ast::QueryForm;

use crate::Options;
use crate::findings::Analysis;
use crate::request::{Depth, Read, Request};

/// Set the fields that matter, and then check any number of texts.
///
/// The root file starts at the same offset in each, so spans before the first edit keep their meaning.
pub(crate) struct Recheck<'a> {
    earlier: &'a Analysis,
    depth: Depth,
    /// Those of the earlier check, with all that is optional turned off.
    pub options: Options,
    /// A question to read in the file's scope.
    pub query: Option<(&'a str, QueryForm)>,
    /// For modules that the earlier check did not import.
    pub read: Option<&'a Read<'a>>,
}

impl Analysis {
    pub fn recheck(&self, depth: Depth) -> Recheck<'_> {
        Recheck { earlier: self, depth, options: self.options.bare(), query: None, read: None }
    }
}

impl Recheck<'_> {
    pub fn text(&self, text: &str) -> Analysis {
        let read = |path: &Path| match (
            self.earlier.sources.files().find(|file| Path::new(&file.path) == path),
            self.read,
        ) {
            (Some(file), _) => Ok(file.text.as_bytes().to_vec()),
            (None, Some(read)) => read(path),
            (None, None) => Err(ErrorKind::NotFound.into()),
        };
        let path = Path::new(&self.earlier.file().path);
        let request = Request { path, options: &self.options, read: &read, query: self.query };
        request.analyse_to(self.depth, text.as_bytes())
    }

    /// Nothing if the edits overlap, or one is in another file.
    pub fn edits(&self, edits: &[Edit]) -> Option<Analysis> {
        Some(self.text(&edited(self.earlier.file(), edits)?))
    }
}

/// The text of `file` after the edits, unless they overlap or one is in another file.
pub(crate) fn edited(file: &File, edits: &[Edit]) -> Option<String> {
    let mut edits: Vec<&Edit> = edits.iter().collect();
    edits.sort_by_key(|edit| edit.span);
    if edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start) {
        return None;
    }
    let mut text = file.text.to_string();
    for edit in edits.iter().rev() {
        let span = Some(edit.span).filter(|&span| file.span().contains(span))?;
        text.replace_range(file.local(span.start)..file.local(span.end), &edit.replacement);
    }
    Some(text)
}
