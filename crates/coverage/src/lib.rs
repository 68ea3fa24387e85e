//! Internal to skolem: pattern coverage that knows GADTs.
//!
//! A match is split into cases, one constructor at a time, while the solver assumes what each
//! constructor teaches. A case whose assumptions contradict each other cannot arise:
//!
//! ```haskell
//! head :: Vec a (Succ n) -> a
//! head (Cons x _) = x     -- Nil would need Succ n ~ Zero
//! ```

mod enclosing;
mod explore;
mod oracle;
mod rows;

use enclosing::Nesting;
use explore::{Coverage, Explorer, Stop};
use oracle::Oracle;
use skolem_solver::Solver;
use skolem_source::{Name, Span, drop_children};
use skolem_types::Types;
use skolem_types::constraints::{Constraints, ImplicationId};
use skolem_types::declarations::{DataConstructorId, Declarations};
use skolem_types::patterns::{Guard, Match, MatchForm, Pattern, Row};
use skolem_types::reasons::ScopeOrigin;

/// The work allowed for one file, beyond what its size earns. A step is one row in one case.
pub const DEFAULT_WORK: u64 = 2_000_000;

/// What each row of a match adds to the allowance, so that size alone never exhausts it.
const WORK_PER_ROW: u64 = 64;

#[derive(Debug)]
pub enum Finding<'a> {
    /// Values that can arise and that no row takes. There are more if `is_cut_short`.
    Missing {
        within: &'a Match,
        cases: Vec<Case>,
        is_cut_short: bool,
    },
    /// No value gets as far as this row. `shadow` is an earlier row that takes them all, if one does.
    Redundant {
        within: &'a Match,
        row: &'a Row,
        shadow: Option<&'a Row>,
    },
    /// The pattern that opens this implication contradicts what is known.
    Inaccessible(ImplicationId),
    OutOfWork(&'a Match),
}

#[derive(Debug)]
pub struct Case {
    /// One for each column.
    pub values: Vec<Value>,
    /// Whether a row has patterns for it, with guards that may all fail.
    pub is_guarded: bool,
}

#[derive(Debug)]
pub enum Value {
    Any,
    Constructor(DataConstructorId, Vec<Value>),
    Literal(Name),
    /// Any but the literals that the rows name.
    OtherLiteral,
}

impl Drop for Value {
    fn drop(&mut self) {
        if let Value::Constructor(_, fields) = self {
            drop_children(fields);
        }
    }
}

/// A program that is well typed.
pub struct Program<'a> {
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub matches: &'a [Match],
    /// The file whose matches are wanted.
    pub file: Span,
}

/// What there is to say of the matches in one file. It ends at the first that runs out of work.
pub fn check<'a>(
    program: &Program<'a>,
    constraints: &mut Constraints,
    solver: &Solver,
    mut work: u64,
) -> Vec<Finding<'a>> {
    let Program { types, declarations, matches, file } = *program;
    let (mut findings, is_dead) = contradictions(constraints, file);
    let is_dead = |scope: ImplicationId| is_dead[scope.into_raw().into_u32() as usize];
    let mut oracle = Oracle::new(types, declarations, solver.session(types, declarations, constraints));
    let is_checked =
        |each: &Match| each.form != MatchForm::Lambda && file.contains(each.span) && !is_dead(each.scope);
    let nesting = Nesting::new(matches);
    for (index, within) in matches.iter().enumerate().filter(|(_, each)| is_checked(each)) {
        work = work.saturating_add(WORK_PER_ROW * within.rows.len() as u64);
        let coverage = cover(within, &within.rows, None, &mut oracle, &mut work)
            .and_then(|coverage| nesting.keep_possible(index, coverage, &mut oracle, &mut work));
        let Ok(coverage) = coverage else {
            findings.push(Finding::OutOfWork(within));
            break;
        };
        let Coverage { is_reached, shadows, cases, is_cut_short } = coverage;
        for ((row, is_reached), shadow) in within.rows.iter().zip(is_reached).zip(shadows) {
            if !is_reached && !is_dead(row.scope) {
                findings.push(Finding::Redundant {
                    within,
                    row,
                    shadow: shadow.only().map(|index| &within.rows[index]),
                });
            }
        }
        if !cases.is_empty() {
            findings.push(Finding::Missing { within, cases, is_cut_short });
        }
    }
    findings
}

/// The patterns that can never match, and for each implication whether it lies under a contradiction.
fn contradictions<'a>(constraints: &Constraints, file: Span) -> (Vec<Finding<'a>>, Vec<bool>) {
    let (mut findings, mut is_dead) = (Vec::new(), Vec::with_capacity(constraints.implications.len()));
    for (scope, implication) in constraints.implications.iter() {
        let is_inside_dead =
            implication.parent.is_some_and(|parent| is_dead[parent.into_raw().into_u32() as usize]);
        let is_contradictory = implication.contradiction.is_some();
        is_dead.push(is_inside_dead || is_contradictory);
        if is_contradictory
            && !is_inside_dead
            && matches!(implication.origin, ScopeOrigin::Pattern { pattern, .. } if file.contains(pattern))
        {
            findings.push(Finding::Inaccessible(scope));
        }
    }
    (findings, is_dead)
}

/// Explores some of the rows of a match, followed by `extra`.
fn cover(
    within: &Match,
    written: &[Row],
    extra: Option<&[Pattern]>,
    oracle: &mut Oracle,
    work: &mut u64,
) -> Result<Coverage, Stop> {
    let mut rows = Vec::with_capacity(written.len() + 1);
    for row in written {
        rows.push((&row.patterns[..], always_answers(row, oracle, work)?));
    }
    rows.extend(extra.map(|patterns| (patterns, true)));
    Explorer::run(oracle, within.scope, &within.columns, &rows, work)
}

/// Whether some right side of the row is taken once its patterns match.
fn always_answers(row: &Row, oracle: &mut Oracle, work: &mut u64) -> Result<bool, Stop> {
    'alternatives: for guards in &row.alternatives {
        for guard in guards {
            let Guard::Pattern(pattern, matched) = guard else { continue 'alternatives };
            let alone = [(std::slice::from_ref(pattern), true)];
            if !Explorer::run(oracle, row.scope, &[*matched], &alone, work)?.cases.is_empty() {
                continue 'alternatives;
            }
        }
        return Ok(true);
    }
    Ok(false)
}
