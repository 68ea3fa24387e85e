//! The rules of literals. A step of computation is checked against what defines its result, and is not
//! computed again where that can be helped.

use std::cmp::Ordering;

use skolem_types::proofs::CoercionId;
use skolem_types::{BigUint, Literal, Polynomial, Primitive, Type, TypeData};

use super::rules::require;
use super::{Fault, Proofs};

impl Proofs<'_> {
    /// Whether a built-in family gives `result` in one step. All types are canonical.
    pub(super) fn computes(&self, call: Type, result: Type) -> bool {
        let TypeData::Family(family, arguments) = self.types.data(call) else { return false };
        let arguments = self.types.arguments(arguments);
        self.types.as_primitive(family).is_some_and(|operator| {
            self.is_law(operator, &arguments, result)
                || self.of_numbers(operator, &arguments, result) == Some(true)
                || self.of_text(operator, &arguments, result) == Some(true)
        })
    }

    /// Whether it holds whatever some argument is.
    fn is_law(&self, operator: Primitive, arguments: &[Type], result: Type) -> bool {
        let types = self.types;
        let [zero, one] = [0u8, 1].map(|number| types.natural(&number.into()));
        let unit = if operator == Primitive::AppendSymbol {
            types.literal(Literal::Symbol("".into()))
        } else {
            zero
        };
        match (operator, arguments) {
            (Primitive::Codomain, &[arrow]) => {
                types.as_function(arrow).is_some_and(|parts| parts.1 == result)
            }
            (Primitive::Add | Primitive::AppendSymbol, &[a, b]) => {
                [(unit, result), (result, unit)].contains(&(a, b))
            }
            (Primitive::Multiply, &[a, b]) => {
                [(one, result), (result, one)].contains(&(a, b))
                    || result == zero && arguments.contains(&zero)
            }
            (Primitive::Power, &[a, b]) => {
                (a, b) == (result, one) || result == one && (a == one || b == zero)
            }
            (Primitive::Subtract, &[a, b]) => (a, b) == (result, zero),
            (Primitive::Divide, &[a, b]) => (a, b) == (result, one),
            (Primitive::Modulo, &[_, b]) => (b, result) == (one, zero),
            (Primitive::AtMost, &[a, b]) => (a == zero || a == b) && self.is(result, Primitive::Bool, "True"),
            (
                Primitive::CompareNaturals | Primitive::CompareSymbols | Primitive::CompareCharacters,
                &[a, b],
            ) => a == b && self.is_ordering(result, Ordering::Equal),
            _ => false,
        }
    }

    fn of_numbers(&self, operator: Primitive, arguments: &[Type], result: Type) -> Option<bool> {
        let numbers: Vec<BigUint> =
            arguments.iter().map(|&each| self.types.as_natural(each)).collect::<Option<_>>()?;
        Some(match (operator, &numbers[..], self.types.as_natural(result)) {
            (Primitive::Add, [a, b], Some(c)) => a + b == c,
            (Primitive::Subtract, [a, b], Some(c)) => b + c == *a,
            (Primitive::Multiply, [a, b], Some(c)) => a * b == c,
            (Primitive::Power, [a, b], Some(c)) if a.bits() == 0 => c == u8::from(b.bits() == 0).into(),
            (Primitive::Power, [a, b], Some(c)) => *b <= c.bits().into() && a.pow(b.try_into().ok()?) == c,
            (Primitive::Divide, [a, b], Some(c)) => (b * &c..b * (c + 1u8)).contains(a),
            (Primitive::Modulo, [a, b], Some(c)) => c < *b && c <= *a && ((a - c) % b).bits() == 0,
            (Primitive::Logarithm, [a], Some(c)) => c + 1u8 == a.bits().into(),
            (Primitive::AtMost, [a, b], _) => {
                self.is(result, Primitive::Bool, if a > b { "False" } else { "True" })
            }
            (Primitive::CompareNaturals, [a, b], _) => self.is_ordering(result, a.cmp(b)),
            (Primitive::NatToChar, ..) => {
                self.of_text(Primitive::CharToNat, &[result], *arguments.first()?)?
            }
            _ => false,
        })
    }

    fn of_text(&self, operator: Primitive, arguments: &[Type], result: Type) -> Option<bool> {
        let types = self.types;
        let text = |of| match types.as_literal(of)? {
            Literal::Symbol(text) => Some(text.to_string()),
            Literal::Character(character) => Some(character.into()),
            Literal::Natural(_) => None,
        };
        let texts: Vec<String> = arguments.iter().map(|&each| text(each)).collect::<Option<_>>()?;
        Some(match (operator, &texts[..]) {
            (Primitive::AppendSymbol | Primitive::ConsSymbol, _) => {
                result == types.literal(Literal::Symbol(texts.concat().into()))
            }
            (Primitive::CompareSymbols | Primitive::CompareCharacters, [a, b]) => {
                self.is_ordering(result, a.chars().cmp(b.chars()))
            }
            (Primitive::CharToNat, [a]) => types.as_natural(result)? == u32::from(a.chars().next()?).into(),
            (Primitive::UnconsSymbol, [whole]) => match types.spine(result) {
                (head, _) if whole.is_empty() => self.is(head, Primitive::Maybe, "Nothing"),
                (head, contents) => {
                    let [_, _, first, rest] = types.as_constructed(*contents.get(1)?)?.1[..] else {
                        return None;
                    };
                    let Literal::Character(first) = types.as_literal(first)? else { return None };
                    self.is(head, Primitive::Maybe, "Just") && whole.strip_prefix(first) == Some(&text(rest)?)
                }
            },
            _ => false,
        })
    }

    fn is(&self, result: Type, kind: Primitive, constructor: &str) -> bool {
        self.declarations.promoted(self.types, kind, constructor) == Some(result)
    }

    fn is_ordering(&self, result: Type, ordering: Ordering) -> bool {
        self.is(result, Primitive::Ordering, ["LT", "EQ", "GT"][(ordering as i8 + 1) as usize])
    }

    /// Adds up the premises, each as a polynomial that is zero or not negative.
    pub(super) fn algebra(&mut self, step: CoercionId, premises: &[CoercionId]) -> Result<(), Fault> {
        if let &[premise] = premises
            && self.undoes_subtraction(step, premise) == Some(true)
        {
            return Ok(());
        }
        let (claim, claims_bound) = self.measure(step).ok_or(Fault::WrongConclusion)?;
        let mut sum = Polynomial::default();
        for &premise in premises {
            let (value, _) = self
                .measure(premise)
                .filter(|(_, is_bound)| claims_bound || !is_bound)
                .ok_or(Fault::WrongPremises)?;
            sum = sum.plus(&value);
        }
        let holds = match claim.terms().next() {
            _ if claims_bound => claim.clone().minus(&sum).by_sign().1.is_zero(),
            Some((monomial, own)) => {
                let [own, other] = [own.clone(), sum.coefficient(monomial)].map(Polynomial::constant);
                !other.is_zero() && sum.times(&own) == claim.times(&other)
            }
            None => true,
        };
        require(holds, Fault::WrongConclusion)
    }

    /// `a - b` for `a ~ b`, and `b - a` for `(a <=? b) ~ True`, with whether it is the latter.
    fn measure(&mut self, step: CoercionId) -> Option<(Polynomial, bool)> {
        let (types, (left, right)) = (self.types, self.sides(step));
        match types.as_operation(Primitive::AtMost, left).filter(|_| self.is(right, Primitive::Bool, "True"))
        {
            Some((low, high)) => Some((Polynomial::difference(types, high, low)?, true)),
            None if types.head(types.kind_of(left)) == types.primitive(Primitive::Natural) => {
                Some((Polynomial::difference(types, left, right)?, false))
            }
            None => None,
        }
    }

    /// Whether it is `(a - b) + b ~ a`, from `b <= a`.
    fn undoes_subtraction(&mut self, step: CoercionId, premise: CoercionId) -> Option<bool> {
        let (types, (sum, whole), (comparison, truth)) = (self.types, self.sides(step), self.sides(premise));
        let (difference, part) = types.as_operation(Primitive::Add, sum)?;
        Some(
            types.as_operation(Primitive::Subtract, difference)? == (whole, part)
                && types.as_operation(Primitive::AtMost, comparison)? == (part, whole)
                && self.is(truth, Primitive::Bool, "True"),
        )
    }
}
