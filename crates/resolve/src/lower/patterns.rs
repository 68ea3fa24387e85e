//! Patterns, whose variables are bound as they are met.

use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Link};

use super::expressions::literal;
use super::operators::{Infix, Step};
use super::{Lowering, position};
use crate::error::{Problem, Repeated};
use crate::tree::{ExpressionForm, Pattern, PatternForm as Form, PatternId, Scheme, TypeForm, VariableId};

/// What a pattern is part of. No name may be bound twice among the variables from the `first` on.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    Match { first: usize, first_type: usize },
    Block { first: usize },
}

/// A view pattern whose function is yet to be lowered.
pub(super) struct View {
    pattern: PatternId,
    function: ast::ExpressionId,
}

impl Lowering<'_> {
    /// The patterns of one clause, lambda or statement.
    pub(super) fn parameters(&mut self, patterns: &[ast::PatternId]) -> Vec<PatternId> {
        self.typed_parameters(patterns, &[])
    }

    /// The same, where a signature says which of them, not counting those with `@`, `are_types`.
    pub(super) fn typed_parameters(
        &mut self,
        patterns: &[ast::PatternId],
        are_types: &[bool],
    ) -> Vec<PatternId> {
        let (first, first_type) = (self.program.variables.len(), self.program.type_variables.len());
        let (binding, mut are_types) = (Binding::Match { first, first_type }, are_types.iter());
        let lowered = patterns.iter().map(|&id| {
            let is_type =
                !matches!(self.tree[id], ast::Pattern::TypeArgument(_)) && are_types.next() == Some(&true);
            if is_type { self.pattern_as_type(id, binding) } else { self.pattern(id, binding) }
        });
        lowered.collect()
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
                ast::Pattern::Constructor(reference, _) if self.is_overloaded_nil(reference) => {
                    self.list_pattern(Vec::new(), span)
                }
                ast::Pattern::Constructor(reference, arguments) => {
                    self.check_type_arguments(arguments);
                    match (self.constructor(reference), self.patterns(arguments, binding)) {
                        (Some(constructor), arguments) => Form::Constructor(constructor, arguments),
                        (None, arguments) => Form::Error(arguments),
                    }
                }
                ast::Pattern::Record(reference, fields) => self.record_pattern(reference, fields, binding),
                &ast::Pattern::View(function, inner) => return self.view(function, inner, span, binding),
                &ast::Pattern::TypeArgument(written) => self
                    .type_abstraction(written, binding)
                    .map_or(Form::Error(Vec::new()), Form::TypeArgument),
                &ast::Pattern::Type(written) => {
                    let scheme = self.type_abstraction(written, binding);
                    return self.add_type_pattern(scheme, span);
                }
                ast::Pattern::Tuple(components) => {
                    Form::Constructor(self.tuple(components.len(), span), self.patterns(components, binding))
                }
                ast::Pattern::List(elements) => {
                    let elements = self.patterns(elements, binding);
                    self.list_pattern(elements, span)
                }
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

    fn view(
        &mut self,
        function: ast::ExpressionId,
        inner: ast::PatternId,
        span: Span,
        binding: Binding,
    ) -> PatternId {
        let lowered = match binding {
            Binding::Match { .. } => self.expression(function),
            Binding::Block { .. } => self.add_expression(ExpressionForm::Error, span),
        };
        let form = Form::View(lowered, self.pattern(inner, binding));
        let pattern = self.add_pattern(form, span);
        self.views.extend(matches!(binding, Binding::Block { .. }).then_some(View { pattern, function }));
        pattern
    }

    pub(super) fn complete_views(&mut self, views: Vec<View>) {
        for View { pattern, function } in views {
            let lowered = self.expression(function);
            if let Form::View(function, _) = &mut self.program.patterns[pattern].form {
                *function = lowered;
            }
        }
    }

    pub(super) fn add_pattern(&mut self, form: Form, span: Span) -> PatternId {
        self.program.patterns.alloc(Pattern { form, span })
    }

    pub(super) fn bind(&mut self, name: &ast::Identifier, binding: Binding) -> VariableId {
        let (first, what) = match binding {
            Binding::Match { first, .. } => (first, Repeated::PatternVariable),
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
        signature.wildcards.iter().for_each(|named| self.bind_type_variables(named));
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
