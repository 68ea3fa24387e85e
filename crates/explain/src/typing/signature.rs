//! A match on a GADT with no signature to say what type its branches have.

use skolem_resolve::tree::{Binding, ExpressionForm};
use skolem_source::Span;
use skolem_types::Type;
use skolem_types::constraints::Goal;
use skolem_types::reasons::ScopeOrigin;

use super::MATCH_NEEDS_SIGNATURE;
use super::inference::{Undecided, teaches};
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::{margin, prefix, with_code};

/// The most signatures that are tried for one function.
const CANDIDATES: usize = 8;

impl Report<'_, '_> {
    /// The error for any failure in a function that matches a GADT, and that checks once it has a signature.
    pub fn match_needs_signature(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let outline = self.outline;
        let mut around = outline.bindings_around(mistake.span).filter(|_| self.may_search);
        let (binding, variable) = around.find_map(|binding| {
            outline
                .variable_of(binding)
                .filter(|it| self.facts.inferred.contains_key(&it.span))
                .map(|it| (binding, it))
        })?;
        let matches = self.matches_within(binding.span);
        let teacher =
            matches.iter().find(|each| teaches(self.types, self.session.constraints(), each.scope))?;
        let remedy = self.find_signature(binding)?;
        self.explains = binding.span;
        let message = format!("`{}` matches on a GADT, so it needs a type signature", variable.name);
        let mut diagnostic = Diagnostic::new(&MATCH_NEEDS_SIGNATURE, teacher.pattern, message)
            .label(format!("`{}` is a GADT constructor", teacher.constructor.name));
        let clash = self.contrast(mistake);
        diagnostic = self.point(diagnostic, mistake.span, clash).note(format!(
            "Without a signature, `{}` has one single type in all of its branches and recursive calls.",
            variable.name
        ));
        diagnostic.remedies.push(remedy);
        Some(diagnostic)
    }

    pub fn no_best_type(&mut self, mistake: &Mistake, undecided: Undecided) -> Diagnostic {
        let Undecided { solution, scope, binding, .. } = undecided;
        let binding = self.outline.bindings_around(mistake.span).find(|each| Some(each.span) == binding);
        let name =
            binding.and_then(|binding| self.outline.variable_of(binding)).map(|variable| &variable.name);
        let is_match = matches!(self.implication(scope).origin, ScopeOrigin::Pattern { .. });
        let message = match (name, is_match) {
            (Some(name), true) => format!("`{name}` matches on a GADT, so it needs a type signature"),
            (None, true) => "this match on a GADT needs to be told its type".into(),
            (_, false) => "a type from outside cannot be inferred under an equality constraint".into(),
        };
        let mut givens = self.givens();
        givens.retain(|given| given.scope == scope && self.types.as_equality(given.predicate).is_some());
        let predicates: Vec<Type> = givens.iter().map(|given| given.predicate).collect();
        self.name_known_variables(&predicates);

        let label = match solution {
            Some(solution) => {
                format!("this would decide a type that is seen outside the match: {}", self.show(solution))
            }
            None => "this is about a type that is seen outside the match".into(),
        };
        let diagnostic = Diagnostic::new(&MATCH_NEEDS_SIGNATURE, mistake.span, message).label(label);
        let diagnostic = self.point_at_givens(diagnostic, &givens);
        let mut diagnostic = diagnostic.note(self.why_none_is_best(solution, &predicates));
        match (binding.and_then(|binding| self.find_signature(binding)), name, solution) {
            (Some(remedy), ..) => diagnostic.remedies.push(remedy),
            (None, Some(name), _) => diagnostic = diagnostic.help(format!("write a signature for `{name}`")),
            (None, None, _) => {
                let annotation = self.annotate_case(mistake, self.implication(scope).span);
                let text = "move the match into a function that has a signature".into();
                diagnostic.remedies.push(annotation.unwrap_or(Remedy { text, edits: Vec::new() }));
            }
        }
        diagnostic
    }

    /// Gives the `case` around `pattern` the type of the branch at fault, if it then checks.
    fn annotate_case(&mut self, mistake: &Mistake, pattern: Span) -> Option<Remedy> {
        let Goal::Equal { found, .. } = mistake.goal else { return None };
        let expressions = self.program.expressions.values().take_while(|_| self.may_search);
        let cases = expressions.filter(|each| matches!(each.form, ExpressionForm::Case(..)));
        let case = cases.map(|case| case.span).filter(|case| case.contains(pattern)).max()?;
        let meant = self.printer.print(found);
        let edits = vec![
            Edit { span: case.before(), replacement: "((".into() },
            Edit { span: case.after(), replacement: format!(") :: {meant})") },
        ];
        let text = format!("say which type you mean: `(case ... of ...) :: {meant}`");
        self.mends(&edits).then_some(Remedy { text, edits })
    }

    fn why_none_is_best(&mut self, solution: Option<Type>, equalities: &[Type]) -> String {
        let rivals = solution.and_then(|solution| {
            equalities.iter().find_map(|&equality| {
                let (left, right) = self.types.as_equality(equality)?;
                let rival = self.replace(solution, right, left);
                (self.types.canonical(rival) != self.types.canonical(solution)).then_some((solution, rival))
            })
        });
        match rivals {
            Some((solution, rival)) => format!(
                "{} and {} are the same in this branch but not outside it, so either would fit, and neither is best.",
                self.show(solution),
                self.show(rival)
            ),
            None => {
                "Each branch knows different equalities, so several types may fit with none of them best; \
                     that is why none is inferred from inside a branch."
                    .into()
            }
        }
    }

    /// Guesses signatures, and gives the first with which the function checks.
    fn find_signature(&mut self, binding: &Binding) -> Option<Remedy> {
        let variable = self.outline.variable_of(binding).filter(|_| self.may_search)?;
        let (name, margin) = (prefix(&variable.name), margin(self.sources, binding.span));
        let subject = std::mem::replace(&mut self.subject, binding.span);
        let remedy =
            self.guess_signatures(binding.span, variable.span).into_iter().take(CANDIDATES).find_map(
                |guess| {
                    let signature = format!("{name} :: {guess}");
                    let text = with_code("it checks with this signature:", std::slice::from_ref(&signature));
                    self.tried(text, binding.span.before(), format!("{signature}\n{margin}"))
                },
            );
        self.subject = subject;
        remedy
    }
}
