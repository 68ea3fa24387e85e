//! Lowers one module: brings names into scope, and replaces each use by what it means.

mod bindings;
mod classes;
mod declarations;
mod definitions;
mod deriving;
mod equations;
mod exports;
mod expressions;
mod hints;
mod imports;
mod lookup;
mod operators;
mod patterns;
mod records;
mod statements;
mod sugar;
mod synonyms;
mod type_groups;
mod type_patterns;
mod type_variables;
mod types;
mod unknown;
mod wildcards;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::{FileId, Name, Span};
use skolem_syntax::ast;
use smallvec::SmallVec;

use self::type_variables::TypeScope;
use crate::error::{Error, Operator, Problem, Repeated};
use crate::index::Reference;
use crate::names::{Entity, Exports, Facts, Scope, Table};
use crate::tree::{Module, Program, Scheme, TypeNameId, VariableId};
use crate::{Resolved, Unknown};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Interface,
    Imported,
    Root { index: bool },
}

pub struct Import<'a> {
    pub declaration: &'a ast::Import,
    /// Absent if the module could not be loaded.
    pub exports: Option<Arc<Exports>>,
    /// It stands for a file that this entry at the prompt continues.
    pub is_earlier: bool,
}

/// Adds `module` to the program.
pub fn module(
    file: FileId,
    module: &ast::Module,
    role: Role,
    imports: &[Import],
    facts: &mut Facts,
    resolved: &mut Resolved,
) -> Exports {
    let mut lowering = Lowering::new(module, role, imports, facts, resolved);
    lowering.import_all();
    let (block, primitives) = lowering.define_all();
    let type_groups = lowering.type_groups();
    let defaults = lowering.defaults();
    let primitive_patterns = lowering.pattern_signatures();
    let bindings = lowering.bindings(block);
    let complete = lowering.complete_pragmas();
    let mut exports = lowering.exports();
    exports.has_unknown_instances = lowering.note_unknown(file);
    let main = lowering.main(&exports);
    let query = module.query.as_ref().map(|query| lowering.query(query));
    let constructors_in_scope =
        if module.is_interface { Vec::new() } else { lowering.constructors_in_scope() };
    if role == (Role::Root { index: true }) {
        resolved.index.scope = lowering.visible();
    }
    // Every module sees the core of `base`, which is first.
    let core = (exports.position > 0).then_some(0);
    let imports = distinct(
        imports.iter().filter_map(|import| Some(import.exports.as_ref()?.position)).chain(core).collect(),
    );
    resolved.program.modules.push(Module {
        imports,
        constructors_in_scope,
        primitive_patterns,
        complete,
        name: name_of(module),
        file,
        language: module.language,
        is_interface: module.is_interface,
        type_groups,
        defaults,
        primitives,
        bindings,
        main,
        query,
    });
    exports
}

pub fn name_of(module: &ast::Module) -> Name {
    module.name.as_ref().map_or(Name::new_static("Main"), |header| header.name.clone())
}

/// One way in which a top-level name is in scope.
#[derive(Clone, Copy, Debug)]
struct Candidate {
    entity: Entity,
    /// The position of the import that brings it, or nothing if the module defines it.
    import: Option<u32>,
}

struct Lowering<'a> {
    module: &'a ast::Module,
    tree: &'a ast::Tree,
    name: Name,
    role: Role,
    imports: &'a [Import<'a>],
    facts: &'a mut Facts,
    program: &'a mut Program,
    errors: &'a mut Vec<Error>,
    references: &'a mut Vec<Reference>,
    unknown: &'a mut Unknown,

    top_level: Table<SmallVec<[Candidate; 1]>>,
    /// What each top-level binder defines, by its place.
    binders: FxHashMap<Span, Entity>,
    fixities: FxHashMap<Name, ast::Fixity>,
    /// Names whose definition is missing because of an error that has been reported.
    excused: FxHashSet<Name>,
    /// Names that a declaration with a syntax error may have defined, if nothing else does.
    maybe_defined: FxHashSet<Name>,
    /// Imports that may bring more names than are known, because of an error that has been reported.
    doubtful: Vec<&'a ast::Import>,
    locals: Scope<VariableId>,
    /// The index of the first variable that is not top-level.
    first_local: usize,
    /// The variables of the top-level bindings lie from here up to `first_local`.
    first_bound: usize,
    types: TypeScope,

    /// For each of the module's pattern synonyms and their fields, a variable that stands for it among `uses`.
    stand_ins: FxHashMap<Entity, VariableId>,
    pattern_signatures: FxHashMap<Entity, Scheme>,
    /// The views of the pattern binding being declared, whose functions must wait until all its block is in scope.
    views: Vec<patterns::View>,
    /// An instance or an equation was left out, as its class or family is not known.
    has_dropped_instance: bool,
    has_duplicate_fields: bool,
    /// The type that a signature gives to the update of each of these records.
    results: FxHashMap<ast::ExpressionId, TypeNameId>,
    has_overloaded_lists: bool,

    /// The outermost operator of each chain, by the chain's place.
    loosest: FxHashMap<Span, Operator>,
    /// The variables that the bindings being lowered use.
    uses: Vec<VariableId>,
    /// The types and promoted constructors that the declaration being lowered mentions.
    mentions: Vec<Entity>,
}

impl<'a> Lowering<'a> {
    fn new(
        module: &'a ast::Module,
        role: Role,
        imports: &'a [Import<'a>],
        facts: &'a mut Facts,
        resolved: &'a mut Resolved,
    ) -> Self {
        Lowering {
            module,
            tree: &module.tree,
            name: name_of(module),
            role,
            imports,
            facts,
            program: &mut resolved.program,
            errors: &mut resolved.scope_errors,
            references: &mut resolved.index.references,
            unknown: &mut resolved.unknown,
            stand_ins: FxHashMap::default(),
            pattern_signatures: FxHashMap::default(),
            views: Vec::new(),
            results: FxHashMap::default(),
            has_dropped_instance: false,
            has_duplicate_fields: module.extensions.is_on("DuplicateRecordFields"),
            has_overloaded_lists: module.extensions.is_on("OverloadedLists"),
            top_level: Table::default(),
            binders: FxHashMap::default(),
            fixities: FxHashMap::default(),
            excused: FxHashSet::default(),
            maybe_defined: FxHashSet::default(),
            doubtful: Vec::new(),
            locals: Scope::default(),
            first_local: 0,
            first_bound: 0,
            types: TypeScope::default(),
            loosest: FxHashMap::default(),
            uses: Vec::new(),
            mentions: Vec::new(),
        }
    }

    /// Runs `lower`, and forgets the variables and type variables that it binds.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (locals, types) = (self.locals.mark(), self.types.mark());
        let result = lower(self);
        self.locals.restore(locals);
        self.types.restore(types);
        result
    }

    fn report(&mut self, span: Span, problem: Problem) {
        self.errors.push(Error { span, problem });
    }

    /// Notes that what stands at `span` needs `extension`.
    fn require_extension(&mut self, extension: &'static str, span: Span) {
        if !self.module.extensions.is_on(extension) {
            self.report(span, Problem::MissingExtension(extension));
        }
    }

    /// Blames the later of two places.
    fn report_duplicate(&mut self, what: Repeated, name: &Name, one: Span, other: Span) {
        self.report(one.max(other), Problem::Duplicate { what, name: name.clone(), first: one.min(other) });
    }

    fn record_reference(&mut self, used: Span, defined: Span) {
        if self.facts.is_indexed && self.role != Role::Interface {
            self.references.push(Reference { used, defined });
        }
    }
}

/// The place of a node in its arena. Nodes made one after another have consecutive places.
fn position<T>(id: la_arena::Idx<T>) -> usize {
    id.into_raw().into_u32() as usize
}

fn variables_in(places: std::ops::Range<usize>) -> impl Iterator<Item = VariableId> + Clone {
    places.map(|place| VariableId::from_raw((place as u32).into()))
}

fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}
