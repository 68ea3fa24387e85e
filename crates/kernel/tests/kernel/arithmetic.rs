//! Literals, long computations and algebra.

use skolem_kernel::Fault;
use skolem_types::proofs::Rule;
use skolem_types::{Level, Primitive, Sort, Type, VariableInfo, VariableOrigin};

use crate::world::World;

const OPERATORS: [(&str, Primitive); 7] = [
    ("+", Primitive::Add),
    ("*", Primitive::Multiply),
    ("^", Primitive::Power),
    ("-", Primitive::Subtract),
    ("div", Primitive::Divide),
    ("mod", Primitive::Modulo),
    ("<=", Primitive::AtMost),
];

/// A world with naturals, whose types are written in reverse Polish notation over `n` and `m`.
struct Numbers {
    world: World,
    unknowns: [Type; 2],
}

impl Numbers {
    fn new() -> Numbers {
        let mut world = World::new();
        let [natural, bool] = [Primitive::Natural, Primitive::Bool]
            .map(|kind| world.types.constructor(world.primitive(kind, Sort::Data, Type::TYPE)));
        for name in ["False", "True"] {
            world.constructor(name, &[], bool, false);
        }
        for (name, operator) in OPERATORS {
            let kind = world.types.functions(&[natural; 2], if name == "<=" { bool } else { natural });
            world.primitive(operator, Sort::TypeFamily, kind);
        }
        let info = VariableInfo {
            name: "n".into(),
            kind: natural,
            level: Level(0),
            origin: VariableOrigin::Inferred,
        };
        let unknowns = [(); 2].map(|()| world.types.variable(world.types.new_variable(info.clone())));
        Numbers { world, unknowns }
    }

    fn sides(&self, text: &str) -> (Type, Type) {
        let (types, mut stack) = (&self.world.types, Vec::new());
        for word in text.split(' ').filter(|&word| word != "=") {
            let next = match (word, OPERATORS.iter().find(|operator| operator.0 == word)) {
                (_, Some(&(_, operator))) => {
                    types.family(types.primitive(operator).unwrap(), &stack.split_off(stack.len() - 2))
                }
                ("n" | "m", _) => self.unknowns[usize::from(word == "m")],
                ("True" | "False", _) => {
                    self.world.declarations.promoted(types, Primitive::Bool, word).unwrap()
                }
                _ => types.natural(&word.parse().unwrap()),
            };
            stack.push(next);
        }
        (stack[0], stack[1])
    }

    fn computes(&mut self, claim: &str) -> bool {
        let (left, right) = self.sides(claim);
        self.world.judge(left, right, Rule::Computation).is_ok()
    }

    fn follows(&mut self, givens: &[&str], claim: &str) -> bool {
        let ((left, right), root) = (self.sides(claim), self.world.root);
        let givens: Vec<_> = givens.iter().map(|given| self.sides(given)).collect();
        let premises =
            givens.into_iter().map(|(left, right)| self.world.assume(root, left, right).1).collect();
        self.world.judge(left, right, Rule::Algebra(premises)).is_ok()
    }
}

#[test]
fn a_step_of_arithmetic_has_one_result() {
    let mut numbers = Numbers::new();
    for claim in [
        "2 3 + = 5",
        "2 10 ^ = 1024",
        "0 0 ^ = 1",
        "7 2 div = 3",
        "7 2 mod = 1",
        "3 2 <= = False",
        "n 0 * = 0",
        "n n <= = True",
    ] {
        assert!(numbers.computes(claim), "{claim}");
    }
    for claim in [
        "2 3 + = 6",
        "2 3 - = 0",
        "0 0 ^ = 0",
        "7 2 div = 4",
        "7 0 div = 0",
        "7 2 mod = 3",
        "n 0 * = n",
        "0 n - = n",
        "0 n ^ = 0",
        "n m <= = True",
    ] {
        assert!(!numbers.computes(claim), "{claim}");
    }
}

#[test]
fn algebra_adds_up_its_premises() {
    let mut numbers = Numbers::new();
    let claims: [(&[&str], &str, bool); 13] = [
        (&[], "n 1 + 2 ^ = n n * 2 n * + 1 +", true),
        (&[], "n 1 + 2 ^ = n n * 1 +", false),
        (&["n 1 + = m 1 +"], "n = m", true),
        (&["2 n * = 2 m *"], "n = m", true),
        (&["n n * = n m *"], "n = m", false),
        (&["n = m", "m = n"], "n = 1", false),
        (&["n m <= = True"], "m = n", false),
        (&["2 n <= = True"], "1 n <= = True", true),
        (&["1 n <= = True"], "2 n <= = True", false),
        (&["2 n <= = False"], "1 n <= = True", false),
        (&["m n <= = True"], "n m - m + = n", true),
        (&["n m <= = True"], "n m - m + = n", false),
        (&[], "n m - m + = n", false),
    ];
    for (givens, claim, holds) in claims {
        assert_eq!(numbers.follows(givens, claim), holds, "{givens:?} => {claim}");
    }
}

#[test]
fn a_long_computation_is_run_again_and_respects_apartness() {
    let mut world = World::new();
    let World { int, bool, a, .. } = world;
    let first = world.axiom(&[], |world, x| (world.types.list(x), world.f(x)));
    world.axiom(&[first], |world, x| (x, world.bool));
    let [known, unknown] = [int, a].map(|element| world.f(world.types.list(world.types.list(element))));
    assert_eq!(world.judge(known, bool, Rule::Computation), Ok(()));
    assert_eq!(world.judge(known, int, Rule::Computation), Err(Fault::WrongConclusion));
    assert_eq!(world.judge(unknown, world.f(a), Rule::Computation), Ok(()));
    assert_eq!(world.judge(unknown, bool, Rule::Computation), Err(Fault::WrongConclusion));
}
