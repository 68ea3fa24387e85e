//! Instances that a type inherits from another with the same representation.
//!
//! ```haskell
//! newtype Age = Age Int deriving Num    -- needs Num Int, and for `+`:
//!                                       -- Coercible (Int -> Int -> Int) (Age -> Age -> Age)
//! ```

use skolem_source::Span;
use skolem_types::declarations::{Axiom, Instance};
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Sort, Substitution, Type, TypeConstructor, TypeData};

use super::Derivation;
use crate::Checker;
use crate::declarations::Obstacle;

impl Checker<'_> {
    /// Asks that each method at `source` can be coerced to the same method of `instance`.
    pub(super) fn want_inherited(&mut self, instance: Type, source: Type, derivation: Derivation) {
        let span = self.output.declarations.instances[derivation.instance].span;
        let Some((class, own)) = self.types.as_constructed(instance) else { return };
        let (lender, methods) =
            (self.with_last_argument(instance, source), &self.written_class(class).methods);
        // With no method to inherit, the other type need not have an instance.
        if !methods.is_empty() {
            self.want(lender, span, Reason::Derived { instance, field: source });
        }
        for &method in methods {
            let (found, required) =
                (self.method_at(method, &self.types.spine(lender).1), self.method_at(method, &own));
            let reason = Reason::Inherited { instance, method: self.program.variables[method].span };
            self.enclosed(|this| this.want_coercion([found, required], derivation.has_context, span, reason));
        }
    }

    /// The two types have the same quantifiers. Those at the top are those of the new method's definition.
    fn want_coercion(
        &mut self,
        [mut found, mut required]: [Type; 2],
        has_context: bool,
        span: Span,
        reason: Reason,
    ) {
        if self.types.is_scheme(required) {
            self.enter(ScopeOrigin::Polymorphic(Requirement::Itself), span);
        }
        let (mut own, mut theirs) = (Substitution::default(), Substitution::default());
        loop {
            (found, required) = match (self.types.view(found), self.types.view(required)) {
                (TypeData::Forall(first, found), TypeData::Forall(second, required)) => {
                    self.skolemize_variable(second.variable, None, &mut own);
                    let skolem = own.get(second.variable).unwrap_or(Type::ERROR);
                    self.want_equal(
                        self.kind_under(first.variable, &theirs),
                        self.types.kind_of(skolem),
                        span,
                        reason,
                    );
                    theirs.insert(first.variable, skolem);
                    (found, required)
                }
                (TypeData::Qualified(needed, found), TypeData::Qualified(given, required)) => {
                    let (needed, given) =
                        (self.types.substitute(needed, &theirs), self.types.substitute(given, &own));
                    self.assume(given);
                    // To infer a context GHC coerces the whole method, and a class tells the two types apart.
                    match has_context || needed == given || self.types.is_scheme(needed) {
                        true => self.want(needed, span, reason),
                        false => self.want_equal(needed, given, span, reason),
                    }
                    (found, required)
                }
                _ => break,
            };
        }
        let (found, required) =
            (self.types.substitute(found, &theirs), self.types.substitute(required, &own));
        self.want(self.types.coercible(found, required), span, reason);
    }

    /// `type F (N a) = F Source`, for each associated type.
    pub(super) fn inherit_families(&mut self, instance: &Instance, source: Type) -> Result<(), Obstacle> {
        let last = instance.arguments.len().checked_sub(1);
        for family in self.declared.classes[instance.class].families.clone() {
            let position =
                self.declared.associated[family].positions.iter().position(|&position| position == last);
            let position = position
                .filter(|_| self.types.sort(family) == Sort::TypeFamily)
                .ok_or(Obstacle::Associated(family))?;
            let mut axiom = self.associated_axiom(family, instance);
            let mut called = axiom.patterns.clone();
            called[position] = source;
            axiom.result = self.types.family(family, &called);
            if self.has_dependent_parameter(family, position)
                || self.undetermined(&[axiom.result], &axiom.patterns).is_some()
            {
                return Err(Obstacle::Associated(family));
            }
            if self.check_equation_termination(&axiom, instance.span) {
                self.add_open_axiom(self.instance_of_axiom(&axiom, Substitution::default()));
            }
        }
        Ok(())
    }

    /// Whether the kinds after a parameter mention it.
    fn has_dependent_parameter(&mut self, family: TypeConstructor, position: usize) -> bool {
        let mut kind = self.types.constructor_kind(family);
        let parameter = (0..=position).filter_map(|_| self.take_parameter(&mut kind, None)).last();
        parameter.is_some_and(|parameter| self.types.free_variables(&[kind]).contains(&parameter.variable))
    }

    /// The left side that an instance has for a family of its class, over the instance's own variables.
    pub(super) fn associated_axiom(&mut self, family: TypeConstructor, instance: &Instance) -> Axiom {
        let general = self.unknown_axiom(family, instance.span);
        let (mut shared, mut patterns) = (Substitution::default(), Vec::new());
        for (&variable, &position) in
            general.variables.iter().zip(&self.declared.associated[family].positions)
        {
            match position {
                Some(position) => shared.insert(variable, instance.arguments[position]),
                None => drop(self.rename(&[variable], &mut shared)),
            }
            patterns.extend(shared.get(variable));
        }
        Axiom { variables: self.types.free_variables(&patterns), patterns, ..general }
    }
}
