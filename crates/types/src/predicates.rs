//! Taking apart the predicates that have rules of their own.

use crate::{Primitive, Type, TypeData, Types, Variable};

impl Types {
    /// The error type unless the interface of `Coercible` is loaded.
    pub fn coercible(&self, left: Type, right: Type) -> Type {
        self.primitive(Primitive::Coercible).map_or(Type::ERROR, |class| {
            self.apply_all(self.constructor(class), &[self.kind_of(left), left, right])
        })
    }

    pub fn as_coercible(&self, predicate: Type) -> Option<(Type, Type)> {
        let (head, arguments) = self.as_constructed(predicate)?;
        let [_, left, right] = arguments[..] else { return None };
        (self.as_primitive(head) == Some(Primitive::Coercible)).then_some((left, right))
    }

    /// The arguments of `left + right`, or of another built-in family with two.
    pub fn as_operation(&self, operator: Primitive, of: Type) -> Option<(Type, Type)> {
        let TypeData::Family(family, arguments) = self.view(of) else { return None };
        let [left, right] = self.arguments(arguments)[..] else { return None };
        (self.as_primitive(family) == Some(operator)).then_some((left, right))
    }

    /// The variables, context and conclusion of a quantified predicate, however they are nested.
    pub fn split_rule(&self, mut predicate: Type) -> (Vec<Variable>, Vec<Type>, Type) {
        let (mut variables, mut context) = (Vec::new(), Vec::new());
        loop {
            match self.view(predicate) {
                TypeData::Forall(binder, body) => {
                    variables.push(binder.variable);
                    predicate = body;
                }
                TypeData::Qualified(premise, body) => {
                    context.push(premise);
                    predicate = body;
                }
                _ => return (variables, context, predicate),
            }
        }
    }

    /// The leftmost application of `TypeError` within a type.
    pub fn custom_error(&self, within: Type) -> Option<Type> {
        let (family, mut found) = (self.primitive(Primitive::TypeError)?, None);
        self.visit(within, |part, data| {
            if found.is_none() && matches!(data, TypeData::Family(own, _) if own == family) {
                found = Some(part);
            }
            found.is_none()
        });
        found
    }
}
