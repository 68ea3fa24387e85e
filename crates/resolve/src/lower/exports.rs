//! Works out what a module exports.

use rustc_hash::FxHashMap;
use skolem_source::Span;
use skolem_syntax::ast;

use super::imports::qualifier_of;
use super::{Candidate, Lowering, Role};
use crate::error::{Problem, Sort};
use crate::names::{Entity, Exports, Namespace};
use crate::spelling::is_word;
use crate::tree::VariableId;

impl Lowering<'_> {
    pub(super) fn exports(&mut self) -> Exports {
        let passes_on_unknown = !self.doubtful.is_empty() && self.module.exports.is_some();
        let is_incomplete = !self.excused.is_empty() || passes_on_unknown || self.module.has_broken_import;
        let mut exports =
            Exports { position: self.program.modules.len(), is_incomplete, ..Exports::default() };
        let name = |entity: Entity| entity.name(self.program).clone();
        if self.role != Role::Interface {
            self.own()
                .for_each(|entity| _ = exports.defined[entity.namespace()].insert(name(entity), entity));
        }
        match &self.module.exports {
            Some(items) => {
                let errors = self.errors.len();
                self.export_list(items, &mut exports);
                exports.is_incomplete |= self.errors.len() > errors;
            }
            // The constructors of a data instance take their family with them, though it is imported.
            None => {
                let parents = self.own().filter_map(|entity| self.facts.parent(entity)).map(Entity::Type);
                for entity in self.own().chain(parents) {
                    self.export(entity, &mut exports);
                }
            }
        }
        exports
    }

    /// The `main` of module `Main`.
    pub(super) fn main(&mut self, exports: &Exports) -> Option<VariableId> {
        let mut candidates = self.candidates(Namespace::Term, "main").iter();
        let candidate = candidates.find(|candidate| self.name == "Main" && self.answers(candidate, None))?;
        let Entity::Variable(main) = candidate.entity else { return None };
        if candidate.import.is_none() && !exports.entities[Namespace::Term].contains_key("main") {
            self.report(self.module.name.as_ref()?.span, Problem::MainNotExported);
        }
        Some(main)
    }

    fn own(&self) -> impl Iterator<Item = Entity> {
        let candidates = self.top_level.iter().flat_map(|(_, candidates)| candidates);
        candidates.filter(|candidate| candidate.import.is_none()).map(|candidate| candidate.entity)
    }

    fn export_list(&mut self, items: &[ast::Export], exports: &mut Exports) {
        let mut exported_at: FxHashMap<Entity, Span> = FxHashMap::default();
        for item in items {
            let (span, entities) = match item {
                ast::Export::Module(module) => (module.span, self.export_module(module)),
                ast::Export::Entity(ast::Entity::Value(value)) => {
                    let is_type_function = self.candidates(Namespace::Term, &value.name).is_empty()
                        && !self.candidates(Namespace::Type, &value.name).is_empty()
                        && is_word(&value.name);
                    let is_lone_field = self
                        .candidates(Namespace::Term, &value.name)
                        .iter()
                        .all(|each| self.lacks_selector(each.entity));
                    let sort =
                        match value.name.starts_with(|first: char| first.is_uppercase() || first == ':') {
                            true => Sort::Constructor,
                            false if is_type_function => Sort::Type,
                            false
                                if is_lone_field
                                    && !self.candidates(Namespace::Term, &value.name).is_empty() =>
                            {
                                Sort::Field
                            }
                            false => Sort::Variable,
                        };
                    (value.span, Vec::from_iter(self.lookup(sort, value)))
                }
                ast::Export::Entity(ast::Entity::Type(parent, members)) => {
                    (parent.span, self.export_type(parent, members))
                }
            };

            for entity in entities {
                let name = entity.name(self.program).clone();
                let first = self.export(entity, exports);
                let first_span = *exported_at.entry(first).or_insert(span);
                if first != entity {
                    self.report(span, Problem::ConflictingExports { name, first: first_span });
                }
            }
        }
    }

    /// Adds `entity` to `exports` and gives it back, unless another has its name: then it gives that one.
    fn export(&self, entity: Entity, exports: &mut Exports) -> Entity {
        let name = entity.name(self.program);
        let mut ways =
            self.candidates(entity.namespace(), name).iter().filter(|each| each.entity == entity).peekable();
        let is_newer = ways.peek().is_some() && ways.all(|candidate| self.is_newer(candidate));
        exports.newer.extend(is_newer.then_some(entity));
        let first = exports.entities[entity.namespace()].entry(name.clone()).or_insert(entity);
        if *first == entity || is_newer {
            return entity;
        }
        if exports.newer.contains(first) {
            *first = entity;
        } else if self.may_share_name(*first, entity) {
            exports.namesakes.entry(name.clone()).or_default().push(entity);
        } else {
            return *first;
        }
        entity
    }

    fn export_type(&mut self, reference: &ast::Reference, members: &ast::Members) -> Vec<Entity> {
        // Newer versions of `base` export `~`, which is built in.
        if reference.name == "~" {
            return Vec::new();
        }
        let Some(entity @ Entity::Type(parent)) = self.lookup(Sort::Type, reference) else {
            return Vec::new();
        };
        if let ast::Members::Listed(listed) | ast::Members::AllAnd(listed) = members {
            listed.iter().for_each(|member| self.bundle(parent, member));
        }
        let mut offered = self.facts.members(parent).to_vec();
        offered.retain(|&member| self.is_in_scope(member));
        let mut entities = vec![entity];
        entities.extend(self.select_members(parent, offered, members, !self.doubtful.is_empty()));
        entities
    }

    /// `module M` exports what is in scope both as `x` and as `M.x`.
    fn export_module(&mut self, module: &ast::Identifier) -> Vec<Entity> {
        let is_imported = self.imports.iter().any(|import| *qualifier_of(import.declaration) == module.name);
        if !is_imported && module.name != self.name && !self.module.has_broken_import {
            self.report(module.span, Problem::ModuleNotImported(module.name.clone()));
        }
        let mut entities = Vec::new();
        for (_, candidates) in self.top_level.iter() {
            let is_unqualified = |entity| {
                candidates.iter().any(|other: &Candidate| other.entity == entity && self.answers(other, None))
            };
            let qualified = candidates.iter().filter(|candidate| self.answers(candidate, Some(&module.name)));
            entities
                .extend(qualified.map(|candidate| candidate.entity).filter(|&entity| is_unqualified(entity)));
        }
        entities
    }
}
