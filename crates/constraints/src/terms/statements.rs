//! Statements: in `do`, in comprehensions, and as guards. What a pattern teaches holds for all that follow.

use skolem_resolve::tree::{ConstructorReference, ExpressionForm, ExpressionId, PatternId, Statement};
use skolem_source::{Span, recurse};
use skolem_types::patterns::{Guard, Pattern};
use skolem_types::reasons::{Requirement, Syntax};
use skolem_types::{Type, TypeData};

use super::Expected;
use super::patterns::Binding;
use crate::Checker;

impl Checker<'_> {
    pub(super) fn do_block(
        &mut self,
        statements: &[Statement],
        last: ExpressionId,
        expected: Option<Expected>,
        span: Span,
    ) -> Type {
        if statements.is_empty() {
            return self.expression(last, expected);
        }
        let requirement = Requirement::Statement { block: span };
        let whole = self.or_fresh(expected, requirement, span);
        let outer = self.scope;
        // A block with nothing to sequence needs no monad: `do 1 + 2` is a number.
        let mut monad = None;
        for statement in statements {
            let (pattern, action) = match *statement {
                Statement::Bind(pattern, action) => (Some(pattern), action),
                Statement::Expression(action) => (None, action),
                Statement::Recursive { span, .. } => {
                    return self.refuse(span, super::ExtensionError::Unsupported("recursive `do`"));
                }
                Statement::Let(ref bindings) => {
                    self.local_bindings(bindings);
                    continue;
                }
            };
            let monad = *monad.get_or_insert_with(|| self.monad_of(whole, span));
            let value = self.fresh(Type::TYPE, self.span_of(action));
            self.check(action, Expected::new(self.types.apply(monad, value), requirement));
            if let Some(pattern) = pattern {
                self.monadic_pattern(pattern, value, action, monad);
            }
        }
        self.check(last, whole);
        self.scope = outer;
        whole.required
    }

    fn monad_of(&mut self, block: Expected, span: Span) -> Type {
        let arrow = self.types.function(Type::TYPE, Type::TYPE);
        let monad = match self.types.view(block.required) {
            TypeData::Apply(monad, _) if self.types.kind_of(monad) == arrow => monad,
            _ => {
                let monad = self.fresh(arrow, span);
                self.conclude(self.types.apply(monad, self.fresh(Type::TYPE, span)), Some(block), span);
                monad
            }
        };
        self.want_class("Monad", monad, span, Syntax::Do);
        monad
    }

    fn monadic_pattern(&mut self, pattern: PatternId, value: Type, action: ExpressionId, monad: Type) {
        let outside = self.scope;
        let matched = self.bound_pattern(pattern, value, action);
        if self.can_fail(&matched) {
            let inside = std::mem::replace(&mut self.scope, outside);
            self.want_class("MonadFail", monad, self.program.patterns[pattern].span, Syntax::FailablePattern);
            self.scope = inside;
        }
    }

    /// By its form alone, as GHC decides it: a constructor can fail if its type has another.
    fn can_fail(&self, pattern: &Pattern) -> bool {
        let declarations = &self.output.declarations;
        recurse(|| match pattern {
            Pattern::Any | Pattern::Named(_, None) => false,
            Pattern::List(_) | Pattern::Literal(_) => true,
            Pattern::Forced(inner) | Pattern::Named(_, Some(inner)) => self.can_fail(inner),
            Pattern::Constructor(constructor, fields) => {
                let head = self.types.head(declarations.constructors[*constructor].result);
                let mut data_types =
                    head.and_then(|head| declarations.data_types.get(head)).into_iter().flatten();
                !data_types.any(|data_type| data_type.constructors == [*constructor])
                    || fields.iter().any(|field| self.can_fail(field))
            }
        })
    }

    pub(super) fn comprehension(
        &mut self,
        element: ExpressionId,
        qualifiers: &[Statement],
        expected: Expected,
    ) {
        let outer = self.scope;
        for qualifier in qualifiers {
            if let Statement::Bind(pattern, list) = *qualifier {
                let value = self.fresh(Type::TYPE, self.span_of(list));
                self.check(list, Expected::new(self.types.list(value), Requirement::Generator));
                self.bound_pattern(pattern, value, list);
            } else {
                self.guard(qualifier);
            }
        }
        self.check(element, expected);
        self.scope = outer;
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
                Some(Guard::Pattern(self.bound_pattern(pattern, value, scrutinee), value))
            }
            Statement::Expression(condition) => {
                self.check_condition(condition);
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
    fn bound_pattern(&mut self, pattern: PatternId, value: Type, source: ExpressionId) -> Pattern {
        let expected = Expected::new(value, Requirement::Scrutinee(self.span_of(source)));
        self.check_pattern(pattern, expected, &mut Binding::Strict)
    }
}
