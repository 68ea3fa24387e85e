//! Declarations of types, families, classes and instances.

use skolem_resolve::tree::Module;

use crate::Checker;

#[derive(Debug)]
pub enum DeclarationError {}

impl<'a> Checker<'a> {
    /// Declares the module's types, constructors, method signatures, instances and defaults.
    pub(crate) fn declare_types(&mut self, _module: &'a Module) {}

    /// Checks the bodies of instances and default methods, now that every top-level variable has a type.
    pub(crate) fn check_methods(&mut self, _module: &'a Module) {}
}
