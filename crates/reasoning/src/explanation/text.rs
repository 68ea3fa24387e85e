//! An explanation for the terminal.

use super::{Assumption, Branch, Explanation, Function, Goal};
use crate::page::Page;
use skolem_explain::words::listed;

/// The width of the column that holds `Given` and `Show`.
const LABEL: usize = 7;

pub(super) const NEVER_TAKEN: &str = "What is given cannot hold, so this branch is never taken:";
pub(super) const NOTHING_TO_SHOW: &str = "Nothing to show: the types agree as they stand.";

impl Explanation {
    pub fn text(&self) -> String {
        let mut page = Page::default();
        for function in &self.functions {
            page.gap();
            function.draw(&mut page);
        }
        page.finish()
    }
}

impl Function {
    fn draw(&self, page: &mut Page) {
        page.line(0, &self.heading);
        if self.branches.iter().all(|branch| branch.goals.is_empty() && branch.assumptions.is_empty()) {
            return page.line(2, self.without_goals());
        }
        draw_assumptions(page, 2, &self.assumptions);
        let mut depths: Vec<usize> = Vec::new();
        for (index, branch) in self.branches.iter().enumerate() {
            let depth = branch.parent.map_or(0, |parent| depths[parent] + 1);
            depths.push(depth);
            branch.draw(page, 2 + 2 * depth);
            let is_innermost = self.branches.get(index + 1).is_none_or(|next| next.parent != Some(index));
            if is_innermost && branch.goals.is_empty() && branch.contradiction.is_empty() {
                page.line(4 + 2 * depth, self.without_goals());
            }
        }
    }

    pub(super) fn without_goals(&self) -> &'static str {
        let has_failure = || self.branches.iter().flat_map(|branch| &branch.goals).any(|goal| !goal.proved);
        if self.has_errors && !has_failure() {
            "Mend the errors in this definition first."
        } else {
            NOTHING_TO_SHOW
        }
    }
}

impl Branch {
    fn draw(&self, page: &mut Page, indent: usize) {
        page.gap();
        page.line(indent, &self.title());
        draw_assumptions(page, indent + 2, &self.assumptions);
        if !self.contradiction.is_empty() {
            page.line(indent + 2, NEVER_TAKEN);
        }
        for calculation in &self.contradiction {
            page.gap();
            calculation.draw(page, indent + 2 + LABEL);
        }
        for (index, goal) in self.goals.iter().enumerate() {
            let is_repeated = |earlier: &Goal| earlier.calculations == goal.calculations;
            let is_repeated =
                !goal.calculations.is_empty() && self.goals[..index].last().is_some_and(is_repeated);
            if index > 0 || !self.contradiction.is_empty() {
                page.gap();
            }
            goal.draw(page, indent + 2, is_repeated);
        }
    }

    pub(super) fn title(&self) -> String {
        self.span.map_or(self.head.clone(), |place| format!("Line {}: {}", place.start.line, self.head))
    }
}

fn draw_assumptions(page: &mut Page, indent: usize, assumptions: &[Assumption]) {
    let rows = assumptions.iter().enumerate().map(|(index, assumption)| {
        (
            format!("{:LABEL$}{}", if index == 0 { "Given" } else { "" }, assumption.statement()),
            assumption.source(),
        )
    });
    page.table(indent, rows);
}

impl Assumption {
    /// "l ~ Succ m1, for some m1"
    pub(super) fn statement(&self) -> String {
        let hidden = listed(&self.hidden, "and");
        match (&self.givens[..], &self.hidden[..]) {
            (givens, []) => givens.join(", "),
            ([], [_]) => format!("some type {hidden}"),
            ([], _) => format!("some types {hidden}"),
            (givens, _) => format!("{}, for some {hidden}", givens.join(", ")),
        }
    }

    pub(super) fn source(&self) -> String {
        let at = self.span.map(|place| format!(" at {}", place.start));
        format!("from {}{}", self.origin, at.unwrap_or_default())
    }
}

impl Goal {
    fn draw(&self, page: &mut Page, indent: usize, is_repeated: bool) {
        page.line(indent, &format!("{:LABEL$}{}", if self.proved { "Show" } else { "Fails" }, self.claim));
        let indent = indent + LABEL;
        page.line(indent, &format!("since {}", self.reason));
        if is_repeated {
            page.line(indent, "The calculation is the one above.");
        } else {
            for calculation in &self.calculations {
                page.gap();
                calculation.draw(page, indent);
            }
        }
        if let Some(conclusion) = &self.conclusion {
            if !is_repeated && !self.calculations.is_empty() {
                page.gap();
            }
            page.line(indent, conclusion);
        }
    }
}
