//! Type synonyms, each defined after those that it mentions.

use rustc_hash::FxHashMap;
use skolem_resolve::tree::{Declaration, Header, TypeForm, TypeId, TypeNameId};
use skolem_source::{Span, recurse};
use skolem_types::Type;
use skolem_types::declarations::Synonym;
use skolem_types::reasons::KindRequirement;

use super::header::Head;
use crate::Checker;

/// The synonyms of a group that are still to be defined.
type Waiting<'h> = FxHashMap<TypeNameId, (&'h Header, &'h Head, TypeId)>;

impl<'a> Checker<'a> {
    pub(super) fn define_synonyms(&mut self, declarations: &'a [Declaration], heads: &[Vec<Head>]) {
        let synonyms = declarations.iter().zip(heads).filter_map(|(declaration, heads)| match declaration {
            Declaration::Synonym(header, body) => Some((header.name, (header, heads.first()?, *body))),
            _ => None,
        });
        let mut waiting: Waiting = synonyms.clone().collect();
        for (name, _) in synonyms {
            self.define_synonym(name, &mut waiting);
        }
    }

    /// The resolver has broken every cycle.
    fn define_synonym(&mut self, name: TypeNameId, waiting: &mut Waiting) {
        let Some((header, head, written)) = waiting.remove(&name) else { return };
        for mentioned in self.mentioned_names(written) {
            recurse(|| self.define_synonym(mentioned, waiting));
        }
        self.bring_into_scope(&head.scoped);
        let left = self.program.type_names[name].span;
        let body = self.with_kinds(header.span, |this| this.synonym_body(written, head.result, left));
        let body = body.map(|body| self.default_kinds(body)).filter(|&body| self.is_well_scoped(body, left));
        let body = body.map(|body| self.valid_type(body, self.type_span(written), true));
        // Each use copies the body, so a chain of synonyms for synonyms must not pile up in it.
        let body =
            body.map_or(
                Type::ERROR,
                |body| if head.binders.is_empty() { body } else { self.types.resolve(body) },
            );
        let synonym = Synonym { parameters: head.parameters(), body };
        self.output.declarations.synonyms.insert(head.constructor, synonym);
    }

    pub(super) fn synonym_body(&mut self, written: TypeId, kind: Type, left: Span) -> Type {
        self.check_type(written, kind, KindRequirement::Definition { left })
    }

    fn mentioned_names(&self, written: TypeId) -> Vec<TypeNameId> {
        let (mut names, mut pending) = (Vec::new(), vec![written]);
        while let Some(part) = pending.pop() {
            match &self.program.types[part].form {
                &TypeForm::Name(name) => names.push(name),
                &(TypeForm::Apply(first, second)
                | TypeForm::ApplyKind(first, second)
                | TypeForm::Function(first, second)
                | TypeForm::Annotated(first, second)) => pending.extend([second, first]),
                TypeForm::Tuple(components) => pending.extend(components),
                TypeForm::Forall { binders, body, .. } => {
                    pending.extend(binders.iter().filter_map(|binder| binder.kind).chain([*body]));
                }
                TypeForm::Qualified { context, body } => pending.extend(context.iter().chain([body])),
                TypeForm::Variable(_)
                | TypeForm::BuiltIn(_)
                | TypeForm::Literal(_)
                | TypeForm::Promoted(_)
                | TypeForm::Wildcard
                | TypeForm::Error => {}
            }
        }
        names
    }
}
