//! One rule for each form of expression. See Note [Checking and inferring].

use skolem_core::{Alternatives, HOLE, Term, TermId};
use skolem_resolve::tree::{ConstructorReference, ExpressionForm, ExpressionId, VariableId};
use skolem_source::{Span, recurse};
use skolem_types::patterns::MatchForm;
use skolem_types::reasons::{Requirement, Syntax};
use skolem_types::{Sort, Type, TypeData};

use super::{Expected, ExtensionError};
use crate::Checker;
use crate::elaboration::Value;
use crate::facts::Hole;

impl Checker<'_> {
    /// Checks an expression against a type, which may be polymorphic.
    pub(super) fn check(&mut self, expression: ExpressionId, expected: Expected) -> TermId {
        let mark = self.mark();
        let expected = self.enter_deeply(expected, self.span_of(expression));
        let term = self.expression(expression, Some(expected)).term;
        self.leave(mark, term)
    }

    pub(super) fn infer(&mut self, expression: ExpressionId) -> Value {
        self.expression(expression, None)
    }

    /// Checks if there is an expected type and infers if not. Neither type has a `forall` at its top.
    pub(super) fn expression(&mut self, expression: ExpressionId, expected: Option<Expected>) -> Value {
        let found = recurse(|| self.expression_form(expression, expected));
        self.note_type(self.span_of(expression), found.of);
        found
    }

    fn expression_form(&mut self, expression: ExpressionId, expected: Option<Expected>) -> Value {
        let span = self.span_of(expression);
        let found = match &self.program.expressions[expression].form {
            ExpressionForm::Variable(_)
            | ExpressionForm::Constructor(_)
            | ExpressionForm::Annotated(..)
            | ExpressionForm::Apply { .. } => self.application(expression),
            &ExpressionForm::LeftSection { operand, operator } => self.left_section(operand, operator, span),
            &ExpressionForm::RightSection { operator, operand } => {
                self.right_section(operator, operand, span)
            }
            ExpressionForm::Literal(literal) => self.literal(literal, expected, span),
            &ExpressionForm::Negate(operand) => {
                let number = self.or_fresh(expected, Requirement::Itself, span);
                let operand = self.check(operand, number);
                let instance = self.want_class("Num", number.required, span, Syntax::Negation);
                Value { term: self.call_method(instance, "negate", &[], &[operand]), of: number.required }
            }
            ExpressionForm::Lambda(clause) => {
                return self.function(MatchForm::Lambda, std::slice::from_ref(clause), expected, span);
            }
            ExpressionForm::LambdaCase(clauses) => {
                return self.function(MatchForm::Case { binder: None }, clauses, expected, span);
            }
            ExpressionForm::Case(scrutinee, clauses) => {
                return self.case(*scrutinee, clauses, expected, span);
            }
            ExpressionForm::Let(bindings, body) => {
                let mark = self.mark();
                self.local_bindings(bindings);
                let body = self.expression(*body, expected);
                return Value { term: self.leave(mark, body.term), ..body };
            }
            &ExpressionForm::If { condition, consequent, alternative } => {
                return self.conditional(condition, [consequent, alternative], expected, span);
            }
            ExpressionForm::MultiWayIf(alternatives) => return self.guarded(alternatives, expected, span),
            ExpressionForm::Do { statements, last } => {
                return self.do_block(statements, *last, expected, span);
            }
            ExpressionForm::Comprehension { element, qualifiers } => {
                self.comprehension(*element, qualifiers, self.expected_elements(expected, span))
            }
            ExpressionForm::List(elements) => {
                let (element, members) = self.elements(elements, expected, span);
                Value { term: self.list_of(element, &members), of: self.types.list(element) }
            }
            ExpressionForm::Range(bounds) => self.range(expression, bounds, expected),
            ExpressionForm::Tuple(components) => self.tuple(components, expected, span),
            ExpressionForm::Construct { constructor, fields } => {
                self.construction(*constructor, fields, span)
            }
            ExpressionForm::Update { record, fields } => self.update(*record, fields, span),
            ExpressionForm::Hole(locals) => self.hole(locals, expected, span),
            ExpressionForm::Type => self.refuse(span, ExtensionError::TypeForValue),
            ExpressionForm::Error => Value::ERROR,
        };
        self.conclude(found, expected, span)
    }

    pub(super) fn or_fresh(
        &self,
        expected: Option<Expected>,
        requirement: Requirement,
        span: Span,
    ) -> Expected {
        expected.unwrap_or_else(|| Expected::new(self.fresh(Type::TYPE, span), requirement))
    }

    /// Checks a condition, and opens a match that goes on if it holds.
    pub(super) fn open_condition(&mut self, condition: ExpressionId) {
        let condition = self.check(condition, Expected::new(self.base_type("Bool"), Requirement::Condition));
        self.open_test(condition);
    }

    fn range(&mut self, range: ExpressionId, bounds: &[ExpressionId], expected: Option<Expected>) -> Value {
        let span = self.span_of(range);
        let (element, bounds) = self.elements(bounds, expected, span);
        let method = match bounds.len() {
            1 => "enumFrom",
            2 if self.program.endless.contains(&range) => "enumFromThen",
            2 => "enumFromTo",
            _ => "enumFromThenTo",
        };
        let instance = self.want_class("Enum", element, span, Syntax::Range);
        Value { term: self.call_method(instance, method, &[], &bounds), of: self.types.list(element) }
    }

    /// Checks the elements of a list or the bounds of a range, and gives their type.
    fn elements(
        &mut self,
        elements: &[ExpressionId],
        list: Option<Expected>,
        span: Span,
    ) -> (Type, Alternatives) {
        let (mut expected, mut terms) = (self.expected_elements(list, span), Alternatives::new());
        for &element in elements {
            terms.push(self.check(element, expected));
            if let TypeData::Meta(_) = self.types.view(expected.required) {
                expected.requirement = Requirement::Elements { first: self.span_of(elements[0]) };
            }
        }
        (expected.required, terms)
    }

    fn expected_elements(&self, list: Option<Expected>, span: Span) -> Expected {
        self.expected_parts(list, Sort::List, 1, span)[0]
    }

    /// What is expected of the `count` arguments of a list or tuple type, if the whole is known to be one.
    fn expected_parts(&self, whole: Option<Expected>, sort: Sort, count: usize, span: Span) -> Vec<Expected> {
        if let Some(whole) = whole
            && let Some((head, parts)) = self.types.as_constructed(whole.required)
            && self.types.sort(head) == sort
            && parts.len() == count
        {
            return parts.into_iter().map(|part| whole.part(part)).collect();
        }
        (0..count).map(|_| self.or_fresh(None, Requirement::Itself, span)).collect()
    }

    fn tuple(
        &mut self,
        components: &[Option<ExpressionId>],
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        let (width, mark) = (components.len(), self.mark());
        let whole = expected.filter(|_| components.iter().all(Option::is_some));
        let (mut all, mut missing, mut terms) = (Vec::new(), Vec::new(), Alternatives::new());
        for (component, part) in
            components.iter().zip(self.expected_parts(whole, Sort::Tuple(width), width, span))
        {
            terms.push(match *component {
                Some(component) => self.check(component, part),
                None => {
                    missing.push(part.required);
                    self.open_lambda(part.required).term
                }
            });
            all.push(part.required);
        }
        let tuple = self.construct(ConstructorReference::Tuple(width), &all, &terms);
        Value { term: self.leave(mark, tuple), of: self.types.functions(&missing, self.types.tuple(&all)) }
    }

    fn hole(&mut self, locals: &[VariableId], expected: Option<Expected>, span: Span) -> Value {
        let required = self.or_fresh(expected, Requirement::Itself, span).required;
        let typed = |&local: &VariableId| {
            Some((self.program.variables[local].name.clone(), *self.variables.get(local)?))
        };
        let hole =
            Hole { span, required, scope: self.scope(), locals: locals.iter().filter_map(typed).collect() };
        self.output.facts.holes.push(hole);
        Value { term: self.bottom(required), of: required }
    }

    pub(super) fn bottom(&mut self, of: Type) -> TermId {
        self.term(Term::Case(of, Alternatives::new()))
    }

    /// Opens a `case` whose first alternative is all that follows.
    pub(super) fn open_case(&mut self, result: Type) -> TermId {
        self.open(Term::Case(result, Alternatives::from_slice(&[HOLE])))
    }

    pub(super) fn span_of(&self, expression: ExpressionId) -> Span {
        self.program.expressions[expression].span
    }
}
