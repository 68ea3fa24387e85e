//! What wording one mistake can draw on: the source, the solver, and one set of names for variables.

use std::cell::Cell;

use skolem_constraints::facts::Facts;
use skolem_resolve::tree::{ConstructorReference, ExpressionForm, Program};
use skolem_search::Theory;
pub(super) use skolem_search::givens::NEAREST_SCOPES;
use skolem_solver::Session;
use skolem_source::{Sources, Span};
use skolem_types::constraints::{Implication, ImplicationId};
use skolem_types::declarations::Declarations;
use skolem_types::matching::{Unification, unify};
use skolem_types::{Binder, Printer, Sort, Type, TypeConstructor, TypeData, Types, Variable, VariableOrigin};

use super::Checked;
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::prefix;
use skolem_search::outline::Outline;

/// The most characters of code that a sentence quotes.
const QUOTED: usize = 36;

/// What all the reports of one file share.
pub(super) struct Context<'a> {
    pub checked: &'a Checked<'a>,
    pub declarations: &'a Declarations,
    pub facts: &'a Facts,
    pub outline: Outline<'a>,
    /// Where the errors of all phases are.
    pub errors: Vec<Span>,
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
    /// The code in which a remedy must leave no error.
    pub subject: Span,
    /// The code in which this error accounts for all the other failures.
    pub explains: Span,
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
            subject: Span::BUILT_IN,
            explains: Span::BUILT_IN,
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

    pub fn theory(&self) -> Theory<'a> {
        Theory { types: self.types, declarations: self.declarations }
    }

    /// The parameters of a function type, and its result.
    pub fn arrows(&self, of: Type) -> (Vec<Type>, Type) {
        skolem_search::arrows(self.types, of)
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

    /// Whether two types are equal by what is assumed.
    pub fn are_equal(&mut self, left: Type, right: Type) -> bool {
        self.types.canonical(left) == self.types.canonical(right) || self.session.prove(left, right).is_ok()
    }

    /// Whether solving metas could make two types equal.
    pub fn could_agree(&self, left: Type, right: Type) -> bool {
        let Unification::Unifiable(unifier) = unify(self.types, &[left], &[right]) else { return false };
        let variables = self.types.free_variables(&[left, right]).into_iter();
        let mut values: Vec<Type> =
            variables.map(|each| unifier.apply(self.types, self.types.variable(each))).collect();
        values.sort_unstable();
        values.windows(2).all(|pair| pair[0] != pair[1])
            && values
                .iter()
                .all(|&value| matches!(self.types.view(value), TypeData::Variable(_) | TypeData::Meta(_)))
    }

    /// What the known equalities and the families' equations make of a type, if they change it.
    pub fn refined(&mut self, of: Type) -> Option<String> {
        let normal = self.session.normalise(of);
        let is_changed =
            normal.is_final && !self.types.is_scheme(of) && normal.form != self.types.canonical(of);
        is_changed.then(|| self.printer.print(normal.form))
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
        let mut all =
            self.types.constructors_of_sort(Sort::Data).into_iter().map(|data| self.types.constructor(data));
        all.find(|&data| self.is_standard(data, name))
    }

    /// Whether the user wrote what is at `span`, so that a label may point there.
    pub fn is_users(&self, span: Span) -> bool {
        self.program.is_users(self.sources.file_of(span))
    }

    /// The constructor at the head of a type, if the user declared it.
    pub fn users_head(&self, of: Type) -> Option<TypeConstructor> {
        self.types.head(of).filter(|&head| self.is_users(self.types.constructor_info(head).span))
    }

    /// The name at `span` as it stands before its arguments, however it was written there.
    pub fn prefix_name(&self, span: Span) -> String {
        prefix(self.sources.text(span).trim_matches(['(', ')']))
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

    /// The type of the variable or constructor at `span`.
    pub fn declared_type(&self, span: Span) -> Option<Type> {
        let declared = match self.outline.expression(span) {
            Some(&ExpressionForm::Constructor(ConstructorReference::Declared(constructor))) => {
                self.declarations.constructors[*self.facts.constructors.get(constructor)?].signature
            }
            _ => *self.facts.variables.get(self.outline.variable(span)?)?,
        };
        (self.types.resolve(declared) != Type::ERROR).then_some(declared)
    }

    /// The types of the parameters of the functions around `place`.
    pub fn parameters_around(&self, place: Span) -> Vec<Type> {
        let functions = self.outline.bindings_around(place).filter_map(|it| self.outline.variable_of(it));
        let declared = functions.filter_map(|function| self.declared_type(function.span));
        declared.flat_map(|declared| self.arrows(self.split_scheme(declared).2).0).collect()
    }

    /// Like [`Types::split_scheme`], but a method's own variables and context join those of its class.
    pub fn split_scheme(&self, scheme: Type) -> (Vec<Binder>, Vec<Type>, Type) {
        let (binders, context, body) = self.types.split_scheme(scheme);
        let (own_binders, own_context, body) = self.types.split_scheme(body);
        ([binders, own_binders].concat(), [context, own_context].concat(), body)
    }

    /// A type between backticks, as in a signature. Its bound variables keep the names that they have there.
    pub fn show_scheme(&mut self, scheme: Type) -> String {
        let (binders, context, body) = self.split_scheme(scheme);
        let scheme = self.types.forall(&binders, self.types.qualified(&context, body));
        match self.types.free(&[scheme]).is_empty() {
            true => format!("`{}`", Printer::new(self.types).signature(scheme)),
            false => format!("`{}`", self.printer.signature(scheme)),
        }
    }

    /// How many errors the declaration of this one has.
    pub fn errors_nearby(&self) -> usize {
        let owner = self.outline.owner(self.subject);
        self.context.errors.iter().filter(|&&error| owner.contains(error)).count()
    }

    /// Whether these edits leave fewer errors, with none in the subject and no new one in its declaration.
    pub fn mends(&self, edits: &[Edit]) -> bool {
        let Context { checked, rechecks_left, errors, .. } = self.context;
        let Some(recheck) = checked.recheck.filter(|_| self.may_search && rechecks_left.get() > 0) else {
            return false;
        };
        rechecks_left.set(rechecks_left.get() - 1);
        let moved = |offset: u32| {
            let before = edits.iter().filter(|edit| edit.span.end <= offset);
            before.fold(offset, |offset, edit| {
                offset + edit.replacement.len() as u32 - (edit.span.end - edit.span.start)
            })
        };
        let extent = edits.iter().fold(self.outline.owner(self.subject), |extent, edit| extent.to(edit.span));
        let others = errors.iter().filter(|&&error| extent.contains(error) && !self.subject.contains(error));
        let others: Vec<u32> = others.map(|error| moved(error.start)).collect();
        let is_new = |error: &Span| {
            (extent.start..=moved(extent.end)).contains(&error.start) && !others.contains(&error.start)
        };
        recheck(edits).is_some_and(|left| left.len() < errors.len() && !left.iter().any(is_new))
    }

    /// The remedy that writes `replacement` at `span`, if it works.
    pub fn tried(&self, text: String, span: Span, replacement: String) -> Option<Remedy> {
        let edits = vec![Edit { span, replacement }];
        self.mends(&edits).then_some(Remedy { text, edits })
    }
}
