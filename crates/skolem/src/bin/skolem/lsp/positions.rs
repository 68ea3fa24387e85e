//! The protocol counts from 0 in code units, and the library from 1 in characters.

use lsp_types::{Position, PositionEncodingKind, Range};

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
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(content: String) -> Text {
        let breaks =
            content.match_indices(['\n', '\r']).filter(|&(index, _)| !content[index..].starts_with("\r\n"));
        let line_starts = std::iter::once(0).chain(breaks.map(|(index, _)| index + 1)).collect();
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

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        (0..self.line_starts.len()).map(|number| self.line(number))
    }

    pub fn range(&self, span: skolem::Span, encoding: Encoding) -> Range {
        let position = |skolem::Position { line, column }| {
            let before = self.line(line - 1).chars().take(column - 1);
            Position::new(line as u32 - 1, before.map(|character| encoding.units(character)).sum())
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
        let start = self.line_starts.get(position.line as usize).copied().unwrap_or(self.content.len());
        start + self.before(position, encoding).len()
    }

    /// The part of its line before `position`. Inside a character means before it, and past the end means there.
    fn before(&self, position: Position, encoding: Encoding) -> &str {
        let (line, mut units) = (self.line(position.line as usize), 0);
        let end = line.find(|character| {
            units += encoding.units(character);
            units > position.character
        });
        &line[..end.unwrap_or(line.len())]
    }
}
