//! From the type that a value has to the type that is expected of it.

use skolem_core::{HOLE, Term, TermId};
use skolem_source::{Span, recurse};
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Contents, Type};

use super::Expected;
use super::type_patterns::Opened;
use crate::Checker;
use crate::elaboration::Value;

impl Checker<'_> {
    /// Asks that a value, which may be polymorphic, also has the expected type.
    pub(super) fn subsume(&mut self, value: Value, expected: Expected, span: Span) -> TermId {
        let mark = self.mark();
        let expected = self.enter_deeply(expected, span);
        let instance = self.use_value(value, span);
        let term = self.conclude(instance, Some(expected), span).term;
        self.leave(mark, term)
    }

    pub(super) fn use_value(&mut self, value: Value, span: Span) -> Value {
        self.specialise(value, &[], span, Reason::Use { scheme: value.of })
    }

    /// If the type is polymorphic, enters an implication for its quantifiers and gives the rest.
    pub(super) fn enter_scheme(&mut self, expected: Expected, span: Span) -> Expected {
        if !self.is_polymorphic(expected.required) {
            return expected;
        }
        let (scheme, scope) =
            (expected.required, self.enter(ScopeOrigin::Polymorphic(expected.requirement), span));
        self.open(Term::Abstract(scope, scheme, HOLE));
        Expected { opened: Some(Opened::new(scope, scheme)), ..expected.part(self.skolemize(scheme).0) }
    }

    /// Under DeepSubsumption, also enters the quantifiers to the right of arrows:
    ///
    /// ```haskell
    /// f :: Int -> forall a. a -> a
    /// f = g       -- \n -> /\a -> g n
    /// ```
    pub(super) fn enter_deeply(&mut self, expected: Expected, span: Span) -> Expected {
        let expected = self.enter_scheme(expected, span);
        let arrow = self.language.deep_subsumption.then(|| self.types.as_function(expected.required));
        let Some((parameter, result)) = arrow.flatten().filter(|&(_, result)| self.has_nested_scheme(result))
        else {
            return expected;
        };
        let argument = self.open_lambda(parameter);
        let result = recurse(|| self.enter_deeply(expected.part(result), span));
        self.open(Term::Apply(HOLE, argument.term));
        expected.part(self.types.function(parameter, result.required))
    }

    fn has_nested_scheme(&self, of: Type) -> bool {
        let mut results = std::iter::successors(Some(of), |&rest| Some(self.types.as_function(rest)?.1));
        results.any(|result| self.is_polymorphic(result))
    }

    /// Asks that the type found is the one expected.
    pub(super) fn conclude(&mut self, found: Value, expected: Option<Expected>, span: Span) -> Value {
        let term = match expected {
            None => found.term,
            Some(expected)
                if self.language.deep_subsumption
                    && self.may_differ_in_depth(found.of, expected.required) =>
            {
                recurse(|| self.subsume_function(found, expected, span))
            }
            Some(expected) => {
                self.convert(found, expected.required, span, Reason::Expression(expected.requirement))
            }
        };
        Value { term, ..found }
    }

    fn may_differ_in_depth(&self, found: Type, required: Type) -> bool {
        let is_of_higher_rank = |of| self.types.as_function(of).is_some() && self.has_polymorphism(of);
        found != required && (is_of_higher_rank(found) || is_of_higher_rank(required))
    }

    pub(super) fn has_polymorphism(&self, of: Type) -> bool {
        self.types.has(of, Contents::POLYMORPHISM)
    }

    /// `\x -> function x`, with each of the argument and the result subsumed in turn.
    fn subsume_function(&mut self, function: Value, expected: Expected, span: Span) -> TermId {
        let (mark, reason) = (self.mark(), Reason::Expression(expected.requirement));
        let [(parameter, result), (given, required)] = [function.of, expected.required]
            .map(|side| self.split_arrow(side, span).unwrap_or_else(|fresh| fresh));
        let function = self.convert(function, self.types.function(parameter, result), span, reason);
        let proof = self.proof(self.types.function(given, required), expected.required, span, reason);
        self.open_cast(proof);
        let argument = self.open_lambda(given);
        let argument = self.subsume(argument, expected.part(parameter), span);
        let applied = Value { term: self.apply(function, [argument]), of: result };
        let term = self.subsume(applied, expected.part(required), span);
        self.leave(mark, term)
    }
}
