//! Code actions: the remedies of diagnostics, and the steps from a hole.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, Command, Diagnostic, Range, TextDocumentIdentifier,
    WorkspaceEdit,
};
use serde_json::json;
use skolem::Edit;

use super::references::workspace_edit;
use super::workspace::View;

/// Has the editor make the edit that is its argument.
pub const APPLY: &str = "skolem.apply";
/// Searches for the proofs of the holes in a document, which takes too long to do for a menu.
pub const FILL: &str = "skolem.fill";

impl View<'_> {
    pub fn actions(&self, range: Range, only: Option<&[CodeActionKind]>) -> Vec<CodeActionOrCommand> {
        let is_wanted = |kind: &CodeActionKind| {
            let within = |wanted: &CodeActionKind| {
                let rest = kind.as_str().strip_prefix(wanted.as_str());
                *wanted == CodeActionKind::EMPTY
                    || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
            };
            only.is_none_or(|kinds| kinds.iter().any(within))
        };
        let mut actions = Vec::new();
        if is_wanted(&CodeActionKind::QUICKFIX) {
            actions.extend(self.remedies(range).into_iter().chain(self.search(range)));
        }
        if is_wanted(&CodeActionKind::REFACTOR_REWRITE) {
            let steps = self.report.actions(self.position(range.start)).into_iter();
            actions
                .extend(steps.map(|step| {
                    self.action(step.title, CodeActionKind::REFACTOR_REWRITE, &step.edits, None)
                }));
        }
        actions.into_iter().filter_map(|action| self.in_offered_form(action)).collect()
    }

    /// The edit that fills holes with proofs, if any were found, and what to say of the other holes.
    pub fn fill(&self) -> (Option<WorkspaceEdit>, Vec<String>) {
        let filled = self.report.fill();
        let obstacles =
            filled.obstacles.iter().map(|each| format!("line {}: {}", each.span.start.line, each.message));
        ((filled.proofs > 0).then(|| self.own_edit(&filled.edits)), obstacles.collect())
    }

    /// The remedies with edits, of each diagnostic on the lines of `range`.
    fn remedies(&self, range: Range) -> Vec<CodeAction> {
        let mut actions = Vec::new();
        for diagnostic in self.report.diagnostics() {
            if self.is_own(&diagnostic.path) && share_a_line(self.range(diagnostic.span), range) {
                actions.extend(diagnostic.remedies.iter().filter(|remedy| !remedy.edits.is_empty()).map(
                    |remedy| {
                        let mended = Some(self.diagnostic(diagnostic));
                        self.action(title(&remedy.message), CodeActionKind::QUICKFIX, &remedy.edits, mended)
                    },
                ));
            }
        }
        actions
    }

    /// At a hole in a witness, the offer to search for proofs.
    fn search(&self, range: Range) -> Option<CodeAction> {
        let hole =
            self.report.goals().into_iter().find(|goal| share_a_line(self.range(goal.span), range))?.span;
        let around = |each: &skolem::Totality| each.span.start <= hole.start && hole.end <= each.span.end;
        self.report
            .totality()
            .iter()
            .find(|each| self.client.applies_edits && each.is_witness && around(each))?;
        let (title, document) =
            ("search for proofs to fill the holes", TextDocumentIdentifier::new(self.document.uri.clone()));
        Some(CodeAction {
            title: title.into(),
            kind: Some(CodeActionKind::QUICKFIX),
            command: Some(Command::new(title.into(), FILL.into(), Some(vec![json!(document)]))),
            ..CodeAction::default()
        })
    }

    fn action(
        &self,
        title: String,
        kind: CodeActionKind,
        edits: &[Edit],
        mended: Option<Diagnostic>,
    ) -> CodeAction {
        let (edit, diagnostics) = (Some(self.own_edit(edits)), mended.map(|mended| vec![mended]));
        CodeAction { title, kind: Some(kind), diagnostics, edit, ..CodeAction::default() }
    }

    fn own_edit(&self, edits: &[Edit]) -> WorkspaceEdit {
        let path = self.document.path.to_string_lossy();
        workspace_edit(edits.iter().filter_map(|edit| self.edit(&path, edit)))
    }

    fn in_offered_form(&self, action: CodeAction) -> Option<CodeActionOrCommand> {
        if self.client.takes_action_literals {
            return Some(action.into());
        }
        let apply = || Command::new(action.title, APPLY.into(), Some(vec![json!(action.edit)]));
        self.client.applies_edits.then(|| action.command.unwrap_or_else(apply).into())
    }
}

fn share_a_line(left: Range, right: Range) -> bool {
    left.start.line <= right.end.line && right.start.line <= left.end.line
}

/// A remedy on one line, for a menu. Several lines of code would not fit.
fn title(remedy: &str) -> String {
    match remedy.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>()[..] {
        [words, code] => format!("{words} {code}"),
        [words, ..] => words.trim_end_matches(':').to_string(),
        [] => String::new(),
    }
}
