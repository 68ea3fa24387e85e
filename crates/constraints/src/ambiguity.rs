//! The ambiguity check: a use of a polymorphic type must be able to decide all of its variables.
//!
//! ```haskell
//! size :: F a -> Int     -- `size = size` needs F a1 ~ F a, which says nothing of a1
//! ```

use skolem_source::Span;
use skolem_types::constraints::ImplicationId;
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Contents, Level, Type, TypeData};

use crate::Checker;

impl Checker<'_> {
    /// Asks that `scheme` follows from itself. Gives the implication, unless that is plain without one.
    pub(crate) fn check_ambiguity(&mut self, scheme: Type, signature: Span) -> Option<ImplicationId> {
        if self.language.allow_ambiguous_types
            || self.declared.is_trusted
            || self.is_plainly_unambiguous(scheme)
        {
            return None;
        }
        let (scope, ()) = self.within(ScopeOrigin::Ambiguity { signature }, signature, |checker| {
            let reason = Reason::Ambiguity { scheme };
            let (required, _) = checker.skolemize(scheme);
            let found = checker.instantiate(scheme, signature, reason);
            checker.want_equal(found, required, signature, reason);
        });
        Some(scope)
    }

    /// The signature, or the error type if it is sure to be reported as ambiguous. Below the top
    /// level, the givens around it may yet settle the question.
    pub(crate) fn unambiguous(&mut self, scheme: Type, signature: Span) -> Type {
        match self.check_ambiguity(scheme, signature) {
            Some(check) if self.level() == Level(0) && !self.simplify(check).is_empty() => Type::ERROR,
            _ => scheme,
        }
    }

    /// Whether every variable of the context, and every one under a family, also stands where
    /// unification finds it.
    fn is_plainly_unambiguous(&self, scheme: Type) -> bool {
        let types = self.types;
        let (mut needed, mut body) = (Vec::new(), scheme);
        while types.is_scheme(body) {
            let (_, context, rest) = types.split_scheme(body);
            needed.extend(context);
            body = rest;
        }
        if types.has(scheme, Contents::ERROR) || (needed.is_empty() && !types.has(body, Contents::FAMILY)) {
            return true;
        }
        let decided = types.determined(&[body]);
        types.visit(body, |part, data| {
            let is_family = matches!(data, TypeData::Family(..));
            needed.extend(is_family.then_some(part));
            !is_family && types.has(part, Contents::FAMILY)
        });
        types.free_variables(&needed).iter().all(|variable| decided.contains(variable))
    }
}
