//! Types, kinds and contexts.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule, token, word};
use super::layout::braced;
use super::names::{
    Named, at_built_in_constructor, at_parenthesized_symbol, built_in_constructor, infix_name, name_ahead,
    prefix_name, take, take_literal, type_variable, unqualified,
};
use super::state::State;
use crate::ast::{Binder, Link, Type, TypeId};
use crate::lexer::Kind;
use crate::{Expected, Malformed};

pub fn type_<'a>() -> Rule<'a, TypeId> {
    rule(|input| input.parse(rule(quantified_type).nested()))
}

/// `:: t`
pub fn annotation<'a>() -> Rule<'a, TypeId> {
    rule(|input| input.parse(type_().after(Kind::HasType)))
}

/// `t` or `t :: k`
pub fn kinded_type<'a>() -> Rule<'a, TypeId> {
    rule(|input| {
        let start = input.position();
        Ok(match input.parse(type_().then(annotation().or_not()))? {
            (type_, Some(kind)) => input.state().add(start, Type::Annotated(type_, kind)),
            (type_, None) => type_,
        })
    })
}

/// `forall a b.`
pub fn forall<'a>() -> Rule<'a, Vec<Binder>> {
    rule(|input| input.parse(forall_keyword().ignore_then(binder().many()).then_ignore(word("."))))
}

/// `(C a, D b) =>`, or nothing if no `=>` follows.
pub fn optional_context<'a>() -> Rule<'a, Vec<TypeId>> {
    rule(|input| {
        let context = input.parse(rule(constraint).before(Kind::FatArrow).attempt())?;
        Ok(context.map_or_else(Vec::new, |context| constraints(input.state(), context)))
    })
}

/// Applications joined by operators other than `->`.
pub fn operator_type<'a>() -> Rule<'a, TypeId> {
    rule(|input| {
        let start = input.position();
        let first = application(input)?;
        if !at_operator(input.state()) {
            return Ok(first);
        }
        let mut chain = vec![Link::Operand(first)];
        while at_operator(input.state()) {
            chain.push(Link::Operator(input.parse(operator().node())?));
            chain.push(Link::Operand(application(input)?));
        }
        Ok(input.state().add(start, Type::Operators(chain)))
    })
}

pub fn atomic_type<'a>() -> Rule<'a, TypeId> {
    rule(|input| {
        let state = input.state();
        let start = state.position;
        let type_ = match state.next {
            Kind::Variable => Type::Variable(input.parse(type_variable())?.name),
            Kind::Constructor | Kind::QualifiedConstructor => named(take(input)),
            Kind::Underscore => input.parse(token(Kind::Underscore).map(|_| Type::Wildcard))?,
            Kind::Operator if is_star(state, 0) => input.parse(token(Kind::Operator).map(|_| Type::Star))?,
            _ if at_built_in_constructor(state) => Type::Constructor(input.parse(built_in_constructor())?),
            Kind::OpenParenthesis => parenthesized(input)?,
            Kind::OpenBracket => match input.parse(list())? {
                elements if elements.len() == 1 => Type::List(elements[0]),
                elements => Type::PromotedList(elements),
            },
            Kind::Tick => input.parse(promoted().after(Kind::Tick))?,
            Kind::Bang | Kind::Lazy | Kind::Unpack => return strictness_marked(input),
            Kind::Integer | Kind::String | Kind::Char => Type::Literal(take_literal(input)?),
            _ => return input.missing(Expected::Type),
        };
        Ok(input.state().add(start, type_))
    })
}

fn quantified_type(input: &mut Input) -> Outcome<TypeId> {
    let start = input.position();
    let type_ = if input.state().at_word("forall") || input.next_kind() == Kind::ForallSign {
        let visibility = token(Kind::Arrow).to(true).or(word(".").to(false));
        let (binders, visible) =
            input.parse(forall_keyword().ignore_then(binder().many()).then(visibility))?;
        Type::Forall { binders, visible, body: input.parse(type_())? }
    } else {
        let left = constraint(input)?;
        if input.accept(Kind::Arrow) {
            Type::Function(left, input.parse(type_())?)
        } else if input.accept(Kind::FatArrow) {
            Type::Qualified { context: constraints(input.state(), left), body: input.parse(type_())? }
        } else {
            return Ok(left);
        }
    };
    Ok(input.state().add(start, type_))
}

fn forall_keyword<'a>() -> impl Grammar<'a, usize> {
    word("forall").or(token(Kind::ForallSign))
}

pub fn binder<'a>() -> Rule<'a, Binder> {
    rule(|input| {
        let plain = type_variable().map(|name| Binder::new(name, None));
        let kinded = type_variable().then(annotation()).parenthesized();
        let inferred = braced(type_variable().then(annotation().or_not()));
        input.parse(choice((
            plain,
            kinded.map(|(name, kind)| Binder::new(name, Some(kind))),
            inferred.map(|(name, kind)| Binder { inferred: true, ..Binder::new(name, kind) }),
        )))
    })
}

/// An operator type, or `s = t` if `=>` follows. Without that, `x :: Int = 1` is a pattern binding.
fn constraint(input: &mut Input) -> Outcome<TypeId> {
    let left = input.parse(operator_type())?;
    let State { tokens, position, next, layout, .. } = *input.state();
    let ends_type = |&index: &usize| {
        let kind = tokens.kind(index);
        layout.hides(tokens.all[index], index)
            || !(kind.starts_atom() || kind.starts_operator() || kind == Kind::Tick)
    };
    if next == Kind::Equals
        && tokens.level(position + 1).find(ends_type).is_some_and(|end| tokens.kind(end) == Kind::FatArrow)
    {
        return equality(input, left);
    }
    Ok(left)
}

/// Reads `= right` as `~ right`.
pub fn equality(input: &mut Input, left: TypeId) -> Outcome<TypeId> {
    let (equals, right) = input.parse(token(Kind::Equals).then(operator_type().nested()))?;
    let State { tokens, tree, unclaimed, .. } = input.state();
    let operator = tree.add(tokens.span(equals), Type::Constructor(unqualified("~", tokens.span(equals))));
    let span = tree.span(left).to(tree.span(right));
    unclaimed.insert(span, Malformed::EqualityOutsideContext);
    Ok(tree.add(
        span,
        Type::Operators(vec![Link::Operand(left), Link::Operator(operator), Link::Operand(right)]),
    ))
}

/// Takes apart what stood before `=>`.
pub fn constraints(state: &mut State, context: TypeId) -> Vec<TypeId> {
    let context = state.tree.bare(context);
    let constraints = match &state.tree[context] {
        Type::Tuple(constraints) => constraints.clone(),
        Type::Constructor(unit) if unit.name == "()" => Vec::new(),
        _ => vec![context],
    };
    for &constraint in &constraints {
        let constraint = state.tree.bare(constraint);
        let span = state.tree.span(constraint);
        match state.tree[constraint] {
            Type::Forall { .. } | Type::Qualified { .. } => state.require_at("QuantifiedConstraints", span),
            Type::Operators(_) => drop(state.unclaimed.remove(&span)),
            _ => {}
        }
    }
    constraints
}

fn application(input: &mut Input) -> Outcome<TypeId> {
    let start = input.position();
    let mut function = input.parse(atomic_type())?;
    loop {
        let application = if input.accept(Kind::TypeArgument) {
            Type::KindApplication(function, input.parse(atomic_type())?)
        } else if at_argument(input.state()) {
            Type::Application(function, input.parse(atomic_type())?)
        } else {
            return Ok(function);
        };
        function = input.state().add(start, application);
    }
}

fn at_argument(state: &State) -> bool {
    match state.next {
        Kind::Operator => is_star(state, 0),
        Kind::Tick => !state.ahead(1).starts_operator(),
        kind => kind.starts_atomic_pattern() || kind == Kind::Unpack,
    }
}

fn at_operator(state: &State) -> bool {
    state.next.starts_operator() || state.next == Kind::Tick
}

fn is_star(state: &State, distance: usize) -> bool {
    state.star_is_type && matches!(state.tokens.text(state.position + distance), "*" | "★")
}

fn operator<'a>() -> impl Grammar<'a, Type> {
    infix_name().after(Kind::Tick).map(|named| Type::Promoted(named.reference)).or(infix_name().map(named))
}

fn named(Named { kind, reference }: Named) -> Type {
    if kind == Kind::Variable { Type::Variable(reference.name) } else { Type::Constructor(reference) }
}

fn parenthesized(input: &mut Input) -> Outcome<Type> {
    let state = input.state();
    if state.ahead(1) == Kind::Arrow {
        let arrow = input.parse(token(Kind::Arrow).parenthesized())?;
        return Ok(Type::Constructor(unqualified("->", input.state().tokens.span(arrow))));
    }
    if at_parenthesized_symbol(state) && !is_star(state, 1) {
        return input.parse(prefix_name().map(named));
    }
    let components = input.parse(components())?;
    Ok(if let [only] = components[..] { Type::Parenthesized(only) } else { Type::Tuple(components) })
}

fn components<'a>() -> Rule<'a, Vec<TypeId>> {
    rule(|input| {
        let component = rule(|input| match (input.parse(kinded_type())?, input.next_kind()) {
            (left, Kind::Equals) => equality(input, left),
            (component, _) => Ok(component),
        });
        input.parse(component.separated(Kind::Comma).parenthesized())
    })
}

fn list<'a>() -> Rule<'a, Vec<TypeId>> {
    rule(|input| input.parse(kinded_type().listed().after(Kind::OpenBracket).before(Kind::CloseBracket)))
}

/// What follows a tick.
fn promoted<'a>() -> Rule<'a, Type> {
    rule(|input| match input.next_kind() {
        Kind::OpenBracket => input.parse(list().map(Type::PromotedList)),
        _ if at_built_in_constructor(input.state()) => {
            input.parse(built_in_constructor().map(Type::Promoted))
        }
        _ if name_ahead(input.state()).is_constructor() => {
            input.parse(prefix_name().map(|named| Type::Promoted(named.reference)))
        }
        Kind::OpenParenthesis => match input.parse(components())? {
            components if components.len() > 1 => Ok(Type::PromotedTuple(components)),
            _ => input.missing(Expected::Constructor),
        },
        _ => input.missing(Expected::Constructor),
    })
}

/// `!t`, for a constructor to claim as a field. It is kept as `(t)`, with a span that holds the mark.
fn strictness_marked(input: &mut Input) -> Outcome<TypeId> {
    let start = input.advance();
    let tokens = input.state().tokens;
    let is_whole_field = matches!(tokens.previous(start), Kind::HasType | Kind::Arrow | Kind::FatArrow);
    let marked =
        if tokens.kind(start) == Kind::Unpack && is_whole_field { operator_type() } else { atomic_type() };
    let inner = input.parse(marked.nested())?;
    let state = input.state();
    state.unclaimed.insert(state.span_from(start), Malformed::Strictness);
    Ok(state.add(start, Type::Parenthesized(inner)))
}
