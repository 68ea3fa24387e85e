//! Instances that a newtype inherits from the type that it wraps.

use skolem_types::declarations::Axiom;
use skolem_types::{Sort, Substitution, Type, TypeConstructor, TypeData};

use super::Target;
use super::roles::Roles;
use crate::Checker;
use crate::declarations::Obstacle;

impl Checker<'_> {
    /// The type in a newtype, less the parameters that the instance drops, if it ends with those.
    pub(super) fn wrapped_type(&self, target: &Target) -> Option<Type> {
        let mut wrapped =
            *self.fields_at(*target.data_type.constructors.first()?, &target.arguments).first()?;
        for &dropped in target.dropped.iter().rev() {
            let TypeData::Apply(function, argument) = self.types.view(wrapped) else { return None };
            wrapped = self.as_variable(argument).filter(|&variable| variable == dropped).map(|_| function)?;
        }
        (!self.mentions_dropped(wrapped, target)).then_some(wrapped)
    }

    /// With no method to inherit, the wrapped type need not have an instance.
    pub(super) fn is_empty_class(&self, instance: Type) -> bool {
        self.types.head(instance).is_some_and(|class| self.declared.classes[class].written.methods.is_empty())
    }

    /// Checks that the methods of the wrapped type fit the newtype, and passes its associated types on.
    pub(super) fn inherit(
        &mut self,
        class: TypeConstructor,
        target: &Target,
        wrapped: Type,
    ) -> Result<(), Obstacle> {
        let details = &self.declared.classes[class];
        let (methods, families, parameters) =
            (&details.written.methods, details.families.clone(), details.head.parameters());
        let Some(&last) = parameters.last() else { return Err(Obstacle::NotStock) };
        if self.stock_class(class).is_none() {
            let arguments: Vec<Type> =
                parameters.iter().map(|&parameter| self.types.variable(parameter)).collect();
            for &method in methods {
                let signature = self.method_at(method, &arguments);
                // The class's own families are inherited too, and so agree at the two types.
                let is_own = |part| matches!(self.types.data(part), TypeData::Family(family, _) if families.contains(&family));
                let signature = self
                    .types
                    .replace(self.types.canonical(signature), &mut |part| is_own(part).then_some(Type::TYPE));
                if !Roles::new(self.types, &self.output.declarations).allow(signature, last, wrapped) {
                    return Err(Obstacle::Role(self.program.variables[method].span));
                }
            }
        }
        families.into_iter().try_for_each(|family| self.inherit_family(family, target, wrapped))
    }

    /// `type F (N a) = F Wrapped`
    fn inherit_family(
        &mut self,
        family: TypeConstructor,
        target: &Target,
        wrapped: Type,
    ) -> Result<(), Obstacle> {
        if self.types.sort(family) == Sort::DataFamily {
            return Err(Obstacle::Associated(family));
        }
        let arguments = self.types.spine(target.instance).1;
        let general = self.unknown_axiom(family, target.span);
        let positions = &self.declared.associated[family].positions;
        let called = general.patterns.iter().zip(positions);
        let called: Vec<Type> = called
            .map(|(&own, &position)| if position == Some(arguments.len() - 1) { wrapped } else { own })
            .collect();
        let shared = general
            .variables
            .iter()
            .zip(positions)
            .filter_map(|(&variable, &position)| Some((variable, arguments[position?])));
        let shared: Substitution = shared.collect();
        let axiom =
            self.instance_of_axiom(&Axiom { result: self.types.family(family, &called), ..general }, shared);
        if self.check_equation_termination(&axiom, target.span) {
            self.add_open_axiom(axiom);
        }
        Ok(())
    }
}
