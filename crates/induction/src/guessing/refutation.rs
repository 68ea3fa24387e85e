//! Looks for a counterexample to the problem itself.

use skolem_types::matching::match_types;
use skolem_types::{Type, Variable};

use super::{Guesser, Sort};
use crate::Counterexample;
use crate::proof::{Equation, Statement};

/// How deep a value is sought, to show that its type has one.
const DEPTH: usize = 64;

/// A claim with all that it may assume. Variables that the givens determine are replaced.
pub(crate) struct Trial {
    pub givens: Vec<Equation>,
    /// The types of the values in scope, each of which must have one.
    pub values: Vec<Type>,
    /// None for a claim of `Void`.
    pub claim: Option<Vec<Equation>>,
    /// The variables as they were written, each with what it is known to be.
    pub written: Vec<(Type, Type)>,
}

impl Guesser<'_> {
    /// The smallest counterexample among so many tests, or else how many of them met the premises.
    pub fn refute(&mut self, trial: &Trial, tests: u32) -> Result<Counterexample, usize> {
        let types = self.theory.types;
        let renaming = self.renaming(&self.sorts_in(trial));
        let known: skolem_types::Substitution = trial
            .written
            .iter()
            .filter_map(|&(variable, value)| Some((types.as_variable(variable)?, value)))
            .collect();
        let own = |term: Type| types.substitute(types.substitute(term, &known), &renaming);
        let givens: Vec<Equation> = trial.givens.iter().map(|sides| sides.map(own)).collect();
        let values: Vec<Type> = trial.values.iter().map(|&of| own(of)).collect();
        let claim: Vec<(Equation, Equation)> =
            trial.claim.iter().flatten().map(|&sides| (sides, sides.map(own))).collect();
        let variables: Vec<(Type, Type)> =
            trial.written.iter().map(|&(variable, _)| (variable, own(variable))).collect();

        let (mut passes, mut best) = (0, None);
        for test in 0..tests {
            if self.work.is_spent() || !self.satisfies(&givens, test) {
                continue;
            }
            let mut at = |&(written, own): &(Type, Type)| Some((written, self.value(own, test)?));
            let sides = claim
                .iter()
                .map(|(written, own)| Some(vec![at(&(written[0], own[0]))?, at(&(written[1], own[1]))?]));
            let Some(sides) = sides.collect::<Option<Vec<_>>>() else { continue };
            let Some(sides) = sides
                .into_iter()
                .find(|sides| sides[0].1 != sides[1].1)
                .or(trial.claim.is_none().then(Vec::new))
            else {
                passes += 1;
                continue;
            };
            let Some(found) = variables.iter().map(at).collect::<Option<Vec<_>>>() else { continue };
            let size: u32 = found.iter().map(|each| types.size(each.1)).sum();
            if best.as_ref().is_none_or(|(least, _)| size < *least)
                && values.iter().all(|&of| self.value(of, test).is_some_and(|of| self.has_value(of, DEPTH)))
            {
                best = Some((size, Counterexample { values: found, sides }));
            }
        }
        best.map(|(_, found)| found).ok_or(passes)
    }

    /// The variables that are still free, but for those that stand for kinds.
    fn sorts_in(&self, trial: &Trial) -> Vec<(Variable, Sort)> {
        let (theory, types) = (self.theory, self.theory.types);
        let known = |term: Type| trial.written.iter().find(|each| each.0 == term).map_or(term, |each| each.1);
        let free = types.free_variables(&trial.written.iter().map(|each| each.1).collect::<Vec<_>>());
        let kinds =
            types.free_variables(&free.iter().map(|&each| types.variable_kind(each)).collect::<Vec<_>>());
        let sort = |variable: Variable| {
            let index = types.variable(variable);
            let carried = trial.values.iter().filter_map(|&of| theory.as_carried(of));
            let carrier = carried.into_iter().find(|each| known(each.1) == index).map(|each| each.0);
            (variable, Sort { kind: theory.kind(index), carrier })
        };
        free.into_iter().filter(|variable| !kinds.contains(variable)).map(sort).collect()
    }

    /// Whether a type without variables is sure to have a finite value.
    fn has_value(&mut self, of: Type, depth: usize) -> bool {
        let (theory, types) = (self.theory, self.theory.types);
        self.work.spend(40);
        let result = Statement::new(types, of).result;
        let Some(data) = theory.data(result).filter(|_| !self.samples.is_spare(result)) else { return true };
        if depth == 0 || self.work.is_spent() {
            return false;
        }
        let mut constructors = data.constructors.clone();
        constructors.sort_by_key(|&each| theory.declarations.constructors[each].fields.len());
        constructors.into_iter().any(|constructor| {
            let Some(case) = theory.case(constructor, result) else { return false };
            let (values, patterns): (Vec<Type>, Vec<Type>) =
                case.equations.iter().map(|&sides| sides.into()).unzip();
            let Some(instance) = match_types(types, &case.variables, &patterns, &values) else {
                return false;
            };
            case.equations.len() == theory.declarations.constructors[constructor].context.len()
                && case.fields.iter().all(|&field| {
                    let field = self.evaluator.evaluate(field, &|variable| instance.get(variable));
                    field.is_some_and(|field| self.has_value(field, depth - 1))
                })
        })
    }
}
