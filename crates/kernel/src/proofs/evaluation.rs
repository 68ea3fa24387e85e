//! A computation that comes without its steps is run again, innermost first.

use skolem_source::recurse;
use skolem_types::declarations::{Axiom, AxiomId};
use skolem_types::proofs::CoercionId;
use skolem_types::{Computed, Contents, Substitution, Type, TypeData};

use super::rules::require;
use super::{Fault, Proofs};
use crate::unification::are_apart;

/// A claim may be false by never ending. No true one comes near this, as its types would not fit.
const DEEPEST: usize = 2_000_000;

impl Proofs<'_> {
    pub(super) fn computation(&mut self, step: CoercionId) -> Result<(), Fault> {
        let (left, right) = self.sides(step);
        let holds = self.computes(left, right)
            || self
                .normal_form(left, 0)
                .is_some_and(|form| form == right || self.normal_form(right, 0) == Some(form));
        require(holds, Fault::WrongConclusion)
    }

    fn normal_form(&mut self, term: Type, depth: usize) -> Option<Type> {
        let types = self.types;
        if !types.has(term, Contents::FAMILY) {
            return Some(term);
        }
        if let Some(&known) = self.normal_forms.get(&term) {
            return Some(known);
        }
        let (depth, mut has_ended) = (Some(depth + 1).filter(|&depth| depth < DEEPEST)?, true);
        let form = recurse(|| {
            let rebuilt = types.rebuild(term, |part| {
                let form = has_ended.then(|| self.normal_form(part, depth)).flatten();
                has_ended = form.is_some();
                form.unwrap_or(part)
            });
            has_ended.then(|| {
                self.reduct(rebuilt).map_or(Some(rebuilt), |reduct| self.normal_form(reduct, depth))
            })?
        })?;
        self.normal_forms.insert(term, form);
        Some(form)
    }

    /// What one equation makes of a type at its top. The index and `compute` only suggest it.
    fn reduct(&mut self, call: Type) -> Option<Type> {
        let (types, declarations) = (self.types, self.declarations);
        let TypeData::Family(family, arguments) = types.data(call) else { return None };
        let arguments = types.arguments(arguments);
        let Some(declared) = declarations.families.get(family).filter(|it| !it.equations.is_empty()) else {
            let Computed::Value(value) = declarations.compute(types, family, &arguments) else { return None };
            return self.computes(call, value).then_some(value);
        };
        declared.index.matching_types(types, &arguments).into_iter().find_map(|id| {
            let axiom = &declarations.axioms[id];
            let values = self.values(axiom, &arguments).filter(|_| axiom.family == family)?;
            let is_apart =
                |&earlier: &AxiomId| are_apart(types, &declarations.axioms[earlier].patterns, &arguments);
            axiom.incompatible.iter().all(is_apart).then(|| self.equality.substitute(axiom.result, &values))
        })
    }

    /// The values at which an equation's patterns are the arguments. A pattern `f a` would need kinds
    /// to be compared, so it matches nothing here.
    fn values(&mut self, axiom: &Axiom, arguments: &[Type]) -> Option<Substitution> {
        let (types, mut values) = (self.types, Substitution::default());
        let mut pending: Vec<(Type, Type)> =
            axiom.patterns.iter().copied().zip(arguments.iter().copied()).collect();
        while let Some((pattern, target)) = pending.pop() {
            let pattern = self.equality.canonical(pattern);
            match (types.data(pattern), types.data(target)) {
                (TypeData::Variable(variable), _)
                    if values.get(variable).is_none_or(|value| value == target) =>
                {
                    values.insert(variable, target)
                }
                _ if pattern == target && !types.has(pattern, Contents::VARIABLE) => {}
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) if types.head(f).is_some() => {
                    pending.extend([(f, g), (a, b)])
                }
                _ => return None,
            }
        }
        axiom.variables.iter().all(|&variable| values.get(variable).is_some()).then_some(values)
    }
}
