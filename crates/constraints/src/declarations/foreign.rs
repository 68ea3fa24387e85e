//! Foreign imports, whose arguments and results must be types that C has.

use rustc_hash::FxHashSet;
use skolem_resolve::tree::VariableId;
use skolem_types::{Contents, Type, TypeData};

use super::Problem;
use crate::Checker;

const MARSHALLABLE: [&str; 17] = [
    "FunPtr",
    "Ptr",
    "StablePtr",
    "Bool",
    "Char",
    "Double",
    "Float",
    "Int",
    "Int8",
    "Int16",
    "Int32",
    "Int64",
    "Word",
    "Word8",
    "Word16",
    "Word32",
    "Word64",
];

impl Checker<'_> {
    pub(crate) fn declare_foreign_import(&mut self, variable: VariableId) {
        let Some(scheme) = &self.program.variables[variable].signature else { return };
        let (declared, span) = (self.signature(scheme), self.type_span(scheme.body));
        self.variables.insert(variable, declared);
        let (_, mut passed, mut result) = self.types.split_scheme(self.normalise(declared));
        while let Some((parameter, rest)) = self.types.as_function(result) {
            passed.push(parameter);
            result = rest;
        }
        if let TypeData::Apply(action, value) = self.types.view(self.representation(result))
            && self.types.resolve(action) == self.base_type("IO")
        {
            result = value;
        }
        // A "wrapper" turns a Haskell function into a pointer to it.
        if let (&[function], TypeData::Apply(pointer, target)) =
            (&passed[..], self.types.view(self.representation(result)))
            && self.types.resolve(pointer) == self.base_type("FunPtr")
            && self.types.canonical(function) == self.types.canonical(target)
        {
            return;
        }
        if self.representation(result) != self.types.tuple(&[]) {
            passed.push(result);
        }
        if let Some(found) = passed.into_iter().find(|&passed| !self.is_marshallable(passed)) {
            self.reject(span, Problem::Unmarshallable { found });
        }
    }

    fn is_marshallable(&self, passed: Type) -> bool {
        let passed = self.representation(passed);
        self.types.has(passed, Contents::ERROR)
            || MARSHALLABLE.iter().any(|name| {
                self.types
                    .head(self.base_type(name))
                    .is_some_and(|head| self.types.head(passed) == Some(head))
            })
    }

    /// Looks through the newtypes at the top of a type.
    fn representation(&self, mut of: Type) -> Type {
        let (declarations, mut seen) = (&self.output.declarations, FxHashSet::default());
        while seen.insert(self.types.head(of))
            && let Some((data_type, arguments)) = self.data_type_of(of)
            && data_type.is_newtype
            && data_type.constructors.iter().all(|only| declarations.sight.constructors.contains(only))
            && let Some(&wrapped) = data_type
                .constructors
                .first()
                .and_then(|&only| declarations.constructors[only].fields.first())
                .map(|field| &field.declared)
        {
            of = self.normalise(self.types.substitute(wrapped, &arguments));
        }
        self.types.resolve(of)
    }
}
