use logos::Logos;
use skolem_source::Span;

use super::scan;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub first_on_line: bool,
    /// Counted from 1, with tab stops eight apart.
    pub column: u32,
    /// For an opening bracket, how many tokens further on it is closed, or `u32::MAX` if it never is.
    pub extent: u32,
    pub span: Span,
}

/// Words that are special only in some places, such as `forall` and `family`, are `Variable`s.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\x0B\x0C]+")]
#[logos(subpattern digits = r"[0-9][0-9_]*[0-9]|[0-9]")]
#[logos(subpattern exponent = r"_*[eE][+-]?(?&digits)")]
pub enum Kind {
    #[regex("[a-z_][a-zA-Z0-9_']*", priority = 1)]
    Variable,
    #[regex("[A-Z][a-zA-Z0-9_']*")]
    Constructor,
    #[regex(r"[!#$%&*+./<=>?@\\^|~:-]+", priority = 0)]
    Operator,
    ConstructorOperator,
    QualifiedVariable,
    QualifiedConstructor,
    QualifiedOperator,
    QualifiedConstructorOperator,

    #[regex(r"(?&digits)|0[xX](_*[0-9a-fA-F])+|0[oO](_*[0-7])+|0[bB](_*[01])+")]
    Integer,
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))")]
    Fractional,
    Char,
    #[token("\"", scan::string)]
    String,
    /// The quote of a promoted constructor.
    #[token("'", scan::after_quote)]
    Tick,

    #[token("case")]
    Case,
    #[token("class")]
    Class,
    #[token("data")]
    Data,
    #[token("default")]
    Default,
    #[token("deriving")]
    Deriving,
    #[token("do")]
    Do,
    #[token("else")]
    Else,
    #[token("foreign")]
    Foreign,
    #[token("if")]
    If,
    #[token("import")]
    Import,
    #[token("in")]
    In,
    #[regex("infix[lr]?")]
    Infix,
    #[token("instance")]
    Instance,
    #[token("let")]
    Let,
    #[token("module")]
    Module,
    #[token("newtype")]
    Newtype,
    #[token("of")]
    Of,
    #[token("then")]
    Then,
    #[token("type")]
    Type,
    #[token("where")]
    Where,
    #[token("_")]
    Underscore,

    #[token("(")]
    OpenParenthesis,
    #[token(")")]
    CloseParenthesis,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token("`")]
    Backtick,
    #[token("..")]
    DotDot,
    #[token("::")]
    HasType,
    #[token("=")]
    Equals,
    #[token("\\")]
    Backslash,
    #[token("|")]
    Bar,
    #[token("<-")]
    LeftArrow,
    #[token("->")]
    Arrow,
    #[token("=>")]
    FatArrow,
    #[token("-")]
    Minus,
    ForallSign,
    /// `!` as in `f !x`
    Bang,
    /// `~` as in `f ~x`
    Lazy,
    /// `@` as in `xs@(x : _)`
    As,
    /// `@` as in `read @Int`
    TypeArgument,
    /// `-` as in `abs -1`, under NegativeLiterals or LexicalNegation.
    Negation,
    /// `.` as in `record.field`, under OverloadedRecordDot.
    Projection,
    /// `#` as in `#name`, under OverloadedLabels.
    Label,

    /// One character beyond ASCII, not yet classified.
    #[regex(r"[^\x00-\x7F]")]
    Unicode,
    #[token("\n")]
    Newline,
    /// Also a space beyond ASCII.
    #[regex("---*", scan::line_comment)]
    #[token("{-", scan::block_comment)]
    Comment,
    /// An `UNPACK` or `NOUNPACK` pragma with no strictness mark after it.
    Unpack,
    /// A pragma that may not be skipped, such as `OVERLAPPING`.
    Pragma,
    /// A pragma that is a declaration about other definitions, such as `INLINE`.
    NamingPragma,
    /// Text that is no token. The parser reports it on arrival.
    Invalid,
    /// Follows the last token.
    End,
}

impl Kind {
    pub fn is_literal(self) -> bool {
        matches!(self, Kind::Integer | Kind::Fractional | Kind::Char | Kind::String)
    }

    pub fn is_name(self) -> bool {
        matches!(self, Kind::Variable | Kind::QualifiedVariable) || self.is_constructor_name()
    }

    pub fn is_constructor_name(self) -> bool {
        matches!(self, Kind::Constructor | Kind::QualifiedConstructor)
    }

    pub fn is_symbol(self) -> bool {
        matches!(self, Kind::Operator | Kind::QualifiedOperator | Kind::Minus) || self.is_constructor_symbol()
    }

    pub fn is_constructor_symbol(self) -> bool {
        matches!(self, Kind::ConstructorOperator | Kind::QualifiedConstructorOperator)
    }

    pub fn is_constructor(self) -> bool {
        self.is_constructor_name() || self.is_constructor_symbol()
    }

    pub fn is_qualified(self) -> bool {
        use Kind::*;
        matches!(
            self,
            QualifiedVariable | QualifiedConstructor | QualifiedOperator | QualifiedConstructorOperator
        )
    }

    /// The `text` of a token of this kind, without any qualifier.
    pub fn unqualified(self, text: &str) -> &str {
        if self.is_qualified() { super::split_qualified(text).1 } else { text }
    }

    pub fn is_keyword(self) -> bool {
        use Kind::*;
        self.is_declaration_keyword() || matches!(self, Case | Do | Else | If | In | Let | Of | Then | Where)
    }

    pub fn is_declaration_keyword(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Class | Data | Default | Deriving | Foreign | Import | Infix | Instance | Module | Newtype | Type
        )
    }

    pub fn opens(self) -> bool {
        matches!(self, Kind::OpenParenthesis | Kind::OpenBracket | Kind::OpenBrace)
    }

    pub fn closes(self) -> bool {
        matches!(self, Kind::CloseParenthesis | Kind::CloseBracket | Kind::CloseBrace)
    }

    pub fn starts_operator(self) -> bool {
        self.is_symbol() || self == Kind::Backtick
    }

    /// Whether an argument may start so, in an expression, a pattern and a type alike.
    pub fn starts_atom(self) -> bool {
        self.is_name()
            || self.is_literal()
            || matches!(
                self,
                Kind::OpenParenthesis | Kind::OpenBracket | Kind::Underscore | Kind::Negation | Kind::Label
            )
    }

    pub fn ends_atom(self) -> bool {
        self.is_name() || self.is_literal() || self.closes() || self == Kind::Underscore
    }

    pub fn starts_atomic_pattern(self) -> bool {
        self.starts_atom() || matches!(self, Kind::Bang | Kind::Lazy)
    }

    /// Whether this starts an expression that needs parentheses to be an argument.
    pub fn starts_open_expression(self) -> bool {
        matches!(self, Kind::Backslash | Kind::Let | Kind::If | Kind::Case | Kind::Do)
    }
}
