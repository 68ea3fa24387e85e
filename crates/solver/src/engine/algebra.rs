//! The laws of sums and products, for a module that asks for `-fplugin GHC.TypeLits.Normalise`.
//!
//! # Note: Algebra comes with a certificate
//!
//! What the closure knows of naturals is read as polynomials that are zero, or for `<=?` not negative.
//! A goal is shown by finding a multiple of each that add up to it. Only those multiples go into the
//! proof, so the kernel need not search: it adds them up.

use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{BigInt, Monomial, Polynomial, Primitive, Type, TypeData};

use super::Engine;
use crate::proof::Proof;

/// How many facts are used at all, how many rows one goal may subtract, and how many facts may add up to
/// an inequality.
const MOST_FACTS: usize = 64;
const MOST_SUBTRACTIONS: usize = 4096;
const DEEPEST_CHAIN: usize = 4;

struct Fact {
    proof: CoercionId,
    /// Zero, or not negative if it is a bound.
    value: Polynomial,
    is_bound: bool,
}

/// A polynomial, and the multiple of each fact that went into it.
#[derive(Clone)]
struct Row {
    value: Polynomial,
    multiples: Vec<Polynomial>,
}

impl Engine<'_> {
    /// Proves an equality that the closure could not, or else solves a meta so that it might be.
    pub(super) fn by_algebra(&mut self, found: Type, required: Type) -> Option<Proof> {
        let types = self.types;
        let natural =
            types.primitive(Primitive::Natural).filter(|_| self.declarations.language.normalise_naturals)?;
        let truth = self.declarations.promoted(types, Primitive::Bool, "True")?;
        let [left, right] = [found, required].map(|side| self.closure.demanded(side));
        [found, required].into_iter().for_each(|side| self.add_powers_of_sums(side));
        self.complete();
        if let Some(proof) = self.by_arguments(found, required) {
            return Some(proof);
        }
        if types.head(types.kind_of(found)) == Some(natural) {
            let facts = self.facts(truth);
            let goal = Polynomial::difference(types, found, required)?;
            let Some(premises) = self.equation(&goal, &facts) else {
                return self.solve_linear(&goal, &facts).and_then(|()| self.equate(found, required));
            };
            return Some(Proof::new(
                &mut self.constraints.coercions,
                (found, required),
                Rule::Algebra(premises),
            ));
        }
        let truth_node = self.closure.add(truth);
        let (comparison, other) =
            if self.closure.are_equal(right, truth_node) { (left, right) } else { (right, left) };
        let is_bound =
            |&member: &_| types.as_operation(Primitive::AtMost, self.closure[member].term).is_some();
        let bound = self
            .closure
            .members(comparison)
            .find(is_bound)
            .filter(|_| self.closure.are_equal(other, truth_node))?;
        let facts = self.facts(truth);
        let across = Proof::By(self.bound(self.closure[bound].term, truth, &facts)?);
        let coercions = &mut self.constraints.coercions;
        let (before, after) = (
            self.closure.explain(coercions, comparison, bound),
            self.closure.explain(coercions, truth_node, other),
        );
        let proof = before.then(across, coercions).then(after, coercions);
        Some(if comparison == left { proof } else { proof.reversed(coercions) })
    }

    /// `F (a + b) ~ F (b + a)`. A meta is left alone, since the family need not be injective.
    fn by_arguments(&mut self, found: Type, required: Type) -> Option<Proof> {
        let (types, sides) = (self.types, (self.types.canonical(found), self.types.canonical(required)));
        let (TypeData::Family(family, these), TypeData::Family(other, those)) =
            (types.data(sides.0), types.data(sides.1))
        else {
            return None;
        };
        if family != other
            || types.as_primitive(family).is_some()
            || !types.free_metas(&[found, required]).is_empty()
        {
            return None;
        }
        let mut parts = Vec::new();
        for (this, that) in types.arguments(these).into_iter().zip(types.arguments(those)) {
            let proof = if this == that {
                Proof::Same
            } else {
                skolem_source::recurse(|| self.by_algebra(this, that))?
            };
            parts.push((proof, this));
        }
        Some(Proof::congruence(&mut self.constraints.coercions, sides, &parts, |parts| {
            Rule::Family(parts.into())
        }))
    }

    /// With `d ~ e + 1`, the closure learns `2 ^ d ~ 2 ^ (e + 1)` once it holds the latter.
    fn add_powers_of_sums(&mut self, within: Type) {
        let types = self.types;
        let Some(power) = types.primitive(Primitive::Power) else { return };
        types.visit(types.canonical(within), |part, _| {
            if let Some((base, exponent)) = types.as_operation(Primitive::Power, part) {
                let exponent = self.closure.add(exponent);
                let equals = self.closure.members(exponent).map(|member| self.closure[member].term);
                let sums: Vec<Type> =
                    equals.filter(|&it| types.as_operation(Primitive::Add, it).is_some()).collect();
                sums.into_iter().for_each(|sum| _ = self.closure.add(types.family(power, &[base, sum])));
            }
            true
        });
    }

    /// What the closure knows of naturals beyond the laws, and `(a - b) + b ~ a` wherever `b <= a`.
    fn facts(&mut self, truth: Type) -> Vec<Fact> {
        let (types, truth_node, mut facts) = (self.types, self.closure.add(truth), Vec::new());
        let mut pairs: Vec<_> = self.closure.edges().iter().map(|edge| (edge.left, edge.right)).collect();
        pairs.retain(|&(left, _)| {
            types.head(types.kind_of(self.closure[left].term)) == types.primitive(Primitive::Natural)
        });
        pairs.extend(self.closure.members(truth_node).map(|member| (member, truth_node)));
        for (left, right) in pairs {
            let (sides, is_bound) =
                ((self.closure[left].term, self.closure[right].term), right == truth_node);
            let difference = if is_bound {
                types.as_operation(Primitive::AtMost, sides.0).map(|(low, high)| (high, low))
            } else {
                Some(sides)
            };
            let value = difference.and_then(|(left, right)| Polynomial::difference(types, left, right));
            if let Some(value) = value.filter(|value| !value.is_zero() && facts.len() < MOST_FACTS) {
                let coercions = &mut self.constraints.coercions;
                facts.push(Fact {
                    proof: self.closure.explain(coercions, left, right).coercion(coercions, sides),
                    value,
                    is_bound,
                });
            }
        }
        let mut stuck: Vec<Type> =
            self.closure.invertible().iter().map(|&node| self.closure[node].term).collect();
        stuck.sort_unstable();
        stuck.dedup();
        for difference in stuck.into_iter().take(MOST_FACTS) {
            facts.extend(self.undo_subtraction(difference, truth, &facts));
        }
        facts
    }

    fn undo_subtraction(&mut self, difference: Type, truth: Type, facts: &[Fact]) -> Option<Fact> {
        let types = self.types;
        let (whole, part) = types.as_operation(Primitive::Subtract, difference)?;
        let fits =
            self.bound(types.family(types.primitive(Primitive::AtMost)?, &[part, whole]), truth, facts)?;
        let sides = (types.family(types.primitive(Primitive::Add)?, &[difference, part]), whole);
        let proof = Proof::new(&mut self.constraints.coercions, sides, Rule::Algebra([fits].into()));
        let value = Polynomial::difference(types, sides.0, whole)?;
        Some(Fact { proof: proof.coercion(&mut self.constraints.coercions, sides), value, is_bound: false })
    }

    /// The premises for `goal = 0`.
    fn equation(&mut self, goal: &Polynomial, facts: &[Fact]) -> Option<Box<[CoercionId]>> {
        let remainder = remainder(goal, facts).filter(|row| row.value.is_zero())?;
        let mut premises = Vec::new();
        for (fact, multiple) in facts.iter().zip(&remainder.multiples) {
            premises.extend(self.multiplied(fact.proof, multiple)?);
        }
        Some(premises.into())
    }

    /// A proof of `(low <=? high) ~ True`.
    fn bound(&mut self, comparison: Type, truth: Type, facts: &[Fact]) -> Option<CoercionId> {
        let (low, high) = self.types.as_operation(Primitive::AtMost, comparison)?;
        let mut premises = Vec::new();
        for (fact, times) in cover(&Polynomial::difference(self.types, high, low)?, facts, DEEPEST_CHAIN)? {
            if fact.is_bound {
                let times = usize::try_from(times).ok().filter(|&times| times <= MOST_SUBTRACTIONS)?;
                premises.extend(std::iter::repeat_n(fact.proof, times));
            } else {
                premises.extend(self.multiplied(fact.proof, &Polynomial::constant(times))?);
            }
        }
        let (coercions, sides) = (&mut self.constraints.coercions, (comparison, truth));
        Some(Proof::new(coercions, sides, Rule::Algebra(premises.into())).coercion(coercions, sides))
    }

    /// Equations whose differences add up to that of `proof` times `multiple`.
    fn multiplied(&mut self, proof: CoercionId, multiple: &Polynomial) -> Option<Vec<CoercionId>> {
        let (types, coercions, (positive, negative)) =
            (self.types, &mut self.constraints.coercions, multiple.by_sign());
        let (times, mut premises) = (types.primitive(Primitive::Multiply)?, Vec::new());
        for (factor, is_turned) in
            [(positive, false), (negative, true)].into_iter().filter(|part| !part.0.is_zero())
        {
            let (mut step, mut sides) = (Proof::By(proof), (coercions[proof].left, coercions[proof].right));
            if factor != Polynomial::constant(1) {
                let factor = factor.to_type(types)?;
                let parts = [(Proof::Same, factor), (step, sides.0)];
                sides = (types.family(times, &[factor, sides.0]), types.family(times, &[factor, sides.1]));
                step = Proof::congruence(coercions, sides, &parts, |parts| Rule::Family(parts.into()));
            }
            premises.push(if is_turned { step.reversed(coercions) } else { step }.coercion(coercions, sides));
        }
        Some(premises)
    }

    /// Solves a meta that `goal = 0` leaves one value: `2 * m + 2 ~ 2 * n + 4` gives `m := n + 1`.
    fn solve_linear(&mut self, goal: &Polynomial, facts: &[Fact]) -> Option<()> {
        let types = self.types;
        let shifted = facts
            .iter()
            .filter(|fact| !fact.is_bound)
            .flat_map(|it| [goal.clone().plus(&it.value), goal.clone().minus(&it.value)]);
        let (meta, solution) = std::iter::once(goal.clone()).chain(shifted).find_map(|goal| {
            goal.terms().find_map(|(monomial, coefficient)| {
                let &[atom] = monomial.atoms() else { return None };
                let TypeData::Meta(meta) = types.data(atom) else { return None };
                let mut value = Polynomial::default();
                for (other, own) in goal.terms().filter(|term| term.0 != monomial) {
                    let quotient = Some(-own / coefficient).filter(|_| (own % coefficient).bits() == 0)?;
                    value = value.plus(&Polynomial::term(quotient, other.clone()));
                }
                let solution = value.to_type(types).filter(|&it| !types.free_metas(&[it]).contains(&meta))?;
                self.is_touchable(meta).then_some((atom, solution))
            })
        })?;
        self.equate(meta, solution).map(drop)
    }
}

/// What is left of a multiple of `goal` once the equations among the facts are subtracted from it.
fn remainder(goal: &Polynomial, facts: &[Fact]) -> Option<Row> {
    let row = |value: &Polynomial, own: Option<usize>| Row {
        value: value.clone(),
        multiples: (0..facts.len()).map(|at| Polynomial::constant(u8::from(own == Some(at)))).collect(),
    };
    let equations = facts.iter().enumerate().rev().filter(|(_, fact)| !fact.is_bound);
    let mut pending: Vec<Row> = equations.map(|(at, fact)| row(&fact.value, Some(at))).collect();
    let (mut basis, mut work) = (Vec::<Row>::new(), 0..MOST_SUBTRACTIONS);
    while let Some(next) = pending.pop() {
        let next = next.reduced(&basis, &mut work)?;
        // An absurd equation would prove everything, which no given does.
        if next.leading().is_some_and(|(monomial, _)| !monomial.atoms().is_empty()) {
            pending.extend(basis.extract_if(.., |earlier| earlier.without(&next).is_some()));
            basis.push(next);
        }
    }
    row(goal, None).reduced(&basis, &mut work)
}

impl Row {
    fn leading(&self) -> Option<(&Monomial, &BigInt)> {
        self.value.terms().next_back()
    }

    fn reduced(mut self, basis: &[Row], work: &mut std::ops::Range<usize>) -> Option<Row> {
        while let Some(smaller) = basis.iter().find_map(|divisor| self.without(divisor)) {
            work.next()?;
            self = smaller;
        }
        Some(self)
    }

    /// Cancels the greatest term that the divisor's leading monomial divides.
    fn without(&self, divisor: &Row) -> Option<Row> {
        let (leading, scale) = divisor.leading()?;
        let mut terms = self.value.terms().rev();
        let quotient = terms
            .find_map(|(monomial, own)| Some(Polynomial::term(own.clone(), monomial.divided_by(leading)?)))?;
        let scale = Polynomial::constant(scale.clone());
        let combine =
            |(own, other): (&Polynomial, &Polynomial)| own.times(&scale).minus(&other.times(&quotient));
        Some(Row {
            value: combine((&self.value, &divisor.value)),
            multiples: self.multiples.iter().zip(&divisor.multiples).map(combine).collect(),
        })
    }
}

/// Multiples of facts that leave `slack` no negative coefficient when they are subtracted from it.
fn cover<'f>(slack: &Polynomial, facts: &'f [Fact], depth: usize) -> Option<Vec<(&'f Fact, BigInt)>> {
    let lacking = slack.by_sign().1;
    let Some((monomial, lack)) = lacking.terms().next_back() else { return Some(Vec::new()) };
    let depth = depth.checked_sub(1)?;
    let useful = facts.iter().map(|fact| (fact, -fact.value.coefficient(monomial)));
    let useful = useful.filter(|(fact, gain)| *gain > BigInt::ZERO || !fact.is_bound && *gain < BigInt::ZERO);
    useful.take(2 * DEEPEST_CHAIN).find_map(|(fact, gain)| {
        let times: BigInt = (lack + BigInt::from(gain.magnitude().clone()) - 1) / gain;
        let rest = slack.clone().minus(&fact.value.times(&Polynomial::constant(times.clone())));
        let mut chain = cover(&rest, facts, depth)?;
        chain.push((fact, times));
        Some(chain)
    })
}
