//! The rules of evidence. Each takes the premises of a wanted on trust.

use skolem_types::constraints::{GivenId, Goal, Ground, ImplicationId, Outcome, Wanted, WantedId};
use skolem_types::{Contents, Literal, Primitive, Sort, Type, TypeData, Variable};

use super::rules::require;
use super::{Fault, Givens, Proofs, Refusal};

impl Proofs<'_> {
    /// Checks one step of evidence, and gives the innermost given that the step itself rests on.
    pub(super) fn evidence(&mut self, id: WantedId) -> Result<Option<GivenId>, Refusal> {
        let (types, constraints) = (self.types, self.constraints);
        let &Wanted { goal, scope, ref outcome, .. } = &constraints.wanteds[id];
        let refuse = |fault| Refusal::of_wanted(id, fault);
        if let Outcome::Proved(proof) = *outcome {
            let sides = match goal {
                Goal::Equal { found, required } => Some((found, required)),
                Goal::Holds(predicate) => types.as_equality(predicate),
            };
            let (left, right) = sides.ok_or(Refusal::new(proof, Fault::OtherGoal))?;
            self.proves(proof, scope, left, right)?;
            return Ok(self.checked[proof]);
        }
        let (mut shown, mut givens) = (goal.predicate(types), Givens::new());
        if let Some(&conversion) = constraints.conversions.get(&id) {
            let right = constraints.coercions[conversion].right;
            self.proves(conversion, scope, std::mem::replace(&mut shown, right), right)?;
            givens.extend(self.checked[conversion]);
        }
        if let Outcome::Assumed(given) | Outcome::Reduced { ground: Ground::Quantified(given, _), .. } =
            *outcome
        {
            givens.extend(self.cite(id, given)?);
        }
        match outcome {
            &Outcome::Assumed(given) => {
                require(self.equality.same(constraints.givens[given].predicate, shown), Fault::OtherGoal)
            }
            Outcome::Reduced { ground, premises } => self.reduction(scope, shown, ground, premises),
            _ => Err(Fault::Unsolved),
        }
        .and_then(|()| self.innermost(givens.into_iter()))
        .map_err(refuse)
    }

    /// Checks that a given holds where a wanted stands, and gives all that it rests on.
    fn cite(&mut self, id: WantedId, given: GivenId) -> Result<Givens, Refusal> {
        let (scope, refuse) = (self.constraints.wanteds[id].scope, |fault| Refusal::of_wanted(id, fault));
        let (coercions, mut givens) = self.sources(given).map_err(refuse)?;
        for coercion in coercions {
            self.check(coercion, scope)?;
            givens.extend(self.checked[coercion]);
        }
        self.assumption(given).map_err(refuse)?;
        match givens.iter().find(|&&each| !self.scopes.encloses(self.constraints.givens[each].scope, scope)) {
            Some(&foreign) => Err(refuse(Fault::OutOfScope(foreign))),
            None => Ok(givens),
        }
    }

    fn reduction(
        &mut self,
        mut scope: ImplicationId,
        shown: Type,
        ground: &Ground,
        premises: &[WantedId],
    ) -> Result<(), Fault> {
        let (types, constraints) = (self.types, self.constraints);
        let required = match *ground {
            Ground::Instance(instance, ref values) => {
                let instance = &self.declarations.instances[instance];
                self.apply_rule(
                    (&instance.variables, &instance.context, instance.head(types)),
                    values,
                    shown,
                )?
            }
            Ground::Quantified(given, ref values) => {
                let (variables, context, conclusion) = types.split_rule(constraints.givens[given].predicate);
                self.apply_rule((&variables, &context, conclusion), values, shown)?
            }
            Ground::Reduction => vec![shown],
            Ground::Components => match types.as_constructed(shown) {
                Some((head, components)) if types.sort(head) == Sort::ConstraintTuple(components.len()) => {
                    components.into_vec()
                }
                _ => return Err(Fault::OtherGoal),
            },
            Ground::Abstraction => {
                let inner = constraints.wanteds[*premises.first().ok_or(Fault::WrongPremises)?].scope;
                require(
                    constraints.implications[inner].parent == Some(std::mem::replace(&mut scope, inner)),
                    Fault::WrongPremises,
                )?;
                vec![self.abstraction(shown, inner)?]
            }
            Ground::BuiltIn => self.built_in(shown).ok_or(Fault::OtherGoal)?,
            Ground::Coercible(step) => self.representation(step, shown)?,
        };
        let is_met = |(&premise, required): (&WantedId, Type)| {
            let premise = &constraints.wanteds[premise];
            self.scopes.encloses(premise.scope, scope)
                && self.says_the_same(premise.goal.predicate(types), required)
        };
        require(
            premises.len() == required.len() && premises.iter().zip(required).all(is_met),
            Fault::WrongPremises,
        )
    }

    /// The context of `forall variables. context => conclusion`, at values that make it conclude `shown`.
    pub(super) fn apply_rule(
        &mut self,
        (variables, context, conclusion): (&[Variable], &[Type], Type),
        values: &[Type],
        shown: Type,
    ) -> Result<Vec<Type>, Fault> {
        let substitution = self.substitution(variables, values)?;
        let conclusion = self.equality.substitute(conclusion, &substitution);
        require(self.equality.same(conclusion, shown), Fault::OtherGoal)?;
        Ok(context.iter().map(|&premise| self.equality.substitute(premise, &substitution)).collect())
    }

    /// The conclusion of a quantified predicate, within an implication that assumes just its context.
    fn abstraction(&mut self, shown: Type, inner: ImplicationId) -> Result<Type, Fault> {
        let (types, constraints) = (self.types, self.constraints);
        let ((variables, context, conclusion), implication) =
            (types.split_rule(shown), &constraints.implications[inner]);
        let mut known = types.free_variables(&[shown]);
        for &skolem in &implication.skolems {
            require(
                !known.contains(&skolem) && types.variable_level(skolem) == implication.level,
                Fault::NotFresh(skolem),
            )?;
            known.push(skolem);
        }
        let skolems: Vec<Type> = implication.skolems.iter().map(|&skolem| types.variable(skolem)).collect();
        let substitution = self.substitution(&variables, &skolems)?;
        let is_assumed = |(&premise, &given): (&Type, &GivenId)| {
            let premise = self.equality.substitute(premise, &substitution);
            self.equality.same(premise, constraints.givens[given].predicate)
        };
        require(
            context.len() == implication.givens.len()
                && context.iter().zip(&implication.givens).all(is_assumed),
            Fault::WrongPremises,
        )?;
        Ok(self.equality.substitute(conclusion, &substitution))
    }

    fn built_in(&self, shown: Type) -> Option<Vec<Type>> {
        let types = self.types;
        let (class, arguments) = types.as_constructed(shown)?;
        let subject = *arguments.last()?;
        let typeable = |part: Type| types.apply_all(types.constructor(class), &[types.kind_of(part), part]);
        let known = |class| Some(vec![types.apply(types.constructor(types.primitive(class)?), subject)]);
        match (types.as_primitive(class)?, types.as_literal(subject), types.view(subject)) {
            (Primitive::KnownNat, Some(Literal::Natural(_)), _)
            | (Primitive::KnownSymbol, Some(Literal::Symbol(_)), _)
            | (Primitive::KnownChar, Some(Literal::Character(_)), _) => Some(Vec::new()),
            (Primitive::Typeable, _, TypeData::Apply(function, argument))
                if !types.has(types.zonk(types.kind_of(function)), Contents::POLYMORPHISM) =>
            {
                Some(vec![typeable(function), typeable(argument)])
            }
            (Primitive::Typeable, ..) => match types.as_constructed(subject) {
                Some((_, kinds)) => Some(kinds.into_iter().map(typeable).collect()),
                None if types.head(arguments[0]) == types.primitive(Primitive::Symbol) => {
                    known(Primitive::KnownSymbol)
                }
                None => known(Primitive::KnownNat),
            },
            _ => None,
        }
    }

    /// Whether two predicates are the same, but for a kind argument that the others determine.
    pub(super) fn says_the_same(&mut self, first: Type, second: Type) -> bool {
        let types = self.types;
        if let (Some((head, left)), Some((other, right))) =
            (types.as_constructed(first), types.as_constructed(second))
            && (head, left.len()) == (other, right.len())
            && (types.sort(head) == Sort::Equality
                || matches!(types.as_primitive(head), Some(Primitive::Coercible | Primitive::Typeable)))
        {
            return left.into_iter().zip(right).skip(1).all(|(left, right)| self.equality.same(left, right));
        }
        self.equality.same(first, second)
    }
}
