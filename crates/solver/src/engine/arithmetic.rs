//! GHC's rules of improvement for the built-in families. See Note: Injectivity has no evidence.

use skolem_types::{BigUint, Literal, Primitive, Type};

use super::Engine;
use super::injectivity::Equalities;
use crate::closure::Node;

impl Engine<'_> {
    /// What an application's result says of its arguments: `n + 2 ~ 5` gives `n ~ 3`.
    pub(super) fn undo_operation(&self, operator: Primitive, application: Node) -> Option<Equalities> {
        let (types, closure) = (self.types, &self.closure);
        let result = closure.with_head_exposed(application);
        let arguments: Vec<Type> =
            closure.parts(application).iter().map(|&part| closure.with_head_exposed(part)).collect();
        let is = |kind, name| self.declarations.promoted(types, kind, name) == Some(result);
        let number = |value: u8| types.natural(&value.into());
        let symbol = |text: &str| types.literal(Literal::Symbol(text.into()));
        Some(match (operator, &arguments[..], types.as_literal(result)) {
            (Primitive::Add, &[a, b], _) if result == number(0) => vec![(a, result), (b, result)],
            (Primitive::Multiply, &[a, b], _) if result == number(1) => vec![(a, result), (b, result)],
            (Primitive::Power, &[a, _], _) if result == number(0) => vec![(a, result)],
            (Primitive::Add | Primitive::Multiply | Primitive::Power, &[a, b], _) => {
                let (result, is_first_known) = (types.as_natural(result)?, types.as_natural(a).is_some());
                let (known, unknown) = if is_first_known { (a, b) } else { (b, a) };
                vec![(
                    unknown,
                    types.natural(&other_operand(
                        operator,
                        &types.as_natural(known)?,
                        is_first_known,
                        &result,
                    )?),
                )]
            }
            (Primitive::Subtract, &[a, b], _) => {
                vec![(a, types.family(types.primitive(Primitive::Add)?, &[b, result]))]
            }
            (Primitive::AtMost, &[a, b], _) if is(Primitive::Bool, "True") => {
                let [first, second] = *closure.parts(application) else { return None };
                let is_converse = |&other: &Node| {
                    types.as_operation(operator, closure[other].term).is_some()
                        && closure.are_equal(other, application)
                        && closure
                            .parts(other)
                            .iter()
                            .zip([second, first])
                            .all(|(&x, y)| closure.are_equal(x, y))
                };
                (b == number(0) || closure.invertible().iter().any(is_converse)).then(|| vec![(a, b)])?
            }
            (
                Primitive::CompareNaturals | Primitive::CompareSymbols | Primitive::CompareCharacters,
                &[a, b],
                _,
            ) => is(Primitive::Ordering, "EQ").then(|| vec![(a, b)])?,
            (Primitive::AppendSymbol, &[a, b], Some(Literal::Symbol(whole))) => {
                match (types.as_literal(a), types.as_literal(b)) {
                    _ if whole.is_empty() => vec![(a, result), (b, result)],
                    (Some(Literal::Symbol(prefix)), _) => {
                        vec![(b, symbol(whole.strip_prefix(prefix.as_str())?))]
                    }
                    (_, Some(Literal::Symbol(suffix))) => {
                        vec![(a, symbol(whole.strip_suffix(suffix.as_str())?))]
                    }
                    _ => return None,
                }
            }
            (Primitive::ConsSymbol, &[a, b], Some(Literal::Symbol(whole))) => {
                let mut rest = whole.chars();
                vec![(a, types.literal(Literal::Character(rest.next()?))), (b, symbol(rest.as_str()))]
            }
            (Primitive::UnconsSymbol, &[whole], _) => {
                match types.as_constructed(closure.normal_form(application))?.1[..] {
                    [_, pair] => {
                        let [_, _, first, rest] = types.as_constructed(pair)?.1[..] else { return None };
                        types.as_literal(first).and(types.as_literal(rest))?;
                        vec![(whole, types.family(types.primitive(Primitive::ConsSymbol)?, &[first, rest]))]
                    }
                    _ => vec![(whole, symbol(""))],
                }
            }
            (Primitive::CharToNat, &[a], Some(_)) => {
                vec![(a, types.family(types.primitive(Primitive::NatToChar)?, &[result]))]
            }
            (Primitive::NatToChar, &[a], Some(_)) => {
                vec![(a, types.family(types.primitive(Primitive::CharToNat)?, &[result]))]
            }
            _ => return None,
        })
    }

    /// What two applications with one result say of each other: `k + n ~ k + m` gives `n ~ m`.
    pub(super) fn cancel(&self, operator: Primitive, first: Node, second: Node) -> Option<(Type, Type)> {
        let closure = &self.closure;
        let (first, second) = (closure.parts(first), closure.parts(second));
        let exceeds = |at: usize, bound: u8| {
            self.types
                .as_natural(closure.with_head_exposed(first[at]))
                .is_some_and(|value| value > bound.into())
        };
        let cancels = |at: usize| match operator {
            Primitive::Add | Primitive::AppendSymbol => true,
            Primitive::Multiply => exceeds(at, 0),
            Primitive::Power => exceeds(at, 1 - at as u8),
            _ => false,
        };
        let differs = |at: &usize| !closure.are_equal(first[*at], second[*at]);
        let at = (0..first.len()).filter(differs).find(|&at| match operator {
            Primitive::ConsSymbol | Primitive::UnconsSymbol | Primitive::CharToNat | Primitive::NatToChar => {
                true
            }
            _ => first.len() == 2 && !differs(&(1 - at)) && cancels(1 - at),
        })?;
        Some((closure[first[at]].term, closure[second[at]].term))
    }
}

/// The one operand that gives `result` together with the known one.
fn other_operand(operator: Primitive, known: &BigUint, is_first: bool, result: &BigUint) -> Option<BigUint> {
    match operator {
        Primitive::Add => (result >= known).then(|| result - known),
        Primitive::Multiply => (known.bits() > 0 && (result % known).bits() == 0).then(|| result / known),
        _ if is_first => {
            let powers = std::iter::successors(Some(BigUint::from(1u8)), |power| Some(power * known));
            let mut powers = powers.take_while(|power| known.bits() > 1 && power <= result);
            powers.position(|power| power == *result).map(BigUint::from)
        }
        _ => {
            let degree = u32::try_from(known).ok().filter(|&degree| degree > 0)?;
            Some(result.nth_root(degree)).filter(|root| root.pow(degree) == *result)
        }
    }
}
