//! Numeric defaulting, by section 4.3.4 of the Haskell Report.
//!
//! A meta gets a default if all that is asked of it is `C m`, for standard classes `C` of which one is
//! numeric. As for GHC, it does not matter that it is asked under given equalities, and a wanted that
//! mentions a skolem does not stand in the way.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::constraints::{Goal, ImplicationId};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Meta, TypeConstructor, TypeData};
use smallvec::SmallVec;

use super::Worklist;
use crate::budget::Effort;
use crate::engine::Obstacle;

type Classes = SmallVec<[TypeConstructor; 4]>;

impl Worklist<'_> {
    /// Whether it solved any meta.
    pub(super) fn apply_defaults(&mut self, root: ImplicationId) -> bool {
        let (types, declarations) = (self.engine.types, self.engine.declarations);
        self.engine.move_to(Some(root));
        let mut has_instance = FxHashMap::default();
        for (meta, classes) in self.candidates() {
            let default = declarations.defaults.iter().find(|&&default| {
                classes.iter().all(|&class| {
                    let predicate = types.apply(types.constructor(class), default);
                    let holds =
                        || self.engine.probe(Effort::Glance, |engine| engine.holds(predicate).is_ok());
                    *has_instance.entry(predicate).or_insert_with(holds)
                })
            });
            if let Some(&default) = default {
                self.engine.assign(meta, default);
            }
        }
        let is_progress = !self.engine.solved.is_empty();
        self.wake();
        is_progress
    }

    fn candidates(&self) -> BTreeMap<Meta, Classes> {
        let types = self.engine.types;
        let (mut candidates, mut barred) = (BTreeMap::<Meta, Classes>::new(), FxHashSet::default());
        // A default would hide the very ambiguity that the check of a signature looks for.
        let implications = &self.engine.constraints.implications;
        let stuck = self
            .stuck
            .values()
            .filter(|stuck| !matches!(implications[stuck.place.scope].origin, ScopeOrigin::Ambiguity { .. }));
        for obstacle in stuck.flat_map(|stuck| &stuck.obstacles) {
            if let Some((class, meta)) = self.as_standard(obstacle) {
                let classes = candidates.entry(meta).or_default();
                classes.extend((!classes.contains(&class)).then_some(class));
            } else if types.free_variables(&obstacle.types()).is_empty() {
                barred.extend(types.free_metas(&obstacle.types()));
            }
        }
        let is_numeric = |&class: &TypeConstructor| self.engine.declarations.classes[class].is_numeric;
        candidates.retain(|meta, classes| !barred.contains(meta) && classes.iter().any(is_numeric));
        candidates
    }

    /// The parts of `C m`, for a standard class.
    fn as_standard(&self, obstacle: &Obstacle) -> Option<(TypeConstructor, Meta)> {
        let (types, Goal::Holds(predicate)) = (self.engine.types, obstacle.goal) else { return None };
        let TypeData::Apply(class, argument) = types.view(predicate) else { return None };
        let (TypeData::Constructor(class), TypeData::Meta(meta)) = (types.view(class), types.view(argument))
        else {
            return None;
        };
        self.engine.declarations.classes.get(class)?.is_standard.then_some((class, meta))
    }
}
