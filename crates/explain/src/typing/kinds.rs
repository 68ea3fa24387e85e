//! Kind errors.

use skolem_resolve::tree::{ConstructorReference, TypeForm};
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::matching::are_apart;
use skolem_types::reasons::{KindRequirement, Reason};
use skolem_types::{Sort, Type, TypeConstructor};

use super::report::Report;
use super::selection::Mistake;
use super::{KIND_MISMATCH, TOO_FEW_TYPE_ARGUMENTS, TOO_MANY_TYPE_ARGUMENTS};
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::{counted, ordinal};

impl Report<'_, '_> {
    pub fn kind_error(&mut self, mistake: &Mistake) -> Diagnostic {
        let subject = self.quote(mistake.span, "this type");
        let Goal::Equal { found, required } = mistake.goal else {
            let message = format!("the kind of {subject} needs {}", self.show(mistake.goal_types()[0]));
            return Diagnostic::new(&KIND_MISMATCH, mistake.span, message).label("that does not hold here");
        };
        let (has, needs) = (self.show(found), self.show(required));
        let head = match mistake.reason {
            Reason::KindApplication { function } => function,
            _ => mistake.span,
        };
        if let Some(diagnostic) = self.constructor_as_type(head, required) {
            return diagnostic;
        }
        if let Failure::Infinite { meta, solution } = mistake.failure {
            let (unknown, solution) = (self.show(self.types.meta(meta)), self.show(solution));
            let message =
                format!("{subject} would need an infinite kind: {unknown} would have to be {solution}");
            return Diagnostic::new(&KIND_MISMATCH, mistake.span, message)
                .label("its kind would have to contain itself");
        }
        let requirement = match mistake.reason {
            Reason::Kind(requirement) => requirement,
            Reason::KindApplication { function } => {
                let is_whole = function == mistake.span;
                let function = self.balanced(function);
                let name = self.quote(function, "this type");
                let diagnostic = Diagnostic::new(
                    &TOO_MANY_TYPE_ARGUMENTS,
                    self.balanced(mistake.span),
                    format!("{name} takes no{} arguments", if name.contains(' ') { " more" } else { "" }),
                );
                let diagnostic = match self
                    .sources
                    .text(mistake.span)
                    .split_whitespace()
                    .any(|word| word == "*")
                {
                    true => diagnostic.note(
                        "Here `*` means `Type`. It multiplies only under `{-# LANGUAGE NoStarIsType #-}`.",
                    ),
                    false => diagnostic,
                };
                return match is_whole {
                    true => diagnostic.label(format!("this has kind {has}, so it is complete as it is")),
                    false => self.point(
                        diagnostic.label("one argument too many"),
                        function,
                        format!("this already has kind {has}"),
                    ),
                };
            }
            _ => KindRequirement::Kind,
        };

        let demand = match requirement {
            KindRequirement::Value => format!("the type of a value must have kind {needs}"),
            KindRequirement::Constraint => format!("a constraint must have kind {needs}"),
            KindRequirement::Kind => format!("a kind must itself have kind {needs}"),
            KindRequirement::Argument { function, .. } => {
                format!("{} requires kind {needs}", self.quote(function, "its place"))
            }
            KindRequirement::Element { .. } => format!("its place in the list requires kind {needs}"),
            KindRequirement::Annotation { .. } => format!("it is declared to have kind {needs}"),
            KindRequirement::Definition { left } => {
                format!("{} has kind {needs}", self.quote(left, "the left side"))
            }
        };
        let (parameters, result) = self.arrows(found);
        let missing = parameters.len().saturating_sub(self.arrows(required).0.len());
        let lacks_arguments = missing > 0
            && !are_apart(self.types, &[self.types.functions(&parameters[missing..], result)], &[required]);
        let mut diagnostic = match lacks_arguments {
            true => {
                let message = format!("{subject} needs {}", counted(missing, "more argument"));
                let diagnostic = Diagnostic::new(&TOO_FEW_TYPE_ARGUMENTS, mistake.span, message);
                if let KindRequirement::Argument { .. } = requirement {
                    diagnostic
                } else {
                    diagnostic.note(format!("Here {demand}."))
                }
            }
            false => Diagnostic::new(
                &KIND_MISMATCH,
                mistake.span,
                format!("{subject} has kind {has}, but {demand}"),
            ),
        }
        .label(format!("this has kind {has}"));
        diagnostic = match requirement {
            KindRequirement::Argument { function, index } => self.point(
                diagnostic,
                function,
                format!("its {} argument must have kind {needs}", ordinal(index as usize)),
            ),
            KindRequirement::Element { first } => {
                self.point(diagnostic, first, "all elements must have the same kind as this one")
            }
            KindRequirement::Annotation { signature } => {
                self.point(diagnostic, signature, "the kind is declared here")
            }
            KindRequirement::Definition { left } => {
                self.point(diagnostic, left, format!("this has kind {needs}"))
            }
            KindRequirement::Value | KindRequirement::Constraint | KindRequirement::Kind => diagnostic,
        };
        if self.is_standard(required, "RuntimeRep") {
            return diagnostic.help("its first type argument is not the one you mean: skip it with `@_`");
        }
        if let Some(remedy) = self.promote_name(mistake.span).or_else(|| self.promote_brackets(mistake.span))
        {
            diagnostic.remedies.push(remedy);
            return diagnostic;
        }
        let mut written = self.program.types.values().take_while(|_| self.may_search);
        let is_followed = written.any(|next| {
            next.span.start == mistake.span.end + 1
                && self.sources.text(Span::new(mistake.span.end, next.span.start)) == " "
        });
        match self.kind_advice(&subject, found, required) {
            _ if lacks_arguments && is_followed => diagnostic.help(format!(
                "if what follows is its argument, use parentheses: `({} ...)`",
                self.sources.text(mistake.span)
            )),
            _ if lacks_arguments && matches!(requirement, KindRequirement::Argument { .. }) => {
                let arguments: String = ('a'..='z').take(missing).flat_map(|letter| [' ', letter]).collect();
                diagnostic.help(format!("apply it, as in `({}{arguments})`", self.sources.text(mistake.span)))
            }
            _ if matches!(self.head_of_type(mistake.span), Some(TypeForm::Variable(_))) => {
                let diagnostic = diagnostic
                    .note("A type variable has one kind, which its binder or its first use decides.");
                let advice = self.pass_singleton(self.sources.text(mistake.span), [found, required]);
                advice.into_iter().fold(diagnostic, Diagnostic::help)
            }
            Some(advice) if !lacks_arguments => diagnostic.help(advice),
            _ => diagnostic,
        }
    }

    /// The span of some applications ends within their last argument's parentheses, which leave no node.
    fn balanced(&self, mut span: Span) -> Span {
        let text = self.sources.text(span);
        for _ in text.matches(')').count()..text.matches('(').count() {
            let after = self.sources.text(Span::new(span.end, u32::MAX));
            span.end +=
                after.trim_start().strip_prefix(')').map_or(0, |rest| after.len() - rest.len()) as u32;
        }
        span
    }

    /// `'T` for `T`, where a constructor has the name of a type.
    fn promote_name(&self, span: Span) -> Option<Remedy> {
        let &TypeForm::Name(name) = self.head_of_type(span)? else { return None };
        let name = &self.program.type_names[name].name;
        self.program.constructors.values().find(|constructor| constructor.name == *name)?;
        let text =
            format!("`{name}` names the type; the constructor of that name has a tick before it: `'{name}`");
        self.tried(text, span.before(), "'".into())
    }

    /// The advice for a variable that is used both as an index and as the type of a value.
    fn pass_singleton(&self, variable: &str, kinds: [Type; 2]) -> Option<String> {
        let index = match kinds.map(|kind| self.types.resolve(kind)) {
            [Type::TYPE, index] | [index, Type::TYPE] => index,
            _ => return None,
        };
        let data = self.users_head(index)?;
        let constructors = &self.declarations.data_types.get(data)?.first()?.constructors;
        let is_case = |&case: &TypeConstructor| {
            let span = self.types.constructor_info(case).span;
            constructors.iter().any(|&each| self.declarations.constructors[each].span == span)
        };
        let cases: Vec<TypeConstructor> =
            self.types.constructors_of_sort(Sort::Promoted).into_iter().filter(is_case).collect();
        let singleton = match self.carrier(&cases, variable, &[]).filter(|it| it.split(' ').count() == 2) {
            Some(singleton) => format!("`{singleton}`"),
            None => "a GADT with one value for each index (a singleton)".into(),
        };
        Some(format!(
            "an index of kind `{}` has no values: for a value that tells it, use {singleton}",
            self.name(data)
        ))
    }

    /// `'[]` for `[]`, and likewise for `[a]` and `(a, b)`, at `span` or nearest before it in its declaration.
    fn promote_brackets(&self, span: Span) -> Option<Remedy> {
        let owner = self.outline.owner(span);
        let mut brackets: Vec<Span> = (self.program.types.values().take_while(|_| self.may_search))
            .filter(|each| each.span.start < span.end && self.outline.owner(each.span) == owner)
            .filter(|each| {
                matches!(each.form, TypeForm::Tuple(_)) || self.sources.text(each.span).starts_with('[')
            })
            .map(|each| each.span)
            .collect();
        brackets.sort_unstable();
        brackets.dedup_by_key(|each| each.start);
        brackets.into_iter().rev().take(2).find_map(|brackets| {
            let written = self.snippet(brackets)?;
            let sort = if written.starts_with('[') { "list" } else { "tuple" };
            let text = format!(
                "`{written}` is the type of {sort}s; a {sort} of types has a tick before it: `'{written}`"
            );
            self.tried(text, brackets.before(), "'".into())
        })
    }

    /// What is at the head of the type written at `span`.
    fn head_of_type(&self, span: Span) -> Option<&TypeForm> {
        let mut written =
            self.program.types.values().take_while(|_| self.may_search).find(|each| each.span == span)?;
        while let TypeForm::Apply(function, _) = written.form {
            written = &self.program.types[function];
        }
        Some(&written.form)
    }

    /// The error for `Circle` where its type `Shape` was meant, unless that type serves as a kind.
    fn constructor_as_type(&mut self, span: Span, required: Type) -> Option<Diagnostic> {
        let &TypeForm::Promoted(ConstructorReference::Declared(constructor)) = self.head_of_type(span)?
        else {
            return None;
        };
        let constructor = &self.declarations.constructors[*self.facts.constructors.get(constructor)?];
        let is_about_values =
            self.types.resolve(required) == Type::TYPE || self.types.as_function(required).is_some();
        let data = self.types.head(constructor.result).filter(|_| is_about_values)?;
        let is_kind = |(name, _)| {
            self.arrows(self.types.split_scheme(self.types.constructor_kind(name)).2)
                .0
                .iter()
                .any(|&kind| self.types.head(kind) == Some(data))
        };
        if self.declarations.data_types.iter().any(is_kind) || self.sources.text(span).starts_with('\'') {
            return None;
        }
        let (name, data) = (&constructor.name, self.name(data));
        let diagnostic =
            Diagnostic::new(&KIND_MISMATCH, span, format!("`{name}` is a data constructor, not a type"))
                .label("a type is required here")
                .help(format!("the values that `{name}` builds have the type `{data}`"));
        Some(self.point(diagnostic, constructor.span, "it is declared here"))
    }

    fn kind_advice(&mut self, subject: &str, found: Type, required: Type) -> Option<String> {
        let ((taken, result), (expected, required_result)) = (self.arrows(found), self.arrows(required));
        let (result, required_result) = (self.types.resolve(result), self.types.resolve(required_result));
        let is_data =
            |kind| self.types.head(kind).is_some() && kind != Type::TYPE && kind != Type::CONSTRAINT;
        if result == Type::CONSTRAINT && required_result == Type::TYPE {
            Some(match taken.is_empty() {
                true => format!("{subject} is a constraint, not a type: it belongs before `=>`"),
                false => format!(
                    "{subject} is a class, not a type: use a type variable, and constrain it before `=>`"
                ),
            })
        } else if result == Type::TYPE && required_result == Type::CONSTRAINT {
            Some(format!(
                "{subject} is a type, not a class constraint: a parameter is followed by `->`, not `=>`"
            ))
        } else if expected.len() > taken.len() && result == required_result && subject.contains(' ') {
            Some(format!(
                "leave off the last {}",
                counted(expected.len() - taken.len(), "argument").trim_start_matches("1 ")
            ))
        } else if is_data(result) && self.types.resolve(required) == Type::TYPE {
            Some(format!(
                "a type of kind {} can only be an index: it has no values of its own",
                self.show(result)
            ))
        } else {
            None
        }
    }

    /// Two types in a term that would be equal, but for their kinds.
    pub fn different_kinds(&mut self, mistake: &Mistake, found: Type, required: Type) -> Diagnostic {
        let diagnostic = self.contrasted(&KIND_MISMATCH, mistake);
        let [first, second] = [found, required]
            .map(|side| format!("{} has kind {}", self.show(side), self.show(self.types.kind_of(side))));
        diagnostic.note(format!("{first}, but {second}."))
    }
}
