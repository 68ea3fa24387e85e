//! Instances that are missing, and those that overlap.

use skolem_resolve::tree::Declaration;
use skolem_source::Span;
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::match_types;
use skolem_types::reasons::{Reason, Syntax};
use skolem_types::{Printer, Type};

use super::OVERLAPPING_INSTANCES;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::{counted, listed};

const DERIVABLE: [&str; 9] =
    ["Eq", "Ord", "Show", "Read", "Enum", "Bounded", "Functor", "Foldable", "Traversable"];

impl Report<'_, '_> {
    pub fn instance_remedy(&mut self, mistake: &Mistake, predicate: Type, subject: Type) -> Option<Remedy> {
        let advice = |text: String| Some(Remedy { text, edits: Vec::new() });
        let call = self.outline.call_around(mistake.span);
        let is_applied = call.as_ref().is_some_and(|call| call.function == mistake.span);
        let is_fractional =
            ["Fractional", "Floating", "RealFrac"].iter().any(|class| self.is_standard(predicate, class));
        let rearranged = call.as_ref().and_then(|call| {
            let mut operands =
                call.arguments.iter().rev().take(2).filter(|_| is_fractional && self.is_integral(subject));
            let converted = operands.find_map(|&operand| {
                self.apply_function("fromIntegral", "convert the whole number first", operand)
            });
            converted.or_else(|| self.rearrange(call, mistake.span))
        });
        let missing = self.arrows(subject).0.len();
        let is_literal = matches!(mistake.reason, Reason::Syntax(_));
        match mistake.reason {
            _ if rearranged.is_some() => rearranged,
            Reason::Syntax(Syntax::Literal(_)) if is_applied => advice(
                "a number is being applied like a function: is an operator or a comma missing after it?"
                    .into(),
            ),
            Reason::Derived { .. } if missing > 0 => {
                advice("functions have no such instance, so write this one by hand".into())
            }
            Reason::Use { .. } if missing > 0 => {
                let function = self.show(subject);
                advice(format!(
                    "{function} is a function: is it waiting for {}?",
                    counted(missing, "more argument")
                ))
            }
            Reason::Use { .. } if is_fractional && self.is_integral(subject) => advice(format!(
                "{} has only whole numbers: convert them first, with `fromIntegral`",
                self.show(subject)
            )),
            Reason::Use { .. } if self.is_fractional(subject) && self.is_standard(predicate, "Integral") => {
                advice(
                    "this is for whole numbers: use `/` to divide fractions, or `round` to convert them"
                        .into(),
                )
            }
            Reason::Syntax(Syntax::Literal(_)) if self.is_standard(subject, "Maybe") => {
                self.apply_function("Just", "wrap the value", mistake.span)
            }
            Reason::Syntax(Syntax::Literal(_)) if self.is_standard(subject, "IO") => {
                self.apply_function("return", "make an action that gives the value", mistake.span)
            }
            _ if is_literal && !self.is_standard(predicate, "Enum") => None,
            _ => self.derive(predicate, subject).or_else(|| {
                let owns = |of| self.users_head(of).is_some();
                let is_theirs = owns(predicate) || (owns(subject) && !self.is_standard(predicate, "Num"));
                let needed = self.printer.print(predicate);
                is_theirs.then(|| advice(format!("declare it: `instance {needed} where ...`")))?
            }),
        }
    }

    /// The remedy that derives a standard class for one of the user's types.
    fn derive(&mut self, predicate: Type, subject: Type) -> Option<Remedy> {
        let class = DERIVABLE.iter().find(|class| self.is_standard(predicate, class))?;
        let data = self.users_head(subject)?;
        let declared = self.types.constructor_info(data).span;
        let groups = self.program.modules.iter().flat_map(|module| &module.type_groups);
        let (header, body) =
            groups.flat_map(|group| &group.declarations).find_map(|declaration| match declaration {
                Declaration::Data(header, body) if self.program.type_names[header.name].span == declared => {
                    Some((header, body))
                }
                _ => None,
            })?;
        if self.is_indexed(data) {
            let head =
                Printer::new(self.types).argument(self.declarations.data_types.get(data)?.first()?.head);
            let line = format!("deriving instance {class} {head}");
            let text = format!("a GADT derives it in a declaration of its own: `{line}`");
            return self.tried(text, header.span.after(), format!("\n{line}"));
        }
        let text = format!("derive `{class}` in the declaration of `{}`", self.name(data));
        let (span, replacement) =
            match body.deriving.last().map(|last| self.program.types[last.class.body].span) {
                None if body.constructors.iter().any(|each| each.result.is_some()) => {
                    (header.span.after(), format!("\n  deriving {class}"))
                }
                None => (header.span.after(), format!(" deriving {class}")),
                Some(last) if body.deriving.len() > 1 || self.with_parentheses(last) != last => {
                    (last.after(), format!(", {class}"))
                }
                Some(only) => (only, format!("({}, {class})", self.sources.text(only))),
            };
        Some(Remedy { text, edits: vec![Edit { span, replacement }] })
    }

    pub fn overlap(&mut self, mistake: &Mistake, predicate: Type, instances: &[InstanceId]) -> Diagnostic {
        let message = format!("more than one instance fits {}", self.show(predicate));
        let mut diagnostic = self.framed(&OVERLAPPING_INSTANCES, mistake, message);
        for instance in instances.iter().take(3).map(|&instance| &self.declarations.instances[instance]) {
            let head = instance.head(self.types);
            diagnostic = match self.is_users(instance.span) {
                true => self.point(diagnostic, instance.span, "this instance could be used"),
                false => diagnostic
                    .note(format!("The library has `instance {}`.", Printer::new(self.types).print(head))),
            };
        }
        if let Reason::DefaultMethod = mistake.reason {
            diagnostic = diagnostic
                .note("This instance leaves a method to its default, which must choose between them.");
        }
        let instances: Vec<&Instance> =
            instances.iter().map(|&each| &self.declarations.instances[each]).collect();
        let covers = |instance: &Instance, arguments: &[Type]| {
            match_types(self.types, &instance.variables, &instance.arguments, arguments).is_some()
        };
        let (arguments, variables) = (self.types.spine(predicate).1, self.types.free(&[predicate]));
        if !variables.is_empty() && !instances.iter().all(|instance| covers(instance, &arguments)) {
            let variables = listed(&self.show_all(&variables), "and");
            let note =
                format!("Which of them fits best depends on {variables}, so the choice cannot be made here.");
            return self.offer_constraint(diagnostic.note(note), mistake, &[predicate]);
        }
        let narrowest =
            instances.iter().find(|own| instances.iter().all(|other| covers(other, &own.arguments)));
        let pragma = narrowest.and_then(|narrowest| {
            let keyword = self
                .sources
                .text(narrowest.span)
                .starts_with("instance ")
                .then_some("instance ".len() as u32);
            let head = narrowest.span.start + keyword.unwrap_or(0);
            let text = "let the most specific instance win, with `{-# OVERLAPPING #-}` before its head";
            self.tried(text.into(), Span::new(head, head), "{-# OVERLAPPING #-} ".into())
        });
        diagnostic.remedies.extend(pragma);
        diagnostic.help("make the instances' types differ, for example by wrapping one in a `newtype`")
    }
}
