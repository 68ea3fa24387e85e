//! Finds what a top-level name means.

use skolem_source::{Name, Span};
use skolem_syntax::ast;
use smallvec::SmallVec;

use super::imports::{answers_to, qualifier_of};
use super::{Candidate, Lowering};
use crate::error::{Meaning, Member, NotAMember, Problem, Sort, Source};
use crate::index::Visible;
use crate::names::{Entity, Namespace};
use crate::spelling;
use crate::tree::{ConstructorId, ConstructorReference, TypeNameId};

/// GHC's limit.
const WIDEST_TUPLE: usize = 62;

pub(super) enum Found {
    One(Entity),
    /// An error has been reported.
    Failed,
    Nothing,
}

impl<'a> Lowering<'a> {
    /// What `reference` means, or nothing after an error.
    pub(super) fn lookup(&mut self, sort: Sort, reference: &ast::Reference) -> Option<Entity> {
        let found = match sort {
            Sort::Field => self.find_among(Namespace::Term, reference, |this, each| {
                this.answers(each, reference.qualifier.as_deref())
            }),
            _ => self.find(namespace_of(sort), reference),
        };
        self.require(found, sort, reference)
    }

    pub(super) fn require(&mut self, found: Found, sort: Sort, reference: &ast::Reference) -> Option<Entity> {
        match found {
            Found::One(entity) => return Some(entity),
            Found::Failed => {}
            Found::Nothing => self.unbound(sort, reference),
        }
        None
    }

    /// Looks `reference` up, and reports it only if it is ambiguous.
    pub(super) fn find(&mut self, namespace: Namespace, reference: &ast::Reference) -> Found {
        self.find_among(namespace, reference, |this, candidate| {
            this.answers(candidate, reference.qualifier.as_deref()) && !this.lacks_selector(candidate.entity)
        })
    }

    /// Like [`find`](Self::find), among the meanings of the name that `fit`.
    pub(super) fn find_among(
        &mut self,
        namespace: Namespace,
        reference: &ast::Reference,
        fit: impl Fn(&Self, &Candidate) -> bool,
    ) -> Found {
        let candidates = self.candidates(namespace, &reference.name);
        if self.excused.contains(&reference.name)
            && candidates.iter().all(|candidate| candidate.import.is_some())
        {
            self.unknown.uses.push(reference.span);
            return Found::Failed;
        }
        let mut visible = SmallVec::<[Candidate; 2]>::new();
        candidates.iter().filter(|candidate| fit(self, candidate)).for_each(|&each| visible.push(each));
        if visible.len() > 1 && visible.iter().any(|candidate| !self.is_newer(candidate)) {
            visible.retain(|candidate| !self.is_newer(candidate));
        }
        let latest = self.latest(visible.iter());
        let Some(&Candidate { entity, .. }) = latest.or(visible.first()) else { return Found::Nothing };
        if latest.is_none() && visible.iter().any(|other| other.entity != entity) {
            self.ambiguous(reference, &visible);
            return Found::Failed;
        }
        if self.report_contested(reference) {
            return Found::Failed;
        }
        self.record_reference(reference.span, entity.span(self.program));
        self.uses.extend(self.stand_ins.get(&entity));
        Found::One(entity)
    }

    /// At the prompt, a definition hides all that came before it.
    fn latest<'c>(
        &self,
        candidates: impl DoubleEndedIterator<Item = &'c Candidate>,
    ) -> Option<&'c Candidate> {
        self.imports.last().filter(|import| import.is_earlier)?;
        candidates
            .rev()
            .find(|each| each.import.is_none_or(|import| self.imports[import as usize].is_earlier))
    }

    /// Each way to write a top-level name.
    pub(super) fn visible(&self) -> Vec<Visible> {
        let mut visible = Vec::new();
        for (_, candidates) in self.top_level.iter() {
            let bare = candidates.iter().filter(|candidate| self.answers(candidate, None));
            let latest = self.latest(bare.clone());
            for candidate in bare.filter(|each| latest.is_none_or(|latest| latest.entity == each.entity)) {
                visible.push(Visible { qualifier: None, entity: candidate.entity });
            }
            visible.extend(candidates.iter().filter_map(|candidate| {
                let qualifier = Some(qualifier_of(self.import_of(candidate)?).clone());
                Some(Visible { qualifier, entity: candidate.entity })
            }));
        }
        visible
    }

    /// Notes that a fixity declaration or a pragma names one of the module's own definitions.
    pub(super) fn record_annotation(&mut self, name: &ast::Identifier) {
        for namespace in [Namespace::Term, Namespace::Type] {
            if let Some(entity) = self.defined(namespace, &name.name) {
                self.record_reference(name.span, entity.span(self.program));
            }
        }
    }

    pub(super) fn constructor(&mut self, reference: &ast::Reference) -> Option<ConstructorReference> {
        self.built_in_constructor(reference).or_else(|| match self.lookup(Sort::Constructor, reference)? {
            Entity::Constructor(id) => Some(ConstructorReference::Declared(id)),
            _ => None,
        })
    }

    pub(super) fn built_in_constructor(
        &mut self,
        reference: &ast::Reference,
    ) -> Option<ConstructorReference> {
        match reference.name.as_str() {
            "[]" => Some(ConstructorReference::Nil),
            ":" if reference.qualifier.is_none() => Some(ConstructorReference::Cons),
            "()" => Some(ConstructorReference::Tuple(0)),
            name if name.starts_with("(,") => Some(self.tuple(name.len() - 1, reference.span)),
            _ => None,
        }
    }

    /// The constructor of a tuple, which must not be too wide.
    pub(super) fn tuple(&mut self, width: usize, span: Span) -> ConstructorReference {
        if width > WIDEST_TUPLE {
            self.report(span, Problem::TupleTooWide { width, limit: WIDEST_TUPLE });
        }
        ConstructorReference::Tuple(width)
    }

    /// The member of `parent` called `name`, if it is in scope under any qualifier.
    pub(super) fn member(&self, parent: TypeNameId, namespace: Namespace, name: &str) -> Option<Entity> {
        let mut entities = self.candidates(namespace, name).iter().map(|candidate| candidate.entity);
        entities.find(|&entity| self.facts.parent(entity) == Some(parent))
    }

    pub(super) fn not_a_member(
        &mut self,
        what: Member,
        name: &Name,
        span: Span,
        owner: Name,
        members: &[Entity],
    ) {
        let names = members.iter().map(|member| member.name(self.program).clone());
        let members: Vec<Name> = self.guess(|_| names.collect());
        let similar = spelling::closest(name, &members);
        self.report(
            span,
            Problem::NotAMember(Box::new(NotAMember { what, name: name.clone(), owner, members, similar })),
        );
    }

    pub(super) fn is_in_scope(&self, entity: Entity) -> bool {
        let candidates = self.candidates(entity.namespace(), entity.name(self.program));
        candidates.iter().any(|candidate| candidate.entity == entity)
    }

    pub(super) fn constructors_in_scope(&self) -> Vec<ConstructorId> {
        let candidates = self.top_level[Namespace::Term].values().flatten();
        let constructors = candidates.filter_map(|candidate| match candidate.entity {
            Entity::Constructor(id) => Some(id),
            _ => None,
        });
        super::distinct(constructors.collect())
    }

    /// What the module itself defines under `name`.
    pub(super) fn defined(&self, namespace: Namespace, name: &str) -> Option<Entity> {
        let own = self.candidates(namespace, name).iter().find(|candidate| candidate.import.is_none());
        own.map(|candidate| candidate.entity)
    }

    pub(super) fn candidates(&self, namespace: Namespace, name: &str) -> &[Candidate] {
        self.top_level[namespace].get(name).map_or(&[], |candidates| candidates)
    }

    pub(super) fn import_of(&self, candidate: &Candidate) -> Option<&'a ast::Import> {
        candidate.import.map(|position| self.imports[position as usize].declaration)
    }

    /// Whether `candidate` can be written with `qualifier`.
    pub(super) fn answers(&self, candidate: &Candidate, qualifier: Option<&Name>) -> bool {
        match self.import_of(candidate) {
            Some(import) => answers_to(import, qualifier),
            None => qualifier.is_none_or(|qualifier| *qualifier == self.name),
        }
    }

    fn ambiguous(&mut self, reference: &ast::Reference, visible: &[Candidate]) {
        let mut seen = rustc_hash::FxHashSet::default();
        let distinct = visible.iter().filter(|candidate| seen.insert(candidate.entity));
        let meanings = distinct.map(|candidate| self.meaning(candidate)).collect();
        self.report(reference.span, Problem::Ambiguous { name: reference.name.clone(), meanings });
    }

    /// Whether only a newer version of `base` would bring `candidate`.
    pub(super) fn is_newer(&self, candidate: &Candidate) -> bool {
        let exports = candidate.import.and_then(|position| self.imports[position as usize].exports.as_ref());
        exports.is_some_and(|exports| exports.newer.contains(&candidate.entity))
    }

    fn meaning(&self, candidate: &Candidate) -> Meaning {
        let Some(import) = self.import_of(candidate) else {
            let source = Source::Defined(candidate.entity.span(self.program));
            return Meaning { module: self.name.clone(), qualifier: self.name.clone(), source };
        };
        let source = match import.span {
            Span::BUILT_IN => Source::Implicit(self.imports_at()),
            span => Source::Imported(span),
        };
        Meaning { module: import.module.name.clone(), qualifier: qualifier_of(import).clone(), source }
    }
}

pub(super) fn namespace_of(sort: Sort) -> Namespace {
    if sort == Sort::Type { Namespace::Type } else { Namespace::Term }
}
