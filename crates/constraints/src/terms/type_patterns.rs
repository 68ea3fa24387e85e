//! Patterns that bind types: `@a` in a clause or after a constructor, and the parameter of `forall a ->`.

use skolem_core::{HOLE, Term};
use skolem_resolve::tree::{PatternForm, PatternId, Scheme, TypeForm};
use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::DataConstructorId;
use skolem_types::patterns::Pattern;
use skolem_types::reasons::{KindRequirement, Reason, Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type, TypeData, Visibility};

use super::{Expected, ExtensionError};
use crate::Checker;
use crate::emitter::Mark;

/// The outer quantifiers of `scheme`, which have become the skolems of `scope`.
#[derive(Clone, Copy)]
pub(super) struct Opened {
    scope: ImplicationId,
    scheme: Type,
    /// How many of them have been passed.
    named: u32,
}

impl Opened {
    pub fn new(scope: ImplicationId, scheme: Type) -> Opened {
        Opened { scope, scheme, named: 0 }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn count_arguments(&self, patterns: &[PatternId]) -> usize {
        patterns.iter().filter(|&&pattern| self.as_type_argument(pattern).is_none()).count()
    }

    pub(super) fn as_type_argument(&self, pattern: PatternId) -> Option<&'a Scheme> {
        if let PatternForm::TypeArgument(written) = &self.program.patterns[pattern].form {
            Some(written)
        } else {
            None
        }
    }

    /// Takes each `@a` off the front of `patterns`, and lets it name the next quantifier that was written.
    pub(super) fn name_quantifiers(&mut self, patterns: &mut &[PatternId], opened: &mut Option<Opened>) {
        while let [first, rest @ ..] = *patterns
            && let Some(written) = self.as_type_argument(*first)
        {
            let skolem = opened.as_mut().and_then(|opened| self.next_quantifier(opened));
            self.type_pattern(written, skolem);
            *patterns = rest;
        }
    }

    fn next_quantifier(&self, opened: &mut Opened) -> Option<Type> {
        let (mut binders, mut rest) = (Vec::new(), opened.scheme);
        while self.types.is_scheme(rest) {
            let (outer, _, body) = self.types.split_scheme(rest);
            binders.extend(outer);
            rest = body;
        }
        let skolems = &self.output.constraints.implications[opened.scope].skolems;
        let mut left = binders.iter().zip(skolems).skip(opened.named as usize).inspect(|_| opened.named += 1);
        match left.find(|(binder, _)| binder.visibility == Visibility::Specified) {
            Some((_, &skolem)) => Some(self.types.variable(skolem)),
            None => (rest == Type::ERROR).then_some(Type::ERROR),
        }
    }

    /// Lets the `@t` after a constructor stand for the variables of its signature, in order. One for a
    /// universal helps to decide what is matched, and so stands `outside` what the match teaches.
    pub(super) fn name_constructor_types(
        &mut self,
        patterns: &[PatternId],
        constructor: DataConstructorId,
        types: &Substitution,
        outside: Mark,
    ) {
        let written: Vec<&Scheme> = patterns.iter().filter_map(|&it| self.as_type_argument(it)).collect();
        if written.is_empty() {
            return;
        }
        let universals = self.output.declarations.constructors[constructor].universals.clone();
        let variables = self.signature_variables(constructor).into_iter();
        let mut specified = variables.filter(|(binder, _)| binder.visibility == Visibility::Specified);
        let mut has_entered = false;
        for each in written {
            let variable = specified.next().map(|(_, variable)| variable);
            has_entered |= variable.is_none_or(|variable| !universals.contains(&variable));
            let actual = variable.map(|variable| types.get(variable).unwrap_or(Type::ERROR));
            let mark = if has_entered { self.mark() } else { outside };
            self.back_at(mark, |this| this.type_pattern(each, actual));
        }
    }

    pub(super) fn name_unknown_types(&mut self, patterns: &[PatternId]) {
        for &pattern in patterns {
            self.as_type_argument(pattern).inspect(|written| self.type_pattern(written, Some(Type::ERROR)));
        }
    }

    /// If the type begins with `forall a ->`, enters an implication for `a`, and gives that and the rest.
    pub(super) fn enter_required(&mut self, expected: Expected, span: Span) -> Option<(Type, Type)> {
        let TypeData::Forall(binder, body) = self.types.view(expected.required) else { return None };
        let scope = self.enter(ScopeOrigin::Polymorphic(expected.requirement), span);
        self.open(Term::Abstract(scope, expected.required, HOLE));
        let mut skolem = Substitution::default();
        self.skolemize_variable(binder.variable, None, &mut skolem);
        Some((skolem.get(binder.variable)?, self.types.substitute(body, &skolem)))
    }

    pub(super) fn required_type_pattern(&mut self, pattern: PatternId, skolem: Type) -> Pattern {
        match self.program.patterns_as_types.get(pattern) {
            Some(written) => self.type_pattern(written, Some(skolem)),
            None if matches!(self.program.patterns[pattern].form, PatternForm::Wildcard) => {}
            None => drop(self.refuse(self.program.patterns[pattern].span, ExtensionError::ValueForType)),
        }
        for variable in self.pattern_variables(pattern) {
            self.terms.type_parameters.insert(variable);
        }
        Pattern::Any
    }

    /// A pattern that could have been a type was matched against a value, so it binds no type variable.
    pub(super) fn note_value_pattern(&mut self, pattern: PatternId) {
        if let Some(written) = self.program.patterns_as_types.get(pattern) {
            self.type_variables.extend(written.implicit.iter().map(|&variable| (variable, Type::ERROR)));
        }
    }

    pub(super) fn misplaced_type_pattern(&mut self, pattern: PatternId) {
        match self.as_type_argument(pattern) {
            Some(written) => self.type_pattern(written, None),
            None => drop(self.refuse(self.program.patterns[pattern].span, ExtensionError::TypeForValue)),
        }
    }

    /// Matches a written type against `actual`. With none, there was nothing for it to name.
    fn type_pattern(&mut self, written: &Scheme, actual: Option<Type>) {
        let span = self.type_span(written.body);
        let actual = actual.unwrap_or_else(|| self.refuse(span, ExtensionError::NoTypeToName).of);
        let mut bare = written.body;
        while let TypeForm::Annotated(inner, _) = self.program.types[bare].form {
            bare = inner;
        }
        // A new variable is the very type that it names, whose kind may have a `forall`.
        let is_named =
            |variable| matches!(self.program.types[bare].form, TypeForm::Variable(it) if it == variable);
        for &variable in &written.implicit {
            if actual == Type::ERROR || is_named(variable) {
                self.type_variables.insert(variable, actual);
            } else {
                self.bind_flexible(variable, None);
            }
        }
        if actual == Type::ERROR || (bare == written.body && written.implicit.iter().any(|&it| is_named(it)))
        {
            return;
        }
        let requirement = KindRequirement::Annotation { signature: span };
        let found = self.type_argument(written.body, self.types.kind_of(actual), requirement);
        self.want_equal(found, actual, span, Reason::Pattern(Requirement::Annotation { signature: span }));
    }
}
