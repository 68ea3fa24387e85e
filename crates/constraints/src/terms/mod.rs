//! Constraints for bindings, expressions and patterns.
//!
//! Note [Checking and inferring]
//!
//! The walk is bidirectional. A type that is known is pushed inwards, so that it reaches the leaves
//! under whatever givens lie on the way:
//!
//! ```haskell
//! eval :: Expr a -> a
//! eval (IntLit n) = n     -- a ~ Int => Int ~ a
//! ```
//!
//! A meta never stands for a type with `forall`, so polymorphism comes only from what is written.
//! That is why the walk needs no unifier: whatever must be skolemized or instantiated can be seen.
//!
//! Each rule also gives its term of Core. That has the expected type if there is one, and else the type found.

mod applications;
mod auxiliaries;
mod bindings;
mod constructors;
mod environment;
mod error;
mod expressions;
mod generalise;
mod groups;
mod literals;
mod matches;
mod partial_signatures;
mod pattern_synonyms;
mod patterns;
mod records;
mod recursive_do;
mod statements;
mod subsumption;
mod type_patterns;

pub use error::{ExtensionError, TermError};
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_core::Name;
use skolem_resolve::tree::{ConstructorReference, Module, VariableId};
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::{Reason, Requirement};

use crate::Checker;
use crate::elaboration::Value;

#[derive(Clone, Default)]
pub(crate) struct Terms {
    built_in_constructors: FxHashMap<ConstructorReference, DataConstructorId>,
    /// The `$` of `base`, which is typed as an application.
    dollar: Option<VariableId>,
    /// The `otherwise` of `base`, a guard that always holds.
    otherwise: Option<VariableId>,
    /// The variables whose use does not keep a binding from being generalised.
    closed: FxHashSet<VariableId>,
    /// The variables that a pattern bound to a type, which are no values.
    type_parameters: FxHashSet<VariableId>,
    synonyms: FxHashMap<DataConstructorId, pattern_synonyms::Synonym>,
    auxiliaries: auxiliaries::Auxiliaries,
    /// The type of each default method that an instance has used.
    pub(crate) defaults_used: FxHashMap<VariableId, Type>,
    pub(crate) names_generated: u32,
}

/// A type that an expression or pattern must have, and who says so.
#[derive(Clone, Copy)]
struct Expected {
    required: Type,
    requirement: Requirement,
    /// The quantifiers that were just taken off it, which `\ @a ->` may name.
    opened: Option<type_patterns::Opened>,
}

impl Checker<'_> {
    pub(crate) fn check_values(&mut self, module: &Module) {
        if module.is_interface {
            self.note_special_variables(module);
            module.primitive_patterns.iter().for_each(|pattern| self.declare_primitive_pattern(pattern));
        } else {
            module.primitives.iter().for_each(|&primitive| self.declare_foreign_import(primitive));
            self.top_level_bindings(&module.bindings);
            self.check_builders(&module.bindings);
        }
        self.note_complete_sets(module);
        if let Some(main) = module.main {
            self.check_main(main);
        }
    }

    fn refuse(&mut self, span: Span, error: ExtensionError) -> Value {
        self.output.term_errors.push(TermError::Extension(span, error));
        Value::ERROR
    }

    fn check_main(&mut self, main: VariableId) {
        let span = self.program.variables[main].span;
        let main = self.variable(main, span);
        let main = self.use_value(main, span);
        let of = self.types.apply(self.base_type("IO"), self.fresh(Type::TYPE, span));
        let term = self.convert(main, of, span, Reason::Expression(Requirement::Main));
        self.define(Name::Entry, Value { term, of }, span);
    }
}

impl Expected {
    fn new(required: Type, requirement: Requirement) -> Expected {
        Expected { required, requirement, opened: None }
    }

    /// A part of the type, which the same party requires.
    fn part(self, required: Type) -> Expected {
        Expected::new(required, self.requirement)
    }
}
