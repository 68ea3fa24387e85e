//! Internal to skolem: proofs by induction, written as Haskell.
//!
//! A proof is a function that matches on its arguments. In each branch it matches on the results of lemmas
//! and of recursive calls, until the solver's closure has the equality that is needed.
//!
//! | Module     | Job                                                               |
//! |------------|-------------------------------------------------------------------|
//! | `prover`   | Tries ever harder, and keeps the lemmas                           |
//! | `goal`     | One function's body: splits, and instances of lemmas              |
//! | `guessing` | Statements that pass tests, from stuck goals and from small terms |
//! | `text`     | Clauses and names                                                 |
//!
//! Nothing here is trusted: whoever shows the text must have checked it. This crate knows no syntax tree.

mod goal;
mod guessing;
mod proof;
mod prover;
mod rule;
mod text;
mod theory;
mod work;

use skolem_solver::Solver;
use skolem_source::Name;
use skolem_types::declarations::Declarations;
use skolem_types::{Type, TypeConstructor, Types};

pub use text::{Piece, Solution, Text};

/// What is asked for at one place of a program, and what there is to work with.
pub struct Problem {
    pub wanted: Wanted,
    pub givens: Vec<Type>,
    pub locals: Vec<Local>,
    /// The function around the place, if it may be called.
    pub recursion: Option<Recursion>,
    /// The total functions in scope, with their types.
    pub functions: Vec<(Name, Type)>,
    /// The types like `:~:` in which a new lemma may be stated, the best first.
    pub equalities: Vec<TypeConstructor>,
    /// A few distinct types, to try for a variable that may be any type.
    pub spare: Vec<Type>,
    /// The limit on the search. A million takes about a twentieth of a second.
    pub work: u64,
}

#[derive(Clone, Copy)]
pub enum Wanted {
    /// A value of this type: a witness, or a function that gives one.
    Witness(Type),
    /// Matches on lemmas, under which the two are equal.
    Equality(Type, Type),
}

/// A variable, or a part of an argument that a pattern has left without a name.
#[derive(Clone)]
pub struct Local {
    pub name: Option<Name>,
    pub of: Type,
    /// If it has matched a constructor, the positions of the fields among the locals.
    pub parts: Option<Vec<usize>>,
}

pub struct Recursion {
    pub name: Name,
    pub scheme: Type,
    /// The positions among the locals of the arguments that it has taken so far.
    pub parameters: Vec<usize>,
}

pub enum Outcome {
    Proved(Solution),
    Refuted(Counterexample),
    /// No proof was found. The claim passed so many tests.
    Open(usize),
    /// What is wanted is no witness that this crate knows.
    Unsuited,
}

/// Types for the variables, at which every premise holds and the claim does not.
pub struct Counterexample {
    pub values: Vec<(Type, Type)>,
    /// The sides of the claim, each with its value. A claim of `Void` has none.
    pub sides: Vec<(Type, Type)>,
}

pub fn solve(types: &Types, declarations: &Declarations, problem: &Problem) -> Outcome {
    let (theory, solver) = (theory::Theory::new(types, declarations), Solver::default());
    let work = work::Work::new(problem.work);
    prover::Prover::new(&theory, &solver, &work, problem).solve(problem)
}

/// The variables that families in `sides` are applied to, and of which none of the `held` types of values tells
/// anything. Each comes with the type of a value that would, if there is one.
pub fn lacking(
    types: &Types,
    declarations: &Declarations,
    givens: &[Type],
    held: &[Type],
    sides: [Type; 2],
) -> Vec<(Type, Option<Type>)> {
    let theory = theory::Theory::new(types, declarations);
    let sides = sides.map(|side| types.canonical(side));
    let indices = held.iter().filter_map(|&of| Some(theory.as_carried(types.canonical(of))?.1));
    let known = types.free(&[indices.collect(), theory.equations(givens).concat()].concat());
    let mentioned: Vec<_> =
        theory.symbols(&sides).into_iter().filter_map(|symbol| types.head(symbol)).collect();
    let calls: Vec<Type> =
        theory.subterms(&sides).into_iter().filter(|&term| theory.is_family(term)).collect();
    let mut lacking: Vec<(Type, Option<Type>)> = Vec::new();
    for index in theory.subterms(&calls).into_iter().filter(|&term| types.as_variable(term).is_some()) {
        if !known.contains(&index) && lacking.iter().all(|each| each.0 != index) {
            let mut carriers = theory.declared_carriers(theory.kind(index)).into_iter();
            let carrier =
                carriers.find(|&carrier| theory.heads(carrier).iter().any(|head| mentioned.contains(head)));
            lacking.push((index, carrier.map(|carrier| theory.at(carrier, index))));
        }
    }
    lacking
}
