//! Which wanted to attempt next.
//!
//! # Note: Iterate only where there is news
//!
//! One walk attempts every wanted: an implication's equalities in order, then its other wanteds, then its
//! children. A wanted that is stuck waits for the metas of its obstacles, and is *ready* again only when
//! one of them is solved. If that meta is in a given, the whole implication is walked again, since its
//! rules and even its untouchables may have changed. Ready work is taken in the order of the tree, round
//! and round, so that the engine has little to leave and enter between one piece and the next.
//!
//! - **I10** Every pending wanted that has been attempted is stuck, and waits for each meta of its
//!   obstacles. So when nothing is ready, no attempt would do any better.

mod blame;
mod defaulting;
mod residuals;

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::{Span, recurse};
use skolem_types::constraints::{Failure, Goal, Ground, ImplicationId, Outcome, Residual, Wanted, WantedId};
use skolem_types::reasons::Reason;
use skolem_types::{Contents, Level, Type};
use smallvec::SmallVec;

use crate::budget::Effort;
use crate::closure::Evidence;
use crate::engine::{Engine, Obstacle, Place, Reduction, Resolution, Setback};

pub struct Worklist<'a> {
    engine: Engine<'a>,
    /// Whether all givens are in sight, and what is left will be blamed.
    is_final: bool,
    /// The level of the implication that is simplified, or else the outermost.
    depth: Level,
    stuck: BTreeMap<WantedId, Stuck>,
    waiting: FxHashMap<Type, SmallVec<[Task; 2]>>,
    ready: BTreeSet<Task>,
    /// The stuck wanteds that deserve more than a glance.
    put_off: BTreeSet<(ImplicationId, WantedId)>,
    /// The wanteds that got stuck since the last improvement, and by home those that can guide it.
    newly_stuck: Vec<WantedId>,
    guides: FxHashMap<ImplicationId, BTreeSet<WantedId>>,
    /// The homes whose guides cannot all hold.
    conflicted: FxHashSet<ImplicationId>,
    /// For the code at a span, how often it has come back with new premises or for more improvement.
    rounds: FxHashMap<Span, u64>,
    /// The code that has run out of steps, and the wanteds that failed for it.
    exhausted: FxHashSet<Span>,
    given_up: Vec<WantedId>,
    /// The declarations in which something has failed or been excused.
    faulty: FxHashSet<ImplicationId>,
    visited: Vec<ImplicationId>,
}

/// One wanted of an implication, or else everything within it.
type Task = (ImplicationId, Option<WantedId>);

struct Stuck {
    obstacles: Vec<Obstacle>,
    place: Place,
}

impl<'a> Worklist<'a> {
    pub fn solve(engine: Engine<'a>, root: ImplicationId) {
        let mut worklist = Worklist::new(engine, true, Level(0));
        worklist.visit(root);
        worklist.run();
        while worklist.apply_defaults(root) {
            worklist.run();
        }
        worklist.blame();
    }

    pub fn simplify(engine: Engine<'a>, scope: ImplicationId) -> Vec<Residual> {
        let depth = engine.constraints.implications[scope].level;
        let mut worklist = Worklist::new(engine, false, depth);
        worklist.visit(scope);
        worklist.run();
        worklist.residuals(scope)
    }

    fn new(engine: Engine<'a>, is_final: bool, depth: Level) -> Worklist<'a> {
        Worklist {
            engine,
            is_final,
            depth,
            stuck: BTreeMap::new(),
            waiting: FxHashMap::default(),
            ready: BTreeSet::new(),
            put_off: BTreeSet::new(),
            newly_stuck: Vec::new(),
            guides: FxHashMap::default(),
            conflicted: FxHashSet::default(),
            rounds: FxHashMap::default(),
            exhausted: FxHashSet::default(),
            given_up: Vec::new(),
            faulty: FxHashSet::default(),
            visited: Vec::new(),
        }
    }

    /// Goes on for as long as anything helps, the cheapest remedy first.
    fn run(&mut self) {
        let mut last = None;
        loop {
            let next = last.and_then(|last| self.ready.range(last..).next()).or(self.ready.first());
            if let Some(&task) = next {
                self.perform(task);
                last = Some(task);
            } else if !self.newly_stuck.is_empty() {
                self.improve();
            } else if let Some((scope, wanted)) = self.put_off.pop_first() {
                self.engine.move_to(Some(scope));
                self.attempt(wanted, Effort::Insist);
            } else {
                return;
            }
        }
    }

    fn perform(&mut self, task: Task) {
        self.ready.remove(&task);
        match task {
            (scope, None) => {
                self.engine.move_to(self.engine.constraints.implications[scope].parent);
                self.visit(scope);
            }
            (scope, Some(wanted)) if self.stuck.contains_key(&wanted) => {
                self.engine.move_to(Some(scope));
                self.attempt(wanted, Effort::Glance);
            }
            _ => {}
        }
    }

    /// Enters an implication from its parent, and attempts everything within it.
    fn visit(&mut self, scope: ImplicationId) {
        self.ready.remove(&(scope, None));
        self.engine.enter(scope);
        self.watch_givens(scope);
        if self.is_final {
            self.engine.constraints.implications[scope].contradiction = self.engine.own_contradiction();
        } else {
            self.visited.push(scope);
        }
        // Equalities go first, so that most predicates are attempted once.
        for takes_equalities in [true, false] {
            for position in 0..self.engine.constraints.implications[scope].wanteds.len() {
                let wanted = self.engine.constraints.implications[scope].wanteds[position];
                if matches!(self.wanted(wanted).goal, Goal::Equal { .. }) == takes_equalities {
                    self.take_up(wanted);
                }
            }
        }
        while let Some(task) = self.ready_within(scope) {
            self.perform(task);
        }
        for position in 0..self.engine.constraints.implications[scope].children.len() {
            let child = self.engine.constraints.implications[scope].children[position];
            if self.engine.constraints.implications[child].pending_depth >= self.depth {
                recurse(|| self.visit(child));
            }
        }
        self.engine.leave();
    }

    fn ready_within(&self, scope: ImplicationId) -> Option<Task> {
        let after_whole = (std::ops::Bound::Excluded((scope, None)), std::ops::Bound::Unbounded);
        self.ready.range(after_whole).next().copied().filter(|task| task.0 == scope)
    }

    fn watch_givens(&mut self, scope: ImplicationId) {
        let (types, constraints) = (self.engine.types, &self.engine.constraints);
        let givens =
            constraints.implications[scope].givens.iter().map(|&given| constraints.givens[given].predicate);
        let givens: SmallVec<[Type; 4]> = givens.filter(|&given| types.has(given, Contents::META)).collect();
        self.wait((scope, None), &givens);
    }

    /// Attempts a wanted, or what an earlier walk has left of it.
    fn take_up(&mut self, wanted: WantedId) {
        match &self.wanted(wanted).outcome {
            Outcome::Pending => self.attempt(wanted, Effort::Glance),
            Outcome::Reduced { ground: Ground::Abstraction, .. } => {}
            Outcome::Reduced { premises, .. } => {
                for premise in SmallVec::<[WantedId; 4]>::from_slice(premises) {
                    if matches!(self.wanted(premise).reason, Reason::Premise(parent) if parent == wanted) {
                        recurse(|| self.take_up(premise));
                    }
                }
            }
            Outcome::Excused | Outcome::Failed(_) => {
                self.faulty.extend(self.engine.place().map(|at| at.declaration))
            }
            Outcome::Proved(_) | Outcome::Assumed(_) => {}
        }
    }

    /// Attempts a wanted of the innermost implication, with its premises.
    fn attempt(&mut self, wanted: WantedId, effort: Effort) {
        let &Wanted { scope, span, reason, .. } = self.wanted(wanted);
        if self.stuck.remove(&wanted).is_some() {
            self.ready.remove(&(scope, Some(wanted)));
            self.put_off.remove(&(scope, wanted));
        }
        let is_premise = matches!(reason, Reason::Premise(_));
        if is_premise && self.is_going_round(span) {
            return self.give_up(wanted);
        }
        let (mark, count) = (self.engine.begin(effort), self.engine.constraints.wanteds.len());
        self.discharge(wanted, effort);
        self.engine.end(mark);
        if is_premise && self.engine.constraints.wanteds.len() > count {
            *self.rounds.entry(span).or_default() += 1;
        }
        self.wake();
    }

    /// An instance can loop by turns, each premise waiting for a meta that the next one solves.
    fn is_going_round(&self, span: Span) -> bool {
        self.exhausted.contains(&span)
            || self.rounds.get(&span).is_some_and(|&rounds| rounds > self.engine.budget.rounds())
    }

    fn discharge(&mut self, wanted: WantedId, effort: Effort) {
        let outcome = match self.wanted(wanted).goal {
            Goal::Equal { found, required } => {
                let is_from_context = matches!(
                    self.wanted(wanted).reason,
                    Reason::Use { .. } | Reason::Premise(_) | Reason::Ambiguity { .. }
                );
                let proof = self.engine.prove(found, required).or_else(|setback| {
                    is_from_context.then(|| self.engine.quote_given(found, required)).flatten().ok_or(setback)
                });
                proof.map(Outcome::Proved)
            }
            Goal::Holds(predicate) if self.engine.types.is_scheme(predicate) => {
                return self.abstract_over(wanted, predicate);
            }
            Goal::Holds(predicate) => match self.engine.resolve(predicate, Evidence::Wanted(wanted)) {
                Ok(resolution) => return self.follow(wanted, predicate, resolution, effort),
                Err(setback) => Err(setback),
            },
        };
        match outcome {
            Ok(outcome) => self.conclude(wanted, outcome),
            Err(setback) => self.set_aside(wanted, setback, effort),
        }
    }

    /// Records how a predicate is resolved, and goes on to its premises.
    fn follow(&mut self, wanted: WantedId, predicate: Type, resolution: Resolution, effort: Effort) {
        if let Some(conversion) = self.engine.conversion(predicate, &resolution) {
            self.engine.constraints.conversions.insert(wanted, conversion);
        }
        match resolution {
            Resolution::Known(Evidence::Given(given)) => self.conclude(wanted, Outcome::Assumed(given)),
            Resolution::Known(Evidence::Wanted(earlier)) => {
                self.conclude(
                    wanted,
                    Outcome::Reduced { ground: Ground::Reduction, premises: Box::new([earlier]) },
                );
            }
            Resolution::Known(Evidence::Asked) => unreachable!("a probe leaves nothing behind"),
            Resolution::Reduces(Reduction { ground, premises, .. }) => {
                self.reduce(wanted, ground, &premises, effort);
                self.engine.remember(predicate, Evidence::Wanted(wanted));
            }
        }
    }

    /// Leaves a quantified predicate to a new implication, which is walked in its turn.
    fn abstract_over(&mut self, wanted: WantedId, predicate: Type) {
        let span = self.wanted(wanted).span;
        let (scope, conclusion) = self.engine.abstraction(predicate, span);
        let goal = Goal::from_predicate(self.engine.types, conclusion);
        let premise = self.engine.constraints.want(scope, goal, span, Reason::Premise(wanted));
        self.conclude(
            wanted,
            Outcome::Reduced { ground: Ground::Abstraction, premises: Box::new([premise]) },
        );
        self.ready.insert((scope, None));
    }

    fn reduce(&mut self, wanted: WantedId, ground: Ground, premises: &[Type], effort: Effort) {
        let &Wanted { scope, span, .. } = self.wanted(wanted);
        let want = |&premise: &Type| {
            let (goal, reason) = (Goal::from_predicate(self.engine.types, premise), Reason::Premise(wanted));
            self.engine.constraints.wanteds.alloc(Wanted {
                goal,
                span,
                reason,
                scope,
                outcome: Outcome::Pending,
            })
        };
        let premises: SmallVec<[WantedId; 4]> = premises.iter().map(want).collect();
        self.conclude(wanted, Outcome::Reduced { ground, premises: premises[..].into() });
        premises.into_iter().for_each(|premise| recurse(|| self.discharge(premise, effort)));
    }

    fn set_aside(&mut self, wanted: WantedId, mut setback: Setback, effort: Effort) {
        let Some(place) = self.engine.place() else { return };
        let count = setback.obstacles.len();
        setback.obstacles.retain(|obstacle| !obstacle.involves_error(self.engine.types));
        if setback.obstacles.len() < count {
            self.faulty.insert(place.declaration);
            if setback.obstacles.is_empty() {
                return self.conclude(wanted, Outcome::Excused);
            }
        }
        if setback.gave_way && !setback.is_refuted() {
            if effort == Effort::Glance {
                self.put_off.insert((place.scope, wanted));
            } else if setback.is_out_of_steps() {
                return self.give_up(wanted);
            }
        }
        // The metas that this very attempt solved are no news to it.
        self.wake();
        let mentioned: SmallVec<[Type; 4]> = setback.obstacles.iter().flat_map(Obstacle::types).collect();
        self.wait((place.scope, Some(wanted)), &mentioned);
        self.stuck.insert(wanted, Stuck { obstacles: setback.obstacles, place });
        self.newly_stuck.push(wanted);
    }

    fn give_up(&mut self, wanted: WantedId) {
        self.faulty.extend(self.engine.place().map(|place| place.declaration));
        if self.exhausted.insert(self.wanted(wanted).span) {
            self.engine.budget.shrink();
            self.given_up.push(wanted);
            self.conclude(wanted, Outcome::Failed(Box::new(Failure::OutOfSteps)));
        } else {
            self.conclude(wanted, Outcome::Excused);
        }
    }

    fn wait(&mut self, task: Task, mentioned: &[Type]) {
        for meta in self.engine.types.free_metas(mentioned) {
            let tasks = self.waiting.entry(self.engine.types.meta(meta)).or_default();
            if tasks.last() != Some(&task) {
                tasks.push(task);
            }
        }
    }

    fn wake(&mut self) {
        if self.waiting.is_empty() {
            return self.engine.solved.clear();
        }
        for meta in self.engine.solved.drain(..) {
            self.ready.extend(self.waiting.remove(&meta).into_iter().flatten());
        }
    }

    /// Lets the stuck wanteds of each home that has new ones guide unification together.
    fn improve(&mut self) {
        let mut homes = BTreeSet::new();
        for wanted in std::mem::take(&mut self.newly_stuck) {
            let Some(Stuck { obstacles, place }) = self.stuck.get(&wanted) else { continue };
            if !obstacles.iter().any(|obstacle| self.engine.can_guide(obstacle)) {
                continue;
            }
            let (place, span) = (*place, self.wanted(wanted).span);
            *self.rounds.entry(span).or_default() += 1;
            if self.is_going_round(span) {
                self.stuck.remove(&wanted);
                self.put_off.remove(&(place.scope, wanted));
                self.engine.move_to(Some(place.scope));
                self.give_up(wanted);
            } else {
                self.guides.entry(place.home).or_default().insert(wanted);
                homes.insert(place.home);
            }
        }
        for home in homes {
            let guides = self.guides.entry(home).or_default();
            guides.retain(|wanted| self.stuck.contains_key(wanted));
            let obstacles = guides.iter().flat_map(|wanted| &self.stuck[wanted].obstacles);
            let goals: Vec<Goal> = obstacles
                .filter(|obstacle| self.engine.can_guide(obstacle))
                .map(|obstacle| obstacle.goal)
                .collect();
            self.engine.move_to(Some(home));
            if !self.engine.improve(&goals) {
                self.conflicted.insert(home);
            }
            self.wake();
        }
    }

    fn wanted(&self, wanted: WantedId) -> &Wanted {
        &self.engine.constraints.wanteds[wanted]
    }

    fn conclude(&mut self, wanted: WantedId, outcome: Outcome) {
        self.engine.constraints.wanteds[wanted].outcome = outcome;
    }
}
