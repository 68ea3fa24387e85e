//! What is known at a place, and which of it bears on some types.

use rustc_hash::FxHashSet;
use skolem_types::constraints::{Constraints, Given, ImplicationId};
use skolem_types::{Type, Types};

use crate::families::applications;

/// How many of the implications and givens around a place are looked at.
pub const NEAREST_SCOPES: usize = 64;

/// The nearest givens, from the outside in.
pub fn nearest(constraints: &Constraints, scope: ImplicationId) -> Vec<Given> {
    let scopes = constraints.enclosing(scope).take(NEAREST_SCOPES);
    let ids = scopes.flat_map(|scope| constraints.implications[scope].givens.iter().rev());
    let mut givens: Vec<Given> = ids.take(NEAREST_SCOPES).map(|&id| constraints.givens[id]).collect();
    givens.reverse();
    givens
}

/// Those of `givens` that share a variable or a family's application with `about`, or with one that does.
pub fn connected(types: &Types, givens: &[Given], about: &[Type]) -> Vec<Given> {
    let atoms = |roots: &[Type]| [types.free(roots), applications(types, roots)].concat();
    let mut reached: FxHashSet<Type> = atoms(about).into_iter().collect();
    let mut waiting: Vec<Option<Vec<Type>>> =
        givens.iter().map(|given| Some(atoms(&[given.predicate]))).collect();
    let touches =
        |atoms: &mut Vec<Type>, reached: &FxHashSet<Type>| atoms.iter().any(|atom| reached.contains(atom));
    while let Some(more) = waiting.iter_mut().find_map(|slot| slot.take_if(|atoms| touches(atoms, &reached)))
    {
        reached.extend(more);
    }
    givens.iter().zip(waiting).filter_map(|(&given, slot)| slot.is_none().then_some(given)).collect()
}
