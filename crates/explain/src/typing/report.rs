//! What wording one mistake can draw on: the source, the solver, and one set of names for variables.

use std::cell::Cell;

use skolem_constraints::facts::Facts;
use skolem_resolve::tree::{ConstructorReference, ExpressionForm, Program};
use skolem_solver::Session;
use skolem_source::{Sources, Span};
use skolem_types::constraints::{Implication, ImplicationId};
use skolem_types::declarations::Declarations;
use skolem_types::{Printer, Type, TypeConstructor, TypeData, Types, Variable, VariableOrigin};

use super::Checked;
use super::outline::Outline;
use crate::diagnostic::{Diagnostic, Edit, Remedy};

/// How many of the implications around a mistake are looked at.
pub(super) const NEAREST_SCOPES: usize = 64;

/// The most characters of code that a sentence quotes.
const QUOTED: usize = 36;

/// What all the reports of one file share.
pub(super) struct Context<'a> {
    pub checked: &'a Checked<'a>,
    pub declarations: &'a Declarations,
    pub facts: &'a Facts,
    pub outline: Outline<'a>,
    pub error_count: usize,
    pub rechecks_left: Cell<usize>,
}

pub(super) struct Report<'a, 's> {
    context: &'a Context<'a>,
    pub sources: &'a Sources,
    pub program: &'a Program,
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub facts: &'a Facts,
    pub outline: &'a Outline<'a>,
    pub session: &'a mut Session<'s>,
    pub printer: Printer<'a>,
    /// The nearest implications around the mistake, from the inside out.
    pub scopes: Vec<ImplicationId>,
    /// Whether there is time for searches and for trying remedies.
    pub may_search: bool,
}

impl<'a, 's> Report<'a, 's> {
    pub fn new(context: &'a Context<'a>, session: &'a mut Session<'s>) -> Report<'a, 's> {
        let Checked { sources, program, types, .. } = *context.checked;
        Report {
            context,
            sources,
            program,
            types,
            declarations: context.declarations,
            facts: context.facts,
            outline: &context.outline,
            session,
            printer: Printer::new(types),
            scopes: Vec::new(),
            may_search: false,
        }
    }

    /// Assumes what is known in `scope`, and keeps for the variables of signatures the names written there.
    pub fn stand_in(&mut self, scope: ImplicationId) {
        self.session.move_to(scope);
        let constraints = self.session.constraints();
        self.scopes = constraints.enclosing(scope).take(NEAREST_SCOPES).collect();
        for &scope in self.scopes.iter().rev() {
            for &variable in constraints.implications[scope].skolems.iter().take(NEAREST_SCOPES) {
                if let VariableOrigin::Written { .. } = self.types.variable_info(variable).origin {
                    self.printer.name(self.types.variable(variable));
                }
            }
        }
    }

    pub fn implication(&self, scope: ImplicationId) -> &Implication {
        &self.session.constraints().implications[scope]
    }

    /// The implication around the mistake that binds `variable`.
    pub fn binder(&self, variable: Variable) -> Option<&Implication> {
        self.scopes
            .iter()
            .map(|&scope| self.implication(scope))
            .find(|scope| scope.skolems.contains(&variable))
    }

    pub fn as_variable(&self, of: Type) -> Option<Variable> {
        if let TypeData::Variable(variable) = self.types.view(of) { Some(variable) } else { None }
    }

    /// Whether two types are equal by what is assumed.
    pub fn are_equal(&mut self, left: Type, right: Type) -> bool {
        self.types.canonical(left) == self.types.canonical(right) || self.session.prove(left, right).is_ok()
    }

    /// A type between backticks.
    pub fn show(&mut self, of: Type) -> String {
        format!("`{}`", self.printer.print(of))
    }

    pub fn show_all(&mut self, all: &[Type]) -> Vec<String> {
        all.iter().map(|&each| self.show(each)).collect()
    }

    pub fn show_variable(&mut self, variable: Variable) -> String {
        self.show(self.types.variable(variable))
    }

    pub fn equality(&mut self, left: Type, right: Type) -> String {
        format!("`{}`", self.printer.equality(left, right))
    }

    pub fn name(&self, constructor: TypeConstructor) -> String {
        self.types.constructor_info(constructor).name.to_string()
    }

    /// Whether the type is headed by the type or class of `base` with this name.
    pub fn is_standard(&self, of: Type, name: &str) -> bool {
        self.types
            .head(of)
            .map(|head| self.types.constructor_info(head))
            .is_some_and(|info| info.name == name && !self.is_users(info.span))
    }

    /// The type of `base` with this name.
    pub fn standard(&self, name: &str) -> Option<Type> {
        let all = self.declarations.data_types.iter().map(|(data, _)| self.types.constructor(data));
        all.into_iter().find(|&data| self.is_standard(data, name))
    }

    /// Whether the user wrote what is at `span`, so that a label may point there.
    pub fn is_users(&self, span: Span) -> bool {
        self.program.is_users(self.sources.file_of(span))
    }

    /// Adds a label, unless it would point into `base` or at a place that has one.
    pub fn point(&self, diagnostic: Diagnostic, span: Span, text: impl Into<String>) -> Diagnostic {
        let is_taken = diagnostic.related.iter().chain([&diagnostic.primary]).any(|label| label.span == span);
        if is_taken || !self.is_users(span) { diagnostic } else { diagnostic.related(span, text) }
    }

    pub fn line(&self, span: Span) -> usize {
        self.sources.position(span).map_or(0, |position| position.line)
    }

    /// The code at `span`, if it is short enough to stand in a sentence.
    pub fn snippet(&self, span: Span) -> Option<&'a str> {
        let text = self.sources.text(span);
        let text = text.strip_prefix('`').and_then(|inner| inner.strip_suffix('`')).unwrap_or(text);
        (!text.is_empty() && text.len() <= QUOTED && !text.contains(['\n', '`'])).then_some(text)
    }

    /// The code at `span` between backticks, or else `description`.
    pub fn quote(&self, span: Span, description: &str) -> String {
        self.snippet(span).map_or_else(|| description.to_string(), |text| format!("`{text}`"))
    }

    /// The declared type of the variable or constructor at `span`.
    pub fn declared_type(&self, span: Span) -> Option<String> {
        let scheme = match self.outline.expression(span) {
            Some(&ExpressionForm::Constructor(ConstructorReference::Declared(constructor))) => {
                let declared = self.program.constructors[constructor].span;
                self.declarations.constructors.values().find(|each| each.span == declared)?.signature
            }
            _ => {
                let variable = self.outline.variable(span)?;
                if let Some(signature) = &variable.signature {
                    let text = self.sources.text(self.program.types[signature.body].span);
                    return (!text.contains('\n')).then(|| text.to_string());
                }
                self.facts.definitions.iter().find(|each| each.name_span == variable.span)?.scheme
            }
        };
        Some(Printer::new(self.types).signature(scheme))
    }

    /// Whether these edits leave fewer errors, and none in the declaration around `place`.
    pub fn mends(&self, place: Span, edits: &[Edit]) -> bool {
        let Context { checked, rechecks_left, error_count, .. } = self.context;
        let Some(recheck) = checked.recheck.filter(|_| self.may_search && rechecks_left.get() > 0) else {
            return false;
        };
        rechecks_left.set(rechecks_left.get() - 1);
        let mut extent = edits.iter().fold(self.outline.owner(place), |extent, edit| extent.to(edit.span));
        for edit in edits {
            extent.end = extent.end + edit.replacement.len() as u32 - (edit.span.end - edit.span.start);
        }
        recheck(edits).is_some_and(|errors| {
            errors.len() < *error_count && !errors.iter().any(|error| extent.contains(error.before()))
        })
    }

    /// The remedy that writes `replacement` at `span`, if it works.
    pub fn tried(&self, text: String, span: Span, replacement: String) -> Option<Remedy> {
        let edits = vec![Edit { span, replacement }];
        self.mends(span, &edits).then_some(Remedy { text, edits })
    }
}
