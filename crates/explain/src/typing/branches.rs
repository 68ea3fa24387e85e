//! What a branch does not know, though its author may think so.

use skolem_source::Span;
use skolem_types::constraints::{Goal, ImplicationId};
use skolem_types::declarations::DataConstructor;
use skolem_types::patterns::{Match, Pattern};
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Type, Variable};

use super::MATCH_NEEDS_SIGNATURE;
use super::report::{NEAREST_SCOPES, Report};
use super::selection::Mistake;
use crate::diagnostic::Diagnostic;

impl<'a> Report<'a, '_> {
    /// Whether the goal holds by what is assumed.
    pub fn is_met(&mut self, goal: Goal) -> bool {
        match goal {
            Goal::Equal { found, required } => self.are_equal(found, required),
            Goal::Holds(predicate) => self.session.holds(predicate).is_ok(),
        }
    }

    /// For a pattern that needs what one to its right teaches, the only remedy that fits:
    ///
    /// ```haskell
    /// describe True BoolType = "yes"
    /// ```
    pub fn note_late_match(&mut self, mut diagnostic: Diagnostic, mistake: &Mistake) -> Diagnostic {
        let Some(branch) =
            self.outline.branch_of_pattern(mistake.span).filter(|branch| branch.inner != mistake.scope)
        else {
            return diagnostic;
        };
        self.session.move_to(branch.inner);
        let is_met = self.session.contradiction().is_none()
            && (self.is_met(mistake.goal) || self.has_type_of_pattern(mistake));
        self.session.move_to(mistake.scope);
        let later = self.session.constraints().enclosing(branch.inner).take(NEAREST_SCOPES);
        let Some(teacher) = later.take_while(|&scope| scope != mistake.scope).last().filter(|_| is_met)
        else {
            return diagnostic;
        };
        diagnostic.notes.clear();
        diagnostic.remedies.clear();
        self.point(
            diagnostic,
            self.implication(teacher).span,
            "this would tell us enough, but it comes too late",
        )
        .note("Patterns are matched from left to right, and each knows only what those before it taught.")
        .help("put the parameter or field that is a GADT first")
    }

    /// Whether what is assumed turns a variable into the pattern's type, whose arguments say nothing.
    fn has_type_of_pattern(&mut self, mistake: &Mistake) -> bool {
        let (Goal::Equal { found, required }, Reason::Pattern(_)) = (mistake.goal, mistake.reason) else {
            return false;
        };
        let refined = self.session.normalise(required).form;
        let head = self.types.head(found);
        head.is_some() && head == self.types.head(refined) && head != self.types.head(required)
    }

    /// For a mistake under a pattern that no value can match, the advice to remove the branch.
    pub fn note_impossible_branch(&self, mut diagnostic: Diagnostic) -> Diagnostic {
        let mut scopes = self.scopes.iter().rev().map(|&scope| self.implication(scope));
        let impossible = scopes.find(|scope| scope.contradiction.is_some());
        let Some(ScopeOrigin::Pattern { pattern, .. }) = impossible.map(|scope| scope.origin) else {
            return diagnostic;
        };
        // Without a signature, it is another branch that rules this one out.
        if diagnostic.code == &MATCH_NEEDS_SIGNATURE || self.outline.branch_of_pattern(pattern).is_none() {
            return diagnostic;
        }
        diagnostic.remedies.clear();
        let quoted = self.quote(pattern, "the pattern");
        self.point(diagnostic, pattern, "this can never match")
            .note(format!(
                "The types allow no value that matches {quoted}, but its branch is checked all the same."
            ))
            .help("remove the branch, or change the signature to allow it")
    }

    /// For a match that was meant to tell what `variable` is, the result type that would.
    ///
    /// ```haskell
    /// data Expr a = Number Int
    /// eval (Number n) = n     -- with eval :: Expr a -> a
    /// ```
    pub fn refine_constructor(&mut self, place: Span, variable: Variable, meant: Type) -> Option<String> {
        let index = self.types.variable(variable);
        self.types.head(meant).filter(|_| self.types.free(&[meant]).is_empty())?;
        let mut matched = self
            .rows_around(place)
            .flat_map(|(within, row)| within.columns.iter().zip(&within.rows[row].patterns));
        let (constructor, column) = matched.find_map(|(&column, pattern)| {
            let Pattern::Constructor(constructor, fields) = pattern else { return None };
            // A wrapper that is matched further serves several types, so no one result fits it.
            let constructor =
                fields.iter().all(takes_all).then(|| &self.declarations.constructors[*constructor])?;
            let position =
                self.types.spine(column).1.iter().position(|&each| self.types.resolve(each) == index)?;
            (self.is_users(constructor.span) && self.ignores_parameter(constructor, position)?)
                .then_some((constructor, column))
        })?;
        let result = self.replace(column, index, meant);
        Some(format!(
            "matching `{}` tells nothing about {}: for that, declare it as a GADT constructor whose result is {}",
            constructor.name,
            self.show(index),
            self.show(result)
        ))
    }

    /// Whether a constructor leaves open a parameter that others refine, or that no value depends on.
    fn ignores_parameter(&self, constructor: &DataConstructor, position: usize) -> Option<bool> {
        let data = self.types.head(constructor.result)?;
        // The fields and constraints that mention the parameter.
        let uses = |each: &DataConstructor| -> Vec<Type> {
            let parameter = self.types.spine(each.result).1.get(position).copied().unwrap_or(Type::ERROR);
            let parts = each.fields.iter().map(|field| field.declared).chain(each.context.iter().copied());
            parts.filter(|&part| self.types.free(&[part]).contains(&parameter)).collect()
        };
        let [declared] = &self.declarations.data_types.get(data)?[..] else { return None };
        let all: Vec<Type> = declared
            .constructors
            .iter()
            .flat_map(|&each| uses(&self.declarations.constructors[each]))
            .collect();
        let is_phantom = all.iter().all(|&part| self.types.head(part) == Some(data));
        let is_index = all.iter().any(|&part| self.types.as_equality(part).is_some());
        Some(is_phantom || (is_index && uses(constructor).is_empty()))
    }

    /// Each match around `place`, with the number of the row that it is in.
    fn rows_around(&self, place: Span) -> impl Iterator<Item = (&'a Match, usize)> + use<'a> {
        let matches = if self.may_search { &self.facts.matches[..] } else { &[] };
        let around = matches.iter().filter(move |within| within.span.contains(place));
        around.filter_map(move |within| {
            Some((within, within.rows.iter().position(|row| row.span.contains(place))?))
        })
    }

    /// For a catch-all under clauses that teach something about these types, the reminder that it learns nothing.
    pub fn note_catch_all(&self, diagnostic: Diagnostic, place: Span, about: &[Type]) -> Diagnostic {
        let variables = self.types.free(about);
        let constraints = self.session.constraints();
        let teaches = |inner: ImplicationId, outer| {
            let scopes =
                constraints.enclosing(inner).take(NEAREST_SCOPES).take_while(|&scope| scope != outer);
            let givens = scopes.flat_map(|scope| &constraints.implications[scope].givens);
            let predicates: Vec<Type> = givens.map(|&given| constraints.givens[given].predicate).collect();
            self.types.free(&predicates).iter().any(|variable| variables.contains(variable))
        };
        let is_catch_all = self.rows_around(place).any(|(within, position)| {
            let own = &within.rows[position];
            own.scope == within.scope
                && own.patterns.iter().any(takes_all)
                && within.rows[..position].iter().any(|row| teaches(row.scope, within.scope))
        });
        match is_catch_all {
            true => diagnostic
                .note("A clause learns only from its own patterns, not from the failure of those above it."),
            false => diagnostic,
        }
    }
}

fn takes_all(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Any | Pattern::Named(_, None))
}
