//! The whole search: it tests the claim, tries ever harder to prove it, and keeps the lemmas.

use std::rc::Rc;

use la_arena::Arena;
use rustc_hash::FxHashMap;
use skolem_solver::{Congruence, Solver};
use skolem_totality::size_change::Call;
use skolem_types::{Type, TypeConstructor};

use crate::goal::{Effort, Goal, Target};
use crate::guessing::{Guesser, Trial};
use crate::proof::{Body, Claim, Function, FunctionId, Head, Origin, Proof, Statement, Value, ValueId};
use crate::rule::Rule;
use crate::text::Solution;
use crate::theory::Theory;
use crate::work::Work;
use crate::{Outcome, Problem, Wanted};

mod lemmas;
mod mirrors;

/// How many tests come before the search, and how many after it has failed.
const FIRST_TESTS: u32 = 400;
const LAST_TESTS: u32 = 20_000;
/// The most parts of a type that is worked on. Synonyms can make one very large.
const LARGEST: u32 = 2000;

enum Stage {
    /// With so many percent of the work that is left.
    Search(Effort, u64),
    /// With at most so many terms of one size.
    Explore(usize),
    /// The lemmas that failed, with so many percent.
    Revisit(u64),
}

const STAGES: [Stage; 13] = [
    Stage::Search(Effort::new(4, 0), 1),
    Stage::Search(Effort::new(2, 2), 2),
    Stage::Search(Effort::new(3, 0).wide(), 1),
    Stage::Explore(700),
    Stage::Search(Effort::new(2, 2), 6),
    Stage::Revisit(8),
    Stage::Search(Effort::new(2, 2), 5),
    Stage::Explore(8000),
    Stage::Search(Effort::new(2, 3), 30),
    Stage::Revisit(25),
    Stage::Search(Effort::new(6, 0).wide(), 10),
    Stage::Search(Effort::new(3, 2).wide(), 40),
    Stage::Search(Effort::new(3, 4), 100),
];

pub(crate) struct Prover<'a> {
    pub theory: &'a Theory<'a>,
    solver: &'a Solver,
    pub work: &'a Work,
    pub guesser: Guesser<'a>,
    pub functions: Arena<Function>,
    pub values: Arena<Value>,
    /// The total functions of the program.
    declared: Vec<FunctionId>,
    equalities: Vec<TypeConstructor>,
    lemmas: lemmas::Lemmas,
    mirrors: mirrors::Mirrors,
    /// Whether a recursion with just this call ends.
    pub ends: FxHashMap<Call, bool>,
}

/// The problem, as each stage begins with it.
struct Start {
    statement: Statement,
    locals: Vec<ValueId>,
    /// The arguments that the proof takes itself.
    parameters: Vec<ValueId>,
    own: Option<FunctionId>,
}

impl<'a> Prover<'a> {
    pub fn new(theory: &'a Theory<'a>, solver: &'a Solver, work: &'a Work, problem: &Problem) -> Prover<'a> {
        let types = theory.types;
        let mut values: Vec<Type> = problem.locals.iter().map(|local| types.canonical(local.of)).collect();
        values.extend(statement(theory, problem.wanted).parameters);
        let mut prover = Prover {
            theory,
            solver,
            work,
            guesser: Guesser::new(theory, work, &values, &problem.spare),
            functions: Arena::new(),
            values: Arena::new(),
            declared: Vec::new(),
            equalities: problem.equalities.clone(),
            lemmas: lemmas::Lemmas::default(),
            mirrors: mirrors::Mirrors::default(),
            ends: FxHashMap::default(),
        };
        for (name, scheme) in
            problem.functions.iter().filter(|each| types.size(types.canonical(each.1)) <= LARGEST)
        {
            let function =
                Function { name: Some(name.clone()), statement: Statement::new(types, *scheme), body: None };
            let function = prover.functions.alloc(function);
            prover.declared.push(function);
            prover.adopt(function);
        }
        prover
    }

    pub fn solve(mut self, problem: &Problem) -> Outcome {
        let start = self.start(problem);
        let types = self.theory.types;
        let in_scope = start.locals.iter().map(|&local| self.values[local].of);
        let all = in_scope.chain(problem.givens.iter().copied()).chain([start.statement.body(types)]);
        let is_small = all.into_iter().all(|each| types.size(types.canonical(each)) <= LARGEST);
        let Some(claim) = self
            .theory
            .claim(start.statement.result)
            .or_else(|| equality(self.theory, problem.wanted))
            .filter(|_| is_small)
        else {
            return Outcome::Unsuited;
        };
        let trial = self.trial(problem, &start, &claim);
        if let Some(Ok(counterexample)) = trial.as_ref().map(|trial| self.guesser.refute(trial, FIRST_TESTS))
        {
            return Outcome::Refuted(counterexample);
        }
        for stage in STAGES {
            match stage {
                Stage::Explore(terms) => self
                    .explore(&[&start.statement.parameters[..], &claim.equations.concat()].concat(), terms),
                Stage::Revisit(percent) => {
                    let _allowance = self.work.share(percent);
                    self.revisit();
                }
                Stage::Search(effort, percent) => {
                    let _allowance = self.work.share(percent);
                    if let Some(proof) = self.attempt(problem, &start, &claim, effort) {
                        let body = Body { parameters: start.parameters, proof };
                        return Outcome::Proved(Solution::new(
                            self.functions,
                            self.values,
                            start.locals,
                            body,
                        ));
                    }
                }
            }
        }
        let _allowance = self.work.allow(problem.work / 10);
        trial
            .map_or(Err(0), |trial| self.guesser.refute(&trial, LAST_TESTS))
            .map_or_else(Outcome::Open, Outcome::Refuted)
    }

    fn start(&mut self, problem: &Problem) -> Start {
        let types = self.theory.types;
        let statement = statement(self.theory, problem.wanted);
        let locals = problem.locals.iter().map(|local| {
            let origin = local.name.clone().map_or(Origin::Parameter, Origin::Written);
            self.values.alloc(Value { of: types.canonical(local.of), origin })
        });
        let locals = locals.collect();
        let own = problem.recursion.as_ref().map(|own| {
            let statement = Statement::new(types, own.scheme);
            self.functions.alloc(Function { name: Some(own.name.clone()), statement, body: None })
        });
        Start { parameters: self.parameters(&statement), statement, locals, own }
    }

    fn attempt(
        &mut self,
        problem: &Problem,
        start: &Start,
        claim: &Claim,
        mut effort: Effort,
    ) -> Option<Proof> {
        let target = match problem.wanted {
            Wanted::Witness(_) => Target::Witness(claim.clone()),
            Wanted::Equality(..) => {
                effort.splits = 0;
                Target::Equality(claim.equations[0])
            }
        };
        let givens = self.theory.equations(&[&problem.givens[..], &start.statement.context].concat());
        let mut goal = Goal::new(self, target, &givens);
        let values = |positions: &[usize]| -> Vec<ValueId> {
            positions.iter().map(|&each| start.locals[each]).collect()
        };
        for (local, &value) in problem.locals.iter().zip(&start.locals) {
            local.name.iter().for_each(|_| goal.bind(value));
            local.parts.iter().for_each(|parts| goal.note_shape(value, values(parts)));
        }
        start.parameters.iter().for_each(|&parameter| goal.bind(parameter));
        if let (Some(own), Some(recursion)) = (start.own, &problem.recursion) {
            goal.allow_recursion(own, &[values(&recursion.parameters), start.parameters.clone()].concat());
            goal.reserve_own_statement();
        }
        goal.prove(effort)
    }

    /// None if something is assumed that a test cannot check, such as a class.
    fn trial(&self, problem: &Problem, start: &Start, claim: &Claim) -> Option<Trial> {
        let (theory, types) = (self.theory, self.theory.types);
        let predicates = [&problem.givens[..], &start.statement.context].concat();
        let mut givens = theory.equations(&predicates);
        let about = types.free(&claim.equations.concat());
        let is_harmless = |&predicate: &Type| {
            types.as_equality(predicate).is_some()
                || claim.constructor.is_some()
                    && !types.free(&[predicate]).iter().any(|each| about.contains(each))
        };
        let named = problem.locals.iter().zip(&start.locals).filter(|(local, _)| local.name.is_some());
        let values: Vec<Type> =
            named.map(|each| each.1).chain(&start.parameters).map(|&value| self.values[value].of).collect();
        givens.extend(values.iter().filter_map(|&of| theory.claim(of)).flat_map(|premise| premise.equations));

        let mut closure = self.closure();
        givens.iter().for_each(|&[left, right]| closure.suppose(left, right));
        let variables = types.free(&[values.clone(), givens.concat(), claim.equations.concat()].concat());
        let nodes: Vec<_> = variables.iter().map(|&variable| closure.add(variable)).collect();
        let is_settled = closure.complete(crate::goal::STEPS) && closure.is_consistent();
        let written =
            variables.into_iter().zip(nodes.into_iter().map(|node| closure.normal_form(node))).collect();
        let claim = claim
            .constructor
            .map(|_| claim.equations.clone())
            .or(equality(theory, problem.wanted).map(|claim| claim.equations));
        (is_settled && predicates.iter().all(is_harmless)).then_some(Trial { givens, values, claim, written })
    }

    pub fn closure(&self) -> Congruence<'a> {
        self.work.spend(20);
        Congruence::new(self.solver, self.theory.types, self.theory.declarations)
    }

    pub fn rule(&self, head: Head, statement: Statement) -> Option<Rc<Rule>> {
        let mut closure = self.closure();
        let mut reduce = |side: Type| {
            self.work.spend(200);
            let node = closure.add(side);
            if closure.complete(crate::goal::STEPS) { closure.normal_form(node) } else { side }
        };
        Rule::new(self.theory, head, statement, &mut reduce).map(Rc::new)
    }

    fn parameters(&mut self, statement: &Statement) -> Vec<ValueId> {
        statement
            .parameters
            .iter()
            .map(|&of| self.values.alloc(Value { of, origin: Origin::Parameter }))
            .collect()
    }

    /// Gives a new function its body, if one can be found.
    fn define(&mut self, function: FunctionId, effort: Effort) -> bool {
        let statement = self.functions[function].statement.clone();
        let target =
            self.theory.claim(statement.result).map_or(Target::Value(statement.result), Target::Witness);
        let parameters = self.parameters(&statement);
        let mut goal = Goal::new(self, target, &[]);
        parameters.iter().for_each(|&parameter| goal.bind(parameter));
        goal.allow_recursion(function, &parameters);
        let proof = goal.prove(effort);
        drop(goal);
        self.functions[function].body = proof.map(|proof| Body { parameters, proof });
        self.functions[function].body.is_some()
    }
}

fn statement(theory: &Theory, wanted: Wanted) -> Statement {
    Statement::new(theory.types, if let Wanted::Witness(of) = wanted { of } else { Type::TYPE })
}

fn equality(theory: &Theory, wanted: Wanted) -> Option<Claim> {
    let Wanted::Equality(left, right) = wanted else { return None };
    Some(Claim { constructor: None, equations: vec![[left, right].map(|side| theory.types.canonical(side))] })
}
