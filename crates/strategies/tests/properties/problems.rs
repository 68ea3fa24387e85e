//! Random entailments under confluent, terminating axioms.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::{collection, option};

#[derive(Clone, PartialEq)]
pub struct Term(pub &'static str, pub Vec<Term>);

pub type Equation = (Term, Term);

#[derive(Clone, Debug)]
pub struct Problem {
    /// Those of the closed family `Closed` apply in order. The others do not overlap.
    pub axioms: Vec<Equation>,
    pub givens: Vec<Equation>,
    pub wanted: Equation,
}

pub const CONSTRUCTORS: [(&str, usize); 4] = [("Int", 0), ("Bool", 0), ("List", 1), ("Pair", 2)];
pub const FAMILIES: [(&str, usize); 3] = [("F", 1), ("G", 1), ("Closed", 2)];

pub fn problem() -> impl Strategy<Value = Problem> {
    (axioms(), collection::vec(given(), 1..5), any::<[Index; 2]>(), term(), 0..6)
        .prop_map(|(axioms, givens, choices, other, form)| {
            // A wanted made of the givens' own sides has a fair chance of following from them.
            let sides: Vec<&Term> = givens.iter().flat_map(|(left, right)| [left, right]).collect();
            let [left, right] = choices.map(|choice| (*choice.get(&sides)).clone());
            let (first, second) = choices[0].get(&givens).clone();
            let wanted = match form {
                0 => (left, other),
                1 => (Term("F", vec![left]), right),
                2 => (Term("F", vec![first]), Term("F", vec![second])),
                3 => (Term("Closed", vec![first, left.clone()]), Term("Closed", vec![second, left])),
                _ => (left, right),
            };
            Problem { axioms, givens, wanted }
        })
        .prop_filter("the wanted is no reflexivity", |problem| problem.wanted.0 != problem.wanted.1)
}

fn leaf(name: &'static str) -> Term {
    Term(name, Vec::new())
}

fn skolem() -> impl Strategy<Value = Term> + Clone {
    select(&["a", "b", "c"][..]).prop_map(leaf)
}

fn applied(heads: &'static [(&str, usize)], argument: BoxedStrategy<Term>) -> BoxedStrategy<Term> {
    let arguments = [argument.clone(), argument];
    (select(heads), arguments)
        .prop_map(|((head, arity), arguments)| Term(head, arguments[..arity].to_vec()))
        .boxed()
}

fn term() -> BoxedStrategy<Term> {
    let leaves = prop_oneof![3 => skolem(), 1 => select(&["Int", "Bool"][..]).prop_map(leaf)];
    leaves
        .prop_recursive(2, 6, 2, |inner| {
            prop_oneof![applied(&CONSTRUCTORS, inner.clone()), applied(&FAMILIES, inner)]
        })
        .boxed()
}

fn given() -> impl Strategy<Value = Equation> {
    let loopy = (skolem(), select(&["F", "G"][..]))
        .prop_map(|(variable, family)| (variable.clone(), Term("List", vec![Term(family, vec![variable])])));
    prop_oneof![5 => (applied(&FAMILIES, term()), term()), 3 => (skolem(), term()), 1 => (term(), term()), 1 => loopy]
}

/// A right side calls families only on the variables of its left side, which are smaller than that.
fn result(variables: &'static [&str]) -> BoxedStrategy<Term> {
    let constant = select(&["Int", "Bool"][..]).prop_map(leaf).boxed();
    let part = if variables.is_empty() {
        constant
    } else {
        let variable = select(variables).prop_map(leaf).boxed();
        prop_oneof![1 => constant, 1 => variable.clone(), 3 => applied(&FAMILIES[..2], variable)].boxed()
    };
    prop_oneof![part.clone(), applied(&CONSTRUCTORS[2..], part)].boxed()
}

fn axioms() -> impl Strategy<Value = Vec<Equation>> {
    let (x, y) = (leaf("x"), leaf("y"));
    let list = Term("List", vec![x.clone()]);
    let mut left_sides: Vec<(Term, &'static [&str])> = Vec::new();
    for family in ["F", "G"] {
        left_sides.push((Term(family, vec![leaf("Int")]), &[]));
        left_sides.push((Term(family, vec![list.clone()]), &["x"]));
        left_sides.push((Term(family, vec![Term("Pair", vec![x.clone(), y.clone()])]), &["x", "y"]));
    }
    left_sides.push((Term("Closed", vec![x.clone(), x.clone()]), &["x"]));
    left_sides.push((Term("Closed", vec![list.clone(), y.clone()]), &["x", "y"]));
    left_sides.push((Term("Closed", vec![x.clone(), y]), &[]));
    // Under a loopy given, `F [x] = [F x]` makes completion endless.
    let right_side = |Term(family, patterns): &Term, variables| match &patterns[..] {
        [pattern] if *pattern == list => {
            let endless = Term("List", vec![Term(family, vec![x.clone()])]);
            prop_oneof![2 => result(variables), 1 => Just(endless)].boxed()
        }
        _ => result(variables),
    };
    let equation = |(left, variables): (Term, _)| {
        option::weighted(0.6, (Just(left.clone()), right_side(&left, variables)))
    };
    let equations: Vec<_> = left_sides.into_iter().map(equation).collect();
    equations.prop_map(|equations| equations.into_iter().flatten().collect())
}

impl Problem {
    /// Whether a given makes a variable equal to a constructor around a call on itself, as `a ~ [F a]`.
    pub fn is_loopy(&self) -> bool {
        let is_family = |term: &Term| FAMILIES.iter().any(|family| family.0 == term.0);
        self.givens.iter().any(|(left, right)| {
            !is_family(right) && right.1.iter().any(|part| is_family(part) && part.1.contains(left))
        })
    }
}

impl std::fmt::Debug for Term {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.0)?;
        self.1.iter().try_for_each(|part| {
            if part.1.is_empty() { write!(out, " {part:?}") } else { write!(out, " ({part:?})") }
        })
    }
}
