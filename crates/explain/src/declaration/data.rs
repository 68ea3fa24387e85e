//! Constructors, newtypes, record fields and foreign imports.

use skolem_constraints::declarations::NewtypeFault;
use skolem_source::Span;
use skolem_types::Type;

use super::{CONSTRUCTOR_RESULT, FIELD_MISMATCH, INVALID_FOREIGN_TYPE, INVALID_NEWTYPE, Wording};
use crate::diagnostic::Diagnostic;
use crate::words::counted;

impl Wording<'_> {
    pub(super) fn constructor_result(
        &mut self,
        constructor: Span,
        found: Type,
        required: Type,
    ) -> Diagnostic {
        let name = self.quote(constructor, "this constructor");
        let [found_text, required_text] = self.contrast([found, required]);
        let diagnostic = |message| Diagnostic::new(&CONSTRUCTOR_RESULT, self.span, message);
        match self.types.head(required) {
            Some(head) if self.types.head(found) != Some(head) => {
                let own = self.name(head);
                diagnostic(format!("{name} is a constructor of {own}, but it returns {found_text}"))
                    .label(format!("this must be {own}, with any arguments"))
                    .note(
                        "A constructor's signature lists its fields, and ends with the type that it builds.",
                    )
            }
            _ => diagnostic(format!("{name} returns {found_text}, which does not fit its declaration"))
                .label(format!("this must have the form {required_text}")),
        }
    }

    pub(super) fn newtype(&self, fault: NewtypeFault) -> Diagnostic {
        let (rule, label) = match fault {
            NewtypeFault::Constructors(count) => {
                ("must have exactly one constructor", counted(count, "constructor"))
            }
            NewtypeFault::Fields(count) => ("must have exactly one field", counted(count, "field")),
            NewtypeFault::Strict => ("cannot have a strict field", "a field marked with `!`".into()),
            NewtypeFault::Existential => {
                ("cannot hide a type", "a type variable that its result lacks".into())
            }
            NewtypeFault::Context => ("cannot carry a constraint", "a context".into()),
            NewtypeFault::RefinedResult => {
                ("cannot refine its parameters", "a result more specific than the type".into())
            }
        };
        Diagnostic::new(&INVALID_NEWTYPE, self.span, format!("a newtype {rule}"))
            .label(format!("this has {label}"))
            .note("A newtype is only another name for the value in it, so it has room for nothing else.")
            .help("declare it with `data` instead")
    }

    pub(super) fn field_mismatch(
        &mut self,
        label: Span,
        first: Span,
        types: [Type; 2],
        is_result: bool,
    ) -> Diagnostic {
        let name = self.quote(label, "this field");
        let [earlier, later] = self.contrast(types);
        let (message, verb) = match is_result {
            true => (
                format!("the constructors that share the field {name} have different result types"),
                "its constructor returns",
            ),
            false => (format!("the field {name} has different types in two constructors"), "it has type"),
        };
        let diagnostic =
            Diagnostic::new(&FIELD_MISMATCH, self.span, message).label(format!("here {verb} {later}"));
        self.point(diagnostic, first, format!("here {verb} {earlier}"))
            .note(format!("{name} is also a function that selects the field, and a function has one type."))
            .help("give one of the two fields another name")
    }

    pub(super) fn unmarshallable(&mut self, found: Type) -> Diagnostic {
        Diagnostic::new(&INVALID_FOREIGN_TYPE, self.span, format!("{} cannot be passed to or from C", self.show(found)))
            .label("in the type of this import")
            .note("A foreign function takes numbers, characters and Booleans, or newtypes of them. It returns one of these or `()`, perhaps in `IO`.")
    }
}
