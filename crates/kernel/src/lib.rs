//! Internal to skolem: the independent proof checker.
