//! Records: labels, `..`, and fields that share a name.

use rustc_hash::FxHashMap;
use skolem_source::Span;
use skolem_syntax::ast;

use super::lookup::Found;
use super::patterns::Binding;
use super::{Candidate, Lowering, distinct};
use crate::error::{Member, Problem, Repeated, Sort};
use crate::names::{Entity, Namespace};
use crate::tree::{
    ConstructorReference, ExpressionForm, ExpressionId, Labelled, PatternForm, TypeNameId, VariableId,
};

/// Bound in place of the variables of `C {..}`, if `C` is not known.
const UNKNOWN_FIELDS: &str = "..";
const BY_TYPE: Problem = Problem::Unsupported("fields of one name that only their types tell apart");

/// What the labels between a pair of braces belong to.
#[derive(Clone, Copy)]
enum Owner<'a> {
    Constructor(ConstructorReference, &'a ast::Reference),
    /// The type of an updated record, if it takes that to tell its fields from others.
    Type(Option<TypeNameId>),
}

impl Lowering<'_> {
    pub(super) fn construction(
        &mut self,
        reference: &ast::Reference,
        written: &ast::Fields<ast::ExpressionId>,
    ) -> Option<ExpressionForm> {
        let constructor = self.constructor(reference);
        let values: Vec<_> = written.named.iter().map(|field| self.expression(field.value)).collect();
        let mut fields =
            self.labelled(Owner::Constructor(constructor?, reference), &written.named, &values)?;
        for (label, label_span) in self.omitted(constructor?, reference, written) {
            // Only a local variable fills a field.
            let Some(local) = self.locals.get(&self.program.variables[label].name) else { continue };
            self.uses.push(local);
            fields.push(Labelled {
                label,
                label_span,
                value: self.add_expression(ExpressionForm::Variable(local), label_span),
            });
        }
        Some(ExpressionForm::Construct { constructor: constructor?, fields })
    }

    pub(super) fn record_pattern(
        &mut self,
        reference: &ast::Reference,
        written: &ast::Fields<ast::PatternId>,
        binding: Binding,
    ) -> PatternForm {
        let constructor = self.constructor(reference);
        let mut values: Vec<_> =
            written.named.iter().map(|field| self.pattern(field.value, binding)).collect();
        let Some(constructor) = constructor else {
            if let Some(span) = written.rest {
                let marker = self.new_variable(&ast::Identifier { name: UNKNOWN_FIELDS.into(), span });
                self.locals.bind(UNKNOWN_FIELDS.into(), marker);
                values.push(self.add_pattern(PatternForm::Variable(marker), span));
            }
            return PatternForm::Error(values);
        };
        let mut fields = self.labelled(Owner::Constructor(constructor, reference), &written.named, &values);
        for (label, span) in self.omitted(constructor, reference, written) {
            let name = ast::Identifier { name: self.program.variables[label].name.clone(), span };
            let form = PatternForm::Variable(self.bind(&name, binding));
            let value = self.add_pattern(form, span);
            values.push(value);
            fields.iter_mut().for_each(|fields| fields.push(Labelled { label, label_span: span, value }));
        }
        fields.map_or(PatternForm::Error(values), |fields| PatternForm::Record(constructor, fields))
    }

    /// Whether `C {..}`, for a `C` that is not known, may hide a variable that is `local` or else top-level.
    pub(super) fn may_be_unknown_field(&self, local: Option<VariableId>) -> bool {
        (!self.errors.is_empty() || !self.unknown.uses.is_empty()) && self.locals.get(UNKNOWN_FIELDS) > local
    }

    /// The fields that `..` stands for, each with its place: those in scope that are not named before it.
    fn omitted<T>(
        &mut self,
        constructor: ConstructorReference,
        reference: &ast::Reference,
        written: &ast::Fields<T>,
    ) -> Vec<(VariableId, Span)> {
        let Some(dots) = written.rest else { return Vec::new() };
        let labels = self.labels(constructor).to_vec();
        if labels.is_empty() {
            self.report(dots, Problem::NotARecord(reference.name.clone()));
        }
        let named: rustc_hash::FxHashSet<_> = written.named.iter().map(|each| &each.field.name).collect();
        let is_omitted = |&label: &VariableId| {
            !named.contains(&self.program.variables[label].name) && self.is_in_scope(Entity::Variable(label))
        };
        labels.into_iter().filter(is_omitted).map(|label| (label, dots)).collect()
    }

    fn labels(&self, constructor: ConstructorReference) -> &[VariableId] {
        match constructor {
            ConstructorReference::Declared(id) => &self.program.constructors[id].labels,
            _ => &[],
        }
    }

    /// `annotated` is the type that a signature around the update gives it.
    pub(super) fn update(
        &mut self,
        record: ast::ExpressionId,
        written: &[ast::FieldBinding<ast::ExpressionId>],
        annotated: Option<TypeNameId>,
    ) -> Option<ExpressionForm> {
        let lowered = self.expression(record);
        let values: Vec<_> = written.iter().map(|field| self.expression(field.value)).collect();
        let mut owner = None;
        if written.iter().any(|each| self.is_duplicate_field(&each.field)) {
            let mut owners = self.owners(&written[0].field);
            owners.retain(|owner| written.iter().all(|each| self.owners(&each.field).contains(owner)));
            let expected = self.results.get(&record).copied();
            owner =
                annotated.or(expected).or(self.annotated_type(record)).filter(|owner| owners.contains(owner));
            if let (None, [_, _, ..]) = (owner, &owners[..]) {
                self.refuse_by_type(written[0].field.span);
                return None;
            }
            owner = owner.or(owners.first().copied());
        }
        Some(ExpressionForm::Update {
            record: lowered,
            fields: self.labelled(Owner::Type(owner), written, &values)?,
        })
    }

    /// Notes the type that the signature of `function` gives to each update that is a whole result of `right`.
    pub(super) fn expect_results(&mut self, function: Entity, right: &ast::RightSide) {
        let Entity::Variable(function) = function else { return };
        let signature = self.program.variables[function].signature.as_ref();
        let Some(result) = signature.and_then(|signature| self.result_of(signature.body)) else { return };
        for branch in &right.branches {
            if let ast::Expression::Update(record, _) = self.tree[self.bare(branch.body)] {
                self.results.insert(record, result);
            }
        }
    }

    /// The function of an application. If fields share its name, only a signature on the argument tells which it is.
    pub(super) fn applied(
        &mut self,
        function: ast::ExpressionId,
        arguments: &[ast::Argument],
    ) -> ExpressionId {
        match arguments[0] {
            ast::Argument::Value(record) if self.has_duplicate_fields => {
                self.selector(function, self.annotated_type(record))
            }
            _ => None,
        }
        .unwrap_or_else(|| self.expression(function))
    }

    /// The `inner` of `inner :: written`, which may tell fields of one name apart.
    pub(super) fn annotated(&mut self, inner: ast::ExpressionId, written: ast::TypeId) -> ExpressionId {
        let inner = self.bare(inner);
        match (&self.tree[inner], &self.tree[self.tree.bare(written)]) {
            _ if !self.has_duplicate_fields => None,
            (ast::Expression::Update(record, fields), _) => {
                let form = self.update(*record, fields, self.written_head(written));
                Some(self.add_expression(form.unwrap_or(ExpressionForm::Error), self.tree.span(inner)))
            }
            (_, &ast::Type::Function(record, _)) => self.selector(inner, self.written_head(record)),
            _ => None,
        }
        .unwrap_or_else(|| self.expression(inner))
    }

    /// Gives nothing unless `id` is the name of several fields.
    fn selector(&mut self, id: ast::ExpressionId, owner: Option<TypeNameId>) -> Option<ExpressionId> {
        let ast::Expression::Variable(reference) = &self.tree[id] else { return None };
        if self.locals.get(&reference.name).is_some() || !self.is_duplicate_selector(reference) {
            return None;
        }
        let owner = owner.filter(|owner| self.owners(reference).contains(owner));
        let form = match self.find_field(reference, owner) {
            Found::One(Entity::Variable(selector)) => ExpressionForm::Variable(selector),
            _ => ExpressionForm::Error,
        };
        Some(self.add_expression(form, self.tree.span(id)))
    }

    /// Refuses a selector that only the type expected of it could tell from its namesakes.
    pub(super) fn refuse_duplicate_field(&mut self, reference: &ast::Reference) -> bool {
        let is_duplicate = self.is_duplicate_selector(reference);
        if is_duplicate {
            self.refuse_by_type(reference.span);
        }
        is_duplicate
    }

    fn refuse_by_type(&mut self, span: Span) {
        self.unknown.uses.push(span);
        self.report(span, BY_TYPE);
    }

    fn annotated_type(&self, id: ast::ExpressionId) -> Option<TypeNameId> {
        let ast::Expression::Annotated(_, written) = self.tree[self.bare(id)] else { return None };
        self.written_head(written)
    }

    fn written_head(&self, mut written: ast::TypeId) -> Option<TypeNameId> {
        while let ast::Type::Application(inner, _) | ast::Type::Parenthesized(inner) = self.tree[written] {
            written = inner;
        }
        let ast::Type::Constructor(reference) = &self.tree[written] else { return None };
        self.candidates(Namespace::Type, &reference.name).iter().find_map(|candidate| {
            match candidate.entity {
                Entity::Type(name) if self.answers(candidate, reference.qualifier.as_deref()) => Some(name),
                _ => None,
            }
        })
    }

    fn is_duplicate_field(&self, field: &ast::Reference) -> bool {
        self.has_duplicate_fields && self.owners(field).len() > 1
    }

    fn is_duplicate_selector(&self, field: &ast::Reference) -> bool {
        self.is_duplicate_field(field)
            && self
                .candidates(Namespace::Term, &field.name)
                .iter()
                .all(|each| self.is_field(each.entity) && !self.lacks_selector(each.entity))
    }

    /// The types that have a field in scope as `field`.
    fn owners(&self, field: &ast::Reference) -> Vec<TypeNameId> {
        let candidates = self.candidates(Namespace::Term, &field.name).iter();
        let fields = candidates
            .filter(|each| self.answers(each, field.qualifier.as_deref()) && self.is_field(each.entity));
        distinct(fields.filter_map(|each| self.facts.parent(each.entity)).collect())
    }

    fn find_field(&mut self, field: &ast::Reference, owner: Option<TypeNameId>) -> Found {
        self.find_among(Namespace::Term, field, |this, each| {
            this.answers(each, field.qualifier.as_deref())
                && this.is_field(each.entity)
                && (owner.is_none() || this.facts.parent(each.entity) == owner)
        })
    }

    pub(super) fn is_field(&self, entity: Entity) -> bool {
        matches!(entity, Entity::Variable(id) if !self.program.variables[id].field_of.is_empty())
    }

    pub(super) fn lacks_selector(&self, entity: Entity) -> bool {
        matches!(entity, Entity::Variable(id) if self.facts.without_selector.contains(&id))
    }

    /// Whether one module may define or export both under one name.
    pub(super) fn may_share_name(&self, one: Entity, other: Entity) -> bool {
        match self.is_field(one) && self.is_field(other) {
            true => self.has_duplicate_fields,
            false => self.lacks_selector(one) || self.lacks_selector(other),
        }
    }

    /// Pairs the labels of `fields` with their lowered `values`, unless one is wrong.
    fn labelled<Written, T: Copy>(
        &mut self,
        owner: Owner,
        fields: &[ast::FieldBinding<Written>],
        values: &[T],
    ) -> Option<Vec<Labelled<T>>> {
        let mut seen = FxHashMap::default();
        let mut labelled = Vec::new();
        for (ast::FieldBinding { field, .. }, &value) in fields.iter().zip(values) {
            let Some(label) = self.label(owner, field) else { continue };
            match seen.insert(label, field.span) {
                Some(first) => self.report_duplicate(Repeated::Field, &field.name, first, field.span),
                None => labelled.push(Labelled { label, label_span: field.span, value }),
            }
        }
        (labelled.len() == fields.len()).then_some(labelled)
    }

    /// No local variable hides a label.
    fn label(&mut self, owner: Owner, field: &ast::Reference) -> Option<VariableId> {
        let belongs = |this: &Self, entity| match (owner, entity) {
            (Owner::Constructor(ConstructorReference::Declared(id), _), Entity::Variable(label)) => {
                this.program.variables[label].field_of.binary_search(&id).is_ok()
            }
            (Owner::Constructor(..), _) => false,
            (Owner::Type(_), _) => this.is_field(entity),
        };
        let disambiguates = self.module.extensions.is_on("DisambiguateRecordFields")
            || !self.facts.without_selector.is_empty();
        let found = match owner {
            _ if !disambiguates => Found::Nothing,
            Owner::Type(owner) => self.find_field(field, owner),
            // The constructor tells the field, even one that is imported only with a qualifier.
            Owner::Constructor(..) => self.find_among(Namespace::Term, field, |this, each: &Candidate| {
                belongs(this, each.entity)
                    && (field.qualifier.is_none() || this.answers(each, field.qualifier.as_deref()))
            }),
        };
        let entity = match found {
            Found::Nothing => self.lookup(Sort::Field, field)?,
            found => self.require(found, Sort::Field, field)?,
        };
        match (owner, entity) {
            (_, Entity::Variable(label)) if belongs(self, entity) => return Some(label),
            // An unknown import may bring a field of this name too.
            _ if disambiguates && self.excuses(field.qualifier.as_deref(), &field.name, field.span) => {}
            (Owner::Type(_), _) => self.report(field.span, Problem::NotAField(field.name.clone())),
            (Owner::Constructor(constructor, written), _) => {
                let labels: Vec<Entity> =
                    self.labels(constructor).iter().copied().map(Entity::Variable).collect();
                self.not_a_member(Member::Field, &field.name, field.span, written.name.clone(), &labels);
            }
        }
        None
    }
}
