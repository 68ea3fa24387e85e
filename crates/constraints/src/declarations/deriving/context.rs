//! The contexts of the instances of `deriving` clauses, as a least fixed point.
//!
//! ```haskell
//! data Rose a = Rose a (Forest a) deriving Eq    -- needs Eq a
//! data Forest a = Forest [Rose a] deriving Eq    -- and so this does too
//! ```

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use skolem_types::constraints::{Ground, Outcome, Standing};
use skolem_types::declarations::InstanceId;
use skolem_types::{Contents, Primitive, Substitution, Type, TypeData, Variable};

use super::stock::Stock;
use super::{Derivation, Strategy};
use crate::Checker;

impl Checker<'_> {
    /// Contexts start empty and only grow, by predicates on distinct variables, which are finitely many.
    pub(super) fn infer_contexts(&mut self, mut clauses: Vec<(Derivation, Strategy)>) {
        clauses.retain(|(derivation, _)| {
            !self.output.declarations.instances[derivation.instance].variables.is_empty()
        });
        for &(derivation, strategy) in &clauses {
            if let Strategy::Stock(Stock::Data) = strategy {
                self.constrain_arguments(derivation.instance);
            }
        }
        let mut pending: BTreeSet<usize> = (0..clauses.len()).collect();
        let mut users: FxHashMap<InstanceId, Vec<usize>> = FxHashMap::default();
        while let Some(clause) = pending.pop_first() {
            let (derivation, strategy) = clauses[clause];
            let (id, (needed, used)) = (derivation.instance, self.unmet_needs(derivation, strategy));
            used.into_iter().for_each(|used| users.entry(used).or_default().push(clause));
            for predicate in needed {
                let context = &mut self.output.declarations.instances[id].context;
                if !context.contains(&predicate) {
                    context.push(predicate);
                    pending.extend(users.remove(&id).unwrap_or_default());
                }
            }
        }
    }

    /// `Data (T a b)` has `Data a` and `Data b`, whatever its fields, if all the arguments are types of values.
    fn constrain_arguments(&mut self, id: InstanceId) {
        let instance = &self.output.declarations.instances[id];
        let (head, Some(&last)) = (instance.head(self.types), instance.arguments.last()) else { return };
        let mut arguments = self.types.spine(last).1;
        if arguments.iter().all(|&argument| self.types.resolve(self.types.kind_of(argument)) == Type::TYPE) {
            arguments.retain(|argument| self.as_variable(*argument).is_some());
            let context =
                arguments.into_iter().map(|argument| self.with_last_argument(head, argument)).collect();
            self.output.declarations.instances[id].context = context;
        }
    }

    /// What an instance's methods need beyond its context so far, and the instances that they use.
    fn unmet_needs(&mut self, derivation: Derivation, strategy: Strategy) -> (Vec<Type>, Vec<InstanceId>) {
        // What is left over is no error here, so the question is put outside the program's constraints.
        let (question, (scope, residuals)) = self.aside(|this| {
            let scope = this.want_derived(derivation, strategy);
            (scope, this.simplify(scope))
        });

        let skolems = &question.implications[scope].skolems;
        let variables = self.output.declarations.instances[derivation.instance]
            .variables
            .iter()
            .map(|&own| self.types.variable(own));
        let back: Substitution = skolems.iter().copied().zip(variables).collect();
        let needed = (residuals.into_iter())
            .filter(|residual| residual.standing == Standing::Free)
            .map(|residual| self.types.canonical(residual.predicate))
            .filter(|&predicate| self.may_be_inferred(predicate, skolems))
            .map(|predicate| self.types.substitute(predicate, &back));
        let used = question.wanteds.values().filter_map(|wanted| match wanted.outcome {
            Outcome::Reduced { ground: Ground::Instance(instance, _), .. } => Some(instance),
            _ => None,
        });
        (needed.collect(), used.collect())
    }

    /// An inferred context may constrain only distinct variables: `Eq a` or `Eq (f a)`, not `Eq (f Int)`.
    fn may_be_inferred(&self, predicate: Type, variables: &[Variable]) -> bool {
        let class = self.types.head(predicate);
        match class.and_then(|class| self.types.as_primitive(class)) {
            Some(Primitive::Coercible | Primitive::Heterogeneous) => return false,
            Some(Primitive::Typeable) => return !self.types.has(predicate, Contents::META),
            _ => {}
        }
        let (mut pending, mut unused) = (self.written_arguments(predicate), variables.to_vec());
        while let Some(part) = pending.pop() {
            match self.types.view(part) {
                TypeData::Apply(function, argument) => pending.extend([function, argument]),
                TypeData::Variable(variable) if unused.contains(&variable) => {
                    unused.retain(|&other| other != variable)
                }
                _ => return false,
            }
        }
        self.types.as_equality(predicate).is_none()
            && !self.types.has(predicate, Contents::META | Contents::FAMILY)
    }
}
