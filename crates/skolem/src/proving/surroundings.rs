//! The clauses around a place, and what their patterns say of the variables there.

use std::collections::HashMap;

use skolem_induction::Local;
use skolem_resolve::tree::{
    Binding, BindingForm, Bindings, Clause, ExpressionForm, Instance, PatternForm, PatternId, Program,
    VariableId,
};
use skolem_source::Span;
use skolem_types::Type;

#[derive(Clone, Copy)]
pub(super) struct Around<'a> {
    pub clause: &'a Clause,
    pub role: Role,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    /// One of so many clauses of this function.
    Function(VariableId, usize),
    /// An alternative of a `case` on this variable.
    Alternative(VariableId),
    Other,
}

/// From the inside out.
pub(super) fn clauses_around(program: &Program, place: Span) -> Vec<Around<'_>> {
    fn of_bindings(groups: &Bindings) -> impl Iterator<Item = &Binding> {
        groups.iter().flat_map(|group| &group.bindings)
    }
    let (mut bindings, mut pending): (Vec<&Binding>, Vec<(&[Clause], Role)>) = Default::default();
    for module in &program.modules {
        bindings.extend(of_bindings(&module.bindings));
        for instance in module.type_groups.iter().flat_map(|group| &group.instances) {
            if let Instance::Class(instance) = instance {
                bindings.extend(instance.methods.iter().map(|method| &method.binding));
            }
        }
    }
    for expression in program.expressions.values().filter(|expression| expression.span.contains(place)) {
        match &expression.form {
            ExpressionForm::Let(groups, _) => bindings.extend(of_bindings(groups)),
            ExpressionForm::Lambda(clause) => pending.push((std::slice::from_ref(clause), Role::Other)),
            ExpressionForm::LambdaCase(clauses) => pending.push((clauses, Role::Other)),
            ExpressionForm::Case(scrutinee, clauses) => match program.expressions[*scrutinee].form {
                ExpressionForm::Variable(variable) => pending.push((clauses, Role::Alternative(variable))),
                _ => pending.push((clauses, Role::Other)),
            },
            _ => {}
        }
    }
    let mut found = Vec::new();
    while !(bindings.is_empty() && pending.is_empty()) {
        for binding in bindings.drain(..).filter(|binding| binding.span.contains(place)) {
            if let BindingForm::Function { variable, clauses } = &binding.form {
                pending.push((clauses, Role::Function(*variable, clauses.len())));
            }
        }
        for (clauses, role) in pending.drain(..) {
            for clause in clauses.iter().filter(|clause| clause.span.contains(place)) {
                bindings.extend(of_bindings(&clause.body.bindings));
                found.push(Around { clause, role });
            }
        }
    }
    found.sort_by_key(|around| around.clause.span.end - around.clause.span.start);
    found
}

/// The variables at a place, and the values that they are parts of.
#[derive(Default)]
pub(super) struct Locals {
    pub all: Vec<Local>,
    pub positions: HashMap<VariableId, usize>,
}

impl Locals {
    pub fn add(&mut self, program: &Program, variable: VariableId, of: Type) {
        self.positions.insert(variable, self.all.len());
        self.all.push(Local { name: Some(program.variables[variable].name.clone()), of, parts: None });
    }

    /// The position of the value that a pattern matches.
    pub fn matched(&mut self, program: &Program, pattern: PatternId) -> usize {
        let named = match program.patterns[pattern].form {
            PatternForm::Variable(variable) | PatternForm::As(variable, _) => {
                self.positions.get(&variable).copied()
            }
            PatternForm::Bang(inner) | PatternForm::Annotated(inner, _) => {
                return self.matched(program, inner);
            }
            _ => None,
        };
        let position = named.unwrap_or_else(|| {
            self.all.push(Local { name: None, of: Type::TYPE, parts: None });
            self.all.len() - 1
        });
        self.open(program, position, pattern);
        position
    }

    /// Notes that the value at `position` has matched a pattern.
    pub fn open(&mut self, program: &Program, position: usize, pattern: PatternId) {
        skolem_source::recurse(|| match &program.patterns[pattern].form {
            PatternForm::As(_, inner) => self.open(program, position, *inner),
            PatternForm::Constructor(_, parts) => {
                self.all[position].parts =
                    Some(parts.iter().map(|&part| self.matched(program, part)).collect());
            }
            _ => {}
        });
    }
}
