//! What an editor asks about the names of the module being checked.

use skolem_source::{Name, Span};

#[derive(Debug, Default)]
pub struct Index {
    /// In no particular order.
    pub references: Vec<Reference>,
    /// The top-level declarations, in the order of the source.
    pub outline: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub used: Span,
    /// The name where it is bound, which may be in another module.
    pub defined: Span,
}

#[derive(Debug)]
pub struct Symbol {
    pub name: Name,
    pub sort: SymbolSort,
    pub name_span: Span,
    /// The whole declaration.
    pub span: Span,
    /// The constructors and fields of a type, or the methods and families of a class.
    pub members: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolSort {
    Function,
    Data,
    Synonym,
    Family,
    Class,
    Constructor,
    Field,
    Method,
}
