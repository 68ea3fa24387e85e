//! The heads of derived instances, from `deriving` clauses and standalone declarations.

use skolem_resolve::tree::{DataBody, DerivingStrategy, InstanceHead, Quantifier, Scheme, TypeForm, TypeId};
use skolem_types::declarations::Instance;
use skolem_types::matching::are_apart;
use skolem_types::reasons::KindRequirement;
use skolem_types::{Substitution, Type, TypeData};

use super::{Derivation, Request};
use crate::Checker;
use crate::declarations::data::Template;
use crate::declarations::{Obstacle, Place, Problem};

/// One class of a `deriving` clause.
#[derive(Clone)]
pub(crate) struct Clause {
    template: Template,
    class: Scheme,
    strategy: Option<DerivingStrategy>,
    /// Whether none of the constructors was rejected.
    has_constructors: bool,
}

impl Checker<'_> {
    /// A clause waits for the end of the module's declarations, since its class may mention its type.
    pub(crate) fn note_deriving_clauses(
        &mut self,
        template: &Template,
        body: &DataBody,
        has_constructors: bool,
    ) {
        self.declared.clauses.extend(body.deriving.iter().map(|deriving| Clause {
            template: template.clone(),
            class: deriving.class.clone(),
            strategy: deriving.strategy.clone(),
            has_constructors,
        }));
    }

    /// Adds the instance, as yet without a context.
    pub(super) fn declare_deriving_clause(&mut self, clause: &Clause) {
        let span = self.type_span(clause.class.body);
        let Some(Some((head, source, dropped))) = self.with_kinds(span, |this| this.derived_head(clause))
        else {
            return self.output.facts.incomplete.extend(self.named_class(clause.class.body));
        };
        let roots: Vec<Type> = std::iter::once(head).chain(source).collect();
        // The parameters are metas here, and must all become variables again.
        let poly_kinds = std::mem::replace(&mut self.language.poly_kinds, true);
        self.quantify_kinds(&[&roots[..], &dropped[..]].concat());
        self.language.poly_kinds = poly_kinds;
        let head = self.types.zonk(head);
        let Some((class, arguments)) = self.class_application(head, span) else { return };
        let variables = self.types.free_variables(&roots);
        if dropped.iter().any(|&each| self.as_variable(each).is_none_or(|each| variables.contains(&each))) {
            let (target, obstacle) = (clause.template.head, Obstacle::LastParameter);
            self.reject(span, Problem::Underivable { class, target, obstacle });
            return;
        }
        let instance =
            Instance { class, variables, context: Vec::new(), arguments, overlap: self.overlap(None), span };
        let request = Request::new(clause.strategy.as_ref(), source.map(|source| self.types.zonk(source)));
        if self.may_be_derived(&instance)
            && let Some(instance) = self.add_instance(instance).filter(|_| clause.has_constructors)
        {
            self.declared.derivations.push(Derivation {
                instance,
                request,
                is_standalone: false,
                has_context: false,
            });
        }
    }

    /// The class applied to the type, less as many parameters as the kind of the class asks; the type after
    /// `via`; and the parameters that are left out. The parameters are metas, since the class may fix their
    /// kinds: `data P a = P deriving Functor`.
    fn derived_head(&mut self, clause: &Clause) -> Option<(Type, Option<Type>, Vec<Type>)> {
        let (template, span) = (&clause.template, self.type_span(clause.class.body));
        let mut metas = Substitution::default();
        for binder in &template.binders {
            self.instantiate_in_kinds(binder.variable, span, &mut metas);
        }
        for &(written, variable) in &template.scoped {
            self.type_variables.insert(written, self.types.substitute(variable, &metas));
        }
        let mut open = |scheme| {
            let (quantifier, body) = self.opened(scheme);
            self.bind_all_flexible(&quantifier);
            body
        };
        let (via, written) = (via(clause.strategy.as_ref()).map(&mut open), open(&clause.class));
        let (partial, kind) = self.infer_type(written);
        let (partial, kind) = self.instantiate_kind(partial, kind, Type::TYPE, span);
        self.simplify_kinds();
        let (class, _) = self.class_application(partial, span)?;
        let Some((required, Type::CONSTRAINT)) =
            self.types.as_function(kind).map(|(from, to)| (from, self.types.resolve(to)))
        else {
            let required = self.types.function(self.fresh_kind(span), Type::CONSTRAINT);
            self.want_kind(kind, required, span, KindRequirement::Constraint);
            return None;
        };
        let argument = KindRequirement::Argument { function: span, index: 0 };
        let source = via.map(|via| self.source_type(via, required, argument));
        self.simplify_kinds();
        let (constructor, mut arguments) = self.types.spine(self.types.substitute(template.head, &metas));
        let arrows = std::iter::successors(self.types.as_function(required), |&(_, rest)| {
            self.types.as_function(rest)
        })
        .count();
        let has_enough = self.visible_among(template.constructor, arguments.len()) >= arrows;
        let dropped = arguments.drain(arguments.len().saturating_sub(arrows)..).collect();
        let target = self.types.apply_all(constructor, &arguments);
        let found = self.types.kind_of(target);
        if !has_enough || are_apart(self.types, &[found], &[required]) {
            self.reject(
                span,
                Problem::Underivable { class, target: template.head, obstacle: Obstacle::Kind(required) },
            );
            return None;
        }
        self.want_kind(found, required, template.span, argument);
        Some((self.types.apply(partial, target), source, dropped))
    }

    /// The variables of a scheme, those of its `forall` too, and the rest of it.
    pub(crate) fn opened(&self, scheme: &Scheme) -> (Quantifier, TypeId) {
        let (explicit, body) = match &self.program.types[scheme.body].form {
            TypeForm::Forall { binders, visible: false, body } => (binders.clone(), *body),
            _ => (Vec::new(), scheme.body),
        };
        (Quantifier { implicit: scheme.implicit.clone(), explicit }, body)
    }

    fn source_type(&mut self, written: TypeId, kind: Type, requirement: KindRequirement) -> Type {
        let source = self.check_type(written, kind, requirement);
        self.monotype(source, self.type_span(written), Place::Via)
    }

    pub(crate) fn declare_standalone_deriving(
        &mut self,
        written: &InstanceHead,
        strategy: Option<&DerivingStrategy>,
    ) {
        let is_wildcard =
            |&predicate: &TypeId| matches!(self.program.types[predicate].form, TypeForm::Wildcard);
        let has_context = !matches!(&written.context[..], [only] if is_wildcard(only));
        let (mut quantifier, via) = via(strategy).map(|scheme| self.opened(scheme)).unzip();
        let quantifier = quantifier.get_or_insert_default();
        quantifier.implicit.extend(&written.quantifier.implicit);
        quantifier.explicit.extend(&written.quantifier.explicit);
        let context = if has_context { &written.context[..] } else { &[] };
        let elaborated = self.instance_with(written, quantifier, context, |this, head| {
            let TypeData::Apply(_, last) = this.types.view(head) else { return None };
            let requirement = KindRequirement::Argument { function: this.type_span(written.head), index: 0 };
            Some(this.source_type(via?, this.types.kind_of(last), requirement))
        });
        let Some((instance, source)) = elaborated.filter(|(instance, _)| self.may_be_derived(instance))
        else {
            return;
        };
        if let Some(instance) = self.add_instance(instance) {
            let request = Request::new(strategy, source);
            self.declared.derivations.push(Derivation {
                instance,
                request,
                is_standalone: true,
                has_context,
            });
        }
    }

    /// `deriving Typeable` is allowed, and adds nothing.
    fn may_be_derived(&mut self, instance: &Instance) -> bool {
        !self.output.declarations.classes[instance.class].is_structural && self.may_be_declared(instance)
    }
}

fn via(strategy: Option<&DerivingStrategy>) -> Option<&Scheme> {
    if let Some(DerivingStrategy::Via(scheme)) = strategy { Some(scheme) } else { None }
}
