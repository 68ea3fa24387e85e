//! The kind of a type that is already elaborated.

use crate::{Arguments, Substitution, Type, TypeData, Types, Visibility};

impl Types {
    /// The error type if the kind cannot be read off, as when the type is ill kinded.
    pub fn kind_of(&self, of: Type) -> Type {
        if self.as_function(of).is_some() {
            return Type::TYPE;
        }
        let (mut kind, arguments) = self.head_kind_and_arguments(of);
        let mut substitution = Substitution::default();
        for argument in arguments {
            if !matches!(self.view(kind), TypeData::Forall(..) | TypeData::Apply(..)) {
                kind = self.substitute(kind, &std::mem::take(&mut substitution));
            }
            kind = if let TypeData::Forall(binder, body) = self.view(kind) {
                substitution.insert(binder.variable, argument);
                body
            } else {
                self.as_function(kind).map_or(Type::ERROR, |(_, result)| result)
            };
        }
        self.substitute(kind, &substitution)
    }

    /// For each argument of something of this kind, whether it is written in the source. It never ends.
    pub fn visibilities(&self, mut kind: Type) -> impl Iterator<Item = bool> {
        std::iter::repeat_with(move || {
            if let TypeData::Forall(binder, body) = self.view(kind) {
                kind = body;
                return binder.visibility == Visibility::Required;
            }
            kind = self.as_function(kind).map_or(Type::ERROR, |(_, result)| result);
            true
        })
    }

    fn head_kind_and_arguments(&self, of: Type) -> (Type, Arguments) {
        let (head, mut arguments) = self.spine(of);
        let kind = match self.data(head) {
            TypeData::Constructor(constructor) => self.constructor_kind(constructor),
            TypeData::Family(family, own) => {
                arguments.insert_from_slice(0, &self.arguments(own));
                self.constructor_kind(family)
            }
            TypeData::Variable(variable) => self.variable_kind(variable),
            TypeData::Meta(meta) => self.meta_info(meta).kind,
            TypeData::Forall(..) | TypeData::Qualified(..) => Type::TYPE,
            TypeData::Apply(..) | TypeData::Alias { .. } | TypeData::Error => Type::ERROR,
        };
        (kind, arguments)
    }
}
