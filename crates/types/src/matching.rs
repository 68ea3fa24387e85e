//! Syntactic matching and unification, for comparing equations and instances.
//!
//! Nothing here solves a meta, uses a given or reduces a family.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::traverse::SMALL;
use crate::{Contents, Substitution, Type, TypeData, Types, Variable};

/// The values of `variables` that turn `patterns` into `targets`.
///
/// Kinds are matched too, since `k` in `F (f (a :: k))` occurs nowhere else.
pub fn match_types(
    types: &Types,
    variables: &[Variable],
    patterns: &[Type],
    targets: &[Type],
) -> Option<Substitution> {
    let mut substitution = Substitution::default();
    let mut pending: SmallVec<[(Type, Type); 8]> =
        patterns.iter().copied().zip(targets.iter().copied()).rev().collect();
    let mut matched = FxHashSet::default();
    while let Some((pattern, target)) = pending.pop() {
        if types.size(pattern) > SMALL && !matched.insert((pattern, target)) {
            continue;
        }
        match (types.view(pattern), types.view(target)) {
            (TypeData::Constructor(first), TypeData::Constructor(second)) if first == second => {}
            (TypeData::Variable(variable), _) if variables.contains(&variable) => {
                match substitution.get(variable) {
                    Some(earlier) if types.canonical(earlier) != types.canonical(target) => return None,
                    Some(_) => {}
                    None => {
                        substitution.insert(variable, target);
                        let (wanted, found) = (types.variable_kind(variable), types.kind_of(target));
                        // A kind that is still a meta is being inferred, and cannot be held against a match.
                        if found != Type::ERROR && !matches!(types.view(found), TypeData::Meta(_)) {
                            pending.push((wanted, found));
                        }
                    }
                }
            }
            _ if !types.has(pattern, Contents::VARIABLE | Contents::META) => {
                if types.canonical(pattern) != types.canonical(target) {
                    return None;
                }
            }
            (TypeData::Apply(f, a), TypeData::Apply(g, b))
            | (TypeData::Qualified(f, a), TypeData::Qualified(g, b)) => {
                pending.push((a, b));
                pending.push((f, g));
            }
            (TypeData::Family(first, left), TypeData::Family(second, right)) if first == second => {
                pending.extend(types.arguments(left).into_iter().zip(types.arguments(right)).rev());
            }
            (TypeData::Forall(own, body), TypeData::Forall(other, target)) => {
                let renaming = Substitution::new(&[own.variable], &[types.variable(other.variable)]);
                pending.push((types.substitute(body, &renaming), target));
                pending.push((types.variable_kind(own.variable), types.variable_kind(other.variable)));
            }
            (left, right) if left == right => {}
            _ => return None,
        }
    }
    Some(substitution)
}

/// How two lists of types could be made equal.
pub enum Unification {
    /// By no substitution, however their families reduce.
    Apart,
    /// Only by an infinite type, as `(a, a)` and `(b, [b])`, which a looping family can stand for.
    Infinite,
    Unifiable(Unifier),
}

pub struct Unifier {
    bindings: FxHashMap<Type, Type>,
}

/// Unifies with every variable, meta and family application as an unknown. Equal applications are
/// the same unknown, which is GHC's flattening. The two sides should share no bound variable.
pub fn unify(types: &Types, left: &[Type], right: &[Type]) -> Unification {
    let mut unifier = Unifier { bindings: FxHashMap::default() };
    let mut compared = FxHashSet::default();
    let mut pending: SmallVec<[(Type, Type); 8]> =
        left.iter().copied().zip(right.iter().copied()).rev().collect();
    while let Some((left, right)) = pending.pop() {
        let (left, right) = (unifier.follow(types.canonical(left)), unifier.follow(types.canonical(right)));
        // Assuming a pair equal while comparing it is what ends the comparison of infinite types.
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
            _ => return Unification::Apart,
        };
        unifier.bindings.insert(unknown, value);
        pending.push((types.kind_of(unknown), types.kind_of(value)));
    }
    if unifier.is_cyclic(types) { Unification::Infinite } else { Unification::Unifiable(unifier) }
}

/// Whether the two lists differ whatever their variables and families turn out to be.
pub fn are_apart(types: &Types, left: &[Type], right: &[Type]) -> bool {
    matches!(unify(types, left, right), Unification::Apart)
}

impl Unifier {
    /// The canonical instance of a type.
    pub fn apply(&self, types: &Types, to: Type) -> Type {
        types.replace(types.canonical(to), &mut |part| Some(self.apply(types, *self.bindings.get(&part)?)))
    }

    fn follow(&self, mut from: Type) -> Type {
        while let Some(&value) = self.bindings.get(&from) {
            from = value;
        }
        from
    }

    fn is_cyclic(&self, types: &Types) -> bool {
        let mut finished = FxHashMap::default();
        self.bindings.keys().any(|&unknown| self.reaches_cycle(types, unknown, &mut finished))
    }

    fn reaches_cycle(&self, types: &Types, from: Type, finished: &mut FxHashMap<Type, bool>) -> bool {
        if let Some(&is_finished) = finished.get(&from) {
            return !is_finished;
        }
        finished.insert(from, false);
        let next = self
            .bindings
            .get(&from)
            .map_or_else(|| types.children(types.data(from)), |&value| [value][..].into());
        let cyclic =
            skolem_source::recurse(|| next.iter().any(|&part| self.reaches_cycle(types, part, finished)));
        finished.insert(from, !cyclic);
        cyclic
    }
}
