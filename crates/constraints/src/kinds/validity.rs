//! What a well-kinded type must also be: predicative, well scoped, and with constraints that can be used.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::Span;
use skolem_types::{Contents, Primitive, Sort, Type, TypeData, Variable, Visibility};

use crate::Checker;
use crate::declarations::{Place, Problem};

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
        self.valid_type(found, span, self.language.required_type_arguments)
    }

    /// The type itself, unless it mentions `TypeError`, has a quantified constraint that is not valid,
    /// or has a `forall a ->` that it may not.
    pub(crate) fn valid_type(&mut self, found: Type, span: Span, allows_visible: bool) -> Type {
        let sought = Contents::POLYMORPHISM | Contents::FAMILY;
        if self.declared.is_trusted || !self.types.has(found, sought) {
            return found;
        }
        let (mut problem, mut quantified) = (None, Vec::new());
        self.types.visit(found, |part, data| {
            match data {
                TypeData::Forall(binder, _)
                    if binder.visibility == Visibility::Required && !allows_visible =>
                {
                    problem = Some(Problem::VisibleForall)
                }
                TypeData::Family(family, _)
                    if self.types.as_primitive(family) == Some(Primitive::TypeError) =>
                {
                    problem = Some(Problem::CustomError { application: part })
                }
                TypeData::Qualified(predicate, _) if self.types.is_scheme(predicate) => {
                    quantified.push(predicate)
                }
                _ => {}
            }
            problem.is_none() && self.types.has(part, sought)
        });
        match problem {
            Some(problem) => self.reject(span, problem),
            None if quantified.into_iter().all(|predicate| self.is_valid_predicate(predicate, span)) => found,
            None => Type::ERROR,
        }
    }

    /// A quantified constraint is used like an instance, and so must be valid as one.
    pub(crate) fn is_valid_predicate(&mut self, predicate: Type, span: Span) -> bool {
        if self.declared.is_trusted
            || !self.types.is_scheme(predicate)
            || self.types.has(predicate, Contents::ERROR)
        {
            return true;
        }
        let (binders, (_, context, head)) =
            (self.types.split_scheme(predicate).0, self.types.split_rule(predicate));
        let problem = match self.types.data(self.types.spine(head).0) {
            _ if binders.iter().any(|binder| binder.visibility == Visibility::Required) => {
                Problem::VisibleForall
            }
            TypeData::Constructor(class)
                if !matches!(self.types.sort(class), Sort::Class | Sort::Equality) =>
            {
                Problem::QuantifiedHead { head }
            }
            TypeData::Constructor(class)
                if self.matchable(class, self.types.spine(head).1.into_vec(), span).is_none() =>
            {
                return false;
            }
            TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Meta(_) => {
                return context.into_iter().all(|premise| {
                    self.is_valid_predicate(premise, span)
                        && self.check_instance_termination(premise, head, span)
                });
            }
            _ => Problem::QuantifiedHead { head },
        };
        self.reject(span, problem);
        false
    }

    pub(super) fn valid_kind(&mut self, kind: Type, span: Span) -> Type {
        let is_class =
            |data| matches!(data, TypeData::Qualified(predicate, _) if !self.is_equality(predicate));
        match self.find_quantifier(kind, is_class) {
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
