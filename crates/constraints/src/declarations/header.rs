//! The kind of one declaration: from its kind signature, or from its header.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{Header, Scheme, TypeId, TypeVariableId};
use skolem_source::Name;
use skolem_types::declarations::Family;
use skolem_types::reasons::KindRequirement;
use skolem_types::{
    Binder, Level, Primitive, Sort, Type, TypeConstructor, TypeConstructorInfo, TypeData, Variable,
    VariableInfo, VariableOrigin, Visibility,
};

use super::{Problem, Scoped};
use crate::Checker;

/// A header, with what decides the kinds that it leaves out.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub header: &'a Header,
    pub sort: Sort,
    /// The written kind of the result. A synonym has it on its right side.
    pub result: Option<TypeId>,
    /// An open family has no body to infer kinds from, so they default to `Type`.
    pub is_open: bool,
}

/// A header whose kinds may have metas.
pub(super) struct Draft<'a> {
    pub subject: Subject<'a>,
    /// The variables of an enclosing class too.
    pub scoped: Scoped,
    pub parameters: Vec<Type>,
    pub result: Type,
}

/// A header with its final kinds.
#[derive(Clone)]
pub(super) struct Head {
    pub constructor: TypeConstructor,
    /// The kind parameters too. Those that are written are `Required`.
    pub binders: Vec<Binder>,
    pub scoped: Scoped,
    pub result: Type,
}

impl Head {
    pub(super) fn parameters(&self) -> Vec<Variable> {
        self.binders.iter().map(|binder| binder.variable).collect()
    }
}

impl<'a> Checker<'a> {
    /// Elaborates a header. While kinds are inferred its variables are flexible, since the `k` of
    /// one declaration may turn out to be the `j` of another.
    pub(super) fn draft(
        &mut self,
        subject: Subject<'a>,
        class: &[(TypeVariableId, Type)],
        is_flexible: bool,
    ) -> Draft<'a> {
        let header = subject.header;
        let is_own = |variable: TypeVariableId| class.iter().all(|&(shared, _)| shared != variable);
        let implicit: Vec<TypeVariableId> =
            header.implicit.iter().copied().filter(|&variable| is_own(variable)).collect();
        match is_flexible {
            true => implicit.iter().for_each(|&variable| self.bind_flexible(variable, None)),
            false => self.bind_all(&implicit, &[]),
        }
        for binder in &header.parameters {
            if !is_own(binder.variable) {
                self.agree_with_annotation(
                    self.type_variables[binder.variable],
                    binder.variable,
                    binder.kind,
                );
                continue;
            }
            let kind = match binder.kind {
                Some(annotation) => self.check_kind(annotation),
                None if subject.is_open => Type::TYPE,
                None => self.fresh_kind(self.program.type_variables[binder.variable].span),
            };
            match is_flexible {
                true => self.bind_flexible(binder.variable, Some(kind)),
                false => drop(self.introduce(binder.variable, kind)),
            }
        }
        let result = match (subject.result, subject.sort) {
            (Some(annotation), _) => self.check_kind(annotation),
            (None, Sort::Class) => Type::CONSTRAINT,
            (None, Sort::Synonym | Sort::TypeFamily) if !subject.is_open => self.fresh_kind(header.span),
            (None, _) => Type::TYPE,
        };
        self.complete(&implicit, &[]);
        let written = header.parameters.iter().map(|binder| binder.variable);
        let own = implicit.into_iter().chain(written.clone().filter(|&variable| is_own(variable)));
        Draft {
            subject,
            scoped: class
                .iter()
                .copied()
                .chain(own.map(|variable| (variable, self.type_variables[variable])))
                .collect(),
            parameters: written.map(|variable| self.type_variables[variable]).collect(),
            result,
        }
    }

    fn agree_with_annotation(
        &mut self,
        parameter: Type,
        variable: TypeVariableId,
        annotation: Option<TypeId>,
    ) {
        let Some(annotation) = annotation else { return };
        let (kind, signature) = (self.check_kind(annotation), self.type_span(annotation));
        let span = self.program.type_variables[variable].span;
        self.want_kind(self.types.kind_of(parameter), kind, span, KindRequirement::Annotation { signature });
    }

    /// Makes a variable of each flexible one, and reports those that have become anything else.
    pub(super) fn fix_variables(&mut self, scoped: &[(TypeVariableId, Type)]) -> bool {
        let mut owners = FxHashMap::default();
        for &(written, value) in scoped {
            if let TypeData::Meta(meta) = self.types.view(value) {
                let variable = self.written_variable(written, self.types.meta_info(meta).kind, Level(0));
                self.types.solve(meta, self.types.variable(variable));
            }
            let solution = self.types.resolve(value);
            if solution == Type::ERROR {
                return false;
            }
            if self.as_variable(solution).is_none() || *owners.entry(solution).or_insert(written) != written {
                self.reject(
                    self.program.type_variables[written].span,
                    Problem::FixedKindVariable { solution },
                );
                return false;
            }
        }
        true
    }

    /// Generalises drafts whose variables are fixed. A group goes at once, since each call visits all its variables.
    pub(super) fn quantify_drafts(&mut self, drafts: &[&Draft<'a>]) {
        if self.kinds.has_open_kinds {
            let roots: Vec<Type> = drafts.iter().flat_map(|draft| self.draft_roots(draft).0).collect();
            self.quantify_kinds(&roots);
        }
    }

    /// The variables of a draft, and the one among them that stands for its result.
    fn draft_roots(&mut self, draft: &Draft<'a>) -> (Vec<Type>, Type) {
        // The result stands within a kind, so that it is defaulted like the kinds of the parameters.
        let result = self.types.variable(self.unnamed_variable(draft.result));
        let implicit = draft.subject.header.implicit.iter().map(|&variable| self.type_variables[variable]);
        (draft.parameters.iter().copied().chain([result]).chain(implicit).collect(), result)
    }

    /// Declares a generalised draft. Inferred kind variables come first, then the written ones, and
    /// then the parameters.
    pub(super) fn close_draft(&mut self, draft: &Draft<'a>) -> Option<Head> {
        let header = draft.subject.header;
        let (roots, result) = self.draft_roots(draft);
        let mut visibilities = FxHashMap::default();
        visibilities.extend(
            draft.scoped.iter().map(|&(_, value)| (self.types.resolve(value), Visibility::Specified)),
        );
        visibilities
            .extend(draft.parameters.iter().map(|&value| (self.types.resolve(value), Visibility::Required)));
        let binder = |variable| {
            let visibility = visibilities.get(&self.types.variable(variable)).copied();
            Binder { variable, visibility: visibility.unwrap_or(Visibility::Inferred) }
        };
        let mut binders: Vec<Binder> = self.types.free_variables(&roots).into_iter().map(binder).collect();
        binders.retain(|binder| {
            binder.visibility != Visibility::Required && self.types.variable(binder.variable) != result
        });
        binders.sort_by_key(|binder| binder.visibility != Visibility::Inferred);
        for (&parameter, written) in draft.parameters.iter().zip(&header.parameters) {
            let visibility = if written.invisible { Visibility::Specified } else { Visibility::Required };
            binders.extend(self.as_variable(parameter).map(|variable| Binder { variable, visibility }));
        }
        let variables: Vec<Variable> = binders.iter().map(|binder| binder.variable).collect();
        let name = self.program.type_names[header.name].span;
        let result = self.types.zonk(draft.result);
        let kind = self.kind_over(&binders, result);
        let kinds: Vec<Type> = variables.iter().map(|&variable| self.types.variable_kind(variable)).collect();
        if !self.is_well_scoped(self.types.functions(&kinds, result), name)
            || !self.is_telescope(&variables, name)
        {
            return None;
        }
        if let Some(annotation) = draft.subject.result {
            self.check_ambiguity(result, self.type_span(annotation));
        }
        let constructor = self.declare_constructor(draft.subject, kind, binders.len());
        let scoped =
            draft.scoped.iter().map(|&(written, value)| (written, self.types.resolve(value))).collect();
        Some(Head { constructor, binders, scoped, result })
    }

    /// A parameter that a later kind mentions is bound by `forall k ->`, and any other by an arrow.
    fn kind_over(&self, binders: &[Binder], result: Type) -> Type {
        let kinds = binders.iter().map(|binder| self.types.variable_kind(binder.variable));
        let mentioned: FxHashSet<Variable> =
            self.types.free_variables(&kinds.chain([result]).collect::<Vec<_>>()).into_iter().collect();
        binders.iter().rfold(result, |kind, &binder| {
            if binder.visibility == Visibility::Required && !mentioned.contains(&binder.variable) {
                self.types.function(self.types.variable_kind(binder.variable), kind)
            } else {
                self.types.forall(&[binder], kind)
            }
        })
    }

    /// Deals the parts of a standalone kind signature out to the parameters.
    pub(super) fn head_from_signature(&mut self, subject: Subject<'a>, scheme: &Scheme) -> Option<Head> {
        let (header, signature) = (subject.header, self.type_span(scheme.body));
        let kind = self.kind_signature(scheme);
        if kind == Type::ERROR {
            return None;
        }
        let (binders, result) = self.with_kinds(header.span, |this| {
            header.implicit.iter().for_each(|&variable| this.bind_flexible(variable, None));
            let (mut binders, mut rest) = (Vec::new(), kind);
            for parameter in &header.parameters {
                let taken = match parameter.invisible {
                    true => this.take_specified(&mut rest, &mut binders, parameter.variable),
                    false => {
                        this.take_invisible(&mut rest, &mut binders, 0);
                        this.take_parameter(&mut rest, Some(parameter.variable))
                    }
                };
                let Some(taken) = taken else {
                    let problem = match parameter.invisible {
                        true => Problem::InvisibleBinder { signature: Some(signature) },
                        false => Problem::TooManyParameters { signature, kind },
                    };
                    this.reject(this.program.type_variables[parameter.variable].span, problem);
                    return None;
                };
                binders.push(taken);
                this.agree_with_annotation(
                    this.types.variable(taken.variable),
                    parameter.variable,
                    parameter.kind,
                );
            }
            let written = subject.result.map(|result| (this.check_kind(result), this.type_span(result)));
            this.take_invisible(
                &mut rest,
                &mut binders,
                written.map_or(0, |(result, _)| this.invisible_parameters(result)),
            );
            let name = this.program.type_names[header.name].span;
            let (found, span) = written.unwrap_or(match subject.sort {
                Sort::Data => (Type::TYPE, name),
                Sort::Class => (Type::CONSTRAINT, name),
                _ => (rest, name),
            });
            this.want_kind(found, rest, span, KindRequirement::Annotation { signature });
            Some((binders, rest))
        })??;
        if subject.sort == Sort::Class
            && ![Type::CONSTRAINT, Type::ERROR].contains(&self.types.resolve(result))
        {
            self.reject(
                self.program.type_names[header.name].span,
                Problem::ResultKind { found: result, is_class: true },
            );
            return None;
        }
        let written =
            header.implicit.iter().copied().chain(header.parameters.iter().map(|binder| binder.variable));
        let mut scoped: Scoped = written.map(|variable| (variable, self.type_variables[variable])).collect();
        // Two of them may name one variable of the signature.
        if !scoped[..header.implicit.len()].chunks(1).all(|each| self.fix_variables(each)) {
            return None;
        }
        scoped.iter_mut().for_each(|(_, value)| *value = self.types.resolve(*value));
        let constructor = self.declare_constructor(subject, kind, binders.len());
        Some(Head { constructor, binders, scoped, result })
    }

    /// Takes all but `keep` of the `forall k.` that a kind begins with.
    fn take_invisible(&mut self, kind: &mut Type, binders: &mut Vec<Binder>, keep: usize) {
        for _ in keep..self.invisible_parameters(*kind) {
            match self.types.view(*kind) {
                TypeData::Qualified(_, rest) => *kind = rest,
                _ => binders.extend(self.take_parameter(kind, None)),
            }
        }
    }

    /// Takes the `forall k.` for a binder `@k`, and any `forall {j}.` before it.
    fn take_specified(
        &mut self,
        kind: &mut Type,
        binders: &mut Vec<Binder>,
        written: TypeVariableId,
    ) -> Option<Binder> {
        loop {
            let TypeData::Forall(binder, _) = self.types.view(*kind) else { return None };
            match binder.visibility {
                Visibility::Inferred => binders.extend(self.take_parameter(kind, None)),
                Visibility::Specified => return self.take_parameter(kind, Some(written)),
                Visibility::Required => return None,
            }
        }
    }

    /// Makes a variable for the first parameter of a kind, if it has one, and leaves the rest.
    pub(super) fn take_parameter(
        &mut self,
        kind: &mut Type,
        written: Option<TypeVariableId>,
    ) -> Option<Binder> {
        while let TypeData::Qualified(_, rest) = self.types.view(*kind) {
            *kind = rest;
        }
        let (own_kind, bound, rest) = match self.types.view(*kind) {
            TypeData::Forall(binder, body) => (self.types.variable_kind(binder.variable), Some(binder), body),
            _ => self.types.as_function(*kind).map(|(parameter, result)| (parameter, None, result))?,
        };
        let variable = match (written, bound) {
            (Some(written), _) => {
                let variable = self.written_variable(written, own_kind, Level(0));
                self.type_variables.insert(written, self.types.variable(variable));
                variable
            }
            (None, Some(bound)) => self
                .types
                .new_variable(VariableInfo { level: Level(0), ..self.types.variable_info(bound.variable) }),
            (None, None) => self.unnamed_variable(own_kind),
        };
        *kind = bound.map_or(rest, |bound| self.kind_at(rest, bound.variable, self.types.variable(variable)));
        Some(Binder { variable, visibility: bound.map_or(Visibility::Required, |bound| bound.visibility) })
    }

    pub(super) fn unnamed_variable(&self, kind: Type) -> Variable {
        let name = Name::new_static("a");
        self.types.new_variable(VariableInfo {
            name,
            kind,
            level: Level(0),
            origin: VariableOrigin::Inferred,
        })
    }

    /// Declares a header's name, or gives it its final kind if it is declared already.
    pub(super) fn declare_constructor(
        &mut self,
        subject: Subject<'a>,
        kind: Type,
        arity: usize,
    ) -> TypeConstructor {
        let id = subject.header.name;
        let written = &self.program.type_names[id];
        let primitive = match &*written.name {
            "Type" if self.declared.is_trusted => self.types.head(Type::TYPE),
            "Constraint" if self.declared.is_trusted => self.types.head(Type::CONSTRAINT),
            _ => None,
        };
        let constructor = primitive.or(self.type_names.get(id).copied()).unwrap_or_else(|| {
            let (name, span) = (written.name.clone(), written.span);
            self.types.declare(TypeConstructorInfo { name, sort: subject.sort, kind, span })
        });
        self.set_written_kind(constructor, kind);
        self.type_names.insert(id, constructor);
        self.declared.homes.insert(constructor, self.declared.module);
        if self.declared.has_primitives
            && let Some(primitive) = Primitive::named(&written.name)
        {
            self.types.declare_primitive(primitive, constructor);
        }
        if subject.sort == Sort::TypeFamily {
            let family = Family { arity, is_closed: !subject.is_open, ..Family::default() };
            self.output.declarations.families.insert(constructor, family);
        }
        constructor
    }
}
