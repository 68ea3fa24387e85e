//! Long computations, run as programs.
//!
//! # Note: A long computation is one step
//!
//! The closure keeps every intermediate type with the reason for it, which is what givens and
//! explanations need. `Times 1000 10` needs neither, and nobody would read its proof. So a goal that a
//! glance did not settle has its families evaluated here, innermost first and with no record. The proof
//! is a single [`Rule::Computation`](skolem_types::proofs::Rule), which the kernel checks by running it.
//!
//! It uses no given, and takes a skolem for a constant. Where it gives up, the closure goes on as if it
//! had not been asked: at a meta, a `forall`, a pattern that would need kinds, or the end of its fuel.

use rustc_hash::FxHashMap;
use skolem_source::recurse;
use skolem_types::declarations::{Axiom, Declarations};
use skolem_types::matching::are_apart;
use skolem_types::{Arguments, Computed, Contents, Type, TypeConstructor, TypeData, Types, Variable};
use smallvec::SmallVec;

use crate::budget::Fuel;
use crate::closure::{CHARACTERS_PER_STEP, FEW_EQUATIONS, NODES_PER_STEP};

/// A type of this size is walked with no look at the stack.
const SHALLOW: u32 = 16;

type Bindings = SmallVec<[(Variable, Type); 4]>;

pub struct Evaluator<'a> {
    types: &'a Types,
    declarations: &'a Declarations,
    results: FxHashMap<(TypeConstructor, Arguments), Type>,
    fuel: Fuel,
    nodes: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations, fuel: Fuel) -> Evaluator<'a> {
        Evaluator { types, declarations, results: FxHashMap::default(), fuel, nodes: 0 }
    }

    /// The canonical type in which no equation applies.
    pub fn normal_form(&mut self, term: Type) -> Option<Type> {
        let term = self.types.canonical(term);
        let is_plain = !self.types.has(term, Contents::META | Contents::POLYMORPHISM | Contents::ERROR);
        is_plain.then(|| self.evaluate(term, &[]))?
    }

    pub fn fuel(&self) -> Fuel {
        self.fuel
    }

    /// How many different applications it has met.
    pub fn calls(&self) -> usize {
        self.results.len()
    }

    fn evaluate(&mut self, term: Type, bindings: &[(Variable, Type)]) -> Option<Type> {
        let types = self.types;
        let changeable =
            if bindings.is_empty() { Contents::FAMILY } else { Contents::FAMILY | Contents::VARIABLE };
        if !types.has(term, changeable) {
            return Some(types.canonical(term));
        }
        match types.view(term) {
            TypeData::Variable(variable) => {
                bindings.iter().find(|bound| bound.0 == variable).map(|bound| bound.1)
            }
            TypeData::Apply(function, argument) => {
                self.visit()?;
                let mut parts = || {
                    Some(types.apply(self.evaluate(function, bindings)?, self.evaluate(argument, bindings)?))
                };
                if types.size(term) > SHALLOW { recurse(parts) } else { parts() }
            }
            TypeData::Family(family, arguments) => recurse(|| {
                let mut arguments = types.arguments(arguments);
                for argument in &mut arguments {
                    *argument = self.evaluate(*argument, bindings)?;
                }
                let call = (family, arguments);
                if let Some(&known) = self.results.get(&call) {
                    return self.visit().map(|()| known);
                }
                let result = self.call(family, &call.1)?;
                self.results.insert(call, result);
                Some(result)
            }),
            TypeData::Constructor(constructor) => Some(types.constructor(constructor)),
            _ => None,
        }
    }

    fn call(&mut self, name: TypeConstructor, arguments: &[Type]) -> Option<Type> {
        let (types, declarations) = (self.types, self.declarations);
        self.spend(1)?;
        let Some(family) = declarations.families.get(name).filter(|family| !family.equations.is_empty())
        else {
            return match declarations.compute(types, name, arguments) {
                Computed::Value(value) => {
                    let length = types.head(value).map_or(0, |head| types.constructor_info(head).name.len());
                    self.spend(length / CHARACTERS_PER_STEP).map(|()| value)
                }
                Computed::Stuck => Some(types.family(name, arguments)),
                Computed::TooLarge => None,
            };
        };
        let indexed =
            (family.equations.len() > FEW_EQUATIONS).then(|| family.index.matching_types(types, arguments));
        let mut bindings = Bindings::new();
        for &id in indexed.as_ref().unwrap_or(&family.equations) {
            let axiom = &declarations.axioms[id];
            if (family.is_closed || declarations.sight.sees_axiom(id))
                && self.applies(axiom, arguments, &mut bindings)?
            {
                return self.evaluate(axiom.result, &bindings);
            }
        }
        Some(types.family(name, arguments))
    }

    fn applies(&mut self, axiom: &Axiom, arguments: &[Type], bindings: &mut Bindings) -> Option<bool> {
        bindings.clear();
        for (&pattern, &argument) in axiom.patterns.iter().zip(arguments) {
            if !self.matches(pattern, argument, bindings)? {
                return Some(false);
            }
        }
        if bindings.len() != axiom.variables.len() {
            return None;
        }
        // Equations are tried in order, and a type with nothing unknown in it is apart from all that it does not match.
        let is_known = |&argument: &Type| !self.types.has(argument, Contents::FAMILY | Contents::VARIABLE);
        let mut earlier =
            axiom.incompatible.iter().map(|&earlier| &self.declarations.axioms[earlier].patterns);
        Some(
            arguments.iter().all(is_known)
                || earlier.all(|patterns| are_apart(self.types, patterns, arguments)),
        )
    }

    fn matches(&mut self, pattern: Type, target: Type, bindings: &mut Bindings) -> Option<bool> {
        let types = self.types;
        if !types.has(pattern, Contents::VARIABLE) {
            return (!types.has(pattern, Contents::ERROR)).then(|| types.canonical(pattern) == target);
        }
        match (types.view(pattern), types.data(target)) {
            (TypeData::Variable(variable), _) => {
                Some(match bindings.iter().find(|bound| bound.0 == variable) {
                    Some(&(_, earlier)) => earlier == target,
                    None => {
                        bindings.push((variable, target));
                        true
                    }
                })
            }
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if types.as_variable(f).is_none() => {
                self.visit()?;
                let mut parts = || Some(self.matches(f, g, bindings)? && self.matches(a, b, bindings)?);
                if types.size(pattern) > SHALLOW { recurse(parts) } else { parts() }
            }
            (
                TypeData::Apply(..),
                TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Family(..),
            ) => Some(false),
            _ => None,
        }
    }

    fn visit(&mut self) -> Option<()> {
        self.nodes += 1;
        self.spend(usize::from(self.nodes.is_multiple_of(NODES_PER_STEP)))
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.fuel.spend(steps as u64);
        (!self.fuel.is_empty()).then_some(())
    }
}
