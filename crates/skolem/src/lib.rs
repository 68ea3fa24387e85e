//! A typechecker for Haskell with GADTs and type families that shows its reasoning.
