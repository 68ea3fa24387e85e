//! Bindings, expressions and patterns.

use la_arena::Idx;
use skolem_source::{Name, Span};

use super::{ConstructorId, Scheme, TypeId, VariableId};

/// The bindings of a module, `let` or `where`, each group after those that it needs.
pub type Bindings = Vec<BindingGroup>;

/// Bindings that need each other. A use of a variable that has a signature does not count as a need.
#[derive(Clone, Debug)]
pub struct BindingGroup {
    pub bindings: Vec<Binding>,
    pub is_recursive: bool,
    /// What it uses from outside the group: local variables, and those of its module that have no signature.
    pub captures: Vec<VariableId>,
}

impl Drop for BindingGroup {
    fn drop(&mut self) {
        skolem_source::drop_children(&mut self.bindings);
    }
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub form: BindingForm,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum BindingForm {
    /// Also `x = e`: one clause with no patterns. All clauses have equally many patterns.
    Function {
        variable: VariableId,
        clauses: Vec<Clause>,
    },
    Pattern {
        pattern: PatternId,
        variables: Vec<VariableId>,
        body: Body,
    },
    /// At the top level, alone in its group. It needs what its pattern mentions, and is needed by whatever
    /// mentions it or its fields, with or without a signature. Its builder needs nothing, being checked last.
    Synonym(Box<PatternSynonym>),
}

/// `pattern P x y <- p`
#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub constructor: ConstructorId,
    /// As written, in `forall a. required => forall b. provided => t`, with an empty context kept.
    pub signature: Option<Scheme>,
    /// Variables of the pattern. The fields of a record synonym are the constructor's labels.
    pub parameters: Vec<VariableId>,
    pub pattern: PatternId,
    /// The clauses after `where`, or the pattern as an expression after `=`. With `<-` alone there is none.
    pub builder: Option<Vec<Clause>>,
}

/// `pattern P :: t` in an interface.
#[derive(Clone, Debug)]
pub struct PrimitivePattern {
    pub constructor: ConstructorId,
    pub signature: Scheme,
}

/// A function's clause, a `case` alternative, or a lambda.
#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Vec<PatternId>,
    pub body: Body,
    pub span: Span,
    /// From its start to the end of its last pattern, parentheses included.
    pub head: Span,
}

#[derive(Clone, Debug)]
pub struct Body {
    /// A body without guards is one alternative with none.
    pub alternatives: Vec<Guarded>,
    /// Its `where`.
    pub bindings: Bindings,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub result: ExpressionId,
}

/// A statement of `do`, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug)]
pub enum Statement {
    Bind(PatternId, ExpressionId),
    Let(Bindings),
    Expression(ExpressionId),
    /// `rec`, or a segment of `mdo`, with the variables that its statements bind and use before binding.
    Recursive {
        statements: Vec<Statement>,
        recursive: Vec<VariableId>,
        span: Span,
    },
}

pub type ExpressionId = Idx<Expression>;

/// Parentheses leave no node, and are no part of the span.
#[derive(Clone, Debug)]
pub struct Expression {
    pub form: ExpressionForm,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionForm {
    Variable(VariableId),
    Constructor(ConstructorReference),
    Literal(Literal),
    /// `f x y`, and `x + y` as `(+) x y`.
    Apply {
        function: ExpressionId,
        arguments: Vec<Argument>,
    },
    /// `(x +)`
    LeftSection {
        operand: ExpressionId,
        operator: ExpressionId,
    },
    /// `(+ y)`
    RightSection {
        operator: ExpressionId,
        operand: ExpressionId,
    },
    Negate(ExpressionId),
    Lambda(Box<Clause>),
    /// Also `\cases`.
    LambdaCase(Vec<Clause>),
    Let(Bindings, ExpressionId),
    If {
        condition: ExpressionId,
        consequent: ExpressionId,
        alternative: ExpressionId,
    },
    MultiWayIf(Vec<Guarded>),
    Case(ExpressionId, Vec<Clause>),
    Do {
        statements: Vec<Statement>,
        last: ExpressionId,
    },
    Comprehension {
        element: ExpressionId,
        qualifiers: Vec<Statement>,
    },
    /// Of two or more components. A section lacks some.
    Tuple(Vec<Option<ExpressionId>>),
    List(Vec<ExpressionId>),
    /// `[a ..]` to `[a, b .. c]`, by the one to three expressions in it.
    Range(Vec<ExpressionId>),
    /// `C { x = e }`. Each field is one of the constructor's, and is there once.
    Construct {
        constructor: ConstructorReference,
        fields: Vec<Labelled<ExpressionId>>,
    },
    /// `r { x = e }`. Each field is a selector, and is there once. There is at least one.
    Update {
        record: ExpressionId,
        fields: Vec<Labelled<ExpressionId>>,
    },
    Annotated(ExpressionId, Scheme),
    /// `_` or `_name`, with the local variables in scope.
    Hole(Vec<VariableId>),
    /// An argument that makes sense only as one of the [`arguments_as_types`](super::Program).
    Type,
    Error,
}

#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Value(ExpressionId),
    /// `@t`
    Type(TypeId),
}

#[derive(Clone, Copy, Debug)]
pub struct Labelled<T> {
    pub label: VariableId,
    pub label_span: Span,
    pub value: T,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ConstructorReference {
    Declared(ConstructorId),
    Nil,
    Cons,
    /// `()` is the tuple of none.
    Tuple(usize),
}

/// Two literals of one sort with the same text have the same value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    Integer(Name),
    Fractional(Name),
    Character(Name),
    /// The text is with its quotes, as is a character's.
    String(Name),
}

pub type PatternId = Idx<Pattern>;

#[derive(Clone, Debug)]
pub struct Pattern {
    pub form: PatternForm,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternForm {
    Wildcard,
    Variable(VariableId),
    /// A number's text may have a minus sign.
    Literal(Literal),
    /// Also tuples and infix constructors. The number of arguments is not yet checked.
    Constructor(ConstructorReference, Vec<PatternId>),
    /// Each field is one of the constructor's, and is there once.
    Record(ConstructorReference, Vec<Labelled<PatternId>>),
    List(Vec<PatternId>),
    As(VariableId, PatternId),
    Lazy(PatternId),
    Bang(PatternId),
    Annotated(PatternId, Scheme),
    /// `f -> p`
    View(ExpressionId, PatternId),
    /// `@t`, among the patterns of a constructor, lambda or clause. It is not counted with the others.
    TypeArgument(Scheme),
    /// A pattern that makes sense only as one of the [`patterns_as_types`](super::Program).
    Type,
    /// A pattern whose constructor is unknown, with the patterns inside it.
    Error(Vec<PatternId>),
}
