//! Records: selectors, construction and update.

use skolem_core::{Alternatives, Term, TermId};
use skolem_resolve::tree::{ConstructorId, ConstructorReference, ExpressionId, Labelled, VariableId};
use skolem_source::Span;
use skolem_types::declarations::DataConstructor;
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Substitution, Type, Variable};

use super::{Expected, TermError};
use crate::Checker;
use crate::elaboration::Value;

impl Checker<'_> {
    /// From the constructor's result type to the field's type, if the one determines the other:
    ///
    /// ```haskell
    /// data T a where MkT :: { un :: b } -> T (F b)     -- no selector: T (F b) does not tell b
    /// ```
    pub(super) fn selector_type(&mut self, label: VariableId, span: Span) -> Type {
        let first = self.program.variables[label].field_of[0];
        let (Some(constructor), Some(position)) = (self.record(first), self.label_position(first, label))
        else {
            return Type::ERROR;
        };
        let (mut binders, _, body) = self.types.split_scheme(constructor.signature);
        let (fields, result) = self.split_fields(body, constructor.fields.len());
        let field = fields.get(position).copied().unwrap_or(Type::ERROR);
        let synonym = self.terms.synonyms.get(&self.constructors[first]);
        let determined: Vec<Variable> = match synonym {
            Some(_) => constructor.universals.clone(),
            None => self.types.determined(&[result]).into_iter().collect(),
        };
        if !self.mentions_only(field, &determined) {
            let constructor = constructor.span;
            self.output.term_errors.push(TermError::EscapingSelector { span, constructor, field });
            return Type::ERROR;
        }
        let required = synonym.map_or(&[][..], |synonym| &synonym.required);
        let function = self.types.qualified(required, self.types.function(result, field));
        let mentioned = self.types.free_variables(&[function]);
        binders.retain(|binder| mentioned.contains(&binder.variable));
        let selector = self.types.forall(&binders, function);
        self.variables.insert(label, selector);
        self.need_selector(label);
        selector
    }

    pub(super) fn construction(
        &mut self,
        reference: ConstructorReference,
        given: &[Labelled<ExpressionId>],
        span: Span,
    ) -> Value {
        let Some(constructor) = self.data_constructor(reference) else { return self.unknown_record(given) };
        let DataConstructor { fields: declared, span: declaration, .. } =
            self.output.declarations.constructors[constructor].clone();
        let builder = self.builder(reference, span);
        let builder = self.use_value(builder, span);
        let (fields, result) = self.split_fields(builder.of, declared.len());
        let mut values = vec![None; declared.len()];
        for field in given {
            let position =
                self.field_position(reference, field.label).filter(|&position| position < fields.len());
            let required = position.map_or(Type::ERROR, |position| fields[position]);
            let value = self
                .check(field.value, Expected::new(required, Requirement::Field { constructor: declaration }));
            position.inspect(|&position| values[position] = Some(value));
        }
        for index in (0..declared.len()).filter(|&index| declared[index].is_strict && values[index].is_none())
        {
            let label = self.labels(reference).get(index).map(|&label| self.program.variables[label].span);
            self.output.term_errors.push(TermError::MissingStrictField { construction: span, index, label });
        }
        let values: Vec<TermId> = values
            .into_iter()
            .zip(fields)
            .map(|(value, of)| value.unwrap_or_else(|| self.bottom(of)))
            .collect();
        Value { term: self.apply(builder.term, values), of: result }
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
    ) -> Value {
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
        let (mark, old) = (
            self.mark(),
            Expected::new(self.types.substitute(constructor.result, &before), Requirement::Update),
        );
        let term = self.check(record, old);
        let record = self.open_sharing(Value { term, of: old.required }).term;
        let mut values = Vec::new();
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
            let of = self.types.substitute(field, &after);
            let term =
                self.check(value, Expected::new(of, Requirement::Field { constructor: constructor.span }));
            values.push((label, self.open_sharing(Value { term, of }).term));
        }
        let of = self.types.substitute(constructor.result, &after);
        let arguments: Vec<Type> = constructor.universals.iter().filter_map(|&it| after.get(it)).collect();
        let rebuilt =
            |&(each, _): &(ConstructorId, _)| self.rebuilt(each, record, old, &arguments, &values, span);
        let alternatives: Alternatives = candidates.iter().filter_map(rebuilt).collect();
        let case = self.term(Term::Case(of, alternatives));
        Value { term: self.leave(mark, case), of }
    }

    /// The alternative of an update for one constructor. Only a pattern synonym's can be wrong.
    fn rebuilt(
        &mut self,
        written: ConstructorId,
        record: TermId,
        old: Expected,
        universals: &[Type],
        values: &[(VariableId, TermId)],
        update: Span,
    ) -> Option<TermId> {
        let (mark, constructor) = (self.mark(), self.constructors[written]);
        let is_synonym = self.terms.synonyms.contains_key(&constructor);
        if !is_synonym && !self.builds_core() {
            return None;
        }
        let parts = self.match_constructor(
            constructor,
            record,
            old,
            if is_synonym { update } else { Span::BUILT_IN },
        );
        let hidden = self.output.declarations.constructors[constructor].existentials.iter();
        let arguments: Vec<Type> =
            universals.iter().copied().chain(hidden.filter_map(|&it| parts.types.get(it))).collect();
        let builder = if is_synonym {
            let builder = self.builder(ConstructorReference::Declared(written), update);
            self.specialise(builder, &arguments, update, Reason::Use { scheme: builder.of }).term
        } else {
            self.bare_constructor(constructor, &arguments)
        };
        let new = |label: &VariableId| values.iter().find(|(each, _)| each == label).map(|&(_, value)| value);
        let labels = self.program.constructors[written].labels.iter();
        let term =
            self.apply(builder, labels.zip(parts.fields).map(|(label, kept)| new(label).unwrap_or(kept)));
        Some(self.leave(mark, term))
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

    fn unknown_record(&mut self, given: &[Labelled<ExpressionId>]) -> Value {
        for field in given {
            self.check(field.value, Expected::new(Type::ERROR, Requirement::Itself));
        }
        Value::ERROR
    }

    fn record(&self, constructor: ConstructorId) -> Option<DataConstructor> {
        Some(self.output.declarations.constructors[*self.constructors.get(constructor)?].clone())
    }

    fn mentions_only(&self, field: Type, known: &[Variable]) -> bool {
        self.types.free_variables(&[field]).iter().all(|variable| known.contains(variable))
    }

    pub(super) fn field_position(&self, reference: ConstructorReference, label: VariableId) -> Option<usize> {
        self.labels(reference).iter().position(|&each| each == label)
    }

    pub(super) fn label_position(&self, constructor: ConstructorId, label: VariableId) -> Option<usize> {
        self.field_position(ConstructorReference::Declared(constructor), label)
    }

    fn labels(&self, reference: ConstructorReference) -> &[VariableId] {
        match reference {
            ConstructorReference::Declared(constructor) => &self.program.constructors[constructor].labels,
            _ => &[],
        }
    }
}
