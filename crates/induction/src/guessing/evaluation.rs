//! Reduces families at types that have no variables. Tests do this millions of times, mostly at the same few
//! small types, so each result is remembered and no proof is kept.

use rustc_hash::FxHashMap;
use skolem_types::{Arguments, Contents, Type, TypeConstructor, TypeData, Variable};
use smallvec::SmallVec;

use crate::theory::Theory;
use crate::work::Work;

/// A result with more parts, or one that takes deeper calls, counts as unknown.
const LARGEST: u32 = 300;
const DEEPEST: usize = 200;

type Bindings = SmallVec<[(Variable, Type); 8]>;

pub(super) struct Evaluator<'a> {
    theory: &'a Theory<'a>,
    work: &'a Work,
    results: FxHashMap<(TypeConstructor, Arguments), Option<Type>>,
    depth: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(theory: &'a Theory<'a>, work: &'a Work) -> Evaluator<'a> {
        Evaluator { theory, work, results: FxHashMap::default(), depth: 0 }
    }

    /// The type with no family that `term` reduces to, when its variables have these values.
    pub fn evaluate(&mut self, term: Type, values: &dyn Fn(Variable) -> Option<Type>) -> Option<Type> {
        let types = self.theory.types;
        if !types.has(term, Contents::VARIABLE | Contents::FAMILY | Contents::META | Contents::ALIAS) {
            return Some(term);
        }
        self.work.spend(1);
        match types.view(term) {
            TypeData::Constructor(constructor) => Some(types.constructor(constructor)),
            TypeData::Variable(variable) => values(variable),
            TypeData::Apply(function, argument) => {
                let whole = types.apply(self.evaluate(function, values)?, self.evaluate(argument, values)?);
                (types.size(whole) <= LARGEST).then_some(whole)
            }
            TypeData::Family(family, arguments) => {
                let mut arguments = types.arguments(arguments);
                for argument in &mut arguments {
                    *argument = self.evaluate(*argument, values)?;
                }
                self.call(family, arguments)
            }
            _ => None,
        }
    }

    fn call(&mut self, family: TypeConstructor, arguments: Arguments) -> Option<Type> {
        let key = (family, arguments);
        if let Some(&known) = self.results.get(&key) {
            return known;
        }
        if self.depth == DEEPEST || self.work.is_spent() {
            return None;
        }
        self.work.spend(8);
        self.depth += 1;
        let result = skolem_source::recurse(|| self.reduce(family, &key.1));
        self.depth -= 1;
        if !self.work.is_spent() {
            self.results.insert(key, result);
        }
        result
    }

    /// Types without variables either match an equation or are apart from it, so the first that matches applies.
    fn reduce(&mut self, family: TypeConstructor, arguments: &[Type]) -> Option<Type> {
        let (result, bindings) = self.theory.axioms(family).find_map(|axiom| {
            let mut bindings = Bindings::new();
            let mut pairs = axiom.patterns.iter().zip(arguments);
            pairs
                .all(|(&pattern, &value)| self.fits(pattern, value, &mut bindings))
                .then_some((axiom.result, bindings))
        })?;
        self.evaluate(result, &|variable| bindings.iter().find(|each| each.0 == variable).map(|each| each.1))
    }

    fn fits(&self, pattern: Type, value: Type, bindings: &mut Bindings) -> bool {
        let types = self.theory.types;
        self.work.spend(1);
        match (types.view(pattern), types.data(value)) {
            (TypeData::Variable(variable), _) => match bindings.iter().find(|each| each.0 == variable) {
                Some(&(_, earlier)) => earlier == value,
                None => {
                    bindings.push((variable, value));
                    true
                }
            },
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) => {
                self.fits(f, g, bindings) && self.fits(a, b, bindings)
            }
            (pattern, value) => pattern == value,
        }
    }
}
