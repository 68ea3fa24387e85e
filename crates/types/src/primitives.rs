//! The types that the `Skolem.*` interfaces declare and the checker has rules for, and literals.

use rustc_hash::FxHashMap;
use skolem_source::{Name, Span};

use crate::{BigUint, Sort, Type, TypeConstructor, TypeConstructorInfo, TypeData, Types};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Natural,
    Symbol,
    Char,
    Ordering,
    Bool,
    Maybe,
    Add,
    Multiply,
    Power,
    Subtract,
    Divide,
    Modulo,
    Logarithm,
    AtMost,
    CompareNaturals,
    CompareSymbols,
    CompareCharacters,
    AppendSymbol,
    ConsSymbol,
    UnconsSymbol,
    CharToNat,
    NatToChar,
    KnownNat,
    KnownSymbol,
    KnownChar,
    TypeError,
    Coercible,
    Heterogeneous,
    Typeable,
    HasField,
    IsString,
    /// See [`Types::kind_of`].
    Codomain,
}

/// A literal is a constructor that is declared at its first use, so it is apart from every other.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// In decimal digits, without leading zeros.
    Natural(Name),
    Symbol(Name),
    Character(char),
}

#[derive(Clone, Default)]
pub(crate) struct Primitives {
    declared: FxHashMap<Primitive, TypeConstructor>,
    meanings: FxHashMap<TypeConstructor, Primitive>,
    literals: FxHashMap<Literal, TypeConstructor>,
    values: FxHashMap<TypeConstructor, Literal>,
    /// By the place where the data constructor is declared.
    promoted: FxHashMap<Span, Type>,
}

impl Primitive {
    pub fn named(name: &str) -> Option<Primitive> {
        Some(match name {
            "Natural" => Primitive::Natural,
            "Symbol" => Primitive::Symbol,
            "Char" => Primitive::Char,
            "Ordering" => Primitive::Ordering,
            "Bool" => Primitive::Bool,
            "Maybe" => Primitive::Maybe,
            "+" => Primitive::Add,
            "*" => Primitive::Multiply,
            "^" => Primitive::Power,
            "-" => Primitive::Subtract,
            "Div" => Primitive::Divide,
            "Mod" => Primitive::Modulo,
            "Log2" => Primitive::Logarithm,
            "<=?" => Primitive::AtMost,
            "CmpNat" => Primitive::CompareNaturals,
            "CmpSymbol" => Primitive::CompareSymbols,
            "CmpChar" => Primitive::CompareCharacters,
            "AppendSymbol" => Primitive::AppendSymbol,
            "ConsSymbol" => Primitive::ConsSymbol,
            "UnconsSymbol" => Primitive::UnconsSymbol,
            "CharToNat" => Primitive::CharToNat,
            "NatToChar" => Primitive::NatToChar,
            "KnownNat" => Primitive::KnownNat,
            "KnownSymbol" => Primitive::KnownSymbol,
            "KnownChar" => Primitive::KnownChar,
            "TypeError" => Primitive::TypeError,
            "Coercible" => Primitive::Coercible,
            "~~" => Primitive::Heterogeneous,
            "Typeable" => Primitive::Typeable,
            "HasField" => Primitive::HasField,
            "IsString" => Primitive::IsString,
            _ => return None,
        })
    }
}

impl Types {
    pub fn declare_primitive(&self, primitive: Primitive, constructor: TypeConstructor) {
        let mut primitives = self.primitives.borrow_mut();
        primitives.declared.insert(primitive, constructor);
        primitives.meanings.insert(constructor, primitive);
    }

    /// None unless its interface is loaded.
    pub fn primitive(&self, primitive: Primitive) -> Option<TypeConstructor> {
        self.primitives.borrow().declared.get(&primitive).copied()
    }

    pub fn as_primitive(&self, constructor: TypeConstructor) -> Option<Primitive> {
        self.primitives.borrow().meanings.get(&constructor).copied()
    }

    /// The error type unless the interface that declares its kind is loaded.
    pub fn literal(&self, literal: Literal) -> Type {
        if let Some(&known) = self.primitives.borrow().literals.get(&literal) {
            return self.constructor(known);
        }
        let (name, kind) = match &literal {
            Literal::Natural(digits) => (digits.clone(), Primitive::Natural),
            Literal::Symbol(text) => (format!("{:?}", text.as_str()).into(), Primitive::Symbol),
            Literal::Character(character) => (format!("{character:?}").into(), Primitive::Char),
        };
        let Some(kind) = self.primitive(kind).map(|kind| self.constructor(kind)) else { return Type::ERROR };
        let declared =
            self.declare(TypeConstructorInfo { name, sort: Sort::Literal, kind, span: Span::BUILT_IN });
        let mut primitives = self.primitives.borrow_mut();
        primitives.literals.insert(literal.clone(), declared);
        primitives.values.insert(declared, literal);
        self.constructor(declared)
    }

    /// A data constructor as a type. It is declared at its first use, by the program or by a built-in family.
    pub fn promoted(&self, name: Name, kind: Type, span: Span) -> Type {
        if let Some(&known) = self.primitives.borrow().promoted.get(&span) {
            return known;
        }
        let info = TypeConstructorInfo { name, sort: Sort::Promoted, kind, span };
        let promoted = self.constructor(self.declare(info));
        self.primitives.borrow_mut().promoted.insert(span, promoted);
        promoted
    }

    pub fn natural(&self, number: &BigUint) -> Type {
        self.literal(Literal::Natural(number.to_string().into()))
    }

    pub fn as_natural(&self, of: Type) -> Option<BigUint> {
        if let Literal::Natural(digits) = self.as_literal(of)? { digits.parse().ok() } else { None }
    }

    pub fn as_literal(&self, of: Type) -> Option<Literal> {
        let TypeData::Constructor(constructor) = self.view(of) else { return None };
        self.primitives.borrow().values.get(&constructor).cloned()
    }
}
