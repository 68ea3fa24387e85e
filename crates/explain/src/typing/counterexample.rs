//! Tells a false equality from an unproven one, by trying small types for its variables.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::constraints::Failure;
use skolem_types::matching::match_types;
use skolem_types::{Contents, Sort, Substitution, Type, TypeConstructor, TypeData, Types, Variable};

use super::families::{applications, as_family};
use super::report::{NEAREST_SCOPES, Report};

/// The most instances that are tried with one stock of constructors.
const INSTANCES: usize = 200;
/// The most constructors in the value of one variable.
const SIZE: usize = 5;
/// The most values of one kind and size.
const VALUES: usize = 24;
const VARIABLES: usize = 8;
const CONSTRUCTORS: usize = 32;

pub(super) enum Search {
    Refuted(Counterexample),
    /// The equality is true at this many instances, and is not known to be false at any.
    Held(usize),
}

pub(super) struct Counterexample {
    /// Each variable with its value.
    pub values: Vec<(Type, Type)>,
    /// What the two sides reduce to.
    pub left: Type,
    pub right: Type,
}

/// `forall variables. givens => left ~ right`
struct Claim {
    variables: Vec<Variable>,
    /// The variables that the givens determine, in terms of `variables`.
    determined: Substitution,
    givens: Vec<Type>,
    left: Type,
    right: Type,
}

impl Report<'_, '_> {
    pub fn search(&mut self, left: Type, right: Type) -> Search {
        let (Some(claim), Some(&scope)) = (self.claim(left, right), self.scopes.first()) else {
            return Search::Held(0);
        };
        let mut constructors = self.mentioned_constructors(&claim);
        // Outside all givens, whatever holds does so by the equations alone.
        let root = self.session.constraints().enclosing(scope).last().unwrap_or(scope);
        self.session.move_to(root);
        let mut search = self.try_instances(&claim, &constructors);
        if let Search::Held(count) = search {
            // A catch-all equation, or the element of a list, needs types that nothing mentions.
            constructors
                .extend(["Int", "Bool"].iter().filter_map(|name| self.types.head(self.standard(name)?)));
            search = match self.try_instances(&claim, &constructors) {
                Search::Held(_) if count > 1 => Search::Held(count),
                wider => wider,
            };
        }
        self.session.move_to(scope);
        search
    }

    fn claim(&mut self, left: Type, right: Type) -> Option<Claim> {
        let all = self.givens();
        let sees_all = all.len() < NEAREST_SCOPES && self.scopes.len() < NEAREST_SCOPES;
        if !self.may_search || !sees_all || self.session.contradiction().is_some() {
            return None;
        }
        let givens: Vec<Type> = self
            .connected(&all, &[left, right])
            .iter()
            .map(|given| self.types.canonical(given.predicate))
            .collect();
        let (left, right) = (self.types.canonical(left), self.types.canonical(right));
        let mut roots = [&[left, right], &givens[..]].concat();
        let mut determined = Substitution::default();
        for variable in self.types.free_variables(&roots) {
            let value = self.session.normalise(self.types.variable(variable)).form;
            determined.insert(variable, value);
        }
        roots.iter_mut().for_each(|root| *root = self.types.substitute(*root, &determined));
        let variables = self.types.free_variables(&roots);
        let is_small = (1..=VARIABLES).contains(&variables.len()) && self.types.free_metas(&roots).is_empty();
        is_small.then_some(Claim { variables, determined, givens, left, right })
    }

    /// The constructors in the claim and in the equations of its families, with their promoted siblings.
    fn mentioned_constructors(&self, claim: &Claim) -> Vec<TypeConstructor> {
        let mut roots = vec![claim.left, claim.right];
        for &given in &claim.givens {
            roots.extend(self.types.spine(given).1);
        }
        let (mut families, mut next) = (FxHashSet::default(), 0);
        while let Some(&root) = roots.get(next) {
            next += 1;
            for (family, _) in
                applications(self.types, &[root]).into_iter().filter_map(|call| as_family(self.types, call))
            {
                let declared = self.declarations.families.get(family).filter(|_| families.insert(family));
                for &axiom in declared.into_iter().flat_map(|family| &family.equations).take(CONSTRUCTORS) {
                    roots.extend(&self.declarations.axioms[axiom].patterns);
                    roots.push(self.declarations.axioms[axiom].result);
                }
            }
        }
        let mut constructors = Vec::new();
        for root in roots {
            self.types.visit(root, |part, data| {
                if let TypeData::Constructor(constructor) = data
                    && part != Type::TYPE
                    && !constructors.contains(&constructor)
                    && constructors.len() < CONSTRUCTORS
                {
                    constructors.push(constructor);
                }
                true
            });
        }
        // A data type that only serves as a kind is no sensible value.
        let kinds: Vec<Type> =
            claim.variables.iter().map(|&variable| self.types.variable_kind(variable)).collect();
        let mut as_kinds = Vec::new();
        for &kind in &kinds {
            self.types.visit(kind, |part, _| {
                as_kinds.extend(self.types.head(part).filter(|&head| self.types.sort(head) != Sort::List));
                true
            });
        }
        constructors.retain(|constructor| !as_kinds.contains(constructor));
        for promoted in self.types.constructors_of_sort(Sort::Promoted) {
            let result = self.arrows(self.types.split_scheme(self.types.constructor_kind(promoted)).2).1;
            if self.types.head(result).is_some_and(|kind| as_kinds.contains(&kind))
                && !constructors.contains(&promoted)
            {
                constructors.push(promoted);
            }
        }
        constructors
    }

    fn try_instances(&mut self, claim: &Claim, constructors: &[TypeConstructor]) -> Search {
        let mut values = Values { types: self.types, constructors, known: FxHashMap::default() };
        let mut instances = Vec::new();
        for size in claim.variables.len()..=claim.variables.len() + SIZE {
            values.assign(&claim.variables, size, &Substitution::default(), &mut instances);
        }
        let mut held = 0;
        for instance in instances {
            let types = self.types;
            let at = |within| types.substitute(types.substitute(within, &claim.determined), &instance);
            if !claim.givens.iter().all(|&given| self.session.holds(at(given)).is_ok()) {
                continue;
            }
            match self.session.prove(at(claim.left), at(claim.right)) {
                Ok(_) => held += 1,
                Err(Failure::OutOfSteps) => return Search::Held(0),
                Err(_) => {
                    let [left, right] =
                        [claim.left, claim.right].map(|side| self.session.normalise(at(side)).form);
                    if !types.has(left, Contents::FAMILY)
                        && !types.has(right, Contents::FAMILY)
                        && left != right
                    {
                        let variables = claim.variables.iter().map(|&variable| types.variable(variable));
                        let values = variables.map(|variable| (variable, at(variable))).collect();
                        return Search::Refuted(Counterexample { values, left, right });
                    }
                }
            }
        }
        Search::Held(held)
    }
}

/// The types that can be built from some constructors, by kind and size.
struct Values<'a> {
    types: &'a Types,
    constructors: &'a [TypeConstructor],
    known: FxHashMap<(Type, usize), Vec<Type>>,
}

impl Values<'_> {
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

    fn of(&mut self, kind: Type, size: usize) -> Vec<Type> {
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
