//! The tokens of a file, with the part that each name plays and how usual it is where it stands.

use std::ops::Range;

use rustc_hash::FxHashMap;
use skolem_resolve::tree::{ExpressionForm, PatternForm, TypeForm, TypeId};
use skolem_source::{File, Span};
use skolem_syntax::{Token, TokenKind};

use super::Rejected;

/// How many tokens on each side of a name are its context.
const CONTEXT: usize = 3;

/// How many mentions of a name on each side of a place are compared with it.
const MENTIONS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A variable or constructor in an expression.
    Value,
    /// A constructor in a pattern.
    Pattern { arguments: usize },
    /// A variable or constructor in a type.
    Type { arguments: usize },
    /// A name where it is bound or declared, or a token that is no name.
    Other,
}

pub(super) struct Word<'a> {
    pub token: Token,
    text: &'a str,
    pub role: Role,
    /// Where the name is bound.
    pub defined: Span,
}

pub(super) struct Words<'a> {
    file: &'a File,
    pub all: Vec<Word<'a>>,
    /// Where each name stands, in order.
    mentions: FxHashMap<&'a str, Vec<usize>>,
    /// How often the name that is bound at each place is used.
    uses: FxHashMap<Span, usize>,
    /// The first token of each top-level declaration or clause.
    starts: Vec<usize>,
}

impl<'a> Words<'a> {
    pub fn new(rejected: Rejected<'a>) -> Words<'a> {
        let tokens = skolem_syntax::tokens(rejected.file).into_iter();
        let file = rejected.file;
        let text = |span: Span| &file.text[file.local(span.start)..file.local(span.end)];
        let word =
            |token: Token| Word { token, text: text(token.span), role: Role::Other, defined: token.span };
        let all = tokens.map(word).collect();
        let (mentions, uses, starts) = Default::default();
        let mut words = Words { file, all, mentions, uses, starts };
        words.assign_roles(rejected);
        for reference in rejected.index.references.iter().filter(|each| each.used != each.defined) {
            if let Some(at) = words.only_name(reference.used) {
                words.all[at].defined = reference.defined;
                *words.uses.entry(reference.defined).or_default() +=
                    usize::from(words.all[at].role != Role::Other);
            }
        }
        for at in 0..words.all.len() {
            if words.is_name(at) {
                words.mentions.entry(words.text(at)).or_default().push(at);
            }
        }
        let lines =
            || words.all.iter().map(|word| word.token).enumerate().filter(|each| each.1.first_on_line);
        let is_declaration = |token: &Token| !matches!(token.kind, TokenKind::Module | TokenKind::End);
        let margin = lines().map(|each| each.1).filter(is_declaration).map(|token| token.column).min();
        words.starts = lines().filter(|each| Some(each.1.column) <= margin).map(|each| each.0).collect();
        words
    }

    fn assign_roles(&mut self, Rejected { program, file, .. }: Rejected) {
        let is_own = |span| file.span().contains(span);
        for expression in program.expressions.values().filter(|each| is_own(each.span)) {
            if let ExpressionForm::Variable(_) | ExpressionForm::Constructor(_) | ExpressionForm::Error =
                expression.form
                && let Some(at) = self.only_name(expression.span)
            {
                self.all[at].role = Role::Value;
            }
        }
        for pattern in program.patterns.values().filter(|each| is_own(each.span)) {
            let (PatternForm::Constructor(_, fields) | PatternForm::Error(fields)) = &pattern.form else {
                continue;
            };
            let is_own = |at: usize| {
                !fields.iter().any(|&field| program.patterns[field].span.contains(self.token(at).span))
            };
            if let Some(at) =
                self.within(pattern.span).find(|&at| self.token(at).kind.is_constructor() && is_own(at))
            {
                self.all[at].role = Role::Pattern { arguments: fields.len() };
            }
        }
        // An application comes after its function, so the longest has the last word.
        let mut spines: FxHashMap<TypeId, (usize, usize)> = FxHashMap::default();
        for (id, written) in program.types.iter().filter(|each| is_own(each.1.span)) {
            let spine = match written.form {
                TypeForm::Variable(_) | TypeForm::Name(_) | TypeForm::Promoted(_) | TypeForm::Error => {
                    self.only_name(written.span).map(|at| (at, 0))
                }
                TypeForm::Apply(function, _) => spines.get(&function).map(|&(at, count)| (at, count + 1)),
                _ => None,
            };
            if let Some((at, arguments)) = spine {
                spines.insert(id, (at, arguments));
                self.all[at].role = Role::Type { arguments };
            }
        }
    }

    pub fn token(&self, at: usize) -> Token {
        self.all[at].token
    }

    pub fn text(&self, at: usize) -> &'a str {
        self.all[at].text
    }

    pub fn source(&self, span: Span) -> &'a str {
        &self.file.text[self.file.local(span.start)..self.file.local(span.end.max(span.start))]
    }

    /// Whether it is an identifier or an operator.
    pub fn is_name(&self, at: usize) -> bool {
        let kind = self.token(at).kind;
        (kind.is_name() || kind.is_symbol()) && !["forall", "family"].contains(&self.text(at))
    }

    /// The tokens that start within `span`.
    pub fn within(&self, span: Span) -> Range<usize> {
        let before = |offset| self.all.partition_point(|word| word.token.span.start < offset);
        before(span.start)..before(span.end)
    }

    /// The name at `span`, which may have parentheses, backticks or a tick too.
    pub fn only_name(&self, span: Span) -> Option<usize> {
        let mut names = Some(self.within(span)).filter(|all| all.len() <= 3)?.filter(|&at| self.is_name(at));
        names.next().filter(|_| names.next().is_none())
    }

    /// The top-level declaration or clause in which `span` starts.
    pub fn declaration(&self, span: Span) -> Span {
        let last = self.all.len() - 1;
        let next = self.starts.partition_point(|&start| self.token(start).span.start <= span.start);
        let first = next.checked_sub(1).map_or(0, |own| self.starts[own]);
        let end = self.starts.get(next).map_or(last, |&next| next.saturating_sub(1));
        self.token(first).span.to(self.token(end).span)
    }

    /// If a top-level declaration or clause starts at `at`, the starts of those before and after it.
    pub fn neighbours(&self, at: usize) -> impl Iterator<Item = usize> {
        let own = self.starts.binary_search(&at).ok();
        let beside = own.into_iter().flat_map(|own| [own.wrapping_sub(1), own + 1]);
        beside.filter_map(|other| self.starts.get(other).copied())
    }

    /// The signature that stands directly above the method at `method`, as `InstanceSigs` allows.
    pub fn signature_above(&self, method: Span) -> Option<Span> {
        let first = self.within(method).next()?;
        let starts_item =
            |&at: &usize| self.token(at).first_on_line && self.token(at).column <= self.token(first).column;
        let start = (0..first).rev().find(starts_item)?;
        let is_signature = (start..first).take(4).any(|at| self.text(at) == "::");
        is_signature.then(|| self.token(start).span.to(self.token(first - 1).span))
    }

    /// The line on which `span` starts.
    pub fn line(&self, span: Span) -> Span {
        let position = self.file.position(span.start);
        let offset = |column| self.file.offset(skolem_source::Position { column, ..position });
        Span::new(offset(1), offset(usize::MAX))
    }

    /// `span` with all the parentheses that stand directly around it.
    pub fn grouped(&self, mut span: Span) -> Span {
        loop {
            let inside = self.within(span);
            let Some(open) = inside.start.checked_sub(1).map(|at| self.token(at)) else { return span };
            if open.kind != TokenKind::OpenParenthesis || open.extent as usize != inside.len() + 1 {
                return span;
            }
            span = open.span.to(self.token(inside.end).span);
        }
    }

    pub fn uses(&self, defined: Span) -> usize {
        self.uses.get(&defined).copied().unwrap_or(0)
    }

    /// The other places of `name` that are nearest to `at`.
    pub fn mentions_near(&self, name: &str, at: usize) -> impl Iterator<Item = usize> {
        let all = self.mentions.get(name).map_or(&[][..], Vec::as_slice);
        let middle = all.partition_point(|&other| other < at);
        let near = &all[middle.saturating_sub(MENTIONS)..all.len().min(middle + MENTIONS)];
        near.iter().copied().filter(move |&other| other != at)
    }

    /// How much the other places of `name` look like `at`, on a scale of doublings.
    pub fn familiarity(&self, name: &str, at: usize) -> i32 {
        let shared = |(&own, &other): (&usize, &usize)| {
            (self.text(own) == self.text(other)).then_some(1 + u32::from(self.token(own).kind.is_name()))
        };
        let likeness = |other: usize| -> u32 {
            let before =
                (1..=CONTEXT).map_while(|by| shared((&at.checked_sub(by)?, &other.checked_sub(by)?)));
            let after = (1..=CONTEXT).take_while(|by| at.max(other) + by < self.all.len());
            before.chain(after.map_while(|by| shared((&(at + by), &(other + by))))).sum()
        };
        let total: u32 = self.mentions_near(name, at).map(|other| (1 << likeness(other)) - 1).sum();
        (total + 1).ilog2() as i32
    }

    /// How close to `at` another place of `name` is, on a scale of halvings. It is 0 if there is none.
    pub fn nearness(&self, name: &str, at: usize) -> i32 {
        let distance = self.mentions_near(name, at).map(|other| other.abs_diff(at)).min();
        distance.map_or(0, |distance| (10 - distance.max(8).ilog2() as i32).max(1))
    }
}
