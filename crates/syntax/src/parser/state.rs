//! What the parser keeps beside its input.
//!
//! Note [No token is read twice]
//!
//! The grammar chooses by the next few tokens. A rule that fails after consuming a token has found a
//! mistake, but a combinator such as `or_not` would rewind and let something else have a try:
//!
//! ```haskell
//! f = do a +
//!     b        -- not `(do a) + b`
//! ```
//!
//! So a rewind over any token records the [`Failure`], and from then on no token can be read. That keeps
//! parsing linear and puts each error where it arose. Only `attempt` may undo a failure.

use std::collections::{BTreeMap, BTreeSet};

use chumsky::input::{Checkpoint, Cursor};
use chumsky::inspector::Inspector;
use la_arena::Idx;
use skolem_source::Span;

use super::layout::Layout;
use crate::ast::{Node, Sort, Tree};
use crate::lexer::{Kind, Token};
use crate::tokens::Tokens;
use crate::unsupported::Signs;
use crate::{Error, Expected, Extensions, Malformed, Problem};

pub struct State<'a> {
    pub tokens: Tokens<'a>,
    pub position: usize,
    /// The kind of the token at `position`, or `End` if layout hides it or parsing has failed.
    pub next: Kind,
    pub layout: Layout,
    /// Where implicit blocks last ended, and of those the one in that token's column, or else the innermost.
    pub ended: Option<(usize, Layout)>,
    /// What the latest rule to be disappointed wanted. Optional things are tried first, so it was required.
    pub expected: Expected,
    pub failure: Option<Failure>,
    pub depth: usize,
    pub nesting_limit: usize,
    pub tree: Tree,
    /// Mistakes in the current declaration that did not stop the parser.
    pub flaws: Vec<Error>,
    /// Phrases such as `!Int` that are mistakes unless an enclosing rule claims them.
    pub unclaimed: BTreeMap<Span, Malformed>,
    /// The uses so far of extensions that the module does not ask for.
    pub unasked: Vec<Error>,
    /// The errors of finished declarations.
    pub errors: Vec<Error>,
    pub has_broken_instance: bool,
    pub extensions: &'a Extensions,
    pub signs: Signs,
    pub star_is_type: bool,
    pub required_type_arguments: bool,
    /// Within an `attempt`, which must not start another that could hold a third.
    pub is_attempting: bool,
    /// The names whose bare equations define a type function.
    pub type_functions: BTreeSet<&'a str>,
}

/// Where and how parsing stopped.
#[derive(Clone, Copy)]
pub struct Failure {
    pub position: usize,
    pub expected: Expected,
    pub layout: Layout,
    pub ended: Option<(usize, Layout)>,
}

impl<'a> State<'a> {
    pub fn new(tokens: Tokens<'a>, extensions: &'a Extensions, nesting_limit: usize) -> State<'a> {
        State {
            tokens,
            position: 0,
            next: tokens.kind(0),
            layout: Layout::EXPLICIT,
            ended: None,
            expected: Expected::Declaration,
            failure: None,
            depth: 0,
            nesting_limit,
            tree: Tree::for_tokens(tokens.len()),
            flaws: Vec::new(),
            unclaimed: BTreeMap::new(),
            unasked: Vec::new(),
            errors: Vec::new(),
            has_broken_instance: false,
            extensions,
            signs: Signs::new(extensions),
            star_is_type: !extensions.is_off("StarIsType"),
            required_type_arguments: extensions.is_on("RequiredTypeArguments"),
            is_attempting: false,
            type_functions: BTreeSet::new(),
        }
    }

    /// The next token, even if it is hidden.
    pub fn token(&self) -> Token {
        self.tokens.all[self.position]
    }

    /// The kind of the token `distance` after the next, whatever the layout.
    pub fn ahead(&self, distance: usize) -> Kind {
        self.tokens.kind(self.position + distance)
    }

    pub fn at_word(&self, word: &str) -> bool {
        matches!(self.next, Kind::Variable | Kind::Operator | Kind::Projection)
            && self.tokens.text(self.position) == word
    }

    pub fn set_layout(&mut self, layout: Layout) {
        self.layout = layout;
        self.look();
    }

    /// Brings `next` up to date.
    #[inline]
    pub fn look(&mut self) {
        let token = self.token();
        let is_hidden = self.failure.is_some() || self.layout.hides(token, self.position);
        self.next = if is_hidden { Kind::End } else { token.kind };
    }

    /// Shows the next token if it is of this kind and exactly in the block's column.
    pub fn reveal(&mut self, kind: Kind) {
        let token = self.token();
        if token.kind == kind && token.column == self.layout.column && self.failure.is_none() {
            self.next = kind;
        }
    }

    /// Stops parsing here, unless it has stopped already.
    pub fn fail(&mut self) -> Failure {
        let State { position, expected, layout, ended, .. } = *self;
        self.next = Kind::End;
        *self.failure.get_or_insert(Failure { position, expected, layout, ended })
    }

    /// Notes a mistake and goes on. After a failure the tree is partial, so nothing is concluded from it.
    pub fn flaw(&mut self, span: Span, problem: Problem) {
        if self.failure.is_none() {
            self.flaws.push(Error { span, problem });
        }
    }

    /// Notes that the token at `index` is syntax of `extension`.
    pub fn require(&mut self, extension: &'static str, index: usize) {
        self.require_at(extension, self.tokens.span(index));
    }

    pub fn require_at(&mut self, extension: &'static str, span: Span) {
        if !self.extensions.is_interface && !self.extensions.is_on(extension) {
            self.unasked.push(Error { span, problem: Problem::MissingExtension(extension) });
        }
    }

    /// The tokens from the next to the end of its item or bracket, without those in further brackets.
    pub fn rest_of_item(&self) -> impl Iterator<Item = Kind> + use<'a> {
        let State { tokens, layout, position, .. } = *self;
        let shown = tokens.level(position).take_while(move |&index| !layout.hides(tokens.all[index], index));
        shown.map(move |index| tokens.kind(index)).take_while(|&kind| kind != Kind::Semicolon)
    }

    pub fn malformed(&mut self, span: Span, malformed: Malformed) {
        self.flaw(span, Problem::Malformed(malformed));
    }

    /// From the token at `start` to the last one consumed.
    pub fn span_from(&self, start: usize) -> Span {
        let last = self.position.saturating_sub(1).max(start);
        Span::new(self.tokens.all[start].span.start, self.tokens.all[last].span.end)
    }

    /// Adds a node that began with the token at `start`.
    #[inline]
    pub fn add<T: Sort>(&mut self, start: usize, value: T) -> Idx<Node<T>> {
        self.tree.add(self.span_from(start), value)
    }
}

impl<'a> Inspector<'a, &'a [Token]> for State<'a> {
    type Checkpoint = usize;

    #[inline]
    fn on_token(&mut self, _: &Token) {
        self.position += 1;
        self.look();
    }

    #[inline]
    fn on_save<'parse>(&self, _: &Cursor<'a, 'parse, &'a [Token]>) -> usize {
        self.position
    }

    #[inline]
    fn on_rewind<'parse>(&mut self, checkpoint: &Checkpoint<'a, 'parse, &'a [Token], usize>) {
        if *checkpoint.inspector() != self.position {
            self.fail();
            self.position = *checkpoint.inspector();
        }
    }
}
