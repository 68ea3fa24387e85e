//! The equations of type families, and the instances of data families.

use skolem_source::Span;
use skolem_syntax::ast;

use super::Lowering;
use super::wildcards::Wildcards;
use crate::error::{Problem, Site};
use crate::tree::{DataInstance, Equation, FamilyPattern, TypeForm, TypeId, TypeNameId};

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
        self.forbid_inferred(binders);
        self.scoped(|this| {
            let (quantifier, (left, kind)) = this.quantified(binders, |this| {
                let left = this.with_wildcards(Wildcards::Anywhere, |this| this.type_(left));
                (left, kind.map(|kind| this.kind(kind)))
            });
            let (head, arguments) = this.spine(left);
            let family_span = head.span;
            let family = match head.form {
                TypeForm::Name(family) => Some(family),
                TypeForm::Error => {
                    this.has_dropped_instance = true;
                    None
                }
                _ => {
                    this.report(head.span, Problem::EquationHead { expected: None });
                    None
                }
            };
            let right = right(this, family, kind, Site::Equation(span));
            Some((FamilyPattern { family: family?, family_span, quantifier, arguments, span }, right))
        })
    }
}
