//! Data types, newtypes and GADTs.

use rustc_hash::FxHashMap;
use skolem_resolve::tree::{ConstructorDeclaration, DataBody, Header, Quantifier};
use skolem_source::Span;
use skolem_types::declarations::{DataConstructor, DataConstructorId, DataType, Field};
use skolem_types::matching::match_types;
use skolem_types::{
    Binder, Contents, Sort, Substitution, Type, TypeConstructor, Variable, VariableInfo, Visibility,
};

use super::class::invisible;
use super::header::Head;
use super::{NewtypeFault, Problem, Scoped, Unpromotable};
use crate::Checker;

/// What the constructors of a data type or data instance return.
#[derive(Clone)]
pub(crate) struct Template {
    pub constructor: TypeConstructor,
    pub binders: Vec<Binder>,
    /// The type applied to all of its arguments.
    pub head: Type,
    pub scoped: Scoped,
    pub span: Span,
}

impl<'a> Checker<'a> {
    /// Gives all the parameters of the type.
    pub(super) fn define_data(&mut self, header: &Header, head: &Head, body: &'a DataBody) -> Vec<Binder> {
        let Head { constructor, binders, scoped, result } = head.clone();
        let applied = self.applied_to_binders(constructor, &binders);
        let span = self.program.type_names[header.name].span;
        let template = Template { constructor, binders, head: applied, scoped, span };
        let Some(template) = self.saturate_template(template, result) else { return head.binders.clone() };
        self.define_constructors(&template, body);
        template.binders
    }

    pub(super) fn applied_to_binders(&self, constructor: TypeConstructor, binders: &[Binder]) -> Type {
        let apply =
            |function, binder: &Binder| self.types.apply(function, self.types.variable(binder.variable));
        binders.iter().fold(self.types.constructor(constructor), apply)
    }

    /// Adds the parameters that only the kind has, as in `data Vec :: Type -> Nat -> Type`.
    pub(super) fn saturate_template(&mut self, mut template: Template, mut kind: Type) -> Option<Template> {
        while let Some(binder) = self.take_parameter(&mut kind, None) {
            template.binders.push(binder);
            template.head = self.types.apply(template.head, self.types.variable(binder.variable));
        }
        if ![Type::TYPE, Type::ERROR].contains(&self.types.resolve(kind)) {
            self.reject(template.span, Problem::ResultKind { found: kind, is_class: false });
            return None;
        }
        Some(template)
    }

    pub(super) fn define_constructors(&mut self, template: &Template, body: &'a DataBody) {
        let parameters: Vec<Variable> = template.binders.iter().map(|binder| binder.variable).collect();
        let mut constructors = Vec::new();
        for declaration in &body.constructors {
            self.bring_into_scope(&template.scoped);
            let Some(constructor) = self.elaborate_constructor(template, &parameters, declaration) else {
                continue;
            };
            if body.is_newtype
                && body.constructors.len() == 1
                && let Some(fault) =
                    newtype_fault(&constructor, self.types.split_scheme(constructor.signature).1.len())
            {
                self.reject(constructor.span, Problem::Newtype(fault));
            }
            if body.is_type_data
                && let Some(predicate) = self.unpromotable_predicate(constructor.signature)
            {
                let problem = Problem::Unpromotable {
                    declared: constructor.span,
                    reason: Unpromotable::Context(predicate),
                };
                self.reject(constructor.span, problem);
            }
            self.check_ambiguity(constructor.signature, declaration.span);
            let id = self.output.declarations.constructors.alloc(constructor);
            self.constructors.insert(declaration.constructor, id);
            self.declared.constructors.insert(id, declaration.constructor);
            if !self.labels_of(id).is_empty() {
                self.declared.records.push(id);
            }
            constructors.push(id);
        }
        if body.is_newtype && body.constructors.len() != 1 {
            self.reject(template.span, Problem::Newtype(NewtypeFault::Constructors(body.constructors.len())));
        }
        self.check_shared_fields(&body.constructors);
        let is_complete = constructors.len() == body.constructors.len();
        if body.is_type_data {
            constructors.clear();
        }
        // An interface declares an abstract type as one without constructors, but it has values.
        if !self.declared.is_trusted || !constructors.is_empty() || template.head == self.base_type("Void") {
            let is_instance = self.types.sort(template.constructor) == Sort::DataFamily;
            let home = is_instance.then_some(self.output.declarations.sight.module);
            let data_type =
                DataType { parameters, head: template.head, constructors, is_newtype: body.is_newtype, home };
            self.output.declarations.data_types.entry(template.constructor).or_default().push(data_type);
        }
        self.note_deriving_clauses(template, body, is_complete);
    }

    /// `context => fields -> result`
    pub(super) fn constructor_body(&mut self, declaration: &ConstructorDeclaration, head: Type) -> Type {
        let context = self.check_context(&declaration.context);
        let fields: Vec<Type> =
            declaration.fields.iter().map(|field| self.value_type(field.declared)).collect();
        let result = declaration.result.map_or(head, |result| self.value_type(result));
        self.types.qualified(&context, self.types.functions(&fields, result))
    }

    fn elaborate_constructor(
        &mut self,
        template: &Template,
        universals: &[Variable],
        declaration: &ConstructorDeclaration,
    ) -> Option<DataConstructor> {
        let (Quantifier { implicit, explicit }, span) = (&declaration.quantifier, declaration.span);
        let body = self.with_kinds(span, |this| {
            this.bind_all(implicit, explicit);
            let body = this.constructor_body(declaration, template.head);
            this.complete(implicit, explicit);
            body
        })?;
        let own = self.generalise_kinds(implicit, explicit, body, span)?;
        let mut own = self.valid_type(own, span, false);
        if self.types.sort(template.constructor) == Sort::DataFamily {
            // A variable of the class instance that the left side lacks is hidden, as if by `forall`.
            let stray = self
                .types
                .free_variables(&[own])
                .into_iter()
                .filter(|variable| !universals.contains(variable));
            let stray: Vec<Binder> =
                stray.map(|variable| Binder { variable, visibility: Visibility::Specified }).collect();
            own = self.types.forall(&stray, own);
        }
        let (binders, context, mut result) = self.types.split_scheme(own);
        let mut fields = Vec::new();
        for field in &declaration.fields {
            let (declared, rest) = self.types.as_function(result)?;
            fields.push(Field { declared, is_strict: field.is_strict });
            result = rest;
        }
        let written = &self.program.constructors[declaration.constructor];
        let mut constructor = DataConstructor {
            name: written.name.clone(),
            span: written.span,
            signature: own,
            universals: universals.to_vec(),
            existentials: binders.iter().map(|binder| binder.variable).collect(),
            context,
            fields,
            result: template.head,
        };
        if let Some(written) = declaration.result {
            return self.refine(constructor, result, self.type_span(written));
        }
        constructor.signature = self.types.forall(&invisible(&template.binders), own);
        Some(constructor)
    }

    /// Turns the result type of a GADT constructor into equalities. Where it has a variable for the
    /// first time, and at the kind of the parameter, that variable is the universal itself. A kind is
    /// refined before the types that have it:
    ///
    /// ```haskell
    /// OfInt :: Tag Int    -- forall k (a :: k). (k ~ Type, a ~ Int) => Tag a
    /// ```
    fn refine(
        &mut self,
        mut constructor: DataConstructor,
        result: Type,
        span: Span,
    ) -> Option<DataConstructor> {
        if self.types.has(result, Contents::ERROR) {
            return None;
        }
        let (own, arguments) = self.types.spine(result);
        // The kinds of a data type's indices may agree with its parameters' only by reduction.
        let is_data = self.types.head(own).is_some_and(|own| self.types.sort(own) == Sort::Data);
        let indices = match is_data && own == self.types.spine(constructor.result).0 {
            true => Some(Substitution::new(&constructor.universals, &arguments)),
            false => match_types(self.types, &constructor.universals, &[constructor.result], &[result]),
        };
        let Some(indices) = indices else {
            let problem = Problem::ConstructorResult {
                constructor: constructor.span,
                found: result,
                required: constructor.result,
            };
            self.reject(span, problem);
            return None;
        };
        let (mut renaming, mut refined) = (Substitution::default(), Vec::new());
        for &universal in &constructor.universals {
            let Some(index) = indices.get(universal) else { continue };
            let has_its_kind = |variable| {
                let kinds = [self.kind_under(variable, &renaming), self.types.variable_kind(universal)];
                self.are_variants((&[], &kinds[..1]), (&[], &kinds[1..]))
            };
            match self.as_variable(index) {
                Some(variable) if renaming.get(variable).is_none() && has_its_kind(variable) => {
                    renaming.insert(variable, self.types.variable(universal))
                }
                _ => refined.push((universal, index)),
            }
        }
        constructor.existentials.retain(|&variable| renaming.get(variable).is_none());
        constructor.existentials = self.rename(&constructor.existentials, &mut renaming);
        let rename = |within| self.types.substitute(within, &renaming);
        let is_universal =
            |index| constructor.universals.iter().any(|&each| self.types.variable(each) == index);
        let equalities = refined.iter().map(|&(universal, index)| {
            let (universal, index) = (self.types.variable(universal), rename(index));
            // Matching `Refl :: a :~: b` teaches `a ~ b`, in the order that it is written.
            if is_universal(index) {
                self.types.equality(index, universal)
            } else {
                self.types.equality(universal, index)
            }
        });
        constructor.context = equalities.chain(constructor.context.iter().copied().map(rename)).collect();
        constructor.fields.iter_mut().for_each(|field| field.declared = rename(field.declared));
        Some(constructor)
    }

    /// The equalities that a constructor has from its result type.
    pub(super) fn refinements(&self, constructor: DataConstructorId) -> &[Type] {
        let DataConstructor { signature, context, .. } = &self.output.declarations.constructors[constructor];
        &context[..context.len().saturating_sub(self.types.split_scheme(*signature).1.len())]
    }

    /// Extends `renaming` with a new variable for each of `variables`.
    pub(super) fn rename(&self, variables: &[Variable], renaming: &mut Substitution) -> Vec<Variable> {
        let rename = |&old: &Variable| {
            let kind = self.kind_under(old, renaming);
            let new = self.types.new_variable(VariableInfo { kind, ..self.types.variable_info(old) });
            renaming.insert(old, self.types.variable(new));
            new
        };
        variables.iter().map(rename).collect()
    }

    /// Constructors that share a field must agree on its type and on their result.
    fn check_shared_fields(&mut self, declarations: &[ConstructorDeclaration]) {
        let mut first_uses = FxHashMap::default();
        for declaration in declarations {
            let labels = &self.program.constructors[declaration.constructor].labels;
            let Some(&id) = self.constructors.get(declaration.constructor).filter(|_| !labels.is_empty())
            else {
                continue;
            };
            let (binders, _, mut result) =
                self.types.split_scheme(self.output.declarations.constructors[id].signature);
            let variables: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
            let mut fields = Vec::new();
            while let Some((field, rest)) = self.types.as_function(result) {
                fields.push(field);
                result = rest;
            }
            for ((&label, field), written) in labels.iter().zip(fields).zip(&declaration.fields) {
                let (span, own) = (self.type_span(written.declared), [result, field]);
                let (first, other_variables, other) =
                    first_uses.entry(label).or_insert_with(|| (span, variables.clone(), own));
                let agree = |count: usize| {
                    own[..count] == other[..count]
                        || own.iter().chain(&*other).any(|&part| self.types.has(part, Contents::ERROR))
                        || self.are_variants((&variables, &own[..count]), (other_variables, &other[..count]))
                };
                let Some(position) = (0..2).find(|&position| !agree(position + 1)) else { continue };
                let label = self.program.variables[label].span;
                let types = [other[position], own[position]];
                self.reject(
                    span,
                    Problem::FieldMismatch { label, first: *first, types, is_result: position == 0 },
                );
            }
        }
    }

    /// Whether two lists of types, each over its variables, differ only in the names of those.
    pub(super) fn are_variants(&self, left: (&[Variable], &[Type]), right: (&[Variable], &[Type])) -> bool {
        match_types(self.types, left.0, left.1, right.1).is_some()
            && match_types(self.types, right.0, right.1, left.1).is_some()
    }
}

fn newtype_fault(constructor: &DataConstructor, written_context: usize) -> Option<NewtypeFault> {
    Some(match constructor.fields[..] {
        [_] if written_context > 0 => NewtypeFault::Context,
        [_] if !constructor.context.is_empty() => NewtypeFault::RefinedResult,
        [_] if !constructor.existentials.is_empty() => NewtypeFault::Existential,
        [field] if field.is_strict => NewtypeFault::Strict,
        [_] => return None,
        _ => NewtypeFault::Fields(constructor.fields.len()),
    })
}
