//! Internal to skolem: types, axioms, constraints and proofs.
