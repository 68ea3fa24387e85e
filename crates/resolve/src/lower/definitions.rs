//! Brings the module's own top-level names into scope, before any use of them is looked at.

use rustc_hash::FxHashMap;
use skolem_source::Name;
use skolem_syntax::ast::{self, Declaration};

use super::bindings::Block;
use super::{Candidate, Lowering, Role};
use crate::error::{Annotation, Named, Problem, Repeated};
use crate::names::{Entity, Namespace};
use crate::spelling;
use crate::tree::{Constructor, ConstructorId, TypeName, TypeNameId, Variable, VariableId};

impl<'a> Lowering<'a> {
    /// Gives the top-level bindings, and the variables that have a signature in place of one.
    pub(super) fn define_all(&mut self) -> (Block<'a>, Vec<VariableId>) {
        let (tree, declarations) = (self.tree, &self.module.declarations);
        let members = declarations.iter().flat_map(|&id| match &tree[id] {
            Declaration::Class(class) => class.members.as_slice(),
            _ => &[],
        });
        let fixities = self.fixity_declarations(declarations.iter().chain(members));
        self.fixities = fixities.iter().map(|(name, fixity)| (name.name.clone(), *fixity)).collect();

        declarations.iter().for_each(|&id| self.define_type_level(&tree[id], None));
        let primitives = self.define_primitives();
        self.first_bound = self.program.variables.len();
        let block = self.scoped(|this| {
            let block = this.declare(declarations, true);
            let variables: Vec<VariableId> = this.locals.values().collect();
            variables.into_iter().for_each(|variable| this.define(Entity::Variable(variable)));
            block
        });
        self.first_local = self.program.variables.len();

        let warned =
            self.named_by_pragmas(declarations, ast::Pragma::Warning).map(|name| (Annotation::Pragma, name));
        for (what, name) in fixities.into_iter().map(|(name, _)| (Annotation::Fixity, name)).chain(warned) {
            self.record_annotation(name);
            let is_defined = |namespace| self.defined(namespace, &name.name).is_some();
            if !is_defined(Namespace::Term) && !is_defined(Namespace::Type) {
                self.missing_definition(what, name, None);
            }
        }
        (block, primitives)
    }

    pub(super) fn named_by_pragmas<'d>(
        &self,
        declarations: &'d [ast::DeclarationId],
        sort: ast::Pragma,
    ) -> impl Iterator<Item = &'a ast::Identifier> + use<'a, 'd> {
        let tree = self.tree;
        declarations.iter().flat_map(move |&id| match &tree[id] {
            Declaration::Pragma(found, names) if *found == sort => &names[..],
            _ => &[],
        })
    }

    /// The fixities that `declarations` give, without repeats.
    pub(super) fn fixity_declarations(
        &mut self,
        declarations: impl Iterator<Item = &'a ast::DeclarationId>,
    ) -> Vec<(&'a ast::Identifier, ast::Fixity)> {
        let mut seen = FxHashMap::default();
        let mut fixities = Vec::new();
        for &id in declarations {
            let Declaration::Fixity(fixity, names) = &self.tree[id] else { continue };
            for name in names {
                match *seen.entry(&name.name).or_insert(name.span) {
                    first if first == name.span => fixities.push((name, *fixity)),
                    first => self.report_duplicate(
                        Repeated::Annotation(Annotation::Fixity),
                        &name.name,
                        first,
                        name.span,
                    ),
                }
            }
        }
        fixities
    }

    /// Reports an annotation of a name that is not defined beside it. `similar` is.
    pub(super) fn missing_definition(
        &mut self,
        what: Annotation,
        name: &ast::Identifier,
        similar: Option<Named>,
    ) {
        if self.excused.insert(name.name.clone()) {
            self.report(name.span, Problem::MissingDefinition { what, name: name.name.clone(), similar });
        }
    }

    /// The one of `entities` that is spelt most like `name`.
    pub(super) fn closest(
        &self,
        name: &Name,
        entities: impl Iterator<Item = Entity> + Clone,
    ) -> Option<Named> {
        self.guess(|this| {
            let name = spelling::closest(name, entities.clone().map(|entity| entity.name(this.program)))?;
            let span = entities.clone().find(|entity| *entity.name(this.program) == name)?.span(this.program);
            Some(Named { name, span })
        })
    }

    pub(super) fn new_variable(&mut self, name: &ast::Identifier) -> VariableId {
        let ast::Identifier { name, span } = name.clone();
        self.program.variables.alloc(Variable { name, span, signature: None, field_of: Vec::new() })
    }

    fn define_type_level(&mut self, declaration: &'a Declaration, class: Option<TypeNameId>) {
        match declaration {
            Declaration::Synonym(head, _) => _ = self.define_type(&head.name),
            Declaration::Family(family) => {
                let id = self.define_type(&family.head.name);
                self.facts.data_types.extend(matches!(family.sort, ast::FamilySort::Data).then_some(id));
                class.inspect(|&class| self.facts.add_member(class, Entity::Type(id)));
            }
            Declaration::Data(head, body) => {
                let id = self.define_type(&head.name);
                self.facts.data_types.insert(id);
                self.define_constructors(body);
            }
            Declaration::DataInstance(instance) => self.define_constructors(&instance.body),
            Declaration::Class(class) => {
                let id = self.define_type(&class.head.name);
                class.members.iter().for_each(|&member| self.define_type_level(&self.tree[member], Some(id)));
            }
            Declaration::Instance(instance) => {
                instance.members.iter().for_each(|&member| self.define_type_level(&self.tree[member], None));
            }
            Declaration::Signature(names, _) => {
                let Some(class) = class else { return };
                for name in names {
                    let method = Entity::Variable(self.new_variable(name));
                    self.define(method);
                    self.facts.add_member(class, method);
                }
            }
            Declaration::PatternSynonym(synonym) => {
                self.define_synonym(&synonym.name, if synonym.is_record { &synonym.parameters } else { &[] })
            }
            Declaration::PatternSignature(names, _) if self.module.is_interface => {
                names.iter().for_each(|name| self.define_synonym(name, &[]))
            }
            Declaration::Broken { defined, mentioned } => {
                self.excused.extend(defined.iter().map(|name| name.name.clone()));
                self.maybe_defined.extend(mentioned.iter().cloned());
            }
            _ => {}
        }
    }

    fn define_type(&mut self, name: &ast::Identifier) -> TypeNameId {
        let id = self.program.type_names.alloc(TypeName { name: name.name.clone(), span: name.span });
        self.define(Entity::Type(id));
        if self.role == Role::Interface {
            self.program.base_types.by_name.entry(name.name.clone()).or_insert(id);
        }
        id
    }

    /// The constructors of one declaration share a field by giving it the same name.
    fn define_constructors(&mut self, body: &ast::DataBody) {
        let mut selectors: FxHashMap<&Name, VariableId> = FxHashMap::default();
        for declared in &body.constructors {
            let ast::Identifier { name, span } = declared.name.clone();
            let constructor = self.program.constructors.alloc(Constructor { name, span, labels: Vec::new() });
            if body.is_type_data {
                let named = self.define_type(&declared.name);
                self.facts.type_data.insert(named, constructor);
                let fixity = self.fixity(Entity::Type(named));
                self.facts.fixities.insert(Entity::Constructor(constructor), fixity);
                continue;
            }
            self.define(Entity::Constructor(constructor));
            for label in declared.fields.iter().filter_map(|field| field.name.as_ref()) {
                let selector = match selectors
                    .get(&label.name)
                    .map(|&id| (id, &mut self.program.variables[id]))
                {
                    None => {
                        let selector = self.define_field(label, constructor);
                        *selectors.entry(&label.name).or_insert(selector)
                    }
                    Some((_, Variable { field_of, span, .. })) if field_of.last() == Some(&constructor) => {
                        let first = *span;
                        self.report_duplicate(Repeated::Field, &label.name, first, label.span);
                        let repeated = self.new_variable(label);
                        self.program.variables[repeated].field_of.push(constructor);
                        repeated
                    }
                    Some((shared, Variable { field_of, .. })) => {
                        field_of.push(constructor);
                        shared
                    }
                };
                self.record_reference(label.span, self.program.variables[selector].span);
                self.program.constructors[constructor].labels.push(selector);
            }
        }
    }

    pub(super) fn define_field(&mut self, label: &ast::Identifier, constructor: ConstructorId) -> VariableId {
        let selector = self.new_variable(label);
        self.program.variables[selector].field_of.push(constructor);
        if self.module.extensions.is_off("FieldSelectors") {
            self.facts.without_selector.insert(selector);
        }
        self.define(Entity::Variable(selector));
        selector
    }

    fn define_primitives(&mut self) -> Vec<VariableId> {
        let mut primitives = Vec::new();
        for &id in &self.module.declarations {
            let (names, written) = match &self.tree[id] {
                Declaration::Signature(names, written) if self.module.is_interface => (&names[..], written),
                Declaration::ForeignImport(name, written) => (std::slice::from_ref(name), written),
                _ => continue,
            };
            let signature = self.scheme(*written);
            for name in names {
                let variable = self.new_variable(name);
                self.program.variables[variable].signature = Some(signature.clone());
                self.define(Entity::Variable(variable));
                primitives.push(variable);
            }
        }
        primitives
    }

    pub(super) fn define(&mut self, entity: Entity) {
        let (name, span) = (entity.name(self.program).clone(), entity.span(self.program));
        self.binders.insert(span, entity);
        if let Some(&fixity) = self.fixities.get(&name) {
            self.facts.fixities.insert(entity, fixity);
        }
        let own =
            self.candidates(entity.namespace(), &name).iter().filter(|candidate| candidate.import.is_none());
        match own.map(|candidate| candidate.entity).find(|&first| !self.may_share_name(first, entity)) {
            Some(first) => self.report_duplicate(Repeated::Definition, &name, first.span(self.program), span),
            None => self.top_level[entity.namespace()]
                .entry(name)
                .or_default()
                .push(Candidate { entity, import: None }),
        }
    }
}
