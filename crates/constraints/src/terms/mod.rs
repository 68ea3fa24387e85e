//! Constraints for bindings, expressions and patterns.

mod error;

pub use error::TermError;
use skolem_resolve::tree::{Method, Module};
use skolem_types::Type;
use skolem_types::reasons::Requirement;

use crate::Checker;

#[derive(Default)]
pub(crate) struct Terms {}

impl Checker<'_> {
    pub(crate) fn check_values(&mut self, _module: &Module) {}

    /// Checks a method's definition, and its own signature if it has one, against `required`.
    pub(crate) fn check_method(&mut self, _method: &Method, _required: Type, _requirement: Requirement) {}
}
