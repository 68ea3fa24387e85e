//! The declarations of a file, as a list to steer by.

use serde::Serialize;
use skolem_resolve::index::{self, SymbolSort};

use crate::{Report, Span};

/// A declaration, for an outline of the file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Symbol {
    /// What it declares.
    pub name: String,
    /// What sort of thing that is.
    pub sort: Sort,
    /// The whole declaration.
    pub span: Span,
    /// The name within it.
    pub name_span: Span,
    /// The constructors and fields of a type, or the methods and families of a class.
    pub members: Vec<Symbol>,
}

/// What a [`Symbol`] declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Sort {
    /// A top-level variable.
    Function,
    /// A data type or newtype.
    Data,
    /// A type synonym.
    Synonym,
    /// A type family or data family.
    Family,
    /// A class.
    Class,
    /// A data constructor.
    Constructor,
    /// A field of a record.
    Field,
    /// A method of a class.
    Method,
}

impl Report {
    /// The top-level declarations, in the order of the source. It needs [`Options::editor`](crate::Options::editor).
    pub fn symbols(&self) -> Vec<Symbol> {
        self.analysis.index.outline.iter().map(|symbol| self.symbol(symbol)).collect()
    }

    fn symbol(&self, symbol: &index::Symbol) -> Symbol {
        Symbol {
            name: symbol.name.to_string(),
            sort: match symbol.sort {
                SymbolSort::Function => Sort::Function,
                SymbolSort::Data => Sort::Data,
                SymbolSort::Synonym => Sort::Synonym,
                SymbolSort::Family => Sort::Family,
                SymbolSort::Class => Sort::Class,
                SymbolSort::Constructor => Sort::Constructor,
                SymbolSort::Field => Sort::Field,
                SymbolSort::Method => Sort::Method,
            },
            span: Span::new(&self.analysis.sources, symbol.span.to(symbol.name_span)),
            name_span: Span::new(&self.analysis.sources, symbol.name_span),
            members: symbol.members.iter().map(|member| self.symbol(member)).collect(),
        }
    }
}
