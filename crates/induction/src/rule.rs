//! A lemma, made ready for finding its instances.

use skolem_types::{Contents, Type, Variable};

use crate::proof::{Claim, Equation, Head, Statement};
use crate::theory::Theory;

pub(crate) struct Rule {
    pub head: Head,
    pub statement: Statement,
    pub claim: Claim,
    /// For each parameter that is a premise, what it claims.
    pub premises: Vec<Option<Claim>>,
    /// What the premises and the context ask for.
    pub conditions: Vec<Equation>,
    pub triggers: Vec<Trigger>,
}

/// Where types like these are about, the instance is worth having.
pub(crate) struct Trigger {
    pub patterns: Vec<Type>,
    /// The other side of the equation, if the first pattern is one side.
    pub other: Option<Type>,
    /// Whether the instance brings a larger type than it found.
    pub grows: bool,
}

impl Rule {
    /// None unless it gives a witness, and its arguments tell the checker which instance is meant.
    pub fn new(
        theory: &Theory,
        head: Head,
        statement: Statement,
        reduce: &mut dyn FnMut(Type) -> Type,
    ) -> Option<Rule> {
        let types = theory.types;
        let claim = theory.claim(statement.result)?;
        let own = |roots: &[Type]| -> Vec<Variable> {
            types
                .free_variables(roots)
                .into_iter()
                .filter(|each| statement.variables.contains(each))
                .collect()
        };
        let data: Vec<Type> =
            statement.parameters.iter().copied().filter(|&of| theory.claim(of).is_none()).collect();
        let (by_data, by_all) = (types.determined(&data), types.determined(&statement.parameters));
        // `Refl` as an argument decides no variable.
        let as_premise = |&of: &Type| {
            let is_decided = own(&[of]).iter().all(|each| by_data.contains(each));
            theory.claim(of).filter(|premise| premise.constructor.is_some() && is_decided)
        };
        let premises: Vec<Option<Claim>> = statement.parameters.iter().map(as_premise).collect();
        let mut conditions = theory.equations(&statement.context);
        let is_usable = conditions.len() == statement.context.len()
            && own(&[statement.result]).iter().all(|each| by_all.contains(each));
        conditions.extend(premises.iter().flatten().flat_map(|premise| &premise.equations));

        let sides: Vec<Type> = claim.equations.iter().flatten().map(|&side| reduce(side)).collect();
        let asked: Vec<Type> = conditions.iter().flatten().map(|&side| reduce(side)).collect();
        let is_pattern = |side: &Type| types.has(*side, Contents::FAMILY);
        let mut triggers = Vec::new();
        for (position, &first) in sides.iter().chain(&asked).enumerate().filter(|each| is_pattern(each.1)) {
            let mut patterns = vec![first];
            for &further in asked.iter().chain(&sides).filter(|side| is_pattern(side)) {
                let bound = own(&patterns);
                patterns.extend(own(&[further]).iter().any(|each| !bound.contains(each)).then_some(further));
            }
            let size = |side: Type| theory.subterms(&[side]).len();
            let other = sides.get(position ^ 1).copied();
            let brought = sides.iter().filter(|side| !patterns.contains(side)).map(|&side| size(side)).max();
            let is_needless =
                patterns[1..].iter().any(|&further| own(&[further]).len() == own(&patterns).len());
            if !is_needless {
                triggers.push(Trigger {
                    patterns,
                    other,
                    grows: brought.is_some_and(|most| most > size(first)),
                });
            }
        }
        is_usable.then_some(Rule { head, statement, claim, premises, conditions, triggers })
    }
}
