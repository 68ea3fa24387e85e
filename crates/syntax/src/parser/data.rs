//! What follows the head of a `data` or `newtype` declaration.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Steps, rule};
use super::deriving;
use super::layout::{block, braced};
use super::names::{binder, constructor_binder, variable_binder};
use super::state::State;
use super::types::{annotation, forall, operator_type, optional_context, type_};
use crate::ast::{Constructor, DataBody, Field, Identifier, Type, TypeId};
use crate::lexer::Kind;
use crate::{Expected, Malformed, Problem};

pub fn data_body(input: &mut Input, is_newtype: bool) -> Outcome<DataBody> {
    let kind = input.parse(annotation().or_not())?;
    let mut constructors = if kind.is_none() && input.accept(Kind::Equals) {
        input.parse(rule(plain_constructor).separated(Kind::Bar))?
    } else if input.accept(Kind::Where) {
        input.parse(block(rule(gadt_constructors)))?.concat()
    } else {
        Vec::new()
    };
    if is_newtype {
        // `StrictData` leaves newtypes alone.
        constructors
            .iter_mut()
            .flat_map(|each| &mut each.fields)
            .for_each(|field| field.strict = field.has_bang);
    }
    Ok(DataBody { is_newtype, kind, constructors, is_type_data: false, deriving: deriving::clauses(input)? })
}

/// What follows the head of `type data`, whose constructors are never values.
pub fn type_data_body(input: &mut Input) -> Outcome<DataBody> {
    let body = data_body(input, false)?;
    let state = input.state();
    let is_for_values = |field: &Field| field.name.is_some() || field.has_bang;
    let constructor = body.constructors.iter().find(|each| each.fields.iter().any(is_for_values));
    let derived =
        body.deriving.iter().flat_map(|clause| &clause.classes).map(|&class| state.tree.span(class));
    if let Some(span) = constructor.map(|constructor| constructor.span).into_iter().chain(derived).min() {
        state.malformed(span, Malformed::TypeData);
    }
    Ok(DataBody { is_type_data: true, ..body })
}

/// `forall a. Show a => C a !Int`, `a :+ b` or `C { x :: Int }`. Up to any brace, it reads like a type.
fn plain_constructor(input: &mut Input) -> Outcome<Constructor> {
    let start = input.position();
    let (binders, context) = input.parse(forall().or_not().then(optional_context()))?;
    if !input.next_kind().starts_atomic_pattern()
        && !matches!(input.next_kind(), Kind::Operator | Kind::Tick | Kind::Unpack)
    {
        return input.missing(Expected::Constructor);
    }
    let written = input.parse(operator_type())?;
    let state = input.state();
    let (head, arguments) = state.tree.spine(written);
    let name = match &state.tree[head] {
        Type::Constructor(name) if names_constructor(&name.name) => binder(state, name.clone()),
        _ => {
            state.malformed(state.tree.span(head), Malformed::Constructor);
            Identifier { name: "".into(), span: state.tree.span(head) }
        }
    };
    let is_record = arguments.is_empty() && state.next == Kind::OpenBrace;
    let fields = match is_record {
        true => record_fields(input)?,
        false => arguments.into_iter().map(|argument| field(state, argument)).collect(),
    };
    let span = input.state().span_from(start);
    Ok(Constructor { span, name, binders, context, fields, is_record, result: None })
}

fn names_constructor(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) || (name.starts_with(':') && name != ":")
}

/// `A, B :: forall a. Show a => a -> T a` or `C :: { x :: Int } -> T Int`
fn gadt_constructors(input: &mut Input) -> Outcome<Vec<Constructor>> {
    let start = input.position();
    let names = input.parse(constructor_binder().separated(Kind::Comma).before(Kind::HasType))?;
    let signature_start = input.position();
    let (binders, context) = input.parse(forall().or_not().then(optional_context()))?;
    let is_record = input.next_kind() == Kind::OpenBrace;
    let (fields, result) = if is_record {
        input.parse(rule(record_fields).then(type_().after(Kind::Arrow)))?
    } else {
        let signature = input.parse(type_())?;
        arguments_and_result(input.state(), signature)
    };
    let state = input.state();
    if let Type::Forall { .. } | Type::Qualified { .. } = state.tree[state.tree.bare(result)] {
        state.malformed(state.tree.span(result), Malformed::NestedQuantifier);
    }
    // Each constructor is checked on its own, so the work is the product.
    if (names.len() - 1).saturating_mul(state.position - signature_start) > 1_000_000 {
        return input.refuse(Problem::Unsupported("one signature shared by this many constructors"));
    }
    let span = state.span_from(start);
    let constructor = |name| {
        let (binders, context, fields) = (binders.clone(), context.clone(), fields.clone());
        Constructor { span, name, binders, context, fields, is_record, result: Some(result) }
    };
    Ok(names.into_iter().map(constructor).collect())
}

fn arguments_and_result(state: &mut State, mut signature: TypeId) -> (Vec<Field>, TypeId) {
    let mut fields = Vec::new();
    while let Type::Function(argument, rest) = state.tree[state.tree.bare(signature)] {
        fields.push(field(state, argument));
        signature = rest;
    }
    (fields, signature)
}

fn record_fields(input: &mut Input) -> Outcome<Vec<Field>> {
    let groups = input.parse(braced(variable_binder().separated(Kind::Comma).then(annotation()).listed()))?;
    let mut fields = Vec::new();
    for (names, type_) in groups {
        let unnamed = field(input.state(), type_);
        fields.extend(names.into_iter().map(|name| Field { name: Some(name), ..unnamed }));
    }
    Ok(fields)
}

/// Claims the strictness mark of `written`, if it has one.
fn field(state: &mut State, written: TypeId) -> Field {
    let span = state.tree.span(written);
    let strict_by_default = state.extensions.is_on("StrictData");
    let mark = state.tokens.source(span).chars().next();
    let is_allowed = mark != Some('~') || strict_by_default;
    match state.tree[written] {
        Type::Parenthesized(type_) if is_allowed && state.unclaimed.remove(&span).is_some() => {
            let has_bang = mark == Some('!');
            Field {
                name: None,
                has_bang,
                strict: has_bang || (strict_by_default && mark != Some('~')),
                type_,
            }
        }
        _ => Field { name: None, has_bang: false, strict: strict_by_default, type_: written },
    }
}
