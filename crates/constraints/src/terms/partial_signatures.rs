//! Signatures with wildcards.
//!
//! What has one is inferred and generalised, as if it had none. The signature gives its implication
//! the first skolems and givens, and each wildcard is a meta:
//!
//! ```haskell
//! pair :: Show a => a -> _      -- forall a. Show a => a -> t, with t to be inferred
//! ```

use skolem_resolve::tree::{self, ExpressionId, Scheme, TypeForm, TypeId, TypeVariableId, VariableId};
use skolem_types::Type;
use skolem_types::reasons::{Requirement, ScopeOrigin};

use super::generalise::Contexts;
use super::{Expected, ExtensionError};
use crate::Checker;
use crate::elaboration::Value;

/// `forall binders. context => body`, where either of the first two may be missing.
pub(super) struct Prefixed<'a> {
    pub binders: &'a [tree::Binder],
    pub context: &'a [TypeId],
    pub body: TypeId,
}

impl<'a> Checker<'a> {
    /// What a variable's partial signature expects of it, within the implication of its group.
    pub(super) fn partial_type(&mut self, variable: VariableId) -> Option<Expected> {
        let tree::Variable { signature, span: name, .. } = &self.program.variables[variable];
        let written = signature.as_ref().filter(|written| written.wildcards.is_some())?;
        let requirement = Requirement::Signature { name: *name, signature: self.type_span(written.body) };
        Some(Expected::new(self.assume_partial_signature(written), requirement))
    }

    pub(super) fn partially_annotated(
        &mut self,
        expression: ExpressionId,
        written: &Scheme,
        requirement: Requirement,
    ) -> Value {
        let span = self.span_of(expression);
        let (scope, body) = self.within(ScopeOrigin::Inferred { name: span }, span, |this| {
            let of = this.assume_partial_signature(written);
            Value { term: this.check(expression, Expected::new(of, requirement)), of }
        });
        let quantified = self.generalise(scope, &[body.of], self.contexts_allowed(written));
        let whole = self.abstracted(&quantified, body);
        let value = self.own_scheme(whole, body.of, &quantified, span);
        self.note_wildcards(written, value.of);
        value
    }

    pub(super) fn contexts_allowed(&self, written: &Scheme) -> Contexts {
        match self.prefixed(written.body).context {
            [.., last] if self.is_wildcard(*last) => Contexts::Any,
            [] if self.language.monomorphism_restriction => Contexts::Restricted,
            _ => Contexts::Stated,
        }
    }

    /// Without the pragma, a wildcard asks a question, and the answer is an error.
    pub(super) fn note_wildcards(&mut self, written: &Scheme, full: Type) {
        if written.wildcards.is_some() && !self.language.partial_type_signatures {
            self.refuse(self.type_span(written.body), ExtensionError::Wildcard { full });
        }
    }

    /// Gives the current implication the signature's variables and context, and returns the rest.
    fn assume_partial_signature(&mut self, written: &Scheme) -> Type {
        let Prefixed { binders, context, body } = self.prefixed(written.body);
        let stated = &context[..context.len() - usize::from(self.contexts_allowed(written) == Contexts::Any)];
        let named: Vec<TypeVariableId> =
            written.implicit.iter().copied().chain(binders.iter().map(|it| it.variable)).collect();
        let span = self.type_span(written.body);
        let elaborated = self.with_kinds(span, |this| {
            written.wildcards.iter().flatten().for_each(|&wildcard| this.bind_flexible(wildcard, None));
            this.bind_all(&written.implicit, binders);
            let elaborated = (this.check_context(stated), this.value_type(body));
            this.complete(&written.implicit, binders);
            elaborated
        });
        let Some((context, body)) = elaborated else {
            self.type_variables.extend(named.into_iter().map(|variable| (variable, Type::ERROR)));
            return Type::ERROR;
        };
        self.zonk_variable_kinds();
        let types: Vec<Type> = named.iter().map(|&variable| self.type_variables[variable]).collect();
        let mut variables = self.types.free_variables(&types);
        variables.retain(|&variable| types.contains(&self.types.variable(variable)));
        let rest = self.types.zonk(self.types.qualified(&context, body));
        let scheme = self.valid_value_type(skolem_core::for_all(self.types, &variables, rest), span);
        self.keep_monomorphic(&[scheme]);
        let (rest, skolems) = self.skolemize(scheme);
        for (variable, bound) in named.into_iter().zip(types) {
            self.type_variables.insert(variable, self.types.substitute(bound, &skolems));
        }
        rest
    }

    pub(super) fn prefixed(&self, written: TypeId) -> Prefixed<'a> {
        let (binders, rest) = match &self.program.types[written].form {
            TypeForm::Forall { binders, visible: false, body } => (&binders[..], *body),
            _ => (&[][..], written),
        };
        match &self.program.types[rest].form {
            TypeForm::Qualified { context, body } => Prefixed { binders, context, body: *body },
            _ => Prefixed { binders, context: &[], body: rest },
        }
    }

    fn is_wildcard(&self, written: TypeId) -> bool {
        matches!(self.program.types[written].form, TypeForm::Wildcard)
    }
}
