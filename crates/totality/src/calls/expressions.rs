//! Expressions. Each is walked with the arguments that it is applied to, so `f = \n -> ...` is `f n = ...`.

use skolem_resolve::tree::{
    Argument, Body, Clause, ConstructorReference, ExpressionForm, ExpressionId, Guarded, Statement,
    VariableId,
};
use skolem_source::{Span, recurse};

use super::Walk;
use crate::sizes::Value;
use crate::{Flaw, library};

impl Walk<'_> {
    pub(super) fn clauses(&mut self, clauses: &[Clause], arguments: &[Value]) {
        for clause in clauses {
            let mark = self.values.mark();
            let mut arguments = arguments.iter();
            for pattern in self.value_patterns(&clause.patterns) {
                let value = arguments.next().copied().unwrap_or_else(|| self.values.unknown());
                self.pattern(pattern, value);
            }
            self.body(&clause.body, arguments.as_slice());
            self.values.restore(mark);
        }
    }

    pub(super) fn body(&mut self, body: &Body, arguments: &[Value]) {
        self.local_bindings(&body.bindings);
        self.alternatives(&body.alternatives, arguments);
    }

    fn alternatives(&mut self, alternatives: &[Guarded], arguments: &[Value]) {
        for Guarded { guards, result } in alternatives {
            let mark = self.values.mark();
            self.statements(guards, true);
            self.applied(*result, arguments, None);
            self.values.restore(mark);
        }
    }

    /// In a guard, `p <- e` matches the value of `e` itself.
    fn statements(&mut self, statements: &[Statement], are_guards: bool) {
        for statement in statements {
            match statement {
                Statement::Bind(pattern, source) => {
                    let value = self.expression(*source);
                    let value = if are_guards { value } else { self.values.unknown() };
                    self.pattern(*pattern, value);
                }
                Statement::Let(bindings) => self.local_bindings(bindings),
                Statement::Expression(expression) => self.all([*expression]),
                Statement::Recursive { span, .. } => self.blame(*span, Flaw::Unjudged),
            }
        }
    }

    fn all(&mut self, expressions: impl IntoIterator<Item = ExpressionId>) {
        for expression in expressions {
            self.expression(expression);
        }
    }

    fn expression(&mut self, expression: ExpressionId) -> Value {
        self.applied(expression, &[], None).unwrap_or_else(|| self.values.unknown())
    }

    /// Walks an expression that is applied to `arguments` in the call `whole`. Gives its value, if that is known.
    fn applied(&mut self, id: ExpressionId, arguments: &[Value], whole: Option<Span>) -> Option<Value> {
        let expression = &self.checked.program.expressions[id];
        let (span, whole) = (expression.span, whole.unwrap_or(expression.span));
        recurse(|| {
            match &expression.form {
                ExpressionForm::Variable(variable) => return self.variable(*variable, arguments, whole),
                ExpressionForm::Constructor(constructor) => {
                    return self.construct(*constructor, arguments, span);
                }
                ExpressionForm::Apply { function, arguments: written } => {
                    let values = written.iter().filter_map(|argument| match argument {
                        Argument::Value(value) => Some(*value),
                        Argument::Type(_) => None,
                    });
                    return self.application(*function, values.collect(), arguments, whole);
                }
                ExpressionForm::LeftSection { operand, operator } => {
                    return self.application(*operator, vec![*operand], arguments, whole);
                }
                ExpressionForm::Annotated(inner, _) => return self.applied(*inner, arguments, Some(whole)),
                ExpressionForm::Let(bindings, inner) => {
                    self.local_bindings(bindings);
                    return self.applied(*inner, arguments, None);
                }
                ExpressionForm::Tuple(components) if components.iter().all(Option::is_some) => {
                    let fields = components.iter().flatten().map(|&each| self.expression(each)).collect();
                    return Some(self.values.build(ConstructorReference::Tuple(components.len()), fields));
                }
                ExpressionForm::Lambda(clause) => self.clauses(std::slice::from_ref(clause), arguments),
                ExpressionForm::LambdaCase(clauses) => self.clauses(clauses, arguments),
                ExpressionForm::Case(scrutinee, clauses) => {
                    let value = self.expression(*scrutinee);
                    self.clauses(clauses, &[&[value], arguments].concat());
                }
                ExpressionForm::If { condition, consequent, alternative } => {
                    self.expression(*condition);
                    self.applied(*consequent, arguments, None);
                    self.applied(*alternative, arguments, None);
                }
                ExpressionForm::MultiWayIf(alternatives) => self.alternatives(alternatives, arguments),
                ExpressionForm::Do { statements, last, .. }
                | ExpressionForm::Comprehension { qualifiers: statements, element: last } => {
                    self.statements(statements, false);
                    self.expression(*last);
                }
                ExpressionForm::RightSection { operator, operand } => self.all([*operator, *operand]),
                ExpressionForm::Tuple(components) => self.all(components.iter().flatten().copied()),
                ExpressionForm::List(elements) => self.all(elements.iter().copied()),
                ExpressionForm::Construct { constructor, fields } => {
                    if self.arity(*constructor) != Some(fields.len()) {
                        self.blame(span, Flaw::MayFail);
                    }
                    self.all(fields.iter().map(|field| field.value));
                }
                ExpressionForm::Literal(_) | ExpressionForm::Type => {}
                ExpressionForm::Hole(_) => self.blame(span, Flaw::Hole),
                _ => self.blame(span, Flaw::Unjudged),
            }
            None
        })
    }

    fn application(
        &mut self,
        function: ExpressionId,
        written: Vec<ExpressionId>,
        further: &[Value],
        whole: Span,
    ) -> Option<Value> {
        if let (true, Some((&function, rest))) = (self.is_dollar(function), written.split_first()) {
            return self.application(function, rest.to_vec(), further, whole);
        }
        let mut arguments: Vec<Value> = written.into_iter().map(|each| self.expression(each)).collect();
        arguments.extend(further);
        self.applied(function, &arguments, Some(whole))
    }

    fn is_dollar(&self, function: ExpressionId) -> bool {
        let ExpressionForm::Variable(variable) = self.checked.program.expressions[function].form else {
            return false;
        };
        self.checked.program.variables[variable].name == "$" && !self.is_users(variable)
    }

    fn is_users(&self, variable: VariableId) -> bool {
        let program = self.checked.program;
        program.is_users(self.checked.sources.file_of(program.variables[variable].span))
    }

    fn variable(&mut self, id: VariableId, arguments: &[Value], span: Span) -> Option<Value> {
        let variable = &self.checked.program.variables[id];
        if let Some(&callee) = self.definitions.get(&id) {
            self.call(callee, arguments, span);
        } else if let Some(&value) = self.bound.get(&id) {
            return arguments.is_empty().then_some(value);
        } else if let Some(&constructor) = variable.field_of.first() {
            if self.siblings(ConstructorReference::Declared(constructor)) != Some(variable.field_of.len()) {
                self.blame(span, Flaw::MayFail);
            }
        } else if !self.is_users(id) {
            library::flaw(&variable.name).into_iter().for_each(|flaw| self.blame(span, flaw));
        } else if !self.methods.contains(&id) {
            self.blame(span, Flaw::Opaque(variable.name.clone()));
        }
        None
    }

    fn construct(
        &mut self,
        constructor: ConstructorReference,
        arguments: &[Value],
        span: Span,
    ) -> Option<Value> {
        let Some(arity) = self.arity(constructor) else {
            self.blame(span, Flaw::Unjudged);
            return None;
        };
        (arity == arguments.len()).then(|| self.values.build(constructor, arguments.to_vec()))
    }
}
