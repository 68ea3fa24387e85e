//! Classes and their instances.

use rustc_hash::FxHashMap;
use skolem_source::{Name, Span};
use skolem_syntax::ast::{self, Declaration};

use super::Lowering;
use crate::error::{Annotation, Member, Problem, Repeated, Site};
use crate::names::{Entity, Namespace};
use crate::tree::{
    Class, ClassInstance, FamilyPattern, FunctionalDependency, InstanceHead, Method, Scheme, TypeForm,
    TypeNameId, VariableId,
};

/// The signatures in an instance, or the `default` ones in a class, by the method's name.
type Signatures<'a> = indexmap::IndexMap<&'a Name, (&'a ast::Identifier, Scheme), rustc_hash::FxBuildHasher>;

impl<'a> Lowering<'a> {
    pub(super) fn class(&mut self, written: &'a ast::Class, span: Span) -> Option<Class> {
        let header = self.header(&written.head, None, span)?;
        let name = header.name;
        let (superclasses, dependencies) = self.closed(Site::Declaration(written.head.name.span), |this| {
            (
                this.types(&written.context),
                written.dependencies.iter().filter_map(|each| this.dependency(each)).collect(),
            )
        });
        let (mut methods, mut families, mut default_equations) = (Vec::new(), Vec::new(), Vec::new());
        for &id in &written.members {
            match &self.tree[id] {
                Declaration::Signature(names, signature) => {
                    let signature = self.scheme(*signature);
                    for name in names {
                        let Some(&Entity::Variable(method)) = self.binders.get(&name.span) else { continue };
                        self.program.variables[method].signature = Some(signature.clone());
                        methods.push(method);
                    }
                }
                Declaration::Fixity(_, names) | Declaration::Pragma(ast::Pragma::Minimal, names) => {
                    names.iter().for_each(|member| self.check_member_of(name, member))
                }
                Declaration::Family(family) => families.extend(self.family(family, self.tree.span(id))),
                Declaration::TypeInstance(equation) => {
                    let equation =
                        self.isolated(|this| this.associated(Some(name), |this| this.equation(equation)));
                    default_equations
                        .extend(equation.filter(|equation| self.is_family_of(name, &equation.left)));
                }
                _ => {}
            }
        }
        let signatures = self.method_signatures(&written.members, Annotation::DefaultSignature);
        let default_methods = self.in_methods(|this| {
            this.methods(Some(name), &written.members, signatures, Annotation::DefaultSignature)
        });
        Some(Class {
            header,
            superclasses,
            dependencies,
            methods,
            families,
            default_equations,
            default_methods,
        })
    }

    fn check_member_of(&mut self, class: TypeNameId, name: &ast::Identifier) {
        self.record_annotation(name);
        let is_member = |namespace| self.member(class, namespace, &name.name).is_some();
        if !is_member(Namespace::Term) && !is_member(Namespace::Type) && !self.excused.contains(&name.name) {
            self.not_of_class(Member::Method, &name.name, name.span, class);
        }
    }

    fn dependency(&mut self, written: &ast::Dependency) -> Option<FunctionalDependency> {
        let mut variables = |names: &[ast::Identifier]| -> Option<Vec<_>> {
            names.iter().map(|name| self.type_variable(&name.name, name.span)).collect()
        };
        Some(FunctionalDependency { from: variables(&written.from)?, to: variables(&written.to)? })
    }

    pub(super) fn class_instance(&mut self, written: &'a ast::Instance) -> Option<ClassInstance> {
        let head = self.instance_head(written, false);
        let class = head.as_ref().and_then(|head| match *self.type_head(head.head) {
            TypeForm::Name(class) => Some(class),
            _ => None,
        });
        let (mut equations, mut data) = (Vec::new(), Vec::new());
        let belongs =
            |this: &mut Self, left: &FamilyPattern| class.is_none_or(|class| this.is_family_of(class, left));
        for &id in &written.members {
            match &self.tree[id] {
                Declaration::TypeInstance(equation) => {
                    let equation = self.associated(class, |this| this.equation(equation));
                    equations.extend(equation.filter(|equation| belongs(self, &equation.left)));
                }
                Declaration::DataInstance(instance) => {
                    let instance =
                        self.associated(class, |this| this.data_instance(instance, this.tree.span(id)));
                    data.extend(instance.filter(|instance| belongs(self, &instance.left)));
                }
                _ => {}
            }
        }
        // The instance's variables scope over its signatures even without ScopedTypeVariables.
        let signatures = self.method_signatures(&written.members, Annotation::Signature);
        let methods =
            self.in_methods(|this| this.methods(class, &written.members, signatures, Annotation::Signature));
        Some(ClassInstance { head: head?, methods, equations, data })
    }

    /// Leaves the variables in scope. Gives nothing if the class is unknown.
    pub(super) fn instance_head(
        &mut self,
        instance: &ast::Instance,
        is_derived: bool,
    ) -> Option<InstanceHead> {
        let written = instance.type_;
        let (binders, rest) = match &self.tree[written] {
            ast::Type::Forall { binders, visible: false, body } => (Some(&binders[..]), *body),
            _ => (None, written),
        };
        let (context, head) = match &self.tree[rest] {
            ast::Type::Qualified { context, body } => (&context[..], *body),
            _ => (&[][..], rest),
        };
        self.forbid_inferred(binders);
        let lower_context = |this: &mut Self| match *context {
            // `deriving instance _ => Eq (T a)` asks for the context to be inferred.
            [only] if is_derived && matches!(this.tree[only], ast::Type::Wildcard) => {
                this.require_extension("PartialTypeSignatures", this.tree.span(only));
                vec![this.add_type(TypeForm::Wildcard, this.tree.span(only))]
            }
            _ => this.types(context),
        };
        let (quantifier, (context, lowered)) =
            self.quantified(binders, |this| (lower_context(this), this.type_(head)));
        if !self.forbid_nested(head) {
            return None;
        }
        let is_known = !matches!(self.type_head(lowered), TypeForm::Error);
        self.has_dropped_instance |= !is_known;
        is_known.then(|| InstanceHead {
            quantifier,
            context,
            head: lowered,
            overlap: instance.overlap,
            span: self.tree.span(written),
        })
    }

    /// Tells whether `head` is free of a further `forall` or context.
    pub(super) fn forbid_nested(&mut self, head: ast::TypeId) -> bool {
        let is_nested = self.is_quantified(head);
        if is_nested {
            self.report(self.tree.span(head), Problem::NestedInInstance);
        }
        !is_nested
    }

    /// Runs `lower`, in which the families of `class` need no qualifier.
    fn associated<T>(&mut self, class: Option<TypeNameId>, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.types.class = class;
        let result = lower(self);
        self.types.class = None;
        result
    }

    fn is_family_of(&mut self, class: TypeNameId, left: &FamilyPattern) -> bool {
        let belongs = self.facts.parent(Entity::Type(left.family)) == Some(class);
        if !belongs {
            let name = self.program.type_names[left.family].name.clone();
            self.not_of_class(Member::Family, &name, left.span, class);
        }
        belongs
    }

    fn method_signatures(&mut self, members: &[ast::DeclarationId], what: Annotation) -> Signatures<'a> {
        let mut signatures = Signatures::default();
        let mentions = self.mentions.len();
        for &id in members {
            let ((Declaration::Signature(names, written), Annotation::Signature)
            | (Declaration::DefaultSignature(names, written), _)) = (&self.tree[id], what)
            else {
                continue;
            };
            let signature = self.scheme(*written);
            for name in names {
                let first = signatures.entry(&name.name).or_insert((name, signature.clone())).0.span;
                if first != name.span {
                    self.report_duplicate(Repeated::Annotation(what), &name.name, first, name.span);
                }
            }
        }
        // An instance's signatures are checked with its methods, but a `default` one is part of its class.
        if what == Annotation::Signature {
            self.mentions.truncate(mentions);
        }
        signatures
    }

    /// The definitions among the `members` of a class or an instance, with its `signatures` of the sort `what`.
    fn methods(
        &mut self,
        class: Option<TypeNameId>,
        members: &[ast::DeclarationId],
        mut signatures: Signatures<'a>,
        what: Annotation,
    ) -> Vec<Method> {
        // Bodies are checked after all declarations, so what they mention puts nothing in order.
        let mentions = self.mentions.len();
        let mut defined = FxHashMap::default();
        let mut methods = Vec::new();
        for function in self.functions(members) {
            let name = function.name();
            let first = *defined.entry(&name.name).or_insert(name.span);
            let method = if first == name.span {
                class.and_then(|class| self.method(class, name))
            } else {
                self.report_duplicate(function.repetition(), &name.name, first, name.span);
                None
            };
            let signed = signatures.swap_remove(&name.name);
            if let (Some((signed, _)), Some(method)) = (&signed, method) {
                self.record_reference(signed.span, self.program.variables[method].span);
            }
            let signature = signed.map(|(_, scheme)| scheme);
            let of_class = method.filter(|_| what == Annotation::DefaultSignature && signature.is_none());
            let of_class = of_class.and_then(|method| self.program.variables[method].signature.clone());
            self.scoped(|this| {
                signature.iter().chain(&of_class).for_each(|signature| this.enter_signature(signature));
                match method {
                    Some(method) => {
                        methods.push(Method { method, signature, binding: this.function(method, &function) })
                    }
                    None => this.discard(&function),
                }
            });
        }
        if self.module.is_interface {
            for (name, signature) in std::mem::take(&mut signatures).into_values() {
                let Some(method) = class.and_then(|class| self.method(class, name)) else { continue };
                let binding = self.undefined(method, name.span);
                methods.push(Method { method, signature: Some(signature), binding });
            }
        }
        let signed = signatures.into_values().map(|(name, _)| (what, name));
        let inlined = self
            .named_by_pragmas(members, ast::Pragma::Inline)
            .filter(|name| !defined.contains_key(&name.name));
        for (what, name) in signed.chain(inlined.map(|name| (Annotation::Pragma, name))) {
            self.report(
                name.span,
                Problem::MissingDefinition { what, name: name.name.clone(), similar: None },
            );
        }
        self.mentions.truncate(mentions);
        self.uses.clear();
        methods
    }

    fn method(&mut self, class: TypeNameId, name: &ast::Identifier) -> Option<VariableId> {
        if let Some(Entity::Variable(method)) = self.member(class, Namespace::Term, &name.name) {
            // A data type has members too.
            if self.program.variables[method].field_of.is_empty() {
                return Some(method);
            }
        } else if self.facts.members(class).iter().any(|member| *member.name(self.program) == name.name) {
            // It has lost its place to a second definition of its name, or else is not imported.
            let is_own = self.binders.contains_key(&self.program.type_names[class].span);
            if !is_own && !self.excuses(None, &name.name, name.span) {
                let class = self.program.type_names[class].name.clone();
                self.report(name.span, Problem::MethodNotImported { name: name.name.clone(), class });
            }
            return None;
        }
        if !self.excused.contains(&name.name) && !self.report_lacking(&name.name, name.span) {
            self.not_of_class(Member::Method, &name.name, name.span, class);
        }
        None
    }

    fn not_of_class(&mut self, what: Member, name: &Name, span: Span, class: TypeNameId) {
        let namespace = if what == Member::Family { Namespace::Type } else { Namespace::Term };
        let members: Vec<_> = self.guess(|this| {
            let all = this.facts.members(class).iter().copied();
            all.filter(|&member| member.namespace() == namespace && this.is_in_scope(member)).collect()
        });
        self.not_a_member(what, name, span, self.program.type_names[class].name.clone(), &members);
    }
}
