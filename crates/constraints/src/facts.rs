//! What the walk notes beside the constraints, for explanations, coverage and editors.

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{ConstructorId, VariableId};
use skolem_source::{Name, Span};
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::DataConstructorId;
use skolem_types::patterns::Match;
use skolem_types::{Type, TypeConstructor};

/// Types here may have metas, which solving decides later.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// The top-level variables of the module checked last, in source order.
    pub definitions: Vec<Definition>,
    /// Every clause, alternative and lambda, each before those within it.
    pub branches: Vec<Branch>,
    pub matches: Vec<Match>,
    pub holes: Vec<Hole>,
    /// The classes and families of which an instance or equation was rejected.
    pub incomplete: FxHashSet<TypeConstructor>,
    /// Each function that has no signature, by its name, with its type before generalisation.
    pub inferred: FxHashMap<Span, Type>,
    /// The type of each variable that was defined or used.
    pub variables: ArenaMap<VariableId, Type>,
    pub constructors: ArenaMap<ConstructorId, DataConstructorId>,
    /// Every expression and binder, if they were asked for.
    pub typed: Option<Vec<Typed>>,
    /// The parts of the query, if there is one and its kinds are right.
    pub query: Vec<(Span, Type)>,
}

#[derive(Clone, Debug)]
pub struct Definition {
    pub name: Name,
    /// The name where it is bound.
    pub name_span: Span,
    /// All of its clauses.
    pub span: Span,
    pub signature: Option<Span>,
    pub scheme: Type,
}

#[derive(Clone, Copy, Debug)]
pub struct Branch {
    pub span: Span,
    /// From its start to the end of its last pattern.
    pub head: Span,
    /// The implications inside `outer`, down to `inner`, are those of its patterns.
    pub outer: ImplicationId,
    pub inner: ImplicationId,
}

#[derive(Clone, Debug)]
pub struct Hole {
    pub span: Span,
    pub required: Type,
    pub scope: ImplicationId,
    pub locals: Vec<(Name, Type)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Typed {
    pub span: Span,
    pub found: Type,
    pub scope: ImplicationId,
}
