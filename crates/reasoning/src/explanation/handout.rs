//! An explanation as one web page that needs nothing else.
//!
//! Everything from the source goes through `escape` into elements. None of it reaches the script.

use std::fmt::Write;

use skolem_source::{File, Position, Sources};
use skolem_syntax::{Highlight, highlight};

use super::text::NEVER_TAKEN;
use super::{Assumption, Branch, Explanation, Function, Goal};
use crate::calculation::Calculation;
use crate::{Place, Point};
use skolem_explain::render::printable;

/// The most enclosing branches whose assumptions are repeated, so that the page stays linear in size.
const ENCLOSING: usize = 32;

impl Explanation {
    pub fn html(&self, path: &str, text: &str) -> String {
        let mut sources = Sources::default();
        let file = sources.add(path, text.to_string());
        let file = sources.file(file);
        let branches = || {
            self.functions
                .iter()
                .flat_map(|function| function.branches.iter().map(move |branch| (function, branch)))
        };
        let sections: String =
            branches().enumerate().map(|(id, (function, branch))| section(id, function, branch)).collect();
        format!(
            include_str!("handout.html"),
            title = escape(path.rsplit(['/', '\\']).next().unwrap_or(path)),
            style = include_str!("handout.css"),
            script = include_str!("handout.js"),
            source = source(file, branches().map(|(_, branch)| branch)),
            sections =
                if sections.is_empty() { "<p>There is no definition to explain.</p>" } else { &sections },
        )
    }
}

/// The highlighted source, with an element around each branch.
fn source<'a>(file: &File, branches: impl Iterator<Item = &'a Branch>) -> String {
    let offset = |Point { line, column }| file.offset(Position { line, column });
    // At one offset, a token ends, then a branch ends, then a branch starts, then a token starts.
    let mut tags: Vec<(u32, u8, String)> = Vec::new();
    for (id, branch) in branches.enumerate() {
        let Some(Place { start, end }) = branch.span else { continue };
        let label = escape(&branch.title());
        tags.push((
            offset(start),
            2,
            format!(r#"<span class="branch" data-branch="{id}" tabindex="0" title="{label}">"#),
        ));
        tags.push((offset(end), 1, "</span>".into()));
    }
    for (span, highlight) in highlight(file) {
        let class = match highlight {
            Highlight::Keyword => "keyword",
            Highlight::Constructor => "constructor",
            Highlight::Literal => "literal",
            Highlight::Comment => "comment",
        };
        tags.extend([(span.start, 3, format!(r#"<span class="{class}">"#)), (span.end, 0, "</span>".into())]);
    }
    let line_starts =
        std::iter::once(0).chain(file.text.trim_end().match_indices('\n').map(|(index, _)| index + 1));
    let number =
        |(index, start)| (file.start + start as u32, 1, format!(r#"<i data-line="{}"></i>"#, index + 1));
    tags.extend(line_starts.enumerate().map(number));
    tags.sort_by_key(|&(offset, order, _)| (offset, order));

    let (mut out, mut written) = (String::new(), 0);
    for (offset, _, tag) in tags {
        let next = file.local(offset);
        out += &escape(&file.text[written..next]);
        out += &tag;
        written = next;
    }
    out + &escape(file.text[written..].trim_end())
}

fn section(id: usize, function: &Function, branch: &Branch) -> String {
    let mut out = format!(
        r#"<section id="branch-{id}"{}><p class="heading"><code>{}</code></p><h2><code>{}</code></h2>"#,
        if branch.goals.is_empty() { "" } else { " data-has-goals" },
        escape(&function.heading),
        escape(&branch.title()),
    );
    out.extend(function.standing.iter().map(|standing| format!("<p>{}</p>", prose(standing))));
    let mut around: Vec<&Branch> =
        std::iter::successors(Some(branch), |inner| function.branches.get(inner.parent?))
            .take(ENCLOSING)
            .collect();
    around.reverse();
    let assumptions =
        function.assumptions.iter().chain(around.into_iter().flat_map(|each| &each.assumptions));
    let rows: String = assumptions.map(assumption).collect();
    if !rows.is_empty() {
        let _ = write!(out, r#"<h3>Given</h3><div class="rows">{rows}</div>"#);
    }
    let uses: String = branch.lemmas.iter().map(|it| row(&it.judgement(), it.role(), it.span)).collect();
    if !uses.is_empty() {
        let _ = write!(out, r#"<h3>Uses</h3><div class="rows">{uses}</div>"#);
    }
    if !branch.contradiction.is_empty() {
        let _ = write!(out, "<p>{NEVER_TAKEN}</p>{}", calculations(&branch.contradiction));
    } else if branch.goals.is_empty() {
        let _ = write!(out, "<p>{}</p>", function.without_goals());
    }
    out.extend(branch.goals.iter().map(goal));
    out + "</section>\n"
}

fn assumption(assumption: &Assumption) -> String {
    row(&assumption.statement(), &assumption.source(), assumption.span)
}

fn goal(goal: &Goal) -> String {
    format!(
        r#"<h3{}>{}</h3><div{}><p class="claim"><code>{}</code></p><p class="reason">since {}</p></div>{}{}"#,
        if goal.proved || goal.is_hole { "" } else { r#" class="failed""# },
        goal.label(),
        cites(goal.span),
        escape(&goal.claim),
        prose(&goal.reason),
        calculations(&goal.calculations),
        goal.conclusion
            .as_ref()
            .map(|conclusion| format!("<p>{}</p>", prose(conclusion)))
            .unwrap_or_default(),
    )
}

fn calculations(calculations: &[Calculation]) -> String {
    let table = |calculation: &Calculation| {
        let first = row(&format!("  {}", calculation.start), "", None);
        let steps =
            calculation.steps.iter().map(|step| row(&format!("= {}", step.result), &step.reason, step.span));
        let hence =
            calculation.hence.as_ref().map(|hence| format!("<p>{}</p>", escape(hence))).unwrap_or_default();
        format!(r#"<div class="rows calculation">{first}{}</div>{hence}"#, steps.collect::<String>())
    };
    calculations.iter().map(table).collect()
}

fn row(code: &str, reason: &str, cited: Option<Place>) -> String {
    format!(
        r#"<div{}><code>{}</code><span class="reason">{}</span></div>"#,
        cites(cited),
        escape(code),
        prose(reason)
    )
}

fn cites(place: Option<Place>) -> String {
    place.map(|place| format!(r#" data-cites="{}""#, place.start.line)).unwrap_or_default()
}

/// Prose with its code between backticks. Quoted code may hold backticks too, as in ``x `div` y``.
fn prose(text: &str) -> String {
    let (mut out, mut depth, mut previous) = (String::new(), 0, ' ');
    let escaped = escape(text);
    for (index, character) in escaped.char_indices() {
        let opens =
            character == '`' && (depth == 0 || previous == ' ') && !escaped[index + 1..].starts_with(' ');
        match (character, opens, depth) {
            ('`', true, 0) => out += "<code>",
            ('`', false, 1) => out += "</code>",
            _ => out.push(character),
        }
        if character == '`' {
            depth = if opens { depth + 1 } else { 0.max(depth - 1) };
        }
        previous = character;
    }
    if depth > 0 { out + "</code>" } else { out }
}

fn escape(text: &str) -> String {
    let parts: Vec<String> = text.split('\t').map(printable).collect();
    parts.join("\t").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
