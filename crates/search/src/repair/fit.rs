//! The outlines of types, which can be compared across checks to rule out most names without trying them.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_constraints::Generated;
use skolem_constraints::facts::Hole;
use skolem_resolve::tree::{BuiltInType, TypeForm, TypeId};
use skolem_source::{Name, Span};
use skolem_types::{Sort, Type, TypeConstructor, TypeData, Types};

use super::Rejected;
use crate::givens;

/// How far into a type its shape goes.
const DEPTH: usize = 6;

/// The type or class whose name is declared at each place.
pub(super) type Declared = FxHashMap<Span, TypeConstructor>;

#[derive(Clone, Debug)]
pub enum Shape {
    Any,
    /// A type variable that nothing can refine.
    Opaque,
    /// A constructor with the arguments that are written.
    Applied(Name, Rc<[Shape]>),
}

impl Shape {
    pub fn of_hole(types: &Types, generated: &Generated, hole: &Hole) -> Shape {
        // A class may have an equality among its superclasses, but few do.
        let givens = givens::nearest(&generated.constraints, hole.scope).into_iter();
        let equalities: Vec<Type> =
            givens.map(|given| given.predicate).filter(|&given| types.as_equality(given).is_some()).collect();
        let mut opaque = types.free(&[hole.required]);
        let refined = types.free(&equalities);
        opaque.retain(|&each| types.as_variable(each).is_some() && !refined.contains(&each));
        Shape::of(types, hole.required, &opaque, DEPTH).without_defaults()
    }

    /// A number whose type the hole would have decided gets a default type, which rules nothing out.
    fn without_defaults(&self) -> Shape {
        match self {
            Shape::Applied(name, _) if name == "Integer" || name == "Double" => Shape::Any,
            Shape::Applied(name, parts) => {
                Shape::Applied(name.clone(), parts.iter().map(Shape::without_defaults).collect())
            }
            other => other.clone(),
        }
    }

    pub(super) fn of_scheme(types: &Types, scheme: Type) -> Shape {
        Shape::of(types, scheme, &[], DEPTH)
    }

    fn of(types: &Types, of: Type, opaque: &[Type], depth: usize) -> Shape {
        match (types.view(of), types.as_constructed(of)) {
            _ if depth == 0 => Shape::Any,
            (TypeData::Forall(_, body) | TypeData::Qualified(_, body), _) => {
                Shape::of(types, body, opaque, depth)
            }
            (TypeData::Variable(_), _) if opaque.contains(&types.resolve(of)) => Shape::Opaque,
            (_, Some((head, arguments))) => {
                let visibilities = types.visibilities(types.constructor_kind(head));
                let written = arguments.into_iter().zip(visibilities).filter(|each| each.1);
                let shapes = written.map(|(argument, _)| Shape::of(types, argument, opaque, depth - 1));
                Shape::Applied(types.constructor_info(head).name, shapes.collect())
            }
            _ => Shape::Any,
        }
    }

    /// For a signature of a library, which is not elaborated until it is used.
    pub(super) fn of_written(rejected: Rejected, declared: &Declared, written: TypeId) -> Shape {
        let Rejected { program, types, .. } = rejected;
        let of = |part| Shape::of_written(rejected, declared, part);
        match &program.types[written].form {
            &TypeForm::Forall { body, .. } | &TypeForm::Qualified { body, .. } => of(body),
            &TypeForm::Function(from, to) => Shape::Applied("->".into(), [of(from), of(to)].into()),
            &TypeForm::Apply(function, argument) => match of(function) {
                Shape::Applied(name, earlier) => {
                    Shape::Applied(name, [&earlier[..], &[of(argument)]].concat().into())
                }
                _ => Shape::Any,
            },
            TypeForm::BuiltIn(BuiltInType::List) => Shape::Applied("[]".into(), [].into()),
            TypeForm::Tuple(parts) if !parts.is_empty() => {
                let name = format!("({})", ",".repeat(parts.len() - 1));
                Shape::Applied(name.into(), parts.iter().map(|&part| of(part)).collect())
            }
            &TypeForm::Name(name) => {
                let name = &program.type_names[name];
                match declared.get(&name.span).is_some_and(|&it| types.sort(it) == Sort::Data) {
                    true => Shape::Applied(name.name.clone(), [].into()),
                    false => Shape::Any,
                }
            }
            _ => Shape::Any,
        }
    }

    pub(super) fn parameters(&self) -> usize {
        match self {
            Shape::Applied(name, parts) if name == "->" => 1 + parts.last().map_or(0, Shape::parameters),
            _ => 0,
        }
    }

    pub(super) fn may_be(&self, other: &Shape) -> bool {
        match (self, other) {
            (Shape::Any, _) | (_, Shape::Any) | (Shape::Opaque, Shape::Opaque) => true,
            (Shape::Applied(name, own), Shape::Applied(other_name, others)) => {
                name == other_name && own.iter().zip(others.iter()).all(|(own, other)| own.may_be(other))
            }
            _ => false,
        }
    }
}
