//! Where type variables are bound, and how far they reach.

use rustc_hash::FxHashSet;
use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::wildcards::Wildcards;
use super::{Lowering, position};
use crate::error::{Problem, Repeated, Site};
use crate::names::{Namespace, Scope};
use crate::spelling;
use crate::tree::{
    Binder, Quantifier, Query, Scheme, TypeForm, TypeId, TypeNameId, TypeVariable, TypeVariableId,
};

#[derive(Default)]
pub(super) struct TypeScope {
    pub bound: Scope<TypeVariableId>,
    /// The variables of enclosing signatures that do not reach this far.
    unreachable: Scope<TypeVariableId>,
    /// The variables that the type being lowered binds just by mentioning them.
    implicit: Scope<TypeVariableId>,
    /// Why the type being lowered cannot do that.
    closed: Option<Site>,
    /// The unbound variables that have been reported, with where.
    reported: FxHashSet<(Name, Site)>,
    /// The signatures that start with a `forall` outside any parentheses.
    explicit: FxHashSet<TypeId>,

    pub wildcards: Wildcards,
    /// Present once the signature being lowered has a wildcard, with those that have a name.
    pub found_wildcards: Option<Vec<TypeVariableId>>,
    /// The one constraint of that signature which may be `_`.
    pub extra_constraints: Option<ast::TypeId>,
    /// The class whose family the equation being lowered belongs to.
    pub class: Option<TypeNameId>,
}

impl TypeScope {
    pub fn mark(&self) -> (usize, usize) {
        (self.bound.mark(), self.unreachable.mark())
    }

    pub fn restore(&mut self, (bound, unreachable): (usize, usize)) {
        self.bound.restore(bound);
        self.unreachable.restore(unreachable);
    }
}

impl Lowering<'_> {
    /// The signature of a variable or an expression.
    pub(super) fn signature(&mut self, written: ast::TypeId) -> Scheme {
        self.types.extra_constraints = self.last_constraint(written);
        self.partial(|this| this.scheme(written))
    }

    /// A type under the forall-or-nothing rule: if it starts with `forall`, that must bind every variable.
    pub(super) fn scheme(&mut self, written: ast::TypeId) -> Scheme {
        if let ast::Type::Forall { binders, visible: false, .. } = &self.tree[written] {
            let body = self.closed(forall_site(binders), |this| this.type_(written));
            self.types.explicit.insert(body);
            return Scheme { implicit: Vec::new(), body, wildcards: None };
        }
        let (implicit, body) = self.open(|this| this.type_(written));
        Scheme { implicit, body, wildcards: None }
    }

    pub(super) fn pattern_signature(&mut self, written: ast::TypeId) -> Scheme {
        self.partial(|this| {
            let (implicit, body) = this.open(|this| this.type_(written));
            Scheme { implicit, body, wildcards: None }
        })
    }

    pub(super) fn query(&mut self, written: &[ast::TypeId]) -> Query {
        let (implicit, parts) = self.open(|this| written.iter().map(|&part| this.type_(part)).collect());
        Query { implicit, parts }
    }

    /// `@t` in an expression.
    pub(super) fn type_argument(&mut self, written: ast::TypeId) -> TypeId {
        self.with_wildcards(Wildcards::Anywhere, |this| this.closed(Site::Other, |this| this.type_(written)))
    }

    /// Steps into the definition that `signature` belongs to, which only an outermost `forall` reaches.
    ///
    /// ```haskell
    /// f :: forall a. a -> a    -- `a` is in scope in the body of `f`
    /// g :: (forall a. a -> a)  -- it is not, nor would it be without the `forall`
    /// ```
    pub(super) fn enter_signature(&mut self, signature: &Scheme) {
        self.mark_unreachable(&signature.implicit);
        if let (true, Some(named)) = (self.module.language.scoped_type_variables, &signature.wildcards) {
            self.bind_type_variables(named);
        }
        let variables = self.outer_binders(signature.body);
        if self.module.language.scoped_type_variables && self.types.explicit.contains(&signature.body) {
            self.bind_type_variables(&variables);
        } else {
            self.mark_unreachable(&variables);
        }
    }

    /// The variables of the `forall` that starts a type.
    pub(super) fn outer_binders(&self, id: TypeId) -> Vec<TypeVariableId> {
        match &self.program.types[id].form {
            TypeForm::Forall { binders, visible: false, .. } => {
                binders.iter().map(|binder| binder.variable).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Runs `lower` on the methods of a class or instance, whose variables reach them under ScopedTypeVariables.
    pub(super) fn in_methods<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        if self.module.language.scoped_type_variables {
            return self.scoped(lower);
        }
        let variables: Vec<TypeVariableId> = self.types.bound.values().collect();
        self.isolated(|this| {
            this.mark_unreachable(&variables);
            lower(this)
        })
    }

    /// Runs `lower` with no type variable in scope.
    pub(super) fn isolated<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.types.bound);
        let result = self.scoped(lower);
        self.types.bound = outer;
        result
    }

    /// Runs `lower`, and gives the variables that it mentions which were not in scope, from left to right.
    pub(super) fn open<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> (Vec<TypeVariableId>, T) {
        let outer = self.types.closed.take();
        let result = lower(self);
        self.types.closed = outer;
        let implicit = self.types.implicit.values().collect();
        self.types.implicit.restore(0);
        (implicit, result)
    }

    /// Runs `lower`, in which every variable must be in scope.
    pub(super) fn closed<T>(&mut self, site: Site, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.types.closed.replace(site);
        let result = lower(self);
        self.types.closed = outer;
        result
    }

    /// Runs `lower` under a `forall` that may be left out, and leaves the variables in scope.
    pub(super) fn quantified<T>(
        &mut self,
        binders: Option<&[ast::Binder]>,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> (Quantifier, T) {
        let Some(binders) = binders else {
            let (implicit, result) = self.open(lower);
            self.bind_type_variables(&implicit);
            return (Quantifier { implicit, explicit: Vec::new() }, result);
        };
        self.closed(forall_site(binders), |this| {
            (Quantifier { implicit: Vec::new(), explicit: this.binders(binders, false) }, lower(this))
        })
    }

    /// Binds each of `written` after lowering its kind. If they `share`, one that is in scope stays itself.
    pub(super) fn binders(&mut self, written: &[ast::Binder], share: bool) -> Vec<Binder> {
        let first = self.program.type_variables.len();
        let mut shared = FxHashSet::default();
        let lowered = written.iter().map(|ast::Binder { name, kind, inferred, invisible }| {
            let kind = kind.map(|kind| self.kind(kind));
            let variable = match self.types.bound.get(&name.name) {
                _ if name.name == "_" => self.new_type_variable(&name.name, name.span),
                Some(outer) if position(outer) < first && share && shared.insert(outer) => outer,
                Some(earlier) if position(earlier) >= first || share => {
                    let earlier = self.program.type_variables[earlier].span;
                    self.report_duplicate(Repeated::TypeVariable, &name.name, earlier, name.span);
                    self.new_type_variable(&name.name, name.span)
                }
                _ => {
                    let variable = self.new_type_variable(&name.name, name.span);
                    self.types.bound.bind(name.name.clone(), variable);
                    variable
                }
            };
            Binder { variable, kind, inferred: *inferred, invisible: *invisible }
        });
        lowered.collect()
    }

    pub(super) fn forbid_inferred(&mut self, binders: Option<&[ast::Binder]>) {
        for binder in binders.into_iter().flatten().filter(|binder| binder.inferred) {
            self.report(binder.name.span, Problem::MisplacedInferredBinder(binder.name.name.clone()));
        }
    }

    pub(super) fn bind_type_variables(&mut self, variables: &[TypeVariableId]) {
        for &variable in variables {
            self.types.bound.bind(self.program.type_variables[variable].name.clone(), variable);
        }
    }

    /// A use of a type variable, or nothing after an error.
    pub(super) fn type_variable(&mut self, name: &Name, span: Span) -> Option<TypeVariableId> {
        let known = self.types.bound.get(name).or_else(|| self.types.implicit.get(name));
        let variable = match (known, self.types.closed) {
            (Some(variable), _) => variable,
            (None, Some(site)) => {
                self.unbound_type_variable(name, span, site);
                return None;
            }
            (None, None) => {
                let variable = self.new_type_variable(name, span);
                self.types.implicit.bind(name.clone(), variable);
                variable
            }
        };
        self.record_reference(span, self.program.type_variables[variable].span);

        Some(variable)
    }

    pub(super) fn unbound_type_variable(&mut self, name: &Name, span: Span, mut site: Site) {
        if let (Site::Other, Some(outer)) = (site, self.types.unreachable.get(name)) {
            site = Site::Unreachable(self.program.type_variables[outer].span);
        }
        if site == Site::Other || self.types.reported.insert((name.clone(), site)) {
            let types = self.top_level[Namespace::Type].keys().filter(|_| name.len() > 1);
            let similar = self.guess(|_| spelling::closest(name, self.types.bound.names().chain(types)));
            self.report(span, Problem::UnboundTypeVariable { name: name.clone(), site, similar });
        }
    }

    pub(super) fn new_type_variable(&mut self, name: &Name, span: Span) -> TypeVariableId {
        let namesake = self.types.bound.get(name).or_else(|| self.types.unreachable.get(name));
        self.program.type_variables.alloc(TypeVariable { name: name.clone(), span, namesake })
    }

    fn mark_unreachable(&mut self, variables: &[TypeVariableId]) {
        for &variable in variables {
            self.types.unreachable.bind(self.program.type_variables[variable].name.clone(), variable);
        }
    }
}

fn forall_site(binders: &[ast::Binder]) -> Site {
    binders.last().map_or(Site::Other, |binder| Site::Forall(binder.name.span))
}
