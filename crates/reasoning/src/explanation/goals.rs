//! The wanteds that are worth showing, each with its proof or with how far it got.
//!
//! An equality that unification solved is left out, and so is a class constraint that owes nothing
//! to a pattern or an equality.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_constraints::facts::Hole;
use skolem_search::Theory;
use skolem_search::counterexample::{self, Counterexample, Search};
use skolem_solver::{Normal, Session, Solver};
use skolem_source::Span;
use skolem_types::constraints::{self, Constraints, Failure, Ground, Outcome, Wanted, WantedId};
use skolem_types::declarations::Instance;
use skolem_types::matching::match_types;
use skolem_types::reasons::Reason;
use skolem_types::{Printer, Type, TypeData, Types};

use super::Goal;
use super::outline::is_pattern;
use crate::Program;
use crate::calculation::Calculations;
use crate::obstacle::{obstacle, refutation};
use crate::words::{Words, assumed};

/// The most pairs of differing parts followed up in one failed equality.
const DIFFERENCES: usize = 4;

/// The most stuck equalities for which a counterexample is looked for.
const SEARCHES: usize = 50;

/// The most characters of a claim that is shown whole.
const LONG: usize = 88;

/// The rewriting that an outcome does not record: of a class constraint, or of the sides of a failure.
#[derive(Default)]
pub(super) struct Findings {
    rewritings: FxHashMap<WantedId, Vec<Normal>>,
    counterexamples: FxHashMap<WantedId, Counterexample>,
    /// What the type of each hole reduces to.
    holes: FxHashMap<Span, Normal>,
}

impl Findings {
    pub(super) fn gather(
        program: Program,
        constraints: &mut Constraints,
        solver: &Solver,
        wanteds: Vec<WantedId>,
    ) -> Findings {
        let mut session = solver.session(program.types, program.declarations, constraints);
        let mut findings = Findings::default();
        let mut searches = 0..SEARCHES;
        for id in wanteds {
            let wanted = session.constraints().wanteds[id].clone();
            let proofs = rewritings(program, &mut session, &wanted);
            findings.rewritings.extend((!proofs.is_empty()).then_some((id, proofs)));
            if let Outcome::Failed(failure) = &wanted.outcome
                && let Failure::Stuck { found, required } = **failure
                && searches.next().is_some()
            {
                let theory = Theory { types: program.types, declarations: program.declarations };
                let spare = counterexample::everyday_types(program.types);
                if let Search::Refuted(found) =
                    counterexample::search(theory, &mut session, wanted.scope, (found, required), &spare)
                {
                    findings.counterexamples.insert(id, found);
                }
            }
        }
        for hole in &program.facts.holes {
            session.move_to(hole.scope);
            findings.holes.insert(hole.span, session.normalise(hole.required));
        }
        findings
    }

    /// What a hole needs, and what that comes to by what is given.
    pub(super) fn hole(&self, words: &mut Words, hole: &Hole) -> Goal {
        let mut calculations = Calculations::default();
        if let Some(&normal) = self.holes.get(&hole.span) {
            let chain = words.normalisation(normal);
            calculations.add(words, &chain);
        }
        Goal {
            claim: words.printer.print(hole.required),
            span: words.program.place(hole.span),
            reason: format!("the hole {} is still to be filled", words.program.cite(hole.span)),
            proved: false,
            is_hole: true,
            calculations: calculations.all,
            conclusion: None,
        }
    }

    /// Once `Show [F a]` has been rewritten to `Show [Int]`, its premise `Show (F a)` has nothing to add.
    fn repeats_conclusion(&self, constraints: &Constraints, wanted: &Wanted) -> bool {
        let Reason::Premise(conclusion) = wanted.reason else { return false };
        let is_by_instance =
            |wanted: &Wanted| matches!(wanted.outcome, Outcome::Reduced { ground: Ground::Instance(..), .. });
        self.rewritings.contains_key(&conclusion)
            && is_by_instance(&constraints.wanteds[conclusion])
            && is_by_instance(wanted)
    }

    pub(super) fn goal(&self, words: &mut Words, id: WantedId) -> Option<Goal> {
        let Words { program, constraints, .. } = *words;
        let wanted = &constraints.wanteds[id];
        if self.repeats_conclusion(constraints, wanted) {
            return None;
        }
        let mut calculations = Calculations::default();
        for &rewriting in self.rewritings.get(&id).into_iter().flatten() {
            let chain = words.normalisation(rewriting);
            calculations.add(words, &chain);
        }
        let is_rewritten = !calculations.all.is_empty();
        let conclusion = match wanted.outcome {
            Outcome::Proved(proof) => {
                calculations.add_proof(words, proof);
                calculations.all.first()?;
                None
            }
            Outcome::Assumed(given) => {
                let source = assumed(constraints, given);
                let scope = constraints.givens[source].scope;
                (is_rewritten || is_pattern(constraints, scope)).then_some(())?;
                let [own, stated] =
                    [given, source].map(|each| words.predicate(constraints.givens[each].predicate));
                let origin = program.origin(constraints, scope).0;
                let through = if own == stated { String::new() } else { format!(", as part of `{stated}`") };
                Some(format!("That is given by {origin}{through}."))
            }
            Outcome::Reduced { ground: Ground::Instance(instance, _), .. } if is_rewritten => {
                let span = program.declarations.instances[instance].span;
                let at = program.place(span).map(|_| format!(" at {}", program.line(span)));
                Some(format!("There is an instance for that{}.", at.unwrap_or_default()))
            }
            Outcome::Reduced { .. } if is_rewritten => None,
            Outcome::Failed(ref failure) => Some(match self.counterexamples.get(&id) {
                Some(found) => refutation(&mut words.printer, found),
                None => obstacle(program.types, &mut words.printer, failure),
            }),
            Outcome::Reduced { .. } | Outcome::Pending | Outcome::Excused => return None,
        };
        let claim = match wanted.goal {
            constraints::Goal::Equal { found, required } => {
                let (found, required) = shortened(program.types, &mut words.printer, (found, required));
                words.printer.equality(found, required)
            }
            constraints::Goal::Holds(predicate) => words.predicate(predicate),
        };
        Some(Goal {
            claim,
            span: program.place(wanted.span),
            reason: words.demand(wanted),
            proved: !matches!(wanted.outcome, Outcome::Failed(_)),
            is_hole: false,
            calculations: calculations.all,
            conclusion,
        })
    }
}

fn rewritings(program: Program, session: &mut Session, wanted: &Wanted) -> Vec<Normal> {
    let types = program.types;
    match (wanted.goal, &wanted.outcome) {
        (_, Outcome::Failed(failure)) if matches!(**failure, Failure::OutOfSteps) => Vec::new(),
        (constraints::Goal::Equal { found, required }, Outcome::Failed(_)) => {
            session.move_to(wanted.scope);
            let mut proofs = Vec::new();
            for (found, required) in differences(types, found, required) {
                if session.prove(found, required).is_err() {
                    proofs.extend([found, required].map(|side| session.normalise(side)));
                }
            }
            proofs
        }
        (constraints::Goal::Holds(predicate), &Outcome::Assumed(given)) => {
            let given = session.constraints().givens[given].predicate;
            if types.canonical(given) == types.canonical(predicate) {
                return Vec::new();
            }
            session.move_to(wanted.scope);
            let rewriting = |coercion| Normal { form: given, coercion, is_final: true };
            session.prove(predicate, given).into_iter().map(rewriting).collect()
        }
        (
            constraints::Goal::Holds(predicate),
            &Outcome::Reduced { ground: Ground::Instance(instance, _), .. },
        ) if fits_as_it_stands(types, &program.declarations.instances[instance], predicate) => Vec::new(),
        (constraints::Goal::Holds(predicate), Outcome::Reduced { .. } | Outcome::Failed(_)) => {
            session.move_to(wanted.scope);
            vec![session.normalise(predicate)]
        }
        _ => Vec::new(),
    }
}

fn fits_as_it_stands(types: &Types, instance: &Instance, predicate: Type) -> bool {
    types.as_constructed(predicate).is_some_and(|(_, arguments)| {
        match_types(types, &instance.variables, &instance.arguments, &arguments).is_some()
    })
}

/// The sides of an equality. If it is long, they have `_` for each compound part that they share.
fn shortened(types: &Types, printer: &mut Printer, sides: (Type, Type)) -> (Type, Type) {
    fn blank(types: &Types, (left, right): (Type, Type), depth: usize) -> (Type, Type) {
        let ((head, mut own), (other_head, mut others)) = (types.spine(left), types.spine(right));
        if types.canonical(left) == types.canonical(right) && !own.is_empty() {
            return (Type::ERROR, Type::ERROR);
        }
        if depth == 0 || head != other_head || own.len() != others.len() {
            return (left, right);
        }
        for (own, other) in own.iter_mut().zip(&mut others) {
            (*own, *other) = blank(types, (*own, *other), depth - 1);
        }
        (types.apply_all(head, &own), types.apply_all(head, &others))
    }
    if printer.equality(sides.0, sides.1).len() > LONG { blank(types, sides, 2 * DIFFERENCES) } else { sides }
}

/// The corresponding parts in which two types differ, below the constructors that they share.
fn differences(types: &Types, left: Type, right: Type) -> Vec<(Type, Type)> {
    let mut pending = vec![(types.canonical(left), types.canonical(right))];
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some((left, right)) = pending.pop().filter(|_| found.len() < DIFFERENCES) {
        match (types.data(left), types.data(right)) {
            _ if left == right || !seen.insert((left, right)) => {}
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if types.head(left) == types.head(right) => {
                pending.extend([(a, b), (f, g)]);
            }
            _ => found.push((left, right)),
        }
    }
    found
}
