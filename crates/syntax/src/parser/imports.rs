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
        for entity @ (Entity::Value(name) | Entity::Type(name, _)) in entities.iter().flatten() {
            if let Entity::Type(_, Members::AllAnd(_)) = entity {
                input.state().malformed(name.span, Malformed::BundleInImport);
            }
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
    let state = input.state();
    if state.at_word("pattern")
        && (state.ahead(1).is_constructor() || state.ahead(1) == Kind::OpenParenthesis)
    {
        let keyword = input.advance();
        input.state().require("PatternSynonyms", keyword);
        return Ok(Entity::Value(input.parse(prefix_name())?.reference));
    }
    let is_type = input.accept(Kind::Type);
    let kind = name_ahead(input.state());
    let name = input.parse(prefix_name())?.reference;
    if !is_type && !kind.is_constructor() {
        return Ok(Entity::Value(name));
    }
    Ok(Entity::Type(name, input.parse(rule(members).parenthesized().or_not())?.unwrap_or(Members::None)))
}

fn members(input: &mut Input) -> Outcome<Members> {
    let member = token(Kind::Type).or_not().ignore_then(prefix_name());
    let member =
        member.map(|named| Some(Identifier { name: named.reference.name, span: named.reference.span }));
    let items = input.parse(token(Kind::DotDot).map(|_| None).or(member).listed())?;
    let has_dots = items.contains(&None);
    let listed: Vec<Identifier> = items.into_iter().flatten().collect();
    Ok(match listed.first() {
        _ if !has_dots => Members::Listed(listed),
        None => Members::All,
        Some(first) => {
            input.state().require_at("PatternSynonyms", first.span);
            Members::AllAnd(listed)
        }
    })
}
