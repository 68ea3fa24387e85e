//! From types as written to types with their kinds checked.

use skolem_resolve::tree::{Scheme, TypeId};
use skolem_types::Type;
use skolem_types::reasons::KindRequirement;

use crate::Checker;

impl Checker<'_> {
    /// The type of a variable's or expression's signature: generalised, valid and unambiguous, or else
    /// the error type. Afterwards `type_variables` maps the variables of its `forall` to its binders.
    pub(crate) fn signature(&mut self, _scheme: &Scheme) -> Type {
        Type::ERROR
    }

    /// The type of a pattern's signature, with metas for the variables that it binds.
    pub(crate) fn pattern_signature(&mut self, _scheme: &Scheme) -> Type {
        Type::ERROR
    }

    /// The `t` of `f @t`, which has no `forall`.
    pub(crate) fn type_argument(
        &mut self,
        _written: TypeId,
        _kind: Type,
        _requirement: KindRequirement,
    ) -> Type {
        Type::ERROR
    }
}
