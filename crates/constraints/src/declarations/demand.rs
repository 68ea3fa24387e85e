//! The instances of libraries, each of which is declared only once it could be used.
//!
//! A library has thousands, and a program needs a few. `instance Arbitrary (Map k v)` waits until both
//! `Arbitrary` and `Map` are *met*: in a constraint that is about to be solved, or in something that solving
//! could turn that into, such as a superclass or the context of another instance.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{Instance, InstanceHead, TypeForm, TypeId};
use skolem_types::constraints::{Goal, ImplicationId};
use skolem_types::{Sort, Type, TypeConstructor, TypeData};

use crate::Checker;

/// The positions of an instance's module, of its group there, and of itself in the group.
type Place = [usize; 3];

#[derive(Clone, Default)]
pub(super) struct Demand {
    /// Each under its class, or under a type of its head that is not met yet.
    waiting: FxHashMap<TypeConstructor, Vec<Place>>,
    met: FxHashSet<Type>,
    /// The classes that were met before some of their instances were loaded.
    again: Vec<Type>,
    /// The classes that get all of their instances, whichever types are met.
    whole: FxHashSet<TypeConstructor>,
    /// How many of the declared instances and equations have been looked through.
    instances: usize,
    axioms: usize,
}

impl<'a> Checker<'a> {
    /// Puts an instance of an interface aside, and tells so.
    pub(super) fn postpone(&mut self, instance: &Instance, place: Place) -> bool {
        let is_library =
            self.declared.is_trusted && self.declared.module > 0 && !self.output.declares_all_instances;
        let class = head_of(instance).filter(|_| is_library).and_then(|head| self.named_class(head.head));
        let Some(class) = class else { return false };
        // A library may be loaded after a module that has met the class already.
        if self.declared.demand.met.remove(&self.types.constructor(class)) {
            self.declared.demand.again.push(self.types.constructor(class));
        }
        self.declared.demand.waiting.entry(class).or_default().push(place);
        true
    }

    /// Declares the instances that solving `scope` could use.
    pub(crate) fn demand_instances(&mut self, scope: ImplicationId) {
        if self.declared.demand.waiting.is_empty() || self.declared.is_trusted {
            return;
        }
        let (constraints, mut scopes) = (&self.output.constraints, vec![scope]);
        let mut roots = self.output.declarations.defaults.clone();
        while let Some(scope) = scopes.pop() {
            let implication = &constraints.implications[scope];
            scopes.extend(&implication.children);
            roots.extend(implication.givens.iter().map(|&given| constraints.givens[given].predicate));
            for &wanted in &implication.wanteds {
                match constraints.wanteds[wanted].goal {
                    Goal::Equal { found, required } => roots.extend([found, required]),
                    Goal::Holds(predicate) => roots.push(predicate),
                }
            }
        }
        self.demand(roots);
    }

    /// Declares the instances that one with this head could repeat or overlap.
    pub(super) fn demand_rivals(&mut self, class: TypeConstructor, arguments: &[Type]) {
        if self.declared.demand.waiting.is_empty() || self.declared.is_trusted {
            return;
        }
        let mut places = Vec::new();
        if arguments.iter().any(|&argument| self.types.head(argument).is_none())
            && self.declared.demand.whole.insert(class)
        {
            let mut waiting = std::mem::take(&mut self.declared.demand.waiting);
            let is_rival = |place: &mut Place| {
                head_of(self.instance_at(*place)).and_then(|head| self.named_class(head.head)) == Some(class)
            };
            waiting.values_mut().for_each(|waiting| places.extend(waiting.extract_if(.., is_rival)));
            self.declared.demand.waiting = waiting;
        }
        places.sort_unstable();
        places.into_iter().for_each(|place| self.declare_postponed(place));
        self.demand([arguments, &[self.types.constructor(class)]].concat());
    }

    /// Meets all that is in these types, and all that follows from it.
    pub(crate) fn demand(&mut self, mut pending: Vec<Type>) {
        let types = self.types;
        pending.append(&mut self.declared.demand.again);
        while !self.declared.demand.waiting.is_empty() {
            self.add_newly_declared(&mut pending);
            let is_met = |root: &Type| self.declared.demand.met.contains(&types.resolve(*root));
            let Some(root) = std::iter::from_fn(|| pending.pop()).find(|root| !is_met(root)) else { return };
            let mut constructors = Vec::new();
            types.visit(root, |part, data| {
                let is_new = self.declared.demand.met.insert(part);
                match data {
                    _ if !is_new => {}
                    TypeData::Constructor(constructor) => constructors.push(constructor),
                    TypeData::Family(family, _) => pending.push(types.constructor(family)),
                    TypeData::Variable(_) | TypeData::Meta(_) => pending.push(types.kind_of(part)),
                    _ => {}
                }
                is_new
            });
            for constructor in constructors {
                pending.extend(self.behind(constructor));
                for place in self.declared.demand.waiting.remove(&constructor).unwrap_or_default() {
                    match self.awaited(place) {
                        Some(other) => self.declared.demand.waiting.entry(other).or_default().push(place),
                        None => self.declare_postponed(place),
                    }
                }
            }
        }
    }

    /// Adds what the instances and equations that were declared since the last call can lead to.
    fn add_newly_declared(&mut self, pending: &mut Vec<Type>) {
        let (declarations, demand) = (&self.output.declarations, &mut self.declared.demand);
        let instances =
            declarations.instances.values().rev().take(declarations.instances.len() - demand.instances);
        let axioms = declarations.axioms.values().rev().take(declarations.axioms.len() - demand.axioms);
        (demand.instances, demand.axioms) = (declarations.instances.len(), declarations.axioms.len());
        let parts = instances.flat_map(|instance| instance.context.iter().chain(&instance.arguments));
        pending.extend(parts.chain(axioms.map(|axiom| &axiom.result)));
    }

    /// The superclasses of a class, the class of a family, or the type in a newtype.
    fn behind(&self, constructor: TypeConstructor) -> Vec<Type> {
        let declarations = &self.output.declarations;
        let superclasses = declarations
            .classes
            .get(constructor)
            .into_iter()
            .flat_map(|class| class.superclasses.iter().copied());
        let class = self
            .declared
            .associated
            .get(constructor)
            .map(|associated| self.types.constructor(associated.class));
        let newtypes =
            declarations.data_types.get(constructor).into_iter().flatten().filter(|each| each.is_newtype);
        let fields = newtypes
            .flat_map(|each| &each.constructors)
            .flat_map(|&id| &declarations.constructors[id].fields);
        superclasses.chain(class).chain(fields.map(|field| field.declared)).collect()
    }

    /// A data type in the head of an instance that is not met yet. A functional dependency could bring any.
    fn awaited(&self, place: Place) -> Option<TypeConstructor> {
        let (head, demand) = (head_of(self.instance_at(place))?.head, &self.declared.demand);
        let class = self.named_class(head)?;
        if demand.whole.contains(&class) || !self.output.declarations.classes[class].dependencies.is_empty() {
            return None;
        }
        let mut pending: Vec<TypeId> = vec![head];
        while let Some(part) = pending.pop() {
            match self.program.types[part].form {
                TypeForm::Apply(function, argument) => pending.extend([function, argument]),
                TypeForm::Name(name) => {
                    match self.type_names.get(name).map(|&named| (named, self.types.sort(named))) {
                        // It may drop its arguments.
                        Some((_, Sort::Synonym)) => return None,
                        Some((named, Sort::Data)) if !demand.met.contains(&self.types.constructor(named)) => {
                            return Some(named);
                        }
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        None
    }

    fn instance_at(&self, [module, group, position]: Place) -> &'a Instance {
        &self.program.modules[module].type_groups[group].instances[position]
    }

    /// Declares an instance as its own module would have, in the middle of another.
    fn declare_postponed(&mut self, place: Place) {
        let module = std::mem::replace(&mut self.output.declarations.sight.module, place[0]);
        let derivations = std::mem::take(&mut self.declared.derivations);
        self.apart_from_kinds(|this| {
            this.aside(|this| {
                this.as_interface(|this| {
                    this.declare_any_instance(this.instance_at(place));
                    this.begin_derivations();
                })
            })
        });
        self.declared.derivations = derivations;
        self.output.declarations.sight.module = module;
    }
}

/// None for what declares constructors, or is no instance of a class.
fn head_of(instance: &Instance) -> Option<&InstanceHead> {
    match instance {
        Instance::Class(instance) if instance.data.is_empty() => Some(&instance.head),
        Instance::Derived(head, _) => Some(head),
        _ => None,
    }
}
