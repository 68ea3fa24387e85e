use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use skolem_syntax::{DEFAULT_NESTING_LIMIT, Problem};

use crate::{accepts, parse_as, problems};

const WORDS: &str = "x f T K M.x forall family pattern _ 1 1.5 'a' \"s\" \" ' '' ( ) [ ] { } , ; ` .. :: = \\ | <- -> => - \
    + : . * ! ~ @ # $ case class data default deriving do else foreign if import in infixl instance let module newtype of \
    then type where {- -} -- {-#UNPACK#-} λ → “ –";

const HEADERS: [&str; 5] = [
    "",
    "module M where { ",
    "type f :: * -> *\n",
    "instance C T where\n  ",
    "{-# LANGUAGE TemplateHaskell, ViewPatterns, MagicHash, BlockArguments, ParallelListComp #-}\n",
];

fn token_soup() -> impl Strategy<Value = String> {
    let word =
        (select(WORDS.split(' ').collect::<Vec<_>>()), select(&[" ", " ", " ", "", "\n", "\n  ", "\n\t"]));
    (select(&HEADERS), prop::collection::vec(word, 0..24)).prop_map(|(header, words)| {
        words.into_iter().fold(header.to_owned(), |text, (word, space)| text + word + space)
    })
}

fn errors_lie_in_the_file(path: &str, text: &str) -> bool {
    let (parsed, sources) = parse_as(path, text);
    parsed
        .errors
        .iter()
        .all(|error| sources.text(error.span).len() as u32 == error.span.end - error.span.start)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_tokens_are_survived(text in token_soup()) {
        prop_assert!(errors_lie_in_the_file("Test.hs", &text));
    }

    #[test]
    fn any_bytes_are_survived(bytes: Vec<u8>, path in select(&["Test.hs", "Test.lhs"])) {
        prop_assert!(errors_lie_in_the_file(path, &skolem_source::decode(&bytes)));
    }
}

#[test]
fn every_sort_of_nesting_has_the_limit() {
    for (start, level) in [
        ("x = ", "("),
        ("x = ", "\\a -> "),
        ("x = ", "let a = 1 in "),
        ("x = ", "if a then b else "),
        ("x = ", "do "),
        ("x = 1", " where x = 1"),
        ("x :: ", "a -> "),
        ("x :: ", "(a = "),
        ("f ", "["),
        ("f ", "a@"),
        ("", "("),
    ] {
        let found = problems(&format!("{start}{}a", level.repeat(DEFAULT_NESTING_LIMIT + 1)));
        assert!(matches!(found[..], [(Problem::TooDeep { .. }, _)]), "{level:?}: {found:?}");
    }
}

#[test]
fn two_thousand_nested_matches_are_within_the_limit() {
    accepts(&format!("x = {}1{}", "case a of { B -> ".repeat(2000), "}".repeat(2000)));
}

#[test]
fn long_flat_things_are_not_nesting() {
    for (start, item, end) in
        [("x = [", "1, ", "1]"), ("x = do", "\n  a", ""), ("x = ", "1 + ", "1"), ("x = f", " a", "")]
    {
        accepts(&format!("{start}{}{end}", item.repeat(50_000)));
    }
}
