//! Declarations of types, classes and instances.

use skolem_source::{Overlap, Role, Span};

use super::{
    Binder, Binding, ConstructorId, Quantifier, Scheme, TypeArgument, TypeId, TypeNameId, TypeVariableId,
    VariableId,
};

/// Mutually recursive declarations, then the instances that mention nothing declared later.
///
/// A promoted constructor counts as a mention of the declaration or data instance that has it.
#[derive(Clone, Debug, Default)]
pub struct TypeGroup {
    pub declarations: Vec<Declaration>,
    pub instances: Vec<Instance>,
}

#[derive(Clone, Debug)]
pub enum Declaration {
    Data(Header, DataBody),
    Synonym(Header, TypeId),
    Family(Family),
    Class(Class),
}

/// `T (a :: k) b :: K`, with the standalone kind signature of `T`.
#[derive(Clone, Debug)]
pub struct Header {
    pub name: TypeNameId,
    pub signature: Option<Scheme>,
    /// Kind variables that the header mentions and does not bind, as `k` above.
    pub implicit: Vec<TypeVariableId>,
    /// In an associated family, a variable of the class keeps the class's index.
    pub parameters: Vec<Binder>,
    pub result: Option<TypeId>,
    pub roles: Option<RoleAnnotation>,
    /// The whole declaration.
    pub span: Span,
}

/// `type role T nominal _`
#[derive(Clone, Debug)]
pub struct RoleAnnotation {
    pub roles: Vec<Option<Role>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DataBody {
    pub is_newtype: bool,
    pub constructors: Vec<ConstructorDeclaration>,
    /// `type data`: its constructors are types only, and are mentioned as promoted ones.
    pub is_type_data: bool,
    /// The classes of all its `deriving` clauses.
    pub deriving: Vec<Deriving>,
}

#[derive(Clone, Debug)]
pub struct Deriving {
    pub class: Scheme,
    pub strategy: Option<DerivingStrategy>,
}

#[derive(Clone, Debug)]
pub enum DerivingStrategy {
    Stock,
    Newtype,
    AnyClass,
    /// The variables that the type binds are in scope in the class or the instance's head.
    Via(Scheme),
}

#[derive(Clone, Debug)]
pub struct ConstructorDeclaration {
    pub constructor: ConstructorId,
    pub quantifier: Quantifier,
    pub context: Vec<TypeId>,
    pub fields: Vec<Field>,
    /// Present in GADT syntax, where the variables of the header are not in scope.
    pub result: Option<TypeId>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub declared: TypeId,
    pub is_strict: bool,
}

#[derive(Clone, Debug)]
pub struct Family {
    pub header: Header,
    pub flavour: FamilyFlavour,
    pub injectivity: Option<Injectivity>,
}

/// `= r | r -> a b`
#[derive(Clone, Debug)]
pub struct Injectivity {
    pub determined: Vec<TypeVariableId>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum FamilyFlavour {
    Data,
    Open,
    Closed(Vec<Equation>),
}

/// `forall x. F (S x) y`, the left side of an equation or data instance.
#[derive(Clone, Debug)]
pub struct FamilyPattern {
    pub family: TypeNameId,
    pub family_span: Span,
    /// Leaves out the variables of an enclosing class instance, which keep their indices.
    pub quantifier: Quantifier,
    pub arguments: Vec<TypeArgument>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub left: FamilyPattern,
    pub right: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub header: Header,
    pub superclasses: Vec<TypeId>,
    pub dependencies: Vec<FunctionalDependency>,
    /// Each has a signature, in which the class's variables are in scope.
    pub methods: Vec<VariableId>,
    pub families: Vec<Family>,
    /// Each binds all of its own variables.
    pub default_equations: Vec<Equation>,
    pub default_methods: Vec<Method>,
}

#[derive(Clone, Debug)]
pub struct FunctionalDependency {
    pub from: Vec<TypeVariableId>,
    pub to: Vec<TypeVariableId>,
}

/// A method's definition in a class or instance.
#[derive(Clone, Debug)]
pub struct Method {
    pub method: VariableId,
    /// A signature in the instance, or the `default` signature in the class.
    pub signature: Option<Scheme>,
    /// Always a function binding, whose variable is `method`.
    pub binding: Binding,
}

#[derive(Clone, Debug)]
pub enum Instance {
    Class(ClassInstance),
    /// `deriving instance ...`
    Derived(InstanceHead, Option<DerivingStrategy>),
    Type(Equation),
    Data(DataInstance),
}

/// `forall a. Eq a => Eq [a]`
#[derive(Clone, Debug)]
pub struct InstanceHead {
    pub quantifier: Quantifier,
    pub context: Vec<TypeId>,
    pub head: TypeId,
    /// Its own pragma.
    pub overlap: Option<Overlap>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ClassInstance {
    pub head: InstanceHead,
    /// Each is a method of the class.
    pub methods: Vec<Method>,
    pub equations: Vec<Equation>,
    pub data: Vec<DataInstance>,
}

#[derive(Clone, Debug)]
pub struct DataInstance {
    pub left: FamilyPattern,
    pub result: Option<TypeId>,
    pub body: DataBody,
    pub span: Span,
}

/// `default (Int, Double)`
#[derive(Clone, Debug)]
pub struct Defaults {
    pub types: Vec<TypeId>,
    pub span: Span,
}
