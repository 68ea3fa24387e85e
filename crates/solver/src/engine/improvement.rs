//! Solving metas from what the stuck wanteds have in common.
//!
//! # Note: A wanted may guide, but not prove
//!
//! ```haskell
//! F a ~ [m], F a ~ [Int]    -- one application has one value
//! C a m, C a Int            -- class C a b | a -> b
//! ```
//!
//! Neither wanted of a pair can be shown, yet any solution of both has `m = Int`. To find such things,
//! the stuck wanteds are *supposed*: the closure completes them as if they were givens, and each meta
//! is unified with what its class then holds. The suppositions are undone first, so that none of them
//! is ever the premise of a proof. They are GHC's derived constraints.

use rustc_hash::FxHashMap;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::declarations::FunctionalDependency;
use skolem_types::{Contents, Sort, Type, TypeConstructor};

use super::classes::STEPS_PER_INSTANCE;
use super::{Engine, Obstacle, Reduction, Resolution, mentions};
use crate::budget::Effort;
use crate::closure::{Evidence, Justification, Node, Nodes};

/// Supposing a goal may take this many steps, beyond a glance for all.
const STEPS_PER_GOAL: u64 = 64;

impl Engine<'_> {
    /// Whether supposing an obstacle could tell anything about a meta.
    pub fn can_guide(&self, obstacle: &Obstacle) -> bool {
        match obstacle.goal {
            Goal::Equal { .. } => {
                matches!(obstacle.failure, Failure::Stuck { .. } | Failure::Untouchable { .. })
            }
            Goal::Holds(predicate) => {
                mentions(self.types, predicate, Contents::FAMILY)
                    || self.implies_equalities(predicate, &mut Vec::new())
            }
        }
    }

    fn implies_equalities(&self, predicate: Type, seen: &mut Vec<TypeConstructor>) -> bool {
        let Some(head) = self.types.head(predicate) else { return !seen.is_empty() };
        let Some(class) = self.declarations.classes.get(head) else {
            return self.types.sort(head) != Sort::Class;
        };
        if seen.contains(&head) {
            return false;
        }
        seen.push(head);
        !class.dependencies.is_empty()
            || class.superclasses.iter().any(|&superclass| self.implies_equalities(superclass, seen))
    }

    /// Solves the metas that have the same value in every solution of `goals`. False if there can be none.
    pub fn improve(&mut self, goals: &[Goal]) -> bool {
        let was_consistent = self.closure.is_consistent();
        let (solutions, is_consistent) = self.probe(Effort::Glance, |engine| {
            engine.attempt.fuel = engine.attempt.fuel.plus(STEPS_PER_GOAL * goals.len() as u64);
            let (mut mentioned, mut classes) = (Vec::new(), Vec::new());
            for &goal in goals {
                match goal {
                    Goal::Equal { found, required } => {
                        mentioned.extend([found, required]);
                        engine.closure.assume(found, required, Justification::Supposition);
                    }
                    Goal::Holds(predicate) => {
                        mentioned.push(predicate);
                        engine.suppose_predicate(predicate, &mut classes);
                    }
                }
            }
            engine.complete();
            engine.suppose_premises(&mut classes);
            engine.suppose_dependencies(&classes);
            engine.complete();
            engine.suppose_inverses();
            let has_infinite_meta = engine.types.free_metas(&mentioned).into_iter().any(|meta| {
                let node = engine.closure.add(engine.types.meta(meta));
                engine.closure.is_infinite(node)
            });
            (engine.read_solutions(&mentioned), engine.closure.is_consistent() && !has_infinite_meta)
        });
        for (meta, solution) in solutions {
            // If this fails, so will a wanted, which knows where to put the blame.
            self.probe(Effort::Glance, |engine| engine.prove(meta, solution).is_ok());
        }
        is_consistent || !was_consistent
    }

    /// Supposes the equalities among a predicate's superclasses, and adds the others to `classes`.
    fn suppose_predicate(&mut self, predicate: Type, classes: &mut Vec<Node>) {
        let consequences = self.declarations.all_consequences(self.types, &[predicate]);
        for predicate in std::iter::once(predicate).chain(consequences) {
            match self.types.as_equality(predicate) {
                Some((left, right)) => self.closure.assume(left, right, Justification::Supposition),
                None => classes.push(self.closure.demanded(predicate)),
            }
        }
    }

    /// What is supposed may choose an instance, whose context is then needed too.
    fn suppose_premises(&mut self, classes: &mut Vec<Node>) {
        let mut position = 0;
        while let Some(&predicate) = classes.get(position).filter(|_| !self.attempt.fuel.is_empty()) {
            position += 1;
            if let Ok(Resolution::Reduces(Reduction { premises, .. })) = self.look_up(predicate) {
                self.attempt.fuel.spend(STEPS_PER_INSTANCE);
                self.closure.set_evidence(predicate, Evidence::Asked);
                premises.into_iter().for_each(|premise| self.suppose_predicate(premise, classes));
                self.complete();
            }
        }
    }

    /// Predicates that agree on the left of a functional dependency must agree on its right.
    fn suppose_dependencies(&mut self, wanteds: &[Node]) {
        let (declarations, mut first_with) = (self.declarations, FxHashMap::default());
        let givens = self.class_givens.iter().map(|&given| self.constraints.givens[given].predicate);
        let givens: Vec<Node> = givens.map(|predicate| self.closure.add(predicate)).collect();
        let mut equalities = Vec::new();
        for (position, &predicate) in givens.iter().chain(wanteds).enumerate() {
            let (head, arguments) = (self.closure.head(predicate), self.closure.spine(predicate).1);
            let Some((head, class)) = head.and_then(|head| Some((head, declarations.classes.get(head)?)))
            else {
                continue;
            };
            if arguments.len() != class.parameters.len() {
                continue;
            }
            for (number, dependency) in class.dependencies.iter().enumerate() {
                let from: Nodes =
                    dependency.from.iter().map(|&at| self.closure[arguments[at]].root).collect();
                let first: &Nodes =
                    first_with.entry((head, number, from)).or_insert_with(|| arguments.clone());
                if position >= givens.len() {
                    let term = |node: Node| self.closure[node].term;
                    equalities.extend(dependency.to.iter().map(|&at| (term(first[at]), term(arguments[at]))));
                    self.compare_with_instances(head, dependency, &arguments, &mut equalities);
                }
            }
        }
        for (left, right) in equalities {
            self.closure.assume(left, right, Justification::Supposition);
        }
    }

    fn compare_with_instances(
        &mut self,
        class: TypeConstructor,
        dependency: &FunctionalDependency,
        arguments: &[Node],
        equalities: &mut Vec<(Type, Type)>,
    ) {
        let declarations = self.declarations;
        let index = &declarations.classes[class].instances;
        let candidates = self.closure.unifying_in(index, arguments, |at| dependency.from.contains(&at));
        for id in candidates.into_iter().filter(|&id| declarations.sight.sees_instance(id)) {
            let instance = &declarations.instances[id];
            let mut match_at = |positions: &[usize]| {
                let (patterns, targets): (Vec<Type>, Nodes) =
                    positions.iter().map(|&at| (instance.arguments[at], arguments[at])).unzip();
                self.closure.match_patterns(&instance.variables, &patterns, &targets, &mut Nodes::new())
            };
            let Some(found) = match_at(&dependency.from) else { continue };
            // Where the right side fits already, new metas would only rename the old ones, for ever.
            if match_at(&[&dependency.from[..], &dependency.to].concat()).is_none() {
                let substitution = self.invent_undecided(&instance.variables, &found, instance.span);
                equalities.extend(dependency.to.iter().map(|&at| {
                    (
                        self.closure[arguments[at]].term,
                        self.types.substitute(instance.arguments[at], &substitution),
                    )
                }));
            }
        }
    }

    fn read_solutions(&mut self, mentioned: &[Type]) -> Vec<(Type, Type)> {
        let types = self.types;
        let mut metas = types.free_metas(mentioned);
        metas.retain(|&meta| self.is_touchable(meta));
        let solution = |meta| {
            let node = self.closure.add(types.meta(meta));
            Some((types.meta(meta), self.express_for(meta, node)?))
        };
        metas.into_iter().filter_map(solution).collect()
    }
}
