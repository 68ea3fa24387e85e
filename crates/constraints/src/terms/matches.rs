//! Clauses: of functions, lambdas and `case`.

use skolem_resolve::tree::{Clause, ExpressionForm, ExpressionId, Guarded};
use skolem_source::Span;
use skolem_types::patterns::{Guard, Match, MatchForm, Pattern, Row};
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Level, MetaInfo, Type, TypeData};

use super::Expected;
use super::patterns::Binding;
use crate::Checker;
use crate::facts::Branch;

/// What the branches of one construct must have in common. Where nobody says, the first one does.
struct Branches {
    expected: Option<Expected>,
    /// The level of the construct, outside the patterns of its branches.
    outside: Level,
    is_first: bool,
}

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
        let Some(expected) = expected else {
            // One clause alone may give a parameter a type that no meta could stand for:
            //
            //     both (f :: forall a. a -> a) = (f 1, f True)
            let column = |_| (clauses.len() != 1).then(|| self.or_fresh(None, Requirement::Itself, span));
            let columns: Vec<_> = (0..count).map(column).collect();
            let (columns, result) = self.clauses(form, clauses, &columns, None, span);
            return self.types.functions(&columns, result);
        };
        let outer = self.scope;
        let (columns, result) =
            self.parameters(expected, count, clauses.first().map_or(span, |first| first.head));
        self.clauses(form, clauses, &columns, Some(result), span);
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
        let binder = match self.program.expressions[scrutinee].form {
            ExpressionForm::Variable(variable) => Some(self.program.variables[variable].span),
            _ => None,
        };
        self.clauses(MatchForm::Case { binder }, clauses, &[Some(column)], expected, span).1
    }

    pub(super) fn conditional(
        &mut self,
        sides: [ExpressionId; 2],
        expected: Option<Expected>,
        span: Span,
    ) -> Type {
        let mut branches = self.branches(expected);
        sides.into_iter().for_each(|side| self.branch(side, &mut branches));
        self.common_type(branches, span)
    }

    /// The right sides of a multi-way `if` or of a pattern binding.
    pub(super) fn guarded(
        &mut self,
        alternatives: &[Guarded],
        expected: Option<Expected>,
        span: Span,
    ) -> Type {
        let mut branches = self.branches(expected);
        let alternatives = self.alternatives(alternatives, &mut branches);
        let row = Row { span, patterns: Vec::new(), alternatives, scope: self.scope };
        self.note_match(MatchForm::Guards, Vec::new(), vec![row], span);
        self.common_type(branches, span)
    }

    pub(super) fn fresh_function(&self, count: usize, span: Span) -> Type {
        let parameters: Vec<Type> = (0..count).map(|_| self.fresh(Type::TYPE, span)).collect();
        self.types.functions(&parameters, self.fresh(Type::TYPE, span))
    }

    /// Takes `count` parameters off a function's type, entering each `forall` on the way.
    fn parameters(&mut self, whole: Expected, count: usize, head: Span) -> (Vec<Option<Expected>>, Expected) {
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
            columns.push(Some(whole.part(parameter)));
            rest = self.enter_scheme(whole.part(result), head);
        }
        (columns, rest)
    }

    /// Gives the types of the patterns and of the results, checked or inferred.
    fn clauses(
        &mut self,
        form: MatchForm,
        clauses: &[Clause],
        columns: &[Option<Expected>],
        result: Option<Expected>,
        span: Span,
    ) -> (Vec<Type>, Type) {
        let mut branches = self.branches(result);
        let mut matched: Vec<Type> =
            columns.iter().map(|column| column.map_or(Type::ERROR, |it| it.required)).collect();
        let rows =
            clauses.iter().map(|clause| self.clause(clause, columns, &mut matched, &mut branches)).collect();
        self.note_match(form, matched.clone(), rows, span);
        (matched, self.common_type(branches, span))
    }

    /// Checks a clause's body under its patterns, whose types it puts in `matched`.
    fn clause(
        &mut self,
        clause: &Clause,
        columns: &[Option<Expected>],
        matched: &mut [Type],
        branches: &mut Branches,
    ) -> Row {
        let outer = self.scope;
        let mut patterns = Vec::with_capacity(columns.len());
        for ((&pattern, &column), matched) in clause.patterns.iter().zip(columns).zip(matched) {
            let span = self.program.patterns[pattern].span;
            let (pattern, found) = match self.unless_nested(column, branches.outside, span) {
                Some(column) => (self.check_pattern(pattern, column, &mut Binding::Strict), column.required),
                None => self.infer_pattern(pattern, &mut Binding::Strict),
            };
            patterns.push(pattern);
            *matched = found;
        }
        let inner = self.scope;
        self.output.facts.branches.push(Branch { span: clause.span, head: clause.head, outer, inner });
        self.local_bindings(&clause.body.bindings);
        let alternatives = self.alternatives(&clause.body.alternatives, branches);
        self.scope = outer;
        Row { span: clause.span, patterns, alternatives, scope: inner }
    }

    /// Checks each right side under its guards, and gives those.
    fn alternatives(&mut self, alternatives: &[Guarded], branches: &mut Branches) -> Vec<Vec<Guard>> {
        let outer = self.scope;
        let check = |alternative: &Guarded| {
            let guards = alternative.guards.iter().filter_map(|guard| self.guard(guard)).collect();
            self.branch(alternative.result, branches);
            self.scope = outer;
            guards
        };
        alternatives.iter().map(check).collect()
    }

    fn branches(&self, expected: Option<Expected>) -> Branches {
        Branches { expected, outside: self.level(), is_first: true }
    }

    fn branch(&mut self, result: ExpressionId, branches: &mut Branches) {
        let span = self.span_of(result);
        let by_this = Requirement::Branches { first: span };
        let Some(mut expected) = self.unless_nested(branches.expected, branches.outside, span) else {
            (branches.expected, branches.is_first) =
                (Some(Expected::new(self.infer(result), by_this)), false);
            return;
        };
        self.check(result, expected);
        if std::mem::take(&mut branches.is_first)
            && matches!(self.types.view(expected.required), TypeData::Meta(_))
        {
            expected.requirement = by_this;
        }
        branches.expected = Some(expected);
    }

    fn common_type(&self, branches: Branches, span: Span) -> Type {
        self.or_fresh(branches.expected, Requirement::Itself, span).required
    }

    /// A type inferred under a pattern's implication could mention its skolems. So there, a meta from
    /// outside is expected, and the solver sees to it that nothing escapes.
    fn unless_nested(&self, expected: Option<Expected>, outside: Level, span: Span) -> Option<Expected> {
        let fresh = || self.types.new_meta(outside, MetaInfo { kind: Type::TYPE, span, instantiates: None });
        expected.or_else(|| (self.level() > outside).then(|| Expected::new(fresh(), Requirement::Itself)))
    }

    fn note_match(&mut self, form: MatchForm, columns: Vec<Type>, rows: Vec<Row>, span: Span) {
        let matches_all = |row: &Row| {
            row.patterns.iter().all(|pattern| matches!(pattern, Pattern::Any | Pattern::Named(_, None)))
                && matches!(&row.alternatives[..], [guards] if guards.is_empty())
        };
        if !matches!(&rows[..], [row] if matches_all(row)) {
            self.output.facts.matches.push(Match { form, span, scope: self.scope, columns, rows });
        }
    }
}
