//! The parser, tested through text.

mod grammar;
mod layout;
mod mistakes;
mod pragmas;
mod robustness;

use skolem_source::Sources;
use skolem_syntax::{DEFAULT_NESTING_LIMIT, Parsed, Problem};

fn parse_as(path: &str, text: &str) -> (Parsed, Sources) {
    let mut sources = Sources::default();
    let file = sources.add(path, text.to_owned());
    (skolem_syntax::parse(sources.file(file), DEFAULT_NESTING_LIMIT), sources)
}

fn parse(text: &str) -> Parsed {
    parse_as("Test.hs", text).0
}

/// Each problem, with the text that it points at.
fn problems(text: &str) -> Vec<(Problem, String)> {
    let (parsed, sources) = parse_as("Test.hs", text);
    parsed.errors.into_iter().map(|error| (error.problem, sources.text(error.span).to_owned())).collect()
}

#[track_caller]
fn accepts(text: &str) {
    assert_eq!(problems(text), [], "in {text:?}");
}

/// The only error is at `place`, and the debug form of its problem starts with `problem`.
#[track_caller]
fn rejects(text: &str, problem: &str, place: &str) {
    let found = problems(text);
    let is_right =
        matches!(&found[..], [(only, at)] if format!("{only:?}").starts_with(problem) && at == place);
    assert!(is_right, "expected {problem} at {place:?} in {text:?}, but found {found:?}");
}

/// The tree of a text that parses, without its spans.
#[track_caller]
fn shape(text: &str) -> String {
    accepts(text);
    let module = parse(text).module;
    let printed = format!("{:?} {:?} {:?}", module.imports, module.declarations, module.tree);
    printed.split("Span {").map(|piece| piece.split_once('}').map_or(piece, |(_, rest)| rest)).collect()
}

#[track_caller]
fn same(text: &str, plainer: &str) {
    assert_eq!(shape(text), shape(plainer), "{text:?} and {plainer:?}");
}
