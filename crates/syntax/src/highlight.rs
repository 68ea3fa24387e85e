//! Which parts of a file to colour.

use skolem_source::{File, Span};

use crate::lexer::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    Keyword,
    Constructor,
    Literal,
    /// Also a pragma, and the prose of a literate file.
    Comment,
}

/// In order, and without overlap.
pub fn highlight(file: &File) -> Vec<(Span, Highlight)> {
    let text = |span: Span| &file.text[file.local(span.start)..file.local(span.end)];
    let mut found = Vec::new();
    let (mut end, mut previous) = (file.start, Kind::End);
    for token in crate::tokens(file) {
        let gap = Span::new(end, if token.kind == Kind::End { file.span().end } else { token.span.start });
        if !text(gap).trim().is_empty() {
            found.push((gap, Highlight::Comment));
        }
        let highlight = match (token.kind, text(token.span)) {
            (Kind::Variable, "forall") => Some(Highlight::Keyword),
            (Kind::Variable, "family") if previous.is_keyword() => Some(Highlight::Keyword),
            (Kind::NamingPragma, _) => Some(Highlight::Comment),
            (kind, _) if kind.is_keyword() => Some(Highlight::Keyword),
            (kind, _) if kind.is_constructor() => Some(Highlight::Constructor),
            (kind, _) => kind.is_literal().then_some(Highlight::Literal),
        };
        found.extend(highlight.map(|highlight| (token.span, highlight)));
        (end, previous) = (token.span.end, token.kind);
    }
    found
}
