//! The types whose values are nothing but evidence.

use skolem_types::declarations::Declarations;
use skolem_types::{Type, TypeData, Types};

/// Whether a value of this type tells only that something holds: the type has no constructor, like `Void`,
/// or just one, which has a context and no field, like `Refl`.
pub fn is_witness(types: &Types, declarations: &Declarations, of: Type) -> bool {
    let data = types.as_constructed(of).and_then(|(head, _)| declarations.data_types.get(head));
    let Some([data]) = data.map(Vec::as_slice) else { return false };
    match data.constructors[..] {
        [] => true,
        [only] => {
            let constructor = &declarations.constructors[only];
            constructor.fields.is_empty() && !constructor.context.is_empty()
        }
        _ => false,
    }
}

/// How many arguments a function of this type takes, and what it then gives.
pub fn conclusion(types: &Types, mut of: Type) -> (usize, Type) {
    let mut arity = 0;
    loop {
        of = match (types.view(of), types.as_function(of)) {
            (TypeData::Forall(_, body) | TypeData::Qualified(_, body), _) => body,
            (_, Some((_, result))) => {
                arity += 1;
                result
            }
            _ => return (arity, of),
        }
    }
}
