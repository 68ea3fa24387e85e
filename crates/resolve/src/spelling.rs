//! Guesses at what a misspelt name was meant to be.

use skolem_source::Name;

/// A guess may search the whole scope, so only this many errors get one.
pub const ERRORS_WITH_GUESSES: usize = 100;

/// Up to three of the `candidates` that are spelt most like `name`, if any is close.
pub fn similar<'a>(name: &str, candidates: impl IntoIterator<Item = &'a Name>) -> Vec<Name> {
    let mut close: Vec<(usize, &Name)> =
        candidates.into_iter().filter_map(|other| Some((distance(name, other)?, other))).collect();
    close.sort_by_key(|&(distance, _)| distance);
    let mut best: Vec<Name> = Vec::new();
    for &(_, other) in close.iter().take_while(|(distance, _)| *distance == close[0].0) {
        if best.len() < 3 && !best.contains(other) {
            best.push(other.clone());
        }
    }
    best
}

pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a Name>) -> Option<Name> {
    similar(name, candidates).into_iter().next()
}

/// Whether `name` is an identifier, and not an operator.
pub fn is_word(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

/// The number of edits between two names, unless it is more than one for every three characters.
fn distance(name: &str, other: &str) -> Option<usize> {
    const LONGEST: usize = 100;
    let allowed = ((name.len().max(other.len()) + 1) / 3).min(3);
    if name == other || name.len() > LONGEST || name.len().abs_diff(other.len()) > allowed {
        return None;
    }
    // `!=` is how most other languages spell it.
    if name.eq_ignore_ascii_case(other) || (name, other) == ("!=", "/=") {
        return Some(0);
    }

    let edits = strsim::osa_distance(name, other);
    (is_word(name) == is_word(other) && edits <= allowed).then_some(edits)
}
