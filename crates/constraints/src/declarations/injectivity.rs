//! The check that the equations of a family keep the promise of its annotation.
//!
//! ```haskell
//! type family Flip a = r | r -> a
//! type instance Flip Int  = Bool
//! type instance Flip Char = Bool    -- the result `Bool` no longer tells the argument
//! ```

use rustc_hash::FxHashSet;
use skolem_resolve::tree::TypeVariableId;
use skolem_types::declarations::{Axiom, AxiomId};
use skolem_types::matching::match_types;
use skolem_types::{Contents, Substitution, Type, TypeConstructor, TypeData, Variable};

use super::header::Head;
use super::{InjectivityFault, Problem};
use crate::Checker;

impl Checker<'_> {
    /// Notes the parameters that the result determines: those named, and those that their kinds mention.
    pub(super) fn declare_injectivity(&mut self, head: &Head, named: &[TypeVariableId]) {
        let named = head.scoped.iter().filter(|(written, _)| named.contains(written));
        let determined = self.types.free_variables(&named.map(|&(_, value)| value).collect::<Vec<_>>());
        let positions = head.binders.iter().enumerate();
        let positions = positions.filter(|(_, binder)| determined.contains(&binder.variable));
        if let Some(family) = self.output.declarations.families.get_mut(head.constructor) {
            family.injective = positions.map(|(position, _)| position).collect();
        }
    }

    /// Checks an equation by itself, and against the earlier ones of its family.
    pub(super) fn check_injectivity(&mut self, axiom: &Axiom) {
        if self.declared.is_trusted
            || self.output.declarations.families[axiom.family].injective.is_empty()
            || self.types.has(axiom.result, Contents::ERROR)
        {
            return;
        }
        let own = self.lost_argument(axiom).map(|fault| (self.output.declarations.sight.module, fault));
        for (home, fault) in own.into_iter().chain(self.shared_results(axiom)) {
            if self.reject_clash(home, axiom.span, Problem::Injectivity { family: axiom.family, fault }) {
                return;
            }
        }
    }

    fn lost_argument(&self, axiom: &Axiom) -> Option<InjectivityFault> {
        match self.types.view(axiom.result) {
            TypeData::Family(..) => return Some(InjectivityFault::FamilyResult),
            TypeData::Variable(_) => {
                let mut patterns = axiom.patterns.iter().copied();
                if let Some(pattern) = patterns.find(|&pattern| self.as_variable(pattern).is_none()) {
                    return Some(InjectivityFault::BareVariable { pattern });
                }
            }
            _ => {}
        }
        let needed = self.types.free_variables(&self.injective_arguments(axiom.family, &axiom.patterns));
        let directly = self.types.determined(&[axiom.result]);
        let through_families = self.determined_by_injectivity(axiom.result);
        let found = if self.language.undecidable_instances { &through_families } else { &directly };
        let variable = *needed.iter().rfind(|variable| !found.contains(variable))?;
        let holds_by_families = needed.iter().all(|variable| through_families.contains(variable));
        Some(InjectivityFault::LostVariable { variable, holds_by_families })
    }

    fn determined_by_injectivity(&self, within: Type) -> FxHashSet<Variable> {
        let (mut roots, mut next) = (vec![within], 0);
        while let Some(&root) = roots.get(next) {
            next += 1;
            self.types.visit(root, |part, data| {
                let inner = match data {
                    TypeData::Family(family, own) => {
                        self.injective_arguments(family, &self.types.arguments(own))
                    }
                    TypeData::Variable(_) => vec![self.types.kind_of(part)],
                    _ => return true,
                };
                for part in inner {
                    if !roots.contains(&part) {
                        roots.push(part);
                    }
                }
                false
            });
        }
        self.types.determined(&roots)
    }

    fn injective_arguments(&self, family: TypeConstructor, arguments: &[Type]) -> Vec<Type> {
        let family = self.output.declarations.families.get(family);
        family.map_or_else(Vec::new, |family| super::select(arguments, &family.injective))
    }

    /// The equations so far, itself too, that can give the same result for other arguments, with their modules.
    fn shared_results(&self, axiom: &Axiom) -> Vec<(usize, InjectivityFault)> {
        let declarations = &self.output.declarations;
        let family = &declarations.families[axiom.family];
        let copy = self.instance_of_axiom(axiom, Substitution::default());
        let earlier = family
            .equations
            .iter()
            .map(|&id| (&declarations.axioms[id], declarations.sight.home_of_axiom(id)));
        let others = earlier.chain([(&copy, declarations.sight.module)]).enumerate();
        let faults = others.filter_map(|(position, (other, home))| {
            let unifier = self.could_be_equal(other.result, axiom.result)?;
            let [earlier, later] = [other, axiom].map(|each| {
                let pattern = |&pattern| self.types.canonical(self.types.substitute(pattern, &unifier));
                each.patterns.iter().map(pattern).collect::<Vec<Type>>()
            });
            let is_harmless = self.injective_arguments(axiom.family, &earlier)
                == self.injective_arguments(axiom.family, &later)
                || family.is_closed
                    && (self.is_shadowed(&later, &family.equations)
                        || self.is_shadowed(&earlier, &family.equations[..position]));
            (!is_harmless).then(|| {
                (
                    home,
                    InjectivityFault::SharedResult {
                        other: other.span,
                        calls: [earlier, later].map(|arguments| self.types.family(axiom.family, &arguments)),
                        result: self.types.substitute(axiom.result, &unifier),
                    },
                )
            })
        });
        faults.collect()
    }

    /// Whether one of the equations above takes these arguments first.
    fn is_shadowed(&self, arguments: &[Type], above: &[AxiomId]) -> bool {
        let mut above = above.iter().map(|&id| &self.output.declarations.axioms[id]);
        above.any(|axiom| match_types(self.types, &axiom.variables, &axiom.patterns, arguments).is_some())
    }

    /// What must hold of the variables for two results to be equal, unless they cannot be. A family may
    /// equal anything, but two applications of one family agree on the arguments that it determines.
    fn could_be_equal(&self, left: Type, right: Type) -> Option<Substitution> {
        let types = self.types;
        let mut solved: Vec<(Variable, Type)> = Vec::new();
        let (mut pending, mut seen) = (vec![(left, right)], FxHashSet::default());
        while let Some((left, right)) = pending.pop() {
            let known: Substitution = solved.iter().copied().collect();
            let [left, right] = [left, right].map(|side| types.canonical(types.substitute(side, &known)));
            let (variable, value) = match (types.data(left), types.data(right)) {
                _ if left == right || !seen.insert((left, right)) => continue,
                (TypeData::Variable(variable), _) => (variable, right),
                (_, TypeData::Variable(variable)) => (variable, left),
                (TypeData::Family(first, a), TypeData::Family(second, b)) if first == second => {
                    let [a, b] = [a, b].map(|own| self.injective_arguments(first, &types.arguments(own)));
                    pending.extend(a.into_iter().zip(b));
                    continue;
                }
                (TypeData::Family(..), _) | (_, TypeData::Family(..)) => continue,
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) => {
                    pending.extend([(a, b), (f, g)]);
                    continue;
                }
                _ => return None,
            };
            // A family that loops can stand for an infinite type, so this does not tell the two apart.
            if !types.free_variables(&[value]).contains(&variable) {
                let step = Substitution::new(&[variable], &[value]);
                solved.iter_mut().for_each(|(_, earlier)| *earlier = types.substitute(*earlier, &step));
                solved.push((variable, value));
                pending.push((types.variable_kind(variable), types.kind_of(value)));
            }
        }
        Some(solved.into_iter().collect())
    }
}
