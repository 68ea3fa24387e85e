//! Going on after a declaration that does not parse.

use std::ops::Range;

use super::combinators::{Grammar, Input, Outcome, Steps};
use super::state::State;
use crate::lexer::Kind;
use crate::{Error, Expected, Problem, diagnosis, outline};

/// Parses one item of a block. If it is wrong, reports that once, skips it, and gives its tokens' indices.
pub fn recovering<'a, T>(
    input: &mut Input<'a, '_>,
    item: impl Grammar<'a, T>,
) -> Outcome<Result<T, Range<usize>>> {
    let state = input.state();
    if state.next == Kind::End || (state.next == Kind::CloseBrace && state.layout.column == 0) {
        return input.missing(Expected::Declaration);
    }
    let (start, unasked) = (state.position, state.unasked.len());
    let outer_flaws = std::mem::take(&mut state.flaws);
    let outer_unclaimed = std::mem::take(&mut state.unclaimed);
    let checkpoint = input.save();
    let outcome = input.parse(item);

    let state = input.state();
    if outcome.is_ok() && !at_end_of_item(state) {
        state.expected = Expected::End;
        state.fail();
    } else if outcome.is_err() {
        state.fail();
    }
    let end = state.failure.map_or(state.position, |failure| next_item(state, start, failure.position));
    let error = mistake(state, start..end);
    (state.flaws, state.unclaimed) = (outer_flaws, outer_unclaimed);
    let Some(error) = error else { return outcome.map(Ok) };

    state.errors.push(error);
    // No pragma would have mended it.
    state.unasked.truncate(unasked);
    let broken = state.tokens.slice(start..end);
    state.has_broken_instance |=
        !outline::is_only_values(broken) || state.type_functions.contains(broken.text(0));
    input.rewind(checkpoint);
    input.state().failure = None;
    while input.position() < end {
        input.advance();
    }
    Ok(Err(start..end))
}

/// The one thing to say about an item, if anything is wrong with it.
fn mistake(state: &State, item: Range<usize>) -> Option<Error> {
    let failed_at = state.failure.map(|failure| failure.position - item.start);
    if let Some(unsupported) = state.signs.find(state.tokens.slice(item.clone()), failed_at) {
        return Some(unsupported);
    }
    if let Some(failure) = state.failure {
        // A flaw at the very token is the reason for the failure. An earlier one may be its side effect.
        let refusal = state.flaws.last().filter(|flaw| flaw.span == state.tokens.span(failure.position));
        return Some(refusal.cloned().unwrap_or_else(|| diagnosis::diagnose(state.tokens, item, failure)));
    }
    let unclaimed = state
        .unclaimed
        .iter()
        .map(|(&span, &malformed)| Error { span, problem: Problem::Malformed(malformed) });
    state
        .flaws
        .iter()
        .cloned()
        .chain(unclaimed)
        .min_by_key(|flaw| matches!(flaw.problem, Problem::Unsupported(_)))
}

/// A line such as `where` or `| x` in the block's own column belongs to the item above, and is its mistake.
fn at_end_of_item(state: &State) -> bool {
    match state.next {
        Kind::End => {
            state.token().column != state.layout.column || !state.tokens.only_continues(state.position)
        }
        Kind::CloseBrace => state.layout.column == 0,
        kind => kind == Kind::Semicolon,
    }
}

/// Where to resume after the item that began at `start` failed at `failed_at`.
fn next_item(state: &State, start: usize, failed_at: usize) -> usize {
    let (tokens, column) = (state.tokens, state.layout.column);
    let end = tokens.len() - 1;
    let earliest = failed_at.max(start + 1);
    if column > 0 {
        let is_boundary = |&index: &usize| {
            let token = tokens.all[index];
            token.first_on_line
                && (token.column < column || (token.column == column && !tokens.only_continues(index)))
        };
        return (earliest..end).find(is_boundary).unwrap_or(end);
    }
    let mut depth = 0;
    let is_boundary = |&index: &usize| {
        let kind = tokens.kind(index);
        depth += isize::from(kind == Kind::OpenBrace) - isize::from(kind == Kind::CloseBrace);
        index >= earliest && (depth < 0 || (depth == 0 && kind == Kind::Semicolon))
    };
    (start..end).find(is_boundary).unwrap_or(end)
}
