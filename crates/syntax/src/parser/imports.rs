//! The module header and imports.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token, word};
use super::names::{module_name, name_ahead, prefix_name};
use crate::Malformed;
use crate::ast::{Entity, Export, Identifier, Import, Members};
use crate::lexer::Kind;

/// `module M (exports) where`
pub fn header<'a>() -> Rule<'a, (Identifier, Option<Vec<Export>>)> {
    rule(|input| {
        let export =
            module_name().after(Kind::Module).map(Export::Module).or(rule(entity).map(Export::Entity));
        input.parse(module_name().after(Kind::Module).then(entities(export).or_not()).before(Kind::Where))
    })
}

pub fn import<'a>() -> Rule<'a, Import> {
    rule(|input| {
        let start = input.expect(Kind::Import)?;
        let flag = |name| word(name).or_not().map(|found| found.is_some());
        if input.accept_word("safe")
            && !["Safe", "Unsafe"].iter().any(|mode| input.state().extensions.is_on(mode))
        {
            input.state().require("Trustworthy", start + 1);
        }
        let mut qualified = input.accept_word("qualified");
        let is_from_package = input.next_kind() == Kind::String;
        if is_from_package {
            let package = input.advance();
            input.state().require("PackageImports", package);
        }
        let module = input.parse(module_name())?;
        qualified = qualified || input.parse(flag("qualified"))?;
        let (alias, hiding) =
            input.parse(word("as").ignore_then(module_name()).or_not().then(flag("hiding")))?;
        let is_listed = hiding || input.next_kind() == Kind::OpenParenthesis;
        let entities = if is_listed { Some(input.parse(entities(rule(entity)))?) } else { None };
        for Entity::Value(name) | Entity::Type(name, _) in entities.iter().flatten() {
            if name.qualifier.is_some() {
                input.state().malformed(name.span, Malformed::QualifiedBinder);
            }
        }
        Ok(Import {
            span: input.state().span_from(start),
            module,
            is_from_package,
            qualified,
            alias,
            hiding,
            entities,
        })
    })
}

/// The list may end with a comma, even if it is otherwise empty.
fn entities<'a, T>(item: impl Grammar<'a, T>) -> impl Grammar<'a, Vec<T>> {
    token(Kind::Comma)
        .map(|_| Vec::new())
        .or(item.separated_by(token(Kind::Comma)).allow_trailing().collect())
        .parenthesized()
}

fn entity(input: &mut Input) -> Outcome<Entity> {
    let is_type = input.accept(Kind::Type);
    let kind = name_ahead(input.state());
    let name = input.parse(prefix_name())?.reference;
    if !is_type && !kind.is_constructor() {
        return Ok(Entity::Value(name));
    }
    let member = token(Kind::Type).or_not().ignore_then(prefix_name());
    let member = member.map(|named| Identifier { name: named.reference.name, span: named.reference.span });
    let members = token(Kind::DotDot).map(|_| Members::All).or(member.listed().map(Members::Listed));
    Ok(Entity::Type(name, input.parse(members.parenthesized().or_not())?.unwrap_or(Members::None)))
}
