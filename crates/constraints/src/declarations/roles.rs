//! Roles: how much a data type depends on each of its parameters.
//!
//! ```haskell
//! data Box a = Box [a]       -- representational: `a` may be exchanged for a newtype of it
//! data Key a = Key (F a)     -- nominal: the family can tell the two apart
//! ```

use skolem_resolve::tree::{Header, RoleAnnotation};
use skolem_source::Role;
use skolem_types::declarations::{DataConstructorId, Declarations};
use skolem_types::{
    Binder, Contents, Primitive, Seen, Sort, Type, TypeConstructor, TypeData, Types, Variable, Visibility,
};
use smallvec::SmallVec;

use super::{Problem, RoleFault};
use crate::Checker;

/// A declaration with all of its parameters, those too that only its kind has.
pub(super) struct Parameterised<'a> {
    pub header: &'a Header,
    pub constructor: TypeConstructor,
    pub binders: Vec<Binder>,
}

/// A place where a constructor depends on a parameter of its type.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub constructor: DataConstructorId,
    pub parameter: Variable,
    /// The innermost application that has it as a nominal argument, or the variable whose kind has it.
    /// With none, the constructor only holds values of the parameter.
    pub nominal_in: Option<Type>,
}

impl Occurrence {
    fn role(&self) -> Role {
        if self.nominal_in.is_some() { Role::Nominal } else { Role::Representational }
    }
}

impl Checker<'_> {
    /// Gives a group the least roles that its constructors and annotations allow.
    pub(super) fn infer_roles(&mut self, group: &[Parameterised]) {
        let annotations: Vec<Vec<Option<Role>>> =
            group.iter().map(|each| self.annotated_roles(each)).collect();
        for (each, annotated) in group.iter().zip(&annotations) {
            let roles = self.initial_roles(each, annotated);
            self.output.declarations.roles.insert(each.constructor, roles);
        }
        while group.iter().fold(false, |has_risen, each| self.raise_roles(each) | has_risen) {}
        for (each, annotated) in group.iter().zip(&annotations) {
            let roles = &self.output.declarations.roles[each.constructor];
            let too_low = (0..roles.len()).find_map(|position| {
                let annotated = annotated[position].filter(|&annotated| annotated < roles[position])?;
                Some(RoleFault::TooLow { position, annotated })
            });
            self.reject_roles(each, too_low);
        }
    }

    /// What the annotation says of each parameter.
    fn annotated_roles(&mut self, subject: &Parameterised) -> Vec<Option<Role>> {
        let is_written = |binder: &Binder| binder.visibility == Visibility::Required;
        let unannotated = vec![None; subject.binders.len()];
        let Some(RoleAnnotation { roles, .. }) = &subject.header.roles else { return unannotated };
        let (required, given) =
            (subject.binders.iter().filter(|binder| is_written(binder)).count(), roles.len());
        let is_weakened = roles.iter().flatten().any(|&role| role != Role::Nominal);
        let fault = match self.types.sort(subject.constructor) {
            Sort::Synonym | Sort::TypeFamily | Sort::DataFamily => Some(RoleFault::Misplaced),
            _ if required != given => Some(RoleFault::Count { required, given }),
            Sort::Class
                if is_weakened && !self.language.incoherent_instances && !self.declared.is_trusted =>
            {
                Some(RoleFault::Class)
            }
            _ => None,
        };
        self.reject_roles(subject, fault);
        // The methods of a class are not looked at, so its parameters stay nominal.
        if fault.is_some() || self.types.sort(subject.constructor) == Sort::Class {
            return unannotated;
        }
        let mut roles = roles.iter().copied();
        subject.binders.iter().map(|binder| if is_written(binder) { roles.next()? } else { None }).collect()
    }

    fn reject_roles(&mut self, subject: &Parameterised, fault: Option<RoleFault>) {
        if let (Some(annotation), Some(fault)) = (&subject.header.roles, fault) {
            self.reject(annotation.span, Problem::Roles { constructor: subject.constructor, fault });
        }
    }

    fn initial_roles(&self, subject: &Parameterised, annotated: &[Option<Role>]) -> Vec<Role> {
        let Parameterised { constructor, binders, .. } = subject;
        let default = match self.types.sort(*constructor) {
            Sort::Data if self.output.declarations.data_types.contains_idx(*constructor) => Role::Phantom,
            // An abstract type of an interface is taken to hold values of its parameters.
            Sort::Data => Role::Representational,
            _ if self.types.as_primitive(*constructor) == Some(Primitive::Coercible) => {
                Role::Representational
            }
            _ => Role::Nominal,
        };
        let kinds: Vec<Type> =
            binders.iter().map(|binder| self.types.variable_kind(binder.variable)).collect();
        let in_kinds = self.types.free_variables(&kinds);
        let role = |(binder, annotated): (&Binder, &Option<Role>)| {
            let is_kind = binder.visibility != Visibility::Required || in_kinds.contains(&binder.variable);
            if is_kind { Role::Nominal } else { annotated.unwrap_or(default) }
        };
        binders.iter().zip(annotated).map(role).collect()
    }

    fn raise_roles(&mut self, subject: &Parameterised) -> bool {
        let declarations = &mut self.output.declarations;
        if declarations.roles[subject.constructor].iter().all(|&role| role == Role::Nominal) {
            return false;
        }
        let mut has_risen = false;
        for occurrence in occurrences(self.types, declarations, subject.constructor) {
            let position = subject.binders.iter().position(|binder| binder.variable == occurrence.parameter);
            if let Some(role) =
                position.map(|position| &mut declarations.roles[subject.constructor][position])
                && *role < occurrence.role()
            {
                (*role, has_risen) = (occurrence.role(), true);
            }
        }
        has_risen
    }
}

/// The first place that gives the parameter at `position` its role. There is none if the role comes from an
/// annotation, or from the kind of another parameter.
pub fn cause_of_role(
    types: &Types,
    declarations: &Declarations,
    constructor: TypeConstructor,
    position: usize,
) -> Option<Occurrence> {
    let parameter = *declarations.data_types.get(constructor)?.first()?.parameters.get(position)?;
    let role = declarations.role(types, constructor, position);
    let mut causes = occurrences(types, declarations, constructor);
    causes.retain(|occurrence| occurrence.parameter == parameter && occurrence.role() == role);
    // A recursive use has the role only because another use gave it.
    let is_recursive =
        |cause: &Occurrence| cause.nominal_in.is_some_and(|part| types.head(part) == Some(constructor));
    causes.into_iter().min_by_key(is_recursive)
}

fn occurrences(types: &Types, declarations: &Declarations, data_type: TypeConstructor) -> Vec<Occurrence> {
    let mut found = Vec::new();
    let data_type = declarations.data_types.get(data_type).and_then(|all| all.first());
    for &constructor in data_type.iter().flat_map(|data_type| &data_type.constructors) {
        let declared = &declarations.constructors[constructor];
        let mut nominal = SmallVec::<[(Type, Type); 8]>::new();
        let bound = |variable| (types.variable_kind(variable), types.variable(variable));
        nominal.extend(declared.existentials.iter().copied().map(bound));
        let fields = declared.fields.iter().map(|field| field.declared);
        let mut pending: SmallVec<[Type; 8]> = declared.context.iter().copied().chain(fields).rev().collect();
        let mut seen = Seen::default();
        while let Some(part) = pending.pop() {
            if !types.has(part, Contents::VARIABLE) || !seen.insert(part) {
                continue;
            }
            let (head, arguments) = types.spine(part);
            match types.data(head) {
                TypeData::Variable(parameter) => {
                    found.push(Occurrence { constructor, parameter, nominal_in: None })
                }
                TypeData::Family(..) => nominal.push((head, part)),
                TypeData::Forall(binder, body) => {
                    nominal.push(bound(binder.variable));
                    pending.push(body);
                }
                TypeData::Qualified(predicate, body) => pending.extend([body, predicate]),
                _ => {}
            }
            for (position, &argument) in arguments.iter().enumerate() {
                match types.head(head).map_or(Role::Nominal, |head| declarations.role(types, head, position))
                {
                    Role::Phantom => {}
                    Role::Representational => pending.push(argument),
                    Role::Nominal => nominal.push((argument, part)),
                }
            }
        }
        for (argument, part) in nominal {
            let occurrence = |parameter| Occurrence { constructor, parameter, nominal_in: Some(part) };
            found.extend(types.free_variables(&[argument]).into_iter().map(occurrence));
        }
    }
    found
}
