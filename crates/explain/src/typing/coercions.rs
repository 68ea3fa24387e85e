//! Two types that `coerce` cannot convert, in a term or in an instance that a newtype inherits.

use skolem_constraints::declarations::cause_of_role;
use skolem_source::{Role, Span};
use skolem_types::constraints::{Failure, Goal, WantedId};
use skolem_types::reasons::Reason;
use skolem_types::{Printer, Type, TypeConstructor};

use super::CANNOT_COERCE;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::ordinal;

impl Report<'_, '_> {
    /// The error for a failure on the way to `Coercible a b`.
    pub fn cannot_coerce(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let asked: Vec<(Type, Type)> = mistake.path.iter().filter_map(|&id| self.coercible(id)).collect();
        let (&(inner_left, inner_right), &(left, right)) = (asked.first()?, asked.last()?);
        if let Failure::Ambiguous { .. } = mistake.failure {
            return None;
        }
        self.name_known_variables(&[left, right]);
        let (from, to) = (self.show(left), self.show(right));
        let diagnostic = match mistake.reason {
            Reason::Inherited { instance, method } => {
                let (instance, name) = (self.show(instance), self.prefix_name(method));
                let message = format!("{instance} cannot be inherited, since `{name}` cannot be coerced");
                Diagnostic::new(&CANNOT_COERCE, mistake.span, message)
                    .label("this reuses the methods of another type")
                    .note(format!("`{name}` would have to go from {from} to {to}."))
            }
            _ => self.framed(&CANNOT_COERCE, mistake, format!("{from} cannot be coerced to {to}")),
        };
        Some(match mistake.failure {
            Failure::Unsatisfied { predicate } => self.note_representations(diagnostic, mistake, predicate),
            _ => self.note_nominal(diagnostic, inner_left, inner_right),
        })
    }

    /// The sides of a wanted that is `Coercible`, as the solver saw them.
    fn coercible(&self, id: WantedId) -> Option<(Type, Type)> {
        let constraints = self.session.constraints();
        let Goal::Holds(own) = constraints.wanteds[id].goal else { return None };
        let shown = constraints.conversions.get(&id).map(|&proof| constraints.coercions[proof].right);
        self.types.as_coercible(shown.unwrap_or(own))
    }

    /// Two types that do not come apart any further.
    fn note_representations(
        &mut self,
        diagnostic: Diagnostic,
        mistake: &Mistake,
        predicate: Type,
    ) -> Diagnostic {
        let Some((left, right)) = self.types.as_coercible(predicate) else { return diagnostic };
        let newtype = [left, right].into_iter().find_map(|side| {
            let head = self.types.head(side)?;
            let data = self.declarations.data_types.get(head)?.iter().find(|data| data.is_newtype)?;
            Some((self.name(head), *data.constructors.first()?))
        });
        let (first, second) = (self.show(left), self.show(right));
        match newtype {
            Some((name, constructor)) if !self.declarations.sight.constructors.contains(&constructor) => {
                let constructor = &self.declarations.constructors[constructor].name;
                let mut diagnostic = diagnostic
                    .note(format!("`{name}` is a newtype, but it can be unwrapped only where its constructor `{constructor}` is in scope."));
                diagnostic.remedies.extend(self.import_constructor(&name));
                diagnostic
            }
            _ if self.types.head(left).and(self.types.head(right)).is_none() => {
                let [head, other_head] = [left, right].map(|side| self.types.spine(side).0);
                let note = match head == other_head {
                    true => self.any_constructor(head),
                    false => format!("Nothing here says that {first} and {second} have the same representation."),
                };
                self.offer_constraint(diagnostic.note(note), mistake, &[predicate])
            }
            Some((name, _)) => diagnostic.note(format!("Unwrapping the newtype `{name}` does not come to an end.")),
            None => diagnostic
                .note(format!("{first} and {second} have different representations: only a `newtype` has that of another type.")),
        }
    }

    /// `Sum(..)` for `Sum` in a list of imports, if the module exports the constructor.
    fn import_constructor(&self, name: &str) -> Option<Remedy> {
        let file = self.sources.file(self.sources.file_of(self.subject)?);
        let is_listed = |&(at, _): &(usize, &str)| {
            let (before, after) = (&file.text[..at], &file.text[at + name.len()..]);
            let line = before.rsplit('\n').next().unwrap_or(before).trim_start_matches(['>', ' ']);
            line.starts_with("import ")
                && line.ends_with(['(', ',', ' '])
                && after.trim_start().starts_with([',', ')'])
        };
        let (at, _) = file.text.match_indices(name).find(is_listed)?;
        let end = file.start + (at + name.len()) as u32;
        self.tried(
            format!("import the constructor too, with `{name}(..)`"),
            Span::new(end, end),
            "(..)".into(),
        )
    }

    fn any_constructor(&mut self, variable: Type) -> String {
        format!(
            "{} may stand for any type constructor, also for one whose parameter is nominal. So its argument must stay the same.",
            self.show(variable)
        )
    }

    /// Two applications that differ in an argument which must stay the same.
    fn note_nominal(&mut self, diagnostic: Diagnostic, left: Type, right: Type) -> Diagnostic {
        let [left, right] = [left, right].map(|side| self.session.normalise(side).form);
        let ((head, own), (other_head, others)) = (self.types.spine(left), self.types.spine(right));
        let Some(data) = self.types.head(left).filter(|_| head == other_head) else {
            return match self.types.as_variable(head).filter(|_| !own.is_empty()) {
                Some(_) => diagnostic.note(self.any_constructor(head)),
                None => diagnostic.note(format!("That needs {}.", self.equality(left, right))),
            };
        };
        let Some(position) = (0..own.len().min(others.len())).find(|&at| {
            self.declarations.role(self.types, data, at) == Role::Nominal
                && !self.are_equal(own[at], others[at])
        }) else {
            return diagnostic;
        };
        let visibilities = self.types.visibilities(self.types.constructor_kind(data));
        let written = visibilities.take(position).filter(|&is_written| is_written).count();
        let note = format!(
            "The {} parameter of `{}` is nominal: it must stay the same, and cannot go from {} to {}.",
            ordinal(written),
            self.name(data),
            self.show(own[position]),
            self.show(others[position])
        );
        self.note_role(diagnostic.note(note), data, position)
    }

    /// Says why a parameter is nominal.
    fn note_role(&self, diagnostic: Diagnostic, data: TypeConstructor, position: usize) -> Diagnostic {
        let (name, declared) = (self.name(data), self.types.constructor_info(data).span);
        let cause = cause_of_role(self.types, self.declarations, data, position);
        let Some((cause, within)) = cause.and_then(|cause| Some((cause, cause.nominal_in?))) else {
            let why = match self.types.sort(data) {
                skolem_types::Sort::Data => {
                    format!("A role annotation of `{name}`, or a kind that depends on it, makes it so.")
                }
                _ => {
                    "Every parameter of a class or a family is, since an instance may be chosen by it.".into()
                }
            };
            return self.point(diagnostic, declared, format!("`{name}` is declared here")).note(why);
        };
        let (constructor, mut printer) =
            (&self.declarations.constructors[cause.constructor], Printer::new(self.types));
        let (parameter, shown) = (printer.name(self.types.variable(cause.parameter)), printer.print(within));
        let why = match self.types.as_equality(within) {
            Some(_) => {
                format!("matching `{}` tells us `{shown}`, which would no longer be true", constructor.name)
            }
            None => format!(
                "`{}` has it in `{shown}`, which may depend on which type `{parameter}` is",
                constructor.name
            ),
        };
        self.point(diagnostic, constructor.span, format!("this makes `{parameter}` nominal"))
            .note(format!("That is because {why}."))
    }
}
