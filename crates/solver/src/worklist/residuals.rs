//! What `simplify` leaves for generalisation.

use skolem_types::Level;
use skolem_types::constraints::{Failure, ImplicationId, Residual, Standing};

use super::Worklist;
use crate::engine::{Obstacle, Place, is_rigid};

impl Worklist<'_> {
    pub(super) fn residuals(mut self, scope: ImplicationId) -> Vec<Residual> {
        self.mark_settled(scope);
        let level = self.engine.constraints.implications[scope].level;
        let mut residuals = Vec::new();
        for (&wanted, stuck) in &self.stuck {
            residuals.extend(stuck.obstacles.iter().map(|obstacle| Residual {
                wanted,
                predicate: obstacle.goal.predicate(self.engine.types),
                standing: self.standing(obstacle, stuck.place, scope, level),
            }));
        }
        residuals.extend(self.given_up.iter().map(|&wanted| Residual {
            wanted,
            predicate: self.wanted(wanted).goal.predicate(self.engine.types),
            standing: Standing::OutOfSteps,
        }));
        residuals
    }

    fn standing(&self, obstacle: &Obstacle, place: Place, scope: ImplicationId, level: Level) -> Standing {
        let types = self.engine.types;
        let is_inner = |skolem| types.variable_level(skolem) > level;
        match obstacle.failure {
            _ if place.has_unread_givens => Standing::OutOfSteps,
            Failure::Mismatch { found, required }
                if is_rigid(types.view(found)) && is_rigid(types.view(required)) =>
            {
                Standing::Insoluble
            }
            Failure::KindMismatch { .. } | Failure::Infinite { .. } | Failure::Impredicative { .. } => {
                Standing::Insoluble
            }
            Failure::OutOfSteps => Standing::OutOfSteps,
            _ if place.barrier.is_some_and(|barrier| barrier != scope) => Standing::Enclosed,
            _ if types.free_variables(&obstacle.types()).into_iter().any(is_inner) => Standing::Enclosed,
            _ if self.conflicted.contains(&place.home) && self.engine.can_guide(obstacle) => {
                Standing::Insoluble
            }
            _ => Standing::Free,
        }
    }

    /// Spares the simplification of each enclosing binding a walk over all that is nested in it.
    fn mark_settled(&mut self, scope: ImplicationId) {
        let implications = &mut self.engine.constraints.implications;
        self.visited.iter().for_each(|&inner| implications[inner].is_settled = inner != scope);
        for stuck in self.stuck.values() {
            let mut around = Some(stuck.place.scope);
            while let Some(settled) = around.filter(|&inner| implications[inner].is_settled) {
                implications[settled].is_settled = false;
                around = implications[settled].parent;
            }
        }
    }
}
