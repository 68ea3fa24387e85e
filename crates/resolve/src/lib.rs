//! Internal to skolem: scopes, imports, fixity and dependency groups.
//!
//! Lowers parsed modules to a [`tree::Program`], in which every name is an index. It knows nothing
//! of types or of the solver.

pub mod tree;
