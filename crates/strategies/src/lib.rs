//! Internal to skolem: naive rewriting and Constraint Handling Rules.
