//! Skolems, bound variables and unification variables.
//!
//! This records what a meta stands for. Whether it may be solved is for the solver to say.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};
use la_arena::{Arena, Idx};
use skolem_source::{Name, Span};

use crate::{Type, TypeData, Types};

/// How many implications enclose the place where a variable arose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(pub u32);

impl Level {
    pub fn inner(self) -> Level {
        Level(self.0 + 1)
    }
}

pub type Variable = Idx<VariableInfo>;

#[derive(Clone, Debug)]
pub struct VariableInfo {
    pub name: Name,
    pub kind: Type,
    /// Of a skolem: no meta of a lower level may mention it.
    pub level: Level,
    pub origin: VariableOrigin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableOrigin {
    /// Written at `span`. `namesake` is a variable of an enclosing signature that it may be taken for.
    Written { span: Span, namesake: Option<Span> },
    /// Hidden by the constructor that this pattern matches.
    Pattern(Span),
    /// Made by generalisation, or built in.
    Inferred,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Meta(u32);

#[derive(Clone, Copy, Debug)]
pub struct MetaInfo {
    pub kind: Type,
    /// The code whose type it is part of.
    pub span: Span,
    /// The quantified variable that it instantiates, which lends it a name.
    pub instantiates: Option<Variable>,
}

#[derive(Clone, Default)]
pub(crate) struct Variables {
    rigid: Arena<VariableInfo>,
    rigid_nodes: Vec<Type>,
    metas: Vec<(MetaInfo, Type)>,
    table: InPlaceUnificationTable<Meta>,
}

#[derive(Clone, Copy, Debug)]
pub enum MetaState {
    Unsolved(Level),
    Solved(Type),
}

impl Types {
    pub fn new_variable(&self, info: VariableInfo) -> Variable {
        let mut variables = self.variables.borrow_mut();
        let variable = variables.rigid.alloc(info);
        variables.rigid_nodes.push(self.nodes.borrow_mut().add(TypeData::Variable(variable)));
        variable
    }

    pub fn variable(&self, variable: Variable) -> Type {
        self.variables.borrow().rigid_nodes[variable.into_raw().into_u32() as usize]
    }

    pub fn variable_info(&self, variable: Variable) -> VariableInfo {
        self.variables.borrow().rigid[variable].clone()
    }

    pub fn variable_kind(&self, variable: Variable) -> Type {
        self.variables.borrow().rigid[variable].kind
    }

    /// Replaces the solved metas in a variable's kind, once that is inferred.
    pub fn zonk_variable_kind(&self, variable: Variable) {
        let kind = self.zonk(self.variable_kind(variable));
        self.variables.borrow_mut().rigid[variable].kind = kind;
    }

    pub fn variable_level(&self, variable: Variable) -> Level {
        self.variables.borrow().rigid[variable].level
    }

    pub fn new_meta(&self, level: Level, info: MetaInfo) -> Type {
        let mut variables = self.variables.borrow_mut();
        let meta = variables.table.new_key(MetaState::Unsolved(level));
        let node = self.nodes.borrow_mut().add(TypeData::Meta(meta));
        variables.metas.push((info, node));
        node
    }

    pub fn meta(&self, meta: Meta) -> Type {
        self.variables.borrow().metas[meta.0 as usize].1
    }

    pub(crate) fn latest_meta_span(&self) -> Span {
        self.variables.borrow().metas.last().map_or(Span::BUILT_IN, |(info, _)| info.span)
    }

    pub fn meta_info(&self, meta: Meta) -> MetaInfo {
        self.variables.borrow().metas[meta.0 as usize].0
    }

    /// The level of an unsolved meta. A solved one is outermost.
    pub fn meta_level(&self, meta: Meta) -> Level {
        match self.variables.borrow_mut().table.probe_value(meta) {
            MetaState::Unsolved(level) => level,
            MetaState::Solved(_) => Level::default(),
        }
    }

    /// Moves an unsolved meta out to `level`, unless it is further out already.
    pub fn promote(&self, meta: Meta, level: Level) {
        self.variables.borrow_mut().table.union_value(meta, MetaState::Unsolved(level));
    }

    /// Makes `meta` stand for `solution`. The caller has checked levels, kinds and occurrence.
    pub fn solve(&self, meta: Meta, solution: Type) {
        let solution = self.follow(solution);
        let table = &mut self.variables.borrow_mut().table;
        match self.data(solution) {
            TypeData::Meta(other) => table.union(meta, other),
            _ => table.union_value(meta, MetaState::Solved(solution)),
        }
    }

    /// Looks through solved metas at the top, but not through synonyms.
    #[inline]
    pub fn follow(&self, of: Type) -> Type {
        if let TypeData::Meta(meta) = self.data(of) { self.follow_meta(meta) } else { of }
    }

    fn follow_meta(&self, meta: Meta) -> Type {
        let mut variables = self.variables.borrow_mut();
        match variables.table.inlined_probe_key_value(meta) {
            (_, MetaState::Solved(solution)) => solution,
            (root, MetaState::Unsolved(_)) => variables.metas[root.0 as usize].1,
        }
    }
}

impl UnifyKey for Meta {
    type Value = MetaState;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Meta {
        Meta(index)
    }

    fn tag() -> &'static str {
        "Meta"
    }
}

impl UnifyValue for MetaState {
    type Error = NoError;

    fn unify_values(old: &MetaState, new: &MetaState) -> Result<MetaState, NoError> {
        Ok(match (*old, *new) {
            (MetaState::Unsolved(first), MetaState::Unsolved(second)) => {
                MetaState::Unsolved(first.min(second))
            }
            (_, MetaState::Solved(solution)) | (MetaState::Solved(solution), _) => {
                MetaState::Solved(solution)
            }
        })
    }
}
