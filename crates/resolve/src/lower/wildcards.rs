//! `_` and `_name` in types, and where they may stand.

use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::Lowering;
use crate::error::Problem;
use crate::tree::{Scheme, TypeForm, TypeId, TypeVariableId};

/// Where `_` may stand in the type being lowered.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Wildcards {
    #[default]
    Nowhere,
    /// In a signature, which it makes partial.
    Partial,
    Anywhere,
}

impl Lowering<'_> {
    pub(super) fn with_wildcards<T>(
        &mut self,
        wildcards: Wildcards,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.types.wildcards, wildcards);
        let result = lower(self);
        self.types.wildcards = outer;
        result
    }

    /// Runs `lower` on a signature that may be partial.
    pub(super) fn partial(&mut self, lower: impl FnOnce(&mut Self) -> Scheme) -> Scheme {
        let scheme = self.with_wildcards(Wildcards::Partial, lower);
        self.types.extra_constraints = None;
        Scheme { wildcards: self.types.found_wildcards.take(), ..scheme }
    }

    /// The last constraint of the outermost context of `written`, where `_` stands for any further ones.
    pub(super) fn last_constraint(&self, mut written: ast::TypeId) -> Option<ast::TypeId> {
        if let ast::Type::Forall { visible: false, body, .. } = self.tree[written] {
            written = body;
        }
        let ast::Type::Qualified { context, .. } = &self.tree[written] else { return None };
        context.last().map(|&last| self.tree.bare(last))
    }

    pub(super) fn wildcard(&mut self, span: Span) -> TypeForm {
        match self.types.wildcards {
            Wildcards::Anywhere => {}
            Wildcards::Partial => _ = self.types.found_wildcards.get_or_insert_default(),
            Wildcards::Nowhere => {
                self.report(span, Problem::MisplacedWildcard);
                return TypeForm::Error;
            }
        }
        TypeForm::Wildcard
    }

    /// The wildcard that `name` stands for, if it is one.
    pub(super) fn named_wildcard(&mut self, name: &Name, span: Span) -> Option<TypeVariableId> {
        if !self.is_named_wildcard(name) {
            return None;
        }
        let mut found = self.types.found_wildcards.iter().flatten().copied();
        found.find(|&earlier| self.program.type_variables[earlier].name == *name).or_else(|| {
            let variable = self.new_type_variable(name, span);
            self.types.found_wildcards.get_or_insert_default().push(variable);
            Some(variable)
        })
    }

    fn is_named_wildcard(&self, name: &Name) -> bool {
        name.starts_with('_')
            && self.types.wildcards == Wildcards::Partial
            && self.types.bound.get(name).is_none()
            && self.module.extensions.is_on("NamedWildCards")
    }

    /// A wildcard may be an argument of a constraint, but not a whole one, nor its class.
    pub(super) fn constraint(&mut self, written: ast::TypeId) -> TypeId {
        let whole = self.tree.bare(written);
        let mut head = whole;
        while let ast::Type::Application(function, _) | ast::Type::Parenthesized(function) = self.tree[head] {
            head = function;
        }
        let is_misplaced = match &self.tree[head] {
            ast::Type::Wildcard => self.types.extra_constraints != Some(head),
            ast::Type::Variable(name) => head == whole && self.is_named_wildcard(name),
            _ => false,
        };
        if !is_misplaced {
            return self.type_(written);
        }
        self.report(self.tree.span(head), Problem::MisplacedWildcard);
        self.add_type(TypeForm::Error, self.tree.span(written))
    }

    /// `@_` makes no signature partial.
    pub(super) fn kind_argument(&mut self, kind: ast::TypeId) -> TypeId {
        match self.types.wildcards {
            Wildcards::Partial => self.with_wildcards(Wildcards::Anywhere, |this| this.type_(kind)),
            _ => self.type_(kind),
        }
    }
}
