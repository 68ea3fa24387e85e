//! Too few or too many arguments, and too many parameters.

use skolem_resolve::tree::BindingForm;
use skolem_source::Span;
use skolem_types::constraints::Goal;

use skolem_types::matching::are_apart;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Type, TypeData};

use super::report::Report;
use super::selection::Mistake;
use super::{TOO_FEW_ARGUMENTS, TOO_MANY_ARGUMENTS, TOO_MANY_PARAMETERS};
use crate::diagnostic::Diagnostic;
use crate::words::{counted, listed, ordinal};

impl Report<'_, '_> {
    pub fn wrong_arity(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let Goal::Equal { found, required } = mistake.goal else { return None };
        match mistake.reason {
            Reason::Application { function, index, count, whole } => {
                Some(self.too_many_arguments(mistake, function, index as usize, count as usize, whole))
            }
            Reason::Parameter { index, count, whole, requirement } => {
                Some(self.too_many_parameters(mistake, index as usize, count as usize, whole, requirement))
            }
            Reason::Expression(_) => self.too_few_arguments(mistake, found, required),
            _ => None,
        }
    }

    fn too_many_arguments(
        &mut self,
        mistake: &Mistake,
        function: Span,
        taken: usize,
        given: usize,
        whole: Type,
    ) -> Diagnostic {
        let name = self.quote(function, "this expression");
        // In `max f x g y`, the result of `max` passes for a function too.
        let taken =
            Some(self.declared_arity(function)).filter(|arity| (1..taken).contains(arity)).unwrap_or(taken);
        let message = match taken {
            0 => format!("{name} is not a function, but it is given {}", counted(given, "argument")),
            _ => format!("{name} takes {}, but it is given {given}", counted(taken, "argument")),
        };
        let label = format!("this has type {}", self.show_scheme(whole));
        let mut diagnostic = Diagnostic::new(&TOO_MANY_ARGUMENTS, function, message).label(label);
        if let Some(call) = self.outline.call_around(function).filter(|call| call.function == function) {
            if let (Some(first), Some(last)) = (call.arguments.get(taken), call.arguments.last()) {
                let text = if first == last { "this is one too many" } else { "these are too many" };
                diagnostic = self.point(
                    diagnostic,
                    self.with_parentheses(*first).to(self.with_parentheses(*last)),
                    text,
                );
            }
            diagnostic.remedies.extend(self.rearrange(&call, function));
        }
        self.point_at_knowledge(diagnostic, &mistake.goal_types())
    }

    fn too_many_parameters(
        &mut self,
        mistake: &Mistake,
        allowed: usize,
        named: usize,
        whole: Type,
        requirement: Requirement,
    ) -> Diagnostic {
        let subject = match requirement {
            _ if self.sources.text(mistake.span).starts_with('\\') => "this lambda".into(),
            Requirement::Signature { name, .. }
            | Requirement::Method { name, .. }
            | Requirement::Binding { name } => self.quote(name, "this function"),
            _ => "this function".into(),
        };
        self.name_known_variables(&[whole]);
        let (parameters, whole_shown) = (counted(named, "parameter"), self.show(whole));
        let message = match allowed {
            0 => format!(
                "{subject} has {parameters}, but it must have type {whole_shown}, which is not a function"
            ),
            _ => {
                format!("{subject} has {parameters}, but its type {whole_shown} has room for only {allowed}")
            }
        };
        let diagnostic = Diagnostic::new(&TOO_MANY_PARAMETERS, mistake.span, message)
            .label(format!("this takes {}", counted(named, "argument")));
        let diagnostic = self.point_at_demand(diagnostic, mistake.span, requirement, whole);
        let diagnostic = self.point_at_knowledge(diagnostic, &[whole]);
        match self.types.as_constructed(self.arrows(whole).0.first().copied().unwrap_or(Type::ERROR)) {
            Some((head, _)) if self.types.sort(head) == skolem_types::Sort::Tuple(named) => diagnostic
                .help("the type has one parameter that is a tuple: match it with a pattern such as `(x, y)`"),
            _ => diagnostic,
        }
    }

    fn too_few_arguments(&mut self, mistake: &Mistake, found: Type, required: Type) -> Option<Diagnostic> {
        let normal = self.session.normalise(required).form;
        let (parameters, result) = self.arrows(found);
        let (kept, required_result) = self.arrows(normal);
        let missing = parameters.len().checked_sub(kept.len()).filter(|&missing| missing > 0)?;
        let is_open = matches!(self.types.view(required_result), TypeData::Meta(_));
        let rest = self.types.functions(&parameters[missing..], result);
        let call = self.outline.call(mistake.span).filter(|call| !call.is_infix());
        let function = call.as_ref().map_or(mistake.span, |call| call.function);
        let rest = self.session.normalise(rest).form;
        let is_named = self.outline.variable(function).is_some() || self.declared_type(function).is_some();
        if is_open || !is_named || !self.could_agree(rest, normal) {
            return None;
        }
        let given = call.map_or(0, |call| call.arguments.len());
        let message = format!(
            "{} is given {}, but here it needs {}",
            self.quote(function, "this function"),
            counted(given, "argument"),
            given + missing
        );
        let mut diagnostic = self.framed(&TOO_FEW_ARGUMENTS, mistake, message);
        diagnostic.remedies.extend(
            self.outline.call_around(mistake.span).and_then(|call| self.rearrange(&call, mistake.span)),
        );
        if !diagnostic.remedies.is_empty() {
            return Some(diagnostic);
        }
        let absent = listed(&self.show_all(&parameters[..missing]), "and");
        Some(diagnostic.help(match missing {
            1 => format!("give it one more argument, of type {absent}"),
            _ => format!("give it {missing} more arguments, of types {absent}"),
        }))
    }

    /// For `map xs`, the advice that an earlier argument is missing.
    pub fn skipped_argument(&self, requirement: Requirement, found: Type) -> Option<String> {
        let Requirement::Argument { function, index } = requirement else { return None };
        let (parameters, _) = self.arrows(self.split_scheme(self.declared_type(function)?).2);
        let given = self.outline.call_around(function)?.arguments.len();
        let next = *parameters.get(index as usize + 1).filter(|_| given < parameters.len())?;
        (self.types.head(next).is_some() && !are_apart(self.types, &[next], &[found])).then(|| {
            let (name, taken) = (self.quote(function, "the function"), counted(parameters.len(), "argument"));
            format!(
                "{name} takes {taken}, and this would fit as the {}: is one missing before it?",
                ordinal(index as usize + 1)
            )
        })
    }

    /// For `f :: Int -> Int -> Int; f x = x + 1`, the advice to name another parameter.
    pub fn missing_parameter(&mut self, mistake: &Mistake, found: Type, required: Type) -> Option<String> {
        let (Requirement::Signature { name, .. } | Requirement::Method { name, .. }) =
            mistake.requirement()?
        else {
            return None;
        };
        let missing = self
            .arrows(required)
            .0
            .len()
            .checked_sub(self.arrows(found).0.len())
            .filter(|&count| count > 0)?;
        let BindingForm::Function { clauses, .. } = &self.outline.bindings_around(mistake.span).next()?.form
        else {
            return None;
        };
        let named = clauses.first()?.patterns.len();
        self.outline.signature_suffixes(name).get(named + missing)?;
        Some(format!(
            "{} takes {}, but this clause names {}: is a parameter missing?",
            self.quote(name, "the function"),
            counted(named + missing, "argument"),
            counted(named, "parameter")
        ))
    }
}
