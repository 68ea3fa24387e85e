//! Data constructors and lists as types.

use skolem_resolve::tree::{ConstructorId, ConstructorReference, TypeForm, TypeId};
use skolem_source::{Name, Span};
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::KindRequirement;
use skolem_types::{Sort, Type, TypeData};

use crate::Checker;
use crate::declarations::{Place, Problem, Unpromotable};

impl Checker<'_> {
    /// A type of the form `x ': xs` and its kind. All elements are checked against one kind, so that
    /// an odd one out is blamed, and not the list that it begins.
    pub(super) fn promoted_list(&mut self, written: TypeId, required: Option<Type>) -> Option<(Type, Type)> {
        let (first, _) = self.as_cons(written)?;
        let element_kind = match required.map(|kind| self.types.view(kind)) {
            Some(TypeData::Apply(list, element))
                if self.types.resolve(list) == self.types.built_in(Sort::List) =>
            {
                element
            }
            _ => self.fresh_kind(self.type_span(first)),
        };
        let requirement = KindRequirement::Element { first: self.type_span(first) };
        let (mut elements, mut rest) = (Vec::new(), written);
        while let Some((element, tail)) = self.as_cons(rest) {
            let elaborated = self.check_type(element, element_kind, requirement);
            elements.push(self.monotype(elaborated, self.type_span(element), Place::List));
            rest = tail;
        }
        let kind = self.types.list(element_kind);
        let rest = match self.program.types[rest].form {
            TypeForm::Promoted(ConstructorReference::Nil) => {
                self.types.apply(self.types.built_in(Sort::PromotedNil), element_kind)
            }
            _ => self.check_type(rest, kind, requirement),
        };
        let cons = self.types.apply(self.types.built_in(Sort::PromotedCons), element_kind);
        Some((
            elements.into_iter().rfold(rest, |rest, element| self.types.apply_all(cons, &[element, rest])),
            kind,
        ))
    }

    fn as_cons(&self, written: TypeId) -> Option<(TypeId, TypeId)> {
        let TypeForm::Apply(partial, tail) = self.program.types[written].form else { return None };
        let TypeForm::Apply(cons, element) = self.program.types[partial].form else { return None };
        matches!(self.program.types[cons].form, TypeForm::Promoted(ConstructorReference::Cons))
            .then_some((element, tail))
    }

    /// A data constructor as a type, whose kind is the constructor's type.
    pub(super) fn promote(&mut self, constructor: ConstructorId, span: Span) -> Type {
        let declared = self.program.constructors[constructor].span;
        if self.kinds.unready_constructors.contains(&constructor) {
            return self.reject(span, Problem::UsedInOwnGroup { declared });
        }
        if self.kinds.instance_constructors.contains(&constructor) {
            return self.reject(span, Problem::Unpromotable { declared, reason: Unpromotable::DataInstance });
        }
        if !self.kinds.data_constructors.contains_idx(constructor) {
            return self
                .reject(span, Problem::Unpromotable { declared, reason: Unpromotable::PatternSynonym });
        }
        let Some(&id) = self.constructors.get(constructor) else { return Type::ERROR };
        let data = &self.output.declarations.constructors[id];
        if let Some(predicate) = self.unpromotable_predicate(data.signature) {
            return self
                .reject(span, Problem::Unpromotable { declared, reason: Unpromotable::Context(predicate) });
        }
        self.promoted(id, (span.end - span.start) as usize > data.name.len())
    }

    /// It is printed as it was first written, with or without its tick.
    pub(crate) fn promoted(&mut self, constructor: DataConstructorId, has_tick: bool) -> Type {
        if let Some(&known) = self.kinds.promoted.get(constructor) {
            return known;
        }
        let data = &self.output.declarations.constructors[constructor];
        let name = if has_tick { Name::from(format!("'{}", data.name)) } else { data.name.clone() };
        let kind = data.signature;
        let promoted = self.types.promoted(name, kind, data.span);
        if let Some(declared) = self.types.head(promoted) {
            self.set_written_kind(declared, kind);
        }
        self.kinds.promoted.insert(constructor, promoted);
        promoted
    }
}
