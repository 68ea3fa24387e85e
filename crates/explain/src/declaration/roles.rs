//! Role annotations.

use skolem_constraints::declarations::{RoleFault, cause_of_role};
use skolem_source::Role;
use skolem_types::TypeConstructor;

use super::{INVALID_ROLE, Wording};
use crate::diagnostic::Diagnostic;
use crate::words::counted;

impl Wording<'_> {
    pub(super) fn roles(&mut self, constructor: TypeConstructor, fault: RoleFault) -> Diagnostic {
        let (name, span) = (self.name(constructor), self.span);
        let diagnostic = |message: String| Diagnostic::new(&INVALID_ROLE, span, message);
        match fault {
            RoleFault::Misplaced => diagnostic(format!("{name} cannot have a role annotation"))
                .label("only a data type, a newtype or a class can"),
            RoleFault::Count { required, given } => diagnostic(format!(
                "{name} has {}, but its annotation has {}",
                counted(required, "parameter"),
                counted(given, "role")
            ))
            .label("this needs a role or `_` for each parameter"),
            RoleFault::Class => {
                let diagnostic = diagnostic(format!("the parameters of the class {name} must be nominal"))
                    .label("this gives one another role")
                    .note("A newtype may have another instance than the type in it.");
                self.offer_pragma(diagnostic, "to let one instance serve for both", "IncoherentInstances")
            }
            RoleFault::TooLow { position, annotated } => self.role_too_low(constructor, position, annotated),
        }
    }

    fn role_too_low(&mut self, constructor: TypeConstructor, position: usize, annotated: Role) -> Diagnostic {
        let needed = role_name(self.declarations.role(self.types, constructor, position));
        let cause = cause_of_role(self.types, self.declarations, constructor, position);
        let parameter = cause.map_or("a parameter".into(), |cause| self.variable(cause.parameter));
        let message = format!("{parameter} of {} cannot be {}", self.name(constructor), role_name(annotated));
        let diagnostic =
            Diagnostic::new(&INVALID_ROLE, self.span, message).label(format!("it must be {needed}"));
        let Some(cause) = cause else {
            return diagnostic.note("A parameter that a kind depends on is nominal.");
        };
        let reason = match cause.nominal_in {
            Some(part) => {
                format!("this has {}, which depends on exactly which type {parameter} is", self.show(part))
            }
            None => format!("this holds values of {parameter}"),
        };
        self.point(diagnostic, self.declarations.constructors[cause.constructor].span, reason)
            .note("An annotation can only allow fewer uses of `coerce` than the constructors do.")
    }
}

fn role_name(role: Role) -> &'static str {
    match role {
        Role::Phantom => "phantom",
        Role::Representational => "representational",
        Role::Nominal => "nominal",
    }
}
