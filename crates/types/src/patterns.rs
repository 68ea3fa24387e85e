//! Matches, reduced to what decides whether they cover all values.

use skolem_source::{Name, Span, drop_children, recurse};

use crate::Type;
use crate::constraints::ImplicationId;
use crate::declarations::DataConstructorId;

#[derive(Clone, Debug)]
pub struct Match {
    pub form: MatchForm,
    pub span: Span,
    /// Where the match stands, outside all of its patterns.
    pub scope: ImplicationId,
    /// The type of each value matched.
    pub columns: Vec<Type>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatchForm {
    Function {
        name: Span,
    },
    /// Also `\case`. If what it matches is a variable, `binder` is where that is bound.
    Case {
        binder: Option<Span>,
    },
    Lambda,
    /// The guards of a multi-way `if` or of a pattern binding.
    Guards,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub span: Span,
    pub patterns: Vec<Pattern>,
    /// The guards of each right side. One that always holds, as `otherwise`, is left out.
    pub alternatives: Vec<Vec<Guard>>,
    /// Where its right sides stand, inside all of its patterns.
    pub scope: ImplicationId,
}

#[derive(Clone, Debug)]
pub enum Guard {
    /// A Boolean, which may be false.
    Condition,
    /// `pattern <- e`, with the type of `e`.
    Pattern(Pattern, Type),
}

#[derive(Debug)]
pub enum Pattern {
    /// `_` or a lazy pattern.
    Any,
    /// A variable, by its place, with the pattern after its `@` if it has one.
    Named(Span, Option<Box<Pattern>>),
    /// `!p`
    Forced(Box<Pattern>),
    /// With one pattern for each field.
    Constructor(DataConstructorId, Vec<Pattern>),
    /// `[p, q]`, kept flat because it may be long.
    List(Vec<Pattern>),
    /// A number, character or string, by its text.
    Literal(Name),
    /// A test of which nothing is known, such as a view.
    Opaque,
}

impl Clone for Pattern {
    fn clone(&self) -> Pattern {
        recurse(|| match self {
            Pattern::Any => Pattern::Any,
            Pattern::Opaque => Pattern::Opaque,
            Pattern::Named(place, inner) => Pattern::Named(*place, inner.clone()),
            Pattern::Forced(inner) => Pattern::Forced(inner.clone()),
            Pattern::Constructor(constructor, fields) => Pattern::Constructor(*constructor, fields.clone()),
            Pattern::List(elements) => Pattern::List(elements.clone()),
            Pattern::Literal(text) => Pattern::Literal(text.clone()),
        })
    }
}

impl Drop for Pattern {
    fn drop(&mut self) {
        match self {
            Pattern::Constructor(_, parts) | Pattern::List(parts) => drop_children(parts),
            Pattern::Forced(inner) | Pattern::Named(_, Some(inner)) => recurse(|| **inner = Pattern::Any),
            Pattern::Any | Pattern::Named(_, None) | Pattern::Literal(_) | Pattern::Opaque => {}
        }
    }
}
