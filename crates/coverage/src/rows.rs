//! A row as the tests that it has yet to make.

use skolem_source::Name;
use skolem_types::declarations::DataConstructorId;
use skolem_types::patterns::Pattern;

/// A value that is matched, or a part of one.
pub(crate) type Place = usize;

#[derive(Clone, Copy)]
pub(crate) enum Test<'a> {
    Constructor(DataConstructorId, &'a [Pattern]),
    List(&'a [Pattern]),
    Literal(&'a Name),
    /// `!_`
    Force,
    Opaque,
}

#[derive(Clone)]
pub(crate) struct Remainder<'a> {
    /// The position of the row in its match.
    pub index: usize,
    /// The next to be made is last.
    tests: Vec<(Place, Test<'a>)>,
    /// Whether passing the tests is enough for it to be taken.
    pub is_certain: bool,
}

impl<'a> Remainder<'a> {
    /// The columns are the first places.
    pub fn new(index: usize, patterns: &'a [Pattern], is_certain: bool) -> Remainder<'a> {
        Remainder { index, tests: tests_at(0, patterns).collect(), is_certain }
    }

    pub fn next_test(&self) -> Option<(Place, Test<'a>)> {
        self.tests.last().copied()
    }

    pub fn width(&self) -> usize {
        self.tests.len()
    }

    pub fn test_of(&self, place: Place) -> Option<Test<'a>> {
        self.position(place).map(|position| self.tests[position].1)
    }

    /// The row once its test of `place` has passed, whose fields are the places from `fields` on.
    pub fn passed(mut self, place: Place, fields: Place) -> Remainder<'a> {
        let Some(position) = self.position(place) else { return self };
        let at = position..=position;
        match self.tests[position].1 {
            Test::Constructor(_, patterns) => drop(self.tests.splice(at, tests_at(fields, patterns))),
            Test::List([first, rest @ ..]) => {
                let head = tests_at(fields, std::slice::from_ref(first));
                self.tests.splice(at, [(fields + 1, Test::List(rest))].into_iter().chain(head));
            }
            Test::List([]) | Test::Literal(_) | Test::Force | Test::Opaque => {
                self.tests.remove(position);
            }
        }
        self
    }

    /// The row without its test of `place`, which may or may not pass.
    pub fn skipped(mut self, place: Place) -> Remainder<'a> {
        self.tests.retain(|test| test.0 != place);
        Remainder { is_certain: false, ..self }
    }

    fn position(&self, place: Place) -> Option<usize> {
        self.tests.iter().rposition(|test| test.0 == place)
    }
}

/// The tests of consecutive places, from right to left.
fn tests_at(first: Place, patterns: &[Pattern]) -> impl Iterator<Item = (Place, Test<'_>)> {
    patterns
        .iter()
        .enumerate()
        .rev()
        .filter_map(move |(offset, pattern)| Some((first + offset, test(pattern)?)))
}

fn test(mut pattern: &Pattern) -> Option<Test<'_>> {
    let mut forced = None;
    loop {
        match pattern {
            Pattern::Any | Pattern::Named(_, None) => return forced,
            Pattern::Named(_, Some(inner)) => pattern = inner,
            Pattern::Forced(inner) => (forced, pattern) = (Some(Test::Force), inner),
            Pattern::Constructor(constructor, fields) => {
                return Some(Test::Constructor(*constructor, fields));
            }
            Pattern::Opaque => return Some(Test::Opaque),
            Pattern::List(elements) => return Some(Test::List(elements)),
            Pattern::Literal(text) => return Some(Test::Literal(text)),
        }
    }
}
