//! Syntax that only stands for calls of functions of `base`, and so needs no rule in the type checker.

use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::Lowering;
use super::bindings::plain_clause;
use crate::error::Problem;
use crate::names::{Entity, Namespace};
use crate::tree::{
    Argument, ConstructorReference, ExpressionForm as Form, ExpressionId, PatternForm, PatternId, Statement,
    TypeForm, TypeLiteral, VariableId,
};

impl<'a> Lowering<'a> {
    /// `[a, b]` as `fromList [a, b]`, under OverloadedLists.
    pub(super) fn overloaded_list(&mut self, list: ExpressionId, span: Span) -> ExpressionId {
        if self.has_overloaded_lists { self.call("fromList", &[list], span) } else { list }
    }

    /// `[p, q]` as `(toList -> [p, q])`, under OverloadedLists.
    pub(super) fn list_pattern(&mut self, elements: Vec<PatternId>, span: Span) -> PatternForm {
        match self.has_overloaded_lists {
            true => PatternForm::View(
                self.support("toList", span),
                self.add_pattern(PatternForm::List(elements), span),
            ),
            false => PatternForm::List(elements),
        }
    }

    pub(super) fn is_overloaded_nil(&self, reference: &ast::Reference) -> bool {
        self.has_overloaded_lists && reference.name == "[]"
    }

    /// `#name` as `fromLabel @"name"`.
    pub(super) fn label_expression(&mut self, name: &Name, span: Span) -> Form {
        Form::Apply { function: self.support("fromLabel", span), arguments: vec![self.symbol(name, span)] }
    }

    /// `record.field` as `getField @"field" record`, and `(.field)` as `\record -> record.field`.
    pub(super) fn projection(
        &mut self,
        record: Option<ast::ExpressionId>,
        fields: &[ast::Identifier],
        span: Span,
    ) -> Form {
        let Some(record) = record else {
            let parameter =
                self.new_variable(&ast::Identifier { name: "record".into(), span: span.before() });
            let record = self.add_expression(Form::Variable(parameter), span.before());
            let body = self.get_fields(record, fields, span);
            let (pattern, body) =
                (self.add_pattern(PatternForm::Variable(parameter), span), self.add_expression(body, span));
            return Form::Lambda(Box::new(plain_clause(vec![pattern], body, span)));
        };
        let record = self.expression(record);
        self.get_fields(record, fields, span)
    }

    fn get_fields(&mut self, mut record: ExpressionId, fields: &[ast::Identifier], whole: Span) -> Form {
        let mut form = Form::Error;
        for (index, field) in fields.iter().enumerate() {
            if index > 0 {
                record = self.add_expression(form, whole.before().to(fields[index - 1].span));
            }
            let arguments = vec![self.symbol(&field.name, field.span), Argument::Value(record)];
            form = Form::Apply { function: self.support("getField", field.span), arguments };
        }
        form
    }

    pub(super) fn comprehension(
        &mut self,
        element: ast::ExpressionId,
        branches: &'a [Vec<ast::Statement>],
        span: Span,
    ) -> Option<Form> {
        let is_monadic = self.module.extensions.is_on("MonadComprehensions");
        let (qualifiers, element) = match branches {
            [only] => self.sequence(only, element),
            _ if is_monadic => {
                self.unknown.uses.push(span);
                self.report(span, Problem::Unsupported("parallel monad comprehensions"));
                return None;
            }
            _ => self.scoped(|this| (Vec::from_iter(this.zipped(branches, span)), this.expression(element))),
        };
        if !is_monadic {
            return Some(Form::Comprehension { element, qualifiers });
        }
        let statements = qualifiers.into_iter().map(|qualifier| match qualifier {
            Statement::Expression(test) => {
                Statement::Expression(self.call("guard", &[test], self.program.expressions[test].span))
            }
            other => other,
        });
        Some(Form::Do { statements: statements.collect(), last: self.call("return", &[element], span) })
    }

    /// `x <- xs | y <- ys` as `(x, y) <- zip [x | x <- xs] [y | y <- ys]`. Leaves the variables in scope.
    fn zipped(&mut self, branches: &'a [Vec<ast::Statement>], span: Span) -> Option<Statement> {
        let (mut generators, mut all) = (Vec::new(), Vec::new());
        for branch in branches {
            let mark = self.locals.mark();
            let (qualifiers, inner) = self
                .scoped(|this| (this.statements(branch), super::distinct(this.locals.since(mark).collect())));
            let outer: Vec<VariableId> = inner.iter().map(|&variable| self.namesake(variable)).collect();
            let element =
                inner.iter().rfold(self.add_expression(Form::Constructor(UNIT), span), |rest, &variable| {
                    let first = self.add_expression(Form::Variable(variable), span);
                    self.add_expression(Form::Tuple(vec![Some(first), Some(rest)]), span)
                });
            let pattern = outer.iter().rfold(
                self.add_pattern(PatternForm::Constructor(UNIT, Vec::new()), span),
                |rest, &variable| {
                    let first = self
                        .add_pattern(PatternForm::Variable(variable), self.program.variables[variable].span);
                    self.add_pattern(PatternForm::Constructor(PAIR, vec![first, rest]), span)
                },
            );
            generators
                .push((pattern, self.add_expression(Form::Comprehension { element, qualifiers }, span)));
            all.extend(outer);
        }
        self.forbid_repeats(all.iter().copied());
        all.into_iter()
            .for_each(|variable| self.locals.bind(self.program.variables[variable].name.clone(), variable));
        let (pattern, source) = generators.into_iter().reduce(|(pattern, source), (next, other)| {
            (
                self.add_pattern(PatternForm::Constructor(PAIR, vec![pattern, next]), span),
                self.call("zip", &[source, other], span),
            )
        })?;
        Some(Statement::Bind(pattern, source))
    }

    /// A new variable with the name and the place of `variable`.
    pub(super) fn namesake(&mut self, variable: VariableId) -> VariableId {
        let variable = &self.program.variables[variable];
        self.new_variable(&ast::Identifier { name: variable.name.clone(), span: variable.span })
    }

    fn symbol(&mut self, name: &Name, span: Span) -> Argument {
        Argument::Type(self.add_type(TypeForm::Literal(TypeLiteral::Symbol(name.clone())), span))
    }

    fn call(&mut self, function: &str, arguments: &[ExpressionId], span: Span) -> ExpressionId {
        let function = self.support(function, span);
        self.add_expression(
            Form::Apply { function, arguments: arguments.iter().copied().map(Argument::Value).collect() },
            span,
        )
    }

    /// A function of a module that an extension has imported. Without the extension, an error has been reported.
    fn support(&mut self, name: &str, span: Span) -> ExpressionId {
        let implied = self
            .imports
            .iter()
            .filter(|import| import.declaration.span == Span::BUILT_IN && import.declaration.is_from_package);
        let form = match implied
            .filter_map(|import| import.exports.as_ref())
            .find_map(|exports| exports.entities[Namespace::Term].get(name))
        {
            Some(&Entity::Variable(function)) => Form::Variable(function),
            _ => Form::Error,
        };
        self.add_expression(form, span)
    }
}

const UNIT: ConstructorReference = ConstructorReference::Tuple(0);
const PAIR: ConstructorReference = ConstructorReference::Tuple(2);
