//! Class instances: their heads, how they must agree, and their bodies.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::{ClassInstance, InstanceHead, Method, Quantifier};
use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::{Unification, unify};
use skolem_types::reasons::{KindRequirement, Reason, ScopeOrigin};
use skolem_types::{
    Binder, Contents, Head, Sort, Substitution, Type, TypeConstructor, TypeData, Variable, Visibility,
};

use super::{Problem, Scoped};
use crate::Checker;

/// The class instance around an associated equation or data instance.
pub(super) struct Enclosing {
    pub class: TypeConstructor,
    pub arguments: Vec<Type>,
    pub scoped: Scoped,
    pub span: Span,
}

/// The methods of an instance, which wait for the types of the module's variables.
pub(super) struct Bodies<'a> {
    pub instance: InstanceId,
    pub methods: &'a [Method],
    pub scoped: Scoped,
}

impl<'a> Checker<'a> {
    pub(super) fn declare_instance(&mut self, written: &'a ClassInstance) {
        let Some(instance) = self.instance_head(&written.head) else { return };
        if self.declared.is_trusted && written.equations.is_empty() && written.data.is_empty() {
            self.output.declarations.add_instance(self.types, instance);
            return;
        }
        if self.output.declarations.classes[instance.class].is_structural {
            self.reject(instance.span, Problem::InstanceHead { head: instance.head(self.types) });
            return;
        }
        let (class, arguments, span) = (instance.class, instance.arguments.clone(), instance.span);
        let enclosing =
            Enclosing { class, arguments, scoped: self.scoped_by(&written.head.quantifier), span };
        let Some(instance) = self.add_instance(instance) else { return };
        written.equations.iter().for_each(|equation| self.declare_open_equation(equation, Some(&enclosing)));
        written.data.iter().for_each(|data| self.declare_data_instance(data, Some(&enclosing)));
        let defined: Vec<TypeConstructor> = written
            .equations
            .iter()
            .filter_map(|equation| self.type_names.get(equation.left.family).copied())
            .collect();
        for family in self.declared.classes[class].families.clone() {
            if !defined.contains(&family) {
                self.use_default_equation(family, &enclosing);
            }
        }
        self.declared.instances.push(Bodies {
            instance,
            methods: &written.methods,
            scoped: enclosing.scoped,
        });
    }

    fn use_default_equation(&mut self, family: TypeConstructor, enclosing: &Enclosing) {
        let associated = &self.declared.associated[family];
        let Some(default) = &associated.default else { return };
        let shared = default.patterns.iter().zip(&associated.positions);
        let shared = shared.filter_map(|(&pattern, &position)| {
            Some((self.as_variable(pattern)?, enclosing.arguments[position?]))
        });
        let mut axiom = self.instance_of_axiom(default, shared.collect());
        axiom.span = enclosing.span;
        self.add_open_axiom(axiom);
    }

    /// An instance as it is written, if its head is valid. A context that is not is left out.
    pub(super) fn instance_head(&mut self, written: &InstanceHead) -> Option<Instance> {
        let instance = self.valid_instance_head(written);
        if instance.is_none() {
            self.output.facts.incomplete.extend(self.named_class(written.head));
        }
        instance
    }

    fn valid_instance_head(&mut self, written: &InstanceHead) -> Option<Instance> {
        let (Quantifier { implicit, explicit }, span) = (&written.quantifier, self.type_span(written.head));
        let body = self.with_kinds(written.span, |this| {
            this.bind_all(implicit, explicit);
            let context = this.check_context(&written.context);
            let head = this.check_type(written.head, Type::CONSTRAINT, KindRequirement::Constraint);
            this.complete(implicit, explicit);
            this.types.qualified(&context, head)
        })?;
        let scheme = self.generalise_kinds(implicit, explicit, body, written.span)?;
        let (binders, mut context, head) = self.types.split_scheme(scheme);
        let (class, arguments) = self.class_application(head, span)?;
        if self.is_headed_by_synonym(head) {
            self.reject(span, Problem::InstanceHead { head });
            return None;
        }
        if !self.declared.is_trusted {
            let spans = written.context.iter().map(|&predicate| self.program.types[predicate].span);
            let mut predicates = context.iter().zip(spans);
            // What the methods may assume is then unknown, and the error type provides for anything.
            if !predicates.all(|(&predicate, span)| self.check_instance_termination(predicate, head, span)) {
                context = vec![Type::ERROR];
            }
        }
        let variables = binders.iter().map(|binder| binder.variable).collect();
        let instance = Instance { class, variables, context, arguments, overlap: written.overlap, span };
        // As in GHC, the termination check stands in for the ambiguity check.
        if !self.declared.is_trusted && self.check_coverage(&instance) && self.language.undecidable_instances
        {
            self.check_ambiguity(self.instance_scheme(&instance), written.span);
        }
        Some(instance)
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
        self.is_pattern(class, &arguments, span).then(|| (class, arguments.into_vec()))
    }

    /// Adds an instance, unless an earlier one has the same head.
    pub(super) fn add_instance(&mut self, instance: Instance) -> Option<InstanceId> {
        let declarations = &self.output.declarations;
        // `deriving Typeable` adds nothing.
        if declarations.classes[instance.class].is_structural {
            return None;
        }
        let heads: Vec<Head> = instance.arguments.iter().map(|&argument| self.types.head(argument)).collect();
        let earlier = declarations.classes[instance.class].instances.matching(&heads);
        let is_same = |other: &&Instance| {
            self.are_variants(
                (&other.variables, &other.arguments),
                (&instance.variables, &instance.arguments),
            )
        };
        if let Some(other) = earlier.into_iter().map(|id| &declarations.instances[id]).find(is_same) {
            self.reject(
                instance.span,
                Problem::DuplicateInstance { head: instance.head(self.types), other: other.span },
            );
            return None;
        }
        if let Some(other) = self.inconsistent_instance(&instance, &heads) {
            let heads = [other.head(self.types), instance.head(self.types)];
            self.reject(instance.span, Problem::InconsistentDependency { heads, other: other.span });
        }
        Some(self.output.declarations.add_instance(self.types, instance))
    }

    fn inconsistent_instance(&self, instance: &Instance, heads: &[Head]) -> Option<&Instance> {
        let declarations = &self.output.declarations;
        let class = &declarations.classes[instance.class];
        class.dependencies.iter().find_map(|dependency| {
            let known =
                |(position, &head): (usize, &Head)| head.filter(|_| dependency.from.contains(&position));
            let candidates =
                class.instances.unifying(&heads.iter().enumerate().map(known).collect::<Vec<_>>());
            let both = [&dependency.from[..], &dependency.to[..]].concat();
            candidates.into_iter().map(|id| &declarations.instances[id]).find(|other| {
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
        let (mut rules, mut pending, mut seen) = (Vec::new(), context.to_vec(), FxHashSet::default());
        while let Some(predicate) = pending.pop() {
            if !seen.insert(predicate) {
                continue;
            }
            pending.extend(declarations.consequences(self.types, predicate));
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
            for root in rules.swap_remove(index).1 {
                self.types.visit(root, |part, data| {
                    if let TypeData::Variable(_) = data {
                        decided.extend(self.types.free_variables(&[part]));
                    }
                    !matches!(data, TypeData::Family(..))
                });
            }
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

fn select(arguments: &[Type], positions: &[usize]) -> Vec<Type> {
    positions.iter().filter_map(|&position| arguments.get(position).copied()).collect()
}
