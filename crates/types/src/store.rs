//! Hash-consed types.

use std::cell::{Cell, RefCell};

use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashMap;
use skolem_source::{Name, Span};
use smallvec::SmallVec;

use crate::nodes::Nodes;
use crate::primitives::Primitives;
use crate::size::Room;
use crate::variables::{Meta, Variable, Variables};

/// All types of one check. Building a type changes no other, so it needs only a shared reference.
#[derive(Clone)]
pub struct Types {
    pub(crate) nodes: RefCell<Nodes>,
    constructors: RefCell<Arena<TypeConstructorInfo>>,
    constructor_nodes: RefCell<ArenaMap<TypeConstructor, Type>>,
    pub(crate) built_in: RefCell<FxHashMap<Sort, Type>>,
    pub(crate) variables: RefCell<Variables>,
    pub(crate) primitives: RefCell<Primitives>,
    pub(crate) room: Cell<Room>,
    /// Large types with their synonyms expanded.
    pub(crate) expansions: RefCell<FxHashMap<Type, Type>>,
}

/// Equal indices are equal types. The converse holds of [`Types::canonical`] types without `forall`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Type(pub(crate) u32);

// With a tag of its own, which every walk can read without decoding it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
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

/// Kept as one node: [`Type::TYPE`] applied to the members.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeList(pub(crate) Type);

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
    Literal,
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

impl Default for Types {
    fn default() -> Types {
        let types = Types {
            nodes: RefCell::default(),
            constructors: RefCell::default(),
            constructor_nodes: RefCell::default(),
            built_in: RefCell::default(),
            variables: RefCell::default(),
            primitives: RefCell::default(),
            room: Cell::default(),
            expansions: RefCell::default(),
        };
        types.declare_primitives();
        types
    }
}

impl Types {
    /// Makes room for so many more types, which spares copying the table as it grows.
    pub fn reserve(&self, count: usize) {
        self.nodes.borrow_mut().reserve(count);
    }

    pub fn intern(&self, data: TypeData) -> Type {
        match data {
            TypeData::Variable(variable) => self.variable(variable),
            TypeData::Meta(meta) => self.meta(meta),
            TypeData::Constructor(constructor) => self.constructor(constructor),
            TypeData::Error => Type::ERROR,
            _ => self.nodes.borrow_mut().intern(data),
        }
    }

    /// The node as it was built. Most callers want [`Types::view`].
    #[inline]
    pub fn data(&self, of: Type) -> TypeData {
        self.nodes.borrow()[of].data
    }

    /// Looks through synonyms and solved metas at the top, and gives an unsolved meta's representative.
    #[inline]
    pub fn resolve(&self, of: Type) -> Type {
        self.top(of).0
    }

    /// The top of a type: never an alias or a solved meta.
    #[inline]
    pub fn view(&self, of: Type) -> TypeData {
        self.top(of).1
    }

    #[inline(always)]
    pub(crate) fn top(&self, of: Type) -> (Type, TypeData) {
        match self.data(of) {
            TypeData::Meta(_) | TypeData::Alias { .. } => self.hidden_top(of),
            data => (of, data),
        }
    }

    /// Kept out of line, so that the plain case costs its callers next to nothing.
    #[inline(never)]
    fn hidden_top(&self, mut of: Type) -> (Type, TypeData) {
        loop {
            of = self.follow(of);
            match self.data(of) {
                TypeData::Alias { expansion, .. } => of = expansion,
                data => return (of, data),
            }
        }
    }

    /// Whether any of `contents` occurs in the type as it was built.
    #[inline]
    pub fn has(&self, of: Type, contents: Contents) -> bool {
        self.nodes.borrow()[of].contents.0 & contents.0 != 0
    }

    /// The number of nodes that the type would have as a tree, or `u32::MAX`.
    #[inline]
    pub fn size(&self, of: Type) -> u32 {
        self.nodes.borrow()[of].size
    }

    /// How many distinct types have been built.
    pub fn count(&self) -> usize {
        self.nodes.borrow().count()
    }

    pub fn children(&self, data: TypeData) -> Arguments {
        let mut children = Arguments::new();
        self.children_backwards(data, |child| children.push(child));
        children.reverse();
        children
    }

    /// From right to left, which is the order in which to put them on a stack.
    #[inline]
    pub fn children_backwards(&self, data: TypeData, mut take: impl FnMut(Type)) {
        match data {
            TypeData::Apply(first, second)
            | TypeData::Qualified(first, second)
            | TypeData::Alias { written: first, expansion: second } => {
                take(second);
                take(first);
            }
            TypeData::Family(_, TypeList(mut rest)) => {
                while let TypeData::Apply(earlier, last) = self.data(rest) {
                    take(last);
                    rest = earlier;
                }
            }
            TypeData::Forall(_, body) => take(body),
            TypeData::Constructor(_) | TypeData::Variable(_) | TypeData::Meta(_) | TypeData::Error => {}
        }
    }

    pub fn arguments(&self, list: TypeList) -> Arguments {
        let (nodes, mut rest) = (self.nodes.borrow(), list.0);
        let mut arguments = Arguments::new();
        while let TypeData::Apply(earlier, last) = nodes[rest].data {
            arguments.push(last);
            rest = earlier;
        }
        arguments.reverse();
        arguments
    }

    #[inline]
    pub fn constructor(&self, constructor: TypeConstructor) -> Type {
        self.constructor_nodes.borrow()[constructor]
    }

    pub fn apply(&self, function: Type, argument: Type) -> Type {
        self.nodes.borrow_mut().intern(TypeData::Apply(function, argument))
    }

    pub fn apply_all(&self, function: Type, arguments: &[Type]) -> Type {
        arguments.iter().fold(function, |function, &argument| self.apply(function, argument))
    }

    pub fn type_list(&self, members: &[Type]) -> TypeList {
        TypeList(self.apply_all(Type::TYPE, members))
    }

    pub fn family(&self, family: TypeConstructor, arguments: &[Type]) -> Type {
        let arguments = self.type_list(arguments);
        self.nodes.borrow_mut().intern(TypeData::Family(family, arguments))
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
        let constructor = self.constructors.borrow_mut().alloc(info);
        let node = self.nodes.borrow_mut().add(TypeData::Constructor(constructor));
        self.constructor_nodes.borrow_mut().insert(constructor, node);
        constructor
    }

    pub fn constructor_info(&self, constructor: TypeConstructor) -> TypeConstructorInfo {
        self.constructors.borrow()[constructor].clone()
    }

    /// In the order of their declaration.
    pub fn constructors_of_sort(&self, sort: Sort) -> Vec<TypeConstructor> {
        self.constructors.borrow().iter().filter(|(_, info)| info.sort == sort).map(|(id, _)| id).collect()
    }

    #[inline]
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
