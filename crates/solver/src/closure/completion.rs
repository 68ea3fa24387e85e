//! The critical pairs of axioms against givens, which are also how a family reduces.
//!
//! # Note: Fair and on demand
//!
//! ```haskell
//! type instance F [x] = [F x]
//! f :: a ~ [F a] => ...    -- F a ~ [F (F a)], F (F a) ~ [F (F (F a))], ...
//! ```
//!
//! The axiom is confluent and terminating, yet completion never ends. So it runs a step at a time, and
//! each caller stops it as soon as its own question is answered, or its fuel is gone.
//!
//! It is *fair*: applications take turns, so that a loop delays a proof but cannot block it. It is *on
//! demand*: the arguments of an application are left alone until it has failed to reduce as it stands,
//! so `Const Int Loop` is `Int`. Then all of them are demanded, since congruence may need any part.
//!
//! A loop ends if it comes back to a class that it has seen, since one signature is reduced only once:
//! with `F [x] = Int` the given above yields `F a ~ Int` and nothing more.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use skolem_types::declarations::{AxiomId, FEW_EQUATIONS, Family};
use skolem_types::matching::are_apart;
use skolem_types::{Arguments, Computed, Contents, Type, TypeConstructor, TypeData, Variable};

use super::matching::{Comparison, Match};
use super::{Closure, Edge, Justification, Node, Nodes, Shape};
use crate::budget::Fuel;

/// How many nodes may be built or compared for the price of one step.
pub const NODES_PER_STEP: usize = 4;

/// The same for the characters of a literal.
pub const CHARACTERS_PER_STEP: usize = 8;

/// Up to this size, a type is instantiated as a tree.
const SMALL: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// Nothing has needed it yet.
    Dormant,
    Scheduled,
    /// No equation applies so far. Finding that out took this many steps.
    Blocked(u32),
    /// It is reduced; or it is no family's application, and its parts are demanded.
    Done,
    /// This congruent application is reduced in its place.
    Duplicate(Node),
}

/// The applications to try, by their turn.
#[derive(Clone, Default)]
pub struct Agenda {
    turns: BinaryHeap<Reverse<(u64, Node)>>,
    clock: u64,
}

impl Closure<'_> {
    /// Reduces until `is_enough` holds or nothing is left to reduce. False if the fuel ran out first.
    pub fn complete_until(&mut self, fuel: &mut Fuel, mut is_enough: impl FnMut(&Self) -> bool) -> bool {
        self.catch_up();
        while !self.is_complete() && !is_enough(self) {
            if fuel.is_empty() {
                return false;
            }
            if let Some(Reverse((turn, node))) = self.agenda.turns.pop() {
                self.agenda.clock = self.agenda.clock.max(turn);
                if self[node].progress == Progress::Scheduled {
                    fuel.spend(self.try_axioms(node));
                }
            }
        }
        true
    }

    pub fn complete(&mut self, fuel: &mut Fuel) -> bool {
        self.complete_until(fuel, |_| false)
    }

    /// Whether no axiom applies to anything that is demanded. Then what is not equal here is not provable.
    pub fn is_complete(&self) -> bool {
        self.agenda.turns.is_empty()
    }

    /// The node of a type whose families are to be reduced.
    pub fn demanded(&mut self, term: Type) -> Node {
        let node = self.add(term);
        self.demand(node);
        node
    }

    /// Schedules the outermost applications of families within a node.
    pub fn demand(&mut self, node: Node) {
        let (mut next, mut pending) = (Some(node), Nodes::new());
        while let Some(node) = next.take().or_else(|| pending.pop()) {
            match (self[node].progress, self[node].shape) {
                (Progress::Duplicate(original), _) => next = Some(original),
                (Progress::Dormant, Shape::Family(..)) => self.schedule(node, 0),
                (Progress::Dormant, Shape::Apply([function, argument])) => {
                    self.change(node).progress = Progress::Done;
                    pending.push(argument);
                    next = Some(function);
                }
                _ => {}
            }
        }
    }

    fn schedule(&mut self, node: Node, delay: u32) {
        self.change(node).progress = Progress::Scheduled;
        self.agenda.clock += 1;
        self.agenda.turns.push(Reverse((self.agenda.clock + u64::from(delay), node)));
    }

    /// Schedules what waits for news of a class. A costly attempt sits out as many turns as it took, or
    /// `Equal m n` would compare two numerals anew for each digit of theirs that is computed.
    pub(super) fn wake(&mut self, class: Node) {
        self.for_each_member(class, |closure, member| {
            closure.for_each_link(closure[member].waiters, |closure, waiter| {
                if let Progress::Blocked(cost) = closure[waiter].progress {
                    closure.schedule(waiter, cost);
                }
            });
        });
    }

    /// Leaves the reduction of `duplicate` to the congruent `original`.
    pub(super) fn hand_over(&mut self, duplicate: Node, original: Node) {
        if let Shape::Family(..) = self[duplicate].shape {
            match std::mem::replace(&mut self.change(duplicate).progress, Progress::Duplicate(original)) {
                Progress::Dormant => {}
                Progress::Done => self.change(original).progress = Progress::Done,
                _ => self.demand(original),
            }
        }
    }

    /// Reduces an application, or else makes it wait. Gives the steps that this took.
    fn try_axioms(&mut self, node: Node) -> u64 {
        let arguments = Nodes::from_slice(self.parts(node));
        let (mut inspected, size) = (Nodes::new(), self.nodes.items().len());
        let Shape::Family(name, _) = self[node].shape else { return 0 };
        let family = self.declarations.families.get(name).filter(|family| !family.equations.is_empty());
        if family.is_none()
            && let Some(steps) = self.compute(node, name, &arguments, &mut inspected)
        {
            return steps;
        }
        let found = family.and_then(|family| self.find_axiom(family, &arguments, &mut inspected));
        let cost = inspected.len() / NODES_PER_STEP;
        if let Some((axiom, found)) = found {
            self.reduce(node, axiom, &found);
            return (1 + cost + (self.nodes.items().len() - size) / NODES_PER_STEP) as u64;
        }
        if family.is_none_or(|family| !family.injective.is_empty()) {
            self.invertible.push(node);
        }
        self.change(node).progress = Progress::Blocked(cost as u32);
        for blocker in inspected {
            self.change(blocker).waiters = self.prepend(node, self[blocker].waiters);
        }
        arguments.into_iter().for_each(|argument| self.demand(argument));
        cost as u64
    }

    /// Takes one step with a built-in family, and gives its cost.
    fn compute(
        &mut self,
        node: Node,
        family: TypeConstructor,
        arguments: &[Node],
        inspected: &mut Nodes,
    ) -> Option<u64> {
        self.types.as_primitive(family)?;
        let first_equal = |&own: &Node| arguments.iter().copied().find(|&other| self.are_equal(own, other));
        let known: Arguments =
            arguments.iter().filter_map(first_equal).map(|it| self.with_head_exposed(it)).collect();
        match self.declarations.compute(self.types, family, &known) {
            Computed::Value(value) => {
                self.change(node).progress = Progress::Done;
                let (left, right) = (self.add(self.types.family(family, &known)), self.demanded(value));
                self.merge(Edge { left, right, justification: Justification::Computation });
                let length =
                    self.types.head(value).map_or(0, |head| self.types.constructor_info(head).name.len());
                Some((1 + length / CHARACTERS_PER_STEP) as u64)
            }
            Computed::TooLarge => {
                self.schedule(node, 0);
                Some(u64::MAX)
            }
            Computed::Stuck => {
                inspected.extend(arguments.iter().flat_map(|&argument| [argument, self.spine(argument).0]));
                None
            }
        }
    }

    /// The first equation that applies. If there is none, there is none until a node of `inspected`
    /// changes class or gains a structure.
    fn find_axiom(
        &mut self,
        family: &Family,
        arguments: &[Node],
        inspected: &mut Nodes,
    ) -> Option<(AxiomId, Match)> {
        let declarations = self.declarations;
        let candidates = match &family.equations[..] {
            few if few.len() <= FEW_EQUATIONS => Cow::Borrowed(few),
            _ => Cow::Owned(self.matching_in(&family.index, arguments, inspected)),
        };
        for &id in candidates.iter().filter(|&&id| family.is_closed || declarations.sight.sees_axiom(id)) {
            let axiom = &declarations.axioms[id];
            let found = self.match_patterns(&axiom.variables, &axiom.patterns, arguments, inspected);
            if let Some(found) =
                found.and_then(|found| self.rule_out_earlier(id, arguments, found, inspected))
            {
                return Some((id, found));
            }
        }
        None
    }

    /// Checks that no incompatible equation of a closed family could ever match.
    ///
    /// # Note: Apartness that the kernel can see
    ///
    /// ```haskell
    /// type family F a where { F Int = Bool; F x = Char }
    /// f :: a ~ [b] => F a -> Char
    /// ```
    ///
    /// `a` is apart from `Int` only by the given, but the kernel judges apartness by looking. So the
    /// equation is used at `x = [b]`: each class that the comparison looked into is spelt out.
    fn rule_out_earlier(
        &mut self,
        id: AxiomId,
        arguments: &[Node],
        mut found: Match,
        inspected: &mut Nodes,
    ) -> Option<Match> {
        let (types, axioms) = (self.types, &self.declarations.axioms);
        let axiom = &axioms[id];
        if axiom.incompatible.is_empty() {
            return Some(found);
        }
        let (start, mut rests_on_kinds) = (inspected.len(), false);
        for &earlier in &axiom.incompatible {
            let patterns: Nodes = axioms[earlier].patterns.iter().map(|&pattern| self.add(pattern)).collect();
            match self.compare(arguments, &patterns, |_, _| true, inspected) {
                Comparison::Unifiable(_) => return None,
                Comparison::ApartWithKinds => rests_on_kinds = true,
                Comparison::Apart => {}
            }
        }
        let (values, is_cyclic) = self.spell_out(&found.values, &inspected[start..]);
        let values: Nodes = values.into_iter().map(|value| self.add(value)).collect();
        found = Match { is_exact: found.is_exact && values == found.values, values };
        // A cycle can be spelt out only so far, and the kind of a variable not at all.
        let is_visible = !(is_cyclic || rests_on_kinds) || {
            let instance = self.instantiate(id, &found);
            axiom.incompatible.iter().all(|&earlier| are_apart(types, &instance, &axioms[earlier].patterns))
        };
        is_visible.then_some(found)
    }

    /// Equates the two sides of an axiom's instance. Congruence equates its left side with `node`.
    fn reduce(&mut self, node: Node, id: AxiomId, found: &Match) {
        let axiom = &self.declarations.axioms[id];
        self.change(node).progress = Progress::Done;
        let left = if found.is_exact {
            node
        } else {
            self.add(self.types.family(axiom.family, &self.instantiate(id, found)))
        };
        let right = self.insert_instance(axiom.result, &axiom.variables, found);
        self.close();
        self.demand(right);
        let justification = Justification::Axiom(id, self.store(&found.values));
        self.merge(Edge { left, right, justification });
    }

    /// The same as substituting and then inserting, in one walk that stops at the variables' nodes.
    fn insert_instance(&mut self, term: Type, variables: &[Variable], found: &Match) -> Node {
        let types = self.types;
        let (term, shape) = match types.data(term) {
            TypeData::Variable(variable) => {
                let position = variables.iter().position(|&bound| bound == variable);
                return position.map_or_else(|| self.insert(term), |position| found.values[position]);
            }
            _ if !types.has(term, Contents::VARIABLE) => return self.insert(term),
            TypeData::Apply(function, argument) if types.size(term) <= SMALL => {
                let parts = [function, argument].map(|part| self.insert_instance(part, variables, found));
                (types.apply(self[parts[0]].term, self[parts[1]].term), Shape::Apply(parts))
            }
            TypeData::Family(family, arguments) if types.size(term) <= SMALL => {
                let (mut arguments, mut parts) = (types.arguments(arguments), Nodes::new());
                for argument in &mut arguments {
                    let part = self.insert_instance(*argument, variables, found);
                    *argument = self[part].term;
                    parts.push(part);
                }
                (types.family(family, &arguments), Shape::Family(family, self.store(&parts)))
            }
            _ => return self.insert(types.substitute(term, &self.substitution(variables, found))),
        };
        self.find(term).unwrap_or_else(|| self.create(term, shape))
    }

    fn instantiate(&self, id: AxiomId, found: &Match) -> Arguments {
        let axiom = &self.declarations.axioms[id];
        let substitution = self.substitution(&axiom.variables, found);
        axiom.patterns.iter().map(|&pattern| self.types.substitute(pattern, &substitution)).collect()
    }
}
