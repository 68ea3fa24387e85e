//! The normal form of sums, products and powers of naturals.

use std::collections::BTreeMap;

use num_bigint::Sign;
use skolem_source::recurse;

use crate::{BigInt, BigUint, Primitive, Type, TypeData, Types};

/// Normalising gives up after so many operations on terms, since each product may square their number.
const MOST_WORK: usize = 100_000;

/// A sum of monomials with whole coefficients, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(BTreeMap<Monomial, BigInt>);

/// A product of *atoms*: canonical types that are no literal, sum or product. Ordered by degree first.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    degree: usize,
    atoms: Vec<Type>,
}

impl Polynomial {
    /// The normal form of a type, unless it is too large. `2 ^ (n + 1)` is twice the atom `2 ^ n`.
    pub fn of(types: &Types, natural: Type) -> Option<Polynomial> {
        Normaliser { types, work_left: MOST_WORK }.normalise(types.canonical(natural))
    }

    /// The normal form of `left - right`, among the integers.
    pub fn difference(types: &Types, left: Type, right: Type) -> Option<Polynomial> {
        Some(Polynomial::of(types, left)?.minus(&Polynomial::of(types, right)?))
    }

    pub fn term(coefficient: BigInt, monomial: Monomial) -> Polynomial {
        let mut term = Polynomial::default();
        term.add_term(coefficient, monomial);
        term
    }

    pub fn constant(value: impl Into<BigInt>) -> Polynomial {
        Polynomial::term(value.into(), Monomial::default())
    }

    /// From the least monomial to the greatest.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &BigInt)> + ExactSizeIterator {
        self.0.iter()
    }

    pub fn coefficient(&self, monomial: &Monomial) -> BigInt {
        self.0.get(monomial).cloned().unwrap_or_default()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The terms with positive coefficients, and the negation of the others.
    pub fn by_sign(&self) -> (Polynomial, Polynomial) {
        let (positive, negative) = self.0.clone().into_iter().partition(|term| term.1.sign() == Sign::Plus);
        (Polynomial(positive), Polynomial::default().minus(&Polynomial(negative)))
    }

    pub fn plus(mut self, other: &Polynomial) -> Polynomial {
        other
            .terms()
            .for_each(|(monomial, coefficient)| self.add_term(coefficient.clone(), monomial.clone()));
        self
    }

    pub fn minus(self, other: &Polynomial) -> Polynomial {
        self.plus(&other.times(&Polynomial::constant(-1)))
    }

    pub fn times(&self, other: &Polynomial) -> Polynomial {
        let mut product = Polynomial::default();
        for (left, a) in self.terms() {
            for (right, b) in other.terms() {
                product.add_term(a * b, Monomial::new([&left.atoms[..], &right.atoms].concat()));
            }
        }
        product
    }

    /// As a type, unless a coefficient is negative.
    pub fn to_type(&self, types: &Types) -> Option<Type> {
        let fold = |operator, parts: Vec<Type>, unit: u8| {
            let operator = types.primitive(operator)?;
            let whole = parts.into_iter().reduce(|left, right| types.family(operator, &[left, right]));
            Some(whole.unwrap_or_else(|| types.natural(&unit.into())))
        };
        let terms = self.terms().rev().map(|(monomial, coefficient)| {
            let factor = Some(coefficient.to_biguint()?).filter(|factor| *factor != BigUint::from(1u8));
            let factors = factor.iter().map(|factor| types.natural(factor));
            fold(Primitive::Multiply, factors.chain(monomial.atoms.iter().copied()).collect(), 1)
        });
        fold(Primitive::Add, terms.collect::<Option<_>>()?, 0)
    }

    fn add_term(&mut self, coefficient: BigInt, monomial: Monomial) {
        let sum = self.0.remove(&monomial).unwrap_or_default() + coefficient;
        if sum.sign() != Sign::NoSign {
            self.0.insert(monomial, sum);
        }
    }
}

impl Monomial {
    pub fn new(mut atoms: Vec<Type>) -> Monomial {
        atoms.sort_unstable_by(|left, right| right.cmp(left));
        Monomial { degree: atoms.len(), atoms }
    }

    /// Each as often as its exponent.
    pub fn atoms(&self) -> &[Type] {
        &self.atoms
    }

    pub fn divided_by(&self, divisor: &Monomial) -> Option<Monomial> {
        let mut atoms = self.atoms.clone();
        for atom in &divisor.atoms {
            atoms.remove(atoms.iter().position(|own| own == atom)?);
        }
        Some(Monomial::new(atoms))
    }
}

struct Normaliser<'a> {
    types: &'a Types,
    work_left: usize,
}

impl Normaliser<'_> {
    fn normalise(&mut self, natural: Type) -> Option<Polynomial> {
        let types = self.types;
        self.spend(1)?;
        if let TypeData::Family(family, arguments) = types.data(natural)
            && let Some(operator @ (Primitive::Add | Primitive::Multiply | Primitive::Power)) =
                types.as_primitive(family)
            && let [left, right] = types.arguments(arguments)[..]
        {
            let (left, right) = recurse(|| self.normalise(left).zip(self.normalise(right)))?;
            return match operator {
                Primitive::Add => Some(left.plus(&right)),
                Primitive::Multiply => self.product(&left, &right),
                _ => self.power(&left, &right),
            };
        }
        Some(types.as_natural(natural).map_or_else(|| atom(natural), Polynomial::constant))
    }

    fn power(&mut self, base: &Polynomial, exponent: &Polynomial) -> Option<Polynomial> {
        let (types, mut power) = (self.types, Polynomial::constant(1));
        for (monomial, coefficient) in exponent.terms() {
            let factor = if monomial.degree == 0 {
                base.clone()
            } else {
                let exponent = Polynomial::term(1.into(), monomial.clone()).to_type(types)?;
                atom(types.family(types.primitive(Primitive::Power)?, &[base.to_type(types)?, exponent]))
            };
            for _ in 0..usize::try_from(coefficient).ok()? {
                power = self.product(&power, &factor)?;
            }
        }
        Some(power)
    }

    fn product(&mut self, left: &Polynomial, right: &Polynomial) -> Option<Polynomial> {
        let size = |factor: &Polynomial| -> usize {
            factor
                .terms()
                .map(|(monomial, coefficient)| 1 + monomial.degree + coefficient.bits() as usize / 64)
                .sum()
        };
        self.spend(1 + size(left) * right.0.len() + size(right) * left.0.len())?;
        Some(left.times(right))
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work_left = self.work_left.checked_sub(work)?;
        Some(())
    }
}

fn atom(of: Type) -> Polynomial {
    Polynomial::term(1.into(), Monomial::new(vec![of]))
}
