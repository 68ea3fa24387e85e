//! Types and givens, as they read at one place.

use skolem_constraints::Generated;
use skolem_solver::Solver;
use skolem_types::constraints::{Constraints, ImplicationId};
use skolem_types::{Printer, Type};

use crate::findings::Analysis;

impl Analysis {
    /// Names the variables of `scope` from the outside in, so that a signature's `m` is `m` and a pattern's
    /// is `m1` in every hover, hint and goal.
    pub(super) fn printer_within(&self, scope: ImplicationId) -> Printer<'_> {
        let constraints = &self.generated.borrow().constraints;
        let mut printer = Printer::new(&self.types);
        for scope in outermost_first(constraints, scope) {
            for &skolem in &constraints.implications[scope].skolems {
                printer.name(self.types.variable(skolem));
            }
        }
        printer
    }

    /// The givens that `scope` itself brings, but for one that says nothing, such as `Black ~ Black`.
    pub(super) fn taught_by(&self, scope: ImplicationId) -> Vec<Type> {
        let (types, constraints) = (&self.types, &self.generated.borrow().constraints);
        let givens = constraints.implications[scope].givens.iter();
        let is_news = |&given: &Type| {
            types.as_equality(types.canonical(given)).is_none_or(|(left, right)| left != right)
        };
        givens.map(|&given| constraints.givens[given].predicate).filter(is_news).collect()
    }

    /// The givens that hold in `scope`, the outermost first, each with the implication that brings it.
    pub(super) fn known_in(&self, scope: ImplicationId) -> Vec<(ImplicationId, Type)> {
        let scopes = outermost_first(&self.generated.borrow().constraints, scope);
        let brought = |scope| self.taught_by(scope).into_iter().map(move |given| (scope, given));
        scopes.into_iter().flat_map(brought).collect()
    }

    /// A type with its families reduced and the givens of `scope` applied, unless that has no end.
    pub(crate) fn reduced(&self, of: Type, scope: ImplicationId) -> Option<Type> {
        let Generated { declarations, constraints, .. } = &mut *self.generated.borrow_mut();
        let solver = Solver::new(self.options.limits.solver_steps);
        let mut session = solver.session(&self.types, declarations, constraints);
        session.move_to(scope);
        let normal = session.normalise(of);
        normal.is_final.then_some(normal.form)
    }

    /// A declared type. A method's own variables and context are joined to those of its class.
    pub(crate) fn signature(&self, declared: Type) -> String {
        Printer::new(&self.types).signature(self.joined(declared))
    }

    fn joined(&self, scheme: Type) -> Type {
        let (binders, context, body) = self.types.split_scheme(scheme);
        let (own_binders, own_context, body) = self.types.split_scheme(body);
        if context.is_empty() || own_binders.is_empty() {
            return scheme;
        }
        let body = self.types.qualified(&[context, own_context].concat(), body);
        self.types.forall(&[binders, own_binders].concat(), body)
    }

    pub(super) fn normal_form(&self, of: Type, scope: ImplicationId) -> Type {
        self.reduced(of, scope).unwrap_or_else(|| self.types.canonical(of))
    }

    /// A type as it is written, and in its normal form if that is different.
    pub(super) fn read(
        &self,
        printer: &mut Printer,
        of: Type,
        scope: ImplicationId,
    ) -> (String, Option<String>) {
        let of = self.joined(of);
        let (written, normal) = (printer.signature(of), self.normal_form(of, scope));
        let reduced = (normal != self.types.canonical(of)).then(|| printer.signature(normal));
        let reduced = reduced.filter(|reduced| *reduced != written);
        (written, reduced)
    }
}

fn outermost_first(constraints: &Constraints, scope: ImplicationId) -> Vec<ImplicationId> {
    let mut scopes: Vec<ImplicationId> = constraints.enclosing(scope).collect();
    scopes.reverse();
    scopes
}
