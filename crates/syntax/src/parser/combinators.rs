//! The vocabulary of the grammar.

use chumsky::input::InputRef;
use chumsky::prelude::*;
use chumsky::primitive::Custom;
use la_arena::Idx;

use super::state::State;
use crate::ast::{Node, Sort};
use crate::lexer::{Kind, Token};
use crate::{Expected, Problem};

/// Errors are empty because the state knows what went wrong: see Note [No token is read twice].
pub type Extra<'a> = extra::Full<EmptyErr, State<'a>, ()>;
pub type Input<'a, 'parse> = InputRef<'a, 'parse, &'a [Token], Extra<'a>>;
pub type Outcome<T> = Result<T, EmptyErr>;

/// A named rule. Being a function pointer, it may be recursive, costs nothing to build, and is compiled once.
pub type Rule<'a, T> = Custom<fn(&mut Input<'a, '_>) -> Outcome<T>, &'a [Token], T, Extra<'a>>;

pub fn rule<'a, T>(body: fn(&mut Input<'a, '_>) -> Outcome<T>) -> Rule<'a, T> {
    custom(body)
}

/// Any parser of this grammar.
pub trait Grammar<'a, T>: Parser<'a, &'a [Token], T, Extra<'a>> + Copy {
    /// Stores the result in the tree.
    fn node(self) -> impl Grammar<'a, Idx<Node<T>>>
    where
        T: Sort,
    {
        custom(move |input: &mut Input<'a, '_>| {
            let start = input.position();
            let value = input.parse(self)?;
            Ok(input.state().add(start, value))
        })
    }

    fn many(self) -> impl Grammar<'a, Vec<T>> {
        self.repeated().collect()
    }

    /// One or more.
    fn separated(self, separator: Kind) -> impl Grammar<'a, Vec<T>> {
        self.separated_by(token(separator)).at_least(1).collect()
    }

    /// None or more, with commas between.
    fn listed(self) -> impl Grammar<'a, Vec<T>> {
        self.separated_by(token(Kind::Comma)).collect()
    }

    fn after(self, kind: Kind) -> impl Grammar<'a, T> {
        token(kind).ignore_then(self)
    }

    fn before(self, kind: Kind) -> impl Grammar<'a, T> {
        self.then_ignore(token(kind))
    }

    fn parenthesized(self) -> impl Grammar<'a, T> {
        self.delimited_by(token(Kind::OpenParenthesis), token(Kind::CloseParenthesis))
    }

    /// One level deeper, within the nesting limit and with enough stack.
    fn nested(self) -> impl Grammar<'a, T> {
        custom(move |input: &mut Input<'a, '_>| {
            let state = input.state();
            if state.depth >= state.nesting_limit {
                let limit = state.nesting_limit;
                return input.refuse(Problem::TooDeep { limit });
            }
            state.depth += 1;
            let outcome = skolem_source::recurse(|| input.parse(self));
            input.state().depth -= 1;
            outcome
        })
    }

    /// Gives nothing, and leaves no trace, if it fails. Attempts must not nest, or parsing would not be linear.
    fn attempt(self) -> impl Grammar<'a, Option<T>> {
        custom(move |input: &mut Input<'a, '_>| Ok(speculate(input, self, true).map(|(value, _)| value)))
    }
}

/// What `parser` would give without a flaw, and where it would stop. It consumes nothing.
pub fn peek<'a, T>(input: &mut Input<'a, '_>, parser: impl Grammar<'a, T>) -> Option<(T, usize)> {
    speculate(input, parser, false)
}

fn speculate<'a, T>(
    input: &mut Input<'a, '_>,
    parser: impl Grammar<'a, T>,
    consumes: bool,
) -> Option<(T, usize)> {
    let checkpoint = input.save();
    let state = input.state();
    let (had_failed, start) = (state.failure.is_some(), state.token().span);
    let (flaws, unasked) = (state.flaws.len(), state.unasked.len());
    let was_attempting = std::mem::replace(&mut state.is_attempting, true);
    let outcome = input.parse(parser);
    let state = input.state();
    state.is_attempting = was_attempting;
    let is_sound = state.failure.is_none() && (consumes || state.flaws.len() == flaws);
    let found = outcome.ok().filter(|_| is_sound).map(|value| (value, state.position));
    if (found.is_none() || !consumes) && !had_failed {
        input.rewind(checkpoint);
        let state = input.state();
        state.failure = None;
        state.flaws.truncate(flaws);
        state.unasked.truncate(unasked);
        state.unclaimed.split_off(&start.before());
        state.look();
    }
    found
}

impl<'a, T, P: Parser<'a, &'a [Token], T, Extra<'a>> + Copy> Grammar<'a, T> for P {}

/// A token of this kind. Gives its index.
pub fn token<'a>(kind: Kind) -> impl Grammar<'a, usize> {
    custom(move |input: &mut Input<'a, '_>| input.expect(kind))
}

/// A word or an operator that is special only here.
pub fn word<'a>(word: &'static str) -> impl Grammar<'a, usize> {
    custom(move |input: &mut Input<'a, '_>| match input.state().at_word(word) {
        true => Ok(input.advance()),
        false => input.missing(Expected::Token(word)),
    })
}

/// Steps for the rules that branch on the next token.
pub trait Steps {
    fn next_kind(&mut self) -> Kind;
    fn position(&mut self) -> usize;
    /// Consumes the next token, which is not the end, and gives its index.
    fn advance(&mut self) -> usize;
    fn missing<T>(&mut self, expected: Expected) -> Outcome<T>;
    /// Consumes the next token if it is this word or operator, which is special only here.
    fn accept_word(&mut self, word: &str) -> bool;
    /// Stops parsing, with `problem` at the next token.
    fn refuse<T>(&mut self, problem: Problem) -> Outcome<T>;

    #[inline]
    fn accept(&mut self, kind: Kind) -> bool {
        let is_next = self.next_kind() == kind;
        if is_next {
            self.advance();
        }
        is_next
    }

    #[inline]
    fn expect(&mut self, kind: Kind) -> Outcome<usize> {
        if self.next_kind() == kind { Ok(self.advance()) } else { self.missing(expectation(kind)) }
    }
}

impl Steps for Input<'_, '_> {
    #[inline]
    fn next_kind(&mut self) -> Kind {
        self.state().next
    }

    #[inline]
    fn position(&mut self) -> usize {
        self.state().position
    }

    #[inline]
    fn advance(&mut self) -> usize {
        self.skip();
        self.position() - 1
    }

    #[inline]
    fn missing<T>(&mut self, expected: Expected) -> Outcome<T> {
        self.state().expected = expected;
        Err(EmptyErr::default())
    }

    fn accept_word(&mut self, word: &str) -> bool {
        let is_next = self.state().at_word(word);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn refuse<T>(&mut self, problem: Problem) -> Outcome<T> {
        let state = self.state();
        state.flaw(state.token().span, problem);
        state.fail();
        Err(EmptyErr::default())
    }
}

#[inline]
fn expectation(kind: Kind) -> Expected {
    Expected::Token(match kind {
        Kind::OpenParenthesis => "(",
        Kind::CloseParenthesis => ")",
        Kind::CloseBracket => "]",
        Kind::OpenBrace => "{",
        Kind::CloseBrace => "}",
        Kind::Backtick => "`",
        Kind::HasType => "::",
        Kind::Equals => "=",
        Kind::Bar => "|",
        Kind::Arrow => "->",
        Kind::Then => "then",
        Kind::Else => "else",
        Kind::Of => "of",
        Kind::In => "in",
        Kind::Where => "where",
        Kind::Instance => "instance",
        Kind::Import => "import",
        Kind::Variable => return Expected::Variable,
        // The rest are never required.
        _ => return Expected::End,
    })
}
