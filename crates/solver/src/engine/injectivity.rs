//! What the result of a stuck family says of its arguments.
//!
//! # Note: Injectivity has no evidence
//!
//! ```haskell
//! type family F a = r | r -> a
//! f :: F a ~ F b => a -> b    -- rejected
//! ```
//!
//! As for GHC, injectivity only guides unification: all that is found here is supposed, and then undone.

use rustc_hash::FxHashMap;
use skolem_types::declarations::{Axiom, Family};
use skolem_types::matching::are_apart;
use skolem_types::{Type, TypeData, Variable};

use super::Engine;
use crate::closure::{Justification, Match, Node, Nodes, Shape};

pub(super) type Equalities = Vec<(Type, Type)>;

/// Each round may reveal one more constructor. The wanteds are attempted again before there are more.
const MOST_ROUNDS: usize = 16;

/// Of the applications with one result, so many are compared in pairs.
const MOST_PEERS: usize = 16;

impl Engine<'_> {
    pub(super) fn suppose_inverses(&mut self) {
        for _ in 0..MOST_ROUNDS {
            let (merges, equalities) = (self.closure.edges().len(), self.inverses());
            for (left, right) in equalities {
                self.closure.assume(left, right, Justification::Supposition);
            }
            if !self.complete() || self.closure.edges().len() == merges || !self.closure.is_consistent() {
                return;
            }
        }
    }

    fn inverses(&mut self) -> Equalities {
        let (mut equalities, mut peers) = (Equalities::new(), FxHashMap::<_, Nodes>::default());
        let mut applications = self.closure.invertible().to_vec();
        applications.sort_unstable();
        applications.dedup();
        for application in applications {
            let Shape::Family(name, _) = self.closure[application].shape else { continue };
            let peers = peers.entry((name, self.closure[application].root)).or_default();
            if let Some(operator) = self.types.as_primitive(name) {
                equalities.extend(self.undo_operation(operator, application).into_iter().flatten());
                equalities.extend(
                    peers
                        .iter()
                        .take(MOST_PEERS)
                        .filter_map(|&peer| self.cancel(operator, application, peer)),
                );
            } else if let Some(family) =
                self.declarations.families.get(name).filter(|it| !it.injective.is_empty())
            {
                if let Some(&peer) = peers.first() {
                    let argument = |of, at: usize| self.closure[self.closure.parts(of)[at]].term;
                    equalities.extend(
                        family.injective.iter().map(|&at| (argument(application, at), argument(peer, at))),
                    );
                }
                equalities.extend(self.undo_equation(family, application).into_iter().flatten());
            }
            peers.push(application);
        }
        equalities
    }

    /// The arguments of the equation that gives an application its result.
    fn undo_equation(&mut self, family: &Family, application: Node) -> Option<Equalities> {
        let (types, declarations) = (self.types, self.declarations);
        let arguments = Nodes::from_slice(self.closure.parts(application));
        let known = self.closure.representative(application);
        if matches!(types.data(self.closure[known].term), TypeData::Family(..) | TypeData::Meta(_)) {
            return None;
        }
        let equations =
            family.equations.iter().filter(|&&id| family.is_closed || declarations.sight.sees_axiom(id));
        equations.map(|&id| &declarations.axioms[id]).find_map(|axiom| {
            let Axiom { variables, patterns, incompatible, span, .. } = axiom;
            let mut values: Nodes =
                variables.iter().map(|&bound| self.closure.add(types.variable(bound))).collect();
            self.fit(axiom.result, known, variables, &mut values)?;
            let found = Match { values, is_exact: false };
            let substitution = self.closure.substitution(variables, &found);
            let instance: Vec<Type> =
                patterns.iter().map(|&pattern| types.substitute(pattern, &substitution)).collect();
            // An equation that an earlier one hides, at this result, is not the one that gives it.
            let is_hidden = incompatible.iter().map(|&id| &declarations.axioms[id]).any(|earlier| {
                skolem_types::matching::match_types(types, &earlier.variables, &earlier.patterns, &instance)
                    .is_some()
            });
            let (wanted, targets): (Vec<Type>, Nodes) =
                family.injective.iter().map(|&at| (instance[at], arguments[at])).unzip();
            let current: Vec<Type> = targets.iter().map(|&target| self.closure[target].term).collect();
            if is_hidden || are_apart(types, &wanted, &current) {
                return None;
            }
            // Where the arguments fit already, new metas would only rename the old ones, for ever.
            if self.closure.match_patterns(variables, &wanted, &targets, &mut Nodes::new()).is_some() {
                return Some(Equalities::new());
            }
            let substitution = self.invent_undecided(variables, &found, *span);
            let solutions = family.injective.iter().map(|&at| types.substitute(patterns[at], &substitution));
            Some(current.into_iter().zip(solutions).collect())
        })
    }

    /// Matches the right side of an equation against a result. A family within it fits anything.
    fn fit(&mut self, result: Type, target: Node, variables: &[Variable], values: &mut [Node]) -> Option<()> {
        let (types, unset) = (self.types, Nodes::from_slice(values));
        let (mut pending, mut seen) = (vec![(result, target)], rustc_hash::FxHashSet::default());
        while let Some((pattern, target)) = pending.pop() {
            let shape = self.closure.structure(target).map(|structure| self.closure[structure].shape);
            match (types.view(pattern), shape) {
                _ if !seen.insert((pattern, target)) => {}
                (TypeData::Family(..), _) => {}
                (TypeData::Variable(variable), _) => {
                    let at = variables.iter().position(|&bound| bound == variable)?;
                    if values[at] == unset[at] {
                        values[at] = target;
                        let kind = self.closure.add(types.kind_of(self.closure[target].term));
                        pending.push((types.variable_kind(variable), kind));
                    } else if !self.closure.could_unify(&[values[at]], &[target], |_, _| true) {
                        return None;
                    }
                }
                (TypeData::Constructor(wanted), Some(Shape::Constructor(found))) if wanted == found => {}
                (TypeData::Apply(f, a), Some(Shape::Apply([g, b]))) => pending.extend([(a, b), (f, g)]),
                _ => return None,
            }
        }
        Some(())
    }
}
