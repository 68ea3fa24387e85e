//! A pattern in `let` or `where`, or after `~`, matches lazily, so what it would teach is not known.

use skolem_resolve::tree::{Binding, BindingForm, ExpressionForm};
use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::DataConstructor;
use skolem_types::reasons::ScopeOrigin;

use super::LAZY_MATCH;
use super::inference::Inference;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::listed;

const WHY: &str = "A lazy pattern is not matched until one of its variables is needed, so the code cannot rely on the match.";

/// The most lazy patterns that are considered for one mistake.
const PATTERNS: usize = 16;

/// A constructor pattern that opens an implication.
pub(super) struct Matched<'a> {
    pub scope: ImplicationId,
    pub pattern: Span,
    pub constructor: &'a DataConstructor,
}

impl<'a> Report<'a, '_> {
    /// The error for a mistake that a strict match in place of a lazy one would mend.
    pub fn lazy_match(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let (program, outline) = (self.program, self.outline);
        let bound = outline.bindings_near(mistake.span).iter().filter_map(|&binding| match binding.form {
            BindingForm::Pattern { pattern, .. } => Some((program.patterns[pattern].span, Some(binding))),
            BindingForm::Function { .. } | BindingForm::Synonym(_) => None,
        });
        let marked = outline.lazy_patterns_near(mistake.span).iter().map(|&lazy| (lazy, None));
        bound.chain(marked).take(if self.may_search { PATTERNS } else { 0 }).find_map(|(whole, binding)| {
            let matched =
                self.matches_within(whole).into_iter().find(|each| self.would_help(each.scope, mistake))?;
            let place = if binding.is_some() { "in a `let` or `where`" } else { "after `~`" };
            let message =
                format!("matching `{}` {place} teaches nothing about types", matched.constructor.name);
            let diagnostic = self.word_lazy_match(mistake, &matched, message);
            Some(match binding {
                Some(binding) => self.offer_case(diagnostic, binding),
                None => offer_strict(diagnostic, whole),
            })
        })
    }

    pub fn matches_within(&self, span: Span) -> Vec<Matched<'a>> {
        let all = self.session.constraints().implications.iter();
        all.filter_map(|(scope, implication)| match implication.origin {
            ScopeOrigin::Pattern { pattern, constructor } if span.contains(pattern) => {
                Some(Matched { scope, pattern, constructor: &self.declarations.constructors[constructor] })
            }
            _ => None,
        })
        .collect()
    }

    fn would_help(&mut self, scope: ImplicationId, mistake: &Mistake) -> bool {
        match mistake.inference {
            Some(Inference::Escape { variable, .. }) => {
                return self.implication(scope).skolems.contains(&variable);
            }
            Some(Inference::Undecided(undecided)) => return undecided.scope == scope,
            None if self.scopes.contains(&scope) => return false,
            None => {}
        }
        self.session.enter(scope);
        let helps = self.is_met(mistake.goal);
        self.session.leave();
        helps
    }

    fn word_lazy_match(&mut self, mistake: &Mistake, matched: &Matched, message: String) -> Diagnostic {
        if self.scopes.contains(&matched.scope) {
            return Diagnostic::new(&LAZY_MATCH, mistake.span, message)
                .label("the type of this is known only inside a match");
        }
        let constraints = self.session.constraints();
        let givens = self.implication(matched.scope).givens.iter();
        let givens: Vec<_> = givens.map(|&each| constraints.givens[each].predicate).collect();
        let diagnostic = self.framed(&LAZY_MATCH, mistake, message);
        let text = format!("this would tell us {}, but it is lazy", listed(&self.show_all(&givens), "and"));
        self.point(diagnostic, matched.pattern, text)
    }

    fn offer_case(&self, diagnostic: Diagnostic, binding: &Binding) -> Diagnostic {
        let mut diagnostic = diagnostic.note(WHY);
        let Some(head) = self.as_case(binding) else { return diagnostic.help("match with `case` instead") };
        let text = format!("match with `case` instead: `{head} ...`");
        let remedy =
            self.let_around(binding).and_then(|span| self.tried(text.clone(), span, format!("{head} ")));
        diagnostic.remedies.push(remedy.unwrap_or(Remedy { text, edits: Vec::new() }));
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

/// Adds the advice to drop the `~` of the pattern at `lazy`.
pub(super) fn offer_strict(diagnostic: Diagnostic, lazy: Span) -> Diagnostic {
    let tilde = Span::new(lazy.start, lazy.start + 1);
    diagnostic.note(WHY).fix("remove the `~`, or match with `case` where the value is needed", tilde, "")
}
