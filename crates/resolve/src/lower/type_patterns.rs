//! Types among the arguments of a pattern or an application: `@t`, and those of `forall a ->`.

use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Link};

use super::patterns::Binding;
use super::wildcards::Wildcards;
use super::{Lowering, position};
use crate::error::{Problem, Repeated};
use crate::names::Entity;
use crate::tree::{ExpressionForm, ExpressionId, PatternForm, PatternId, Scheme, TypeForm, TypeVariableId};

impl Lowering<'_> {
    /// The `t` of `@t`. It binds all its variables anew, except those in its kind annotations.
    pub(super) fn type_abstraction(&mut self, written: ast::TypeId, binding: Binding) -> Option<Scheme> {
        let mut names = Vec::new();
        self.type_binders(written, &mut names);
        let Binding::Match { first_type, .. } = binding else {
            if !names.is_empty() {
                self.report(self.tree.span(written), Problem::MisplacedTypeArgument);
            }
            let body = names.is_empty().then(|| self.type_argument(written))?;
            return Some(Scheme { implicit: Vec::new(), body, wildcards: None });
        };
        let mut implicit: Vec<_> = names.iter().map(|name| self.bind_type(name, first_type)).collect();
        let (in_kinds, body) =
            self.with_wildcards(Wildcards::Anywhere, |this| this.open(|this| this.type_(written)));
        self.bind_type_variables(&in_kinds);
        implicit.splice(..0, in_kinds);
        Some(Scheme { implicit, body, wildcards: None })
    }

    fn bind_type(&mut self, name: &ast::Identifier, first_of_match: usize) -> TypeVariableId {
        if let Some(earlier) =
            self.types.bound.get(&name.name).filter(|&earlier| position(earlier) >= first_of_match)
        {
            self.report_duplicate(
                Repeated::TypeVariable,
                &name.name,
                self.program.type_variables[earlier].span,
                name.span,
            );
        }
        let variable = self.new_type_variable(&name.name, name.span);
        self.types.bound.bind(name.name.clone(), variable);
        variable
    }

    fn type_binders(&self, id: ast::TypeId, names: &mut Vec<ast::Identifier>) {
        let parts = match &self.tree[id] {
            ast::Type::Variable(name) => {
                return names.push(ast::Identifier { name: name.clone(), span: self.tree.span(id) });
            }
            &(ast::Type::Application(left, right)
            | ast::Type::KindApplication(left, right)
            | ast::Type::Function(left, right)) => vec![left, right],
            &(ast::Type::List(inner) | ast::Type::Parenthesized(inner) | ast::Type::Annotated(inner, _)) => {
                vec![inner]
            }
            ast::Type::Tuple(parts) | ast::Type::PromotedList(parts) | ast::Type::PromotedTuple(parts) => {
                parts.clone()
            }
            ast::Type::Operators(chain) => {
                let parts = chain.iter().filter_map(|link| match *link {
                    Link::Operand(part) | Link::Operator(part) => Some(part),
                    Link::Negate(_) => None,
                });
                parts.collect()
            }
            _ => return,
        };
        recurse(|| parts.into_iter().for_each(|part| self.type_binders(part, names)));
    }

    /// The type arguments of a constructor come before its fields.
    pub(super) fn check_type_arguments(&mut self, arguments: &[ast::PatternId]) {
        let is_type = |id: &&ast::PatternId| matches!(self.tree[**id], ast::Pattern::TypeArgument(_));
        if let Some(&late) = arguments.iter().skip_while(is_type).find(is_type) {
            self.report(self.tree.span(late), Problem::MisplacedTypeArgument);
        }
    }

    /// Which of the parameters of `defined` its signature makes types, by `forall a ->`.
    pub(super) fn required_type_parameters(&self, defined: Entity) -> Vec<bool> {
        let mut are_types = Vec::new();
        let (Entity::Variable(variable), true) = (defined, self.module.language.required_type_arguments)
        else {
            return are_types;
        };
        let mut rest = self.program.variables[variable].signature.as_ref().map(|signature| signature.body);
        while let Some(id) = rest {
            rest = match &self.program.types[id].form {
                TypeForm::Forall { binders, visible, body } => {
                    are_types.extend(binders.iter().filter(|_| *visible).map(|_| true));
                    Some(*body)
                }
                TypeForm::Qualified { body, .. } => Some(*body),
                TypeForm::Function(_, result) => {
                    are_types.push(false);
                    Some(*result)
                }
                _ => None,
            };
        }
        are_types
    }

    /// `a`, `_` or `(a :: k)`, where a type is due.
    pub(super) fn pattern_as_type(&mut self, mut id: ast::PatternId, binding: Binding) -> PatternId {
        while let ast::Pattern::Parenthesized(inner) = self.tree[id] {
            id = inner;
        }
        let span = self.tree.span(id);
        let (named, kind) = match self.tree[id] {
            ast::Pattern::Annotated(inner, kind) => (inner, Some(kind)),
            _ => (id, None),
        };
        let (ast::Pattern::Variable(_) | ast::Pattern::Wildcard, Binding::Match { first_type, .. }) =
            (&self.tree[named], binding)
        else {
            return self.pattern(id, binding);
        };
        let kind = kind.map(|kind| self.pattern_signature(kind));
        let mut implicit = kind.as_ref().map_or_else(Vec::new, |kind| kind.implicit.clone());
        self.bind_type_variables(&implicit);
        let mut form = TypeForm::Wildcard;
        if let ast::Pattern::Variable(name) = &self.tree[named] {
            let variable = self
                .bind_type(&ast::Identifier { name: name.clone(), span: self.tree.span(named) }, first_type);
            implicit.push(variable);
            form = TypeForm::Variable(variable);
        }
        let bare = self.add_type(form, self.tree.span(named));
        let body = kind.map_or(bare, |kind| self.add_type(TypeForm::Annotated(bare, kind.body), span));
        self.add_type_pattern(Some(Scheme { implicit, body, wildcards: None }), span)
    }

    pub(super) fn add_type_pattern(&mut self, scheme: Option<Scheme>, span: Span) -> PatternId {
        let Some(scheme) = scheme else { return self.add_pattern(PatternForm::Error(Vec::new()), span) };
        let pattern = self.add_pattern(PatternForm::Type, span);
        self.program.patterns_as_types.insert(pattern, scheme);
        pattern
    }

    /// An argument that reads as a type, and perhaps as a value. A reading whose names are not in scope is dropped.
    pub(super) fn type_or_value(
        &mut self,
        value: Option<ast::ExpressionId>,
        written: ast::TypeId,
    ) -> ExpressionId {
        let mark = self.errors.len();
        let mut value = value.map(|value| self.expression(value));
        let value_errors = self.errors.split_off(mark);
        let type_ = self.type_argument(written);
        if let Some(value) = value.filter(|_| self.errors.len() > mark) {
            self.errors.truncate(mark);
            self.errors.extend(value_errors);
            return value;
        }
        value = value.filter(|_| value_errors.is_empty());
        let argument =
            value.unwrap_or_else(|| self.add_expression(ExpressionForm::Type, self.tree.span(written)));
        self.program.arguments_as_types.insert(argument, type_);
        argument
    }
}
