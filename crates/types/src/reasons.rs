//! Why each implication and each wanted exists. Code is named by its span.

use skolem_source::Span;

use crate::Type;
use crate::constraints::WantedId;
use crate::declarations::DataConstructorId;

/// What brought an implication's skolems and givens.
#[derive(Clone, Copy, Debug)]
pub enum ScopeOrigin {
    /// The root of a module's tree.
    Module,
    /// Code that must have a polymorphic type, for this reason.
    Polymorphic(Requirement),
    /// Bindings without a signature. `name` is the first of them.
    Inferred {
        name: Span,
    },
    Pattern {
        pattern: Span,
        constructor: DataConstructorId,
    },
    /// A pattern whose constructor has been reported as unknown. Its given is the error type.
    UnknownPattern,
    /// The default methods of the class with this name.
    Class {
        name: Span,
    },
    /// The superclasses and methods of an instance, written or derived.
    Instance {
        head: Span,
    },
    /// The check that a use of something with this signature can decide all of its variables.
    Ambiguity {
        signature: Span,
    },
    /// The kinds within a signature or declaration.
    Kinds,
    /// A question that is no part of the program.
    Query,
}

/// Why the code at a wanted's span asks for it.
#[derive(Clone, Copy, Debug)]
pub enum Reason {
    /// An expression has the type `found`.
    Expression(Requirement),
    /// A pattern matches values of the type `found`.
    Pattern(Requirement),
    /// A clause or lambda has `count` parameters, so `whole` must have as many arrows. The equality
    /// is about what is left of it after `index` of them.
    Parameter { index: u32, count: u32, whole: Type, requirement: Requirement },
    /// `function`, of the type `whole`, is given `count` arguments. The equality is about what is left
    /// of its type after `index` of them.
    Application { function: Span, index: u32, count: u32, whole: Type },
    /// The predicate is from the context of something that is used here, which has this type.
    Use { scheme: Type },
    /// The predicate is one that this syntax stands on.
    Syntax(Syntax),
    /// The context of an instance, or the reduct of a predicate, asks for it.
    Premise(WantedId),
    /// An instance needs its superclasses.
    Superclass,
    /// An instance leaves a method to its default, which is used at the instance's own head.
    DefaultMethod,
    /// The derived instance `instance` needs it for a field of this type.
    Derived { instance: Type, field: Type },
    /// The derived instance `instance` takes the method with this name from another type, by `coerce`.
    Inherited { instance: Type, method: Span },
    /// The signature `scheme` must follow from itself.
    Ambiguity { scheme: Type },
    /// A type in a `default` declaration must be a number.
    Default,
    /// A type has the kind `found`.
    Kind(KindRequirement),
    /// The type `function`, of the kind `found`, is given one more argument.
    KindApplication { function: Span },
    /// A question that is no part of the program.
    Query,
}

/// Who requires a type of an expression or pattern.
#[derive(Clone, Copy, Debug)]
pub enum Requirement {
    /// The signature of the variable `name`.
    Signature { name: Span, signature: Span },
    /// `:: t` on an expression or pattern.
    Annotation { signature: Span },
    /// The class's signature of `name`, in an instance or default method.
    Method { name: Span, signature: Span },
    /// The function that it is an argument of. `index` counts from 0.
    Argument { function: Span, index: u32 },
    /// The constructor whose field it is.
    Field { constructor: Span },
    /// The value that the pattern is matched against.
    Scrutinee(Span),
    /// The other branches or clauses, the first of which is here.
    Branches { first: Span },
    /// The other elements of the list or range, the first of which is here.
    Elements { first: Span },
    /// The definition and other uses of `name`, which has no signature.
    Binding { name: Span },
    /// It is the condition of `if`, or a guard.
    Condition,
    /// It is a statement of this `do` block.
    Statement { block: Span },
    /// It stands after `<-` in a comprehension.
    Generator,
    /// It is the record of an update.
    Update,
    /// It is `main`.
    Main,
    /// Only its own parts.
    Itself,
}

#[derive(Clone, Copy, Debug)]
pub enum Syntax {
    /// A number, with who requires the type that it must have.
    Literal(Requirement),
    /// A number as a pattern needs `Eq`.
    LiteralPattern,
    /// A string under `OverloadedStrings`.
    String,
    Negation,
    Range,
    Do,
    /// `rec` and `mdo` need `MonadFix`.
    RecursiveDo,
    /// A pattern that can fail, before `<-`, needs `MonadFail`.
    FailablePattern,
}

/// Who requires a kind of a type.
#[derive(Clone, Copy, Debug)]
pub enum KindRequirement {
    /// It is the type of a value: a signature, a field, or a side of `->`.
    Value,
    /// It stands in a context, or is the head of an instance.
    Constraint,
    /// It is used as a kind.
    Kind,
    /// The type or term that it is an argument of. `index` counts from 0.
    Argument { function: Span, index: u32 },
    /// It is an element of a promoted list that begins with `first`, or the rest of that list.
    Element { first: Span },
    /// `:: k`, or a kind signature.
    Annotation { signature: Span },
    /// It is the right side of a synonym or equation with this left side.
    Definition { left: Span },
}
