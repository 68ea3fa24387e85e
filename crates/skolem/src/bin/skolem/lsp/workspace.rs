//! The open documents, and the latest check of each.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use lsp_types::{DidChangeTextDocumentParams, Location, Range, TextDocumentItem, Uri};
use skolem::{Options, Report, Span};

use super::answers::Client;
use super::positions::{Encoding, Text};
use super::uris;
use crate::input;

pub struct Workspace {
    options: Options,
    documents: BTreeMap<PathBuf, Document>,
}

struct Document {
    uri: Uri,
    version: i32,
    text: Text,
    is_stale: bool,
    /// Nothing if the check crashed.
    report: Option<Report>,
    /// Each file that the check looked for, with its text if it was there.
    imports: HashMap<PathBuf, Option<Text>>,
}

/// A checked document, as one editor sees it.
pub struct View<'a> {
    workspace: &'a Workspace,
    document: &'a Document,
    pub path: &'a Path,
    pub report: &'a Report,
    pub client: Client,
}

impl Workspace {
    pub fn new(mut options: Options) -> Workspace {
        // Open documents go by their absolute paths.
        for folder in &mut options.import_folders {
            *folder = std::path::absolute(&folder).unwrap_or(folder.clone());
        }
        Workspace { options, documents: BTreeMap::new() }
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        let (path, text) = (uris::to_path(&uri), Text::new(text));
        self.invalidate_importers(&path);
        let document = Document { uri, version, text, is_stale: true, report: None, imports: HashMap::new() };
        self.documents.insert(path, document);
    }

    pub fn change(&mut self, changed: DidChangeTextDocumentParams, encoding: Encoding) {
        let path = uris::to_path(&changed.text_document.uri);
        let Some(document) = self.documents.get_mut(&path) else { return };
        for change in changed.content_changes {
            document.text = match change.range {
                Some(range) => document.text.edited(range, &change.text, encoding),
                None => Text::new(change.text),
            };
        }
        document.version = changed.text_document.version;
        document.is_stale = true;
        self.invalidate_importers(&path);
    }

    pub fn close(&mut self, uri: &Uri) {
        let path = uris::to_path(uri);
        self.documents.remove(&path);
        self.invalidate_importers(&path);
    }

    pub fn reread_imports(&mut self) {
        for document in self.documents.values_mut() {
            document.is_stale |= !document.imports.is_empty();
        }
    }

    fn invalidate_importers(&mut self, path: &Path) {
        for document in self.documents.values_mut() {
            document.is_stale |= document.imports.contains_key(path);
        }
    }

    /// Checks the documents that need it, and tells which they were.
    pub fn check_stale(&mut self) -> Vec<Uri> {
        let stale = self.documents.iter().filter(|(_, document)| document.is_stale);
        let paths: Vec<PathBuf> = stale.map(|(path, _)| path.clone()).collect();
        paths.iter().filter_map(|path| self.check(path)).collect()
    }

    fn check(&mut self, path: &Path) -> Option<Uri> {
        let imports = RefCell::new(HashMap::new());
        let read = |import: &Path| {
            let bytes = match self.documents.get(import) {
                Some(unsaved) => Ok(unsaved.text.content.clone().into_bytes()),
                None => input::read(import, self.options.limits.file_size),
            };
            let text =
                bytes.as_ref().ok().map(|bytes| Text::new(String::from_utf8_lossy(bytes).into_owned()));
            imports.borrow_mut().insert(import.to_path_buf(), text);
            bytes
        };
        let source = &self.documents.get(path)?.text.content;
        let report =
            catch_unwind(AssertUnwindSafe(|| skolem::check_with_imports(path, source, &self.options, read)));

        let document = self.documents.get_mut(path)?;
        (document.report, document.imports, document.is_stale) = (report.ok(), imports.into_inner(), false);
        Some(document.uri.clone())
    }

    pub fn view(&self, uri: &Uri, client: Client) -> Option<View<'_>> {
        let (path, document) = self.documents.get_key_value(&uris::to_path(uri))?;
        Some(View { workspace: self, document, path, report: document.report.as_ref()?, client })
    }
}

impl View<'_> {
    pub fn uri(&self) -> &Uri {
        &self.document.uri
    }

    pub fn version(&self) -> i32 {
        self.document.version
    }

    pub fn text(&self) -> &Text {
        &self.document.text
    }

    pub fn range(&self, span: Span) -> Range {
        self.text().range(span, self.client.encoding)
    }

    /// A place in this document or in a module that it imports. One in `base` has no file to show.
    pub fn location(&self, path: &str, span: Span) -> Option<Location> {
        let path = Path::new(path);
        let text = if path == self.path { self.text() } else { self.document.imports.get(path)?.as_ref()? };
        let uri = match self.workspace.documents.get(path) {
            Some(open) => open.uri.clone(),
            None => uris::from_path(path)?,
        };
        Some(Location::new(uri, text.range(span, self.client.encoding)))
    }
}
