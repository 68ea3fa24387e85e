use skolem_source::Span;
use skolem_types::Type;

/// A mistake in an expression or pattern that is no unsolved constraint.
#[derive(Clone, Debug)]
pub enum TermError {
    /// A pattern gives its constructor, of type `signature`, the wrong number of arguments.
    PatternArity {
        pattern: Span,
        signature: Type,
        fields: usize,
        arguments: usize,
    },
    /// A lazy pattern holds a constructor that has hidden types.
    LazyPattern {
        pattern: Span,
        lazy: Span,
    },
    /// A selector is used as a function, though the type of its field mentions a hidden type.
    EscapingSelector {
        span: Span,
        constructor: Span,
        field: Type,
    },
    /// An update names a field whose type mentions a hidden type.
    EscapingUpdate {
        label: Span,
        constructor: Span,
        field: Type,
    },
    /// No constructor has all the fields of an update.
    UnrelatedFields {
        update: Span,
        labels: Vec<Span>,
    },
    /// A construction leaves out a strict field, by position or by its label's declaration.
    MissingStrictField {
        construction: Span,
        index: usize,
        label: Option<Span>,
    },
    /// `function @argument`, where the type of the function has no written `forall` left.
    UnexpectedTypeArgument {
        function: Span,
        argument: Span,
        found: Type,
    },
    /// The monomorphism restriction forbids a context in the signature of a pattern binding's variable.
    OverloadedPatternBinding {
        name: Span,
        signature: Span,
    },
    Extension(Span, ExtensionError),
}

/// A mistake in a term of one of the extensions.
#[derive(Clone, Debug)]
pub enum ExtensionError {
    /// A pattern synonym that is defined with `<-` alone is used as an expression.
    OneWayPattern { declaration: Span },
    /// A synonym has more parameters than its signature has arrows.
    SynonymArity { parameters: usize, arrows: usize },
    /// The type that a synonym matches mentions a variable that the synonym hides.
    HiddenInResult { variable: Type, result: Type },
    /// The type that a synonym matches has a `forall` or a context.
    PolymorphicResult { result: Type },
    /// A signature has a wildcard, and no pragma allows that. It stands for this type.
    Wildcard { full: Type },
    /// An `@a` pattern has no `forall` left to name.
    NoTypeToName,
    /// A type stands where a value is needed.
    TypeForValue,
    /// A `forall a ->` is given something that is no type.
    ValueForType,
}

impl TermError {
    pub fn span(&self) -> Span {
        match *self {
            TermError::PatternArity { pattern: span, .. }
            | TermError::LazyPattern { pattern: span, .. }
            | TermError::EscapingSelector { span, .. }
            | TermError::EscapingUpdate { label: span, .. }
            | TermError::UnrelatedFields { update: span, .. }
            | TermError::MissingStrictField { construction: span, .. }
            | TermError::UnexpectedTypeArgument { argument: span, .. }
            | TermError::OverloadedPatternBinding { name: span, .. }
            | TermError::Extension(span, _) => span,
        }
    }
}
