//! Why the solver got no further, in a sentence. The diagnostic for the same failure says more.

use skolem_explain::words::listed;
use skolem_search::counterexample::Counterexample;
use skolem_types::constraints::Failure;
use skolem_types::{Printer, Type, TypeData, Types, VariableOrigin};

/// For a stuck equality that small types refute, which the error calls false too.
pub(crate) fn refutation(printer: &mut Printer, found: &Counterexample) -> String {
    let values = found
        .values
        .iter()
        .map(|&(variable, value)| format!("`{} = {}`", printer.name(variable), printer.print(value)));
    let values = listed(&values.collect::<Vec<_>>(), "and");
    format!(
        "It is false: with {values}, `{}` is not `{}`.",
        printer.print(found.left),
        printer.print(found.right)
    )
}

pub(crate) fn obstacle(types: &Types, printer: &mut Printer, failure: &Failure) -> String {
    let mut code = |of: Type| format!("`{}`", printer.print(of));
    let is_inferred = |of| matches!(types.view(of), TypeData::Variable(variable) if types.variable_info(variable).origin == VariableOrigin::Inferred);
    match *failure {
        Failure::Stuck { found: side, .. }
        | Failure::Stuck { required: side, .. }
        | Failure::Unsatisfied { predicate: side }
            if types.custom_error(side).is_some() =>
        {
            "The program rules this out, with a `TypeError`.".into()
        }
        Failure::Mismatch { found, required } if types.head(found).and(types.head(required)).is_some() => {
            format!("{} and {} are different types.", code(found), code(required))
        }
        Failure::Mismatch { found, required } if is_inferred(found) || is_inferred(required) => {
            let (inferred, other) = if is_inferred(required) { (required, found) } else { (found, required) };
            format!(
                "{} is inferred for the whole definition, so this code cannot make it {}. A signature would say what it is.",
                code(inferred),
                code(other)
            )
        }
        Failure::Mismatch { found, required } => {
            format!("Nothing that is given makes {} equal to {}.", code(found), code(required))
        }
        Failure::Stuck { found, required } => {
            let (call, other) = if matches!(types.view(found), TypeData::Family(..)) {
                (found, required)
            } else {
                (required, found)
            };
            format!(
                "It is stuck: no equation reduces {}, and nothing that is given makes it {}.",
                code(call),
                code(other)
            )
        }
        Failure::KindMismatch { found, required } => {
            format!("{} and {} have different kinds.", code(found), code(required))
        }
        Failure::Infinite { meta, solution } => {
            format!("{} would have to be {}, which contains it.", code(types.meta(meta)), code(solution))
        }
        Failure::Impredicative { meta, solution } => {
            format!("{} cannot stand for the polymorphic type {}.", code(types.meta(meta)), code(solution))
        }
        Failure::Untouchable { meta, .. } => {
            format!(
                "{} is a type from outside this branch, and no signature says what it is.",
                code(types.meta(meta))
            )
        }
        Failure::Escape { skolem, .. } => {
            format!("{} would be used outside the code where it has a meaning.", code(types.variable(skolem)))
        }
        Failure::Unsatisfied { predicate } => {
            format!("No given and no instance provides {}.", code(predicate))
        }
        Failure::Ambiguous { predicate } => format!("Nothing decides the type in {}.", code(predicate)),
        Failure::Overlap { predicate, .. } => format!("More than one instance fits {}.", code(predicate)),
        Failure::OutOfSteps => "The steps ran out, so it may hold or not.".into(),
    }
}
