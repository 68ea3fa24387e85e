//! References and rename, which reach the modules that import a name, whether they are open or not.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_types::{DocumentHighlight, Location, Position, TextEdit, Uri, WorkspaceEdit};

use super::uris::identity;
use super::workspace::{View, as_opened};
use crate::input;

impl View<'_> {
    pub fn definition(&self, position: Position) -> Option<Location> {
        let defined = self.report.definition(self.position(position))?;
        self.location(&defined.path, defined.span)
    }

    pub fn highlights(&self, position: Position) -> Option<Vec<DocumentHighlight>> {
        let mentions = self.report.references(&self.report.definition(self.position(position))?);
        let own = mentions.iter().filter(|mention| self.is_own(&mention.path));
        Some(own.map(|mention| DocumentHighlight { range: self.range(mention.span), kind: None }).collect())
    }

    pub fn references(&self, position: Position, with_definition: bool) -> Option<Vec<Location>> {
        let mut found = Vec::new();
        self.each_user(&self.report.definition(self.position(position))?, |view, defined| {
            let mentions = view.report.references(defined);
            let wanted = mentions.iter().filter(|&mention| with_definition || mention != defined);
            found.extend(wanted.filter_map(|mention| view.location(&mention.path, mention.span)));
        });
        found.sort_by(|left, right| (&left.uri, left.range.start).cmp(&(&right.uri, right.range.start)));
        found.dedup();
        Some(found)
    }

    /// The error says why the name cannot be changed.
    pub fn rename(&self, position: Position, name: &str) -> Result<WorkspaceEdit, String> {
        let defined = self.report.definition(self.position(position));
        let defined = defined.ok_or("there is no name here that your own modules define")?;
        let (mut edits, mut refusal) = (Vec::new(), None);
        self.each_user(&defined, |view, defined| match view.report.rename(defined, name) {
            Ok(own) => edits.extend(own.iter().filter_map(|(path, edit)| view.edit(path, edit))),
            Err(reason) => _ = refusal.get_or_insert(reason),
        });
        edits.sort_by(|(left, first), (right, second)| {
            (left, first.range.start, first.range.end).cmp(&(right, second.range.start, second.range.end))
        });
        edits.dedup();
        refusal.map_or_else(|| Ok(workspace_edit(edits)), Err)
    }

    /// Visits each check that has the file of a definition, with the definition as that check names it.
    fn each_user(&self, defined: &skolem::Location, mut visit: impl FnMut(View, &skolem::Location)) {
        let home = Path::new(&defined.path);
        let closed = self.closed_importers(defined).into_iter();
        let mut consider = |document: &_| {
            let view = self.workspace.view_of(document)?;
            let mut defined = defined.clone();
            defined.path = view.spelling(home)?.display().to_string();
            visit(view, &defined);
            Some(())
        };
        self.workspace.documents().for_each(|document| _ = consider(document));
        closed
            .filter_map(|(path, text)| self.workspace.visit(&path, text))
            .for_each(|document| _ = consider(&document));
    }

    /// The files in the editor's folders, or beside the definition, whose text allows that they import its name.
    fn closed_importers(
        &self,
        skolem::Location { path, span, .. }: &skolem::Location,
    ) -> Vec<(PathBuf, String)> {
        let (workspace, home) = (self.workspace, Path::new(path));
        let Some(text) = self.text_of(path).filter(|text| text.content.contains("module")) else {
            return Vec::new();
        };
        let name = text.code(*span);
        let beside = [home, &self.document.path].into_iter().filter_map(Path::parent).map(Path::to_path_buf);
        let folders = workspace.roots.iter().chain(&workspace.options.import_folders).cloned().chain(beside);
        let mut folders: Vec<PathBuf> = folders.filter(|folder| folder.is_dir()).collect();
        folders.sort();
        folders.dedup_by(|inner, outer| inner.starts_with(outer));

        let closed = input::list(&folders).0.into_iter().filter(|file| !workspace.is_open(file));
        let distinct: BTreeMap<PathBuf, PathBuf> = closed.map(|file| (identity(&file), file)).collect();
        let importer = |file: PathBuf| {
            let text = as_opened(&input::read(&file, workspace.options.limits.file_size).ok()?);
            (text.contains("import") && text.contains(&name)).then_some((file, text))
        };
        distinct.into_values().filter_map(importer).collect()
    }
}

pub fn workspace_edit(edits: impl IntoIterator<Item = (Uri, TextEdit)>) -> WorkspaceEdit {
    let mut whole = WorkspaceEdit::new(Default::default());
    for (uri, edit) in edits {
        whole.changes.get_or_insert_default().entry(uri).or_default().push(edit);
    }
    whole
}
