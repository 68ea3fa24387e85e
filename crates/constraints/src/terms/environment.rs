//! The types of variables and constructors.

use skolem_resolve::tree::{ConstructorReference, Module, VariableId};
use skolem_source::Span;
use skolem_types::declarations::{DataConstructor, DataConstructorId, DataType, Field};
use skolem_types::{Sort, Type, Variable};

use super::ExtensionError;
use crate::Checker;
use crate::elaboration::{Value, name_of};
use crate::facts::Typed;

impl Checker<'_> {
    /// A variable that is used at `span`. Selectors and the variables of `base` get their types on first
    /// use, since a program uses few of them.
    pub(super) fn variable(&mut self, variable: VariableId, span: Span) -> Value {
        let of = match self.variables.get(variable) {
            Some(&known) => known,
            None if self.terms.type_parameters.contains(&variable) => {
                self.refuse(span, ExtensionError::TypeForValue).of
            }
            None if self.program.variables[variable].field_of.is_empty() => self.declared_type(variable),
            None => self.selector_type(variable, span),
        };
        self.named(name_of(variable), of)
    }

    pub(super) fn bind(&mut self, variable: VariableId, found: Type) {
        self.variables.insert(variable, found);
        self.note_type(self.program.variables[variable].span, found);
    }

    pub(super) fn note_type(&mut self, span: Span, found: Type) {
        let scope = self.scope();
        if let Some(typed) = &mut self.output.facts.typed {
            typed.push(Typed { span, found, scope });
        }
    }

    pub(super) fn note_special_variables(&mut self, interface: &Module) {
        for &primitive in &interface.primitives {
            match self.program.variables[primitive].name.as_str() {
                "$" => self.terms.dollar = Some(primitive),
                "otherwise" => self.terms.otherwise = Some(primitive),
                _ => {}
            }
        }
    }

    /// A type or class of `base` that syntax stands on.
    pub(crate) fn base_type(&self, name: &str) -> Type {
        let declared = self.program.base_types.get(name).and_then(|&name| self.type_names.get(name));
        declared.map_or(Type::ERROR, |&constructor| self.types.constructor(constructor))
    }

    /// None if its declaration has been reported as wrong.
    pub(crate) fn data_constructor(&mut self, reference: ConstructorReference) -> Option<DataConstructorId> {
        let sort = match reference {
            ConstructorReference::Declared(constructor) => {
                return self.constructors.get(constructor).copied();
            }
            ConstructorReference::Nil | ConstructorReference::Cons => Sort::List,
            ConstructorReference::Tuple(width) => Sort::Tuple(width),
        };
        if !self.terms.built_in_constructors.contains_key(&reference) {
            self.declare_built_in(sort);
        }
        self.terms.built_in_constructors.get(&reference).copied()
    }

    /// Declares lists, or the tuples of one width. A constructor's type is the kind of its promotion.
    fn declare_built_in(&mut self, sort: Sort) {
        let members = match sort {
            Sort::Tuple(width) => vec![(ConstructorReference::Tuple(width), Sort::PromotedTuple(width))],
            _ => vec![
                (ConstructorReference::Nil, Sort::PromotedNil),
                (ConstructorReference::Cons, Sort::PromotedCons),
            ],
        };
        let types = self.types;
        let mut data_type = None;
        for (reference, promoted) in members {
            let Some(promoted) = types.head(types.built_in(promoted)) else { continue };
            let info = types.constructor_info(promoted);
            let (binders, _, body) = types.split_scheme(info.kind);
            // The constructors of one type share its parameters.
            let own = binders.iter().map(|binder| binder.variable);
            let universals: Vec<Variable> = match &data_type {
                Some(DataType { parameters, .. }) => parameters.clone(),
                None => own.clone().collect(),
            };
            let shared = own.zip(universals.iter().map(|&it| types.variable(it))).collect();
            let mut result = types.substitute(body, &shared);
            let signature = skolem_core::for_all(types, &universals, result);
            let mut fields = Vec::new();
            while let Some((declared, rest)) = types.as_function(result) {
                fields.push(Field { declared, is_strict: false });
                result = rest;
            }
            let data_type = data_type.get_or_insert_with(|| DataType {
                parameters: universals.clone(),
                head: result,
                constructors: Vec::new(),
                is_newtype: false,
                home: None,
            });
            let constructor = self.output.declarations.constructors.alloc(DataConstructor {
                name: info.name.trim_start_matches('\'').into(),
                span: Span::BUILT_IN,
                signature,
                universals,
                existentials: Vec::new(),
                context: Vec::new(),
                fields,
                result,
            });
            data_type.constructors.push(constructor);
            self.terms.built_in_constructors.insert(reference, constructor);
        }
        if let Some(head) = types.head(types.built_in(sort)) {
            self.output.declarations.data_types.insert(head, Vec::from_iter(data_type));
        }
    }
}
