//! Internal to skolem: local completion, unification and classes.
