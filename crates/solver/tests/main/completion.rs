//! Equalities that need givens and axioms.

use crate::problem::check;

#[test]
fn an_axiom_against_a_given_yields_the_missing_rule() {
    check(
        "family S a
         family T a
         axiom S [a] = [S a]
         axiom T Int = Int
         given T [Int] ~ S [Int]
         want T [Int] ~ [Int] -- stuck
         forall {
           given T Int ~ S Int
           want T [Int] ~ [Int]
         }",
    );
}

#[test]
fn a_given_against_a_given() {
    check(
        "family R a
         family S a
         family T a
         given T Int ~ S Int
         given T Int ~ R Int
         want R Int ~ S Int",
    );
}

#[test]
fn a_nested_application_is_flattened() {
    check(
        "family S a
         family T a
         axiom T [a] = [T a]
         given T [S Int] ~ s
         forall {
           given S Int ~ Bool
           want s ~ [T Bool]
         }",
    );
}

#[test]
fn applications_are_injective_and_families_are_not() {
    check(
        "family F a
         given f a ~ g b
         given F c ~ F d
         want (f Int, a) ~ (g Int, b)
         want c ~ d -- mismatch",
    );
}

#[test]
fn a_given_does_not_outlive_its_implication() {
    check(
        "family F a
         axiom F Int = Bool
         want a ~ a
         forall {
           given a ~ Int
           want F a ~ Bool
         }
         forall {
           want F a ~ Bool -- stuck
         }",
    );
}

#[test]
fn a_repeated_variable_matches_modulo_the_givens() {
    check(
        "family Same a b
         axiom Same x x = Yes
         given Same [a] [b] ~ c
         forall {
           given a ~ b
           want c ~ Yes
         }",
    );
}

#[test]
fn endless_completion_blocks_no_proof() {
    check(
        "family F a
         family G a
         axiom F [x] = [F x]
         axiom G [x] = x
         given a ~ [F a]
         want G (G (G a)) ~ F (F (F a))
         want a ~ Int -- mismatch
         want F a ~ b -- out of steps",
    );
}

#[test]
fn endless_completion_does_not_hold_up_a_meta() {
    check(
        "family F a
         class Num a
         instance Num Integer
         axiom F [x] = [F x]
         want ?m ~ ?m
         forall {
           given a ~ [F a]
           want ?m ~ Int
           want Num ?n
         }
         forall {
           want ?m ~ Int
         }",
    );
}

#[test]
fn a_loop_that_finishes_is_solved() {
    check(
        "family F a
         axiom F [x] = Int
         given a ~ [F a]
         want F a ~ Int
         want a ~ [Int]",
    );
}

#[test]
fn an_infinite_given_is_a_contradiction() {
    check(
        "forall a { -- inaccessible
           given a ~ [a]
           want a ~ [a] -- mismatch
         }",
    );
}

#[test]
fn two_cycles_are_not_equal_by_coinduction() {
    check(
        "family F a
         axiom F (Maybe x) = [x]
         given a ~ F (Maybe a)
         given b ~ F (Maybe b)
         want a ~ [[a]]
         want a ~ b -- mismatch",
    );
}

#[test]
fn an_unused_argument_is_not_reduced() {
    check(
        "family Const a b
         family Loop a
         axiom Const a b = a
         axiom Loop a = Loop [a]
         want Const Int (Loop Int) ~ Int
         want Const Int (Loop Int) ~ Bool -- mismatch",
    );
}

#[test]
fn one_goal_s_loop_is_not_the_next_one_s() {
    check(
        "family Loop a
         family F a
         axiom Loop a = Loop [a]
         want Loop Int ~ Int -- out of steps
         want F Int ~ Int -- stuck",
    );
}

#[test]
fn a_long_computation_gets_more_than_a_glance() {
    check(
        "family Add a b
         family Double a
         axiom Add Z n = n
         axiom Add (S m) n = S (Add m n)
         axiom Double n = Add n n
         want ?big ~ Double (Double (Double (Double (Double (Double (Double (Double (S (S Z)))))))))
         want Add ?big (S Z) ~ S ?big",
    );
}

#[test]
fn a_closed_family_waits_for_apartness() {
    check(
        "closed F a
         axiom F Int = Bool
         axiom F x = Char
         want F [a] ~ Char
         want F a ~ Char -- stuck
         forall b {
           given a ~ [b]
           want F a ~ Char
         }",
    );
}

#[test]
fn apartness_is_infinitary() {
    check(
        "closed Equal a b
         axiom Equal x x = Yes
         axiom Equal x y = No
         want Equal a [a] ~ No -- stuck
         want Equal [a] (Maybe a) ~ No",
    );
}

#[test]
fn equal_applications_are_one_unknown_for_apartness() {
    check(
        "family G a
         closed F a b
         axiom F Int Bool = Yes
         axiom F x y = No
         want F (G a) (G a) ~ No
         want F (G a) (G b) ~ No -- stuck
         forall {
           given G a ~ G b
           want F (G a) (G b) ~ No
         }",
    );
}

#[test]
fn contradictory_givens_do_not_prove_everything() {
    check(
        "forall a { -- inaccessible
           given a ~ Int
           given a ~ Bool
           want a ~ Int
           want Int ~ Bool -- mismatch
           forall {
             given b ~ Char
           }
         }",
    );
}

#[test]
fn an_axiom_can_expose_a_contradiction() {
    check(
        "family F a
         axiom F Int = Bool
         given F a ~ Char
         forall { -- inaccessible
           given a ~ Int
         }",
    );
}

#[test]
fn a_given_is_entered_again_when_its_meta_is_solved() {
    check(
        "want (?m, a) ~ (?m, a)
         forall {
           given ?m ~ Int
           want a ~ Int
         }
         forall {
           want ?m ~ a
         }",
    );
}
