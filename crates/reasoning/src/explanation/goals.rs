//! The wanteds that are worth showing, each with its proof or with how far it got.
//!
//! An equality that unification solved is left out, and so is a class constraint that owes nothing
//! to a pattern or an equality.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_solver::{Normal, Session, Solver};
use skolem_types::constraints::{self, Constraints, Failure, Ground, Outcome, Wanted, WantedId};
use skolem_types::declarations::Instance;
use skolem_types::matching::match_types;
use skolem_types::reasons::Reason;
use skolem_types::{Type, TypeData, Types};

use super::Goal;
use super::outline::is_pattern;
use crate::Program;
use crate::calculation::Calculations;
use crate::obstacle::obstacle;
use crate::words::{Words, assumed};

/// The most pairs of differing parts followed up in one failed equality.
const DIFFERENCES: usize = 4;

/// The rewriting that an outcome does not record: of a class constraint, or of the sides of a failure.
pub(super) struct Findings {
    rewritings: FxHashMap<WantedId, Vec<Normal>>,
}

impl Findings {
    pub(super) fn gather(
        program: Program,
        constraints: &mut Constraints,
        solver: &Solver,
        wanteds: Vec<WantedId>,
    ) -> Findings {
        let mut session = solver.session(program.types, program.declarations, constraints);
        let rewritings = wanteds.into_iter().map(|id| {
            let wanted = session.constraints().wanteds[id].clone();
            (id, rewritings(program, &mut session, &wanted))
        });
        Findings { rewritings: rewritings.filter(|(_, proofs)| !proofs.is_empty()).collect() }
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
            Outcome::Failed(ref failure) => Some(obstacle(program.types, &mut words.printer, failure)),
            Outcome::Reduced { .. } | Outcome::Pending | Outcome::Excused => return None,
        };
        let claim = match wanted.goal {
            constraints::Goal::Equal { found, required } => words.printer.equality(found, required),
            constraints::Goal::Holds(predicate) => words.predicate(predicate),
        };
        Some(Goal {
            claim,
            span: program.place(wanted.span),
            reason: words.demand(wanted),
            proved: !matches!(wanted.outcome, Outcome::Failed(_)),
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
