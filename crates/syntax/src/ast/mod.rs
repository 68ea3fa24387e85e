//! The tree of one module, shaped as it was written.
//!
//! Nodes live in the arenas of [`Tree`], so that dropping a deep tree needs no recursion. An arena
//! may hold nodes that nothing refers to: walk from [`Module::declarations`].

mod declaration;
mod expression;
mod types;

use std::ops::Index;

use la_arena::{Arena, Idx};
use skolem_source::{Language, Name, Span};

pub use declaration::*;
pub use expression::*;
pub use types::*;

use crate::Extensions;

#[derive(Debug, Default)]
pub struct Module {
    pub language: Language,
    pub extensions: Extensions,
    /// It is trusted, and has signatures in place of definitions.
    pub is_interface: bool,
    /// Absent when there is no header. A dotted name is one name.
    pub name: Option<Identifier>,
    pub exports: Option<Vec<Export>>,
    pub imports: Vec<Import>,
    /// An import did not parse, or text was lost, so a name that is not in scope may not be a further mistake.
    pub has_broken_import: bool,
    /// What did not parse may have held an instance or a family's equation.
    pub has_broken_instance: bool,
    pub declarations: Vec<DeclarationId>,
    /// A question in its top-level scope: one type, or the givens of an entailment and last its wanted.
    pub query: Option<Vec<TypeId>>,
    pub tree: Tree,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QueryForm {
    Type,
    /// `GIVEN, ... => WANTED`
    Entailment,
}

/// A name where it is bound, or where no qualifier is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identifier {
    pub name: Name,
    pub span: Span,
}

/// A use of a name. The built-in constructors are called `()`, `(,)`, `(,,)`, `[]`, `:` and `->`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    /// Boxed because it is rare, and most nodes hold a reference.
    pub qualifier: Option<Box<Name>>,
    pub name: Name,
    /// Includes the qualifier, but no parentheses or backticks around the name.
    pub span: Span,
}

/// Operands and operators in the order written, before fixities are applied.
///
/// They alternate, and an operand comes first and last. Only in an expression may `Negate` precede an operand.
pub type Chain<Operand, Operator> = Vec<Link<Operand, Operator>>;

#[derive(Clone, Debug)]
pub enum Link<Operand, Operator> {
    Operand(Operand),
    Operator(Operator),
    Negate(Span),
}

#[derive(Clone, Debug)]
pub enum Export {
    Entity(Entity),
    Module(Identifier),
}

#[derive(Clone, Debug)]
pub struct Import {
    pub span: Span,
    pub module: Identifier,
    /// It names a package, and so never means a module of the user's.
    pub is_from_package: bool,
    pub qualified: bool,
    pub alias: Option<Identifier>,
    pub hiding: bool,
    pub entities: Option<Vec<Entity>>,
}

/// An item of an export or import list.
#[derive(Clone, Debug)]
pub enum Entity {
    /// `f`, `(+)` or `pattern P`
    Value(Reference),
    /// `T`, `(:+:)` or `type (+)`, perhaps with members.
    Type(Reference, Members),
}

#[derive(Clone, Debug)]
pub enum Members {
    None,
    /// `T(..)`
    All,
    /// `T(A, field, Associated)`
    Listed(Vec<Identifier>),
    /// `T(.., P)`, which exports pattern synonyms with a type.
    AllAnd(Vec<Identifier>),
}

#[derive(Debug)]
pub struct Node<T> {
    pub span: Span,
    pub value: T,
}

pub type DeclarationId = Idx<Node<Declaration>>;
pub type ExpressionId = Idx<Node<Expression>>;
pub type PatternId = Idx<Node<Pattern>>;
pub type TypeId = Idx<Node<Type>>;

/// `tree[id]` is a node, and `tree.span(id)` is its place.
#[derive(Debug, Default)]
pub struct Tree {
    declarations: Arena<Node<Declaration>>,
    expressions: Arena<Node<Expression>>,
    patterns: Arena<Node<Pattern>>,
    types: Arena<Node<Type>>,
}

/// A sort of node that a [`Tree`] stores.
pub trait Sort: Sized {
    fn arena(tree: &Tree) -> &Arena<Node<Self>>;
    fn arena_mut(tree: &mut Tree) -> &mut Arena<Node<Self>>;
}

macro_rules! sorts {
    ($($sort:ident in $field:ident),*) => {$(
        impl Sort for $sort {
            fn arena(tree: &Tree) -> &Arena<Node<Self>> {
                &tree.$field
            }

            fn arena_mut(tree: &mut Tree) -> &mut Arena<Node<Self>> {
                &mut tree.$field
            }
        }
    )*};
}

sorts!(Declaration in declarations, Expression in expressions, Pattern in patterns, Type in types);

impl Tree {
    /// With room for the nodes that so many tokens usually make, since growing an arena copies it.
    pub fn for_tokens(count: usize) -> Tree {
        Tree {
            declarations: Arena::with_capacity(count / 8),
            expressions: Arena::with_capacity(count / 2),
            patterns: Arena::with_capacity(count / 4),
            types: Arena::with_capacity(count * 2 / 3),
        }
    }

    /// The number of components of its widest tuple, in any sort of node.
    pub fn widest_tuple(&self) -> usize {
        let named = |name: &Reference| if name.name.starts_with("(,") { name.name.len() - 1 } else { 0 };
        let types = self.types.values().map(|node| match &node.value {
            Type::Tuple(components) => components.len(),
            Type::Constructor(name) => named(name),
            _ => 0,
        });
        let expressions = self.expressions.values().map(|node| match &node.value {
            Expression::Tuple(components) => components.len(),
            Expression::Constructor(name) => named(name),
            _ => 0,
        });
        let patterns = self.patterns.values().map(|node| match &node.value {
            Pattern::Tuple(components) => components.len(),
            Pattern::Constructor(name, _) => named(name),
            _ => 0,
        });
        types.chain(expressions).chain(patterns).max().unwrap_or(0)
    }

    pub fn has_type_literal(&self) -> bool {
        self.types.values().any(|node| matches!(node.value, Type::Literal(_)))
    }

    pub fn count<T: Sort>(&self) -> usize {
        T::arena(self).len()
    }

    pub fn span<T: Sort>(&self, id: Idx<Node<T>>) -> Span {
        T::arena(self)[id].span
    }

    pub fn add<T: Sort>(&mut self, span: Span, value: T) -> Idx<Node<T>> {
        T::arena_mut(self).alloc(Node { span, value })
    }
}

impl<T: Sort> Index<Idx<Node<T>>> for Tree {
    type Output = T;

    fn index(&self, id: Idx<Node<T>>) -> &T {
        &T::arena(self)[id].value
    }
}
