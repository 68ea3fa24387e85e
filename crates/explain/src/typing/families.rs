//! Equalities about type families that do not reduce: false, blocked, or merely unproven.

use skolem_source::Span;
use skolem_types::constraints::Goal;
use skolem_types::declarations::Axiom;
use skolem_types::matching::{are_apart, match_types};
use skolem_types::{Arguments, Type, TypeConstructor, TypeData, Types};

use super::counterexample::{Counterexample, Search};
use super::report::Report;
use super::selection::{Mistake, awaits_meta};
use super::{BLOCKED_EQUATION, FALSE_EQUALITY, FAMILY_NOT_INJECTIVE, STUCK_EQUALITY};
use crate::diagnostic::Diagnostic;
use crate::words::{listed, ordinal, with_code};

/// Why a family's application does not reduce.
enum Obstacle<'a> {
    /// `matching` fits, but `earlier` might too.
    Blocked {
        matching: &'a Axiom,
        earlier: &'a Axiom,
    },
    /// The equations look at the argument with this position as written, of which `unknown` is a part.
    Inspects {
        position: usize,
        unknown: Type,
    },
    NoEquation,
}

/// The applications of families in some types, each before those within it.
pub(super) fn applications(types: &Types, roots: &[Type]) -> Vec<Type> {
    let mut found = Vec::new();
    for &root in roots {
        types.visit(types.canonical(root), |part, data| {
            found.extend(matches!(data, TypeData::Family(..)).then_some(part));
            types.has(part, skolem_types::Contents::FAMILY)
        });
    }
    found
}

pub(super) fn as_family(types: &Types, of: Type) -> Option<(TypeConstructor, Arguments)> {
    match types.view(of) {
        TypeData::Family(family, arguments) => Some((family, types.arguments(arguments))),
        _ => None,
    }
}

impl<'a> Report<'a, '_> {
    pub fn stuck(&mut self, mistake: &Mistake, found: Type, required: Type) -> Diagnostic {
        if awaits_meta(self.types, &[found, required]) {
            return self.undecided_argument(mistake, found, required);
        }
        self.name_known_variables(&mistake.goal_types());
        let (found, required) = self.family_first(found, required);
        let equality = self.equality(found, required);
        let obstacle = self.obstacle_in(&[found, required]);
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

    /// Adds why the first family in `predicate` does not reduce, if there is one.
    pub fn note_stuck_family(&mut self, diagnostic: Diagnostic, predicate: Type) -> Diagnostic {
        match self.obstacle_in(&[predicate]) {
            Some((call, obstacle)) => self.explain_obstacle(diagnostic, call, &obstacle),
            None => diagnostic,
        }
    }

    /// The application that holds up the others, and what holds it up.
    fn obstacle_in(&self, sides: &[Type]) -> Option<(Type, Obstacle<'a>)> {
        let mut call = *applications(self.types, sides).first()?;
        loop {
            match self.obstacle(call)? {
                Obstacle::Inspects { unknown, .. } if as_family(self.types, unknown).is_some() => {
                    call = unknown
                }
                obstacle => return Some((call, obstacle)),
            }
        }
    }

    fn obstacle(&self, call: Type) -> Option<Obstacle<'a>> {
        let (family, arguments) = as_family(self.types, call)?;
        let axioms = &self.declarations.axioms;
        let might_match = |axiom: &&Axiom| !are_apart(self.types, &axiom.patterns, &arguments);
        let equations =
            self.declarations.families.get(family).into_iter().flat_map(|family| &family.equations);
        let possible: Vec<&Axiom> = equations.map(|&axiom| &axioms[axiom]).filter(might_match).collect();
        let blocked = possible.iter().find_map(|&matching| {
            match_types(self.types, &matching.variables, &matching.patterns, &arguments)?;
            let earlier = matching.incompatible.iter().map(|&axiom| &axioms[axiom]).find(might_match)?;
            Some(Obstacle::Blocked { matching, earlier })
        });
        let inspected = || {
            let visibilities = self.types.visibilities(self.types.constructor_kind(family));
            let written = visibilities.zip(0..arguments.len()).filter(|each| each.0).map(|each| each.1);
            written.enumerate().find_map(|(position, index)| {
                let unknown = possible
                    .iter()
                    .find_map(|axiom| self.inspected(*axiom.patterns.get(index)?, arguments[index]))?;
                Some(Obstacle::Inspects { position, unknown })
            })
        };
        blocked.or_else(inspected).or(possible.is_empty().then_some(Obstacle::NoEquation))
    }

    /// The first part of `argument` that is unknown where `pattern` has a constructor.
    fn inspected(&self, pattern: Type, argument: Type) -> Option<Type> {
        let mut pending = vec![(pattern, argument)];
        while let Some((pattern, argument)) = pending.pop() {
            match (self.types.view(pattern), self.types.view(argument)) {
                (TypeData::Variable(_), _) | (_, TypeData::Constructor(_)) => {}
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) => {
                    let is_written = self.types.visibilities(self.types.kind_of(f)).next() == Some(true);
                    pending.extend(is_written.then_some((a, b)).into_iter().chain([(f, g)]));
                }
                _ => return Some(self.types.resolve(argument)),
            }
        }
        None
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
