//! Brings imported names into scope.

use rustc_hash::FxHashSet;
use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::{Candidate, Lowering};
use crate::base;
use crate::error::{Member, Problem};
use crate::names::{Entity, Exports, Namespace};
use crate::spelling::{self, is_word};
use crate::tree::TypeNameId;

impl<'a> Lowering<'a> {
    pub(super) fn import_all(&mut self) {
        for (position, import) in self.imports.iter().enumerate() {
            let declaration = import.declaration;
            if import.exports.as_ref().is_none_or(|exports| exports.is_incomplete) {
                self.doubtful.push(declaration);
            }
            let Some(exports) = &import.exports else { continue };
            let items = declaration.entities.iter().flatten();
            let listed: Vec<Entity> =
                items.flat_map(|item| self.import_item(declaration, exports, item)).collect();
            if declaration.entities.is_some() && !declaration.hiding {
                listed.into_iter().for_each(|entity| self.bring(entity, position));
            } else {
                let hidden: FxHashSet<Entity> = listed.into_iter().collect();
                for namespace in [Namespace::Term, Namespace::Type] {
                    self.top_level[namespace].reserve(exports.entities[namespace].len());
                }
                let shown = exports.all().filter(|entity| !hidden.contains(entity));
                shown.for_each(|entity| self.bring(entity, position));
            }
        }
    }

    fn bring(&mut self, entity: Entity, import: usize) {
        let candidates = self.top_level[entity.namespace()].entry(entity.name(self.program).clone());
        candidates.or_default().push(Candidate { entity, import: Some(import as u32) });
    }

    /// The entities that one item of an import list names.
    fn import_item(&mut self, import: &'a ast::Import, exports: &Exports, item: &ast::Entity) -> Vec<Entity> {
        let (reference, namespace, members) = match item {
            // A type function may have a lower-case name.
            ast::Entity::Value(reference)
                if is_word(&reference.name)
                    && !exports.entities[Namespace::Term].contains_key(&reference.name)
                    && exports.entities[Namespace::Type].contains_key(&reference.name) =>
            {
                (reference, Namespace::Type, &ast::Members::None)
            }
            ast::Entity::Value(reference) => (reference, Namespace::Term, &ast::Members::None),
            ast::Entity::Type(reference, members) => (reference, Namespace::Type, members),
        };
        let mut entities = Vec::from_iter(exports.named(namespace, &reference.name));
        match (entities.first().copied(), members) {
            // `hiding (Just)` hides the constructor, though `import M (Just)` does not bring it.
            (_, ast::Members::None) if import.hiding => {
                entities.extend(exports.named(Namespace::Term, &reference.name))
            }
            // Newer versions of `base` export `~`, which is built in.
            (None, _) if import.hiding || reference.name == "~" || self.lacks(import, &reference.name) => {}
            (None, _) => self.not_exported(import, exports, namespace, reference),
            (Some(Entity::Type(parent)), _) => {
                let mut offered = self.facts.members(parent).to_vec();
                offered.retain(|&member| {
                    exports.named(member.namespace(), member.name(self.program)).any(|each| each == member)
                });
                let is_lenient = import.hiding || exports.is_incomplete;
                let mut members = members.clone();
                if let ast::Members::Listed(listed) = &mut members {
                    let is_offered = |name| offered.iter().any(|member| *member.name(self.program) == name);
                    listed.retain(|it| is_offered(it.name.clone()) || !self.lacks(import, &it.name));
                }
                entities.extend(self.select_members(parent, offered, &members, is_lenient));
            }
            (Some(_), _) => {}
        }
        if let Some(entity) = entities.first() {
            self.record_reference(reference.span, entity.span(self.program));
        }
        entities
    }

    /// Those of the `offered` members of `parent` that an export or import item asks for.
    pub(super) fn select_members(
        &mut self,
        parent: TypeNameId,
        offered: Vec<Entity>,
        members: &ast::Members,
        is_lenient: bool,
    ) -> Vec<Entity> {
        let listed = match members {
            ast::Members::None => return Vec::new(),
            ast::Members::All => return offered,
            ast::Members::Listed(listed) | ast::Members::AllAnd(listed) => listed,
        };
        let known: FxHashSet<Name> = offered.iter().map(|member| member.name(self.program).clone()).collect();
        for member in listed.iter().filter(|member| !is_lenient && !known.contains(&member.name)) {
            if !self.report_lacking(&member.name, member.span) && !self.excused.contains(&member.name) {
                let owner = self.program.type_names[parent].name.clone();
                self.not_a_member(Member::Item, &member.name, member.span, owner, &offered);
            }
            self.excused.insert(member.name.clone());
        }
        if self.facts.is_indexed && self.role != super::Role::Interface {
            for item in listed {
                if let Some(member) = offered.iter().find(|member| *member.name(self.program) == item.name) {
                    self.record_reference(item.span, member.span(self.program));
                }
            }
        }
        let wanted: FxHashSet<&Name> = listed.iter().map(|member| &member.name).collect();
        let wants_all = matches!(members, ast::Members::AllAnd(_));
        offered.into_iter().filter(|member| wants_all || wanted.contains(member.name(self.program))).collect()
    }

    fn not_exported(
        &mut self,
        import: &'a ast::Import,
        exports: &Exports,
        namespace: Namespace,
        item: &ast::Reference,
    ) {
        self.doubtful.push(import);
        if exports.is_incomplete || self.report_lacking(&item.name, item.span) {
            return;
        }
        let constructor = exports.entities[Namespace::Term].get(&item.name);
        let parent = constructor.and_then(|&constructor| self.facts.parent(constructor));
        let problem = Problem::NotExported {
            module: import.module.name.clone(),
            name: item.name.clone(),
            similar: self.guess(|_| spelling::closest(&item.name, exports.entities[namespace].keys())),
            parent: parent.map(|parent| self.program.type_names[parent].name.clone()),
        };
        self.report(item.span, problem);
    }

    /// Whether `name` is a real export that this interface lacks. To import one is harmless: only a use counts.
    fn lacks(&self, import: &ast::Import, name: &Name) -> bool {
        self.facts.lacking.get(name).is_some_and(|modules| modules.contains(&import.module.name))
    }

    /// Reports `name` as unsupported if it is a real export that an imported interface lacks.
    pub(super) fn report_lacking(&mut self, name: &Name, span: Span) -> bool {
        // One of the user's modules may export it again.
        self.report_lacking_from(name, span, |import, module| {
            import.module.name == *module || base::find(&import.module.name).is_none()
        })
    }

    /// Reports a name that is in scope, if an interface would bring a second meaning for it.
    pub(super) fn report_contested(&mut self, reference: &ast::Reference) -> bool {
        // What is lacking may be a constructor with the name of its type, as `IO` is.
        let is_type = |import: &super::Import| {
            self.lacks(import.declaration, &reference.name)
                && import
                    .exports
                    .as_ref()
                    .is_some_and(|it| it.named(Namespace::Type, &reference.name).count() > 0)
        };
        if !self.facts.lacking.contains_key(&reference.name) || self.imports.iter().any(is_type) {
            return false;
        }
        self.report_lacking_from(&reference.name, reference.span, |import, module| {
            import.module.name == *module
                && import.entities.is_none()
                && answers_to(import, reference.qualifier.as_deref())
        })
    }

    fn report_lacking_from(
        &mut self,
        name: &Name,
        span: Span,
        reaches: impl Fn(&ast::Import, &Name) -> bool,
    ) -> bool {
        let mut modules = self.facts.lacking.get(name).into_iter().flatten();
        let is_reached =
            |module: &&Name| self.imports.iter().any(|import| reaches(import.declaration, module));
        let Some(module) = modules.find(is_reached).cloned() else { return false };
        self.unknown.uses.push(span);
        self.report(span, Problem::UnsupportedName { module, name: name.clone() });
        true
    }
}

pub(super) fn qualifier_of(import: &ast::Import) -> &Name {
    &import.alias.as_ref().unwrap_or(&import.module).name
}

/// Whether the names that `import` brings can be written with `qualifier`.
pub(super) fn answers_to(import: &ast::Import, qualifier: Option<&Name>) -> bool {
    qualifier.map_or(!import.qualified, |qualifier| qualifier == qualifier_of(import))
}

/// Whether `import` would bring `name`, if its module had it.
pub(super) fn could_bring(import: &ast::Import, qualifier: Option<&Name>, name: &Name) -> bool {
    let names = |item: &ast::Entity| match item {
        ast::Entity::Value(item) | ast::Entity::Type(item, ast::Members::None) => item.name == *name,
        ast::Entity::Type(_, ast::Members::All | ast::Members::AllAnd(_)) => true,
        ast::Entity::Type(item, ast::Members::Listed(members)) => {
            item.name == *name || members.iter().any(|member| member.name == *name)
        }
    };
    answers_to(import, qualifier)
        && (import.hiding || import.entities.as_ref().is_none_or(|items| items.iter().any(names)))
}
