//! The rules of `Coercible`. They trust the roles, and do not ask which constructors are in scope.

use skolem_source::Role;
use skolem_types::constraints::Representation;
use skolem_types::declarations::DataType;
use skolem_types::{Sort, Substitution, Type, TypeData};

use super::rules::require;
use super::{Fault, Proofs};

impl Proofs<'_> {
    /// The premises from which a step shows a `Coercible`.
    pub(super) fn representation(&mut self, step: Representation, shown: Type) -> Result<Vec<Type>, Fault> {
        let (types, declarations) = (self.types, self.declarations);
        let (left, right) = types.as_coercible(shown).ok_or(Fault::OtherGoal)?;
        Ok(match (step, types.view(left), types.view(right)) {
            (Representation::Same, ..) => vec![types.equality(left, right)],
            (Representation::Flip, ..) => vec![types.coercible(right, left)],
            (Representation::Through(middle), ..) => {
                vec![types.coercible(left, middle), types.coercible(middle, right)]
            }
            (Representation::Unwrap { is_left, constructor, values }, ..) => {
                let (side, declared) =
                    (if is_left { left } else { right }, &declarations.constructors[constructor]);
                require(
                    self.newtypes(side).any(|newtype| newtype.constructors == [constructor]),
                    Fault::OtherGoal,
                )?;
                let missing = types.spine(declared.result).1.len().checked_sub(types.spine(side).1.len());
                let sides =
                    missing.and_then(|missing| declarations.representation(types, constructor, missing));
                let (wrapper, wrapped) = sides.ok_or(Fault::OtherGoal)?;
                let substitution = Substitution::new(&declared.universals, &types.arguments(values));
                let [wrapper, wrapped] =
                    [wrapper, wrapped].map(|it| self.equality.substitute(it, &substitution));
                require(self.equality.same(wrapper, side), Fault::OtherGoal)?;
                vec![if is_left { types.coercible(wrapped, right) } else { types.coercible(left, wrapped) }]
            }
            (Representation::Parameters, ..) => {
                let sides = types.as_constructed(left).zip(types.as_constructed(right));
                let ((head, first), (other, second)) = sides.ok_or(Fault::OtherGoal)?;
                require((head, first.len()) == (other, second.len()), Fault::OtherGoal)?;
                let mut premises = Vec::new();
                for position in 0..first.len() {
                    match declarations.role(types, head, position) {
                        Role::Phantom => {}
                        Role::Representational => {
                            premises.push(types.coercible(first[position], second[position]))
                        }
                        Role::Nominal => premises.push(types.equality(first[position], second[position])),
                    }
                }
                premises
            }
            (Representation::Application, TypeData::Apply(f, a), TypeData::Apply(g, b)) => {
                vec![types.coercible(f, g), types.equality(a, b)]
            }
            (Representation::Qualified, TypeData::Qualified(p, a), TypeData::Qualified(q, b)) => {
                vec![types.coercible(p, q), types.coercible(a, b)]
            }
            (Representation::Forall(skolem), TypeData::Forall(x, _), TypeData::Forall(y, _)) => {
                let (a, b) = self.open_both((left, right), skolem)?;
                vec![
                    types.equality(types.variable_kind(x.variable), types.variable_kind(y.variable)),
                    types.coercible(a, b),
                ]
            }
            _ => return Err(Fault::OtherGoal),
        })
    }

    /// The same for a step that loses nothing, so that a given `Coercible` gives its premises. Two
    /// applications of a newtype may be coercible whatever their arguments.
    pub(super) fn inversion(&mut self, step: Representation, given: Type) -> Option<Vec<Type>> {
        let left = self.types.as_coercible(given)?.0;
        let is_invertible = match (step, self.types.head(left).map(|head| self.types.sort(head))) {
            (Representation::Unwrap { .. }, _) => true,
            (Representation::Parameters, Some(Sort::Data | Sort::Arrow | Sort::List | Sort::Tuple(_))) => {
                self.newtypes(left).next().is_none()
            }
            _ => false,
        };
        self.representation(step, given).ok().filter(|_| is_invertible)
    }

    fn newtypes(&self, of: Type) -> impl Iterator<Item = &DataType> {
        let declared = self.types.head(of).map(|head| self.declarations.data_types_in_sight(head));
        declared.into_iter().flatten().filter(|data_type| data_type.is_newtype)
    }
}
