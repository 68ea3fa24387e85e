//! Where constraints go. Only this file moves from one implication to another.

use skolem_source::Span;
use skolem_types::constraints::{Constraints, Goal, ImplicationId, Residual};
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Level, MetaInfo, Type};

use crate::{Checker, Generated};

impl Checker<'_> {
    /// The implication that receives new constraints.
    pub(crate) fn scope(&self) -> ImplicationId {
        self.scope
    }

    /// Runs `inside`, and then leaves whatever implications it entered.
    pub(crate) fn enclosed<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope;
        let result = inside(self);
        self.scope = outer;
        result
    }

    /// Runs `inside` in a tree of its own, which is no part of the program's, and gives that too.
    pub(crate) fn aside<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Constraints, T) {
        let program = std::mem::take(&mut self.output.constraints);
        let result = self.enclosed(|this| {
            this.scope = this.output.constraints.open(None, ScopeOrigin::Query, Span::BUILT_IN);
            inside(this)
        });
        (std::mem::replace(&mut self.output.constraints, program), result)
    }

    pub(crate) fn assume(&mut self, predicate: Type) {
        self.output.constraints.assume(self.scope, predicate);
    }

    /// Runs `inside` within a new implication, and gives that too.
    pub(crate) fn within<T>(
        &mut self,
        origin: ScopeOrigin,
        span: Span,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (ImplicationId, T) {
        let outer = self.scope;
        let inner = self.enter(origin, span);
        let result = inside(self);
        self.scope = outer;
        (inner, result)
    }

    /// Opens an implication and stays in it, until the nearest [`Self::enclosed`] ends.
    pub(crate) fn enter(&mut self, origin: ScopeOrigin, span: Span) -> ImplicationId {
        self.scope = self.output.constraints.open(Some(self.scope), origin, span);
        self.scope
    }

    pub(crate) fn level(&self) -> Level {
        self.output.constraints.implications[self.scope].level
    }

    pub(crate) fn fresh(&self, kind: Type, span: Span) -> Type {
        self.types.new_meta(self.level(), MetaInfo { kind, span, instantiates: None })
    }

    /// Asks for `found ~ required`, unless they are the very same type.
    pub(crate) fn want_equal(&mut self, found: Type, required: Type, span: Span, reason: Reason) {
        if found != required {
            self.output.constraints.want(self.scope, Goal::Equal { found, required }, span, reason);
        }
    }

    pub(crate) fn want(&mut self, predicate: Type, span: Span, reason: Reason) {
        self.output.constraints.want(self.scope, Goal::from_predicate(self.types, predicate), span, reason);
    }

    pub(crate) fn simplify(&mut self, scope: ImplicationId) -> Vec<Residual> {
        let Generated { declarations, constraints, .. } = &mut self.output;
        self.simplifier.simplify(self.types, declarations, constraints, scope)
    }
}
