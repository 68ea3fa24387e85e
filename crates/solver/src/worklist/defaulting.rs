//! Defaulting, by section 4.3.4 of the Haskell Report and GHC's two extensions of it.
//!
//! A meta gets a default if all that is asked of it is `C m`, for standard classes `C` of which one is
//! numeric. As for GHC, it does not matter that it is asked under given equalities, and a wanted that
//! mentions a skolem does not stand in the way.
//!
//! `OverloadedStrings` counts `IsString` as numeric. `ExtendedDefaultRules` counts the classes of
//! [`INTERACTIVE`] too, and lets nothing else that is asked stand in the way.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::constraints::{Goal, ImplicationId};
use skolem_types::matching::are_apart;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Meta, Primitive, Type, TypeConstructor, TypeData};
use smallvec::SmallVec;

use super::Worklist;
use crate::budget::Effort;
use crate::engine::Obstacle;

const INTERACTIVE: [&str; 5] = ["Show", "Eq", "Ord", "Foldable", "Traversable"];

/// Each with its kind arguments.
type Classes = SmallVec<[Type; 4]>;

impl Worklist<'_> {
    /// Whether it solved any meta.
    pub(super) fn apply_defaults(&mut self, root: ImplicationId) -> bool {
        let (types, declarations) = (self.engine.types, self.engine.declarations);
        self.engine.move_to(Some(root));
        let mut has_instance = FxHashMap::default();
        for (meta, classes) in self.candidates() {
            let kind = types.meta_info(meta).kind;
            let default = declarations.defaults.iter().find(|&&default| {
                !are_apart(types, &[types.kind_of(default)], &[kind])
                    && classes.iter().all(|&class| {
                        let predicate = types.apply(class, default);
                        let holds =
                            || self.engine.probe(Effort::Glance, |engine| engine.holds(predicate).is_ok());
                        *has_instance.entry(predicate).or_insert_with(holds)
                    })
            });
            if let Some(&default) = default.filter(|_| types.follow(types.meta(meta)) == types.meta(meta)) {
                self.engine.assign(meta, default);
            }
        }
        let is_progress = !self.engine.solved.is_empty();
        self.wake();
        is_progress
    }

    fn candidates(&self) -> BTreeMap<Meta, Classes> {
        let (types, is_extended) =
            (self.engine.types, self.engine.declarations.language.extended_default_rules);
        let (mut candidates, mut barred) = (BTreeMap::<Meta, Classes>::new(), FxHashSet::default());
        // A default would hide the very ambiguity that the check of a signature looks for.
        let implications = &self.engine.constraints.implications;
        let stuck = self
            .stuck
            .values()
            .filter(|stuck| !matches!(implications[stuck.place.scope].origin, ScopeOrigin::Ambiguity { .. }));
        for obstacle in stuck.flat_map(|stuck| &stuck.obstacles) {
            if let Some((class, meta)) = self.as_simple(obstacle) {
                let classes = candidates.entry(meta).or_default();
                classes.extend((!classes.contains(&class)).then_some(class));
            } else if !is_extended && types.free_variables(&obstacle.types()).is_empty() {
                barred.extend(types.free_metas(&obstacle.types()));
            }
        }
        let invites = |&class: &Type| types.head(class).is_some_and(|class| self.invites_default(class));
        candidates.retain(|meta, classes| !barred.contains(meta) && classes.iter().any(invites));
        candidates
    }

    /// The parts of `C m`, for a class that allows a default.
    fn as_simple(&self, obstacle: &Obstacle) -> Option<(Type, Meta)> {
        let (types, Goal::Holds(predicate)) = (self.engine.types, obstacle.goal) else { return None };
        let TypeData::Apply(class, argument) = types.view(predicate) else { return None };
        let (TypeData::Meta(meta), (head, kinds)) = (types.view(argument), types.as_constructed(class)?)
        else {
            return None;
        };
        let is_unary =
            !types.visibilities(types.constructor_kind(head)).take(kinds.len()).any(|is_visible| is_visible);
        let is_allowed = self.engine.declarations.classes.get(head)?.is_standard
            || self.engine.declarations.language.extended_default_rules
            || self.invites_default(head);
        (is_unary && is_allowed).then_some((class, meta))
    }

    fn invites_default(&self, class: TypeConstructor) -> bool {
        let (types, declarations) = (self.engine.types, self.engine.declarations);
        let (declared, language) = (&declarations.classes[class], &declarations.language);
        declared.is_numeric
            || language.overloaded_strings && types.as_primitive(class) == Some(Primitive::IsString)
            || language.extended_default_rules
                && declared.is_standard
                && INTERACTIVE.contains(&types.constructor_info(class).name.as_str())
    }
}
