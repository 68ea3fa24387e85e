//! The correctness argument for local completion, on seeded random entailments.
//!
//! `PROPTEST_CASES=100000 cargo test -p skolem-strategies` tries more of them.

mod problems;
mod world;

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng, TestRunner};
use skolem_strategies::Verdict::{NotProved, OutOfSteps, Proved};

use crate::problems::{Problem, problem};
use crate::world::{Answer, World};

fn for_all<S: Strategy>(values: S, property: impl Fn(S::Value)) {
    let defaults = ProptestConfig::default();
    let config = ProptestConfig { cases: defaults.cases.max(500), failure_persistence: None, ..defaults };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&values, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

#[track_caller]
fn assert_agree_if_finished(first: Answer, second: Answer) {
    if let (Some(Proved | NotProved), Some(Proved | NotProved)) = (first, second) {
        assert_eq!(first, second);
    }
}

#[test]
fn completion_and_chr_agree_and_the_kernel_accepts_every_proof() {
    for_all(problem(), |problem| {
        let world = World::new(&problem);
        assert_agree_if_finished(world.completion(), world.chr());
    });
}

#[test]
fn a_strategy_that_finishes_misses_no_contradiction_that_the_other_finds() {
    for_all(problem(), |problem| {
        let world = World::new(&problem);
        match world.completion() {
            None => assert_ne!(world.chr(), Some(NotProved)),
            Some(NotProved) => assert!(!world.chr_finds_a_clash()),
            Some(Proved | OutOfSteps) => {}
        }
    });
}

#[test]
fn what_naive_rewriting_proves_completion_proves() {
    for_all(problem(), |problem| {
        let world = World::new(&problem);
        if world.naive() == Proved {
            assert_eq!(world.completion().unwrap_or(Proved), Proved);
        }
    });
}

#[test]
fn the_order_and_orientation_of_givens_do_not_matter() {
    let rearranged = problem().prop_flat_map(|problem| {
        (Just(problem.givens.clone()).prop_shuffle(), any::<[bool; 5]>(), Just(problem))
    });
    for_all(rearranged, |(shuffled, flips, problem)| {
        let flip = |((left, right), flips)| if flips { (right, left) } else { (left, right) };
        let mut equations: Vec<_> =
            shuffled.into_iter().chain([problem.wanted.clone()]).zip(flips).map(flip).collect();
        let other =
            Problem { wanted: equations.pop().unwrap(), givens: equations, axioms: problem.axioms.clone() };
        let (world, other) = (World::new(&problem), World::new(&other));
        assert_agree_if_finished(world.completion(), other.completion());
        assert_agree_if_finished(world.chr(), other.chr());
    });
}

#[test]
fn nested_implications_prove_what_their_conjunction_proves() {
    for_all(problem(), |problem| {
        let world = World::new(&problem);
        assert_agree_if_finished(
            world.completion(),
            world.nested(&world.givens.chunks(1).collect::<Vec<_>>()),
        );
    });
}

#[test]
fn evaluation_finds_the_normal_form_that_the_closure_does() {
    let reduced = RefCell::new(0);
    for_all(problem(), |problem| *reduced.borrow_mut() += World::new(&problem).compare_evaluation());
    assert!(reduced.into_inner() >= 200);
}

/// Without this, a generator gone wrong would make the properties above hold vacuously.
#[test]
fn the_problems_are_a_fair_mix() {
    let answers = RefCell::new(Vec::new());
    for_all(problem(), |problem| {
        let world = World::new(&problem);
        answers.borrow_mut().push((problem.is_loopy(), world.completion(), world.chr(), world.naive()));
    });
    let answers = answers.into_inner();
    let assert_share = |name: &str, percent: usize, holds: fn(&(bool, Answer, Answer, _)) -> bool| {
        let share = 100 * answers.iter().filter(|&answer| holds(answer)).count() / answers.len();
        println!("{share}% are {name}");
        assert!(share >= percent, "only {share}% are {name}");
    };
    assert_share("provable", 25, |answer| matches!(answer, (_, Some(Proved), Some(Proved), _)));
    assert_share("unprovable", 20, |answer| matches!(answer, (_, Some(NotProved), Some(NotProved), _)));
    assert_share("proved naively", 10, |answer| matches!(answer, (_, Some(_), _, Proved)));
    assert_share("beyond naive rewriting", 4, |answer| {
        matches!(answer, (_, Some(Proved), _, NotProved | OutOfSteps))
    });
    assert_share("loopy and provable", 4, |answer| matches!(answer, (true, Some(Proved), ..)));
    assert_share("loopy and unprovable", 3, |answer| matches!(answer, (true, Some(NotProved), ..)));
    assert_share("endless", 1, |answer| matches!(answer, (_, _, Some(OutOfSteps), _)));
}
