//! What an editor asks about the names of the module being checked.

use skolem_source::{Name, Span};

use crate::names::Entity;
use crate::tree::{BindingForm, Declaration, Header, Program};

#[derive(Clone, Debug, Default)]
pub struct Index {
    /// Those of all the user's modules, in no particular order.
    pub references: Vec<Reference>,
    /// The top-level declarations, in the order of the source.
    pub outline: Vec<Symbol>,
    /// The top-level names in scope. One that two imports bring is listed twice.
    pub scope: Vec<Visible>,
}

#[derive(Clone, Debug)]
pub struct Visible {
    pub qualifier: Option<Name>,
    pub entity: Entity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub used: Span,
    /// The name where it is bound, which may be in another module.
    pub defined: Span,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: Name,
    pub sort: SymbolSort,
    pub name_span: Span,
    /// The whole declaration.
    pub span: Span,
    /// The constructors and fields of a type, or the methods and families of a class.
    pub members: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolSort {
    Function,
    Data,
    Synonym,
    Family,
    Class,
    Constructor,
    Field,
    Method,
}

pub(crate) fn outline(program: &Program) -> Vec<Symbol> {
    let Some(module) = program.modules.last() else { return Vec::new() };
    let declarations = module.type_groups.iter().flat_map(|group| &group.declarations);
    let mut symbols: Vec<Symbol> =
        declarations.map(|declaration| type_symbol(program, declaration)).collect();
    for binding in module.bindings.iter().flat_map(|group| &group.bindings) {
        let variables = match &binding.form {
            BindingForm::Synonym(_) => &[][..],
            BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
            BindingForm::Pattern { variables, .. } => variables,
        };
        let function =
            |&variable| symbol(program, Entity::Variable(variable), SymbolSort::Function, binding.span);
        symbols.extend(variables.iter().map(function));
    }
    symbols.sort_by_key(|symbol| symbol.name_span);
    symbols
}

fn type_symbol(program: &Program, declaration: &Declaration) -> Symbol {
    let headed = |header: &Header, sort| symbol(program, Entity::Type(header.name), sort, header.span);
    let variable = |&id, sort| symbol(program, Entity::Variable(id), sort, program.variables[id].span);
    let mut members = Vec::new();
    let whole = match declaration {
        Declaration::Synonym(header, _) => headed(header, SymbolSort::Synonym),
        Declaration::Family(family) => headed(&family.header, SymbolSort::Family),
        Declaration::Data(header, body) => {
            for declared in &body.constructors {
                let id = declared.constructor;
                members.push(symbol(
                    program,
                    Entity::Constructor(id),
                    SymbolSort::Constructor,
                    declared.span,
                ));
                members
                    .extend(program.constructors[id].labels.iter().map(|id| variable(id, SymbolSort::Field)));
            }
            headed(header, SymbolSort::Data)
        }
        Declaration::Class(class) => {
            members.extend(class.families.iter().map(|family| headed(&family.header, SymbolSort::Family)));
            members.extend(class.methods.iter().map(|id| variable(id, SymbolSort::Method)));
            headed(&class.header, SymbolSort::Class)
        }
    };
    members.sort_by_key(|member| member.name_span);
    members.dedup_by_key(|member| member.name_span);
    Symbol { members, ..whole }
}

fn symbol(program: &Program, entity: Entity, sort: SymbolSort, span: Span) -> Symbol {
    let name_span = entity.span(program);
    Symbol {
        name: entity.name(program).clone(),
        sort,
        name_span,
        span: span.to(name_span),
        members: Vec::new(),
    }
}
