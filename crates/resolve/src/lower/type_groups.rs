//! Puts the declarations of types, classes and instances in dependency order.

use rustc_hash::FxHashMap;
use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::Lowering;
use crate::error::{Annotation, Named, Problem, Repeated};
use crate::names::{Entity, Namespace};
use crate::order;
use crate::tree::{Declaration, Header, Instance, RoleAnnotation, TypeForm, TypeGroup, TypeId, TypeNameId};

enum Item {
    Declaration(Declaration),
    Instance(Instance),
}

/// The kind signatures or the role annotations of a module, by name.
type Annotations<'a, T> = indexmap::IndexMap<&'a Name, (&'a ast::Identifier, T), rustc_hash::FxBuildHasher>;

impl<'a> Lowering<'a> {
    pub(super) fn type_groups(&mut self) -> Vec<TypeGroup> {
        let mut signatures =
            self.annotations(Annotation::KindSignature, |declaration, _| match declaration {
                ast::Declaration::KindSignature(name, kind) => Some((name, *kind)),
                _ => None,
            });
        let mut roles = self.annotations(Annotation::Roles, |declaration, span| match declaration {
            ast::Declaration::Roles(name, roles) => {
                Some((name, RoleAnnotation { roles: roles.clone(), span }))
            }
            _ => None,
        });
        let is_value = |id: &&_| {
            matches!(self.tree[**id], ast::Declaration::Clause(_) | ast::Declaration::Signature(..))
        };
        let others: Vec<_> = self.module.declarations.iter().filter(|id| !is_value(id)).copied().collect();
        let (mut items, mut mentions, mut spans) = (Vec::with_capacity(others.len()), Vec::new(), Vec::new());
        for id in others {
            self.mentions.clear();
            let Some(mut item) = self.scoped(|this| this.item(id)) else { continue };
            if let Item::Declaration(declaration) = &mut item {
                let header = header_of(declaration);
                let name = &self.program.type_names[header.name].name;
                header.roles = roles.swap_remove(name).map(|(_, roles)| roles);
                let signature = signatures.swap_remove(name);
                header.signature = signature.map(|(_, written)| self.in_kind(|this| this.scheme(written)));
            }
            items.push(item);
            mentions.push(std::mem::take(&mut self.mentions));
            spans.push(self.tree.span(id));
        }
        let signed = signatures.into_values().map(|(name, _)| (Annotation::KindSignature, name));
        for (what, name) in signed.chain(roles.into_values().map(|(name, _)| (Annotation::Roles, name))) {
            let own =
                self.top_level[Namespace::Type].keys().filter_map(|name| self.defined(Namespace::Type, name));
            self.missing_definition(what, name, self.closest(&name.name, own));
        }

        // An entity belongs to the item in which it is written.
        let item_of = |entity: &Entity| {
            let span = entity.span(self.program);
            let item = spans.partition_point(|item| item.start <= span.start).checked_sub(1)?;
            spans[item].contains(span).then_some(item)
        };
        let needs: Vec<Vec<usize>> =
            mentions.iter().map(|each| each.iter().filter_map(item_of).collect()).collect();
        self.break_synonym_cycles(&mut items, &needs);
        if !self.module.language.undecidable_superclasses && !self.module.is_interface {
            self.break_superclass_cycles(&mut items);
        }
        arrange(items, &needs)
    }

    fn annotations<T>(
        &mut self,
        what: Annotation,
        select: impl Fn(&'a ast::Declaration, Span) -> Option<(&'a ast::Identifier, T)>,
    ) -> Annotations<'a, T> {
        let mut annotations = Annotations::default();
        for &id in &self.module.declarations {
            let Some((name, annotation)) = select(&self.tree[id], self.tree.span(id)) else { continue };
            if let Some(entity) = self.defined(Namespace::Type, &name.name) {
                self.record_reference(name.span, entity.span(self.program));
            }
            let first = annotations.entry(&name.name).or_insert((name, annotation)).0.span;
            if first != name.span {
                self.report_duplicate(Repeated::Annotation(what), &name.name, first, name.span);
            }
        }
        annotations
    }

    fn item(&mut self, id: ast::DeclarationId) -> Option<Item> {
        let span = self.tree.span(id);
        Some(match &self.tree[id] {
            ast::Declaration::Data(head, body) => Item::Declaration(self.data(head, body, span)?),
            ast::Declaration::Synonym(head, right) => Item::Declaration(self.synonym(head, *right, span)?),
            ast::Declaration::Family(family) => {
                Item::Declaration(Declaration::Family(self.family(family, span)?))
            }
            ast::Declaration::Class(class) => Item::Declaration(Declaration::Class(self.class(class, span)?)),
            ast::Declaration::Instance(instance) => {
                Item::Instance(Instance::Class(self.class_instance(instance)?))
            }
            ast::Declaration::Deriving(strategy, instance) => {
                Item::Instance(self.standalone_deriving(*strategy, instance)?)
            }
            ast::Declaration::TypeInstance(equation) => {
                Item::Instance(Instance::Type(self.equation(equation)?))
            }
            ast::Declaration::DataInstance(data) => {
                Item::Instance(Instance::Data(self.data_instance(data, span)?))
            }
            _ => return None,
        })
    }

    /// A synonym that mentions itself, through other synonyms alone, could never be expanded.
    fn break_synonym_cycles(&mut self, items: &mut [Item], needs: &[Vec<usize>]) {
        let is_synonym = |item: usize| matches!(items[item], Item::Declaration(Declaration::Synonym(..)));
        let among_synonyms = |item: usize| {
            needs[item].iter().copied().filter(|&other| is_synonym(item) && is_synonym(other)).collect()
        };
        let needs: Vec<Vec<usize>> = (0..items.len()).map(among_synonyms).collect();
        for cycle in cycles(&needs) {
            let mut names = Vec::new();
            for item in cycle {
                let Item::Declaration(Declaration::Synonym(header, right)) = &mut items[item] else {
                    continue;
                };
                self.program.types[*right].form = TypeForm::Error;
                names.push(self.named(header.name));
            }
            self.report(names[0].span, Problem::SynonymCycle(names));
        }
    }

    /// Looks through the constraint synonyms of the module, which have no cycles among themselves by now.
    fn break_superclass_cycles(&mut self, items: &mut [Item]) {
        let implied = |item: &Item| match item {
            Item::Declaration(Declaration::Class(class)) => {
                Some((class.header.name, class.superclasses.clone()))
            }
            Item::Declaration(Declaration::Synonym(header, right)) => Some((header.name, vec![*right])),
            _ => None,
        };
        let implied: Vec<Option<(TypeNameId, Vec<TypeId>)>> = items.iter().map(implied).collect();
        let item_of: FxHashMap<TypeNameId, usize> =
            implied.iter().enumerate().filter_map(|(item, each)| Some((each.as_ref()?.0, item))).collect();
        let needs = implied.into_iter().map(|each| {
            let heads = each.map_or_else(Vec::new, |(_, constraints)| self.constraint_heads(constraints));
            heads.iter().filter_map(|head| item_of.get(head).copied()).collect()
        });
        for cycle in cycles(&needs.collect::<Vec<_>>()) {
            let mut names = Vec::new();
            for item in cycle {
                let Item::Declaration(Declaration::Class(class)) = &mut items[item] else { continue };
                class.superclasses.clear();
                names.push(self.named(class.header.name));
            }
            let Some(span) = names.first().map(|first| first.span) else { continue };
            self.report(span, Problem::SuperclassCycle(names));
        }
    }

    fn constraint_heads(&self, mut constraints: Vec<TypeId>) -> Vec<TypeNameId> {
        let mut heads = Vec::new();
        while let Some(constraint) = constraints.pop() {
            match self.type_head(constraint) {
                TypeForm::Name(head) => heads.push(*head),
                TypeForm::Tuple(parts) => constraints.extend(parts),

                _ => {}
            }
        }
        heads
    }

    fn named(&self, id: TypeNameId) -> Named {
        Named { name: self.program.type_names[id].name.clone(), span: self.program.type_names[id].span }
    }
}

/// Makes a group of each component that declares something, and puts each instance as early as it can go.
fn arrange(items: Vec<Item>, needs: &[Vec<usize>]) -> Vec<TypeGroup> {
    let mut items: Vec<Option<Item>> = items.into_iter().map(Some).collect();
    let mut groups = vec![TypeGroup::default()];
    let mut group_of = vec![0; items.len()];
    for order::Component { nodes, .. } in order::components(needs) {
        let group = if nodes.iter().any(|&item| matches!(items[item], Some(Item::Declaration(_)))) {
            // A vector would grow by four, and most groups have one declaration and at most one instance.
            groups.push(TypeGroup { declarations: Vec::with_capacity(nodes.len()), instances: Vec::new() });
            groups.len() - 1
        } else {
            nodes.iter().flat_map(|&item| &needs[item]).map(|&needed| group_of[needed]).max().unwrap_or(0)
        };
        for item in nodes {
            group_of[item] = group;
            match items[item].take() {
                Some(Item::Declaration(declaration)) => groups[group].declarations.push(declaration),
                Some(Item::Instance(instance)) if groups[group].instances.is_empty() => {
                    groups[group].instances = vec![instance]
                }
                Some(Item::Instance(instance)) => groups[group].instances.push(instance),
                None => {}
            }
        }
    }
    groups.retain(|group| !group.declarations.is_empty() || !group.instances.is_empty());
    groups
}

fn cycles(needs: &[Vec<usize>]) -> impl Iterator<Item = order::Nodes> + use<> {
    order::components(needs)
        .into_iter()
        .filter(|component| component.is_cyclic)
        .map(|component| component.nodes)
}

fn header_of(declaration: &mut Declaration) -> &mut Header {
    match declaration {
        Declaration::Data(header, _) | Declaration::Synonym(header, _) => header,
        Declaration::Family(family) => &mut family.header,
        Declaration::Class(class) => &mut class.header,
    }
}
