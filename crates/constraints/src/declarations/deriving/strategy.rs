//! Which way an instance is derived.

use skolem_resolve::tree::DerivingStrategy;
use skolem_source::Span;
use skolem_types::{Type, TypeConstructor, TypeData};

use super::stock::Stock;
use super::{Derivation, Target};
use crate::Checker;
use crate::declarations::Obstacle;

/// What the program says.
#[derive(Clone, Copy)]
pub(super) enum Request {
    Any,
    Stock,
    Newtype,
    AnyClass,
    /// With no type if the class has no parameter.
    Via(Option<Type>),
}

#[derive(Clone, Copy)]
pub(super) enum Strategy {
    Stock(Stock),
    /// The instance of this type serves, through `coerce`. For a newtype it is the type in it.
    Via(Type),
    /// As an instance with nothing in it.
    AnyClass,
}

impl Request {
    pub(super) fn new(written: Option<&DerivingStrategy>, source: Option<Type>) -> Request {
        match written {
            None => Request::Any,
            Some(DerivingStrategy::Stock) => Request::Stock,
            Some(DerivingStrategy::Newtype) => Request::Newtype,
            Some(DerivingStrategy::AnyClass) => Request::AnyClass,
            Some(DerivingStrategy::Via(_)) => Request::Via(source),
        }
    }
}

impl Checker<'_> {
    pub(super) fn choose_strategy(
        &mut self,
        class: TypeConstructor,
        head: Type,
        span: Span,
        derivation: Derivation,
    ) -> Result<Strategy, Obstacle> {
        let (stock, language) = (self.stock_class(class), self.language);
        let target = match derivation.request {
            Request::Via(source) => return source.map(Strategy::Via).ok_or(Obstacle::NoConstructors),
            Request::AnyClass if !language.derive_any_class => return Err(Obstacle::AnyClassIsOff),
            Request::AnyClass => return Ok(Strategy::AnyClass),
            Request::Any if language.derive_any_class && stock.is_none() => return Ok(Strategy::AnyClass),
            _ => self.target(head, span)?,
        };
        if derivation.is_standalone && !self.shows_constructors(&target) {
            return Err(Obstacle::HiddenConstructors);
        }
        let by_stock = stock.ok_or(Obstacle::NotStock).and_then(|stock| {
            self.check_stock_conditions(stock, &target, derivation.has_context)
                .map(|()| Strategy::Stock(stock))
        });
        let by_newtype = || self.wrapped_type(&target).map(Strategy::Via);
        match (derivation.request, stock) {
            (Request::Newtype, _) => by_newtype(),
            (Request::Any, None) if target.data_type.is_newtype => by_newtype(),
            (Request::Any, Some(Stock::Enum | Stock::Functor | Stock::Foldable)) => {
                match language.newtype_deriving && !language.derive_any_class {
                    true => by_newtype().or(by_stock),
                    false => by_stock.or_else(|obstacle| by_newtype().or(Err(obstacle))),
                }
            }
            _ => by_stock,
        }
    }

    fn shows_constructors(&self, target: &Target) -> bool {
        let declarations = &self.output.declarations;
        let is_shown = |id| {
            declarations.sight.constructors.contains(id) || !self.declared.constructors.contains_idx(*id)
        };
        self.declared.is_trusted || target.data_type.constructors.iter().all(is_shown)
    }

    /// The type in a newtype, less the parameters that the instance drops, if it ends with those.
    fn wrapped_type(&self, target: &Target) -> Result<Type, Obstacle> {
        let only = target.data_type.constructors.first().filter(|_| target.data_type.is_newtype);
        let fields = self.fields_at(*only.ok_or(Obstacle::NotNewtype)?, &target.arguments);
        let mut wrapped = fields.first().copied().unwrap_or(Type::ERROR);
        for &dropped in target.dropped.iter().rev() {
            wrapped = match self.types.view(wrapped) {
                TypeData::Apply(function, argument) if self.as_variable(argument) == Some(dropped) => {
                    function
                }
                _ => return Err(Obstacle::LastParameter),
            };
        }
        if self.mentions_dropped(wrapped, target) { Err(Obstacle::LastParameter) } else { Ok(wrapped) }
    }
}
