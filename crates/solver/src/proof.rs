//! Building coercions, with no step that says nothing.

use la_arena::Arena;
use skolem_types::Type;
use skolem_types::proofs::{Coercion, CoercionId, Rule};
use smallvec::SmallVec;

pub type Coercions = Arena<Coercion>;

/// Nearly every equality of a program is between types that unification makes the same, so
/// reflexivity is not written down until something needs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    Same,
    By(CoercionId),
}

impl Proof {
    pub fn new(coercions: &mut Coercions, (left, right): (Type, Type), rule: Rule) -> Proof {
        Proof::By(coercions.alloc(Coercion { left, right, rule }))
    }

    /// Equal wholes from equal `parts`, each of which comes with its left side.
    pub fn congruence(
        coercions: &mut Coercions,
        sides: (Type, Type),
        parts: &[(Proof, Type)],
        rule: impl FnOnce(&[CoercionId]) -> Rule,
    ) -> Proof {
        if parts.iter().all(|&(proof, _)| proof == Proof::Same) {
            return Proof::Same;
        }
        let mut premises = SmallVec::<[CoercionId; 4]>::new();
        for &(proof, part) in parts {
            premises.push(proof.coercion(coercions, (part, part)));
        }
        Proof::new(coercions, sides, rule(&premises))
    }

    pub fn then(self, next: Proof, coercions: &mut Coercions) -> Proof {
        match (self, next) {
            (Proof::Same, only) | (only, Proof::Same) => only,
            (Proof::By(first), Proof::By(second)) => {
                let sides = (coercions[first].left, coercions[second].right);
                Proof::new(coercions, sides, Rule::Transitivity(first, second))
            }
        }
    }

    pub fn reversed(self, coercions: &mut Coercions) -> Proof {
        let Proof::By(id) = self else { return self };
        match coercions[id] {
            Coercion { rule: Rule::Symmetry(original), .. } => Proof::By(original),
            Coercion { left, right, .. } => Proof::new(coercions, (right, left), Rule::Symmetry(id)),
        }
    }

    pub fn coercion(self, coercions: &mut Coercions, (left, right): (Type, Type)) -> CoercionId {
        match self {
            Proof::Same => coercions.alloc(Coercion { left, right, rule: Rule::Reflexivity }),
            Proof::By(id) => id,
        }
    }
}
