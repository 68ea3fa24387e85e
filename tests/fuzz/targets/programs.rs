//! The kernel accepts any generated program that the checker does.

#![no_main]

#[path = "../../../crates/skolem/tests/main/fuzzing/generation.rs"]
mod generation;
#[path = "../../../crates/skolem/tests/main/stages.rs"]
mod stages;

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    generation::exercise_generated(choices);
});
