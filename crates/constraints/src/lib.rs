//! Internal to skolem: kinds, declaration checks and constraint generation.
