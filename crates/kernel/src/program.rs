//! The typing rules of Core.
//!
//! Types are compared as they stand: nothing is unified and no family is reduced, so each use of an
//! equality is a cast. A meta that was never solved is a type that equals no other.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_core::{
    Core, Definition, Dictionary, Direction, HOLE, Match, Name, Term, TermId, constructor_type, for_all,
};
use skolem_source::{Span, recurse};
use skolem_types::constraints::{Constraints, Goal, ImplicationId, WantedId};
use skolem_types::declarations::{DataConstructorId, Declarations};
use skolem_types::{Arguments, Contents, Substitution, Type, TypeData, Types, Variable};
use smallvec::SmallVec;

use crate::proofs::{Proofs, Refusal};
use crate::unification::are_apart;
use crate::{axioms, roles};

/// Checks the declarations that proofs cite, and types every definition and method, of the modules that come
/// after those that are `verified`. Then they are too.
pub fn verify_program(proofs: Proofs, core: &Core, verified: Verified) -> Result<Verified, Objection> {
    let Proofs { types, declarations, constraints, .. } = proofs;
    let mut values = verified.values;
    axioms::check(types, declarations, verified.axioms)?;
    roles::check(types, declarations, verified.constructors)?;
    values.extend(core.constants.iter().copied());
    let mut kernel = Kernel {
        types,
        declarations,
        constraints,
        core,
        proofs,
        values,
        variables: FxHashSet::default(),
        scopes: FxHashSet::default(),
        free: FxHashMap::default(),
        constructors: FxHashMap::default(),
        contradictions: 0,
    };
    let at = |span| move |flaw| Objection { span, flaw };
    for definition in &core.definitions {
        let is_new = kernel.values.insert(definition.name, definition.declared).is_none();
        require(is_new, Flaw::DefinedTwice(definition.name)).map_err(at(definition.span))?;
    }
    for definition in &core.definitions {
        kernel.definition(definition).map_err(at(definition.span))?;
    }
    for dictionary in &core.dictionaries {
        kernel.dictionary(dictionary).map_err(at(declarations.instances[dictionary.instance].span))?;
    }
    // The next program may have a `main` of its own.
    kernel.values.remove(&Name::Entry);
    let (axioms, constructors) = (declarations.axioms.len(), declarations.constructors.len());
    Ok(Verified { values: kernel.values, axioms, constructors })
}

/// What the kernel has accepted, and later modules may rest on. Nothing else can make one that is not empty.
#[derive(Clone, Debug, Default)]
pub struct Verified {
    values: FxHashMap<Name, Type>,
    /// How many of each, in the order of their declaration.
    axioms: usize,
    constructors: usize,
}

/// The first definition or declaration that does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Objection {
    pub span: Span,
    pub flaw: Flaw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Mismatch {
        found: Type,
        required: Type,
    },
    /// A term of this type is given a value, a type or evidence that it does not take.
    CannotApply(Type),
    IllKinded(Type),
    /// The evidence is sound, but not of this predicate.
    WrongEvidence(Type),
    /// The evidence rests on a given that is not bound here.
    UnboundEvidence(WantedId),
    Proof(Refusal),
    Unbound(Name),
    DefinedTwice(Name),
    /// A type mentions this variable outside its scope, or it is bound within its own scope.
    Escape(Variable),
    /// The implication does not bind what the type quantifies over, or does not belong here.
    WrongScope(ImplicationId),
    /// It is no constructor of a data type, or its result does not determine its universals.
    NotAConstructor(DataConstructorId),
    /// A term or a type was never filled in.
    Incomplete,
    /// The left side of an equation has a family, or does not determine this type's variables.
    Undetermined(Type),
    /// The equation or data instance here overlaps this one, and disagrees with it.
    Overlap(Span),
    /// A constructor depends on this parameter more than its role says.
    RoleTooLow(Variable),
}

struct Kernel<'a> {
    types: &'a Types,
    declarations: &'a Declarations,
    constraints: &'a Constraints,
    core: &'a Core,
    proofs: Proofs<'a>,
    /// What is in scope: values, type variables, and the givens of these implications.
    values: FxHashMap<Name, Type>,
    variables: FxHashSet<Variable>,
    scopes: FxHashSet<ImplicationId>,
    /// How many of those implications have givens that contradict each other.
    contradictions: usize,
    free: FxHashMap<Type, SmallVec<[Variable; 4]>>,
    constructors: FxHashMap<DataConstructorId, Type>,
}

impl Kernel<'_> {
    fn definition(&mut self, definition: &Definition) -> Result<(), Flaw> {
        let declared = self.well_scoped(definition.declared)?;
        self.check(definition.value, declared)
    }

    fn dictionary(&mut self, dictionary: &Dictionary) -> Result<(), Flaw> {
        let (types, instance) = (self.types, &self.declarations.instances[dictionary.instance]);
        let scheme =
            for_all(types, &instance.variables, types.qualified(&instance.context, instance.head(types)));
        self.within(dictionary.scope, scheme, |this, head| {
            for (position, superclass) in this.declarations.consequences(types, head).into_iter().enumerate()
            {
                this.evidence(
                    *dictionary.superclasses.get(position).ok_or(Flaw::WrongEvidence(superclass))?,
                    superclass,
                )?;
            }
            for method in &dictionary.methods {
                let selector = this.value(method.name)?;
                let selector = this.apply_types(selector, &types.spine(head).1)?;
                let TypeData::Qualified(class, own) = types.data(selector) else {
                    return Err(Flaw::CannotApply(selector));
                };
                this.same(class, head)?;
                this.check(method.value, own)?;
            }
            Ok(())
        })
    }

    fn check(&mut self, term: TermId, required: Type) -> Result<(), Flaw> {
        let found = self.type_of(term)?;
        self.same(found, required)
    }

    /// The type of a term, which is canonical.
    fn type_of(&mut self, term: TermId) -> Result<Type, Flaw> {
        require(term != HOLE, Flaw::Incomplete)?;
        let (types, core) = (self.types, self.core);
        recurse(|| match core.terms[term] {
            Term::Variable(name) => self.value(name),
            Term::Constructor(constructor) => self.constructor(constructor),
            Term::Literal(_, of) => self.well_scoped(of),
            Term::Lambda(name, parameter, body) => {
                let parameter = self.well_scoped(parameter)?;
                Ok(types.function(parameter, self.binding(&[(name, parameter)], |this| this.type_of(body))?))
            }
            Term::Apply(function, argument) => {
                let function = self.type_of(function)?;
                let (parameter, result) = types.as_function(function).ok_or(Flaw::CannotApply(function))?;
                self.check(argument, parameter).map(|()| result)
            }
            Term::Abstract(scope, scheme, body) => {
                let scheme = self.well_scoped(scheme)?;
                self.within(scope, scheme, |this, rest| this.check(body, rest)).map(|()| scheme)
            }
            Term::ApplyType(..) => {
                let (mut function, mut arguments) = (term, Arguments::new());
                while function != HOLE
                    && let Term::ApplyType(inner, argument) = core.terms[function]
                {
                    arguments.insert(0, argument);
                    function = inner;
                }
                let function = self.type_of(function)?;
                self.apply_types(function, &arguments)
            }
            Term::ApplyEvidence(function, evidence) => {
                let function = self.type_of(function)?;
                let TypeData::Qualified(predicate, body) = types.data(function) else {
                    return Err(Flaw::CannotApply(function));
                };
                self.evidence(evidence, predicate).map(|()| body)
            }
            Term::Cast(inner, proof, direction) => {
                let (left, right) = self.sides(proof).ok_or(Flaw::Incomplete)?;
                let (from, to) = if direction == Direction::Forwards { (left, right) } else { (right, left) };
                self.check(inner, from)?;
                self.holds(proof)?;
                self.well_scoped(to)
            }
            Term::Bind(name, declared, value, body) => {
                let declared = self.well_scoped(declared)?;
                self.check(value, declared)?;
                self.binding(&[(name, declared)], |this| this.type_of(body))
            }
            Term::Let(ref definitions, body) => {
                let bound: Vec<(Name, Type)> =
                    definitions.iter().map(|each| (each.name, each.declared)).collect();
                self.binding(&bound, |this| {
                    definitions.iter().try_for_each(|definition| this.definition(definition))?;
                    this.type_of(body)
                })
            }
            Term::Case(result, ref alternatives) | Term::Guards(result, ref alternatives) => {
                let result = self.well_scoped(result)?;
                alternatives
                    .iter()
                    .try_for_each(|&alternative| self.check(alternative, result))
                    .map(|()| result)
            }
            Term::Match(ref matched) => self.matching(matched),
        })
    }

    fn matching(&mut self, matched: &Match) -> Result<Type, Flaw> {
        let (scrutinee, constructor) =
            (self.type_of(matched.scrutinee)?, self.constructor(matched.constructor)?);
        let universals = self.declarations.constructors[matched.constructor].universals.len();
        require(matched.arguments.len() == universals, Flaw::CannotApply(constructor))?;
        let specialised = self.apply_types(constructor, &matched.arguments)?;
        let body = |this: &mut Self, mut rest: Type| {
            let mut fields = SmallVec::<[(Name, Type); 4]>::new();
            for &name in &matched.fields {
                let (field, result) = this.types.as_function(rest).ok_or(Flaw::CannotApply(rest))?;
                fields.push((name, field));
                rest = result;
            }
            let result = &this.declarations.constructors[matched.constructor].result;
            require(this.types.head(rest) == this.types.head(*result), Flaw::CannotApply(rest))?;
            this.same(scrutinee, rest)?;
            this.binding(&fields, |this| this.type_of(matched.body))
        };
        let result = match matched.scope {
            Some(scope) => self.within(scope, specialised, body)?,
            None => body(self, specialised)?,
        };
        self.well_scoped(result)
    }

    /// Binds the skolems and givens of `scope` to the outer quantifiers and predicates of `scheme`.
    fn within<T>(
        &mut self,
        scope: ImplicationId,
        scheme: Type,
        inside: impl FnOnce(&mut Self, Type) -> Result<T, Flaw>,
    ) -> Result<T, Flaw> {
        let (constraints, wrong) = (self.constraints, Flaw::WrongScope(scope));
        let implication = &constraints.implications[scope];
        require(
            implication.parent.is_some_and(|parent| self.is_bound(parent)) && self.scopes.insert(scope),
            wrong,
        )?;
        self.contradictions += usize::from(implication.contradiction.is_some());
        let (mut skolems, mut givens) = (&implication.skolems[..], &implication.givens[..]);
        let (mut rest, mut substitution) = (self.proofs.equality.canonical(scheme), Substitution::default());
        while !skolems.is_empty() || !givens.is_empty() {
            rest = match self.types.data(rest) {
                TypeData::Forall(binder, body) => {
                    let skolem = *skolems.split_off_first().ok_or(wrong)?;
                    let kind = self
                        .proofs
                        .equality
                        .substitute(self.types.variable_kind(binder.variable), &substitution);
                    self.same(self.types.variable_kind(skolem), kind)?;
                    require(self.variables.insert(skolem), Flaw::Escape(skolem))?;
                    substitution.insert(binder.variable, self.types.variable(skolem));
                    body
                }
                TypeData::Qualified(predicate, body) => {
                    let given = constraints.givens[*givens.split_off_first().ok_or(wrong)?].predicate;
                    self.same(given, self.types.substitute(predicate, &substitution))?;
                    body
                }
                _ => return Err(wrong),
            };
        }
        let result = inside(self, self.types.substitute(rest, &substitution));
        implication.skolems.iter().for_each(|skolem| _ = self.variables.remove(skolem));
        self.contradictions -= usize::from(implication.contradiction.is_some());
        self.scopes.remove(&scope);
        result
    }

    /// A root binds nothing, so it is in force everywhere.
    fn is_bound(&self, scope: ImplicationId) -> bool {
        let implication = &self.constraints.implications[scope];
        self.scopes.contains(&scope) || (implication.parent.is_none() && implication.givens.is_empty())
    }

    fn binding<T>(&mut self, bound: &[(Name, Type)], inside: impl FnOnce(&mut Self) -> T) -> T {
        let hidden: SmallVec<[Option<Type>; 4]> =
            bound.iter().map(|&(name, of)| self.values.insert(name, of)).collect();
        let result = inside(self);
        for (&(name, _), hidden) in bound.iter().zip(hidden).rev() {
            match hidden {
                Some(outer) => self.values.insert(name, outer),
                None => self.values.remove(&name),
            };
        }
        result
    }

    fn value(&mut self, name: Name) -> Result<Type, Flaw> {
        let of = *self.values.get(&name).ok_or(Flaw::Unbound(name))?;
        self.well_scoped(of)
    }

    fn constructor(&mut self, id: DataConstructorId) -> Result<Type, Flaw> {
        if let Some(&known) = self.constructors.get(&id) {
            return Ok(known);
        }
        let (types, constructor) = (self.types, &self.declarations.constructors[id]);
        let data_types =
            types.head(constructor.result).and_then(|head| self.declarations.data_types.get(head));
        let is_declared =
            data_types.into_iter().flatten().any(|data_type| data_type.constructors.contains(&id));
        let (of, determined) = (
            self.proofs.equality.canonical(constructor_type(types, constructor)),
            types.determined(&[constructor.result]),
        );
        let is_determined = constructor.universals.iter().all(|universal| determined.contains(universal));
        require(
            is_declared && is_determined && types.free_variables(&[of]).is_empty(),
            Flaw::NotAConstructor(id),
        )?;
        self.constructors.insert(id, of);
        Ok(of)
    }

    fn apply_types(&mut self, mut scheme: Type, arguments: &[Type]) -> Result<Type, Flaw> {
        let (types, mut substitution) = (self.types, Substitution::default());
        for &argument in arguments {
            if let TypeData::Variable(_) = types.data(scheme) {
                scheme = types.substitute(scheme, &std::mem::take(&mut substitution));
            }
            let TypeData::Forall(binder, body) = types.data(scheme) else {
                return Err(Flaw::CannotApply(scheme));
            };
            let argument = self.well_scoped(argument)?;
            // Types carry no casts, so what can be refused is kinds that nothing could make equal.
            let kinds = [
                types.kind_of(argument),
                self.proofs.equality.substitute(types.variable_kind(binder.variable), &substitution),
            ];
            let agree = kinds[0] == kinds[1]
                || self.contradictions > 0
                || !are_apart(types, &kinds[..1], &kinds[1..]);
            require(agree, Flaw::IllKinded(argument))?;
            substitution.insert(binder.variable, argument);
            scheme = body;
        }
        Ok(types.substitute(scheme, &substitution))
    }

    fn evidence(&mut self, evidence: WantedId, predicate: Type) -> Result<(), Flaw> {
        let is_it = match (self.constraints.wanteds[evidence].goal, self.types.as_equality(predicate)) {
            (Goal::Equal { found, required }, Some((left, right))) => {
                self.proofs.equality.same(found, left) && self.proofs.equality.same(required, right)
            }
            (Goal::Equal { .. }, None) => false,
            (Goal::Holds(shown), _) => self.proofs.equality.same(shown, predicate),
        };
        require(is_it, Flaw::WrongEvidence(predicate))?;
        self.holds(evidence)
    }

    fn sides(&self, proof: WantedId) -> Option<(Type, Type)> {
        if let Goal::Equal { found, required } = self.constraints.wanteds[proof].goal {
            Some((found, required))
        } else {
            None
        }
    }

    /// An implication is bound only within its parent, so the innermost given answers for all.
    fn holds(&mut self, evidence: WantedId) -> Result<(), Flaw> {
        let innermost = self.proofs.wanted(evidence).map_err(Flaw::Proof)?;
        let is_bound =
            innermost.is_none_or(|given| self.scopes.contains(&self.constraints.givens[given].scope));
        require(is_bound, Flaw::UnboundEvidence(evidence))
    }

    fn same(&mut self, found: Type, required: Type) -> Result<(), Flaw> {
        require(self.proofs.equality.same(found, required), Flaw::Mismatch { found, required })
    }

    /// The canonical form of a type whose variables are all in scope.
    fn well_scoped(&mut self, of: Type) -> Result<Type, Flaw> {
        let (types, of) = (self.types, self.proofs.equality.canonical(of));
        require(!types.has(of, Contents::ERROR), Flaw::Incomplete)?;
        if !types.has(of, Contents::VARIABLE) {
            return Ok(of);
        }
        let free = self.free.entry(of).or_insert_with(|| types.free_variables(&[of]).into());
        free.iter()
            .find(|variable| !self.variables.contains(variable))
            .map_or(Ok(of), |&escaped| Err(Flaw::Escape(escaped)))
    }
}

pub(crate) fn require(holds: bool, flaw: Flaw) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err(flaw) }
}
