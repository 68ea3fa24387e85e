//! Internal to skolem: the searches that follow a failed check.
//!
//! Each is bounded by work and returns data. This crate words nothing.

pub mod counterexample;
pub mod families;
pub mod givens;
pub mod lemmas;
pub mod outline;
pub mod repair;
pub mod values;

use skolem_types::declarations::Declarations;
use skolem_types::{Type, Types};

/// The most arrows of one type that are counted.
const ARROWS: usize = 64;

/// The data types, families and classes of a program.
#[derive(Clone, Copy)]
pub struct Theory<'a> {
    pub types: &'a Types,
    pub declarations: &'a Declarations,
}

/// The parameters of a function type, and its result.
pub fn arrows(types: &Types, mut of: Type) -> (Vec<Type>, Type) {
    let mut parameters = Vec::new();
    while let Some((parameter, result)) = types.as_function(of).filter(|_| parameters.len() < ARROWS) {
        parameters.push(parameter);
        of = result;
    }
    (parameters, of)
}
