//! Proofs: telling them from loops, and writing them.

mod totality;

pub use totality::Totality;
