//! The library's answers about one document, in the protocol's terms.

use std::path::Path;

use lsp_types::{
    ClientCapabilities, CodeAction, CodeActionKind, CodeActionResponse, Diagnostic,
    DiagnosticRelatedInformation, DiagnosticSeverity, DocumentSymbol, DocumentSymbolResponse, Hover,
    HoverContents, InlayHint, InlayHintKind, Location, MarkupContent, MarkupKind, NumberOrString, Position,
    Range, SymbolInformation, SymbolKind, TextEdit, WorkspaceEdit,
};
use skolem::{Severity, Sort, Span, Symbol};

use super::positions::Encoding;
use super::workspace::View;

/// The longest code that a hover repeats before its type.
const SHORT_CODE: usize = 40;

/// What the editor can show.
#[derive(Clone, Copy, Default)]
pub struct Client {
    pub encoding: Encoding,
    has_markdown: bool,
    nests_symbols: bool,
}

impl Client {
    pub fn new(capabilities: &ClientCapabilities) -> Client {
        let encodings =
            capabilities.general.as_ref().and_then(|general| general.position_encodings.as_deref());
        let documents = capabilities.text_document.as_ref();
        let formats = documents.and_then(|documents| documents.hover.as_ref()?.content_format.as_ref());
        let nests = documents
            .and_then(|documents| documents.document_symbol.as_ref()?.hierarchical_document_symbol_support);
        Client {
            encoding: Encoding::negotiate(encodings.unwrap_or_default()),
            has_markdown: formats.is_some_and(|formats| formats.contains(&MarkupKind::Markdown)),
            nests_symbols: nests == Some(true),
        }
    }
}

impl View<'_> {
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<Diagnostic> =
            self.report.diagnostics().iter().map(|found| self.diagnostic(found)).collect();
        diagnostics.extend(self.report.fault().map(fault));
        diagnostics
    }

    fn diagnostic(&self, diagnostic: &skolem::Diagnostic) -> Diagnostic {
        let mut lines = vec![diagnostic.message.clone()];
        let mut related = Vec::new();
        let mut relate = |path: &str, span: Span, message: &str| {
            let location = self.location(path, span);
            related.extend(
                location.map(|location| DiagnosticRelatedInformation { location, message: message.into() }),
            );
        };
        let range = if Path::new(&diagnostic.path) == self.path {
            self.range(diagnostic.span)
        } else {
            let file = Path::new(&diagnostic.path).file_name().unwrap_or_default().to_string_lossy();
            lines[0] = format!("in {file}, line {}: {}", diagnostic.span.start.line, diagnostic.message);
            relate(&diagnostic.path, diagnostic.span, &diagnostic.message);
            self.import_of(Path::new(&diagnostic.path))
        };
        for place in &diagnostic.related {
            relate(&place.path, place.span, &place.message);
        }
        lines.extend(Some(diagnostic.label.clone()).filter(|label| !label.is_empty()));
        lines.extend(diagnostic.notes.iter().map(|note| format!("note: {note}")));
        lines.extend(diagnostic.remedies.iter().map(|remedy| format!("help: {}", remedy.message)));
        Diagnostic {
            range,
            severity: Some(match diagnostic.severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
            }),
            code: Some(NumberOrString::String(diagnostic.code.into())),
            source: Some("skolem".into()),
            message: lines.join("\n"),
            related_information: Some(related).filter(|related| !related.is_empty()),
            ..Diagnostic::default()
        }
    }

    /// Where to show an error of the module in `file`: at its import, or at the first if it comes through another.
    fn import_of(&self, file: &Path) -> Range {
        let imports = self
            .text()
            .lines()
            .zip(1..)
            .filter(|(text, _)| text.trim_start_matches(['>', ' ']).starts_with("import "));
        let stem = file.with_extension("");
        let names_file = |text: &str| {
            text.split([' ', '(']).any(|word| !word.is_empty() && stem.ends_with(word.replace('.', "/")))
        };
        let Some((text, line)) = imports.min_by_key(|(text, _)| !names_file(text)) else {
            return Range::default();
        };
        let end = skolem::Position { line, column: text.chars().count() + 1 };
        self.range(Span { start: skolem::Position { line, column: 1 }, end })
    }

    pub fn hover(&self, position: Position) -> Option<Hover> {
        let hover = self.report.hover(self.text().position(position, self.client.encoding))?;
        let (kind, open, close) = match self.client.has_markdown {
            true => (MarkupKind::Markdown, "```haskell\n", "\n```"),
            false => (MarkupKind::PlainText, "", ""),
        };
        let mut value = format!("{open}{} :: {}{close}", self.code(hover.span), hover.signature);
        if let Some(reduced) = &hover.reduced {
            value += &format!("\n\nHere that is:\n{open}{reduced}{close}");
        }
        if !hover.equalities.is_empty() {
            value += &format!("\n\nKnown here:\n{open}{}{close}", hover.equalities.join("\n"));
        }
        Some(Hover {
            contents: HoverContents::Markup(MarkupContent { kind, value }),
            range: Some(self.range(hover.span)),
        })
    }

    /// The code under `span` if it is short, and otherwise `...`.
    fn code(&self, Span { start, end }: Span) -> String {
        if start.line != end.line || end.column - start.column > SHORT_CODE {
            return "...".into();
        }
        self.text().line(start.line - 1).chars().take(end.column - 1).skip(start.column - 1).collect()
    }

    pub fn definition(&self, position: Position) -> Option<Location> {
        let defined = self.report.definition(self.text().position(position, self.client.encoding))?;
        self.location(&defined.path, defined.span)
    }

    pub fn hints(&self, range: Range) -> Vec<InlayHint> {
        let hints = self.report.hints().into_iter().map(|hint| InlayHint {
            position: self.range(hint.span).end,
            label: hint.givens.join(", ").into(),
            kind: Some(InlayHintKind::TYPE),
            padding_left: Some(true),
            padding_right: None,
            text_edits: None,
            tooltip: None,
            data: None,
        });
        hints.filter(|hint| (range.start..=range.end).contains(&hint.position)).collect()
    }

    #[expect(deprecated, reason = "lsp-types makes us fill in the protocol's deprecated field `deprecated`")]
    pub fn symbols(&self) -> DocumentSymbolResponse {
        let symbols = self.report.symbols();
        if self.client.nests_symbols {
            let nested = |symbol: &Symbol, children| DocumentSymbol {
                name: symbol.name.clone(),
                kind: symbol_kind(symbol.sort),
                range: self.range(symbol.span),
                selection_range: self.range(symbol.name_span),
                children,
                detail: None,
                tags: None,
                deprecated: None,
            };
            let members =
                |symbol: &Symbol| symbol.members.iter().map(|member| nested(member, None)).collect();
            return DocumentSymbolResponse::Nested(
                symbols.iter().map(|symbol| nested(symbol, Some(members(symbol)))).collect(),
            );
        }
        let flat = |symbol: &Symbol, container: Option<&Symbol>| SymbolInformation {
            name: symbol.name.clone(),
            kind: symbol_kind(symbol.sort),
            location: Location::new(self.uri().clone(), self.range(symbol.span)),
            container_name: container.map(|container| container.name.clone()),
            tags: None,
            deprecated: None,
        };
        let all = symbols.iter().flat_map(|symbol| {
            std::iter::once(flat(symbol, None))
                .chain(symbol.members.iter().map(|member| flat(member, Some(symbol))))
        });
        DocumentSymbolResponse::Flat(all.collect())
    }

    /// The remedies with edits, of each diagnostic on the lines of `range`.
    pub fn actions(&self, range: Range, only: Option<&[CodeActionKind]>) -> CodeActionResponse {
        let mut actions = Vec::new();
        if only.is_some_and(|kinds| {
            !kinds.contains(&CodeActionKind::QUICKFIX) && !kinds.contains(&CodeActionKind::EMPTY)
        }) {
            return actions;
        }
        for diagnostic in
            self.report.diagnostics().iter().filter(|diagnostic| Path::new(&diagnostic.path) == self.path)
        {
            let marked = self.range(diagnostic.span);
            if marked.end.line < range.start.line || range.end.line < marked.start.line {
                continue;
            }
            for remedy in diagnostic.remedies.iter().filter(|remedy| !remedy.edits.is_empty()) {
                let edits = remedy.edits.iter().map(|edit| {
                    TextEdit::new(
                        self.range(edit.span),
                        edit.replacement.replace('\n', self.text().line_break()),
                    )
                });
                let action = CodeAction {
                    title: title(&remedy.message),
                    kind: Some(CodeActionKind::QUICKFIX),
                    diagnostics: Some(vec![self.diagnostic(diagnostic)]),
                    edit: Some(WorkspaceEdit::new([(self.uri().clone(), edits.collect())].into())),
                    ..CodeAction::default()
                };
                actions.push(action.into());
            }
        }
        actions
    }
}

/// Without this, a file that could not be judged would look well typed.
pub fn fault(description: &str) -> Diagnostic {
    Diagnostic::new_simple(Range::default(), format!("internal error in skolem: {description}"))
}

/// A remedy on one line, for a menu. Several lines of code would not fit.
fn title(remedy: &str) -> String {
    match remedy.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>()[..] {
        [words, code] => format!("{words} {code}"),
        [words, ..] => words.trim_end_matches(':').to_string(),
        [] => String::new(),
    }
}

fn symbol_kind(sort: Sort) -> SymbolKind {
    match sort {
        Sort::Data => SymbolKind::ENUM,
        Sort::Synonym | Sort::Family => SymbolKind::TYPE_PARAMETER,
        Sort::Class => SymbolKind::INTERFACE,
        Sort::Constructor => SymbolKind::CONSTRUCTOR,
        Sort::Field => SymbolKind::FIELD,
        Sort::Method => SymbolKind::METHOD,
        _ => SymbolKind::FUNCTION,
    }
}
