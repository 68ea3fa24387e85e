//! Constructors, in patterns and in expressions.
//!
//! Note [What a match teaches]
//!
//! Matching a constructor that has hidden types or a context opens an implication, with the hidden
//! types as skolems and the context as givens:
//!
//! ```haskell
//! append (Cons x xs) ys = ...     -- forall m. l ~ Succ m => ...
//! ```

use skolem_core::{Alternatives, TermId};
use skolem_resolve::tree::{ConstructorReference, PatternId};
use skolem_source::Span;
use skolem_types::declarations::DataConstructorId;
use skolem_types::matching::match_types;
use skolem_types::patterns::Pattern;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Arguments, Binder, Substitution, Type, TypeData, Variable, VariableOrigin};
use smallvec::SmallVec;

use super::patterns::Binding;
use super::{Expected, ExtensionError, TermError};
use crate::Checker;
use crate::elaboration::Value;

/// What follows the constructor in the pattern at `span`.
pub(super) struct Fields<'p> {
    /// Among them, those of the form `@t`.
    pub types: &'p [PatternId],
    /// Each with the position of its field, if that is known.
    pub values: SmallVec<[(Option<usize>, PatternId); 4]>,
    pub span: Span,
}

/// A value that has been taken apart.
pub(super) struct Parts {
    /// For the constructor's universals and existentials.
    pub types: Substitution,
    pub fields: Alternatives,
}

impl Checker<'_> {
    /// A constructor or pattern synonym as an expression.
    pub(super) fn builder(&mut self, reference: ConstructorReference, span: Span) -> Value {
        let Some(constructor) = self.data_constructor(reference) else { return Value::ERROR };
        let declared = &self.output.declarations.constructors[constructor];
        let (of, declaration) = (declared.signature, declared.span);
        if self.terms.synonyms.get(&constructor).is_some_and(|synonym| !synonym.has_builder) {
            return self.refuse(span, ExtensionError::OneWayPattern { declaration });
        }
        Value { term: self.builder_term(constructor), of }
    }

    pub(super) fn has_arity(
        &mut self,
        constructor: DataConstructorId,
        arguments: usize,
        pattern: Span,
    ) -> bool {
        let constructor = &self.output.declarations.constructors[constructor];
        let (signature, fields) = (constructor.signature, constructor.fields.len());
        if fields != arguments {
            self.output.term_errors.push(TermError::PatternArity { pattern, signature, fields, arguments });
        }
        fields == arguments
    }

    pub(super) fn constructor_pattern(
        &mut self,
        constructor: Option<DataConstructorId>,
        written: &Fields,
        scrutinee: TermId,
        expected: Expected,
        binding: &mut Binding,
    ) -> Pattern {
        let span = written.span;
        let Some(constructor) = constructor else {
            // It might have taught anything, so nothing that fails under it is a mistake of its own.
            self.conclude_pattern(Type::ERROR, scrutinee, expected, span);
            self.enter(ScopeOrigin::UnknownPattern, span);
            self.assume(Type::ERROR);
            self.name_unknown_types(written.types);
            for &(_, field) in &written.values {
                self.check_pattern(field, scrutinee, expected.part(Type::ERROR), binding);
            }
            return Pattern::Any;
        };
        let declared = &self.output.declarations.constructors[constructor];
        if let Binding::Lazy(lazy, _) = *binding
            && !declared.existentials.is_empty()
        {
            self.output.term_errors.push(TermError::LazyPattern { pattern: span, lazy });
        }
        // The components of a tuple or list are required by whoever requires the whole.
        let requirement = match declared.span {
            Span::BUILT_IN => expected.requirement,
            constructor => Requirement::Field { constructor },
        };
        let (outside, parts) = (self.mark(), self.match_constructor(constructor, scrutinee, expected, span));
        self.name_constructor_types(written.types, constructor, &parts.types, outside);
        let mut patterns = vec![Pattern::Any; parts.fields.len()];
        for &(position, field) in &written.values {
            let position = position.filter(|&at| at < patterns.len());
            let value = position.map_or(Value::ERROR, |at| self.field(constructor, &parts, at));
            let pattern =
                self.check_pattern(field, value.term, Expected::new(value.of, requirement), binding);
            position.into_iter().zip([pattern]).for_each(|(at, pattern)| patterns[at] = pattern);
        }
        Pattern::Constructor(constructor, patterns)
    }

    /// Matches a constructor. See Note [What a match teaches].
    pub(super) fn match_constructor(
        &mut self,
        constructor: DataConstructorId,
        scrutinee: TermId,
        expected: Expected,
        pattern: Span,
    ) -> Parts {
        let (scrutinee, mut types) = self.match_result(constructor, scrutinee, expected, pattern);
        let declared = &self.output.declarations.constructors[constructor];
        let arguments: Arguments = declared.universals.iter().filter_map(|&it| types.get(it)).collect();
        let (existentials, context): (SmallVec<[Variable; 4]>, Arguments) =
            (declared.existentials[..].into(), declared.context[..].into());
        let (scrutinee, matched) = self.through_matcher(constructor, scrutinee, &arguments, pattern);
        let teaches = !existentials.is_empty() || !context.is_empty();
        let scope = teaches.then(|| self.enter(ScopeOrigin::Pattern { pattern, constructor }, pattern));
        for existential in existentials {
            self.skolemize_variable(existential, Some(VariableOrigin::Pattern(pattern)), &mut types);
        }
        context.into_iter().for_each(|predicate| self.assume(self.types.substitute(predicate, &types)));
        Parts { types, fields: self.open_match(scrutinee, matched, arguments, scope) }
    }

    pub(super) fn field(&self, constructor: DataConstructorId, parts: &Parts, position: usize) -> Value {
        let declared = self.output.declarations.constructors[constructor].fields[position].declared;
        Value { term: parts.fields[position], of: self.types.substitute(declared, &parts.types) }
    }

    /// Asks that the value matched is of the constructor's data type, and gives that type's arguments.
    pub(super) fn match_result(
        &mut self,
        constructor: DataConstructorId,
        scrutinee: TermId,
        expected: Expected,
        span: Span,
    ) -> (TermId, Substitution) {
        let (scrutinee, expected) = self.instantiate_scrutinee(scrutinee, expected, span);
        let declared = &self.output.declarations.constructors[constructor];
        let (universals, result) = (&declared.universals, declared.result);
        // Where the arguments can be read off, the givens speak of them in the user's own names.
        if !self.terms.synonyms.contains_key(&constructor)
            && let Some(known) = match_types(self.types, universals, &[result], &[expected.required])
            && universals.iter().all(|&universal| known.get(universal).is_some())
        {
            return (scrutinee, known);
        }
        let mut substitution = Substitution::default();
        for &universal in universals {
            self.instantiate_variable(universal, span, &mut substitution);
        }
        (
            self.conclude_pattern(self.types.substitute(result, &substitution), scrutinee, expected, span),
            substitution,
        )
    }

    /// The type that a constructor's signature ends in.
    pub(super) fn written_result(&self, constructor: DataConstructorId) -> Type {
        let declared = &self.output.declarations.constructors[constructor];
        self.split_fields(self.types.split_scheme(declared.signature).2, declared.fields.len()).1
    }

    /// What the result of a constructor's signature has for each universal.
    pub(super) fn indices(&self, constructor: DataConstructorId) -> Substitution {
        let declared = &self.output.declarations.constructors[constructor];
        let mut indices = Substitution::default();
        // Kinds are not compared, since they may agree only by the equations of a family.
        let mut pending = vec![(declared.result, self.written_result(constructor))];
        while let Some((general, written)) = pending.pop() {
            match (self.types.view(general), self.types.view(written)) {
                (TypeData::Variable(universal), _) if indices.get(universal).is_none() => {
                    indices.insert(universal, written);
                    pending.insert(0, (self.types.variable_kind(universal), self.types.kind_of(written)));
                }
                (TypeData::Apply(function, argument), TypeData::Apply(other, index)) => {
                    pending.extend([(argument, index), (function, other)])
                }
                _ => {}
            }
        }
        indices
    }

    /// Each variable of a constructor's signature, with the universal or existential that it became.
    pub(super) fn signature_variables(&self, constructor: DataConstructorId) -> Vec<(Binder, Variable)> {
        let (declared, indices) =
            (&self.output.declarations.constructors[constructor], self.indices(constructor));
        let origin = |variable| self.types.variable_info(variable).origin;
        let mut existentials = declared.existentials.iter().copied().peekable();
        let became = |binder: Binder| {
            let is_index = |universal: &Variable| {
                *universal == binder.variable
                    || indices.get(*universal).and_then(|index| self.types.as_variable(index))
                        == Some(binder.variable)
            };
            let universal = declared.universals.iter().copied().find(is_index);
            // The existentials keep their order. One that is written is told by where that is.
            let is_written = origin(binder.variable) != VariableOrigin::Inferred;
            let is_next = |&next: &Variable| {
                universal.is_none() || (is_written && origin(next) == origin(binder.variable))
            };
            Some((binder, existentials.next_if(is_next).or(universal)?))
        };
        self.types.split_scheme(declared.signature).0.into_iter().filter_map(became).collect()
    }

    pub(super) fn split_fields(&self, mut rest: Type, count: usize) -> (Vec<Type>, Type) {
        let next = |_| {
            let field;
            (field, rest) = self.types.as_function(rest).unwrap_or((Type::ERROR, Type::ERROR));
            field
        };
        ((0..count).map(next).collect(), rest)
    }
}
