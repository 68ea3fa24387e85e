//! Applications: kind arguments, saturation of families and synonyms, and promoted constructors.

use skolem_resolve::tree::{BuiltInType, ConstructorReference, TypeArgument, TypeForm, TypeId};
use skolem_source::{Span, recurse};
use skolem_types::reasons::{KindRequirement, Reason};
use skolem_types::{
    Arguments, Contents, Sort, Substitution, Type, TypeConstructor, TypeData, Variable, Visibility,
};
use smallvec::SmallVec;

use crate::Checker;
use crate::declarations::{Place, Problem};

impl Checker<'_> {
    /// A head with any number of arguments, and its kind.
    pub(super) fn type_application(&mut self, written: TypeId) -> (Type, Type) {
        let (mut function, mut written_arguments) = (written, SmallVec::<[TypeArgument; 4]>::new());
        loop {
            let (inner, argument) = match self.program.types[function].form {
                TypeForm::Apply(inner, argument) => (inner, TypeArgument::Type(argument)),
                TypeForm::ApplyKind(inner, argument) => (inner, TypeArgument::Kind(argument)),
                _ => break,
            };
            written_arguments.push(argument);
            function = inner;
        }
        written_arguments.reverse();
        let (head, kind) = self.applied_head(function);
        let is_synonym = matches!(self.types.data(head), TypeData::Constructor(head) if self.types.sort(head) == Sort::Synonym);
        let (mut arguments, mut kind) =
            self.apply_kind(self.type_span(function), kind, &written_arguments, is_synonym);
        let span = self.type_span(written);
        let applied = match self.types.data(head) {
            TypeData::Error => Type::ERROR,
            _ if kind == Type::ERROR => Type::ERROR,
            TypeData::Constructor(constructor) => {
                self.saturate(constructor, &mut arguments, &mut kind, span);
                self.constructed(constructor, &arguments, span)
            }
            _ => self.types.apply_all(head, &arguments),
        };
        let has_polymorphic_argument =
            arguments.iter().any(|&argument| self.types.has(argument, Contents::POLYMORPHISM));
        let applied = if has_polymorphic_argument { self.predicative(applied, span) } else { applied };
        (applied, if applied == Type::ERROR { Type::ERROR } else { kind })
    }

    fn applied_head(&mut self, written: TypeId) -> (Type, Type) {
        let span = self.type_span(written);
        let head = match self.program.types[written].form {
            TypeForm::Name(name) if self.kinds.is_in_kind && self.kinds.unready_types.contains(&name) => {
                self.reject(span, Problem::UsedInOwnGroup { declared: self.program.type_names[name].span })
            }
            TypeForm::Name(name) => {
                self.type_names.get(name).map_or(Type::ERROR, |&named| self.types.constructor(named))
            }
            TypeForm::BuiltIn(BuiltInType::Star) => Type::TYPE,
            TypeForm::BuiltIn(BuiltInType::Arrow) => Type::ARROW,
            TypeForm::BuiltIn(BuiltInType::List) => self.types.built_in(Sort::List),
            TypeForm::BuiltIn(BuiltInType::Tuple(width)) => self.types.built_in(Sort::Tuple(width)),
            TypeForm::BuiltIn(BuiltInType::Equality) => self.types.built_in(Sort::Equality),
            TypeForm::Promoted(ConstructorReference::Nil) => self.types.built_in(Sort::PromotedNil),
            TypeForm::Promoted(ConstructorReference::Cons) => self.types.built_in(Sort::PromotedCons),
            TypeForm::Promoted(ConstructorReference::Tuple(width)) => {
                self.types.built_in(Sort::PromotedTuple(width))
            }
            TypeForm::Promoted(ConstructorReference::Declared(constructor)) => {
                self.promote(constructor, span)
            }
            _ => return self.infer_type(written),
        };
        match self.types.data(head) {
            TypeData::Constructor(constructor) => (head, self.written_kind(constructor)),
            _ => (Type::ERROR, Type::ERROR),
        }
    }

    /// The arguments of something of this kind, those left out too, and the kind of the application.
    pub(crate) fn apply_kind(
        &mut self,
        head: Span,
        mut kind: Type,
        written: &[TypeArgument],
        is_synonym: bool,
    ) -> (Arguments, Type) {
        let (mut arguments, mut so_far, mut index) = (Arguments::new(), head, 0);
        for &argument in written {
            let (TypeArgument::Type(operand) | TypeArgument::Kind(operand)) = argument;
            let span = self.type_span(operand);
            let wanted = match argument {
                TypeArgument::Type(_) => Visibility::Required,
                TypeArgument::Kind(_) => Visibility::Specified,
            };
            while self.types.has(kind, Contents::POLYMORPHISM)
                && match self.types.view(kind) {
                    TypeData::Forall(binder, _) => {
                        ![wanted, Visibility::Required].contains(&binder.visibility)
                    }
                    top => matches!(top, TypeData::Qualified(..)),
                }
            {
                self.supply_invisible(&mut kind, &mut arguments, head);
            }
            let (parameter, dependent, result) = match self.types.view(kind) {
                TypeData::Forall(binder, body) if binder.visibility == wanted => {
                    (self.types.variable_kind(binder.variable), Some(binder.variable), body)
                }
                TypeData::Error => (Type::ERROR, None, Type::ERROR),
                _ if wanted == Visibility::Specified => {
                    self.reject(span, Problem::UnexpectedKindArgument { function: so_far, kind });
                    (Type::ERROR, None, Type::ERROR)
                }
                _ => {
                    let (parameter, result) = self.function_kind(kind, so_far, span);
                    (parameter, None, result)
                }
            };
            let requirement = KindRequirement::Argument { function: head, index };
            let elaborated = match argument {
                TypeArgument::Type(_) => self.check_type(operand, parameter, requirement),
                TypeArgument::Kind(_) => self.check_as_kind(operand, parameter, requirement),
            };
            // One synonym may hand another a polymorphic type, if it ends up where one may stand.
            let elaborated = match is_synonym && !self.has_written_quantifier(operand) {
                true => elaborated,
                false => self.monotype(elaborated, span, Place::Argument { function: head }),
            };
            arguments.push(elaborated);
            kind = dependent.map_or(result, |variable| self.kind_at(result, variable, elaborated));
            so_far = so_far.to(span);
            index += u32::from(wanted == Visibility::Required);
        }
        (arguments, kind)
    }

    /// Whether a `forall` or context is written at the top of a type, or beside its arrows.
    fn has_written_quantifier(&self, written: TypeId) -> bool {
        recurse(|| match self.program.types[written].form {
            TypeForm::Forall { .. } | TypeForm::Qualified { .. } => true,
            TypeForm::Function(parameter, result) => {
                self.has_written_quantifier(parameter) || self.has_written_quantifier(result)
            }
            TypeForm::Annotated(inner, _) => self.has_written_quantifier(inner),
            _ => false,
        })
    }

    fn function_kind(&mut self, kind: Type, function: Span, argument: Span) -> (Type, Type) {
        self.types.as_function(kind).unwrap_or_else(|| {
            let (parameter, result) = (self.fresh_kind(argument), self.fresh_kind(function));
            let required = self.types.function(parameter, result);
            self.want_equal(kind, required, function.to(argument), Reason::KindApplication { function });
            (parameter, result)
        })
    }

    /// Gives a meta for the `forall` that `kind` begins with, or asks for the equality that it begins with.
    pub(super) fn supply_invisible(&mut self, kind: &mut Type, arguments: &mut Arguments, span: Span) {
        match self.types.view(*kind) {
            TypeData::Forall(binder, body) => {
                let meta = self.instantiate_in_kinds(binder.variable, span, &mut Substitution::default());
                arguments.push(meta);
                *kind = self.kind_at(body, binder.variable, meta);
            }
            TypeData::Qualified(predicate, rest) => {
                self.want(predicate, span, Reason::Use { scheme: *kind });
                *kind = rest;
            }
            _ => {}
        }
    }

    pub(crate) fn instantiate_in_kinds(
        &mut self,
        variable: Variable,
        span: Span,
        metas: &mut Substitution,
    ) -> Type {
        self.kinds.has_open_kinds = true;
        self.instantiate_variable(variable, span, metas)
    }

    pub(crate) fn kind_at(&self, body: Type, variable: Variable, value: Type) -> Type {
        self.types.substitute(self.types.zonk(body), &Substitution::new(&[variable], &[value]))
    }

    /// Supplies the last kind arguments of a family or synonym, which cannot stand without them.
    pub(crate) fn saturate(
        &mut self,
        constructor: TypeConstructor,
        arguments: &mut Arguments,
        kind: &mut Type,
        span: Span,
    ) {
        while arguments.len() < self.arity(constructor) && self.invisible_parameters(*kind) > 0 {
            self.supply_invisible(kind, arguments, span);
        }
    }

    /// How many arguments a constructor must have, kind arguments among them.
    pub(crate) fn arity(&self, constructor: TypeConstructor) -> usize {
        let declarations = &self.output.declarations;
        match self.types.sort(constructor) {
            Sort::TypeFamily => declarations.families.get(constructor).map_or(0, |family| family.arity),
            Sort::Synonym => {
                declarations.synonyms.get(constructor).map_or(0, |synonym| synonym.parameters.len())
            }
            _ => 0,
        }
    }

    /// How many of a constructor's first `count` arguments are written.
    pub(crate) fn visible_among(&self, constructor: TypeConstructor, count: usize) -> usize {
        let visibilities = self.types.visibilities(self.types.constructor_kind(constructor));
        visibilities.take(count).filter(|&is_visible| is_visible).count()
    }

    pub(crate) fn constructed(
        &mut self,
        constructor: TypeConstructor,
        arguments: &[Type],
        span: Span,
    ) -> Type {
        let arity = self.arity(constructor);
        let Some((own, further)) = arguments.split_at_checked(arity) else {
            let required = self.visible_among(constructor, arity);
            let given = self.visible_among(constructor, arguments.len());
            return self.reject(span, Problem::Unsaturated { constructor, required, given });
        };
        let plain = || self.types.apply_all(self.types.constructor(constructor), own);
        let head = match self.output.declarations.synonyms.get(constructor) {
            Some(synonym) if synonym.body == Type::ERROR => return Type::ERROR,
            Some(synonym) => {
                let expansion =
                    self.types.substitute(synonym.body, &Substitution::new(&synonym.parameters, own));
                // A chain of synonyms would otherwise be walked at each use.
                let expansion = self.types.resolve(expansion);
                self.types.intern(TypeData::Alias { written: plain(), expansion })
            }
            None if self.types.sort(constructor) == Sort::TypeFamily => self.types.family(constructor, own),
            None => plain(),
        };
        self.types.apply_all(head, further)
    }
}
