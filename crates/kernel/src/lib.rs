//! Internal to skolem: the independent checker of proofs and programs.
//!
//! It knows nothing of the solver, and shares no matching or apartness with it.

mod equality;
mod proofs;
mod unification;

pub use proofs::*;
