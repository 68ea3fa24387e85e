//! The last look at unbound and ambiguous names, which only a program that has some pays for.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::{Name, Sources, Span};

use crate::error::{Error, Hint, Problem, Sort};
use crate::modules::Modules;
use crate::names::Namespace;
use crate::spelling::ERRORS_WITH_GUESSES;
use crate::tree::{Binding, BindingForm, PatternForm, Program};
use crate::{Loaded, Options, Settings};

/// Finds the imports that would help, and reports each missing import, type, constructor or `hiding` once.
pub fn complete(errors: &mut Vec<Error>, program: &Program, is_trial: bool) {
    if errors.iter().any(|error| matches!(error.problem, Problem::Unbound(_))) {
        if !is_trial {
            find_binders(errors, program);
            suggest_imports(errors);
        }
        merge(errors, program);
    }
    // One `hiding` mends every use.
    let mut ambiguous = FxHashSet::default();
    errors.retain(|error| match &error.problem {
        Problem::Ambiguous { name, meanings } => ambiguous.insert((name.clone(), meanings.clone())),
        _ => true,
    });
}

/// A `where` belongs to one clause, and students often expect the others to see it.
fn find_binders(errors: &mut [Error], program: &Program) {
    let groups = program.modules.iter().flat_map(|module| &module.bindings);
    let bindings = groups.flat_map(|group| &group.bindings);
    for Error { span, problem } in errors.iter_mut().take(ERRORS_WITH_GUESSES) {
        if let Problem::Unbound(unbound) = problem
            && (unbound.sort, &unbound.hint, &unbound.qualifier) == (Sort::Variable, &None, &None)
            && let Some(enclosing) = bindings.clone().find(|binding| binding.span.contains(*span))
        {
            let namesakes = program.variables.values().filter(|other| other.name == unbound.name);
            let places = namesakes.map(|other| other.span).filter(|&place| enclosing.span.contains(place));
            let nearest = places.min_by_key(|place| place.start.abs_diff(span.start));
            unbound.hint = nearest
                .map(Hint::OutOfReach)
                .or_else(|| in_signature(program, enclosing, &unbound.name).map(Hint::IsTypeVariable));
        }
    }
}

/// Where the signature of `binding` binds a type variable called `name`.
fn in_signature(program: &Program, binding: &Binding, name: &Name) -> Option<Span> {
    let BindingForm::Function { variable, .. } = binding.form else { return None };
    let signature = program.variables[variable].signature.as_ref()?;
    let whole = program.types[signature.body].span;
    let mut variables = program.type_variables.values();
    variables.find(|each| each.name == *name && whole.contains(each.span)).map(|each| each.span)
}

fn suggest_imports(errors: &mut [Error]) {
    // The interfaces are read apart from the program, which must not gain their instances.
    let (mut sources, mut loader) = (Sources::default(), |_: &str, _: &str| Loaded::Missing);
    let options = Options {
        nesting_limit: skolem_syntax::DEFAULT_NESTING_LIMIT,
        index: false,
        plain: false,
        query: None,
    };
    let mut base =
        Modules::new(Default::default(), &mut sources, &mut loader, &|_| Settings::default(), options);
    for error in errors {
        if let Problem::Unbound(unbound) = &mut error.problem
            && unbound.hint.is_none()
            && unbound.qualifier.is_none()
        {
            let namespace = if unbound.sort == Sort::Type { Namespace::Type } else { Namespace::Term };
            unbound.hint = base.find_export(namespace, &unbound.name);
        }
    }
}

/// Keeps the first use of each name. As in GHC, a constructor's use in a pattern counts before the others.
fn merge(errors: &mut Vec<Error>, program: &Program) {
    let broken = program.patterns.values().filter(|pattern| matches!(pattern.form, PatternForm::Error(_)));
    let broken: BTreeSet<Span> = broken.map(|pattern| pattern.span).collect();
    let is_in_pattern =
        |span: Span| broken.range(..span.after()).next_back().is_some_and(|pattern| pattern.contains(span));
    let mut firsts = FxHashMap::default();
    for error in std::mem::take(errors) {
        // Two functions that each lack an `xs` have a mistake each.
        if let Problem::Unbound(unbound) = &error.problem
            && (unbound.sort != Sort::Variable
                || !matches!(
                    unbound.hint,
                    None | Some(Hint::Qualified(_) | Hint::OutOfReach(_) | Hint::IsTypeVariable(_))
                ))
        {
            let key = (unbound.imports_at, unbound.sort, unbound.qualifier.clone(), unbound.name.clone());
            let first = *firsts.entry(key).or_insert(errors.len());
            if let Some(Error { problem: Problem::Unbound(first), span }) = errors.get_mut(first) {
                let mut other = error.span;
                if is_in_pattern(other) && !is_in_pattern(*span) {
                    std::mem::swap(span, &mut other);
                }
                first.other_uses.extend((*span != other).then_some(other));
                continue;
            }
        }
        errors.push(error);
    }
}
