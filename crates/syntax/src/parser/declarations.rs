//! The declarations of types, families, classes and instances.

use chumsky::prelude::*;

use skolem_source::{Overlap, Role};

use super::bindings::binding;
use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token, word};
use super::data::{data_body, type_data_body};
use super::families::{associated_type, equation, family, type_family};
use super::heads::head;
use super::layout::block;
use super::names::{any_binder, at_parenthesized_symbol, type_variable, variable_binder};
use super::recovery::recovering;
use super::types::{annotation, forall, kinded_type, operator_type, optional_context, type_};
use super::{deriving, synonyms, type_functions};
use crate::ast::{Class, DataInstance, Declaration, DeclarationId, Dependency, FamilySort, Instance};
use crate::lexer::{Kind, pragma};
use crate::{Malformed, Problem};

pub fn top_declaration<'a>() -> Rule<'a, Declaration> {
    rule(|input| match input.next_kind() {
        Kind::Data | Kind::Newtype => data(input),
        Kind::Type => input.parse(rule(type_declaration).after(Kind::Type)),
        Kind::Class => input.parse(rule(class).after(Kind::Class)),
        Kind::Instance => input.parse(rule(instance).after(Kind::Instance)),
        Kind::Deriving => input.parse(rule(deriving::standalone).after(Kind::Deriving)),
        Kind::Default => {
            input.parse(kinded_type().listed().parenthesized().after(Kind::Default).map(Declaration::Default))
        }
        Kind::Foreign => input.parse(rule(foreign_import).after(Kind::Foreign)),
        _ if synonyms::at_synonym(input.state()) => synonyms::synonym(input),
        _ if type_functions::at_equation(input.state()) => {
            input.parse(equation().map(Declaration::TypeInstance))
        }
        _ => input.parse(binding()),
    })
}

fn data(input: &mut Input) -> Outcome<Declaration> {
    let is_newtype = input.next_kind() == Kind::Newtype;
    input.advance();
    if !is_newtype && input.accept_word("family") {
        return family(input, FamilySort::Data).map(Declaration::Family);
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
    if input.accept_word("family") {
        return type_family(input);
    }
    let keyword = input.position();
    if input.accept_word("role") {
        input.state().require("RoleAnnotations", keyword);
        return Ok(Declaration::Roles(input.parse(any_binder())?, roles(input)));
    }
    if input.accept(Kind::Data) {
        input.state().require("TypeData", keyword);
        return Ok(Declaration::Data(head(input)?, type_data_body(input)?));
    }
    let state = input.state();
    if state.ahead(if at_parenthesized_symbol(state) { 3 } else { 1 }) == Kind::HasType {
        let (name, kind) = input.parse(any_binder().then(kinded_type().after(Kind::HasType)))?;
        return Ok(Declaration::KindSignature(name, kind));
    }
    let (head, right) = input.parse(rule(head).then(kinded_type().after(Kind::Equals)))?;
    Ok(Declaration::Synonym(head, right))
}

fn roles(input: &mut Input) -> Vec<Option<Role>> {
    let mut roles = Vec::new();
    while matches!(input.next_kind(), Kind::Variable | Kind::Underscore) {
        let index = input.advance();
        let state = input.state();
        roles.push(match state.tokens.text(index) {
            "nominal" => Some(Role::Nominal),
            "representational" => Some(Role::Representational),
            "phantom" => Some(Role::Phantom),
            "_" => None,
            _ => {
                state.malformed(state.tokens.span(index), Malformed::Role);
                None
            }
        });
    }
    roles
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
    match input.next_kind() {
        Kind::Data => {
            input.advance();
            input.accept_word("family");
            family(input, FamilySort::Data).map(Declaration::Family)
        }
        Kind::Type => input.parse(rule(associated_type).after(Kind::Type)),
        Kind::Default => {
            let keyword = input.advance();
            input.state().require("DefaultSignatures", keyword);
            let (names, type_) = input.parse(variable_binder().separated(Kind::Comma).then(annotation()))?;
            Ok(Declaration::DefaultSignature(names, type_))
        }
        _ => method(input),
    }
}

/// The pragma after `instance`, if there is one.
pub fn overlap(input: &mut Input) -> Option<Overlap> {
    let state = input.state();
    let (word, _) = pragma(state.tokens.text(state.position)).filter(|_| state.next == Kind::Pragma)?;
    let overlap = match word.to_ascii_uppercase().as_str() {
        "OVERLAPPABLE" => Overlap::Overlappable,
        "OVERLAPPING" => Overlap::Overlapping,
        "OVERLAPS" => Overlap::Overlaps,
        "INCOHERENT" => Overlap::Incoherent,
        _ => return None,
    };
    input.advance();
    Some(overlap)
}

fn instance(input: &mut Input) -> Outcome<Declaration> {
    let overlap = overlap(input);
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
        overlap,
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
    let convention = input.parse(choice(["capi", "stdcall", "ccall"].map(word)).after(Kind::Import))?;
    if input.state().tokens.text(convention) == "capi" {
        input.state().require("CApiFFI", convention);
    }
    if input.state().ahead(1) != Kind::HasType {
        if input.accept_word("interruptible") {
            input.state().require("InterruptibleFFI", convention + 1);
        } else {
            input.parse(choice(["safe", "unsafe"].map(word)).or_not())?;
        }
    }
    let (name, type_) =
        input.parse(token(Kind::String).or_not().ignore_then(variable_binder()).then(annotation()))?;
    Ok(Declaration::ForeignImport(name, type_))
}
