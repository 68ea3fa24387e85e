//! Where in a file the text of a proof goes.

use skolem_explain::diagnostic::Edit;
use skolem_explain::words::margin;
use skolem_induction::Text;
use skolem_source::{File, Span};
use skolem_syntax::TokenKind;
use skolem_types::Type;

use super::site::equalities;
use crate::findings::Analysis;

/// `lines` in place of `span`, each after the first directly under it.
pub(super) fn in_place_of(analysis: &Analysis, span: Span, lines: &[String]) -> Edit {
    Edit { span, replacement: lines.join(&format!("\n{}", margin(&analysis.sources, span))) }
}

/// The new functions, after the declaration around `place`, and the pragma that they need.
pub(super) fn helpers(analysis: &Analysis, place: Span, text: &Text) -> Vec<Edit> {
    let (file, tokens) = (analysis.file(), skolem_syntax::tokens(analysis.file()));
    let mut edits = Vec::from_iter(text.has_empty_case.then(|| pragma(analysis, "EmptyCase")).flatten());
    edits.extend(has_own_witness(analysis, text).then(|| pragma(analysis, "PolyKinds")).flatten());
    let Some(first) = first_declaration(&tokens).filter(|_| !text.helpers.is_empty()) else { return edits };
    let definitions = &analysis.generated.borrow().facts.definitions;
    let end = definitions.iter().find(|each| each.span.contains(place)).map_or(place, |each| each.span).end;
    let ends_it = |token: &skolem_syntax::Token| {
        token.span.start >= end
            && (token.kind == TokenKind::End || token.first_on_line && token.column <= first.column)
    };
    let last = tokens.iter().take_while(|token| !ends_it(token)).last().map_or(end, |token| token.span.end);
    let margin = margin(&analysis.sources, first.span);
    let line = |line: &String| format!("\n{}", format!("{margin}{line}").trim_end());
    edits.push(Edit { span: line_end(file, last), replacement: text.helpers.iter().map(line).collect() });
    edits
}

/// Brings `:~:` into scope.
pub(super) fn import_equality(analysis: &Analysis) -> Vec<Edit> {
    let (file, tokens) = (analysis.file(), skolem_syntax::tokens(analysis.file()));
    let Some(first) = first_declaration(&tokens) else { return Vec::new() };
    let import = format!("{}import Data.Type.Equality ((:~:) (Refl))", margin(&analysis.sources, first.span));
    let header = &file.text[..file.local(first.span.start)];
    let header_end = match tokens.iter().take_while(|token| token.span != first.span).last() {
        Some(keyword) => Some(keyword.span.end),
        None => header.rfind("#-}").map(|index| file.start + index as u32),
    };
    // A comment above the first declaration stays with it.
    let edit = match header_end.filter(|_| first.kind != TokenKind::Import) {
        Some(end) => Edit { span: line_end(file, end), replacement: format!("\n\n{import}") },
        None => {
            let gap = if first.kind == TokenKind::Import { "" } else { "\n" };
            Edit { span: line_start(file, first.span.start), replacement: format!("{import}\n{gap}") }
        }
    };
    pragma(analysis, "TypeOperators").into_iter().chain([edit]).collect()
}

/// A file with no pragma gets its extensions from elsewhere, and is left so.
fn pragma(analysis: &Analysis, extension: &str) -> Option<Edit> {
    analysis.pragma(extension).filter(|_| analysis.file().text.contains("{-# LANGUAGE"))
}

/// Whether the lemmas are stated with a witness of the user's that only the dialect may have made poly-kinded.
fn has_own_witness(analysis: &Analysis, text: &Text) -> bool {
    let Analysis { types, program, sources, .. } = analysis;
    equalities(analysis, Type::TYPE).into_iter().map(|witness| types.constructor_info(witness)).any(|info| {
        program.is_users(sources.file_of(info.span))
            && types.is_scheme(info.kind)
            && text.helpers.iter().any(|line| line.contains(info.name.as_str()))
    })
}

/// The first token after the module's header.
fn first_declaration(tokens: &[skolem_syntax::Token]) -> Option<skolem_syntax::Token> {
    let has_header = tokens.first()?.kind == TokenKind::Module;
    let start =
        if has_header { tokens.iter().position(|token| token.kind == TokenKind::Where)? + 1 } else { 0 };
    tokens.get(start).copied()
}

fn line_start(file: &File, offset: u32) -> Span {
    let start = file.start + file.text[..file.local(offset)].rfind('\n').map_or(0, |index| index + 1) as u32;
    Span::new(start, start)
}

fn line_end(file: &File, offset: u32) -> Span {
    let end =
        file.text[file.local(offset)..].find('\n').map_or(file.span().end, |index| offset + index as u32);
    Span::new(end, end)
}
