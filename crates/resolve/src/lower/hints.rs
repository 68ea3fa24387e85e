//! Reports a name that is not in scope, with the likely reason.

use skolem_source::{Name, Span};
use skolem_syntax::ast;

use super::Lowering;
use super::imports::{answers_to, qualifier_of};
use super::lookup::namespace_of;
use crate::error::{Hint, Problem, Sort, Unbound};
use crate::names::{Entity, Namespace};
use crate::spelling::{self, ERRORS_WITH_GUESSES};

impl Lowering<'_> {
    pub(super) fn unbound(&mut self, sort: Sort, reference: &ast::Reference) {
        let ast::Reference { qualifier, name, span } = reference;
        if self.excuses(qualifier.as_deref(), name, *span) || self.report_lacking(name, *span) {
            return;
        }
        if let Some((extension, span)) = self.guess(|this| this.unasked_extension(reference)) {
            return self.report(span, Problem::MissingExtension(extension));
        }
        let unbound = Unbound {
            sort,
            qualifier: qualifier.as_deref().cloned(),
            name: name.clone(),
            hint: self.guess(|this| this.hint(sort, reference)),
            similar: self.guess(|this| this.similar_names(sort, reference)),
            imports_at: self.imports_at(),
            other_uses: Vec::new(),
        };
        self.report(*span, Problem::Unbound(Box::new(unbound)));
    }

    /// The extension under which `reference` would be no use of a name.
    fn unasked_extension(&self, reference: &ast::Reference) -> Option<(&'static str, Span)> {
        if reference.name == "mdo" {
            return Some(("RecursiveDo", reference.span));
        }
        self.module.declarations.iter().find_map(|&id| match &self.tree[id] {
            ast::Declaration::Clause(clause) if clause.name.name == "pattern" => {
                let ast::Pattern::Constructor(defined, _) = &self.tree[*clause.patterns.first()?] else {
                    return None;
                };
                (defined.name == reference.name).then_some(("PatternSynonyms", clause.name.span))
            }
            _ => None,
        })
    }

    /// Reports the left side of a definition among `block`, if it is a function's with a capital letter.
    pub(super) fn report_capitalised(
        &mut self,
        left: ast::PatternId,
        block: &[ast::DeclarationId],
        is_top_level: bool,
    ) -> bool {
        let ast::Pattern::Constructor(reference, _) = &self.tree[left] else { return false };
        let ast::Reference { qualifier: None, name, span } = reference else { return false };
        if !spelling::is_word(name)
            || !self.candidates(Namespace::Term, name).is_empty()
            || self.is_in_doubt(None, name)
        {
            return false;
        }
        let declares = |&id: &ast::DeclarationId| matches!(&self.tree[id], ast::Declaration::Family(family) if family.head.name.name == *name);
        if self.guess(|_| block.iter().any(declares)) {
            self.report(*span, Problem::BareEquation(name.clone()));
            return true;
        }
        let mut letters = name.chars();
        let meant: Name = letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect();
        let signs = |&id: &ast::DeclarationId| matches!(&self.tree[id], ast::Declaration::Signature(names, _) if names.iter().any(|each| each.name == meant));
        // `Jsut x = ...` and `Identity x = ...` are more likely patterns, but those are rare at the top level.
        if !is_top_level && !self.guess(|_| block.iter().any(signs)) {
            return false;
        }
        if self.locals.get(&meant).is_none() {
            self.excused.insert(meant.clone());
        }
        if self.excused.insert(name.clone()) {
            self.report(*span, Problem::CapitalisedFunction { name: name.clone(), meant });
        }
        true
    }

    pub(super) fn guess<T: Default>(&self, search: impl FnOnce(&Self) -> T) -> T {
        if self.errors.len() < ERRORS_WITH_GUESSES && !self.facts.is_trial {
            search(self)
        } else {
            T::default()
        }
    }

    /// Where a new import would go.
    pub(super) fn imports_at(&self) -> Span {
        let first_import = self.module.imports.first().map(|import| import.span);
        let first_declaration = self.module.declarations.first().map(|&id| self.tree.span(id));
        first_import.or(first_declaration).unwrap_or_default().before()
    }

    fn hint(&self, sort: Sort, reference: &ast::Reference) -> Option<Hint> {
        let (qualifier, name) = (reference.qualifier.as_deref(), &reference.name);
        let namespace = namespace_of(sort);
        let imports = || self.imports.iter().filter(|import| answers_to(import.declaration, qualifier));
        if let Some(qualifier) =
            qualifier.filter(|&qualifier| *qualifier != self.name && imports().next().is_none())
        {
            let is_constructor = !self.candidates(Namespace::Term, qualifier).is_empty();
            return Some(Hint::UnknownQualifier { is_constructor });
        }
        let from_imports = imports().filter_map(|import| {
            let (declaration, exports) = (import.declaration, import.exports.as_ref()?);
            let module = declaration.module.name.clone();
            Some(match exports.entities[namespace].get(name) {
                Some(_) if declaration.hiding => Hint::Hidden { module, import: declaration.span },
                Some(&entity) => {
                    let item = self.facts.import_item(entity, self.program);
                    Hint::NotListed { module, import: declaration.span, item }
                }
                None => Hint::Private {
                    module,
                    defined: exports.defined[namespace].get(name)?.span(self.program),
                },
            })
        });
        let qualified = || {
            let import = self.import_of(self.candidates(namespace, name).first()?)?;
            Some(Hint::Qualified(qualifier_of(import).clone()))
        };
        let from_import = from_imports.min_by_key(|hint| !matches!(hint, Hint::Hidden { .. }));
        qualified().or(from_import).or_else(|| self.type_for_constructor(sort, name))
    }

    fn type_for_constructor(&self, sort: Sort, name: &Name) -> Option<Hint> {
        let (Sort::Constructor, Entity::Type(id)) =
            (sort, self.candidates(Namespace::Type, name).first()?.entity)
        else {
            return None;
        };
        let constructors =
            self.facts.members(id).iter().filter(|member| matches!(member, Entity::Constructor(_)));
        Some(Hint::IsType {
            constructors: constructors.map(|member| member.name(self.program).clone()).collect(),
        })
    }

    fn similar_names(&self, sort: Sort, reference: &ast::Reference) -> Vec<Name> {
        let qualifier = reference.qualifier.as_deref();
        let name = &reference.name;
        let fits = |other: &Name, entity| match (sort, entity) {
            (Sort::Type, Entity::Type(_)) | (Sort::Variable, Entity::Variable(_)) => true,
            (Sort::Constructor | Sort::Type, Entity::Constructor(_)) => true,
            (Sort::Field, Entity::Variable(id)) => !self.program.variables[id].field_of.is_empty(),
            // `true` for `True`
            (Sort::Variable, Entity::Constructor(_)) => other.eq_ignore_ascii_case(name),
            _ => false,
        };
        // Nearer names come first: locals, then the module's own, which were added last.
        let locals = self.locals.names().rev().filter(|_| sort == Sort::Variable && qualifier.is_none());
        let namespaces =
            [namespace_of(sort)].into_iter().chain((sort == Sort::Type).then_some(Namespace::Term));
        let top_level = namespaces.flat_map(|namespace| self.top_level[namespace].iter().rev());
        let top_level = top_level.filter(|(other, candidates)| {
            candidates
                .iter()
                .any(|candidate| fits(other, candidate.entity) && self.answers(candidate, qualifier))
        });
        let similar = spelling::similar(name, locals.chain(top_level.map(|(other, _)| other)));
        let qualify =
            |other: Name| qualifier.map_or(other.clone(), |qualifier| format!("{qualifier}.{other}").into());
        similar.into_iter().map(qualify).collect()
    }
}
