//! Completion as the numbered rewrite rules that a person would write down.

use skolem_types::Type;
use skolem_types::constraints::GivenId;
use skolem_types::declarations::AxiomId;
use skolem_types::proofs::CoercionId;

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
    /// From `f a ~ g b`, `f ~ g` or `a ~ b`.
    Decomposition,
    /// A critical pair: two rules rewrite `overlap`, a family's application, in two ways.
    GivenAgainstGiven { overlap: Type },
    /// A critical pair: an axiom rewrites `overlap`, and so does a rule.
    AxiomAgainstGiven { axiom: AxiomId, overlap: Type },
    /// An instance of an axiom, at an application that no rule rewrites.
    Reduction(AxiomId),
}
