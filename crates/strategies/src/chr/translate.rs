//! From types with families to constraints.

use rustc_hash::FxHashMap;
use skolem_types::declarations::Axiom;
use skolem_types::{Contents, Level, Type, TypeData, Types, VariableInfo, VariableOrigin};

use crate::chr::{Call, Conjunction};

/// An axiom as the rule `head <=> body`.
#[derive(Debug)]
pub struct Simplification {
    pub head: Call,
    pub body: Conjunction,
}

pub fn simplification(types: &Types, axiom: &Axiom) -> Simplification {
    let mut translator = Translator::new(types);
    let call = types.family(axiom.family, &axiom.patterns);
    let result = translator.variable("r".into(), call);
    Simplification {
        head: Call { call, result },
        body: translator.body(result, types.canonical(axiom.result)),
    }
}

pub(super) struct Translator<'a> {
    types: &'a Types,
    results: usize,
    /// Within one equation, a shared part is translated once.
    flattened: FxHashMap<Type, Type>,
}

impl<'a> Translator<'a> {
    pub(super) fn new(types: &'a Types) -> Translator<'a> {
        Translator { types, results: 0, flattened: FxHashMap::default() }
    }

    /// The constraints that say `result ~ reduct`.
    pub(super) fn body(&mut self, result: Type, reduct: Type) -> Conjunction {
        self.forget();
        let mut body = Conjunction::default();
        let value = self.flatten(reduct, &mut body);
        body.equations.push((result, value));
        body
    }

    /// The type with a new variable for each call, whose constraint goes into `store`.
    pub(super) fn flatten(&mut self, of: Type, store: &mut Conjunction) -> Type {
        let types = self.types;
        if !types.has(of, Contents::FAMILY) {
            return of;
        }
        if let Some(&known) = self.flattened.get(&of) {
            return known;
        }
        let mut flat = skolem_source::recurse(|| types.rebuild(of, |part| self.flatten(part, store)));
        if let TypeData::Family(..) = types.data(flat) {
            self.results += 1;
            let result = self.variable(format!("r{}", self.results), flat);
            store.calls.push(Call { call: flat, result });
            flat = result;
        }
        self.flattened.insert(of, flat);
        flat
    }

    /// Leaves it to the functional dependency to join the calls so far with later ones.
    pub(super) fn forget(&mut self) {
        self.flattened.clear();
    }

    fn variable(&self, name: String, call: Type) -> Type {
        let (kind, origin) = (self.types.kind_of(call), VariableOrigin::Inferred);
        self.types.variable(self.types.new_variable(VariableInfo {
            name: name.into(),
            kind,
            level: Level(0),
            origin,
        }))
    }
}
