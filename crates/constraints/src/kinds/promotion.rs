//! Data constructors and lists as types.

use skolem_resolve::tree::{ConstructorId, ConstructorReference, TypeForm, TypeId};
use skolem_source::{Name, Span};
use skolem_types::reasons::{KindRequirement, Reason};
use skolem_types::{Arguments, Sort, Substitution, Type, TypeConstructorInfo, TypeData};

use crate::Checker;
use crate::declarations::{Place, Problem};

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
        if let Some(&known) = self.kinds.promoted.get(constructor) {
            return known;
        }
        let declared = self.program.constructors[constructor].span;
        if self.kinds.unready_constructors.contains(&constructor) {
            return self.reject(span, Problem::UsedInOwnGroup { declared });
        }
        if self.kinds.instance_constructors.contains(&constructor) {
            return self.reject(span, Problem::Unpromotable { declared, predicate: None });
        }
        let Some(&id) = self.constructors.get(constructor) else { return Type::ERROR };
        let data = &self.output.declarations.constructors[id];
        let (binders, context, body) = self.types.split_scheme(data.signature);
        if let Some(&predicate) =
            context.iter().find(|&&predicate| self.types.as_equality(predicate).is_none())
        {
            return self.reject(span, Problem::Unpromotable { declared, predicate: Some(predicate) });
        }
        // It is printed as it was first written, with or without its tick.
        let has_tick = (span.end - span.start) as usize > data.name.len();
        let name = if has_tick { Name::from(format!("'{}", data.name)) } else { data.name.clone() };
        let kind = self.types.forall(&binders, body);
        let info = TypeConstructorInfo { name, sort: Sort::Promoted, kind, span: declared };
        let promoted = self.types.constructor(self.types.declare(info));
        self.kinds.promoted.insert(constructor, promoted);
        promoted
    }

    /// The kind of a promoted constructor leaves out the equalities of its context. Each use asks for
    /// them, and so cannot stand without its kind arguments.
    pub(super) fn want_promoted_context(
        &mut self,
        constructor: ConstructorId,
        arguments: &mut Arguments,
        kind: &mut Type,
        span: Span,
    ) {
        let signature = self.output.declarations.constructors[self.constructors[constructor]].signature;
        let (binders, context, _) = self.types.split_scheme(signature);
        if context.is_empty() {
            return;
        }
        for _ in arguments.len()..binders.len() {
            self.supply_invisible(kind, arguments, span);
        }
        let instance: Substitution =
            binders.iter().map(|binder| binder.variable).zip(arguments.iter().copied()).collect();
        for predicate in context {
            self.want(self.types.substitute(predicate, &instance), span, Reason::Use { scheme: signature });
        }
    }
}
