//! The edits that turn classes of a `deriving` clause into declarations of their own.

use skolem_source::{Sources, Span};

use crate::diagnostic::Edit;

/// Takes `classes` out of their clause, and writes `declarations` below it. A clause with a strategy gets none.
pub(crate) fn edits(sources: &Sources, classes: Span, declarations: &[String]) -> Option<Vec<Edit>> {
    let file = sources.file(sources.file_of(classes)?);
    let text = &file.text[..];
    let (before, after) = (text[..file.local(classes.start)].trim_end(), &text[file.local(classes.end)..]);
    let offset_of = |rest: &str| text.len() - rest.len();
    let without_keyword = |code: &str| Some(code.trim_end().strip_suffix("deriving")?.len());
    let (opening, next) = (before.strip_suffix('('), after.trim_start());
    let (start, end, clause_end) = match (opening, next.strip_prefix(',')) {
        (Some(opening), None) => {
            let end = offset_of(next.strip_prefix(')')?);
            (without_keyword(opening)?, end, end)
        }
        (Some(_), Some(rest)) => {
            (before.len(), offset_of(rest.trim_start()), offset_of(after) + after.find(')')?)
        }
        (None, _) if before.ends_with(',') => {
            (before.len() - 1, offset_of(after), offset_of(after) + after.find(')')?)
        }
        (None, _) => (without_keyword(before)?, offset_of(after), offset_of(after)),
    };
    let margin = skolem_syntax::place_for_pragma(file).1;
    // A line that held only the clause goes with it.
    let kept = text[..start].trim_end_matches(' ');
    let kept = kept.strip_suffix(margin.trim_end()).unwrap_or(kept);
    let start = match kept.strip_suffix('\n') {
        _ if end != clause_end => start,
        Some(above) if text[end..].starts_with('\n') => above.len(),
        _ => text[..start].trim_end_matches(' ').len(),
    };
    let line_end = text[clause_end..].find('\n').map_or(text.len(), |at| clause_end + at);
    let span = |start: usize, end: usize| Span::new(file.start + start as u32, file.start + end as u32);
    let added: String = declarations.iter().map(|line| format!("\n{margin}{line}")).collect();
    Some(vec![Edit { span: span(start, line_end), replacement: format!("{}{added}", &text[end..line_end]) }])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_class_leaves_its_clause_wherever_it_stands() {
        for (before, after) in [
            ("data T = T deriving Eq\nx", "data T = T\nD\nx"),
            ("data T = T\n  deriving (Eq)\nx", "data T = T\nD\nx"),
            ("data T = T deriving (Eq, Ord) -- t", "data T = T deriving (Ord) -- t\nD"),
            ("data T = T deriving (Show, Eq,\n  Ord)\nx", "data T = T deriving (Show,\n  Ord)\nD\nx"),
        ] {
            let mut sources = Sources::default();
            let file = sources.add("A.hs", before.to_string());
            let base = sources.file(file).start;
            let start = base + before.find("Eq").unwrap() as u32;
            let edit = &edits(&sources, Span::new(start, start + 2), &["D".into()]).unwrap()[0];
            let mut text = before.to_string();
            text.replace_range(
                (edit.span.start - base) as usize..(edit.span.end - base) as usize,
                &edit.replacement,
            );
            assert_eq!(text, after);
        }
    }
}
