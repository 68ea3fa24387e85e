//! Internal to skolem: diagnostics and their rendering.
//!
//! The other crates report what went wrong as data; their wording is here. This crate knows no
//! files and no terminals.

pub mod catalogue;
pub mod coverage;
pub mod custom;
pub mod declaration;
pub mod diagnostic;
pub mod limits;
pub mod package;
pub mod render;
pub mod repairs;
pub mod scope;
mod standalone;
pub mod syntax;
mod terms;
pub mod totality;
pub mod typing;
pub mod words;
