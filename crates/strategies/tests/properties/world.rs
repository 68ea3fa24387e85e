//! A problem as real types and axioms, put to each strategy.

use std::collections::BTreeMap;

use skolem_kernel::Proofs;
use skolem_solver::Solver;
use skolem_source::Span;
use skolem_strategies::{Entailment, Equation, Verdict, chr, naive};
use skolem_types::constraints::{Constraints, Failure};
use skolem_types::declarations::{Axiom, Declarations};
use skolem_types::proofs::{Coercion, Rule};
use skolem_types::{
    Level, Sort, Type, TypeConstructor, TypeConstructorInfo, Types, VariableInfo, VariableOrigin,
};

use crate::problems::{CONSTRUCTORS, FAMILIES, Problem, Term};

const STRATEGY_STEPS: usize = 40;
const SOLVER_STEPS: u64 = 400;

pub struct World {
    types: Types,
    declarations: Declarations,
    pub givens: Vec<Equation>,
    pub wanted: Equation,
}

/// A verdict, unless the givens were found to contradict each other: how much then follows is left open.
pub type Answer = Option<Verdict>;

struct Builder<'a> {
    types: &'a Types,
    constructors: BTreeMap<&'static str, TypeConstructor>,
    variables: BTreeMap<&'static str, Type>,
}

impl World {
    pub fn new(problem: &Problem) -> World {
        let (types, mut declarations) = (Types::default(), Declarations::default());
        let mut builder =
            Builder { types: &types, constructors: BTreeMap::new(), variables: BTreeMap::new() };
        for (heads, sort) in [(&CONSTRUCTORS[..], Sort::Data), (&FAMILIES, Sort::TypeFamily)] {
            for &(name, arity) in heads {
                let kind = types.functions(&vec![Type::TYPE; arity], Type::TYPE);
                let declared = types.declare(TypeConstructorInfo {
                    name: name.into(),
                    sort,
                    kind,
                    span: Span::BUILT_IN,
                });
                builder.constructors.insert(name, declared);
                if sort == Sort::TypeFamily {
                    let family = declarations.families.entry(declared).or_default();
                    (family.arity, family.is_closed) = (arity, name == "Closed");
                }
            }
        }
        for (Term(name, patterns), result) in &problem.axioms {
            let family = builder.constructors[name];
            let patterns: Vec<Type> = patterns.iter().map(|pattern| builder.build(pattern)).collect();
            let earlier = &declarations.families[family];
            let incompatible = if earlier.is_closed { earlier.equations.clone() } else { Vec::new() };
            let (variables, result) = (types.free_variables(&patterns), builder.build(result));
            declarations.add_axiom(
                &types,
                Axiom { family, variables, patterns, result, incompatible, span: Span::BUILT_IN },
            );
            builder.variables.clear();
        }
        let mut equation = |(left, right): &(Term, Term)| (builder.build(left), builder.build(right));
        let (givens, wanted) =
            (problem.givens.iter().map(&mut equation).collect(), equation(&problem.wanted));
        World { types, declarations, givens, wanted }
    }

    fn entailment(&self) -> Entailment<'_> {
        Entailment {
            types: &self.types,
            declarations: &self.declarations,
            givens: &self.givens,
            wanted: self.wanted,
        }
    }

    pub fn naive(&self) -> Verdict {
        naive::solve(self.entailment(), STRATEGY_STEPS).verdict
    }

    pub fn chr(&self) -> Answer {
        let derivation = chr::solve(self.entailment(), STRATEGY_STEPS);
        derivation
            .steps
            .last()
            .is_none_or(|last| last.after.store.equations.is_empty())
            .then_some(derivation.verdict)
    }

    /// Whether CHR equates two constructors. It also refuses infinite types, which completion allows.
    pub fn chr_finds_a_clash(&self) -> bool {
        let is_clash = |&(left, right): &Equation| {
            self.types.head(left).zip(self.types.head(right)).is_some_and(|(left, right)| left != right)
        };
        let derivation = chr::solve(self.entailment(), STRATEGY_STEPS);
        derivation.steps.last().is_some_and(|last| last.after.store.equations.iter().any(is_clash))
    }

    /// Holds the short cut for long computations against the closure and the kernel, on every side of the
    /// problem. Gives how many of them it changed.
    pub fn compare_evaluation(&self) -> usize {
        let World { types, declarations, .. } = self;
        let sides = self.givens.iter().chain([&self.wanted]).flat_map(|&(left, right)| [left, right]);
        let changes = |&left: &Type| {
            let (solver, mut constraints) = (Solver::new(SOLVER_STEPS), Constraints::default());
            let right = skolem_solver::evaluate(types, declarations, left, SOLVER_STEPS).unwrap();
            let mut session = solver.session(types, declarations, &mut constraints);
            let scope = session.assume(&[]);
            assert_eq!(session.normalise(left).form, right);
            drop(session);
            let [sound, unsound] = [right, types.list(right)]
                .map(|right| constraints.coercions.alloc(Coercion { left, right, rule: Rule::Computation }));
            let mut kernel = Proofs::new(types, declarations, &constraints);
            assert!(kernel.check(sound, scope).is_ok() && kernel.check(unsound, scope).is_err());
            left != right
        };
        sides.filter(changes).count()
    }

    pub fn completion(&self) -> Answer {
        self.nested(&[&self.givens])
    }

    /// Completion under one implication for each list of givens. The kernel must accept its proof.
    pub fn nested(&self, implications: &[&[Equation]]) -> Answer {
        let World { types, declarations, wanted: (left, right), .. } = self;
        let (solver, mut constraints) = (Solver::new(SOLVER_STEPS), Constraints::default());
        let mut session = solver.session(types, declarations, &mut constraints);
        let scopes = implications.iter().map(|givens| {
            session
                .assume(&givens.iter().map(|&(left, right)| types.equality(left, right)).collect::<Vec<_>>())
        });
        let innermost = scopes.reduce(|_, inner| inner).unwrap();
        let (outcome, contradiction) = (session.prove(*left, *right), session.contradiction());
        let mut kernel = Proofs::new(types, declarations, session.constraints());
        let verdict = match outcome {
            Ok(proof) => kernel.proves(proof, innermost, *left, *right).map(|()| Verdict::Proved).unwrap(),
            Err(Failure::OutOfSteps) => Verdict::OutOfSteps,
            Err(_) => Verdict::NotProved,
        };
        contradiction.inspect(|&proof| kernel.check(proof, innermost).unwrap()).is_none().then_some(verdict)
    }
}

impl Builder<'_> {
    fn build(&mut self, Term(name, parts): &Term) -> Type {
        let types = self.types;
        let parts: Vec<Type> = parts.iter().map(|part| self.build(part)).collect();
        match self.constructors.get(name) {
            Some(&family) if types.sort(family) == Sort::TypeFamily => types.family(family, &parts),
            Some(&constructor) => types.apply_all(types.constructor(constructor), &parts),
            None => *self.variables.entry(name).or_insert_with(|| {
                let origin = VariableOrigin::Inferred;
                types.variable(types.new_variable(VariableInfo {
                    name: (*name).into(),
                    kind: Type::TYPE,
                    level: Level(0),
                    origin,
                }))
            }),
        }
    }
}
