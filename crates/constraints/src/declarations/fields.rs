//! The instances of `HasField`: one for each field of a record, and those that a program may add.
//!
//! ```haskell
//! data Pet a = Pet { name :: [a] }    -- instance (t ~ [a]) => HasField "name" (Pet a) t
//! ```

use rustc_hash::FxHashSet;
use skolem_resolve::tree::VariableId;
use skolem_types::declarations::{DataConstructorId, Instance};
use skolem_types::{Contents, Literal, Primitive, Sort, Type, TypeConstructor};

use super::{FieldFault, Problem};
use crate::Checker;

impl<'a> Checker<'a> {
    pub(super) fn labels_of(&self, constructor: DataConstructorId) -> &'a [VariableId] {
        let written = self.declared.constructors.get(constructor);
        written.map_or(&[], |&written| &self.program.constructors[written].labels)
    }

    /// Waits until the class and the kind of labels are loaded, which they seldom are.
    pub(super) fn declare_field_instances(&mut self) {
        let (Some(class), Some(_)) =
            (self.types.primitive(Primitive::HasField), self.types.primitive(Primitive::Symbol))
        else {
            return;
        };
        let mut seen = FxHashSet::default();
        for constructor in std::mem::take(&mut self.declared.records) {
            for (position, &label) in self.labels_of(constructor).iter().enumerate() {
                if seen.insert(label)
                    && let Some(instance) = self.field_instance(class, constructor, position, label)
                {
                    // It belongs to no module, and so is seen wherever its record is.
                    let (declarations, types) = (&mut self.output.declarations, self.types);
                    let id = declarations.instances.alloc(instance);
                    declarations.classes[class].instances.insert_patterns(
                        types,
                        &declarations.instances[id].arguments,
                        id,
                    );
                }
            }
        }
    }

    /// None for a field that is polymorphic, or whose type the record's type does not determine.
    fn field_instance(
        &self,
        class: TypeConstructor,
        id: DataConstructorId,
        position: usize,
        label: VariableId,
    ) -> Option<Instance> {
        let (types, constructor) = (self.types, &self.output.declarations.constructors[id]);
        let field = constructor.fields.get(position)?.declared;
        let mut context = self.refinements(id).to_vec();
        let known = types.determined(&[&context[..], &[constructor.result]].concat());
        if types.has(field, Contents::POLYMORPHISM)
            || types.free_variables(&[field]).iter().any(|free| !known.contains(free))
        {
            return None;
        }
        let label = &self.program.variables[label];
        let (name, selected) = (
            types.literal(Literal::Symbol(label.name.clone())),
            types.variable(self.unnamed_variable(Type::TYPE)),
        );
        context.push(types.equality(field, selected));
        let arguments = vec![types.kind_of(name), name, constructor.result, selected];
        let variables = types.free_variables(&[&arguments[..], &context[..]].concat());
        Some(Instance { class, variables, context, arguments, overlap: None, span: label.span })
    }

    /// A written instance of `HasField` must not be able to overlap with that of a real field.
    pub(super) fn is_valid_field_instance(&mut self, instance: &Instance) -> bool {
        let (Some(Primitive::HasField), &[kind, label, record, _]) =
            (self.types.as_primitive(instance.class), &instance.arguments[..])
        else {
            return true;
        };
        let fault = match self.types.head(record) {
            None => FieldFault::UnknownRecord,
            Some(head) if self.types.sort(head) == Sort::DataFamily => FieldFault::UnknownRecord,
            Some(head) => {
                let data_types = self.output.declarations.data_types.get(head).into_iter().flatten();
                let constructors = data_types.flat_map(|data_type| &data_type.constructors);
                let mut fields = constructors
                    .flat_map(|&id| self.labels_of(id))
                    .map(|&field| &self.program.variables[field]);
                let could_be_text = self
                    .types
                    .head(kind)
                    .is_none_or(|kind| self.types.as_primitive(kind) == Some(Primitive::Symbol));
                let clash = fields.find(|field| match self.types.as_literal(label) {
                    Some(Literal::Symbol(name)) => name == field.name,
                    _ => could_be_text,
                });
                let Some(field) = clash else { return true };
                FieldFault::Taken(field.span)
            }
        };
        self.reject(instance.span, Problem::FieldInstance { record, fault });
        false
    }
}
