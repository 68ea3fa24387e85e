//! From types as written to types with their kinds checked.

mod application;
mod contexts;
mod elaborate;
mod generalise;
mod promotion;
mod query;
mod validity;

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{self, ConstructorId, Scheme, TypeForm, TypeId, TypeNameId};
use skolem_source::Span;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::KindRequirement;
use skolem_types::{Type, TypeConstructor, Variable};

use crate::Checker;
use crate::declarations::Place;

#[derive(Clone, Default)]
pub(crate) struct Kinds {
    /// The variables made since the current kinds implication was opened.
    introduced: Vec<Variable>,
    /// Whether that implication has a meta, or a variable whose kind mentions another.
    pub(crate) has_open_kinds: bool,
    promoted: ArenaMap<DataConstructorId, Type>,
    /// The kinds that have equalities in them, which the kind of a type constructor leaves out.
    qualified: FxHashMap<TypeConstructor, Type>,
    /// What stands for a type that nothing decides.
    any: Option<TypeConstructor>,
    /// Whether what is being elaborated stands within a kind.
    is_in_kind: bool,
    /// What the current group declares, which cannot yet be used as a kind or be promoted.
    pub(crate) unready_types: FxHashSet<TypeNameId>,
    pub(crate) unready_constructors: FxHashSet<ConstructorId>,
    /// Those that are no pattern synonyms, whether valid or not.
    pub(crate) data_constructors: ArenaMap<ConstructorId, ()>,
    /// Those of the module's data instances, which only other modules can promote.
    pub(crate) instance_constructors: FxHashSet<ConstructorId>,
}

impl Checker<'_> {
    /// The type of a variable's or expression's signature: generalised, valid and unambiguous, or else
    /// the error type. Afterwards `type_variables` maps the variables of its `forall` to its binders.
    pub(crate) fn signature(&mut self, scheme: &Scheme) -> Type {
        let elaborated = self.generalised(scheme);
        let elaborated = self.unambiguous(elaborated, self.type_span(scheme.body));
        if elaborated == Type::ERROR {
            self.poison_variables(scheme);
        }
        elaborated
    }

    /// The type of a pattern's signature, with metas for the variables that it binds.
    pub(crate) fn pattern_signature(&mut self, scheme: &Scheme) -> Type {
        let span = self.type_span(scheme.body);
        let elaborated = self.with_kinds(span, |this| {
            scheme.implicit.iter().for_each(|&variable| this.bind_flexible(variable, None));
            this.value_type(scheme.body)
        });
        let Some(elaborated) = elaborated else {
            self.poison_variables(scheme);
            return Type::ERROR;
        };
        scheme.implicit.iter().for_each(|&variable| self.release_metas(self.type_variables[variable]));
        self.release_metas(elaborated);
        let elaborated = self.valid_value_type(self.types.zonk(elaborated), span);
        if self.types.is_scheme(elaborated) {
            self.check_ambiguity(elaborated, span);
        }
        elaborated
    }

    /// The `t` of `f @t`, which has no `forall`.
    pub(crate) fn type_argument(
        &mut self,
        written: TypeId,
        kind: Type,
        requirement: KindRequirement,
    ) -> Type {
        let span = self.type_span(written);
        let elaborated = self.with_kinds(span, |this| this.check_type(written, kind, requirement));
        let elaborated = elaborated.unwrap_or(Type::ERROR);
        self.release_metas(elaborated);
        self.monotype(self.types.zonk(elaborated), span, Place::TypeApplication)
    }

    /// A signature's type, before the ambiguity check.
    pub(crate) fn generalised(&mut self, scheme: &Scheme) -> Type {
        let elaborated = self.close_scheme(scheme, Self::value_type);
        self.valid_value_type(elaborated, self.type_span(scheme.body))
    }

    /// The kind of a standalone kind signature.
    pub(crate) fn kind_signature(&mut self, scheme: &Scheme) -> Type {
        self.close_scheme(scheme, Self::check_kind)
    }

    fn close_scheme(&mut self, scheme: &Scheme, elaborate: fn(&mut Self, TypeId) -> Type) -> Type {
        let span = self.type_span(scheme.body);
        let body = self.with_kinds(span, |this| {
            this.bind_all(&scheme.implicit, &[]);
            let body = elaborate(this, scheme.body);
            this.complete(&scheme.implicit, &[]);
            body
        });
        body.and_then(|body| self.generalise_kinds(&scheme.implicit, &[], body, span)).unwrap_or(Type::ERROR)
    }

    /// Keeps the variables of a failed signature from causing errors where they are in scope.
    fn poison_variables(&mut self, scheme: &Scheme) {
        let explicit: &[tree::Binder] = match &self.program.types[scheme.body].form {
            TypeForm::Forall { binders, .. } => binders,
            _ => &[],
        };
        for variable in scheme.implicit.iter().copied().chain(explicit.iter().map(|binder| binder.variable)) {
            self.type_variables.insert(variable, Type::ERROR);
        }
    }

    pub(crate) fn type_span(&self, written: TypeId) -> Span {
        self.program.types[written].span
    }
}
