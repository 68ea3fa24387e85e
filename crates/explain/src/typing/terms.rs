//! Mistakes in expressions and patterns that need no solver to be seen.

use skolem_constraints::TermError;
use skolem_source::Span;

use super::lazy::offer_strict;
use super::report::Report;
use super::{
    ESCAPING_TYPE, INVALID_RECORD_UPDATE, LAZY_MATCH, MISSING_STRICT_FIELD, OVERLOADED_PATTERN_BINDING,
    PATTERN_ARITY, UNEXPECTED_TYPE_ARGUMENT,
};
use crate::diagnostic::Diagnostic;
use crate::words::{counted, listed, ordinal};

impl Report<'_, '_> {
    pub fn term_error(&mut self, error: &TermError) -> Diagnostic {
        let span = error.span();
        let subject = self.quote(span, "this");
        match *error {
            TermError::PatternArity { signature, fields, arguments, .. } => {
                self.pattern_arity(span, signature, fields, arguments)
            }
            TermError::Extension(_, ref error) => {
                crate::terms::diagnose(span, error, self.sources, &mut self.printer)
            }
            TermError::LazyPattern { lazy, .. } => {
                let message = "a lazy pattern cannot match a constructor that hides a type";
                offer_strict(Diagnostic::new(&LAZY_MATCH, span, message).label("this stands after `~`"), lazy)
            }
            TermError::EscapingSelector { constructor, field, .. } => {
                let (name, field) = (self.sources.text(constructor), self.show(field));
                let message =
                    format!("{subject} cannot be used as a function: a hidden type would escape through it");
                let diagnostic = Diagnostic::new(&ESCAPING_TYPE, span, message)
                    .label(format!("its result would have type {field}"));
                self.point(diagnostic, constructor, "this constructor hides that type, which may differ from one value to the next").help(
                    format!("match on the constructor, and use the field inside: `case ... of {name} {{ {} = x }} -> ...`", self.sources.text(span)),
                )
            }
            TermError::EscapingUpdate { constructor, field, .. } => {
                let message = format!("the field {subject} cannot be updated, since its type is hidden");
                let diagnostic = Diagnostic::new(&INVALID_RECORD_UPDATE, span, message)
                    .label(format!("this has type {}", self.show(field)));
                self.point(diagnostic, constructor, "this constructor hides that type")
                    .help("match on the constructor, and build a new value with it")
            }
            TermError::UnrelatedFields { ref labels, .. } => {
                let names: Vec<String> =
                    labels.iter().take(6).map(|&label| self.quote(label, "...")).collect();
                let message = format!("no constructor has all of the fields {}", listed(&names, "and"));
                Diagnostic::new(&INVALID_RECORD_UPDATE, span, message)
                    .label("an update changes the fields of one constructor")
            }
            TermError::MissingStrictField { index, label, .. } => {
                let field = label.map_or(format!("the {} field", ordinal(index)), |label| {
                    format!("the field `{}`", self.sources.text(label))
                });
                let diagnostic = Diagnostic::new(
                    &MISSING_STRICT_FIELD,
                    span,
                    format!("{field} is strict, so it cannot be left out"),
                )
                .label("this gives it no value");
                self.point(diagnostic, label.unwrap_or(Span::BUILT_IN), "it is declared here, with `!`")
            }
            TermError::UnexpectedTypeArgument { function, found, .. } => {
                let message = format!(
                    "{} cannot take the type argument {subject}",
                    self.quote(function, "this expression")
                );
                let diagnostic = Diagnostic::new(&UNEXPECTED_TYPE_ARGUMENT, span, message)
                    .label("no type variable is left for this");
                let text = format!("at this point it has type `{}`", self.printer.signature(found));
                self.point(diagnostic, function, text).note(
                    "`@` fills in only the variables of a signature that was written, from left to right.",
                )
            }
            TermError::OverloadedPatternBinding { signature, .. } => {
                let message =
                    format!("{subject} is bound by a pattern, so its signature cannot have a constraint");
                let diagnostic = Diagnostic::new(&OVERLOADED_PATTERN_BINDING, span, message)
                    .label("this is computed once, at one type");
                self.point(diagnostic, signature, "this asks for it to be overloaded")
                    .help("define it by an equation of its own, or switch on `NoMonomorphismRestriction`")
            }
        }
    }

    fn pattern_arity(
        &mut self,
        pattern: Span,
        signature: skolem_types::Type,
        fields: usize,
        arguments: usize,
    ) -> Diagnostic {
        let text = self.sources.text(pattern);
        let name = text.split_whitespace().next().filter(|name| name.starts_with(char::is_uppercase));
        let subject = name.map_or("this constructor".into(), |name| format!("`{name}`"));
        let message = format!(
            "{subject} has {}, but the pattern gives it {}",
            counted(fields, "field"),
            counted(arguments, "argument")
        );
        let diagnostic = Diagnostic::new(&PATTERN_ARITY, pattern, message)
            .label(format!("this needs {}", counted(fields, "argument")))
            .note(format!("It has type `{}`.", self.printer.signature(signature)));
        match (name, self.snippet(pattern)) {
            (Some(name), _) if arguments == 0 => diagnostic.help(format!(
                "a constructor and its arguments stand in parentheses, with `_` for those not needed: `({name}{})`",
                " _".repeat(fields)
            )),
            (Some(_), Some(text)) if arguments < fields => {
                let padding = " _".repeat(fields - arguments);
                diagnostic.fix(format!("write `_` for a field that you do not need: `{text}{padding}`"), pattern.after(), padding)
            }
            _ => diagnostic,
        }
    }
}
