//! Small pieces of English and of Haskell.

use skolem_source::{Sources, Span};

/// `1 argument`, `2 arguments`, `no arguments`
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// `first` for 0.
pub fn ordinal(index: usize) -> String {
    const WORDS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];
    let number = index + 1;
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    WORDS.get(index).map_or_else(|| format!("{number}{suffix}"), |word| word.to_string())
}

/// `a, b and c`, with the given conjunction.
pub fn listed(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [front @ .., last] => format!("{} {conjunction} {last}", front.join(", ")),
    }
}

/// Prose, and then lines of code under it.
pub fn with_code(prose: &str, lines: &[String]) -> String {
    lines.iter().fold(prose.to_string(), |text, line| format!("{text}\n  {line}"))
}

/// A name as it stands before its arguments: an operator in parentheses.
pub fn prefix(name: &str) -> String {
    let is_operator = !name.starts_with(|first: char| first.is_alphabetic() || "_[(".contains(first));
    if is_operator { format!("({name})") } else { name.to_string() }
}

/// What begins a new line whose code is to stand directly under `span`.
pub fn margin(sources: &Sources, span: Span) -> String {
    let Some(file) = sources.file_of(span).map(|file| sources.file(file)) else { return String::new() };
    let position = file.position(span.start);
    let before = file.line(position.line).chars().take(position.column - 1).enumerate();
    before.map(|(index, old)| if old == '\t' || (index, old) == (0, '>') { old } else { ' ' }).collect()
}
