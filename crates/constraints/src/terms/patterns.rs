//! Patterns, which bind variables and open implications.
//!
//! Note [What a match teaches]
//!
//! Matching a constructor that has hidden types or a context opens an implication, with the hidden
//! types as skolems and the context as givens:
//!
//! ```haskell
//! append (Cons x xs) ys = ...     -- forall m. l ~ Succ m => ...
//! ```
//!
//! The walk stays inside it, so it covers the patterns further right and then the body. Whoever
//! checks the body restores the scope.

use skolem_resolve::tree::{ConstructorReference, Literal, PatternForm, PatternId, VariableId};
use skolem_source::{Span, recurse};
use skolem_types::declarations::DataConstructorId;
use skolem_types::matching::match_types;
use skolem_types::patterns::Pattern;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin, Syntax};
use skolem_types::{Level, MetaInfo, Substitution, Type, Variable, VariableOrigin};

use smallvec::SmallVec;

use super::{Expected, TermError};
use crate::Checker;

/// Patterns for a constructor's fields, each with its position if that is known.
type Fields = SmallVec<[(Option<usize>, PatternId); 4]>;

/// How a pattern is matched, and so what becomes of its variables.
pub(super) enum Binding<'a> {
    Strict,
    /// Within the `~` pattern at this span.
    Lazy(Span),
    /// In a pattern binding at `level`, whose variables outlive the pattern's implications.
    Let {
        level: Level,
        bound: &'a mut Vec<(VariableId, Type)>,
    },
}

impl Checker<'_> {
    /// Checks a pattern against the type of the value matched, which may be polymorphic.
    pub(super) fn check_pattern(
        &mut self,
        pattern: PatternId,
        expected: Expected,
        binding: &mut Binding,
    ) -> Pattern {
        recurse(|| self.pattern_form(pattern, expected, binding))
    }

    pub(super) fn infer_pattern(&mut self, pattern: PatternId, binding: &mut Binding) -> (Pattern, Type) {
        let span = self.program.patterns[pattern].span;
        let (pattern, expected) = match &self.program.patterns[pattern].form {
            PatternForm::Annotated(inner, written) => {
                let signature = self.program.types[written.body].span;
                (
                    *inner,
                    Expected::new(self.pattern_signature(written), Requirement::Annotation { signature }),
                )
            }
            _ => (pattern, self.or_fresh(None, Requirement::Itself, span)),
        };
        (self.check_pattern(pattern, expected, binding), expected.required)
    }

    fn pattern_form(&mut self, pattern: PatternId, expected: Expected, binding: &mut Binding) -> Pattern {
        let span = self.program.patterns[pattern].span;
        match &self.program.patterns[pattern].form {
            PatternForm::Wildcard => Pattern::Any,
            &PatternForm::Variable(variable) => {
                self.bind_pattern_variable(variable, expected.required, binding);
                Pattern::Named(self.program.variables[variable].span, None)
            }
            &PatternForm::As(variable, inner) => {
                self.bind_pattern_variable(variable, expected.required, binding);
                let inner = self.check_pattern(inner, expected, binding);
                Pattern::Named(self.program.variables[variable].span, Some(Box::new(inner)))
            }
            &PatternForm::Bang(inner) => {
                Pattern::Forced(Box::new(self.check_pattern(inner, expected, binding)))
            }
            &PatternForm::Lazy(inner) => {
                // It may never be matched, so what it teaches ends with it.
                let outer = self.scope;
                match binding {
                    Binding::Let { .. } => self.check_pattern(inner, expected, binding),
                    Binding::Strict | Binding::Lazy(_) => {
                        self.check_pattern(inner, expected, &mut Binding::Lazy(span))
                    }
                };
                self.scope = outer;
                Pattern::Any
            }
            PatternForm::Annotated(inner, written) => {
                let requirement =
                    Requirement::Annotation { signature: self.program.types[written.body].span };
                let annotated = Expected::new(self.pattern_signature(written), requirement);
                if self.types.is_scheme(annotated.required) {
                    self.subsume(expected.required, annotated, span);
                } else {
                    let expected = self.instantiate_scrutinee(expected, span);
                    self.conclude_pattern(annotated.required, expected, span);
                }
                self.check_pattern(*inner, annotated, binding)
            }
            PatternForm::Literal(literal) => self.literal_pattern(literal, expected, span),
            PatternForm::List(elements) => {
                let Some(nil) = self.data_constructor(ConstructorReference::Nil) else { return Pattern::Any };
                let substitution = self.match_result(nil, expected, span);
                let parameter = self.output.declarations.constructors[nil].universals[0];
                let element = expected.part(substitution.get(parameter).unwrap_or(Type::ERROR));
                Pattern::List(
                    elements.iter().map(|&each| self.check_pattern(each, element, binding)).collect(),
                )
            }
            PatternForm::Constructor(reference, arguments) => {
                let constructor = self.data_constructor(*reference);
                let fits = constructor.is_some_and(|it| self.has_arity(it, arguments.len(), span));
                let fields: Fields =
                    (0..).map(|at| fits.then_some(at)).zip(arguments.iter().copied()).collect();
                self.constructor_pattern(constructor, &fields, expected, binding, span)
            }
            PatternForm::Record(reference, fields) => {
                let position = |label| self.field_position(*reference, label);
                let fields: Fields =
                    fields.iter().map(|field| (position(field.label), field.value)).collect();
                let constructor = self.data_constructor(*reference);
                self.constructor_pattern(constructor, &fields, expected, binding, span)
            }
            PatternForm::View(..) | PatternForm::TypeArgument(_) | PatternForm::Type => {
                self.refuse(span, super::ExtensionError::Unsupported("view patterns and type patterns"));
                Pattern::Any
            }
            PatternForm::Error(inside) => {
                let fields: Fields = inside.iter().map(|&inner| (None, inner)).collect();
                self.constructor_pattern(None, &fields, expected, binding, span)
            }
        }
    }

    fn bind_pattern_variable(&mut self, variable: VariableId, matched: Type, binding: &mut Binding) {
        let Binding::Let { level, bound } = binding else { return self.bind(variable, matched) };
        if self.level() == *level {
            return bound.push((variable, matched));
        }
        // The variable is used outside the implication, so a hidden type in its own would escape.
        let span = self.program.variables[variable].span;
        let outside = self.types.new_meta(*level, MetaInfo { kind: Type::TYPE, span, instantiates: None });
        self.subsume(matched, Expected::new(outside, Requirement::Binding { name: span }), span);
        bound.push((variable, outside));
    }

    fn literal_pattern(&mut self, literal: &Literal, expected: Expected, span: Span) -> Pattern {
        let expected = self.instantiate_scrutinee(expected, span);
        let found = self.literal(literal, Some(expected), span);
        self.conclude_pattern(found, expected, span);
        match literal {
            Literal::Integer(text) | Literal::Fractional(text) => {
                self.want_class("Eq", found, span, Syntax::LiteralPattern);
                Pattern::Literal(text.clone())
            }
            Literal::String(text)
                if text == "\"\"" && self.data_constructor(ConstructorReference::Nil).is_some() =>
            {
                Pattern::List(Vec::new())
            }
            Literal::Character(text) | Literal::String(text) => Pattern::Literal(text.clone()),
        }
    }

    fn has_arity(&mut self, constructor: DataConstructorId, arguments: usize, pattern: Span) -> bool {
        let constructor = &self.output.declarations.constructors[constructor];
        let (signature, fields) = (constructor.signature, constructor.fields.len());
        if fields != arguments {
            self.output.term_errors.push(TermError::PatternArity { pattern, signature, fields, arguments });
        }
        fields == arguments
    }

    /// Matches a constructor. See Note [What a match teaches].
    fn constructor_pattern(
        &mut self,
        constructor: Option<DataConstructorId>,
        fields: &Fields,
        expected: Expected,
        binding: &mut Binding,
        span: Span,
    ) -> Pattern {
        let Some(constructor) = constructor else {
            // It might have taught anything, so nothing that fails under it is a mistake of its own.
            self.conclude_pattern(Type::ERROR, expected, span);
            self.enter(ScopeOrigin::UnknownPattern, span);
            self.output.constraints.assume(self.scope, Type::ERROR);
            for &(_, field) in fields {
                self.check_pattern(field, expected.part(Type::ERROR), binding);
            }
            return Pattern::Any;
        };
        let mut substitution = self.match_result(constructor, expected, span);
        self.assume_constructor(constructor, &mut substitution, binding, span);
        let declared = &self.output.declarations.constructors[constructor];
        // The components of a tuple or list are required by whoever requires the whole.
        let requirement = if declared.span == Span::BUILT_IN {
            expected.requirement
        } else {
            Requirement::Field { constructor: declared.span }
        };
        let mut patterns = vec![Pattern::Any; declared.fields.len()];
        for &(position, field) in fields {
            let declared =
                position.and_then(|at| self.output.declarations.constructors[constructor].fields.get(at));
            let required =
                declared.map_or(Type::ERROR, |field| self.types.substitute(field.declared, &substitution));
            let pattern = self.check_pattern(field, Expected::new(required, requirement), binding);
            if let Some(slot) = position.and_then(|at| patterns.get_mut(at)) {
                *slot = pattern;
            }
        }
        Pattern::Constructor(constructor, patterns)
    }

    /// Asks that the value matched is of the constructor's data type, and gives that type's arguments.
    fn match_result(
        &mut self,
        constructor: DataConstructorId,
        expected: Expected,
        span: Span,
    ) -> Substitution {
        let expected = self.instantiate_scrutinee(expected, span);
        let declared = &self.output.declarations.constructors[constructor];
        let (universals, result) = (&declared.universals, declared.result);
        // Where the arguments can be read off, the givens speak of them in the user's own names.
        if let Some(known) = match_types(self.types, universals, &[result], &[expected.required])
            && universals.iter().all(|&universal| known.get(universal).is_some())
        {
            return known;
        }
        let mut substitution = Substitution::default();
        for &universal in universals {
            self.instantiate_variable(universal, span, &mut substitution);
        }
        self.conclude_pattern(self.types.substitute(result, &substitution), expected, span);
        substitution
    }

    fn assume_constructor(
        &mut self,
        constructor: DataConstructorId,
        substitution: &mut Substitution,
        binding: &Binding,
        pattern: Span,
    ) {
        let declared = &self.output.declarations.constructors[constructor];
        if declared.existentials.is_empty() && declared.context.is_empty() {
            return;
        }
        let (existentials, context): (SmallVec<[Variable; 4]>, SmallVec<[Type; 4]>) =
            (declared.existentials[..].into(), declared.context[..].into());
        if let Binding::Lazy(lazy) = *binding
            && !existentials.is_empty()
        {
            self.output.term_errors.push(TermError::LazyPattern { pattern, lazy });
        }
        self.enter(ScopeOrigin::Pattern { pattern, constructor }, pattern);
        for existential in existentials {
            self.skolemize_variable(existential, Some(VariableOrigin::Pattern(pattern)), substitution);
        }
        for predicate in context {
            self.output.constraints.assume(self.scope, self.types.substitute(predicate, substitution));
        }
    }

    fn instantiate_scrutinee(&mut self, expected: Expected, span: Span) -> Expected {
        expected.part(self.instantiate(expected.required, span, Reason::Use { scheme: expected.required }))
    }

    fn conclude_pattern(&mut self, found: Type, expected: Expected, span: Span) {
        self.want_equal(found, expected.required, span, Reason::Pattern(expected.requirement));
    }
}
