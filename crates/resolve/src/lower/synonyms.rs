//! Pattern synonyms: their signatures, builders, cycles and bundles.

use rustc_hash::FxHashMap;
use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Declaration};

use super::Lowering;
use super::bindings::{Function, plain_clause};
use crate::error::{Annotation, Named, Problem, Repeated};
use crate::names::{Entity, Namespace};
use crate::order;
use crate::tree::{
    Argument, Binding, BindingForm, Clause, Constructor, ConstructorId, ConstructorReference, ExpressionForm,
    ExpressionId, Labelled, PatternForm, PatternId, PatternSynonym, PrimitivePattern, TypeForm, TypeId,
    TypeNameId, VariableId,
};

impl<'a> Lowering<'a> {
    pub(super) fn define_synonym(&mut self, name: &ast::Identifier, fields: &[ast::Identifier]) {
        let ast::Identifier { name, span } = name.clone();
        let constructor = self.program.constructors.alloc(Constructor { name, span, labels: Vec::new() });
        self.define(Entity::Constructor(constructor));
        self.facts.synonyms.insert(constructor, None);
        self.program.constructors[constructor].labels =
            fields.iter().map(|field| self.define_field(field, constructor)).collect();
    }

    /// A variable that counts as used wherever `synonym` or one of its fields is, which orders it among the bindings.
    pub(super) fn stand_in(&mut self, synonym: &ast::PatternSynonym) -> VariableId {
        let variable = self.new_variable(&synonym.name);
        if let Some(&entity @ Entity::Constructor(id)) = self.binders.get(&synonym.name.span) {
            let fields = self.program.constructors[id].labels.iter().copied().map(Entity::Variable);
            self.stand_ins.extend(fields.chain([entity]).map(|entity| (entity, variable)));
        }
        variable
    }

    pub(super) fn is_stand_in(&self, variable: VariableId) -> bool {
        !self.stand_ins.is_empty()
            && matches!(
                self.binders.get(&self.program.variables[variable].span),
                Some(Entity::Constructor(_))
            )
    }

    /// Lowers the signatures, and gives those that have no definition because this is an interface.
    pub(super) fn pattern_signatures(&mut self) -> Vec<PrimitivePattern> {
        let (mut primitives, mut signed) = (Vec::new(), FxHashMap::default());
        for &id in &self.module.declarations {
            let Declaration::PatternSignature(names, written) = &self.tree[id] else { continue };
            let signature = self.scheme(*written);
            for name in names {
                if let Some(first) = signed.insert(&name.name, name.span) {
                    self.report_duplicate(
                        Repeated::Annotation(Annotation::Signature),
                        &name.name,
                        first,
                        name.span,
                    );
                    continue;
                }
                let Some(constructor) =
                    self.defined(Namespace::Term, &name.name).and_then(|entity| self.as_synonym(entity))
                else {
                    self.missing_definition(Annotation::Signature, name, None);
                    continue;
                };
                self.record_annotation(name);
                self.facts.synonyms.insert(constructor, self.result_of(signature.body));
                if self.module.is_interface {
                    primitives.push(PrimitivePattern { constructor, signature: signature.clone() });
                } else {
                    self.pattern_signatures.insert(Entity::Constructor(constructor), signature.clone());
                }
            }
        }
        primitives
    }

    pub(super) fn pattern_synonym(
        &mut self,
        written: &'a ast::PatternSynonym,
        span: Span,
    ) -> Option<Binding> {
        let entity = *self.binders.get(&written.name.span)?;
        let (constructor, signature) = (self.as_synonym(entity)?, self.pattern_signatures.remove(&entity));
        self.scoped(|this| {
            signature.iter().for_each(|signature| this.enter_signature(signature));
            let errors = this.errors.len();
            let (mut pattern, parameters) = this
                .scoped(|this| (this.parameters(&[written.pattern])[0], this.synonym_parameters(written)));
            if this.errors.len() > errors {
                pattern = this.any_pattern(&parameters, span);
            }
            if signature.is_none() {
                this.facts.synonyms.insert(constructor, this.matched_by(pattern));
            }
            // A builder is checked after all bindings, so it needs none of them to come first.
            let mark = this.uses.len();
            let builder = match &written.builder {
                ast::Builder::None => None,
                ast::Builder::Implicit => Some(this.implicit_builder(written, &parameters, pattern, span)),
                ast::Builder::Explicit(clauses) => Some(this.explicit_builder(entity, clauses)),
            };
            this.uses.truncate(mark);
            let builder = builder.map(|clauses| {
                clauses.unwrap_or_else(|| {
                    vec![plain_clause(Vec::new(), this.add_expression(ExpressionForm::Error, span), span)]
                })
            });
            let synonym = PatternSynonym { constructor, signature, parameters, pattern, builder };
            Some(Binding { form: BindingForm::Synonym(Box::new(synonym)), span })
        })
    }

    fn synonym_parameters(&mut self, written: &ast::PatternSynonym) -> Vec<VariableId> {
        let mut seen = FxHashMap::default();
        let parameters = written.parameters.iter().map(|name| {
            match (self.locals.get(&name.name), seen.insert(&name.name, name.span)) {
                (Some(variable), None) => {
                    self.record_reference(name.span, self.program.variables[variable].span);
                    return variable;
                }
                (_, Some(first)) => {
                    self.report_duplicate(Repeated::PatternVariable, &name.name, first, name.span)
                }
                (None, None) => self.report(name.span, Problem::UnusedParameter(name.name.clone())),
            }
            self.new_variable(name)
        });
        parameters.collect()
    }

    /// What stands for a pattern that was wrong. It binds `variables`, and agrees with any type.
    fn any_pattern(&mut self, variables: &[VariableId], span: Span) -> PatternId {
        let parts = variables
            .iter()
            .map(|&variable| self.add_pattern(PatternForm::Variable(variable), span))
            .collect();
        self.add_pattern(PatternForm::Error(parts), span)
    }

    fn explicit_builder(&mut self, synonym: Entity, clauses: &[ast::DeclarationId]) -> Option<Vec<Clause>> {
        let tree = self.tree;
        let clauses = clauses.iter().filter_map(|&id| match &tree[id] {
            Declaration::Clause(clause) => Some((clause, tree.span(id))),
            _ => None,
        });
        self.clauses(synonym, &Function(clauses.collect()))
    }

    fn implicit_builder(
        &mut self,
        written: &ast::PatternSynonym,
        parameters: &[VariableId],
        pattern: PatternId,
        span: Span,
    ) -> Option<Vec<Clause>> {
        let (mut renamed, mut patterns) = (FxHashMap::default(), Vec::new());
        for (&parameter, name) in parameters.iter().zip(&written.parameters) {
            let variable = self.new_variable(name);
            renamed.insert(parameter, variable);
            patterns.push(self.add_pattern(PatternForm::Variable(variable), name.span));
        }
        let result = self
            .inverse(pattern, &renamed)
            .map_err(|part| self.report(part, Problem::NotInvertible(written.name.name.clone())));
        Some(vec![plain_clause(patterns, result.ok()?, span)])
    }

    /// The expression that builds what `pattern` matches, or the place of a part that does not say how.
    fn inverse(
        &mut self,
        pattern: PatternId,
        renamed: &FxHashMap<VariableId, VariableId>,
    ) -> Result<ExpressionId, Span> {
        let (form, span) = (self.program.patterns[pattern].form.clone(), self.program.patterns[pattern].span);
        let all = |this: &mut Self, parts: &[PatternId]| -> Result<Vec<ExpressionId>, Span> {
            let values = parts
                .iter()
                .filter(|&&part| !matches!(this.program.patterns[part].form, PatternForm::TypeArgument(_)));
            values
                .copied()
                .collect::<Vec<_>>()
                .into_iter()
                .map(|part| recurse(|| this.inverse(part, renamed)))
                .collect()
        };
        let form = match form {
            PatternForm::Variable(variable) => ExpressionForm::Variable(*renamed.get(&variable).ok_or(span)?),
            PatternForm::Literal(literal) => ExpressionForm::Literal(literal),
            PatternForm::Bang(inner) | PatternForm::Annotated(inner, _) => {
                return recurse(|| self.inverse(inner, renamed));
            }
            PatternForm::List(elements) => ExpressionForm::List(all(self, &elements)?),
            PatternForm::Constructor(constructor, parts) => match all(self, &parts)? {
                values if values.is_empty() => ExpressionForm::Constructor(constructor),
                values => ExpressionForm::Apply {
                    function: self.add_expression(ExpressionForm::Constructor(constructor), span),
                    arguments: values.into_iter().map(Argument::Value).collect(),
                },
            },
            PatternForm::Record(constructor, fields) => {
                let values = all(self, &fields.iter().map(|field| field.value).collect::<Vec<_>>())?;
                let fields = fields.iter().zip(values).map(|(field, value)| Labelled {
                    label: field.label,
                    label_span: field.label_span,
                    value,
                });
                ExpressionForm::Construct { constructor, fields: fields.collect() }
            }
            PatternForm::Error(_) => ExpressionForm::Error,
            _ => return Err(span),
        };
        Ok(self.add_expression(form, span))
    }

    /// Reports the synonyms among `bindings` that need themselves, with or without signatures, and gives their places.
    pub(super) fn break_pattern_cycles(
        &mut self,
        bindings: &mut [Option<Binding>],
        needs: &[Vec<usize>],
    ) -> Vec<usize> {
        let mut broken = Vec::new();
        for cycle in order::components(needs).into_iter().filter(|component| component.is_cyclic) {
            let (mut synonyms, mut functions) = (Vec::new(), Vec::new());
            for node in cycle.nodes {
                match &mut bindings[node] {
                    Some(Binding { form: BindingForm::Synonym(synonym), span }) => {
                        synonym.pattern = self.any_pattern(&synonym.parameters, *span);
                        synonyms.push(Entity::Constructor(synonym.constructor));
                        broken.push(node);
                    }
                    Some(Binding { form: BindingForm::Function { variable, .. }, .. }) => {
                        functions.push(Entity::Variable(*variable))
                    }
                    _ => {}
                }
            }
            let Some(first) = synonyms.first().map(|first| first.span(self.program)) else { continue };
            let named = |entity: Entity| Named {
                name: entity.name(self.program).clone(),
                span: entity.span(self.program),
            };
            self.report(
                first,
                Problem::PatternCycle(synonyms.into_iter().chain(functions).map(named).collect()),
            );
        }
        broken
    }

    pub(super) fn complete_pragmas(&mut self) -> Vec<(Span, Vec<ConstructorReference>)> {
        let pragmas = self.module.declarations.iter().filter_map(|&id| {
            let Declaration::Complete(names) = &self.tree[id] else { return None };
            let constructors: Vec<_> = names.iter().map(|name| self.constructor(name)).collect();
            Some((self.tree.span(id), constructors.into_iter().collect::<Option<_>>()?))
        });
        pragmas.collect()
    }

    /// If `member`, in the export of `parent`, is a pattern synonym or a field of one, it becomes a member.
    pub(super) fn bundle(&mut self, parent: TypeNameId, member: &ast::Identifier) {
        let mut entities =
            self.candidates(Namespace::Term, &member.name).iter().map(|candidate| candidate.entity);
        let found = entities.find_map(|entity| Some((entity, self.as_synonym(entity)?)));
        let Some((entity, synonym)) =
            found.filter(|_| self.member(parent, Namespace::Term, &member.name).is_none())
        else {
            return;
        };
        if !self.facts.data_types.contains(&parent)
            || self.facts.synonyms[&synonym].is_some_and(|matched| matched != parent)
        {
            let parent = self.program.type_names[parent].name.clone();
            self.report(member.span, Problem::MisplacedBundle { pattern: member.name.clone(), parent });
        }
        self.facts.bundle(parent, entity);
    }

    /// The pattern synonym that `entity` is, or is a field of.
    fn as_synonym(&self, entity: Entity) -> Option<ConstructorId> {
        let constructor = match entity {
            Entity::Constructor(id) => id,
            Entity::Variable(id) => *self.program.variables[id].field_of.first()?,
            Entity::Type(_) => return None,
        };
        self.facts.synonyms.contains_key(&constructor).then_some(constructor)
    }

    /// The data type that ends a signature.
    pub(super) fn result_of(&self, mut id: TypeId) -> Option<TypeNameId> {
        while let TypeForm::Forall { body, .. }
        | TypeForm::Qualified { body, .. }
        | TypeForm::Function(_, body) = self.program.types[id].form
        {
            id = body;
        }
        match *self.type_head(id) {
            TypeForm::Name(name) if self.facts.data_types.contains(&name) => Some(name),
            _ => None,
        }
    }

    fn matched_by(&self, pattern: PatternId) -> Option<TypeNameId> {
        match self.program.patterns[pattern].form {
            PatternForm::Constructor(ConstructorReference::Declared(id), _)
            | PatternForm::Record(ConstructorReference::Declared(id), _) => {
                self.facts.parent(Entity::Constructor(id)).or_else(|| *self.facts.synonyms.get(&id)?)
            }
            _ => None,
        }
    }
}
