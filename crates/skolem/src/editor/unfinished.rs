//! The clause being typed does not parse, and so has no types or names. This finishes it with holes:
//!
//! ```haskell
//! append (Cons x xs) ys = Cons x (append xs      -- is read with `)`
//! append (Cons x xs)                             -- is read with ` _ = _`
//! ```
//!
//! Text is only added after the last token of a line, so what comes before keeps its place.

use skolem_resolve::error::Problem;
use skolem_source::Span;

use super::replace;
use super::tokens::{Token, Tokens};
use crate::findings::Analysis;
use crate::request::Depth;

/// What may be lacking outside all brackets: nothing, or the rest of a clause, alternative or `let`.
const ENDINGS: [&str; 7] = ["", " = _", " _ = _", " -> _", " in _", " _ _ = _", " _ _ _ = _"];

impl Analysis {
    /// The check of the file with the declaration at `point` finished, if it needs that and can be.
    /// An offset in the line of `point` means the same there.
    pub(super) fn finished_at(&self, point: u32) -> Option<Analysis> {
        let breaks = self.breaks();
        let tokens = (!breaks.is_empty()).then(|| Tokens::new(self.file()))?;
        let declaration = tokens.declaration_at(point)?;
        // What is lacking at the end may be blamed on the token after it.
        let end = tokens.all.get(declaration.end).map_or(self.file().span().end, |next| next.span.start);
        let start = tokens.all[declaration.start].span.start;
        let first_break =
            breaks.iter().map(|span| span.start).filter(|at| (start..=end).contains(at)).min()?;

        let line_end = |at: u32| tokens.end_of_line(tokens.from(at).saturating_sub(1).max(declaration.start));
        let own = line_end(point + 1);
        let mut cuts = vec![own, line_end(first_break).max(own), declaration.end];
        cuts.dedup();
        ENDINGS.iter().find_map(|ending| {
            cuts.iter().find_map(|&cut| {
                let written = &tokens.all[declaration.start..cut];
                let rest = Some(closing(written) + ending).filter(|rest| !rest.is_empty())?;
                let finished = self.after(&[replace(written.last()?.span.after(), rest)], Depth::Solved)?;
                (finished.breaks().len() < breaks.len()).then_some(finished)
            })
        })
    }

    /// The places of the errors that keep a clause from being typed.
    fn breaks(&self) -> Vec<Span> {
        let arities = self
            .resolved
            .scope_errors
            .iter()
            .filter(|error| matches!(error.problem, Problem::ClauseArity { .. }));
        self.resolved
            .syntax_errors
            .iter()
            .map(|error| error.span)
            .chain(arities.map(|error| error.span))
            .collect()
    }
}

/// The shortest text that ends all that `written` leaves open.
fn closing(written: &[Token]) -> String {
    let (mut open, mut previous): (Vec<&str>, _) = (Vec::new(), "");
    for token in written {
        // Each closer begins with the token that it waits for.
        if let Some(index) =
            open.iter().rposition(|closer| closer.split_whitespace().next() == Some(token.text))
        {
            open.truncate(index);
        }
        match token.text {
            "case" | "cases" if previous == "\\" => _ = open.pop(),
            "(" => open.push(")"),
            "[" => open.push("]"),
            "{" => open.push("}"),
            "if" => open.push(" then _ else _"),
            "then" => open.push(" else _"),
            "case" => open.push(" of _ -> _"),
            "\\" => open.push(" -> _"),
            _ => {}
        }
        previous = token.text;
    }
    let is_operand = previous.ends_with(|last: char| last.is_alphanumeric() || "_'\")]}".contains(last));
    let operand = match previous {
        "of" => " _ -> _",
        "let" => " _ = _",
        "if" | "then" | "else" | "case" | "in" | "do" => " _",
        _ if is_operand => "",
        _ => " _",
    };
    std::iter::once(operand).chain(open.into_iter().rev()).collect()
}
