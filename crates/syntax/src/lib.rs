//! Internal to skolem: lexer, layout and parser.
//!
//! This crate knows no types, scopes or fixities.

pub mod ast;
mod diagnosis;
mod error;
mod extensions;
mod highlight;
mod lexer;
mod literate;
mod outline;
mod parser;
mod tokens;
mod unsupported;

use std::borrow::Cow;
use std::collections::BTreeSet;

pub use error::{Error, Expected, Malformed, Problem, Slip};
pub use extensions::{DEFERRED_ERRORS, Extensions};
pub use highlight::{Highlight, highlight};
pub use lexer::{Kind as TokenKind, Token};
use rustc_hash::FxHashSet;
use skolem_source::{File, Name};
use tokens::Tokens;
pub use unsupported::possible_excuse;

/// How deeply expressions, patterns, types and blocks may nest, unless the user says otherwise.
pub const DEFAULT_NESTING_LIMIT: usize = 10_000;

#[derive(Debug)]
pub struct Parsed {
    pub module: ast::Module,
    /// In the order of the source. An unsupported feature or a missing extension is named only at its first use.
    pub errors: Vec<Error>,
}

/// Parses a module, as literate Haskell if its path ends in `.lhs`.
pub fn parse(file: &File, nesting_limit: usize) -> Parsed {
    parse_with(file, Extensions::default(), nesting_limit)
}

/// Like [`parse`], with `extensions` in force before the module's own pragmas.
pub fn parse_with(file: &File, extensions: Extensions, nesting_limit: usize) -> Parsed {
    parse_noting(file, extensions, nesting_limit, None)
}

/// Among the words of a module, these stand for any literal of their sort.
pub const INTEGER: &str = "0";
pub const FRACTIONAL: &str = "0.0";

/// Like [`parse_with`], adding the module's keywords, names and operators to `words`, without qualifiers.
pub fn parse_noting(
    file: &File,
    mut extensions: Extensions,
    nesting_limit: usize,
    words: Option<&mut FxHashSet<Name>>,
) -> Parsed {
    let mut errors = Vec::new();
    let text = code(file, &mut errors);
    let mut lexed = lexer::lex(&text, file.start);
    for &span in &lexed.header {
        extensions.read(&text[file.local(span.start)..file.local(span.end)], span, &mut errors);
    }
    lexer::extend(&text, file.start, &mut lexed.tokens, &extensions);
    let tokens = Tokens::new(&text, file.start, &lexed.tokens);
    words.into_iter().for_each(|words| note_words(tokens, words));
    errors.extend(unsupported::in_whole_file(tokens, &extensions));
    let module = if errors.iter().any(|error| matches!(error.problem, Problem::Unsupported(_))) {
        // No line of such a file is sure to mean what it seems to.
        ast::Module::default()
    } else {
        parser::module(tokens, &extensions, nesting_limit, &mut errors)
    };
    errors.sort_by_key(|error| error.span);
    let mut named = BTreeSet::new();
    errors.retain(|error| match error.problem {
        Problem::Unsupported(name) | Problem::MissingExtension(name) => named.insert(name),
        _ => true,
    });
    let (language, is_interface) = (extensions.language(), extensions.is_interface);
    Parsed { module: ast::Module { language, is_interface, extensions, ..module }, errors }
}

fn note_words(tokens: Tokens, words: &mut FxHashSet<Name>) {
    for (index, token) in tokens.all.iter().enumerate() {
        let word = match token.kind {
            TokenKind::Integer => INTEGER,
            TokenKind::Fractional => FRACTIONAL,
            TokenKind::Negation => "-",
            kind if kind.is_name() || kind.is_symbol() || kind.is_keyword() || kind == TokenKind::DotDot => {
                kind.unqualified(tokens.text(index))
            }
            _ => continue,
        };
        if !words.contains(word) {
            words.insert(word.into());
        }
    }
}

/// Parses all of `file` as the query of `module`, which is left without one if there are errors.
pub fn parse_query(
    file: &File,
    form: ast::QueryForm,
    module: &mut ast::Module,
    nesting_limit: usize,
) -> Vec<Error> {
    let lexed = lexer::lex(&file.text, file.start);
    parser::query(Tokens::new(&file.text, file.start, &lexed.tokens), form, module, nesting_limit)
}

/// The tokens of a file, which need not parse. The last is `End`.
pub fn tokens(file: &File) -> Vec<Token> {
    lexer::lex(&code(file, &mut Vec::new()), file.start).tokens
}

/// The place of each token, for an editor that works in text that does not parse.
pub fn lexemes(file: &File) -> Vec<skolem_source::Span> {
    tokens(file).iter().filter(|token| token.kind != TokenKind::End).map(|token| token.span).collect()
}

/// The start of the line at which a new pragma would go, and what that line must begin with to be code.
pub fn place_for_pragma(file: &File) -> (u32, &'static str) {
    let code = code(file, &mut Vec::new());
    let skipped = match literate::is_literate(file) {
        true => code[..code.len() - code.trim_start().len()].rfind('\n'),
        false => code.find('\n').filter(|_| code.starts_with("#!")),
    };
    let start = skipped.map_or(0, |line_end| line_end + 1);
    (file.start + start as u32, if file.text[start..].starts_with('>') { "> " } else { "" })
}

fn code<'a>(file: &'a File, errors: &mut Vec<Error>) -> Cow<'a, str> {
    match literate::is_literate(file) {
        true => Cow::Owned(literate::code(file, errors)),
        false => Cow::Borrowed(&file.text),
    }
}
