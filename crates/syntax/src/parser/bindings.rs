//! The declarations that may also be local: signatures, fixities, clauses and pattern bindings.

use chumsky::prelude::*;

use super::combinators::{Grammar, Input, Outcome, Rule, Steps, rule};
use super::expressions::expression;
use super::layout::block;
use super::names::{at_parenthesized_symbol, binder, infix_name, name_ahead, take_literal, variable_binder};
use super::patterns::{arguments, operator_pattern, require_abstractions};
use super::state::State;
use super::statements::statement;
use super::synonyms::at_synonym;
use super::types::annotation;
use crate::ast::{
    Associativity, Clause, Declaration, DeclarationId, Fixity, Guarded, Identifier, Literal, Pattern,
    PatternId, RightSide,
};
use crate::lexer::{Kind, complete_pragma, naming_pragma};
use crate::{Expected, Malformed, Problem, Slip};

pub fn local_declarations<'a>() -> Rule<'a, Vec<DeclarationId>> {
    rule(|input| input.parse(block(rule(|input| input.parse(binding().node()))).nested()))
}

pub fn binding<'a>() -> Rule<'a, Declaration> {
    rule(|input| match input.next_kind() {
        Kind::Infix => fixity(input),
        Kind::NamingPragma => pragma(input),
        _ if at_synonym(input.state()) => input.refuse(Problem::Slip(Slip::NestedDeclaration)),
        _ if matches!(after_variable(input.state()), Some(Kind::HasType | Kind::Comma)) => signature(input),
        kind if kind.starts_atomic_pattern() || kind == Kind::Minus => definition(input),
        _ => input.missing(Expected::Declaration),
    })
}

/// `= body` or guards, and then any `where`. In an alternative, the separator is `->`.
pub fn right_side<'a>(separator: Kind) -> impl Grammar<'a, RightSide> {
    custom(move |input: &mut Input<'a, '_>| {
        let branches = match input.next_kind() {
            Kind::Bar => input.parse(guarded(separator))?,
            kind if kind != separator && separator == Kind::Equals => {
                return input.missing(Expected::Definition);
            }
            _ => vec![Guarded { guards: Vec::new(), body: input.parse(expression().after(separator))? }],
        };
        let locals = input.parse(local_declarations().after(Kind::Where).or_not())?;
        Ok(RightSide { branches, locals: locals.unwrap_or_default() })
    })
}

/// One or more of `| guard, guard = body`.
pub fn guarded<'a>(separator: Kind) -> impl Grammar<'a, Vec<Guarded>> {
    let branch = statement().separated(Kind::Comma).after(Kind::Bar).then(expression().after(separator));
    branch.map(|(guards, body)| Guarded { guards, body }).repeated().at_least(1).collect()
}

/// If a variable is next, the kind of the token after it.
fn after_variable(state: &State) -> Option<Kind> {
    match state.next {
        Kind::Variable | Kind::QualifiedVariable => Some(state.ahead(1)),
        _ if at_parenthesized_symbol(state) && !name_ahead(state).is_constructor() => Some(state.ahead(3)),
        _ => None,
    }
}

fn fixity(input: &mut Input) -> Outcome<Declaration> {
    let keyword = input.advance();
    let associativity = match input.state().tokens.text(keyword) {
        "infixl" => Associativity::Left,
        "infixr" => Associativity::Right,
        _ => Associativity::None,
    };
    let mut precedence = 9;
    if input.next_kind() == Kind::Integer {
        let span = input.state().token().span;
        match take_literal(input)? {
            Literal::Integer(digit) if digit.len() == 1 => precedence = digit.as_bytes()[0] - b'0',
            _ => input.state().malformed(span, Malformed::Precedence),
        }
    }
    if matches!(input.next_kind(), Kind::Type | Kind::Data) {
        return input.refuse(Problem::Unsupported("a namespace in a fixity declaration"));
    }
    let operators = input.parse(rule(operator_binder).separated(Kind::Comma))?;
    Ok(Declaration::Fixity(Fixity { associativity, precedence }, operators))
}

fn pragma(input: &mut Input) -> Outcome<Declaration> {
    let State { tokens, position, .. } = *input.state();
    let (text, start) = (tokens.text(position), tokens.span(position).start);
    let declaration = match (naming_pragma(text, start), complete_pragma(text, start)) {
        (Some((sort, names)), _) => Declaration::Pragma(sort, names),
        (_, Some(constructors)) => Declaration::Complete(constructors),
        _ => return input.missing(Expected::Declaration),
    };
    input.advance();
    Ok(declaration)
}

fn operator_binder(input: &mut Input) -> Outcome<Identifier> {
    let operator = input.parse(infix_name())?;
    Ok(binder(input.state(), operator.reference))
}

/// `f, g :: t`, or the pattern binding `x :: t = body`.
fn signature(input: &mut Input) -> Outcome<Declaration> {
    let start = input.position();
    let (names, type_) = input.parse(variable_binder().separated(Kind::Comma).then(annotation()))?;
    let state = input.state();
    if let ([name], Kind::Equals | Kind::Bar) = (&names[..], state.next) {
        let variable = state.tree.add(name.span, Pattern::Variable(name.name.clone()));
        let pattern = state.add(start, Pattern::Annotated(variable, type_));
        return Ok(Declaration::Pattern(pattern, input.parse(right_side(Kind::Equals))?));
    }
    Ok(Declaration::Signature(names, type_))
}

enum LeftSide {
    Function { name: Identifier, infix: bool, patterns: Vec<PatternId> },
    Pattern(PatternId),
}

fn definition(input: &mut Input) -> Outcome<Declaration> {
    let start = input.position();
    let mut left = left_side(input)?;
    if let LeftSide::Pattern(pattern) = &mut left
        && let Some(type_) = input.parse(annotation().or_not())?
    {
        *pattern = input.state().add(start, Pattern::Annotated(*pattern, type_));
    }
    let right = input.parse(right_side(Kind::Equals))?;
    Ok(match left {
        LeftSide::Function { name, infix, patterns } => {
            Declaration::Clause(Clause { name, infix, patterns, right })
        }
        LeftSide::Pattern(pattern) => Declaration::Pattern(pattern, right),
    })
}

fn left_side(input: &mut Input) -> Outcome<LeftSide> {
    let state = input.state();
    if after_variable(state).is_some_and(|kind| !kind.starts_operator() && kind != Kind::As) {
        let (name, patterns) = input.parse(variable_binder().then(arguments()))?;
        require_abstractions(input.state(), &patterns);
        return Ok(LeftSide::Function { name, infix: false, patterns });
    }
    // `(f . g) x = ...`
    if state.next == Kind::OpenParenthesis
        && !at_parenthesized_symbol(state)
        && !state.ahead(1).closes()
        && state.ahead(1) != Kind::Comma
        && state.tokens.kind(state.tokens.partner(state.position) + 1).starts_atomic_pattern()
    {
        let mut left = input.parse(rule(left_side).nested().parenthesized())?;
        if let LeftSide::Function { patterns, .. } = &mut left {
            patterns.extend(input.parse(arguments())?);
        }
        return Ok(left);
    }
    Ok(
        match input.parse(operator_pattern().then(rule(operator_binder).then(operator_pattern()).or_not()))? {
            (left, Some((name, right))) => {
                LeftSide::Function { name, infix: true, patterns: vec![left, right] }
            }
            (pattern, None) => LeftSide::Pattern(pattern),
        },
    )
}
