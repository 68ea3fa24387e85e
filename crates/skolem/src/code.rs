//! The kinds of diagnostic.

use std::fmt;

use serde::{Serialize, Serializer};
use skolem_explain::diagnostic as inner;

/// A kind of diagnostic, with the page that explains it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Code {
    /// A readable name that never changes, as in [`Diagnostic::code`](crate::Diagnostic::code).
    pub name: &'static str,
    /// The phase that reports it.
    pub category: Category,
    /// Whether it is an error or a warning.
    pub severity: Severity,
    /// One line of Markdown.
    pub summary: &'static str,
    /// More Markdown, most often with a wrong and a mended program.
    pub explanation: &'static str,
}

/// All codes, by category and then by name.
pub fn codes() -> Vec<Code> {
    skolem_explain::catalogue::codes().into_iter().map(Code::new).collect()
}

/// What a diagnostic is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Category {
    /// The text is not Haskell.
    Syntax,
    /// A name or module is missing, ambiguous or defined twice.
    Scope,
    /// A type is ill formed.
    Kind,
    /// A declaration of a type, family, class or instance breaks a rule.
    Declaration,
    /// An expression or pattern is ill typed.
    Type,
    /// A match has too few or too many cases.
    Coverage,
    /// The program uses something that cannot be judged. It need not be wrong.
    Unsupported,
    /// One of the [`Limits`](crate::Limits) was reached. The program need not be wrong.
    Limit,
}

/// Whether a diagnostic keeps a program from being accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// It does.
    Error,
    /// It does not.
    Warning,
}

impl Code {
    pub(crate) fn new(code: &'static inner::Code) -> Code {
        let (summary, explanation) = code.page.split_once('\n').unwrap_or((code.page, ""));
        Code {
            name: code.slug,
            category: match code.category {
                inner::Category::Syntax => Category::Syntax,
                inner::Category::Scope => Category::Scope,
                inner::Category::Kind => Category::Kind,
                inner::Category::Declaration => Category::Declaration,
                inner::Category::Type => Category::Type,
                inner::Category::Coverage => Category::Coverage,
                inner::Category::Unsupported => Category::Unsupported,
                inner::Category::Limit => Category::Limit,
            },
            severity: match code.severity {
                inner::Severity::Error => Severity::Error,
                inner::Severity::Warning => Severity::Warning,
            },
            summary: summary.trim(),
            explanation: explanation.trim(),
        }
    }
}

/// Its name in JSON.
impl fmt::Display for Category {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(match self {
            Category::Syntax => "syntax",
            Category::Scope => "scope",
            Category::Kind => "kind",
            Category::Declaration => "declaration",
            Category::Type => "type",
            Category::Coverage => "coverage",
            Category::Unsupported => "unsupported",
            Category::Limit => "limit",
        })
    }
}

impl Serialize for Category {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
