//! Values to pass to a lemma. To use it at `Add n m` takes an `SNat (Add n m)`, and so a function that
//! mirrors `Add`.

use skolem_solver::Node;
use skolem_types::{Substitution, Type, TypeData, Variable};

use super::Goal;
use super::matching::unbound;
use crate::proof::{Equation, Expression, FunctionId, Head, Statement, ValueId};
use crate::theory::Carrier;

/// What a call adds to the cost of an argument. A constructor adds one.
const CALL: usize = 3;
/// No costlier argument is written.
const COSTLIEST: usize = 60;

#[derive(Clone)]
pub(super) struct Argument {
    pub expression: Expression,
    /// Its type as the checker finds it, which may equal the required one only by the facts.
    pub of: Type,
    pub cost: usize,
}

impl Goal<'_, '_> {
    /// The shortest expression of this type.
    pub(super) fn argument(&mut self, required: Type) -> Option<Argument> {
        self.prover.work.spend(4);
        let node = self.closure.add(required);
        let class = self.closure.class(node);
        if let Some(known) = self.built.get(&class) {
            return known.clone();
        }
        // A class may contain itself.
        self.built.insert(class, None);
        let at_hand =
            self.scope.iter().rfind(|&&value| self.class(self.prover.values[value].of) == Some(class));
        let found = at_hand.map(|&value| self.variable(value)).or_else(|| self.build(required));
        self.built.insert(class, found.clone());
        found
    }

    pub(super) fn variable(&self, value: ValueId) -> Argument {
        Argument {
            expression: Expression::atom(Head::Value(value)),
            of: self.prover.values[value].of,
            cost: 0,
        }
    }

    fn build(&mut self, required: Type) -> Option<Argument> {
        self.prover.work.spend(30);
        let (carrier, index) = self.theory.as_carried(required)?;
        let node = self.closure.find(index)?;
        let mut found = Vec::from_iter(self.construct(carrier, node));
        if found.first().is_none_or(|argument| argument.cost > CALL) {
            for term in self.closure.members(node).map(|member| self.closure.term(member)).collect::<Vec<_>>()
            {
                let mirror = self.theory.is_family(term).then(|| self.prover.mirror(carrier, term)).flatten();
                found.extend(mirror.and_then(|mirror| self.call(mirror, &self.theory.operands(term))));
            }
            found.extend(self.convert(carrier, index));
        }
        found.into_iter().min_by_key(|argument| argument.cost).filter(|argument| argument.cost <= COSTLIEST)
    }

    fn construct(&mut self, carrier: Carrier, index: Node) -> Option<Argument> {
        self.theory.builders(carrier).iter().find_map(|builder| {
            let Statement { variables, parameters, .. } = &builder.statement;
            let bindings = self.matches(variables, builder.index, index, &unbound(variables)).pop()?;
            let decided = self.theory.types.determined(parameters);
            variables.iter().all(|variable| decided.contains(variable)).then_some(())?;
            self.apply(
                Head::Constructor(builder.constructor),
                &builder.statement,
                self.substitution(variables, &bindings),
                1,
            )
        })
    }

    /// From a value of another carrier, as `size xs` from a vector.
    fn convert(&mut self, carrier: Carrier, index: Type) -> Option<Argument> {
        self.scope.clone().into_iter().rev().find_map(|value| {
            let (other, own) = self.theory.as_carried(self.prover.values[value].of)?;
            (other != carrier && self.are_equal([own, index])).then_some(())?;
            let conversion = self.prover.conversion(other, carrier, self.theory.kind(own))?;
            self.call(conversion, &[own])
        })
    }

    /// Calls a function whose variables are the indices of its parameters.
    fn call(&mut self, function: FunctionId, indices: &[Type]) -> Option<Argument> {
        let statement = self.prover.functions[function].statement.clone();
        let found = self.apply(
            Head::Function(function),
            &statement,
            Substitution::new(&statement.variables, indices),
            CALL,
        )?;
        (self.own != Some(function) || self.may_recurse(&found.expression.arguments)).then_some(found)
    }

    fn apply(
        &mut self,
        head: Head,
        statement: &Statement,
        mut instance: Substitution,
        cost: usize,
    ) -> Option<Argument> {
        let (arguments, _) = self.arguments(&statement.variables, &statement.parameters, &mut instance)?;
        let cost = cost + arguments.iter().map(|argument| argument.cost).sum::<usize>();
        let expression =
            Expression { head, arguments: arguments.into_iter().map(|each| each.expression).collect() };
        Some(Argument { expression, of: self.theory.types.substitute(statement.result, &instance), cost })
    }

    /// An argument for each parameter, and the equalities that passing them needs. `instance` becomes the one
    /// that the checker reads off the arguments.
    pub(super) fn arguments(
        &mut self,
        variables: &[Variable],
        parameters: &[Type],
        instance: &mut Substitution,
    ) -> Option<(Vec<Argument>, Vec<Equation>)> {
        let types = self.theory.types;
        let found = parameters.iter().map(|&parameter| self.argument(types.substitute(parameter, instance)));
        let arguments: Vec<Argument> = found.collect::<Option<_>>()?;
        let pairs =
            || parameters.iter().zip(&arguments).map(|(&parameter, argument)| (parameter, argument.of));
        let mut pending: Vec<(Type, Type)> = pairs().collect();
        while let Some((pattern, actual)) = pending.pop() {
            match (types.data(pattern), types.data(actual)) {
                (TypeData::Variable(variable), _) if variables.contains(&variable) => {
                    instance.insert(variable, actual)
                }
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) => pending.extend([(f, g), (a, b)]),
                _ => {}
            }
        }
        let needed = pairs().map(|(parameter, actual)| [types.substitute(parameter, instance), actual]);
        let needed = needed.filter(|[required, actual]| required != actual).collect();
        Some((arguments, needed))
    }
}
