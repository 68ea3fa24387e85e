//! The protocol counts from 0 in code units, and the library from 1 in characters.

use lsp_types::{Position, PositionEncodingKind, Range};

pub const MARK: char = '\u{FEFF}';

#[derive(Clone, Copy, Default)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    /// The first that the editor offers, or else the protocol's default.
    pub fn negotiate(offered: &[PositionEncodingKind]) -> Encoding {
        let known = [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32];
        offered
            .iter()
            .find_map(|kind| known.into_iter().find(|known| known.kind() == *kind))
            .unwrap_or_default()
    }

    pub fn kind(self) -> PositionEncodingKind {
        match self {
            Encoding::Utf8 => PositionEncodingKind::UTF8,
            Encoding::Utf16 => PositionEncodingKind::UTF16,
            Encoding::Utf32 => PositionEncodingKind::UTF32,
        }
    }

    fn units(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

/// A file's text as the editor has it, with its own line breaks.
pub struct Text {
    pub content: String,
    /// The first line starts after a byte-order mark, which the editor counts and the library does not.
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(content: String) -> Text {
        let breaks =
            content.match_indices(['\n', '\r']).filter(|&(index, _)| !content[index..].starts_with("\r\n"));
        let first = content.len() - content.strip_prefix(MARK).unwrap_or(&content).len();
        let line_starts = std::iter::once(first).chain(breaks.map(|(index, _)| index + 1)).collect();
        Text { content, line_starts }
    }

    /// The text with `range` replaced.
    pub fn edited(&self, range: Range, replacement: &str, encoding: Encoding) -> Text {
        let (start, end) = (self.index(range.start, encoding), self.index(range.end, encoding));
        Text::new([&self.content[..start], replacement, &self.content[end.max(start)..]].concat())
    }

    pub fn line_break(&self) -> &'static str {
        if self.content.contains("\r\n") { "\r\n" } else { "\n" }
    }

    /// A line, counted from 0, without its line break.
    pub fn line(&self, number: usize) -> &str {
        let start_of = |number: usize| self.line_starts.get(number).copied().unwrap_or(self.content.len());
        self.content[start_of(number)..start_of(number + 1)].trim_end_matches(['\n', '\r'])
    }

    /// The code under a span, as far as its first line goes.
    pub fn code(&self, skolem::Span { start, end }: skolem::Span) -> String {
        let length = if start.line == end.line { end.column - start.column } else { usize::MAX };
        self.line(start.line - 1).chars().skip(start.column - 1).take(length).collect()
    }

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        (0..self.line_starts.len()).map(|number| self.line(number))
    }

    pub fn range(&self, span: skolem::Span, encoding: Encoding) -> Range {
        let position = |skolem::Position { line, column }| {
            let before = self.line(line - 1).chars().take(column - 1);
            let units: u32 = before.map(|character| encoding.units(character)).sum();
            Position::new(line as u32 - 1, self.mark(line - 1, encoding) + units)
        };
        Range::new(position(span.start), position(span.end))
    }

    pub fn position(&self, position: Position, encoding: Encoding) -> skolem::Position {
        skolem::Position {
            line: position.line as usize + 1,
            column: self.before(position, encoding).chars().count() + 1,
        }
    }

    fn index(&self, position: Position, encoding: Encoding) -> usize {
        if position == Position::default() {
            return 0;
        }
        let start = self.line_starts.get(position.line as usize).copied().unwrap_or(self.content.len());
        start + self.before(position, encoding).len()
    }

    /// The units that a byte-order mark takes up in a line.
    fn mark(&self, line: usize, encoding: Encoding) -> u32 {
        if line == 0 && self.line_starts[0] > 0 { encoding.units(MARK) } else { 0 }
    }

    /// The part of its line before `position`. Inside a character means before it, and past the end means there.
    fn before(&self, position: Position, encoding: Encoding) -> &str {
        let line = self.line(position.line as usize);
        let mut units = self.mark(position.line as usize, encoding);
        let end = line.find(|character| {
            units += encoding.units(character);
            units > position.character
        });
        &line[..end.unwrap_or(line.len())]
    }
}
