//! Records: selectors, construction and update.

use skolem_resolve::tree::{ConstructorId, ConstructorReference, ExpressionId, Labelled, VariableId};
use skolem_source::Span;
use skolem_types::declarations::DataConstructor;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Substitution, Type, Variable};

use super::{Expected, TermError};
use crate::Checker;

impl Checker<'_> {
    /// From the constructor's result type to the field's type, if that mentions no hidden type.
    pub(super) fn selector_type(&mut self, label: VariableId, span: Span) -> Type {
        let first = self.program.variables[label].field_of[0];
        let (Some(constructor), Some(position)) = (self.record(first), self.label_position(first, label))
        else {
            return Type::ERROR;
        };
        let (mut binders, _, body) = self.types.split_scheme(constructor.signature);
        let (fields, result) = self.split_fields(body, constructor.fields.len());
        let field = fields.get(position).copied().unwrap_or(Type::ERROR);
        let known = self.types.free_variables(&[result]);
        if !self.mentions_only(field, &known) {
            self.output.term_errors.push(TermError::EscapingSelector {
                span,
                constructor: constructor.span,
                field,
            });
            return Type::ERROR;
        }
        binders.retain(|binder| known.contains(&binder.variable));
        let selector = self.types.forall(&binders, self.types.function(result, field));
        self.variables.insert(label, selector);
        selector
    }

    pub(super) fn construction(
        &mut self,
        reference: ConstructorReference,
        given: &[Labelled<ExpressionId>],
        span: Span,
    ) -> Type {
        let Some(constructor) = self.data_constructor(reference) else { return self.unknown_record(given) };
        let DataConstructor { signature, fields: declared, span: declaration, .. } =
            self.output.declarations.constructors[constructor].clone();
        let instance = self.instantiate(signature, span, Reason::Use { scheme: signature });
        let (fields, result) = self.split_fields(instance, declared.len());
        let mut is_given = vec![false; declared.len()];
        for field in given {
            let position =
                self.field_position(reference, field.label).filter(|&position| position < fields.len());
            position.inspect(|&position| is_given[position] = true);
            let required = position.map_or(Type::ERROR, |position| fields[position]);
            self.check(field.value, Expected::new(required, Requirement::Field { constructor: declaration }));
        }
        for index in (0..declared.len()).filter(|&index| declared[index].is_strict && !is_given[index]) {
            let label = self.labels(reference).get(index).map(|&label| self.program.variables[label].span);
            self.output.term_errors.push(TermError::MissingStrictField { construction: span, index, label });
        }
        result
    }

    /// An update may change those parameters of the type that only the updated fields mention:
    ///
    /// ```haskell
    /// data Pair a b = Pair { left :: a, right :: b }
    /// (\p -> p { left = 'x' }) :: Pair a b -> Pair Char b
    /// ```
    pub(super) fn update(
        &mut self,
        record: ExpressionId,
        given: &[Labelled<ExpressionId>],
        span: Span,
    ) -> Type {
        let candidates = self.updatable_constructors(given, span);
        let Some((first, constructor)) = candidates.first() else {
            self.check(record, Expected::new(Type::ERROR, Requirement::Update));
            return self.unknown_record(given);
        };
        let mut is_kept = vec![false; constructor.universals.len()];
        for (each, constructor) in &candidates {
            let kept = self.variables_kept(*each, constructor, given);
            is_kept
                .iter_mut()
                .zip(&constructor.universals)
                .for_each(|(is, universal)| *is |= kept.contains(universal));
        }
        let (mut before, mut after) = (Substitution::default(), Substitution::default());
        for (&universal, is_kept) in constructor.universals.iter().zip(is_kept) {
            let old = self.instantiate_variable(universal, span, &mut before);
            if is_kept {
                after.insert(universal, old);
            } else {
                self.instantiate_variable(universal, span, &mut after);
            }
        }
        self.check(
            record,
            Expected::new(self.types.substitute(constructor.result, &before), Requirement::Update),
        );
        for &Labelled { label, label_span, value } in given {
            let declared =
                self.label_position(*first, label).and_then(|position| constructor.fields.get(position));
            let mut field = declared.map_or(Type::ERROR, |field| field.declared);
            if !self.mentions_only(field, &constructor.universals) {
                let error =
                    TermError::EscapingUpdate { label: label_span, constructor: constructor.span, field };
                self.output.term_errors.push(error);
                field = Type::ERROR;
            }
            let requirement = Requirement::Field { constructor: constructor.span };
            self.check(value, Expected::new(self.types.substitute(field, &after), requirement));
        }
        self.types.substitute(constructor.result, &after)
    }

    /// The constructors that have all the fields of an update.
    fn updatable_constructors(
        &mut self,
        given: &[Labelled<ExpressionId>],
        update: Span,
    ) -> Vec<(ConstructorId, DataConstructor)> {
        let owners = |field: &Labelled<ExpressionId>| &self.program.variables[field.label].field_of;
        let mut all: Vec<ConstructorId> = given.first().map(owners).cloned().unwrap_or_default();
        all.retain(|constructor| given.iter().all(|field| owners(field).contains(constructor)));
        if all.is_empty() && !given.is_empty() {
            let labels = given.iter().map(|field| field.label_span).collect();
            self.output.term_errors.push(TermError::UnrelatedFields { update, labels });
        }
        all.into_iter().filter_map(|constructor| Some((constructor, self.record(constructor)?))).collect()
    }

    /// The variables of the constructor's context, and of the fields that an update leaves alone.
    fn variables_kept(
        &self,
        id: ConstructorId,
        constructor: &DataConstructor,
        given: &[Labelled<ExpressionId>],
    ) -> Vec<Variable> {
        let fields = self.program.constructors[id].labels.iter().zip(&constructor.fields);
        let untouched = fields.filter(|(label, _)| given.iter().all(|field| field.label != **label));
        let kept: Vec<Type> =
            untouched.map(|(_, field)| field.declared).chain(constructor.context.clone()).collect();
        self.types.free_variables(&kept)
    }

    fn unknown_record(&mut self, given: &[Labelled<ExpressionId>]) -> Type {
        given
            .iter()
            .for_each(|field| self.check(field.value, Expected::new(Type::ERROR, Requirement::Itself)));
        Type::ERROR
    }

    fn record(&self, constructor: ConstructorId) -> Option<DataConstructor> {
        Some(self.output.declarations.constructors[*self.constructors.get(constructor)?].clone())
    }

    fn split_fields(&self, mut rest: Type, count: usize) -> (Vec<Type>, Type) {
        let next = |_| {
            let field;
            (field, rest) = self.types.as_function(rest).unwrap_or((Type::ERROR, Type::ERROR));
            field
        };
        ((0..count).map(next).collect(), rest)
    }

    fn mentions_only(&self, field: Type, known: &[Variable]) -> bool {
        self.types.free_variables(&[field]).iter().all(|variable| known.contains(variable))
    }

    pub(super) fn field_position(&self, reference: ConstructorReference, label: VariableId) -> Option<usize> {
        self.labels(reference).iter().position(|&each| each == label)
    }

    fn label_position(&self, constructor: ConstructorId, label: VariableId) -> Option<usize> {
        self.field_position(ConstructorReference::Declared(constructor), label)
    }

    fn labels(&self, reference: ConstructorReference) -> &[VariableId] {
        match reference {
            ConstructorReference::Declared(constructor) => &self.program.constructors[constructor].labels,
            _ => &[],
        }
    }
}
