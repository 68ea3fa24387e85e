use skolem_source::{Name, Overlap, Role, Span};

use super::{Binder, DeclarationId, Identifier, PatternId, Reference, RightSide, TypeId};

/// A local block holds only the first five sorts. Those of a class or an instance are listed there.
#[derive(Clone, Debug)]
pub enum Declaration {
    /// `f, g :: t`
    Signature(Vec<Identifier>, TypeId),
    Fixity(Fixity, Vec<Identifier>),
    Pragma(Pragma, Vec<Identifier>),
    /// One equation of a function, not yet grouped with its neighbours. `x = 1` has no patterns.
    Clause(Clause),
    /// A binding whose left side is a pattern other than a bare variable.
    Pattern(PatternId, RightSide),
    /// `type T :: k`, for a declaration elsewhere in the module.
    KindSignature(Identifier, TypeId),
    Synonym(Head, TypeId),
    Data(Head, DataBody),
    /// An open family is also added after each `KindSignature` that has no declaration, such as `type add :: k`.
    /// It has a parameter, with no kind, for each argument of its equations.
    Family(Family),
    /// `type instance`, or a bare equation. In a class it is a default.
    TypeInstance(Equation),
    DataInstance(DataInstance),
    Class(Class),
    Instance(Instance),
    /// `deriving instance t`, which has no members.
    Deriving(Option<Strategy>, Instance),
    /// `type role T nominal _`
    Roles(Identifier, Vec<Option<Role>>),
    /// `default f :: t`, in a class.
    DefaultSignature(Vec<Identifier>, TypeId),
    /// `default (Int, Double)`
    Default(Vec<TypeId>),
    /// `pattern P, Q :: t`
    PatternSignature(Vec<Identifier>, TypeId),
    PatternSynonym(PatternSynonym),
    /// `{-# COMPLETE P, Q #-}`
    Complete(Vec<Reference>),
    ForeignImport(Identifier, TypeId),
    /// What did not parse. An error has been reported.
    Broken {
        /// The names that it seems to define. Other clauses, or the signature, of a function may have parsed.
        defined: Vec<Identifier>,
        /// Any of these may be one of its constructors, fields or methods.
        mentioned: Vec<Name>,
    },
}

/// A pragma that changes no type, but whose names must be defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pragma {
    /// `INLINE` and its kin, of a binding beside it.
    Inline,
    /// `MINIMAL`, of methods of the class around it.
    Minimal,
    /// `DEPRECATED` or `WARNING`, of anything that the module defines.
    Warning,
    /// `SPECIALISE instance`, of the instance around it. It names nothing.
    Instance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub name: Identifier,
    /// The name stands between the first two patterns. If one is a chain, it must bind more tightly.
    pub infix: bool,
    pub patterns: Vec<PatternId>,
    pub right: RightSide,
}

/// `pattern P x y <- p`
#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub name: Identifier,
    pub parameters: Vec<Identifier>,
    /// The parameters stand in braces, and are its fields.
    pub is_record: bool,
    pub pattern: PatternId,
    pub builder: Builder,
}

/// What a pattern synonym means as an expression.
#[derive(Clone, Debug)]
pub enum Builder {
    None,
    /// After `=`, the pattern itself.
    Implicit,
    /// The clauses after `where`. There is at least one.
    Explicit(Vec<DeclarationId>),
}

/// `T a (b :: k)` or `a :+: b`
#[derive(Clone, Debug)]
pub struct Head {
    pub name: Identifier,
    pub parameters: Vec<Binder>,
}

/// What follows the head of a `data` or `newtype` declaration or instance.
#[derive(Clone, Debug)]
pub struct DataBody {
    pub is_newtype: bool,
    pub kind: Option<TypeId>,
    pub constructors: Vec<Constructor>,
    /// Declared by `type data`, so that its constructors are types.
    pub is_type_data: bool,
    pub deriving: Vec<DerivingClause>,
}

#[derive(Clone, Debug)]
pub struct DerivingClause {
    pub strategy: Option<Strategy>,
    pub classes: Vec<TypeId>,
}

#[derive(Clone, Copy, Debug)]
pub enum Strategy {
    Stock,
    Newtype,
    AnyClass,
    Via(TypeId),
}

/// `A, B :: t` gives two constructors, which share their types.
#[derive(Clone, Debug)]
pub struct Constructor {
    pub span: Span,
    pub name: Identifier,
    /// The variables of an explicit `forall`.
    pub binders: Option<Vec<Binder>>,
    pub context: Vec<TypeId>,
    pub fields: Vec<Field>,
    /// Written with braces, perhaps empty ones.
    pub is_record: bool,
    /// Present exactly in GADT syntax.
    pub result: Option<TypeId>,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Option<Identifier>,
    pub strict: bool,
    /// Whether `!` is written, which `StrictData` makes needless.
    pub has_bang: bool,
    pub type_: TypeId,
}

#[derive(Clone, Debug)]
pub struct Family {
    pub head: Head,
    pub result_kind: Option<TypeId>,
    /// The `r` of `= r`.
    pub result: Option<Identifier>,
    /// `| r -> a b`
    pub injectivity: Option<(Span, Dependency)>,
    pub sort: FamilySort,
}

#[derive(Clone, Debug)]
pub enum FamilySort {
    Data,
    Open,
    Closed(Vec<Equation>),
}

/// `forall a. F [a] = a`. Nothing is known of the left side but that it is a type.
#[derive(Clone, Debug)]
pub struct Equation {
    pub span: Span,
    pub binders: Option<Vec<Binder>>,
    pub left: TypeId,
    pub right: TypeId,
}

#[derive(Clone, Debug)]
pub struct DataInstance {
    pub binders: Option<Vec<Binder>>,
    pub left: TypeId,
    pub body: DataBody,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub context: Vec<TypeId>,
    pub head: Head,
    pub dependencies: Vec<Dependency>,
    /// Each is a `Signature`, `DefaultSignature`, `Fixity`, `Pragma`, `Clause`, `Family` or `TypeInstance`.
    pub members: Vec<DeclarationId>,
}

/// `a b -> c`
#[derive(Clone, Debug)]
pub struct Dependency {
    pub from: Vec<Identifier>,
    pub to: Vec<Identifier>,
}

#[derive(Clone, Debug)]
pub struct Instance {
    pub overlap: Option<Overlap>,
    /// All that stands between `instance` and `where`: the head, perhaps under a `forall` and a context.
    pub type_: TypeId,
    /// Each is a `Signature`, `Pragma`, `Clause`, `TypeInstance` or `DataInstance`.
    pub members: Vec<DeclarationId>,
}
