//! Hash-consed types.

use std::cell::{Cell, RefCell};

use indexmap::IndexSet;
use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;
use skolem_source::{Name, Span};
use smallvec::SmallVec;

use crate::hashing::{Nearby, NearbyMap};
use crate::size::Room;
use crate::variables::{Meta, Variable, Variables};

/// All types of one check. Building a type changes no other, so it needs only a shared reference.
pub struct Types {
    nodes: RefCell<Vec<Node>>,
    interned: RefCell<NearbyMap<TypeData, Type>>,
    lists: RefCell<IndexSet<Arguments, Nearby>>,
    constructors: RefCell<Arena<TypeConstructorInfo>>,
    pub(crate) built_in: RefCell<FxHashMap<Sort, Type>>,
    pub(crate) variables: RefCell<Variables>,
    pub(crate) room: Cell<Room>,
    /// Large types with their synonyms expanded.
    pub(crate) expansions: RefCell<FxHashMap<Type, Type>>,
}

/// Equal indices are equal types. The converse holds of [`Types::canonical`] types without `forall`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Type(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeData {
    /// Equal to no other constructor, and injective: a data type, data family, class, or `->`.
    Constructor(TypeConstructor),
    Apply(Type, Type),
    /// A type family with exactly as many arguments as its arity. Any more are `Apply`.
    Family(TypeConstructor, TypeList),
    /// Bound by a `forall` or an axiom, or else a skolem.
    Variable(Variable),
    /// A unification variable. It never stands for a type with `forall` or `=>`.
    Meta(Meta),
    Forall(Binder, Type),
    /// `predicate => body`
    Qualified(Type, Type),
    /// A synonym's application, kept only to be printed.
    Alias {
        written: Type,
        expansion: Type,
    },
    /// Stands for what has been reported already, and agrees with everything.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Binder {
    pub variable: Variable,
    pub visibility: Visibility,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Visibility {
    /// Not written, or written in braces.
    Inferred,
    /// Open to type application.
    Specified,
    /// `forall k ->`, in kinds.
    Required,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeList(u32);

pub type Arguments = SmallVec<[Type; 4]>;

pub type TypeConstructor = Idx<TypeConstructorInfo>;

#[derive(Clone, Debug)]
pub struct TypeConstructorInfo {
    pub name: Name,
    pub sort: Sort,
    pub kind: Type,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Data,
    DataFamily,
    TypeFamily,
    Synonym,
    Class,
    Promoted,
    Type,
    Constraint,
    Arrow,
    Equality,
    List,
    Tuple(usize),
    ConstraintTuple(usize),
    PromotedNil,
    PromotedCons,
    PromotedTuple(usize),
}

/// What occurs in a type as it was built, so that walks can skip it. The solutions of its metas
/// and the kinds of its variables do not count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Contents(u8);

impl Contents {
    pub const META: Contents = Contents(1);
    pub const VARIABLE: Contents = Contents(2);
    pub const FAMILY: Contents = Contents(4);
    /// A `forall` or a `=>`.
    pub const POLYMORPHISM: Contents = Contents(8);
    pub const ALIAS: Contents = Contents(16);
    pub const ERROR: Contents = Contents(32);
}

impl std::ops::BitOr for Contents {
    type Output = Contents;
    fn bitor(self, other: Contents) -> Contents {
        Contents(self.0 | other.0)
    }
}

#[derive(Clone, Copy)]
struct Node {
    data: TypeData,
    contents: Contents,
    size: u32,
}

impl Default for Types {
    fn default() -> Types {
        let types = Types {
            nodes: RefCell::default(),
            interned: RefCell::default(),
            lists: RefCell::default(),
            constructors: RefCell::default(),
            built_in: RefCell::default(),
            variables: RefCell::default(),
            room: Cell::default(),
            expansions: RefCell::default(),
        };
        types.declare_primitives();
        types
    }
}

impl Types {
    pub fn intern(&self, data: TypeData) -> Type {
        match data {
            TypeData::Variable(variable) => self.variable(variable),
            TypeData::Meta(meta) => self.meta(meta),
            _ => *self.interned.borrow_mut().entry(data).or_insert_with(|| self.allocate(data)),
        }
    }

    pub(crate) fn allocate(&self, data: TypeData) -> Type {
        let contents = match data {
            TypeData::Constructor(_) | TypeData::Apply(..) => Contents::default(),
            TypeData::Family(..) => Contents::FAMILY,
            TypeData::Variable(_) => Contents::VARIABLE,
            TypeData::Meta(_) => Contents::META,
            TypeData::Forall(..) => Contents::POLYMORPHISM | Contents::VARIABLE,
            TypeData::Qualified(..) => Contents::POLYMORPHISM,
            TypeData::Alias { .. } => Contents::ALIAS,
            TypeData::Error => Contents::ERROR,
        };
        let mut node = Node { data, contents, size: 1 };
        let mut nodes = self.nodes.borrow_mut();
        for child in self.children(data) {
            let child = nodes[child.index()];
            node.contents = node.contents | child.contents;
            node.size = node.size.saturating_add(child.size);
        }
        nodes.push(node);
        Type(nodes.len() as u32 - 1)
    }

    /// The node as it was built. Most callers want [`Types::view`].
    #[inline]
    pub fn data(&self, of: Type) -> TypeData {
        self.nodes.borrow()[of.index()].data
    }

    /// Looks through synonyms and solved metas at the top, and gives an unsolved meta's representative.
    #[inline]
    pub fn resolve(&self, mut of: Type) -> Type {
        loop {
            of = self.follow(of);
            match self.data(of) {
                TypeData::Alias { expansion, .. } => of = expansion,
                _ => return of,
            }
        }
    }

    /// The top of a type: never an alias or a solved meta.
    #[inline]
    pub fn view(&self, of: Type) -> TypeData {
        self.data(self.resolve(of))
    }

    /// Whether any of `contents` occurs in the type as it was built.
    #[inline]
    pub fn has(&self, of: Type, contents: Contents) -> bool {
        self.nodes.borrow()[of.index()].contents.0 & contents.0 != 0
    }

    /// The number of nodes that the type would have as a tree, or `u32::MAX`.
    pub fn size(&self, of: Type) -> u32 {
        self.nodes.borrow()[of.index()].size
    }

    /// How many distinct types have been built.
    pub fn count(&self) -> usize {
        self.nodes.borrow().len()
    }

    pub fn children(&self, data: TypeData) -> Arguments {
        match data {
            TypeData::Apply(first, second)
            | TypeData::Qualified(first, second)
            | TypeData::Alias { written: first, expansion: second } => {
                Arguments::from_slice(&[first, second])
            }
            TypeData::Family(_, arguments) => self.arguments(arguments),
            TypeData::Forall(_, body) => Arguments::from_slice(&[body]),
            TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Error => {
                Arguments::new()
            }
        }
    }

    pub fn arguments(&self, list: TypeList) -> Arguments {
        Arguments::from_slice(&self.lists.borrow()[list.0 as usize])
    }

    pub fn constructor(&self, constructor: TypeConstructor) -> Type {
        self.intern(TypeData::Constructor(constructor))
    }

    pub fn apply(&self, function: Type, argument: Type) -> Type {
        self.intern(TypeData::Apply(function, argument))
    }

    pub fn apply_all(&self, function: Type, arguments: &[Type]) -> Type {
        arguments.iter().fold(function, |function, &argument| self.apply(function, argument))
    }

    pub fn family(&self, family: TypeConstructor, arguments: &[Type]) -> Type {
        let (list, _) = self.lists.borrow_mut().insert_full(Arguments::from_slice(arguments));
        self.intern(TypeData::Family(family, TypeList(list as u32)))
    }

    /// `body` must be zonked if any meta in it is solved with one of `binders`.
    pub fn forall(&self, binders: &[Binder], body: Type) -> Type {
        binders.iter().rfold(body, |body, &binder| self.intern(TypeData::Forall(binder, body)))
    }

    pub fn qualified(&self, context: &[Type], body: Type) -> Type {
        context.iter().rfold(body, |body, &predicate| self.intern(TypeData::Qualified(predicate, body)))
    }

    /// A type's head and what it is applied to. A family's own arguments stay in the head.
    pub fn spine(&self, of: Type) -> (Type, Arguments) {
        let mut head = self.resolve(of);
        let mut arguments = Arguments::new();
        while let TypeData::Apply(function, argument) = self.data(head) {
            arguments.push(argument);
            head = self.resolve(function);
        }
        arguments.reverse();
        (head, arguments)
    }

    pub fn as_variable(&self, of: Type) -> Option<Variable> {
        if let TypeData::Variable(variable) = self.view(of) { Some(variable) } else { None }
    }

    /// The constructor at a type's head, and its arguments.
    pub fn as_constructed(&self, of: Type) -> Option<(TypeConstructor, Arguments)> {
        let (head, arguments) = self.spine(of);
        match self.data(head) {
            TypeData::Constructor(constructor) => Some((constructor, arguments)),
            _ => None,
        }
    }

    pub fn declare(&self, info: TypeConstructorInfo) -> TypeConstructor {
        self.constructors.borrow_mut().alloc(info)
    }

    pub fn constructor_info(&self, constructor: TypeConstructor) -> TypeConstructorInfo {
        self.constructors.borrow()[constructor].clone()
    }

    /// In the order of their declaration.
    pub fn constructors_of_sort(&self, sort: Sort) -> Vec<TypeConstructor> {
        self.constructors.borrow().iter().filter(|(_, info)| info.sort == sort).map(|(id, _)| id).collect()
    }

    pub fn sort(&self, constructor: TypeConstructor) -> Sort {
        self.constructors.borrow()[constructor].sort
    }

    pub fn constructor_kind(&self, constructor: TypeConstructor) -> Type {
        self.constructors.borrow()[constructor].kind
    }

    /// Replaces the kind that a constructor had while its own was being inferred.
    pub fn set_constructor_kind(&self, constructor: TypeConstructor, kind: Type) {
        self.constructors.borrow_mut()[constructor].kind = kind;
    }
}

impl Type {
    /// A small number, for tables indexed by type.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
