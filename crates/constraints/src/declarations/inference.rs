//! The kinds of a group of mutually recursive declarations.
//!
//! One with a kind signature, or with a header that says everything (a CUSK), has its kind at once,
//! and may be used at several kinds within the group. The others get monomorphic kinds, their bodies
//! are checked only for what they say of those, and then the kinds are generalised.

use skolem_resolve::tree::{
    ConstructorDeclaration, Declaration, Equation, Family, FamilyFlavour, Quantifier, Scheme, TypeForm,
    TypeId, TypeVariableId,
};
use skolem_source::Span;
use skolem_types::reasons::KindRequirement;
use skolem_types::{Contents, Level, Sort, Type};

use super::header::{Draft, Head, Subject};
use super::{Problem, headers};
use crate::Checker;

/// A piece of a declaration's body that may say something of its kind.
#[derive(Clone, Copy)]
enum Part<'a> {
    Constructor(&'a ConstructorDeclaration),
    Synonym { body: TypeId, kind: Type, left: Span },
    Equation(&'a Equation),
    Superclasses(&'a [TypeId]),
    Method(&'a Scheme),
}

impl<'a> Checker<'a> {
    /// For each declaration its head and those of its associated families, or none if its kinds failed.
    pub(super) fn infer_heads(&mut self, declarations: &'a [Declaration]) -> Vec<Vec<Head>> {
        let mut heads = vec![Vec::new(); declarations.len()];
        let (known, unknown): (Vec<usize>, Vec<usize>) =
            (0..declarations.len()).partition(|&index| self.has_complete_kind(&declarations[index]));
        for index in known {
            match self.complete_heads(&declarations[index]) {
                Some(found) => heads[index] = found,
                None => self.undeclare(&declarations[index]),
            }
        }
        let inferred: Vec<&Declaration> = unknown.iter().map(|&index| &declarations[index]).collect();
        match self.inferred_heads(&inferred) {
            Some(found) => unknown.into_iter().zip(found).for_each(|(index, found)| heads[index] = found),
            None => inferred.into_iter().for_each(|declaration| self.undeclare(declaration)),
        }
        heads
    }

    fn undeclare(&mut self, declaration: &Declaration) {
        for header in headers(declaration) {
            self.type_names.remove(header.name);
        }
    }

    fn has_complete_kind(&self, declaration: &'a Declaration) -> bool {
        let Subject { header, sort, result, is_open, .. } = self.subject(declaration);
        if header.signature.is_some() || is_open {
            return true;
        }
        let binds_in_result = |result: TypeId| {
            let mut spans =
                header.implicit.iter().map(|&variable| self.program.type_variables[variable].span);
            spans.any(|span| self.type_span(result).contains(span))
        };
        self.language.poly_kinds
            && self.language.complete_headers
            && header.parameters.iter().all(|binder| binder.kind.is_some())
            && match sort {
                Sort::Data => !result.is_some_and(binds_in_result),
                Sort::Class => true,
                _ => result.is_some(),
            }
    }

    fn complete_heads(&mut self, declaration: &'a Declaration) -> Option<Vec<Head>> {
        let mut heads = vec![self.complete_head(self.subject(declaration), &[])?];
        if let Declaration::Class(class) = declaration {
            let scoped = heads[0].scoped.clone();
            for family in &class.families {
                self.bring_into_scope(&scoped);
                heads.push(self.complete_head(family_subject(family), &scoped)?);
            }
        }
        Some(heads)
    }

    fn complete_head(&mut self, subject: Subject<'a>, class: &[(TypeVariableId, Type)]) -> Option<Head> {
        if let Some(signature) = &subject.header.signature {
            return self.head_from_signature(subject, signature);
        }
        let draft = self.with_kinds(subject.header.span, |this| this.draft(subject, class, false))?;
        self.quantify_drafts(&[&draft]);
        self.close_draft(&draft)
    }

    fn inferred_heads(&mut self, declarations: &[&'a Declaration]) -> Option<Vec<Vec<Head>>> {
        let span = self.subject(declarations.first()?).header.span;
        let headers = declarations.iter().flat_map(|declaration| headers(declaration));
        if let Some(binder) = headers.flat_map(|header| &header.parameters).find(|binder| binder.invisible) {
            let span = self.program.type_variables[binder.variable].span;
            self.reject(span, Problem::InvisibleBinder { signature: None });
            return None;
        }
        let (drafts, errors) = self.with_kinds(span, |this| {
            let drafts: Vec<Vec<Draft>> =
                declarations.iter().map(|declaration| this.drafts(declaration)).collect();
            for draft in drafts.iter().flatten() {
                let kinds: Vec<Type> =
                    draft.parameters.iter().map(|&parameter| this.types.kind_of(parameter)).collect();
                this.declare_constructor(
                    draft.subject,
                    this.types.functions(&kinds, draft.result),
                    kinds.len(),
                );
            }
            let errors = this.output.declaration_errors.len();
            this.sketch_bodies(declarations, &drafts);
            (drafts, errors)
        })?;
        // The bodies are elaborated again with the final kinds, which finds these errors again.
        self.output.declaration_errors.truncate(errors);
        let variables =
            |drafts: &[Draft]| drafts.iter().flat_map(|draft| &draft.scoped).copied().collect::<Vec<_>>();
        if !drafts.iter().flatten().all(|draft| self.stays_in_scope(draft))
            || !drafts.iter().all(|drafts| self.fix_variables(&variables(drafts)))
        {
            return None;
        }
        self.quantify_drafts(&drafts.iter().flatten().collect::<Vec<_>>());
        drafts.iter().map(|drafts| drafts.iter().map(|draft| self.close_draft(draft)).collect()).collect()
    }

    fn drafts(&mut self, declaration: &'a Declaration) -> Vec<Draft<'a>> {
        let mut drafts = vec![self.draft(self.subject(declaration), &[], true)];
        if let Declaration::Class(class) = declaration {
            let scoped = drafts[0].scoped.clone();
            drafts.extend(
                class.families.iter().map(|family| self.draft(family_subject(family), &scoped, true)),
            );
        }
        drafts
    }

    /// Reports a header whose inferred kinds mention a variable that only a part of the body binds.
    fn stays_in_scope(&mut self, draft: &Draft<'a>) -> bool {
        for &(written, value) in &draft.scoped {
            let mut free = self.types.free_variables(&[value]).into_iter();
            let Some(dependency) = free.find(|&free| self.types.variable_level(free) > Level(0)) else {
                continue;
            };
            let variable = self.written_variable(written, self.types.kind_of(value), Level(0));
            self.reject(
                self.program.type_variables[written].span,
                Problem::BadTelescope { variable, dependency },
            );
            return false;
        }
        true
    }

    fn sketch_bodies(&mut self, declarations: &[&'a Declaration], drafts: &[Vec<Draft<'a>>]) {
        let parts = declarations
            .iter()
            .zip(drafts)
            .flat_map(|(declaration, drafts)| self.parts(declaration, &drafts[0]));
        for (index, part) in parts.collect::<Vec<_>>().into_iter().enumerate() {
            self.sketch(part);
            // The first method or two mostly decide a class's kind, and then the rest has nothing to add.
            if (index + 1).is_power_of_two() {
                self.simplify_kinds();
                if drafts.iter().flatten().all(|draft| self.is_decided(draft)) {
                    return;
                }
            }
        }
    }

    fn is_decided(&self, draft: &Draft<'a>) -> bool {
        let kinds = draft.scoped.iter().map(|&(_, value)| self.types.kind_of(value));
        kinds.chain([draft.result]).all(|kind| !self.types.has(self.types.zonk(kind), Contents::META))
    }

    fn parts(&self, declaration: &'a Declaration, draft: &Draft<'a>) -> Vec<Part<'a>> {
        match declaration {
            Declaration::Data(_, body) => body.constructors.iter().map(Part::Constructor).collect(),
            Declaration::Synonym(header, body) => {
                vec![Part::Synonym {
                    body: *body,
                    kind: draft.result,
                    left: self.program.type_names[header.name].span,
                }]
            }
            Declaration::Family(Family { flavour: FamilyFlavour::Closed(equations), .. }) => {
                equations.iter().map(Part::Equation).collect()
            }
            Declaration::Family(_) => Vec::new(),
            Declaration::Class(class) => {
                let methods = class
                    .methods
                    .iter()
                    .filter_map(|&method| self.program.variables[method].signature.as_ref());
                let defaults = class.default_methods.iter().filter_map(|default| default.signature.as_ref());
                std::iter::once(Part::Superclasses(&class.superclasses))
                    .chain(methods.chain(defaults).map(Part::Method))
                    .collect()
            }
        }
    }

    fn sketch(&mut self, part: Part<'a>) {
        match part {
            Part::Constructor(constructor) => self.sketch_constructor(constructor),
            Part::Synonym { body, kind, left } => drop(self.synonym_body(body, kind, left)),
            Part::Superclasses(context) => drop(self.check_context(context)),
            Part::Method(scheme) => {
                self.bind_all(&scheme.implicit, &[]);
                self.value_type(scheme.body);
            }
            Part::Equation(Equation { left, right, .. }) => {
                let Some(&family) = self.type_names.get(left.family) else { return };
                self.bind_all_flexible(&left.quantifier);
                let (arguments, kind) =
                    self.apply_kind(left.family_span, self.written_kind(family), &left.arguments, false);
                if arguments.len() == self.arity(family) {
                    let kind = self.decided(kind);
                    self.check_type(*right, kind, KindRequirement::Definition { left: left.span });
                }
            }
        }
    }

    pub(super) fn sketch_constructor(&mut self, constructor: &ConstructorDeclaration) {
        self.bind_all_flexible(&constructor.quantifier);
        self.constructor_body(constructor, Type::ERROR);
    }

    pub(super) fn bind_all_flexible(&mut self, quantifier: &Quantifier) {
        quantifier.implicit.iter().for_each(|&variable| self.bind_flexible(variable, None));
        for binder in &quantifier.explicit {
            let kind = binder.kind.map(|annotation| self.check_kind(annotation));
            self.bind_flexible(binder.variable, kind);
        }
    }

    fn subject(&self, declaration: &'a Declaration) -> Subject<'a> {
        let (header, sort, result) = match declaration {
            Declaration::Family(family) => return family_subject(family),
            Declaration::Data(header, _) => (header, Sort::Data, header.result),
            Declaration::Class(class) => (&class.header, Sort::Class, None),
            Declaration::Synonym(header, body) => match self.program.types[*body].form {
                TypeForm::Annotated(_, kind) => (header, Sort::Synonym, Some(kind)),
                _ => (header, Sort::Synonym, None),
            },
        };
        Subject { header, sort, result, is_open: false }
    }
}

fn family_subject(family: &Family) -> Subject<'_> {
    let (sort, is_open) = match family.flavour {
        FamilyFlavour::Data => (Sort::DataFamily, true),
        FamilyFlavour::Open => (Sort::TypeFamily, true),
        FamilyFlavour::Closed(_) => (Sort::TypeFamily, false),
    };
    Subject { header: &family.header, sort, result: family.header.result, is_open }
}
