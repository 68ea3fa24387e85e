//! An explanation for the terminal.

use super::{Assumption, Branch, Explanation, Function, Goal, Lemma};
use crate::page::Page;
use skolem_explain::words::listed;

/// The width of the column that holds `Given` and `Show`.
const LABEL: usize = 7;

pub(super) const NEVER_TAKEN: &str = "What is given cannot hold, so this branch is never taken:";
pub(super) const NOTHING_TO_SHOW: &str = "Nothing to show: the types agree as they stand.";

impl Explanation {
    /// With several functions, what has nothing to show is only named.
    pub fn text(&self) -> String {
        let mut page = Page::default();
        let folds = self.functions.len() > 1;
        let (idle, busy): (Vec<_>, Vec<_>) = self.functions.iter().partition(|it| folds && it.is_idle());
        for function in &busy {
            page.gap();
            function.draw(&mut page, folds);
        }
        let names: Vec<String> = idle.iter().map(|function| format!("`{}`", function.name)).collect();
        page.gap();
        match (&busy[..], &names[..]) {
            ([], []) => page.line(0, "There is no definition to explain."),
            ([], _) => page
                .line(0, "There is nothing to explain: in every definition, the types agree as they stand."),
            (_, []) => {}
            _ => page.prose(
                0,
                &format!("Nothing to show in {}: the types agree as they stand.", listed(&names, "and")),
            ),
        }
        page.finish().trim_end().to_string() + "\n"
    }
}

impl Function {
    fn is_idle(&self) -> bool {
        !self.has_errors
            && !self.is_unchecked
            && self.standing.is_none()
            && self.branches.iter().all(Branch::is_idle)
    }

    fn draw(&self, page: &mut Page, folds: bool) {
        page.line(0, &self.heading);
        self.standing.iter().for_each(|standing| page.prose(2, standing));
        if self.is_unchecked || self.branches.iter().all(|it| it.is_idle() && it.assumptions.is_empty()) {
            return page.line(2, self.without_goals());
        }
        draw_assumptions(page, 2, &self.assumptions);
        let mut is_drawn: Vec<bool> = (self.branches.iter())
            .map(|branch| !branch.is_idle() || self.has_errors || (!folds && !branch.assumptions.is_empty()))
            .collect();
        for (index, branch) in self.branches.iter().enumerate().rev() {
            branch.parent.inspect(|&parent| is_drawn[parent] |= is_drawn[index]);
        }
        let (mut depths, mut folded): (Vec<usize>, Vec<String>) = Default::default();
        for (index, branch) in self.branches.iter().enumerate() {
            let depth = branch.parent.map_or(0, |parent| depths[parent] + 1);
            depths.push(depth);
            if !is_drawn[index] {
                folded.extend(branch.span.map(|place| place.start.line.to_string()));
                continue;
            }
            branch.draw(page, 2 + 2 * depth);
            let is_innermost = self.branches.get(index + 1).is_none_or(|next| next.parent != Some(index));
            if is_innermost && branch.is_idle() {
                page.line(4 + 2 * depth, self.without_goals());
            }
        }
        folded.dedup();
        if !folded.is_empty() {
            let branches = if folded.len() == 1 { "branch at line" } else { "branches at lines" };
            page.gap();
            page.prose(2, &format!("Nothing to show in the {branches} {}.", listed(&folded, "and")));
        }
    }

    pub(super) fn without_goals(&self) -> &'static str {
        let has_failure =
            || self.branches.iter().flat_map(|it| &it.goals).any(|goal| !goal.proved && !goal.is_hole);
        if self.is_unchecked {
            "It is not checked, since it depends on something unknown."
        } else if self.has_errors && !has_failure() {
            "Mend the errors in this definition first."
        } else {
            NOTHING_TO_SHOW
        }
    }
}

impl Lemma {
    pub(super) fn judgement(&self) -> String {
        format!("{} :: {}", self.call, self.statement)
    }

    pub(super) fn role(&self) -> &'static str {
        if self.is_hypothesis { "the induction hypothesis" } else { "a lemma" }
    }
}

impl Branch {
    fn is_idle(&self) -> bool {
        self.goals.is_empty() && self.lemmas.is_empty() && self.contradiction.is_empty()
    }

    fn draw(&self, page: &mut Page, indent: usize) {
        page.gap();
        page.line(indent, &self.title());
        draw_assumptions(page, indent + 2, &self.assumptions);
        let uses =
            self.lemmas.iter().map(|it| (format!("{:LABEL$}{}", "Uses", it.judgement()), it.role().into()));
        page.table(indent + 2, uses);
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
    pub(super) fn label(&self) -> &'static str {
        match (self.proved, self.is_hole) {
            (true, _) => "Show",
            (false, true) => "Needs",
            (false, false) => "Fails",
        }
    }

    fn draw(&self, page: &mut Page, indent: usize, is_repeated: bool) {
        page.statement(indent, &format!("{:LABEL$}{}", self.label(), self.claim));
        let indent = indent + LABEL;
        page.prose(indent, &format!("since {}", self.reason));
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
            page.prose(indent, conclusion);
        }
    }
}
