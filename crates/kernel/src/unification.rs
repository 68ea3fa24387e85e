//! Whether types could be equal, with every variable and every family's application as an unknown.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::{Type, TypeData, Types};

/// Whether the two lists differ whatever their unknowns turn out to be, even infinite types.
pub(crate) fn are_apart(types: &Types, left: &[Type], right: &[Type]) -> bool {
    unify(types, left, right).is_none()
}

/// A value for some unknowns, which may mention others or itself, that any common instance of the two
/// lists is an instance of. Nothing if they are apart.
pub(crate) fn unify(types: &Types, left: &[Type], right: &[Type]) -> Option<FxHashMap<Type, Type>> {
    let (mut values, mut compared) = (FxHashMap::default(), FxHashSet::default());
    let mut pending: Vec<(Type, Type)> = left.iter().copied().zip(right.iter().copied()).rev().collect();
    while let Some((left, right)) = pending.pop() {
        let [left, right] = [left, right].map(|side| {
            std::iter::successors(Some(types.canonical(side)), |known| values.get(known).copied())
                .last()
                .unwrap_or(side)
        });
        if left == right || !compared.insert((left, right)) {
            continue;
        }
        let (unknown, value) = match (types.data(left), types.data(right)) {
            (TypeData::Error, _) | (_, TypeData::Error) => continue,
            (TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Family(..), _) => (left, right),
            (_, TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Family(..)) => (right, left),
            (TypeData::Apply(f, a), TypeData::Apply(g, b))
            | (TypeData::Qualified(f, a), TypeData::Qualified(g, b)) => {
                pending.extend([(a, b), (f, g)]);
                continue;
            }
            // A bound variable counts as an unknown too, which can only make fewer types apart.
            (TypeData::Forall(x, a), TypeData::Forall(y, b)) => {
                pending.extend([(a, b), (types.variable(x.variable), types.variable(y.variable))]);
                continue;
            }
            _ => return None,
        };
        values.insert(unknown, value);
        pending.push((types.kind_of(unknown), types.kind_of(value)));
    }
    Some(values)
}
