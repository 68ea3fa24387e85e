//! Where the equations and data instances of a family may stand, and how they must agree.

use skolem_resolve::tree::{DataInstance, Equation, Family, FamilyPattern};
use skolem_source::Span;
use skolem_types::declarations::{Axiom, AxiomId, DataType};
use skolem_types::matching::{Unification, match_types, unify};
use skolem_types::{Contents, Index, Sort, Substitution, Type, TypeConstructor};

use super::instance::Enclosing;
use super::{DeclarationError, Misplacement, Problem, header};
use crate::Checker;

/// A family that is declared in a class.
#[derive(Clone)]
pub(super) struct Associated {
    pub class: TypeConstructor,
    /// For each parameter of the family, the parameter of the class that it is.
    pub positions: Vec<Option<usize>>,
    pub default: Option<Axiom>,
}

#[derive(Clone, Default)]
pub(super) struct DataInstances {
    /// In the order of the family's `data_types`, each with its module.
    heads: Vec<(Type, Span, usize)>,
    index: Index<usize>,
}

impl<'a> Checker<'a> {
    pub(super) fn define_family(&mut self, head: &header::Head, written: &Family) {
        if let Some(injectivity) = &written.injectivity {
            self.declare_injectivity(head, &injectivity.determined);
        }
        // The kind of a data family ends in `Type`, or in a variable that its instances make `Type`.
        let mut kind = head.result;
        if self.types.sort(head.constructor) == Sort::DataFamily {
            while self.take_parameter(&mut kind, None).is_some() {}
            if self.as_variable(kind).is_none()
                && ![Type::TYPE, Type::ERROR].contains(&self.types.resolve(kind))
            {
                self.reject(
                    self.program.type_names[written.header.name].span,
                    Problem::ResultKind { found: kind, is_class: false },
                );
            }
        }
    }

    pub(super) fn define_closed_family(&mut self, family: TypeConstructor, equations: &[Equation]) {
        for equation in equations {
            let mut axiom = self.axiom_or_unknown(family, equation, None);
            axiom.incompatible = self.conflicts(&axiom).map(|(id, _)| id).collect();
            self.check_injectivity(&axiom);
            self.output.declarations.add_axiom(self.types, axiom);
        }
    }

    pub(super) fn declare_open_equation(&mut self, equation: &Equation, enclosing: Option<&Enclosing>) {
        let class = enclosing.map(|enclosing| enclosing.class);
        let Some(family) = self.open_family(&equation.left, Sort::TypeFamily, class) else { return };
        let axiom = self.axiom_or_unknown(family, equation, enclosing);
        self.add_open_axiom(axiom);
    }

    pub(super) fn axiom_or_unknown(
        &mut self,
        family: TypeConstructor,
        equation: &Equation,
        enclosing: Option<&Enclosing>,
    ) -> Axiom {
        let axiom = self.axiom(family, equation, enclosing);
        let axiom = axiom.unwrap_or_else(|| self.unknown_axiom(family, equation.span));
        if self.types.has(axiom.result, Contents::ERROR) {
            self.output.facts.incomplete.insert(family);
        }
        axiom
    }

    /// Stands for an equation that was reported, so that no use of the family is stuck for want of it.
    pub(super) fn unknown_axiom(&mut self, family: TypeConstructor, span: Span) -> Axiom {
        let mut kind = self.types.constructor_kind(family);
        let parameters = (0..self.arity(family)).map_while(|_| self.take_parameter(&mut kind, None));
        let variables: Vec<_> = parameters.map(|binder| binder.variable).collect();
        let patterns = variables.iter().map(|&variable| self.types.variable(variable)).collect();
        Axiom { family, variables, patterns, result: Type::ERROR, incompatible: Vec::new(), span }
    }

    /// Adds an equation to an open family, unless that would cost it confluence.
    pub(super) fn add_open_axiom(&mut self, axiom: Axiom) {
        let conflicts: Vec<(AxiomId, Unification)> = self.conflicts(&axiom).collect();
        let is_rejected = conflicts.into_iter().any(|(id, unification)| {
            let declarations = &self.output.declarations;
            let (other, home) = (&declarations.axioms[id], declarations.sight.home_of_axiom(id));
            let (mut overlap, mut results) = (None, [other.result, axiom.result]);
            if let Unification::Unifiable(unifier) = unification {
                let patterns: Vec<Type> =
                    axiom.patterns.iter().map(|&pattern| unifier.apply(self.types, pattern)).collect();
                overlap = Some(self.types.family(axiom.family, &patterns));
                results = results.map(|result| unifier.apply(self.types, result));
            }
            let problem =
                Problem::ConflictingEquations { other: other.span, overlap, results: Some(results) };
            self.reject_clash(home, axiom.span, problem)
        });
        let result = if is_rejected { Type::ERROR } else { axiom.result };
        let axiom = Axiom { result, ..axiom };
        self.check_injectivity(&axiom);
        self.output.declarations.add_axiom(self.types, axiom);
    }

    /// Reports a clash with a declaration of the module `other`, and tells so, unless that is out of sight.
    pub(super) fn reject_clash(&mut self, other: usize, span: Span, problem: Problem) -> bool {
        let (sight, error) = (&self.output.declarations.sight, DeclarationError { span, problem });
        match sight.sees(other) {
            true => self.output.declaration_errors.push(error),
            false => self.declared.latent.push(([other, sight.module], error)),
        }
        sight.sees(other)
    }

    pub(super) fn report_clashes_of_imports(&mut self) {
        let (sight, errors) = (&self.output.declarations.sight, &mut self.output.declaration_errors);
        for (modules, error) in &self.declared.latent {
            if modules.iter().all(|&module| sight.sees(module))
                && errors.iter().all(|other| other.span != error.span)
            {
                errors.push(error.clone());
                self.output.has_clash_of_imports = true;
            }
        }
    }

    /// The earlier equations that apply to some of the same arguments, with another result.
    fn conflicts(&self, axiom: &Axiom) -> impl Iterator<Item = (AxiomId, Unification)> {
        let declarations = &self.output.declarations;
        let is_unknown = |axiom: &Axiom| self.types.has(axiom.result, Contents::ERROR);
        let candidates = match is_unknown(axiom) {
            true => Vec::new(),
            false => declarations.families[axiom.family].index.unifying_types(self.types, &axiom.patterns),
        };
        candidates.into_iter().filter_map(move |id| {
            let other = &declarations.axioms[id];
            let unification = unify(self.types, &other.patterns, &axiom.patterns);
            let agree = match &unification {
                Unification::Apart => true,
                Unification::Infinite => false,
                Unification::Unifiable(unifier) => {
                    unifier.apply(self.types, other.result) == unifier.apply(self.types, axiom.result)
                }
            };
            (!agree && !is_unknown(other)).then_some((id, unification))
        })
    }

    pub(super) fn declare_data_instance(
        &mut self,
        instance: &'a DataInstance,
        enclosing: Option<&Enclosing>,
    ) {
        let class = enclosing.map(|enclosing| enclosing.class);
        let Some(family) = self.open_family(&instance.left, Sort::DataFamily, class) else { return };
        let Some(template) = self.data_instance_template(family, instance, enclosing) else { return };
        // Two associated instances may have the same variables, which unification must tell apart.
        let mut renaming = Substitution::default();
        self.rename(&self.types.free_variables(&[template.head]), &mut renaming);
        self.add_data_instance(family, self.types.substitute(template.head, &renaming), instance.left.span);
        self.define_constructors(&template, &instance.body);
    }

    /// The data type or data instance that a type is an instance of, and at which arguments.
    pub(super) fn data_type_of(&self, applied: Type) -> Option<(&DataType, Substitution)> {
        let constructor = self.types.head(applied)?;
        let all = self.output.declarations.data_types.get(constructor)?;
        let instances = self.declared.data_instances.get(constructor);
        let candidates = instances.map_or(vec![0], |instances| {
            let mut candidates = instances.index.matching_types(self.types, &[applied]);
            candidates.retain(|&position| self.output.declarations.sight.sees(instances.heads[position].2));
            candidates
        });
        candidates.into_iter().filter_map(|position| all.get(position)).find_map(|data_type| {
            Some((data_type, match_types(self.types, &data_type.parameters, &[data_type.head], &[applied])?))
        })
    }

    /// One that overlaps an earlier one is reported, but its constructors still count.
    fn add_data_instance(&mut self, family: TypeConstructor, head: Type, span: Span) {
        let instances = self.declared.data_instances.entry(family).or_default();
        let conflicts =
            instances.index.unifying_types(self.types, &[head]).into_iter().filter_map(|candidate| {
                let (other_head, other, home) = instances.heads[candidate];
                let overlap = match unify(self.types, &[other_head], &[head]) {
                    Unification::Apart => return None,
                    Unification::Infinite => None,
                    Unification::Unifiable(unifier) => Some(unifier.apply(self.types, head)),
                };
                Some((home, Problem::ConflictingEquations { other, overlap, results: None }))
            });
        let conflicts: Vec<(usize, Problem)> = conflicts.collect();
        let is_rejected = conflicts.into_iter().any(|(home, problem)| self.reject_clash(home, span, problem));
        let instances = &mut self.declared.data_instances[family];
        if !is_rejected {
            instances.index.insert_patterns(self.types, &[head], instances.heads.len());
        }
        instances.heads.push((head, span, self.output.declarations.sight.module));
    }

    /// The family of a left side, if it may be extended in this class, or else at the top level.
    pub(super) fn open_family(
        &mut self,
        left: &FamilyPattern,
        sort: Sort,
        class: Option<TypeConstructor>,
    ) -> Option<TypeConstructor> {
        let family = *self.type_names.get(left.family)?;
        let owner = self.declared.associated.get(family).map(|associated| associated.class);
        let is_closed = self.output.declarations.families.get(family).is_some_and(|family| family.is_closed);
        let fault = match (self.types.sort(family), owner, class) {
            (found, ..) if ![Sort::TypeFamily, Sort::DataFamily].contains(&found) => Misplacement::NotAFamily,
            (found, ..) if found != sort => Misplacement::OtherSort,
            (.., Some(class)) if owner != Some(class) => Misplacement::NotInClass(class),
            (_, Some(owner), None) => Misplacement::OutsideClass(owner),
            _ if is_closed => Misplacement::Closed,
            _ => return Some(family),
        };
        self.reject(left.span, Problem::MisplacedEquation { family, fault });
        None
    }
}
