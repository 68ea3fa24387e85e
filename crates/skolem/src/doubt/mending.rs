//! Which failures an unknown instance or equation could mend.
//!
//! A module cannot mention what its importer declares. So it may hold `Num [a]`, but no instance of the
//! file's own class or for the file's own type. It is taken not to hold one for all types, as `Show a` is.

use skolem_constraints::Generated;
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal, Outcome, Wanted};
use skolem_types::reasons::Reason;
use skolem_types::{Sort, Type, TypeConstructor, TypeData, Types};

use crate::findings::Analysis;

/// How many parts of two types are compared in the search for a clash.
const COMPARED: usize = 64;

pub(super) struct Mending<'a> {
    analysis: &'a Analysis,
    types: &'a Types,
    generated: &'a Generated,
}

impl<'a> Mending<'a> {
    pub fn new(analysis: &'a Analysis, generated: &'a Generated) -> Mending<'a> {
        Mending { analysis, types: &analysis.types, generated }
    }

    /// Whether it failed, and might hold if more were known.
    pub fn may_be_unjust(&self, wanted: &Wanted) -> bool {
        match (&wanted.outcome, wanted.goal, wanted.reason) {
            (Outcome::Failed(failure), ..) if matches!(**failure, Failure::OutOfSteps) => false,
            (
                Outcome::Failed(_),
                Goal::Equal { found, required },
                Reason::Expression(_) | Reason::Pattern(_),
            ) => !self.clash(found, required),
            (outcome, ..) => matches!(outcome, Outcome::Failed(_)),
        }
    }

    /// Whether two types have different constructors where no inference had a say, as in `not 'x'`.
    fn clash(&self, found: Type, required: Type) -> bool {
        let mut pending = vec![(found, required)];
        for _ in 0..COMPARED {
            let Some((found, required)) = pending.pop() else { break };
            match (self.as_written(found), self.as_written(required)) {
                (Some((one, _)), Some((other, _))) if one != other => return true,
                (Some((head, these)), Some((_, those))) => {
                    pending.extend(self.visible(head, these).zip(self.visible(head, those)));
                }
                _ => {}
            }
        }
        false
    }

    /// A constructor and its arguments, without a look at what any meta stands for.
    fn as_written(&self, mut of: Type) -> Option<(TypeConstructor, Vec<Type>)> {
        let mut arguments = Vec::new();
        loop {
            of = match self.types.data(of) {
                TypeData::Alias { expansion, .. } => expansion,
                TypeData::Apply(function, argument) => {
                    arguments.push(argument);
                    function
                }
                TypeData::Constructor(head) => return Some((head, arguments.into_iter().rev().collect())),
                _ => return None,
            }
        }
    }

    /// Whether an instance or equation that is not known could meet the goal, or unfold one of its givens.
    pub fn awaits_instance(&self, wanted: &Wanted) -> bool {
        let (Outcome::Failed(failure), constraints) = (&wanted.outcome, &self.generated.constraints) else {
            return false;
        };
        let awaits = |of: Type| self.has_open_family(of, wanted.span);
        let givens =
            constraints.enclosing(wanted.scope).flat_map(|scope| &constraints.implications[scope].givens);
        givens.into_iter().any(|&given| awaits(constraints.givens[given].predicate))
            || match **failure {
                Failure::Stuck { found, required } => awaits(found) || awaits(required),
                Failure::Unsatisfied { predicate }
                | Failure::Ambiguous { predicate }
                | Failure::Overlap { predicate, .. } => {
                    awaits(predicate) || self.may_hold(predicate, wanted.span)
                }
                _ => false,
            }
    }

    fn may_hold(&self, predicate: Type, place: Span) -> bool {
        let Some((class, arguments)) = self.types.as_constructed(predicate) else { return false };
        let is_foreign = |argument| self.types.head(argument).is_some_and(|head| self.is_open(head, place));
        self.analysis.resolved.has_broken_instance
            || self.analysis.doubts.lacks_instance_of(self.types.constructor_info(class).span)
            || self.is_open(class, place) && self.visible(class, arguments.into_vec()).any(is_foreign)
    }

    fn has_open_family(&self, within: Type, place: Span) -> bool {
        let mut found = false;
        self.types.visit(within, |_, data| {
            found |= match data {
                TypeData::Family(family, _) => {
                    let known = self.generated.declarations.families.get(family);
                    !known.is_some_and(|family| family.is_closed) && self.is_open(family, place)
                }
                TypeData::Constructor(head) => {
                    self.types.sort(head) == Sort::DataFamily && self.is_open(head, place)
                }
                _ => false,
            };
            !found
        });
        found
    }

    /// Whether an unknown instance that is seen at `place` may mention `constructor`.
    fn is_open(&self, constructor: TypeConstructor, place: Span) -> bool {
        let Analysis { sources, resolved, .. } = self.analysis;
        let (file, home) =
            (sources.file_of(place), sources.file_of(self.types.constructor_info(constructor).span));
        resolved.has_broken_instance
            || file != home && file.is_some_and(|file| resolved.unknown.instance_files.contains(&file))
    }

    fn visible(&self, head: TypeConstructor, arguments: Vec<Type>) -> impl Iterator<Item = Type> {
        let visibilities = self.types.visibilities(self.types.constructor_kind(head));
        arguments
            .into_iter()
            .zip(visibilities)
            .filter_map(|(argument, is_written)| is_written.then_some(argument))
    }
}
