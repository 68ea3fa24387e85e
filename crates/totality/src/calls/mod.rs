//! The walk that finds what each definition uses, and with which arguments.
//!
//! A local function is a definition of its own, which also takes the parameters of those around it. So a
//! helper in a `where` may call its parent on a part that the parent matched.

mod expressions;
mod patterns;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_constraints::Generated;
use skolem_resolve::tree::{
    Binding, BindingForm, BindingGroup, Class, ClassInstance, Declaration, Instance, Method, Module,
    VariableId,
};
use skolem_source::Span;
use skolem_types::Type;

use crate::graph::{Graph, Node};
use crate::size_change::Call;
use crate::sizes::{Value, Values};
use crate::{Checked, Flaw, conclusion, instances, is_witness};

struct Walk<'a> {
    checked: Checked<'a>,
    generated: &'a Generated,
    graph: Graph,
    definitions: FxHashMap<VariableId, usize>,
    /// The methods of the user's classes.
    methods: FxHashSet<VariableId>,
    /// The default of each method that has one.
    defaults: FxHashMap<VariableId, usize>,
    values: Values,
    /// The variables that patterns have bound.
    bound: FxHashMap<VariableId, Value>,
    /// The definition being walked, and its parameters after those of the definitions around it.
    current: usize,
    parameters: Vec<Value>,
}

pub(crate) fn collect(checked: Checked, generated: &Generated) -> Graph {
    let modules = || checked.program.modules.iter().filter(|module| !module.is_interface);
    let mut walk = Walk {
        checked,
        generated,
        graph: Graph::default(),
        definitions: FxHashMap::default(),
        methods: modules().flat_map(classes).flat_map(|class| class.methods.iter().copied()).collect(),
        defaults: FxHashMap::default(),
        values: Values::default(),
        bound: FxHashMap::default(),
        current: 0,
        parameters: Vec::new(),
    };
    let every_class = checked.program.modules.iter().flat_map(classes);
    let by_name = every_class.map(|class| (checked.program.type_names[class.header.name].span, class));
    let by_name: FxHashMap<Span, &Class> = by_name.collect();
    let class_at = |(_, instance): (_, &skolem_types::declarations::Instance)| {
        Some((instance.span, *by_name.get(&checked.types.constructor_info(instance.class).span)?))
    };
    let class_of: FxHashMap<Span, &Class> =
        generated.declarations.instances.iter().filter_map(class_at).collect();

    let mut written = FxHashMap::default();
    for module in modules() {
        walk.bindings(&module.bindings, None);
        for default in classes(module).flat_map(|class| &class.default_methods) {
            let node = walk.method(default);
            walk.defaults.insert(default.method, node);
        }
        for instance in module.type_groups.iter().flat_map(|group| &group.instances) {
            if let Instance::Class(instance) = instance {
                let head = checked.program.types[instance.head.head].span;
                written.insert(head, walk.instance(instance, class_of.get(&head).copied()));
            }
        }
    }
    let defaults: Vec<usize> = walk.defaults.into_values().collect();
    instances::link(checked, generated, &mut walk.graph, written, &defaults);
    walk.graph
}

fn classes(module: &Module) -> impl Iterator<Item = &Class> {
    let declarations = module.type_groups.iter().flat_map(|group| &group.declarations);
    declarations.filter_map(|each| if let Declaration::Class(class) = each { Some(class) } else { None })
}

impl Walk<'_> {
    fn bindings(&mut self, groups: &[BindingGroup], parent: Option<usize>) {
        let is_value = |binding: &&Binding| !matches!(binding.form, BindingForm::Synonym(_));
        let bindings = || groups.iter().flat_map(|group| &group.bindings).filter(is_value);
        let first = self.graph.nodes.len();
        for binding in bindings() {
            let (node, variables) = self.declare(binding, parent);
            self.definitions.extend(variables.iter().map(|&variable| (variable, node)));
        }
        for (node, binding) in (first..).zip(bindings()) {
            // A strict pattern is matched even if none of its variables is used.
            if parent.is_some() && !matches!(binding.form, BindingForm::Function { .. }) {
                self.call(node, &[], binding.span);
            }
            skolem_source::recurse(|| self.define(node, binding));
        }
    }

    fn local_bindings(&mut self, groups: &[BindingGroup]) {
        self.bindings(groups, Some(self.current));
    }

    fn instance(&mut self, instance: &ClassInstance, class: Option<&Class>) -> usize {
        let span = instance.head.span;
        let caller = self.graph.add(Node { span, ..Node::default() });
        let mut methods: Vec<Option<usize>> =
            instance.methods.iter().map(|each| Some(self.method(each))).collect();
        let is_left_out = |&name: &&VariableId| instance.methods.iter().all(|each| each.method != *name);
        let left_out = class.iter().flat_map(|class| &class.methods).filter(is_left_out);
        methods.extend(left_out.map(|name| self.defaults.get(name).copied()));
        if class.is_none() || methods.contains(&None) {
            self.graph.blame(caller, span, Flaw::Instance);
        }
        for callee in methods.into_iter().flatten() {
            self.graph.calls.push((Call { caller, callee, changes: Vec::new() }, span));
        }
        caller
    }

    fn method(&mut self, method: &Method) -> usize {
        let (node, _) = self.declare(&method.binding, None);
        self.define(node, &method.binding);
        node
    }

    /// Adds the node of a binding, and gives it with the variables that the binding defines.
    fn declare<'b>(&mut self, binding: &'b Binding, parent: Option<usize>) -> (usize, &'b [VariableId]) {
        let (variables, patterns) = match &binding.form {
            BindingForm::Function { variable, clauses } => {
                (std::slice::from_ref(variable), clauses.first().map_or(0, |clause| clause.patterns.len()))
            }
            BindingForm::Pattern { variables, .. } => (&variables[..], 0),
            BindingForm::Synonym(_) => (&[][..], 0),
        };
        let Checked { program, types, .. } = self.checked;
        let result = |&variable: &VariableId| {
            conclusion(types, self.generated.facts.variables.get(variable).copied().unwrap_or(Type::ERROR))
        };
        let witness =
            variables.iter().find(|each| is_witness(types, &self.generated.declarations, result(each).1));
        let name = witness.or(variables.first()).map(|&variable| &program.variables[variable]);
        // The name of a method is bound in its class.
        let place = |bound: Span| if binding.span.contains(bound) { bound } else { binding.span };
        let node = Node {
            name: name.map(|variable| (variable.name.clone(), place(variable.span))),
            span: binding.span,
            parent,
            inherited: self.parameters.len(),
            arity: match &binding.form {
                BindingForm::Function { variable, .. } => patterns.max(result(variable).0),
                _ => 0,
            },
            is_witness: witness.is_some(),
            flaw: None,
        };
        (self.graph.add(node), variables)
    }

    fn define(&mut self, node: usize, binding: &Binding) {
        let own: Vec<Value> = (0..self.graph.nodes[node].arity).map(|_| self.values.unknown()).collect();
        let outer = std::mem::replace(&mut self.current, node);
        self.parameters.extend(&own);
        match &binding.form {
            BindingForm::Function { clauses, .. } => self.clauses(clauses, &own),
            BindingForm::Pattern { pattern, body, .. } => {
                self.lazy_pattern(*pattern);
                self.body(body, &[]);
            }
            BindingForm::Synonym(_) => {}
        }
        self.parameters.truncate(self.graph.nodes[node].inherited);
        self.current = outer;
    }

    fn call(&mut self, callee: usize, arguments: &[Value], span: Span) {
        let Node { inherited, arity, .. } = self.graph.nodes[callee];
        let passed = self.parameters.iter().take(inherited).chain(arguments.iter().take(arity));
        let mut changes = Vec::new();
        for (from, &parameter) in self.parameters.iter().enumerate() {
            let compare = |(to, &argument)| Some((from, to, self.values.compare(argument, parameter)?));
            changes.extend(passed.clone().enumerate().filter_map(compare));
        }
        self.graph.calls.push((Call { caller: self.current, callee, changes }, span));
    }

    fn blame(&mut self, span: Span, flaw: Flaw) {
        self.graph.blame(self.current, span, flaw);
    }
}
