//! The definitions of methods, in instances and as defaults.

use skolem_resolve::tree::{Method, TypeForm, TypeVariableId, VariableId};
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::match_types;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Binder, Head, Substitution, Type, TypeConstructor, TypeData, VariableOrigin};

use super::Scoped;
use super::class::ClassDetails;
use super::instance::Bodies;
use crate::Checker;

impl<'a> Checker<'a> {
    pub(super) fn check_instance_bodies(&mut self, bodies: &Bodies<'a>) {
        self.check_superclass_sources(bodies.instance);
        let is_contested =
            self.has_more_general_instance(bodies.instance) && self.uses_default_method(bodies);
        let span = self.output.declarations.instances[bodies.instance].span;
        self.within_instance(bodies.instance, |this, head, skolems| {
            // A default method is called at the instance's types, which only an overlap can prevent.
            if is_contested {
                this.want(head, span, Reason::DefaultMethod);
            }
            this.check_method_bodies(bodies.methods, &this.types.spine(head).1, &bodies.scoped, skolems);
        });
    }

    fn has_more_general_instance(&self, id: InstanceId) -> bool {
        let declarations = &self.output.declarations;
        let Instance { class, arguments, .. } = &declarations.instances[id];
        let heads: Vec<Head> = arguments.iter().map(|&argument| self.types.head(argument)).collect();
        let others =
            declarations.classes[*class].instances.matching(&heads).into_iter().filter(|&other| other != id);
        others
            .map(|other| &declarations.instances[other])
            .any(|other| match_types(self.types, &other.variables, &other.arguments, arguments).is_some())
    }

    /// The interfaces of `base` do not show their defaults, so there any method may have one.
    fn uses_default_method(&self, bodies: &Bodies<'a>) -> bool {
        let class = &self.declared.classes[self.output.declarations.instances[bodies.instance].class];
        let is_left_out = |method| bodies.methods.iter().all(|defined| defined.method != method);
        match class.is_in_base {
            true => class.written.methods.iter().copied().any(is_left_out),
            false => class.written.default_methods.iter().map(|default| default.method).any(is_left_out),
        }
    }

    pub(super) fn check_default_methods(&mut self, class: TypeConstructor) {
        let ClassDetails { written, head, .. } = &self.declared.classes[class];
        if written.default_methods.is_empty() {
            return;
        }
        let (written, head) = (*written, head.clone());
        let name = self.program.type_names[written.header.name].span;
        self.within(ScopeOrigin::Class { name }, written.header.span, |this| {
            let predicate = this.applied_to_binders(class, &head.binders);
            let (predicate, skolems) = this
                .skolemize(this.types.forall(&head.binders, this.types.qualified(&[predicate], predicate)));
            this.check_method_bodies(
                &written.default_methods,
                &this.types.spine(predicate).1,
                &head.scoped,
                &skolems,
            );
        });
    }

    /// Checks definitions of methods at `arguments`, with the written variables standing for their skolems.
    pub(super) fn check_method_bodies(
        &mut self,
        methods: &'a [Method],
        arguments: &[Type],
        scoped: &[(TypeVariableId, Type)],
        skolems: &Substitution,
    ) {
        for method in methods {
            let required = self.method_at(method.method, arguments);
            for &(written, variable) in scoped {
                self.type_variables.insert(written, self.types.substitute(variable, skolems));
            }
            let name = self.program.variables[method.method].span;
            self.check_method(
                method,
                required,
                Requirement::Method { name, signature: self.method_span(method.method) },
            );
        }
    }

    /// The type of a method at the class's `arguments`.
    pub(super) fn method_at(&mut self, method: VariableId, arguments: &[Type]) -> Type {
        let (mut scheme, mut substitution) = (self.declared_type(method), Substitution::default());
        for &argument in arguments {
            let TypeData::Forall(binder, body) = self.types.data(scheme) else { return Type::ERROR };
            substitution.insert(binder.variable, argument);
            scheme = body;
        }
        match self.types.data(scheme) {
            TypeData::Qualified(_, own) => self.types.substitute(own, &substitution),
            _ => Type::ERROR,
        }
    }

    /// The variables of a method's `forall`, which scope over its default, as the binders of `required`.
    pub(crate) fn method_variables(&self, method: VariableId, required: Type) -> Scoped {
        let body = self.program.variables[method]
            .signature
            .as_ref()
            .map(|scheme| &self.program.types[scheme.body].form);
        let Some(TypeForm::Forall { binders: written, .. }) = body else { return Vec::new() };
        let (binders, ..) = self.types.split_scheme(required);
        let stands_for = |written: TypeVariableId| {
            let own = self.program.type_variables[written].span;
            let is_it = |binder: &&Binder| matches!(self.types.variable_info(binder.variable).origin, VariableOrigin::Written { span, .. } if span == own);
            binders.iter().find(is_it).map_or(Type::ERROR, |binder| self.types.variable(binder.variable))
        };
        written.iter().map(|binder| (binder.variable, stands_for(binder.variable))).collect()
    }
}
