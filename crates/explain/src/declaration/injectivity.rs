//! Equations that break the injectivity annotation of their family.

use skolem_constraints::declarations::InjectivityFault;
use skolem_types::TypeConstructor;

use super::{BROKEN_INJECTIVITY, Wording};
use crate::diagnostic::Diagnostic;

impl Wording<'_> {
    pub(super) fn injectivity(&mut self, family: TypeConstructor, fault: InjectivityFault) -> Diagnostic {
        let name = self.name(family);
        let plain = Diagnostic::new(
            &BROKEN_INJECTIVITY,
            self.span,
            format!("this equation keeps {name} from being injective"),
        );
        let diagnostic = match fault {
            InjectivityFault::FamilyResult => plain.label(
                "its result is a call of a family, which might equal the result of any other equation",
            ),
            InjectivityFault::BareVariable { pattern } => plain.label(format!(
                "its result can be any type, so its arguments must all be variables, and {} is not",
                self.show(pattern)
            )),
            InjectivityFault::LostVariable { variable, holds_by_families } => {
                let diagnostic =
                    plain.label(format!("its result does not tell what {} is", self.variable(variable)));
                match holds_by_families {
                    true => self.offer_pragma(
                        diagnostic,
                        "to let the injective families in it count",
                        "UndecidableInstances",
                    ),
                    false => diagnostic,
                }
            }
            InjectivityFault::SharedResult { other, calls, result } => {
                let ([earlier, later], result) = (self.contrast(calls), self.show(result));
                let message =
                    format!("{name} is not injective: {earlier} and {later} could both be {result}");
                match other == self.span {
                    true => Diagnostic { message, ..plain }.label("this gives both"),
                    false => self.clash(
                        &BROKEN_INJECTIVITY,
                        message,
                        &format!("this gives {later}"),
                        (other, &format!("this gives {earlier}")),
                    ),
                }
            }
        };
        self.point(
            diagnostic,
            self.types.constructor_info(family).span,
            "this promises that the result determines the arguments",
        )
    }
}
