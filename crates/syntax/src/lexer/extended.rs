//! The tokens that an extension gives another meaning. The lexer runs before the pragmas are read.

use super::{Kind, Token};
use crate::Extensions;
use crate::tokens::Tokens;

/// Whether the token at this index is one that changes.
type Test = fn(Tokens, usize) -> bool;

const CHANGES: [(&str, Kind, Test); 5] = [
    ("LexicalNegation", Kind::Negation, |tokens, at| tokens.is_prefix(at, "-")),
    ("NegativeLiterals", Kind::Negation, |tokens, at| {
        tokens.is_prefix(at, "-") && matches!(tokens.kind(at + 1), Kind::Integer | Kind::Fractional)
    }),
    ("OverloadedLabels", Kind::Label, |tokens, at| {
        tokens.is_prefix(at, "#") && (tokens.kind(at + 1).is_name() || tokens.kind(at + 1).is_literal())
    }),
    ("OverloadedRecordDot", Kind::Projection, |tokens, at| {
        let is_attached = tokens.touches_previous(at) && tokens.previous(at).ends_atom();
        tokens.is_glued(at, ".", "")
            && tokens.kind(at + 1) == Kind::Variable
            && (is_attached || tokens.previous(at) == Kind::OpenParenthesis)
    }),
    ("RecursiveDo", Kind::Do, |tokens, at| tokens.text(at) == "mdo"),
];

/// Changes the kinds of `tokens`, which are those of `text`, as `extensions` require.
pub fn extend(text: &str, start: u32, tokens: &mut [Token], extensions: &Extensions) {
    let mut change = |kind, test: Test| {
        for index in 0..tokens.len() {
            if test(Tokens::new(text, start, tokens), index) {
                tokens[index].kind = kind;
            }
        }
    };
    for (_, kind, test) in CHANGES.into_iter().filter(|(extension, ..)| extensions.is_on(extension)) {
        change(kind, test);
    }
    if extensions.is_off("ForeignFunctionInterface") {
        change(Kind::Variable, |tokens, at| tokens.kind(at) == Kind::Foreign);
    }
}
