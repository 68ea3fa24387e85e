//! The kind of a type that is already elaborated.

use skolem_source::Span;

use crate::{Primitive, Sort, Substitution, Type, TypeConstructorInfo, TypeData, Types, Visibility};

impl Types {
    /// The error type if the type is ill kinded, or while the kind of its head is being inferred.
    ///
    /// Types carry no casts, so `f a` may stand where `f :: k` and only a given or an equation makes `k`
    /// an arrow. Its kind is then `Codomain k`, a built-in family that reduces once the arrow shows.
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
                self.codomain(kind)
            };
        }
        self.substitute(kind, &substitution)
    }

    fn codomain(&self, kind: Type) -> Type {
        if let Some((_, result)) = self.as_function(kind) {
            return result;
        }
        if !matches!(self.data(self.spine(kind).0), TypeData::Variable(_) | TypeData::Family(..)) {
            return Type::ERROR;
        }
        let family = self.primitive(Primitive::Codomain).unwrap_or_else(|| {
            let (name, kind) = ("Codomain".into(), self.function(Type::TYPE, Type::TYPE));
            let family = self.declare(TypeConstructorInfo {
                name,
                sort: Sort::TypeFamily,
                kind,
                span: Span::BUILT_IN,
            });
            self.declare_primitive(Primitive::Codomain, family);
            family
        });
        self.family(family, &[kind])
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
