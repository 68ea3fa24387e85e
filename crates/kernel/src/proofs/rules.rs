//! The typing rules of coercions. Each takes the claims of its premises on trust.

use skolem_types::constraints::{GivenId, GivenSource};
use skolem_types::declarations::AxiomId;
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Substitution, Type, TypeData, Variable};

use super::{Fault, Proofs};
use crate::unification::are_apart;

type Sides = (Type, Type);

impl Proofs<'_> {
    pub(crate) fn check_rule(&mut self, step: CoercionId) -> Result<(), Fault> {
        let types = self.types;
        let claim = &self.constraints.coercions[step];
        let (left, right) = match claim.rule {
            Rule::Reflexivity => (claim.left, claim.left),
            Rule::Symmetry(premise) => {
                let (left, right) = self.sides(premise);
                (right, left)
            }
            Rule::Transitivity(first, second) => {
                let ((left, end), (start, right)) = (self.sides(first), self.sides(second));
                require(self.equality.same(end, start), Fault::BrokenTransitivity)?;
                (left, right)
            }
            Rule::Apply(function, argument) => {
                let ((f, g), (a, b)) = (self.sides(function), self.sides(argument));
                (types.apply(f, a), types.apply(g, b))
            }
            Rule::Qualified(predicate, body) => {
                let ((p, q), (a, b)) = (self.sides(predicate), self.sides(body));
                (types.qualified(&[p], a), types.qualified(&[q], b))
            }
            Rule::Family(ref arguments) => {
                let TypeData::Family(family, _) = types.view(claim.left) else {
                    return Err(Fault::WrongConclusion);
                };
                let (left, right): (Vec<_>, Vec<_>) = arguments.iter().map(|&each| self.sides(each)).unzip();
                (types.family(family, &left), types.family(family, &right))
            }
            Rule::Left(premise) => self.decompose(premise)?.0,
            Rule::Right(premise) => self.decompose(premise)?.1,
            Rule::Axiom(axiom, ref values) => self.instantiate(axiom, values)?,
            Rule::Given(given) => {
                types.as_equality(self.assumption(given)?).ok_or(Fault::UnfoundedGiven(given))?
            }
            Rule::Kind(premise) => {
                let (left, right) = self.sides(premise);
                (types.kind_of(left), types.kind_of(right))
            }
            Rule::Computation => return self.computation(step),
            Rule::Algebra(ref premises) => return self.algebra(step, premises),
            Rule::Forall(skolem, body) => return self.generalise(step, skolem, body),
        };
        self.concludes(step, left, right)
    }

    pub(crate) fn concludes(&mut self, step: CoercionId, left: Type, right: Type) -> Result<(), Fault> {
        let claim = self.sides(step);
        require(
            self.equality.same(claim.0, left) && self.equality.same(claim.1, right),
            Fault::WrongConclusion,
        )
    }

    pub(super) fn sides(&mut self, step: CoercionId) -> Sides {
        let claim = &self.constraints.coercions[step];
        (self.equality.canonical(claim.left), self.equality.canonical(claim.right))
    }

    fn decompose(&mut self, premise: CoercionId) -> Result<(Sides, Sides), Fault> {
        let (left, right) = self.sides(premise);
        match (self.types.data(left), self.types.data(right)) {
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) => Ok(((f, g), (a, b))),
            _ => Err(Fault::NotDecomposable),
        }
    }

    fn instantiate(&mut self, axiom: AxiomId, values: &[Type]) -> Result<Sides, Fault> {
        let (types, axioms) = (self.types, &self.declarations.axioms);
        require(self.declarations.sight.sees_axiom(axiom), Fault::OutOfSight(axiom))?;
        let axiom = &axioms[axiom];
        let substitution = self.substitution(&axiom.variables, values)?;
        let arguments: Vec<Type> =
            axiom.patterns.iter().map(|&pattern| self.equality.substitute(pattern, &substitution)).collect();
        for &earlier in &axiom.incompatible {
            require(are_apart(types, &axioms[earlier].patterns, &arguments), Fault::NotApart(earlier))?;
        }
        Ok((types.family(axiom.family, &arguments), self.equality.substitute(axiom.result, &substitution)))
    }

    /// Checks that there is one value for each variable, of its kind.
    pub(super) fn substitution(
        &mut self,
        variables: &[Variable],
        values: &[Type],
    ) -> Result<Substitution, Fault> {
        require(values.len() == variables.len(), Fault::IllKinded)?;
        let values: Vec<Type> = values.iter().map(|&value| self.equality.canonical(value)).collect();
        let substitution = Substitution::new(variables, &values);
        for (&variable, &value) in variables.iter().zip(&values) {
            let kind = self.equality.substitute(self.types.variable_kind(variable), &substitution);
            self.check_kind(value, kind)?;
        }
        Ok(substitution)
    }

    /// Types carry no casts, so kinds may be equal by a proof that is recorded elsewhere. What can be
    /// refused here is kinds that nothing could make equal.
    fn check_kind(&mut self, of: Type, required: Type) -> Result<(), Fault> {
        let found = self.types.kind_of(of);
        let agree = self.equality.same(found, required) || !are_apart(self.types, &[found], &[required]);
        require(agree, Fault::IllKinded)
    }

    /// Follows a given back to the pattern or signature that brought it, and gives its predicate.
    pub(super) fn assumption(&mut self, cited: GivenId) -> Result<Type, Fault> {
        let (types, constraints) = (self.types, self.constraints);
        let mut id = cited;
        loop {
            let given = constraints.givens[id];
            let (source, follows) = match given.source {
                GivenSource::Assumed => break,
                GivenSource::Consequence(source, position) => {
                    let consequences =
                        self.declarations.consequences(types, constraints.givens[source].predicate);
                    let consequence = consequences.get(position);
                    (source, consequence.is_some_and(|&each| self.equality.same(each, given.predicate)))
                }
                GivenSource::Rewritten(source, by) => (
                    source,
                    self.concludes(by, constraints.givens[source].predicate, given.predicate).is_ok(),
                ),
                GivenSource::Instantiated(source, values) => {
                    let (variables, context, conclusion) =
                        types.split_rule(constraints.givens[source].predicate);
                    let premises = self.apply_rule(
                        (&variables, &context, conclusion),
                        &types.arguments(values),
                        given.predicate,
                    );
                    (source, premises.is_ok_and(|premises| premises.is_empty()))
                }
                GivenSource::Inverted(source, step, position) => {
                    let premises =
                        self.inversion(step, constraints.givens[source].predicate).unwrap_or_default();
                    (
                        source,
                        premises.get(position).is_some_and(|&each| self.says_the_same(each, given.predicate)),
                    )
                }
            };
            require(follows, Fault::UnfoundedGiven(id))?;
            id = source;
        }
        let generated = &constraints.implications[constraints.givens[id].scope].givens;
        require(generated.binary_search(&id).is_ok(), Fault::UnfoundedGiven(id))?;
        Ok(constraints.givens[cited].predicate)
    }

    fn generalise(&mut self, step: CoercionId, skolem: Variable, body: CoercionId) -> Result<(), Fault> {
        let sides = self.sides(step);
        let (left, right) = self.open_both(sides, skolem)?;
        self.concludes(body, left, right)
    }

    /// The bodies of two `forall` types, with a fresh skolem for both binders.
    pub(super) fn open_both(&mut self, (left, right): Sides, skolem: Variable) -> Result<Sides, Fault> {
        let (types, constraints) = (self.types, self.constraints);
        let assumed = self.assumed_variables.get_or_insert_with(|| {
            let generated =
                constraints.givens.values().filter(|given| matches!(given.source, GivenSource::Assumed));
            types
                .free_variables(&generated.map(|given| given.predicate).collect::<Vec<_>>())
                .into_iter()
                .collect()
        });
        let is_known = assumed.contains(&skolem) || types.free_variables(&[left, right]).contains(&skolem);
        require(!is_known, Fault::NotFresh(skolem))?;
        let mut open = |side| {
            let TypeData::Forall(binder, body) = types.view(side) else { return Err(Fault::WrongConclusion) };
            self.check_kind(types.variable(skolem), types.variable_kind(binder.variable))?;
            Ok(self.equality.rename(body, binder.variable, skolem))
        };
        Ok((open(left)?, open(right)?))
    }
}

pub(super) fn require(holds: bool, fault: Fault) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(fault) }
}
