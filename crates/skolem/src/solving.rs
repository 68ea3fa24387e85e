//! From the bytes of a file to solved constraints.

use std::cell::RefCell;
use std::mem::take;
use std::path::{Path, PathBuf};

use skolem_constraints::Checker;
use skolem_resolve::error::Problem;
use skolem_resolve::tree::Module;
use skolem_resolve::{Resolved, Settings};
use skolem_solver::Solver;
use skolem_source::{FileId, Sources, Span};
use skolem_types::constraints::{Failure, Outcome};

use crate::Options;
use crate::findings::Analysis;
use crate::imports::Files;
use crate::request::Request;
use crate::sharing::World;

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
    if !may_blame_dialect(&dialect) {
        return dialect;
    }
    let mut plain = solve_within(request, source, true);
    // Each module has its own language, so those that are worse off go back to the dialect.
    let worse: Vec<FileId> =
        new_errors(&plain, &dialect).filter_map(|it| plain.sources.file_of(it)).collect();
    if !worse.is_empty() && plain.resolved.dialect_files.iter().any(|file| !worse.contains(file)) {
        let in_dialect = worse.iter().map(|&file| PathBuf::from(&plain.sources.file(file).path)).collect();
        let options = Options { in_dialect, ..request.options.clone() };
        plain = solve_within(Request { options: &options, ..request }, source, true);
    }
    let is_better =
        new_errors(&plain, &dialect).next().is_none() && new_errors(&dialect, &plain).next().is_some();
    if is_better { plain } else { dialect }
}

fn solve_within(request: Request, source: &[u8], plain: bool) -> Analysis {
    let Options { cache, earlier, verify, .. } = request.options;
    let cached = cache
        .as_ref()
        .filter(|_| earlier.is_empty() && !verify)
        .and_then(|it| it.solve(request, source, plain));
    let afresh = |extent| {
        let (mut world, mut files) = (World::default(), Files::new(request));
        let root = files.add_root(&mut world.sources, source);
        extend(world, root, &mut files, Pass { plain, extent }).weighed()
    };
    let stands = |Analysis { program, mistakes, .. }: &Analysis| match mistakes.is_empty() {
        true => !program.base_types.has_missed(),
        // The user's imports were read out of turn, so their places would differ from those of any later check.
        false => {
            !program.base_types.is_excerpt()
                && program.modules.iter().filter(|it| !it.is_interface).count() == 1
        }
    };
    // A second attempt follows errors, and so has little hope of doing without the whole interfaces.
    let spared = || (!plain).then(|| afresh(Extent::Excerpt)).filter(stands);
    cached.map(Analysis::weighed).or_else(spared).unwrap_or_else(|| afresh(Extent::Whole))
}

#[derive(Clone, Copy)]
pub(crate) struct Pass {
    /// Whether the user's modules get PolyKinds and ScopedTypeVariables only by asking for them.
    pub plain: bool,
    pub extent: Extent,
}

/// What a pass reads.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// The file, and of the interfaces only what it can reach. That settles only a well typed program.
    Excerpt,
    Imports,
    Whole,
}

/// Resolves and solves `root`, which is among the sources of `world`, and the imports that `world` lacks.
pub(crate) fn extend(world: World, root: FileId, files: &mut Files, pass: Pass) -> Analysis {
    let World { mut sources, resolved, types, mut generated, doubts, accepted } = world;
    let (request, known) = (files.request, resolved.program.modules.len());
    let Options { limits, editor, is_trial, .. } = *request.options;
    let add_query =
        |(text, form): (&str, _)| (sources.add("<query>", skolem_source::decode(text.as_bytes())), form);
    let query = request.query.map(add_query);
    let options =
        skolem_resolve::Options { nesting_limit: limits.nesting, index: editor, plain: pass.plain, query };
    let mut resolved = resolve(resolved, &mut sources, root, files, pass, options);
    let (program, index) = (take(&mut resolved.program), take(&mut resolved.index));

    let bytes = |modules: &[Module]| -> usize {
        let written = modules.iter().filter(|module| !module.is_interface);
        written.map(|module| sources.file(module.file).text.len()).sum()
    };
    let room = limits.type_size.saturating_add(bytes(&program.modules).saturating_mul(TYPES_PER_BYTE));
    types.reserve(bytes(&program.modules[known..]) / 2);
    generated.facts.typed = editor.then(|| generated.facts.typed.take().unwrap_or_default());
    // An editor shows them all, and each try at a repair would declare the same ones again.
    generated.declares_all_instances = editor || (is_trial && pass.extent == Extent::Imports);
    generated.core = request.options.verify.then(Default::default);
    let solver = Solver::new(limits.solver_steps);
    let mut checker = Checker::resume(&program, &types, &solver, generated);
    let (scope, overgrown) = types.bounded(room, || {
        let mut last = None;
        for module in &program.modules[known..] {
            let scope = *last.insert(checker.module(module));
            if types.has_run_out() {
                break;
            }
            solver.solve(&types, &checker.output.declarations, &mut checker.output.constraints, scope);
        }
        last
    });
    let (generated, scope) = if overgrown.is_none() { (checker.finish(), scope) } else { Default::default() };
    let mut options = request.options.clone();
    // Whoever checks an edited text of the file will need the same imports.
    options.cache.get_or_insert_default();
    Analysis {
        sources,
        root,
        query: query.map(|(file, _)| file),
        program,
        index,
        resolved,
        is_plain: pass.plain,
        oversized: files.oversized.take(),
        overgrown,
        types,
        generated: RefCell::new(generated),
        scope,
        mistakes: Vec::new(),
        doubts,
        options,
        inherited: Vec::new(),
        diagnostics: Vec::new(),
        accepted,
        proofs_checked: None,
        definitions_checked: None,
        fault: None,
    }
}

fn resolve(
    before: Resolved,
    sources: &mut Sources,
    root: FileId,
    files: &mut Files,
    Pass { plain, extent }: Pass,
    options: skolem_resolve::Options,
) -> Resolved {
    let request = files.request;
    let add = |(path, text): &(PathBuf, String)| sources.add(path.display().to_string(), text.clone());
    let earlier: Vec<FileId> = request.options.earlier.iter().map(add).collect();
    let (imports_only, sparing) = (extent == Extent::Imports, extent == Extent::Excerpt);
    // The errors of imports are kept in a cache, and may yet be shown.
    let is_trial = request.options.is_trial && !imports_only;
    let configure =
        |path: &str| Settings { plain, imports_only, sparing, is_trial, ..request.settings(Path::new(path)) };
    let mut load = |wanted: &str, root: &str| files.load(wanted, root);
    let mut resolved =
        skolem_resolve::resolve_from(before, sources, &earlier, root, &mut load, &configure, options);
    let root_name = resolved.program.modules.last().map_or("", |module| &module.name);
    for error in &mut resolved.scope_errors {
        if let Problem::MissingModule { name, .. } = &error.problem
            && request.may_be_supplied(name, root_name)
        {
            error.problem = Problem::UnsupportedModule { name: name.clone(), similar: None };
        }
    }
    resolved
}

impl Analysis {
    /// Takes back the errors that are in doubt, and lists the mistakes.
    pub(crate) fn weighed(mut self) -> Analysis {
        self.weigh_doubts();
        self.mistakes = self.find_mistakes();
        self
    }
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

/// The errors of `this` where `other` has no mistake.
fn new_errors(this: &Analysis, other: &Analysis) -> impl Iterator<Item = Span> {
    this.find_errors().into_iter().filter(|place| other.mistakes.binary_search(place).is_err())
}
