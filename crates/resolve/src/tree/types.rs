//! Types and kinds as written.

use la_arena::Idx;
use skolem_source::{Name, Span};

use super::{ConstructorReference, TypeNameId, TypeVariableId};

pub type TypeId = Idx<TypeExpression>;

#[derive(Clone, Debug)]
pub struct TypeExpression {
    pub form: TypeForm,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeForm {
    Variable(TypeVariableId),
    Name(TypeNameId),
    BuiltIn(BuiltInType),
    Literal(TypeLiteral),
    /// A data constructor as a type. Promoted lists and tuples are applications of these.
    Promoted(ConstructorReference),
    /// Also `[a]` and every operator but `->`.
    Apply(TypeId, TypeId),
    /// `t @k`
    ApplyKind(TypeId, TypeId),
    Function(TypeId, TypeId),
    /// Of types or of constraints, as its kind decides. Never of one component.
    Tuple(Vec<TypeId>),
    /// `forall a. t`, or `forall a -> t` if visible.
    Forall {
        binders: Vec<Binder>,
        visible: bool,
        body: TypeId,
    },
    Qualified {
        context: Vec<TypeId>,
        body: TypeId,
    },
    /// `t :: k`
    Annotated(TypeId, TypeId),
    /// `_`, only where it is allowed: in a type argument, a partial or pattern signature, or on the left of
    /// a family's equation. Last in the outer context of a partial signature, it stands for more constraints.
    Wildcard,
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeLiteral {
    /// In decimal digits, without leading zeros.
    Natural(Name),
    /// With its escapes decoded, and no quotes.
    Symbol(Name),
    Character(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltInType {
    Star,
    Arrow,
    List,
    /// `(,)` and wider.
    Tuple(usize),
    Equality,
}

#[derive(Clone, Copy, Debug)]
pub struct Binder {
    pub variable: TypeVariableId,
    pub kind: Option<TypeId>,
    /// Written in braces, and so closed to type application.
    pub inferred: bool,
    /// Written `@k`, in the header of a declaration.
    pub invisible: bool,
}

/// A type with the variables that it binds without a `forall`, from left to right.
///
/// A signature quantifies over them. In a pattern they stand for whatever types fit.
#[derive(Clone, Debug)]
pub struct Scheme {
    pub implicit: Vec<TypeVariableId>,
    pub body: TypeId,
    /// Present if it has a wildcard, with those that have a name. For the order of bindings, a partial
    /// signature counts as none.
    pub wildcards: Option<Vec<TypeVariableId>>,
}

/// A question about a module, with its free variables.
#[derive(Clone, Debug)]
pub struct Query {
    pub implicit: Vec<TypeVariableId>,
    /// The one type, or the givens and last the wanted.
    pub parts: Vec<TypeId>,
}

/// The variables that a constructor, instance or equation binds, without and with a `forall`.
#[derive(Clone, Debug, Default)]
pub struct Quantifier {
    pub implicit: Vec<TypeVariableId>,
    pub explicit: Vec<Binder>,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeArgument {
    Type(TypeId),
    /// `@k`
    Kind(TypeId),
}
