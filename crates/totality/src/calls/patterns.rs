//! Patterns, which name the parts of values.

use skolem_resolve::tree::{ConstructorReference, PatternForm, PatternId};
use skolem_source::recurse;
use skolem_types::declarations::DataConstructorId;

use super::Walk;
use crate::Flaw;
use crate::sizes::Value;

impl Walk<'_> {
    pub(super) fn pattern(&mut self, id: PatternId, value: Value) {
        self.bind(id, value, false);
    }

    /// A pattern that coverage does not see. Its variables are undefined if it fails.
    pub(super) fn lazy_pattern(&mut self, id: PatternId) {
        let value = self.values.unknown();
        self.bind(id, value, true);
    }

    fn bind(&mut self, id: PatternId, value: Value, is_lazy: bool) {
        let pattern = &self.checked.program.patterns[id];
        let may_fail = match &pattern.form {
            PatternForm::Constructor(constructor, _) | PatternForm::Record(constructor, _) => {
                self.siblings(*constructor) != Some(1)
            }
            form => matches!(form, PatternForm::Literal(_) | PatternForm::List(_)),
        };
        if is_lazy && may_fail {
            self.blame(pattern.span, Flaw::MayFail);
        }
        recurse(|| match &pattern.form {
            PatternForm::Wildcard | PatternForm::Literal(_) | PatternForm::Type => {}
            PatternForm::Variable(variable) => drop(self.bound.insert(*variable, value)),
            PatternForm::As(variable, inner) => {
                self.bound.insert(*variable, value);
                self.bind(*inner, value, is_lazy);
            }
            PatternForm::Bang(inner) | PatternForm::Annotated(inner, _) => self.bind(*inner, value, is_lazy),
            PatternForm::Lazy(inner) => self.lazy_pattern(*inner),
            PatternForm::Constructor(constructor, parts) if self.is_judged(*constructor) => {
                let parts = self.value_patterns(parts);
                let fields = self.values.open(value, *constructor, parts.len());
                parts.iter().zip(fields).for_each(|(&part, field)| self.bind(part, field, is_lazy));
            }
            PatternForm::Record(constructor, parts) if self.is_judged(*constructor) => {
                let fields = self.values.open(value, *constructor, self.arity(*constructor).unwrap_or(0));
                let labels = match constructor {
                    ConstructorReference::Declared(id) => &self.checked.program.constructors[*id].labels[..],
                    _ => &[],
                };
                for (label, field) in labels.iter().zip(fields) {
                    let written = parts.iter().filter(|part| part.label == *label);
                    written.for_each(|part| self.bind(part.value, field, is_lazy));
                }
            }
            PatternForm::List(elements) => {
                let mut rest = value;
                for &element in elements {
                    let fields = self.values.open(rest, ConstructorReference::Cons, 2);
                    self.bind(element, fields[0], is_lazy);
                    rest = fields[1];
                }
            }
            _ => self.blame(pattern.span, Flaw::Unjudged),
        });
    }

    pub(super) fn value_patterns(&self, patterns: &[PatternId]) -> Vec<PatternId> {
        let is_value =
            |&id: &PatternId| !matches!(self.checked.program.patterns[id].form, PatternForm::TypeArgument(_));
        patterns.iter().copied().filter(is_value).collect()
    }

    /// A pattern synonym may do anything, and a `COMPLETE` pragma is a promise that coverage takes on trust.
    fn is_judged(&self, constructor: ConstructorReference) -> bool {
        let modules = self.checked.program.modules.iter().filter(|module| !module.is_interface);
        let mut promised = modules.flat_map(|module| &module.complete).flat_map(|(_, members)| members);
        self.arity(constructor).is_some() && !promised.any(|&member| member == constructor)
    }

    /// The number of fields, if it is the constructor of a data type.
    pub(super) fn arity(&self, constructor: ConstructorReference) -> Option<usize> {
        match constructor {
            ConstructorReference::Nil => Some(0),
            ConstructorReference::Cons => Some(2),
            ConstructorReference::Tuple(width) => Some(width),
            _ => Some(self.generated.declarations.constructors[self.declared(constructor)?.0].fields.len()),
        }
    }

    /// How many constructors its data type has.
    pub(super) fn siblings(&self, constructor: ConstructorReference) -> Option<usize> {
        match constructor {
            ConstructorReference::Nil | ConstructorReference::Cons => Some(2),
            ConstructorReference::Tuple(_) => Some(1),
            _ => Some(self.declared(constructor)?.1),
        }
    }

    fn declared(&self, constructor: ConstructorReference) -> Option<(DataConstructorId, usize)> {
        let ConstructorReference::Declared(id) = constructor else { return None };
        let (declarations, id) = (&self.generated.declarations, *self.generated.facts.constructors.get(id)?);
        let instances =
            declarations.data_types.get(self.checked.types.head(declarations.constructors[id].result)?)?;
        let data = instances.iter().find(|data| data.constructors.contains(&id))?;
        Some((id, data.constructors.len()))
    }
}
