//! Givens, instances, functional dependencies and defaults.

use crate::problem::check;

#[test]
fn instances_reduce_to_their_contexts() {
    check(
        "class Eq a
         instance Eq Int
         instance Eq a; Eq [a]
         want Eq [[Int]]
         want Eq [Bool] -- unsatisfied
         want Eq [[Bool]]",
    );
}

#[test]
fn superclasses_are_given_too() {
    check(
        "family F a
         class Eq a
         class Eq a; F a ~ Int; Ord a
         given Ord a
         want Eq a
         want F a ~ Int",
    );
}

#[test]
fn givens_and_instances_match_modulo_equalities() {
    check(
        "class C a
         instance C Int
         given C b
         forall {
           given (a, c) ~ (Int, b)
           want C a
           want C c
         }",
    );
}

#[test]
fn a_given_gains_superclasses_when_its_head_is_known() {
    check(
        "class Eq a
         class Eq a; Ord a
         given class a
         forall {
           given class ~ Ord
           want Eq a
         }",
    );
}

#[test]
fn an_instance_waits_while_a_given_could_match() {
    check(
        "class C a
         class D a
         instance D a; C [a]
         given C [a]
         want C [?m]
         forall {
           want ?m ~ a
         }",
    );
}

#[test]
fn an_instance_waits_while_another_could_match() {
    check(
        "class C a b
         instance C Int b
         instance C a Bool
         want C Int Char
         want C Int x -- overlap",
    );
}

#[test]
fn a_cycle_is_solved_coinductively() {
    check(
        "class Eq a
         instance Eq a; Eq (Maybe a)
         instance Eq (Maybe (Fix a)); Eq (Fix a)
         want Eq (Fix Int)",
    );
}

#[test]
fn a_looping_instance_runs_out_of_steps() {
    check(
        "class C a
         instance C [[a]]; C (Maybe a); C [a]
         instance C [Maybe a]; C (Maybe a)
         want C [Int] -- out of steps",
    );
}

#[test]
fn an_instance_that_loops_by_turns_runs_out_of_steps() {
    check(
        "class C a
         instance C b; b ~ [c]; C [a]
         want C [Int] -- out of steps",
    );
}

#[test]
fn dependencies_improve_from_givens_instances_and_wanteds() {
    check(
        "class C a b | 0 -> 1
         class C a b; D a b
         instance C Int Bool
         instance C a b; C [a] [b]
         given D x Char
         want C x ?given
         want C [[Int]] ?instance
         want D y ?first -- unsatisfied
         want C y Int -- unsatisfied
         then ?given = Char
         then ?instance = [[Bool]]
         then ?first = Int",
    );
}

#[test]
fn an_equality_superclass_of_a_wanted_improves() {
    check(
        "family F a
         class F a ~ b; C a b
         axiom F Int = Bool
         instance C Int Bool
         want C Int ?m",
    );
}

#[test]
fn an_instance_that_a_wanted_equality_chooses_improves() {
    check(
        "family F a
         class C a b
         axiom F Int = Bool
         instance b ~ Int; C Bool b
         want C (F ?m) ?m
         want F ?m ~ Bool",
    );
}

#[test]
fn a_number_defaults_even_under_given_equalities() {
    check(
        "class Num a
         class Show a
         instance Num Integer
         instance Show Integer
         want Show ?n
         forall {
           given a ~ Int
           want Num ?n
         }
         then ?n = Integer",
    );
}

#[test]
fn only_standard_classes_allow_a_default() {
    check(
        "class Num a
         class Mine a
         instance Num Integer
         instance Mine Integer
         want Num ?n -- ambiguous
         want Mine ?n -- excused",
    );
}

#[test]
fn a_predicate_is_solved_once() {
    let chain: String = (0..60).map(|link| format!("want ?m{} ~ (?m{link}, ?m{link})\n", link + 1)).collect();
    let classes = "class C a \n instance C Int \n instance C a; C b; C (a, b)";
    check(&format!("{classes} \n {chain} want ?m0 ~ Int \n want C ?m60"));
}
