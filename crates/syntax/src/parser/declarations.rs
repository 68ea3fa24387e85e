//! The declarations of types, families, classes and instances.

use chumsky::prelude::*;

use super::bindings::binding;
use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token, word};
use super::data::data_body;
use super::layout::block;
use super::names::{any_binder, at_parenthesized_symbol, binder, type_variable, variable_binder};
use super::recovery::recovering;
use super::state::State;
use super::type_functions;
use super::types::{
    annotation, forall, kinded_type, operator_type, optional_context, type_, without_parentheses,
};
use crate::ast::{
    Binder, Class, DataInstance, Declaration, DeclarationId, Dependency, Equation, Family, FamilySort, Head,
    Identifier, Instance, Link, Tree, Type, TypeId,
};
use crate::lexer::Kind;
use crate::{Malformed, Problem};

const INJECTIVITY: Problem = Problem::Unsupported("injectivity annotations");

pub fn top_declaration<'a>() -> Rule<'a, Declaration> {
    rule(|input| match input.next_kind() {
        Kind::Data | Kind::Newtype => data(input),
        Kind::Type => input.parse(rule(type_declaration).after(Kind::Type)),
        Kind::Class => input.parse(rule(class).after(Kind::Class)),
        Kind::Instance => input.parse(rule(instance).after(Kind::Instance)),
        Kind::Deriving => {
            input.parse(type_().after(Kind::Instance).after(Kind::Deriving).map(Declaration::Deriving))
        }
        Kind::Default => {
            input.parse(kinded_type().listed().parenthesized().after(Kind::Default).map(Declaration::Default))
        }
        Kind::Foreign => input.parse(rule(foreign_import).after(Kind::Foreign)),
        _ if type_functions::at_equation(input.state()) => {
            input.parse(equation().map(Declaration::TypeInstance))
        }
        _ => input.parse(binding()),
    })
}

/// The head of `f a b` or ``a `f` b``, and its arguments.
pub fn spine(tree: &Tree, mut head: TypeId) -> (TypeId, Vec<TypeId>) {
    let mut arguments = Vec::new();
    loop {
        match &tree[head] {
            &Type::Application(function, argument) => {
                arguments.push(argument);
                head = function;
            }
            Type::Operators(chain) => match chain[..] {
                [Link::Operand(left), Link::Operator(operator), Link::Operand(right)] => {
                    arguments.extend([right, left]);
                    head = operator;
                }
                _ => break,
            },
            _ => break,
        }
    }
    arguments.reverse();
    (head, arguments)
}

fn data(input: &mut Input) -> Outcome<Declaration> {
    let is_newtype = input.next_kind() == Kind::Newtype;
    input.advance();
    if !is_newtype && input.parse(word("family").or_not())?.is_some() {
        return family(input, FamilySort::Data);
    }
    if input.accept(Kind::Instance) {
        return data_instance(input, is_newtype);
    }
    let head = input.parse(rule(head))?;
    Ok(Declaration::Data(head, data_body(input, is_newtype)?))
}

fn data_instance(input: &mut Input, is_newtype: bool) -> Outcome<Declaration> {
    let (binders, left) = input.parse(forall().or_not().then(operator_type()))?;
    Ok(Declaration::DataInstance(DataInstance { binders, left, body: data_body(input, is_newtype)? }))
}

fn type_declaration(input: &mut Input) -> Outcome<Declaration> {
    if input.accept(Kind::Instance) {
        return input.parse(equation().map(Declaration::TypeInstance));
    }
    if input.parse(word("family").or_not())?.is_some() {
        let mut declaration = family(input, FamilySort::Open)?;
        if let Declaration::Family(family) = &mut declaration
            && let Some(equations) = input.parse(block(equation()).after(Kind::Where).or_not())?
        {
            family.sort = FamilySort::Closed(equations);
        }
        return Ok(declaration);
    }
    let state = input.state();
    if state.ahead(if at_parenthesized_symbol(state) { 3 } else { 1 }) == Kind::HasType {
        let (name, kind) = input.parse(any_binder().then(kinded_type().after(Kind::HasType)))?;
        return Ok(Declaration::KindSignature(name, kind));
    }
    let (head, right) = input.parse(rule(head).then(kinded_type().after(Kind::Equals)))?;
    Ok(Declaration::Synonym(head, right))
}

fn family(input: &mut Input, sort: FamilySort) -> Outcome<Declaration> {
    let (head, result_kind) = input.parse(rule(head).then(annotation().or_not()))?;
    if matches!(sort, FamilySort::Open) && input.next_kind() == Kind::Equals {
        let State { tokens, position, layout, .. } = *input.state();
        let mut rest = tokens.level(position).take_while(|&index| !layout.hides(tokens.all[index], index));
        if input.state().extensions.is_on("TypeFamilyDependencies")
            || rest.any(|index| tokens.kind(index) == Kind::Bar)
        {
            return input.refuse(INJECTIVITY);
        }
    }
    Ok(Declaration::Family(Family { head, result_kind, sort }))
}

fn equation<'a>() -> Rule<'a, Equation> {
    rule(|input| {
        let start = input.position();
        let (binders, left, right) =
            input.parse(group((forall().or_not(), operator_type(), kinded_type().after(Kind::Equals))))?;
        Ok(Equation { span: input.state().span_from(start), binders, left, right })
    })
}

/// `T a (b :: k)` or `(f :.: g) a`, which is read as a type and then taken apart.
fn head(input: &mut Input) -> Outcome<Head> {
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
        let (head, arguments) = spine(&state.tree, written);
        groups.push(arguments);
        match &state.tree[head] {
            &Type::Parenthesized(inner) => written = inner,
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
    let parameters =
        groups.into_iter().rev().flatten().filter_map(|written| parameter(state, written)).collect();
    Ok(Head { name, parameters })
}

fn is_built_in(name: &str) -> bool {
    name.starts_with(['(', '[']) || matches!(name, "->" | ":" | "~")
}

fn parameter(state: &mut State, written: TypeId) -> Option<Binder> {
    let inner = without_parentheses(&state.tree, written);
    let (variable, kind) = match state.tree[inner] {
        Type::Annotated(variable, kind) => (variable, Some(kind)),
        _ => (inner, None),
    };
    let Type::Variable(name) = &state.tree[variable] else {
        state.malformed(state.tree.span(written), Malformed::Parameter);
        return None;
    };
    Some(Binder {
        name: Identifier { name: name.clone(), span: state.tree.span(variable) },
        kind,
        inferred: false,
    })
}

fn class(input: &mut Input) -> Outcome<Declaration> {
    let dependency = type_variable().many().before(Kind::Arrow).then(type_variable().many());
    let dependencies = dependency.map(|(from, to)| Dependency { from, to }).separated(Kind::Comma);
    let (context, head, dependencies, members) = input.parse(group((
        optional_context(),
        rule(head),
        dependencies.after(Kind::Bar).or_not().map(Option::unwrap_or_default),
        block(rule(|input| input.parse(rule(class_member).node()))).after(Kind::Where).or_not(),
    )))?;
    Ok(Declaration::Class(Class { context, head, dependencies, members: members.unwrap_or_default() }))
}

fn class_member(input: &mut Input) -> Outcome<Declaration> {
    let sort = match input.next_kind() {
        Kind::Data => FamilySort::Data,
        Kind::Type => FamilySort::Open,
        _ => return method(input),
    };
    input.advance();
    if input.parse(word("family").or_not())?.is_some() || matches!(sort, FamilySort::Data) {
        return family(input, sort);
    }
    let default = match input.accept(Kind::Instance) {
        true => Some(input.parse(equation())?),
        false => input.parse(equation().attempt())?,
    };
    match default {
        Some(_) if input.next_kind() == Kind::Bar => input.refuse(INJECTIVITY),
        Some(default) => Ok(Declaration::TypeInstance(default)),
        None => family(input, sort),
    }
}

fn instance(input: &mut Input) -> Outcome<Declaration> {
    // Losing the whole instance to one bad method would draw an error from each of its uses.
    let member: Rule<Option<DeclarationId>> =
        rule(|input| Ok(recovering(input, rule(instance_member).node())?.ok()));
    let (type_, members) = input.parse(type_().then(block(member).after(Kind::Where).or_not()))?;
    let (members, tree) = (members.unwrap_or_default(), &input.state().tree);
    let is_whole = !members.contains(&None);
    // A signature may have lost its definition.
    let is_kept = |&member: &DeclarationId| {
        is_whole || !matches!(tree[member], Declaration::Signature(..) | Declaration::Pragma(..))
    };
    Ok(Declaration::Instance(Instance {
        type_,
        members: members.into_iter().flatten().filter(is_kept).collect(),
    }))
}

fn instance_member(input: &mut Input) -> Outcome<Declaration> {
    let keyword = input.next_kind();
    match keyword {
        Kind::Infix => input.refuse(Problem::Malformed(Malformed::FixityInInstance)),
        Kind::Type | Kind::Data | Kind::Newtype => {
            input.advance();
            input.accept(Kind::Instance);
            match keyword {
                Kind::Type => input.parse(equation().map(Declaration::TypeInstance)),
                _ => data_instance(input, keyword == Kind::Newtype),
            }
        }
        _ => method(input),
    }
}

fn method(input: &mut Input) -> Outcome<Declaration> {
    let declaration = input.parse(binding())?;
    if let Declaration::Pattern(pattern, _) = declaration {
        let state = input.state();
        state.malformed(state.tree.span(pattern), Malformed::PatternBindingAsMethod);
    }
    Ok(declaration)
}

/// `import ccall unsafe "math.h sin" sine :: Double -> Double`
fn foreign_import(input: &mut Input) -> Outcome<Declaration> {
    if input.state().at_word("export") {
        return input.refuse(Problem::Unsupported("foreign exports"));
    }
    input.parse(choice(["stdcall", "ccall"].map(word)).after(Kind::Import))?;
    if input.state().ahead(1) != Kind::HasType {
        input.parse(choice(["safe", "unsafe"].map(word)).or_not())?;
    }
    let (name, type_) =
        input.parse(token(Kind::String).or_not().ignore_then(variable_binder()).then(annotation()))?;
    Ok(Declaration::ForeignImport(name, type_))
}
