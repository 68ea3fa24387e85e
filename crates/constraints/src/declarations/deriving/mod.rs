//! Derived instances. Each gets a head, then a strategy, then a context if it has none, and at last
//! asks for what its methods would need.

mod coercion;
mod context;
mod functor;
mod generic;
mod head;
mod stock;
mod strategy;

pub(super) use head::Clause;
use skolem_resolve::tree::ConstructorReference;
use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::{DataConstructorId, DataType, InstanceId};
use skolem_types::reasons::Reason;
use skolem_types::{Sort, Substitution, Type, Variable};

use self::strategy::{Request, Strategy};
use super::{Obstacle, Problem};
use crate::Checker;

#[derive(Clone, Copy)]
pub(super) struct Derivation {
    instance: InstanceId,
    request: Request,
    is_standalone: bool,
    /// A standalone declaration gives its context, unless it writes `_`.
    has_context: bool,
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

impl Checker<'_> {
    /// Derives the module's instances, once all of its types and classes are declared.
    pub(super) fn derive_instances(&mut self) {
        for clause in std::mem::take(&mut self.declared.clauses) {
            self.declare_deriving_clause(&clause);
        }
        let derivations = self.choose_strategies();
        let open = derivations.iter().filter(|(derivation, _)| !derivation.has_context);
        self.infer_contexts(open.copied().collect());
        if !self.declared.is_trusted {
            for (derivation, strategy) in derivations {
                self.check_superclass_sources(derivation.instance);
                self.want_derived(derivation, strategy);
            }
        }
    }

    /// All that an instance of an interface needs.
    pub(super) fn begin_derivations(&mut self) {
        self.choose_strategies();
    }

    fn choose_strategies(&mut self) -> Vec<(Derivation, Strategy)> {
        let derivations = std::mem::take(&mut self.declared.derivations).into_iter();
        derivations.filter_map(|derivation| Some((derivation, self.begin_derivation(derivation)?))).collect()
    }

    /// Chooses the strategy, and gives the instance its associated types.
    fn begin_derivation(&mut self, derivation: Derivation) -> Option<Strategy> {
        let instance = self.output.declarations.instances[derivation.instance].clone();
        let (class, head, span) = (instance.class, instance.head(self.types), instance.span);
        let begun = self.choose_strategy(class, head, span, derivation).and_then(|strategy| {
            match strategy {
                Strategy::Stock(stock) if stock.is_generic() => {
                    let target = self.target(head, span)?;
                    self.derive_representation(stock, &instance, &target)?
                }
                Strategy::Stock(_) => {}
                Strategy::Via(source) => self.inherit_families(&instance, source)?,
                Strategy::AnyClass => self.use_default_equations(&instance, &[]),
            }
            Ok(strategy)
        });
        let obstacle = match begun {
            Ok(strategy) => return Some(strategy),
            Err(obstacle) => obstacle,
        };
        let target = instance.arguments.last().copied().unwrap_or(head);
        self.reject(span, Problem::Underivable { class, target, obstacle });
        self.output.facts.incomplete.extend(self.declared.classes[class].families.iter().copied());
        None
    }

    /// The data type or data instance that the last argument of `instance` stands for.
    fn target(&mut self, instance: Type, span: Span) -> Result<Target, Obstacle> {
        let mut applied = *self.types.spine(instance).1.last().ok_or(Obstacle::NoConstructors)?;
        let (mut kind, mut dropped) = (self.types.kind_of(applied), Vec::new());
        while let Some(binder) = self.take_parameter(&mut kind, None) {
            applied = self.types.apply(applied, self.types.variable(binder.variable));
            dropped.push(binder.variable);
        }
        let sort = self.types.head(applied).map(|head| self.types.sort(head));
        // Lists and tuples are declared at their first use.
        match sort {
            Some(Sort::Tuple(width)) => drop(self.data_constructor(ConstructorReference::Tuple(width))),
            Some(Sort::List) => drop(self.data_constructor(ConstructorReference::Nil)),
            _ => {}
        }
        let lacks_parameter = sort == Some(Sort::DataFamily) && !dropped.is_empty();
        let obstacle = if lacks_parameter { Obstacle::LastParameter } else { Obstacle::NoConstructors };
        let (data_type, arguments) = self.data_type_of(applied).ok_or(obstacle)?;
        let data_type = data_type.clone();
        Ok(Target { data_type, arguments, dropped, instance, span })
    }

    fn want_derived(&mut self, derivation: Derivation, strategy: Strategy) -> ImplicationId {
        let id = derivation.instance;
        let span = self.output.declarations.instances[id].span;
        self.within_instance(id, |this, head, skolems| match strategy {
            Strategy::Stock(stock) => {
                if let Ok(target) = this.target(head, span) {
                    this.want_stock(stock, &target);
                }
            }
            Strategy::Via(source) => {
                this.want_inherited(head, this.types.substitute(source, skolems), derivation)
            }
            Strategy::AnyClass => drop(this.want_default_methods(head, &[], span)),
        })
    }

    /// Asks for the derived class at `part`, which is all or some of the type of a field.
    fn want_for_field(&mut self, target: &Target, part: Type, field: Type) {
        let reason = Reason::Derived { instance: target.instance, field };
        self.want(self.with_last_argument(target.instance, part), target.span, reason);
    }

    fn with_last_argument(&self, predicate: Type, last: Type) -> Type {
        let (class, mut arguments) = self.types.spine(predicate);
        arguments.pop();
        arguments.push(last);
        self.types.apply_all(class, &arguments)
    }

    fn fields_at(&self, constructor: DataConstructorId, arguments: &Substitution) -> Vec<Type> {
        let fields = &self.output.declarations.constructors[constructor].fields;
        fields.iter().map(|field| self.types.substitute(field.declared, arguments)).collect()
    }

    fn mentions_dropped(&self, within: Type, target: &Target) -> bool {
        self.types.free_variables(&[within]).iter().any(|variable| target.dropped.contains(variable))
    }
}
