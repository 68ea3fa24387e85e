//! The resolved program: what the type checker reads.
//!
//! Every binder has an index of its own, so later passes need no scopes. Operators are applications,
//! clauses are grouped, implicit quantifiers are listed, and declarations stand in dependency order.
//! What could not be resolved has been reported, and is an `Error` node or is left out.

mod base_types;
mod declarations;
mod terms;
mod types;

pub use base_types::BaseTypes;
pub use declarations::*;
use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashSet;
use skolem_source::{FileId, Language, Name, Span};
use skolem_syntax::ast;
pub use terms::*;
pub use types::*;

#[derive(Clone, Debug, Default)]
pub struct Program {
    /// Each after those that it imports: the core of `base` is first, and the module to check is last.
    pub modules: Vec<Module>,
    pub expressions: Arena<Expression>,
    pub patterns: Arena<Pattern>,
    pub types: Arena<TypeExpression>,
    pub variables: Arena<Variable>,
    pub constructors: Arena<Constructor>,
    pub type_variables: Arena<TypeVariable>,
    pub type_names: Arena<TypeName>,
    /// With `RequiredTypeArguments`, the arguments that can be read as types, in case the function takes one.
    pub arguments_as_types: ArenaMap<ExpressionId, TypeId>,
    /// The same for patterns, whose type variables are then in scope too.
    pub patterns_as_types: ArenaMap<PatternId, Scheme>,
    /// The ranges that have no upper bound.
    pub endless: FxHashSet<ExpressionId>,
    /// The types and classes of the loaded `base` interfaces, whether in scope or not: `if` needs `Bool`.
    pub base_types: BaseTypes,
}

impl Program {
    /// With room for `tree` and for a part of the interfaces, since growing an arena copies it.
    pub(crate) fn for_tree(tree: &ast::Tree) -> Program {
        const INTERFACE_TYPES: usize = 1024;
        let (patterns, types) = (tree.count::<ast::Pattern>(), tree.count::<ast::Type>() + INTERFACE_TYPES);
        Program {
            expressions: Arena::with_capacity(tree.count::<ast::Expression>() * 5 / 4),
            patterns: Arena::with_capacity(patterns),
            types: Arena::with_capacity(types * 5 / 4),
            variables: Arena::with_capacity(patterns + tree.count::<ast::Declaration>() / 2),
            type_variables: Arena::with_capacity(types / 4),
            ..Program::default()
        }
    }

    /// Whether a file is one of the user's, and no interface of `base`.
    pub fn is_users(&self, file: Option<FileId>) -> bool {
        self.modules.iter().any(|module| Some(module.file) == file && !module.is_interface)
    }
}

#[derive(Clone, Debug)]
pub struct Module {
    pub name: Name,
    pub file: FileId,
    pub language: Language,
    /// A `base` interface is trusted, and has signatures in place of definitions.
    pub is_interface: bool,
    /// The positions of the modules that it imports directly or implicitly, whose instances it sees.
    pub imports: Vec<usize>,
    /// The constructors that are in scope under any name, its own too.
    pub constructors_in_scope: Vec<ConstructorId>,
    pub type_groups: Vec<TypeGroup>,
    pub defaults: Option<Defaults>,
    /// Variables with a signature and no definition: those of an interface, and foreign imports.
    pub primitives: Vec<VariableId>,
    pub bindings: Bindings,
    /// The pattern synonyms of an interface, which have only signatures.
    pub primitive_patterns: Vec<PrimitivePattern>,
    /// The constructors and pattern synonyms of each `COMPLETE` pragma.
    pub complete: Vec<(Span, Vec<ConstructorReference>)>,
    /// The `main` of module `Main`, if it has one.
    pub main: Option<VariableId>,
    pub query: Option<Query>,
}

pub type VariableId = Idx<Variable>;
pub type ConstructorId = Idx<Constructor>;
pub type TypeVariableId = Idx<TypeVariable>;
pub type TypeNameId = Idx<TypeName>;

/// A term variable: local or top-level, a method, or a record selector.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    /// The name where it is bound.
    pub span: Span,
    pub signature: Option<Scheme>,
    /// The constructors that have this field, if it is a record selector.
    pub field_of: Vec<ConstructorId>,
}

/// A data constructor or a pattern synonym.
#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Name,
    pub span: Span,
    /// One for each field if it is declared as a record, and otherwise none.
    pub labels: Vec<VariableId>,
}

#[derive(Clone, Debug)]
pub struct TypeVariable {
    pub name: Name,
    /// Its binder, or its first occurrence if it is bound implicitly.
    pub span: Span,
    /// A variable of the same name in an enclosing signature, which this one is not: for want of a
    /// `forall` there, or because of one here.
    pub namesake: Option<TypeVariableId>,
}

/// A data type, synonym, family or class.
#[derive(Clone, Debug)]
pub struct TypeName {
    pub name: Name,
    pub span: Span,
}
