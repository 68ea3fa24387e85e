//! Classes and instances.

use skolem_constraints::declarations::{FieldFault, is_built_in_class};
use skolem_source::Span;
use skolem_types::{Sort, Type, Variable};

use super::{
    BROKEN_DEPENDENCY, DEFAULT_SIGNATURE, DUPLICATE_INSTANCE, INVALID_CONSTRAINT, INVALID_INSTANCE,
    INVALID_SUPERCLASS, Wording,
};
use crate::diagnostic::Diagnostic;
use crate::words::listed;

impl Wording<'_> {
    pub(super) fn open_superclass(&mut self, predicate: Type) -> Diagnostic {
        let (name, predicate) = (self.quote(self.span, "this class"), self.show(predicate));
        let diagnostic = Diagnostic::new(&INVALID_SUPERCLASS, self.span, format!("the superclass {predicate} could lead back to {name} itself"))
            .label("its superclasses might never end")
            .note("A superclass must be an equality, or name another class. A variable or a type family could stand for any class.");
        self.offer_pragma(diagnostic, "if you know that they end", "UndecidableSuperClasses")
    }

    pub(super) fn quantified_head(&mut self, head: Type) -> Diagnostic {
        let message = format!("a quantified constraint cannot end in {}", self.show(head));
        Diagnostic::new(&INVALID_CONSTRAINT, self.span, message)
            .label("this must end in a class or a type variable")
            .note("A quantified constraint is used like an instance, and is chosen by matching on its head.")
    }

    pub(super) fn circular_superclass(&mut self, superclass: Type, source: Type) -> Diagnostic {
        let (superclass, source) = (self.show(superclass), self.show(source));
        Diagnostic::new(&INVALID_SUPERCLASS, self.span, format!("this instance cannot take its superclass {superclass} from {source}"))
            .label(format!("this needs {superclass}"))
            .note(format!("{source} is no smaller than the head, so it might itself rest on this instance, and then nothing would provide the superclass."))
            .help(format!("add {superclass} to the context"))
    }

    fn is_built_in(&self, predicate: Type) -> bool {
        self.types
            .head(predicate)
            .is_some_and(|class| is_built_in_class(self.types, self.declarations, class))
    }

    pub(super) fn instance_head(&mut self, head: Type) -> Diagnostic {
        let what = match self.types.head(head).map(|head| self.types.sort(head)) {
            Some(Sort::Equality) => "an equality, which holds or not by the types alone",
            Some(Sort::ConstraintTuple(_)) => {
                "a tuple of constraints, and each of its classes needs its own instance"
            }
            Some(Sort::Class) if self.is_built_in(head) => "built in, and holds by rules of its own",
            Some(Sort::Class) => "a synonym: write the class itself",
            _ => "not a class applied to types",
        };
        Diagnostic::new(&INVALID_INSTANCE, self.span, format!("{} cannot have an instance", self.show(head)))
            .label(format!("this is {what}"))
    }

    pub(super) fn default_signature(&mut self, found: Type, required: Type, signature: Span) -> Diagnostic {
        let [required, found] = self.contrast([required, found]);
        let message = format!("the default has the type {found}, but its method has {required}");
        let diagnostic =
            Diagnostic::new(&DEFAULT_SIGNATURE, self.span, message).label("only the context may differ here");
        self.point(diagnostic, signature, "the method is declared here").help(
            "repeat the method's type, and say by equalities in the context what the default needs of it",
        )
    }

    pub(super) fn field_instance(&mut self, record: Type, fault: FieldFault) -> Diagnostic {
        let message =
            format!("this instance of `HasField` could overlap with a field of {}", self.show(record));
        let diagnostic = Diagnostic::new(&INVALID_INSTANCE, self.span, message)
            .note("Each field of a record has an instance already.");
        match fault {
            FieldFault::UnknownRecord => {
                diagnostic.label("the record must be a data type, not a variable or a data family")
            }
            FieldFault::Taken(field) => self.point(
                diagnostic.label("this needs a label that no field has"),
                field,
                "the field is declared here",
            ),
        }
    }

    pub(super) fn duplicate_instance(&mut self, head: Type, other: Span) -> Diagnostic {
        let head = self.show(head);
        if self.is_users(other) {
            let message = format!("the instance {head} is declared twice");
            return self
                .clash(&DUPLICATE_INSTANCE, message, "declared here", (other, "declared here"))
                .help("remove one of the two");
        }
        Diagnostic::new(&DUPLICATE_INSTANCE, self.span, format!("`base` already has an instance {head}"))
            .label("a second instance")
            .help("remove this one, or wrap the type in a `newtype` that has its own instance")
    }

    pub(super) fn coverage(
        &mut self,
        head: Type,
        from: &[Type],
        variable: Variable,
        holds_by_context: bool,
    ) -> Diagnostic {
        let (head, variable) = (self.show(head), self.variable(variable));
        let from: Vec<String> = from.iter().map(|&argument| self.show(argument)).collect();
        let label = match from.is_empty() {
            true => format!("{variable} could be any type"),
            false => format!("{variable} does not occur in {}", listed(&from, "or")),
        };
        let diagnostic = Diagnostic::new(
            &BROKEN_DEPENDENCY,
            self.span,
            format!("the instance {head} breaks a functional dependency of its class"),
        )
        .label(label)
        .note("The dependency promises that the arguments on its left decide those on its right.");
        match holds_by_context {
            true => self.offer_pragma(
                diagnostic,
                &format!("the context does decide {variable}. To let that count"),
                "UndecidableInstances",
            ),
            false => diagnostic,
        }
    }

    pub(super) fn inconsistent_dependency(&mut self, heads: [Type; 2], other: Span) -> Diagnostic {
        let [earlier, later] = self.contrast(heads);
        let message = format!("the instances {earlier} and {later} together break a functional dependency");
        self.clash(&BROKEN_DEPENDENCY, message, "and this one", (other, "this one"))
            .note("They can agree on the arguments to the left of the dependency's arrow, and then differ on those to its right.")
    }
}
