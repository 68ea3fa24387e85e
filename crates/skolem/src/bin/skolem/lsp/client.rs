//! What the editor has said that it can do.

use lsp_types::{ClientCapabilities, MarkupKind};

use super::positions::Encoding;

#[derive(Clone, Copy, Default)]
pub struct Client {
    pub encoding: Encoding,
    pub prefers_markdown: bool,
    pub nests_symbols: bool,
    pub shows_related: bool,
    /// Without this, a code action must be a command.
    pub takes_action_literals: bool,
    /// Whether a command can have it make an edit.
    pub applies_edits: bool,
    pub watches_files: bool,
}

impl Client {
    pub fn new(ClientCapabilities { general, text_document, workspace, .. }: ClientCapabilities) -> Client {
        let (documents, workspace) = (text_document.unwrap_or_default(), workspace.unwrap_or_default());
        let encodings = general.and_then(|general| general.position_encodings).unwrap_or_default();
        let formats = documents.hover.and_then(|hover| hover.content_format).unwrap_or_default();
        let is_offered = |offer: Option<bool>| offer == Some(true);
        Client {
            encoding: Encoding::negotiate(&encodings),
            prefers_markdown: formats.first() == Some(&MarkupKind::Markdown),
            nests_symbols: is_offered(
                documents.document_symbol.and_then(|it| it.hierarchical_document_symbol_support),
            ),
            shows_related: is_offered(documents.publish_diagnostics.and_then(|it| it.related_information)),
            takes_action_literals: documents
                .code_action
                .is_some_and(|it| it.code_action_literal_support.is_some()),
            applies_edits: is_offered(workspace.apply_edit),
            watches_files: is_offered(
                workspace.did_change_watched_files.and_then(|it| it.dynamic_registration),
            ),
        }
    }
}
