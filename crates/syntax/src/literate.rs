//! Literate Haskell, in Bird's style and in LaTeX's.

use skolem_source::{File, Span};

use crate::{Error, Problem};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Blank,
    Prose,
    Bird,
    Code,
}

pub fn is_literate(file: &File) -> bool {
    file.path.rsplit_once('.').is_some_and(|(_, suffix)| suffix.eq_ignore_ascii_case("lhs"))
}

/// The text of `file` with a space for each byte that is not code, so that offsets are kept.
pub fn code(file: &File, errors: &mut Vec<Error>) -> String {
    let mut code = String::with_capacity(file.text.len());
    let mut open_environment = None;
    let mut previous = (Line::Blank, file.span());
    for line in file.text.split_inclusive('\n') {
        let start = file.start + code.len() as u32;
        let span = Span::new(start, start + line.trim_end().len() as u32);
        let sort = match line.trim() {
            _ if open_environment.is_some() && !line.starts_with("\\end{code}") => Line::Code,
            _ if open_environment.take().is_some() => Line::Blank,
            "\\begin{code}" => {
                open_environment = Some(span);
                Line::Blank
            }
            _ if line.starts_with('>') => Line::Bird,
            text if text.is_empty() || line.starts_with('#') => Line::Blank,
            _ => Line::Prose,
        };
        if let ((Line::Bird, _), (Line::Prose, span)) | ((Line::Prose, span), (Line::Bird, _)) =
            (previous, (sort, span))
            && errors.last().is_none_or(|last| last.span != span)
        {
            errors.push(Error { span, problem: Problem::ProseTouchesCode });
        }
        let blanked = match sort {
            Line::Code => 0,
            Line::Bird => 1,
            Line::Blank | Line::Prose => line.trim_end_matches('\n').len(),
        };
        code.extend(std::iter::repeat_n(' ', blanked));
        code.push_str(&line[blanked..]);
        previous = (sort, span);
    }
    errors.extend(open_environment.map(|span| Error { span, problem: Problem::UnclosedCodeEnvironment }));
    code
}
