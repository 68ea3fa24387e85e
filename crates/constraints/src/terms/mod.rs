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

mod applications;
mod bindings;
mod environment;
mod error;
mod expressions;
mod generalise;
mod matches;
mod patterns;
mod records;
mod statements;

pub use error::{ExtensionError, TermError};
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{ConstructorReference, Module, VariableId};
use skolem_types::Type;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::{Reason, Requirement};

use crate::Checker;

#[derive(Default)]
pub(crate) struct Terms {
    built_in_constructors: FxHashMap<ConstructorReference, DataConstructorId>,
    /// The `$` of `base`, which is typed as an application.
    dollar: Option<VariableId>,
    /// The `otherwise` of `base`, a guard that always holds.
    otherwise: Option<VariableId>,
    /// The variables whose use does not keep a binding from being generalised.
    closed: FxHashSet<VariableId>,
}

/// A type that an expression or pattern must have, and who says so.
#[derive(Clone, Copy)]
struct Expected {
    required: Type,
    requirement: Requirement,
}

impl Checker<'_> {
    pub(crate) fn check_values(&mut self, module: &Module) {
        if module.is_interface {
            return self.note_special_variables(module);
        }
        for &primitive in &module.primitives {
            self.declare_foreign_import(primitive);
        }
        self.top_level_bindings(&module.bindings);
        if let Some(main) = module.main {
            self.check_main(main);
        }
    }

    fn refuse(&mut self, span: skolem_source::Span, error: ExtensionError) -> Type {
        self.output.term_errors.push(TermError::Extension(span, error));
        Type::ERROR
    }

    fn check_main(&mut self, main: VariableId) {
        let span = self.program.variables[main].span;
        let scheme = self.variable_type(main, span);
        let found = self.instantiate(scheme, span, Reason::Use { scheme });
        let action = self.types.apply(self.base_type("IO"), self.fresh(Type::TYPE, span));
        self.want_equal(found, action, span, Reason::Expression(Requirement::Main));
    }
}

impl Expected {
    fn new(required: Type, requirement: Requirement) -> Expected {
        Expected { required, requirement }
    }

    /// A part of the type, which the same party requires.
    fn part(self, required: Type) -> Expected {
        Expected { required, ..self }
    }
}
