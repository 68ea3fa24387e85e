//! Internal to skolem: which definitions are proofs.
//!
//! Every Haskell type has a value that loops, so a definition shows its type to be true only if it is
//! *total*: it gives a result for all finite, total arguments. Here that means that it, and all that it
//! uses, has complete matches, mentions no bottom, and recurses by the size-change principle. What cannot
//! be judged is not total. This crate knows no wording.

mod calls;
mod gaps;
mod graph;
mod instances;
mod library;
pub mod size_change;
mod sizes;
mod witness;

use skolem_constraints::Generated;
use skolem_resolve::tree::Program;
use skolem_solver::Solver;
use skolem_source::{Name, Sources, Span};
use skolem_types::Types;

pub use gaps::is_unsettled;
pub use witness::{conclusion, is_witness};

/// What was found of one definition.
#[derive(Clone, Debug)]
pub struct Judgement {
    pub name: Name,
    /// Its name, where it is defined.
    pub name_span: Span,
    /// All of its clauses.
    pub span: Span,
    /// Whether it stands in a `let` or `where`.
    pub is_local: bool,
    /// Whether its result [`is_witness`].
    pub is_witness: bool,
    /// Why it is not total, if it is not.
    pub objection: Option<Objection>,
}

#[derive(Clone, Debug)]
pub struct Objection {
    /// The uses that lead from the definition to the one with the flaw. Empty if the flaw is its own.
    pub through: Vec<Use>,
    pub flaw: Flaw,
    /// Where the flaw is.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Use {
    /// None for an instance.
    pub name: Option<Name>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Flaw {
    /// A hole, or a constraint that is still to be shown.
    Hole,
    /// `undefined`, `error` or `unsafeCoerce`.
    Bottom(Name),
    /// A match that lacks a case.
    Incomplete,
    /// A lazy pattern, a selector or a record that may lack what is asked of it.
    MayFail,
    /// A call that can repeat for ever, with the other calls on the way back to it.
    Loop(Vec<Span>),
    /// A function that comes without its definition, and is not known to be total.
    Opaque(Name),
    /// An instance that is derived, or leaves out a method that has no default of the user's.
    Instance,
    /// A constraint that holds only by assuming itself.
    Circular,
    /// A construct that the test has no rule for.
    Unjudged,
    OutOfWork,
}

/// A program whose only errors are holes.
#[derive(Clone, Copy)]
pub struct Checked<'a> {
    pub sources: &'a Sources,
    pub program: &'a Program,
    pub types: &'a Types,
}

/// Judges the functions and methods of the user's modules, in the order of the source.
pub fn judge(checked: Checked, generated: &mut Generated, solver: &Solver, work: u64) -> Vec<Judgement> {
    let gaps = gaps::find(checked.types, generated, solver, work);
    let mut graph = calls::collect(checked, generated);
    graph.place(gaps);
    graph.find_loops();
    let mut judgements = graph.judgements();
    judgements.sort_by_key(|judgement| judgement.span.start);
    judgements
}
