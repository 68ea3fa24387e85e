//! Where the last parameter of a type may occur, for `Functor`, `Foldable` and `Traversable`.

use rustc_hash::FxHashSet;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::{Requirement, ScopeOrigin};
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
            if self.types.is_scheme(container) {
                self.within(ScopeOrigin::Polymorphic(Requirement::Itself), target.span, |this| {
                    let (container, _) = this.skolemize(container);
                    this.want_for_field(target, container, field);
                });
            } else {
                self.want_for_field(target, container, field);
            }
        }
    }

    /// The types that hold the last parameter in a field: `Maybe` and `f` in `Int -> Maybe (f a)`.
    /// Each stands under the field's own quantifiers.
    fn containers(
        &self,
        stock: Stock,
        constructor: DataConstructorId,
        field: Type,
        target: &Target,
    ) -> Result<Vec<Type>, Obstacle> {
        let (mut containers, mut seen) = (Vec::new(), FxHashSet::default());
        let (mut bound, mut context) = (Vec::new(), Vec::new());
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
                    containers.push(self.types.forall(&bound, self.types.qualified(&context, container)));
                    pending.push((element, is_covariant));
                }
                TypeData::Forall(binder, body) => {
                    bound.push(binder);
                    pending.push((body, is_covariant));
                }
                TypeData::Qualified(predicate, _) if self.mentions_dropped(predicate, target) => {
                    return Err(Obstacle::ConstrainedParameter(constructor));
                }
                TypeData::Qualified(predicate, body) => {
                    context.push(predicate);
                    pending.push((body, is_covariant));
                }
                _ => return Err(Obstacle::WrongArgument(constructor, field)),
            }
        }
        Ok(containers)
    }
}
