//! What can be wrong with the names of a program.

use skolem_source::{Name, Span};
use skolem_syntax::ast::Fixity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Unbound(Box<Unbound>),
    UnboundTypeVariable {
        name: Name,
        site: Site,
        similar: Option<Name>,
    },
    Ambiguous {
        name: Name,
        meanings: Vec<Meaning>,
    },
    Duplicate {
        what: Repeated,
        name: Name,
        first: Span,
    },
    /// `similar` is defined where `name` should have been.
    MissingDefinition {
        what: Annotation,
        name: Name,
        similar: Option<Named>,
    },
    /// `Plus Z m = m` at the top level, where `Plus` is declared by `type family`.
    BareEquation(Name),
    /// `Double x = 2 * x`, where there is no such constructor.
    CapitalisedFunction {
        name: Name,
        meant: Name,
    },
    ClauseArity {
        name: Name,
        first: Span,
        expected: usize,
        found: usize,
    },
    NotAMember(Box<NotAMember>),
    /// The class has this method, but no import brings it.
    MethodNotImported {
        name: Name,
        class: Name,
    },
    /// A record update names a variable that is no selector.
    NotAField(Name),
    /// Neither of two neighbouring operators binds more tightly.
    OperatorClash {
        left: Operator,
        right: Operator,
    },
    /// `inner` stands in an operand of `outer`, in a section or a definition, and binds less tightly.
    LooseOperand {
        outer: Operator,
        inner: Operator,
        operand: Span,
    },
    MisplacedWildcard,
    /// `{a}` where nothing could be applied to a type anyway.
    MisplacedInferredBinder(Name),
    /// A signature in a pattern binding mentions a type variable that is not in scope.
    PatternBindingBindsType(Name),

    /// An injectivity annotation has another variable than this result on its left, or the result on its right.
    MisplacedResult(Name),
    /// Valid under this extension, which the module does not ask for.
    MissingExtension(&'static str),

    /// `!x = ...` outside any `let` or `where`.
    TopLevelBang,
    /// A `forall` or context inside the head of an instance.
    NestedInInstance,
    /// The left side of an equation does not start with a family, or not with the enclosing closed one.
    EquationHead {
        expected: Option<Name>,
    },
    SynonymCycle(Vec<Named>),
    SuperclassCycle(Vec<Named>),
    /// Pattern synonyms, and functions in their views, that are defined in terms of each other.
    PatternCycle(Vec<Named>),
    /// The span is a part of the pattern of `pattern P = ...` that says nothing of how to build a value.
    NotInvertible(Name),
    /// A parameter of a pattern synonym that its pattern does not bind.
    UnusedParameter(Name),
    PromotedPattern(Name),
    /// A pattern synonym is exported as a member of what is no data type, or not the type that it matches.
    MisplacedBundle {
        pattern: Name,
        parent: Name,
    },
    /// `C {..}`, where `C` has no field names.
    NotARecord(Name),
    /// `@t` in a pattern binding, or after an ordinary argument of a constructor.
    MisplacedTypeArgument,
    /// This pragma belongs in that sort of declaration.
    MisplacedPragma {
        pragma: &'static str,
        home: &'static str,
    },
    TupleTooWide {
        width: usize,
        limit: usize,
    },
    /// Each module imports the next, and the last imports the first.
    ImportCycle(Vec<Name>),
    MissingModule {
        name: Name,
        similar: Option<Name>,
    },
    UnreadableModule {
        name: Name,
        path: String,
        reason: String,
    },
    MisnamedModule {
        expected: Name,
        found: Name,
        path: String,
    },
    /// `parent` is the type that has a constructor of this name.
    NotExported {
        module: Name,
        name: Name,
        similar: Option<Name>,
        parent: Option<Name>,
    },
    /// `module M` in an export list.
    ModuleNotImported(Name),
    ConflictingExports {
        name: Name,
        first: Span,
    },
    MainNotExported,
    UnsupportedModule {
        name: Name,
        similar: Option<Name>,
    },
    /// A real export of a `base` module, which its interface lacks.
    UnsupportedName {
        module: Name,
        name: Name,
    },
    /// What would be an error but for an extension outside the dialect. It is named in the plural.
    Unsupported(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Named {
    pub name: Name,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unbound {
    pub sort: Sort,
    pub qualifier: Option<Name>,
    pub name: Name,
    pub hint: Option<Hint>,
    /// The names in scope that are spelt most like it, best first, each with its qualifier.
    pub similar: Vec<Name>,
    /// Where a new import would go: at the start of the module's first import or declaration.
    pub imports_at: Span,
    /// Further uses that the same remedy mends.
    pub other_uses: Vec<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotAMember {
    pub what: Member,
    pub name: Name,
    pub owner: Name,
    pub members: Vec<Name>,
    pub similar: Option<Name>,
}

/// What a use of a name has to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Variable,
    Field,
    Constructor,
    Type,
}

/// Why a name is not in scope.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hint {
    /// This module of `base` exports it, and `item` in an import list brings it.
    NotImported {
        module: Name,
        item: String,
    },
    NotListed {
        module: Name,
        import: Span,
        item: String,
    },
    Hidden {
        module: Name,
        import: Span,
    },
    /// It is in scope with this qualifier.
    Qualified(Name),
    /// No import has its qualifier, which may be the constructor in `Just.succ`.
    UnknownQualifier {
        is_constructor: bool,
    },
    /// It is bound here, elsewhere in the same top-level definition.
    OutOfReach(Span),
    /// It is a type variable, here in the signature of the same top-level definition.
    IsTypeVariable(Span),
    /// An imported module of the user's defines it here, and does not export it.
    Private {
        module: Name,
        defined: Span,
    },
    /// It is wanted as a constructor, and is a type with these constructors.
    IsType {
        constructors: Vec<Name>,
    },
}

/// A place where a type variable is not bound just by being mentioned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    /// Under an outermost `forall`, whose last binder is here.
    Forall(Span),
    /// In the body of a declaration, whose name is here.
    Declaration(Span),
    /// On the right of an equation, whose left side is here.
    Equation(Span),
    /// In the kind of a parameter, before its own binder, which is here.
    BeforeBinder(Span),
    /// In a type argument, which the variable here, of an enclosing signature, does not reach.
    Unreachable(Span),
    /// In a type argument, or a `default` declaration.
    Other,
}

/// One of the things that an ambiguous name could mean.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Meaning {
    pub module: Name,
    pub qualifier: Name,
    pub source: Source,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    Defined(Span),
    Imported(Span),
    /// The Prelude, where an import of it would go.
    Implicit(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeated {
    Definition,
    /// Clauses of one function, with something else between them.
    Clauses,
    PatternVariable,
    TypeVariable,
    Field,
    Annotation(Annotation),
    Defaults,
    /// By two statements of one `rec` or `mdo`, or two branches of a parallel comprehension.
    Statements,
}

/// A declaration that says something about a definition beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Annotation {
    Signature,
    KindSignature,
    Fixity,
    Pragma,
    Roles,
    DefaultSignature,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    Method,
    Family,
    Field,
    /// In an export or import list.
    Item,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operator {
    pub span: Span,
    pub fixity: Fixity,
    pub is_negation: bool,
}
