//! From the bytes of a file to solved constraints.

use std::collections::BTreeSet;

use skolem_constraints::{Checker, Generated};
use skolem_resolve::Resolved;
use skolem_solver::Solver;
use skolem_source::{FileId, Sources, Span};
use skolem_types::Types;
use skolem_types::constraints::{Failure, ImplicationId, Outcome};

use crate::Options;
use crate::analysis::Request;
use crate::imports::Files;

/// What each byte of source adds to the limit on the size of types, so that length alone never exhausts it.
const TYPES_PER_BYTE: usize = 4;

/// A program whose constraints are solved, and whose errors are not yet worded.
pub(crate) struct Solved {
    pub sources: Sources,
    pub root: FileId,
    pub query: Option<FileId>,
    /// The path of a file that was too large, and the limit that it was over.
    pub oversized: Option<(String, usize)>,
    /// Where the types grew too large. Nothing that was generated is then kept.
    pub overgrown: Option<Span>,
    pub resolved: Resolved,
    pub types: Types,
    pub generated: Generated,
    pub scope: Option<ImplicationId>,
}

impl Solved {
    /// Checks in the dialect, or in plain Haskell if that only takes errors away.
    ///
    /// The dialect has PolyKinds and ScopedTypeVariables, but a file that does not ask for them may be
    /// right only without them. In Haskell 2010, this `same` has an `a` of its own:
    ///
    /// ```haskell
    /// instance Show a => Show (T a) where
    ///   show _ = same "T" where { same :: a -> a; same x = x }
    /// ```
    pub fn new(request: Request, source: &[u8]) -> Solved {
        let dialect = Solved::within(request, source, false);
        let plain = dialect.may_blame_dialect().then(|| Solved::within(request, source, true));
        plain.filter(|plain| plain.improves_on(&dialect)).unwrap_or(dialect)
    }

    fn within(request: Request, source: &[u8], plain: bool) -> Solved {
        let Options { limits, editor, .. } = *request.options;
        let (mut sources, mut files) = (Sources::default(), Files::new(request));
        let root = sources.add(request.path.display().to_string(), files.decode(request.path, source));
        let query = request
            .query
            .map(|(text, form)| (sources.add("<query>", skolem_source::decode(text.as_bytes())), form));
        let options = skolem_resolve::Options { nesting_limit: limits.nesting, index: editor, plain, query };
        let mut load = |wanted: &str, root: &str| files.load(wanted, root);
        let resolved = skolem_resolve::resolve(&mut sources, root, &mut load, options);

        let (types, solver) = (Types::default(), Solver::new(limits.solver_steps));
        let mut checker = Checker::new(&resolved.program, &types, &solver);
        checker.output.facts.typed = editor.then(Vec::new);
        let written = resolved.program.modules.iter().filter(|module| !module.is_interface);
        let bytes: usize = written.map(|module| sources.file(module.file).text.len()).sum();
        let room = limits.type_size.saturating_add(bytes.saturating_mul(TYPES_PER_BYTE));
        types.reserve(bytes / 2);
        let (scope, overgrown) = types.bounded(room, || {
            let mut last = None;
            for module in &resolved.program.modules {
                let scope = *last.insert(checker.module(module));
                if types.has_run_out() {
                    break;
                }
                solver.solve(&types, &checker.output.declarations, &mut checker.output.constraints, scope);
            }
            last
        });
        let (generated, scope) =
            if overgrown.is_none() { (checker.finish(), scope) } else { Default::default() };
        let (query, oversized) = (query.map(|(file, _)| file), files.oversized);
        Solved { sources, root, query, oversized, overgrown, resolved, types, generated, scope }
    }

    /// The place of something that is not known to hold. There must then be an error, whatever its wording.
    pub fn first_unsettled(&self) -> Option<Span> {
        let mut wanteds = self.generated.constraints.wanteds.values();
        let unsolved = wanteds.find(|wanted| {
            matches!(wanted.outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_))
        });
        let has_errors = self.error_counts().iter().any(|&count| count > 0);
        unsolved.map(|wanted| wanted.span).or(has_errors.then_some(Span::BUILT_IN))
    }

    fn may_blame_dialect(&self) -> bool {
        let Generated { declaration_errors, term_errors, .. } = &self.generated;
        let has_errors =
            !declaration_errors.is_empty() || !term_errors.is_empty() || self.failures().next().is_some();
        let ran_out = || self.failures().any(|(_, failure)| matches!(failure, Failure::OutOfSteps));
        self.resolved.relies_on_dialect && has_errors && !ran_out()
    }

    /// Whether this has only errors that `other` has too, and not all of them.
    fn improves_on(&self, other: &Solved) -> bool {
        let places = |solved: &Solved| solved.failures().map(|(span, _)| span).collect::<BTreeSet<Span>>();
        let (own, others) = (places(self), places(other));
        let (counts, other_counts) = (self.error_counts(), other.error_counts());
        own.is_subset(&others)
            && counts.iter().zip(&other_counts).all(|(count, other)| count <= other)
            && (own != others || counts != other_counts)
    }

    fn failures(&self) -> impl Iterator<Item = (Span, &Failure)> {
        self.generated.constraints.wanteds.values().filter_map(|wanted| match &wanted.outcome {
            Outcome::Failed(failure) => Some((wanted.span, &**failure)),
            _ => None,
        })
    }

    /// How many errors of each sort there are, apart from failed wanteds.
    fn error_counts(&self) -> [usize; 7] {
        [
            usize::from(self.oversized.is_some()),
            usize::from(self.overgrown.is_some()),
            self.resolved.syntax_errors.len(),
            self.resolved.scope_errors.len(),
            self.generated.declaration_errors.len(),
            self.generated.term_errors.len(),
            self.generated.facts.holes.len(),
        ]
    }
}
