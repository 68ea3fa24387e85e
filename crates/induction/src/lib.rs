//! Internal to skolem: proofs by induction.
