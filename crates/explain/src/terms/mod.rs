//! Mistakes in the terms of extensions: pattern synonyms, partial signatures and type abstractions.

use skolem_constraints::ExtensionError;
use skolem_source::{Sources, Span};
use skolem_types::Printer;

use crate::diagnostic::Diagnostic;

crate::codes! {}

pub fn diagnose(span: Span, error: &ExtensionError, _: &Sources, _: &mut Printer) -> Diagnostic {
    match error {
        ExtensionError::Unsupported(feature) => {
            Diagnostic::new(&crate::syntax::UNSUPPORTED, span, format!("not supported: {feature}"))
        }
    }
}
