//! The state of the walk, and its stages for one module.

use std::mem::take;

use la_arena::{Arena, ArenaMap};
use skolem_core::Core;
use skolem_resolve::tree::{ConstructorId, Module, Program, TypeNameId, TypeVariableId, VariableId};
use skolem_source::Language;
use skolem_types::constraints::{Constraints, ImplicationId, Simplifier};
use skolem_types::declarations::{DataConstructorId, Declarations};
use skolem_types::{Type, TypeConstructor, Types};

use crate::declarations::Declared;
use crate::emitter::Emitter;
use crate::facts::Facts;
use crate::kinds::Kinds;
use crate::terms::Terms;
use crate::{DeclarationError, TermError};

pub struct Checker<'a> {
    pub output: Generated,
    pub(crate) program: &'a Program,
    pub(crate) types: &'a Types,
    pub(crate) simplifier: &'a dyn Simplifier,
    /// Of the module being checked.
    pub(crate) language: Language,
    pub(crate) emitter: Emitter,
    /// What each name stands for. One that is missing was reported, and stands for the error type.
    pub(crate) type_names: ArenaMap<TypeNameId, TypeConstructor>,
    pub(crate) type_variables: ArenaMap<TypeVariableId, Type>,
    pub(crate) constructors: ArenaMap<ConstructorId, DataConstructorId>,
    pub(crate) variables: ArenaMap<VariableId, Type>,
    pub(crate) kinds: Kinds,
    pub(crate) declared: Declared,
    pub(crate) terms: Terms,
}

#[derive(Clone, Default)]
pub struct Generated {
    pub declarations: Declarations,
    pub constraints: Constraints,
    pub facts: Facts,
    /// The program in System FC, if it was asked for.
    pub core: Option<Core>,
    /// Whether the instances of libraries are declared at once, and not on demand.
    pub declares_all_instances: bool,
    /// The mistakes that need no solver to be seen.
    pub declaration_errors: Vec<DeclarationError>,
    pub term_errors: Vec<TermError>,
    /// Whether one of those stands in an import, and is the fault only of a module that sees another too.
    pub has_clash_of_imports: bool,
    pub environment: Environment,
}

/// What the walk must remember to go on with further modules.
#[derive(Clone, Default)]
pub struct Environment {
    type_names: ArenaMap<TypeNameId, TypeConstructor>,
    type_variables: ArenaMap<TypeVariableId, Type>,
    kinds: Kinds,
    declared: Declared,
    terms: Terms,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a Program, types: &'a Types, simplifier: &'a dyn Simplifier) -> Checker<'a> {
        Checker::resume(program, types, simplifier, Generated::default())
    }

    /// Goes on from the `output` for the first modules of `program`.
    pub fn resume(
        program: &'a Program,
        types: &'a Types,
        simplifier: &'a dyn Simplifier,
        mut output: Generated,
    ) -> Checker<'a> {
        // Each expression asks for about one proof, and each binder may open a scope. Growing an arena copies it.
        if output.constraints.implications.is_empty() && output.declarations.instances.is_empty() {
            let binders = program.variables.len() + program.type_names.len() + program.constructors.len();
            output.constraints.implications = Arena::with_capacity(binders + program.patterns.len() / 2);
            output.constraints.wanteds = Arena::with_capacity(program.expressions.len());
            output.constraints.coercions = Arena::with_capacity(program.expressions.len() * 2);
        }
        let Environment { type_names, type_variables, kinds, declared, terms } =
            take(&mut output.environment);
        let (constructors, variables) =
            (take(&mut output.facts.constructors), take(&mut output.facts.variables));
        let emitter = Emitter::new(&mut output.constraints);
        Checker {
            output,
            program,
            types,
            simplifier,
            language: Language::default(),
            emitter,
            type_names,
            type_variables,
            constructors,
            variables,
            kinds,
            declared,
            terms,
        }
    }

    /// Emits a module's constraints and gives their root. Solve it before going on to the next module,
    /// since the monomorphism restriction leaves types open until then.
    pub fn module(&mut self, module: &'a Module) -> ImplicationId {
        self.language = module.language;
        self.output.declarations.language = module.language;
        self.output.declarations.sight.begin_module(&module.imports);
        self.emitter = Emitter::new(&mut self.output.constraints);
        self.declare_types(module);
        self.check_values(module);
        self.check_methods(module);
        if let Some(query) = &module.query {
            self.check_query(query);
        }
        self.define_auxiliaries(module);
        self.scope()
    }

    pub fn finish(mut self) -> Generated {
        self.list_constants();
        self.output.facts.variables = self.variables;
        self.output.facts.constructors = self.constructors;
        let Checker { type_names, type_variables, kinds, declared, terms, .. } = self;
        let environment = Environment { type_names, type_variables, kinds, declared, terms };
        Generated { environment, ..self.output }
    }
}
