//! The definitions of methods, in instances and as defaults.

use skolem_core::{Definition, Dictionary, Name, Term, for_all};
use skolem_resolve::tree::{Method, TypeForm, TypeVariableId, VariableId};
use skolem_source::Span;
use skolem_types::declarations::{Instance, InstanceId};
use skolem_types::matching::match_types;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Binder, Substitution, Type, TypeConstructor, TypeData, VariableOrigin};

use super::Scoped;
use super::instance::Bodies;
use crate::Checker;
use crate::elaboration::{Value, index_of, name_of};

impl<'a> Checker<'a> {
    pub(super) fn check_instance_bodies(&mut self, bodies: &Bodies<'a>) {
        self.check_superclass_sources(bodies.instance);
        let is_contested =
            self.has_more_general_instance(bodies.instance) && self.uses_default_method(bodies);
        let span = self.output.declarations.instances[bodies.instance].span;
        let (mut superclasses, mut methods) = (Vec::new(), Vec::new());
        let scope = self.within_instance(bodies.instance, |this, head, skolems| {
            superclasses = this.output.constraints.implications[this.scope()].wanteds.to_vec();
            // A default method is called at the instance's types, which only an overlap can prevent.
            if is_contested {
                this.want(head, span, Reason::DefaultMethod);
            }
            let arguments = this.types.spine(head).1;
            for method in bodies.methods {
                this.name_skolems(&bodies.scoped, skolems);
                let declared = this.method_at(method.method, &arguments);
                let requirement = this.method_requirement(method.method);
                let value = this.check_method(method, method.signature.as_ref(), declared, requirement);
                methods.push(Definition {
                    name: name_of(method.method),
                    declared,
                    value,
                    span: method.binding.span,
                });
            }
            methods.extend(this.want_default_methods(head, bodies.methods, span));
        });
        if let Some(core) = &mut self.output.core {
            core.dictionaries.push(Dictionary { instance: bodies.instance, scope, superclasses, methods });
        }
    }

    /// Asks for what the `default` signatures need of the instance `head`, for each method that it leaves out.
    pub(super) fn want_default_methods(
        &mut self,
        head: Type,
        defined: &[Method],
        span: Span,
    ) -> Vec<Definition> {
        let Some((class, arguments)) = self.types.as_constructed(head) else { return Vec::new() };
        let mut definitions = Vec::new();
        for &Method { method, ref signature, .. } in &self.written_class(class).default_methods {
            if (signature.is_none() && !self.builds_core())
                || defined.iter().any(|each| each.method == method)
            {
                continue;
            }
            let scheme = self.default_scheme(method);
            self.terms.defaults_used.insert(method, scheme);
            let mut default = self.named(Name::Default(index_of(method)), self.at_class(scheme, &arguments));
            if self.builds_core() {
                let (term, itself) = (
                    self.apply_types(default.term, &arguments),
                    self.evidence(head, span, Reason::DefaultMethod),
                );
                default.term = self.term(Term::ApplyEvidence(term, itself));
            }
            let declared = self.method_at(method, &arguments);
            let value = match signature {
                Some(_) => self.subsume_method(default, declared, self.method_requirement(method), span),
                None => default.term,
            };
            definitions.push(Definition { name: name_of(method), declared, value, span });
        }
        definitions
    }

    fn has_more_general_instance(&self, id: InstanceId) -> bool {
        let declarations = &self.output.declarations;
        let Instance { class, arguments, .. } = &declarations.instances[id];
        let others = declarations.classes[*class].instances.matching_types(self.types, arguments);
        others
            .into_iter()
            .filter(|&other| other != id)
            .map(|other| &declarations.instances[other])
            .any(|other| match_types(self.types, &other.variables, &other.arguments, arguments).is_some())
    }

    /// The interfaces of `base` do not show their defaults, so there any method may have one.
    fn uses_default_method(&self, bodies: &Bodies<'a>) -> bool {
        let class = self.output.declarations.instances[bodies.instance].class;
        let is_left_out = |method| bodies.methods.iter().all(|defined| defined.method != method);
        let written = self.written_class(class);
        match self.declared.classes[class].is_in_base {
            true => written.methods.iter().copied().any(is_left_out),
            false => written.default_methods.iter().map(|default| default.method).any(is_left_out),
        }
    }

    pub(super) fn check_default_methods(&mut self, class: TypeConstructor) {
        let written = self.written_class(class);
        if written.default_methods.is_empty() {
            return;
        }
        let head = self.declared.classes[class].head.clone();
        let name = self.program.type_names[written.header.name].span;
        self.within(ScopeOrigin::Class { name }, written.header.span, |this| {
            let predicate = this.applied_to_binders(class, &head.binders);
            let assumed =
                for_all(this.types, &head.parameters(), this.types.qualified(&[predicate], predicate));
            let (predicate, skolems) = this.skolemize(assumed);
            let arguments = this.types.spine(predicate).1;
            for method in &written.default_methods {
                let of = this.default_scheme(method.method);
                this.name_skolems(&head.scoped, &skolems);
                let mut requirement = this.method_requirement(method.method);
                if let (Requirement::Method { signature, .. }, Some(own)) =
                    (&mut requirement, &method.signature)
                {
                    *signature = this.type_span(own.body);
                }
                let body = this.check_method(method, None, this.at_class(of, &arguments), requirement);
                let term = this.term(Term::Abstract(this.scope(), of, body));
                this.define(Name::Default(index_of(method.method)), Value { term, of }, method.binding.span);
            }
        });
    }

    fn default_scheme(&mut self, method: VariableId) -> Type {
        self.default_type(method).unwrap_or_else(|| self.declared_type(method))
    }

    fn name_skolems(&mut self, scoped: &[(TypeVariableId, Type)], skolems: &Substitution) {
        for &(written, variable) in scoped {
            self.type_variables.insert(written, self.types.substitute(variable, skolems));
        }
    }

    fn method_requirement(&self, method: VariableId) -> Requirement {
        Requirement::Method { name: self.program.variables[method].span, signature: self.method_span(method) }
    }

    /// The type of a method at the class's `arguments`.
    pub(super) fn method_at(&mut self, method: VariableId, arguments: &[Type]) -> Type {
        let scheme = self.declared_type(method);
        self.at_class(scheme, arguments)
    }

    /// From `forall parameters. class parameters => own`, `own` at these arguments.
    fn at_class(&self, mut scheme: Type, arguments: &[Type]) -> Type {
        let mut substitution = Substitution::default();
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
    pub(crate) fn method_variables(&self, method: &Method, required: Type) -> Scoped {
        let signature =
            method.signature.as_ref().or(self.program.variables[method.method].signature.as_ref());
        let body = signature.map(|scheme| &self.program.types[scheme.body].form);
        let Some(TypeForm::Forall { binders: written, .. }) = body else { return Vec::new() };
        let (binders, ..) = self.types.split_scheme(required);
        let stands_for = |written: TypeVariableId| {
            let own = self.program.type_variables[written].span;
            let origin = |binder: &Binder| self.types.variable_info(binder.variable).origin;
            let is_it = |binder: &&Binder| matches!(origin(binder), VariableOrigin::Written { span, .. } if span == own);
            binders.iter().find(is_it).map_or(Type::ERROR, |binder| self.types.variable(binder.variable))
        };
        written.iter().map(|binder| (binder.variable, stands_for(binder.variable))).collect()
    }
}
