//! A check with no wording, which can be stopped between the walk and the solver. The fuzzer in `tests/fuzz`
//! uses this too.

use skolem_constraints::{Checker, Generated};
use skolem_resolve::{Loaded, Options, Settings};
use skolem_solver::Solver;
use skolem_source::{Sources, Span};
use skolem_types::Types;
use skolem_types::constraints::{ImplicationId, Outcome, WantedId};

pub const STEPS: u64 = 2_000;

#[derive(Clone)]
pub struct Program {
    pub types: Types,
    pub generated: Generated,
    /// Those that were found without the solver.
    pub early_errors: Vec<Span>,
    sources: Sources,
    scope: ImplicationId,
}

impl Program {
    /// With its Core, and with its imports solved.
    pub fn walked(source: &str) -> Program {
        let mut sources = Sources::default();
        let root = sources.add("Test.hs", source.to_string());
        let nesting_limit = skolem_syntax::DEFAULT_NESTING_LIMIT;
        let options = Options { nesting_limit, index: false, plain: false, query: None };
        let settings = |_: &str| Settings { is_trial: true, sparing: true, ..Settings::default() };
        let resolved = skolem_resolve::resolve_with(
            &mut sources,
            &[],
            root,
            &mut |_, _| Loaded::Missing,
            &settings,
            options,
        );

        let (types, solver) = (Types::default(), Solver::new(STEPS));
        let generated = Generated { core: Some(Default::default()), ..Generated::default() };
        let mut checker = Checker::resume(&resolved.program, &types, &solver, generated);
        let (last, imports) = resolved.program.modules.split_last().unwrap();
        for module in imports {
            let scope = checker.module(module);
            solver.solve(&types, &checker.output.declarations, &mut checker.output.constraints, scope);
        }
        let scope = checker.module(last);
        let generated = checker.finish();

        let mut early_errors: Vec<Span> = resolved.syntax_errors.iter().map(|error| error.span).collect();
        early_errors.extend(resolved.scope_errors.iter().map(|error| error.span));
        early_errors.extend(generated.declaration_errors.iter().map(|error| error.span));
        early_errors.extend(generated.term_errors.iter().map(|error| error.span()));
        early_errors.extend(generated.facts.holes.iter().map(|hole| hole.span));
        Program { types, generated, early_errors, sources, scope }
    }

    pub fn solve(&mut self) {
        let Generated { declarations, constraints, .. } = &mut self.generated;
        Solver::new(STEPS).solve(&self.types, declarations, constraints, self.scope);
    }

    pub fn unsettled(&self) -> impl Iterator<Item = WantedId> {
        let is_open =
            |outcome: &Outcome| matches!(outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_));
        let wanteds = self.generated.constraints.wanteds.iter();
        wanteds.filter(move |(_, wanted)| is_open(&wanted.outcome)).map(|(id, _)| id)
    }

    /// The line of each error and unsettled wanted, or 0 if it has none.
    pub fn mistakes(&self) -> Vec<usize> {
        let unsettled = self.unsettled().map(|wanted| self.generated.constraints.wanteds[wanted].span);
        let line = |span: Span| {
            let file = self.sources.files().next().filter(|file| file.span().contains(span));
            file.map_or(0, |file| file.position(span.start).line)
        };
        self.early_errors.iter().copied().chain(unsettled).map(line).collect()
    }
}
