//! Equalities about type families that do not reduce: false, blocked, or merely unproven.

use skolem_search::counterexample::{self, Counterexample, Search};
use skolem_search::families::{Obstacle, as_family, awaits_meta};
use skolem_source::Span;
use skolem_types::matching::are_apart;
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Printer, Type, VariableOrigin};

use super::report::Report;
use super::selection::Mistake;
use super::{BLOCKED_EQUATION, FALSE_EQUALITY, STUCK_EQUALITY};
use crate::diagnostic::Diagnostic;
use crate::words::{listed, ordinal, with_code};

/// The most equations that get a label, and the most steps of a proof in which they are looked for.
const EQUATIONS: usize = 2;
const PROOF_STEPS: usize = 200;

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
        if let (Some((call, _)), &Search::Held(count)) = (&obstacle, &search)
            && self.is_built_in(*call)
        {
            return self.unproven_arithmetic(mistake, (found, required), count);
        }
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
        diagnostic = self.point_at_equations(diagnostic, mistake);
        diagnostic = self.note_catch_all(diagnostic, mistake.span, &[found, required]);
        match (search, obstacle) {
            (Search::Refuted(counterexample), obstacle) => {
                diagnostic = self.note_counterexample(diagnostic, found, required, &counterexample);
                match obstacle {
                    Some((_, Obstacle::Blocked { .. })) => diagnostic.help(format!(
                        "require {equality} in the signature, or learn more by matching on a GADT"
                    )),
                    _ => self.rule_out(diagnostic, mistake.span, &counterexample),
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
        let spare = counterexample::everyday_types(self.types);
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
            Obstacle::NoEquation if self.is_built_in(call) => diagnostic
                .note(format!("{shown} is stuck: `{name}` is built in, and is worked out only on literals.")),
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

    fn is_built_in(&self, call: Type) -> bool {
        as_family(self.types, call).is_some_and(|(family, _)| self.types.as_primitive(family).is_some())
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

    /// Labels the user's equations by which the types of the goal reduce, since one of them may be the mistake.
    pub fn point_at_equations(&mut self, mut diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        let sides = mistake.goal_types().into_iter().map(|side| self.session.normalise(side).coercion);
        let mut pending: Vec<CoercionId> = sides.collect();
        let mut used = Vec::new();
        for _ in 0..PROOF_STEPS {
            let Some(proof) = pending.pop() else { break };
            let rule = &self.session.constraints().coercions[proof].rule;
            pending.extend(rule.premises());
            if let &Rule::Axiom(axiom, _) = rule {
                let span = self.declarations.axioms[axiom].span;
                used.extend((self.is_users(span) && !used.contains(&span)).then_some(span));
            }
        }
        for span in used.into_iter().take(EQUATIONS) {
            diagnostic = self.point(diagnostic, span, "this equation is used");
        }
        diagnostic
    }

    /// The advice for a false equality: to match a value that rules the instance out, if there is one.
    fn rule_out(&mut self, diagnostic: Diagnostic, place: Span, found: &Counterexample) -> Diagnostic {
        let origin =
            |variable| self.types.as_variable(variable).map(|it| self.types.variable_info(it).origin);
        let witness = self.parameters_around(place).into_iter().find(|&column| {
            // The signature has its own copies of the variables, which were written at the same places.
            let instance = self.types.replace(self.types.zonk(column), &mut |part| {
                let written = origin(part).filter(|it| matches!(it, VariableOrigin::Written { .. }))?;
                found.values.iter().find(|each| origin(each.0) == Some(written)).map(|each| each.1)
            });
            let data = self.types.head(column).and_then(|head| self.declarations.data_types.get(head));
            let mut constructors = data.into_iter().flatten().flat_map(|data| &data.constructors).peekable();
            constructors.peek().is_some()
                && constructors.all(|&each| {
                    let body = self.split_scheme(self.declarations.constructors[each].signature).2;
                    are_apart(self.types, &[self.arrows(body).1], &[instance])
                })
        });
        match witness {
            Some(witness) => diagnostic.help(format!(
                "the argument of type `{}` rules that instance out, but only once it is matched against a constructor",
                Printer::new(self.types).print(witness)
            )),
            None => diagnostic.help(
                "nothing that is known here rules that instance out, so this code, its signature or an equation has to change",
            ),
        }
    }
}
