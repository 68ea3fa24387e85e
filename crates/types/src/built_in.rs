//! The types that have syntax of their own: functions, lists, tuples and equalities.

use skolem_source::{Name, Span};

use crate::{
    Binder, Level, Sort, Type, TypeConstructorInfo, TypeData, Types, VariableInfo, VariableOrigin, Visibility,
};

impl Type {
    pub const ERROR: Type = Type(0);
    /// The kind `Type`, which is its own kind.
    pub const TYPE: Type = Type(1);
    pub const CONSTRAINT: Type = Type(2);
    pub const ARROW: Type = Type(3);
}

impl Types {
    /// Builds the constants of [`Type`], in their order.
    pub(crate) fn declare_primitives(&self) {
        self.nodes.borrow_mut().add(TypeData::Error);
        self.declare_built_in(Sort::Type, "Type", Type::TYPE);
        self.declare_built_in(Sort::Constraint, "Constraint", Type::TYPE);
        self.declare_built_in(Sort::Arrow, "->", Type::TYPE);
        if let TypeData::Constructor(arrow) = self.data(Type::ARROW) {
            self.set_constructor_kind(arrow, self.functions(&[Type::TYPE; 2], Type::TYPE));
        }
    }

    /// The one constructor of a built-in sort, or the error type for a sort that users declare.
    pub fn built_in(&self, sort: Sort) -> Type {
        if let Some(&known) = self.built_in.borrow().get(&sort) {
            return known;
        }
        let tuple = |width: usize| format!("({})", ",".repeat(width.saturating_sub(1)));
        let over = |kind, count| self.functions(&vec![kind; count], kind);
        let (name, kind) = match sort {
            Sort::List => ("[]".into(), over(Type::TYPE, 1)),
            Sort::Tuple(width) => (tuple(width), over(Type::TYPE, width)),
            Sort::ConstraintTuple(width) => (tuple(width), over(Type::CONSTRAINT, width)),
            Sort::Equality => ("~".into(), self.for_any(1, |k| self.functions(&[k[0]; 2], Type::CONSTRAINT))),
            Sort::PromotedNil => ("'[]".into(), self.for_any(1, |a| self.list(a[0]))),
            Sort::PromotedCons => {
                ("':".into(), self.for_any(1, |a| self.functions(&[a[0], self.list(a[0])], self.list(a[0]))))
            }
            Sort::PromotedTuple(width) => (
                format!("'{}", tuple(width)),
                self.for_any(width, |all| self.functions(all, self.tuple(all))),
            ),
            _ => return Type::ERROR,
        };
        self.declare_built_in(sort, &name, kind)
    }

    fn declare_built_in(&self, sort: Sort, name: &str, kind: Type) -> Type {
        let info = TypeConstructorInfo { name: name.into(), sort, kind, span: Span::BUILT_IN };
        let declared = self.constructor(self.declare(info));
        self.built_in.borrow_mut().insert(sort, declared);
        declared
    }

    /// `forall a b ... . body`, over `count` variables of kind `Type`.
    fn for_any(&self, count: usize, body: impl FnOnce(&[Type]) -> Type) -> Type {
        let binder = |letter: char| {
            let name = Name::from_iter([letter]);
            let info =
                VariableInfo { name, kind: Type::TYPE, level: Level(0), origin: VariableOrigin::Inferred };
            Binder { variable: self.new_variable(info), visibility: Visibility::Specified }
        };
        let binders: Vec<Binder> = ('a'..='z').cycle().take(count).map(binder).collect();
        let variables: Vec<Type> = binders.iter().map(|binder| self.variable(binder.variable)).collect();
        self.forall(&binders, body(&variables))
    }

    pub fn function(&self, parameter: Type, result: Type) -> Type {
        self.apply(self.apply(Type::ARROW, parameter), result)
    }

    pub fn functions(&self, parameters: &[Type], result: Type) -> Type {
        parameters.iter().rfold(result, |result, &parameter| self.function(parameter, result))
    }

    pub fn as_function(&self, of: Type) -> Option<(Type, Type)> {
        let TypeData::Apply(partial, result) = self.view(of) else { return None };
        let TypeData::Apply(head, parameter) = self.view(partial) else { return None };
        (head == Type::ARROW || self.resolve(head) == Type::ARROW).then_some((parameter, result))
    }

    pub fn list(&self, element: Type) -> Type {
        self.apply(self.built_in(Sort::List), element)
    }

    pub fn tuple(&self, components: &[Type]) -> Type {
        self.apply_all(self.built_in(Sort::Tuple(components.len())), components)
    }

    /// The predicate `left ~ right`.
    pub fn equality(&self, left: Type, right: Type) -> Type {
        self.apply_all(self.built_in(Sort::Equality), &[self.kind_of(left), left, right])
    }

    pub fn as_equality(&self, predicate: Type) -> Option<(Type, Type)> {
        let TypeData::Apply(partial, right) = self.view(predicate) else { return None };
        let TypeData::Apply(partial, left) = self.view(partial) else { return None };
        let TypeData::Apply(head, _) = self.view(partial) else { return None };
        matches!(self.view(head), TypeData::Constructor(head) if self.sort(head) == Sort::Equality)
            .then_some((left, right))
    }
}
