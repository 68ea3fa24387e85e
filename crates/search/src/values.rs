//! Small types, to try in place of variables.

use rustc_hash::FxHashMap;
use skolem_types::matching::match_types;
use skolem_types::{Substitution, Type, TypeConstructor, Types, Variable};

/// The most instances that are tried with one stock of constructors.
const INSTANCES: usize = 200;
/// The most constructors in the value of one variable.
const SIZE: usize = 5;
/// The most values of one kind and size.
const VALUES: usize = 24;

/// The types that can be built from some constructors, by kind and size.
pub struct Values<'a> {
    types: &'a Types,
    constructors: &'a [TypeConstructor],
    known: FxHashMap<(Type, usize), Vec<Type>>,
}

impl<'a> Values<'a> {
    pub fn new(types: &'a Types, constructors: &'a [TypeConstructor]) -> Values<'a> {
        Values { types, constructors, known: FxHashMap::default() }
    }

    /// Values for `variables`, the smallest first.
    pub fn instances(&mut self, variables: &[Variable]) -> Vec<Substitution> {
        let mut instances = Vec::new();
        for size in variables.len()..=variables.len() + SIZE {
            self.assign(variables, size, &Substitution::default(), &mut instances);
        }
        instances
    }

    /// Adds the ways to extend `chosen` to `variables` with `size` constructors in all.
    fn assign(
        &mut self,
        variables: &[Variable],
        size: usize,
        chosen: &Substitution,
        all: &mut Vec<Substitution>,
    ) {
        let Some((&first, rest)) = variables.split_first() else {
            return all.extend((size == 0).then(|| chosen.clone()));
        };
        let kind = self.types.substitute(self.types.canonical(self.types.variable_kind(first)), chosen);
        let largest = size.saturating_sub(rest.len()).min(SIZE);
        for own in if rest.is_empty() { size.max(1) } else { 1 }..=largest {
            for value in self.of(kind, own) {
                if all.len() < INSTANCES {
                    let mut chosen = chosen.clone();
                    chosen.insert(first, value);
                    self.assign(rest, size - own, &chosen, all);
                }
            }
        }
    }

    /// The types of this kind that have `size` constructors.
    pub fn of(&mut self, kind: Type, size: usize) -> Vec<Type> {
        if let Some(known) = self.known.get(&(kind, size)) {
            return known.clone();
        }
        let mut values = Vec::new();
        for &constructor in self.constructors {
            if let Some((head, parameters)) = self.instantiate(constructor, kind) {
                self.saturate(head, &parameters, size - 1, &mut values);
            }
        }
        self.known.insert((kind, size), values.clone());
        values
    }

    /// The constructor with its kind arguments, and the kinds of those that it still needs to have `kind`.
    fn instantiate(&self, constructor: TypeConstructor, kind: Type) -> Option<(Type, Vec<Type>)> {
        let types = self.types;
        let (binders, _, mut rest) = types.split_scheme(types.canonical(types.constructor_kind(constructor)));
        let variables: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
        let mut parameters = Vec::new();
        let mut substitution = loop {
            if let Some(substitution) = match_types(types, &variables, &[rest], &[kind]) {
                break substitution;
            }
            let (parameter, result) = types.as_function(rest)?;
            parameters.push(parameter);
            rest = result;
        };
        let mut head = types.constructor(constructor);
        for variable in variables {
            let value = substitution.get(variable).unwrap_or(Type::TYPE);
            substitution.insert(variable, value);
            head = types.apply(head, value);
        }
        Some((head, parameters.iter().map(|&parameter| types.substitute(parameter, &substitution)).collect()))
    }

    fn saturate(&mut self, function: Type, parameters: &[Type], size: usize, all: &mut Vec<Type>) {
        let Some((&first, rest)) = parameters.split_first() else {
            return all.extend((size == 0 && !all.contains(&function)).then_some(function));
        };
        for own in 1..=size.saturating_sub(rest.len()) {
            for argument in self.of(first, own) {
                if all.len() < VALUES {
                    self.saturate(self.types.apply(function, argument), rest, size - own, all);
                }
            }
        }
    }
}
