//! Internal to skolem: types, axioms, constraints and proofs.
//!
//! The language that constraint generation, the solver and the kernel share. It knows no surface
//! syntax. Kinds and predicates are types, and every kind argument is explicit: `Proxy Maybe` is
//! `Proxy @(Type -> Type) Maybe`.

mod built_in;
mod computation;
pub mod constraints;
pub mod declarations;
mod hashing;
mod index;
mod kinds;
pub mod matching;
mod nodes;
pub mod patterns;
mod polynomial;
mod predicates;
mod primitives;
mod print;
pub mod proofs;
pub mod reasons;
mod seen;
mod sight;
mod size;
mod store;
mod traverse;
mod variables;

pub use computation::Computed;
pub use hashing::NearbyMap;
pub use index::{Head, Index, Top};
pub use num_bigint::{BigInt, BigUint};
pub use polynomial::{Monomial, Polynomial};
pub use primitives::{Literal, Primitive};
pub use print::Printer;
pub use seen::Seen;
pub use sight::Sight;
pub use store::{
    Arguments, Binder, Contents, Sort, Type, TypeConstructor, TypeConstructorInfo, TypeData, TypeList, Types,
    Visibility,
};
pub use traverse::Substitution;
pub use variables::{Level, Meta, MetaInfo, Variable, VariableInfo, VariableOrigin};
