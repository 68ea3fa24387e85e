//! Checks another text of the same file, with the same imports and settings.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;

use skolem_explain::diagnostic::Edit;
use skolem_source::{File, FileId};
use skolem_syntax::ast::QueryForm;

use crate::findings::Analysis;
use crate::request::{Depth, Read, Request};
use crate::{Options, solving};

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
        self.texts(text, &[])
    }

    /// The edits may be in any of the user's files. There is no result if they overlap, or one is elsewhere.
    pub fn edits(&self, edits: &[Edit]) -> Option<Analysis> {
        let Analysis { sources, program, root, .. } = self.earlier;
        let mut by_file: BTreeMap<FileId, Vec<Edit>> = BTreeMap::new();
        for edit in edits {
            let file = sources.file_of(edit.span).filter(|&file| program.is_users(Some(file)))?;
            by_file.entry(file).or_default().push(edit.clone());
        }
        let text = edited(sources.file(*root), &by_file.remove(root).unwrap_or_default())?;
        let change = |(&file, edits): (_, &Vec<Edit>)| {
            Some((Path::new(&sources.file(file).path), edited(sources.file(file), edits)?))
        };
        Some(self.texts(&text, &by_file.iter().map(change).collect::<Option<Vec<_>>>()?))
    }

    fn texts(&self, root: &str, imports: &[(&Path, String)]) -> Analysis {
        let read = |path: &Path| {
            let changed = imports.iter().map(|(path, text)| (*path, text.as_str()));
            let earlier = self.earlier.sources.files().map(|file| (Path::new(&file.path), &*file.text));
            match (
                changed.chain(earlier).find(|&(known, _)| known.as_os_str() == path.as_os_str()),
                self.read,
            ) {
                (Some((_, text)), _) => Ok(text.as_bytes().to_vec()),
                (None, Some(read)) => read(path),
                (None, None) => Err(ErrorKind::NotFound.into()),
            }
        };
        let path = Path::new(&self.earlier.file().path);
        let request = Request { path, options: &self.options, read: &read, query: self.query };
        let plain = (self.depth == Depth::Solved).then_some(self.earlier.is_plain);
        solving::solve(request, root.as_bytes(), plain).continued_to(self.depth)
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
        let span = Some(edit.span).filter(|&span| span.start <= span.end && file.span().contains(span))?;
        text.replace_range(file.local(span.start)..file.local(span.end), &edit.replacement);
    }
    Some(text)
}
