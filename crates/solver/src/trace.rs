//! Completion as the numbered rewrite rules that a person would write down.
//!
//! The closure needs no rules, since a class has no direction. But its edges are a full record of what
//! it did, in order. Replaying them, each edge is an equation whose sides are first rewritten by the
//! rules so far, and which is then oriented into the next rule.

use rustc_hash::FxHashMap;
use skolem_types::constraints::GivenId;
use skolem_types::declarations::AxiomId;
use skolem_types::proofs::CoercionId;
use skolem_types::{Level, Type, TypeData, VariableInfo, VariableOrigin};

use crate::closure::{Edge, Justification, Node, Shape};
use crate::engine::Engine;

/// Nobody reads more rules than this.
const MOST_STEPS: usize = 500;

/// One rule, `left` to `right`. Its number is its position in the trace.
#[derive(Clone, Debug)]
pub struct Step {
    pub left: Type,
    pub right: Type,
    pub cause: Cause,
    /// The earlier rules that it rests on, in order.
    pub parents: Vec<usize>,
    /// A proof of the rule, with each name that flattening made put back.
    pub coercion: CoercionId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The variable on the right is a new name for a family's application within another's arguments.
    Flattening,
    /// A given, flattened and oriented.
    Given(GivenId),
    /// Two rules rewrite the same variable, so their right sides are equal.
    Transitivity,
    /// From `f a ~ g b`, `f ~ g` or `a ~ b`; or from equal types, equal kinds.
    Decomposition,
    /// A critical pair: two rules rewrite `overlap`, a family's application, in two ways.
    GivenAgainstGiven { overlap: Type },
    /// A critical pair: an axiom rewrites `overlap`, and so does a rule.
    AxiomAgainstGiven { axiom: AxiomId, overlap: Type },
    /// An instance of an axiom, at an application that no rule rewrites.
    Reduction(AxiomId),
}

struct Replay<'e, 'a> {
    engine: &'e mut Engine<'a>,
    steps: Vec<Step>,
    rewrites: FxHashMap<Node, Rewrite>,
    /// The variable that flattening made for each nested application.
    names: FxHashMap<Type, Type>,
}

/// What a node is rewritten to, and by which rules.
#[derive(Clone)]
struct Rewrite {
    to: Node,
    rules: Vec<usize>,
    /// Whether a rule applies to the whole node, and not only to its parts.
    is_at_top: bool,
}

pub(crate) fn replay(engine: &mut Engine) -> Vec<Step> {
    let mut replay =
        Replay { engine, steps: Vec::new(), rewrites: FxHashMap::default(), names: FxHashMap::default() };
    for index in 0..replay.engine.closure.edges().len() {
        if replay.steps.len() >= MOST_STEPS {
            break;
        }
        replay.edge(replay.engine.closure.edges()[index]);
    }
    replay.steps
}

impl Replay<'_, '_> {
    fn edge(&mut self, Edge { left, right, justification }: Edge) {
        match justification {
            Justification::Given(given) => {
                let (left, right) = self.orient(left, right);
                [left, right].into_iter().for_each(|side| self.name_nested(side, false));
                self.equation(left, right, Cause::Given(given), Vec::new());
            }
            Justification::Left(first, second)
            | Justification::Right(first, second)
            | Justification::Kind(first, second) => {
                let (left, right) = self.orient(left, right);
                self.equation(left, right, Cause::Decomposition, self.rules_between(first, second));
            }
            // Arithmetic goes without saying, so it gets no rule of its own.
            Justification::Computation => match self.rewritten(left) {
                other if other.is_at_top => {
                    self.join(other, self.rewritten(right), Cause::Transitivity, Vec::new())
                }
                Rewrite { to, rules, .. } => {
                    _ = self.rewrites.insert(to, Rewrite { to: right, rules, is_at_top: true })
                }
            },
            Justification::Axiom(axiom, _) => {
                let other = self.rewritten(left);
                if other.is_at_top {
                    let cause = Cause::AxiomAgainstGiven { axiom, overlap: self.engine.closure[left].term };
                    self.join(other, self.rewritten(right), cause, Vec::new());
                } else {
                    let rule = self.step(left, right, Cause::Reduction(axiom), Vec::new());
                    let rules = [other.rules, vec![rule]].concat();
                    self.rewrites.insert(other.to, Rewrite { to: right, rules, is_at_top: true });
                }
            }
            Justification::Congruence | Justification::Solution | Justification::Supposition => {
                let closure = &self.engine.closure;
                let parts = closure.parts(left).iter().zip(closure.parts(right));
                let rules = parts.flat_map(|(&first, &second)| self.rules_between(first, second)).collect();
                let (first, second) = (self.rewritten(left), self.rewritten(right));
                if first.is_at_top && second.is_at_top && !closure[left].shape.is_structure() {
                    self.join(first, second, Cause::GivenAgainstGiven { overlap: closure[left].term }, rules);
                } else {
                    let (from, to) = if first.is_at_top { (second, first) } else { (first, second) };
                    let rules = [rules, from.rules, to.rules].concat();
                    let is_at_top = from.is_at_top || to.is_at_top;
                    self.rewrites.insert(from.to, Rewrite { to: to.to, rules, is_at_top });
                }
            }
        }
    }

    /// Numbers an equation. If a rule rewrites its left side already, the two overlap.
    fn equation(&mut self, left: Node, right: Node, cause: Cause, parents: Vec<usize>) {
        let rules = vec![self.step(left, right, cause, parents)];
        let (other, closure) = (self.rewritten(left), &self.engine.closure);
        let cause = match closure[left].shape {
            Shape::Family(..) if other.is_at_top => Cause::GivenAgainstGiven { overlap: closure[left].term },
            Shape::Atom if other.is_at_top => Cause::Transitivity,
            _ => {
                let rules = [other.rules, rules].concat();
                self.rewrites.insert(other.to, Rewrite { to: right, rules, is_at_top: true });
                return;
            }
        };
        self.join(other, self.rewritten(right), cause, rules);
    }

    /// Makes a rule of two results of rewriting one type.
    fn join(&mut self, first: Rewrite, second: Rewrite, cause: Cause, parents: Vec<usize>) {
        let (left, right) = self.orient(first.to, second.to);
        let rule = self.step(left, right, cause, [first.rules, second.rules, parents].concat());
        self.rewrites.insert(left, Rewrite { to: right, rules: vec![rule], is_at_top: true });
    }

    /// A family is rewritten to a variable, and either to a constructor.
    fn orient(&self, left: Node, right: Node) -> (Node, Node) {
        let rank = |node: Node| match self.engine.closure[node].shape {
            Shape::Family(..) => 0,
            Shape::Atom => 1,
            Shape::Constructor(_) | Shape::Apply(_) => 2,
        };
        if rank(left) <= rank(right) { (left, right) } else { (right, left) }
    }

    fn rewritten(&self, node: Node) -> Rewrite {
        let mut whole = Rewrite { to: node, rules: Vec::new(), is_at_top: false };
        while let Some(next) = self.rewrites.get(&whole.to) {
            whole.to = next.to;
            whole.rules.extend(&next.rules);
            whole.is_at_top |= next.is_at_top;
        }
        whole.rules.sort_unstable();
        whole.rules.dedup();
        whole
    }

    /// The rules that rewrite two equal nodes until they meet.
    fn rules_between(&self, first: Node, second: Node) -> Vec<usize> {
        let (first, second) = (self.rewritten(first).rules, self.rewritten(second).rules);
        first
            .iter()
            .chain(&second)
            .copied()
            .filter(|rule| first.contains(rule) != second.contains(rule))
            .collect()
    }

    fn step(&mut self, left: Node, right: Node, cause: Cause, mut parents: Vec<usize>) -> usize {
        let Engine { closure, constraints, .. } = &mut *self.engine;
        let sides = (closure[left].term, closure[right].term);
        let coercion = closure
            .explain(&mut constraints.coercions, left, right)
            .coercion(&mut constraints.coercions, sides);
        parents.sort_unstable();
        parents.dedup();
        self.steps.push(Step {
            left: self.flattened(sides.0),
            right: self.flattened(sides.1),
            cause,
            parents,
            coercion,
        });
        self.steps.len() - 1
    }

    /// Gives a name, and a rule, to each application of a family within the arguments of another.
    fn name_nested(&mut self, node: Node, is_nested: bool) {
        let (types, term) = (self.engine.types, self.engine.closure[node].term);
        if self.steps.len() >= MOST_STEPS
            || !crate::engine::mentions(types, term, skolem_types::Contents::FAMILY)
        {
            return;
        }
        let is_family = matches!(self.engine.closure[node].shape, Shape::Family(..));
        for part in self.engine.closure.parts(node).to_vec() {
            skolem_source::recurse(|| self.name_nested(part, is_nested || is_family));
        }
        if is_family && is_nested && !self.names.contains_key(&types.canonical(term)) {
            let info = VariableInfo {
                name: "t".into(),
                kind: types.kind_of(term),
                level: Level(0),
                origin: VariableOrigin::Inferred,
            };
            let (rule, name) = (
                self.step(node, node, Cause::Flattening, Vec::new()),
                types.variable(types.new_variable(info)),
            );
            self.steps[rule].right = name;
            self.names.insert(types.canonical(term), name);
        }
    }

    fn flattened(&self, term: Type) -> Type {
        let types = self.engine.types;
        types.replace(types.canonical(term), &mut |part| {
            let name_within =
                |argument| types.replace(argument, &mut |inner| self.names.get(&inner).copied());
            matches!(types.data(part), TypeData::Family(..)).then(|| types.rebuild(part, name_within))
        })
    }
}
