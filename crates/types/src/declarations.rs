//! What the program declares: data types, families with their axioms, and classes with their instances.

use std::borrow::Cow;

use la_arena::{Arena, ArenaMap, Idx};
use rustc_hash::FxHashSet;
use skolem_source::{Language, Name, Overlap, Role, Span};

use crate::{Index, Sight, Sort, Substitution, Type, TypeConstructor, TypeData, Types, Variable};

#[derive(Clone, Debug, Default)]
pub struct Declarations {
    /// For a data family, one for each instance. An abstract type of `base` has none.
    pub data_types: ArenaMap<TypeConstructor, Vec<DataType>>,
    pub synonyms: ArenaMap<TypeConstructor, Synonym>,
    pub families: ArenaMap<TypeConstructor, Family>,
    pub classes: ArenaMap<TypeConstructor, Class>,
    pub constructors: Arena<DataConstructor>,
    pub axioms: Arena<Axiom>,
    pub instances: Arena<Instance>,
    /// Of the parameters of data types and classes, kind parameters too. One that is not listed is nominal.
    pub roles: ArenaMap<TypeConstructor, Vec<Role>>,
    /// The constructors and pattern synonyms of each `COMPLETE` pragma.
    pub complete: Vec<Vec<DataConstructorId>>,
    pub sight: Sight,
    /// Of the module being checked.
    pub language: Language,
    /// The types to try for an ambiguous number, in the module being checked.
    pub defaults: Vec<Type>,
}

#[derive(Clone, Debug)]
pub struct DataType {
    pub parameters: Vec<Variable>,
    /// The type applied to its parameters, or the left side of a data instance.
    pub head: Type,
    pub constructors: Vec<DataConstructorId>,
    pub is_newtype: bool,
    /// The module of a data instance, which counts only where that is in [`Sight`].
    pub home: Option<usize>,
}

impl Declarations {
    /// The declaration of a data type, or the instances of a data family that the current module sees.
    pub fn data_types_in_sight(&self, head: TypeConstructor) -> impl Iterator<Item = &DataType> {
        let all = self.data_types.get(head).into_iter().flatten();
        all.filter(|data_type| data_type.home.is_none_or(|home| self.sight.sees(home)))
    }
}

pub type DataConstructorId = Idx<DataConstructor>;

/// A constructor, with what its result type says turned into equalities:
///
/// ```haskell
/// Cons :: a -> Vec a m -> Vec a (Succ m)                      -- signature
/// Cons :: forall a n. forall m. n ~ Succ m => a -> Vec a m -> Vec a n
/// ```
#[derive(Clone, Debug)]
pub struct DataConstructor {
    pub name: Name,
    pub span: Span,
    /// Its type in expressions.
    pub signature: Type,
    pub universals: Vec<Variable>,
    pub existentials: Vec<Variable>,
    /// The equalities from the result type, and then the context as written.
    pub context: Vec<Type>,
    pub fields: Vec<Field>,
    /// The head of its data type, over `universals`.
    pub result: Type,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub declared: Type,
    pub is_strict: bool,
}

#[derive(Clone, Debug)]
pub struct Synonym {
    pub parameters: Vec<Variable>,
    pub body: Type,
}

#[derive(Clone, Debug, Default)]
pub struct Family {
    /// Counts the kind arguments too.
    pub arity: usize,
    pub is_closed: bool,
    /// The positions of the arguments that its result determines.
    pub injective: Vec<usize>,
    pub equations: Vec<AxiomId>,
    pub index: Index<AxiomId>,
}

/// A family with no more equations than this is quicker to try one by one than through its index.
pub const FEW_EQUATIONS: usize = 4;

impl Family {
    /// In order, the equations that these arguments might match as they stand.
    #[inline]
    pub fn candidates(&self, types: &Types, arguments: &[Type]) -> Cow<'_, [AxiomId]> {
        match self.equations.len() > FEW_EQUATIONS {
            true => Cow::Owned(self.index.matching_types(types, arguments)),
            false => Cow::Borrowed(&self.equations),
        }
    }
}

pub type AxiomId = Idx<Axiom>;

/// `forall variables. family patterns = result`
#[derive(Clone, Debug)]
pub struct Axiom {
    pub family: TypeConstructor,
    /// Each after those that its kind mentions. No other axiom has them.
    pub variables: Vec<Variable>,
    /// Without families.
    pub patterns: Vec<Type>,
    pub result: Type,
    /// In a closed family, the earlier equations that overlap this one and disagree with it. It applies
    /// only to arguments that are apart from theirs.
    pub incompatible: Vec<AxiomId>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Class {
    /// The kind parameters too.
    pub parameters: Vec<Variable>,
    pub superclasses: Vec<Type>,
    pub dependencies: Vec<FunctionalDependency>,
    pub instances: Index<InstanceId>,
    /// Whether it is one of the classes of `base` that allow numeric defaulting.
    pub is_standard: bool,
    /// Whether it is `Num` or a standard class below `Num`.
    pub is_numeric: bool,
    /// Whether it is `Typeable`, which has no instances: it holds of a type if it holds of the parts.
    pub is_structural: bool,
}

/// By position among the class's parameters.
#[derive(Clone, Debug)]
pub struct FunctionalDependency {
    pub from: Vec<usize>,
    pub to: Vec<usize>,
}

pub type InstanceId = Idx<Instance>;

/// `forall variables. context => class arguments`
#[derive(Clone, Debug)]
pub struct Instance {
    pub class: TypeConstructor,
    /// Each after those that its kind mentions.
    pub variables: Vec<Variable>,
    pub context: Vec<Type>,
    pub arguments: Vec<Type>,
    pub overlap: Option<Overlap>,
    pub span: Span,
}

impl Instance {
    /// `class arguments`
    pub fn head(&self, types: &Types) -> Type {
        types.apply_all(types.constructor(self.class), &self.arguments)
    }
}

impl Declarations {
    pub fn add_axiom(&mut self, types: &Types, axiom: Axiom) -> AxiomId {
        let family = self.families.entry(axiom.family).or_default();
        let id = self.axioms.alloc(axiom);
        self.sight.axioms.insert(id, self.sight.module);
        family.equations.push(id);
        family.index.insert_patterns(types, &self.axioms[id].patterns, id);
        id
    }

    pub fn add_instance(&mut self, types: &Types, instance: Instance) -> InstanceId {
        let class = self.classes.entry(instance.class).or_default();
        let id = self.instances.alloc(instance);
        self.sight.instances.insert(id, self.sight.module);
        class.instances.insert_patterns(types, &self.instances[id].arguments, id);
        id
    }

    /// The role of a constructor's argument at `position`, kind arguments counted.
    pub fn role(&self, types: &Types, constructor: TypeConstructor, position: usize) -> Role {
        match types.sort(constructor) {
            Sort::Arrow | Sort::List | Sort::Tuple(_) => Role::Representational,
            _ => self
                .roles
                .get(constructor)
                .and_then(|roles| roles.get(position))
                .map_or(Role::Nominal, |&role| role),
        }
    }

    /// A newtype that lacks its last `missing` arguments and what it wraps, over the constructor's
    /// universals: `newtype App a = App (IO a)` gives `App` and `IO`, if one is missing.
    pub fn representation(
        &self,
        types: &Types,
        constructor: DataConstructorId,
        missing: usize,
    ) -> Option<(Type, Type)> {
        let DataConstructor { existentials, context, fields, result, .. } = &self.constructors[constructor];
        let ([], [], [field]) = (&existentials[..], &context[..], &fields[..]) else { return None };
        let (mut wrapper, mut wrapped) = (*result, field.declared);
        for _ in 0..missing {
            let (TypeData::Apply(f, a), TypeData::Apply(g, b)) = (types.view(wrapper), types.view(wrapped))
            else {
                return None;
            };
            let dropped = types.as_variable(a).filter(|&last| types.as_variable(b) == Some(last))?;
            if types.free_variables(&[f, g]).contains(&dropped) {
                return None;
            }
            (wrapper, wrapped) = (f, g);
        }
        Some((wrapper, wrapped))
    }

    /// All that some predicates give, the nearest first. Where there is no end to it, as with
    /// `class C [a] => C a`, it is cut short.
    pub fn all_consequences(&self, types: &Types, predicates: &[Type]) -> Vec<Type> {
        const MOST: usize = 1000;
        let (mut found, mut seen, mut position) = (predicates.to_vec(), FxHashSet::default(), 0);
        while let Some(&predicate) = found.get(position).filter(|_| seen.len() < MOST) {
            let direct = self.consequences(types, predicate).into_iter();
            found.extend(direct.filter(|&consequence| seen.insert(types.canonical(consequence))));
            position += 1;
        }
        found.split_off(predicates.len())
    }

    /// What a predicate gives directly: a class its superclasses, and a tuple its components.
    /// `forall a. Ord (f a)` gives `forall a. Eq (f a)`.
    pub fn consequences(&self, types: &Types, predicate: Type) -> Vec<Type> {
        if types.is_scheme(predicate) {
            let (binders, context, body) = types.split_scheme(predicate);
            let quantify = |consequence| types.forall(&binders, types.qualified(&context, consequence));
            return self.consequences(types, body).into_iter().map(quantify).collect();
        }
        let Some((head, arguments)) = types.as_constructed(predicate) else { return Vec::new() };
        if let Sort::ConstraintTuple(_) = types.sort(head) {
            return arguments.into_vec();
        }
        let Some(class) = self.classes.get(head) else { return Vec::new() };
        let substitution = Substitution::new(&class.parameters, &arguments);
        class.superclasses.iter().map(|&superclass| types.substitute(superclass, &substitution)).collect()
    }
}
