//! The types that variables stand for in tests. They look random, and are the same on every run.

use std::rc::Rc;

use fastrand::Rng;
use rustc_hash::FxHashMap;
use skolem_types::matching::match_types;
use skolem_types::{Substitution, Type, Variable};

use super::Sort;
use crate::proof::Statement;
use crate::theory::Theory;

/// How many values are drawn of each sort, how deep they go, and how deep their elements go.
const DRAWN: u32 = 96;
const DEPTH: u32 = 6;
const ELEMENTS: u32 = 3;
/// So many more go up to twice as deep. `Half (Half (Half n))` is zero for all of the others.
const DEEP: u32 = 12;

pub(super) struct Samples<'a> {
    theory: &'a Theory<'a>,
    spare: Vec<Type>,
    forms: FxHashMap<Sort, Rc<[Form]>>,
    /// Smallest first. A value that was drawn twice stands twice.
    pools: FxHashMap<Sort, Rc<[Type]>>,
    seeds: Rng,
    assigned: FxHashMap<Variable, (u64, Rc<[Type]>)>,
}

/// One way to build a type of some sort, from types for its variables.
struct Form {
    pattern: Type,
    parts: Vec<(Variable, Sort)>,
}

impl<'a> Samples<'a> {
    pub fn new(theory: &'a Theory<'a>, spare: &[Type]) -> Samples<'a> {
        let (forms, pools, assigned) = Default::default();
        Samples { theory, spare: spare.to_vec(), forms, pools, seeds: Rng::with_seed(0), assigned }
    }

    pub fn assign(&mut self, variable: Variable, sort: Sort) {
        if !self.pools.contains_key(&sort) {
            let mut random = Rng::with_seed(0);
            let depths = (0..DRAWN + DEEP).map(|draw| draw % DEPTH + if draw < DRAWN { 0 } else { DEPTH });
            let draws = depths.filter_map(|depth| self.draw(sort, depth, ELEMENTS, &mut random));
            let mut pool: Vec<Type> = draws.collect();
            pool.sort_by_key(|&value| self.theory.types.size(value));
            self.pools.insert(sort, pool.into());
        }
        self.assigned.insert(variable, (self.seeds.u64(..), self.pools[&sort].clone()));
    }

    /// Every third test has only small types, among which premises hold more often. A variable that was
    /// not assigned is a kind, or a parameter that nothing looks at.
    pub fn value(&self, variable: Variable, test: u32) -> Option<Type> {
        let Some((seed, pool)) = self.assigned.get(&variable) else { return Some(Type::TYPE) };
        let count = (pool.len() as u32).div_ceil([1, 1, 2, 1, 1, 3][test as usize % 6]);
        (count > 0)
            .then(|| pool[Rng::with_seed(seed.wrapping_mul(u64::from(test) + 1)).u32(..count) as usize])
    }

    pub fn is_spare(&self, of: Type) -> bool {
        self.spare.contains(&of)
    }

    fn draw(&mut self, sort: Sort, depth: u32, nesting: u32, random: &mut Rng) -> Option<Type> {
        let forms = self.forms(sort);
        let is_recursive = |form: &Form| form.parts.iter().any(|part| part.1 == sort);
        let has_recursion = forms.iter().any(is_recursive);
        let fitting: Vec<&Form> =
            forms.iter().filter(|form| is_recursive(form) == (has_recursion && depth > 0)).collect();
        let form = fitting.get(random.u32(..fitting.len().max(1) as u32) as usize)?;
        let branches = form.parts.iter().filter(|part| part.1 == sort).count();
        let mut instance = Substitution::default();
        for &(variable, own) in &form.parts {
            let (depth, nesting) = match own == sort {
                true if branches == 1 => (depth - 1, nesting),
                true => (random.u32(..depth.min(ELEMENTS + 1)), nesting),
                false => (random.u32(..=ELEMENTS), nesting.checked_sub(1)?),
            };
            instance.insert(variable, self.draw(own, depth, nesting, random)?);
        }
        let types = self.theory.types;
        let with_parts = types.substitute(form.pattern, &instance);
        Some(types.replace(with_parts, &mut |part| types.as_variable(part).map(|_| Type::TYPE)))
    }

    fn forms(&mut self, sort: Sort) -> Rc<[Form]> {
        if !self.forms.contains_key(&sort) {
            let mut forms = self.carried_forms(sort);
            if forms.is_empty() {
                forms = self.promoted_forms(sort.kind);
            }
            self.forms.insert(sort, forms.into());
        }
        self.forms[&sort].clone()
    }

    /// The indices that the carrier has values for.
    fn carried_forms(&self, sort: Sort) -> Vec<Form> {
        let theory = self.theory;
        let Some(builders) = sort.carrier.map(|carrier| theory.builders(carrier)) else { return Vec::new() };
        let form = |builder: &crate::theory::Builder| {
            let part = |&variable: &Variable| {
                let index = theory.types.variable(variable);
                let mut fields =
                    builder.statement.parameters.iter().filter_map(|&field| theory.as_carried(field));
                let carrier = fields.find(|field| field.1 == index).map(|field| field.0);
                (variable, Sort { kind: theory.kind(index), carrier })
            };
            Form { pattern: builder.index, parts: builder.statement.variables.iter().map(part).collect() }
        };
        builders.iter().map(form).collect()
    }

    fn promoted_forms(&self, kind: Type) -> Vec<Form> {
        let (theory, types) = (self.theory, self.theory.types);
        if kind == Type::TYPE || types.as_variable(kind).is_some() {
            return self.spare.iter().map(|&pattern| Form { pattern, parts: Vec::new() }).collect();
        }
        let form = |constructor| {
            let Statement { variables, parameters, result, .. } =
                Statement::new(types, types.constructor_kind(constructor));
            let instance = match_types(types, &variables, &[result], &[kind])?;
            let kinds: Vec<Type> = variables.iter().map(|&each| instance.get(each)).collect::<Option<_>>()?;
            let part = |&parameter: &Type| {
                let kind = types.substitute(parameter, &instance);
                (theory.variable("x", kind), Sort { kind, carrier: None })
            };
            let parts: Vec<(Variable, Sort)> = parameters.iter().map(part).collect();
            let arguments: Vec<Type> =
                kinds.into_iter().chain(parts.iter().map(|part| types.variable(part.0))).collect();
            Some(Form { pattern: types.apply_all(types.constructor(constructor), &arguments), parts })
        };
        use skolem_types::Sort::{Promoted, PromotedCons, PromotedNil, PromotedTuple};
        let sorts = [Promoted, PromotedNil, PromotedCons, PromotedTuple(2), PromotedTuple(3)];
        sorts.into_iter().flat_map(|sort| types.constructors_of_sort(sort)).filter_map(form).collect()
    }
}
