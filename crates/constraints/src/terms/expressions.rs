//! One rule for each form of expression. See Note [Checking and inferring].

use skolem_resolve::tree::{ExpressionForm, ExpressionId, Literal, VariableId};
use skolem_source::{Span, recurse};
use skolem_types::patterns::MatchForm;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin, Syntax};
use skolem_types::{Sort, Type, TypeData};

use super::Expected;
use crate::Checker;
use crate::facts::Hole;

impl Checker<'_> {
    /// Checks an expression against a type, which may be polymorphic.
    pub(super) fn check(&mut self, expression: ExpressionId, expected: Expected) {
        let outer = self.scope;
        let expected = self.enter_scheme(expected, self.span_of(expression));
        self.expression(expression, Some(expected));
        self.scope = outer;
    }

    pub(super) fn infer(&mut self, expression: ExpressionId) -> Type {
        self.expression(expression, None)
    }

    /// If the type is polymorphic, enters an implication for its quantifiers and gives the rest.
    pub(super) fn enter_scheme(&mut self, expected: Expected, span: Span) -> Expected {
        if !self.types.is_scheme(expected.required) {
            return expected;
        }
        self.enter(ScopeOrigin::Polymorphic(expected.requirement), span);
        expected.part(self.skolemize(expected.required).0)
    }

    /// Asks that whatever has the type `scheme` also has the expected one.
    pub(super) fn subsume(&mut self, scheme: Type, expected: Expected, span: Span) {
        let outer = self.scope;
        let expected = self.enter_scheme(expected, span);
        let found = self.instantiate(scheme, span, Reason::Use { scheme });
        self.conclude(found, Some(expected), span);
        self.scope = outer;
    }

    /// Checks if there is an expected type and infers if not. Neither type has a `forall` at its top.
    pub(super) fn expression(&mut self, expression: ExpressionId, expected: Option<Expected>) -> Type {
        let found = recurse(|| self.expression_form(expression, expected));
        self.note_type(self.span_of(expression), found);
        found
    }

    fn expression_form(&mut self, expression: ExpressionId, expected: Option<Expected>) -> Type {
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
                self.check(operand, number);
                self.want_class("Num", number.required, span, Syntax::Negation);
                number.required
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
                self.local_bindings(bindings);
                return self.expression(*body, expected);
            }
            &ExpressionForm::If { condition, consequent, alternative } => {
                self.check_condition(condition);
                return self.conditional([consequent, alternative], expected, span);
            }
            ExpressionForm::MultiWayIf(alternatives) => return self.guarded(alternatives, expected, span),
            ExpressionForm::Do { statements, last } => {
                return self.do_block(statements, *last, expected, span);
            }
            ExpressionForm::Comprehension { element, qualifiers } => {
                let elements = self.expected_elements(expected, span);
                self.comprehension(*element, qualifiers, elements);
                self.types.list(elements.required)
            }
            ExpressionForm::List(elements) => self.types.list(self.elements(elements, expected, span)),
            ExpressionForm::Range(bounds) => {
                let element = self.elements(bounds, expected, span);
                self.want_class("Enum", element, span, Syntax::Range);
                self.types.list(element)
            }
            ExpressionForm::Tuple(components) => self.tuple(components, expected, span),
            ExpressionForm::Construct { constructor, fields } => {
                self.construction(*constructor, fields, span)
            }
            ExpressionForm::Update { record, fields } => self.update(*record, fields, span),
            ExpressionForm::Hole(locals) => self.hole(locals, expected, span),
            ExpressionForm::Type => {
                self.refuse(span, super::ExtensionError::Unsupported("required type arguments"))
            }
            ExpressionForm::Error => Type::ERROR,
        };
        self.conclude(found, expected, span)
    }

    /// Asks that the type found is the one expected.
    pub(super) fn conclude(&mut self, found: Type, expected: Option<Expected>, span: Span) -> Type {
        if let Some(Expected { required, requirement }) = expected {
            self.want_equal(found, required, span, Reason::Expression(requirement));
        }
        found
    }

    pub(super) fn or_fresh(
        &self,
        expected: Option<Expected>,
        requirement: Requirement,
        span: Span,
    ) -> Expected {
        expected.unwrap_or_else(|| Expected::new(self.fresh(Type::TYPE, span), requirement))
    }

    pub(super) fn check_condition(&mut self, condition: ExpressionId) {
        self.check(condition, Expected::new(self.base_type("Bool"), Requirement::Condition));
    }

    /// The type of a literal. A number takes the required one, and asks for its class.
    pub(super) fn literal(&mut self, literal: &Literal, expected: Option<Expected>, span: Span) -> Type {
        let class = match literal {
            Literal::Character(_) => return self.base_type("Char"),
            Literal::String(_) => return self.string_type(),
            Literal::Integer(_) => "Num",
            Literal::Fractional(_) => "Fractional",
        };
        let number = self.or_fresh(expected, Requirement::Itself, span);
        self.want_class(class, number.required, span, Syntax::Literal(number.requirement));
        number.required
    }

    pub(super) fn want_class(&mut self, class: &str, argument: Type, span: Span, syntax: Syntax) {
        self.want(self.types.apply(self.base_type(class), argument), span, Reason::Syntax(syntax));
    }

    /// Checks the elements of a list or the bounds of a range, and gives their type.
    fn elements(&mut self, elements: &[ExpressionId], list: Option<Expected>, span: Span) -> Type {
        let mut expected = self.expected_elements(list, span);
        for &element in elements {
            self.check(element, expected);
            if let TypeData::Meta(_) = self.types.view(expected.required) {
                expected.requirement = Requirement::Elements { first: self.span_of(elements[0]) };
            }
        }
        expected.required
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

    fn tuple(&mut self, components: &[Option<ExpressionId>], expected: Option<Expected>, span: Span) -> Type {
        let width = components.len();
        let whole = expected.filter(|_| components.iter().all(Option::is_some));
        let (mut all, mut missing) = (Vec::new(), Vec::new());
        for (component, part) in
            components.iter().zip(self.expected_parts(whole, Sort::Tuple(width), width, span))
        {
            match *component {
                Some(component) => self.check(component, part),
                None => missing.push(part.required),
            }
            all.push(part.required);
        }
        self.types.functions(&missing, self.types.tuple(&all))
    }

    fn hole(&mut self, locals: &[VariableId], expected: Option<Expected>, span: Span) -> Type {
        let required = self.or_fresh(expected, Requirement::Itself, span).required;
        let typed = |&local: &VariableId| {
            Some((self.program.variables[local].name.clone(), *self.variables.get(local)?))
        };
        let locals = locals.iter().filter_map(typed).collect();
        self.output.facts.holes.push(Hole { span, required, scope: self.scope, locals });
        required
    }

    pub(super) fn span_of(&self, expression: ExpressionId) -> Span {
        self.program.expressions[expression].span
    }
}
