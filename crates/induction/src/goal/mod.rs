//! The search for the body of one function.
//!
//! A goal is closed by facts if it can be. Otherwise it is split on something that keeps a family from
//! reducing, or else a new lemma is guessed and proved. The closure holds only what the splits so far have
//! shown: each leaf finds its own facts, premises too, and so keeps just those that it needs.

mod arguments;
mod facts;
mod matching;
mod obstacles;
mod recursion;
mod stuck;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_solver::{Congruence, Node};
use skolem_totality::size_change::Call;
use skolem_types::Type;

use crate::proof::{
    Branch, Claim, Ending, Equation, Expression, Fact, FunctionId, Head, Origin, Proof, Statement, Value,
    ValueId,
};
use crate::prover::Prover;
use crate::rule::Rule;
use crate::theory::Theory;
use arguments::Argument;
pub(crate) use facts::Reach;
use obstacles::Obstacles;

/// The most steps of reduction after one supposition.
pub(crate) const STEPS: u64 = 2000;
/// The most tests, such as `Same x y`, that one branch is split on.
const TESTS: u8 = 6;
/// The most lemmas that are proved for one leaf, and the most that are tried for each.
const LEMMAS: usize = 3;
const CANDIDATES: usize = 5;
/// What a node of the closure costs, in steps of work.
const NODE: usize = 8;

/// How far a search may go.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// The splits on the way to any leaf, apart from those on tests.
    pub splits: u8,
    /// How deeply new lemmas may rest on new lemmas.
    pub lemmas: u8,
    /// Whether any intermediate result may be split on, and a leaf may have any number of recursive calls.
    /// That seldom helps, costs much, and reads worse than a lemma.
    pub is_wide: bool,
    /// Whether it does without the lemmas that are known. Trying them at each leaf is most of the work.
    pub is_bare: bool,
    /// Whether it always splits the oldest value that is waited for, and tries no other. The proof may be longer.
    pub is_hasty: bool,
}

impl Effort {
    pub const fn new(splits: u8, lemmas: u8) -> Effort {
        Effort { splits, lemmas, is_wide: false, is_bare: false, is_hasty: false }
    }

    pub const fn wide(self) -> Effort {
        Effort { is_wide: true, ..self }
    }

    pub const fn hasty(self) -> Effort {
        Effort { is_hasty: true, ..self }
    }

    pub const fn bare(self) -> Effort {
        Effort { is_bare: true, ..self }
    }
}

pub(crate) enum Target {
    Witness(Claim),
    /// Facts under which other code checks.
    Equality(Equation),
    /// A value of this carrier, for a function that mirrors a family.
    Value(Type),
}

pub(crate) struct Goal<'p, 'a> {
    prover: &'p mut Prover<'a>,
    theory: &'a Theory<'a>,
    closure: Congruence<'a>,
    /// How many of the closure's nodes have been paid for.
    paid: usize,
    target: Target,
    /// The function that is being written, its arguments, and itself as the induction hypothesis.
    own: Option<FunctionId>,
    parameters: Vec<ValueId>,
    hypothesis: Option<Rc<Rule>>,
    scope: Vec<ValueId>,
    /// The fields of the values that have been matched.
    shapes: Vec<(ValueId, Vec<ValueId>)>,
    /// The recursive calls in the branches that are done.
    calls: Vec<Call>,
    /// The best argument of each class of types, for as long as the classes stand.
    built: FxHashMap<Node, Option<Argument>>,
}

impl<'p, 'a> Goal<'p, 'a> {
    pub fn new(prover: &'p mut Prover<'a>, target: Target, givens: &[Equation]) -> Goal<'p, 'a> {
        let mut goal = Goal {
            theory: prover.theory,
            closure: prover.closure(),
            prover,
            paid: 0,
            target,
            own: None,
            parameters: Vec::new(),
            hypothesis: None,
            scope: Vec::new(),
            shapes: Vec::new(),
            calls: Vec::new(),
            built: FxHashMap::default(),
        };
        goal.wanted().into_iter().for_each(|side| _ = goal.closure.add(side));
        goal.suppose(givens);
        goal
    }

    pub fn bind(&mut self, value: ValueId) {
        self.closure.add(self.prover.values[value].of);
        self.scope.push(value);
    }

    pub fn note_shape(&mut self, value: ValueId, fields: Vec<ValueId>) {
        self.shapes.push((value, fields));
    }

    pub fn allow_recursion(&mut self, own: FunctionId, parameters: &[ValueId]) {
        let statement = self.prover.functions[own].statement.clone();
        self.hypothesis = self.prover.rule(Head::Function(own), statement);
        (self.own, self.parameters) = (Some(own), parameters.to_vec());
    }

    /// Tries more splits only where fewer were not enough, so the proof has as few as any.
    pub fn prove(&mut self, effort: Effort) -> Option<Proof> {
        let least = match effort {
            Effort { is_hasty: true, splits, .. } => splits,
            Effort { lemmas: 0, .. } => 0,
            Effort { splits, .. } => splits.min(1),
        };
        (least..=effort.splits).find_map(|splits| {
            let _allowance =
                self.prover.work.share(if effort.lemmas == 0 || splits == effort.splits { 100 } else { 65 });
            self.search(Effort { splits, ..effort }, TESTS)
        })
    }

    fn search(&mut self, effort: Effort, tests: u8) -> Option<Proof> {
        if self.prover.work.is_spent() {
            return None;
        }
        let Obstacles { test, mut subjects, results } = match self.close(effort) {
            Ok(proof) => return Some(proof),
            Err(obstacles) => obstacles,
        };
        // Both outcomes of a test must be dealt with in any proof, so there is no choice to go back on.
        if let Some(test) = test.filter(|_| tests > 0) {
            let is_settled = self.constant_outcomes(&test).iter().any(|each| self.prover.establish(each, 0));
            return if is_settled {
                self.search(effort, tests - 1)
            } else {
                self.split(&test, effort, tests - 1)
            };
        }
        subjects.extend(
            results.into_iter().filter(|result| effort.is_wide || self.has_only_constants(result.of)),
        );
        if effort.is_hasty {
            subjects.retain(|subject| subject.expression.as_value().is_some());
            subjects.sort_by_key(|subject| subject.expression.as_value());
            subjects.truncate(1);
        }
        if let Some(splits) = effort.splits.checked_sub(1) {
            for (position, subject) in subjects.iter().enumerate() {
                let _allowance = self
                    .prover
                    .work
                    .share(if position + 1 < subjects.len() && effort.lemmas > 0 { 55 } else { 100 });
                if let Some(proof) = self.split(subject, Effort { splits, ..effort }, tests) {
                    return Some(proof);
                }
            }
        }
        self.by_new_lemmas(effort)
    }

    fn by_new_lemmas(&mut self, effort: Effort) -> Option<Proof> {
        let lemmas = effort.lemmas.checked_sub(1)?;
        for _ in 0..LEMMAS {
            let conjectures = self.conjectures();
            let depths = std::iter::once(0).chain((lemmas > 0).then_some(lemmas));
            let mut attempts =
                depths.flat_map(|depth| conjectures.iter().take(CANDIDATES).map(move |each| (each, depth)));
            attempts.find(|&(conjecture, depth)| self.prover.establish(conjecture, depth))?;
            if let Ok(proof) = self.close(effort) {
                return Some(proof);
            }
        }
        None
    }

    fn split(&mut self, subject: &Argument, effort: Effort, tests: u8) -> Option<Proof> {
        let (mut branches, calls) = (Vec::new(), self.calls.len());
        for &constructor in &self.theory.data(subject.of)?.constructors {
            let case = self.theory.case(constructor, subject.of)?;
            let parent = subject.expression.as_value();
            let field = |&of: &Type| self.prover.values.alloc(Value { of, origin: Origin::Field(parent) });
            let fields: Vec<ValueId> = case.fields.iter().map(field).collect();
            let (scope, shapes) = (self.scope.len(), self.shapes.len());
            let found = self.supposing(|goal| {
                goal.suppose(&case.equations);
                fields.iter().for_each(|&field| goal.bind(field));
                goal.shapes.extend(parent.map(|parent| (parent, fields.clone())));
                goal.closure.is_consistent().then(|| goal.search(effort, tests))
            });
            self.scope.truncate(scope);
            self.shapes.truncate(shapes);
            match found {
                None => {}
                Some(None) => {
                    self.calls.truncate(calls);
                    return None;
                }
                Some(Some(proof)) if self.stands_alone(&proof, &fields) => return Some(proof),
                Some(Some(proof)) => branches.push(Branch { constructor, fields, proof }),
            }
        }
        Some(Proof::Split(subject.expression.clone(), branches))
    }

    /// Whether a branch's proof makes no use of the split.
    fn stands_alone(&mut self, proof: &Proof, fields: &[ValueId]) -> bool {
        let (Proof::Leaf(facts, ending), false) = (proof, matches!(self.target, Target::Value(_))) else {
            return false;
        };
        !fields.iter().any(|&field| proof.uses(field))
            && self.replay(facts).is_some_and(|(used, is_absurd)| {
                used.len() == facts.len() && is_absurd == matches!(ending, Ending::Absurd)
            })
            && self.admit_calls(proof)
    }

    /// A proof with no further split, or else what to split on.
    fn close(&mut self, effort: Effort) -> Result<Proof, Obstacles> {
        let proof = match self.target {
            Target::Value(of) => self.supposing(|goal| goal.close_by_value(of))?,
            _ => self.close_by_facts(effort)?,
        };
        let is_plain = effort.is_wide || self.recursive_calls(&proof).len() <= 2;
        if is_plain && self.admit_calls(&proof) { Ok(proof) } else { Err(self.supposing(Goal::obstacles)) }
    }

    fn close_by_value(&mut self, of: Type) -> Result<Proof, Obstacles> {
        let obstacles = self.obstacles();
        // A `case` on a test reads better than a call of a function that mirrors `If`.
        match obstacles.test.is_none().then(|| self.argument(of)).flatten() {
            Some(found) => Ok(Proof::Leaf(Vec::new(), Ending::Give(found.expression))),
            None => Err(obstacles),
        }
    }

    /// The types that the target is about.
    fn wanted(&self) -> Vec<Type> {
        match &self.target {
            Target::Witness(claim) => claim.equations.concat(),
            Target::Equality(sides) => sides.to_vec(),
            Target::Value(of) => vec![*of],
        }
    }

    /// The equations that are still to be shown. None if only a contradiction will do.
    fn open_equations(&self) -> Option<Vec<Equation>> {
        let equations = match &self.target {
            Target::Witness(Claim { constructor: Some(_), equations }) => &equations[..],
            Target::Equality(sides) => std::slice::from_ref(sides),
            _ => return None,
        };
        Some(equations.iter().copied().filter(|&sides| !self.are_equal(sides)).collect())
    }

    fn leaf(&self, facts: Vec<Fact>, is_absurd: bool) -> Proof {
        match (&self.target, &facts[..]) {
            (Target::Witness(claim), [only]) if only.claim == *claim && claim.constructor.is_some() => {
                Proof::Leaf(Vec::new(), Ending::Give(only.evidence.clone()))
            }
            _ if is_absurd => Proof::Leaf(facts, Ending::Absurd),
            (&Target::Witness(Claim { constructor: Some(constructor), .. }), _) => {
                Proof::Leaf(facts, Ending::Give(Expression::atom(Head::Constructor(constructor))))
            }
            _ => Proof::Leaf(facts, Ending::Resume),
        }
    }

    /// The variables in scope that are themselves lemmas.
    fn local_rules(&mut self) -> Vec<Rc<Rule>> {
        let mut rules = Vec::new();
        for &value in &self.scope {
            let statement = Statement::new(self.theory.types, self.prover.values[value].of);
            if statement.result != self.prover.values[value].of {
                rules.extend(self.prover.rule(Head::Value(value), statement));
            }
        }
        rules
    }

    /// Runs `work`, and then forgets what it supposed.
    fn supposing<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.settle();
        self.closure.enter();
        self.built.clear();
        let result = work(self);
        self.pay();
        self.closure.leave();
        self.built.clear();
        self.paid = self.closure.nodes().len();
        result
    }

    /// False if the families do not stop reducing.
    fn suppose(&mut self, equations: &[Equation]) -> bool {
        equations.iter().for_each(|&[left, right]| self.closure.suppose(left, right));
        self.settle()
    }

    fn settle(&mut self) -> bool {
        let is_complete = self.closure.complete(STEPS);
        self.prover.work.spend(if is_complete { NODE } else { NODE * STEPS as usize });
        self.pay();
        is_complete
    }

    fn pay(&mut self) {
        let count = self.closure.nodes().len();
        self.prover.work.spend(NODE * count.saturating_sub(std::mem::replace(&mut self.paid, count)));
    }

    fn class(&self, term: Type) -> Option<Node> {
        Some(self.closure.class(self.closure.find(term)?))
    }

    fn are_equal(&self, [left, right]: Equation) -> bool {
        left == right || self.class(left).is_some_and(|class| Some(class) == self.class(right))
    }
}
