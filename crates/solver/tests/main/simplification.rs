//! What `simplify` leaves for generalisation.

use skolem_solver::Solver;
use skolem_types::constraints::Simplifier;
use skolem_types::{Printer, Types};

use crate::problem::{Problem, STEPS};

/// Simplifies the first `forall`, twice, and then solves the whole.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let (types, solver) = (Types::default(), Solver::new(STEPS));
    let mut problem = Problem::new(&types, text);
    for _ in 0..2 {
        let residuals =
            solver.simplify(&types, &problem.declarations, &mut problem.constraints, problem.scopes[1]);
        let mut printer = Printer::new(&types);
        let residuals: Vec<String> = residuals
            .iter()
            .map(|left| format!("{:?}: {}", left.standing, printer.print(left.predicate)))
            .collect();
        assert_eq!(residuals, expected);
    }
    solver.solve(&types, &problem.declarations, &mut problem.constraints, problem.root);
    problem.compare();
}

#[test]
fn what_lies_outside_is_left_for_later() {
    check(
        "class Eq a
         instance Eq a; Eq [a]
         given Eq a
         want ?outer ~ ?outer
         forall ?own {
           want ?own ~ [a]
           want Eq ?own
           want ?outer ~ Int
         }",
        &["Free: outer ~ Int", "Free: Eq a"],
    );
}

#[test]
fn residuals_tell_whether_they_may_be_quantified() {
    check(
        "class C a
         forall a {
           want Int ~ Bool -- mismatch
           forall b {
             want C b -- unsatisfied
             want C a -- unsatisfied
           }
           forall {
             given a ~ Int
             want C a -- unsatisfied
           }
         }",
        &["Insoluble: Int ~ Bool", "Enclosed: C b", "Free: C a", "Enclosed: C Int"],
    );
}

#[test]
fn wanteds_that_break_a_dependency_are_not_to_be_quantified() {
    check(
        "class C a b | 0 -> 1
         forall a {
           want C a Int -- unsatisfied
           want C a Bool -- unsatisfied
         }",
        &["Insoluble: C a Int", "Insoluble: C a Bool"],
    );
}
