//! GHC's conditions under which reduction and instance resolution are sure to end: each step leads to
//! something smaller, with no more of any variable and with no family inside.

use rustc_hash::FxHashMap;
use skolem_source::{Span, recurse};
use skolem_types::declarations::Axiom;
use skolem_types::{Contents, Primitive, Type, TypeData, Types, Variable};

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
    pub(crate) fn check_instance_termination(&mut self, predicate: Type, head: Type, span: Span) -> bool {
        self.language.undecidable_instances
            || self.conjuncts(&[predicate]).into_iter().all(|part| self.check_premise(part, head, span))
    }

    fn check_premise(&mut self, predicate: Type, head: Type, span: Span) -> bool {
        // Of `forall b. Eq b => Eq (f b)` only `Eq (f b)` is measured, and `b` is not counted.
        let (bound, _, predicate) = self.types.split_rule(predicate);
        let is_finite = |class| {
            use Primitive::{Coercible, Heterogeneous};
            matches!(self.types.as_primitive(class), Some(Coercible | Heterogeneous))
                || self.output.declarations.classes.get(class).is_some_and(|class| class.is_structural)
        };
        if self.types.has(predicate, Contents::ERROR)
            || self.types.as_equality(predicate).is_some()
            || self.types.head(predicate).is_some_and(is_finite)
        {
            return true;
        }
        let mut memo = FxHashMap::default();
        let mut measure = Measure::of(self.types, predicate, &mut memo);
        measure.occurrences.retain(|&(variable, _)| !bound.contains(&variable));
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

    /// Whether a predicate has at least as many constructors and variables as the head of an instance.
    pub(super) fn is_no_smaller(&self, predicate: Type, head: Type) -> bool {
        let mut memo = FxHashMap::default();
        Measure::of(self.types, predicate, &mut memo).size >= Measure::of(self.types, head, &mut memo).size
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
