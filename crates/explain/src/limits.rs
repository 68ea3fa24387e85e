//! The limits that belong to no one phase.

use skolem_source::Span;

use crate::diagnostic::Diagnostic;

crate::codes! {
    FILE_SIZE_LIMIT = "file-size-limit", Limit, Error;
    TYPE_SIZE_LIMIT = "type-size-limit", Limit, Error;
}

pub fn file_too_large(span: Span, path: &str, limit: usize) -> Diagnostic {
    Diagnostic::new(&FILE_SIZE_LIMIT, span, format!("`{path}` is over the size limit of {limit} bytes"))
        .help("raise the limit with `--max-file-size`")
}

pub fn types_too_large(span: Span, limit: usize) -> Diagnostic {
    Diagnostic::new(
        &TYPE_SIZE_LIMIT,
        span,
        format!("the types of this program are over the size limit of {limit} parts"),
    )
    .label("checking had come this far")
    .help("raise the limit with `--max-type-size`")
}
