//! What names stand for, and the tables that hold them.

use std::ops::{Index, IndexMut};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use skolem_source::{Name, Span};
use skolem_syntax::ast::Fixity;

use crate::spelling::is_word;
use crate::tree::{ConstructorId, Program, TypeNameId, VariableId};

/// Something that a module can define and export.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Entity {
    Variable(VariableId),
    Constructor(ConstructorId),
    Type(TypeNameId),
}

/// Variables and constructors can share one, as they are never spelt alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Term,
    Type,
}

impl Entity {
    pub fn namespace(self) -> Namespace {
        if let Entity::Type(_) = self { Namespace::Type } else { Namespace::Term }
    }

    pub fn name(self, program: &Program) -> &Name {
        match self {
            Entity::Variable(id) => &program.variables[id].name,
            Entity::Constructor(id) => &program.constructors[id].name,
            Entity::Type(id) => &program.type_names[id].name,
        }
    }

    pub fn span(self, program: &Program) -> Span {
        match self {
            Entity::Variable(id) => program.variables[id].span,
            Entity::Constructor(id) => program.constructors[id].span,
            Entity::Type(id) => program.type_names[id].span,
        }
    }
}

/// A map from the names of each namespace, in the order of insertion.
#[derive(Clone, Debug)]
pub struct Table<T>([IndexMap<Name, T, FxBuildHasher>; 2]);

impl<T> Default for Table<T> {
    fn default() -> Self {
        Table(Default::default())
    }
}

impl<T> Table<T> {
    pub fn iter(&self) -> impl Iterator<Item = (&Name, &T)> {
        self.0.iter().flatten()
    }
}

impl<T> Index<Namespace> for Table<T> {
    type Output = IndexMap<Name, T, FxBuildHasher>;

    fn index(&self, namespace: Namespace) -> &Self::Output {
        &self.0[namespace as usize]
    }
}

impl<T> IndexMut<Namespace> for Table<T> {
    fn index_mut(&mut self, namespace: Namespace) -> &mut Self::Output {
        &mut self.0[namespace as usize]
    }
}

/// What a module offers to those that import it.
#[derive(Clone, Debug, Default)]
pub struct Exports {
    /// The position of the module in the program.
    pub position: usize,
    pub entities: Table<Entity>,
    /// Further fields, whose names are taken in `entities`.
    pub namesakes: FxHashMap<Name, Vec<Entity>>,
    /// What `base` did not yet export in version 4.15. It gives way to anything else of its name.
    pub newer: FxHashSet<Entity>,
    /// What one of the user's modules defines, exported or not.
    pub defined: Table<Entity>,
    /// Part of the module could not be read, so it may export more.
    pub is_incomplete: bool,
    /// It may bring instances or equations that are not known.
    pub has_unknown_instances: bool,
}

impl Exports {
    pub fn all(&self) -> impl Iterator<Item = Entity> {
        let first = self.entities.iter();
        first.flat_map(|(name, &entity)| std::iter::once(entity).chain(self.namesakes_of(name, entity)))
    }

    pub fn named(&self, namespace: Namespace, name: &str) -> impl Iterator<Item = Entity> {
        let first = self.entities[namespace].get(name).into_iter();
        first.flat_map(move |&entity| std::iter::once(entity).chain(self.namesakes_of(name, entity)))
    }

    fn namesakes_of(&self, name: &str, first: Entity) -> impl Iterator<Item = Entity> {
        let is_possible = !self.namesakes.is_empty() && first.namespace() == Namespace::Term;
        is_possible.then(|| self.namesakes.get(name)).flatten().into_iter().flatten().copied()
    }
}

/// What is known of the entities of all modules, beyond what the type checker needs.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    pub fixities: FxHashMap<Entity, Fixity>,
    /// The real exports that the loaded interfaces lack, each with its modules.
    pub lacking: FxHashMap<Name, Vec<Name>>,
    /// The constructors of `type data`, which are named as types.
    pub type_data: FxHashMap<TypeNameId, ConstructorId>,
    /// The pattern synonyms, each with the type that it matches, if that is plain to see.
    pub synonyms: FxHashMap<ConstructorId, Option<TypeNameId>>,
    /// The types that `data`, `newtype` or `data family` declares.
    pub data_types: FxHashSet<TypeNameId>,
    /// The fields that were declared under NoFieldSelectors, and so are no variables.
    pub without_selector: FxHashSet<VariableId>,
    pub widest_tuple: usize,
    /// Whether to record the references in the user's modules.
    pub is_indexed: bool,
    /// Whether to spare the search for what a wrong name was meant to be.
    pub is_trial: bool,
    members: FxHashMap<TypeNameId, Vec<Entity>>,
    parents: FxHashMap<Entity, TypeNameId>,
}

impl Facts {
    /// The constructors and fields of a type, or the methods and families of a class.
    pub fn members(&self, parent: TypeNameId) -> &[Entity] {
        self.members.get(&parent).map_or(&[], Vec::as_slice)
    }

    pub fn parent(&self, member: Entity) -> Option<TypeNameId> {
        self.parents.get(&member).copied()
    }

    pub fn add_member(&mut self, parent: TypeNameId, member: Entity) {
        if self.parents.insert(member, parent).is_none() {
            self.members.entry(parent).or_default().push(member);
        }
    }

    /// Makes a pattern synonym, or a field of one, a member of `parent`. It may have several.
    pub fn bundle(&mut self, parent: TypeNameId, member: Entity) {
        if !self.members(parent).contains(&member) {
            self.members.entry(parent).or_default().push(member);
        }
    }

    /// The item of an import list that brings `entity`.
    pub fn import_item(&self, entity: Entity, program: &Program) -> String {
        let written = |entity: Entity| match entity.name(program) {
            name if is_word(name) => name.to_string(),
            name if entity.namespace() == Namespace::Type && !name.starts_with(':') => {
                format!("type ({name})")
            }
            name => format!("({name})"),
        };
        match (entity, self.parent(entity)) {
            (Entity::Constructor(_), Some(parent)) => format!("{} (..)", written(Entity::Type(parent))),
            (Entity::Constructor(_), None) => format!("pattern {}", written(entity)),
            _ => written(entity),
        }
    }
}

/// Nested scopes in one map, with a trail to undo bindings by.
#[derive(Clone, Debug)]
pub struct Scope<T> {
    current: FxHashMap<Name, T>,
    /// Each name bound, with what it hid.
    trail: Vec<(Name, Option<T>)>,
}

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Scope { current: FxHashMap::default(), trail: Vec::new() }
    }
}

impl<T: Copy> Scope<T> {
    pub fn get(&self, name: &str) -> Option<T> {
        self.current.get(name).copied()
    }

    pub fn bind(&mut self, name: Name, value: T) {
        let hidden = self.current.insert(name.clone(), value);
        self.trail.push((name, hidden));
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Undoes the bindings made since `mark`.
    #[inline]
    pub fn restore(&mut self, mark: usize) {
        while self.trail.len() > mark
            && let Some((name, hidden)) = self.trail.pop()
        {
            match hidden {
                Some(value) => self.current.insert(name, value),
                None => self.current.remove(&name),
            };
        }
    }

    /// The names bound, outermost first.
    pub fn names(&self) -> impl DoubleEndedIterator<Item = &Name> {
        self.trail.iter().map(|(name, _)| name)
    }

    /// What the names that were bound since `mark` now mean.
    pub fn since(&self, mark: usize) -> impl Iterator<Item = T> {
        self.trail[mark..].iter().map(|(name, _)| self.current[name])
    }

    /// What those names now mean.
    pub fn values(&self) -> impl DoubleEndedIterator<Item = T> {
        self.names().map(|name| self.current[name])
    }
}
