//! Any program gets a verdict, with proofs that the kernel accepts and output that can be printed.

#![no_main]

#[path = "../../../crates/skolem/tests/main/fuzzing/exercise.rs"]
mod exercise;
#[path = "../../../crates/skolem/tests/main/fuzzing/mutation.rs"]
mod mutation;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| exercise::exercise(bytes));

libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = fastrand::Rng::with_seed(seed.into());
    let choices = std::array::from_fn(|_| random.usize(..));
    let mutant = mutation::mutate(&String::from_utf8_lossy(&bytes[..size]), choices);
    // Changing bytes mostly gives syntax errors, so it gets the smaller share.
    if mutant.len() > max_size || random.u8(..10) == 0 {
        return libfuzzer_sys::fuzzer_mutate(bytes, size, max_size);
    }
    bytes[..mutant.len()].copy_from_slice(mutant.as_bytes());
    mutant.len()
});
