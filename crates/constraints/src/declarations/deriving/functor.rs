//! Where the last parameter of a type may occur, for `Functor`, `Foldable` and `Traversable`.

use rustc_hash::FxHashSet;
use skolem_types::declarations::DataConstructorId;
use skolem_types::{Sort, Type, TypeData};

use super::Target;
use super::stock::Stock;
use crate::Checker;
use crate::declarations::Obstacle;

impl Checker<'_> {
    pub(super) fn check_functor_conditions(
        &self,
        stock: Stock,
        constructor: DataConstructorId,
        target: &Target,
    ) -> Result<(), Obstacle> {
        let context = &self.output.declarations.constructors[constructor].context;
        let constrains = |&predicate: &Type| {
            self.mentions_dropped(self.types.substitute(predicate, &target.arguments), target)
        };
        // Folding builds no value, so it need not be free to choose the parameter.
        if stock != Stock::Foldable && context.iter().any(constrains) {
            return Err(Obstacle::ConstrainedParameter(constructor));
        }
        let fields = self.fields_at(constructor, &target.arguments);
        fields.into_iter().try_for_each(|field| self.containers(stock, constructor, field, target).map(drop))
    }

    pub(super) fn want_functors(
        &mut self,
        stock: Stock,
        constructor: DataConstructorId,
        field: Type,
        target: &Target,
    ) {
        for container in self.containers(stock, constructor, field, target).unwrap_or_default() {
            self.want_for_field(target, container, field);
        }
    }

    /// The types that hold the last parameter in a field: `Maybe` and `f` in `Int -> Maybe (f a)`.
    fn containers(
        &self,
        stock: Stock,
        constructor: DataConstructorId,
        field: Type,
        target: &Target,
    ) -> Result<Vec<Type>, Obstacle> {
        let (mut containers, mut bound, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
        let mut pending = vec![(field, true)];
        while let Some((part, is_covariant)) = pending.pop() {
            if !seen.insert((part, is_covariant)) || !self.mentions_dropped(part, target) {
                continue;
            }
            if let Some((parameter, result)) = self.types.as_function(part) {
                if stock != Stock::Functor {
                    return Err(Obstacle::Function(constructor, field));
                }
                pending.extend([(result, is_covariant), (parameter, !is_covariant)]);
                continue;
            }
            if let Some((tuple, components)) = self.types.as_constructed(part)
                && matches!(self.types.sort(tuple), Sort::Tuple(_))
            {
                pending.extend(components.into_iter().map(|component| (component, is_covariant)));
                continue;
            }
            match self.types.view(part) {
                TypeData::Variable(_) if is_covariant => {}
                TypeData::Variable(_) => return Err(Obstacle::Contravariant(constructor, field)),
                TypeData::Apply(container, element) if !self.mentions_dropped(container, target) => {
                    // What the field itself quantifies over, its own context must provide for.
                    if !self
                        .types
                        .free_variables(&[container])
                        .iter()
                        .any(|variable| bound.contains(variable))
                    {
                        containers.push(container);
                    }
                    pending.push((element, is_covariant));
                }
                TypeData::Forall(binder, body) => {
                    bound.push(binder.variable);
                    pending.push((body, is_covariant));
                }
                TypeData::Qualified(_, body) => pending.push((body, is_covariant)),
                _ => return Err(Obstacle::WrongArgument(constructor, field)),
            }
        }
        Ok(containers)
    }

    pub(super) fn mentions_dropped(&self, within: Type, target: &Target) -> bool {
        self.types.free_variables(&[within]).iter().any(|variable| target.dropped.contains(variable))
    }
}
