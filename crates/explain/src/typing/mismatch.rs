//! Two types that cannot be made equal.

use skolem_resolve::tree::ExpressionForm;
use skolem_source::Span;
use skolem_types::constraints::Goal;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Meta, Type};

use super::report::Report;
use super::selection::Mistake;
use super::{IMPREDICATIVE_TYPE, INFINITE_TYPE, TYPE_MISMATCH};
use crate::diagnostic::{Diagnostic, Remedy};
use skolem_search::families::applications;

impl Report<'_, '_> {
    /// `found` and `required` are the innermost parts that differ.
    pub fn mismatch(&mut self, mistake: &Mistake, found: Type, required: Type) -> Diagnostic {
        let recognised = self
            .wrong_arity(mistake)
            .or_else(|| self.not_injective(mistake, found, required))
            .or_else(|| {
                // With `n` against `S (Pred n)`, what matters is the family.
                let is_open = |side, other| {
                    self.types.as_variable(side).is_some()
                        && self
                            .types
                            .free(&applications(self.types, &[other]))
                            .contains(&self.types.resolve(side))
                };
                (is_open(found, required) || is_open(required, found))
                    .then(|| self.stuck(mistake, found, required))
            })
            .or_else(|| self.wrong_variable(mistake, found, required));
        if let Some(diagnostic) = recognised {
            return diagnostic;
        }
        let mut diagnostic = self.contrasted(&TYPE_MISMATCH, mistake);
        for variable in self.types.free_variables(&[found, required]).into_iter().take(2) {
            diagnostic = self.point_at_hiding(diagnostic, variable);
        }
        diagnostic = self.point_at_equations(diagnostic, mistake);
        diagnostic = self.note_clash(diagnostic, mistake, found, required);
        match self.rival_use(mistake) {
            Some((variable, rival)) => self.note_one_type(diagnostic, variable, rival),
            None if self.types.is_scheme(found) != self.types.is_scheme(required) => diagnostic
                .note("A type with `forall` or `=>` inside equals only one that has them in the same place.")
                .remedy(self.keep_polymorphic(mistake)),
            None => self.hint(diagnostic, mistake),
        }
    }

    /// Whether `value` is a field's new value, in an update of a type with parameters.
    fn updates_parameter(&self, value: Span) -> bool {
        self.program.expressions.values().take_while(|_| self.may_search).any(|expression| {
            let ExpressionForm::Update { fields, .. } = &expression.form else { return false };
            fields.iter().filter(|field| self.program.expressions[field.value].span == value).any(|field| {
                let owners = self.program.variables[field.label].field_of.iter();
                let mut owners = owners.filter_map(|&owner| self.facts.constructors.get(owner));
                owners.any(|&owner| !self.declarations.constructors[owner].universals.is_empty())
            })
        })
    }

    /// Says what the reader cannot see from the two whole types.
    fn note_clash(
        &mut self,
        diagnostic: Diagnostic,
        mistake: &Mistake,
        found: Type,
        required: Type,
    ) -> Diagnostic {
        let (left, right) = (self.show(found), self.show(required));
        if let (Some(first), Some(second)) = (self.types.head(found), self.types.head(required))
            && first != second
            && self.name(first) == self.name(second)
        {
            let [own, other] = [first, second].map(|each| {
                let file = self.sources.file_of(self.types.constructor_info(each).span);
                let module = self.program.modules.iter().find(|module| Some(module.file) == file);
                module.map_or("the language".into(), |module| format!("`{}`", module.name))
            });
            let name = self.name(first);
            let note = format!(
                "Two different types are called `{name}`: one is from {own}, and the other from {other}."
            );
            return [first, second].into_iter().fold(diagnostic.note(note), |diagnostic, each| {
                self.point(diagnostic, self.types.constructor_info(each).span, "one of them is declared here")
            });
        }
        match (mistake.goal, mistake.requirement()) {
            (Goal::Equal { found: whole, .. }, Some(_))
                if self.show(whole).contains("...") && !left.contains("...") =>
            {
                diagnostic.note(format!("Deep inside, there is {left} where {right} is required."))
            }
            (_, Some(Requirement::Field { .. })) if self.updates_parameter(mistake.span) => diagnostic
                .note("An update can change a type parameter only if it sets every field that mentions it."),
            (Goal::Holds(_), _) => diagnostic.note(format!("It would hold only if {left} were {right}.")),
            (Goal::Equal { found: first, required: second }, None) => {
                self.note_reductions(diagnostic, &[first, second])
            }
            _ if self.is_behind_givens(mistake, found) || self.is_behind_givens(mistake, required) => {
                diagnostic.note(format!(
                    "So this needs {}, which is not known here.",
                    self.equality(found, required)
                ))
            }
            _ => diagnostic,
        }
    }

    /// Whether `side` is a variable that the goal mentions only by way of what is known.
    fn is_behind_givens(&self, mistake: &Mistake, side: Type) -> bool {
        let mentioned = self.types.free_variables(&mistake.goal_types());
        self.types.as_variable(side).is_some_and(|variable| !mentioned.contains(&variable))
    }

    pub fn infinite(&mut self, mistake: &Mistake, meta: Meta, solution: Type) -> Diagnostic {
        let (unknown, solution) = (self.show(self.types.meta(meta)), self.show(solution));
        let subject = self.quote(mistake.span, "this");
        let message = format!("{subject} would need an infinite type: {unknown} would have to be {solution}");
        let diagnostic = match mistake.reason {
            Reason::Application { .. } | Reason::Parameter { .. } => {
                Diagnostic::new(&INFINITE_TYPE, mistake.span, message)
                    .label("its type would have to contain itself")
            }
            _ => self.framed(&INFINITE_TYPE, mistake, message),
        };
        let diagnostic = self.hint(diagnostic.note("No type can contain itself."), mistake);
        let owner =
            self.outline.bindings_around(mistake.span).find_map(|each| self.outline.variable_of(each));
        match owner {
            Some(variable) if variable.signature.is_none() && diagnostic.remedies.is_empty() => diagnostic
                .help(format!(
                    "give `{}` a signature, and the error will point at the part that disagrees",
                    variable.name
                )),
            _ => diagnostic,
        }
    }

    pub fn impredicative(&mut self, mistake: &Mistake, solution: Type) -> Diagnostic {
        let message =
            format!("a type variable cannot stand for the polymorphic type {}", self.show(solution));
        let diagnostic = self.framed(&IMPREDICATIVE_TYPE, mistake, message);
        let head = self.outline.call(mistake.span).map_or(mistake.span, |call| call.function);
        match mistake.requirement() {
            Some(Requirement::Signature { name, .. } | Requirement::Method { name, .. })
                if matches!(self.snippet(head), Some("undefined" | "error")) =>
            {
                let name = self.prefix_name(name);
                diagnostic.help(format!("name the parameters, even in a stub: `{name} _ = ...`"))
            }
            Some(Requirement::Binding { .. } | Requirement::Branches { .. }) => {
                diagnostic.help("a type with `forall` inside is never inferred: write a signature")
            }
            _ => diagnostic.remedy(self.keep_polymorphic(mistake)),
        }
    }

    /// The remedy for a function with a `forall` inside its type, which is passed where that cannot go.
    fn keep_polymorphic(&self, mistake: &Mistake) -> Remedy {
        let advice = match mistake.requirement() {
            Some(Requirement::Argument { function, .. }) if self.snippet(function) == Some(".") => {
                "write `\\x -> f (g x)` in place of `f . g`"
            }
            _ => "apply the function directly to its argument, or wrap the polymorphic type in a `newtype`",
        };
        self.eta_expand(mistake.span).unwrap_or(Remedy { text: advice.into(), edits: Vec::new() })
    }

    /// `\x -> f x` for `f`, with as few parameters as will do.
    fn eta_expand(&self, span: Span) -> Option<Remedy> {
        let code = self.snippet(span)?;
        let is_infix = self.outline.call(span).is_some_and(|call| call.is_infix());
        let function = if is_infix { format!("({code})") } else { code.into() };
        let is_used =
            |name: &&str| code.split(|each: char| !each.is_alphanumeric()).any(|word| word == *name);
        let names: Vec<&str> =
            ["x", "y", "z", "u", "v", "w"].into_iter().filter(|name| !is_used(name)).collect();
        (1..=names.len().min(3)).find_map(|count| {
            let parameters = names[..count].join(" ");
            let lambda = format!("\\{parameters} -> {function} {parameters}");
            let text = format!("pass the arguments on by hand (eta-expansion): `{lambda}`");
            let needs_parentheses =
                self.outline.call_around(span).is_some() && self.with_parentheses(span) == span;
            self.tried(text, span, if needs_parentheses { format!("({lambda})") } else { lambda })
        })
    }
}
