//! The heads of declarations, which are read as types and then taken apart.

use super::combinators::{Input, Outcome, Steps};
use super::names::binder;
use super::state::State;
use super::types::operator_type;
use crate::ast::{Binder, Head, Identifier, Type, TypeId};
use crate::lexer::Kind;
use crate::{Malformed, Problem};

/// `T a (b :: k)` or `(f :.: g) a`
pub fn head(input: &mut Input) -> Outcome<Head> {
    let mut written = input.parse(operator_type())?;
    let state = input.state();
    if state.next == Kind::FatArrow {
        let is_on = state.extensions.is_on("DatatypeContexts");
        return input.refuse(match is_on {
            true => Problem::Unsupported("datatype contexts"),
            false => Problem::Malformed(Malformed::DatatypeContext),
        });
    }
    let mut groups = Vec::new();
    let name = loop {
        let (head, arguments) = state.tree.spine(written);
        groups.push((arguments, false));
        match &state.tree[head] {
            &Type::Parenthesized(inner) => written = inner,
            &Type::KindApplication(inner, kind) => {
                state.require_at("TypeAbstractions", state.tree.span(kind));
                groups.push((vec![kind], true));
                written = inner;
            }
            Type::Constructor(name) if !is_built_in(&name.name) => break binder(state, name.clone()),
            _ => {
                let is_star = state.tokens.source(state.tree.span(written)).contains(" * ");
                match is_star {
                    true => state.malformed(state.tree.span(written), Malformed::StarAsName),
                    false => state.malformed(state.tree.span(head), Malformed::DeclaredName),
                }
                break Identifier { name: "".into(), span: state.tree.span(head) };
            }
        }
    };
    let mut parameters = Vec::new();
    for (group, invisible) in groups.into_iter().rev() {
        let binders = group.into_iter().filter_map(|written| parameter(state, written));
        parameters.extend(binders.map(|binder| Binder { invisible, ..binder }));
    }
    Ok(Head { name, parameters })
}

fn is_built_in(name: &str) -> bool {
    name.starts_with(['(', '[']) || matches!(name, "->" | ":" | "~")
}

fn parameter(state: &mut State, written: TypeId) -> Option<Binder> {
    let inner = state.tree.bare(written);
    let (variable, kind) = match state.tree[inner] {
        Type::Annotated(variable, kind) => (variable, Some(kind)),
        _ => (inner, None),
    };
    let name = match &state.tree[variable] {
        Type::Variable(name) => name.clone(),
        Type::Wildcard if state.extensions.is_on("TypeAbstractions") => "_".into(),
        _ => {
            state.malformed(state.tree.span(written), Malformed::Parameter);
            return None;
        }
    };
    Some(Binder::new(Identifier { name, span: state.tree.span(variable) }, kind))
}
