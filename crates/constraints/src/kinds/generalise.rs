//! Solving the kind equalities of a signature or declaration, and closing it over what they leave open.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{self, TypeVariableId};
use skolem_source::{Name, Span};
use skolem_types::constraints::{Failure, ImplicationId, Outcome, Residual, Standing};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{
    Binder, Contents, Level, Meta, Sort, Type, TypeConstructorInfo, TypeData, Variable, VariableInfo,
    VariableOrigin, Visibility,
};

use crate::Checker;
use crate::declarations::Problem;

impl Checker<'_> {
    /// Runs `inside` within an implication for kinds, and solves that. Gives nothing if it is sure to
    /// be reported as a kind error.
    pub(crate) fn with_kinds<T>(&mut self, span: Span, inside: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.kinds.introduced.clear();
        self.kinds.has_open_kinds = false;
        let (scope, result) = self.within(ScopeOrigin::Kinds, span, inside);
        let outer = self.scope();
        let implications = &mut self.output.constraints.implications;
        if implications[scope].wanteds.is_empty() {
            implications[outer].children.pop();
            return Some(result);
        }
        implications[scope].skolems = self.kinds.introduced[..].into();
        let mut may_hold = true;
        for residual in self.simplify(scope) {
            if self.depends_on_surroundings(&residual) {
                // What the surroundings may yet decide must not be generalised.
                self.release_metas(residual.predicate);
            } else {
                self.forbid_later_axioms(&residual);
                may_hold = false;
            }
        }
        may_hold.then_some(result)
    }

    /// Runs `inside`, which may elaborate other types, in the middle of elaborating one.
    pub(crate) fn apart_from_kinds<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let kinds = &mut self.kinds;
        let outer = (
            std::mem::take(&mut kinds.introduced),
            kinds.has_open_kinds,
            std::mem::take(&mut kinds.is_in_kind),
        );
        let result = inside(self);
        (self.kinds.introduced, self.kinds.has_open_kinds, self.kinds.is_in_kind) = outer;
        result
    }

    /// Lets the kind equalities so far decide what they can.
    pub(crate) fn simplify_kinds(&mut self) {
        if !self.output.constraints.implications[self.scope()].wanteds.is_empty() {
            self.simplify(self.scope());
        }
    }

    /// Whether the metas or givens around a local signature may yet make a kind equality hold.
    fn depends_on_surroundings(&self, residual: &Residual) -> bool {
        let level = self.level();
        let is_outer = |&free: &Type| match self.types.data(free) {
            TypeData::Meta(meta) => self.types.meta_level(meta) <= level,
            TypeData::Variable(variable) => level > Level(0) && self.types.variable_level(variable) <= level,
            _ => false,
        };
        let constraints = &self.output.constraints;
        let has_givens = |scope: ImplicationId| !constraints.implications[scope].givens.is_empty();
        matches!(residual.standing, Standing::Free | Standing::Enclosed)
            && (constraints.enclosing(self.scope()).any(has_givens)
                || self.types.free(&[residual.predicate]).iter().any(is_outer))
    }

    /// A kind may use only the equations declared before it, so one that is stuck now has failed. So has
    /// one that clashes now, which the stand-in for its own rejected equation would otherwise excuse.
    fn forbid_later_axioms(&mut self, residual: &Residual) {
        let predicate = self.types.zonk(residual.predicate);
        let outcome = &mut self.output.constraints.wanteds[residual.wanted].outcome;
        if residual.standing != Standing::OutOfSteps
            && self.types.has(predicate, Contents::FAMILY)
            && let Some((found, required)) = self.types.as_equality(predicate)
        {
            let failure = match residual.standing {
                Standing::Insoluble => Failure::Mismatch { found, required },
                _ => Failure::Stuck { found, required },
            };
            *outcome = Outcome::Failed(Box::new(failure));
        }
    }

    /// `forall inferred implicit explicit. body`, after [`Self::with_kinds`], unless that is ill scoped.
    pub(crate) fn generalise_kinds(
        &mut self,
        implicit: &[TypeVariableId],
        explicit: &[tree::Binder],
        body: Type,
        span: Span,
    ) -> Option<Type> {
        if body == Type::ERROR {
            return None;
        }
        let specified = |variable| Binder { variable, visibility: Visibility::Specified };
        let explicit = explicit.iter().filter_map(|binder| self.bound(binder, false));
        let body = self.types.forall(&explicit.collect::<Vec<_>>(), body);
        let implicit: Vec<Type> = implicit.iter().map(|&variable| self.type_variables[variable]).collect();
        if !self.kinds.has_open_kinds {
            let binders = implicit.iter().filter_map(|&variable| self.as_variable(variable)).map(specified);
            return Some(self.types.forall(&binders.collect::<Vec<_>>(), self.types.zonk(body)));
        }
        let inferred = self.quantify_kinds(&[&implicit[..], &[body]].concat());
        let is_implicit: FxHashSet<Type> = implicit.iter().copied().collect();
        let sorted = self.types.free_variables(&implicit);
        let sorted =
            sorted.into_iter().filter(|&variable| is_implicit.contains(&self.types.variable(variable)));
        let inferred =
            inferred.into_iter().map(|variable| Binder { variable, visibility: Visibility::Inferred });
        let binders: Vec<Binder> = inferred.chain(sorted.map(specified)).collect();
        let closed = self.types.forall(&binders, self.types.zonk(body));
        self.is_well_scoped(closed, span).then_some(closed)
    }

    /// Turns the metas that [`Self::with_kinds`] left in `roots` into variables, or without PolyKinds
    /// into `Type`.
    pub(crate) fn quantify_kinds(&mut self, roots: &[Type]) -> Vec<Variable> {
        let mut variables = Vec::new();
        let metas = self.inner_metas(roots);
        let in_kinds: Vec<Type> = match self.language.poly_kinds {
            true => Vec::new(),
            false => self.kind_positions(roots),
        };
        let in_kinds: FxHashSet<Meta> = self.types.free_metas(&in_kinds).into_iter().collect();
        for meta in metas {
            let info = self.types.meta_info(meta);
            if in_kinds.contains(&meta) && self.types.resolve(info.kind) == Type::TYPE {
                self.types.solve(meta, Type::TYPE);
                continue;
            }
            if in_kinds.contains(&meta) {
                self.reject(info.span, Problem::OpenKind { kind: info.kind });
            }
            let name = info.instantiates.map(|variable| self.types.variable_info(variable).name);
            let variable = self.types.new_variable(VariableInfo {
                name: name.unwrap_or(Name::new_static("k")),
                kind: self.types.zonk(info.kind),
                level: self.level(),
                origin: VariableOrigin::Inferred,
            });
            self.types.solve(meta, self.types.variable(variable));
            variables.push(variable);
        }
        self.zonk_variable_kinds();
        variables
    }

    /// The kinds of all parts of some types.
    fn kind_positions(&self, roots: &[Type]) -> Vec<Type> {
        let mut kinds = Vec::new();
        for &root in roots {
            self.types.visit(root, |part, data| {
                kinds.push(match data {
                    TypeData::Forall(binder, _) => self.types.variable_kind(binder.variable),
                    _ => self.types.kind_of(part),
                });
                true
            });
        }
        kinds
    }

    /// Decides the metas of a right side that its left side does not mention, as `k` in
    /// `type T = Proxy '[]`. As in GHC, each becomes `Any`, of which nothing is known.
    pub(crate) fn default_kinds(&mut self, within: Type) -> Type {
        for meta in self.inner_metas(&[within]) {
            let info = self.types.meta_info(meta);
            let kind = self.types.zonk(info.kind);
            let solution =
                if !self.language.poly_kinds && kind == Type::TYPE { Type::TYPE } else { self.any(kind) };
            self.types.solve(meta, solution);
        }
        self.zonk_variable_kinds();
        self.types.zonk(within)
    }

    fn any(&mut self, kind: Type) -> Type {
        let types = self.types;
        let any = *self.kinds.any.get_or_insert_with(|| {
            let (name, origin) = (Name::new_static("k"), VariableOrigin::Inferred);
            let variable =
                types.new_variable(VariableInfo { name, kind: Type::TYPE, level: Level(0), origin });
            let kind = types
                .forall(&[Binder { variable, visibility: Visibility::Inferred }], types.variable(variable));
            types.declare(TypeConstructorInfo {
                name: "Any".into(),
                sort: Sort::Data,
                kind,
                span: Span::BUILT_IN,
            })
        });
        types.apply(types.constructor(any), kind)
    }

    /// Hands the metas that [`Self::with_kinds`] left to the surrounding code, which may decide them.
    pub(super) fn release_metas(&self, within: Type) {
        self.inner_metas(&[within]).into_iter().for_each(|meta| self.types.promote(meta, self.level()));
    }

    fn inner_metas(&self, roots: &[Type]) -> Vec<Meta> {
        if !self.kinds.has_open_kinds {
            return Vec::new();
        }
        let mut metas = self.types.free_metas(roots);
        metas.retain(|&meta| self.types.meta_level(meta) > self.level());
        metas
    }

    pub(crate) fn zonk_variable_kinds(&self) {
        if self.kinds.has_open_kinds {
            self.kinds.introduced.iter().for_each(|&variable| self.types.zonk_variable_kind(variable));
        }
    }
}
