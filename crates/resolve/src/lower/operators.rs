//! Fixity resolution, for expressions, patterns and types alike.

use skolem_source::Span;
use skolem_syntax::ast::{self, Associativity, Fixity, Link};

use super::Lowering;
use crate::error::{Operator, Problem};
use crate::names::Entity;
use crate::tree::ConstructorReference;

pub(super) const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };
const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };
const CONS: Fixity = Fixity { associativity: Associativity::Right, precedence: 5 };
pub(super) const EQUALITY: Fixity = Fixity { associativity: Associativity::None, precedence: 4 };

/// An operator as resolved, with its fixity unless it is unknown.
pub(super) struct Infix<O> {
    pub meaning: O,
    pub span: Span,
    pub fixity: Option<Fixity>,
}

/// One step in building a tree from a chain.
pub(super) enum Step<T, O> {
    Binary(T, O, T),
    Negate(T),
}

/// A chain whose operands, each with its span, and operators have been lowered.
pub(super) type Lowered<T, O> = Vec<Link<(T, Span), Infix<O>>>;

impl Lowering<'_> {
    /// Builds the tree of a chain, unless its fixities clash or are unknown.
    ///
    /// This is the shunting-yard algorithm, since a chain may be far longer than the stack is deep.
    pub(super) fn associate<T, O>(
        &mut self,
        chain: Lowered<T, O>,
        span: Span,
        build: impl Fn(&mut Self, Step<T, O>, Span) -> T,
    ) -> Option<T> {
        let is_single = chain.len() <= 3;
        let mut operands: Vec<(T, Span)> = Vec::new();
        let mut waiting: Vec<(Operator, Option<O>)> = Vec::new();
        let reduce =
            |this: &mut Self, operands: &mut Vec<(T, Span)>, (operator, meaning): (Operator, Option<O>)| {
                let (right, end) = operands.pop()?;
                let (step, start) = match meaning {
                    Some(meaning) => {
                        operands.pop().map(|(left, start)| (Step::Binary(left, meaning, right), start))?
                    }
                    None => (Step::Negate(right), operator.span),
                };
                operands.push((build(this, step, start.to(end)), start.to(end)));
                Some(())
            };
        let mut loosest = None;
        for link in chain {
            match link {
                Link::Operand(operand) => operands.push(operand),
                Link::Negate(span) => {
                    let right = Operator { span, fixity: NEGATION, is_negation: true };
                    if let Some((left, _)) = waiting.last().filter(|(left, _)| left.fixity.precedence >= 6) {
                        return self.clash(left.clone(), right);
                    }
                    waiting.push((right, None));
                }
                Link::Operator(Infix { meaning, span, fixity }) => {
                    let fixity = fixity.or(is_single.then_some(DEFAULT))?;
                    let right = Operator { span, fixity, is_negation: false };
                    while let Some((left, _)) = waiting.last() {
                        match grouping(left.fixity, fixity) {
                            Associativity::Left => reduce(self, &mut operands, waiting.pop()?)?,
                            Associativity::Right => break,
                            Associativity::None => return self.clash(left.clone(), right),
                        }
                    }
                    waiting.push((right, Some(meaning)));
                }
            }
        }
        while let Some(operator) = waiting.pop() {
            loosest = Some(operator.0.clone());
            reduce(self, &mut operands, operator)?;
        }
        self.loosest.extend(loosest.map(|operator| (span, operator)));
        operands.pop().map(|(tree, _)| tree)
    }

    fn clash<T>(&mut self, left: Operator, right: Operator) -> Option<T> {
        self.report(right.span, Problem::OperatorClash { left, right });
        None
    }

    /// Checks that `operand`, if it is a chain without parentheses, holds together on its `side` of `outer`.
    ///
    /// `(a + b *)` would have to mean `\x -> a + b * x`, which is no section of `*`. At equal precedence, a
    /// chain that leans to that side holds if it `wins_tie`: always in a section, as in GHC.
    pub(super) fn check_operand(
        &mut self,
        outer: Operator,
        side: Associativity,
        operand: Span,
        wins_tie: bool,
    ) -> bool {
        let Some(inner) = self.loosest.get(&operand).cloned() else { return true };
        let is_tie = inner.fixity.precedence == outer.fixity.precedence;
        let holds = inner.fixity.precedence > outer.fixity.precedence
            || is_tie && inner.fixity.associativity == side && wins_tie;
        if !holds {
            self.report(inner.span, Problem::LooseOperand { outer, inner, operand });
        }
        holds
    }

    /// `x : xs ++ ys = ...` defines `++` only if `:` binds more tightly.
    pub(super) fn check_infix_definition(&mut self, defined: Entity, clause: &ast::Clause) {
        let fixity = self.fixity(defined);
        for (&pattern, side) in clause.patterns.iter().zip([Associativity::Left, Associativity::Right]) {
            let outer = Operator { span: clause.name.span, fixity, is_negation: false };
            self.check_operand(outer, side, self.tree.span(pattern), fixity.associativity == side);
        }
    }

    pub(super) fn fixity(&self, entity: Entity) -> Fixity {
        self.facts.fixities.get(&entity).copied().unwrap_or(DEFAULT)
    }

    pub(super) fn constructor_fixity(&self, constructor: ConstructorReference) -> Fixity {
        match constructor {
            ConstructorReference::Declared(id) => self.fixity(Entity::Constructor(id)),
            ConstructorReference::Cons => CONS,
            ConstructorReference::Nil | ConstructorReference::Tuple(_) => DEFAULT,
        }
    }
}

/// Which of two neighbouring operators takes the operand between them.
fn grouping(left: Fixity, right: Fixity) -> Associativity {
    match left.precedence.cmp(&right.precedence) {
        std::cmp::Ordering::Greater => Associativity::Left,
        std::cmp::Ordering::Less => Associativity::Right,
        std::cmp::Ordering::Equal if left.associativity == right.associativity => left.associativity,
        std::cmp::Ordering::Equal => Associativity::None,
    }
}
