//! The kind of a type that is already elaborated.

use crate::{Substitution, Type, TypeData, Types, Visibility};

impl Types {
    /// The error type if the kind cannot be read off, as when the type is ill kinded.
    pub fn kind_of(&self, of: Type) -> Type {
        match self.view(of) {
            TypeData::Constructor(constructor) => self.constructor_kind(constructor),
            TypeData::Variable(variable) => self.variable_kind(variable),
            TypeData::Meta(meta) => self.meta_info(meta).kind,
            TypeData::Forall(..) | TypeData::Qualified(..) => Type::TYPE,
            TypeData::Alias { .. } | TypeData::Error => Type::ERROR,
            TypeData::Family(family, own) => {
                self.applied(self.constructor_kind(family), &self.arguments(own))
            }
            TypeData::Apply(..) => match self.spine(of) {
                (Type::ARROW, arguments) if arguments.len() == 2 => Type::TYPE,
                (head, arguments) => self.applied(self.kind_of(head), &arguments),
            },
        }
    }

    /// What is left of a kind once it is given some arguments.
    fn applied(&self, mut kind: Type, arguments: &[Type]) -> Type {
        let mut substitution = Substitution::default();
        for &argument in arguments {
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
}
