//! The seeded version of the checker's fuzzer. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make it search further.

mod exercise;
mod generation;
mod mutation;

use exercise::exercise;
use generation::exercise_generated;
use mutation::mutate;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngAlgorithm, RngSeed, TestRng, contextualize_config};
use skolem::{Category, Options, Question, Verdict};

use crate::{cases, repository};

fn programs() -> Vec<String> {
    let read = |path| std::fs::read_to_string(repository().join(path)).ok();
    cases::files().into_iter().filter_map(read).collect()
}

fn mutants() -> impl Strategy<Value = String> {
    (select(programs()), prop::collection::vec(any::<[usize; 3]>(), 1..4)).prop_map(|(program, changes)| {
        changes.into_iter().fold(program, |text, change| mutate(&text, change))
    })
}

fn seeded() -> ProptestConfig {
    contextualize_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_mutant_gets_a_verdict(mutant in mutants()) {
        exercise(mutant.as_bytes());
    }

    #[test]
    fn the_kernel_accepts_any_generated_program_that_is_accepted(
        choices in prop::collection::vec(any::<u8>(), 600).no_shrink()
    ) {
        exercise_generated(&choices);
    }

    #[test]
    fn any_bytes_get_a_verdict(bytes: Vec<u8>) {
        exercise(&bytes);
    }
}

#[test]
fn most_mutants_get_past_the_parser_and_are_caught_later() {
    let program = std::fs::read_to_string(repository().join("examples/append.hs")).unwrap();
    let is_caught_later = |&how: &usize| {
        let report =
            skolem::check("A.hs", mutate(&program, [how, how * 31, how * 17 + 5]), &Options::default());
        let parses = report.diagnostics().iter().all(|diagnostic| diagnostic.category != Category::Syntax);
        parses && report.verdict() == Verdict::Error
    };
    assert!((0..32).filter(is_caught_later).count() > 16);
}

#[test]
fn generated_programs_keep_definitions_that_need_casts() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let has_casts = |_: &usize| {
        let choices: Vec<u8> = (0..600).map(|_| random.random()).collect();
        exercise_generated(&choices)
            .is_some_and(|report| report.ask(Question::Core(None)).text().contains("|>"))
    };
    assert!((0..32).filter(has_casts).count() > 16);
}
