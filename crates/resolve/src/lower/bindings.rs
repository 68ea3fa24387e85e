//! The bindings of a module, `let` or `where`: clauses gathered into functions, and those into groups.

use std::ops::Range;

use rustc_hash::FxHashMap;
use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Declaration};

use super::patterns::Binding as Bound;
use super::{Lowering, position};
use crate::error::{Annotation, Problem, Repeated};
use crate::names::Entity;
use crate::order;
use crate::tree::{
    Binding, BindingForm, BindingGroup, Bindings, Body, Clause, ExpressionForm, ExpressionId, Guarded,
    PatternForm, PatternId, VariableId,
};

/// Bindings whose variables are in scope, and whose right sides are yet to be lowered.
pub(super) struct Block<'a> {
    bindings: Vec<Pending<'a>>,
    /// The places of its variables in their arena.
    variables: Range<usize>,
}

enum Pending<'a> {
    Function(VariableId, Function<'a>),
    /// A second definition, which is looked at only for its own mistakes.
    Repeated(Function<'a>),
    Pattern {
        pattern: PatternId,
        variables: Vec<VariableId>,
        right: &'a ast::RightSide,
        span: Span,
    },
}

/// Neighbouring clauses with one name. There is at least one.
pub(super) struct Function<'a>(Vec<(&'a ast::Clause, Span)>);

impl<'a> Function<'a> {
    pub(super) fn name(&self) -> &'a ast::Identifier {
        &self.0[0].0.name
    }

    /// What is wrong with this function if its name is already defined.
    pub(super) fn repetition(&self) -> Repeated {
        if self.0[0].0.patterns.is_empty() { Repeated::Definition } else { Repeated::Clauses }
    }
}

impl<'a> Lowering<'a> {
    /// Lowers a `let` or `where`, and leaves its variables in scope.
    pub(super) fn local_bindings(&mut self, declarations: &'a [ast::DeclarationId]) -> Bindings {
        if declarations.is_empty() {
            return Vec::new();
        }
        let block = self.declare(declarations, false);
        for (name, fixity) in self.fixity_declarations(declarations.iter()) {
            match self.variable_of(&block, name) {
                Some(variable) => {
                    self.record_reference(name.span, self.program.variables[variable].span);
                    self.facts.fixities.insert(Entity::Variable(variable), fixity);
                }
                None => self.missing_definition(Annotation::Fixity, name, None),
            }
        }
        recurse(|| self.bindings(block))
    }

    /// Binds the variables of a block as locals, and gives them their signatures.
    pub(super) fn declare(
        &mut self,
        declarations: &'a [ast::DeclarationId],
        is_top_level: bool,
    ) -> Block<'a> {
        let first = self.program.variables.len();
        let mut bindings = Vec::new();
        for function in self.functions(declarations) {
            let name = function.name();
            match self.locals.get(&name.name).filter(|&earlier| position(earlier) >= first) {
                Some(earlier) => {
                    let earlier = self.program.variables[earlier].span;
                    self.report_duplicate(function.repetition(), &name.name, earlier, name.span);
                    bindings.push(Pending::Repeated(function));
                }
                None => {
                    let variable = self.new_variable(name);
                    self.locals.bind(name.name.clone(), variable);
                    bindings.push(Pending::Function(variable, function));
                }
            }
        }
        for &id in declarations {
            let Declaration::Pattern(pattern, right) = &self.tree[id] else { continue };
            if self.report_capitalised(*pattern, declarations, is_top_level) {
                continue;
            }
            let start = self.program.variables.len();
            let pattern = self.pattern(*pattern, Bound::Block { first });
            let lowered = &self.program.patterns[pattern];
            if is_top_level && matches!(lowered.form, PatternForm::Bang(_)) {
                self.report(lowered.span, Problem::TopLevelBang);
            }
            let variables = variables_in(start..self.program.variables.len()).collect();
            bindings.push(Pending::Pattern { pattern, variables, right, span: self.tree.span(id) });
        }
        bindings.sort_by_key(|binding| match binding {
            Pending::Function(_, function) | Pending::Repeated(function) => function.name().span,
            Pending::Pattern { span, .. } => *span,
        });
        let block = Block { bindings, variables: first..self.program.variables.len() };
        if !(is_top_level && self.module.is_interface) {
            self.attach_signatures(declarations, &block);
        }
        for name in self.named_by_pragmas(declarations, ast::Pragma::Inline) {
            match self.variable_of(&block, name) {
                Some(variable) => self.record_reference(name.span, self.program.variables[variable].span),
                None => self.missing_definition(Annotation::Pragma, name, None),
            }
        }
        block
    }

    /// `x = 1` takes no further clauses, so a second `x = 2` is a second definition.
    pub(super) fn functions(&self, declarations: &[ast::DeclarationId]) -> Vec<Function<'a>> {
        let mut functions: Vec<Function> = Vec::new();
        let mut is_open = false;
        for &id in declarations {
            match &self.tree[id] {
                Declaration::Clause(clause) => {
                    let entry = (clause, self.tree.span(id));
                    match functions.last_mut().filter(|last| is_open && last.name().name == clause.name.name)
                    {
                        Some(last) => last.0.push(entry),
                        None => {
                            functions.push(Function(vec![entry]));
                            is_open = !clause.patterns.is_empty();
                        }
                    }
                }
                Declaration::Broken { .. } => {}
                _ => is_open = false,
            }
        }
        functions
    }

    fn variable_of(&self, block: &Block, name: &ast::Identifier) -> Option<VariableId> {
        self.locals.get(&name.name).filter(|&variable| block.variables.contains(&position(variable)))
    }

    fn attach_signatures(&mut self, declarations: &[ast::DeclarationId], block: &Block) {
        let mut signed = FxHashMap::default();
        for &id in declarations {
            let Declaration::Signature(names, written) = &self.tree[id] else { continue };
            let signature = self.signature(*written);
            for name in names {
                let first = *signed.entry(&name.name).or_insert(name.span);
                if first != name.span {
                    self.report_duplicate(
                        Repeated::Annotation(Annotation::Signature),
                        &name.name,
                        first,
                        name.span,
                    );
                } else if let Some(variable) = self.variable_of(block, name) {
                    self.record_reference(name.span, self.program.variables[variable].span);
                    self.program.variables[variable].signature = Some(signature.clone());
                } else {
                    let unsigned = variables_in(block.variables.clone())
                        .filter(|&variable| self.program.variables[variable].signature.is_none());
                    let similar = self.closest(&name.name, unsigned.map(Entity::Variable));
                    self.missing_definition(Annotation::Signature, name, similar);
                }
            }
        }
    }

    /// Lowers the right sides of a block, and puts its bindings in dependency order.
    pub(super) fn bindings(&mut self, block: Block<'a>) -> Bindings {
        let Block { bindings: pending, variables } = block;
        let mut binding_of = vec![None; variables.len()];
        let (mut bindings, mut uses) = (Vec::new(), Vec::new());
        for pending in pending {
            let mark = self.uses.len();
            let Some(binding) = self.binding(pending) else { continue };
            let bound = match &binding.form {
                BindingForm::Synonym(_) => &[][..],
                BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
                BindingForm::Pattern { variables, .. } => variables,
            };
            bound.iter().for_each(|&id| binding_of[position(id) - variables.start] = Some(bindings.len()));
            let free = self.uses.drain(mark..).filter(|&used| position(used) < variables.end);
            let free = distinct(free.collect());
            self.uses.extend(free.iter().filter(|&&used| position(used) < variables.start));
            bindings.push(Some(binding));
            uses.push(free);
        }

        let binding_of = |used: VariableId| binding_of[position(used).checked_sub(variables.start)?];
        let needed = |&used: &VariableId| {
            binding_of(used).filter(|_| self.program.variables[used].signature.is_none())
        };
        let needs: Vec<Vec<usize>> =
            uses.iter().map(|used| used.iter().filter_map(needed).collect()).collect();
        let groups = order::components(&needs).into_iter().map(|order::Component { nodes, is_cyclic }| {
            let is_member = |used| binding_of(used).is_some_and(|node| nodes.binary_search(&node).is_ok());
            let used = nodes.iter().flat_map(|&node| &uses[node]).copied();
            let is_inferred =
                |used| position(used) >= self.first_bound && self.program.variables[used].signature.is_none();
            let captures = used.filter(|&used| {
                (position(used) >= self.first_local || is_inferred(used)) && !is_member(used)
            });
            BindingGroup {
                captures: distinct(captures.collect()),
                bindings: nodes.iter().filter_map(|&node| bindings[node].take()).collect(),
                is_recursive: is_cyclic,
            }
        });
        groups.collect()
    }

    fn binding(&mut self, pending: Pending<'a>) -> Option<Binding> {
        match pending {
            Pending::Function(variable, function) => Some(self.scoped(|this| {
                let signature = this.program.variables[variable].signature.clone();
                signature.inspect(|signature| this.enter_signature(signature));
                this.function(variable, &function)
            })),
            Pending::Repeated(function) => {
                self.discard(&function);
                None
            }
            Pending::Pattern { pattern, variables, right, span } => {
                let body = self.scoped(|this| this.body(right));
                Some(Binding { form: BindingForm::Pattern { pattern, variables, body }, span })
            }
        }
    }

    /// Lowers a function that has no place in the program, for the sake of its errors.
    pub(super) fn discard(&mut self, function: &Function<'a>) {
        for &(clause, span) in &function.0 {
            self.clause(&clause.patterns, &clause.right, span);
        }
    }

    pub(super) fn function(&mut self, variable: VariableId, function: &Function<'a>) -> Binding {
        let (first, first_span) = function.0[0];
        let span = first_span.to(function.0[function.0.len() - 1].1);
        let mut clauses = Vec::with_capacity(function.0.len());
        for &(clause, span) in &function.0 {
            self.record_reference(clause.name.span, self.program.variables[variable].span);
            clauses.push(self.clause(&clause.patterns, &clause.right, span));
            if clause.infix {
                self.check_infix_definition(variable, clause);
            }
        }

        let expected = first.patterns.len();
        let odd = function.0.iter().find(|(clause, _)| clause.patterns.len() != expected);
        if let Some(&(clause, span)) = odd {
            let (name, found) = (first.name.name.clone(), clause.patterns.len());
            let left = |clause: &ast::Clause, span: Span| {
                let last =
                    clause.patterns.last().map_or(clause.name.span, |&pattern| self.tree.span(pattern));
                Span::new(span.start, last.end)
            };
            let (span, first) = (left(clause, span), left(first, first_span));
            self.report(span, Problem::ClauseArity { name, first, expected, found });
        }
        // Its signature may be what did not parse, and inference would then fail for no fault of its own.
        let lost_signature = position(variable) < self.first_local
            && self.excused.contains(&first.name.name)
            && self.program.variables[variable].signature.is_none();
        if odd.is_some() || lost_signature {
            return self.undefined(variable, span);
        }
        Binding { form: BindingForm::Function { variable, clauses }, span }
    }

    /// A definition that has any type.
    pub(super) fn undefined(&mut self, variable: VariableId, span: Span) -> Binding {
        let result = self.add_expression(ExpressionForm::Error, span);
        let clauses = vec![Clause { patterns: Vec::new(), body: plain_body(result), span, head: span }];
        Binding { form: BindingForm::Function { variable, clauses }, span }
    }

    pub(super) fn clause(
        &mut self,
        patterns: &[ast::PatternId],
        right: &'a ast::RightSide,
        span: Span,
    ) -> Clause {
        let head = self.head(patterns, span);
        self.scoped(|this| Clause { patterns: this.parameters(patterns), body: this.body(right), span, head })
    }

    /// Empty for a clause with no patterns.
    pub(super) fn head(&self, patterns: &[ast::PatternId], clause: Span) -> Span {
        patterns.last().map_or(clause.before(), |&last| clause.before().to(self.tree.span(last)))
    }

    /// Leaves the variables of its `where` in scope.
    fn body(&mut self, right: &'a ast::RightSide) -> Body {
        let bindings = self.local_bindings(&right.locals);
        Body { alternatives: self.alternatives(&right.branches), bindings }
    }
}

pub(super) fn plain_body(result: ExpressionId) -> Body {
    Body { alternatives: vec![Guarded { guards: Vec::new(), result }], bindings: Vec::new() }
}

fn variables_in(places: Range<usize>) -> impl Iterator<Item = VariableId> + Clone {
    places.map(|place| VariableId::from_raw((place as u32).into()))
}

fn distinct(mut variables: Vec<VariableId>) -> Vec<VariableId> {
    variables.sort_unstable();
    variables.dedup();
    variables
}
