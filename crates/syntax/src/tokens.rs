use std::ops::Range;

use skolem_source::Span;

use crate::ast::{Identifier, Reference};
use crate::lexer::{self, Kind, Token};

/// A run of tokens with their text. Past its end, every token is `End`.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    text: &'a str,
    start: u32,
    pub all: &'a [Token],
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, start: u32, all: &'a [Token]) -> Tokens<'a> {
        Tokens { text, start, all }
    }

    pub fn slice(self, range: Range<usize>) -> Tokens<'a> {
        Tokens { all: &self.all[range], ..self }
    }

    pub fn from(self, index: usize) -> Tokens<'a> {
        self.slice(index.min(self.len())..self.len())
    }

    pub fn len(self) -> usize {
        self.all.len()
    }

    pub fn kind(self, index: usize) -> Kind {
        self.all.get(index).map_or(Kind::End, |token| token.kind)
    }

    /// The kind of the token before `index`.
    pub fn previous(self, index: usize) -> Kind {
        self.kind(index.wrapping_sub(1))
    }

    #[inline]
    pub fn span(self, index: usize) -> Span {
        let end = || self.all.last().map_or(Span::new(self.start, self.start), |last| last.span.after());
        self.all.get(index).map_or_else(end, |token| token.span)
    }

    pub fn source(self, span: Span) -> &'a str {
        &self.text[(span.start - self.start) as usize..(span.end - self.start) as usize]
    }

    pub fn text(self, index: usize) -> &'a str {
        self.source(self.span(index))
    }

    /// The white space that starts the line on which the token at `index` stands.
    pub fn indentation(self, index: usize) -> &'a str {
        let before = self.source(Span::new(self.start, self.span(index).start));
        let line = before.rsplit('\n').next().unwrap_or(before);
        &line[..line.len() - line.trim_start().len()]
    }

    pub fn identifier(self, index: usize) -> Identifier {
        Identifier { name: self.text(index).into(), span: self.span(index) }
    }

    #[inline]
    pub fn reference(self, index: usize) -> Reference {
        let (text, span) = (self.text(index), self.span(index));
        if self.kind(index).is_qualified() {
            let (qualifier, name) = lexer::split_qualified(text);
            return Reference { qualifier: Some(Box::new(qualifier.into())), name: name.into(), span };
        }
        Reference { qualifier: None, name: text.into(), span }
    }

    /// Whether the token at `index` follows another with no space between.
    pub fn touches_previous(self, index: usize) -> bool {
        (1..self.len()).contains(&index) && self.span(index - 1).end == self.span(index).start
    }

    /// Whether `symbol` is at `index`, touching what follows and not what precedes, as in `f $x`.
    pub fn is_prefix(self, index: usize, symbol: &str) -> bool {
        self.is_glued(index, symbol, "")
            && self.kind(index + 1).starts_atom()
            && !(self.touches_previous(index) && self.previous(index).ends_atom())
    }

    pub fn is_glued(self, index: usize, first: &str, start_of_second: &str) -> bool {
        self.text(index) == first
            && self.touches_previous(index + 1)
            && self.text(index + 1).starts_with(start_of_second)
    }

    /// Whether the token at `index` can only go on with something that has begun.
    pub fn only_continues(self, index: usize) -> bool {
        use Kind::*;
        match self.kind(index) {
            Deriving => self.kind(index + 1) == OpenParenthesis || self.kind(index + 1).is_constructor_name(),
            // A splice may be a declaration.
            Operator => !matches!(self.text(index), "$" | "$$"),
            Where | Then | Else | Of | In | Comma | Bar | Equals | HasType | Arrow | FatArrow | LeftArrow => {
                true
            }
            kind => kind.closes() || matches!(kind, OpenBrace | Backtick | ConstructorOperator),
        }
    }

    /// The indices from `index` on, less the contents and ends of brackets, up to the end of the enclosing bracket.
    pub fn level(self, index: usize) -> impl Iterator<Item = usize> {
        let next = move |&index: &usize| {
            Some(if self.kind(index).opens() { self.partner(index) } else { index } + 1)
        };
        std::iter::successors(Some(index), next)
            .take_while(move |&index| self.kind(index) != Kind::End && !self.kind(index).closes())
    }

    /// The bracket that closes the one at `opener`, or else the end.
    pub fn partner(self, opener: usize) -> usize {
        opener.saturating_add(self.all[opener].extent as usize).min(self.len())
    }

    /// The nearest token before `index` that `opens` and has not been closed by one that `closes`.
    pub fn unclosed(
        self,
        index: usize,
        opens: impl Fn(Kind) -> bool,
        closes: impl Fn(Kind) -> bool,
    ) -> Option<usize> {
        let mut depth = 0;
        (0..index).rev().find(|&index| {
            depth += isize::from(closes(self.kind(index))) - isize::from(opens(self.kind(index)));
            depth < 0
        })
    }

    pub fn enclosing_bracket(self, index: usize) -> Option<usize> {
        self.unclosed(index, Kind::opens, Kind::closes)
    }

    /// The first token of the line that holds `index`.
    pub fn line_start(self, index: usize) -> usize {
        (0..=index)
            .rev()
            .find(|&index| self.all.get(index).is_some_and(|token| token.first_on_line))
            .unwrap_or(0)
    }

    /// The first token of the next line.
    pub fn line_end(self, index: usize) -> usize {
        (index + 1..self.len()).find(|&index| self.all[index].first_on_line).unwrap_or(self.len())
    }
}
