//! The layout rule.
//!
//! Note [Layout hides tokens]
//!
//! No braces or semicolons are inserted. While an item of an implicit block is parsed, a token that starts
//! a line at or left of the block's column is hidden: to every rule, the input ends there. The block then
//! looks at that token, and starts another item if it is exactly in the column. A block also ends at any
//! token that continues no item, which is the Report's parse-error rule:
//!
//! ```haskell
//! (let x = 1 in x, case y of Just z -> z)
//! ```

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps};
use crate::lexer::{Kind, Token};

#[derive(Clone, Copy)]
pub struct Layout {
    /// The column of the block's items, or 0 between explicit braces.
    pub column: u32,
    /// The index of the block's first token.
    pub first: usize,
    /// The index of the first token of the current item, which is not hidden.
    pub item: usize,
}

impl Layout {
    pub const EXPLICIT: Layout = Layout { column: 0, first: 0, item: 0 };

    #[inline]
    pub fn hides(self, token: Token, index: usize) -> bool {
        token.first_on_line && token.column <= self.column && index != self.item
    }
}

/// Items between braces and semicolons, written or implied.
pub fn block<'a, T>(item: Rule<'a, T>) -> impl Grammar<'a, Vec<T>> {
    custom(move |input: &mut Input<'a, '_>| {
        let state = input.state();
        let (Token { kind, column, .. }, first) = (state.token(), state.position);
        state.reveal(Kind::OpenBrace);
        if state.next == Kind::OpenBrace {
            return input.parse(braced(custom(move |input| items(input, item))));
        }
        // GHC lets a `do` block start in the very column of the block around it.
        let may_align = || {
            state.tokens.previous(first) == Kind::Do && !state.extensions.is_off("NondecreasingIndentation")
        };
        if kind == Kind::End
            || column < state.layout.column
            || (column == state.layout.column && !may_align())
        {
            return Ok(Vec::new());
        }
        within(input, Layout { column, first, item: first }, |input| items(input, item))
    })
}

/// Layout does not apply between braces, those of a record included.
pub fn braced<'a, T>(contents: impl Grammar<'a, T>) -> impl Grammar<'a, T> {
    custom(move |input: &mut Input<'a, '_>| {
        let first = input.expect(Kind::OpenBrace)? + 1;
        let layout = Layout { column: 0, first, item: first };
        within(input, layout, |input| input.parse(contents.before(Kind::CloseBrace)))
    })
}

/// The guards of a multi-way `if` form a block with no semicolons, which a line left of the first `|` ends.
pub fn guard_block<'a, T>(guards: impl Grammar<'a, T>) -> impl Grammar<'a, T> {
    custom(move |input: &mut Input<'a, '_>| {
        let (bar, first) = (input.state().token(), input.position());
        match bar.kind {
            Kind::OpenBrace => input.parse(braced(guards)),
            _ => within(input, Layout { column: bar.column - 1, first, item: first }, |input| {
                input.parse(guards)
            }),
        }
    })
}

/// `then` or `else`, which may follow a semicolon, so that it can stand under its `if` in a `do` block.
pub fn branch_keyword<'a>(keyword: Kind) -> impl Grammar<'a, usize> {
    custom(move |input: &mut Input<'a, '_>| {
        if input.state().ahead(1) == keyword {
            input.accept(Kind::Semicolon);
        }
        input.state().reveal(keyword);
        input.expect(keyword)
    })
}

fn within<'a, 'parse, T>(
    input: &mut Input<'a, 'parse>,
    layout: Layout,
    contents: impl FnOnce(&mut Input<'a, 'parse>) -> Outcome<T>,
) -> Outcome<T> {
    let outer = input.state().layout;
    input.state().set_layout(layout);
    let outcome = contents(input);
    let state = input.state();
    if outcome.is_err() {
        state.fail();
    } else if layout.column > 0
        && (state.token().column == layout.column
            || state.ended.is_none_or(|(position, _)| position != state.position))
    {
        state.ended = Some((state.position, state.layout));
    }
    state.set_layout(outer);
    outcome
}

fn items<'a, T>(input: &mut Input<'a, '_>, item: Rule<'a, T>) -> Outcome<Vec<T>> {
    let mut items = Vec::new();
    let mut is_separated = true;
    loop {
        let state = input.state();
        let (next, start, layout) = (state.token(), state.position, state.layout);
        if next.first_on_line && next.column < layout.column {
            return Ok(items);
        }
        if is_separated || (next.first_on_line && next.column == layout.column) {
            state.set_layout(Layout { item: start, ..layout });
        } else if next.kind != Kind::Semicolon {
            return Ok(items);
        }
        is_separated = input.accept(Kind::Semicolon);
        if !is_separated {
            match input.parse(item) {
                Ok(item) if input.state().failure.is_none() => items.push(item),
                Err(error) if input.position() > start => return Err(error),
                _ => {
                    input.state().set_layout(layout);
                    return Ok(items);
                }
            }
        }
    }
}
