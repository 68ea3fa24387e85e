use skolem_source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Valid Haskell, perhaps, but outside the dialect. The feature is named in the plural.
    Unsupported(&'static str),
    TooDeep {
        limit: usize,
    },
}
