use skolem_source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Valid Haskell, perhaps, but outside the dialect. Holds the name of the feature.
    Unsupported(&'static str),
    TooDeep {
        limit: usize,
    },

    /// Valid Haskell under this extension, which the module does not ask for. It is read as if it did.
    MissingExtension(&'static str),
    UnknownExtension,
    MalformedPragma,
    /// A line of literate prose directly above or below a line with `>`.
    ProseTouchesCode,
    UnclosedCodeEnvironment,

    /// A character with no place in code, such as a curly quote.
    StrayCharacter(char),
    UnclosedComment,
    UnclosedString,
    /// Single quotes around no character, or around several.
    NotOneCharacter,
    ControlInLiteral(char),
    /// Holds the character after the backslash.
    InvalidEscape(char),
    EscapeOutOfRange,

    /// The span is the opening bracket. `gave_up` is where its partner was due, and empty at the end of an item.
    UnclosedBracket {
        gave_up: Span,
    },
    UnopenedBracket,
    /// The span is the `if`, `class` or the like that lacks `keyword`, which was due at `gave_up`.
    MissingKeyword {
        keyword: &'static str,
        gave_up: Span,
    },
    /// The span starts a line that looks like a new item of a block, but is not in the column of `item`.
    Misaligned {
        item: Span,
        too_far: bool,
        has_tabs: bool,
    },
    /// The span starts a line that must go on with `item`, but is not to the right of it.
    NotIndented {
        item: Span,
    },
    /// The span is the last token of an item that needs more.
    Unfinished(Expected),
    Unexpected(Expected),
    Slip(Slip),
    Malformed(Malformed),
}

/// What the grammar required.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Token(&'static str),
    Expression,
    Pattern,
    /// A comma or a closing bracket, where an expression could have gone on.
    EndOfPattern,
    Type,
    TypeVariable,
    Variable,
    Constructor,
    Operator,
    ModuleName,
    Declaration,
    /// `=` or a guard.
    Definition,
    /// All was well so far, and complete.
    End,
}

/// A well-known reason for an unexpected token, which is the span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// `if x = 0 then`
    EqualsForComparison,
    /// `x = 1` as a statement.
    BindingWithoutLet,
    /// `case x of Nothing = 0`
    EqualsForArrow,
    /// `f x -> 0`
    ArrowForEquals,
    /// `f x = | x > 0 = 1`
    EqualsBeforeGuard,
    /// `x <- getLine` outside `do`.
    BindOutsideDo,
    /// `2 + 2 <- action`
    BindToExpression,
    /// `f type = 1`
    KeywordAsName,
    /// `when done do ...`
    BlockAsArgument,
    /// `f : Int -> Int`
    ColonForHasType,
    /// `Double :: Int -> Int`, outside a data declaration.
    SignatureOfConstructor,
    /// `f x :: Int`
    SignatureWithArguments,
    /// `print 1` as a declaration.
    ExpressionAtTopLevel,
    /// `let x = 1` as a declaration.
    LetAtTopLevel,
    /// `xs@ (x : _)`
    SpaceBesideAs,
    /// `f (g x) = 1` or `f (n + 1) = 1`
    ComputationInPattern,
    /// `data T a = where`
    EqualsBeforeWhere,
    /// `A :: T Int | B :: T Bool`
    BarBetweenSignatures,
    /// `Lit Int :: T Int`
    FieldsBeforeSignature,
    /// `lit :: T Int`, under `data T a where`.
    SmallConstructor,
    /// `type Colour = Red | Green`
    AlternativesInSynonym,
    /// `f :: Eq a, Show a => a`
    BareConstraints,
    /// `--| comment`
    CommentAsOperator,
    /// `*->*`
    KindAsOperator,
    /// `first x:xs = x`
    BareInfixPattern,
    /// A `data`, `class` or the like that is not at the top level.
    NestedDeclaration,
}

/// A phrase that parses, but is not of the form that its place requires.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// `data maybe a`
    DeclaredName,
    /// `type family a * b`
    StarAsName,
    /// `data T Int`
    Parameter,
    /// `data T = Int + Int`
    Constructor,
    /// `K :: Int -> forall a. a -> T`
    NestedQuantifier,
    /// `f :: !Int`
    Strictness,
    /// `f :: (a = b) -> c`
    EqualityOutsideContext,
    /// `data Eq a => Set a`
    DatatypeContext,
    /// `f M.x = 1`
    QualifiedBinder,
    EmptyDo,
    /// `do x <- getLine`
    LastStatement,
    /// `record {}`
    EmptyUpdate,
    /// `infixl 10 +`
    Precedence,
    /// `(a, b) = ...` in a class or an instance.
    PatternBindingAsMethod,
    FixityInInstance,
    ImportAfterDeclaration,
    /// `type role T nominl`
    Role,
    /// A label, a strictness mark or a `deriving` clause under `type data`.
    TypeData,
    /// Under `pattern P x <- p where`, a clause that does not define `P`, or none at all.
    Builder,
    /// `record {..}`
    WildcardInUpdate,
    /// `import M (T (.., P))`
    BundleInImport,
    /// The alternatives of a `\cases` have different numbers of patterns, or there is none.
    Cases,
}
