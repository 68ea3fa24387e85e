//! Derived instances: their heads, and the contexts of those from a `deriving` clause.

mod context;
mod functor;
mod newtype;
mod roles;
mod stock;

use skolem_resolve::tree::{ConstructorReference, InstanceHead, Scheme};
use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::{DataConstructorId, DataType, Instance, InstanceId};
use skolem_types::matching::are_apart;
use skolem_types::reasons::{KindRequirement, Reason};
use skolem_types::{Sort, Substitution, Type, TypeConstructor, Variable};

use self::stock::Stock;
use super::data::Template;
use super::{Obstacle, Problem};
use crate::Checker;

pub(super) struct Derivation {
    instance: InstanceId,
    /// A standalone declaration gives its context, and a clause infers one.
    is_standalone: bool,
}

/// A data type at the arguments for which an instance is derived.
struct Target {
    data_type: DataType,
    /// From the parameters of the data type.
    arguments: Substitution,
    /// New variables for the last parameters, which the head of the instance leaves out.
    dropped: Vec<Variable>,
    /// The head of the instance, and its span.
    instance: Type,
    span: Span,
}

#[derive(Clone, Copy)]
enum Strategy {
    Stock(Stock),
    /// The instance of the wrapped type serves.
    Newtype,
}

impl Checker<'_> {
    /// Adds the instance for one class of a `deriving` clause, as yet without a context.
    pub(super) fn declare_deriving_clause(
        &mut self,
        template: &Template,
        class: &Scheme,
        has_constructors: bool,
    ) {
        let span = self.type_span(class.body);
        let Some(Some(head)) = self.with_kinds(span, |this| this.derived_head(template, class)) else {
            return;
        };
        let language = self.language;
        // The parameters are metas here, and must all become variables again.
        self.language.poly_kinds = true;
        self.quantify_kinds(&[head]);
        self.language = language;
        let head = self.types.zonk(head);
        let Some((class, arguments)) = self.class_application(head, span) else { return };
        let instance = Instance {
            class,
            variables: self.types.free_variables(&[head]),
            context: Vec::new(),
            arguments,
            overlap: None,
            span,
        };
        if let Some(instance) = self.add_instance(instance).filter(|_| has_constructors) {
            self.declared.derivations.push(Derivation { instance, is_standalone: false });
        }
    }

    /// The class applied to the type, less as many parameters as the kind of the class asks. The
    /// parameters are metas, since the class may fix their kinds: `data P a = P deriving Functor`.
    fn derived_head(&mut self, template: &Template, class: &Scheme) -> Option<Type> {
        let span = self.type_span(class.body);
        let mut metas = Substitution::default();
        for binder in &template.binders {
            self.instantiate_in_kinds(binder.variable, span, &mut metas);
        }
        for &(written, variable) in &template.scoped {
            self.type_variables.insert(written, self.types.substitute(variable, &metas));
        }
        class.implicit.iter().for_each(|&variable| self.bind_flexible(variable, None));
        let (partial, kind) = self.infer_type(class.body);
        let (partial, kind) = self.instantiate_kind(partial, kind, Type::TYPE, span);
        let (class, _) = self.class_application(partial, span)?;
        let Some((required, Type::CONSTRAINT)) =
            self.types.as_function(kind).map(|(from, to)| (from, self.types.resolve(to)))
        else {
            let required = self.types.function(self.fresh_kind(span), Type::CONSTRAINT);
            self.want_kind(kind, required, span, KindRequirement::Constraint);
            return None;
        };
        self.simplify_kinds();
        let (constructor, mut arguments) = self.types.spine(self.types.substitute(template.head, &metas));
        let arrows = std::iter::successors(self.types.as_function(required), |&(_, rest)| {
            self.types.as_function(rest)
        })
        .count();
        let has_enough = self.visible_among(template.constructor, arguments.len()) >= arrows;
        arguments.truncate(arguments.len().saturating_sub(arrows));
        let target = self.types.apply_all(constructor, &arguments);
        let found = self.types.kind_of(target);
        if !has_enough || are_apart(self.types, &[found], &[required]) {
            self.reject(
                span,
                Problem::Underivable { class, target: template.head, obstacle: Obstacle::Kind(required) },
            );
            return None;
        }
        self.want_kind(
            found,
            required,
            template.span,
            KindRequirement::Argument { function: span, index: 0 },
        );
        Some(self.types.apply(partial, target))
    }

    pub(super) fn declare_standalone_deriving(&mut self, written: &InstanceHead) {
        if let Some(instance) = self.instance_head(written).and_then(|instance| self.add_instance(instance)) {
            self.declared.derivations.push(Derivation { instance, is_standalone: true });
        }
    }

    /// Checks the side conditions of the module's derived instances, infers their contexts, and asks
    /// for what their methods would need.
    pub(super) fn derive_instances(&mut self) {
        let mut derivations = Vec::new();
        for derivation in std::mem::take(&mut self.declared.derivations) {
            derivations.extend(self.choose_strategy(&derivation).map(|strategy| (derivation, strategy)));
        }
        let clauses = derivations.iter().filter(|(derivation, _)| !derivation.is_standalone);
        self.infer_contexts(clauses.map(|(derivation, strategy)| (derivation.instance, *strategy)).collect());
        for (derivation, strategy) in derivations {
            self.want_derived(derivation.instance, strategy);
        }
    }

    fn choose_strategy(&mut self, derivation: &Derivation) -> Option<Strategy> {
        let instance = &self.output.declarations.instances[derivation.instance];
        let (class, head, span) = (instance.class, instance.head(self.types), instance.span);
        let last = instance.arguments.last().copied().unwrap_or(head);
        let chosen = self.target(head, span).and_then(|target| self.strategy(class, &target, derivation));
        chosen
            .map_err(|obstacle| self.reject(span, Problem::Underivable { class, target: last, obstacle }))
            .ok()
    }

    fn strategy(
        &mut self,
        class: TypeConstructor,
        target: &Target,
        derivation: &Derivation,
    ) -> Result<Strategy, Obstacle> {
        let stock = self.stock_class(class);
        if target.data_type.is_newtype
            && !matches!(stock, Some(Stock::Show | Stock::Read | Stock::Traversable))
        {
            match self.wrapped_type(target) {
                Some(wrapped) => return self.inherit(class, target, wrapped).map(|()| Strategy::Newtype),
                None if stock.is_none() => return Err(Obstacle::LastParameter),
                None => {}
            }
        }
        let stock = stock.ok_or(Obstacle::NotStock)?;
        self.check_stock_conditions(stock, target, derivation.is_standalone)?;
        Ok(Strategy::Stock(stock))
    }

    /// The data type or data instance that the last argument of `instance` stands for.
    fn target(&mut self, instance: Type, span: Span) -> Result<Target, Obstacle> {
        let mut applied = *self.types.spine(instance).1.last().ok_or(Obstacle::NoConstructors)?;
        let (mut kind, mut dropped) = (self.types.kind_of(applied), Vec::new());
        while let Some(binder) = self.take_parameter(&mut kind, None) {
            applied = self.types.apply(applied, self.types.variable(binder.variable));
            dropped.push(binder.variable);
        }
        // Tuples are declared at their first use.
        if let Some(Sort::Tuple(width)) = self.types.head(applied).map(|head| self.types.sort(head)) {
            self.data_constructor(ConstructorReference::Tuple(width));
        }
        let is_family =
            self.types.head(applied).is_some_and(|head| self.types.sort(head) == Sort::DataFamily);
        let obstacle =
            if is_family && !dropped.is_empty() { Obstacle::LastParameter } else { Obstacle::NoConstructors };
        let (data_type, arguments) = self.data_type_of(applied).ok_or(obstacle)?;
        let data_type = data_type.clone();
        Ok(Target { data_type, arguments, dropped, instance, span })
    }

    fn want_derived(&mut self, id: InstanceId, strategy: Strategy) -> ImplicationId {
        let span = self.output.declarations.instances[id].span;
        self.within_instance(id, |this, head, _| {
            let Ok(target) = this.target(head, span) else { return };
            match strategy {
                Strategy::Stock(stock) => this.want_stock(stock, &target),
                Strategy::Newtype if this.is_empty_class(head) => {}
                Strategy::Newtype => {
                    let wrapped = this.wrapped_type(&target).unwrap_or(Type::ERROR);
                    this.want_for_field(&target, wrapped, wrapped);
                }
            }
        })
    }

    /// Asks for the derived class at `part`, which is all or some of the type of a field.
    fn want_for_field(&mut self, target: &Target, part: Type, field: Type) {
        let (class, mut arguments) = self.types.spine(target.instance);
        arguments.pop();
        arguments.push(part);
        let reason = Reason::Derived { instance: target.instance, field };
        self.want(self.types.apply_all(class, &arguments), target.span, reason);
    }

    fn fields_at(&self, constructor: DataConstructorId, arguments: &Substitution) -> Vec<Type> {
        let fields = &self.output.declarations.constructors[constructor].fields;
        fields.iter().map(|field| self.types.substitute(field.declared, arguments)).collect()
    }
}
