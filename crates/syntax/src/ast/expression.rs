use skolem_source::{Name, Span};

use super::{Chain, DeclarationId, ExpressionId, Identifier, PatternId, Reference, TypeId};

#[derive(Clone, Debug)]
pub enum Expression {
    /// Also `_name`, which is a hole if it is not in scope.
    Variable(Reference),
    Constructor(Reference),
    /// `_`
    Hole,
    Literal(Literal),
    /// A head and at least one argument.
    Application(ExpressionId, Vec<Argument>),
    /// Each operator is a `Variable`, a `Constructor` or a `Hole`.
    Operators(Chain<ExpressionId, ExpressionId>),
    /// `(operand operator)`. The operand may be a chain, which must bind more tightly.
    LeftSection {
        operand: ExpressionId,
        operator: ExpressionId,
    },
    /// `(operator operand)`. The operand may be a chain, which must bind more tightly.
    RightSection {
        operator: ExpressionId,
        operand: ExpressionId,
    },
    Parenthesized(ExpressionId),
    /// Two or more. A tuple section leaves some out, but not all.
    Tuple(Vec<Option<ExpressionId>>),
    /// One or more.
    List(Vec<ExpressionId>),
    /// `[from, then .. to]`
    Range {
        from: ExpressionId,
        then: Option<ExpressionId>,
        to: Option<ExpressionId>,
    },
    /// With one list of qualifiers, or several that run in parallel.
    Comprehension(ExpressionId, Vec<Vec<Statement>>),
    Lambda(Vec<PatternId>, ExpressionId),
    LambdaCase(Vec<Alternative>),
    Let(Vec<DeclarationId>, ExpressionId),
    If {
        condition: ExpressionId,
        then: ExpressionId,
        otherwise: ExpressionId,
    },
    MultiWayIf(Vec<Guarded>),
    Case(ExpressionId, Vec<Alternative>),
    /// The statements before the last, and the last, which is an expression.
    Do(Vec<Statement>, ExpressionId),
    /// The same for `mdo`.
    RecursiveDo(Vec<Statement>, ExpressionId),
    /// `C { field = value }`
    Construction(Box<Reference>, Fields<ExpressionId>),
    /// `record { field = value }`, with at least one field.
    Update(ExpressionId, Vec<FieldBinding<ExpressionId>>),
    Annotated(ExpressionId, TypeId),
    /// `record.field.field`, or without the record `(.field.field)`.
    Projection(Option<ExpressionId>, Vec<Identifier>),
    /// `#name`
    Label(Name),
}

#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Value(ExpressionId),
    /// `@Int`
    Type(TypeId),
    /// Under RequiredTypeArguments, what reads as a type, and perhaps as a value too.
    Either(Option<ExpressionId>, TypeId),
}

/// Equal literals have the same value. A number is kept as canonical text.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Literal {
    Integer(Name),
    Fractional(Name),
    Char(char),
    String(Name),
}

/// What stands between the braces after a constructor.
#[derive(Clone, Debug)]
pub struct Fields<Value> {
    pub named: Vec<FieldBinding<Value>>,
    /// The place of a final `..`.
    pub rest: Option<Span>,
}

/// `field = value`. The pun `field` is expanded to `field = field`.
#[derive(Clone, Debug)]
pub struct FieldBinding<Value> {
    pub field: Reference,
    pub value: Value,
}

/// A step of a `do` block, a comprehension or a guard.
#[derive(Clone, Debug)]
pub enum Statement {
    Bind(PatternId, ExpressionId),
    Let(Vec<DeclarationId>),
    Expression(ExpressionId),
    /// `rec`
    Recursive(Span, Vec<Statement>),
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub span: Span,
    /// One, except after `\cases`.
    pub patterns: Vec<PatternId>,
    pub right: RightSide,
}

/// What follows the patterns of a clause, a binding or an alternative.
#[derive(Clone, Debug)]
pub struct RightSide {
    /// At least one. A plain `= body` is one with no guards.
    pub branches: Vec<Guarded>,
    /// The declarations after `where`.
    pub locals: Vec<DeclarationId>,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub body: ExpressionId,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Variable(Name),
    Wildcard,
    /// A number may be negative.
    Literal(Literal),
    Constructor(Reference, Vec<PatternId>),
    Record(Reference, Fields<PatternId>),
    /// Each operator is a constructor.
    Operators(Chain<PatternId, Reference>),
    /// Two or more.
    Tuple(Vec<PatternId>),
    /// One or more.
    List(Vec<PatternId>),
    As(Identifier, PatternId),
    Lazy(PatternId),
    Bang(PatternId),
    Annotated(PatternId, TypeId),
    /// `function -> pattern`
    View(ExpressionId, PatternId),
    /// `@t`, among the arguments of a constructor, a lambda or a clause.
    TypeArgument(TypeId),
    /// `type t`
    Type(TypeId),
    Parenthesized(PatternId),
}
