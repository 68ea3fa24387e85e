//! The mistakes in types and declarations that are no unsolved constraint.

use skolem_source::{Role, Span};
use skolem_types::declarations::DataConstructorId;
use skolem_types::{Type, TypeConstructor, Variable};

#[derive(Clone, Debug)]
pub struct DeclarationError {
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone, Debug)]
pub enum Problem {
    /// A family or synonym has too few arguments. Only those that are written are counted.
    Unsaturated {
        constructor: TypeConstructor,
        required: usize,
        given: usize,
    },
    /// A type with `forall` or a context stands where only one without may.
    Impredicative {
        found: Type,
        place: Place,
    },
    /// A constructor, or a type within a kind, is used by the declarations that it depends on.
    UsedInOwnGroup {
        declared: Span,
    },
    Unpromotable {
        declared: Span,
        reason: Unpromotable,
    },
    /// `function @k`, where the kind of the function has no written `forall` left.
    UnexpectedKindArgument {
        function: Span,
        kind: Type,
    },
    /// The kind of `variable` mentions `dependency`, which is bound after it.
    BadTelescope {
        variable: Variable,
        dependency: Variable,
    },
    /// The variable of a header would have to be this type, which may be another of its variables.
    FixedKindVariable {
        solution: Type,
    },
    ConstraintInKind,
    /// Without PolyKinds, an open part of a kind becomes `Type`, but this one has another kind.
    OpenKind {
        kind: Type,
    },
    /// A constraint with `forall` or `=>` that does not end in a class or a variable.
    QuantifiedHead {
        head: Type,
    },
    /// A signature mentions this application of `TypeError`.
    CustomError {
        application: Type,
    },
    /// `@k` in a header whose kind has no `forall k.` there, or is not given.
    InvisibleBinder {
        signature: Option<Span>,
    },
    Roles {
        constructor: TypeConstructor,
        fault: RoleFault,
    },
    /// `forall a ->` in the type of a value.
    VisibleForall,
    /// A data type or class has this kind once it has all of its parameters.
    ResultKind {
        is_class: bool,
        found: Type,
    },
    /// A declaration has more parameters than its kind signature.
    TooManyParameters {
        signature: Span,
        kind: Type,
    },
    /// A superclass leads back to its class, or might, since it has a variable or family at its head.
    OpenSuperclass {
        predicate: Type,
    },

    /// A constructor in GADT syntax does not return its own type.
    ConstructorResult {
        constructor: Span,
        found: Type,
        required: Type,
    },
    Newtype(NewtypeFault),
    /// Two constructors give one field different types, or have it and different result types.
    FieldMismatch {
        label: Span,
        first: Span,
        types: [Type; 2],
        is_result: bool,
    },

    /// An equation or data instance is for something that cannot have it there.
    MisplacedEquation {
        family: TypeConstructor,
        fault: Misplacement,
    },
    EquationArity {
        family: TypeConstructor,
        required: usize,
        given: usize,
    },
    /// A family is applied within the left side of an equation, or else the head of an instance.
    FamilyInPattern {
        application: Type,
        is_instance: bool,
    },
    /// An equation has a variable that its left side does not decide.
    UndeterminedVariable {
        variable: Variable,
    },
    /// Two equations apply to `overlap` and give different results. With no such type, they overlap
    /// only at an infinite one, and with no results they are data instances.
    ConflictingEquations {
        other: Span,
        overlap: Option<Type>,
        results: Option<[Type; 2]>,
    },
    Injectivity {
        family: TypeConstructor,
        fault: InjectivityFault,
    },
    /// A call on the right of an equation, or a predicate in an instance's context, might not end.
    Termination {
        part: Type,
        whole: Type,
        condition: Condition,
        is_instance: bool,
    },
    /// An associated instance has another type than its class instance for a variable of the class.
    AssociatedArgument {
        found: Type,
        required: Type,
        head: Span,
    },
    /// The arguments of an associated type's default are not distinct variables.
    DefaultArguments,
    /// An associated family has none of the variables of its class.
    UnrelatedFamily {
        class: TypeConstructor,
    },
    DuplicateDefault {
        other: Span,
    },

    /// The head of an instance is no application of a class that can have instances.
    InstanceHead {
        head: Type,
    },
    /// An instance has its superclass only as one of `source`, which is no smaller than its head.
    CircularSuperclass {
        superclass: Type,
        source: Type,
    },
    /// A `default` signature differs from that of its method in more than its context.
    DefaultSignature {
        found: Type,
        required: Type,
        signature: Span,
    },
    /// An instance of `HasField` that a record's own fields could overlap.
    FieldInstance {
        record: Type,
        fault: FieldFault,
    },
    DuplicateInstance {
        head: Type,
        other: Span,
    },
    /// In `head`, the arguments `from` of a functional dependency do not decide `variable`.
    Coverage {
        head: Type,
        from: Vec<Type>,
        variable: Variable,
        holds_by_context: bool,
    },
    /// Two instances agree on the left of a functional dependency and not on its right.
    InconsistentDependency {
        heads: [Type; 2],
        other: Span,
    },
    Underivable {
        class: TypeConstructor,
        target: Type,
        obstacle: Obstacle,
    },
    /// A foreign import has an argument or result that cannot be passed to C.
    Unmarshallable {
        found: Type,
    },
}

/// Why a constructor cannot be used as a type.
#[derive(Clone, Copy, Debug)]
pub enum Unpromotable {
    Context(Type),
    /// It belongs to a data instance of the same module.
    DataInstance,
    PatternSynonym,
}

#[derive(Clone, Copy, Debug)]
pub enum FieldFault {
    /// The record is a variable or a data family.
    UnknownRecord,
    /// The label is, or could be, that of this field.
    Taken(Span),
}

#[derive(Clone, Copy, Debug)]
pub enum RoleFault {
    /// The annotation is for a synonym or family.
    Misplaced,
    Count {
        required: usize,
        given: usize,
    },
    /// A parameter of a class is said not to be nominal.
    Class,
    /// The parameter needs a higher role. Kind parameters count in its position.
    TooLow {
        position: usize,
        annotated: Role,
    },
}

/// How an equation keeps its result from determining its arguments.
#[derive(Clone, Copy, Debug)]
pub enum InjectivityFault {
    FamilyResult,
    /// The result is a variable, and this argument is not.
    BareVariable {
        pattern: Type,
    },
    /// The result lacks this variable, unless perhaps one looks into injective families.
    LostVariable {
        variable: Variable,
        holds_by_families: bool,
    },
    /// The equation `other` and this one may give the two calls one result.
    SharedResult {
        other: Span,
        calls: [Type; 2],
        result: Type,
    },
}

/// Where only a type without `forall` may stand.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    Argument {
        function: Span,
    },
    Tuple,
    List,
    /// An argument, once a synonym is expanded.
    Expansion,
    TypeApplication,
    EquationResult,
    Default,
    Via,
}

#[derive(Clone, Copy, Debug)]
pub enum NewtypeFault {
    Constructors(usize),
    Fields(usize),
    Strict,
    Existential,
    Context,
    RefinedResult,
}

#[derive(Clone, Copy, Debug)]
pub enum Misplacement {
    NotAFamily,
    Closed,
    /// `type instance` for a data family, or `data instance` for a type family.
    OtherSort,
    /// The family belongs to this class, and the equation to no instance of it.
    OutsideClass(TypeConstructor),
    /// The equation is in this class or an instance of it, and the family is not.
    NotInClass(TypeConstructor),
}

/// The termination condition that fails.
#[derive(Clone, Copy, Debug)]
pub enum Condition {
    NestedFamily,
    MoreOccurrences(Variable),
    NoSmaller,
}

/// Why an instance cannot be derived.
#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    /// The class is not one of the stock classes, and the type is no newtype.
    NotStock,
    /// The type is no data type whose constructors are known.
    NoConstructors,
    /// The class takes types of this kind, which no part of the type has.
    Kind(Type),
    /// The last parameters cannot be dropped from the type, or from the type that a newtype wraps.
    LastParameter,
    NotEnumeration,
    NotEnumerationOrProduct,
    /// A clause cannot infer a context for a constructor with hidden types or a context.
    NotVanilla(DataConstructorId),
    PolymorphicField(DataConstructorId),
    /// The constructor constrains or refines the last parameter.
    ConstrainedParameter(DataConstructorId),
    /// The field has the last parameter to the left of an arrow.
    Contravariant(DataConstructorId, Type),
    /// The field has the last parameter within a function type.
    Function(DataConstructorId, Type),
    /// The field has the last parameter elsewhere than in the last argument of a type.
    WrongArgument(DataConstructorId, Type),
    /// Two values built by this constructor may hide different types.
    Incomparable(DataConstructorId),
    /// `Generic` has no way to show the hidden types or the context of this constructor.
    Unrepresentable(DataConstructorId),
    HiddenConstructors,
    /// `deriving anyclass` stands without its extension.
    AnyClassIsOff,
    /// `deriving newtype` is for a `data` type.
    NotNewtype,
    /// The class has this associated family, which cannot be inherited.
    Associated(TypeConstructor),
}
