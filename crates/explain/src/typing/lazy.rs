//! A pattern in `let` or `where` matches lazily, so what it would teach is not known.

use skolem_resolve::tree::{Binding, BindingForm, ExpressionForm};
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal, ImplicationId};
use skolem_types::reasons::ScopeOrigin;

use super::LAZY_MATCH;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::Diagnostic;
use crate::words::listed;

pub(super) const WHY_LAZY: &str = "a lazy pattern is not matched until one of its variables is needed, so the code cannot rely on the match";

impl<'a> Report<'a, '_> {
    /// The error for a mistake that a strict match in place of a pattern binding would mend.
    pub fn lazy_match(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let bindings = self.outline.bindings_near(mistake.span).iter().filter(|_| self.may_search);
        let lazy: Vec<(&'a Binding, Span)> = bindings
            .filter_map(|&binding| match binding.form {
                BindingForm::Pattern { pattern, .. } => Some((binding, self.program.patterns[pattern].span)),
                BindingForm::Function { .. } => None,
            })
            .take(16)
            .collect();
        lazy.into_iter().find_map(|(binding, whole)| {
            let (scope, pattern, name) =
                self.matches_within(whole).into_iter().find(|each| self.would_help(each.0, mistake))?;
            Some(self.word_lazy_match(mistake, binding, scope, pattern, &name))
        })
    }

    /// The implications of the patterns within `span`, each with its pattern and its constructor's name.
    pub fn matches_within(&self, span: Span) -> Vec<(ImplicationId, Span, String)> {
        let all = self.session.constraints().implications.iter();
        all.filter_map(|(scope, implication)| match implication.origin {
            ScopeOrigin::Pattern { pattern, constructor } if span.contains(pattern) => {
                Some((scope, pattern, self.declarations.constructors[constructor].name.to_string()))
            }
            _ => None,
        })
        .collect()
    }

    fn would_help(&mut self, scope: ImplicationId, mistake: &Mistake) -> bool {
        match mistake.failure {
            Failure::Escape { skolem, .. } => return self.implication(scope).skolems.contains(&skolem),
            Failure::Untouchable { scope: inner, .. } => return inner == scope,
            _ if self.scopes.contains(&scope) => return false,
            _ => {}
        }
        self.session.enter(scope);
        let helps = match mistake.goal {
            Goal::Equal { found, required } => self.are_equal(found, required),
            Goal::Holds(predicate) => self.session.holds(predicate).is_ok(),
        };
        self.session.leave();
        helps
    }

    fn word_lazy_match(
        &mut self,
        mistake: &Mistake,
        binding: &Binding,
        scope: ImplicationId,
        pattern: Span,
        name: &str,
    ) -> Diagnostic {
        let message = format!("matching `{name}` in a `let` or `where` teaches nothing about types");
        let diagnostic = if self.scopes.contains(&scope) {
            Diagnostic::new(&LAZY_MATCH, mistake.span, message)
                .label("the type of this is known only inside a match")
        } else {
            let constraints = self.session.constraints();
            let givens: Vec<_> = self
                .implication(scope)
                .givens
                .iter()
                .map(|&each| constraints.givens[each].predicate)
                .collect();
            let diagnostic = self.framed(&LAZY_MATCH, mistake, message);
            let text =
                format!("this would tell us {}, but it is lazy", listed(&self.show_all(&givens), "and"));
            self.point(diagnostic, pattern, text)
        };
        let mut diagnostic = diagnostic.note(WHY_LAZY);
        let Some(head) = self.as_case(binding) else { return diagnostic.help("match with `case` instead") };
        let text = format!("match with `case` instead: `{head} ...`");
        let remedy =
            self.let_around(binding).and_then(|span| self.tried(text.clone(), span, format!("{head} ")));
        diagnostic.remedies.push(remedy.unwrap_or(crate::diagnostic::Remedy { text, edits: Vec::new() }));
        diagnostic
    }

    /// `case e of p ->` for the binding `p = e`.
    fn as_case(&self, binding: &Binding) -> Option<String> {
        let BindingForm::Pattern { pattern, body, .. } = &binding.form else { return None };
        let [only] = &body.alternatives[..] else { return None };
        let value = self.snippet(self.program.expressions[only.result].span)?;
        Some(format!("case {value} of {} ->", self.snippet(self.program.patterns[*pattern].span)?))
    }

    /// `let p = e in `, if `binding` is all that it binds.
    fn let_around(&self, binding: &Binding) -> Option<Span> {
        self.program.expressions.values().find_map(|expression| match &expression.form {
            ExpressionForm::Let(groups, body)
                if groups.len() == 1 && groups[0].bindings[0].span == binding.span =>
            {
                let body = self.with_parentheses(self.program.expressions[*body].span);
                Some(Span::new(expression.span.start, body.start))
            }
            _ => None,
        })
    }
}
