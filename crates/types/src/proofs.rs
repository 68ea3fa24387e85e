//! Proofs of equalities: the coercions of System FC, shared as a graph.

use la_arena::Idx;
use smallvec::{SmallVec, smallvec};

use crate::constraints::GivenId;
use crate::declarations::AxiomId;
use crate::{Type, Variable};

pub type CoercionId = Idx<Coercion>;

/// A claim that `left ~ right`, and why. Its premises are always older coercions.
///
/// Sides are compared once solving is over, as [`Types::canonical`](crate::Types::canonical) types,
/// so an equality that unification solved is proved by reflexivity.
#[derive(Clone, Debug)]
pub struct Coercion {
    pub left: Type,
    pub right: Type,
    pub rule: Rule,
}

#[derive(Clone, Debug)]
pub enum Rule {
    Reflexivity,
    Symmetry(CoercionId),
    Transitivity(CoercionId, CoercionId),
    /// From `f ~ g` and `a ~ b`, `f a ~ g b`.
    Apply(CoercionId, CoercionId),
    /// From equal arguments, equal applications of one family.
    Family(Box<[CoercionId]>),
    /// From `f a ~ g b`, `f ~ g`. A family's application is no `f a`.
    Left(CoercionId),
    /// From `f a ~ g b`, `a ~ b`.
    Right(CoercionId),
    /// An equation of a family, with a type for each of its variables.
    Axiom(AxiomId, Box<[Type]>),
    /// A given whose predicate is this equality.
    Given(GivenId),
    /// From equal bodies, with this fresh skolem for both binders, equal `forall` types.
    Forall(Variable, CoercionId),
    /// From equal predicates and equal bodies, equal `=>` types.
    Qualified(CoercionId, CoercionId),
    /// From equal types, equal kinds.
    Kind(CoercionId),
    /// One step of a built-in family: `2 + 3 ~ 5`, or `n + 0 ~ n`. Or else a long computation: the
    /// equations rewrite both sides, innermost first, to one type.
    Computation,
    /// By the laws of sums and products. The differences of the premises' sides add up to a multiple of
    /// the conclusion's. For `(a <=? b) ~ True` the difference is `b - a`, and the sum may fall short of it.
    Algebra(Box<[CoercionId]>),
}

pub type Premises = SmallVec<[CoercionId; 4]>;

impl Rule {
    pub fn premises(&self) -> Premises {
        match *self {
            Rule::Reflexivity | Rule::Axiom(..) | Rule::Given(_) | Rule::Computation => Premises::new(),
            Rule::Symmetry(only)
            | Rule::Left(only)
            | Rule::Right(only)
            | Rule::Kind(only)
            | Rule::Forall(_, only) => smallvec![only],
            Rule::Transitivity(first, second)
            | Rule::Apply(first, second)
            | Rule::Qualified(first, second) => {
                smallvec![first, second]
            }
            Rule::Family(ref arguments) | Rule::Algebra(ref arguments) => Premises::from_slice(arguments),
        }
    }
}
