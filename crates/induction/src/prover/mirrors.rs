//! Functions that do for values what a family does for types. Each is the program's own, or is written by the
//! same search as a proof:
//!
//! ```haskell
//! sAdd :: SNat n -> SNat m -> SNat (Add n m)
//! ```

use rustc_hash::FxHashMap;
use skolem_types::Type;
use skolem_types::matching::match_types;

use super::Prover;
use crate::goal::Effort;
use crate::guessing::Sort;
use crate::proof::{Function, FunctionId, Statement};
use crate::theory::Carrier;

/// The work for one function. It is not taken from the goal that asks, since every goal gets the answer.
const WORK: u64 = 100_000;
/// The most functions that are written. A family can call itself at ever new kinds.
const MIRRORS: usize = 100;

/// By the carrier of the result, and the family or the other carrier.
pub(super) type Mirrors = FxHashMap<(Carrier, Type), Option<FunctionId>>;

impl Prover<'_> {
    pub fn carrier(&mut self, kind: Type) -> Option<Carrier> {
        self.guesser.carrier(kind)
    }

    /// For the family on top of `call`.
    pub fn mirror(&mut self, carrier: Carrier, call: Type) -> Option<FunctionId> {
        let (theory, key) = (self.theory, (carrier, self.theory.symbol(call)));
        if let Some(&known) = self.mirrors.get(&key) {
            return known;
        }
        let sort = |&operand: &Type| {
            let kind = theory.kind(operand);
            let own = if kind == theory.kind(call) { Some(carrier) } else { self.carrier(kind) };
            Some(Sort { kind, carrier: own.or((kind == Type::TYPE).then_some(Carrier::ITSELF)) })
        };
        let sorts: Vec<Sort> = theory.operands(call).iter().map(sort).collect::<Option<_>>()?;
        self.write(key, &sorts, |indices| theory.with_operands(call, indices))
    }

    /// From one carrier to another of the same index.
    pub fn conversion(&mut self, from: Carrier, to: Carrier, kind: Type) -> Option<FunctionId> {
        let key = (to, self.theory.at(from, kind));
        let known = self.mirrors.get(&key).copied();
        known.unwrap_or_else(|| self.write(key, &[Sort { kind, carrier: Some(from) }], |indices| indices[0]))
    }

    fn write(
        &mut self,
        key: (Carrier, Type),
        sorts: &[Sort],
        index: impl Fn(&[Type]) -> Type,
    ) -> Option<FunctionId> {
        let (theory, types) = (self.theory, self.theory.types);
        let (mut indices, mut parameters) = (Vec::new(), Vec::new());
        for (position, &sort) in sorts.iter().enumerate() {
            let variable =
                self.guesser.variable(sort, sorts[..position].iter().filter(|&&each| each == sort).count());
            indices.push(variable);
            parameters.push(theory.at(sort.carrier?, variable));
        }
        let variables = indices.iter().filter_map(|&each| types.as_variable(each)).collect();
        let statement = Statement {
            variables,
            context: Vec::new(),
            parameters,
            result: theory.at(key.0, index(&indices)),
        };
        let has_type = |declared: &&Function| {
            let Statement { variables, context, .. } = &declared.statement;
            context.is_empty()
                && match_types(types, variables, &[declared.statement.body(types)], &[statement.body(types)])
                    .is_some()
        };
        let name = self
            .declared
            .iter()
            .map(|&each| &self.functions[each])
            .find(has_type)
            .and_then(|each| each.name.clone());
        let is_declared = name.is_some();
        let function = self.functions.alloc(Function { name, statement, body: None });
        self.mirrors.insert(key, Some(function));
        let _allowance = self.work.allow(WORK);
        let is_defined =
            is_declared || self.mirrors.len() <= MIRRORS && self.define(function, Effort::new(5, 0).wide());
        let found = is_defined.then_some(function);
        self.mirrors.insert(key, found);
        found
    }
}
