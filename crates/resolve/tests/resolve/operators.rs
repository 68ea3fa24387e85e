use skolem_resolve::tree::{Argument, BindingForm, ExpressionForm, ExpressionId};

use crate::{Outcome, check, resolve};

/// The right side of `x = expression`, with every operator in parentheses.
fn grouped(expression: &str) -> String {
    let outcome = resolve(&format!("x a b c = {expression}"));
    let BindingForm::Function { clauses, .. } = &outcome.module().bindings[0].bindings[0].form else {
        panic!()
    };
    show(&outcome, clauses[0].body.alternatives[0].result)
}

fn show(outcome: &Outcome, id: ExpressionId) -> String {
    let expression = &outcome.resolved.program.expressions[id];
    match &expression.form {
        ExpressionForm::Negate(operand) => format!("(-{})", show(outcome, *operand)),
        ExpressionForm::Apply { function, arguments } => {
            let [Argument::Value(left), Argument::Value(right)] = arguments[..] else { panic!() };
            format!("({} {} {})", show(outcome, left), show(outcome, *function), show(outcome, right))
        }
        _ => outcome.text(expression.span).to_string(),
    }
}

#[test]
fn operators_group_by_precedence_and_associativity() {
    assert_eq!(grouped("a + b * c"), "(a + (b * c))");
    assert_eq!(grouped("a - b - c"), "((a - b) - c)");
    assert_eq!(grouped("a : b ++ c"), "(a : (b ++ c))");
    assert_eq!(grouped("a * b + c == a || b"), "((((a * b) + c) == a) || b)");
}

#[test]
fn negation_binds_like_subtraction() {
    assert_eq!(grouped("- a ^ b + c"), "((-(a ^ b)) + c)");
    assert_eq!(grouped("a == - b"), "(a == (-b))");
    check("x a = a + - a", "OperatorClash -");
}

#[test]
fn a_local_binder_has_its_own_fixity() {
    assert_eq!(grouped("a + b * c where (+) = a"), "((a + b) * c)");
    assert_eq!(grouped("a # b # c where { (#) = a; infixr 1 # }"), "(a # (b # c))");
}

#[test]
fn operators_of_equal_precedence_must_agree() {
    check("x a = a == a /= a", "OperatorClash /=");
    check("x a = a + a <> a", "OperatorClash <>");
    check("infix 4 :=\ndata T = T := T\nf (a := b := c) = (a, b, c)", "OperatorClash :=");
    check("type T a = a ~ a ~ a", "OperatorClash ~");
}

#[test]
fn an_unknown_operator_clashes_with_nothing() {
    check("x a = a == a &&& a == a", "Unbound &&&");
}

#[test]
fn the_operand_of_a_section_or_definition_binds_more_tightly() {
    check("x a = ((a * a +), (a + a +), (: a : a), ((a + a) *), (- a +))", "");
    check("x a = (a + a *)", "LooseOperand +");
    check("x a = (+ a + a)", "LooseOperand +");
    check("a : b +++ c = c", "LooseOperand :");
    check("infix 4 +++\na : b +++ c = c", "");
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    resolve(&format!("x = {}[]\ny = {}1", "1 : ".repeat(50_000), "1 + ".repeat(50_000)));
}
