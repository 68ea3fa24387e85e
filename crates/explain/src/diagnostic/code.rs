/// A kind of mistake, with the page that explains it.
#[derive(Debug, PartialEq, Eq)]
pub struct Code {
    /// Readable and permanent.
    pub slug: &'static str,
    pub category: Category,
    pub severity: Severity,
    /// Markdown: a one-line summary, an explanation, then a wrong and a mended program in `haskell` fences.
    pub page: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Category {
    Syntax,
    Scope,
    Kind,
    Declaration,
    Type,
    Coverage,
    Unsupported,
    Limit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

/// Declares a module's codes, and `CODES`, the list of them. No code compiles without its page in `errors/`.
#[macro_export]
macro_rules! codes {
    ($($name:ident = $slug:literal, $category:ident, $severity:ident;)*) => {
        $(pub static $name: $crate::diagnostic::Code = $crate::diagnostic::Code {
            slug: $slug,
            category: $crate::diagnostic::Category::$category,
            severity: $crate::diagnostic::Severity::$severity,
            page: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/errors/", $slug, ".md")),
        };)*
        pub static CODES: &[&$crate::diagnostic::Code] = &[$(&$name),*];
    };
}
