//! Finds the code at a span, since constraints name code in no other way.

use rustc_hash::FxHashMap;
use skolem_constraints::facts::Branch;
use skolem_resolve::tree::{
    Argument, Binding, BindingForm, Bindings, Body, Clause, Declaration, Expression, ExpressionForm,
    ExpressionId, Guarded, Instance, Method, PatternForm, Program, Scheme, Statement, TypeForm, TypeGroup,
    Variable, VariableId,
};
use skolem_source::{Span, recurse};

pub struct Outline<'a> {
    program: &'a Program,
    /// Top-level bindings, methods and their signatures, each with the span of the binding. Sorted.
    values: Vec<(Span, Span)>,
    /// The declarations of types, classes and instances, likewise.
    declarations: Vec<(Span, Span)>,
    /// At any depth. Sorted.
    bindings: Vec<&'a Binding>,
    /// Those of functions and of `case`, and lambdas. Sorted.
    clauses: Vec<&'a Clause>,
    /// Each variable in an expression. Sorted.
    uses: Vec<(Span, VariableId)>,
    /// Sorted.
    lazy_patterns: Vec<Span>,
    /// Sorted.
    branches: Vec<Branch>,
    expressions: FxHashMap<Span, &'a Expression>,
    variables: FxHashMap<Span, VariableId>,
    /// Each application, under the span of its function and of each argument.
    calls: FxHashMap<Span, &'a Expression>,
}

/// `function arguments`, or an operator between two arguments.
pub struct Call {
    pub span: Span,
    pub function: Span,
    pub arguments: Vec<Span>,
}

impl Call {
    pub fn is_infix(&self) -> bool {
        self.arguments.first().is_some_and(|first| first.start < self.function.start)
    }
}

impl<'a> Outline<'a> {
    pub fn new(program: &'a Program, branches: &[Branch]) -> Outline<'a> {
        let mut outline = Outline {
            program,
            values: Vec::new(),
            declarations: Vec::new(),
            bindings: Vec::new(),
            clauses: Vec::new(),
            uses: Vec::new(),
            lazy_patterns: Vec::new(),
            branches: branches.to_vec(),
            expressions: FxHashMap::default(),
            variables: program.variables.iter().map(|(id, variable)| (variable.span, id)).collect(),
            calls: FxHashMap::default(),
        };
        for module in program.modules.iter().filter(|module| !module.is_interface) {
            module.type_groups.iter().for_each(|group| outline.add_types(group));
            for binding in module.bindings.iter().flat_map(|group| &group.bindings) {
                let signature = outline.variable_of(binding).and_then(|variable| variable.signature.as_ref());
                outline.add_value(binding, signature);
            }
        }
        program.expressions.values().for_each(|expression| outline.add_expression(expression));
        let lazy = program.patterns.values().filter(|pattern| matches!(pattern.form, PatternForm::Lazy(_)));
        outline.lazy_patterns.extend(lazy.map(|pattern| pattern.span));
        outline.lazy_patterns.sort_unstable();
        outline.branches.sort_by_key(|branch| branch.head);
        outline.clauses.sort_by_key(|clause| clause.span);
        outline.uses.sort_by_key(|each| each.0);
        outline.values.sort_unstable();
        outline.declarations.sort_unstable();
        outline.bindings.sort_by_key(|binding| binding.span);
        outline
    }

    /// The top-level binding, method or declaration that `span` belongs to, or else `span` itself.
    pub fn owner(&self, span: Span) -> Span {
        let search = |places: &[(Span, Span)]| {
            let index = places.partition_point(|(place, _)| place.start <= span.start).checked_sub(1)?;
            places[index].0.contains(span).then_some(places[index].1)
        };
        search(&self.values).or_else(|| search(&self.declarations)).unwrap_or(span)
    }

    /// The bindings in the same top-level binding as `span`, from the outside in.
    pub fn bindings_near(&self, span: Span) -> &[&'a Binding] {
        within(&self.bindings, self.owner(span), |binding| binding.span)
    }

    pub fn lazy_patterns_near(&self, span: Span) -> &[Span] {
        within(&self.lazy_patterns, self.owner(span), |&pattern| pattern)
    }

    /// The bindings around `span`, from the inside out.
    pub fn bindings_around(&self, span: Span) -> impl Iterator<Item = &'a Binding> {
        let earlier =
            within(&self.bindings, Span::new(self.owner(span).start, span.start + 1), |binding| binding.span);
        earlier.iter().rev().copied().filter(move |binding| binding.span.contains(span))
    }

    /// The variables that are used within `span`, once for each use.
    pub fn variables_within(&self, span: Span) -> impl Iterator<Item = VariableId> {
        self.uses_within(span).iter().map(|each| each.1)
    }

    pub fn uses_within(&self, span: Span) -> &[(Span, VariableId)] {
        within(&self.uses, span, |each| each.0)
    }

    pub fn clauses_within(&self, span: Span) -> &[&'a Clause] {
        within(&self.clauses, span, |clause| clause.span)
    }

    /// The innermost clause, alternative or lambda that has more in it than `span`.
    pub fn clause_around(&self, span: Span) -> Option<Span> {
        let earlier = self.clauses_within(Span::new(self.owner(span).start, span.start + 1));
        earlier.iter().rev().map(|clause| clause.span).find(|&clause| clause.contains(span) && clause != span)
    }

    /// The clause, alternative or lambda among whose patterns `span` lies.
    pub fn branch_of_pattern(&self, span: Span) -> Option<Branch> {
        let index = self.branches.partition_point(|branch| branch.head.start <= span.start).checked_sub(1)?;
        Some(self.branches[index]).filter(|branch| branch.head.contains(span))
    }

    /// What a function binding defines.
    pub fn variable_of(&self, binding: &Binding) -> Option<&'a Variable> {
        match binding.form {
            BindingForm::Function { variable, .. } => Some(&self.program.variables[variable]),
            BindingForm::Pattern { .. } | BindingForm::Synonym(_) => None,
        }
    }

    pub fn expression(&self, span: Span) -> Option<&'a ExpressionForm> {
        self.expressions.get(&span).map(|expression| &expression.form)
    }

    /// The variable that is bound or used at `span`.
    pub fn variable(&self, span: Span) -> Option<VariableId> {
        match self.expression(span) {
            Some(&ExpressionForm::Variable(variable)) => Some(variable),
            _ => self.variables.get(&span).copied(),
        }
    }

    pub fn signature(&self, name: Span) -> Option<&'a Scheme> {
        self.program.variables[self.variable(name)?].signature.as_ref()
    }

    /// The signature of the variable at `name` without its context, then without its first parameter, and so on.
    pub fn signature_suffixes(&self, name: Span) -> Vec<Span> {
        let Some(signature) = self.signature(name) else { return Vec::new() };
        let mut rest = &self.program.types[signature.body];
        while let TypeForm::Forall { body, .. } | TypeForm::Qualified { body, .. } = rest.form {
            rest = &self.program.types[body];
        }
        let results = std::iter::successors(Some(rest), |rest| match rest.form {
            TypeForm::Function(_, result) => Some(&self.program.types[result]),
            _ => None,
        });
        results.map(|result| result.span).collect()
    }

    /// The application at `span`.
    pub fn call(&self, span: Span) -> Option<Call> {
        let ExpressionForm::Apply { function, arguments } = self.expression(span)? else { return None };
        let place = |expression: ExpressionId| self.program.expressions[expression].span;
        let values = arguments.iter().filter_map(|argument| match *argument {
            Argument::Value(value) => Some(place(value)),
            Argument::Type(_) => None,
        });
        Some(Call { span, function: place(*function), arguments: values.collect() })
    }

    /// The application whose function or argument is at `part`.
    pub fn call_around(&self, part: Span) -> Option<Call> {
        self.call(self.calls.get(&part)?.span)
    }

    fn add_types(&mut self, group: &'a TypeGroup) {
        for declaration in &group.declarations {
            let span = match declaration {
                Declaration::Data(header, _) | Declaration::Synonym(header, _) => header.span,
                Declaration::Family(family) => family.header.span,
                Declaration::Class(class) => {
                    self.add_methods(&class.default_methods);
                    class.header.span
                }
            };
            self.declarations.push((span, span));
        }
        for instance in &group.instances {
            let span = match instance {
                Instance::Class(instance) => {
                    self.add_methods(&instance.methods);
                    instance.head.span
                }
                Instance::Derived(head, _) => head.span,
                Instance::Type(equation) => equation.span,
                Instance::Data(data) => data.span,
            };
            self.declarations.push((span, span));
        }
    }

    fn add_methods(&mut self, methods: &'a [Method]) {
        methods.iter().for_each(|method| self.add_value(&method.binding, method.signature.as_ref()));
    }

    fn add_value(&mut self, binding: &'a Binding, signature: Option<&Scheme>) {
        self.values.push((binding.span, binding.span));
        self.values.extend(signature.map(|scheme| (self.program.types[scheme.body].span, binding.span)));
        self.add_binding(binding);
    }

    fn add_expression(&mut self, expression: &'a Expression) {
        self.expressions.insert(expression.span, expression);
        match &expression.form {
            ExpressionForm::Apply { .. } => {
                if let Some(call) = self.call(expression.span) {
                    let parts = call.arguments.into_iter().chain([call.function]);
                    self.calls.extend(parts.map(|part| (part, expression)));
                }
            }
            ExpressionForm::LambdaCase(clauses) | ExpressionForm::Case(_, clauses) => {
                self.add_clauses(clauses)
            }
            &ExpressionForm::Variable(variable) => self.uses.push((expression.span, variable)),
            ExpressionForm::Lambda(clause) => self.clauses.push(clause),
            ExpressionForm::Let(bindings, _) => self.add_bindings(bindings),
            ExpressionForm::MultiWayIf(alternatives) => self.add_guards(alternatives),
            ExpressionForm::Do { statements, .. } => self.add_statements(statements),
            ExpressionForm::Comprehension { qualifiers, .. } => self.add_statements(qualifiers),
            _ => {}
        }
    }

    fn add_bindings(&mut self, bindings: &'a Bindings) {
        for binding in bindings.iter().flat_map(|group| &group.bindings) {
            recurse(|| self.add_binding(binding));
        }
    }

    fn add_binding(&mut self, binding: &'a Binding) {
        self.bindings.push(binding);
        match &binding.form {
            BindingForm::Function { clauses, .. } => self.add_clauses(clauses),
            BindingForm::Pattern { body, .. } => self.add_body(body),
            BindingForm::Synonym(synonym) => self.add_clauses(synonym.builder.as_deref().unwrap_or_default()),
        }
    }

    fn add_clauses(&mut self, clauses: &'a [Clause]) {
        self.clauses.extend(clauses);
        clauses.iter().for_each(|clause| self.add_body(&clause.body));
    }

    fn add_body(&mut self, body: &'a Body) {
        self.add_guards(&body.alternatives);
        self.add_bindings(&body.bindings);
    }

    fn add_guards(&mut self, alternatives: &'a [Guarded]) {
        alternatives.iter().for_each(|alternative| self.add_statements(&alternative.guards));
    }

    fn add_statements(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            if let Statement::Let(bindings) = statement {
                self.add_bindings(bindings);
            }
        }
    }
}

/// Those of some sorted things that start within `extent`.
fn within<T>(sorted: &[T], extent: Span, place: impl Fn(&T) -> Span) -> &[T] {
    let before = |offset| sorted.partition_point(|each| place(each).start < offset);
    &sorted[before(extent.start)..before(extent.end.max(extent.start))]
}
