//! Questions asked by hand, and the trace of completion.

use skolem_kernel::Proofs;
use skolem_solver::Solver;
use skolem_solver::trace::Cause;
use skolem_types::{Printer, Types};

use crate::problem::{Problem, STEPS, word};

#[test]
fn assumptions_come_and_go() {
    let (types, solver) = (Types::default(), Solver::new(STEPS));
    let mut problem =
        Problem::new(&types, "family F a \n axiom F Int = Bool \n class C a \n instance C Bool");
    let [is_int, is_char, applied, boolean, class, meta] =
        ["a ~ Int", "a ~ Char", "F a", "Bool", "C (F a)", "?m"].map(|text| problem.names.parse(text));
    let mut session = solver.session(&types, &problem.declarations, &mut problem.constraints);
    session.assume(&[is_int]);
    assert_eq!(session.normalise(applied).form, boolean);
    assert!(session.holds(class).is_ok() && session.contradiction().is_none());
    assert!(session.prove(meta, boolean).is_err());
    session.assume(&[is_char]);
    assert!(session.contradiction().is_some());
    session.leave();
    assert!(session.contradiction().is_none() && session.prove(applied, boolean).is_ok());
    session.leave();
    assert_eq!(word(&session.prove(applied, boolean).unwrap_err()), "stuck");
    assert_eq!(word(&session.holds(class).unwrap_err()), "unsatisfied");
}

#[test]
fn moving_keeps_only_the_implications_around() {
    let (types, solver) = (Types::default(), Solver::new(STEPS));
    let text = "given a ~ [b] \n forall { \n given b ~ Int \n } \n forall { \n given b ~ Bool \n }";
    let mut problem = Problem::new(&types, text);
    let [asked, forms @ ..] = ["a", "[b]", "[Int]", "[Bool]"].map(|text| problem.names.parse(text));
    let mut session = solver.session(&types, &problem.declarations, &mut problem.constraints);
    for position in [1, 2, 0, 1] {
        session.move_to(problem.scopes[position]);
        assert_eq!(session.normalise(asked).form, forms[position]);
    }
}

#[test]
fn a_loop_has_no_final_form() {
    let (types, solver) = (Types::default(), Solver::new(STEPS));
    let mut problem = Problem::new(&types, "family Loop a \n axiom Loop a = Loop [a]");
    let looping = problem.names.parse("Loop Int");
    assert!(
        !solver.session(&types, &problem.declarations, &mut problem.constraints).normalise(looping).is_final
    );
}

/// The rules that completing the problem's givens makes, each with its cause and its parents.
fn trace(text: &str) -> Vec<String> {
    let (types, solver) = (Types::default(), Solver::new(STEPS));
    let mut problem = Problem::new(&types, text);
    let mut session = solver.session(&types, &problem.declarations, &mut problem.constraints);
    session.start_trace();
    session.move_to(problem.scopes[0]);
    let mut kernel = Proofs::new(&types, &problem.declarations, session.constraints());
    let mut printer = Printer::new(&types);
    let lines = session.trace().iter().map(|step| {
        assert_eq!(kernel.check(step.coercion, problem.scopes[0]), Ok(()));
        let cause = match step.cause {
            Cause::Flattening => "flattening",
            Cause::Given(_) => "given",
            Cause::Transitivity => "transitivity",
            Cause::Decomposition => "decomposition",
            Cause::GivenAgainstGiven { .. } => "given against given",
            Cause::AxiomAgainstGiven { .. } => "axiom against given",
            Cause::Reduction(_) => "reduction",
        };
        format!("{}: {cause} {:?}", printer.equality(step.left, step.right), step.parents)
    });
    lines.collect()
}

#[test]
fn the_trace_shows_critical_pairs_with_axioms() {
    let text = "family S a
                family T a
                axiom S [a] = [S a]
                axiom T Int = Int
                given T [Int] ~ S [Int]
                given T Int ~ S Int";
    let expected = [
        "T [Int] ~ S [Int]: given []",
        "T Int ~ S Int: given []",
        "S [Int] ~ [S Int]: reduction []",
        "S Int ~ Int: axiom against given [1]",
    ];
    assert_eq!(trace(text), expected);
}

#[test]
fn the_trace_shows_flattening_and_the_closure_rules() {
    let text = "family S a
                family T a
                given [a] ~ T (S Int)
                given T b ~ [c]
                given S Int ~ b";
    let expected = [
        "S Int ~ t: flattening []",
        "T t ~ [a]: given []",
        "T b ~ [c]: given []",
        "S Int ~ b: given []",
        "[a] ~ [c]: given against given [1, 2, 3]",
        "a ~ c: decomposition [4]",
    ];
    assert_eq!(trace(text), expected);
}
