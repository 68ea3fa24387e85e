//! Declarations of types, families, classes and instances.

mod class;
mod data;
mod defaults;
mod demand;
mod deriving;
mod equation;
mod error;
mod family;
mod fields;
mod foreign;
mod header;
mod inference;
mod injectivity;
mod instance;
mod methods;
mod roles;
mod superclasses;
mod synonym;
mod termination;

pub use error::*;
pub use instance::is_built_in_class;
use la_arena::ArenaMap;
pub use roles::{Occurrence, cause_of_role};
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{
    ConstructorId, DataInstance, Declaration, FamilyFlavour, Header, Instance, Module, TypeGroup,
    TypeVariableId, VariableId,
};
use skolem_source::Span;
use skolem_types::declarations::{DataConstructorId, InstanceId};
use skolem_types::{Contents, Sort, Type, TypeConstructor, TypeData};

use crate::Checker;

/// What the checks of later declarations need to know of earlier ones, and the solver does not.
#[derive(Clone, Default)]
pub(crate) struct Declared {
    /// An interface is taken to be valid.
    pub(crate) is_trusted: bool,
    /// Whether this is a `Skolem.*` interface, where a name may be that of a primitive.
    has_primitives: bool,
    classes: ArenaMap<TypeConstructor, class::ClassDetails>,
    method_owners: ArenaMap<VariableId, TypeConstructor>,
    /// The position of the module being checked, and of the module of each type and class.
    module: usize,
    homes: ArenaMap<TypeConstructor, usize>,
    default_types: FxHashMap<VariableId, Type>,
    /// How each data constructor is written.
    constructors: ArenaMap<DataConstructorId, ConstructorId>,
    /// The constructors whose fields have no instances of `HasField` yet.
    records: Vec<DataConstructorId>,
    associated: ArenaMap<TypeConstructor, family::Associated>,
    data_instances: ArenaMap<TypeConstructor, family::DataInstances>,
    demand: demand::Demand,
    /// Clashes between two modules of which neither sees the other. They count once a module sees both.
    latent: Vec<([usize; 2], DeclarationError)>,
    /// Of the module being checked.
    clauses: Vec<deriving::Clause>,
    derivations: Vec<deriving::Derivation>,
    /// By their heads, those whose methods wait for the types of the module's variables.
    instances: FxHashMap<Span, (InstanceId, Scoped)>,
}

/// What the written variables of a declaration stand for.
type Scoped = Vec<(TypeVariableId, Type)>;

impl<'a> Checker<'a> {
    /// Declares the module's types, constructors, method signatures, instances and defaults.
    pub(crate) fn declare_types(&mut self, module: &'a Module) {
        self.declared.is_trusted = module.is_interface;
        self.declared.has_primitives = module.is_interface && module.name.starts_with("Skolem.");
        self.report_clashes_of_imports();
        let earlier = self.kinds.instance_constructors.drain();
        self.kinds.data_constructors.extend(earlier.map(|constructor| (constructor, ())));
        let data_instances =
            module.type_groups.iter().flat_map(|group| &group.instances).flat_map(data_instances);
        let constructors = data_instances.flat_map(|instance| &instance.body.constructors);
        self.kinds.instance_constructors.extend(constructors.map(|declared| declared.constructor));
        self.declared.module =
            self.program.modules.iter().rposition(|other| other.file == module.file).unwrap_or_default();
        for (index, group) in module.type_groups.iter().enumerate() {
            self.declare_group(group, index);
        }
        let in_scope =
            module.constructors_in_scope.iter().filter_map(|&written| self.constructors.get(written));
        self.output.declarations.sight.constructors = in_scope.copied().collect();
        self.derive_instances();
        if !module.is_interface {
            self.declare_field_instances();
            self.classes_of(module).for_each(|class| self.check_method_signatures(class));
            self.declare_defaults(module);
        }
    }

    /// Checks the bodies of instances and default methods, now that every top-level variable has a type.
    pub(crate) fn check_methods(&mut self, module: &'a Module) {
        if module.is_interface {
            return;
        }
        self.classes_of(module).for_each(|class| self.check_default_methods(class));
        for instance in module.type_groups.iter().flat_map(|group| &group.instances) {
            if let Instance::Class(written) = instance
                && let Some((instance, scoped)) = self.declared.instances.remove(&written.head.span)
            {
                self.check_instance_bodies(&instance::Bodies { instance, methods: &written.methods, scoped });
            }
        }
        self.demand_instances(self.scope());
    }

    /// The type of a method, or of a variable of an interface, which is elaborated at its first use.
    pub(crate) fn declared_type(&mut self, variable: VariableId) -> Type {
        if let Some(&known) = self.variables.get(variable) {
            return known;
        }
        let signature = &self.program.variables[variable].signature;
        let elaborated =
            self.as_interface(|this| match (this.declared.method_owners.get(variable), signature) {
                (Some(&class), _) => this.method_signature(class, variable),
                (None, Some(scheme)) => this.generalised(scheme),
                (None, None) => Type::ERROR,
            });
        self.variables.insert(variable, elaborated);
        elaborated
    }

    /// Elaborates a part of an interface, in the middle of another module.
    fn as_interface<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let language = std::mem::take(&mut self.language);
        let is_trusted = std::mem::replace(&mut self.declared.is_trusted, true);
        let result = inside(self);
        (self.language, self.declared.is_trusted) = (language, is_trusted);
        result
    }

    fn declare_group(&mut self, group: &'a TypeGroup, index: usize) {
        if !group.declarations.is_empty() {
            self.declare_together(&group.declarations, index);
        }
        for (position, instance) in group.instances.iter().enumerate() {
            if !self.postpone(instance, [self.declared.module, index, position]) {
                self.declare_any_instance(instance);
            }
        }
    }

    fn declare_any_instance(&mut self, instance: &'a Instance) {
        match instance {
            Instance::Class(instance) => self.declare_instance(instance),
            Instance::Derived(head, strategy) => self.declare_standalone_deriving(head, strategy.as_ref()),
            Instance::Type(equation) => self.declare_open_equation(equation, None),
            Instance::Data(instance) => self.declare_data_instance(instance, None),
        }
    }

    /// First gives mutually recursive declarations their kinds, and then elaborates their bodies.
    fn declare_together(&mut self, declarations: &'a [Declaration], group: usize) {
        for declaration in declarations {
            self.kinds.unready_types.extend(headers(declaration).map(|header| header.name));
            if let Declaration::Data(_, body) = declaration {
                let constructors = body.constructors.iter().map(|declared| declared.constructor);
                self.kinds.unready_constructors.extend(constructors.clone());
                self.kinds.data_constructors.extend(constructors.map(|constructor| (constructor, ())));
            }
        }
        let heads = self.infer_heads(declarations);
        self.define_synonyms(declarations, &heads);
        let mut parameterised = Vec::new();
        for (position, (declaration, heads)) in declarations.iter().zip(&heads).enumerate() {
            let first = parameterised.len();
            parameterised.extend(headers(declaration).zip(heads).map(|(header, head)| {
                roles::Parameterised { header, constructor: head.constructor, binders: head.binders.clone() }
            }));
            match (declaration, &heads[..]) {
                (Declaration::Data(header, body), [head]) => {
                    parameterised[first].binders = self.define_data(header, head, body)
                }
                (Declaration::Class(class), [head, families @ ..]) => {
                    self.define_class(class, [group, position], head, families)
                }
                (Declaration::Class(class), []) => {
                    self.variables.extend(class.methods.iter().map(|&method| (method, Type::ERROR)));
                }
                (Declaration::Family(family), [head]) => {
                    self.define_family(head, family);
                    if let FamilyFlavour::Closed(equations) = &family.flavour {
                        self.define_closed_family(head.constructor, equations);
                    }
                }
                _ => {}
            }
        }
        self.kinds.unready_types.clear();
        self.kinds.unready_constructors.clear();
        self.infer_roles(&parameterised);
        self.check_superclasses(&heads);
    }

    fn classes_of(&self, module: &'a Module) -> impl Iterator<Item = TypeConstructor> + use<> {
        let declarations = module.type_groups.iter().flat_map(|group| &group.declarations);
        let class = |declaration: &Declaration| match declaration {
            Declaration::Class(class) => self.type_names.get(class.header.name).copied(),
            _ => None,
        };
        declarations.filter_map(class).collect::<Vec<_>>().into_iter()
    }

    fn bring_into_scope(&mut self, scoped: &[(TypeVariableId, Type)]) {
        self.type_variables.extend(scoped.iter().copied());
    }

    /// The distinct parts of some predicates, with their tuples taken apart.
    fn conjuncts(&self, predicates: &[Type]) -> Vec<Type> {
        let (mut pending, mut seen) =
            (Vec::from_iter(predicates.iter().copied().rev()), FxHashSet::default());
        let mut conjuncts = Vec::new();
        while let Some(predicate) = pending.pop() {
            match self.types.as_constructed(predicate) {
                _ if !seen.insert(predicate) => {}
                Some((tuple, parts)) if matches!(self.types.sort(tuple), Sort::ConstraintTuple(_)) => {
                    pending.extend(parts.into_iter().rev())
                }
                _ => conjuncts.push(predicate),
            }
        }
        conjuncts
    }

    /// The arguments of an application, less the kind arguments.
    fn written_arguments(&self, applied: Type) -> Vec<Type> {
        let (head, arguments) = self.types.spine(applied);
        let visibilities = self.types.visibilities(self.types.kind_of(head));
        arguments
            .into_iter()
            .zip(visibilities)
            .filter_map(|(argument, is_written)| is_written.then_some(argument))
            .collect()
    }

    /// The first application of a family within some types.
    fn find_family(&self, roots: &[Type]) -> Option<Type> {
        let mut found = None;
        for &root in roots {
            self.types.visit(root, |part, data| {
                if let TypeData::Family(..) = data {
                    found.get_or_insert(part);
                }
                found.is_none() && self.types.has(part, Contents::FAMILY)
            });
        }
        found
    }

    /// Records a mistake, and gives the type that stands for it.
    pub(crate) fn reject(&mut self, span: Span, problem: Problem) -> Type {
        self.output.declaration_errors.push(DeclarationError { span, problem });
        Type::ERROR
    }
}

fn select(arguments: &[Type], positions: &[usize]) -> Vec<Type> {
    positions.iter().filter_map(|&position| arguments.get(position).copied()).collect()
}

fn data_instances(instance: &Instance) -> &[DataInstance] {
    match instance {
        Instance::Data(data) => std::slice::from_ref(data),
        Instance::Class(instance) => &instance.data,
        Instance::Derived(..) | Instance::Type(_) => &[],
    }
}

/// A declaration's own header, and then those of its associated families.
fn headers(declaration: &Declaration) -> impl Iterator<Item = &Header> {
    let (header, families) = match declaration {
        Declaration::Data(header, _) | Declaration::Synonym(header, _) => (header, &[][..]),
        Declaration::Family(family) => (&family.header, &[][..]),
        Declaration::Class(class) => (&class.header, &class.families[..]),
    };
    std::iter::once(header).chain(families.iter().map(|family| &family.header))
}
