//! The lines that a diagnostic quotes, with its labels drawn under them.
//!
//! ariadne never sees the file, only a short text made of the marked lines, cleaned and cut to
//! length. So drawing costs the same in a file of any size, and no span can be out of its range.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use ariadne::{Color, Config, Report, ReportKind, Source};
use skolem_source::{File, FileId, Sources};

use super::text::{WIDTH, printable, readable, visible, wrap};
use crate::diagnostic::{Diagnostic, Label};

/// A longer line would not fit beside its number, and is cut down to the surroundings of its marks.
const LONG_LINE: usize = WIDTH - 9;
/// The fewest bytes that are kept on each side of a mark.
const SURROUNDINGS: usize = 6;
const TAB_STOP: usize = 8;

/// The fewest columns into which a label is wrapped.
const NARROWEST: usize = 24;

/// Stands for the words of a label while ariadne draws. No line of source has it, being a control character.
const PLACEHOLDER: char = '\x01';

#[derive(Clone, Debug)]
pub(super) struct Excerpt {
    /// `path:line:column`
    pub heading: String,
    /// The marked lines, with an empty one for each gap between them.
    text: String,
    /// The number in the file of each line of `text`.
    numbers: Vec<usize>,
    marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
struct Mark {
    /// In characters of the excerpt's text.
    range: Range<usize>,
    last_line: usize,
    words: String,
    is_primary: bool,
}

/// A row of the drawing: a line of source if it has a number, and otherwise labels or a gap.
pub(super) struct Row {
    pub number: Option<usize>,
    pub bar: char,
    pub text: String,
}

pub(super) fn quote(diagnostic: &Diagnostic, sources: &Sources) -> Vec<Excerpt> {
    let mut files: Vec<(FileId, Vec<&Label>)> = Vec::new();
    for label in std::iter::once(&diagnostic.primary).chain(&diagnostic.related) {
        let Some(file) = sources.file_of(label.span) else { continue };
        match files.iter_mut().find(|(other, _)| *other == file) {
            Some((_, labels)) => labels.push(label),
            None => files.push((file, vec![label])),
        }
    }
    files
        .iter()
        .map(|(file, labels)| Excerpt::new(sources.file(*file), labels, &diagnostic.primary))
        .collect()
}

impl Excerpt {
    fn new(file: &File, labels: &[&Label], primary: &Label) -> Excerpt {
        let position = file.position(labels[0].span.start);
        let heading = format!("{}:{}:{}", printable(&file.path), position.line, position.column);
        let mut excerpt = Excerpt { heading, text: String::new(), numbers: Vec::new(), marks: Vec::new() };
        if file.text.is_empty() {
            return excerpt;
        }

        let ends: Vec<(usize, usize)> = labels.iter().map(|label| first_and_last(file, label)).collect();
        let line_of = |index: usize| file.position(file.start + index as u32).line;
        let mut lines: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for index in ends.iter().flat_map(|&(first, last)| [first, last]) {
            lines.entry(line_of(index)).or_default().push(index);
        }
        let mut places = BTreeMap::new();
        for (number, marked) in lines {
            excerpt.add_line(file, number, marked, &mut places);
        }
        for (&label, (first, last)) in labels.iter().zip(ends) {
            excerpt.marks.push(Mark {
                range: places[&first]..places[&last] + 1,
                last_line: line_of(last),
                words: if label.text.is_empty() {
                    "here".into()
                } else {
                    readable(&label.text).replace('\n', " ")
                },
                is_primary: std::ptr::eq(label, primary),
            });
        }
        // On one line, the label furthest right comes first, so that no arrows cross.
        excerpt.marks.sort_by_key(|mark| (mark.last_line, Reverse(mark.range.start + mark.range.end)));
        excerpt
    }

    /// Appends a line, and notes in `places` where each `marked` byte of the file has come to stand.
    fn add_line(
        &mut self,
        file: &File,
        number: usize,
        mut marked: Vec<usize>,
        places: &mut BTreeMap<usize, usize>,
    ) {
        if self.numbers.last().is_some_and(|&last| last + 1 < number) {
            self.text.push('\n');
            self.numbers.push(number - 1);
        }
        self.numbers.push(number);
        marked.sort_unstable();
        let start = file.text[..marked[0]].rfind('\n').map_or(0, |index| index + 1);
        let (length, reach) =
            cut(file.line(number), &marked.iter().map(|mark| mark - start).collect::<Vec<_>>());
        let end = start + length;
        let boundary = |index: usize| file.local(file.start + index as u32);

        let before = self.text.chars().count();
        let (mut shown, mut next): (Vec<char>, usize) = (Vec::new(), start);
        for &mark in &marked {
            let from = boundary(mark.saturating_sub(reach)).max(next);
            let to = boundary(mark + reach).clamp(from, end);
            if from > next {
                shown.push('…');
            }
            for (index, character) in file.text[from..to].char_indices() {
                if marked.binary_search(&(from + index)).is_ok() {
                    places.insert(from + index, before + shown.len());
                }
                let width = if character == '\t' { TAB_STOP - shown.len() % TAB_STOP } else { 1 };
                shown.extend(std::iter::repeat_n(visible(character), width));
            }
            next = to;
        }
        // A mark on the line break stands under a space of its own.
        places.insert(end, before + shown.len());
        shown.push(if next < end { '…' } else { ' ' });
        self.text.extend(shown);
        self.text.push('\n');
    }

    /// The width of the greatest line number.
    pub fn digits(&self) -> usize {
        self.numbers.last().map_or(1, |number| number.to_string().len())
    }

    /// Draws the labels, in colour if given the one for the mistake itself.
    pub fn rows(&self, ink: Option<Color>, columns: usize) -> Vec<Row> {
        let labels = self.marks.iter().zip(0..).map(|(mark, order)| {
            let label = ariadne::Label::new(mark.range.clone()).with_order(order);
            let label = label.with_message(format!("{PLACEHOLDER}{order}"));
            match ink {
                Some(ink) if mark.is_primary => label.with_color(ink).with_priority(1),
                Some(_) => label.with_color(Color::Cyan),
                None => label,
            }
        });
        // Labels keep the colour that they were added with, so only the margin comes out plain.
        let report = Report::build(ReportKind::Error, 0..0)
            .with_labels(labels)
            .with_config(Config::new().with_color(false))
            .finish();
        let mut drawn = Vec::new();
        let _ = report.write(Source::from(&self.text), &mut drawn);

        let mut rows: Vec<Row> =
            String::from_utf8_lossy(&drawn).lines().filter_map(|row| self.row(row)).collect();
        // ariadne sets labels a row apart, which doubles their height.
        rows.retain(|row| {
            row.number.is_some() || row.text.is_empty() || row.text.contains(|c| !" │".contains(c))
        });
        for row in rows.iter_mut().skip(1).filter(|row| row.number.is_none() && row.text.is_empty()) {
            row.bar = '┆';
        }
        rows.into_iter().flat_map(|row| self.with_words(row, columns)).collect()
    }

    /// Writes the words of a label into its row, and into more rows if they do not fit.
    fn with_words(&self, row: Row, columns: usize) -> Vec<Row> {
        let Some((arrow, mark)) = row.text.split_once(PLACEHOLDER) else { return vec![row] };
        let Some(mark) = mark.parse().ok().and_then(|order: usize| self.marks.get(order)) else {
            return vec![row];
        };
        let plain = arrow.split('\x1b').enumerate().flat_map(|(index, piece)| match index {
            0 => piece.chars(),
            _ => piece.split_once('m').map_or("", |escape| escape.1).chars(),
        });
        let bars: String = plain.map(|drawn| if "│├".contains(drawn) { '│' } else { ' ' }).collect();
        // Far to the right, the words begin on a row of their own, beside the arrows that go on.
        let room = columns.saturating_sub(bars.chars().count());
        let text = match room < NARROWEST.min(mark.words.chars().count()) {
            true => {
                let hanging =
                    format!("{:1$}", format!("{} ", bars.trim_end()), columns.saturating_sub(2 * NARROWEST));
                format!("{}\n{hanging}{}", arrow.trim_end(), wrap(&mark.words, &hanging, columns))
            }
            false => format!("{arrow}{}", wrap(&mark.words, &bars, columns)),
        };
        text.lines().map(|line| Row { text: line.into(), ..row }).collect()
    }

    /// One of ariadne's rows, with the file's own line number. Its frame has no bar, and is left out.
    fn row(&self, drawn: &str) -> Option<Row> {
        let (index, bar) = drawn.char_indices().find(|&(_, character)| matches!(character, '│' | '┆'))?;
        let number = drawn[..index].trim().parse::<usize>().ok().map(|line| self.numbers[line - 1]);
        Some(Row { number, bar, text: drawn[index + bar.len_utf8()..].trim_end().to_string() })
    }
}

/// How many bytes of a line to keep, and how many of them on each side of a mark, for it to fit.
fn cut<'a>(mut line: &'a str, marked: &[usize]) -> (usize, usize) {
    let fits = |line: &'a str| line.chars().nth(LONG_LINE).is_none();
    let comment = line.match_indices(" -- ").find(|&(at, _)| marked.iter().all(|&mark| mark < at));
    if let Some((at, _)) = comment.filter(|_| !fits(line)) {
        line = &line[..at];
    }
    if fits(line) {
        return (line.len(), line.len());
    }
    let shown = |reach: usize| {
        let between = marked.windows(2).map(|pair| (pair[1] - pair[0]).min(2 * reach + 1));
        let ends = [marked[0], line.len().saturating_sub(marked[marked.len() - 1])];
        between.chain(ends.map(|end| end.min(reach + 1))).sum::<usize>()
    };
    (line.len(), (SURROUNDINGS..LONG_LINE).rfind(|&reach| shown(reach) <= LONG_LINE).unwrap_or(SURROUNDINGS))
}

/// The indices of the first and last characters to mark. The end of a file is that of its last words.
fn first_and_last(file: &File, label: &Label) -> (usize, usize) {
    let written = file.text.trim_end().len();
    let first = file.local(label.span.start).min(written);
    let end = file.local(label.span.end).clamp(first, written.max(first));
    let last = file.text[first..end].trim_end().char_indices().next_back().map_or(0, |(index, _)| index);
    (first, first + last)
}
