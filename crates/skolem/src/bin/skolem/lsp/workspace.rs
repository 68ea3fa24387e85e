//! The open documents, and the latest check of each.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use lsp_types::{DidChangeTextDocumentParams, Location, Range, TextDocumentItem, TextEdit, Uri};
use skolem::{Cache, Options, Report, Span, Verdict};

use super::client::Client;
use super::positions::{MARK, Text};
use super::uris::{self, identity};
use crate::input;
use crate::packages::Packages;

pub struct Workspace {
    pub options: Options,
    packages: RefCell<Packages>,
    pub client: Client,
    /// The folders that the editor has open.
    pub roots: Vec<PathBuf>,
    /// By the [`identity`] of their paths.
    documents: BTreeMap<PathBuf, Document>,
}

pub struct Document {
    pub uri: Uri,
    pub version: i32,
    /// As the check names it.
    pub path: PathBuf,
    pub text: Text,
    progress: Progress,
    /// Nothing if the check crashed.
    report: Option<Report>,
    /// Each file that the check looked for, as it named it.
    imports: HashMap<PathBuf, Import>,
    cache: Cache,
}

/// An error is shown at once, and its repairs when they have been found.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Progress {
    Stale,
    Checked,
    Repaired,
}

struct Import {
    identity: PathBuf,
    /// Nothing if it was not there.
    text: Option<Text>,
    stamp: Stamp,
}

/// When a file on disk was last written, and its length.
type Stamp = Option<(SystemTime, u64)>;

/// A checked document.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub workspace: &'a Workspace,
    pub document: &'a Document,
    pub report: &'a Report,
    pub client: Client,
}

impl Workspace {
    pub fn new(packages: Packages) -> Workspace {
        let (options, packages) = (packages.options.clone(), RefCell::new(packages));
        Workspace {
            options,
            packages,
            client: Client::default(),
            roots: Vec::new(),
            documents: BTreeMap::new(),
        }
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, language_id }: TextDocumentItem) {
        let (key, mut path) = (self.key(&uri), uris::to_path(&uri));
        if !is_haskell(&path) && (language_id == "lhaskell" || language_id.starts_with("literate")) {
            path.as_mut_os_string().push(".lhs");
        }
        self.invalidate(|import| import.identity == key);
        self.documents.insert(key, Document::new(uri, version, path, text));
    }

    pub fn change(&mut self, changed: DidChangeTextDocumentParams) {
        let key = self.key(&changed.text_document.uri);
        let Some(document) = self.documents.get_mut(&key) else { return };
        for change in changed.content_changes {
            document.text = match change.range {
                Some(range) => document.text.edited(range, &change.text, self.client.encoding),
                None => Text::new(change.text),
            };
        }
        (document.version, document.progress) = (changed.text_document.version, Progress::Stale);
        self.invalidate(|import| import.identity == key);
    }

    pub fn close(&mut self, uri: &Uri) {
        let key = self.key(uri);
        self.documents.remove(&key);
        self.invalidate(|import| import.identity == key);
    }

    /// The editor says that this file has changed on disk.
    pub fn reread(&mut self, uri: &Uri) {
        let key = self.key(uri);
        if is_haskell(&key) {
            self.invalidate(|import| import.identity == key)
        } else {
            self.reread_packages()
        }
    }

    pub fn reread_packages(&mut self) {
        self.packages.get_mut().forget();
        self.documents.values_mut().for_each(|document| document.progress = Progress::Stale);
    }

    /// Some editors watch no files, and none watches those outside its folders.
    pub fn notice_changes_on_disk(&mut self) {
        self.invalidate(|import| import.stamp != stamp(&import.identity));
    }

    fn invalidate(&mut self, has_changed: impl Fn(&Import) -> bool) {
        for document in self.documents.values_mut().filter(|each| each.imports.values().any(&has_changed)) {
            document.progress = Progress::Stale;
        }
    }

    /// The documents that have not come as far as `goal`.
    pub fn behind(&self, goal: Progress) -> Vec<Uri> {
        self.documents()
            .filter(|document| document.progress < goal)
            .map(|document| document.uri.clone())
            .collect()
    }

    /// Takes a document as far as `goal`, and gives it if that was not done already.
    pub fn advance(&mut self, uri: &Uri, goal: Progress) -> Option<&Document> {
        let key = self.key(uri);
        let document = self.documents.get(&key).filter(|document| document.progress < goal)?;
        let (report, imports) = self.check(document, goal);
        let has_errors = report.as_ref().is_some_and(|report| report.verdict() == Verdict::Error);
        let document = self.documents.get_mut(&key)?;
        document.progress = if has_errors { goal } else { Progress::Repaired };
        (document.report, document.imports) = (report, imports);
        Some(document)
    }

    /// The check of a file that is not open.
    pub fn visit(&self, path: &Path, text: String) -> Option<Document> {
        let mut document = Document::new(uris::from_path(path)?, 0, path.to_path_buf(), text);
        (document.report, document.imports) = self.check(&document, Progress::Checked);
        Some(document)
    }

    fn check(&self, document: &Document, goal: Progress) -> (Option<Report>, HashMap<PathBuf, Import>) {
        let mut options = self.packages.borrow_mut().options_for(&document.path);
        options.cache = Some(document.cache.clone());
        if goal < Progress::Repaired {
            options.limits.repair_tries = 0;
        }
        let imports = RefCell::new(HashMap::new());
        let read = |path: &Path| {
            let identity = identity(path);
            let (stamp, unsaved) =
                (stamp(&identity), self.documents.get(&identity).map(|open| &open.text.content));
            let bytes = unsaved
                .map_or_else(|| input::read(path, options.limits.file_size), |text| Ok(text.clone().into()));
            let text = unsaved.cloned().or_else(|| Some(as_opened(bytes.as_ref().ok()?))).map(Text::new);
            imports.borrow_mut().insert(path.to_path_buf(), Import { identity, text, stamp });
            bytes
        };
        let check = || skolem::check_with_imports(&document.path, &document.text.content, &options, read);
        (catch_unwind(AssertUnwindSafe(check)).ok(), imports.into_inner())
    }

    /// An open document keeps its key, even if a link on its path changes.
    fn key(&self, uri: &Uri) -> PathBuf {
        let open = self.documents.iter().find(|(_, document)| document.uri == *uri);
        open.map_or_else(|| identity(&uris::to_path(uri)), |(key, _)| key.clone())
    }

    pub fn documents(&self) -> impl Iterator<Item = &Document> {
        self.documents.values()
    }

    pub fn is_open(&self, path: &Path) -> bool {
        self.documents.contains_key(&identity(path))
    }

    pub fn view(&self, uri: &Uri) -> Option<View<'_>> {
        self.view_of(self.documents.get(&self.key(uri))?)
    }

    pub fn view_of<'a>(&'a self, document: &'a Document) -> Option<View<'a>> {
        Some(View { workspace: self, document, report: document.report.as_ref()?, client: self.client })
    }
}

impl Document {
    fn new(uri: Uri, version: i32, path: PathBuf, text: String) -> Document {
        let (text, imports, cache) = (Text::new(text), HashMap::new(), Cache::default());
        Document { uri, version, path, text, progress: Progress::Stale, report: None, imports, cache }
    }
}

impl View<'_> {
    pub fn position(&self, position: lsp_types::Position) -> skolem::Position {
        self.document.text.position(position, self.client.encoding)
    }

    pub fn range(&self, span: Span) -> Range {
        self.document.text.range(span, self.client.encoding)
    }

    pub fn is_own(&self, path: &str) -> bool {
        Path::new(path) == self.document.path
    }

    /// How this check names a file, if it read that file.
    pub fn spelling(&self, file: &Path) -> Option<&Path> {
        let (file, Document { path, imports, .. }) = (identity(file), self.document);
        let read = imports.iter().filter(|(_, import)| import.identity == file && import.text.is_some());
        if identity(path) == file { Some(path) } else { read.map(|(path, _)| path.as_path()).min() }
    }

    /// The text of this document or of a module that it imports. A library has no file to show.
    pub fn text_of(&self, path: &str) -> Option<&Text> {
        if self.is_own(path) {
            Some(&self.document.text)
        } else {
            self.document.imports.get(Path::new(path))?.text.as_ref()
        }
    }

    pub fn location(&self, path: &str, span: Span) -> Option<Location> {
        let range = self.text_of(path)?.range(span, self.client.encoding);
        let open = self.workspace.documents.get(&identity(Path::new(path)));
        let open = if self.is_own(path) { Some(self.document) } else { open };
        Some(Location::new(
            open.map(|open| open.uri.clone()).or_else(|| uris::from_path(Path::new(path)))?,
            range,
        ))
    }

    pub fn edit(&self, path: &str, edit: &skolem::Edit) -> Option<(Uri, TextEdit)> {
        let Location { uri, range } = self.location(path, edit.span)?;
        Some((uri, TextEdit::new(range, edit.replacement.replace('\n', self.text_of(path)?.line_break()))))
    }
}

/// The text of a file on disk, as an editor would have it.
pub fn as_opened(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).trim_start_matches(MARK).to_string()
}

fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending == "hs" || ending == "lhs")
}

fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
