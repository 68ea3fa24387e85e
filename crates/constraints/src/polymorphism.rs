//! Into and out of `forall`: instantiation, skolemization and quantification.

use rustc_hash::FxHashSet;
use skolem_core::{HOLE, Term};
use skolem_source::{Name, Span};
use skolem_types::reasons::Reason;
use skolem_types::{
    Level, Meta, MetaInfo, Substitution, Type, TypeData, Variable, VariableInfo, VariableOrigin, Visibility,
};

use crate::Checker;
use crate::elaboration::Value;

impl Checker<'_> {
    /// Whether a type begins with a quantifier or context that no argument is written for.
    pub(crate) fn is_polymorphic(&self, of: Type) -> bool {
        match self.types.view(of) {
            TypeData::Forall(binder, _) => binder.visibility != Visibility::Required,
            data => matches!(data, TypeData::Qualified(..)),
        }
    }

    /// Replaces the outer quantifiers by metas, and asks for the context.
    pub(crate) fn instantiate(&mut self, scheme: Type, span: Span, reason: Reason) -> Type {
        self.specialise(Value { term: HOLE, of: scheme }, &[], span, reason).of
    }

    /// Applies a value to types, these and then metas, and to evidence for its context.
    pub(crate) fn specialise(&mut self, value: Value, known: &[Type], span: Span, reason: Reason) -> Value {
        let (Value { mut term, mut of }, mut known) = (value, known.iter());
        let mut substitution = Substitution::default();
        loop {
            (term, of) = match self.types.view(of) {
                TypeData::Forall(binder, body) if binder.visibility != Visibility::Required => {
                    let argument = match known.next() {
                        Some(&argument) => {
                            substitution.insert(binder.variable, argument);
                            argument
                        }
                        None => self.instantiate_variable(binder.variable, span, &mut substitution),
                    };
                    (self.term(Term::ApplyType(term, argument)), body)
                }
                TypeData::Qualified(predicate, body) => {
                    let evidence =
                        self.evidence(self.types.substitute(predicate, &substitution), span, reason);
                    (self.term(Term::ApplyEvidence(term, evidence)), body)
                }
                _ => return Value { term, of: self.types.substitute(of, &substitution) },
            }
        }
    }

    /// Extends `substitution` with a meta for `variable`.
    pub(crate) fn instantiate_variable(
        &self,
        variable: Variable,
        span: Span,
        substitution: &mut Substitution,
    ) -> Type {
        let info =
            MetaInfo { kind: self.kind_under(variable, substitution), span, instantiates: Some(variable) };
        let meta = self.types.new_meta(self.level(), info);
        substitution.insert(variable, meta);
        meta
    }

    /// Gives the current implication the outer quantifiers as skolems and the context as givens.
    /// Returns the rest of the type, and what became of each quantified variable.
    pub(crate) fn skolemize(&mut self, mut scheme: Type) -> (Type, Substitution) {
        let mut substitution = Substitution::default();
        loop {
            scheme = match self.types.view(scheme) {
                TypeData::Forall(binder, body) if binder.visibility != Visibility::Required => {
                    self.skolemize_variable(binder.variable, None, &mut substitution);
                    body
                }
                TypeData::Qualified(predicate, body) => {
                    self.assume(self.types.substitute(predicate, &substitution));
                    body
                }
                _ => return (self.types.substitute(scheme, &substitution), substitution),
            }
        }
    }

    /// Extends `substitution` with a skolem of the current implication for `variable`, whose origin it
    /// keeps unless given another.
    pub(crate) fn skolemize_variable(
        &mut self,
        variable: Variable,
        origin: Option<VariableOrigin>,
        substitution: &mut Substitution,
    ) {
        let info = self.types.variable_info(variable);
        let skolem = self.types.new_variable(VariableInfo {
            kind: self.kind_under(variable, substitution),
            level: self.level(),
            origin: origin.unwrap_or(info.origin),
            name: info.name,
        });
        let scope = self.scope();
        self.output.constraints.implications[scope].skolems.push(skolem);
        substitution.insert(variable, self.types.variable(skolem));
    }

    pub(crate) fn kind_under(&self, variable: Variable, substitution: &Substitution) -> Type {
        self.types.substitute(self.types.zonk(self.types.variable_kind(variable)), substitution)
    }

    /// Solves each meta with a new variable of `level`. Each must come after those that its kind mentions.
    ///
    /// A variable is named after the one that its meta instantiates, or else by the first free letter.
    pub(crate) fn quantify(&self, metas: &[Meta], level: Level) -> Vec<Variable> {
        let mut taken = FxHashSet::default();
        let numbered = (1..).map(|number| Name::from(format!("t{number}")));
        let mut letters = ('a'..='z').map(|letter| Name::from_iter([letter])).chain(numbered);
        let quantify = |&meta: &Meta| {
            let info = self.types.meta_info(meta);
            let inherited = info.instantiates.map(|variable| self.types.variable_info(variable).name);
            let name = inherited.into_iter().chain(&mut letters).find(|name| taken.insert(name.clone()));
            let variable = self.types.new_variable(VariableInfo {
                name: name.unwrap_or_default(),
                kind: self.types.zonk(info.kind),
                level,
                origin: VariableOrigin::Inferred,
            });
            self.types.solve(meta, self.types.variable(variable));
            variable
        };
        metas.iter().map(quantify).collect()
    }
}
