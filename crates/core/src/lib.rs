//! Internal to skolem: Core, the explicitly typed System FC that a program elaborates to.
//!
//! Note [Core and the constraint tree]
//!
//! The walk writes Core before anything is solved, so a term names its evidence and does not hold it.
//! A wanted stands for its proof or dictionary, and an implication for the types and evidence that it binds:
//!
//! ```haskell
//! append Nil ys = ys      -- case x of Nil {implication: l ~ Zero} -> ys |> {wanted}
//! ```
//!
//! Types carry no casts. An equality may relate types whose kinds are equal only by the givens.

use la_arena::{Arena, Idx, RawIdx};
use skolem_source::Span;
use skolem_types::constraints::{ImplicationId, WantedId};
use skolem_types::declarations::{DataConstructor, DataConstructorId, InstanceId};
use skolem_types::{Binder, Type, Types, Variable, Visibility};
use smallvec::SmallVec;

#[derive(Clone, Debug, Default)]
pub struct Core {
    pub terms: Arena<Term>,
    /// What has a type and no definition: methods, foreign imports and the variables of interfaces.
    pub constants: Vec<(Name, Type)>,
    /// The top level of every module, as one recursive group.
    pub definitions: Vec<Definition>,
    pub dictionaries: Vec<Dictionary>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    /// A variable of the program, by its index.
    Written(u32),
    Generated(u32),
    /// The default definition of the method with this index.
    Default(u32),
    /// A constructor or pattern synonym at the type that its signature gives it.
    Builder(DataConstructorId),
    /// The function that a pattern synonym applies to the value matched.
    Matcher(DataConstructorId),
    /// `main`, as an action.
    Entry,
}

#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub name: Name,
    pub declared: Type,
    pub value: TermId,
    /// The code that it comes from.
    pub span: Span,
}

/// A written instance. A method that it leaves undefined is bottom.
#[derive(Clone, Debug)]
pub struct Dictionary {
    pub instance: InstanceId,
    /// Binds the instance's variables and context.
    pub scope: ImplicationId,
    pub superclasses: Vec<WantedId>,
    pub methods: Vec<Definition>,
}

pub type TermId = Idx<Term>;

/// Stands where a term is still to come.
pub const HOLE: TermId = Idx::from_raw(RawIdx::from_u32(u32::MAX));

#[derive(Clone, Debug)]
pub enum Term {
    Variable(Name),
    /// It has its [`constructor_type`].
    Constructor(DataConstructorId),
    Literal(skolem_source::Name, Type),
    Lambda(Name, Type, TermId),
    Apply(TermId, TermId),
    /// Abstracts over an implication's skolems and givens, in the order in which this type has them.
    Abstract(ImplicationId, Type, TermId),
    ApplyType(TermId, Type),
    ApplyEvidence(TermId, WantedId),
    /// From one side of an equality to the other.
    Cast(TermId, WantedId, Direction),
    /// `let x :: t = value in body`, not recursive.
    Bind(Name, Type, TermId, TermId),
    /// Recursive.
    Let(Vec<Definition>, TermId),
    /// The first alternative that has no [`Match`] fail. If there is none, bottom at this type.
    Case(Type, Alternatives),
    /// The same, but if there is none, the alternative that it stands in fails.
    Guards(Type, Alternatives),
    Match(Box<Match>),
}

pub type Alternatives = SmallVec<[TermId; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the type found to the type required.
    Forwards,
    Backwards,
}

/// Goes on to `body` if `scrutinee` was built by `constructor`, and else fails.
#[derive(Clone, Debug)]
pub struct Match {
    pub scrutinee: TermId,
    pub constructor: DataConstructorId,
    /// One for each of the constructor's universals.
    pub arguments: Vec<Type>,
    /// Binds its hidden types and its context, if it has any.
    pub scope: Option<ImplicationId>,
    pub fields: Vec<Name>,
    pub body: TermId,
}

/// `forall universals existentials. context => fields -> result`
pub fn constructor_type(types: &Types, constructor: &DataConstructor) -> Type {
    let fields: Vec<Type> = constructor.fields.iter().map(|field| field.declared).collect();
    let body = types.qualified(&constructor.context, types.functions(&fields, constructor.result));
    for_all(types, &constructor.universals, for_all(types, &constructor.existentials, body))
}

pub fn for_all(types: &Types, variables: &[Variable], body: Type) -> Type {
    let binder = |&variable| Binder { variable, visibility: Visibility::Specified };
    types.forall(&variables.iter().map(binder).collect::<Vec<_>>(), body)
}

impl Term {
    /// Visits its direct parts, from left to right.
    pub fn for_each_part(&mut self, mut visit: impl FnMut(&mut TermId)) {
        match self {
            Term::Variable(_) | Term::Constructor(_) | Term::Literal(..) => {}
            Term::Lambda(_, _, only)
            | Term::Abstract(_, _, only)
            | Term::ApplyType(only, _)
            | Term::ApplyEvidence(only, _)
            | Term::Cast(only, ..) => visit(only),
            Term::Apply(first, second) | Term::Bind(_, _, first, second) => {
                [first, second].into_iter().for_each(visit)
            }
            Term::Let(definitions, body) => {
                definitions.iter_mut().map(|definition| &mut definition.value).chain([body]).for_each(visit)
            }
            Term::Case(_, alternatives) | Term::Guards(_, alternatives) => {
                alternatives.iter_mut().for_each(visit)
            }
            Term::Match(matched) => [&mut matched.scrutinee, &mut matched.body].into_iter().for_each(visit),
        }
    }
}
