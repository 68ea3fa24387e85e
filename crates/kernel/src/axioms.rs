//! That the equations of families cannot prove two different types equal.
//!
//! ```haskell
//! type instance F a Int = Int
//! type instance F Int a = Bool     -- F Int Int would be both
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::declarations::{Axiom, AxiomId, DataType, Declarations};
use skolem_types::{Contents, Type, TypeData, Types};

use crate::equality::Equality;
use crate::program::{Flaw, Objection, require};
use crate::unification::{are_apart, unify};

/// Skips the families that have only the first equations, of which so many are `verified`, all from one module.
/// Those of two modules may clash in a third.
pub(crate) fn check(types: &Types, declarations: &Declarations, verified: usize) -> Result<(), Objection> {
    let Declarations { axioms, sight, .. } = declarations;
    let mut by_family: Vec<_> = axioms.iter().filter(|&(id, _)| sight.sees_axiom(id)).collect();
    by_family.sort_by_key(|(_, axiom)| axiom.family);
    for equations in by_family.chunk_by(|(_, first), (_, second)| first.family == second.family) {
        let home = sight.home_of_axiom(equations[0].0);
        let is_old = |id: AxiomId| (id.into_raw().into_u32() as usize) < verified;
        if equations.iter().all(|&(id, _)| is_old(id) && sight.home_of_axiom(id) == home) {
            continue;
        }
        for (_, axiom) in equations {
            check_variables(types, axiom).map_err(|flaw| Objection { span: axiom.span, flaw })?;
        }
        let left_sides: Vec<&[Type]> = equations.iter().map(|(_, axiom)| &axiom.patterns[..]).collect();
        for (earlier, later) in possible_overlaps(types, &left_sides) {
            let ((id, earlier), (_, later)) = (equations[earlier], equations[later]);
            // The rule for a step by `later` sees to it that these do not match.
            if !later.incompatible.contains(&id) && !are_compatible(types, earlier, later) {
                return Err(Objection { span: later.span, flaw: Flaw::Overlap(earlier.span) });
            }
        }
    }
    for (family, _) in declarations.data_types.iter().filter(|(_, instances)| instances.len() > 1) {
        let instances: Vec<&DataType> = declarations.data_types_in_sight(family).collect();
        let heads: Vec<&[Type]> =
            instances.iter().map(|instance| std::slice::from_ref(&instance.head)).collect();
        let span = |at: usize| {
            instances[at].constructors.first().map(|&first| declarations.constructors[first].span)
        };
        for (earlier, later) in possible_overlaps(types, &heads) {
            if let (Some(other), Some(span)) = (span(earlier), span(later))
                && !are_apart(types, heads[earlier], heads[later])
            {
                return Err(Objection { span, flaw: Flaw::Overlap(other) });
            }
        }
    }
    Ok(())
}

/// The arguments must decide the result.
fn check_variables(types: &Types, axiom: &Axiom) -> Result<(), Flaw> {
    for &pattern in &axiom.patterns {
        require(!types.has(types.canonical(pattern), Contents::FAMILY), Flaw::Undetermined(pattern))?;
    }
    let (result, determined) = (types.canonical(axiom.result), types.determined(&axiom.patterns));
    require(
        types.free_variables(&[result]).iter().all(|free| determined.contains(free)),
        Flaw::Undetermined(result),
    )
}

/// Pairs of positions, in order, that include all whose types unify. Two lists differ if their
/// constructors do before either has a variable, and sorting by those brings the others together.
fn possible_overlaps(types: &Types, lists: &[&[Type]]) -> Vec<(usize, usize)> {
    let mut sorted: Vec<(Vec<Option<Type>>, usize)> =
        lists.iter().map(|list| rigid_prefix(types, list)).zip(0..).collect();
    sorted.sort();
    let mut pairs = Vec::new();
    for (index, (prefix, first)) in sorted.iter().enumerate() {
        let extensions = sorted[index + 1..].iter().take_while(|(other, _)| other.starts_with(prefix));
        pairs.extend(extensions.map(|&(_, second)| (second.min(*first), second.max(*first))));
    }
    pairs
}

/// The nodes in preorder up to the first unknown, with nothing for an application.
fn rigid_prefix(types: &Types, list: &[Type]) -> Vec<Option<Type>> {
    const LONGEST: usize = 64;
    let (mut prefix, mut pending) = (Vec::new(), Vec::from_iter(list.iter().rev().copied()));
    while let Some(part) = pending.pop().filter(|_| prefix.len() < LONGEST) {
        match types.view(part) {
            TypeData::Constructor(_) => prefix.push(Some(types.resolve(part))),
            TypeData::Apply(function, argument) => {
                prefix.push(None);
                pending.extend([argument, function]);
            }
            _ => break,
        }
    }
    prefix
}

/// Whether two equations give the same result wherever both apply.
fn are_compatible(types: &Types, first: &Axiom, second: &Axiom) -> bool {
    unify(types, &first.patterns, &second.patterns)
        .is_none_or(|values| are_same_under(types, &values, first.result, second.result))
}

fn are_same_under(types: &Types, values: &FxHashMap<Type, Type>, left: Type, right: Type) -> bool {
    let value =
        |of| std::iter::successors(Some(types.canonical(of)), |known| values.get(known).copied()).last();
    let (mut pending, mut compared) = (vec![(left, right)], FxHashSet::default());
    while let Some((left, right)) = pending.pop() {
        let (Some(left), Some(right)) = (value(left), value(right)) else { return false };
        if left == right || !compared.insert((left, right)) {
            continue;
        }
        let (first, second) = (types.data(left), types.data(right));
        match (first, second) {
            (TypeData::Apply(..), TypeData::Apply(..)) => {}
            (TypeData::Family(one, _), TypeData::Family(other, _)) if one == other => {}
            _ if Equality::new(types).same(left, right) => continue,
            _ => return false,
        }
        pending.extend(types.children(first).into_iter().zip(types.children(second)));
    }
    true
}
