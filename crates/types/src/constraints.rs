//! The tree of implications that constraint generation builds and the solver discharges.

use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;
use skolem_source::Span;
use smallvec::SmallVec;

use crate::declarations::{DataConstructorId, Declarations, InstanceId};
use crate::proofs::{Coercion, CoercionId};
use crate::reasons::{Reason, ScopeOrigin};
use crate::{Level, Meta, Type, TypeList, Types, Variable};

#[derive(Clone, Debug, Default)]
pub struct Constraints {
    pub implications: Arena<Implication>,
    pub givens: Arena<Given>,
    pub wanteds: Arena<Wanted>,
    pub coercions: Arena<Coercion>,
    /// For a wanted whose outcome shows an equal predicate and not its own: a proof of `own ~ shown`.
    pub conversions: FxHashMap<WantedId, CoercionId>,
}

pub type ImplicationId = Idx<Implication>;
pub type GivenId = Idx<Given>;
pub type WantedId = Idx<Wanted>;

/// `forall skolems. givens => wanteds /\ children`
#[derive(Clone, Debug)]
pub struct Implication {
    pub parent: Option<ImplicationId>,
    /// One more than its parent's.
    pub level: Level,
    pub origin: ScopeOrigin,
    /// The code that it covers.
    pub span: Span,
    pub skolems: SmallVec<[Variable; 4]>,
    /// As generated. What the solver derives from them is not listed.
    pub givens: SmallVec<[GivenId; 4]>,
    /// As generated, in the order in which to solve them.
    pub wanteds: SmallVec<[WantedId; 4]>,
    pub children: SmallVec<[ImplicationId; 4]>,
    /// Set by the solver: a proof that two types that differ are equal, which these givens complete.
    pub contradiction: Option<CoercionId>,
    /// Set by [`Simplifier::simplify`]: what is pending within it mentions nothing deeper than this, and so
    /// is of no concern to the simplification of a deeper implication.
    pub pending_depth: Level,
}

/// A predicate that may be assumed within `scope`.
#[derive(Clone, Copy, Debug)]
pub struct Given {
    pub predicate: Type,
    pub scope: ImplicationId,
    pub source: GivenSource,
}

#[derive(Clone, Copy, Debug)]
pub enum GivenSource {
    /// The pattern or signature that is the origin of its scope brought it.
    Assumed,
    /// It has this position among the [`Declarations::consequences`] of another.
    Consequence(GivenId, usize),
    /// It is equal to another's predicate, which is the left side of the coercion.
    Rewritten(GivenId, CoercionId),
    /// It is another that is quantified and has no context, with a type for each of its variables.
    Instantiated(GivenId, TypeList),
    /// It is the premise at this position of the step that would show another, which is a `Coercible`.
    Inverted(GivenId, Representation, usize),
}

/// Something that must be shown within `scope`.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub goal: Goal,
    /// The code that asks for it.
    pub span: Span,
    pub reason: Reason,
    pub scope: ImplicationId,
    pub outcome: Outcome,
}

#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// The code has one type, and its surroundings require another.
    Equal { found: Type, required: Type },
    /// Any predicate but a plain equality.
    Holds(Type),
}

#[derive(Clone, Debug)]
pub enum Outcome {
    Pending,
    /// An equality, with a proof of `found ~ required`.
    Proved(CoercionId),
    /// A predicate that is equal to a given's.
    Assumed(GivenId),
    /// A predicate that holds if its premises do.
    /// Each premise is a wanted of its own, with [`Reason::Premise`]; or else the one premise is an
    /// earlier wanted that asks for the same, which may close a cycle.
    Reduced {
        ground: Ground,
        premises: Box<[WantedId]>,
    },
    /// It involves the error type, or only repeats a failure that is reported elsewhere.
    Excused,
    Failed(Box<Failure>),
}

/// Why a predicate follows from its premises.
#[derive(Clone, Debug)]
pub enum Ground {
    /// With a type for each of the instance's variables. The premises are its context.
    Instance(InstanceId, Box<[Type]>),
    /// The same for a quantified given, as [`Types::split_rule`] takes it apart.
    Quantified(GivenId, Box<[Type]>),
    /// The one premise asks for the same: it is an earlier wanted, or the equality that this one is.
    Reduction,
    /// It is the tuple of its premises.
    Components,
    /// It is quantified. The premise is its conclusion, in an implication that assumes its context.
    Abstraction,
    /// `KnownNat` or its like of a literal, or `Typeable` from the parts of the type.
    BuiltIn,
    Coercible(Representation),
}

/// A step towards `Coercible left right`.
#[derive(Clone, Copy, Debug)]
pub enum Representation {
    /// From `left ~ right`.
    Same,
    /// From `Coercible right left`.
    Flip,
    /// From `Coercible left middle` and `Coercible middle right`.
    Through(Type),
    /// From the same with what a newtype wraps in place of one side. With a type for each of the
    /// constructor's universals.
    Unwrap { is_left: bool, constructor: DataConstructorId, values: TypeList },
    /// The sides have one constructor. From `~` for each nominal argument and `Coercible` for each
    /// representational one, in order.
    Parameters,
    /// `Coercible (f a) (g b)` from `Coercible f g` and `a ~ b`.
    Application,
    /// Two `forall` types, from equal kinds and coercible bodies, with this fresh skolem for both binders.
    Forall(Variable),
    /// Two `=>` types, from coercible predicates and coercible bodies.
    Qualified,
}

impl Ground {
    /// Whether its premises may rest on the very predicate that they show, as a dictionary may hold itself.
    pub fn is_productive(&self) -> bool {
        matches!(self, Ground::Instance(..) | Ground::Components | Ground::BuiltIn)
    }
}

impl GivenSource {
    /// The given that this one is derived from.
    pub fn parent(self) -> Option<GivenId> {
        match self {
            GivenSource::Assumed => None,
            GivenSource::Consequence(parent, _)
            | GivenSource::Rewritten(parent, _)
            | GivenSource::Instantiated(parent, _)
            | GivenSource::Inverted(parent, ..) => Some(parent),
        }
    }
}

/// Why a wanted could not be shown. Types are the innermost parts at fault, reduced as far as they go.
#[derive(Clone, Debug)]
pub enum Failure {
    /// Different constructors or skolems.
    Mismatch { found: Type, required: Type },
    /// One side at least is a family's application that does not reduce.
    Stuck { found: Type, required: Type },
    /// The two would be equal, but that their kinds differ.
    KindMismatch { found: Type, required: Type },
    /// The meta would have to contain itself.
    Infinite { meta: Meta, solution: Type },
    /// The meta would have to stand for a type with `forall`.
    Impredicative { meta: Meta, solution: Type },
    /// The meta is from outside `scope`, whose equalities leave it no best solution.
    Untouchable { meta: Meta, solution: Type, scope: ImplicationId },
    /// The meta is from outside the scope of a skolem in its solution.
    Escape { meta: Meta, solution: Type, skolem: Variable },
    /// No given or instance fits the predicate, or could come to.
    Unsatisfied { predicate: Type },
    /// Nothing decides the metas of the predicate.
    Ambiguous { predicate: Type },
    /// More than one instance fits the predicate, or could come to.
    Overlap { predicate: Type, instances: Vec<InstanceId> },
    /// The budget ran out, which says nothing of whether the goal holds.
    OutOfSteps,
}

/// All that constraint generation knows of the solver.
pub trait Simplifier {
    /// Solves what it can within `scope`, and gives what is left. That stays pending, unless it ran
    /// out of steps.
    ///
    /// It ignores the givens outside `scope`, solves no meta from outside it, and applies no default.
    /// The caller may then add skolems, givens and wanteds to `scope`, and call again.
    fn simplify(
        &self,
        types: &Types,
        declarations: &Declarations,
        constraints: &mut Constraints,
        scope: ImplicationId,
    ) -> Vec<Residual>;

    /// The type with its families reduced as far as the equations alone take them.
    fn normalise(&self, types: &Types, declarations: &Declarations, of: Type) -> Type;
}

/// A part of a wanted that is still to be shown: a class constraint, an equality or a stuck predicate.
#[derive(Clone, Copy, Debug)]
pub struct Residual {
    pub wanted: WantedId,
    pub predicate: Type,
    pub standing: Standing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It would mean the same directly within the simplified scope, so it may be quantified over.
    Free,
    /// It lies under inner equalities, or mentions an inner skolem.
    Enclosed,
    /// It is false, whatever its metas and skolems stand for.
    Insoluble,
    /// It ran out of steps, which says nothing of whether it holds.
    OutOfSteps,
}

impl Constraints {
    /// Adds an implication with nothing in it.
    pub fn open(&mut self, parent: Option<ImplicationId>, origin: ScopeOrigin, span: Span) -> ImplicationId {
        let id = self.implications.alloc(Implication {
            parent,
            level: parent.map_or(Level(0), |parent| self.implications[parent].level.inner()),
            origin,
            span,
            skolems: SmallVec::new(),
            givens: SmallVec::new(),
            wanteds: SmallVec::new(),
            children: SmallVec::new(),
            contradiction: None,
            pending_depth: Level(u32::MAX),
        });
        if let Some(parent) = parent {
            self.implications[parent].children.push(id);
        }
        id
    }

    pub fn assume(&mut self, scope: ImplicationId, predicate: Type) -> GivenId {
        let id = self.givens.alloc(Given { predicate, scope, source: GivenSource::Assumed });
        self.implications[scope].givens.push(id);
        id
    }

    pub fn want(&mut self, scope: ImplicationId, goal: Goal, span: Span, reason: Reason) -> WantedId {
        let id = self.wanteds.alloc(Wanted { goal, span, reason, scope, outcome: Outcome::Pending });
        self.implications[scope].wanteds.push(id);
        id
    }

    /// `scope` and the implications around it, from the inside out.
    pub fn enclosing(&self, scope: ImplicationId) -> impl Iterator<Item = ImplicationId> {
        std::iter::successors(Some(scope), |&inner| self.implications[inner].parent)
    }
}

impl Goal {
    pub fn predicate(self, types: &Types) -> Type {
        match self {
            Goal::Equal { found, required } => types.equality(found, required),
            Goal::Holds(predicate) => predicate,
        }
    }

    pub fn from_predicate(types: &Types, predicate: Type) -> Goal {
        types
            .as_equality(predicate)
            .map_or(Goal::Holds(predicate), |(found, required)| Goal::Equal { found, required })
    }
}
