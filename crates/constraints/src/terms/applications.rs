//! A head and its arguments, checked from left to right.

use skolem_resolve::tree::{Argument, ExpressionForm, ExpressionId, Scheme, TypeId};
use skolem_source::Span;
use skolem_types::reasons::{KindRequirement, Reason, Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type, TypeData, Visibility};
use smallvec::SmallVec;

use super::{Expected, TermError};
use crate::Checker;

/// A function that is being given its arguments.
struct Call {
    function: Span,
    scheme: Type,
    /// The function's type after the arguments so far.
    rest: Type,
    /// How many values it has been given, and will be.
    index: u32,
    count: u32,
    /// The whole application.
    span: Span,
}

impl Checker<'_> {
    /// The type of a variable, constructor or annotated expression with any number of arguments.
    pub(super) fn application(&mut self, expression: ExpressionId) -> Type {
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

    pub(super) fn left_section(&mut self, operand: ExpressionId, operator: ExpressionId, span: Span) -> Type {
        let mut call = self.call(operator, 2, span);
        self.pass(&mut call, operand);
        let missing = self.next_parameter(&mut call);
        self.types.function(missing.required, call.rest)
    }

    pub(super) fn right_section(
        &mut self,
        operator: ExpressionId,
        operand: ExpressionId,
        span: Span,
    ) -> Type {
        let mut call = self.call(operator, 2, span);
        let missing = self.next_parameter(&mut call);
        self.pass(&mut call, operand);
        self.types.function(missing.required, call.rest)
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
        let scheme = match &self.program.expressions[head].form {
            &ExpressionForm::Variable(variable) => self.variable_type(variable, function),
            &ExpressionForm::Constructor(reference) => {
                self.data_constructor(reference).map_or(Type::ERROR, |constructor| {
                    self.output.declarations.constructors[constructor].signature
                })
            }
            ExpressionForm::Annotated(inner, signature) => self.annotated(*inner, signature),
            _ => self.infer(head),
        };
        self.note_type(function, scheme);
        Call { function, scheme, rest: scheme, index: 0, count, span }
    }

    fn annotated(&mut self, expression: ExpressionId, written: &Scheme) -> Type {
        let signature = self.scoped_signature(written);
        let requirement = Requirement::Annotation { signature: self.program.types[written.body].span };
        self.within(ScopeOrigin::Polymorphic(requirement), self.span_of(expression), |checker| {
            let required = checker.skolemize_signature(&signature);
            checker.check(expression, Expected::new(required, requirement));
        });
        signature.declared
    }

    fn pass(&mut self, call: &mut Call, argument: ExpressionId) {
        let parameter = self.next_parameter(call);
        self.check(argument, parameter);
    }

    fn next_parameter(&mut self, call: &mut Call) -> Expected {
        let Call { function, scheme, index, count, span, .. } = *call;
        let found = self.result(call);
        let (parameter, rest) = self.split_arrow(found, function).unwrap_or_else(|(parameter, rest)| {
            let reason = Reason::Application { function, index, count, whole: scheme };
            self.want_equal(found, self.types.function(parameter, rest), span, reason);
            (parameter, rest)
        });
        call.rest = rest;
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

    fn result(&mut self, call: &Call) -> Type {
        self.instantiate(call.rest, call.function, Reason::Use { scheme: call.scheme })
    }

    /// Gives `@written` to the first quantifier that the programmer wrote.
    fn pass_type(&mut self, call: &Call, written: TypeId) -> Type {
        let Call { function, scheme, mut rest, index, .. } = *call;
        let mut substitution = Substitution::default();
        loop {
            rest = match self.types.view(rest) {
                TypeData::Forall(binder, body) if binder.visibility == Visibility::Inferred => {
                    self.instantiate_variable(binder.variable, function, &mut substitution);
                    body
                }
                TypeData::Forall(binder, body) => {
                    let kind = self.kind_under(binder.variable, &substitution);
                    let argument =
                        self.type_argument(written, kind, KindRequirement::Argument { function, index });
                    substitution.insert(binder.variable, argument);
                    return self.types.substitute(body, &substitution);
                }
                TypeData::Qualified(predicate, body) => {
                    self.want(
                        self.types.substitute(predicate, &substitution),
                        function,
                        Reason::Use { scheme },
                    );
                    body
                }
                TypeData::Error => return Type::ERROR,
                _ => {
                    let (argument, found) = (self.program.types[written].span, call.rest);
                    self.output.term_errors.push(TermError::UnexpectedTypeArgument {
                        function,
                        argument,
                        found,
                    });
                    return Type::ERROR;
                }
            }
        }
    }
}
