//! Tells a false equality from an unproven one, by trying small types for its variables.

use rustc_hash::FxHashSet;
use skolem_solver::Session;
use skolem_types::constraints::{Failure, ImplicationId};
use skolem_types::declarations::Declarations;
use skolem_types::{
    Contents, Literal, Primitive, Sort, Substitution, Type, TypeConstructor, TypeData, Types, Variable,
};

use crate::families::{applications, as_family};
use crate::givens::{self, NEAREST_SCOPES};
use crate::values::Values;
use crate::{Theory, arrows};

const VARIABLES: usize = 8;
const CONSTRUCTORS: usize = 32;

pub enum Search {
    Refuted(Counterexample),
    /// The equality is true at this many instances, and is not known to be false at any.
    Held(usize),
}

pub struct Counterexample {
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

/// Tries `left ~ right` at small types that satisfy the givens of `scope`, where it leaves the session.
///
/// `spare` are for a catch-all equation or the element of a list, which need types that nothing mentions.
pub fn search(
    Theory { types, declarations }: Theory,
    session: &mut Session,
    scope: ImplicationId,
    (left, right): (Type, Type),
    spare: &[TypeConstructor],
) -> Search {
    session.move_to(scope);
    let mut tester = Tester { types, declarations, session };
    let Some(claim) = tester.claim(scope, left, right) else { return Search::Held(0) };
    let mut constructors = tester.mentioned_constructors(&claim);
    // Outside all givens, whatever holds does so by the equations alone.
    let root = tester.session.constraints().enclosing(scope).last().unwrap_or(scope);
    tester.session.move_to(root);
    let mut search = tester.try_instances(&claim, &constructors);
    if let Search::Held(count) = search {
        constructors.extend(spare);
        search = match tester.try_instances(&claim, &constructors) {
            Search::Held(_) if count > 1 => Search::Held(count),
            wider => wider,
        };
    }
    session.move_to(scope);
    search
}

/// `Int` and `Bool`, which a search may use beside the types that it finds in the equality.
pub fn everyday_types(types: &Types) -> Vec<TypeConstructor> {
    let all = types.constructors_of_sort(Sort::Data);
    let named = |name: &str| all.iter().copied().find(|&data| types.constructor_info(data).name == name);
    ["Int", "Bool"].into_iter().filter_map(named).collect()
}

struct Tester<'a, 's> {
    types: &'a Types,
    declarations: &'a Declarations,
    session: &'a mut Session<'s>,
}

impl Tester<'_, '_> {
    fn claim(&mut self, scope: ImplicationId, left: Type, right: Type) -> Option<Claim> {
        let constraints = self.session.constraints();
        let all = givens::nearest(constraints, scope);
        let sees_all =
            all.len() < NEAREST_SCOPES && constraints.enclosing(scope).nth(NEAREST_SCOPES).is_none();
        if !sees_all || self.session.contradiction().is_some() {
            return None;
        }
        let related = givens::connected(self.types, &all, &[left, right]);
        let givens: Vec<Type> = related.iter().map(|given| self.types.canonical(given.predicate)).collect();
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
        let is_of_kind =
            |primitive| self.types.primitive(primitive).is_some_and(|kind| as_kinds.contains(&kind));
        let numbers =
            ["0", "1", "2", "3"].map(|digits| (Primitive::Natural, Literal::Natural(digits.into())));
        let symbols = ["", "a", "b"].map(|text| (Primitive::Symbol, Literal::Symbol(text.into())));
        let small = numbers.into_iter().chain(symbols).filter(|each| is_of_kind(each.0));
        let small: Vec<TypeConstructor> =
            small.filter_map(|each| self.types.head(self.types.literal(each.1))).collect();
        constructors.retain(|constructor| !small.contains(constructor));
        constructors.splice(0..0, small);
        for promoted in self.types.constructors_of_sort(Sort::Promoted) {
            let result =
                arrows(self.types, self.types.split_scheme(self.types.constructor_kind(promoted)).2).1;
            if self.types.head(result).is_some_and(|kind| as_kinds.contains(&kind))
                && !constructors.contains(&promoted)
            {
                constructors.push(promoted);
            }
        }
        constructors
    }

    fn try_instances(&mut self, claim: &Claim, constructors: &[TypeConstructor]) -> Search {
        let mut held = 0;
        for instance in Values::new(self.types, constructors).instances(&claim.variables) {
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
