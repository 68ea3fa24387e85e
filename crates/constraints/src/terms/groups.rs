//! Groups of bindings whose types are inferred.

use skolem_core::{Definition, Name, Term};
use skolem_resolve::tree::{Binding, BindingForm, BindingGroup, Scheme, VariableId};
use skolem_source::Span;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Substitution, Type};

use super::bindings::{Signature, Signatures, variables_of};
use super::generalise::Contexts;
use super::{Expected, TermError, patterns};
use crate::Checker;
use crate::elaboration::{Value, name_of};

/// A group at the types at which it uses its own variables.
#[derive(Default)]
struct Monomorphic {
    /// Each variable's value, in terms of the definitions.
    members: Vec<(VariableId, Value)>,
    definitions: Vec<Definition>,
}

impl<'a> Checker<'a> {
    pub(super) fn infer_group(
        &mut self,
        group: &BindingGroup,
        signatures: &mut Signatures,
        is_top_level: bool,
        definitions: &mut Vec<Definition>,
    ) {
        let Some(span) = group.bindings.iter().map(|binding| binding.span).reduce(Span::to) else { return };
        let is_closed = group.captures.iter().all(|variable| self.terms.closed.contains(variable));
        let is_partial = self.partial_signatures(group).next().is_some();
        let is_generalised = is_top_level || is_closed || is_partial || !self.language.mono_local_binds;
        let members = if is_generalised {
            for (_, variable) in variables_of(group) {
                if let Some(signature) = signatures.get_mut(&variable) {
                    self.refuse_context(variable, signature);
                }
            }
            self.generalised_group(group, signatures, span, definitions)
        } else {
            let inferred = self.monomorphic_group(group, signatures, false);
            definitions.extend(inferred.definitions);
            inferred.members
        };
        for (variable, mut value) in members {
            let name = self.program.variables[variable].span;
            if let Some(&Signature { declared, span: signature, .. }) = signatures.get(&variable) {
                let expected = Expected::new(declared, Requirement::Signature { name, signature });
                value = Value { term: self.subsume(value, expected, name), of: declared };
            } else {
                self.bind(variable, value.of);
                self.close_if_possible(variable, !is_closed);
                self.program.variables[variable]
                    .signature
                    .iter()
                    .for_each(|it| self.note_wildcards(it, value.of));
                if !is_generalised && !is_lone_function(group) {
                    continue;
                }
            }
            if self.builds_core() {
                definitions.push(Definition {
                    name: name_of(variable),
                    declared: value.of,
                    value: value.term,
                    span,
                });
            }
        }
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

    /// Under MonoLocalBinds, a binding is generalised only if the variables that it captures are closed:
    /// defined in the same way or with a signature, and with nothing unknown in their types.
    ///
    /// ```haskell
    /// limit = 3       -- not closed: by the monomorphism restriction, its uses decide its type
    /// ```
    pub(super) fn close_if_possible(&mut self, variable: VariableId, is_ruled_out: bool) {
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
        span: Span,
        definitions: &mut Vec<Definition>,
    ) -> Vec<(VariableId, Value)> {
        let name = variables_of(group).next().map_or(span, |(_, first)| self.program.variables[first].span);
        let (scope, inferred) = self.within(ScopeOrigin::Inferred { name }, span, |this| {
            this.monomorphic_group(group, signatures, true)
        });
        let is_restricted =
            self.language.monomorphism_restriction && group.bindings.iter().any(has_no_parameters);
        let partial = self.partial_signatures(group).map(|written| self.contexts_allowed(written)).min();
        let contexts = partial.unwrap_or(if is_restricted { Contexts::Restricted } else { Contexts::Any });

        let (variables, values): (Vec<VariableId>, Vec<Value>) = inferred.members.into_iter().unzip();
        let mut body = self.pack(&values);
        if !inferred.definitions.is_empty() {
            body.term = self.term(Term::Let(inferred.definitions, body.term));
        }
        let monotypes: Vec<Type> = values.iter().map(|value| value.of).collect();
        let quantified = self.generalise(scope, &monotypes, contexts);
        let mut whole = self.abstracted(&quantified, body);
        if variables.len() != 1 && self.builds_core() {
            let name = self.new_name();
            definitions.push(Definition { name, declared: whole.of, value: whole.term, span });
            whole = self.named(name, whole.of);
        }
        let member = |(position, variable): (usize, VariableId)| {
            let value = self.member(&quantified, whole, &monotypes, position);
            (
                variable,
                self.own_scheme(
                    value,
                    monotypes[position],
                    &quantified,
                    self.program.variables[variable].span,
                ),
            )
        };
        variables.into_iter().enumerate().map(member).collect()
    }

    fn partial_signatures<'g>(
        &self,
        group: &'g BindingGroup,
    ) -> impl Iterator<Item = &'a Scheme> + use<'a, 'g> {
        let program = self.program;
        let written =
            variables_of(group).filter_map(|(_, variable)| program.variables[variable].signature.as_ref());
        written.filter(|written| written.wildcards.is_some())
    }

    fn monomorphic_group(
        &mut self,
        group: &BindingGroup,
        signatures: &Signatures,
        will_be_generalised: bool,
    ) -> Monomorphic {
        let mut inferred = Monomorphic::default();
        if let [binding @ Binding { form: BindingForm::Function { variable, .. }, .. }] = &group.bindings[..]
            && is_lone_function(group)
        {
            let expected = self.partial_type(*variable);
            let found = self.right_side(binding, expected);
            self.output.facts.inferred.insert(self.program.variables[*variable].span, found.of);
            inferred.members.push((*variable, found));
            return inferred;
        }
        let sides: Vec<(Name, Expected)> =
            group.bindings.iter().map(|binding| self.left_side(binding, signatures, &mut inferred)).collect();
        for &(variable, found) in &inferred.members {
            match signatures.get(&variable) {
                Some(signature) if will_be_generalised => self.guide_by_signature(variable, found, signature),
                Some(_) => {}
                None => drop(self.variables.insert(variable, found.of)),
            }
        }
        for (binding, (name, left)) in group.bindings.iter().zip(sides) {
            let value = self.right_side(binding, Some(left)).term;
            if self.builds_core() {
                inferred.definitions.push(Definition {
                    name,
                    declared: left.required,
                    value,
                    span: binding.span,
                });
            }
        }
        inferred
    }

    /// Gives each variable of a binding a type, and says what its right side is called and must be.
    fn left_side(
        &mut self,
        binding: &Binding,
        signatures: &Signatures,
        inferred: &mut Monomorphic,
    ) -> (Name, Expected) {
        // Within its group too, a variable with a signature has the type that this says.
        let inner_name = |this: &mut Self, variable| {
            if signatures.contains_key(&variable) { this.new_name() } else { name_of(variable) }
        };
        match binding.form {
            BindingForm::Function { variable, ref clauses } => {
                let (span, name) = (self.program.variables[variable].span, inner_name(self, variable));
                let count = clauses.first().map_or(0, |first| self.count_arguments(&first.patterns));
                let expected = self.partial_type(variable).unwrap_or_else(|| {
                    Expected::new(self.fresh_function(count, span), Requirement::Binding { name: span })
                });
                inferred.members.push((variable, self.named(name, expected.required)));
                self.output.facts.inferred.insert(span, expected.required);
                (name, expected)
            }
            BindingForm::Synonym(_) => (self.new_name(), Expected::new(Type::ERROR, Requirement::Itself)),
            BindingForm::Pattern { pattern, .. } => {
                // The match is lazy, so what it teaches ends with the pattern.
                let (mark, whole, mut bound) = (self.mark(), self.new_name(), Vec::new());
                let scrutinee = self.term(Term::Variable(whole));
                let mut lazily = patterns::Binding::Let { level: self.level(), bound: &mut bound };
                let (_, found) = self.pattern(pattern, scrutinee, None, &mut lazily);
                let packed = self.pack(&bound.iter().map(|&(_, value)| value).collect::<Vec<_>>());
                let packed = self.leave_match(mark, packed);
                let parts: Vec<(Name, Type)> =
                    bound.iter().map(|&(it, value)| (inner_name(self, it), value.of)).collect();
                inferred.definitions.extend(self.unpack(packed, &parts, binding.span));
                for (&(variable, _), (name, of)) in bound.iter().zip(parts) {
                    let value = self.named(name, of);
                    if let Some(expected) = self.partial_type(variable) {
                        self.subsume(value, expected, self.program.variables[variable].span);
                    }
                    inferred.members.push((variable, value));
                }
                (
                    whole,
                    Expected::new(found, Requirement::Binding { name: self.program.patterns[pattern].span }),
                )
            }
        }
    }

    /// A variable of a pattern binding is inferred even if it has a signature, at an instance of that.
    fn guide_by_signature(&mut self, variable: VariableId, found: Value, signature: &Signature) {
        let name = self.program.variables[variable].span;
        let (binders, _, body) = self.types.split_scheme(signature.declared);
        let mut instance = Substitution::default();
        for binder in binders {
            self.instantiate_variable(binder.variable, name, &mut instance);
        }
        let requirement = Requirement::Signature { name, signature: signature.span };
        self.subsume(found, Expected::new(self.types.substitute(body, &instance), requirement), name);
    }
}

/// Whether the group is one function that does not call itself, whose type can be read off its clauses.
fn is_lone_function(group: &BindingGroup) -> bool {
    !group.is_recursive && matches!(group.bindings[..], [Binding { form: BindingForm::Function { .. }, .. }])
}

fn has_no_parameters(binding: &Binding) -> bool {
    match &binding.form {
        BindingForm::Function { clauses, .. } => clauses.iter().all(|clause| clause.patterns.is_empty()),
        BindingForm::Pattern { .. } | BindingForm::Synonym(_) => true,
    }
}
