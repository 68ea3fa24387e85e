//! The state of the walk, and its stages for one module.

use la_arena::{Arena, ArenaMap};
use skolem_resolve::tree::{ConstructorId, Module, Program, TypeNameId, TypeVariableId, VariableId};
use skolem_source::{Language, Span};
use skolem_types::constraints::{Constraints, Goal, ImplicationId, Residual, Simplifier};
use skolem_types::declarations::{DataConstructorId, Declarations};
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Level, MetaInfo, Type, TypeConstructor, Types};

use crate::declarations::Declared;
use crate::facts::Facts;
use crate::kinds::Kinds;
use crate::terms::Terms;
use crate::{DeclarationError, TermError};

pub struct Checker<'a> {
    pub output: Generated,
    pub(crate) program: &'a Program,
    pub(crate) types: &'a Types,
    simplifier: &'a dyn Simplifier,
    /// Of the module being checked.
    pub(crate) language: Language,
    /// The implication that receives new constraints.
    pub(crate) scope: ImplicationId,
    /// What each name stands for. One that is missing was reported, and stands for the error type.
    pub(crate) type_names: ArenaMap<TypeNameId, TypeConstructor>,
    pub(crate) type_variables: ArenaMap<TypeVariableId, Type>,
    pub(crate) constructors: ArenaMap<ConstructorId, DataConstructorId>,
    pub(crate) variables: ArenaMap<VariableId, Type>,
    pub(crate) kinds: Kinds,
    pub(crate) declared: Declared<'a>,
    pub(crate) terms: Terms,
}

#[derive(Debug, Default)]
pub struct Generated {
    pub declarations: Declarations,
    pub constraints: Constraints,
    pub facts: Facts,
    /// The mistakes that need no solver to be seen.
    pub declaration_errors: Vec<DeclarationError>,
    pub term_errors: Vec<TermError>,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a Program, types: &'a Types, simplifier: &'a dyn Simplifier) -> Checker<'a> {
        let mut output = Generated::default();
        // Each expression asks for about one proof, and growing an arena copies it.
        output.constraints.wanteds = Arena::with_capacity(program.expressions.len());
        output.constraints.coercions = Arena::with_capacity(program.expressions.len() * 2);
        let scope = output.constraints.open(None, ScopeOrigin::Module, Span::BUILT_IN);
        Checker {
            output,
            program,
            types,
            simplifier,
            language: Language::default(),
            scope,
            type_names: ArenaMap::default(),
            type_variables: ArenaMap::default(),
            constructors: ArenaMap::default(),
            variables: ArenaMap::default(),
            kinds: Kinds::default(),
            declared: Declared::default(),
            terms: Terms::default(),
        }
    }

    /// Emits a module's constraints and gives their root. Solve it before going on to the next module,
    /// since the monomorphism restriction leaves types open until then.
    pub fn module(&mut self, module: &'a Module) -> ImplicationId {
        self.language = module.language;
        self.scope = self.output.constraints.open(None, ScopeOrigin::Module, Span::BUILT_IN);
        self.declare_types(module);
        self.check_values(module);
        self.check_methods(module);
        if let Some(query) = &module.query {
            self.check_query(query);
        }
        self.scope
    }

    pub fn finish(mut self) -> Generated {
        self.output.facts.variables = self.variables;
        self.output.facts.constructors = self.constructors;
        self.output
    }

    /// Runs `inside` within a new implication, and gives that too.
    pub(crate) fn within<T>(
        &mut self,
        origin: ScopeOrigin,
        span: Span,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> (ImplicationId, T) {
        let outer = self.scope;
        let inner = self.enter(origin, span);
        let result = inside(self);
        self.scope = outer;
        (inner, result)
    }

    /// Opens an implication and stays in it, until the caller restores `scope`.
    pub(crate) fn enter(&mut self, origin: ScopeOrigin, span: Span) -> ImplicationId {
        self.scope = self.output.constraints.open(Some(self.scope), origin, span);
        self.scope
    }

    pub(crate) fn level(&self) -> Level {
        self.output.constraints.implications[self.scope].level
    }

    pub(crate) fn fresh(&self, kind: Type, span: Span) -> Type {
        self.types.new_meta(self.level(), MetaInfo { kind, span, instantiates: None })
    }

    /// Asks for `found ~ required`, unless they are the very same type.
    pub(crate) fn want_equal(&mut self, found: Type, required: Type, span: Span, reason: Reason) {
        if found != required {
            self.output.constraints.want(self.scope, Goal::Equal { found, required }, span, reason);
        }
    }

    pub(crate) fn want(&mut self, predicate: Type, span: Span, reason: Reason) {
        self.output.constraints.want(self.scope, Goal::from_predicate(self.types, predicate), span, reason);
    }

    pub(crate) fn simplify(&mut self, scope: ImplicationId) -> Vec<Residual> {
        let Generated { declarations, constraints, .. } = &mut self.output;
        self.simplifier.simplify(self.types, declarations, constraints, scope)
    }
}
