//! Bidirectional kind checking, which makes every kind argument explicit.
//!
//! # A variable is made at its first use
//!
//! In `Monad m => a -> m a`, the place where each variable first stands already tells its kind. So a
//! binder without an annotation makes nothing, and the first use makes a variable of the kind that
//! is required there. Most signatures then need no meta, no wanted and no call of the solver.

use skolem_resolve::tree::{self, TypeForm, TypeId, TypeLiteral, TypeVariableId};
use skolem_source::{Span, recurse};
use skolem_types::reasons::{KindRequirement, Reason};
use skolem_types::{
    Arguments, Binder, Contents, Level, Literal, MetaInfo, Sort, Type, TypeConstructor, TypeData, Variable,
    VariableInfo, VariableOrigin, Visibility,
};

use crate::Checker;
use crate::declarations::Place;

impl Checker<'_> {
    pub(crate) fn check_type(&mut self, written: TypeId, kind: Type, requirement: KindRequirement) -> Type {
        let tree::TypeExpression { form, span } = &self.program.types[written];
        let (elaborated, found) = match form {
            &TypeForm::Variable(variable)
                if !self.type_variables.contains_idx(variable)
                    && !self.types.has(kind, Contents::POLYMORPHISM) =>
            {
                return self.introduce(variable, kind);
            }
            TypeForm::Wildcard => return self.fresh_in_kinds(kind, *span),
            // `(Eq a, Show a) -> a` is one mistake, not one for each class.
            TypeForm::Tuple(components)
                if kind == Type::TYPE
                    && components.first().and_then(|&first| self.named_class(first)).is_some() =>
            {
                recurse(|| self.tuple_type(components, Some(Type::CONSTRAINT)))
            }
            TypeForm::Tuple(components) => recurse(|| self.tuple_type(components, Some(kind))),
            TypeForm::Forall { .. } | TypeForm::Qualified { .. } => {
                recurse(|| self.quantified(written, Some(kind)))
            }
            TypeForm::Apply(..) => recurse(|| self.promoted_list(written, Some(kind)))
                .unwrap_or_else(|| self.infer_type(written)),
            _ => self.infer_type(written),
        };
        if found == kind {
            return elaborated;
        }
        let (elaborated, found) = self.instantiate_kind(elaborated, found, kind, *span);
        self.want_kind(found, kind, *span, requirement);
        elaborated
    }

    /// A type and its kind, which may still begin with a `forall`.
    pub(crate) fn infer_type(&mut self, written: TypeId) -> (Type, Type) {
        let tree::TypeExpression { form, span } = &self.program.types[written];
        recurse(|| match form {
            &TypeForm::Variable(variable) => {
                let variable = self.type_variable(variable);
                (variable, self.types.kind_of(variable))
            }
            TypeForm::Name(_)
            | TypeForm::BuiltIn(_)
            | TypeForm::Promoted(_)
            | TypeForm::Apply(..)
            | TypeForm::ApplyKind(..) => {
                self.promoted_list(written, None).unwrap_or_else(|| self.type_application(written))
            }
            &TypeForm::Function(parameter, result) => {
                let parameter = self.value_type(parameter);
                (self.types.function(parameter, self.value_type(result)), Type::TYPE)
            }
            TypeForm::Tuple(components) => self.tuple_type(components, None),
            TypeForm::Forall { .. } | TypeForm::Qualified { .. } => self.quantified(written, None),
            &TypeForm::Annotated(inner, annotation) => {
                let (kind, signature) = (self.check_kind(annotation), self.type_span(annotation));
                (self.check_type(inner, kind, KindRequirement::Annotation { signature }), kind)
            }
            TypeForm::Wildcard => {
                let kind = self.fresh_kind(*span);
                (self.fresh_in_kinds(kind, *span), kind)
            }
            TypeForm::Literal(literal) => {
                let literal = self.types.literal(match literal {
                    TypeLiteral::Natural(digits) => Literal::Natural(digits.clone()),
                    TypeLiteral::Symbol(text) => Literal::Symbol(text.clone()),
                    &TypeLiteral::Character(character) => Literal::Character(character),
                });
                (literal, self.types.kind_of(literal))
            }
            TypeForm::Error => (Type::ERROR, Type::ERROR),
        })
    }

    pub(crate) fn value_type(&mut self, written: TypeId) -> Type {
        self.check_type(written, Type::TYPE, KindRequirement::Value)
    }

    pub(crate) fn check_kind(&mut self, written: TypeId) -> Type {
        self.check_as_kind(written, Type::TYPE, KindRequirement::Kind)
    }

    pub(super) fn check_as_kind(
        &mut self,
        written: TypeId,
        sort: Type,
        requirement: KindRequirement,
    ) -> Type {
        let was_in_kind = std::mem::replace(&mut self.kinds.is_in_kind, true);
        let kind = self.check_type(written, sort, requirement);
        self.kinds.is_in_kind = was_in_kind;
        // A meta under a `forall` may come to mention its variable, so it must be solved before any instantiation.
        if self.types.has(kind, Contents::POLYMORPHISM) && self.kinds.has_open_kinds {
            self.simplify_kinds();
            self.zonk_variable_kinds();
        }
        self.valid_kind(kind, self.type_span(written))
    }

    pub(crate) fn check_context(&mut self, context: &[TypeId]) -> Vec<Type> {
        let check = |&predicate| self.check_type(predicate, Type::CONSTRAINT, KindRequirement::Constraint);
        context.iter().map(check).collect()
    }

    pub(crate) fn want_kind(
        &mut self,
        found: Type,
        required: Type,
        span: Span,
        requirement: KindRequirement,
    ) {
        let (left, right) = (self.types.resolve(found), self.types.resolve(required));
        if left != right && left != Type::ERROR && right != Type::ERROR {
            self.want_equal(found, required, span, Reason::Kind(requirement));
        }
    }

    /// Supplies the kind arguments that `found` takes and `required` does not.
    pub(crate) fn instantiate_kind(
        &mut self,
        of: Type,
        found: Type,
        required: Type,
        span: Span,
    ) -> (Type, Type) {
        let (mut kind, mut arguments) = (found, Arguments::new());
        for _ in self.invisible_parameters(required)..self.invisible_parameters(found) {
            self.supply_invisible(&mut kind, &mut arguments, span);
        }
        (self.types.apply_all(of, &arguments), kind)
    }

    /// How many `forall k.` and equalities a kind begins with.
    pub(crate) fn invisible_parameters(&self, mut kind: Type) -> usize {
        let mut count = 0;
        loop {
            kind = match self.types.view(kind) {
                TypeData::Forall(binder, body) if binder.visibility != Visibility::Required => body,
                TypeData::Qualified(_, body) => body,
                _ => return count,
            };
            count += 1;
        }
    }

    /// A type with a `forall` or a context, which is a constraint if its body is one.
    fn quantified(&mut self, written: TypeId, required: Option<Type>) -> (Type, Type) {
        let (binders, is_visible, context, body) = match &self.program.types[written].form {
            TypeForm::Forall { binders, visible, body } => (&binders[..], *visible, &[][..], *body),
            TypeForm::Qualified { context, body } => (&[][..], false, &context[..], *body),
            _ => return self.infer_type(written),
        };
        self.bind_all(&[], binders);
        let context = self.check_context(context);
        let (body, sort) = self.types_or_constraints(&[body], required);
        self.complete(&[], binders);
        if body[0] == Type::ERROR {
            return (Type::ERROR, Type::ERROR);
        }
        let binders: Vec<Binder> =
            binders.iter().filter_map(|binder| self.bound(binder, is_visible)).collect();
        (self.types.forall(&binders, self.types.qualified(&context, body[0])), sort)
    }

    fn tuple_type(&mut self, components: &[TypeId], required: Option<Type>) -> (Type, Type) {
        let (mut elaborated, sort) = self.types_or_constraints(components, required);
        for (component, &part) in elaborated.iter_mut().zip(components) {
            *component = self.monotype(*component, self.type_span(part), Place::Tuple);
        }
        let width = components.len();
        let tuple = if sort == Type::TYPE { Sort::Tuple(width) } else { Sort::ConstraintTuple(width) };
        (self.types.apply_all(self.types.built_in(tuple), &elaborated), sort)
    }

    /// The parts of `(a, b)` or of `forall x. a` are constraints if one is required, or else if they say so.
    fn types_or_constraints(&mut self, components: &[TypeId], required: Option<Type>) -> (Arguments, Type) {
        let is_sort = |kind: &Type| [Type::TYPE, Type::CONSTRAINT].contains(kind);
        let requirement =
            |sort| if sort == Type::TYPE { KindRequirement::Value } else { KindRequirement::Constraint };
        let mut elaborated = Arguments::new();
        let sort = if let Some(sort) = required.map(|kind| self.decided(kind)).filter(is_sort) {
            elaborated.extend(components.iter().map(|&part| self.check_type(part, sort, requirement(sort))));
            sort
        } else {
            let mut kinds = Arguments::new();
            for &part in components {
                let (inferred, kind) = self.infer_type(part);
                let (inferred, kind) =
                    self.instantiate_kind(inferred, kind, Type::TYPE, self.type_span(part));
                elaborated.push(inferred);
                kinds.push(kind);
            }
            let sort = kinds.iter().map(|&kind| self.decided(kind)).find(is_sort).unwrap_or(Type::TYPE);
            for (&part, kind) in components.iter().zip(kinds) {
                self.want_kind(kind, sort, self.type_span(part), requirement(sort));
            }
            sort
        };
        (elaborated, sort)
    }

    /// The class at the head of a type as it is written, if it has one.
    pub(crate) fn named_class(&self, mut written: TypeId) -> Option<TypeConstructor> {
        while let TypeForm::Apply(function, _) = self.program.types[written].form {
            written = function;
        }
        let TypeForm::Name(name) = self.program.types[written].form else { return None };
        self.type_names.get(name).copied().filter(|&named| self.types.sort(named) == Sort::Class)
    }

    /// The top of a kind, once the equalities so far have had their say.
    pub(crate) fn decided(&mut self, kind: Type) -> Type {
        if matches!(self.types.view(kind), TypeData::Meta(_)) {
            self.simplify_kinds();
        }
        self.types.resolve(self.normalise(self.types.resolve(kind)))
    }

    /// Brings variables into scope. Call [`Self::complete`] once all their uses are elaborated.
    pub(crate) fn bind_all(&mut self, implicit: &[TypeVariableId], explicit: &[tree::Binder]) {
        for &variable in implicit {
            self.type_variables.remove(variable);
        }
        for binder in explicit {
            self.type_variables.remove(binder.variable);
            if let Some(annotation) = binder.kind {
                let kind = self.check_kind(annotation);
                self.introduce(binder.variable, kind);
            }
        }
    }

    /// Makes the variables that nothing has used.
    pub(crate) fn complete(&mut self, implicit: &[TypeVariableId], explicit: &[tree::Binder]) {
        for variable in implicit.iter().copied().chain(explicit.iter().map(|binder| binder.variable)) {
            self.type_variable(variable);
        }
    }

    /// Lets a variable stand for whatever type fits.
    pub(crate) fn bind_flexible(&mut self, variable: TypeVariableId, kind: Option<Type>) {
        let span = self.program.type_variables[variable].span;
        let kind = kind.unwrap_or_else(|| self.fresh_kind(span));
        let instantiates = Some(self.written_variable(variable, kind, self.level()));
        self.kinds.has_open_kinds = true;
        let meta = self.types.new_meta(self.level(), MetaInfo { kind, span, instantiates });
        self.type_variables.insert(variable, meta);
    }

    pub(crate) fn type_variable(&mut self, variable: TypeVariableId) -> Type {
        if let Some(&known) = self.type_variables.get(variable) {
            return known;
        }
        let kind = self.fresh_kind(self.program.type_variables[variable].span);
        self.introduce(variable, kind)
    }

    pub(crate) fn introduce(&mut self, variable: TypeVariableId, kind: Type) -> Type {
        self.kinds.has_open_kinds |= self.types.has(kind, Contents::VARIABLE | Contents::META);
        let introduced = self.types.variable(self.written_variable(variable, kind, self.level()));
        self.type_variables.insert(variable, introduced);
        introduced
    }

    pub(crate) fn written_variable(
        &mut self,
        variable: TypeVariableId,
        kind: Type,
        level: Level,
    ) -> Variable {
        let tree::TypeVariable { name, span, namesake } = &self.program.type_variables[variable];
        let namesake = namesake.map(|namesake| self.program.type_variables[namesake].span);
        let origin = VariableOrigin::Written { span: *span, namesake };
        let made = self.types.new_variable(VariableInfo { name: name.clone(), kind, level, origin });
        self.kinds.introduced.push(made);
        made
    }

    pub(super) fn bound(&self, binder: &tree::Binder, is_visible: bool) -> Option<Binder> {
        let visibility = match (is_visible, binder.inferred) {
            (true, _) => Visibility::Required,
            (_, true) => Visibility::Inferred,
            _ => Visibility::Specified,
        };
        Some(Binder { variable: self.as_variable(self.type_variables[binder.variable])?, visibility })
    }

    pub(crate) fn as_variable(&self, of: Type) -> Option<Variable> {
        if let TypeData::Variable(variable) = self.types.view(of) { Some(variable) } else { None }
    }

    pub(crate) fn fresh_kind(&mut self, span: Span) -> Type {
        self.fresh_in_kinds(Type::TYPE, span)
    }

    pub(crate) fn fresh_in_kinds(&mut self, kind: Type, span: Span) -> Type {
        self.kinds.has_open_kinds = true;
        self.fresh(kind, span)
    }
}
