//! Bindings: checked against their signatures, or inferred.

use rustc_hash::FxHashMap;
use skolem_resolve::tree::{
    Binding, BindingForm, BindingGroup, Bindings, Method, Scheme, TypeForm, TypeVariableId, VariableId,
};
use skolem_source::{Span, recurse};
use skolem_types::patterns::MatchForm;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type};

use super::{Expected, TermError, patterns};
use crate::Checker;
use crate::facts::Definition;

/// A type as written, with the variables that its `forall` brings into scope in the definition.
pub(super) struct Signature {
    pub declared: Type,
    scoped: Vec<(TypeVariableId, Type)>,
    span: Span,
}

type Signatures = FxHashMap<VariableId, Signature>;

impl Checker<'_> {
    pub(super) fn top_level_bindings(&mut self, groups: &Bindings) {
        self.bindings(groups, true);
        let mut definitions = Vec::new();
        for (binding, id) in groups.iter().flat_map(variables_of) {
            let variable = &self.program.variables[id];
            definitions.push(Definition {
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

    pub(super) fn local_bindings(&mut self, groups: &Bindings) {
        recurse(|| self.bindings(groups, false));
    }

    /// Checks a method's definition, and its own signature if it has one, against `required`.
    pub(crate) fn check_method(&mut self, method: &Method, required: Type, requirement: Requirement) {
        let Some(written) = &method.signature else {
            let scoped = self.method_variables(method.method, required);
            let signature = Signature { declared: required, scoped, span: method.binding.span };
            return self.check_against_signature(&method.binding, &signature, requirement);
        };
        let own = self.scoped_signature(written);
        self.subsume(own.declared, Expected::new(required, requirement), own.span);
        let name = self.program.variables[method.method].span;
        self.check_against_signature(
            &method.binding,
            &own,
            Requirement::Signature { name, signature: own.span },
        );
    }

    fn bindings(&mut self, groups: &Bindings, is_top_level: bool) {
        // A variable with a signature may be used before its group, so all signatures come first.
        let mut signatures = Signatures::default();
        for (_, variable) in groups.iter().flat_map(variables_of) {
            if let Some(written) = &self.program.variables[variable].signature {
                let signature = self.scoped_signature(written);
                self.bind(variable, signature.declared);
                self.close_if_possible(variable, is_top_level);
                signatures.insert(variable, signature);
            }
        }
        for group in groups {
            if let [binding @ Binding { form: BindingForm::Function { variable, .. }, .. }] =
                &group.bindings[..]
                && let Some(signature) = signatures.get(variable)
            {
                let name = self.program.variables[*variable].span;
                self.check_against_signature(
                    binding,
                    signature,
                    Requirement::Signature { name, signature: signature.span },
                );
            } else {
                self.infer_group(group, &mut signatures, is_top_level);
            }
        }
    }

    pub(super) fn scoped_signature(&mut self, written: &Scheme) -> Signature {
        let declared = self.signature(written);
        let body = &self.program.types[written.body];
        let binders = if let TypeForm::Forall { binders, .. } = &body.form { &binders[..] } else { &[] };
        let stands_for = |variable| match self.type_variables.get(variable) {
            Some(&bound) if declared != Type::ERROR => bound,
            _ => Type::ERROR,
        };
        let scoped = binders.iter().map(|binder| (binder.variable, stands_for(binder.variable))).collect();
        Signature { declared, scoped, span: body.span }
    }

    /// The monomorphism restriction holds for a generalised pattern binding whatever its signatures say.
    fn refuse_context(&mut self, variable: VariableId, signature: &mut Signature) {
        if self.language.monomorphism_restriction && !self.types.split_scheme(signature.declared).1.is_empty()
        {
            let name = self.program.variables[variable].span;
            self.output
                .term_errors
                .push(TermError::OverloadedPatternBinding { name, signature: signature.span });
            signature.declared = Type::ERROR;
            self.bind(variable, Type::ERROR);
        }
    }

    /// Skolemizes a signature in the current implication, and lets its variables name the skolems.
    pub(super) fn skolemize_signature(&mut self, signature: &Signature) -> Type {
        let (rest, skolems) = self.skolemize(signature.declared);
        for &(variable, bound) in &signature.scoped {
            self.type_variables.insert(variable, self.types.substitute(bound, &skolems));
        }
        rest
    }

    fn check_against_signature(
        &mut self,
        binding: &Binding,
        signature: &Signature,
        requirement: Requirement,
    ) {
        self.within(ScopeOrigin::Polymorphic(requirement), binding.span, |checker| {
            let required = checker.skolemize_signature(signature);
            checker.right_side(binding, Some(Expected::new(required, requirement)));
        });
    }

    fn infer_group(&mut self, group: &BindingGroup, signatures: &mut Signatures, is_top_level: bool) {
        let is_closed = group.captures.iter().all(|variable| self.terms.closed.contains(variable));
        let inferred = if is_top_level || is_closed || !self.language.mono_local_binds {
            for (_, variable) in variables_of(group) {
                if let Some(signature) = signatures.get_mut(&variable) {
                    self.refuse_context(variable, signature);
                }
            }
            self.generalised_group(group, signatures)
        } else {
            self.monomorphic_group(group, signatures, false)
        };
        for (variable, found) in inferred {
            let name = self.program.variables[variable].span;
            if let Some(signature) = signatures.get(&variable) {
                let requirement = Requirement::Signature { name, signature: signature.span };
                self.subsume(found, Expected::new(signature.declared, requirement), name);
            } else {
                self.bind(variable, found);
                self.close_if_possible(variable, !is_closed);
            }
        }
    }

    /// Under MonoLocalBinds, a binding is generalised only if the variables that it captures are closed:
    /// defined in the same way or with a signature, and with nothing unknown in their types.
    ///
    /// ```haskell
    /// limit = 3       -- not closed: by the monomorphism restriction, its uses decide its type
    /// ```
    fn close_if_possible(&mut self, variable: VariableId, is_ruled_out: bool) {
        if self.language.mono_local_binds
            && !is_ruled_out
            && self.types.free(&[self.variables[variable]]).is_empty()
        {
            self.terms.closed.insert(variable);
        }
    }

    fn generalised_group(
        &mut self,
        group: &BindingGroup,
        signatures: &Signatures,
    ) -> Vec<(VariableId, Type)> {
        let Some(span) = group.bindings.iter().map(|binding| binding.span).reduce(Span::to) else {
            return Vec::new();
        };
        let name = variables_of(group).next().map_or(span, |(_, first)| self.program.variables[first].span);
        let (scope, bound) = self.within(ScopeOrigin::Inferred { name }, span, |checker| {
            checker.monomorphic_group(group, signatures, true)
        });
        let is_restricted =
            self.language.monomorphism_restriction && group.bindings.iter().any(has_no_parameters);
        self.generalise(scope, bound, is_restricted)
    }

    /// The types of a group's variables, at which the group itself uses those that have no signature.
    fn monomorphic_group(
        &mut self,
        group: &BindingGroup,
        signatures: &Signatures,
        will_be_generalised: bool,
    ) -> Vec<(VariableId, Type)> {
        if let [binding @ Binding { form: BindingForm::Function { variable, .. }, .. }] = &group.bindings[..]
            && !group.is_recursive
        {
            let found = self.right_side(binding, None);
            self.output.facts.inferred.insert(self.program.variables[*variable].span, found);
            return vec![(*variable, found)];
        }
        let mut bound = Vec::new();
        let sides: Vec<Expected> =
            group.bindings.iter().map(|binding| self.left_side(binding, &mut bound)).collect();
        for &(variable, found) in &bound {
            match signatures.get(&variable) {
                Some(signature) if will_be_generalised => self.guide_by_signature(variable, found, signature),
                Some(_) => {}
                None => drop(self.variables.insert(variable, found)),
            }
        }
        for (binding, left) in group.bindings.iter().zip(sides) {
            self.right_side(binding, Some(left));
        }
        bound
    }

    /// Gives each variable of a binding a type, and says what its right side must be.
    fn left_side(&mut self, binding: &Binding, bound: &mut Vec<(VariableId, Type)>) -> Expected {
        match binding.form {
            BindingForm::Function { variable, ref clauses } => {
                let name = self.program.variables[variable].span;
                let found =
                    self.fresh_function(clauses.first().map_or(0, |first| first.patterns.len()), name);
                bound.push((variable, found));
                self.output.facts.inferred.insert(name, found);
                Expected::new(found, Requirement::Binding { name })
            }
            BindingForm::Synonym(_) => Expected::new(Type::ERROR, Requirement::Itself),
            BindingForm::Pattern { pattern, .. } => {
                // The match is lazy, so what it teaches ends with the pattern.
                let outer = self.scope;
                let (_, found) =
                    self.infer_pattern(pattern, &mut patterns::Binding::Let { level: self.level(), bound });
                self.scope = outer;
                Expected::new(found, Requirement::Binding { name: self.program.patterns[pattern].span })
            }
        }
    }

    /// A variable of a pattern binding is inferred even if it has a signature, at an instance of that.
    fn guide_by_signature(&mut self, variable: VariableId, found: Type, signature: &Signature) {
        let name = self.program.variables[variable].span;
        let (binders, _, body) = self.types.split_scheme(signature.declared);
        let mut instance = Substitution::default();
        for binder in binders {
            self.instantiate_variable(binder.variable, name, &mut instance);
        }
        let requirement = Requirement::Signature { name, signature: signature.span };
        self.subsume(found, Expected::new(self.types.substitute(body, &instance), requirement), name);
    }

    fn right_side(&mut self, binding: &Binding, expected: Option<Expected>) -> Type {
        match &binding.form {
            BindingForm::Function { variable, clauses } => {
                let form = MatchForm::Function { name: self.program.variables[*variable].span };
                self.function(form, clauses, expected, binding.span)
            }
            BindingForm::Synonym(_) => {
                self.refuse(binding.span, super::ExtensionError::Unsupported("pattern synonyms"))
            }
            BindingForm::Pattern { body, .. } => {
                self.local_bindings(&body.bindings);
                self.guarded(&body.alternatives, expected, binding.span)
            }
        }
    }
}

fn variables_of(group: &BindingGroup) -> impl Iterator<Item = (&Binding, VariableId)> {
    group.bindings.iter().flat_map(|binding| {
        let variables = match &binding.form {
            BindingForm::Function { variable, .. } => std::slice::from_ref(variable),
            BindingForm::Pattern { variables, .. } => variables,
            BindingForm::Synonym(_) => &[],
        };
        variables.iter().map(move |&variable| (binding, variable))
    })
}

fn has_no_parameters(binding: &Binding) -> bool {
    match &binding.form {
        BindingForm::Function { clauses, .. } => clauses.iter().all(|clause| clause.patterns.is_empty()),
        BindingForm::Pattern { .. } | BindingForm::Synonym(_) => true,
    }
}
