//! Recognising the features that are outside the dialect, so that their use is never called a mistake.
//!
//! The grammar knows almost none of them. Each has a sign here instead: tokens that betray it in a declaration.

use crate::extensions::{ARITHMETIC_PLUGINS, DEFERRED_ERRORS};
use crate::lexer::{self, Kind};
use crate::outline::LOOKAHEAD;
use crate::tokens::Tokens;
use crate::{Error, Extensions, Problem};

const TEMPLATE_HASKELL: &str = "Template Haskell";
const QUASI_QUOTES: &str = "quasi-quotations";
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
    ("ExtendedLiterals", "unboxed types and names with `#`", has_hash),
    ("GHCForeignImportPrim", FOREIGN_CONVENTIONS, |tokens, at| tokens.text(at) == "prim"),
    ("HexFloatLiterals", "hexadecimal floating-point literals", |tokens, at| {
        tokens.text(at).starts_with("0x")
            && tokens.touches_previous(at + 1)
            && tokens.text(at + 1).starts_with(['.', 'p', 'P'])
    }),
    ("ImplicitParams", "implicit parameters", |tokens, at| tokens.is_prefix(at, "?")),
    ("JavaScriptFFI", FOREIGN_CONVENTIONS, |tokens, at| tokens.text(at) == "javascript"),
    ("LinearTypes", "linear types", |tokens, at| tokens.is_prefix(at, "%") || tokens.text(at) == "⊸"),
    ("MagicHash", "unboxed types and names with `#`", has_hash),
    ("MagicHash", "unboxed types and names with `#`", |tokens, at| {
        let text =
            lexer::pragma(tokens.text(at)).map_or(tokens.text(at), |(_, contents)| contents.trim_end());
        text.len() > 1 && text.ends_with('#')
    }),
    ("ParallelArrays", "parallel arrays", |tokens, at| tokens.is_glued(at, "[", ":")),
    ("QualifiedDo", "qualified `do`", |tokens, at| {
        tokens.kind(at) == Kind::QualifiedVariable
            && [".do", ".mdo"].iter().any(|end| tokens.text(at).ends_with(end))
    }),
    ("QuasiQuotes", QUASI_QUOTES, is_quasi_quotation),
    ("StaticPointers", "static pointers", |tokens, at| tokens.text(at) == "static"),
    ("TemplateHaskellQuotes", TEMPLATE_HASKELL, |tokens, at| {
        tokens.is_prefix(at, "$") || tokens.is_prefix(at, "$$") || is_quotation(tokens, at)
    }),
    ("UnboxedTuples", "unboxed tuples and sums", |tokens, at| tokens.is_glued(at, "(", "#")),
];

/// Signs for the token at which parsing failed.
const AT_FAILURE: &[Sign] = &[
    ("", "`SOURCE` imports", |tokens, at| is_pragma(tokens, at, "SOURCE")),
    ("", TEMPLATE_HASKELL, |tokens, at| {
        tokens.is_glued(at, "$", "(")
            || tokens.is_glued(at.wrapping_sub(1), "[", "|")
            || (tokens.text(at) == "''"
                && tokens.touches_previous(at + 1)
                && tokens.kind(at + 1).is_constructor_name())
    }),
    ("DatatypeContexts", "datatype contexts", |tokens, at| tokens.kind(at) == Kind::FatArrow),
    ("NPlusKPatterns", "`n + k` patterns", |tokens, at| {
        tokens.text(at) == "+" && tokens.kind(at + 1) == Kind::Integer
    }),
    ("NamedDefaults", "named `default` declarations", |tokens, at| {
        tokens.kind(0) == Kind::Default || tokens.kind(at) == Kind::Default
    }),
    ("OrPatterns", "or-patterns", |tokens, at| {
        tokens.kind(at) == Kind::Semicolon || tokens.kind(at) == Kind::End
    }),
    ("OverloadedRecordUpdate", "overloaded record updates", |tokens, at| tokens.kind(at) == Kind::Projection),
    ("TemplateHaskellQuotes", TEMPLATE_HASKELL, |tokens, at| {
        tokens.kind(at) == Kind::Tick || tokens.text(at) == "''"
    }),
    // A bare expression is a splice.
    ("TemplateHaskell", TEMPLATE_HASKELL, |tokens, _| tokens.kind(0).starts_atom() && is_expression(tokens)),
    ("TransformListComp", "SQL-like comprehensions", |tokens, at| {
        tokens.kind(at) == Kind::Then && is_in_list(tokens, at)
    }),
];

/// Signs, for any token of a declaration that does not parse, of an extension that was not asked for.
const UNASKED: &[(&str, Test)] = &[
    ("Arrows", |tokens, at| {
        matches!(tokens.text(at), "-<" | "-<<") && (0..at).any(|index| tokens.text(index) == "proc")
    }),
    ("LinearTypes", |tokens, at| tokens.is_glued(at, "%", "1") && tokens.kind(at + 2) == Kind::Arrow),
    ("RecursiveDo", |tokens, at| match tokens.text(at) {
        "mdo" => {
            tokens.all.get(at + 1).is_some_and(|next| next.first_on_line)
                || tokens.kind(at + 2) == Kind::LeftArrow
        }
        "rec" => {
            tokens.kind(at + 1) == Kind::OpenBrace && tokens.kind(at + 3) == Kind::LeftArrow
                || tokens.kind(at + 1) == Kind::Variable && tokens.kind(at + 2) == Kind::LeftArrow
        }
        _ => false,
    }),
    ("UnboxedTuples", |tokens, at| {
        tokens.is_glued(at, "(", "#")
            && tokens.partner(at) > at + 2
            && tokens.text(tokens.partner(at) - 1) == "#"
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
    let multiline = || {
        let searched = if extensions.is_on("MultilineStrings") { tokens.len() } else { 0 };
        let index = (0..searched).find(|&index| tokens.is_glued(index, "\"\"", "\""))?;
        Some(Error { span: tokens.span(index), problem: Problem::Unsupported("multiline strings") })
    };
    // Its further lines may look like declarations, or hold any brackets.
    let long_quotation = || {
        let searched = if extensions.is_on("QuasiQuotes") { tokens.len() } else { 0 };
        let ends_on_its_line = |index: usize| {
            let mut line = (index + 2..tokens.len()).take_while(|&later| !tokens.all[later].first_on_line);
            line.any(|later| tokens.text(later).ends_with('|') && tokens.text(later + 1) == "]")
        };
        let index =
            (0..searched).find(|&index| is_quasi_quotation(tokens, index) && !ends_on_its_line(index))?;
        Some(Error { span: tokens.span(index), problem: Problem::Unsupported(QUASI_QUOTES) })
    };
    directive.or_else(|| first_asked(extensions, &PERVASIVE)).or_else(multiline).or_else(long_quotation)
}

/// Whether `declaration`, which has `problem`, is a splice, and so may define anything.
pub fn is_splice(declaration: Tokens, problem: &Problem) -> bool {
    matches!(problem, Problem::Unsupported(TEMPLATE_HASKELL | QUASI_QUOTES)) && is_expression(declaration)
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
    unasked: Vec<(&'static str, Test)>,
}

impl Signs {
    pub fn new(extensions: &Extensions) -> Signs {
        let applies = |(extension, ..): &Sign| extension.is_empty() || extensions.is_on(extension);
        let select = |signs: &[Sign]| signs.iter().copied().filter(applies).collect();
        let unasked = UNASKED.iter().copied().filter(|(extension, _)| !extensions.is_on(extension)).collect();
        Signs { anywhere: select(ANYWHERE), at_failure: select(AT_FAILURE), unasked }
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
            .or_else(|| failed_at.and_then(|_| self.find_unasked(declaration)))
    }

    fn find_unasked(&self, declaration: Tokens) -> Option<Error> {
        (0..declaration.len().min(LOOKAHEAD)).find_map(|index| {
            let &(extension, _) = self.unasked.iter().find(|(_, test)| test(declaration, index))?;
            Some(Error { span: declaration.span(index), problem: Problem::MissingExtension(extension) })
        })
    }
}

fn is_expression(tokens: Tokens) -> bool {
    !tokens.kind(0).is_keyword()
        && tokens.level(0).all(|index| !matches!(tokens.kind(index), Kind::Equals | Kind::HasType))
}

fn has_hash(tokens: Tokens, index: usize) -> bool {
    tokens.text(index).starts_with('#')
        && tokens.touches_previous(index)
        && tokens.previous(index).starts_atom()
        && !tokens.previous(index).opens()
}

fn is_quasi_quotation(tokens: Tokens, index: usize) -> bool {
    tokens.is_glued(index, "[", "")
        && tokens.kind(index + 1).is_name()
        && tokens.touches_previous(index + 2)
        && tokens.text(index + 2).starts_with('|')
}

fn is_quotation(tokens: Tokens, index: usize) -> bool {
    tokens.is_glued(index, "[", "|")
        || ["d", "e", "p", "t"]
            .iter()
            .any(|sort| tokens.is_glued(index, "[", sort) && tokens.is_glued(index + 1, sort, "|"))
}

fn is_pragma(tokens: Tokens, index: usize, start: &str) -> bool {
    lexer::pragma(tokens.text(index)).is_some_and(|(word, _)| word.to_ascii_uppercase().starts_with(start))
}

fn is_in_list(tokens: Tokens, index: usize) -> bool {
    let start = index.saturating_sub(LOOKAHEAD);
    let near = tokens.from(start);
    near.enclosing_bracket(index - start).is_some_and(|opener| near.kind(opener) == Kind::OpenBracket)
}
