//! The solver on problems written as text. The notation is described in `problem.rs`.

mod classes;
mod completion;
mod problem;
mod sessions;
mod simplification;
mod syntax;
mod unification;
