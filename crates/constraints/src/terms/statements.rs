//! Statements: in `do`, in comprehensions, and as guards. What a pattern teaches holds for all that follow.

use skolem_core::{Direction, HOLE, Term, TermId};
use skolem_resolve::tree::{ConstructorReference, ExpressionForm, ExpressionId, PatternId, Statement};
use skolem_source::Span;
use skolem_types::constraints::WantedId;
use skolem_types::patterns::{Guard, Pattern};
use skolem_types::reasons::{Reason, Requirement, Syntax};
use skolem_types::{Sort, Type, TypeData};

use super::Expected;
use super::literals::Instance;
use super::patterns::Binding;
use crate::Checker;
use crate::elaboration::Value;

/// Statements that are being sequenced, into an action of the type `monad result`.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub monad: Instance,
    pub result: Type,
    pub span: Span,
}

impl Checker<'_> {
    pub(super) fn do_block(
        &mut self,
        statements: &[Statement],
        last: ExpressionId,
        expected: Option<Expected>,
        span: Span,
    ) -> Value {
        if statements.is_empty() {
            return self.expression(last, expected);
        }
        let (mark, whole) =
            (self.mark(), self.or_fresh(expected, Requirement::Statement { block: span }, span));
        // A block with nothing to sequence needs no monad: `do 1 + 2` is a number.
        let mut begun = None;
        for statement in statements {
            if let Statement::Let(bindings) = statement {
                self.local_bindings(bindings);
            } else {
                let (block, _) = *begun.get_or_insert_with(|| self.open_block(whole, span));
                self.statement(statement, block);
            }
        }
        let last = self.check(last, whole);
        let last = self.cast(last, begun.and_then(|(_, proof)| proof), Direction::Backwards);
        Value { term: self.leave(mark, last), of: whole.required }
    }

    /// Gives the proof that the type of the whole is that of an action, if one is needed.
    fn open_block(&mut self, whole: Expected, span: Span) -> (Block, Option<WantedId>) {
        let arrow = self.types.function(Type::TYPE, Type::TYPE);
        let (monad, result, proof) = match self.types.view(whole.required) {
            TypeData::Apply(monad, result)
                if self.types.kind_of(monad) == arrow && !self.has_polymorphism(whole.required) =>
            {
                (monad, result, None)
            }
            _ => {
                let (monad, result) = (self.fresh(arrow, span), self.fresh(Type::TYPE, span));
                let reason = Reason::Expression(whole.requirement);
                (monad, result, self.proof(self.types.apply(monad, result), whole.required, span, reason))
            }
        };
        self.open_cast(proof);
        (Block { monad: self.want_class("Monad", monad, span, Syntax::Do), result, span }, proof)
    }

    pub(super) fn statement(&mut self, statement: &Statement, block: Block) {
        let (pattern, source) = match *statement {
            Statement::Bind(pattern, action) => (Some(pattern), action),
            Statement::Expression(action) => (None, action),
            Statement::Let(ref bindings) => return self.local_bindings(bindings),
            Statement::Recursive { ref statements, ref recursive, span } => {
                return self.recursive_statements(statements, recursive, block, span);
            }
        };
        let (monad, value) = (block.monad.at, self.fresh(Type::TYPE, self.span_of(source)));
        let required =
            Expected::new(self.types.apply(monad, value), Requirement::Statement { block: block.span });
        let action = self.check(source, required);
        let Some(pattern) = pattern else {
            let first = self.call_method(block.monad, ">>", &[value, block.result], &[action]);
            self.open(Term::Apply(first, HOLE));
            return;
        };
        let (value, outside) = (self.open_bind(action, value, block), self.mark());
        let case = self.open_case(self.types.apply(monad, block.result));
        let matched = self.bound_pattern(pattern, value, source);
        if self.can_fail(&matched) {
            let span = self.program.patterns[pattern].span;
            let instance = self
                .back_at(outside, |this| this.want_class("MonadFail", monad, span, Syntax::FailablePattern));
            let message = self.term(Term::Literal("\"no match\"".into(), self.string_type()));
            let failure = self.call_method(instance, "fail", &[block.result], &[message]);
            self.add_alternative(case, failure);
        }
    }

    /// Opens `action >>= \x -> ...`, and gives `x`.
    pub(super) fn open_bind(&mut self, action: TermId, value: Type, block: Block) -> Value {
        let first = self.call_method(block.monad, ">>=", &[value, block.result], &[action]);
        self.open(Term::Apply(first, HOLE));
        self.open_lambda(value)
    }

    /// As a `do` block of lists, in which a failure gives none.
    pub(super) fn comprehension(
        &mut self,
        element: ExpressionId,
        qualifiers: &[Statement],
        expected: Expected,
    ) -> Value {
        let (mark, result) = (self.mark(), expected.required);
        let monad = self.known_instance("Monad", self.types.built_in(Sort::List), Syntax::Do);
        let (block, whole) = (Block { monad, result, span: self.span_of(element) }, self.types.list(result));
        for qualifier in qualifiers {
            let generator = if let Statement::Bind(pattern, list) = *qualifier {
                let value = self.fresh(Type::TYPE, self.span_of(list));
                let values = self.check(list, Expected::new(self.types.list(value), Requirement::Generator));
                Some((pattern, self.open_bind(values, value, block), list))
            } else {
                None
            };
            let (case, none) = (self.open_case(whole), self.list_of(result, &[]));
            self.add_alternative(case, none);
            match generator {
                Some((pattern, value, list)) => drop(self.bound_pattern(pattern, value, list)),
                None => drop(self.guard(qualifier)),
            }
        }
        let element = self.check(element, expected);
        let only = self.list_of(result, &[element]);
        Value { term: self.leave(mark, only), of: whole }
    }

    /// Checks a guard, and describes it unless it always holds.
    pub(super) fn guard(&mut self, guard: &Statement) -> Option<Guard> {
        match *guard {
            Statement::Let(ref bindings) => {
                self.local_bindings(bindings);
                None
            }
            Statement::Recursive { .. } => None,
            Statement::Bind(pattern, scrutinee) => {
                let value = self.infer(scrutinee);
                let shared = self.open_sharing(value);
                Some(Guard::Pattern(self.bound_pattern(pattern, shared, scrutinee), value.of))
            }
            Statement::Expression(condition) => {
                self.open_condition(condition);
                (!self.always_holds(condition)).then_some(Guard::Condition)
            }
        }
    }

    fn always_holds(&self, condition: ExpressionId) -> bool {
        match self.program.expressions[condition].form {
            ExpressionForm::Variable(variable) => Some(variable) == self.terms.otherwise,
            ExpressionForm::Constructor(ConstructorReference::Declared(constructor)) => {
                self.program.constructors[constructor].name == "True"
            }
            _ => false,
        }
    }

    /// The pattern before `<-`.
    fn bound_pattern(&mut self, pattern: PatternId, value: Value, source: ExpressionId) -> Pattern {
        let expected = Expected::new(value.of, Requirement::Scrutinee(self.span_of(source)));
        self.check_pattern(pattern, value.term, expected, &mut Binding::Strict)
    }
}
