//! From the token at which parsing failed to the mistake that was probably made.

mod slips;

use std::ops::Range;

use skolem_source::Span;

use crate::lexer::Kind;
use crate::parser::{Failure, Layout};
use crate::tokens::Tokens;
use crate::{Error, Expected, Problem, Slip};

/// Explains `failure`, which arose in the item with these indices.
pub fn diagnose(file: Tokens, item: Range<usize>, failure: Failure) -> Error {
    let is_hidden = file.kind(failure.position) == Kind::End
        || failure.layout.hides(file.all[failure.position], failure.position);
    let scene = Scene {
        file,
        item: file.slice(item.clone()),
        start: item.start,
        at: failure.position - item.start,
        found: if is_hidden { Kind::End } else { file.kind(failure.position) },
        failure,
    };
    scene
        .lexical()
        .or_else(|| scene.slip_in_types())
        .or_else(|| scene.not_indented())
        .or_else(|| scene.missing_where())
        .or_else(|| scene.misaligned())
        .or_else(|| scene.bracket())
        .or_else(|| scene.slip())
        .or_else(|| scene.keyword())
        .unwrap_or_else(|| scene.plain())
}

/// The line that starts at `line` is out of the column of the item at `item`.
pub fn misaligned(file: Tokens, line: usize, item: usize) -> Error {
    let too_far = file.all[line].column > file.all[item].column;
    let has_tabs = file.indentation(line).contains('\t') != file.indentation(item).contains('\t');
    Error { span: file.span(line), problem: Problem::Misaligned { item: file.span(item), too_far, has_tabs } }
}

/// In the statement with these indices, which ends its block too soon, a line that was meant as the next.
pub fn swallowed_line(file: Tokens, statement: Range<usize>) -> Option<Error> {
    let (start, statement) = (statement.start, file.slice(statement));
    let mut plain = statement.level(0).take_while(|&index| !statement.kind(index).starts_open_expression());
    let line = plain.find(|&index| {
        statement.all[index].first_on_line
            && statement.previous(index).ends_atom()
            && statement.kind(index) == Kind::Variable
    })?;
    Some(misaligned(file, start + line, start))
}

struct Scene<'a> {
    file: Tokens<'a>,
    item: Tokens<'a>,
    /// The index in `file` of the first token of `item`.
    start: usize,
    /// The index in `item` of the failure.
    at: usize,
    /// `End`, if layout hid the token.
    found: Kind,
    failure: Failure,
}

impl Scene<'_> {
    fn lexical(&self) -> Option<Error> {
        let (text, span) = (self.item.text(self.at), self.item.span(self.at));
        let first = text.chars().next()?;
        let prefix = |length: usize| Span::new(span.start, span.start + length as u32);
        let (span, problem) = match (self.found, first) {
            (Kind::Invalid, '{') => (prefix(2), Problem::UnclosedComment),
            (Kind::Invalid, '"') => (span, Problem::UnclosedString),
            (Kind::Invalid, '\'') => (span, Problem::NotOneCharacter),
            (Kind::Invalid, '@') => (span, Problem::Slip(Slip::SpaceBesideAs)),
            (Kind::Invalid, _) => (prefix(first.len_utf8()), Problem::StrayCharacter(first)),
            (_, '-') if text.starts_with("--") => (span, Problem::Slip(Slip::CommentAsOperator)),
            (Kind::Operator, _) if text.contains("*->") || text.contains("->*") => {
                (span, Problem::Slip(Slip::KindAsOperator))
            }
            (Kind::Tick, _) => {
                let mut line = self.at + 1..self.item.line_end(self.at);
                let last = line.find(|&index| self.item.text(index).ends_with('\'')).unwrap_or(self.at);
                (span.to(self.item.span(last)), Problem::NotOneCharacter)
            }
            _ => return None,
        };
        Some(Error { span, problem })
    }

    /// A line that cannot start an item was hidden from the item that it belongs to.
    fn not_indented(&self) -> Option<Error> {
        let token = self
            .item
            .all
            .get(self.at)
            .filter(|token| token.first_on_line && self.item.only_continues(self.at))?;
        let ended =
            self.ended_at(self.at).filter(|layout| layout.column == token.column && !token.kind.closes());
        let layout = if self.found == Kind::End { self.failure.layout } else { ended? };
        Some(Error { span: token.span, problem: Problem::NotIndented { item: self.file.span(layout.item) } })
    }

    /// The line above the failure is the whole head of something that has members.
    fn missing_where(&self) -> Option<Error> {
        let (item, line) = (self.item, self.item.line_start(self.at));
        let is_in_member = matches!(self.found, Kind::Equals | Kind::HasType | Kind::Comma | Kind::Bar);
        let end_of_head = match item.kind(0) {
            Kind::Module
                if self.failure.expected == Expected::Token("where")
                    && item.line_end(self.at - 1) == self.at =>
            {
                self.at
            }
            Kind::Class | Kind::Instance | Kind::Data | Kind::Newtype
                if line > 0 && line < self.at && is_in_member =>
            {
                line
            }
            _ => return None,
        };
        let has_body = (0..end_of_head).any(|index| matches!(item.kind(index), Kind::Where | Kind::Equals));
        let is_whole =
            item.previous(end_of_head).ends_atom() && item.enclosing_bracket(end_of_head).is_none();
        let problem =
            Problem::MissingKeyword { keyword: "where", gave_up: item.span(end_of_head - 1).after() };
        (is_whole && !has_body && !item.only_continues(end_of_head))
            .then_some(Error { span: item.span(0), problem })
    }

    /// A line that reads as a new item was taken to go on with the line above.
    fn misaligned(&self) -> Option<Error> {
        let (item, line) = (self.item, self.item.line_start(self.at));
        let above = line.checked_sub(1)?;
        let is_above_whole =
            item.text(above) == "*" || (item.kind(above).ends_atom() && item.text(above) != "family");
        if !is_above_whole
            || self.found == Kind::End
            || item.only_continues(line)
            || matches!(self.failure.expected, Expected::Token("of" | "then"))
        {
            return None;
        }
        let (column, bracket) = (item.all[line].column, item.enclosing_bracket(line));
        if let Some(block) = self.ended_at(line).filter(|block| block.column > column) {
            if item.kind(line).is_declaration_keyword() {
                return Some(misaligned(self.file, self.start + line, self.start));
            }
            // What cannot be another definition is the result of the `let`.
            let defines = |index| matches!(item.kind(index), Kind::Equals | Kind::Bar | Kind::HasType);
            if self.failure.expected == Expected::Token("in") && !(line..item.line_end(line)).any(defines) {
                return None;
            }
            return (bracket.is_none() || !self.found.closes())
                .then(|| misaligned(self.file, self.start + line, block.item));
        }
        let block = self.ended_at(self.at).unwrap_or(self.failure.layout);
        let starts_item = match self.found {
            Kind::Equals | Kind::LeftArrow | Kind::HasType | Kind::Arrow | Kind::Bar => line < self.at,
            kind => line == self.at && (kind.is_declaration_keyword() || kind == Kind::Let),
        };
        let continues_item = (1..column).contains(&block.column) && block.item < self.start + line;
        (starts_item && continues_item && bracket.is_none_or(|opener| self.start + opener < block.item))
            .then(|| misaligned(self.file, self.start + line, block.item))
    }

    fn bracket(&self) -> Option<Error> {
        let opener = self.item.enclosing_bracket(self.at);
        let Some(opener) = opener else {
            return self.found.closes().then(|| self.here(Problem::UnopenedBracket));
        };
        let is_due =
            matches!(self.failure.expected, Expected::Token(")" | "]" | "}") | Expected::EndOfPattern);
        let is_closed_later = self.is_closed() && !self.found.closes();
        (is_due && !is_closed_later).then(|| Error {
            span: self.item.span(opener),
            problem: Problem::UnclosedBracket { gave_up: self.gave_up() },
        })
    }

    fn keyword(&self) -> Option<Error> {
        let Expected::Token(keyword) = self.failure.expected else { return None };
        let (opens, closes) = match keyword {
            "then" => (Kind::If, Kind::Then),
            "else" => (Kind::If, Kind::Else),
            "of" => (Kind::Case, Kind::Of),
            "in" => (Kind::Let, Kind::In),
            _ => return None,
        };
        let opener = self.item.unclosed(self.at, |kind| kind == opens, |kind| kind == closes)?;
        Some(Error {
            span: self.item.span(opener),
            problem: Problem::MissingKeyword { keyword, gave_up: self.gave_up() },
        })
    }

    fn plain(&self) -> Error {
        match self.found {
            Kind::End => {
                Error { span: self.last_read(), problem: Problem::Unfinished(self.failure.expected) }
            }
            _ => self.here(Problem::Unexpected(self.failure.expected)),
        }
    }

    /// Whether the bracket around the failure is closed further on.
    fn is_closed(&self) -> bool {
        self.item.enclosing_bracket(self.at).is_some_and(|opener| self.item.partner(opener) < self.item.len())
    }

    fn ended_at(&self, index: usize) -> Option<Layout> {
        self.failure.ended.filter(|&(position, _)| position == self.start + index).map(|(_, layout)| layout)
    }

    fn here(&self, problem: Problem) -> Error {
        Error { span: self.file.span(self.failure.position), problem }
    }

    fn last_read(&self) -> Span {
        self.file.span(self.failure.position.saturating_sub(1))
    }

    fn gave_up(&self) -> Span {
        if self.found == Kind::End { self.last_read().after() } else { self.file.span(self.failure.position) }
    }
}
