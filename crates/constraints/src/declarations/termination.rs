//! GHC's conditions under which reduction and instance resolution are sure to end: each step leads to
//! something smaller, with no more of any variable and with no family inside.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::{Span, recurse};
use skolem_types::declarations::{Axiom, InstanceId};
use skolem_types::{Contents, Head, Sort, Type, TypeData, Types, Variable};

use super::{Condition, Problem};
use crate::Checker;

/// The size of some types as trees, and how often each variable occurs in them.
#[derive(Clone, Default)]
struct Measure {
    size: u64,
    occurrences: Vec<(Variable, u64)>,
}

impl Checker<'_> {
    pub(super) fn check_equation_termination(&mut self, axiom: &Axiom, span: Span) -> bool {
        if self.language.undecidable_instances
            || self.declared.is_trusted
            || !self.types.has(axiom.result, Contents::FAMILY)
        {
            return true;
        }
        let mut calls = Vec::new();
        self.types.visit(axiom.result, |part, data| {
            let TypeData::Family(_, arguments) = data else { return self.types.has(part, Contents::FAMILY) };
            calls.push((part, self.types.arguments(arguments)));
            false
        });
        let mut memo = FxHashMap::default();
        let left = Measure::of_all(self.types, &axiom.patterns, &mut memo);
        for (part, arguments) in calls {
            let condition = match self.find_family(&arguments) {
                Some(_) => Some(Condition::NestedFamily),
                None => Measure::of_all(self.types, &arguments, &mut memo).compare(&left),
            };
            if let Some(condition) = condition {
                let whole = self.types.family(axiom.family, &axiom.patterns);
                self.reject(span, Problem::Termination { part, whole, condition, is_instance: false });
                return false;
            }
        }
        true
    }

    /// The Paterson conditions, for one predicate of an instance's context.
    pub(super) fn check_instance_termination(&mut self, predicate: Type, head: Type, span: Span) -> bool {
        self.language.undecidable_instances
            || self.conjuncts(&[predicate]).into_iter().all(|part| self.check_premise(part, head, span))
    }

    fn check_premise(&mut self, predicate: Type, head: Type, span: Span) -> bool {
        if self.types.has(predicate, Contents::ERROR) || self.types.as_equality(predicate).is_some() {
            return true;
        }
        let mut memo = FxHashMap::default();
        let mut measure = Measure::of(self.types, predicate, &mut memo);
        // The kind arguments of the class count in the head, but not here.
        measure.size =
            Measure::of_all(self.types, &self.written_arguments(predicate), &mut memo).size.saturating_add(1);
        let condition = match self.find_family(&[predicate]) {
            Some(_) => Some(Condition::NestedFamily),
            None => measure.compare(&Measure::of(self.types, head, &mut memo)),
        };
        let problem = condition.map(|condition| Problem::Termination {
            part: predicate,
            whole: head,
            condition,
            is_instance: true,
        });
        problem.map(|problem| self.reject(span, problem)).is_none()
    }

    /// An instance may take a superclass from those of a smaller predicate only. Otherwise it could
    /// come to take it from itself: `class Super a => Sub a; instance Sub [a] => Sub [a]`.
    pub(super) fn check_superclass_sources(&mut self, id: InstanceId) {
        let declarations = &self.output.declarations;
        let instance = &declarations.instances[id];
        let head = instance.head(self.types);
        let superclasses = declarations.consequences(self.types, head);
        if superclasses.is_empty() {
            return;
        }
        let mut memo = FxHashMap::default();
        let limit = Measure::of(self.types, head, &mut memo).size;
        let mut pending: Vec<(Type, Option<Type>)> =
            instance.context.iter().map(|&given| (given, None)).collect();
        let (mut sound, mut circular) = (FxHashSet::default(), FxHashMap::default());
        while let Some((given, large)) = pending.pop() {
            let given = self.types.canonical(given);
            let is_new =
                large.map_or_else(|| sound.insert(given), |large| circular.insert(given, large).is_none());
            let is_large = self.types.head(given).is_some_and(|class| self.types.sort(class) == Sort::Class)
                && Measure::of(self.types, given, &mut memo).size >= limit;
            let consequences = if is_new { declarations.consequences(self.types, given) } else { Vec::new() };
            pending.extend(
                consequences.into_iter().map(|implied| (implied, large.or(is_large.then_some(given)))),
            );
        }
        let has_instance = |superclass| {
            let Some((class, arguments)) = self.types.as_constructed(superclass) else { return true };
            let heads: Vec<Head> = arguments.iter().map(|&argument| self.types.head(argument)).collect();
            declarations.classes.get(class).is_none_or(|class| !class.instances.matching(&heads).is_empty())
        };
        let mut superclasses = superclasses.into_iter().map(|superclass| self.types.canonical(superclass));
        if let Some(superclass) = superclasses.find(|superclass| {
            circular.contains_key(superclass) && !sound.contains(superclass) && !has_instance(*superclass)
        }) {
            self.reject(
                instance.span,
                Problem::CircularSuperclass { superclass, source: circular[&superclass] },
            );
        }
    }
}

impl Measure {
    fn of_all(types: &Types, roots: &[Type], memo: &mut FxHashMap<Type, Measure>) -> Measure {
        let mut total = Measure::default();
        roots.iter().for_each(|&root| total.add(&Measure::of(types, root, memo)));
        total
    }

    fn of(types: &Types, root: Type, memo: &mut FxHashMap<Type, Measure>) -> Measure {
        if let Some(known) = memo.get(&root) {
            return known.clone();
        }
        let (head, arguments) = types.spine(root);
        let mut measure = recurse(|| Measure::of_all(types, &arguments, memo));
        let own = match types.data(head) {
            TypeData::Variable(variable) => Measure { size: 1, occurrences: vec![(variable, 1)] },
            // To GHC, `Type` is `TYPE LiftedRep`, and a function has a multiplicity too.
            _ if head == Type::TYPE || types.as_function(root).is_some() => {
                Measure { size: 2, occurrences: Vec::new() }
            }
            _ => Measure { size: 1, occurrences: Vec::new() },
        };
        measure.add(&own);
        memo.insert(root, measure.clone());
        measure
    }

    fn add(&mut self, other: &Measure) {
        self.size = self.size.saturating_add(other.size);
        for &(variable, count) in &other.occurrences {
            match self.occurrences.iter_mut().find(|(known, _)| *known == variable) {
                Some((_, total)) => *total = total.saturating_add(count),
                None => self.occurrences.push((variable, count)),
            }
        }
    }

    /// The condition that fails, if this is not below `whole`.
    fn compare(&self, whole: &Measure) -> Option<Condition> {
        let allowed = |variable| {
            whole.occurrences.iter().find(|(known, _)| *known == variable).map_or(0, |entry| entry.1)
        };
        match self.occurrences.iter().rfind(|&&(variable, count)| count > allowed(variable)) {
            Some(&(variable, _)) => Some(Condition::MoreOccurrences(variable)),
            None => (self.size >= whole.size).then_some(Condition::NoSmaller),
        }
    }
}
