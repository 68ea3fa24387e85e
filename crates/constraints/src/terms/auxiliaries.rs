//! The definitions that Core has and the source lacks: selectors, and constructors at their written types.
//! Each is defined at the end of the module that first uses it.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_core::{Alternatives, HOLE, Name, Term, TermId, constructor_type};
use skolem_resolve::tree::{Class, Declaration, Module, VariableId};
use skolem_source::Span;
use skolem_types::declarations::DataConstructorId;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type};

use super::Expected;
use crate::Checker;
use crate::elaboration::{Value, index_of, name_of};

#[derive(Clone, Default)]
pub(super) struct Auxiliaries {
    builders: FxHashSet<DataConstructorId>,
    pending_builders: Vec<DataConstructorId>,
    pending_selectors: Vec<VariableId>,
    /// The methods that syntax has needed, by their names.
    methods: FxHashMap<skolem_source::Name, VariableId>,
}

impl Checker<'_> {
    pub(crate) fn define_auxiliaries(&mut self, module: &Module) {
        if !self.builds_core() || module.is_interface {
            return;
        }
        while let Some(label) = self.terms.auxiliaries.pending_selectors.pop() {
            self.define_selector(label);
        }
        while let Some(constructor) = self.terms.auxiliaries.pending_builders.pop() {
            self.define_builder(constructor);
        }
    }

    /// Lists what has a type and no definition.
    pub(crate) fn list_constants(&mut self) {
        if !self.builds_core() {
            return;
        }
        let mut constants = Vec::new();
        for module in &self.program.modules {
            let methods = || classes(module).flat_map(|class| &class.methods);
            let known = |variable: &VariableId| Some((name_of(*variable), *self.variables.get(*variable)?));
            constants.extend(module.primitives.iter().chain(methods()).filter_map(known));
            for synonym in
                module.primitive_patterns.iter().filter_map(|it| self.constructors.get(it.constructor))
            {
                constants.push((
                    Name::Builder(*synonym),
                    self.output.declarations.constructors[*synonym].signature,
                ));
                constants.push((Name::Matcher(*synonym), self.terms.synonyms[synonym].matcher));
            }
            let defaults =
                classes(module).filter(|_| module.is_interface).flat_map(|class| &class.default_methods);
            let known =
                |method| Some((Name::Default(index_of(method)), *self.terms.defaults_used.get(&method)?));
            constants.extend(defaults.filter_map(|default| known(default.method)));
        }
        self.output.core.iter_mut().for_each(|core| core.constants = std::mem::take(&mut constants));
    }

    /// A method of one of the classes of `base`, if Core is being built.
    pub(super) fn base_method(&mut self, class: &str, method: &str) -> Option<VariableId> {
        self.output.core.as_ref()?;
        if let Some(&known) = self.terms.auxiliaries.methods.get(method) {
            return Some(known);
        }
        let (program, name) = (self.program, *self.program.base_types.get(class)?);
        let class = program.modules.iter().flat_map(classes).find(|class| class.header.name == name)?;
        let found = class.methods.iter().copied().find(|&each| program.variables[each].name == method)?;
        self.declared_type(found);
        self.terms.auxiliaries.methods.insert(method.into(), found);
        Some(found)
    }

    pub(super) fn need_selector(&mut self, label: VariableId) {
        if self.builds_core() {
            self.terms.auxiliaries.pending_selectors.push(label);
        }
    }

    /// A constructor at the type of its signature.
    pub(super) fn builder_term(&mut self, constructor: DataConstructorId) -> TermId {
        if !self.builds_core() {
            return HOLE;
        }
        if !self.terms.synonyms.contains_key(&constructor) {
            let declared = &self.output.declarations.constructors[constructor];
            let (binders, context, _) = self.types.split_scheme(declared.signature);
            let own = declared.universals.iter().chain(&declared.existentials);
            if context == declared.context && own.eq(binders.iter().map(|binder| &binder.variable)) {
                return self.term(Term::Constructor(constructor));
            }
            if self.terms.auxiliaries.builders.insert(constructor) {
                self.terms.auxiliaries.pending_builders.push(constructor);
            }
        }
        self.term(Term::Variable(Name::Builder(constructor)))
    }

    /// `Nil = /\a -> Nil @a @Zero <Zero>`
    fn define_builder(&mut self, constructor: DataConstructorId) {
        let declared = self.output.declarations.constructors[constructor].clone();
        let (mark, (_, skolems)) = (self.mark(), self.enter_auxiliary(declared.signature));
        let mut written = self.indices(constructor);
        for (binder, variable) in self.signature_variables(constructor) {
            written.insert(variable, self.types.variable(binder.variable));
        }
        let argument =
            |&variable| self.types.substitute(written.get(variable).unwrap_or(Type::ERROR), &skolems);
        let arguments: Vec<Type> =
            declared.universals.iter().chain(&declared.existentials).map(argument).collect();
        let term = self.bare_constructor(constructor, &arguments);
        let term = self.leave(mark, term);
        self.define(Name::Builder(constructor), Value { term, of: declared.signature }, Span::BUILT_IN);
    }

    /// A constructor at types for which its context is known to hold.
    pub(super) fn bare_constructor(&mut self, constructor: DataConstructorId, arguments: &[Type]) -> TermId {
        let of = constructor_type(self.types, &self.output.declarations.constructors[constructor]);
        let bare = Value { term: self.term(Term::Constructor(constructor)), of };
        self.specialise(bare, arguments, Span::BUILT_IN, Reason::Use { scheme: of }).term
    }

    /// `left = \p -> case p of Pair x _ -> x`
    fn define_selector(&mut self, label: VariableId) {
        let (mark, of, span) = (self.mark(), self.variables[label], Span::BUILT_IN);
        let (function, _) = self.enter_auxiliary(of);
        let (record, result) = self.types.as_function(function).unwrap_or((Type::ERROR, Type::ERROR));
        let scrutinee = self.open_lambda(record).term;
        let mut alternatives = Alternatives::new();
        for &written in &self.program.variables[label].field_of {
            let (Some(&constructor), Some(position)) =
                (self.constructors.get(written), self.label_position(written, label))
            else {
                continue;
            };
            let mark = self.mark();
            let parts = self.match_constructor(
                constructor,
                scrutinee,
                Expected::new(record, Requirement::Itself),
                span,
            );
            let field = self.field(constructor, &parts, position);
            let field = self.convert(field, result, span, Reason::Expression(Requirement::Itself));
            alternatives.push(self.leave(mark, field));
        }
        let case = self.term(Term::Case(result, alternatives));
        let term = self.leave(mark, case);
        self.define(name_of(label), Value { term, of }, self.program.variables[label].span);
    }

    /// Opens an abstraction that no source stands for.
    pub(super) fn enter_auxiliary(&mut self, scheme: Type) -> (Type, Substitution) {
        let scope = self.enter(ScopeOrigin::Polymorphic(Requirement::Itself), Span::BUILT_IN);
        self.open(Term::Abstract(scope, scheme, HOLE));
        self.skolemize(scheme)
    }
}

fn classes(module: &Module) -> impl Iterator<Item = &Class> {
    let declarations = module.type_groups.iter().flat_map(|group| &group.declarations);
    declarations.filter_map(
        |declaration| if let Declaration::Class(class) = declaration { Some(class) } else { None },
    )
}
