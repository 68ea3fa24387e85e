//! The library's answers about one document, in the protocol's terms.

use std::path::Path;

use lsp_types::{
    CompletionItem, CompletionItemKind, Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity,
    DocumentSymbol, DocumentSymbolResponse, Hover, HoverContents, InlayHint, InlayHintKind, Location,
    MarkupContent, MarkupKind, NumberOrString, Position, Range, SymbolInformation, SymbolKind, TextEdit,
};
use skolem::{Severity, Sort, Span, Symbol};

use super::workspace::View;

/// The longest code that a hover repeats before its type.
const SHORT_CODE: usize = 40;

impl View<'_> {
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<Diagnostic> =
            self.report.diagnostics().iter().map(|found| self.diagnostic(found)).collect();
        diagnostics.extend(self.report.fault().map(fault));
        diagnostics
    }

    pub fn diagnostic(&self, diagnostic: &skolem::Diagnostic) -> Diagnostic {
        let place = |path: &str, span: Span| match Path::new(path).file_name().filter(|_| !self.is_own(path))
        {
            Some(file) => format!("in {}, line {}", file.display(), span.start.line),
            None => format!("line {}", span.start.line),
        };
        let mut lines = vec![diagnostic.message.clone()];
        lines.extend(Some(diagnostic.label.clone()).filter(|label| !label.is_empty()));
        let mut related = Vec::new();
        let mut relate = |path: &str, span: Span, message: &str| {
            let location = self.location(path, span).filter(|_| self.client.shows_related);
            related.extend(
                location.map(|location| DiagnosticRelatedInformation { location, message: message.into() }),
            );
        };
        let range = if self.is_own(&diagnostic.path) {
            self.range(diagnostic.span)
        } else {
            lines[0] = format!("{}: {}", place(&diagnostic.path, diagnostic.span), diagnostic.message);
            relate(&diagnostic.path, diagnostic.span, &diagnostic.message);
            self.import_of(Path::new(&diagnostic.path))
        };
        for other in diagnostic.related.iter().filter(|other| self.text_of(&other.path).is_some()) {
            relate(&other.path, other.span, &other.message);
            if !self.client.shows_related {
                lines.push(format!("{}: {}", place(&other.path, other.span), other.message));
            }
        }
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
            .document
            .text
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
        let hover = self.report.hover(self.position(position))?;
        let is_markdown = self.client.prefers_markdown;
        let block = |language: &str, text: &str| match is_markdown {
            true => format!("```{language}\n{}\n```", text.trim_end()),
            false => text.trim_end().to_string(),
        };
        let code = self.document.text.code(hover.span);
        let is_short = hover.span.start.line == hover.span.end.line && code.chars().count() <= SHORT_CODE;
        let mut parts = vec![block(
            "haskell",
            &format!("{} :: {}", if is_short { &code } else { "..." }, hover.signature),
        )];
        parts.extend(hover.reduced.map(|reduced| format!("Here that is:\n{}", block("haskell", &reduced))));
        parts.extend(hover.witness);
        match hover.proof {
            // It begins with what is given.
            Some(proof) => parts.push(format!("In this branch:\n{}", block("text", &proof))),
            None if hover.equalities.is_empty() => {}
            None => parts.push(format!("Known here:\n{}", block("haskell", &hover.equalities.join("\n")))),
        }
        let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        Some(Hover {
            contents: HoverContents::Markup(MarkupContent { kind, value: parts.join("\n\n") }),
            range: Some(self.range(hover.span)),
        })
    }

    /// A dot calls for names only if it ends a qualifier, and not in `f . g`.
    pub fn completions(&self, position: Position, is_after_dot: bool) -> Vec<CompletionItem> {
        let found = self.report.complete(self.position(position));
        let range = self.range(found.span);
        let item = |(rank, name): (usize, skolem::Completion)| CompletionItem {
            kind: Some(kinds(name.sort).1),
            detail: name.signature,
            sort_text: Some(format!("{rank:05}")),
            text_edit: Some(TextEdit::new(range, name.name.clone()).into()),
            label: name.name,
            ..CompletionItem::default()
        };
        found
            .names
            .into_iter()
            .filter(|_| !is_after_dot || range.start != range.end)
            .enumerate()
            .map(item)
            .collect()
    }

    /// Each is written as a comment, or it would read as more of the pattern.
    pub fn hints(&self, range: Range) -> Vec<InlayHint> {
        let hints = self.report.hints().into_iter().map(|hint| InlayHint {
            position: self.range(hint.span).end,
            label: format!("{{- {} -}}", hint.givens.join(", ")).into(),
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
                kind: kinds(symbol.sort).0,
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
            kind: kinds(symbol.sort).0,
            location: Location::new(self.document.uri.clone(), self.range(symbol.span)),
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
}

/// Without this, a file that could not be judged would look well typed.
pub fn fault(description: &str) -> Diagnostic {
    Diagnostic::new_simple(Range::default(), format!("internal error in skolem: {description}"))
}

fn kinds(sort: Sort) -> (SymbolKind, CompletionItemKind) {
    match sort {
        Sort::Data => (SymbolKind::ENUM, CompletionItemKind::ENUM),
        Sort::Synonym | Sort::Family => (SymbolKind::TYPE_PARAMETER, CompletionItemKind::TYPE_PARAMETER),
        Sort::Class => (SymbolKind::INTERFACE, CompletionItemKind::INTERFACE),
        Sort::Constructor => (SymbolKind::CONSTRUCTOR, CompletionItemKind::CONSTRUCTOR),
        Sort::Field => (SymbolKind::FIELD, CompletionItemKind::FIELD),
        Sort::Method => (SymbolKind::METHOD, CompletionItemKind::METHOD),
        _ => (SymbolKind::FUNCTION, CompletionItemKind::FUNCTION),
    }
}
