//! The `Rep` of a derived `Generic`, and the `Rep1` of a `Generic1`.
//!
//! ```haskell
//! data Pair = Pair Int Bool deriving Generic
//! -- type Rep Pair = D1 _ (C1 _ (S1 _ (Rec0 Int) :*: S1 _ (Rec0 Bool)))
//! ```

use rustc_hash::FxHashMap;
use skolem_resolve::tree::{Module, TypeNameId};
use skolem_source::{Name, Span, recurse};
use skolem_types::declarations::{Axiom, DataConstructorId, Instance};
use skolem_types::{Literal, Substitution, Type, TypeConstructor, TypeData};

use super::Target;
use super::stock::Stock;
use crate::Checker;
use crate::declarations::{Obstacle, headers};

struct Builder<'c, 'a> {
    checker: &'c mut Checker<'a>,
    /// The types that are declared beside the class.
    vocabulary: FxHashMap<&'a str, TypeConstructor>,
    target: &'c Target,
    /// That of the parameter of the representation.
    kind: Type,
}

impl<'a> Checker<'a> {
    pub(super) fn derive_representation(
        &mut self,
        stock: Stock,
        instance: &Instance,
        target: &Target,
    ) -> Result<(), Obstacle> {
        let Some(&family) = self.declared.classes[instance.class].families.first() else { return Ok(()) };
        let declarations = self
            .home_of(instance.class)
            .into_iter()
            .flat_map(|home| &home.type_groups)
            .flat_map(|group| &group.declarations);
        let named = |name: TypeNameId| {
            Some((self.program.type_names[name].name.as_str(), *self.type_names.get(name)?))
        };
        let vocabulary = declarations.flat_map(headers).filter_map(|header| named(header.name)).collect();
        let kind = match (stock, &target.dropped[..]) {
            (Stock::Generic1, &[parameter]) => self.types.variable_kind(parameter),
            _ => Type::TYPE,
        };
        let result = Builder { checker: self, vocabulary, target, kind }.data_type()?;
        let axiom = Axiom { result, ..self.associated_axiom(family, instance) };
        self.add_open_axiom(self.instance_of_axiom(&axiom, Substitution::default()));
        Ok(())
    }

    /// The module that declares a type or class.
    fn home_of(&self, constructor: TypeConstructor) -> Option<&'a Module> {
        self.program.modules.get(*self.declared.homes.get(constructor)?)
    }

    /// The types that `Generic1` must map over: the `f` of each `f (g a)`.
    pub(super) fn composed_functors(&self, mut field: Type, target: &Target) -> Vec<Type> {
        let mut functors = Vec::new();
        while let TypeData::Apply(function, argument) = self.types.view(field)
            && self.mentions_dropped(argument, target)
            && self.as_variable(argument).is_none()
        {
            functors.push(function);
            field = argument;
        }
        functors
    }
}

impl Builder<'_, '_> {
    fn data_type(&mut self) -> Result<Type, Obstacle> {
        let (types, data_type) = (self.checker.types, &self.target.data_type);
        let alternatives: Result<Vec<Type>, Obstacle> =
            data_type.constructors.iter().map(|&id| self.constructor(id)).collect();
        let sum = self.balanced(&alternatives?, ":+:", "V1");
        let head = types.head(data_type.head);
        let name = head.map(|head| types.constructor_info(head).name).unwrap_or_default();
        let home = head.and_then(|head| self.checker.home_of(head));
        let package = if home.is_some_and(|home| !home.is_interface) { "main" } else { "base" };
        let names = [name, home.map(|home| home.name.clone()).unwrap_or_default(), package.into()];
        let [name, module, package] = names.map(|name| self.symbol(name));
        let is_newtype = self.boolean(data_type.is_newtype);
        let about = self.promoted("Meta", "MetaData", &[name, module, package, is_newtype]);
        Ok(self.named("D1", &[self.kind, about, sum]))
    }

    fn constructor(&mut self, id: DataConstructorId) -> Result<Type, Obstacle> {
        let (declared, labels) =
            (self.checker.output.declarations.constructors[id].clone(), self.checker.labels_of(id));
        let mut fields = Vec::new();
        for (position, field) in self.checker.fields_at(id, &self.target.arguments).into_iter().enumerate() {
            let label = labels.get(position).map(|&label| self.checker.program.variables[label].name.clone());
            let about = self.about_field(label, declared.fields[position].is_strict);
            let content = self.content(field).ok_or(Obstacle::WrongArgument(id, field))?;
            fields.push(self.named("S1", &[self.kind, about, content]));
        }
        let product = self.balanced(&fields, ":*:", "U1");
        let about = [
            self.symbol(declared.name),
            self.promoted("FixityI", "PrefixI", &[]),
            self.boolean(!labels.is_empty()),
        ];
        let about = self.promoted("Meta", "MetaCons", &about);
        Ok(self.named("C1", &[self.kind, about, product]))
    }

    fn about_field(&mut self, label: Option<Name>, is_strict: bool) -> Type {
        let text = self.checker.types.kind_of(self.symbol(Name::default()));
        let label = match label {
            Some(label) => self.promoted("Maybe", "Just", &[text, self.symbol(label)]),
            None => self.promoted("Maybe", "Nothing", &[text]),
        };
        let (written, decided) =
            if is_strict { ("SourceStrict", "DecidedStrict") } else { ("NoSourceStrictness", "DecidedLazy") };
        let about = [
            label,
            self.promoted("SourceUnpackedness", "NoSourceUnpackedness", &[]),
            self.promoted("SourceStrictness", written, &[]),
            self.promoted("DecidedStrictness", decided, &[]),
        ];
        self.promoted("Meta", "MetaSel", &about)
    }

    /// None if the last parameter stands elsewhere than as a last argument.
    fn content(&mut self, field: Type) -> Option<Type> {
        let types = self.checker.types;
        let has_parameter = |within| self.checker.mentions_dropped(within, self.target);
        Some(match types.view(field) {
            _ if !has_parameter(field) => self.named("Rec0", &[self.kind, field]),
            TypeData::Variable(_) => self.named("Par1", &[]),
            TypeData::Apply(function, _) if has_parameter(function) => return None,
            TypeData::Apply(function, argument) if types.as_variable(argument).is_some() => {
                self.named("Rec1", &[self.kind, function])
            }
            TypeData::Apply(function, argument) => {
                let inner = recurse(|| self.content(argument))?;
                self.named(":.:", &[types.kind_of(argument), self.kind, function, inner])
            }
            _ => return None,
        })
    }

    fn balanced(&mut self, parts: &[Type], operator: &str, empty: &str) -> Type {
        match *parts {
            [] => self.named(empty, &[self.kind]),
            [only] => only,
            _ => {
                let (left, right) = parts.split_at(parts.len() / 2);
                let [left, right] = [left, right].map(|half| self.balanced(half, operator, empty));
                self.named(operator, &[self.kind, left, right])
            }
        }
    }

    fn named(&mut self, name: &str, arguments: &[Type]) -> Type {
        let constructor = self.vocabulary.get(name);
        constructor.map_or(Type::ERROR, |&constructor| {
            self.checker.constructed(constructor, arguments, Span::BUILT_IN)
        })
    }

    fn promoted(&mut self, data_type: &str, name: &str, arguments: &[Type]) -> Type {
        let (types, declarations) = (self.checker.types, &self.checker.output.declarations);
        let data_type =
            self.vocabulary.get(data_type).copied().or_else(|| types.head(self.checker.base_type(data_type)));
        let all =
            data_type.and_then(|data_type| declarations.data_types.get(data_type)).into_iter().flatten();
        let id = all
            .flat_map(|each| &each.constructors)
            .copied()
            .find(|&id| declarations.constructors[id].name == name);
        id.map_or(Type::ERROR, |id| types.apply_all(self.checker.promoted(id, true), arguments))
    }

    fn boolean(&mut self, value: bool) -> Type {
        self.promoted("Bool", if value { "True" } else { "False" }, &[])
    }

    fn symbol(&self, text: Name) -> Type {
        self.checker.types.literal(Literal::Symbol(text))
    }
}
