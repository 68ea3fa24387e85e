//! Applications of families, and what keeps one from reducing.

use skolem_types::declarations::Axiom;
use skolem_types::matching::{are_apart, match_types};
use skolem_types::{Arguments, Type, TypeConstructor, TypeData, Types};

use crate::Theory;

/// Why a family's application does not reduce.
pub enum Obstacle<'a> {
    /// `matching` fits, but `earlier` might too.
    Blocked {
        matching: &'a Axiom,
        earlier: &'a Axiom,
    },
    /// The equations look at the argument with this position as written, of which `unknown` is a part.
    Inspects {
        position: usize,
        unknown: Type,
    },
    NoEquation,
}

/// The applications of families in some types, each before those within it.
pub fn applications(types: &Types, roots: &[Type]) -> Vec<Type> {
    let mut found = Vec::new();
    for &root in roots {
        types.visit(types.canonical(root), |part, data| {
            found.extend(matches!(data, TypeData::Family(..)).then_some(part));
            types.has(part, skolem_types::Contents::FAMILY)
        });
    }
    found
}

pub fn as_family(types: &Types, of: Type) -> Option<(TypeConstructor, Arguments)> {
    match types.view(of) {
        TypeData::Family(family, arguments) => Some((family, types.arguments(arguments))),
        _ => None,
    }
}

/// Whether a family in these types might reduce once a meta is solved.
pub fn awaits_meta(types: &Types, sides: &[Type]) -> bool {
    !types.free_metas(&applications(types, sides)).is_empty()
}

impl<'a> Theory<'a> {
    /// The application that holds up the others, and what holds it up.
    pub fn obstacle_in(&self, sides: &[Type]) -> Option<(Type, Obstacle<'a>)> {
        let mut call = *applications(self.types, sides).first()?;
        loop {
            match self.obstacle(call)? {
                Obstacle::Inspects { unknown, .. } if as_family(self.types, unknown).is_some() => {
                    call = unknown
                }
                obstacle => return Some((call, obstacle)),
            }
        }
    }

    fn obstacle(&self, call: Type) -> Option<Obstacle<'a>> {
        let (family, arguments) = as_family(self.types, call)?;
        let axioms = &self.declarations.axioms;
        let might_match = |axiom: &&Axiom| !are_apart(self.types, &axiom.patterns, &arguments);
        let equations =
            self.declarations.families.get(family).into_iter().flat_map(|family| &family.equations);
        let possible: Vec<&Axiom> = equations.map(|&axiom| &axioms[axiom]).filter(might_match).collect();
        let blocked = possible.iter().find_map(|&matching| {
            match_types(self.types, &matching.variables, &matching.patterns, &arguments)?;
            let earlier = matching.incompatible.iter().map(|&axiom| &axioms[axiom]).find(might_match)?;
            Some(Obstacle::Blocked { matching, earlier })
        });
        let inspected = || {
            let visibilities = self.types.visibilities(self.types.constructor_kind(family));
            let written = visibilities.zip(0..arguments.len()).filter(|each| each.0).map(|each| each.1);
            written.enumerate().find_map(|(position, index)| {
                let unknown = possible
                    .iter()
                    .find_map(|axiom| self.inspected(*axiom.patterns.get(index)?, arguments[index]))?;
                Some(Obstacle::Inspects { position, unknown })
            })
        };
        blocked.or_else(inspected).or(possible.is_empty().then_some(Obstacle::NoEquation))
    }

    /// The first part of `argument` that is unknown where `pattern` has a constructor.
    fn inspected(&self, pattern: Type, argument: Type) -> Option<Type> {
        let mut pending = vec![(pattern, argument)];
        while let Some((pattern, argument)) = pending.pop() {
            match (self.types.view(pattern), self.types.view(argument)) {
                (TypeData::Variable(_), _) | (_, TypeData::Constructor(_)) => {}
                (TypeData::Apply(f, a), TypeData::Apply(g, b)) => {
                    let is_written = self.types.visibilities(self.types.kind_of(f)).next() == Some(true);
                    pending.extend(is_written.then_some((a, b)).into_iter().chain([(f, g)]));
                }
                _ => return Some(self.types.resolve(argument)),
            }
        }
        None
    }
}
