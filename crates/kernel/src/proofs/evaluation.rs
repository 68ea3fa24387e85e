//! A computation that comes without its steps is run again, innermost first.

use skolem_source::recurse;
use skolem_types::declarations::{Axiom, AxiomId};
use skolem_types::proofs::CoercionId;
use skolem_types::{Arguments, Computed, Contents, Substitution, Type, TypeConstructor, TypeData};

use super::rules::require;
use super::{Fault, Proofs};
use crate::unification::are_apart;

/// A claim may be false by never ending. No true one comes near this, as its types would not fit.
const DEEPEST: usize = 2_000_000;

impl<'a> Proofs<'a> {
    pub(super) fn computation(&mut self, step: CoercionId) -> Result<(), Fault> {
        let ((left, right), none) = (self.sides(step), &Substitution::default());
        let holds = self.computes(left, right)
            || self
                .normal_form(left, none, 0)
                .is_some_and(|form| form == right || self.normal_form(right, none, 0) == Some(form));
        require(holds, Fault::WrongConclusion)
    }

    /// Of a canonical type, at `values` that are in normal form.
    fn normal_form(&mut self, term: Type, values: &Substitution, depth: usize) -> Option<Type> {
        let types = self.types;
        if !types.has(term, Contents::FAMILY) {
            return Some(types.substitute(term, values));
        }
        let depth = Some(depth + 1).filter(|&depth| depth < DEEPEST)?;
        recurse(|| match types.data(term) {
            TypeData::Apply(function, argument) => {
                let function = self.normal_form(function, values, depth)?;
                Some(types.apply(function, self.normal_form(argument, values, depth)?))
            }
            TypeData::Family(family, arguments) => {
                let mut arguments = types.arguments(arguments);
                for argument in &mut arguments {
                    *argument = self.normal_form(*argument, values, depth)?;
                }
                self.call((family, arguments), depth)
            }
            _ => Some(types.substitute(term, values)),
        })
    }

    fn call(&mut self, call: (TypeConstructor, Arguments), depth: usize) -> Option<Type> {
        if let Some(&known) = self.results.get(&call) {
            return Some(known);
        }
        let result = match self.equation(call.0, &call.1) {
            Some((axiom, values)) => {
                let result = self.equality.canonical(axiom.result);
                self.normal_form(result, &values, depth)?
            }
            None => self.built_in_value(call.0, &call.1),
        };
        self.results.insert(call, result);
        Some(result)
    }

    /// The equation that applies to a call, with the values of its variables. The index only suggests it.
    fn equation(&mut self, family: TypeConstructor, arguments: &[Type]) -> Option<(&'a Axiom, Substitution)> {
        let (types, axioms) = (self.types, &self.declarations.axioms);
        let is_apart = |&earlier: &AxiomId| are_apart(types, &axioms[earlier].patterns, arguments);
        self.declarations.families.get(family)?.candidates(types, arguments).iter().find_map(|&id| {
            let (axiom, mut values) = (&axioms[id], Substitution::default());
            let mut pairs = axiom.patterns.iter().zip(arguments);
            let applies = axiom.family == family
                && self.declarations.sight.sees_axiom(id)
                && pairs.all(|(&pattern, &argument)| self.matches(pattern, argument, &mut values))
                && axiom.variables.iter().all(|&variable| values.get(variable).is_some())
                && axiom.incompatible.iter().all(is_apart);
            applies.then_some((axiom, values))
        })
    }

    /// A pattern `f a` would need kinds to be compared, so it matches nothing here.
    fn matches(&mut self, pattern: Type, target: Type, values: &mut Substitution) -> bool {
        let (types, pattern) = (self.types, self.equality.canonical(pattern));
        match (types.data(pattern), types.data(target)) {
            _ if !types.has(pattern, Contents::VARIABLE) => pattern == target,
            (TypeData::Variable(variable), _) if values.get(variable).is_none_or(|it| it == target) => {
                values.insert(variable, target);
                true
            }
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if types.head(f).is_some() => {
                recurse(|| self.matches(f, g, values) && self.matches(a, b, values))
            }
            _ => false,
        }
    }

    /// The value of a call to a built-in family, or else the call. `compute` only suggests it.
    fn built_in_value(&mut self, family: TypeConstructor, arguments: &[Type]) -> Type {
        let call = self.types.family(family, arguments);
        match self.declarations.compute(self.types, family, arguments) {
            Computed::Value(value) if self.computes(call, value) => value,
            _ => call,
        }
    }
}
