//! The mistakes that learners often make, each known by the token found and what was expected.

use super::Scene;
use crate::lexer::Kind;
use crate::{Error, Expected, Problem, Slip};

impl Scene<'_> {
    pub(super) fn slip(&self) -> Option<Error> {
        let item = self.item;
        let (span, slip) = match (self.found, self.failure.expected) {
            (_, Expected::Definition) if self.is_outermost() && item.text(1) == ":" => {
                (item.span(1), Slip::ColonForHasType)
            }
            (Kind::End, Expected::Definition)
                if self.is_outermost()
                    && item.kind(0) == Kind::Constructor
                    && item.kind(1) == Kind::HasType =>
            {
                (item.span(0), Slip::SignatureOfConstructor)
            }
            _ if self.is_bare_expression() => {
                (item.span(0).to(item.span(item.line_end(0) - 1)), Slip::ExpressionAtTopLevel)
            }
            (_, Expected::EndOfPattern) if self.is_closed() => {
                (item.span(self.at), Slip::ComputationInPattern)
            }
            (Kind::Bar, Expected::Expression) if item.previous(self.at) == Kind::Equals => {
                (self.last_read(), Slip::EqualsBeforeGuard)
            }
            (Kind::Equals, _) => (item.span(self.at), self.misused_equals()?),
            (kind, _) if kind.is_keyword() || kind == Kind::Backslash => {
                (item.span(self.at), self.misused_keyword()?)
            }
            _ => (item.span(self.at), self.misused_symbol()?),
        };
        Some(Error { span, problem: Problem::Slip(slip) })
    }

    /// The forms of `data`, `type` and signatures, mixed up.
    pub(super) fn slip_in_types(&self) -> Option<Error> {
        let (item, at) = (self.item, self.at);
        let is_gadt = matches!(item.kind(0), Kind::Data | Kind::Newtype)
            && (0..at).any(|index| item.kind(index) == Kind::Where);
        let follows =
            |kind| item.level(at).any(|index| index < item.line_end(at) && item.kind(index) == kind);
        let (index, slip) = match item.kind(at) {
            Kind::Where if item.kind(0) == Kind::Data && item.previous(at) == Kind::Equals => {
                (at - 1, Slip::EqualsBeforeWhere)
            }
            Kind::Bar if is_gadt => (at, Slip::BarBetweenSignatures),
            Kind::Bar if item.kind(0) == Kind::Type && self.line_has(Kind::Equals) => {
                (at, Slip::AlternativesInSynonym)
            }
            Kind::Variable if is_gadt && item.line_start(at) == at && item.kind(at + 1) == Kind::HasType => {
                (at, Slip::SmallConstructor)
            }
            Kind::Comma if item.enclosing_bracket(at).is_none() && follows(Kind::FatArrow) => {
                (at, Slip::BareConstraints)
            }
            _ if is_gadt && self.failure.expected == Expected::Token("::") && self.found.starts_atom() => {
                (at, Slip::FieldsBeforeSignature)
            }
            _ => return None,
        };
        Some(Error { span: item.span(index), problem: Problem::Slip(slip) })
    }

    fn misused_equals(&self) -> Option<Slip> {
        let is_definition = !self.item.kind(0).is_declaration_keyword() && self.item.kind(1) != Kind::HasType;
        match self.failure.expected {
            _ if self.ends_bare_statement() => Some(Slip::BindingWithoutLet),
            Expected::Token("then" | "of") => Some(Slip::EqualsForComparison),
            Expected::Token(")" | "]") if self.is_closed() => Some(Slip::EqualsForComparison),
            Expected::Token("->") => Some(Slip::EqualsForArrow),
            Expected::End if is_definition && self.line_has(Kind::Bar) && self.line_has(Kind::Equals) => {
                Some(Slip::EqualsForComparison)
            }
            _ => None,
        }
    }

    fn misused_keyword(&self) -> Option<Slip> {
        let (item, at, keyword) = (self.item, self.at, self.found);
        let starts_declaration = keyword.is_declaration_keyword() && keyword != Kind::Deriving;
        match self.failure.expected {
            Expected::Declaration if keyword == Kind::Let => Some(Slip::LetAtTopLevel),
            _ if starts_declaration
                && self.ended_at(at).is_some()
                && item.kind(at + 1).is_constructor_name() =>
            {
                Some(Slip::NestedDeclaration)
            }
            _ if starts_declaration && item.line_start(at) < at && at < item.len() => {
                Some(Slip::KeywordAsName)
            }
            Expected::Definition if keyword.starts_open_expression() && item.kind(at + 1) != Kind::Equals => {
                None
            }
            Expected::Definition | Expected::Pattern | Expected::Variable
                if keyword.is_keyword() && keyword != Kind::Where =>
            {
                Some(Slip::KeywordAsName)
            }
            Expected::End | Expected::Token(")" | "]")
                if keyword.starts_open_expression()
                    && item.previous(at).ends_atom()
                    && !self.line_has(Kind::HasType) =>
            {
                Some(Slip::BlockAsArgument)
            }
            _ => None,
        }
    }

    fn misused_symbol(&self) -> Option<Slip> {
        match (self.found, self.failure.expected) {
            (Kind::Arrow, Expected::Definition | Expected::Token("="))
                if !self.item.kind(0).is_declaration_keyword() =>
            {
                Some(Slip::ArrowForEquals)
            }
            (Kind::LeftArrow, _) if self.ends_bare_statement() => Some(Slip::BindToExpression),
            (Kind::LeftArrow, Expected::End | Expected::Definition) if !self.line_has(Kind::LeftArrow) => {
                Some(Slip::BindOutsideDo)
            }
            (Kind::HasType, Expected::Definition) => Some(Slip::SignatureWithArguments),
            (Kind::ConstructorOperator, Expected::Definition) => Some(Slip::BareInfixPattern),
            (Kind::Operator, Expected::Definition | Expected::Token(")"))
                if self.item.text(self.at) == "@" =>
            {
                Some(Slip::SpaceBesideAs)
            }
            _ => None,
        }
    }

    fn is_bare_expression(&self) -> bool {
        let item = self.item;
        let declares = |index| {
            matches!(
                item.kind(index),
                Kind::Equals | Kind::HasType | Kind::Bar | Kind::Arrow | Kind::LeftArrow
            )
        };
        let is_balanced = item.all.iter().filter(|token| token.kind.opens()).count()
            == item.all.iter().filter(|token| token.kind.closes()).count();
        self.is_outermost() && item.kind(0) == Kind::Variable && is_balanced && !item.level(0).any(declares)
    }

    /// Whether the failure is in the item itself, and not in a block within it.
    fn is_outermost(&self) -> bool {
        let layout = self.failure.layout;
        // A query stands in no block, and is no declaration.
        layout.item == self.start && (layout.column > 0 || layout.first > 0)
    }

    /// Whether the failure ended a `do` block, in a statement with no `let`, `<-`, `=` or `if` so far.
    fn ends_bare_statement(&self) -> bool {
        let is_bare =
            |index| !matches!(self.file.kind(index), Kind::Let | Kind::LeftArrow | Kind::Equals | Kind::If);
        self.ended_at(self.at).is_some_and(|block| {
            self.file.previous(block.first) == Kind::Do && (block.item..self.failure.position).all(is_bare)
        })
    }

    /// Whether such a token precedes the failure on its line.
    fn line_has(&self, kind: Kind) -> bool {
        (self.item.line_start(self.at)..self.at).any(|index| self.item.kind(index) == kind)
    }
}
