//! The bindings of a module, `let` or `where`: clauses gathered into functions, and those into groups.

use std::ops::Range;

use rustc_hash::FxHashMap;
use skolem_source::{Span, recurse};
use skolem_syntax::ast::{self, Declaration};

use super::patterns::{Binding as Bound, View};
use super::{Lowering, distinct, position, variables_in};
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
        views: Vec<View>,
        /// What stands for the pattern synonyms in it.
        uses: Vec<VariableId>,
        right: &'a ast::RightSide,
        span: Span,
    },
    /// With the variable that stands for it.
    Synonym(VariableId, &'a ast::PatternSynonym, Span),
}

/// Neighbouring clauses with one name. There is at least one.
pub(super) struct Function<'a>(pub Vec<(&'a ast::Clause, Span)>);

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
        let block = self.declare_locals(declarations);
        recurse(|| self.bindings(block))
    }

    pub(super) fn declare_locals(&mut self, declarations: &'a [ast::DeclarationId]) -> Block<'a> {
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
        block
    }

    /// Binds the variables of a block as locals, and gives them their signatures.
    pub(super) fn declare(
        &mut self,
        declarations: &'a [ast::DeclarationId],
        is_top_level: bool,
    ) -> Block<'a> {
        let first = self.program.variables.len();
        let functions = self.functions(declarations);
        let mut bindings = Vec::with_capacity(functions.len());
        for function in functions {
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
            if let Declaration::PatternSynonym(synonym) = &self.tree[id] {
                bindings.push(Pending::Synonym(self.stand_in(synonym), synonym, self.tree.span(id)));
            }
        }
        for &id in declarations {
            let Declaration::Pattern(pattern, right) = &self.tree[id] else { continue };
            if self.report_capitalised(*pattern, declarations, is_top_level) {
                continue;
            }
            let (start, mark) = (self.program.variables.len(), self.uses.len());
            let pattern = self.pattern(*pattern, Bound::Block { first });
            let lowered = &self.program.patterns[pattern];
            if is_top_level && matches!(lowered.form, PatternForm::Bang(_)) {
                self.report(lowered.span, Problem::TopLevelBang);
            }
            let variables = variables_in(start..self.program.variables.len()).collect();
            let (views, uses) = (std::mem::take(&mut self.views), self.uses.split_off(mark));
            bindings.push(Pending::Pattern {
                pattern,
                variables,
                views,
                uses,
                right,
                span: self.tree.span(id),
            });
        }
        bindings.sort_by_key(|binding| match binding {
            Pending::Function(_, function) | Pending::Repeated(function) => function.name().span,
            Pending::Pattern { span, .. } | Pending::Synonym(.., span) => *span,
        });
        let block = Block { bindings, variables: first..self.program.variables.len() };
        if !(is_top_level && self.module.is_interface) {
            self.attach_signatures(declarations, &block);
        }
        for &id in declarations {
            let (pragma, home) = match self.tree[id] {
                Declaration::Pragma(ast::Pragma::Minimal, _) => ("MINIMAL", "class"),
                Declaration::Pragma(ast::Pragma::Instance, _) => ("SPECIALISE instance", "instance"),
                _ => continue,
            };
            self.report(self.tree.span(id), Problem::MisplacedPragma { pragma, home });
        }
        let mut inlined = FxHashMap::default();
        for name in self.named_by_pragmas(declarations, ast::Pragma::Inline) {
            if let Some(first) = inlined.insert(&name.name, name.span) {
                self.report_duplicate(Repeated::Annotation(Annotation::Pragma), &name.name, first, name.span);
            }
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
        // What is made from here on is bound within the block. In a `rec`, later statements come in between.
        let first_inner = self.program.variables.len();
        let mut binding_of = vec![None; variables.len()];
        let (mut bindings, mut uses) = (Vec::with_capacity(pending.len()), Vec::with_capacity(pending.len()));
        for pending in pending {
            let mark = self.uses.len();
            let bound = match &pending {
                Pending::Function(variable, _) | Pending::Synonym(variable, ..) => {
                    std::slice::from_ref(variable)
                }
                Pending::Pattern { variables, .. } => variables,
                Pending::Repeated(_) => &[],
            };
            bound.iter().for_each(|&id| binding_of[position(id) - variables.start] = Some(bindings.len()));
            let Some(binding) = self.binding(pending) else { continue };
            let free =
                distinct(self.uses.drain(mark..).filter(|&used| position(used) < first_inner).collect());
            self.uses.extend(free.iter().filter(|&&used| !variables.contains(&position(used))));
            bindings.push(Some(binding));
            uses.push(free);
        }

        let binding_of = |used: VariableId| *binding_of.get(position(used).checked_sub(variables.start)?)?;
        let needs_among =
            |uses: &[Vec<VariableId>], counts: &dyn Fn(VariableId) -> bool| -> Vec<Vec<usize>> {
                let needs = |used: &Vec<VariableId>| {
                    used.iter().filter(|&&used| counts(used)).filter_map(|&used| binding_of(used)).collect()
                };
                uses.iter().map(needs).collect()
            };
        if !self.stand_ins.is_empty() && variables.start < self.first_local {
            let cyclic = self.break_pattern_cycles(&mut bindings, &needs_among(&uses, &|_| true));
            cyclic.into_iter().for_each(|synonym| uses[synonym].clear());
        }
        let needs = needs_among(&uses, &|used| self.is_inferred(used));
        let groups = order::components(&needs).into_iter().map(|order::Component { nodes, is_cyclic }| {
            let is_member = |used| binding_of(used).is_some_and(|node| nodes.binary_search(&node).is_ok());
            let used = nodes.iter().flat_map(|&node| &uses[node]).copied();
            let is_open = |used| {
                position(used) >= self.first_bound && self.is_inferred(used) && !self.is_stand_in(used)
            };
            let captures = used
                .filter(|&used| (position(used) >= self.first_local || is_open(used)) && !is_member(used));
            let mut members = Vec::with_capacity(nodes.len());
            members.extend(nodes.iter().filter_map(|&node| bindings[node].take()));
            BindingGroup {
                captures: distinct(captures.collect()),
                bindings: members,
                is_recursive: is_cyclic,
            }
        });
        groups.collect()
    }

    /// Whether its type is known only once its definition has been checked.
    fn is_inferred(&self, variable: VariableId) -> bool {
        self.program.variables[variable]
            .signature
            .as_ref()
            .is_none_or(|signature| signature.wildcards.is_some())
    }

    fn binding(&mut self, pending: Pending<'a>) -> Option<Binding> {
        match pending {
            Pending::Function(variable, function) => Some(self.scoped(|this| {
                let signature = this.program.variables[variable].signature.clone();
                signature.inspect(|signature| this.enter_signature(signature));
                this.function(variable, &function)
            })),
            Pending::Synonym(_, synonym, span) => self.pattern_synonym(synonym, span),
            Pending::Repeated(function) => {
                self.discard(&function);
                None
            }
            Pending::Pattern { pattern, variables, views, uses, right, span } => {
                self.uses.extend(uses);
                self.complete_views(views);
                let body = self.scoped(|this| this.body(right));
                Some(Binding { form: BindingForm::Pattern { pattern, variables, body }, span })
            }
        }
    }

    /// Lowers a function that has no place in the program, for the sake of its errors.
    pub(super) fn discard(&mut self, function: &Function<'a>) {
        for &(clause, span) in &function.0 {
            self.clause(&clause.patterns, &[], &clause.right, span);
        }
    }

    pub(super) fn function(&mut self, variable: VariableId, function: &Function<'a>) -> Binding {
        let span = function.0[0].1.to(function.0[function.0.len() - 1].1);
        let clauses = self.clauses(Entity::Variable(variable), function);
        // Its signature may be what did not parse, and inference would then fail for no fault of its own.
        let lost_signature = position(variable) < self.first_local
            && self.excused.contains(&function.name().name)
            && self.program.variables[variable].signature.is_none();
        match clauses.filter(|_| !lost_signature) {
            Some(clauses) => Binding { form: BindingForm::Function { variable, clauses }, span },
            None => self.undefined(variable, span),
        }
    }

    /// Gives nothing if they have different numbers of arguments.
    pub(super) fn clauses(&mut self, defined: Entity, function: &Function<'a>) -> Option<Vec<Clause>> {
        let are_types = self.required_type_parameters(defined);
        let mut clauses = Vec::with_capacity(function.0.len());
        for &(clause, span) in &function.0 {
            self.record_reference(clause.name.span, defined.span(self.program));
            if self.has_duplicate_fields {
                self.expect_results(defined, &clause.right);
            }
            clauses.push(self.clause(&clause.patterns, &are_types, &clause.right, span));
            if clause.infix {
                self.check_infix_definition(defined, clause);
            }
        }

        let (tree, (first, first_span)) = (self.tree, function.0[0]);
        let arity = |clause: &ast::Clause| {
            clause.patterns.iter().filter(|&&id| !matches!(tree[id], ast::Pattern::TypeArgument(_))).count()
        };
        let expected = arity(first);
        let Some(&(odd, span)) = function.0.iter().find(|(clause, _)| arity(clause) != expected) else {
            return Some(clauses);
        };
        let left = |clause: &ast::Clause, span: Span| {
            let last = clause.patterns.last().map_or(clause.name.span, |&pattern| tree.span(pattern));
            Span::new(span.start, last.end)
        };
        let (name, first) = (first.name.name.clone(), left(first, first_span));
        self.report(left(odd, span), Problem::ClauseArity { name, first, expected, found: arity(odd) });
        None
    }

    /// A definition that has any type.
    pub(super) fn undefined(&mut self, variable: VariableId, span: Span) -> Binding {
        let result = self.add_expression(ExpressionForm::Error, span);
        let clauses = vec![plain_clause(Vec::new(), result, span)];
        Binding { form: BindingForm::Function { variable, clauses }, span }
    }

    pub(super) fn clause(
        &mut self,
        patterns: &[ast::PatternId],
        are_types: &[bool],
        right: &'a ast::RightSide,
        span: Span,
    ) -> Clause {
        let head = self.head(patterns, span);
        self.scoped(|this| Clause {
            patterns: this.typed_parameters(patterns, are_types),
            body: this.body(right),
            span,
            head,
        })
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

/// A clause that was not written as one.
pub(super) fn plain_clause(patterns: Vec<PatternId>, result: ExpressionId, span: Span) -> Clause {
    Clause { patterns, body: plain_body(result), span, head: span }
}

pub(super) fn plain_body(result: ExpressionId) -> Body {
    Body { alternatives: vec![Guarded { guards: Vec::new(), result }], bindings: Vec::new() }
}
