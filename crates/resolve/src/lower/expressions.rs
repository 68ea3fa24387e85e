//! Expressions and statements.

use rustc_hash::FxHashSet;
use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Associativity, Link};

use super::Lowering;
use super::bindings::plain_body;
use super::lookup::Found;
use super::operators::{DEFAULT, Infix, Step};
use crate::error::{Operator, Sort};
use crate::names::{Entity, Namespace};
use crate::tree::{
    Argument, Clause, Expression, ExpressionForm as Form, ExpressionId, Guarded, Literal, VariableId,
};

/// How many of the innermost variables a hole lists.
const VARIABLES_AT_A_HOLE: usize = 100;

impl<'a> Lowering<'a> {
    pub(super) fn expression(&mut self, id: ast::ExpressionId) -> ExpressionId {
        let id = self.bare(id);
        let span = self.tree.span(id);
        recurse(|| {
            let form = match &self.tree[id] {
                ast::Expression::Operators(chain) => return self.expression_chain(chain, span),
                ast::Expression::Constructor(reference) if self.is_overloaded_nil(reference) => {
                    Form::List(Vec::new())
                }
                ast::Expression::List(elements) => {
                    Form::List(elements.iter().map(|&id| self.expression(id)).collect())
                }
                &ast::Expression::Range { from, then, to } => Form::Range(
                    [Some(from), then, to].into_iter().flatten().map(|id| self.expression(id)).collect(),
                ),
                _ => {
                    let form = self.expression_form(id);
                    return self.add_expression(form.unwrap_or(Form::Error), span);
                }
            };
            let list = self.add_expression(form, span);
            if let ast::Expression::Range { to: None, .. } = self.tree[id] {
                self.program.endless.insert(list);
            }
            self.overloaded_list(list, span)
        })
    }

    /// Without its parentheses.
    pub(super) fn bare(&self, mut id: ast::ExpressionId) -> ast::ExpressionId {
        while let ast::Expression::Parenthesized(inner) = self.tree[id] {
            id = inner;
        }
        id
    }

    pub(super) fn add_expression(&mut self, form: Form, span: Span) -> ExpressionId {
        self.program.expressions.alloc(Expression { form, span })
    }

    /// Gives nothing after an error.
    fn expression_form(&mut self, id: ast::ExpressionId) -> Option<Form> {
        let span = self.tree.span(id);
        Some(match &self.tree[id] {
            ast::Expression::Parenthesized(_)
            | ast::Expression::Operators(_)
            | ast::Expression::List(_)
            | ast::Expression::Range { .. } => return None,
            ast::Expression::Variable(reference) => self.variable(reference)?,
            ast::Expression::Constructor(reference) => Form::Constructor(self.constructor(reference)?),
            ast::Expression::Hole => self.hole(),
            ast::Expression::Literal(written) => Form::Literal(literal(written)),
            ast::Expression::Application(function, arguments) => Form::Apply {
                function: self.applied(*function, arguments),
                arguments: arguments.iter().map(|&argument| self.argument(argument)).collect(),
            },
            &ast::Expression::LeftSection { operand, operator } => {
                let (operator, operand) = self.section(operator, operand, Associativity::Left)?;
                match self.module.extensions.is_on("PostfixOperators") {
                    true => Form::Apply { function: operator, arguments: vec![Argument::Value(operand)] },
                    false => Form::LeftSection { operand, operator },
                }
            }
            &ast::Expression::RightSection { operator, operand } => {
                let (operator, operand) = self.section(operator, operand, Associativity::Right)?;
                Form::RightSection { operator, operand }
            }
            ast::Expression::Tuple(components) => {
                self.tuple(components.len(), span);
                Form::Tuple(
                    components.iter().map(|component| component.map(|id| self.expression(id))).collect(),
                )
            }
            ast::Expression::Comprehension(element, branches) => {
                self.comprehension(*element, branches, span)?
            }
            ast::Expression::RecursiveDo(statements, last) => self.recursive_do(statements, *last, span),
            ast::Expression::Do(statements, last) => {
                let (statements, last) = self.sequence(statements, *last);
                Form::Do { statements, last }
            }
            ast::Expression::Lambda(patterns, result) => self.scoped(|this| {
                let (head, patterns) = (this.head(patterns, span), this.parameters(patterns));
                Form::Lambda(Box::new(Clause {
                    patterns,
                    body: plain_body(this.expression(*result)),
                    span,
                    head,
                }))
            }),
            ast::Expression::LambdaCase(alternatives) => Form::LambdaCase(self.cases(alternatives)),
            ast::Expression::Case(scrutinee, alternatives) => {
                Form::Case(self.expression(*scrutinee), self.cases(alternatives))
            }
            ast::Expression::Let(declarations, body) => {
                self.scoped(|this| Form::Let(this.local_bindings(declarations), this.expression(*body)))
            }
            &ast::Expression::If { condition, then, otherwise } => Form::If {
                condition: self.expression(condition),
                consequent: self.expression(then),
                alternative: self.expression(otherwise),
            },
            ast::Expression::MultiWayIf(branches) => Form::MultiWayIf(self.alternatives(branches)),
            ast::Expression::Construction(reference, fields) => self.construction(reference, fields)?,
            ast::Expression::Update(record, fields) => self.update(*record, fields, None)?,
            ast::Expression::Projection(record, fields) => self.projection(*record, fields, span),
            ast::Expression::Label(name) => self.label_expression(name, span),
            &ast::Expression::Annotated(inner, written) => self.scoped(|this| {
                let signature = this.signature(written);
                this.enter_signature(&signature);
                Form::Annotated(this.annotated(inner, written), signature)
            }),
        })
    }

    fn variable(&mut self, reference: &ast::Reference) -> Option<Form> {
        let is_bare = reference.qualifier.is_none();
        let local = self.locals.get(&reference.name).filter(|_| is_bare);
        if is_bare && self.may_be_unknown_field(local) {
            self.unknown.uses.push(reference.span);
            return None;
        }
        let variable = match local {
            Some(local) => {
                self.record_reference(reference.span, self.program.variables[local].span);
                local
            }
            None if self.refuse_duplicate_field(reference) => return None,
            None => match self.find(Namespace::Term, reference) {
                Found::Nothing if is_bare && self.is_hole(&reference.name) => return Some(self.hole()),
                found => match self.require(found, Sort::Variable, reference)? {
                    Entity::Variable(variable) => variable,
                    _ => return None,
                },
            },
        };
        self.uses.push(variable);
        Some(Form::Variable(variable))
    }

    fn hole(&self) -> Form {
        let mut seen = FxHashSet::default();
        let mut variables: Vec<VariableId> = self.locals.values().rev().take(VARIABLES_AT_A_HOLE).collect();
        variables.retain(|&variable| seen.insert(variable));
        variables.reverse();
        Form::Hole(variables)
    }

    fn argument(&mut self, argument: ast::Argument) -> Argument {
        match argument {
            ast::Argument::Value(id) => Argument::Value(self.expression(id)),
            ast::Argument::Either(value, type_) => Argument::Value(self.type_or_value(value, type_)),
            ast::Argument::Type(id) => Argument::Type(self.type_argument(id)),
        }
    }

    fn operator(&mut self, id: ast::ExpressionId) -> Infix<ExpressionId> {
        let meaning = self.expression(id);
        let fixity = match self.program.expressions[meaning].form {
            Form::Variable(variable) => Some(self.fixity(Entity::Variable(variable))),
            Form::Constructor(constructor) => Some(self.constructor_fixity(constructor)),
            Form::Error => None,
            _ => Some(DEFAULT),
        };
        Infix { meaning, span: self.tree.span(id), fixity }
    }

    fn expression_chain(
        &mut self,
        chain: &ast::Chain<ast::ExpressionId, ast::ExpressionId>,
        span: Span,
    ) -> ExpressionId {
        let lowered = chain.iter().map(|link| match *link {
            Link::Operand(id) => Link::Operand((self.expression(id), self.tree.span(id))),
            Link::Operator(id) => Link::Operator(self.operator(id)),
            Link::Negate(span) => Link::Negate(span),
        });
        let lowered = lowered.collect();
        let tree = self.associate(lowered, span, |this, step, span| {
            let form = match step {
                Step::Negate(operand) => Form::Negate(operand),
                Step::Binary(left, function, right) => {
                    Form::Apply { function, arguments: vec![Argument::Value(left), Argument::Value(right)] }
                }
            };
            this.add_expression(form, span)
        });
        tree.unwrap_or_else(|| self.add_expression(Form::Error, span))
    }

    /// Gives the operator and the operand, which stands on its `side`.
    fn section(
        &mut self,
        operator: ast::ExpressionId,
        operand: ast::ExpressionId,
        side: Associativity,
    ) -> Option<(ExpressionId, ExpressionId)> {
        let (Infix { meaning, span, fixity }, lowered) = (self.operator(operator), self.expression(operand));
        let outer = Operator { span, fixity: fixity?, is_negation: false };
        self.check_operand(outer, side, self.tree.span(operand), true).then_some((meaning, lowered))
    }

    fn cases(&mut self, alternatives: &'a [ast::Alternative]) -> Vec<Clause> {
        alternatives.iter().map(|case| self.clause(&case.patterns, &[], &case.right, case.span)).collect()
    }

    pub(super) fn alternatives(&mut self, branches: &'a [ast::Guarded]) -> Vec<Guarded> {
        let lowered = branches.iter().map(|branch| self.sequence(&branch.guards, branch.body));
        lowered.map(|(guards, result)| Guarded { guards, result }).collect()
    }
}

pub(super) fn literal(written: &ast::Literal) -> Literal {
    match written {
        ast::Literal::Integer(text) => Literal::Integer(text.clone()),
        ast::Literal::Fractional(text) => Literal::Fractional(text.clone()),
        ast::Literal::Char(character) => Literal::Character(format!("{character:?}").into()),
        ast::Literal::String(text) => Literal::String(format!("{:?}", text.as_str()).into()),
    }
}
