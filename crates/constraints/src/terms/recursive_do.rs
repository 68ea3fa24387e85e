//! `rec`, and the segments of `mdo`, whose statements may use what later ones bind.
//!
//! ```haskell
//! rec { a <- f b; b <- g a }     -- (a, b) <- mfix (\ ~(a, b) -> do { a <- f b; b <- g a; return (a, b) })
//! ```

use skolem_core::{HOLE, Name, Term};
use skolem_resolve::tree::{Statement, VariableId};
use skolem_source::{Span, recurse};
use skolem_types::reasons::{Requirement, Syntax};
use skolem_types::{Type, TypeData};

use super::Expected;
use super::bindings::variables_of;
use super::statements::Block;
use crate::Checker;
use crate::elaboration::{Value, name_of};

impl Checker<'_> {
    /// A variable that is used before it is bound has one type for all its uses.
    pub(super) fn recursive_statements(
        &mut self,
        statements: &[Statement],
        recursive: &[VariableId],
        outer: Block,
        span: Span,
    ) {
        let (mark, level) = (self.mark(), self.level());
        let fixable = self.want_class("MonadFix", outer.monad.at, span, Syntax::RecursiveDo);
        let assumed: Vec<Type> =
            recursive.iter().map(|&it| self.fresh(Type::TYPE, self.program.variables[it].span)).collect();
        self.variables.extend(recursive.iter().copied().zip(assumed.iter().copied()));
        // The type of the tuple is known only at the end, and nothing but Core mentions it.
        let block = Block { result: self.fresh(Type::TYPE, span), ..outer };
        recurse(|| statements.iter().for_each(|statement| self.statement(statement, block)));

        let variables = self.bound_by(statements);
        let mut values = Vec::new();
        for &variable in &variables {
            let name = self.program.variables[variable].span;
            let value = self.variable(variable, name);
            values.push(match recursive.iter().position(|&each| each == variable).map(|at| assumed[at]) {
                Some(of) => Value {
                    term: self.subsume(value, Expected::new(of, Requirement::Binding { name }), name),
                    of,
                },
                None => self.export(variable, value, level),
            });
        }
        let tuple = self.pack(&values);
        if let TypeData::Meta(meta) = self.types.data(block.result) {
            self.types.solve(meta, tuple.of);
        }
        let returned = self.call_method(block.monad, "return", &[tuple.of], &[tuple.term]);
        let body = self.leave(mark, returned);

        let parts: Vec<(Name, Type)> =
            variables.iter().zip(&values).map(|(&it, value)| (name_of(it), value.of)).collect();
        let knot = self.open_lambda(tuple.of);
        self.open_parts(knot, &parts, span);
        let step = self.leave(mark, body);
        let action = self.call_method(fixable, "mfix", &[tuple.of], &[step]);
        let result = self.open_bind(action, tuple.of, outer);
        self.open_parts(result, &parts, span);
        self.variables
            .extend(variables.into_iter().zip(values).map(|(variable, value)| (variable, value.of)));
    }

    fn open_parts(&mut self, tuple: Value, parts: &[(Name, Type)], span: Span) {
        let definitions = self.unpack(tuple, parts, span);
        self.open(Term::Let(definitions, HOLE));
    }

    fn bound_by(&self, statements: &[Statement]) -> Vec<VariableId> {
        let bound = |statement: &Statement| match statement {
            &Statement::Bind(pattern, _) => self.pattern_variables(pattern),
            Statement::Let(groups) => {
                groups.iter().flat_map(variables_of).map(|(_, variable)| variable).collect()
            }
            Statement::Expression(_) => Vec::new(),
            Statement::Recursive { statements, .. } => recurse(|| self.bound_by(statements)),
        };
        statements.iter().flat_map(bound).collect()
    }
}
