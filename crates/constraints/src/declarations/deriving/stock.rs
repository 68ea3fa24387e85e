//! The classes whose instances are derived from a type's constructors.

use rustc_hash::FxHashSet;
use skolem_types::constraints::ImplicationId;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Contents, Substitution, Type, TypeConstructor, VariableOrigin};

use super::Target;
use crate::Checker;
use crate::declarations::Obstacle;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stock {
    /// `Eq` and `Ord`.
    Comparison,
    Enum,
    Bounded,
    Ix,
    Show,
    Read,
    Functor,
    Foldable,
    Traversable,
    Data,
    Generic,
    Generic1,
}

impl Stock {
    fn is_functor_like(self) -> bool {
        matches!(self, Stock::Functor | Stock::Foldable | Stock::Traversable)
    }

    pub(super) fn is_generic(self) -> bool {
        matches!(self, Stock::Generic | Stock::Generic1)
    }
}

impl Checker<'_> {
    pub(super) fn stock_class(&self, class: TypeConstructor) -> Option<Stock> {
        let stock = match &*self.types.constructor_info(class).name {
            "Eq" | "Ord" => Stock::Comparison,
            "Enum" => Stock::Enum,
            "Bounded" => Stock::Bounded,
            "Ix" => Stock::Ix,
            "Show" => Stock::Show,
            "Read" => Stock::Read,
            "Functor" => Stock::Functor,
            "Foldable" => Stock::Foldable,
            "Traversable" => Stock::Traversable,
            "Data" => Stock::Data,
            "Generic" => Stock::Generic,
            "Generic1" => Stock::Generic1,
            _ => return None,
        };
        self.declared.classes[class].is_in_base.then_some(stock)
    }

    pub(super) fn check_stock_conditions(
        &self,
        stock: Stock,
        target: &Target,
        has_context: bool,
    ) -> Result<(), Obstacle> {
        let constructors = &target.data_type.constructors;
        let mut is_enumeration = !constructors.is_empty();
        for &id in constructors {
            let constructor = &self.output.declarations.constructors[id];
            is_enumeration &= constructor.fields.is_empty() && self.is_vanilla(id);
            if stock.is_generic() && !self.is_vanilla(id) {
                return Err(Obstacle::Unrepresentable(id));
            } else if !has_context && !self.is_vanilla(id) {
                let hiding =
                    constructors.iter().find(|&&id| stock == Stock::Comparison && self.hides_field_type(id));
                return Err(hiding.map_or(Obstacle::NotVanilla(id), |&id| Obstacle::Incomparable(id)));
            } else if stock.is_functor_like() {
                self.check_functor_conditions(stock, id, target)?;
            } else if (!has_context || stock.is_generic())
                && constructor
                    .fields
                    .iter()
                    .any(|field| self.types.has(field.declared, Contents::POLYMORPHISM))
            {
                return Err(Obstacle::PolymorphicField(id));
            }
        }
        match stock {
            Stock::Enum if !is_enumeration => Err(Obstacle::NotEnumeration),
            Stock::Bounded | Stock::Ix if !is_enumeration && constructors.len() != 1 => {
                Err(Obstacle::NotEnumerationOrProduct)
            }
            _ => Ok(()),
        }
    }

    fn is_vanilla(&self, constructor: DataConstructorId) -> bool {
        let constructor = &self.output.declarations.constructors[constructor];
        constructor.existentials.is_empty() && constructor.context.is_empty()
    }

    /// Whether two values of one type can have fields of different types.
    fn hides_field_type(&self, id: DataConstructorId) -> bool {
        let constructor = &self.output.declarations.constructors[id];
        let fields: Vec<Type> = constructor.fields.iter().map(|field| field.declared).collect();
        let equalities = constructor
            .context
            .iter()
            .copied()
            .filter(|&predicate| self.types.as_equality(predicate).is_some());
        self.undetermined(&fields, &equalities.chain([constructor.result]).collect::<Vec<_>>()).is_some()
    }

    /// Asks for what the derived methods would: they match on each constructor, or build it.
    pub(super) fn want_stock(&mut self, stock: Stock, target: &Target) {
        if stock == Stock::Generic {
            return;
        }
        let (scope, mut wanted) = (self.scope(), FxHashSet::default());
        for &constructor in &target.data_type.constructors {
            self.enclosed(|this| this.want_for_constructor(stock, constructor, target, (scope, &mut wanted)));
        }
    }

    /// `wanted` has the fields that were asked for directly within `scope`.
    fn want_for_constructor(
        &mut self,
        stock: Stock,
        constructor: DataConstructorId,
        target: &Target,
        (scope, wanted): (ImplicationId, &mut FxHashSet<Type>),
    ) {
        let fields = match stock {
            Stock::Read | Stock::Bounded | Stock::Data => self.build(constructor, target),
            _ => self.take_apart(constructor, target),
        };
        if matches!(stock, Stock::Comparison | Stock::Ix) && !self.is_vanilla(constructor) {
            // Two values are compared, and each may hide other types.
            for (found, &field) in self.take_apart(constructor, target).into_iter().zip(&fields) {
                self.want_equal(
                    found,
                    field,
                    target.span,
                    Reason::Derived { instance: target.instance, field },
                );
            }
        }
        for field in fields {
            if self.scope() == scope && !wanted.insert(field) {
                continue;
            }
            if stock.is_functor_like() {
                self.want_functors(stock, constructor, field, target);
            } else if stock == Stock::Generic1 {
                for functor in self.composed_functors(field, target) {
                    let reason = Reason::Derived { instance: target.instance, field };
                    self.want_equal(
                        self.types.kind_of(functor),
                        self.types.function(Type::TYPE, Type::TYPE),
                        target.span,
                        reason,
                    );
                    self.want(self.types.apply(self.base_type("Functor"), functor), target.span, reason);
                }
            } else {
                let part = self.instantiate(
                    field,
                    target.span,
                    Reason::Derived { instance: target.instance, field },
                );
                self.want_for_field(target, part, field);
            }
        }
    }

    /// The fields of a constructor, within an implication for its hidden types and context if it has any.
    fn take_apart(&mut self, constructor: DataConstructorId, target: &Target) -> Vec<Type> {
        if self.is_vanilla(constructor) {
            return self.fields_at(constructor, &target.arguments);
        }
        let declared = self.output.declarations.constructors[constructor].clone();
        self.enter(ScopeOrigin::Pattern { pattern: declared.span, constructor }, target.span);
        let mut arguments: Substitution = target.arguments.clone();
        for &existential in &declared.existentials {
            self.skolemize_variable(
                existential,
                Some(VariableOrigin::Pattern(declared.span)),
                &mut arguments,
            );
        }
        for &predicate in &declared.context {
            self.assume(self.types.substitute(predicate, &arguments));
        }
        self.fields_at(constructor, &arguments)
    }

    /// The fields of a constructor, whose context is asked for.
    fn build(&mut self, constructor: DataConstructorId, target: &Target) -> Vec<Type> {
        let declared = self.output.declarations.constructors[constructor].clone();
        let mut arguments = target.arguments.clone();
        for &existential in &declared.existentials {
            self.instantiate_variable(existential, target.span, &mut arguments);
        }
        for &predicate in &declared.context {
            self.want(
                self.types.substitute(predicate, &arguments),
                target.span,
                Reason::Use { scheme: declared.signature },
            );
        }
        self.fields_at(constructor, &arguments)
    }
}
