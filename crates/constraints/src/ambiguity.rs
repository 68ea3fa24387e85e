//! The ambiguity check: a use of a polymorphic type must be able to decide all of its variables.
//!
//! ```haskell
//! size :: F a -> Int     -- `size = size` needs F a1 ~ F a, which says nothing of a1
//! ```

use skolem_source::Span;
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Contents, Type, TypeData};

use crate::Checker;

impl Checker<'_> {
    /// Asks that `scheme` follows from itself.
    pub(crate) fn check_ambiguity(&mut self, scheme: Type, signature: Span) {
        if self.language.allow_ambiguous_types || self.is_plainly_unambiguous(scheme) {
            return;
        }
        self.within(ScopeOrigin::Ambiguity { signature }, signature, |checker| {
            let reason = Reason::Ambiguity { scheme };
            let (required, _) = checker.skolemize(scheme);
            let found = checker.instantiate(scheme, signature, reason);
            checker.want_equal(found, required, signature, reason);
        });
    }

    /// Whether every variable of the context, and every one under a family, also stands where
    /// unification finds it.
    fn is_plainly_unambiguous(&self, scheme: Type) -> bool {
        let types = self.types;
        let (binders, mut needed, body) = types.split_scheme(scheme);
        if binders.is_empty()
            || (needed.is_empty() && !types.has(body, Contents::FAMILY | Contents::POLYMORPHISM))
        {
            return true;
        }
        let mut decided = Vec::new();
        types.visit(body, |part, data| {
            match data {
                TypeData::Variable(_) => decided.push(part),
                TypeData::Family(..) => needed.push(part),
                _ => return true,
            }
            false
        });
        let decided = types.free_variables(&decided);
        types.free_variables(&needed).iter().all(|variable| decided.contains(variable))
    }
}
