//! Class instances: their heads, how they must agree, and their bodies.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{ClassInstance, Equation, InstanceHead, Method, Quantifier, TypeId};
use skolem_source::{Overlap, Span};
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::{Axiom, Declarations, Instance, InstanceId};
use skolem_types::matching::{Unification, match_types, unify};
use skolem_types::reasons::{KindRequirement, Reason, ScopeOrigin};
use skolem_types::{
    Binder, Contents, Primitive, Sort, Substitution, Type, TypeConstructor, TypeData, Types, Variable,
    Visibility,
};

use super::{Problem, Scoped, select};
use crate::Checker;

/// The class instance around an associated equation or data instance.
pub(super) struct Enclosing {
    pub class: TypeConstructor,
    pub arguments: Vec<Type>,
    pub scoped: Scoped,
    pub span: Span,
}

/// The methods of an instance.
pub(super) struct Bodies<'a> {
    pub instance: InstanceId,
    pub methods: &'a [Method],
    pub scoped: Scoped,
}

impl<'a> Checker<'a> {
    pub(super) fn declare_instance(&mut self, written: &'a ClassInstance) {
        let head = &written.head;
        let Some((instance, _)) = self.instance_with(head, &head.quantifier, &head.context, |_, _| None)
        else {
            return;
        };
        if self.declared.is_trusted && self.declared.classes[instance.class].families.is_empty() {
            self.output.declarations.add_instance(self.types, instance);
            return;
        }
        if !self.may_be_declared(&instance) {
            return;
        }
        let Some(id) = self.add_instance(instance.clone()) else { return };
        let (class, arguments, span) = (instance.class, instance.arguments.clone(), instance.span);
        let enclosing = Enclosing { class, arguments, scoped: self.scoped_by(&head.quantifier), span };
        written.equations.iter().for_each(|equation| self.declare_open_equation(equation, Some(&enclosing)));
        written.data.iter().for_each(|data| self.declare_data_instance(data, Some(&enclosing)));
        self.use_default_equations(&instance, &written.equations);
        if !self.declared.is_trusted {
            self.declared.instances.insert(head.span, (id, enclosing.scoped));
        }
    }

    pub(super) fn may_be_declared(&mut self, instance: &Instance) -> bool {
        if self.is_built_in_class(instance.class) {
            self.reject(instance.span, Problem::InstanceHead { head: instance.head(self.types) });
            return false;
        }
        self.is_valid_field_instance(instance)
    }

    /// Gives an instance the default of each associated type for which it has no equation.
    pub(super) fn use_default_equations(&mut self, instance: &Instance, written: &[Equation]) {
        for family in self.declared.classes[instance.class].families.clone() {
            let is_written =
                written.iter().any(|equation| self.type_names.get(equation.left.family) == Some(&family));
            let associated = &self.declared.associated[family];
            let Some(default) = associated.default.as_ref().filter(|_| !is_written) else { continue };
            let shared = default.patterns.iter().zip(&associated.positions);
            let shared = shared.filter_map(|(&pattern, &position)| {
                Some((self.as_variable(pattern)?, instance.arguments[position?]))
            });
            self.add_open_axiom(Axiom {
                span: instance.span,
                ..self.instance_of_axiom(default, shared.collect())
            });
        }
    }

    /// An instance as it is written, if its head is valid. A context that is not is left out. `source` is given
    /// the head, and may elaborate the type after `via`, whose variables are then the instance's too.
    pub(super) fn instance_with(
        &mut self,
        written: &InstanceHead,
        Quantifier { implicit, explicit }: &Quantifier,
        context: &[TypeId],
        source: impl FnOnce(&mut Self, Type) -> Option<Type>,
    ) -> Option<(Instance, Option<Type>)> {
        let span = self.type_span(written.head);
        let elaborated = self.with_kinds(written.span, |this| {
            this.bind_all(implicit, explicit);
            let context = this.check_context(context);
            let mut head = this.check_type(written.head, Type::CONSTRAINT, KindRequirement::Constraint);
            if this.types.is_scheme(head) {
                head = this.reject(span, Problem::InstanceHead { head });
            }
            let source = source(this, head);
            this.complete(implicit, explicit);
            (this.types.qualified(&context, this.types.functions(source.as_slice(), head)), source)
        });
        let instance = elaborated.and_then(|(body, source)| {
            let (binders, context, rest) =
                self.types.split_scheme(self.generalise_kinds(implicit, explicit, body, written.span)?);
            let (source, head) = source.and(self.types.as_function(rest)).unzip();
            Some((self.valid_instance(written, &binders, context, head.unwrap_or(rest))?, source))
        });
        if instance.is_none() {
            self.output.facts.incomplete.extend(self.named_class(written.head));
        }
        instance
    }

    fn valid_instance(
        &mut self,
        written: &InstanceHead,
        binders: &[Binder],
        mut context: Vec<Type>,
        head: Type,
    ) -> Option<Instance> {
        let span = self.type_span(written.head);
        let (class, arguments) = self.class_application(head, span)?;
        if self.is_headed_by_synonym(head) {
            self.reject(span, Problem::InstanceHead { head });
            return None;
        }
        if !self.declared.is_trusted {
            let spans = written.context.iter().map(|&predicate| self.program.types[predicate].span);
            let mut predicates = context.iter().zip(spans);
            // What the methods may assume is then unknown, and the error type provides for anything.
            if !predicates.all(|(&predicate, span)| {
                self.is_valid_predicate(predicate, span)
                    && self.check_instance_termination(predicate, head, span)
            }) {
                context = vec![Type::ERROR];
            }
        }
        let variables = binders.iter().map(|binder| binder.variable).collect();
        let instance =
            Instance { class, variables, context, arguments, overlap: self.overlap(written.overlap), span };
        // As in GHC, the termination check stands in for the ambiguity check.
        if !self.declared.is_trusted && self.check_coverage(&instance) && self.language.undecidable_instances
        {
            self.check_ambiguity(self.instance_scheme(&instance), written.span);
        }
        Some(instance)
    }

    /// An instance's own pragma, or else what the module's extensions say of all its instances.
    pub(super) fn overlap(&self, own: Option<Overlap>) -> Option<Overlap> {
        own.or(self.language.incoherent_instances.then_some(Overlap::Incoherent))
            .or(self.language.overlapping_instances.then_some(Overlap::Overlaps))
    }

    pub(super) fn is_built_in_class(&self, class: TypeConstructor) -> bool {
        is_built_in_class(self.types, &self.output.declarations, class)
    }

    /// The instances in sight of which these arguments are a case.
    pub(super) fn matching_instances(
        &self,
        class: TypeConstructor,
        arguments: &[Type],
    ) -> impl Iterator<Item = &Instance> {
        let declarations = &self.output.declarations;

        (declarations.classes[class].instances.matching_types(self.types, arguments).into_iter())
            .filter(|&id| declarations.sight.sees_instance(id))
            .map(|id| &declarations.instances[id])
            .filter(|other| match_types(self.types, &other.variables, &other.arguments, arguments).is_some())
    }

    fn is_headed_by_synonym(&self, mut applied: Type) -> bool {
        while let TypeData::Apply(function, _) = self.types.data(applied) {
            applied = function;
        }
        matches!(self.types.data(applied), TypeData::Alias { .. })
    }

    /// The class and arguments of the head of an instance.
    pub(super) fn class_application(
        &mut self,
        head: Type,
        span: Span,
    ) -> Option<(TypeConstructor, Vec<Type>)> {
        if self.types.has(head, Contents::ERROR) {
            return None;
        }
        let applied =
            self.types.as_constructed(head).filter(|&(class, _)| self.types.sort(class) == Sort::Class);
        let Some((class, arguments)) = applied else {
            self.reject(span, Problem::InstanceHead { head });
            return None;
        };
        Some((class, self.matchable(class, arguments.into_vec(), span)?))
    }

    /// Adds an instance, unless an earlier one has the same head.
    pub(super) fn add_instance(&mut self, instance: Instance) -> Option<InstanceId> {
        self.demand_rivals(instance.class, &instance.arguments);
        let is_same = |other: &&Instance| {
            match_types(self.types, &instance.variables, &instance.arguments, &other.arguments).is_some()
        };
        let same = self.matching_instances(instance.class, &instance.arguments).find(is_same);
        if let Some(other) = same {
            self.reject(
                instance.span,
                Problem::DuplicateInstance { head: instance.head(self.types), other: other.span },
            );
            return None;
        }
        if let Some(other) = self.inconsistent_instance(&instance) {
            let heads = [other.head(self.types), instance.head(self.types)];
            self.reject(instance.span, Problem::InconsistentDependency { heads, other: other.span });
        }
        Some(self.output.declarations.add_instance(self.types, instance))
    }

    fn inconsistent_instance(&self, instance: &Instance) -> Option<&Instance> {
        let declarations = &self.output.declarations;
        let class = &declarations.classes[instance.class];
        class.dependencies.iter().find_map(|dependency| {
            let known = |(position, &argument)| {
                if dependency.from.contains(&position) { argument } else { Type::ERROR }
            };
            let known: Vec<Type> = instance.arguments.iter().enumerate().map(known).collect();
            let candidates = class.instances.unifying_types(self.types, &known);
            let both = [&dependency.from[..], &dependency.to[..]].concat();
            let candidates = candidates.into_iter().filter(|&id| declarations.sight.sees_instance(id));
            candidates.map(|id| &declarations.instances[id]).find(|other| {
                let unifies = |positions: &[usize]| {
                    let (left, right) =
                        (select(&other.arguments, positions), select(&instance.arguments, positions));
                    matches!(unify(self.types, &left, &right), Unification::Unifiable(_))
                };
                unifies(&dependency.from) && !unifies(&both)
            })
        })
    }

    /// The left of each functional dependency must decide the variables of its right. With
    /// UndecidableInstances the context may help.
    fn check_coverage(&mut self, instance: &Instance) -> bool {
        for dependency in &self.output.declarations.classes[instance.class].dependencies {
            let from = select(&instance.arguments, &dependency.from);
            let needed = self.types.free_variables(&select(&instance.arguments, &dependency.to));
            let directly: FxHashSet<Variable> = self.types.free_variables(&from).into_iter().collect();
            let by_context = self.decided_by(&instance.context, directly.clone());
            let decided = if self.language.undecidable_instances { &by_context } else { &directly };
            if let Some(&variable) = needed.iter().rfind(|variable| !decided.contains(variable)) {
                let holds_by_context = needed.iter().all(|variable| by_context.contains(variable));
                self.reject(
                    instance.span,
                    Problem::Coverage { head: instance.head(self.types), from, variable, holds_by_context },
                );
                return false;
            }
        }
        true
    }

    /// Adds the variables that the equalities and functional dependencies of `context` decide.
    fn decided_by(&self, context: &[Type], mut decided: FxHashSet<Variable>) -> FxHashSet<Variable> {
        let declarations = &self.output.declarations;
        let mut rules = Vec::new();
        for predicate in self.implied_by(context) {
            if let Some((left, right)) = self.types.as_equality(predicate) {
                rules.extend([(vec![left], vec![right]), (vec![right], vec![left])]);
            } else if let Some((class, arguments)) = self.types.as_constructed(predicate)
                && let Some(class) = declarations.classes.get(class)
            {
                rules.extend(
                    class
                        .dependencies
                        .iter()
                        .map(|rule| (select(&arguments, &rule.from), select(&arguments, &rule.to))),
                );
            }
        }
        while let Some(index) = rules.iter().position(|(from, _)| {
            self.types.free_variables(from).iter().all(|variable| decided.contains(variable))
        }) {
            decided.extend(self.types.determined(&rules.swap_remove(index).1));
        }
        decided
    }

    /// Runs `inside` under an instance's context, with its head and skolems, and asks for its superclasses.
    pub(super) fn within_instance(
        &mut self,
        id: InstanceId,
        inside: impl FnOnce(&mut Self, Type, &Substitution),
    ) -> ImplicationId {
        let instance = &self.output.declarations.instances[id];
        let (scheme, span) = (self.instance_scheme(instance), instance.span);
        let (scope, ()) = self.within(ScopeOrigin::Instance { head: span }, span, |this| {
            let (head, skolems) = this.skolemize(scheme);
            for superclass in this.output.declarations.consequences(this.types, head) {
                this.want(superclass, span, Reason::Superclass);
            }
            inside(this, head, &skolems);
        });
        scope
    }

    fn instance_scheme(&self, instance: &Instance) -> Type {
        let binders: Vec<Binder> = instance
            .variables
            .iter()
            .map(|&variable| Binder { variable, visibility: Visibility::Specified })
            .collect();
        self.types.forall(&binders, self.types.qualified(&instance.context, instance.head(self.types)))
    }
}

/// Whether the class holds by rules of its own, to which no program may add.
pub fn is_built_in_class(types: &Types, declarations: &Declarations, class: TypeConstructor) -> bool {
    use Primitive::{Coercible, Heterogeneous, KnownChar, KnownNat, KnownSymbol};
    matches!(types.as_primitive(class), Some(Coercible | Heterogeneous | KnownNat | KnownSymbol | KnownChar))
        || declarations.classes.get(class).is_some_and(|class| class.is_structural)
}
