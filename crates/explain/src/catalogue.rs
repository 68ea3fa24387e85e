//! Every code, from every phase.

use crate::diagnostic::Code;

const PHASES: &[&[&Code]] = &[
    crate::limits::CODES,
    crate::package::CODES,
    crate::typing::CODES,
    crate::terms::CODES,
    crate::coverage::CODES,
    crate::totality::CODES,
    crate::syntax::CODES,
    crate::scope::CODES,
    crate::declaration::CODES,
];

/// All codes, by category and then by name.
pub fn codes() -> Vec<&'static Code> {
    let mut codes = PHASES.concat();
    codes.sort_by_key(|code| (code.category, code.slug));
    codes
}
