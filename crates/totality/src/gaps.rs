//! The matches that may fail.

use skolem_constraints::Generated;
use skolem_coverage::{Finding, Program};
use skolem_solver::Solver;
use skolem_source::Span;
use skolem_types::Types;
use skolem_types::constraints::{Outcome, Wanted};
use skolem_types::patterns::{Match, MatchForm, Row};

use crate::Flaw;

/// The incomplete matches of every module, and those that were not reached for want of work.
pub(crate) fn find(
    types: &Types,
    generated: &mut Generated,
    solver: &Solver,
    work: u64,
) -> Vec<(Span, Flaw)> {
    let Generated { declarations, constraints, facts, .. } = generated;
    let lambdas = facts.matches.iter().filter(|each| each.form == MatchForm::Lambda);
    let lambdas: Vec<Match> = lambdas.map(as_case).collect();
    let unsettled = constraints.wanteds.values().filter(|wanted| is_unsettled(wanted));
    let mut gaps: Vec<_> = unsettled.map(|wanted| (wanted.span, Flaw::Hole)).collect();
    for matches in [&facts.matches, &lambdas] {
        let program = Program { types, declarations, matches, file: Span::new(0, u32::MAX) };
        for finding in skolem_coverage::check(&program, constraints, solver, work) {
            match finding {
                Finding::Missing { within, .. } => gaps.push((within.span, Flaw::Incomplete)),
                Finding::OutOfWork(first) => {
                    let rest = matches.iter().skip_while(|&each| !std::ptr::eq(each, first));
                    gaps.extend(rest.map(|each| (each.span, Flaw::OutOfWork)));
                }
                _ => {}
            }
        }
    }
    gaps
}

pub fn is_unsettled(wanted: &Wanted) -> bool {
    matches!(wanted.outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_))
}

/// Coverage gives no warning for a lambda, but `\SZ -> Refl` is no proof.
fn as_case(lambda: &Match) -> Match {
    let row = |row: &Row| Row { patterns: row.patterns.clone(), alternatives: vec![Vec::new()], ..*row };
    Match {
        form: MatchForm::Case { binder: None },
        columns: lambda.columns.clone(),
        rows: lambda.rows.iter().map(row).collect(),
        ..*lambda
    }
}
