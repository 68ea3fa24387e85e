//! Clauses: of functions, lambdas and `case`.

use skolem_core::{Alternatives, HOLE, Name, Term, TermId};
use skolem_resolve::tree::{Clause, ExpressionForm, ExpressionId, Guarded};
use skolem_source::Span;
use skolem_types::patterns::{Guard, Match, MatchForm, Pattern, Row};
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Level, MetaInfo, Type, TypeData};
use smallvec::SmallVec;

use super::Expected;
use super::patterns::Binding;
use super::type_patterns::Opened;
use crate::Checker;
use crate::elaboration::Value;
use crate::facts::Branch;

/// What one pattern of each clause is matched against.
#[derive(Clone, Copy)]
enum Column {
    /// Where nothing is expected of it, the pattern decides its type.
    Value(TermId, Option<Expected>),
    /// The skolem of a `forall a ->`.
    Type(Type),
}

/// Each column, with the quantifiers before it that `@a` may name. Those after the last are the result's.
type Columns = SmallVec<[(Option<Opened>, Column); 4]>;

/// What the branches of one construct must have in common. Where nobody says, the first one does.
struct Branches {
    expected: Option<Expected>,
    /// The level of the construct, outside the patterns of its branches.
    outside: Level,
    is_first: bool,
    /// Whether the first one says.
    is_inferred: bool,
}

impl Checker<'_> {
    /// Checks or infers the function that has these clauses. Only `\case` may have none.
    pub(super) fn function(
        &mut self,
        form: MatchForm,
        clauses: &[Clause],
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        let count = clauses.first().map_or(1, |clause| self.count_arguments(&clause.patterns));
        let Some(expected) = expected else { return self.infer_function(form, clauses, count, span) };
        let mark = self.mark();
        let (columns, result) =
            self.parameters(expected, count, clauses.first().map_or(span, |first| first.head));
        let (_, body) = self.clauses(form, clauses, &columns, Some(result), span);
        Value { term: self.leave(mark, body.term), of: expected.required }
    }

    fn infer_function(&mut self, form: MatchForm, clauses: &[Clause], count: usize, span: Span) -> Value {
        let names: Vec<Name> = (0..count).map(|_| self.new_name()).collect();
        // One clause alone may give a parameter a type that no meta could stand for:
        //
        //     both (f :: forall a. a -> a) = (f 1, f True)
        let column = |&name| {
            let expected = (clauses.len() != 1).then(|| self.or_fresh(None, Requirement::Itself, span));
            (None, Column::Value(self.term(Term::Variable(name)), expected))
        };
        let columns: Columns = names.iter().map(column).collect();
        let (parameters, body) = self.clauses(form, clauses, &columns, None, span);
        let lambdas = names.iter().zip(&parameters);
        let term = lambdas.rfold(body.term, |body, (&name, &of)| self.term(Term::Lambda(name, of, body)));
        Value { term, of: self.types.functions(&parameters, body.of) }
    }

    pub(super) fn case(
        &mut self,
        scrutinee: ExpressionId,
        clauses: &[Clause],
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        let (mark, value) = (self.mark(), self.infer(scrutinee));
        let matched = Expected::new(value.of, Requirement::Scrutinee(self.span_of(scrutinee)));
        let column = (None, Column::Value(self.open_sharing(value).term, Some(matched)));
        let binder = match self.program.expressions[scrutinee].form {
            ExpressionForm::Variable(variable) => Some(self.program.variables[variable].span),
            _ => None,
        };
        let (_, body) = self.clauses(MatchForm::Case { binder }, clauses, &[column], expected, span);
        Value { term: self.leave(mark, body.term), ..body }
    }

    pub(super) fn conditional(
        &mut self,
        condition: ExpressionId,
        [consequent, alternative]: [ExpressionId; 2],
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        let (mark, mut branches) = (self.mark(), self.branches(expected));
        self.open_condition(condition);
        let consequent = self.branch(consequent, &mut branches);
        let sides = [self.leave(mark, consequent), self.branch(alternative, &mut branches)];
        self.joined(Alternatives::from_slice(&sides), branches, span)
    }

    /// The right sides of a multi-way `if` or of a pattern binding.
    pub(super) fn guarded(
        &mut self,
        alternatives: &[Guarded],
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        let mut branches = self.branches(expected);
        let (alternatives, terms) = self.alternatives(alternatives, &mut branches);
        let row = Row { span, patterns: Vec::new(), alternatives, scope: self.scope() };
        self.note_match(MatchForm::Guards, Vec::new(), vec![row], span);
        self.joined(terms, branches, span)
    }

    pub(super) fn fresh_function(&self, count: usize, span: Span) -> Type {
        let parameters: Vec<Type> = (0..count).map(|_| self.fresh(Type::TYPE, span)).collect();
        self.types.functions(&parameters, self.fresh(Type::TYPE, span))
    }

    /// Takes `count` parameters off a function's type, entering each `forall` on the way.
    fn parameters(&mut self, whole: Expected, count: usize, head: Span) -> (Columns, Expected) {
        let mut columns = Columns::new();
        let mut rest = self.enter_scheme(whole, head);
        for index in 0..count as u32 {
            let (column, result) = if let Some((skolem, body)) = self.enter_required(rest, head) {
                (Column::Type(skolem), body)
            } else {
                let (parameter, result) =
                    self.split_arrow(rest.required, head).unwrap_or_else(|(parameter, result)| {
                        let Expected { required, requirement, .. } = whole;
                        let reason =
                            Reason::Parameter { index, count: count as u32, whole: required, requirement };
                        let proof =
                            self.proof(self.types.function(parameter, result), rest.required, head, reason);
                        self.open_cast(proof);
                        (parameter, result)
                    });
                (Column::Value(self.open_lambda(parameter).term, Some(whole.part(parameter))), result)
            };
            columns.push((rest.opened, column));
            rest = self.enter_scheme(whole.part(result), head);
        }
        (columns, rest)
    }

    /// Gives the types of the patterns, checked or inferred, and the choice among the clauses.
    fn clauses(
        &mut self,
        form: MatchForm,
        clauses: &[Clause],
        columns: &[(Option<Opened>, Column)],
        result: Option<Expected>,
        span: Span,
    ) -> (Vec<Type>, Value) {
        let mut branches = self.branches(result);
        let known = |&(_, column): &(_, Column)| match column {
            Column::Value(_, Some(expected)) => expected.required,
            Column::Value(_, None) | Column::Type(_) => Type::ERROR,
        };
        let mut matched: Vec<Type> = columns.iter().map(known).collect();
        let (mut rows, mut terms) = (Vec::with_capacity(clauses.len()), Alternatives::new());
        for clause in clauses {
            let (row, term) = self.clause(clause, columns, &mut matched, &mut branches);
            rows.push(row);
            terms.push(term);
        }
        self.note_match(form, matched.clone(), rows, span);
        (matched, self.joined(terms, branches, span))
    }

    /// Checks a clause's body under its patterns, whose types it puts in `matched`.
    fn clause(
        &mut self,
        clause: &Clause,
        columns: &[(Option<Opened>, Column)],
        matched: &mut [Type],
        branches: &mut Branches,
    ) -> (Row, TermId) {
        let (mark, mut written) = (self.mark(), &clause.patterns[..]);
        let mut patterns = Vec::with_capacity(columns.len());
        for (&(mut opened, column), matched) in columns.iter().zip(matched) {
            self.name_quantifiers(&mut written, &mut opened);
            let Some(&pattern) = written.split_off_first() else { break };
            let span = self.program.patterns[pattern].span;
            patterns.push(match column {
                Column::Type(skolem) => self.required_type_pattern(pattern, skolem),
                Column::Value(scrutinee, expected) => {
                    let expected = self.unless_nested(expected, branches.outside, span);
                    let (pattern, found) = self.pattern(pattern, scrutinee, expected, &mut Binding::Strict);
                    *matched = found;
                    pattern
                }
            });
        }
        patterns.resize(columns.len(), Pattern::Any);
        let before = branches.expected.and_then(|result| result.opened);
        let mut opened = before;
        self.name_quantifiers(&mut written, &mut opened);
        branches.expected.iter_mut().for_each(|result| result.opened = opened);

        let inner = self.scope();
        self.output.facts.branches.push(Branch {
            span: clause.span,
            head: clause.head,
            outer: mark.scope,
            inner,
        });
        self.local_bindings(&clause.body.bindings);
        let (alternatives, terms) = self.alternatives(&clause.body.alternatives, branches);
        branches.expected.iter_mut().for_each(|result| result.opened = before);
        let term = match (&terms[..], branches.expected) {
            (&[only], _) => only,
            (_, Some(result)) => self.term(Term::Guards(result.required, terms)),
            (_, None) => HOLE,
        };
        (Row { span: clause.span, patterns, alternatives, scope: inner }, self.leave(mark, term))
    }

    /// Checks each right side under its guards, and gives those.
    fn alternatives(
        &mut self,
        alternatives: &[Guarded],
        branches: &mut Branches,
    ) -> (Vec<Vec<Guard>>, Alternatives) {
        let mark = self.mark();
        let (mut guards, mut terms) = (Vec::with_capacity(alternatives.len()), Alternatives::new());
        for alternative in alternatives {
            guards.push(alternative.guards.iter().filter_map(|guard| self.guard(guard)).collect());
            let result = self.branch(alternative.result, branches);
            terms.push(self.leave(mark, result));
        }
        (guards, terms)
    }

    fn branches(&self, expected: Option<Expected>) -> Branches {
        Branches { expected, outside: self.level(), is_first: true, is_inferred: false }
    }

    fn branch(&mut self, result: ExpressionId, branches: &mut Branches) -> TermId {
        let span = self.span_of(result);
        let by_this = Requirement::Branches { first: span };
        let Some(mut expected) = self.unless_nested(branches.expected, branches.outside, span) else {
            let found = self.infer(result);
            (branches.expected, branches.is_first, branches.is_inferred) =
                (Some(Expected::new(found.of, by_this)), false, true);
            return found.term;
        };
        // Polymorphism comes from what is written, so one branch does not lend it to the next.
        let term = if branches.is_inferred && self.has_polymorphism(expected.required) {
            let found = self.infer(result);
            self.conclude(found, Some(expected), span).term
        } else {
            self.check(result, expected)
        };
        if std::mem::take(&mut branches.is_first)
            && matches!(self.types.view(expected.required), TypeData::Meta(_))
        {
            expected.requirement = by_this;
        }
        branches.expected = Some(expected);
        term
    }

    fn joined(&mut self, alternatives: Alternatives, branches: Branches, span: Span) -> Value {
        let of = self.or_fresh(branches.expected, Requirement::Itself, span).required;
        Value { term: self.term(Term::Case(of, alternatives)), of }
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
            let scope = self.scope();
            self.output.facts.matches.push(Match { form, span, scope, columns, rows });
        }
    }
}
