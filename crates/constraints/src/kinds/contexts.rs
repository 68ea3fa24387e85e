//! Equalities in kinds.
//!
//! ```haskell
//! data T :: forall k. (IsSmall k ~ 'True) => k -> Type
//! ```
//!
//! A type carries no evidence, so the kind of `T` is kept without its context, and each use asks for that.

use skolem_source::recurse;
use skolem_types::{Contents, Primitive, Type, TypeConstructor, TypeData};

use crate::Checker;

impl Checker<'_> {
    /// The kind against which the uses of a constructor are checked.
    pub(crate) fn written_kind(&self, constructor: TypeConstructor) -> Type {
        let qualified = self.kinds.qualified.get(&constructor).copied();
        qualified.unwrap_or_else(|| self.types.constructor_kind(constructor))
    }

    pub(crate) fn set_written_kind(&mut self, constructor: TypeConstructor, kind: Type) {
        let plain = self.without_contexts(kind);
        self.types.set_constructor_kind(constructor, plain);
        match plain == kind {
            true => self.kinds.qualified.remove(&constructor),
            false => self.kinds.qualified.insert(constructor, kind),
        };
    }

    fn without_contexts(&self, kind: Type) -> Type {
        self.types.replace(kind, &mut |part| match self.types.data(part) {
            _ if !self.types.has(part, Contents::POLYMORPHISM) => Some(part),
            TypeData::Qualified(_, rest) => Some(recurse(|| self.without_contexts(rest))),
            _ => None,
        })
    }

    /// A predicate of a constructor's context that no kind may have.
    pub(crate) fn unpromotable_predicate(&self, signature: Type) -> Option<Type> {
        self.types.split_scheme(signature).1.into_iter().find(|&predicate| !self.is_equality(predicate))
    }

    /// Whether the predicate is `~` or `~~`.
    pub(super) fn is_equality(&self, predicate: Type) -> bool {
        let primitive = self.types.head(predicate).and_then(|class| self.types.as_primitive(class));
        primitive == Some(Primitive::Heterogeneous) || self.types.as_equality(predicate).is_some()
    }
}
