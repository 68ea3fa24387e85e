//! Likely signatures for a function that matches on a GADT. Only checking tells which is right.
//!
//! Each is the inferred type, with what some branch needed for the parts left open, with a variable
//! for each index that is matched, and with one of those variables put into the result.

use skolem_source::Span;
use skolem_types::constraints::Outcome;
use skolem_types::declarations::DataConstructor;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Contents, Printer, Type, Variable, VariableInfo, VariableOrigin};

use super::inference::{Inference, Undecided, classify};
use super::report::Report;

/// The most failures of one function that are drawn on.
const FAILURES: usize = 16;

impl Report<'_, '_> {
    /// For the binding at `binding` of the function at `name`, the likeliest first.
    pub fn guess_signatures(&self, binding: Span, name: Span) -> Vec<String> {
        let Some(&inferred) = self.facts.inferred.get(&name) else { return Vec::new() };
        let matched: Vec<&DataConstructor> =
            self.matches_within(binding).iter().map(|each| each.constructor).collect();
        let is_own = |scope| matches!(self.implication(scope).origin, ScopeOrigin::Inferred { name: first } if first == name);
        let mut context: Vec<Type> =
            self.givens().iter().filter(|given| is_own(given.scope)).map(|given| given.predicate).collect();
        let mut solutions = Vec::new();
        for (undecided, predicate) in self.needs(binding) {
            solutions.extend(undecided.solution.map(|solution| (undecided.unknown, solution)));
            context.extend(predicate.filter(|predicate| !context.contains(predicate)));
        }

        let mut guesses = Vec::new();
        for (shares_indices, trusts_last) in [(false, false), (false, true), (true, false), (true, true)] {
            let mut solutions = solutions.clone();
            if trusts_last {
                solutions.reverse();
            }
            let solve = |within| {
                solutions
                    .iter()
                    .fold(within, |within, &(unknown, solution)| self.replace(within, unknown, solution))
            };
            let (mut parameters, result) = self.arrows(solve(inferred));
            let indices = self.open_indices(&mut parameters, &matched, shares_indices);
            for result in self.results(result, &indices, &matched) {
                let body = self.types.functions(&parameters, result);
                let variables = self.types.free(&[body]);
                let is_about_variables = |&predicate: &Type| {
                    let free = self.types.free(&[predicate]);
                    !free.is_empty() && free.iter().all(|each| variables.contains(each))
                };
                let context: Vec<Type> =
                    context.iter().map(|&each| solve(each)).filter(is_about_variables).collect();
                let guess = Printer::new(self.types).print(self.types.qualified(&context, body));
                if !self.types.has(body, Contents::ERROR) && !guesses.contains(&guess) {
                    guesses.push(guess);
                }
            }
        }
        guesses
    }

    /// What the branches needed of the types that they could not decide, with the class if it was one.
    fn needs(&self, binding: Span) -> Vec<(Undecided, Option<Type>)> {
        let constraints = self.session.constraints();
        let needs = constraints.wanteds.values().filter(|wanted| binding.contains(wanted.span)).filter_map(
            |wanted| {
                let Outcome::Failed(failure) = &wanted.outcome else { return None };
                let Inference::Undecided(undecided) =
                    classify(self.types, constraints, wanted.scope, failure)?
                else {
                    return None;
                };
                Some(match **failure {
                    skolem_types::constraints::Failure::Unsatisfied { predicate } => {
                        (undecided, Some(self.types.canonical(predicate)))
                    }
                    _ => (undecided, None),
                })
            },
        );
        needs.take(FAILURES).collect()
    }

    pub fn replace(&self, within: Type, old: Type, new: Type) -> Type {
        let (written, canonical) = (self.types.zonk(old), self.types.canonical(old));
        self.types.replace(self.types.zonk(within), &mut |part| {
            (part == written || part == canonical).then_some(new)
        })
    }

    /// Puts a new variable for each index that is matched. Gives each with what it replaced.
    fn open_indices(
        &self,
        parameters: &mut [Type],
        matched: &[&DataConstructor],
        is_shared: bool,
    ) -> Vec<(Type, Type)> {
        let mut indices: Vec<(Type, Type)> = Vec::new();
        for parameter in parameters {
            let (head, mut arguments) = self.types.spine(*parameter);
            for (position, universal) in self.index_positions(*parameter, matched) {
                let info =
                    VariableInfo { origin: VariableOrigin::Inferred, ..self.types.variable_info(universal) };
                let shared = indices.first().map(|first| first.0).filter(|_| is_shared);
                let index = shared.unwrap_or_else(|| self.types.variable(self.types.new_variable(info)));
                indices.push((index, std::mem::replace(&mut arguments[position], index)));
                *parameter = self.types.apply_all(head, &arguments);
            }
        }
        indices
    }

    /// The arguments of `of` about which one of the constructors teaches something.
    fn index_positions(&self, of: Type, matched: &[&DataConstructor]) -> Vec<(usize, Variable)> {
        let Some((head, arguments)) = self.types.as_constructed(of) else { return Vec::new() };
        let mut positions = Vec::new();
        for constructor in matched.iter().filter(|each| self.types.head(each.result) == Some(head)) {
            let universals = self.types.spine(constructor.result).1;
            positions.extend(constructor.context.iter().filter_map(|&predicate| {
                let index = self.types.as_equality(predicate)?.0;
                let position =
                    universals.iter().position(|&each| each == index).filter(|&it| it < arguments.len())?;
                Some((position, self.types.as_variable(index)?))
            }));
        }
        positions.sort_by_key(|each| each.0);
        positions.dedup_by_key(|each| each.0);
        positions
    }

    /// An index itself, the result as it is, and the result with an index in it.
    fn results(&self, result: Type, indices: &[(Type, Type)], matched: &[&DataConstructor]) -> Vec<Type> {
        let is_type = |index| self.types.kind_of(index) == Type::TYPE;
        let mut results: Vec<Type> =
            indices.iter().map(|index| index.0).filter(|&index| is_type(index)).collect();
        let own = self.index_positions(result, matched).first().map(|own| own.0);
        results.extend(own.is_none().then_some(result));
        for &(index, old) in indices {
            let (head, mut arguments) = self.types.spine(result);
            match own.or(arguments.len().checked_sub(1).filter(|_| is_type(index))) {
                Some(position) => {
                    arguments[position] = index;
                    results.push(self.types.apply_all(head, &arguments));
                }
                None => results.push(self.replace(result, old, index)),
            }
        }
        results.push(result);
        results
    }
}
