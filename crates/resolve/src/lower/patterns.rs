//! Patterns, whose variables are bound as they are met.

use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Link};

use super::expressions::literal;
use super::operators::{Infix, Step};
use super::{Lowering, position};
use crate::error::{Problem, Repeated};
use crate::tree::{Pattern, PatternForm as Form, PatternId, Scheme, TypeForm, VariableId};

/// What a pattern is part of. No name may be bound twice among the variables from the `first` on.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    Match { first: usize },
    Block { first: usize },
}

impl Lowering<'_> {
    /// The patterns of one clause, lambda or statement.
    pub(super) fn parameters(&mut self, patterns: &[ast::PatternId]) -> Vec<PatternId> {
        self.patterns(patterns, Binding::Match { first: self.program.variables.len() })
    }

    fn patterns(&mut self, patterns: &[ast::PatternId], binding: Binding) -> Vec<PatternId> {
        patterns.iter().map(|&id| self.pattern(id, binding)).collect()
    }

    pub(super) fn pattern(&mut self, id: ast::PatternId, binding: Binding) -> PatternId {
        recurse(|| {
            let span = self.tree.span(id);
            let form = match &self.tree[id] {
                ast::Pattern::Parenthesized(inner) => return self.pattern(*inner, binding),
                ast::Pattern::Operators(chain) => return self.pattern_chain(chain, span, binding),
                ast::Pattern::Wildcard => Form::Wildcard,
                ast::Pattern::Variable(name) => {
                    Form::Variable(self.bind(&ast::Identifier { name: name.clone(), span }, binding))
                }
                ast::Pattern::Literal(written) => Form::Literal(literal(written)),
                ast::Pattern::Constructor(reference, arguments) => {
                    match (self.constructor(reference), self.patterns(arguments, binding)) {
                        (Some(constructor), arguments) => Form::Constructor(constructor, arguments),
                        (None, arguments) => Form::Error(arguments),
                    }
                }
                ast::Pattern::Record(reference, fields) => {
                    let values: Vec<_> =
                        fields.iter().map(|field| self.pattern(field.value, binding)).collect();
                    let record = self.constructor(reference).and_then(|constructor| {
                        Some(Form::Record(
                            constructor,
                            self.labelled(Some((constructor, reference)), fields, &values)?,
                        ))
                    });
                    record.unwrap_or(Form::Error(values))
                }
                ast::Pattern::Tuple(components) => {
                    Form::Constructor(self.tuple(components.len(), span), self.patterns(components, binding))
                }
                ast::Pattern::List(elements) => Form::List(self.patterns(elements, binding)),
                ast::Pattern::As(name, inner) => {
                    Form::As(self.bind(name, binding), self.pattern(*inner, binding))
                }
                ast::Pattern::Lazy(inner) => Form::Lazy(self.pattern(*inner, binding)),
                ast::Pattern::Bang(inner) => Form::Bang(self.pattern(*inner, binding)),
                ast::Pattern::Annotated(inner, written) => {
                    let signature = self.annotation(*written, binding);
                    Form::Annotated(self.pattern(*inner, binding), signature)
                }
            };
            self.add_pattern(form, span)
        })
    }

    fn add_pattern(&mut self, form: Form, span: Span) -> PatternId {
        self.program.patterns.alloc(Pattern { form, span })
    }

    fn bind(&mut self, name: &ast::Identifier, binding: Binding) -> VariableId {
        let (first, what) = match binding {
            Binding::Match { first } => (first, Repeated::PatternVariable),
            Binding::Block { first } => (first, Repeated::Definition),
        };
        let variable = self.new_variable(name);
        match self.locals.get(&name.name).filter(|&earlier| position(earlier) >= first) {
            Some(earlier) => {
                self.report_duplicate(what, &name.name, self.program.variables[earlier].span, name.span)
            }
            None => self.locals.bind(name.name.clone(), variable),
        }
        variable
    }

    /// A signature in a match binds the type variables that are not in scope. One in a block may not.
    fn annotation(&mut self, written: ast::TypeId, binding: Binding) -> Scheme {
        let signature = self.pattern_signature(written);
        if let (Binding::Block { .. }, Some(&variable)) = (binding, signature.implicit.first()) {
            let variable = &self.program.type_variables[variable];
            self.report(variable.span, Problem::PatternBindingBindsType(variable.name.clone()));
            return Scheme {
                wildcards: None,
                implicit: Vec::new(),
                body: self.add_type(TypeForm::Error, self.tree.span(written)),
            };
        }
        self.bind_type_variables(&signature.implicit);
        signature
    }

    fn pattern_chain(
        &mut self,
        chain: &ast::Chain<ast::PatternId, ast::Reference>,
        span: Span,
        binding: Binding,
    ) -> PatternId {
        let mut operands = Vec::new();
        let lowered = chain.iter().map(|link| match link {
            &Link::Operand(id) => {
                let operand = self.pattern(id, binding);
                operands.push(operand);
                Link::Operand((operand, self.tree.span(id)))
            }
            Link::Operator(reference) => {
                let meaning = self.constructor(reference);
                let fixity = meaning.map(|constructor| self.constructor_fixity(constructor));
                Link::Operator(Infix { meaning, span: reference.span, fixity })
            }
            &Link::Negate(span) => Link::Negate(span),
        });
        let lowered = lowered.collect();
        let tree = self.associate(lowered, span, |this, step, span| match step {
            Step::Binary(left, Some(constructor), right) => {
                this.add_pattern(Form::Constructor(constructor, vec![left, right]), span)
            }
            Step::Binary(left, None, right) => this.add_pattern(Form::Error(vec![left, right]), span),
            Step::Negate(operand) => operand,
        });
        tree.unwrap_or_else(|| self.add_pattern(Form::Error(operands), span))
    }
}
