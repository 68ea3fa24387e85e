use std::borrow::Cow;
use std::cell::OnceCell;

use crate::Span;

/// The files of one check, laid end to end so that one offset tells both file and place.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<File>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(usize);

/// Decoded text in which every line ends with `\n`, except perhaps the last.
#[derive(Clone, Debug)]
pub struct File {
    pub path: String,
    pub text: Cow<'static, str>,
    /// The offset of the first byte of `text`.
    pub start: u32,
    /// The last offset that is kept for it.
    limit: u32,
    line_starts: OnceCell<Vec<usize>>,
    /// If so, finding a column takes no walk along its line, which may be the whole file.
    is_ascii: OnceCell<bool>,
}

/// A line and a column, both counted from 1, in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Sources {
    /// Adds a file. The caller's limit on file size keeps offsets within 32 bits.
    pub fn add(&mut self, path: impl Into<String>, text: impl Into<Cow<'static, str>>) -> FileId {
        self.add_with_room(path, text, 0)
    }

    /// Adds a file that may be [replaced](Self::replace) by one that is up to `room` bytes longer.
    pub fn add_with_room(
        &mut self,
        path: impl Into<String>,
        text: impl Into<Cow<'static, str>>,
        room: usize,
    ) -> FileId {
        // The gap gives the end of each file an offset of its own, and keeps `Span::BUILT_IN` out.
        let (start, text) = (self.files.last().map_or(0, |last| last.limit) + 1, text.into());
        let limit = start + (text.len() + room) as u32;
        let (line_starts, is_ascii) = Default::default();
        self.files.push(File { path: path.into(), text, start, limit, line_starts, is_ascii });
        FileId(self.files.len() - 1)
    }

    /// Gives a file another text at the same offset, and tells whether there was room for it.
    pub fn replace(&mut self, id: FileId, text: impl Into<Cow<'static, str>>) -> bool {
        let (file, text) = (&mut self.files[id.0], text.into());
        let fits = text.len() <= (file.limit - file.start) as usize;
        if fits {
            (file.text, file.line_starts, file.is_ascii) = (text, OnceCell::new(), OnceCell::new());
        }
        fits
    }

    pub fn file(&self, id: FileId) -> &File {
        &self.files[id.0]
    }

    pub fn files(&self) -> impl Iterator<Item = &File> {
        self.files.iter()
    }

    /// The file that holds `span`, unless it is built in.
    pub fn file_of(&self, span: Span) -> Option<FileId> {
        self.files.partition_point(|file| file.start <= span.start).checked_sub(1).map(FileId)
    }

    /// The text under `span`, or nothing if it is built in.
    pub fn text(&self, span: Span) -> &str {
        let Some(file) = self.file_of(span).map(|id| self.file(id)) else { return "" };
        file.text.get(file.local(span.start)..file.local(span.end)).unwrap_or("")
    }

    /// Where `span` starts, unless it is built in.
    pub fn position(&self, span: Span) -> Option<Position> {
        Some(self.file(self.file_of(span)?).position(span.start))
    }
}

impl File {
    pub fn span(&self) -> Span {
        Span::new(self.start, self.start + self.text.len() as u32)
    }

    /// `offset` as an index into `text`, moved back to the nearest character boundary.
    pub fn local(&self, offset: u32) -> usize {
        let index = (offset.saturating_sub(self.start) as usize).min(self.text.len());
        (0..=index).rev().find(|&index| self.text.is_char_boundary(index)).unwrap_or(0)
    }

    pub fn position(&self, offset: u32) -> Position {
        let index = self.local(offset);
        let line = self.line_starts().partition_point(|&start| start <= index);
        let before = &self.text[self.line_starts()[line - 1]..index];
        let is_ascii = *self.is_ascii.get_or_init(|| self.text.is_ascii());
        Position { line, column: 1 + if is_ascii { before.len() } else { before.chars().count() } }
    }

    /// The offset of `position`. One past the end of its line, or of the file, means that end.
    pub fn offset(&self, position: Position) -> u32 {
        let Some(&start) = self.line_starts().get(position.line.saturating_sub(1)) else {
            return self.span().end;
        };
        let before = self.line(position.line).chars().take(position.column.saturating_sub(1));
        self.start + (start + before.map(char::len_utf8).sum::<usize>()) as u32
    }

    /// The text of a line, counted from 1, without its line break.
    pub fn line(&self, number: usize) -> &str {
        let start = self.line_starts().get(number.saturating_sub(1)).copied().unwrap_or(self.text.len());
        self.text[start..].split('\n').next().unwrap_or("")
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            std::iter::once(0).chain(self.text.match_indices('\n').map(|(index, _)| index + 1)).collect()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_span_tells_its_file_line_and_column_in_characters() {
        let mut sources = Sources::default();
        let first = sources.add("A.hs", "");
        let second = sources.add("B.hs", "x\nλy z");
        let start = sources.file(second).offset(Position { line: 2, column: 4 });
        let span = Span::new(start, start + 1);
        assert_eq!(sources.text(span), "z");
        assert_eq!(sources.position(span), Some(Position { line: 2, column: 4 }));
        assert_eq!(sources.file_of(sources.file(first).span()), Some(first));
        assert_eq!(sources.file_of(Span::BUILT_IN), None);
    }
}
