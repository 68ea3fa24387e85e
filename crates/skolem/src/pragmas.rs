//! The pragmas that GHC needs for an edit, though the dialect does not.

use skolem_explain::diagnostic::Edit;
use skolem_explain::syntax::switch_on;

use crate::findings::Analysis;
use crate::request::Request;

/// Whether some lines, given as their words, need an extension.
type Sign = fn(&[&str]) -> bool;

const SIGNS: [(&str, Sign); 4] = [
    ("StandaloneDeriving", |words| words.windows(2).any(|pair| pair == ["deriving", "instance"])),
    ("ScopedTypeVariables", |words| words.windows(2).any(|pair| pair == ["::", "forall"])),
    ("RankNTypes", |words| words.iter().any(|word| word.starts_with("(forall"))),
    ("FlexibleContexts", constrains_more_than_variables),
];

impl Analysis {
    /// Completes each remedy that would otherwise pass here, and not in GHC.
    pub(crate) fn add_pragmas(&mut self) {
        let mut diagnostics = std::mem::take(&mut self.diagnostics);
        for remedy in diagnostics.iter_mut().flat_map(|diagnostic| &mut diagnostic.remedies) {
            let changes: Vec<_> = remedy.edits.iter().filter_map(|edit| self.lines_around(edit)).collect();
            let needed = SIGNS.into_iter().filter(|(_, sign)| {
                let shows = |text: &str| sign(&Vec::from_iter(text.split_whitespace()));
                changes.iter().any(|(old, new)| shows(new) && !shows(old))
            });
            let (names, pragmas): (Vec<_>, Vec<_>) =
                needed.filter_map(|(name, _)| Some((format!("`{name}`"), self.pragma(name)?))).unzip();
            if !names.is_empty() {
                // Code may follow the first line, after a colon.
                let end = remedy.text.lines().next().map_or(0, |line| line.trim_end_matches(':').len());
                remedy.text.insert_str(end, &format!(" (GHC then needs {})", names.join(" and ")));
                remedy.edits.splice(0..0, pragmas);
            }
        }
        self.diagnostics = diagnostics;
    }

    /// The lines that an edit of this file touches, before it and after.
    fn lines_around(&self, edit: &Edit) -> Option<(&str, String)> {
        let file = Some(self.file()).filter(|file| file.span().contains(edit.span))?;
        let (text, from, to) = (&*file.text, file.local(edit.span.start), file.local(edit.span.end));
        let start = text[..from].rfind('\n').map_or(0, |newline| newline + 1);
        let end = text[to..].find('\n').map_or(text.len(), |newline| to + newline);
        Some((&text[start..end], [&text[start..from], &edit.replacement, &text[to..end]].concat()))
    }

    /// The edit that switches on an extension of GHC2021, unless the file or its package has.
    pub(crate) fn pragma(&self, extension: &str) -> Option<Edit> {
        let file = self.file();
        let header = &file.text[..file.local(skolem_syntax::tokens(file).first()?.span.start)];
        let path = file.path.as_ref();
        let request = Request { path, options: &self.options, read: &|_| Ok(Vec::new()), query: None };
        let given = request.settings(path).extensions;
        let is_on = |name: &str| header.contains(name) || given.iter().any(|each| each == name);
        (![extension, "GHC2021", "GHC2024"].into_iter().any(is_on)).then(|| switch_on(file, extension))
    }
}

/// Whether a class before `=>` has a constructor or a family in an argument, as `MonadState Int m` does.
fn constrains_more_than_variables(words: &[&str]) -> bool {
    let before = words.iter().position(|&word| word == "=>").map_or(&[][..], |end| &words[..end]);
    let opens = |word: &&str| word.ends_with('.') || ["::", "=", "|", "instance", "class"].contains(word);
    let context = before.rsplit(opens).next().unwrap_or_default();
    let is_constructor = |word: &str| {
        word.trim_start_matches(['(', '\'']).starts_with(|first: char| first.is_uppercase() || first == '[')
    };
    let is_argument = |pair: &[&str]| !pair[0].ends_with(',') && (is_constructor(pair[1]) || pair[1] == "+");
    !context.contains(&"~") && context.windows(2).any(is_argument)
}
