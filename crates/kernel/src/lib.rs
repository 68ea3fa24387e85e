//! Internal to skolem: the independent checker of proofs and programs.
//!
//! It knows nothing of the solver, and shares no matching or apartness with it.

mod axioms;
mod equality;
mod program;
mod proofs;
mod roles;
mod unification;

pub use program::{Flaw, Objection, Verified, verify_program};
pub use proofs::*;
