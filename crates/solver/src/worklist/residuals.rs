//! What `simplify` leaves for generalisation.

use skolem_types::constraints::{Failure, ImplicationId, Residual, Standing};
use skolem_types::{Level, TypeData};

use super::Worklist;
use crate::engine::{Obstacle, Place, is_rigid};

impl Worklist<'_> {
    pub(super) fn residuals(mut self, scope: ImplicationId) -> Vec<Residual> {
        self.mark_pending(scope);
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
    fn mark_pending(&mut self, scope: ImplicationId) {
        let (types, implications) = (self.engine.types, &mut self.engine.constraints.implications);
        self.visited.sort_unstable();
        self.visited.dedup();
        self.visited.iter().for_each(|&inner| implications[inner].pending_depth = Level(0));
        let level = |free| match types.data(free) {
            TypeData::Meta(meta) => types.meta_level(meta),
            _ => types.as_variable(free).map_or(Level(0), |skolem| types.variable_level(skolem)),
        };
        for stuck in self.stuck.values() {
            // Given equalities may tie it to deeper types than it mentions.
            let is_guarded = stuck.place.barrier.is_some();
            let free = stuck.obstacles.iter().flat_map(|obstacle| types.free(&obstacle.types()));
            let depth = &mut implications[stuck.place.scope].pending_depth;
            *depth = free
                .map(level)
                .fold(if is_guarded { Level(u32::MAX) } else { Level(1) }, Level::max)
                .max(*depth);
        }
        for &outer in self.visited.iter().rev() {
            let within = implications[outer].children.iter().map(|&child| implications[child].pending_depth);
            implications[outer].pending_depth = within.fold(implications[outer].pending_depth, Level::max);
        }
        // The caller is about to add to it.
        implications[scope].pending_depth = Level(u32::MAX);
    }
}
