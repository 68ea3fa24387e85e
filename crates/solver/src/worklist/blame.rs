//! Which of the wanteds that are left to report.
//!
//! # Note: One mistake, one error
//!
//! A wanted that fails leaves metas unsolved, and others then wait for them in vain. So within a
//! top-level declaration only the most definite sort of failure is reported, and each cause only once.
//!
//! - **I11** A wanted is excused only if another has failed, or if the error type is in sight, which
//!   stands for something that was reported before.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::Span;
use skolem_types::constraints::{Failure, ImplicationId, Outcome};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Meta, Type, Types};

use super::Worklist;
use crate::engine::Obstacle;

/// From the most definite to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// It fails whatever the unsolved metas are.
    Definite,
    /// An equality that waits for a meta.
    Undecided,
    Ambiguous,
}

/// Failures of one declaration that share a cause are one mistake.
#[derive(PartialEq, Eq, Hash)]
enum Cause {
    Code(Span),
    Meta(Meta),
    Predicate(Type),
}

impl Worklist<'_> {
    pub(super) fn blame(mut self) {
        let types = self.engine.types;
        let mut best: FxHashMap<ImplicationId, Certainty> =
            self.faulty.iter().map(|&declaration| (declaration, Certainty::Definite)).collect();
        let mut failures = Vec::new();
        for (wanted, stuck) in std::mem::take(&mut self.stuck) {
            debug_assert!(matches!(self.wanted(wanted).outcome, Outcome::Pending), "I10");
            self.conclude(wanted, Outcome::Excused);
            // A kind error makes the error type, so it may be the very thing that tainted the givens.
            let origin = &self.engine.constraints.implications[stuck.place.scope].origin;
            let is_excused = stuck.place.is_tainted && !matches!(origin, ScopeOrigin::Kinds);
            let mut worst = Obstacle::worst(types, stuck.obstacles).filter(|_| !is_excused);
            if let Some(obstacle) = worst.as_mut().filter(|_| stuck.place.has_unread_givens) {
                obstacle.failure = Failure::OutOfSteps;
            }
            let certainty = worst.as_ref().map_or(Certainty::Definite, |obstacle| obstacle.certainty(types));
            let least = best.entry(stuck.place.declaration).or_insert(certainty);
            *least = certainty.min(*least);
            failures.extend(worst.map(|obstacle| (wanted, stuck.place.declaration, certainty, obstacle)));
        }
        let mut reported = FxHashSet::default();
        for (wanted, declaration, certainty, obstacle) in failures {
            // A GADT match that lacks a signature is the cause of the clashes beside it, not their effect.
            let lacks_signature = matches!(obstacle.failure, Failure::Untouchable { .. })
                && !self.faulty.contains(&declaration);
            if certainty == best[&declaration] || lacks_signature {
                let mut is_new = true;
                for cause in causes(types, &obstacle, certainty, self.wanted(wanted).span) {
                    is_new &= reported.insert((declaration, cause));
                }
                if is_new {
                    self.conclude(wanted, Outcome::Failed(Box::new(obstacle.failure)));
                }
            }
        }
    }
}

impl Obstacle {
    /// The first of the most definite obstacles. Running out of steps says least of all.
    pub fn worst(types: &Types, obstacles: Vec<Obstacle>) -> Option<Obstacle> {
        obstacles.into_iter().min_by_key(|obstacle| {
            (matches!(obstacle.failure, Failure::OutOfSteps), obstacle.certainty(types))
        })
    }

    fn certainty(&self, types: &Types) -> Certainty {
        match self.failure {
            Failure::Ambiguous { .. } => Certainty::Ambiguous,
            Failure::Untouchable { .. } => Certainty::Undecided,
            Failure::Stuck { .. } | Failure::Overlap { .. }
                if !types.free_metas(&self.types()).is_empty() =>
            {
                Certainty::Undecided
            }
            _ => Certainty::Definite,
        }
    }
}

fn causes(types: &Types, obstacle: &Obstacle, certainty: Certainty, span: Span) -> Vec<Cause> {
    let mut causes = vec![Cause::Code(span)];
    match obstacle.failure {
        Failure::Infinite { meta, .. }
        | Failure::Impredicative { meta, .. }
        | Failure::Untouchable { meta, .. }
        | Failure::Escape { meta, .. } => causes.push(Cause::Meta(meta)),
        _ if certainty != Certainty::Definite => {
            causes.extend(types.free_metas(&obstacle.types()).into_iter().map(Cause::Meta));
        }
        Failure::Unsatisfied { predicate } | Failure::Overlap { predicate, .. } => {
            causes.push(Cause::Predicate(types.canonical(predicate)));
        }
        _ => {}
    }
    causes
}
