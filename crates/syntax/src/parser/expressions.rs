//! Expressions.

use chumsky::prelude::*;

use super::bindings::{guarded, local_declarations, right_side};
use super::combinators::{Grammar, Input, Outcome, Rule, Steps, peek, rule, token};
use super::layout::{block, branch_keyword, guard_block};
use super::names::{
    Named, at_built_in_constructor, at_parenthesized_symbol, built_in_constructor, infix_name, prefix_name,
    take, take_literal, unqualified, variable_binder,
};
use super::patterns::{arguments, operator_pattern, require_abstractions};
use super::records::fields;
use super::state::State;
use super::statements::{do_block, statement};
use super::types::{annotation, atomic_type, kinded_type};
use crate::ast::{Alternative, Argument, Expression, ExpressionId, Identifier, Link, PatternId};
use crate::lexer::Kind;
use crate::outline::LOOKAHEAD;
use crate::{Expected, Malformed};

pub fn expression<'a>() -> Rule<'a, ExpressionId> {
    rule(|input| {
        let start = input.position();
        Ok(match input.parse(rule(operators).nested().then(annotation().or_not()))? {
            (expression, Some(type_)) => input.state().add(start, Expression::Annotated(expression, type_)),
            (expression, None) => expression,
        })
    })
}

fn operators(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let mut chain = Vec::new();
    loop {
        if input.next_kind() == Kind::Minus {
            chain.push(Link::Negate(input.state().token().span));
            input.advance();
        }
        let operand = operand(input)?;
        let is_last = !input.next_kind().starts_operator() || at_end_of_left_section(input.state(), start);
        if is_last && chain.is_empty() {
            return Ok(operand);
        }
        chain.push(Link::Operand(operand));
        if is_last {
            return Ok(input.state().add(start, Expression::Operators(chain)));
        }
        chain.push(Link::Operator(input.parse(operator())?));
    }
}

/// Whether the next operator, with the chain that began at `start`, fills a pair of parentheses.
fn at_end_of_left_section(state: &State, start: usize) -> bool {
    state.tokens.previous(start) == Kind::OpenParenthesis
        && state.ahead(if state.next == Kind::Backtick { 3 } else { 1 }) == Kind::CloseParenthesis
}

fn operator<'a>() -> Rule<'a, ExpressionId> {
    rule(|input| {
        let name = input.parse(infix_name())?;
        Ok(input.state().tree.add(name.reference.span, named(name)))
    })
}

fn named(Named { kind, reference }: Named) -> Expression {
    match kind {
        Kind::Underscore => Expression::Hole,
        _ if kind.is_constructor() => Expression::Constructor(reference),
        _ => Expression::Variable(reference),
    }
}

fn operand(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let is_open = input.next_kind().starts_open_expression();
    let function = if is_open { open_expression(input)? } else { updated_atom(input)? };
    if is_open && !input.state().extensions.is_on("BlockArguments") {
        return Ok(function);
    }
    let mut arguments = Vec::new();
    while let Some(argument) = argument(input)? {
        arguments.push(argument);
    }
    Ok(if arguments.is_empty() {
        function
    } else {
        input.state().add(start, Expression::Application(function, arguments))
    })
}

fn argument(input: &mut Input) -> Outcome<Option<Argument>> {
    let state = input.state();
    Ok(Some(match state.next {
        kind if state.required_type_arguments && (kind.starts_atom() || kind == Kind::Tick) => {
            type_or_value(input)?
        }
        kind if kind.starts_atom() => Argument::Value(updated_atom(input)?),
        Kind::TypeArgument => Argument::Type(input.parse(atomic_type().after(Kind::TypeArgument))?),
        kind if kind.starts_open_expression() && at_block_argument(state) => {
            state.require("BlockArguments", state.position);
            Argument::Value(open_expression(input)?)
        }
        _ => return Ok(None),
    }))
}

/// Without the extension, a block that starts a line, or a `let` or `if`, is more likely another mistake.
fn at_block_argument(state: &State) -> bool {
    state.extensions.is_on("BlockArguments")
        || !(state.token().first_on_line || matches!(state.next, Kind::Let | Kind::If))
}

/// Only the function's type tells whether `Maybe a` is an expression or a type, so both readings are kept.
fn type_or_value(input: &mut Input) -> Outcome<Argument> {
    let State { tokens, position, .. } = *input.state();
    if tokens.kind(position) == Kind::OpenParenthesis && tokens.kind(position + 1) == Kind::Type {
        return Ok(Argument::Either(None, input.parse(kinded_type().after(Kind::Type).parenthesized())?));
    }
    let Some((type_, end)) = peek(input, atomic_type()) else {
        return updated_atom(input).map(Argument::Value);
    };
    let mut before_signature = (position..end).take_while(|&index| tokens.kind(index) != Kind::HasType);
    if before_signature.any(|index| {
        matches!(tokens.kind(index), Kind::Arrow | Kind::FatArrow | Kind::Tick)
            || matches!(tokens.text(index), "forall" | "∀")
    }) {
        return Ok(Argument::Either(None, input.parse(atomic_type())?));
    }
    let value = updated_atom(input)?;
    Ok(if input.position() == end { Argument::Either(Some(value), type_) } else { Argument::Value(value) })
}

fn open_expression(input: &mut Input) -> Outcome<ExpressionId> {
    let after_keyword = match input.next_kind() {
        Kind::Backslash => lambda,
        Kind::Let => let_in,
        Kind::If => conditional,
        Kind::Case => case,
        _ => do_block,
    };
    let start = input.advance();
    let expression = after_keyword(input)?;
    Ok(input.state().add(start, expression))
}

fn lambda(input: &mut Input) -> Outcome<Expression> {
    if input.accept(Kind::Case) {
        return input.parse(alternatives().map(Expression::LambdaCase));
    }
    if at_cases(input.state()) {
        return cases(input);
    }
    let parameters = input.parse(arguments())?;
    if parameters.is_empty() {
        return input.missing(Expected::Pattern);
    }
    require_abstractions(input.state(), &parameters);
    Ok(Expression::Lambda(parameters, input.parse(expression().after(Kind::Arrow))?))
}

/// Before GHC 9.4, `\cases -> length cases` binds a variable, and it still does if that variable is used.
fn at_cases(state: &State) -> bool {
    let State { tokens, position, layout, .. } = *state;
    let mut rest = (position + 1..tokens.len().min(position + LOOKAHEAD))
        .take_while(|&index| !layout.hides(tokens.all[index], index));
    state.at_word("cases")
        && !rest.any(|index| tokens.text(index) == "cases" && tokens.previous(index) != Kind::Backslash)
}

fn cases(input: &mut Input) -> Outcome<Expression> {
    let keyword = input.advance();
    let alternatives = input.parse(block(rule(|input| alternative(input, arguments()))))?;
    let state = input.state();
    let odd = alternatives.iter().find(|each| each.patterns.len() != alternatives[0].patterns.len());
    if let Some(span) =
        odd.map(|odd| odd.span).or(alternatives.is_empty().then(|| state.tokens.span(keyword)))
    {
        state.malformed(span, Malformed::Cases);
    }
    Ok(Expression::LambdaCase(alternatives))
}

fn let_in(input: &mut Input) -> Outcome<Expression> {
    let (locals, body) = input.parse(local_declarations().then(expression().after(Kind::In)))?;
    Ok(Expression::Let(locals, body))
}

fn conditional(input: &mut Input) -> Outcome<Expression> {
    if matches!(input.next_kind(), Kind::Bar | Kind::OpenBrace) {
        return input.parse(guard_block(guarded(Kind::Arrow)).map(Expression::MultiWayIf));
    }
    let branch = |keyword| branch_keyword(keyword).ignore_then(expression());
    let (condition, then, otherwise) =
        input.parse(group((expression(), branch(Kind::Then), branch(Kind::Else))))?;
    Ok(Expression::If { condition, then, otherwise })
}

fn case(input: &mut Input) -> Outcome<Expression> {
    let (scrutinee, alternatives) = input.parse(expression().then(alternatives().after(Kind::Of)))?;
    Ok(Expression::Case(scrutinee, alternatives))
}

fn alternatives<'a>() -> impl Grammar<'a, Vec<Alternative>> {
    block(rule(|input| alternative(input, rule(|input| Ok(vec![input.parse(operator_pattern())?])))))
}

fn alternative<'a>(input: &mut Input<'a, '_>, patterns: Rule<'a, Vec<PatternId>>) -> Outcome<Alternative> {
    let start = input.position();
    let (patterns, right) = input.parse(patterns.then(right_side(Kind::Arrow)))?;
    Ok(Alternative { span: input.state().span_from(start), patterns, right })
}

/// An atom, with any record braces and projections after it.
fn updated_atom(input: &mut Input) -> Outcome<ExpressionId> {
    let start = input.position();
    let mut atom = atom(input)?;
    while matches!(input.next_kind(), Kind::OpenBrace | Kind::Projection) {
        let span = input.state().span_from(start);
        if input.next_kind() == Kind::Projection {
            atom =
                Expression::Projection(Some(input.state().tree.add(span, atom)), input.parse(projections())?);
            continue;
        }
        let fields = input.parse(fields(expression(), |pun| {
            Expression::Variable(unqualified(pun.name.clone(), pun.span))
        }))?;
        let state = input.state();
        atom = match atom {
            Expression::Constructor(constructor) => Expression::Construction(Box::new(constructor), fields),
            record => {
                if let Some(dots) = fields.rest {
                    state.malformed(dots, Malformed::WildcardInUpdate);
                } else if fields.named.is_empty() {
                    state.malformed(state.span_from(start), Malformed::EmptyUpdate);
                }
                Expression::Update(state.tree.add(span, record), fields.named)
            }
        };
    }
    Ok(input.state().add(start, atom))
}

fn projections<'a>() -> impl Grammar<'a, Vec<Identifier>> {
    variable_binder().after(Kind::Projection).many()
}

fn atom(input: &mut Input) -> Outcome<Expression> {
    let state = input.state();
    match state.next {
        kind if kind.is_name() => Ok(named(take(input))),
        _ if at_parenthesized_symbol(state) => input.parse(prefix_name().map(named)),
        kind if kind.is_literal() => take_literal(input).map(Expression::Literal),
        _ if at_built_in_constructor(state) => {
            input.parse(built_in_constructor().map(Expression::Constructor))
        }
        Kind::Underscore => input.parse(token(Kind::Underscore).map(|_| Expression::Hole)),
        Kind::Negation => {
            let sign = Link::Negate(state.token().span);
            let operand = input.parse(rule(updated_atom).nested().after(Kind::Negation))?;
            Ok(Expression::Operators(vec![sign, Link::Operand(operand)]))
        }
        Kind::Label => {
            input.advance();
            let name = input.advance();
            Ok(Expression::Label(input.state().tokens.text(name).trim_matches('"').into()))
        }
        Kind::OpenParenthesis => input.parse(rule(within_parentheses).parenthesized()),
        Kind::OpenBracket => {
            input.parse(rule(within_brackets).after(Kind::OpenBracket).before(Kind::CloseBracket))
        }
        _ => input.missing(Expected::Expression),
    }
}

fn within_parentheses(input: &mut Input) -> Outcome<Expression> {
    let state = input.state();
    if state.next == Kind::Projection {
        return Ok(Expression::Projection(None, input.parse(projections())?));
    }
    if state.next.starts_operator()
        && (state.next != Kind::Minus || state.extensions.is_on("LexicalNegation"))
    {
        let (operator, operand) = input.parse(operator().then(rule(operators).nested()))?;
        return Ok(Expression::RightSection { operator, operand });
    }
    let components = input.parse(expression().or_not().separated(Kind::Comma))?;
    match components[..] {
        [Some(operand)] if input.next_kind().starts_operator() => {
            Ok(Expression::LeftSection { operand, operator: input.parse(operator())? })
        }
        [Some(only)] => Ok(Expression::Parenthesized(only)),
        [None] => input.missing(Expected::Expression),
        _ => Ok(Expression::Tuple(components)),
    }
}

fn within_brackets(input: &mut Input) -> Outcome<Expression> {
    let elements = input.parse(expression().separated(Kind::Comma))?;
    Ok(match elements[..] {
        [from] | [from, _] if input.accept(Kind::DotDot) => Expression::Range {
            from,
            then: elements.get(1).copied(),
            to: input.parse(expression().or_not())?,
        },
        [result] if input.next_kind() == Kind::Bar => {
            let mut branches = Vec::new();
            while input.next_kind() == Kind::Bar {
                let bar = input.advance();
                if !branches.is_empty() {
                    input.state().require("ParallelListComp", bar);
                }
                branches.push(input.parse(statement().separated(Kind::Comma))?);
            }
            Expression::Comprehension(result, branches)
        }
        _ => Expression::List(elements),
    })
}
