//! `explain`, `constraints`, `reduce` and `prove`. Outcomes are asserted, and the wording is snapshotted.

use serde_json::{Value, json};
use skolem::Strategy::{Chr, Completion, Naive};
use skolem::{Answer, Outcome, Question, Report};

use crate::command_line::Folder;
use crate::{repository, verifying};

const NOTE: &str = "T [Int] ~ S [Int], T Int ~ S Int => T [Int] ~ [Int]";

fn source(path: &str) -> String {
    std::fs::read_to_string(repository().join(path)).unwrap()
}

fn checked(path: &str) -> Report {
    let mut options = verifying();
    options.limits.solver_steps = 300;
    skolem::check(path, source(path), &options)
}

fn families() -> Report {
    checked("tests/reasoning/families.hs")
}

fn data(answer: &Answer) -> Value {
    serde_json::to_value(answer).unwrap()
}

fn assert_snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(repository().join("tests/reasoning/snapshots"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}

/// Asks each question, asserts its outcome, and snapshots all that is said.
fn assert_answers(name: &str, report: &Report, questions: &[(Question, Outcome)]) {
    let said = questions.iter().map(|&(question, outcome)| {
        let answer = report.ask(question);
        let diagnostics: String = answer.diagnostics().iter().map(|each| each.render(false)).collect();
        let said = format!("{}{diagnostics}{}", answer.text(), answer.failure().unwrap_or_default());
        assert_eq!(answer.outcome(), outcome, "{question:?}\n{said}");
        format!("==== {question:?}\n{}\n", said.trim_end())
    });
    assert_snapshot(name, &said.collect::<Vec<_>>().join("\n"));
}

#[test]
fn an_entailment_may_begin_with_forall() {
    let report = checked("examples/append.hs");
    let answer = report.ask(Question::Prove("forall n m. n ~ Zero => add n m ~ m", Completion));
    assert_eq!(answer.outcome(), Outcome::Ok);
}

#[test]
fn one_definition_is_explained_without_the_warnings_of_others() {
    let report = skolem::check("A.hs", "whole x = x\npartial True = 'a'\n", &verifying());
    let warnings = |name| report.ask(Question::Explain(Some(name))).diagnostics().len();
    assert_eq!((warnings("whole"), warnings("partial")), (0, 1));
}

#[test]
fn a_function_with_a_clause_that_does_not_parse_has_errors() {
    let report = skolem::check("A.hs", "size [] = 0\nsize x:xs = 1\n", &verifying());
    assert_eq!(data(&report.ask(Question::Explain(Some("size"))))["functions"][0]["has_errors"], true);
}

#[test]
fn append_is_explained_by_a_calculation_for_each_clause() {
    let answer = checked("examples/append.hs").ask(Question::Explain(Some("append")));
    let branch = &data(&answer)["functions"][0]["branches"][1];
    assert_eq!(branch["head"], "append (Cons x xs) ys");
    assert_eq!(branch["assumptions"][0]["givens"], json!(["l ~ Succ m1"]));
    assert_eq!(branch["assumptions"][0]["span"]["start"], json!({"line": 13, "column": 9}));
    let calculation = &branch["goals"][0]["calculations"][0];
    let steps = calculation["steps"].as_array().unwrap().iter();
    assert_eq!(calculation["start"], "add l m");
    assert_eq!(
        steps.map(|step| json!([step["type"], step["reason"]])).collect::<Vec<_>>(),
        [
            json!(["add (Succ m1) m", "because l ~ Succ m1, from the pattern `Cons x xs`"]),
            json!(["Succ (add m1 m)", "by `add (Succ x) y = Succ (add x y)` at line 9"]),
        ]
    );
    assert_snapshot("explain_append", answer.text());
}

#[test]
fn lemmas_dictionaries_contradictions_and_inner_branches_are_explained() {
    let answer = checked("tests/reasoning/branches.hs").ask(Question::Explain(None));
    assert_eq!(answer.outcome(), Outcome::Ok);
    assert_snapshot("explain_branches", answer.text());
}

#[test]
fn an_ill_typed_function_is_explained_as_far_as_it_gets() {
    let answer = checked("tests/reasoning/failures.hs").ask(Question::Explain(None));
    assert_eq!(answer.outcome(), Outcome::Error);
    let branches = &data(&answer)["functions"][0]["branches"];
    assert_eq!([0, 1].map(|index| branches[index]["goals"][0]["proved"].clone()), [true, false]);
    assert_snapshot("explain_failures", answer.text());
}

#[test]
fn the_page_keeps_source_text_as_text_and_needs_no_other_file() {
    let attack = "</script><script>alert(1)</script>";
    let source =
        format!("-- {attack}\ndata T a where C :: String -> T Int\nf :: T a -> a\nf (C \"{attack}\") = 1");
    let page = skolem::check(attack, source, &verifying()).ask(Question::Explain(None)).html().unwrap();
    assert_eq!((page.matches("<script").count(), page.matches("</script").count()), (1, 1));
    assert!(page.contains("&lt;/script&gt;") && page.contains("a ~ Int"));
    assert!(!page.contains("http") && !page.contains("src="));
    assert_eq!(page.matches("<span").count(), page.matches("</span>").count());
}

#[test]
fn core_fits_a_slide_and_places_each_cast() {
    let answer = checked("examples/append.hs").ask(Question::Core(None));
    assert!(answer.text().lines().all(|line| line.len() <= 80), "{}", answer.text());
    let append = &data(&answer)["definitions"][0];
    let place =
        |cast: &Value| cast["start"].as_u64().unwrap() as usize..cast["end"].as_u64().unwrap() as usize;
    let casts =
        append["casts"].as_array().unwrap().iter().map(|cast| &append["text"].as_str().unwrap()[place(cast)]);
    assert_eq!(casts.collect::<Vec<_>>(), ["|> p1", "|> p2"]);

    let stub = skolem::check("Stub.hs", "stub :: Int\nstub = undefined", &verifying());
    assert!(stub.ask(Question::Core(None)).text().contains("stub = undefined @Int\n"));
}

#[test]
fn constraints_are_shown_as_generated() {
    let answer = checked("examples/append.hs").ask(Question::Constraints(None));
    let cons = &data(&answer)["functions"][0]["implications"][2];
    assert_eq!(json!([cons["depth"], cons["skolems"], cons["givens"]]), json!([1, ["m1"], ["l ~ Succ m1"]]));
    let others = checked("tests/reasoning/branches.hs");
    let others = ["plusZero", "size", "plain"].map(|name| others.ask(Question::Constraints(Some(name))));
    assert_snapshot(
        "constraints",
        &[&answer].into_iter().chain(&others).map(Answer::text).collect::<Vec<_>>().join("\n"),
    );
}

#[test]
fn a_stuck_reduction_says_which_equations_might_yet_match() {
    let report = families();
    let prospects = |query| {
        let equations = data(&report.ask(Question::Reduce(query)))["stuck"][0]["equations"].take();
        equations.as_array().unwrap().iter().map(|each| each["prospect"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(prospects("S Int"), ["never-matches"]);
    assert_eq!(prospects("Same a Int"), ["might-match", "waits"]);
    let queries =
        ["Succ Zero + Succ n + m", "R (S [Int])", "Same a Int", "Same a [a]", "Same [a] Int", "Bool"];
    assert_answers("reduce", &report, &queries.map(|query| (Question::Reduce(query), Outcome::Ok)));
}

#[test]
fn an_endless_reduction_reaches_the_limit() {
    let mut options = verifying();
    options.limits.solver_steps = 300;
    let source = "{-# LANGUAGE UndecidableInstances #-}\ntype family Loop a\ntype instance Loop a = Loop [a]";
    let report = skolem::check("Loop.hs", source, &options);
    assert_answers("reduce_endless", &report, &[(Question::Reduce("Loop Int"), Outcome::Unknown)]);
}

#[test]
fn a_proof_that_is_exponential_as_a_tree_is_cut_short() {
    let mut source = String::from("{-# LANGUAGE UndecidableInstances #-}\ndata Z\ndata S (n :: *)\n");
    source += "type family D n where { D Z = Int; D (S n) = (D n, D n) }";
    let query = format!("D {}Z{}", "(S ".repeat(40), ")".repeat(40));
    let answer = skolem::check("Double.hs", source, &verifying()).ask(Question::Reduce(&query));
    assert_eq!(answer.outcome(), Outcome::Ok);
    assert!(answer.text().ends_with("by more steps than can be shown\n"));
}

#[test]
fn the_running_example_needs_a_critical_pair() {
    let report = families();
    let steps = data(&report.ask(Question::Prove(NOTE, Completion)))["steps"].take();
    let pair = &steps[4];
    assert_eq!(
        json!([pair["rule"], pair["text"], pair["parents"]]),
        json!(["R5", "S Int ~ Int", ["R2", "R4"]])
    );
    let questions = [
        (Question::Prove(NOTE, Naive), Outcome::Error),
        (Question::Coercion(NOTE), Outcome::Ok),
        (Question::Prove(NOTE, Chr), Outcome::Ok),
    ];
    assert_answers("prove_running_example", &report, &questions);
}

#[test]
fn each_closure_rule_is_told_with_its_parents() {
    let questions = [
        ("T a = S a, T a = R a => S a = R a", Outcome::Ok),
        ("(R [S Int] ~ s, S Int ~ b) => R [b] ~ s", Outcome::Ok),
        ("a ~ Maybe b => a ~ Maybe Int => b ~ Int", Outcome::Ok),
        ("(a, b) ~ (c, Int), [c] ~ [Bool], c ~ a => (a, b) ~ (Bool, Int)", Outcome::Ok),
        ("R a ~ R b => a ~ b", Outcome::Error),
        ("a ~ Int, a ~ Bool => a ~ Char", Outcome::Error),
        ("a ~ [S a] => a ~ [[S (S a)]]", Outcome::Ok),
        ("a ~ [S a] => a ~ [Int]", Outcome::Error),
        ("a ~ [S a] => S a ~ b", Outcome::Unknown),
    ];
    assert_answers(
        "prove_closure",
        &families(),
        &questions.map(|(query, outcome)| (Question::Coercion(query), outcome)),
    );
}

#[test]
fn every_strategy_respects_closed_families_contradictions_and_the_limit() {
    let report = families();
    for (query, outcome) in [
        ("a ~ [b] => Same a Int ~ False", Outcome::Ok),
        ("Same a Int ~ False", Outcome::Error),
        ("Int ~ Bool => Char ~ Int", Outcome::Error),
        ("a ~ [S a] => S a ~ b", Outcome::Unknown),
    ] {
        for strategy in [Completion, Naive, Chr] {
            assert_eq!(
                report.ask(Question::Prove(query, strategy)).outcome(),
                outcome,
                "{query} by {strategy:?}"
            );
        }
    }
}

#[test]
fn a_mistake_in_a_question_is_told_from_a_failed_proof() {
    let queries = [" ", "a ~", "a ~ b, b ~ c", "Sam a b ~ True", "Maybe ~ Int", "Show a => a ~ a", "T Int"];
    let mut questions: Vec<Question> = queries.map(|query| Question::Prove(query, Completion)).into();
    questions.extend([Question::Reduce("T Int; T Int"), Question::Explain(Some("missing"))]);
    let questions: Vec<_> = questions.into_iter().map(|question| (question, Outcome::Invalid)).collect();
    assert_answers("invalid_questions", &families(), &questions);
}

#[test]
fn only_an_error_in_the_declarations_stands_in_the_way_of_a_query() {
    let answer = checked("tests/reasoning/failures.hs").ask(Question::Prove("Add Z n ~ n", Completion));
    assert_eq!((answer.outcome(), answer.diagnostics().len()), (Outcome::Ok, 0));
    let conflicting = "type family F a\ntype instance F a = Int\ntype instance F Int = Bool";
    let answer =
        skolem::check("F.hs", conflicting, &verifying()).ask(Question::Prove("F a ~ Int", Completion));
    assert_eq!((answer.outcome(), answer.text(), answer.diagnostics().len()), (Outcome::Error, "", 1));
}

#[test]
fn the_commands_exit_by_the_outcome_and_see_imports() {
    let (append, families) = (source("examples/append.hs"), source("tests/reasoning/families.hs"));
    let families = format!("module Families where\n{families}");
    let folder =
        Folder::with(&[("Append.hs", &append), ("Families.hs", &families), ("User.hs", "import Families")]);
    for (arguments, exit, expected) in [
        (&["explain", "Append.hs", "append"][..], 0, "= Succ (add m1 m)"),
        (&["explain", "Append.hs", "--format", "html"], 0, "<!doctype html>"),
        (&["explain", "Append.hs", "apend"], 2, "did you mean `append`?"),
        (&["constraints", "Append.hs", "--format", "json"], 0, r#"{"version":1,"outcome":"ok","functions":"#),
        (&["reduce", "Append.hs", "add (Succ n) m"], 0, "= Succ (add n m)"),
        (&["reduce", "User.hs", "T Int"], 0, "line 6 of Families.hs"),
        (&["prove", "User.hs", NOTE, "--coercion"], 0, "g1 ; R1 @Int"),
        (&["prove", "User.hs", NOTE, "--strategy", "naive"], 1, "stuck at `[S Int]`"),
        (&["prove", "User.hs", NOTE, "--strategy", "chr", "--max-steps", "2"], 3, "limit of 2 steps"),
        (&["prove", "User.hs", NOTE, "--strategy", "chr", "--coercion"], 2, "only `--strategy completion`"),
    ] {
        let run = folder.run(arguments);
        let said = run.output + &run.remarks;
        assert!(
            run.exit == exit && said.contains(expected),
            "{arguments:?} exits with {}:\n{said}",
            run.exit
        );
    }
}
