//! Expressions, declarations and imports.

use std::path::Path;

use skolem_explain::typing::TYPED_HOLE;
use skolem_source::{Sources, Span};
use skolem_syntax::DEFAULT_NESTING_LIMIT;

use super::{Prompt, Reply};
use crate::editor::Tokens;
use crate::findings::Analysis;
use crate::request::Read;
use crate::{Diagnostic, Report, Severity};

const NOTHING_RUNS: &str = "(skolem runs no code, so an expression shows its type.)\n";

const DECLARING: [&str; 12] = [
    "import", "data", "newtype", "type", "class", "instance", "deriving", "default", "foreign", "infix",
    "infixl", "infixr",
];

impl Prompt {
    pub(super) fn entry(&mut self, text: &str, read: &Read) -> Reply {
        let words = words(text);
        if let Some(definitions) = let_definitions(text, &words) {
            return self.declare(&definitions, read);
        }
        match outermost(&words) {
            _ if is_setting(text) => self.declare(text, read),
            _ if words.is_empty() => Reply::default(),
            _ if words[0] == "module" => Reply::failure("a header belongs in a file; `:load FILE` loads one"),
            _ if DECLARING.contains(&&*words[0]) => self.declare(text, read),
            Some("=" | "|") => self.declare(text, read),
            Some("<-") => Reply::failure("skolem runs no code, so `<-` has no result to name; use `=`"),
            _ => {
                let mut reply = self.type_of(text.trim(), read);
                if reply.is_refusal() && words.get(1).is_some_and(|second| second == "::") {
                    reply.text += "A signature needs its definition in the same entry: \
                        after a `;`, or between `:{` and `:}`.\n";
                } else if !reply.is_refusal() && !std::mem::replace(&mut self.has_said_nothing_runs, true) {
                    reply.text += NOTHING_RUNS;
                }
                reply
            }
        }
    }

    /// One with holes is kept too, so that it can be filled.
    pub(super) fn declare(&mut self, text: &str, read: &Read) -> Reply {
        let report = self.continued(text, read);
        let reply = self.news(&report.analysis);
        let is_fatal = |each: &Diagnostic| each.severity == Severity::Error && each.code != TYPED_HOLE.slug;
        if reply.failure.is_none() && !reply.diagnostics.iter().any(is_fatal) {
            self.latest = report;
            self.remember_latest();
        }
        reply
    }

    pub(super) fn import(&mut self, modules: &str, read: &Read) -> Reply {
        if modules.starts_with('-') {
            return Reply::failure("an import cannot be taken back; a later definition hides its names");
        }
        let modules = modules.trim_start_matches('+').split_whitespace();
        self.declare(&modules.map(|module| format!("import {module}\n")).collect::<String>(), read)
    }

    pub(super) fn set(&mut self, flags: &str, read: &Read) -> Reply {
        let names: Option<Vec<&str>> = flags.split_whitespace().map(|flag| flag.strip_prefix("-X")).collect();
        match names {
            Some(names) => self.declare(&format!("{{-# LANGUAGE {} #-}}", names.join(", ")), read),
            None => Reply::failure("`:set` takes only extensions, such as `-XUndecidableInstances`"),
        }
    }

    /// The expression is checked as the right side of a definition. A lone name has the type that it was
    /// declared with, of which that definition would only have an instance.
    pub(super) fn type_of(&self, expression: &str, read: &Read) -> Reply {
        let words = words(expression);
        let mut lefts = std::iter::once("it".into()).chain((1..).map(|number| format!("entry{number}")));
        let left: String = lefts.find(|left| !words.contains(left)).unwrap_or_default();
        let indented = expression.replace('\n', &format!("\n{}   ", " ".repeat(left.len())));
        let analysis = self.continued(&format!("{left} = {indented}"), read).analysis;

        let is_lone = words.iter().filter(|word| *word != "(" && *word != ")").count() == 1;
        let own = analysis.file().span();
        let mut named = analysis.index.references.iter().filter(|each| is_lone && own.contains(each.used));
        let declared = named.find_map(|reference| {
            let is_right = reference.used.start > own.start;
            analysis.declared().into_iter().find(|&(span, _)| is_right && span == reference.defined)
        });
        let mut reply = if declared.is_some() { Reply::default() } else { self.news(&analysis) };
        let inferred = analysis.generated.borrow().facts.definitions.first().map(|it| it.scheme);
        if let Some(found) = declared.map(|(_, found)| found).or(inferred).filter(|_| !reply.is_refusal()) {
            reply.text = format!("{expression} :: {}\n", analysis.signature(found));
        }
        reply
    }

    pub(super) fn continued(&self, text: &str, read: &Read) -> Report {
        let count = self.options.earlier.len();
        self.check(count, Path::new(&format!("<entry {count}>")), text, read)
    }

    /// What a check says of the files that the session did not have: the entry, and what it is first to import.
    fn news(&self, analysis: &Analysis) -> Reply {
        let is_new = |span: Span| {
            let file = analysis.sources.file_of(span).map(|file| analysis.sources.file(file));
            file.is_some_and(|file| self.latest.analysis.sources.files().all(|known| known.path != file.path))
        };
        Reply::about(analysis, is_new)
    }
}

impl Reply {
    /// The diagnostics at some places. A mistake there is never passed over, though others may have hidden it.
    pub(super) fn about(analysis: &Analysis, is_meant: impl Fn(Span) -> bool) -> Reply {
        let meant = analysis.diagnostics.iter().filter(|each| is_meant(each.primary.span));
        let shown = meant.take(analysis.options.limits.shown());
        let diagnostics = shown.map(|each| Diagnostic::new(each, &analysis.sources)).collect();
        let reply = Reply { diagnostics, failure: analysis.fault.clone(), ..Reply::default() };
        let mut unsure = analysis.mistakes.iter().chain(&analysis.resolved.unknown.uses);
        let is_unsure = analysis.scope.is_none() || unsure.any(|&span| is_meant(span));
        if is_unsure && !reply.is_refusal() {
            return Reply::failure("this cannot be judged until the loaded file passes; `:reload` shows why");
        }
        reply
    }
}

/// Whether an entry is an import or a pragma, and so outlasts a load.
pub(super) fn is_setting(entry: &str) -> bool {
    let words = words(entry);
    words.first().map_or(entry.trim_start().starts_with("{-#"), |first| first == "import")
        && entry
            .lines()
            .filter(|line| line.starts_with(char::is_alphabetic))
            .all(|line| line.starts_with("import"))
}

fn words(text: &str) -> Vec<String> {
    let mut sources = Sources::default();
    let file = sources.add("", skolem_source::decode(text.as_bytes()));
    Tokens::new(sources.file(file)).all.iter().map(|token| token.text.to_string()).collect()
}

/// The first word outside all brackets that tells a definition from an expression.
fn outermost(words: &[String]) -> Option<&str> {
    let mut depth = 0;
    words.iter().map(String::as_str).find(|&word| {
        depth += i32::from(matches!(word, "(" | "[" | "{")) - i32::from(matches!(word, ")" | "]" | "}"));
        depth == 0 && matches!(word, "=" | "|" | "<-" | "let" | "if" | "case" | "do" | "mdo" | "\\")
    })
}

/// The definitions of `let x = 1`, which is GHCi's older way to write `x = 1`. The columns stay as they are.
fn let_definitions(text: &str, words: &[String]) -> Option<String> {
    let definitions = (words.first()? == "let").then(|| text.replacen("let", "   ", 1))?;
    let mut sources = Sources::default();
    let file = sources.add("", definitions.clone());
    let parses = || skolem_syntax::parse(sources.file(file), DEFAULT_NESTING_LIMIT).errors.is_empty();
    (words.iter().all(|word| word != "in") || parses()).then_some(definitions)
}
