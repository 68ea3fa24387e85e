//! From the bytes of a file to solved constraints.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::mem::take;
use std::path::Path;

use skolem_constraints::Checker;
use skolem_resolve::Settings;
use skolem_resolve::error::Problem;
use skolem_solver::Solver;
use skolem_source::{Sources, Span};
use skolem_types::Types;
use skolem_types::constraints::{Failure, Outcome};

use crate::Options;
use crate::findings::Analysis;
use crate::imports::Files;
use crate::request::Request;

/// What each byte of source adds to the limit on the size of types, so that length alone never exhausts it.
const TYPES_PER_BYTE: usize = 4;

/// Checks in the dialect, or in plain Haskell if that only takes errors away.
///
/// The dialect has PolyKinds and ScopedTypeVariables, but a file that does not ask for them may be
/// right only without them. In Haskell 2010, this `same` has an `a` of its own:
///
/// ```haskell
/// instance Show a => Show (T a) where
///   show _ = same "T" where { same :: a -> a; same x = x }
/// ```
pub(crate) fn solve(request: Request, source: &[u8], plain: Option<bool>) -> Analysis {
    if let Some(plain) = plain {
        return solve_within(request, source, plain);
    }
    let dialect = solve_within(request, source, false);
    let plain = may_blame_dialect(&dialect).then(|| solve_within(request, source, true));
    plain.filter(|plain| improves_on(plain, &dialect)).unwrap_or(dialect)
}

fn solve_within(request: Request, source: &[u8], plain: bool) -> Analysis {
    let Options { limits, editor, .. } = *request.options;
    let (mut sources, mut files) = (Sources::default(), Files::new(request));
    let root = sources.add(request.path.display().to_string(), files.decode(request.path, source));
    let query = request
        .query
        .map(|(text, form)| (sources.add("<query>", skolem_source::decode(text.as_bytes())), form));
    let earlier = request.options.earlier.iter();
    let earlier: Vec<_> =
        earlier.map(|(path, text)| sources.add(path.display().to_string(), text.clone())).collect();
    let options = skolem_resolve::Options { nesting_limit: limits.nesting, index: editor, plain, query };
    let mut load = |wanted: &str, root: &str| files.load(wanted, root);
    let configure = |path: &str| Settings { plain, ..request.settings(Path::new(path)) };
    let mut resolved =
        skolem_resolve::resolve_with(&mut sources, &earlier, root, &mut load, &configure, options);
    let root_name = resolved.program.modules.last().map_or("", |module| &module.name);
    for error in &mut resolved.scope_errors {
        if let Problem::MissingModule { name, .. } = &error.problem
            && request.may_be_supplied(name, root_name)
        {
            error.problem = Problem::UnsupportedModule { name: name.clone(), similar: None };
        }
    }
    let (program, index) = (take(&mut resolved.program), take(&mut resolved.index));

    let (types, solver) = (Types::default(), Solver::new(limits.solver_steps));
    let mut checker = Checker::new(&program, &types, &solver);
    checker.output.core = request.options.verify.then(Default::default);
    checker.output.facts.typed = editor.then(Vec::new);
    let written = program.modules.iter().filter(|module| !module.is_interface);
    let bytes: usize = written.map(|module| sources.file(module.file).text.len()).sum();
    let room = limits.type_size.saturating_add(bytes.saturating_mul(TYPES_PER_BYTE));
    types.reserve(bytes / 2);
    let (scope, overgrown) = types.bounded(room, || {
        let mut last = None;
        for module in &program.modules {
            let scope = *last.insert(checker.module(module));
            if types.has_run_out() {
                break;
            }
            solver.solve(&types, &checker.output.declarations, &mut checker.output.constraints, scope);
        }
        last
    });
    let (generated, scope) = if overgrown.is_none() { (checker.finish(), scope) } else { Default::default() };
    let mut analysis = Analysis {
        sources,
        root,
        query: query.map(|(file, _)| file),
        program,
        index,
        resolved,
        is_plain: plain,
        oversized: files.oversized,
        overgrown,
        types,
        generated: RefCell::new(generated),
        scope,
        mistakes: Vec::new(),
        doubts: Default::default(),
        options: request.options.clone(),
        diagnostics: Vec::new(),
        proofs_checked: None,
        definitions_checked: None,
        fault: None,
    };
    analysis.weigh_doubts();
    analysis.mistakes = analysis.find_mistakes();
    analysis
}

fn may_blame_dialect(analysis: &Analysis) -> bool {
    let generated = analysis.generated.borrow();
    let failures = || {
        generated.constraints.wanteds.values().filter_map(|wanted| match &wanted.outcome {
            Outcome::Failed(failure) => Some(&**failure),
            _ => None,
        })
    };
    let has_errors = !generated.declaration_errors.is_empty()
        || !generated.term_errors.is_empty()
        || failures().next().is_some();
    let ran_out = || failures().any(|failure| matches!(failure, Failure::OutOfSteps));
    analysis.resolved.relies_on_dialect && has_errors && !ran_out()
}

/// Whether `this` has only mistakes that `other` has too, and not all of them.
fn improves_on(this: &Analysis, other: &Analysis) -> bool {
    let places = |analysis: &Analysis| analysis.mistakes.iter().copied().collect::<BTreeSet<Span>>();
    let (own, others) = (places(this), places(other));
    own.is_subset(&others) && own != others
}
