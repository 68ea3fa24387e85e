//! A file while proofs are written into it. It remembers where each byte came from, so that what is found in a
//! later text can be told in the places of the first.

use skolem_explain::diagnostic::Edit;
use skolem_source::{File, Span};

#[derive(Clone)]
pub(super) struct Draft {
    pub text: String,
    /// Of the file as it was.
    whole: Span,
    /// For each byte, its offset in the file as it was, unless it is new.
    origins: Vec<Option<u32>>,
}

impl Draft {
    pub fn new(file: &File) -> Draft {
        let whole = file.span();
        Draft { text: file.text.to_string(), whole, origins: (whole.start..whole.end).map(Some).collect() }
    }

    /// The edits are to the present text, and do not overlap. Those at one place keep their order.
    pub fn edited(&self, edits: &[Edit]) -> Draft {
        let (mut draft, mut edits) = (self.clone(), Vec::from_iter(edits));
        edits.sort_by_key(|edit| edit.span);
        for Edit { span, replacement } in edits.into_iter().rev() {
            let range = (span.start - self.whole.start) as usize..(span.end - self.whole.start) as usize;
            draft.text.replace_range(range.clone(), replacement);
            draft.origins.splice(range, replacement.bytes().map(|_| None));
        }
        draft
    }

    /// Where something of the present text began in the first. Other files are as they were.
    pub fn origin(&self, span: Span) -> Option<u32> {
        *self.origins.get(span.start.checked_sub(self.whole.start)? as usize)?
    }

    /// Where an offset of the first text is now.
    pub fn place(&self, origin: u32) -> Option<u32> {
        Some(self.whole.start + self.origins.iter().position(|&each| each == Some(origin))? as u32)
    }

    /// What turns the first text into this one.
    pub fn edits(&self) -> Vec<Edit> {
        let kept = self.origins.iter().enumerate().filter_map(|(index, &origin)| Some((index, origin?)));
        let (mut edits, mut next) = (Vec::new(), (0, self.whole.start));
        for (index, origin) in kept.chain([(self.text.len(), self.whole.end)]) {
            if (index, origin) != next {
                edits.push(Edit {
                    span: Span::new(next.1, origin),
                    replacement: self.text[next.0..index].into(),
                });
            }
            next = (index + 1, origin + 1);
        }
        edits
    }
}
