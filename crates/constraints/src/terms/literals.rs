//! Literals, and the methods of `base` that they and other syntax stand on.

use skolem_core::{HOLE, Term, TermId};
use skolem_resolve::tree::{ConstructorReference, Literal};
use skolem_source::Span;
use skolem_types::constraints::WantedId;
use skolem_types::patterns::Pattern;
use skolem_types::reasons::{Reason, Requirement, Syntax};
use skolem_types::{Type, TypeData};

use super::Expected;
use crate::Checker;
use crate::elaboration::{Value, name_of};

/// Evidence that a type is an instance of one of the classes of `base`.
#[derive(Clone, Copy)]
pub(super) struct Instance {
    class: &'static str,
    pub at: Type,
    evidence: Option<WantedId>,
}

impl Checker<'_> {
    /// An overloaded literal takes the required type, and asks for its class.
    pub(super) fn literal(&mut self, literal: &Literal, expected: Option<Expected>, span: Span) -> Value {
        let (text, plain, overloading) = match literal {
            Literal::Character(text) => (text, "Char", None),
            Literal::String(text) => {
                (text, "String", self.language.overloaded_strings.then_some(("IsString", "fromString")))
            }
            Literal::Integer(text) => (text, "Integer", Some(("Num", "fromInteger"))),
            Literal::Fractional(text) => (text, "Rational", Some(("Fractional", "fromRational"))),
        };
        let Some((class, method)) = overloading else {
            let of = if plain == "String" { self.string_type() } else { self.base_type(plain) };
            return Value { term: self.term(Term::Literal(text.clone(), of)), of };
        };
        let Expected { required, requirement, .. } = self.or_fresh(expected, Requirement::Itself, span);
        let syntax = if plain == "String" { Syntax::String } else { Syntax::Literal(requirement) };
        let instance = self.want_class(class, required, span, syntax);
        let Some(of) = self.method_parameter(instance, method) else {
            return Value { term: HOLE, of: required };
        };
        let plain = self.term(Term::Literal(text.clone(), of));
        Value { term: self.call_method(instance, method, &[], &[plain]), of: required }
    }

    /// The value is compared with the literal by `==`.
    pub(super) fn literal_pattern(
        &mut self,
        literal: &Literal,
        scrutinee: TermId,
        expected: Expected,
        span: Span,
    ) -> Pattern {
        let (scrutinee, expected) = self.instantiate_scrutinee(scrutinee, expected, span);
        let value = self.literal(literal, Some(expected), span);
        let scrutinee = self.conclude_pattern(value.of, scrutinee, expected, span);
        let (is_overloaded, pattern) = match literal {
            Literal::Integer(text) | Literal::Fractional(text) => (true, Pattern::Literal(text.clone())),
            Literal::String(_) if self.language.overloaded_strings => (true, Pattern::Opaque),
            Literal::String(text)
                if text == "\"\"" && self.data_constructor(ConstructorReference::Nil).is_some() =>
            {
                (false, Pattern::List(Vec::new()))
            }
            Literal::Character(text) | Literal::String(text) => (false, Pattern::Literal(text.clone())),
        };
        let equality = match is_overloaded {
            true => self.want_class("Eq", value.of, span, Syntax::LiteralPattern),
            false => self.known_instance("Eq", value.of, Syntax::LiteralPattern),
        };
        let test = self.call_method(equality, "==", &[], &[scrutinee, value.term]);
        self.open_test(test);
        pattern
    }

    /// Opens a match that goes on if the condition is `True`.
    pub(super) fn open_test(&mut self, condition: TermId) {
        let boolean = self.builds_core().then(|| self.types.head(self.base_type("Bool"))).flatten();
        let boolean = boolean.and_then(|boolean| self.output.declarations.data_types.get(boolean)?.first());
        if let Some(&truth) = boolean.and_then(|boolean| boolean.constructors.last()) {
            self.open_match(condition, truth, [], None);
        }
    }

    pub(super) fn want_class(
        &mut self,
        class: &'static str,
        at: Type,
        span: Span,
        syntax: Syntax,
    ) -> Instance {
        let evidence =
            self.evidence(self.types.apply(self.base_type(class), at), span, Reason::Syntax(syntax));
        Instance { class, at, evidence: Some(evidence) }
    }

    /// An instance that is sure to exist, so that only Core asks for it.
    pub(super) fn known_instance(&mut self, class: &'static str, at: Type, syntax: Syntax) -> Instance {
        match self.builds_core() {
            true => self.want_class(class, at, Span::BUILT_IN, syntax),
            false => Instance { class, at, evidence: None },
        }
    }

    /// `method @instance evidence @types arguments`
    pub(super) fn call_method(
        &mut self,
        instance: Instance,
        method: &str,
        types: &[Type],
        arguments: &[TermId],
    ) -> TermId {
        let (Some(method), Some(evidence)) = (self.base_method(instance.class, method), instance.evidence)
        else {
            return HOLE;
        };
        let bare = self.term(Term::Variable(name_of(method)));
        let overloaded = self.apply_types(bare, &[instance.at]);
        let selected = self.term(Term::ApplyEvidence(overloaded, evidence));
        let specialised = self.apply_types(selected, types);
        self.apply(specialised, arguments.iter().copied())
    }

    /// The type that a conversion such as `fromRational` starts from.
    fn method_parameter(&mut self, instance: Instance, method: &str) -> Option<Type> {
        let method = self.base_method(instance.class, method)?;
        let scheme = self.declared_type(method);
        Some(self.types.as_function(self.types.split_scheme(scheme).2)?.0)
    }

    pub(super) fn string_type(&self) -> Type {
        let expansion = self.types.list(self.base_type("Char"));
        self.types.intern(TypeData::Alias { written: self.base_type("String"), expansion })
    }
}
