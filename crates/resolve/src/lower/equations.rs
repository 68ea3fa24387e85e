//! The equations of type families, and the instances of data families.

use rustc_hash::FxHashSet;
use skolem_source::Span;
use skolem_syntax::ast;

use super::Lowering;
use super::types::Wildcards;
use crate::error::{Problem, Site};
use crate::tree::{DataInstance, Equation, FamilyPattern, TypeForm, TypeId, TypeNameId, TypeVariableId};

impl Lowering<'_> {
    pub(super) fn equation(&mut self, written: &ast::Equation) -> Option<Equation> {
        let kind = self.outermost_kind(written.right);
        let (left, right) =
            self.instance_of_family(written.binders.as_deref(), written.left, kind, |this, _, _, site| {
                this.closed(site, |this| this.type_(written.right))
            })?;
        Some(Equation { left, right, span: written.span })
    }

    pub(super) fn closed_equation(
        &mut self,
        family: TypeNameId,
        written: &ast::Equation,
    ) -> Option<Equation> {
        let equation = self.equation(written)?;
        if equation.left.family != family {
            let expected = Some(self.program.type_names[family].name.clone());
            self.report(equation.left.span, Problem::EquationHead { expected });
            return None;
        }
        Some(equation)
    }

    pub(super) fn data_instance(&mut self, written: &ast::DataInstance, span: Span) -> Option<DataInstance> {
        let ast::DataInstance { binders, left, body } = written;
        let (left, (result, body)) =
            self.instance_of_family(binders.as_deref(), *left, body.kind, |this, family, kind, site| {
                (kind, this.data_body(family, body, site))
            })?;
        Some(DataInstance { left, result, body, span })
    }

    /// Lowers a left side and the `kind` of its result, which alone bind variables, and then the `right` side.
    fn instance_of_family<T>(
        &mut self,
        binders: Option<&[ast::Binder]>,
        left: ast::TypeId,
        kind: Option<ast::TypeId>,
        right: impl FnOnce(&mut Self, Option<TypeNameId>, Option<TypeId>, Site) -> T,
    ) -> Option<(FamilyPattern, T)> {
        let span = self.tree.span(left);
        let outer = self.types.mark();
        let of_instance: FxHashSet<TypeVariableId> = self.types.bound.values().collect();
        self.forbid_inferred(binders);
        self.types.mentioned = Some(Vec::new());
        let (quantifier, (left, kind)) = self.quantified(binders, |this| {
            (
                this.with_wildcards(Wildcards::Anywhere, |this| this.type_(left)),
                kind.map(|kind| this.type_(kind)),
            )
        });
        let on_left = self.types.mentioned.replace(Vec::new()).into_iter().flatten();
        let on_left: FxHashSet<TypeVariableId> = on_left.map(|(variable, _)| variable).collect();

        let (head, arguments) = self.spine(left);
        let family = match head.form {
            TypeForm::Name(family) => Some(family),
            TypeForm::Error => None,
            _ => {
                self.report(head.span, Problem::EquationHead { expected: None });
                None
            }
        };
        let right = right(self, family, kind, Site::Equation(span));

        let errors = self.errors.len();
        for binder in quantifier.explicit.iter().filter(|binder| !on_left.contains(&binder.variable)) {
            let variable = &self.program.type_variables[binder.variable];
            self.report(variable.span, Problem::UnusedBinder(variable.name.clone()));
        }
        // `instance C [a] where type T b = a` would give `T b` many values.
        for (variable, used) in self.types.mentioned.take().into_iter().flatten() {
            if of_instance.contains(&variable) && !on_left.contains(&variable) {
                let name = self.program.type_variables[variable].name.clone();
                self.unbound_type_variable(&name, used, Site::Equation(span));
            }
        }
        self.types.restore(outer);
        Some((
            FamilyPattern {
                family: family.filter(|_| self.errors.len() == errors)?,
                quantifier,
                arguments,
                span,
            },
            right,
        ))
    }
}
