//! `deriving` clauses and declarations.

use skolem_syntax::ast;

use super::Lowering;
use crate::tree::{Deriving, DerivingStrategy, Instance, TypeForm};

impl Lowering<'_> {
    pub(super) fn deriving_clauses(&mut self, clauses: &[ast::DerivingClause]) -> Vec<Deriving> {
        let mut derived = Vec::new();
        for clause in clauses {
            self.scoped(|this| {
                let strategy = clause.strategy.map(|strategy| this.strategy(strategy));
                for &class in &clause.classes {
                    derived.push(Deriving { class: this.scheme(class), strategy: strategy.clone() });
                }
            });
        }
        derived
    }

    pub(super) fn standalone_deriving(
        &mut self,
        strategy: Option<ast::Strategy>,
        written: &ast::Instance,
    ) -> Option<Instance> {
        let strategy = strategy.map(|strategy| self.strategy(strategy));
        Some(Instance::Derived(self.instance_head(written, true)?, strategy))
    }

    /// Leaves the variables of a `via` type in scope.
    fn strategy(&mut self, written: ast::Strategy) -> DerivingStrategy {
        match written {
            ast::Strategy::Stock => DerivingStrategy::Stock,
            ast::Strategy::Newtype => DerivingStrategy::Newtype,
            ast::Strategy::AnyClass => DerivingStrategy::AnyClass,
            ast::Strategy::Via(written) => {
                let mut via = self.scheme(written);
                let mut body = written;
                if let ast::Type::Forall { binders, visible: false, body: inner } = &self.tree[written] {
                    self.forbid_inferred(Some(binders));
                    body = *inner;
                }
                if !self.forbid_nested(body) {
                    via.body = self.add_type(TypeForm::Error, self.tree.span(written));
                }
                self.bind_type_variables(&via.implicit);
                self.bind_type_variables(&self.outer_binders(via.body));
                DerivingStrategy::Via(via)
            }
        }
    }
}
