//! A derivation for the terminal.

use skolem_strategies::Verdict;

use super::{Derivation, Phase, Step};
use crate::chain::ENDLESS_STEPS;
use crate::page::Page;

impl Derivation {
    pub fn text(&self) -> String {
        let mut page = Page::default();
        for steps in self.steps.chunk_by(|first, second| first.phase == second.phase) {
            let phase = steps[0].phase;
            page.gap();
            page.line(0, phase.heading());
            match phase {
                Phase::Axioms | Phase::Givens | Phase::Completion => {
                    page.table(2, steps.iter().map(Step::as_rule))
                }
                Phase::Rewriting => page.table(2, steps.iter().map(|step| step.as_rewrite("="))),
                Phase::Left | Phase::Right => page.table(2, steps.iter().map(|step| step.as_rewrite("-->"))),
                Phase::Store => {
                    steps.iter().enumerate().for_each(|(index, step)| step.draw_with_store(&mut page, index))
                }
            }
            let is_stated = matches!(phase, Phase::Axioms | Phase::Givens);
            if self.verdict == Verdict::OutOfSteps && !is_stated && steps.len() >= ENDLESS_STEPS {
                page.line(2, "...");
            }
        }
        if let Some(coercion) = &self.coercion {
            page.gap();
            page.line(0, "Coercion");
            coercion.lines().for_each(|line| page.line(2, line));
        }
        page.gap();
        page.line(0, &self.conclusion);
        page.finish()
    }
}

impl Phase {
    fn heading(self) -> &'static str {
        match self {
            Phase::Axioms => "Axioms",
            Phase::Givens => "Givens",
            Phase::Completion => "Completion",
            Phase::Rewriting => "Rewriting",
            Phase::Left => "Rewriting the left side",
            Phase::Right => "Rewriting the right side",
            Phase::Store => "Derivation",
        }
    }
}

impl Step {
    fn as_rule(&self) -> (String, String) {
        (format!("{:4} {}", self.rule.as_deref().unwrap_or_default(), self.text), self.reason.clone())
    }

    fn as_rewrite(&self, sign: &str) -> (String, String) {
        let shown = if self.reason.is_empty() { "" } else { sign };
        (format!("{shown:0$} {1}", sign.len(), self.text), self.reason.clone())
    }

    fn draw_with_store(&self, page: &mut Page, index: usize) {
        if index > 0 {
            page.gap();
        }
        let separator = if self.text.is_empty() { "" } else { ": " };
        page.line(2, &format!("{:4} {}{separator}{}", format!("{index}."), self.reason, self.text));
        let store = self.store.as_deref().unwrap_or_default();
        page.line(
            7,
            &format!("store  {}", if store.is_empty() { "(empty)".into() } else { store.join(", ") }),
        );
        page.line(7, &format!("goal   {}", self.goal.as_deref().unwrap_or_default()));
    }
}
