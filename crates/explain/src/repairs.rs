//! What is said of the repairs that a search found.
//!
//! A repair is known to type-check, and no more: the words never say that it is what was meant.

use skolem_search::repair::{Change, Edit, Effect, Repair};
use skolem_source::{Sources, Span};

use crate::diagnostic::{Diagnostic, Label, Remedy};
use crate::words::{counted, with_code};

/// The most characters of code that a sentence quotes, and that a line of its own shows.
const QUOTED: usize = 36;
const SHOWN: usize = 84;

/// The most other errors that get a label when one repair mends them too.
const LABELS: usize = 3;

pub fn remedy(repair: &Repair, sources: &Sources) -> Remedy {
    let quote = |span: Span, otherwise: &str| match sources.text(span) {
        text if text.len() <= QUOTED && !text.contains(['\n', '`']) => format!("`{text}`"),
        _ => otherwise.into(),
    };
    let (first, last) = (&repair.edits[0], &repair.edits[repair.edits.len() - 1]);
    let change = match &repair.change {
        Change::Rename => {
            format!("with `{}` in place of {}", first.replacement, quote(first.span, "the name"))
        }
        Change::Swap => {
            format!("with {} and {} swapped", quote(first.span, "one part"), quote(last.span, "the next"))
        }
        Change::Tick if repair.edits.len() == 1 => "with a tick, which makes a list of types,".into(),
        Change::Tick => {
            format!("with a tick before each of {} lists of types, the first", repair.edits.len())
        }
        Change::Match(name) => format!("with a match on `{name}`, which brings its proof into scope,"),
        Change::Wrap(name) => format!("with `{name}` applied to {}", quote(first.span, "what is")),
        Change::Add(name) => format!("with `{name}` as one more argument"),
        Change::Remove(part) => format!("without {}", quote(*part, "one argument")),
        Change::Unsign(name) => format!("without the signature of {}", quote(*name, "the local function")),
    };
    let result = match repair.outcome.effect {
        Effect::Complete => "it type-checks",
        _ => "this error goes away",
    };
    let prose = format!("{result} {change} on line {}", line(sources, first.span));
    let text = match edited_line(&repair.edits, sources) {
        Some(line) => with_code(&format!("{prose}:"), &[line]),
        None => prose,
    };
    Remedy { text, edits: repair.edits.clone() }
}

/// Labels the place of a repair, unless its line is shown already.
pub fn point_at(diagnostic: &mut Diagnostic, repair: &Repair, sources: &Sources) {
    let place = repair.edits[0].span;
    let lines = |span: Span| [span, span.after()].map(|end| (sources.file_of(end), line(sources, end)));
    let is_shown = |label: &Label| lines(label.span).contains(&lines(place)[0]);
    if !is_shown(&diagnostic.primary) && !diagnostic.related.iter().any(is_shown) {
        diagnostic.related.push(Label { span: place, text: "the mistake may be here".into() });
    }
}

/// Begins the headline with the place of a repair, which is in another declaration than the error.
pub fn lead_with(diagnostic: &mut Diagnostic, repair: &Repair, sources: &Sources) {
    let line = line(sources, repair.edits[0].span);
    diagnostic.message = format!("the mistake may be on line {line}, and shows here: {}", diagnostic.message);
}

/// Tells of the errors at `others`, which are left out since the same repairs mend them.
pub fn absorb(diagnostic: &mut Diagnostic, others: &[Span]) {
    for &other in others.iter().take(LABELS) {
        if diagnostic.related.iter().chain([&diagnostic.primary]).all(|label| label.span != other) {
            diagnostic
                .related
                .push(Label { span: other, text: "this fails too, and the same change mends it".into() });
        }
    }
    if let Some(more @ 1..) = others.len().checked_sub(LABELS) {
        diagnostic.notes.push(format!("It also mends {}.", counted(more, "more error")));
    }
}

fn line(sources: &Sources, span: Span) -> usize {
    sources.position(span).map_or(0, |position| position.line)
}

/// The code on the line of the first edit as it would be, if that is short and no edit runs over its end.
fn edited_line(edits: &[Edit], sources: &Sources) -> Option<String> {
    let file = sources.file(sources.file_of(edits[0].span)?);
    let position = file.position(edits[0].span.start);
    let start = file.offset(skolem_source::Position { column: 1, ..position });
    let mut text = file.line(position.line).to_string();
    let end = start + text.len() as u32;
    for edit in edits.iter().rev().filter(|edit| edit.span.start <= end) {
        let range = (edit.span.start - start) as usize..(edit.span.end - start) as usize;
        text.get(range.clone())?;
        text.replace_range(range, &edit.replacement);
    }
    let code = text.split(" -- ").next()?.trim_start_matches('>').trim();
    (code.chars().count() <= SHOWN).then(|| code.to_string())
}
