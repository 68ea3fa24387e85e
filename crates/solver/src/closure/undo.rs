//! Entering an implication extends the closure, and leaving it puts the closure back.

use super::completion::Agenda;
use super::{Closure, Edge, trail};

/// A state to come back to. Marks are undone or kept in the reverse of the order in which they were made.
pub struct Mark {
    nodes: trail::Mark,
    slices: usize,
    links: usize,
    edges: usize,
    invertible: usize,
    caught_up: usize,
    clash: Option<Edge>,
    agenda: Agenda,
}

impl Closure<'_> {
    pub fn mark(&mut self) -> Mark {
        self.catch_up();
        Mark {
            nodes: self.nodes.mark(),
            slices: self.slices.len(),
            links: self.links.len(),
            edges: self.edges.len(),
            invertible: self.invertible.len(),
            caught_up: self.caught_up,
            clash: self.clash,
            agenda: self.agenda.clone(),
        }
    }

    pub fn keep(&mut self, mark: Mark) {
        self.check_changes(&mark);
        self.nodes.keep(mark.nodes);
    }

    pub fn undo(&mut self, mark: Mark) {
        self.check_changes(&mark);
        if self.edges.len() > mark.edges {
            self.explanations.forget();
        }
        self.nodes.undo(mark.nodes);
        self.slices.truncate(mark.slices);
        self.links.truncate(mark.links);
        self.edges.truncate(mark.edges);
        self.invertible.truncate(mark.invertible);
        self.first_rewriting = self.first_rewriting.filter(|&first| first < mark.edges);
        (self.clash, self.agenda) = (mark.clash, mark.agenda);

        // Solving a meta is for good, so one that is still a node must meet its solution again.
        let solved_since = self.solved.split_off(mark.caught_up);
        self.caught_up = mark.caught_up;
        solved_since.into_iter().for_each(|meta| self.meta_was_solved(meta));
    }

    fn check_changes(&self, mark: &Mark) {
        if cfg!(debug_assertions) && self.has_rewritten() && self.edges.len() > mark.edges {
            self.check_invariants();
        }
    }
}
