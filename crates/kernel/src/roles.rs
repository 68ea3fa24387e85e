//! That no constructor can tell apart two types which the roles of its data type let `coerce` exchange.

use rustc_hash::FxHashSet;
use skolem_source::Role;
use skolem_types::declarations::{DataConstructor, Declarations};
use skolem_types::{Contents, Type, TypeData, Types};

use crate::program::{Flaw, Objection, require};

/// Skips the first constructors, of which so many are `verified`.
pub(crate) fn check(types: &Types, declarations: &Declarations, verified: usize) -> Result<(), Objection> {
    let declared = declarations.data_types.values().flatten().flat_map(|data_type| &data_type.constructors);
    for &id in declared.filter(|id| id.into_raw().into_u32() as usize >= verified) {
        let constructor = &declarations.constructors[id];
        check_constructor(types, declarations, constructor)
            .map_err(|flaw| Objection { span: constructor.span, flaw })?;
    }
    Ok(())
}

fn check_constructor(
    types: &Types,
    declarations: &Declarations,
    constructor: &DataConstructor,
) -> Result<(), Flaw> {
    let Some((head, parameters)) = types.as_constructed(constructor.result) else { return Ok(()) };
    let role = |position| declarations.role(types, head, position);
    if (0..parameters.len()).all(|position| role(position) == Role::Nominal) {
        return Ok(());
    }
    let variables = constructor.universals.iter().chain(&constructor.existentials);
    let mut pending: Vec<(Type, Role)> =
        variables.map(|&each| (types.variable_kind(each), Role::Nominal)).collect();
    let held =
        constructor.fields.iter().map(|field| field.declared).chain(constructor.context.iter().copied());
    pending.extend(held.map(|part| (part, Role::Representational)));
    let mut seen = FxHashSet::default();
    while let Some((part, needed)) = pending.pop() {
        if needed == Role::Phantom
            || !types.has(part, Contents::VARIABLE)
            || !seen.insert((part, needed as u8))
        {
            continue;
        }
        let (head, arguments) = types.spine(part);
        match types.data(head) {
            TypeData::Variable(variable) => {
                let position = parameters.iter().position(|&parameter| parameter == head);
                require(
                    position.is_none_or(|position| role(position) >= needed),
                    Flaw::RoleTooLow(variable),
                )?;
            }
            TypeData::Family(_, own) => {
                pending.extend(types.arguments(own).into_iter().map(|each| (each, Role::Nominal)))
            }
            TypeData::Forall(binder, body) => {
                pending.extend([(types.variable_kind(binder.variable), Role::Nominal), (body, needed)])
            }
            TypeData::Qualified(predicate, body) => pending.extend([(predicate, needed), (body, needed)]),
            _ => {}
        }
        let of_argument = |position| match types.data(head) {
            TypeData::Constructor(applied) if needed != Role::Nominal => {
                declarations.role(types, applied, position)
            }
            _ => Role::Nominal,
        };
        pending.extend(
            arguments.into_iter().enumerate().map(|(position, argument)| (argument, of_argument(position))),
        );
    }
    Ok(())
}
