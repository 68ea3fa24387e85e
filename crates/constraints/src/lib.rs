//! Internal to skolem: kinds, declaration checks and constraint generation.
//!
//! A walk over the resolved program that emits nested, skolemized implications. It unifies nothing
//! itself, and knows the solver only as a [`Simplifier`](skolem_types::constraints::Simplifier),
//! which it calls where a type or kind must be generalised.

mod ambiguity;
mod checker;
pub mod declarations;
mod elaboration;
mod emitter;
pub mod facts;
mod kinds;
mod polymorphism;
mod terms;

pub use checker::{Checker, Generated};
pub use declarations::DeclarationError;
pub use terms::{ExtensionError, TermError};
