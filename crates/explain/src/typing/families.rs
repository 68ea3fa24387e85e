//! Equalities about type families that do not reduce: false, blocked, or merely unproven.

use skolem_search::counterexample::{self, Counterexample, Search};
use skolem_search::families::{Obstacle, applications, as_family, awaits_meta};
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::Goal;

use super::report::Report;
use super::selection::Mistake;
use super::{BLOCKED_EQUATION, FALSE_EQUALITY, FAMILY_NOT_INJECTIVE, STUCK_EQUALITY};
use crate::diagnostic::Diagnostic;
use crate::words::{listed, ordinal, with_code};

impl Report<'_, '_> {
    pub fn stuck(&mut self, mistake: &Mistake, found: Type, required: Type) -> Diagnostic {
        if awaits_meta(self.types, &[found, required]) {
            return self.undecided_argument(mistake, found, required);
        }
        self.name_known_variables(&mistake.goal_types());
        let (found, required) = self.family_first(found, required);
        let equality = self.equality(found, required);
        let obstacle = self.theory().obstacle_in(&[found, required]);
        let search = self.search(found, required);
        let unproven = format!("cannot show that {equality}");
        let (code, message) = match (&obstacle, &search) {
            (Some((_, Obstacle::Blocked { .. })), _) => (&BLOCKED_EQUATION, unproven),
            (_, Search::Refuted(_)) => (&FALSE_EQUALITY, format!("this needs {equality}, which is false")),
            _ => (&STUCK_EQUALITY, unproven),
        };
        let mut diagnostic = self.framed(code, mistake, message);
        if let Some((call, obstacle)) = obstacle.as_ref().filter(|_| code != &FALSE_EQUALITY) {
            diagnostic = self.explain_obstacle(diagnostic, *call, obstacle);
        }
        diagnostic = self.note_catch_all(diagnostic, mistake.span, &[found, required]);
        match (search, obstacle) {
            (Search::Refuted(counterexample), obstacle) => {
                diagnostic = self.note_counterexample(diagnostic, found, required, &counterexample);
                match obstacle {
                    Some((_, Obstacle::Blocked { .. })) => diagnostic.help(format!(
                        "require {equality} in the signature, or learn more by matching on a GADT"
                    )),
                    _ => diagnostic
                        .help("no proof can exist, so either this code or its signature has to change"),
                }
            }
            (Search::Held(count), Some((_, Obstacle::Inspects { unknown, .. }))) if count > 1 => {
                let note = format!(
                    "The equality held for the {count} instances tried, so it may need a proof by induction on {}.",
                    self.show(unknown)
                );
                let lemma =
                    self.known_lemma(found, required).unwrap_or_else(|| self.lemma(found, required, unknown));
                diagnostic.note(note).help(lemma)
            }
            (_, Some((call, Obstacle::NoEquation))) if self.wants_equation(call) => diagnostic,
            _ => self.offer_constraint(diagnostic, mistake, &[self.types.equality(found, required)]),
        }
    }

    fn search(&mut self, left: Type, right: Type) -> Search {
        let Some(&scope) = self.scopes.first().filter(|_| self.may_search) else { return Search::Held(0) };
        let spare: Vec<_> =
            ["Int", "Bool"].iter().filter_map(|name| self.types.head(self.standard(name)?)).collect();
        counterexample::search(self.theory(), self.session, scope, (left, right), &spare)
    }

    /// Adds why the first family in `predicate` does not reduce, if there is one.
    pub fn note_stuck_family(&mut self, diagnostic: Diagnostic, predicate: Type) -> Diagnostic {
        match self.theory().obstacle_in(&[predicate]) {
            Some((call, obstacle)) => self.explain_obstacle(diagnostic, call, &obstacle),
            None => diagnostic,
        }
    }

    fn explain_obstacle(&mut self, diagnostic: Diagnostic, call: Type, obstacle: &Obstacle) -> Diagnostic {
        let Some((family, _)) = as_family(self.types, call) else { return diagnostic };
        let (name, shown) = (self.name(family), self.show(call));
        match *obstacle {
            Obstacle::Blocked { matching, earlier } => {
                let diagnostic =
                    self.point(diagnostic, earlier.span, format!("{shown} might still match this equation"));
                self.point(diagnostic, matching.span, "so this one cannot be used yet")
                    .note("A closed family uses an equation only once the earlier ones are ruled out.")
            }
            Obstacle::Inspects { position, unknown } => diagnostic.note(format!(
                "{shown} is stuck: `{name}` inspects its {} argument, and {} is unknown.",
                ordinal(position),
                self.show(unknown)
            )),
            Obstacle::NoEquation => {
                let declared: Span = self.types.constructor_info(family).span;
                let diagnostic = self.point(diagnostic, declared, format!("`{name}` is declared here"));
                let diagnostic =
                    diagnostic.note(format!("{shown} is stuck: no equation of `{name}` matches it."));
                if self.wants_equation(call) {
                    diagnostic.help(format!("add an equation for {shown}"))
                } else {
                    diagnostic
                }
            }
        }
    }

    /// Whether a call that no equation matches is for a particular type, as `Element [a]` is and `Element c` is not.
    fn wants_equation(&self, call: Type) -> bool {
        as_family(self.types, call).is_some_and(|(family, arguments)| {
            let visibilities = self.types.visibilities(self.types.constructor_kind(family));
            let mut written = arguments.iter().zip(visibilities).filter(|each| each.1);
            self.types.free(&[call]).is_empty() || written.any(|(&each, _)| self.types.head(each).is_some())
        })
    }

    fn note_counterexample(
        &mut self,
        mut diagnostic: Diagnostic,
        left: Type,
        right: Type,
        found: &Counterexample,
    ) -> Diagnostic {
        let values = found
            .values
            .iter()
            .map(|&(variable, value)| (self.printer.name(variable), self.printer.print(value)));
        diagnostic.counterexample = values.collect();
        let values: Vec<String> =
            diagnostic.counterexample.iter().map(|(name, value)| format!("`{name} = {value}`")).collect();
        let sides = [(left, found.left), (right, found.right)]
            .into_iter()
            .filter(|(side, value)| self.types.canonical(*side) != *value);
        let sides: Vec<(String, String)> = sides
            .collect::<Vec<_>>()
            .into_iter()
            .map(|(side, value)| (self.printer.print(side), self.printer.print(value)))
            .collect();
        let width = sides.iter().map(|(side, _)| side.chars().count()).max().unwrap_or(0);
        let lines: Vec<String> =
            sides.iter().map(|(side, value)| format!("{side:width$}  is  {value}")).collect();
        diagnostic.note(with_code(&format!("It is false with {}:", listed(&values, "and")), &lines))
    }

    /// The error for `a ~ b`, where only `F a ~ F b` is known.
    pub fn not_injective(&mut self, mistake: &Mistake, found: Type, required: Type) -> Option<Diagnostic> {
        let Goal::Equal { .. } = mistake.goal else { return None };
        let known: Vec<Type> = self.equalities().iter().map(|equality| equality.0.predicate).collect();
        let mut calls = applications(self.types, &known);
        calls.truncate(16);
        let (found, required) = (self.types.canonical(found), self.types.canonical(required));
        let (first, second) = calls.iter().find_map(|&first| {
            let second = self.types.replace(first, &mut |part| (part == found).then_some(required));
            (second != first && calls.contains(&second) && self.are_equal(first, second))
                .then_some((first, second))
        })?;
        let name = self.name(as_family(self.types, first)?.0);
        self.name_known_variables(&mistake.goal_types());
        let needed = self.equality(found, required);
        let message = format!("{} does not imply {needed}", self.equality(first, second));
        let diagnostic = self.framed(&FAMILY_NOT_INJECTIVE, mistake, message);
        Some(diagnostic.note(format!("`{name}` is a type family, which may give the same result for different arguments.")).help(
            format!("require {needed} itself, or make `{name}` a `data family`, whose result does determine its arguments"),
        ))
    }
}
