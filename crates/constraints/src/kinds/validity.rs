//! What a well-kinded type must also be: predicative and well scoped.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::Span;
use skolem_types::{Contents, Type, TypeData, Variable, Visibility};

use crate::Checker;
use crate::declarations::{Feature, Place, Problem};

impl Checker<'_> {
    /// The type itself if it has no `forall` and no context, and else the error type.
    pub(crate) fn monotype(&mut self, found: Type, span: Span, place: Place) -> Type {
        match self.find_quantifier(found, |_| true) {
            Some(_) => self.reject(span, Problem::Impredicative { found, place }),
            None => found,
        }
    }

    /// The type itself if its quantifiers stand only at the top and beside arrows.
    pub(super) fn predicative(&mut self, whole: Type, span: Span) -> Type {
        let (mut pending, mut seen) = (vec![whole], FxHashSet::default());
        while let Some(part) = pending.pop() {
            match (self.types.view(part), self.types.as_function(part)) {
                _ if !seen.insert(part) => {}
                (_, Some((parameter, result))) => pending.extend([parameter, result]),
                (TypeData::Forall(_, body) | TypeData::Qualified(_, body), _) => pending.push(body),
                _ if self.monotype(part, span, Place::Expansion) == Type::ERROR => return Type::ERROR,
                _ => {}
            }
        }
        whole
    }

    pub(crate) fn valid_value_type(&mut self, found: Type, span: Span) -> Type {
        let is_visible =
            |data| matches!(data, TypeData::Forall(binder, _) if binder.visibility == Visibility::Required);
        match self.find_quantifier(found, is_visible) {
            Some(_) => self.reject(span, Problem::VisibleForall),
            None => found,
        }
    }

    pub(super) fn valid_kind(&mut self, kind: Type, span: Span) -> Type {
        match self.find_quantifier(kind, |data| matches!(data, TypeData::Qualified(..))) {
            Some(TypeData::Qualified(predicate, _)) if self.types.as_equality(predicate).is_some() => {
                self.reject(span, Problem::Unsupported(Feature::EqualityInKind))
            }
            Some(_) => self.reject(span, Problem::ConstraintInKind),
            None => kind,
        }
    }

    fn find_quantifier(&self, within: Type, is_sought: impl Fn(TypeData) -> bool) -> Option<TypeData> {
        if !self.types.has(within, Contents::POLYMORPHISM) {
            return None;
        }
        let mut found = None;
        self.types.visit(within, |part, data| {
            if found.is_none()
                && matches!(data, TypeData::Forall(..) | TypeData::Qualified(..))
                && is_sought(data)
            {
                found = Some(data);
            }
            found.is_none() && self.types.has(part, Contents::POLYMORPHISM)
        });
        found
    }

    /// Reports a binder whose kind, as inferred, mentions a later one:
    /// `forall a k (b :: k). SameKind a b`.
    pub(crate) fn is_well_scoped(&mut self, closed: Type, span: Span) -> bool {
        let mut binders = Vec::new();
        self.types.visit(closed, |part, data| {
            if let TypeData::Forall(binder, _) = data {
                binders.push(binder.variable);
            }
            self.types.has(part, Contents::POLYMORPHISM)
        });
        self.is_telescope(&binders, span)
    }

    pub(crate) fn is_telescope(&mut self, variables: &[Variable], span: Span) -> bool {
        let mut positions = FxHashMap::default();
        for (position, &variable) in variables.iter().enumerate() {
            let kind = self.types.variable_kind(variable);
            if !self.types.has(kind, Contents::VARIABLE | Contents::META) {
                continue;
            }
            if positions.is_empty() {
                positions
                    .extend(variables.iter().copied().enumerate().map(|(index, bound)| (bound, index)).rev());
            }
            let is_later = |other: &Variable| positions.get(other).is_some_and(|&index| index >= position);
            if let Some(dependency) = self.types.free_variables(&[kind]).into_iter().find(is_later) {
                self.reject(span, Problem::BadTelescope { variable, dependency });
                return false;
            }
        }
        true
    }
}
