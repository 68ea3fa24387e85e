//! Whether a type keeps its representation when a newtype takes the place of the type that it wraps.
//!
//! ```haskell
//! class Sized a where size :: [a] -> Int     -- a newtype can inherit this
//! class Keyed a where key :: a -> Key a      -- but not this, since the family could tell the two apart
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::recurse;
use skolem_types::declarations::{DataType, Declarations};
use skolem_types::{Sort, Substitution, Type, TypeConstructor, TypeData, Types, Variable};

/// How much a type depends on a variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Phantom,
    Representational,
    Nominal,
}

pub(super) struct Roles<'a> {
    types: &'a Types,
    declarations: &'a Declarations,
    /// Of the parameters of data types, as far as they are known. They start phantom and only rise.
    parameters: FxHashMap<Variable, Role>,
    has_risen: bool,
    /// The parameters and parts that this round has met.
    visited: FxHashSet<Variable>,
    known: FxHashMap<(Type, Variable), Role>,
    /// The newtypes that are being looked through.
    unwrapping: Vec<TypeConstructor>,
}

impl<'a> Roles<'a> {
    pub(super) fn new(types: &'a Types, declarations: &'a Declarations) -> Roles<'a> {
        Roles {
            types,
            declarations,
            parameters: FxHashMap::default(),
            has_risen: false,
            visited: FxHashSet::default(),
            known: FxHashMap::default(),
            unwrapping: Vec::new(),
        }
    }

    /// Whether `variable` in a method's signature may be `wrapped` or a newtype of it alike.
    pub(super) fn allow(mut self, signature: Type, variable: Variable, wrapped: Type) -> bool {
        let signature = self.unwrap_heads(signature, variable, wrapped);
        loop {
            let role = self.role(signature, variable);
            if !std::mem::take(&mut self.has_risen) {
                return role != Role::Nominal;
            }
            self.visited.clear();
            self.known.clear();
        }
    }

    /// Of `m (m a)`, the outer `m` becomes the wrapped type, whose roles may be known.
    fn unwrap_heads(&self, within: Type, variable: Variable, wrapped: Type) -> Type {
        let types = self.types;
        types.replace(within, &mut |part| {
            let (head, arguments) = types.spine(part);
            let is_nested =
                head == types.variable(variable) && types.free_variables(&arguments).contains(&variable);
            let unwrap = |&argument| recurse(|| self.unwrap_heads(argument, variable, wrapped));
            is_nested.then(|| types.apply_all(wrapped, &arguments.iter().map(unwrap).collect::<Vec<_>>()))
        })
    }

    fn role(&mut self, within: Type, variable: Variable) -> Role {
        if let Some(&known) = self.known.get(&(within, variable)) {
            return known;
        }
        let (head, arguments) = self.types.spine(within);
        let role = recurse(|| match self.types.data(head) {
            TypeData::Forall(_, body) => self.role(body, variable),
            TypeData::Qualified(predicate, body) => {
                self.nominal(&[predicate], variable).max(self.role(body, variable))
            }
            TypeData::Variable(own) if own == variable => {
                self.nominal(&arguments, variable).max(Role::Representational)
            }
            TypeData::Constructor(constructor)
                if ![Sort::DataFamily, Sort::Class, Sort::Equality]
                    .contains(&self.types.sort(constructor)) =>
            {
                self.constructed(constructor, &arguments, variable)
            }
            _ => self.nominal(&[within], variable),
        });
        self.known.insert((within, variable), role);
        role
    }

    fn nominal(&self, parts: &[Type], variable: Variable) -> Role {
        if self.types.free_variables(parts).contains(&variable) { Role::Nominal } else { Role::Phantom }
    }

    fn constructed(&mut self, constructor: TypeConstructor, arguments: &[Type], variable: Variable) -> Role {
        let data_type = self.declarations.data_types.get(constructor).and_then(|all| all.first());
        let mut role = Role::Phantom;
        for (position, &argument) in arguments.iter().enumerate() {
            // Functions and the abstract types of `base` are containers.
            role = role.max(
                match data_type
                    .map_or(Role::Representational, |data_type| self.parameter(data_type, position))
                {
                    Role::Phantom => Role::Phantom,
                    Role::Representational => self.role(argument, variable),
                    Role::Nominal => self.nominal(&[argument], variable),
                },
            );
        }
        if role == Role::Nominal
            && let Some(DataType { parameters, constructors, is_newtype: true, .. }) = data_type
            && let Some(field) =
                constructors.first().and_then(|&only| self.declarations.constructors[only].fields.first())
            && parameters.len() == arguments.len()
            && !self.unwrapping.contains(&constructor)
        {
            self.unwrapping.push(constructor);
            role = self.role(
                self.types.substitute(field.declared, &Substitution::new(parameters, arguments)),
                variable,
            );
            self.unwrapping.pop();
        }
        role
    }

    fn parameter(&mut self, data_type: &DataType, position: usize) -> Role {
        let Some(&parameter) = data_type.parameters.get(position) else { return Role::Nominal };
        let mut role = *self.parameters.entry(parameter).or_insert(Role::Phantom);
        if self.visited.insert(parameter) {
            let declarations = self.declarations;
            for constructor in data_type.constructors.iter().map(|&id| &declarations.constructors[id]) {
                role = role.max(self.nominal(&constructor.context, parameter));
                role = constructor
                    .fields
                    .iter()
                    .fold(role, |role, field| role.max(self.role(field.declared, parameter)));
            }
            self.has_risen |= self.parameters.insert(parameter, role) != Some(role);
        }
        role
    }
}
