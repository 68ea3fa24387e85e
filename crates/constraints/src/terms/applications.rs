//! A head and its arguments, checked from left to right.

use skolem_core::{Term, TermId};
use skolem_resolve::tree::{Argument, ExpressionForm, ExpressionId, Scheme, TypeId};
use skolem_source::Span;
use skolem_types::reasons::{KindRequirement, Reason, Requirement};
use skolem_types::{Binder, Substitution, Type, TypeData, Visibility};
use smallvec::SmallVec;

use super::{Expected, ExtensionError, TermError};
use crate::Checker;
use crate::elaboration::Value;

/// A function that is being given its arguments.
#[derive(Clone, Copy)]
struct Call {
    function: Span,
    scheme: Type,
    /// The function with the arguments so far.
    rest: Value,
    /// How many values it has been given, and will be.
    index: u32,
    count: u32,
    /// The whole application.
    span: Span,
}

impl Checker<'_> {
    /// A variable, constructor or annotated expression with any number of arguments.
    pub(super) fn application(&mut self, expression: ExpressionId) -> Value {
        let (head, arguments) = self.head_and_arguments(expression);
        let count = arguments.iter().filter(|argument| matches!(argument, Argument::Value(_))).count();
        let mut call = self.call(head, count as u32, self.span_of(expression));
        for argument in arguments {
            match argument {
                Argument::Value(value) => self.pass(&mut call, value),
                Argument::Type(written) => call.rest = self.pass_type(&call, written),
            }
        }
        self.result(&call)
    }

    pub(super) fn left_section(
        &mut self,
        operand: ExpressionId,
        operator: ExpressionId,
        span: Span,
    ) -> Value {
        let mut call = self.call(operator, 2, span);
        self.pass(&mut call, operand);
        let missing = self.next_parameter(&mut call);
        Value { of: self.types.function(missing.required, call.rest.of), ..call.rest }
    }

    pub(super) fn right_section(
        &mut self,
        operator: ExpressionId,
        operand: ExpressionId,
        span: Span,
    ) -> Value {
        let (mark, mut call) = (self.mark(), self.call(operator, 2, span));
        let missing = self.next_parameter(&mut call).required;
        let argument = self.open_lambda(missing).term;
        call.rest.term = self.apply(call.rest.term, [argument]);
        self.pass(&mut call, operand);
        Value { term: self.leave(mark, call.rest.term), of: self.types.function(missing, call.rest.of) }
    }

    /// The function of `f -> p`, applied to the value matched.
    pub(super) fn view(&mut self, function: ExpressionId, scrutinee: Value, span: Span) -> Value {
        let inferred = self.infer(function);
        let function = self.span_of(function);
        let mut call = Call { function, scheme: inferred.of, rest: inferred, index: 0, count: 1, span };
        let parameter = self.next_parameter(&mut call);
        let argument = self.subsume(scrutinee, parameter, span);
        Value { term: self.apply(call.rest.term, [argument]), ..call.rest }
    }

    /// Reads `f x $ y` as `f x y`, so that `runST $ do ...` has a type although `$` is predicative.
    fn head_and_arguments(&self, mut head: ExpressionId) -> (ExpressionId, SmallVec<[Argument; 4]>) {
        let mut reversed = SmallVec::new();
        while let ExpressionForm::Apply { function, arguments } = &self.program.expressions[head].form {
            match (&self.program.expressions[*function].form, &arguments[..]) {
                (&ExpressionForm::Variable(operator), &[Argument::Value(left), right])
                    if Some(operator) == self.terms.dollar
                        && self.span_of(left) < self.span_of(*function) =>
                {
                    // Its result is instantiated, so `(f $ x) @t` has no `forall` for `t`.
                    if matches!(reversed.last(), Some(Argument::Type(_))) {
                        break;
                    }
                    reversed.push(right);
                    head = left;
                }
                _ => {
                    reversed.extend(arguments.iter().rev().copied());
                    head = *function;
                }
            }
        }
        reversed.reverse();
        (head, reversed)
    }

    fn call(&mut self, head: ExpressionId, count: u32, span: Span) -> Call {
        let function = self.span_of(head);
        let rest = match &self.program.expressions[head].form {
            &ExpressionForm::Variable(variable) => self.variable(variable, function),
            &ExpressionForm::Constructor(reference) => self.builder(reference, function),
            ExpressionForm::Annotated(inner, signature) => self.annotated(*inner, signature),
            _ => self.infer(head),
        };
        self.note_type(function, rest.of);
        Call { function, scheme: rest.of, rest, index: 0, count, span }
    }

    fn annotated(&mut self, expression: ExpressionId, written: &Scheme) -> Value {
        let requirement = Requirement::Annotation { signature: self.type_span(written.body) };
        if written.wildcards.is_some() {
            return self.partially_annotated(expression, written, requirement);
        }
        let signature = self.scoped_signature(written);
        self.under_signature(&signature, requirement, self.span_of(expression), |this, expected| {
            this.check(expression, expected)
        })
    }

    fn pass(&mut self, call: &mut Call, argument: ExpressionId) {
        call.rest = self.result(call);
        if let TypeData::Forall(binder, body) = self.types.view(call.rest.of) {
            call.rest = match self.program.arguments_as_types.get(argument) {
                Some(&written) => {
                    self.apply_to_type(call, call.rest.term, (binder, body), Substitution::default(), written)
                }
                None => self.refuse(self.span_of(argument), ExtensionError::ValueForType),
            };
            call.index += 1;
            return;
        }
        let parameter = self.next_parameter(call);
        let argument = self.check(argument, parameter);
        call.rest.term = self.apply(call.rest.term, [argument]);
    }

    /// Leaves in `call` the function that is to be applied, with the type of its result.
    fn next_parameter(&mut self, call: &mut Call) -> Expected {
        let Call { function, scheme, index, count, span, .. } = *call;
        let mut found = self.result(call);
        let (parameter, rest) = self.split_arrow(found.of, function).unwrap_or_else(|(parameter, rest)| {
            let reason = Reason::Application { function, index, count, whole: scheme };
            found.term = self.convert(found, self.types.function(parameter, rest), span, reason);
            (parameter, rest)
        });
        call.rest = Value { of: rest, ..found };
        call.index += 1;
        Expected::new(parameter, Requirement::Argument { function, index })
    }

    /// The two sides of a function type, or else two metas, which the caller must equate with them.
    pub(super) fn split_arrow(&self, function: Type, span: Span) -> Result<(Type, Type), (Type, Type)> {
        if self.types.resolve(function) == Type::ERROR {
            return Ok((Type::ERROR, Type::ERROR));
        }
        self.types
            .as_function(function)
            .ok_or_else(|| (self.fresh(Type::TYPE, span), self.fresh(Type::TYPE, span)))
    }

    fn result(&mut self, call: &Call) -> Value {
        self.specialise(call.rest, &[], call.function, Reason::Use { scheme: call.scheme })
    }

    /// Gives `@written` to the first quantifier that the programmer wrote.
    fn pass_type(&mut self, call: &Call, written: TypeId) -> Value {
        let Call { function, scheme, rest: Value { mut term, mut of }, .. } = *call;
        let mut substitution = Substitution::default();
        loop {
            (term, of) = match self.types.view(of) {
                TypeData::Forall(binder, body) if binder.visibility == Visibility::Inferred => {
                    let meta = self.instantiate_variable(binder.variable, function, &mut substitution);
                    (self.term(Term::ApplyType(term, meta)), body)
                }
                TypeData::Forall(binder, body) if binder.visibility == Visibility::Specified => {
                    return self.apply_to_type(call, term, (binder, body), substitution, written);
                }
                TypeData::Qualified(predicate, body) => {
                    let predicate = self.types.substitute(predicate, &substitution);
                    let evidence = self.evidence(predicate, function, Reason::Use { scheme });
                    (self.term(Term::ApplyEvidence(term, evidence)), body)
                }
                TypeData::Error => return Value::ERROR,
                _ => {
                    let (argument, found) = (self.type_span(written), call.rest.of);
                    self.output.term_errors.push(TermError::UnexpectedTypeArgument {
                        function,
                        argument,
                        found,
                    });
                    return Value::ERROR;
                }
            }
        }
    }

    fn apply_to_type(
        &mut self,
        &Call { function, index, .. }: &Call,
        term: TermId,
        (binder, body): (Binder, Type),
        mut substitution: Substitution,
        written: TypeId,
    ) -> Value {
        let kind = self.kind_under(binder.variable, &substitution);
        let argument = self.type_argument(written, kind, KindRequirement::Argument { function, index });
        substitution.insert(binder.variable, argument);
        Value {
            term: self.term(Term::ApplyType(term, argument)),
            of: self.types.substitute(body, &substitution),
        }
    }
}
