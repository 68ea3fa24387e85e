//! Recognising the features that are outside the dialect, so that their use is never called a mistake.
//!
//! The grammar knows almost none of them. Each has a sign here instead: tokens that betray it in a declaration.

use crate::extensions::{ARITHMETIC_PLUGINS, DEFERRED_ERRORS};
use crate::lexer::{self, Kind};
use crate::tokens::Tokens;
use crate::{Error, Extensions, Problem};

const TEMPLATE_HASKELL: &str = "Template Haskell";
const PREPROCESSOR: &str = "the C preprocessor (CPP)";
const FOREIGN_CONVENTIONS: &str = "foreign imports beyond those of Haskell 2010";

/// Whether the token at this index of a declaration betrays a feature.
type Test = fn(Tokens, usize) -> bool;

/// The extension that must be on (if any), the name of the feature, and the test.
type Sign = (&'static str, &'static str, Test);

/// Signs for any token. With the extension on, these phrases mean something else even though they may parse.
const ANYWHERE: &[Sign] = &[
    ("Arrows", "arrow notation", |tokens, at| tokens.text(at) == "proc"),
    ("CPP", PREPROCESSOR, |tokens, at| {
        tokens.text(at).starts_with("__") || tokens.text(at).starts_with("/*")
    }),
    ("GHCForeignImportPrim", FOREIGN_CONVENTIONS, |tokens, at| tokens.text(at) == "prim"),
    ("HexFloatLiterals", "hexadecimal floating-point literals", |tokens, at| {
        tokens.text(at).starts_with("0x")
            && tokens.touches_previous(at + 1)
            && tokens.text(at + 1).starts_with(['.', 'p', 'P'])
    }),
    ("ImplicitParams", "implicit parameters", |tokens, at| is_prefix(tokens, at, "?")),
    ("JavaScriptFFI", FOREIGN_CONVENTIONS, |tokens, at| tokens.text(at) == "javascript"),
    ("LexicalNegation", "lexical negation", |tokens, at| tokens.kind(at) == Kind::Minus),
    ("LinearTypes", "linear types", |tokens, at| is_prefix(tokens, at, "%") || tokens.text(at) == "⊸"),
    ("MagicHash", "unboxed types and names with `#`", |tokens, at| {
        tokens.text(at).starts_with('#')
            && tokens.touches_previous(at)
            && tokens.previous(at).starts_atom()
            && !tokens.previous(at).opens()
    }),
    ("MonadComprehensions", "monad comprehensions", |tokens, at| {
        tokens.kind(at) == Kind::Bar && is_in_list(tokens, at)
    }),
    ("NamedWildCards", "named wildcards", |tokens, at| {
        tokens.kind(at) == Kind::Variable && tokens.text(at).starts_with('_')
    }),
    ("NegativeLiterals", "negative literals", |tokens, at| {
        is_prefix(tokens, at, "-") && tokens.kind(at + 1).is_literal()
    }),
    ("NumDecimals", "integers in decimal notation", |tokens, at| tokens.kind(at) == Kind::Fractional),
    ("OverloadedLabels", "overloaded labels", |tokens, at| is_prefix(tokens, at, "#")),
    ("OverloadedLists", "overloaded lists", |tokens, at| tokens.kind(at) == Kind::OpenBracket),
    ("ParallelArrays", "parallel arrays", |tokens, at| is_glued(tokens, at, "[", ":")),
    ("PatternSynonyms", "pattern synonyms", |tokens, at| tokens.text(at) == "pattern"),
    ("QualifiedDo", "qualified `do`", |tokens, at| tokens.text(at).ends_with(".do")),
    ("QuasiQuotes", "quasi-quotations", |tokens, at| {
        tokens.kind(at) == Kind::OpenBracket
            && tokens.touches_previous(at + 1)
            && tokens.kind(at + 1).is_name()
            && tokens.touches_previous(at + 2)
            && tokens.text(at + 2).starts_with('|')
    }),
    ("RecursiveDo", "recursive `do`", |tokens, at| matches!(tokens.text(at), "mdo" | "rec")),
    ("StaticPointers", "static pointers", |tokens, at| tokens.text(at) == "static"),
    ("TemplateHaskellQuotes", TEMPLATE_HASKELL, |tokens, at| {
        is_prefix(tokens, at, "$") || is_prefix(tokens, at, "$$") || is_quotation(tokens, at)
    }),
    ("UnboxedTuples", "unboxed tuples and sums", |tokens, at| is_glued(tokens, at, "(", "#")),
];

/// Signs for the token at which parsing failed.
const AT_FAILURE: &[Sign] = &[
    ("", "`SOURCE` imports", |tokens, at| is_pragma(tokens, at, "SOURCE")),
    ("", "pattern synonyms", |tokens, at| {
        let start =
            if matches!(tokens.kind(0), Kind::Module | Kind::Import) { at.wrapping_sub(1) } else { 0 };
        tokens.text(start) == "pattern"
            && (1..=2).any(|distance| tokens.kind(start + distance).is_constructor())
    }),
    ("", "view patterns", |tokens, at| view_arrow(tokens, at).is_some_and(|arrow| is_on_left(tokens, arrow))),
    ("", TEMPLATE_HASKELL, |tokens, at| {
        is_glued(tokens, at, "$", "(")
            || is_glued(tokens, at.wrapping_sub(1), "[", "|")
            || (tokens.text(at) == "''"
                && tokens.touches_previous(at + 1)
                && tokens.kind(at + 1).is_constructor_name())
    }),
    ("BlockArguments", "block arguments", |tokens, at| {
        (tokens.kind(at).starts_open_expression() || tokens.kind(at).starts_atom())
            && (0..=at).any(|index| tokens.kind(index).starts_open_expression())
    }),
    ("DatatypeContexts", "datatype contexts", |tokens, at| tokens.kind(at) == Kind::FatArrow),
    ("NPlusKPatterns", "`n + k` patterns", |tokens, at| {
        tokens.text(at) == "+" && tokens.kind(at + 1) == Kind::Integer
    }),
    ("ParallelListComp", "parallel comprehensions", |tokens, at| {
        tokens.kind(at) == Kind::Bar && is_in_list(tokens, at)
    }),
    ("PatternSynonyms", "pattern synonyms", |tokens, at| {
        tokens.previous(at) == Kind::DotDot || tokens.kind(at) == Kind::DotDot
    }),
    ("RecordWildCards", "record wildcards", |tokens, at| {
        tokens.kind(at) == Kind::DotDot && tokens.kind(at + 1) == Kind::CloseBrace
    }),
    ("TemplateHaskellQuotes", TEMPLATE_HASKELL, |tokens, at| {
        tokens.kind(at) == Kind::Tick || tokens.text(at) == "''"
    }),
    // A bare expression is a splice.
    ("TemplateHaskell", TEMPLATE_HASKELL, |tokens, _| {
        tokens.kind(0).starts_atom()
            && tokens.level(0).all(|index| !matches!(tokens.kind(index), Kind::Equals | Kind::HasType))
    }),
    ("TransformListComp", "SQL-like comprehensions", |tokens, at| {
        tokens.kind(at) == Kind::Then && is_in_list(tokens, at)
    }),
    ("ViewPatterns", "view patterns", |tokens, at| {
        tokens.enclosing_bracket(at).is_some()
            && (at..tokens.len()).any(|index| tokens.kind(index) == Kind::Arrow)
    }),
];

/// Extensions that change the meaning of nearly every line.
const PERVASIVE: [(&str, &str); 3] = [
    ("AlternativeLayoutRule", "the alternative layout rule"),
    ("RebindableSyntax", "rebindable syntax"),
    ("RelaxedLayout", "relaxed layout"),
];

/// Extensions with no syntax of their own, which only let more programs through.
const PERMISSIVE: [(&str, &str); 6] = [
    (DEFERRED_ERRORS, DEFERRED_ERRORS),
    (ARITHMETIC_PLUGINS, ARITHMETIC_PLUGINS),
    ("ApplicativeDo", "applicative `do`"),
    ("ImpredicativeTypes", "impredicative types"),
    ("LiberalTypeSynonyms", "liberal type synonyms"),
    ("UnliftedNewtypes", "unlifted newtypes"),
];

const DIRECTIVES: [&str; 10] =
    ["define", "elif", "else", "endif", "error", "if", "ifdef", "ifndef", "include", "undef"];

/// An extension that is on, is not implemented, and might make a program right that later phases reject.
///
/// A module that passes without it needs no excuse. In one that does not, report this in place of their errors.
pub fn possible_excuse(extensions: &Extensions) -> Option<Error> {
    first_asked(extensions, &PERMISSIVE)
}

/// A feature that leaves nothing in the file to be judged.
pub fn in_whole_file(tokens: Tokens, extensions: &Extensions) -> Option<Error> {
    let is_directive = |&index: &usize| {
        tokens.all[index].column == 1
            && tokens.text(index) == "#"
            && DIRECTIVES.contains(&tokens.text(index + 1))
    };
    let directive = (0..tokens.len()).find(is_directive).map(|index| Error {
        span: tokens.span(index).to(tokens.span(index + 1)),
        problem: Problem::Unsupported(PREPROCESSOR),
    });
    directive.or_else(|| first_asked(extensions, &PERVASIVE))
}

fn first_asked(extensions: &Extensions, features: &[(&str, &'static str)]) -> Option<Error> {
    features.iter().find_map(|&(extension, feature)| {
        Some(Error { span: extensions.asked_at(extension)?, problem: Problem::Unsupported(feature) })
    })
}

/// The signs to look for in each declaration of one module.
pub struct Signs {
    anywhere: Vec<Sign>,
    at_failure: Vec<Sign>,
}

impl Signs {
    pub fn new(extensions: &Extensions) -> Signs {
        let applies = |(extension, ..): &Sign| extension.is_empty() || extensions.is_on(extension);
        let select = |signs: &[Sign]| signs.iter().copied().filter(applies).collect();
        Signs { anywhere: select(ANYWHERE), at_failure: select(AT_FAILURE) }
    }

    /// The first unsupported feature in `declaration`, which failed to parse at the index `failed_at`, if at all.
    pub fn find(&self, declaration: Tokens, failed_at: Option<usize>) -> Option<Error> {
        let shown_at = |signs: &[Sign], index: usize| {
            let &(_, feature, _) = signs.iter().find(|(.., test)| test(declaration, index))?;
            let span = declaration.span(index.min(declaration.len() - 1));
            Some(Error { span, problem: Problem::Unsupported(feature) })
        };
        let searched = if self.anywhere.is_empty() { 0 } else { declaration.len() };
        (0..searched)
            .find_map(|index| shown_at(&self.anywhere, index))
            .or_else(|| shown_at(&self.at_failure, failed_at?))
    }
}

/// Whether `symbol` is at `index`, touching what follows and not what precedes, as in `f $x`.
fn is_prefix(tokens: Tokens, index: usize, symbol: &str) -> bool {
    tokens.text(index) == symbol
        && tokens.touches_previous(index + 1)
        && tokens.kind(index + 1).starts_atom()
        && !(tokens.touches_previous(index) && tokens.previous(index).ends_atom())
}

fn is_glued(tokens: Tokens, index: usize, first: &str, start_of_second: &str) -> bool {
    tokens.text(index) == first
        && tokens.touches_previous(index + 1)
        && tokens.text(index + 1).starts_with(start_of_second)
}

fn is_quotation(tokens: Tokens, index: usize) -> bool {
    is_glued(tokens, index, "[", "|")
        || ["d", "e", "p", "t"]
            .iter()
            .any(|sort| is_glued(tokens, index, "[", sort) && is_glued(tokens, index + 1, sort, "|"))
}

fn is_pragma(tokens: Tokens, index: usize, start: &str) -> bool {
    lexer::pragma(tokens.text(index)).is_some_and(|(word, _)| word.to_ascii_uppercase().starts_with(start))
}

fn is_in_list(tokens: Tokens, index: usize) -> bool {
    let start = index.saturating_sub(crate::outline::LOOKAHEAD);
    let near = tokens.from(start);
    near.enclosing_bracket(index - start).is_some_and(|opener| near.kind(opener) == Kind::OpenBracket)
}

/// An arrow in the brackets around `index` that belongs to no lambda, alternative or type.
fn view_arrow(tokens: Tokens, mut index: usize) -> Option<usize> {
    for _ in 0..8 {
        index = tokens.enclosing_bracket(index)?;
        let is_decisive = |&index: &usize| {
            matches!(tokens.kind(index), Kind::Arrow | Kind::Backslash | Kind::HasType | Kind::Of | Kind::Bar)
        };
        let arrow =
            tokens.level(index + 1).find(is_decisive).filter(|&index| tokens.kind(index) == Kind::Arrow);
        if arrow.is_some() {
            return arrow;
        }
    }
    None
}

/// Whether `arrow` stands where only a pattern can, so that it is not a lambda without its backslash.
fn is_on_left(tokens: Tokens, arrow: usize) -> bool {
    let line = tokens.slice(tokens.line_start(arrow)..tokens.line_end(arrow));
    let arrow = arrow - tokens.line_start(arrow);
    let separator = line.level(0).find(|&index| {
        matches!(line.kind(index), Kind::Equals | Kind::Bar | Kind::Arrow | Kind::LeftArrow | Kind::HasType)
    });
    separator.is_some_and(|index| index > arrow && line.kind(index) != Kind::HasType)
        && !line.kind(0).is_declaration_keyword()
}
