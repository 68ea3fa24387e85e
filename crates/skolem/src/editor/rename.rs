//! Renaming, which is tried before it is offered: every mention must still mean what it meant.

use skolem_explain::diagnostic::Edit;
use skolem_resolve::is_word;
use skolem_source::{File, Sources, Span};

use super::{Location, Tokens, replace};
use crate::findings::Analysis;
use crate::request::Depth;
use crate::{Report, diagnostic};

impl Report {
    /// The edits that give the name bound at `definition` the new `name`, each with the path of its file.
    /// They cover the [`references`](Report::references).
    ///
    /// # Errors
    ///
    /// Says why not, if the name is of the wrong sort, or if it would capture or clash with another.
    pub fn rename(&self, definition: &Location, name: &str) -> Result<Vec<(String, crate::Edit)>, String> {
        let analysis = &self.analysis;
        let Some(defined) = analysis.binder_at(definition) else { return Ok(Vec::new()) };
        let with_path = |edit| {
            Some((diagnostic::path_of(&analysis.sources, Edit::clone(edit).span)?, analysis.public(edit)))
        };
        Ok(analysis.rename(defined, name)?.iter().filter_map(with_path).collect())
    }
}

/// One mention, rewritten.
struct Renamed {
    edit: Edit,
    /// Where the new mention begins within the replacement.
    offset: usize,
}

impl Analysis {
    fn rename(&self, defined: Span, name: &str) -> Result<Vec<Edit>, String> {
        let old = self.sources.text(defined);
        let name = name.trim().trim_start_matches('(').trim_end_matches(')');
        if !is_one_token(name) || sort_of(name) != sort_of(old) {
            return Err(format!("`{name}` cannot replace `{old}`, which takes {}", sort_of(old)));
        }
        if let Some(unread) = self.resolved.syntax_errors.first() {
            let place = self.place(unread.span);
            return Err(format!("the code at {place} could not be read, and may mention `{old}`"));
        }
        let mentions = self.mentions(defined);
        let renamed: Option<Vec<_>> =
            mentions.iter().map(|&used| self.renamed(used, defined, name)).collect();
        let renamed =
            renamed.ok_or(format!("`{old}` is bound or used by a `..`; write that field out first"))?;
        let mut edits = Vec::new();
        for file in self.sources.files() {
            let own = renamed.iter().map(|each| &each.edit).filter(|edit| file.span().contains(edit.span));
            let own: Vec<Edit> = own.cloned().collect();
            if !own.is_empty() {
                edits.extend(Tokens::new(file).realigned(own));
            }
        }

        let clash = || format!("`{name}` would clash with another name, or change what a name means");
        let after = self.after(&edits, Depth::Solved).ok_or_else(clash)?;
        let expected: Option<Vec<u32>> =
            renamed.iter().map(|each| self.moved(each, &edits, &after)).collect();
        let expected = expected.ok_or_else(clash)?;
        let binder = mentions.iter().position(|&used| used == defined).map_or(0, |index| expected[index]);
        let found = after.mentions(Span::new(binder, binder + name.len() as u32));
        let is_same = found.iter().map(|span| span.start).eq(expected.iter().copied())
            && after.index.references.len() == self.index.references.len();
        if is_same && after.mistakes.len() <= self.mistakes.len() { Ok(edits) } else { Err(clash()) }
    }

    /// A pun is both a field and a variable, so it is written out: `C {x}` becomes `C {x = y}`.
    fn renamed(&self, used: Span, defined: Span, name: &str) -> Option<Renamed> {
        let (written, old) = (self.sources.text(used), self.sources.text(defined));
        let qualifier = written.strip_suffix(old).filter(|_| written != "..")?;
        let is_field = |span: Span| {
            self.program.variables.values().any(|each| each.span == span && !each.field_of.is_empty())
        };
        let binders = self.program.variables.values().map(|each| each.span).filter(|&span| span == used);
        let uses = self.index.references.iter().filter(|each| each.used == used).map(|each| each.defined);
        let (replacement, offset) = match uses.chain(binders).find(|&other| other != defined) {
            Some(_) if is_field(defined) => (format!("{qualifier}{name} = {old}"), 0),
            Some(other) if is_field(other) => (format!("{written} = {name}"), written.len() + " = ".len()),
            _ => (format!("{qualifier}{name}"), 0),
        };
        Some(Renamed { edit: replace(used, replacement), offset })
    }

    /// Where a mention begins once all `edits` are made.
    fn moved(&self, Renamed { edit, offset }: &Renamed, edits: &[Edit], after: &Analysis) -> Option<u32> {
        let file = self.sources.file(self.sources.file_of(edit.span)?);
        let start = after.sources.files().find(|other: &&File| other.path == file.path)?.start;
        let earlier =
            edits.iter().filter(|other| Span::new(file.start, edit.span.start).contains(other.span));
        let (added, removed) = earlier.fold((*offset as u32, 0), |(added, removed), other| {
            (added + other.replacement.len() as u32, removed + other.span.end - other.span.start)
        });
        Some(start + (edit.span.start - file.start) + added - removed)
    }
}

fn is_one_token(name: &str) -> bool {
    let mut sources = Sources::default();
    let file = sources.add("", name.to_string());
    let is_plain = !is_word(name) || !name.contains('.');
    is_plain && matches!(&Tokens::new(sources.file(file)).all[..], [only] if only.text == name)
}

fn sort_of(name: &str) -> &'static str {
    match name.chars().next() {
        Some(first) if first.is_uppercase() => "a name that begins with a capital letter",
        Some(first) if first.is_alphabetic() || first == '_' => "a name that begins with a small letter",
        Some(':') => "an operator that begins with a colon",
        _ => "an operator that does not begin with a colon",
    }
}
