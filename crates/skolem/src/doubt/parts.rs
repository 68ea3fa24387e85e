//! A module as the parts that are in doubt or not, each as a whole.
//!
//! A name is known by the place of its binder. A signature is a part apart from its definition, so that
//! doubt about the definition does not reach those who call it.

use skolem_resolve::tree::{
    Binding, BindingForm, DataBody, DataInstance, Declaration, Equation, Header, Instance, Module, Program,
    Scheme, TypeForm, TypeId, VariableId,
};
use skolem_source::Span;

pub(super) struct Part {
    pub extent: Span,
    /// The names whose meaning depends on it.
    pub defines: Vec<Span>,
    /// The names that it depends on without mentioning them.
    pub needs: Vec<Span>,
    /// Of the head of an instance: the name of its class.
    pub class: Option<Span>,
}

struct Parts<'a> {
    program: &'a Program,
    found: Vec<Part>,
}

pub(super) fn of(program: &Program, module: &Module) -> Vec<Part> {
    let mut parts = Parts { program, found: Vec::new() };
    for group in &module.type_groups {
        group.declarations.iter().for_each(|declaration| parts.declaration(declaration));
        group.instances.iter().for_each(|instance| parts.instance(instance));
    }
    module.bindings.iter().flat_map(|group| &group.bindings).for_each(|binding| parts.binding(binding));
    for &primitive in &module.primitives {
        let variable = &program.variables[primitive];
        parts.signature(variable.signature.as_ref(), variable.span);
    }
    parts.found
}

impl Parts<'_> {
    fn declaration(&mut self, declaration: &Declaration) {
        match declaration {
            Declaration::Data(header, body) => {
                let name = self.header(header);
                self.data(header.span, vec![name], body);
            }
            Declaration::Synonym(header, _) => self.whole(header, Vec::new()),
            Declaration::Family(family) => self.whole(&family.header, Vec::new()),
            Declaration::Class(class) => {
                let mut members = self.variables(&class.methods);
                members.extend(class.families.iter().map(|family| self.header(&family.header)));
                self.whole(&class.header, members);
            }
        }
    }

    fn whole(&mut self, header: &Header, mut members: Vec<Span>) {
        let name = self.header(header);
        members.push(name);
        self.add(header.span, members, vec![name]);
    }

    /// Adds the kind signature, and gives the name.
    fn header(&mut self, header: &Header) -> Span {
        let name = self.program.type_names[header.name].span;
        self.signature(header.signature.as_ref(), name);
        name
    }

    /// An unknown class in a `deriving` clause casts no doubt on the type.
    fn data(&mut self, whole: Span, mut names: Vec<Span>, body: &DataBody) {
        let needs = names.clone();
        for declared in &body.constructors {
            let constructor = &self.program.constructors[declared.constructor];
            names.push(constructor.span);
            names.extend(self.variables(&constructor.labels));
        }
        let classes = body.deriving.iter().map(|deriving| self.program.types[deriving.class.body].span.start);
        let end = classes.min().unwrap_or(whole.end);
        self.add(Span::new(end, whole.end), Vec::new(), needs.clone());
        self.add(Span::new(whole.start, end), names, needs);
    }

    fn instance(&mut self, instance: &Instance) {
        let (head, written) = match instance {
            Instance::Type(equation) => return self.equation(equation, Vec::new()),
            Instance::Data(data) => return self.data_instance(data),
            Instance::Derived(head, _) => (head, None),
            Instance::Class(instance) => (&instance.head, Some(instance)),
        };
        let (head, class) = (head.span, self.class(head.head));
        self.found.push(Part { extent: head, defines: vec![head], needs: Vec::new(), class });
        let Some(written) = written else { return };
        for method in &written.methods {
            self.signature(method.signature.as_ref(), method.binding.span);
            self.add(method.binding.span, Vec::new(), vec![head, method.binding.span]);
        }
        written.equations.iter().for_each(|equation| self.equation(equation, vec![head]));
        written.data.iter().for_each(|data| self.data_instance(data));
    }

    fn class(&self, mut head: TypeId) -> Option<Span> {
        loop {
            match self.program.types[head].form {
                TypeForm::Apply(function, _) | TypeForm::ApplyKind(function, _) => head = function,
                TypeForm::Name(class) => return Some(self.program.type_names[class].span),
                _ => return None,
            }
        }
    }

    fn equation(&mut self, equation: &Equation, needs: Vec<Span>) {
        self.add(equation.span, vec![self.program.type_names[equation.left.family].span], needs);
    }

    fn data_instance(&mut self, data: &DataInstance) {
        self.data(data.span, vec![self.program.type_names[data.left.family].span], &data.body);
    }

    fn binding(&mut self, binding: &Binding) {
        let variables = match &binding.form {
            BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
            BindingForm::Pattern { variables, .. } => variables,
            BindingForm::Synonym(synonym) => {
                let constructor = &self.program.constructors[synonym.constructor];
                let names = [self.variables(&constructor.labels), vec![constructor.span]].concat();
                self.signature(synonym.signature.as_ref(), constructor.span);
                return self.add(binding.span, names, vec![constructor.span]);
            }
        };
        let mut inferred = Vec::new();
        for variable in variables.iter().map(|&variable| &self.program.variables[variable]) {
            self.signature(variable.signature.as_ref(), variable.span);
            if variable.signature.as_ref().is_none_or(|signature| signature.wildcards.is_some()) {
                inferred.push(variable.span);
            }
        }
        self.add(binding.span, inferred, self.variables(variables));
    }

    fn signature(&mut self, signature: Option<&Scheme>, name: Span) {
        if let Some(signature) = signature {
            self.add(self.program.types[signature.body].span, vec![name], Vec::new());
        }
    }

    fn variables(&self, variables: &[VariableId]) -> Vec<Span> {
        variables.iter().map(|&variable| self.program.variables[variable].span).collect()
    }

    fn add(&mut self, extent: Span, defines: Vec<Span>, needs: Vec<Span>) {
        if extent.start < extent.end {
            self.found.push(Part { extent, defines, needs, class: None });
        }
    }
}
