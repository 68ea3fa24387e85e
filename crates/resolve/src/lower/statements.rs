//! Statements, and the recursion among them that `rec` and `mdo` allow.

use std::ops::Range;

use rustc_hash::FxHashMap;
use skolem_source::{Span, recurse};
use skolem_syntax::ast;

use super::bindings::Block;
use super::patterns::{Binding, View};
use super::{Lowering, distinct, position, variables_in};
use crate::error::Repeated;
use crate::tree::{ExpressionForm, ExpressionId, PatternId, Statement, VariableId};

/// A statement whose variables are in scope, and whose expressions are yet to be lowered.
enum Pending<'a> {
    Bind(PatternId, Vec<View>, ast::ExpressionId),
    Let(Block<'a>),
    Expression(ast::ExpressionId),
}

/// A statement of a recursive block.
struct Step {
    statement: Statement,
    /// The variables that it uses, and that it or a later statement binds.
    ahead: Vec<VariableId>,
    /// The places of its own variables in their arena.
    bound: Range<usize>,
}

impl<'a> Lowering<'a> {
    /// Statements, and the expression that all of them scope over.
    pub(super) fn sequence(
        &mut self,
        statements: &'a [ast::Statement],
        last: ast::ExpressionId,
    ) -> (Vec<Statement>, ExpressionId) {
        self.scoped(|this| (this.statements(statements), this.expression(last)))
    }

    /// Leaves their variables in scope.
    pub(super) fn statements(&mut self, statements: &'a [ast::Statement]) -> Vec<Statement> {
        let lowered = statements.iter().map(|statement| match statement {
            &ast::Statement::Bind(pattern, source) => {
                let source = self.expression(source);
                Statement::Bind(self.parameters(&[pattern])[0], source)
            }
            ast::Statement::Let(declarations) => Statement::Let(self.local_bindings(declarations)),
            ast::Statement::Expression(id) => Statement::Expression(self.expression(*id)),
            ast::Statement::Recursive(span, statements) => knot(self.steps(statements), *span),
        });
        lowered.collect()
    }

    /// An `mdo` is a `do` with a `rec` around each shortest run of statements that needs one.
    pub(super) fn recursive_do(
        &mut self,
        written: &'a [ast::Statement],
        last: ast::ExpressionId,
        span: Span,
    ) -> ExpressionForm {
        self.scoped(|this| {
            let (mut statements, mut segment, mut reach) = (Vec::new(), Vec::new(), 0);
            for step in this.steps(written) {
                reach = step.ahead.last().map_or(reach, |&furthest| reach.max(position(furthest) + 1));
                if segment.is_empty() && step.ahead.is_empty() {
                    statements.push(step.statement);
                    continue;
                }
                let ends_segment = reach <= step.bound.end;
                segment.push(step);
                statements.extend(ends_segment.then(|| knot(std::mem::take(&mut segment), span)));
            }
            ExpressionForm::Do { statements, last: this.expression(last) }
        })
    }

    /// Lowers statements that all see each other's variables, and leaves those in scope.
    fn steps(&mut self, written: &'a [ast::Statement]) -> Vec<Step> {
        let (first, mut pending) = (self.program.variables.len(), Vec::new());
        self.declare_statements(written, &mut pending);
        let end = self.program.variables.len();
        self.forbid_repeats(variables_in(first..end));
        let steps = pending.into_iter().map(|(pending, bound)| {
            let mark = self.uses.len();
            let statement = match pending {
                Pending::Bind(pattern, views, source) => {
                    self.complete_views(views);
                    Statement::Bind(pattern, self.expression(source))
                }
                Pending::Let(block) => Statement::Let(self.bindings(block)),
                Pending::Expression(id) => Statement::Expression(self.expression(id)),
            };
            let ahead = self.uses[mark..]
                .iter()
                .copied()
                .filter(|&used| (bound.start..end).contains(&position(used)));
            Step { statement, ahead: distinct(ahead.collect()), bound }
        });
        steps.collect()
    }

    /// A `rec` within a recursive block adds nothing to it.
    fn declare_statements(
        &mut self,
        written: &'a [ast::Statement],
        pending: &mut Vec<(Pending<'a>, Range<usize>)>,
    ) {
        for statement in written {
            let first = self.program.variables.len();
            let declared = match statement {
                &ast::Statement::Bind(pattern, source) => {
                    let pattern = self.pattern(pattern, Binding::Block { first });
                    Pending::Bind(pattern, std::mem::take(&mut self.views), source)
                }
                ast::Statement::Let(declarations) => Pending::Let(self.declare_locals(declarations)),
                ast::Statement::Expression(id) => Pending::Expression(*id),
                ast::Statement::Recursive(_, inner) => {
                    recurse(|| self.declare_statements(inner, pending));
                    continue;
                }
            };
            pending.push((declared, first..self.program.variables.len()));
        }
    }

    pub(super) fn forbid_repeats(&mut self, variables: impl Iterator<Item = VariableId>) {
        let mut seen = FxHashMap::default();
        for variable in variables {
            let (name, span) =
                (self.program.variables[variable].name.clone(), self.program.variables[variable].span);
            if let Some(first) = seen.insert(name.clone(), span) {
                self.report_duplicate(Repeated::Statements, &name, first, span);
            }
        }
    }
}

fn knot(steps: Vec<Step>, span: Span) -> Statement {
    let recursive = distinct(steps.iter().flat_map(|step| &step.ahead).copied().collect());
    Statement::Recursive {
        statements: steps.into_iter().map(|step| step.statement).collect(),
        recursive,
        span,
    }
}
