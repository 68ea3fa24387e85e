//! Clauses: of functions, lambdas and `case`.

use skolem_resolve::tree::{Body, Clause, ExpressionId, Guarded};
use skolem_source::Span;
use skolem_types::patterns::{Guard, Match, MatchForm, Pattern, Row};
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Level, MetaInfo, Type};

use super::Expected;
use super::patterns::Binding;
use crate::Checker;
use crate::facts::Branch;

impl Checker<'_> {
    /// Checks or infers the function that has these clauses. Only `\case` may have none.
    pub(super) fn function(
        &mut self,
        form: MatchForm,
        clauses: &[Clause],
        expected: Option<Expected>,
        span: Span,
    ) -> Type {
        let count = clauses.first().map_or(1, |clause| clause.patterns.len());
        let expected = match (expected, clauses) {
            (Some(expected), _) => expected,
            (None, [clause]) => {
                let (columns, result) = self.single_clause(form, clause, &vec![None; count], span);
                return self.types.functions(&columns, result);
            }
            (None, _) => Expected::new(self.fresh_function(count, span), Requirement::Itself),
        };
        let outer = self.scope;
        let (columns, result) =
            self.parameters(expected, count, clauses.first().map_or(span, |first| first.head));
        self.clauses(form, clauses, &columns, result, span);
        self.scope = outer;
        expected.required
    }

    pub(super) fn case(
        &mut self,
        scrutinee: ExpressionId,
        clauses: &[Clause],
        expected: Option<Expected>,
        span: Span,
    ) -> Type {
        let column = Expected::new(self.infer(scrutinee), Requirement::Scrutinee(self.span_of(scrutinee)));
        if let (None, [clause]) = (expected, clauses) {
            return self.single_clause(MatchForm::Case, clause, &[Some(column)], span).1;
        }
        let result = self.or_fresh(expected, Requirement::Itself, span);
        self.clauses(MatchForm::Case, clauses, &[column], result, span);
        result.required
    }

    pub(super) fn multi_way_if(&mut self, alternatives: &[Guarded], result: Expected, span: Span) {
        let alternatives = self.alternatives(alternatives, result);
        self.note_guards(alternatives, span);
    }

    pub(super) fn fresh_function(&self, count: usize, span: Span) -> Type {
        let parameters: Vec<Type> = (0..count).map(|_| self.fresh(Type::TYPE, span)).collect();
        self.types.functions(&parameters, self.fresh(Type::TYPE, span))
    }

    /// Takes `count` parameters off a function's type, entering each `forall` on the way.
    fn parameters(&mut self, whole: Expected, count: usize, head: Span) -> (Vec<Expected>, Expected) {
        let mut columns = Vec::with_capacity(count);
        let mut rest = self.enter_scheme(whole, head);
        for index in 0..count as u32 {
            let (parameter, result) =
                self.split_arrow(rest.required, head).unwrap_or_else(|(parameter, result)| {
                    let Expected { required, requirement } = whole;
                    let reason =
                        Reason::Parameter { index, count: count as u32, whole: required, requirement };
                    self.want_equal(self.types.function(parameter, result), rest.required, head, reason);
                    (parameter, result)
                });
            columns.push(whole.part(parameter));
            rest = self.enter_scheme(whole.part(result), head);
        }
        (columns, rest)
    }

    fn clauses(
        &mut self,
        form: MatchForm,
        clauses: &[Clause],
        columns: &[Expected],
        mut result: Expected,
        span: Span,
    ) {
        let known: Vec<Option<Expected>> = columns.iter().copied().map(Some).collect();
        let mut rows = Vec::with_capacity(clauses.len());
        for clause in clauses {
            rows.push(self.clause(clause, &known, Some(result)).0);
            if let Some(first) = clauses[0].body.alternatives.first() {
                result = self.after_first_branch(result, self.span_of(first.result));
            }
        }
        self.note_match(form, columns.iter().map(|column| column.required).collect(), rows, span);
    }

    /// One clause alone may have a type that no meta could stand for:
    ///
    /// ```haskell
    /// both (f :: forall a. a -> a) = (f 1, f True)
    /// ```
    fn single_clause(
        &mut self,
        form: MatchForm,
        clause: &Clause,
        columns: &[Option<Expected>],
        span: Span,
    ) -> (Vec<Type>, Type) {
        let (row, columns, result) = self.clause(clause, columns, None);
        self.note_match(form, columns.clone(), vec![row], span);
        (columns, result)
    }

    /// Checks a clause's body under its patterns. Gives the types of both, checked or inferred.
    fn clause(
        &mut self,
        clause: &Clause,
        columns: &[Option<Expected>],
        result: Option<Expected>,
    ) -> (Row, Vec<Type>, Type) {
        let (outer, level) = (self.scope, self.level());
        let (mut patterns, mut matched) = (Vec::new(), Vec::new());
        for (&pattern, &column) in clause.patterns.iter().zip(columns) {
            let span = self.program.patterns[pattern].span;
            let (pattern, found) = match self.unless_nested(column, level, span) {
                Some(column) => (self.check_pattern(pattern, column, &mut Binding::Strict), column.required),
                None => self.infer_pattern(pattern, &mut Binding::Strict),
            };
            patterns.push(pattern);
            matched.push(found);
        }
        let inner = self.scope;
        self.output.facts.branches.push(Branch { span: clause.span, head: clause.head, outer, inner });
        let (alternatives, result) =
            self.body(&clause.body, self.unless_nested(result, level, clause.span), clause.span);
        self.scope = outer;
        (Row { span: clause.span, patterns, alternatives, scope: inner }, matched, result)
    }

    /// A type inferred under a pattern's implication could mention its skolems. So there, a meta from
    /// outside is expected, and the solver sees to it that nothing escapes.
    fn unless_nested(&self, expected: Option<Expected>, outside: Level, span: Span) -> Option<Expected> {
        let fresh = || self.types.new_meta(outside, MetaInfo { kind: Type::TYPE, span, instantiates: None });
        expected.or_else(|| (self.level() > outside).then(|| Expected::new(fresh(), Requirement::Itself)))
    }

    /// Checks or infers the right sides of a clause, and gives their guards.
    pub(super) fn body(
        &mut self,
        body: &Body,
        expected: Option<Expected>,
        span: Span,
    ) -> (Vec<Vec<Guard>>, Type) {
        self.local_bindings(&body.bindings);
        if let (None, [Guarded { guards, result }]) = (expected, &body.alternatives[..])
            && guards.is_empty()
        {
            return (vec![Vec::new()], self.infer(*result));
        }
        let result = self.or_fresh(expected, Requirement::Itself, span);
        (self.alternatives(&body.alternatives, result), result.required)
    }

    fn alternatives(&mut self, alternatives: &[Guarded], mut result: Expected) -> Vec<Vec<Guard>> {
        let outer = self.scope;
        let check = |alternative: &Guarded| {
            let guards = alternative.guards.iter().filter_map(|guard| self.guard(guard)).collect();
            self.check(alternative.result, result);
            self.scope = outer;
            result = self.after_first_branch(result, self.span_of(alternatives[0].result));
            guards
        };
        alternatives.iter().map(check).collect()
    }

    pub(super) fn note_guards(&mut self, alternatives: Vec<Vec<Guard>>, span: Span) {
        let row = Row { span, patterns: Vec::new(), alternatives, scope: self.scope };
        self.note_match(MatchForm::Guards, Vec::new(), vec![row], span);
    }

    fn note_match(&mut self, form: MatchForm, columns: Vec<Type>, rows: Vec<Row>, span: Span) {
        let matches_all = |row: &Row| {
            row.patterns.iter().all(|pattern| matches!(pattern, Pattern::Any))
                && matches!(&row.alternatives[..], [guards] if guards.is_empty())
        };
        if !matches!(&rows[..], [row] if matches_all(row)) {
            self.output.facts.matches.push(Match { form, span, scope: self.scope, columns, rows });
        }
    }
}
