//! What keeps the families of a goal from reducing, and so is worth a split.

use rustc_hash::FxHashSet;
use skolem_solver::Node;
use skolem_types::declarations::DataConstructorId;
use skolem_types::{Type, TypeData};

use super::arguments::Argument;
use super::{Goal, Target};
use crate::proof::{Equation, ValueId};

#[derive(Default)]
pub(super) struct Obstacles {
    /// An intermediate result with only constants for values, as `Same x y` in `If (Same x y) a b`.
    pub test: Option<Argument>,
    pub subjects: Vec<Argument>,
    /// The other intermediate results.
    pub results: Vec<Argument>,
}

impl Goal<'_, '_> {
    pub(super) fn obstacles(&mut self) -> Obstacles {
        self.obstacles_with(&[])
    }

    /// `unmet` are the premises that the induction hypothesis waits for, which a split may settle.
    pub(super) fn obstacles_with(&mut self, unmet: &[Equation]) -> Obstacles {
        if let Target::Equality(_) = self.target {
            return Obstacles::default();
        }
        let (mut seen, mut unknowns) = (FxHashSet::default(), Vec::new());
        let in_scope = self.scope.iter().map(|&value| self.prover.values[value].of);
        for root in self.wanted().into_iter().chain(in_scope).filter_map(|root| self.class(root)) {
            self.find_unknowns(root, &mut seen, &mut unknowns);
        }
        if let Target::Value(of) = self.target {
            unknowns.extend(
                self.theory
                    .as_carried(of)
                    .and_then(|(_, index)| self.class(index))
                    .filter(|&index| self.value_about(index).is_some()),
            );
        }
        let waited_for = unknowns.len();
        unknowns.extend(unmet.iter().flatten().filter_map(|&side| self.class(side)));

        let (mut test, mut values, mut results) = (None, Vec::new(), Vec::new());
        seen.clear();
        for (position, class) in unknowns.into_iter().enumerate() {
            if self.closure.structure(class).is_some() || !seen.insert(class) {
                continue;
            }
            match self.value_about(class) {
                Some(value) => values.extend((!values.contains(&value)).then_some(value)),
                None => match self.intermediate(class) {
                    Some(result) if position < waited_for && self.has_only_constants(result.of) => {
                        _ = test.get_or_insert(result)
                    }
                    result => results.extend(result),
                },
            }
        }
        // Evidence such as `LessOrEqual n m` may tell something though no family waits for it.
        let is_stuck = values.is_empty() && results.is_empty();
        let tells =
            |&value: &ValueId| is_stuck || self.theory.as_carried(self.prover.values[value].of).is_none();
        values.extend(
            self.unsplit().filter(|value| tells(value) && !values.contains(value)).collect::<Vec<_>>(),
        );
        let subjects = values.into_iter().map(|value| self.variable(value)).collect();
        Obstacles { test, subjects, results }
    }

    /// The classes that families look into, each after those that it waits for itself.
    fn find_unknowns(&self, node: Node, seen: &mut FxHashSet<Node>, unknowns: &mut Vec<Node>) {
        if !seen.insert(self.closure.class(node)) {
            return;
        }
        let stuck = self.closure.members(node).filter(|&member| self.closure.is_stuck(member));
        for member in self.closure.structure(node).into_iter().chain(stuck) {
            self.prover.work.spend(5);
            if let Some(unknown) = self.inspected(member) {
                skolem_source::recurse(|| self.find_unknowns(unknown, seen, unknowns));
                unknowns.push(self.closure.class(unknown));
            }
            for &part in self.closure.parts(member) {
                skolem_source::recurse(|| self.find_unknowns(part, seen, unknowns));
            }
        }
    }

    /// The first unknown that is looked into by the first equation that could still apply.
    fn inspected(&self, call: Node) -> Option<Node> {
        let (types, closure) = (self.theory.types, &self.closure);
        let TypeData::Family(family, _) = types.data(closure.term(call)) else { return None };
        self.theory.axioms(family).find_map(|axiom| {
            let pairs = axiom.patterns.iter().copied().zip(closure.parts(call).iter().copied());
            let (mut pending, mut unknown): (Vec<(Type, Node)>, _) = (pairs.rev().collect(), None);
            while let Some((pattern, node)) = pending.pop() {
                match (types.view(pattern), closure.structure(node)) {
                    (TypeData::Variable(_), _) => {}
                    (_, None) => _ = unknown.get_or_insert(node),
                    (TypeData::Apply(f, a), Some(known)) => {
                        let &[g, b] = closure.parts(known) else { return None };
                        pending.extend([(a, b), (f, g)]);
                    }
                    (_, Some(known)) => (closure.term(known) == types.resolve(pattern)).then_some(())?,
                }
            }
            unknown
        })
    }

    fn unsplit(&self) -> impl Iterator<Item = ValueId> {
        self.scope.iter().copied().filter(|&value| {
            let of = self.prover.values[value].of;
            self.shape(value).is_none() && self.theory.is_indexed(of) && self.theory.claim(of).is_none()
        })
    }

    /// A value that would tell something of a class if it were matched on.
    fn value_about(&self, class: Node) -> Option<ValueId> {
        self.unsplit().find(|&value| {
            let Some((_, index)) = self.theory.as_carried(self.prover.values[value].of) else { return false };
            let mut pending = Vec::from_iter(self.class(index));
            // Only a contradiction makes a type of endless depth.
            for _ in 0..64 {
                match pending.pop() {
                    Some(node) if self.closure.class(node) == class => return true,
                    Some(node) => pending.extend(
                        self.closure.structure(node).map_or(&[][..], |each| self.closure.parts(each)),
                    ),
                    None => break,
                }
            }
            false
        })
    }

    fn intermediate(&mut self, class: Node) -> Option<Argument> {
        let term = self.closure.term(class);
        let carrier = self.prover.carrier(self.theory.kind(term))?;
        self.argument(self.theory.at(carrier, term)).filter(|found| found.expression.as_value().is_none())
    }

    pub(super) fn has_only_constants(&self, of: Type) -> bool {
        let is_constant =
            |&each: &DataConstructorId| self.theory.declarations.constructors[each].fields.is_empty();
        self.theory.data(of).is_some_and(|data| data.constructors.iter().all(is_constant))
    }
}
