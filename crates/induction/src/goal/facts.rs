//! Closing a goal with premises, and with instances of lemmas and of the induction hypothesis.
//!
//! Instances are added in rounds, wherever one side of a lemma is in the closure, so each lemma is used in
//! both directions and none needs to be oriented. Once the goal holds, the facts that it can do without go.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use skolem_types::Type;

use super::matching::{Bindings, Index, unbound};
use super::obstacles::Obstacles;
use super::{Effort, Goal};
use crate::proof::{Claim, Equation, Expression, Fact, Head, Proof};
use crate::rule::{Rule, Trigger};

/// The most instances of one rule in one round.
const INSTANCES: usize = 24;
/// How often a leaf starts again because a guess that it used could not be proved.
const RETRIES: usize = 3;

/// How long instances are added.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub rounds: usize,
    /// How many of the rounds may bring larger types.
    pub growing: usize,
    pub facts: usize,
}

impl Reach {
    pub const NEAR: Reach = Reach { rounds: 3, growing: 0, facts: 24 };
    pub const FAR: Reach = Reach { rounds: 8, growing: 2, facts: 120 };
}

/// The facts so far, and the premises that could not be shown.
#[derive(Default)]
pub(super) struct Gathered {
    pub facts: Vec<Fact>,
    /// Those of the induction hypothesis.
    pub unmet: Vec<Equation>,
    /// Those of other lemmas.
    pub owed: Vec<Equation>,
    is_absurd: bool,
}

impl Goal<'_, '_> {
    pub(super) fn close_by_facts(&mut self, effort: Effort) -> Result<Proof, Obstacles> {
        let mut obstacles = Obstacles::default();
        for _ in 0..RETRIES {
            let own = self.own_rules();
            let others = if effort.is_bare { Vec::new() } else { self.prover.rules(effort.lemmas > 0) };
            let rules = [own.clone(), others].concat();
            let facts = self.supposing(|goal| {
                let mut gathered = goal.premises();
                goal.gather(&own, Reach::NEAR, &mut gathered);
                if !goal.is_closed(&gathered) {
                    obstacles = goal.obstacles_with(&gathered.unmet);
                    goal.gather(&rules, Reach::FAR, &mut gathered);
                }
                goal.is_closed(&gathered).then_some(gathered.facts)
            });
            let Some((facts, is_absurd)) = facts.and_then(|facts| self.prune(facts)) else { break };
            let hypothesis = self.own.map(Head::Function);
            let mut used = facts.iter().map(|fact| fact.evidence.head);
            if used.all(|head| Some(head) == hypothesis || self.prover.confirm(head, effort.lemmas)) {
                return Ok(self.leaf(facts, is_absurd));
            }
        }
        Err(obstacles)
    }

    /// Whether the goal follows from the rules with no split.
    pub fn follows_from(&mut self, rules: &[Rc<Rule>], reach: Reach) -> bool {
        let mut gathered = Gathered::default();
        self.gather(rules, reach, &mut gathered);
        self.pay();
        self.is_closed(&gathered)
    }

    pub(super) fn own_rules(&mut self) -> Vec<Rc<Rule>> {
        let mut rules = self.local_rules();
        rules.extend(self.hypothesis.clone().filter(|_| !self.shapes.is_empty()));
        rules
    }

    fn is_own(&self, rule: &Rule) -> bool {
        Some(rule.head) == self.own.map(Head::Function)
    }

    /// Supposes the witnesses that are in scope.
    pub(super) fn premises(&mut self) -> Gathered {
        let mut gathered = Gathered::default();
        for value in self.scope.clone() {
            if let Some(claim) = self.theory.claim(self.prover.values[value].of) {
                let evidence = Expression::atom(Head::Value(value));
                self.learn(Fact { evidence, conditions: Vec::new(), claim }, &mut gathered);
            }
        }
        gathered
    }

    pub(super) fn is_closed(&self, gathered: &Gathered) -> bool {
        gathered.is_absurd || self.open_equations().is_some_and(|open| open.is_empty())
    }

    pub(super) fn gather(&mut self, rules: &[Rc<Rule>], reach: Reach, gathered: &mut Gathered) {
        let (mut growing, mut may_grow, limit) = (reach.growing, false, gathered.facts.len() + reach.facts);
        let mut done = FxHashSet::default();
        for round in 1..=reach.rounds {
            let (index, before) = (self.index(), gathered.facts.len());
            self.built.clear();
            gathered.unmet.clear();
            gathered.owed.clear();
            for rule in rules {
                for bindings in self.instances(rule, &index, may_grow) {
                    if self.is_closed(gathered)
                        || gathered.facts.len() >= limit
                        || self.prover.work.is_spent()
                    {
                        return;
                    }
                    let classes: Bindings =
                        bindings.iter().map(|node| node.map(|node| self.closure.class(node))).collect();
                    let key = (rule.head, classes);
                    if !done.contains(&key) && self.use_instance(rule, &bindings, gathered) {
                        done.insert(key);
                    }
                }
            }
            // Larger types come only when nothing else does, or has for long.
            let is_quiet = gathered.facts.len() == before;
            if is_quiet && (may_grow || growing == 0) {
                return;
            }
            may_grow = growing > 0 && (is_quiet || round % 3 == 0);
            growing -= usize::from(may_grow);
        }
    }

    fn instances(&self, rule: &Rule, index: &Index, may_grow: bool) -> Vec<Bindings> {
        let is_fired = |trigger: &&Trigger| may_grow || !trigger.grows || self.is_own(rule);
        let mut found: Vec<Bindings> = rule
            .triggers
            .iter()
            .filter(is_fired)
            .flat_map(|trigger| self.triggered(rule, trigger, index))
            .collect();
        // The hypothesis at the parts of the arguments is always worth having: a lemma may lead to it.
        if rule.triggers.is_empty() || self.is_own(rule) {
            found.insert(0, unbound(&rule.statement.variables));
        }
        found
            .into_iter()
            .flat_map(|bindings| self.completed(rule, bindings))
            .take(INSTANCES * (1 + usize::from(self.is_own(rule))))
            .collect()
    }

    fn triggered(&self, rule: &Rule, trigger: &Trigger, index: &Index) -> Vec<Bindings> {
        let variables = &rule.statement.variables;
        let mut found = self.search_index(index, variables, trigger.patterns[0], &unbound(variables));
        for &further in &trigger.patterns[1..] {
            let extend = |(node, bindings): (_, Bindings)| {
                self.search_index(index, variables, further, &bindings)
                    .into_iter()
                    .map(move |(_, longer)| (node, longer))
            };
            found = found.into_iter().flat_map(extend).take(INSTANCES).collect();
        }
        let is_new = |(node, bindings): &(_, Bindings)| {
            trigger
                .other
                .is_none_or(|other| !self.matches(variables, other, *node, bindings).contains(bindings))
        };
        found.into_iter().filter(is_new).map(|(_, bindings)| bindings).collect()
    }

    /// Decides the variables that are still open by the values in scope.
    fn completed(&self, rule: &Rule, bindings: Bindings) -> Vec<Bindings> {
        let (variables, mut all) = (&rule.statement.variables, vec![bindings]);
        for (position, &parameter) in rule.statement.parameters.iter().enumerate() {
            let Some(known) = all.first().filter(|bindings| bindings.contains(&None)) else { break };
            let mentioned = self.theory.types.free_variables(&[parameter]);
            let is_open =
                variables.iter().zip(known).any(|(each, node)| node.is_none() && mentioned.contains(each));
            if is_open && rule.premises[position].is_none() {
                let values = match self.parameters.get(position) {
                    Some(own) if self.is_own(rule) && self.scope.contains(own) => self.with_parts(*own),
                    _ => self.scope.clone(),
                };
                let nodes: Vec<_> =
                    values.iter().filter_map(|&value| self.class(self.prover.values[value].of)).collect();
                let extend = |bindings: &Bindings| -> Vec<Bindings> {
                    nodes
                        .iter()
                        .flat_map(|&node| self.matches(variables, parameter, node, bindings))
                        .collect()
                };
                all = all.iter().flat_map(extend).take(INSTANCES).collect();
            }
        }
        all
    }

    /// False if the instance may be worth trying again, once more is known.
    fn use_instance(&mut self, rule: &Rule, bindings: &Bindings, gathered: &mut Gathered) -> bool {
        let Some(fact) = self.instance(rule, bindings) else { return true };
        let unmet = self.unmet(&fact.conditions);
        if unmet.is_empty() {
            self.learn(fact, gathered);
        } else if self.is_own(rule) {
            gathered.unmet.extend(&unmet);
        } else if let [only] = unmet[..] {
            gathered.owed.push(only);
        }
        unmet.is_empty()
    }

    fn instance(&mut self, rule: &Rule, bindings: &Bindings) -> Option<Fact> {
        self.prover.work.spend(40);
        let (types, variables) = (self.theory.types, &rule.statement.variables);
        let mut instance = self.substitution(variables, bindings);
        let data = rule.statement.parameters.iter().zip(&rule.premises).filter(|each| each.1.is_none());
        let data: Vec<Type> = data.map(|each| *each.0).collect();
        let (found, mut conditions) = self.arguments(variables, &data, &mut instance)?;
        let mut found = found.into_iter().map(|argument| argument.expression);
        let argument = |premise: &Option<Claim>| match premise {
            Some(premise) => Some(Expression::atom(Head::Constructor(premise.constructor?))),
            None => found.next(),
        };
        let arguments: Vec<Expression> = rule.premises.iter().map(argument).collect::<Option<_>>()?;
        if self.is_own(rule) && !self.may_recurse(&arguments) {
            return None;
        }
        let at = |sides: &Equation| sides.map(|side| types.substitute(side, &instance));
        conditions.extend(rule.conditions.iter().map(at));
        let claim = Claim { equations: rule.claim.equations.iter().map(at).collect(), ..rule.claim };
        Some(Fact { evidence: Expression { head: rule.head, arguments }, conditions, claim })
    }

    fn unmet(&mut self, equations: &[Equation]) -> Vec<Equation> {
        equations.iter().flatten().for_each(|&side| _ = self.closure.add(side));
        self.settle();
        equations.iter().copied().filter(|&sides| !self.are_equal(sides)).collect()
    }

    /// Supposes a fact, unless it is known already.
    fn learn(&mut self, fact: Fact, gathered: &mut Gathered) {
        let is_void = fact.claim.constructor.is_none();
        if !self.is_closed(gathered) && (is_void || !self.unmet(&fact.claim.equations).is_empty()) {
            self.suppose(&fact.claim.equations);
            gathered.is_absurd = is_void || !self.closure.is_consistent();
            gathered.facts.push(fact);
        }
    }

    /// If the facts close the goal: those that told something, and whether they are contradictory.
    pub(super) fn replay(&mut self, facts: &[Fact]) -> Option<(Vec<Fact>, bool)> {
        self.supposing(|goal| {
            let mut gathered = Gathered::default();
            for fact in facts {
                if !goal.is_closed(&gathered) && goal.unmet(&fact.conditions).is_empty() {
                    goal.learn(fact.clone(), &mut gathered);
                }
            }
            // Under givens that reduce for ever, GHC may not stop.
            let is_closed = goal.is_closed(&gathered) && goal.settle();
            let is_absurd = gathered.is_absurd && goal.open_equations().is_none_or(|open| !open.is_empty());
            is_closed.then_some((gathered.facts, is_absurd))
        })
    }

    /// Drops ever shorter runs of facts, the latest first.
    fn prune(&mut self, mut facts: Vec<Fact>) -> Option<(Vec<Fact>, bool)> {
        for run in (0..=facts.len().max(1).ilog2()).rev().map(|power| 1 << power) {
            let mut end = facts.len();
            while end > 0 {
                let start = end.saturating_sub(run);
                if let Some((fewer, _)) = self.replay(&[&facts[..start], &facts[end..]].concat()) {
                    facts = fewer;
                }
                end = start.min(facts.len());
            }
        }
        self.replay(&facts)
    }
}
