//! The families of `GHC.TypeLits`, which compute in place of having equations.

use std::cmp::Ordering;

use crate::declarations::Declarations;
use crate::{BigUint, Literal, Primitive, Sort, Type, TypeConstructor, Types};

/// A power is computed only if it has no more bits than this.
const MOST_BITS: u64 = 1 << 18;

/// What one step makes of an application of a family.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Computed {
    Value(Type),
    /// Too little is known of the arguments, or there is no value, as for `1 - 2`.
    Stuck,
    TooLarge,
}

impl Declarations {
    /// One step of a built-in family, at its arguments as they stand.
    pub fn compute(&self, types: &Types, family: TypeConstructor, arguments: &[Type]) -> Computed {
        let Some(family) = types.as_primitive(family) else { return Computed::Stuck };
        let literals: Option<Vec<Literal>> = arguments.iter().map(|&each| types.as_literal(each)).collect();
        let numbers: Option<Vec<BigUint>> = arguments.iter().map(|&each| types.as_natural(each)).collect();
        let value =
            self.by_identity(types, family, arguments).or_else(|| self.on_text(types, family, &literals?));
        match (value, family, numbers.as_deref()) {
            (Some(value), ..) => Computed::Value(value),
            (_, Primitive::Power, Some([base, exponent]))
                if base.bits() > 1 && exponent * (base.bits() - 1) > BigUint::from(MOST_BITS) =>
            {
                Computed::TooLarge
            }
            (_, Primitive::Multiply, Some([a, b])) if a.bits() + b.bits() > MOST_BITS => Computed::TooLarge,
            (.., numbers) => numbers
                .and_then(|numbers| self.on_numbers(types, family, numbers))
                .map_or(Computed::Stuck, Computed::Value),
        }
    }

    /// A constructor of `Bool`, `Ordering` or `Maybe` as a type.
    pub fn promoted(&self, types: &Types, of: Primitive, name: &str) -> Option<Type> {
        let constructors = &self.data_types.get(types.primitive(of)?)?.first()?.constructors;
        let found = constructors.iter().map(|&id| &self.constructors[id]).find(|each| each.name == name)?;
        Some(types.promoted(format!("'{name}").into(), found.signature, found.span))
    }

    /// The laws that hold whatever an argument is.
    fn by_identity(&self, types: &Types, family: Primitive, arguments: &[Type]) -> Option<Type> {
        use Primitive::*;
        let &[a, b] = arguments else {
            return types
                .as_function(*arguments.first().filter(|_| family == Codomain)?)
                .map(|parts| parts.1);
        };
        let is =
            |of, digits: &str| matches!(types.as_literal(of), Some(Literal::Natural(own)) if own == digits);
        let is_empty = |of| matches!(types.as_literal(of), Some(Literal::Symbol(text)) if text.is_empty());
        let number = |digits: &str| types.literal(Literal::Natural(digits.into()));
        let are_same = || types.canonical(a) == types.canonical(b);
        Some(match family {
            Add if is(a, "0") => b,
            Add | Subtract if is(b, "0") => a,
            Multiply if is(a, "0") || is(b, "0") => number("0"),
            Multiply if is(a, "1") => b,
            Multiply | Power | Divide if is(b, "1") => a,
            Power if is(b, "0") || is(a, "1") => number("1"),
            Modulo if is(b, "1") => number("0"),
            AtMost if is(a, "0") || are_same() => self.promoted(types, Bool, "True")?,
            CompareNaturals | CompareSymbols | CompareCharacters if are_same() => {
                self.ordering(types, std::cmp::Ordering::Equal)?
            }
            AppendSymbol if is_empty(a) => b,
            AppendSymbol if is_empty(b) => a,
            _ => return None,
        })
    }

    fn on_numbers(&self, types: &Types, family: Primitive, numbers: &[BigUint]) -> Option<Type> {
        let number = match (family, numbers) {
            (Primitive::Add, [a, b]) => a + b,
            (Primitive::Multiply, [a, b]) => a * b,
            (Primitive::Power, [a, _]) if a.bits() == 0 => BigUint::ZERO,
            (Primitive::Power, [a, b]) => a.pow(b.try_into().ok()?),
            (Primitive::Subtract, [a, b]) if a >= b => a - b,
            (Primitive::Divide, [a, b]) if b.bits() > 0 => a / b,
            (Primitive::Modulo, [a, b]) if b.bits() > 0 => a % b,
            (Primitive::Logarithm, [a]) => a.bits().checked_sub(1)?.into(),
            (Primitive::AtMost, [a, b]) => {
                return self.promoted(types, Primitive::Bool, if a <= b { "True" } else { "False" });
            }
            (Primitive::CompareNaturals, [a, b]) => return self.ordering(types, a.cmp(b)),
            (Primitive::NatToChar, [a]) => {
                return Some(types.literal(Literal::Character(char::from_u32(a.try_into().ok()?)?)));
            }
            _ => return None,
        };
        Some(types.natural(&number))
    }

    fn on_text(&self, types: &Types, family: Primitive, literals: &[Literal]) -> Option<Type> {
        use Literal::{Character, Symbol};
        let symbol = |text: &str| types.literal(Symbol(text.into()));
        match (family, literals) {
            (Primitive::AppendSymbol, [Symbol(a), Symbol(b)]) => Some(symbol(&format!("{a}{b}"))),
            (Primitive::ConsSymbol, [Character(a), Symbol(b)]) => Some(symbol(&format!("{a}{b}"))),
            (Primitive::CompareSymbols, [Symbol(a), Symbol(b)]) => self.ordering(types, a.cmp(b)),
            (Primitive::CompareCharacters, [Character(a), Character(b)]) => self.ordering(types, a.cmp(b)),
            (Primitive::CharToNat, [Character(a)]) => Some(types.natural(&u32::from(*a).into())),
            (Primitive::UnconsSymbol, [Symbol(text)]) => {
                let kind = |primitive| types.primitive(primitive).map(|kind| types.constructor(kind));
                let kinds = [kind(Primitive::Char)?, kind(Primitive::Symbol)?];
                let mut rest = text.chars();
                let first = rest.next();
                let head = self.promoted(types, Primitive::Maybe, first.map_or("Nothing", |_| "Just"))?;
                let head = types.apply(head, types.tuple(&kinds));
                Some(first.map_or(head, |first| {
                    let parts = [kinds[0], kinds[1], types.literal(Character(first)), symbol(rest.as_str())];
                    types.apply(head, types.apply_all(types.built_in(Sort::PromotedTuple(2)), &parts))
                }))
            }
            _ => None,
        }
    }

    fn ordering(&self, types: &Types, ordering: Ordering) -> Option<Type> {
        let name = match ordering {
            Ordering::Less => "LT",
            Ordering::Equal => "EQ",
            Ordering::Greater => "GT",
        };
        self.promoted(types, Primitive::Ordering, name)
    }
}
