//! The classes that hold of a type by its form: `Typeable`, and `KnownNat` and its like.

use skolem_types::constraints::{Failure, Ground};
use skolem_types::{Contents, Primitive, Type, TypeConstructor, TypeData};

use super::{Engine, Reduction};
use crate::closure::{Node, Shape};

impl Engine<'_> {
    pub(super) fn known_literal(
        &self,
        node: Node,
        class: TypeConstructor,
        subject: Node,
    ) -> Result<Reduction, Failure> {
        let (types, literal) = (self.types, self.closure.with_head_exposed(subject));
        types.as_literal(literal).ok_or_else(|| self.lacking(node, self.is_undecided(subject)))?;
        let shown = Some(types.apply(types.constructor(class), literal));
        Ok(Reduction { ground: Ground::BuiltIn, premises: Vec::new(), shown })
    }

    /// `Typeable (f a)` needs `Typeable f` and `Typeable a`, a constructor its kind arguments, and an
    /// unknown number `KnownNat`.
    pub(super) fn typeable(
        &mut self,
        node: Node,
        class: TypeConstructor,
        kind: Node,
        subject: Node,
    ) -> Result<Reduction, Failure> {
        let (types, exposed) = (self.types, self.closure.with_head_exposed(subject));
        let (head, arguments) = self.closure.spine(subject);
        let is_polymorphic = |of| types.has(types.zonk(types.kind_of(of)), Contents::POLYMORPHISM);
        if self.is_undecided(head) && arguments.is_empty() || self.could_be_given(node, class) {
            return Err(self.lacking(node, true));
        }
        let typeable = |kind, of| types.apply_all(types.constructor(class), &[kind, of]);
        let of_parts =
            |parts: &[Type]| parts.iter().map(|&part| typeable(types.kind_of(part), part)).collect();
        let premises = match (types.view(exposed), self.closure[head].shape) {
            _ if is_polymorphic(exposed) => None,
            (TypeData::Apply(function, argument), _) if !is_polymorphic(function) => {
                Some(of_parts(&[function, argument]))
            }
            (_, Shape::Constructor(_)) => Some(of_parts(&types.spine(exposed).1)),
            _ => self.class_of_literals(kind).map(|known| vec![types.apply(known, exposed)]),
        };
        let premises = premises.ok_or_else(|| self.lacking(node, false))?;
        Ok(Reduction {
            ground: Ground::BuiltIn,
            premises,
            shown: Some(typeable(self.closure[kind].term, exposed)),
        })
    }

    fn class_of_literals(&self, kind: Node) -> Option<Type> {
        let class = match self.types.as_primitive(self.closure.head(kind)?)? {
            Primitive::Natural => Primitive::KnownNat,
            Primitive::Symbol => Primitive::KnownSymbol,
            _ => return None,
        };
        Some(self.types.constructor(self.types.primitive(class)?))
    }
}
