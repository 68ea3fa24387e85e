//! What every failed equality says: what was found, what was required and by whom, and where they differ.

use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::matching::match_types;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Type, TypeData, Variable};

use super::TYPE_MISMATCH;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Code, Diagnostic};
use crate::words::{listed, ordinal};

/// The most parts of two types that are compared.
const PARTS: usize = 200;

/// The most characters of a type in a label or headline. A longer one is shown in a note.
const SHORT: usize = 48;

/// The parts in which two types differ, from left to right.
struct Difference {
    parts: Vec<(Type, Type)>,
    parts_left: usize,
}

impl Report<'_, '_> {
    /// "`x` has type `A`, but `f` requires `B`"
    pub fn contrast(&mut self, mistake: &Mistake) -> String {
        let Goal::Equal { found, required } = mistake.goal else {
            let goal = self.show(mistake.goal_types()[0]);
            return format!("{} needs {goal}, which does not hold", self.asker(mistake));
        };
        self.name_known_variables(&[found, required]);
        self.printer.shows_kinds |= self.differ_only_in_kinds(found, required);
        let Some(requirement) = mistake.requirement() else {
            return format!(
                "{} needs {}, which does not hold",
                self.asker(mistake),
                self.equality(found, required)
            );
        };
        let (found, required) = (self.show_here(found), self.show_here(required));
        let is_pattern = matches!(mistake.reason, Reason::Pattern(_));
        let subject = match is_pattern {
            true => self
                .snippet(mistake.span)
                .map_or("this pattern".into(), |text| format!("the pattern `{text}`")),
            false => self.quote(mistake.span, "this expression"),
        };
        if found.len().max(required.len()) > SHORT + SHORT / 4 {
            return format!("{subject} does not have the type that is required of it");
        }
        let verb = if is_pattern { "is for type" } else { "has type" };
        format!("{subject} {verb} {found}, but {}", self.demand(requirement, &required, is_pattern))
    }

    /// Whether nothing that is usually printed tells the two types apart.
    fn differ_only_in_kinds(&mut self, found: Type, required: Type) -> bool {
        if self.types.head(found) != self.types.head(required) {
            return false;
        }
        let mut difference = Difference { parts: Vec::new(), parts_left: PARTS };
        let (marked, _) = self.mark_difference(found, required, &mut difference);
        let is_unseen = !difference.parts.is_empty() && self.printer.underlined(marked).1.is_empty();
        is_unseen || self.printer.print(found) == self.printer.print(required)
    }

    /// A diagnostic with labels on the code, on what requires its type and on what is known there.
    pub fn framed(&mut self, code: &'static Code, mistake: &Mistake, message: String) -> Diagnostic {
        let mut about = mistake.goal_types();
        if let Failure::Stuck { found, required } = mistake.failure {
            about.extend([found, required]);
        }
        self.name_known_variables(&about);
        let mut diagnostic = Diagnostic::new(code, mistake.span, message);
        diagnostic = match (mistake.goal, mistake.requirement()) {
            (Goal::Equal { found, required }, Some(requirement)) => {
                let verb = if let Reason::Pattern(_) = mistake.reason {
                    "matches values of type"
                } else {
                    "has type"
                };
                let label = self
                    .short(found)
                    .map_or("this is what was found".into(), |found| format!("this {verb} {found}"));
                let diagnostic =
                    self.point_at_demand(diagnostic.label(label), mistake.span, requirement, required);
                let diagnostic = self.point_at_earlier_argument(diagnostic, requirement, found);
                self.compare(diagnostic, found, required)
            }
            (Goal::Equal { found, required }, None) => {
                let diagnostic = diagnostic.label(format!("this needs {}", self.equality(found, required)));
                self.note_asker(diagnostic, mistake)
            }
            (Goal::Holds(predicate), _) => {
                let diagnostic = diagnostic.label(format!("this needs {}", self.show(predicate)));
                self.note_asker(diagnostic, mistake)
            }
        };
        self.point_at_knowledge(diagnostic, &about)
    }

    /// [`Report::framed`], under the headline [`Report::contrast`].
    pub fn contrasted(&mut self, code: &'static Code, mistake: &Mistake) -> Diagnostic {
        let message = self.contrast(mistake);
        self.framed(code, mistake, message)
    }

    /// "`a` (here `Int`)"
    fn show_here(&mut self, of: Type) -> String {
        let shown = self.show(of);
        match self.types.head(of).is_none().then(|| self.refined(of)).flatten() {
            Some(refined) => format!("{shown} (here `{refined}`)"),
            None => shown,
        }
    }

    fn short(&mut self, of: Type) -> Option<String> {
        Some(self.show(of)).filter(|text| text.len() <= SHORT)
    }

    pub fn demand(&self, requirement: Requirement, required: &str, is_pattern: bool) -> String {
        let name = |span| self.quote(span, "the function");
        match requirement {
            Requirement::Signature { name: span, .. } if is_pattern => {
                format!("the signature of {} says that it gets {required}", name(span))
            }
            Requirement::Signature { name: span, .. } => {
                format!("the signature of {} promises {required}", name(span))
            }
            Requirement::Annotation { .. } => format!("its annotation says {required}"),
            Requirement::Method { name: span, .. } if is_pattern => {
                format!("the method {} gets {required}", name(span))
            }
            Requirement::Method { name: span, .. } => {
                format!("the method {} must give {required}", name(span))
            }
            Requirement::Argument { function, .. } if is_pattern => {
                format!("{} will pass it {required}", name(function))
            }
            Requirement::Argument { function, .. } => format!("{} requires {required}", name(function)),
            Requirement::Field { constructor } => {
                format!(
                    "this field of {} must have type {required}",
                    self.quote(constructor, "the constructor")
                )
            }
            Requirement::Scrutinee(value) => {
                format!("{} has type {required}", self.quote(value, "the value that is matched"))
            }
            Requirement::Branches { .. } if is_pattern => format!("an earlier pattern matches {required}"),
            Requirement::Branches { .. } => format!("an earlier branch has type {required}"),
            Requirement::Elements { .. } => format!("the elements before it have type {required}"),
            Requirement::Binding { name: span } if self.outline.variable(span).is_none() => {
                format!("the pattern matches {required}")
            }
            Requirement::Binding { name: span } => format!("the rest of {} requires {required}", name(span)),
            Requirement::Condition => format!("a condition must be {required}"),
            Requirement::Statement { .. } => {
                format!("the statements of this `do` block must have type {required}")
            }
            Requirement::Generator => format!("a comprehension draws from a list, {required}"),
            Requirement::Update => format!("these fields belong to {required}"),
            Requirement::Main => "a program must be an `IO` action".into(),
            Requirement::Itself => format!("{required} is required here"),
        }
    }

    pub fn point_at_demand(
        &mut self,
        diagnostic: Diagnostic,
        place: Span,
        requirement: Requirement,
        required: Type,
    ) -> Diagnostic {
        let shown = self.short(required).unwrap_or("another type".into());
        match requirement {
            Requirement::Signature { name, signature } => {
                let written = self.printer.print(required);
                let mut results = self.outline.signature_suffixes(name).into_iter();
                match results
                    .rfind(|&result| signature.contains(result) && self.sources.text(result) == written)
                {
                    Some(result) if self.outline.expression(place).is_some() => {
                        self.point(diagnostic, result, "this is what is required")
                    }
                    _ => self.point(diagnostic, signature, format!("this requires {shown}")),
                }
            }
            Requirement::Annotation { signature } => {
                self.point(diagnostic, signature, format!("this requires {shown}"))
            }
            Requirement::Method { name, signature } => {
                let written = self.sources.text(signature);
                match self.is_users(signature) {
                    true => self.point(diagnostic, signature, "the class gives the method this type"),
                    false => diagnostic
                        .note(format!("The class declares `{} :: {written}`.", self.prefix_name(name))),
                }
            }
            Requirement::Argument { function, index } => {
                let position = match self.outline.call_around(function) {
                    Some(call) if call.is_infix() && index == 0 => "on its left".into(),
                    Some(call) if call.is_infix() && index == 1 => "on its right".into(),
                    Some(call) if call.arguments.len() > 1 => {
                        format!("as its {} argument", ordinal(index as usize))
                    }
                    _ => "as its argument".into(),
                };
                let diagnostic =
                    self.point(diagnostic, function, format!("this requires {shown} {position}"));
                self.note_type_of(diagnostic, function)
            }
            Requirement::Field { constructor } => {
                self.point(diagnostic, constructor, "the constructor is declared here")
            }
            Requirement::Scrutinee(value) => self.point(diagnostic, value, format!("this has type {shown}")),
            Requirement::Branches { first } if !first.contains(place) => {
                self.point(diagnostic, first, "all branches must agree with this one")
            }
            Requirement::Elements { first } => {
                self.point(diagnostic, first, "all elements of a list must have the same type as this one")
            }
            Requirement::Binding { name } if self.outline.variable(name).is_none() => {
                self.point(diagnostic, name, format!("this matches values of type {shown}"))
            }
            Requirement::Binding { name } => self.point(
                diagnostic,
                name,
                "with no signature, all of its clauses and uses must agree on one type",
            ),
            _ => diagnostic,
        }
    }

    /// Where a function's own type would allow `found`, labels the argument that narrowed it.
    fn point_at_earlier_argument(
        &self,
        diagnostic: Diagnostic,
        requirement: Requirement,
        found: Type,
    ) -> Diagnostic {
        let Requirement::Argument { function, index } = requirement else { return diagnostic };
        let earlier = || {
            let (binders, _, body) = self.split_scheme(self.declared_type(function)?);
            let (parameters, _) = self.arrows(body);
            let bound: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
            let own = *parameters.get(index as usize)?;
            match_types(self.types, &bound, &[own], &[found])?;
            let mut variables = self.types.free_variables(&[own]);
            variables.retain(|variable| bound.contains(variable));
            let call = self.outline.call_around(function)?;
            let mut earlier = call.arguments.into_iter().zip(parameters).take(index as usize).filter(
                |&(argument, parameter)| {
                    !self.sources.text(argument).starts_with(|first: char| first.is_ascii_digit())
                        && self.types.free_variables(&[parameter]).iter().any(|each| variables.contains(each))
                },
            );
            earlier.next().filter(|_| earlier.next().is_none()).map(|(argument, _)| argument)
        };
        match earlier() {
            Some(argument) => {
                self.point(diagnostic, argument, "the type of this argument decides what is required")
            }
            None => diagnostic,
        }
    }

    /// Shows the type of a function, unless the label on it says as much.
    fn note_type_of(&mut self, diagnostic: Diagnostic, function: Span) -> Diagnostic {
        match (self.snippet(function), self.declared_type(function)) {
            (Some(name), Some(declared))
                if self.types.is_scheme(declared) || self.arrows(declared).0.len() > 1 =>
            {
                diagnostic.note(format!("`{name}` has type {}.", self.show_scheme(declared)))
            }
            _ => diagnostic,
        }
    }

    /// Sets the two types one above the other, unless they are short and differ as wholes.
    fn compare(&mut self, mut diagnostic: Diagnostic, found: Type, required: Type) -> Diagnostic {
        let mut difference = Difference { parts: Vec::new(), parts_left: PARTS };
        let marked = self.mark_difference(found, required, &mut difference);
        let width = self.show(found).len().max(self.show(required).len());
        let is_partial = !difference.parts.is_empty() && difference.parts != [(found, required)];
        let headline = diagnostic.message.clone();
        let mut sides = difference.parts.iter().flat_map(|&(found, required)| [found, required]);
        let is_told = diagnostic.code != &TYPE_MISMATCH
            && sides.all(|side| {
                headline.contains(&self.printer.print(side)) && !headline.contains(&self.printer.print(found))
            });
        if width > SHORT || (is_partial && width > SHORT / 4 && !is_told) {
            let mut lines = Vec::new();
            for (title, side) in [("    found:", marked.0), (" required:", marked.1)] {
                let (text, under) = self.printer.underlined(side);
                lines.push(format!("{title} {text}"));
                lines.extend((is_partial && !under.is_empty()).then(|| format!("           {under}")));
            }
            diagnostic.notes.insert(0, lines.join("\n"));
        }
        let sides = difference.parts.iter().flat_map(|&(found, required)| [found, required]);
        self.note_reductions(diagnostic, &sides.take(4).collect::<Vec<_>>())
    }

    /// "here `add l m` is `Succ (add m1 m)`"
    pub fn note_reductions(&mut self, diagnostic: Diagnostic, parts: &[Type]) -> Diagnostic {
        let mut reductions = Vec::new();
        for &part in parts {
            let Some(refined) = self.refined(part) else { continue };
            let reduction = format!("{} is `{refined}`", self.show(part));
            if !reductions.contains(&reduction)
                && !diagnostic.message.contains(&format!("(here `{refined}`)"))
            {
                reductions.push(reduction);
            }
        }
        if reductions.is_empty() {
            diagnostic
        } else {
            diagnostic.note(format!("Here {}.", listed(&reductions, "and")))
        }
    }

    /// Both types, with a mark on each part that is not known to equal its counterpart.
    fn mark_difference(&mut self, found: Type, required: Type, difference: &mut Difference) -> (Type, Type) {
        let types = self.types;
        let is_open = |side| matches!(types.view(side), TypeData::Meta(_) | TypeData::Error);
        if difference.parts_left == 0
            || is_open(found)
            || is_open(required)
            || self.are_equal(found, required)
        {
            return (found, required);
        }
        difference.parts_left -= 1;
        let is_synonym = |side| matches!(types.data(types.follow(side)), TypeData::Alias { .. });
        let ((head, mut left), (other_head, mut right)) = (types.spine(found), types.spine(required));
        if head != other_head || left.len() != right.len() || is_synonym(found) || is_synonym(required) {
            difference.parts.push((found, required));
            return (self.printer.mark(found), self.printer.mark(required));
        }
        for (left, right) in left.iter_mut().zip(&mut right) {
            (*left, *right) = skolem_source::recurse(|| self.mark_difference(*left, *right, difference));
        }
        (types.apply_all(head, &left), types.apply_all(head, &right))
    }
}
