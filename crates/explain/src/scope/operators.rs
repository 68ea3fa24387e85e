//! Operators whose fixities do not say how to read them.

use skolem_resolve::error::Operator;
use skolem_source::{Sources, Span};
use skolem_syntax::ast::Associativity;

use super::OPERATOR_PRECEDENCE;
use crate::diagnostic::Diagnostic;

pub fn clash(left: &Operator, right: &Operator, sources: &Sources) -> Diagnostic {
    let (first, second) = (name(left, sources), name(right, sources));
    let (message, advice) = if right.is_negation {
        (
            format!("a minus sign cannot follow {first} without parentheses"),
            "put the negative number in parentheses, as in `(-1)`",
        )
    } else if left.fixity == right.fixity {
        (
            format!("{second} cannot follow {first} without parentheses"),
            "add parentheses, or join two comparisons with `&&`",
        )
    } else {
        (
            format!("{first} and {second} are equally tight, and group in different ways"),
            "add parentheses to say which comes first",
        )
    };
    Diagnostic::new(&OPERATOR_PRECEDENCE, right.span, message)
        .label(fixity(right))
        .related(left.span, fixity(left))
        .help(advice)
}

pub fn loose(outer: &Operator, inner: &Operator, operand: Span, sources: &Sources) -> Diagnostic {
    let message = format!(
        "this operand of {} needs parentheses, because {} does not bind more tightly",
        name(outer, sources),
        name(inner, sources)
    );
    Diagnostic::new(&OPERATOR_PRECEDENCE, inner.span, message)
        .label(fixity(inner))
        .related(outer.span, fixity(outer))
        .fix("put the operand in parentheses", operand, format!("({})", sources.text(operand)))
}

fn name(operator: &Operator, sources: &Sources) -> String {
    if operator.is_negation {
        "the minus sign".into()
    } else {
        format!("`{}`", sources.text(operator.span).trim_matches('`'))
    }
}

fn fixity(operator: &Operator) -> String {
    let keyword = match operator.fixity.associativity {
        Associativity::Left => "infixl",
        Associativity::Right => "infixr",
        Associativity::None => "infix",
    };
    format!("this is `{keyword} {}`", operator.fixity.precedence)
}
