//! What is left of a module when an import or a declaration of it is not understood.
//!
//! Note [A right file is never blamed]
//!
//! A name that nothing defines is no mistake if the unknown could have brought it:
//!
//! ```haskell
//! import Data.Aeson        -- not known
//! size = length . encode   -- `encode` becomes an `Error` node, and nothing is reported
//! ```
//!
//! A name that is in scope keeps its meaning, since a second meaning would only make it ambiguous.

use skolem_source::{FileId, Name, Span};
use skolem_syntax::ast::{self, Declaration};

use super::imports::could_bring;
use super::{Lowering, Role};
use crate::error::Named;

impl Lowering<'_> {
    /// Whether an import or a declaration that failed might have brought `name`. If so, notes its use.
    pub(super) fn excuses(&mut self, qualifier: Option<&Name>, name: &Name, span: Span) -> bool {
        let is_in_doubt = self.is_in_doubt(qualifier, name);
        self.unknown.uses.extend(is_in_doubt.then_some(span));
        is_in_doubt
    }

    pub(super) fn is_in_doubt(&self, qualifier: Option<&Name>, name: &Name) -> bool {
        self.module.has_broken_import
            || self.maybe_defined.contains(name)
            || self.doubtful.iter().any(|import| could_bring(import, qualifier, name))
    }

    /// Whether a variable that is not in scope is a hole. An unknown library may export one such as `_Just`.
    pub(super) fn is_hole(&self, name: &Name) -> bool {
        name == "_" || name.starts_with('_') && !self.is_in_doubt(None, name)
    }

    /// Completes the record of what is unknown in this module, and tells whether instances are among it.
    pub(super) fn note_unknown(&mut self, file: FileId) -> bool {
        if let Role::Root { .. } = self.role {
            self.unknown.definitions = self.unknown_definitions();
        }
        let is_imported = self
            .imports
            .iter()
            .any(|import| import.exports.as_ref().is_none_or(|exports| exports.has_unknown_instances));
        let has_unknown_instances = is_imported
            || self.has_dropped_instance
            || self.module.has_broken_instance
            || self.module.has_broken_import;
        self.unknown.instance_files.extend(has_unknown_instances.then_some(file));
        has_unknown_instances
    }

    fn unknown_definitions(&mut self) -> Vec<Named> {
        self.unknown.uses.sort_unstable();
        self.unknown.uses.dedup();
        let holds_use = |span: Span| {
            let uses = &self.unknown.uses;
            uses.get(uses.partition_point(|used| used.start < span.start))
                .is_some_and(|&used| span.contains(used))
        };
        let mut seen = rustc_hash::FxHashSet::default();
        let mut definitions = Vec::new();
        for &id in &self.module.declarations {
            let mut span = self.tree.span(id);
            // An unknown class in a `deriving` clause casts no doubt on the type.
            if let Declaration::Data(_, body) = &self.tree[id]
                && let Some(&class) = body.deriving.iter().flat_map(|clause| &clause.classes).next()
            {
                span.end = self.tree.span(class).start;
            }
            if matches!(self.tree[id], Declaration::Broken { .. }) || holds_use(span) {
                let names = self.names_defined(&self.tree[id], span);
                definitions.extend(names.into_iter().filter(|named| seen.insert(named.name.clone())));
            }
        }
        definitions
    }

    fn names_defined(&self, declaration: &Declaration, span: Span) -> Vec<Named> {
        let names = match declaration {
            Declaration::Signature(names, _)
            | Declaration::PatternSignature(names, _)
            | Declaration::Broken { defined: names, .. } => names,
            Declaration::Clause(ast::Clause { name, .. })
            | Declaration::PatternSynonym(ast::PatternSynonym { name, .. })
            | Declaration::KindSignature(name, _)
            | Declaration::ForeignImport(name, _) => std::slice::from_ref(name),
            Declaration::Data(head, _)
            | Declaration::Synonym(head, _)
            | Declaration::Family(ast::Family { head, .. })
            | Declaration::Class(ast::Class { head, .. }) => std::slice::from_ref(&head.name),
            Declaration::Pattern(..) => {
                let bound = super::variables_in(self.first_bound..self.first_local)
                    .map(|id| &self.program.variables[id]);
                let within = bound.filter(|variable| span.contains(variable.span));
                return within
                    .map(|variable| Named { name: variable.name.clone(), span: variable.span })
                    .collect();
            }
            _ => &[],
        };
        names.iter().map(|name| Named { name: name.name.clone(), span: name.span }).collect()
    }
}
