//! The tokens of a file with their columns, for what must work on text that does not parse, and for layout.

use std::ops::Range;

use skolem_explain::diagnostic::Edit;
use skolem_source::{File, Span};

use super::replace;

pub(crate) struct Tokens<'a> {
    file: &'a File,
    pub all: Vec<Token<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Token<'a> {
    pub text: &'a str,
    pub span: Span,
    /// As layout counts it, with a tab stop every eight.
    pub column: usize,
    pub begins_line: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(file: &'a File) -> Tokens<'a> {
        let (mut all, mut counted, mut column) = (Vec::new(), 0, 0);
        for span in skolem_syntax::lexemes(file) {
            let start = file.local(span.start);
            let mut begins_line = all.is_empty();
            for character in file.text[counted..start].chars() {
                begins_line |= character == '\n';
                column = match character {
                    '\n' => 0,
                    '\t' => column / 8 * 8 + 8,
                    _ => column + 1,
                };
            }
            all.push(Token { text: &file.text[start..file.local(span.end)], span, column, begins_line });
            counted = start;
        }
        Tokens { file, all }
    }

    /// The index of the first token that starts at `point` or later.
    pub fn from(&self, point: u32) -> usize {
        self.all.partition_point(|token| token.span.start < point)
    }

    pub fn within(&self, span: Span) -> &[Token<'a>] {
        &self.all[self.from(span.start)..self.from(span.end)]
    }

    /// The token before `span` and the one after it, or empty texts at the ends of the file.
    pub fn around(&self, span: Span) -> (&'a str, &'a str) {
        let text = |index: usize| self.all.get(index).map_or("", |token| token.text);
        (text(self.from(span.start).wrapping_sub(1)), text(self.from(span.end)))
    }

    /// The index after the item of a block that begins with the token `first`.
    pub fn end_of_item(&self, first: usize) -> usize {
        let is_outside = |token: &Token| token.begins_line && token.column <= self.all[first].column;
        self.all[first + 1..].iter().position(is_outside).map_or(self.all.len(), |count| first + 1 + count)
    }

    /// The index after the last token on the line of the token `index`.
    pub fn end_of_line(&self, index: usize) -> usize {
        index + 1 + self.all[index + 1..].iter().take_while(|token| !token.begins_line).count()
    }

    /// The tokens of the top-level declaration that `point` is in, or is after.
    pub fn declaration_at(&self, point: u32) -> Option<Range<usize>> {
        let before = self.all[..self.from(point + 1)].iter().enumerate().rev();
        let starts = before.filter(|(_, token)| token.begins_line);
        // The header may stand further left than all that follows it.
        let starts = starts.take_while(|(_, token)| token.text != "module");
        let (first, _) = starts.min_by_key(|(_, token)| token.column)?;
        Some(first..self.end_of_item(first))
    }

    /// `edits`, each within one line, and those that keep aligned what they move.
    ///
    /// ```haskell
    /// f x = case x of A -> 1     -- a longer name for x moves A,
    ///                 B -> 2     -- so B must move too
    /// ```
    pub fn realigned(&self, mut edits: Vec<Edit>) -> Vec<Edit> {
        edits.sort_by_key(|edit| edit.span);
        let growth = |edit: &Edit| {
            let old = &self.file.text[self.file.local(edit.span.start)..self.file.local(edit.span.end)];
            edit.replacement.chars().count() as isize - old.chars().count() as isize
        };
        let (mut moves, mut pending) = (Vec::new(), edits.iter().peekable());
        // The column of each open block or column of guards, and how far it moves.
        let (mut blocks, mut shift, mut previous): (Vec<(usize, isize)>, _, _) = (Vec::new(), 0, "");
        for token in &self.all {
            while let Some(edit) = pending.next_if(|edit| edit.span.end <= token.span.start) {
                shift += growth(edit);
            }
            if token.begins_line {
                blocks.retain(|&(column, _)| column <= token.column);
                shift = blocks.last().map_or(0, |&(_, shift)| shift);
                moves.extend(self.moved(token, shift));
            } else if token.text == "|" || matches!(previous, "of" | "do" | "mdo" | "let" | "where") {
                blocks.push((token.column, shift));
            }
            previous = token.text;
        }
        edits.extend(moves);
        edits.sort_by_key(|edit| edit.span);
        edits
    }

    fn moved(&self, token: &Token, shift: isize) -> Option<Edit> {
        let (spaces, start) = (" ".repeat(shift.unsigned_abs()), token.span.start);
        match shift {
            0 => None,
            1.. => Some(replace(token.span.before(), spaces)),
            _ => (self.file.text[..self.file.local(start)].ends_with(&spaces))
                .then(|| replace(Span::new(start - spaces.len() as u32, start), "")),
        }
    }
}
