//! Bindings, and the signatures that they are checked against.

use rustc_hash::FxHashMap;
use skolem_core::{Definition, HOLE, Term, TermId};
use skolem_resolve::tree::{
    Binding, BindingForm, BindingGroup, Bindings, Method, Scheme, TypeForm, TypeVariableId, VariableId,
};
use skolem_source::{Span, recurse};
use skolem_types::Type;
use skolem_types::patterns::MatchForm;
use skolem_types::reasons::{Requirement, ScopeOrigin};

use super::Expected;
use super::type_patterns::Opened;
use crate::elaboration::{Value, name_of};
use crate::{Checker, facts};

/// A type as written, with the variables that its `forall` brings into scope in the definition.
#[derive(Clone)]
pub(super) struct Signature {
    pub declared: Type,
    pub scoped: Vec<(TypeVariableId, Type)>,
    pub span: Span,
}

pub(super) type Signatures = FxHashMap<VariableId, Signature>;

impl Checker<'_> {
    pub(super) fn top_level_bindings(&mut self, groups: &Bindings) {
        let elaborated = self.bindings(groups, true);
        self.output.core.iter_mut().for_each(|core| core.definitions.extend(&elaborated));
        let mut definitions = Vec::new();
        for (binding, id) in groups.iter().flat_map(variables_of) {
            let variable = &self.program.variables[id];
            definitions.push(facts::Definition {
                name: variable.name.clone(),
                name_span: variable.span,
                span: binding.span,
                signature: variable.signature.as_ref().map(|written| self.program.types[written.body].span),
                scheme: self.variables.get(id).copied().unwrap_or(Type::ERROR),
            });
        }
        definitions.sort_by_key(|definition| definition.name_span);
        self.output.facts.definitions = definitions;
    }

    /// Opens a `let` for them.
    pub(super) fn local_bindings(&mut self, groups: &Bindings) {
        if !groups.is_empty() {
            let definitions = recurse(|| self.bindings(groups, false));
            self.open(Term::Let(definitions, HOLE));
        }
    }

    /// Checks a method's definition against `required`, through the signature `own` if it has one.
    pub(crate) fn check_method(
        &mut self,
        method: &Method,
        own: Option<&Scheme>,
        required: Type,
        requirement: Requirement,
    ) -> TermId {
        let Some(written) = own else {
            let scoped = self.method_variables(method, required);
            let signature = Signature { declared: required, scoped, span: method.binding.span };
            return self.check_against_signature(&method.binding, &signature, requirement).term;
        };
        let (mark, own, name) = (self.mark(), self.scoped_signature(written), self.new_name());
        let defined = self.named(name, own.declared);
        let specialised = self.subsume(defined, Expected::new(required, requirement), own.span);
        let requirement =
            Requirement::Signature { name: self.program.variables[method.method].span, signature: own.span };
        let value = self.check_against_signature(&method.binding, &own, requirement);
        self.open(Term::Bind(name, value.of, value.term, HOLE));
        self.leave(mark, specialised)
    }

    pub(crate) fn subsume_method(
        &mut self,
        default: Value,
        required: Type,
        requirement: Requirement,
        span: Span,
    ) -> TermId {
        self.subsume(default, Expected::new(required, requirement), span)
    }

    fn bindings(&mut self, groups: &Bindings, is_top_level: bool) -> Vec<Definition> {
        // A variable with a signature may be used before its group, so all signatures come first.
        let mut signatures = Signatures::default();
        for (_, variable) in groups.iter().flat_map(variables_of) {
            if let Some(written) = &self.program.variables[variable].signature
                && written.wildcards.is_none()
            {
                let signature = self.scoped_signature(written);
                self.bind(variable, signature.declared);
                self.close_if_possible(variable, is_top_level);
                signatures.insert(variable, signature);
            }
        }
        let mut definitions = Vec::new();
        for group in groups {
            match &group.bindings[..] {
                [binding @ Binding { form: BindingForm::Function { variable, .. }, span }]
                    if signatures.contains_key(variable) =>
                {
                    let (signature, name) = (&signatures[variable], self.program.variables[*variable].span);
                    let requirement = Requirement::Signature { name, signature: signature.span };
                    let Value { term, of } = self.check_against_signature(binding, signature, requirement);
                    if self.builds_core() {
                        definitions.push(Definition {
                            name: name_of(*variable),
                            declared: of,
                            value: term,
                            span: *span,
                        });
                    }
                }
                [Binding { form: BindingForm::Synonym(synonym), span }] => self.check_synonym(synonym, *span),
                _ => self.infer_group(group, &mut signatures, is_top_level, &mut definitions),
            }
        }
        definitions
    }

    pub(super) fn scoped_signature(&mut self, written: &Scheme) -> Signature {
        let declared = self.signature(written);
        let body = &self.program.types[written.body];
        let binders = match &body.form {
            TypeForm::Forall { binders, visible: false, .. } => &binders[..],
            _ => &[],
        };
        let stands_for = |variable| match self.type_variables.get(variable) {
            Some(&bound) if declared != Type::ERROR => bound,
            _ => Type::ERROR,
        };
        let scoped = binders.iter().map(|binder| (binder.variable, stands_for(binder.variable))).collect();
        Signature { declared, scoped, span: body.span }
    }

    /// Runs `inside` within an implication for a signature's quantifiers, which its variables then name.
    pub(super) fn under_signature(
        &mut self,
        signature: &Signature,
        requirement: Requirement,
        span: Span,
        inside: impl FnOnce(&mut Self, Expected) -> TermId,
    ) -> Value {
        let (mark, of) = (self.mark(), signature.declared);
        let scope = self.enter(ScopeOrigin::Polymorphic(requirement), span);
        self.open(Term::Abstract(scope, of, HOLE));
        let (required, skolems) = self.skolemize(of);
        for &(variable, bound) in &signature.scoped {
            self.type_variables.insert(variable, self.types.substitute(bound, &skolems));
        }
        let term = inside(self, Expected { required, requirement, opened: Some(Opened::new(scope, of)) });
        Value { term: self.leave(mark, term), of }
    }

    fn check_against_signature(
        &mut self,
        binding: &Binding,
        signature: &Signature,
        requirement: Requirement,
    ) -> Value {
        self.under_signature(signature, requirement, binding.span, |this, expected| {
            this.right_side(binding, Some(expected)).term
        })
    }

    pub(super) fn right_side(&mut self, binding: &Binding, expected: Option<Expected>) -> Value {
        match &binding.form {
            BindingForm::Function { variable, clauses } => {
                let form = MatchForm::Function { name: self.program.variables[*variable].span };
                self.function(form, clauses, expected, binding.span)
            }
            BindingForm::Pattern { body, .. } => {
                let mark = self.mark();
                self.local_bindings(&body.bindings);
                let value = self.guarded(&body.alternatives, expected, binding.span);
                Value { term: self.leave(mark, value.term), ..value }
            }
            // One that shares its group is recursive, and has been reported.
            BindingForm::Synonym(_) => Value::ERROR,
        }
    }
}

pub(super) fn variables_of(group: &BindingGroup) -> impl Iterator<Item = (&Binding, VariableId)> {
    group.bindings.iter().flat_map(|binding| {
        let variables = match &binding.form {
            BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
            BindingForm::Pattern { variables, .. } => variables,
            BindingForm::Synonym(_) => &[],
        };
        variables.iter().map(move |&variable| (binding, variable))
    })
}
