//! Long, deep and doubling programs. A pass that overflows the stack or is exponential shows at these sizes.

use skolem::{Options, Position, Question, Report, Severity, Verdict};

use crate::{rendered, test_each, verifying};

/// `pattern` for each number below `count`, with the number for `#` and the next one for `%`.
fn series(pattern: &str, count: usize) -> String {
    (0..count).map(|n| pattern.replace('#', &n.to_string()).replace('%', &(n + 1).to_string())).collect()
}

/// Checks on a small stack, as an editor's thread may have, and asks for every form of output.
fn verdict(source: &str, questions: &[Question]) -> Verdict {
    let check = || {
        let mut options = verifying();
        options.editor = true;
        let report = skolem::check("A.hs", source, &options);
        assert_eq!(report.fault(), None);
        assert!(rendered(&report).len() < 1_000_000);
        assert!(serde_json::to_string(&report).is_ok());
        report.hover(Position { line: source.lines().count(), column: 1 });
        questions.iter().for_each(|&question| assert_eq!(report.ask(question).failure(), None));
        report.verdict()
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, check).unwrap().join().unwrap()
    })
}

/// Each program is a start, a part that is repeated, a middle, and a second part that is repeated.
fn all_have(expected: Verdict, count: usize, questions: &[Question], programs: &[[&str; 4]]) {
    test_each(
        programs,
        |parts| parts.join("…"),
        |[start, first, middle, second]| {
            let source = format!("{start}{}{middle}{}", series(first, count), series(second, count));
            assert_eq!(verdict(&source, questions), expected);
        },
    );
}

#[test]
fn long_flat_programs_are_accepted() {
    all_have(
        Verdict::Ok,
        1000,
        &[Question::Constraints(None)],
        &[
            ["x = [", "#, ", "0]", ""],
            ["x = ", "# + ", "0", ""],
            ["x = ", "() : ", "[]", ""],
            ["x = ", "not . ", "not", ""],
            ["main = do\n  x0 <- getLine\n", "  x% <- return x#\n", "  return ()", ""],
            ["f (", "x# : ", "_) = x0", ""],
            ["f :: Int -> Int\n", "f # = #\n", "", ""],
            ["data T = ", "C# | ", "C deriving Eq\n", "f C# = ()\n"],
            ["type T0 = ()\n", "type T% = T#\n", "x = () :: T1000", ""],
            ["", "f# x = f% x\n", "f1000 x = f0 x", ""],
            ["", "data T# a = T# a (T% a)\n", "type T1000 a = T0 a", ""],
        ],
    );
}

#[test]
fn deep_programs_within_the_limit_are_accepted() {
    all_have(
        Verdict::Ok,
        1000,
        &[Question::Explain(None)],
        &[
            ["x = ", "Just (", "()", ")"],
            ["x = ", "\\y# -> ", "()", ""],
            ["x = ", "let y# = () in ", "()", ""],
            ["f x = ", "case x of Just x -> ", "()", ""],
            ["x = ", "() where { y :: (); y = ", "()", "}"],
            ["x = [] :: ", "[", "Int", "]"],
            ["data T (a :: ", "* -> ", "*)", ""],
            ["", "{- ", "", "-} "],
        ],
    );
}

#[test]
fn types_that_double_are_shared_in_every_output() {
    let questions = [Question::Explain(None), Question::Constraints(None)];
    all_have(
        Verdict::Ok,
        40,
        &questions,
        &[
            ["x0 = ()\n", "x% = (x#, x#)\n", "y = show x40", ""],
            ["type T0 = ()\n", "type T% = (T#, T#)\n", "x = show (undefined :: T40)", ""],
            ["f :: (", "a% ~ (a#, a#), b% ~ (b#, b#), ", "a0 ~ b0) => a40 -> b40\nf x = x", ""],
        ],
    );
    all_have(
        Verdict::Error,
        40,
        &questions,
        &[
            ["x0 = ()\n", "x% = (x#, x#)\n", "y = [x39, x40]", ""],
            ["type T0 = ()\n", "type T% = T# -> T#\n", "x = _ (True :: T40)", ""],
        ],
    );
}

#[test]
fn a_scheme_whose_variables_double_reaches_a_limit() {
    let mut options = Options::default();
    options.limits.type_size = 100_000;
    let report = skolem::check("A.hs", format!("x0 = id\n{}", series("x% = (x#, x#)\n", 40)), &options);
    assert_eq!(report.diagnostics()[0].code, "type-size-limit");
}

#[test]
fn a_group_whose_constraints_grow_as_its_square_stops_at_the_limit() {
    let mut options = Options::default();
    options.limits.type_size = 10_000;
    let source = series("f# x = show x ++ f% undefined\n", 5000) + "f5000 x = f0 undefined";
    assert_eq!(skolem::check("A.hs", source, &options).diagnostics()[0].code, "type-size-limit");
}

#[test]
fn a_family_that_loops_in_a_kind_reaches_the_limit_of_steps() {
    let source = "{-# LANGUAGE UndecidableInstances #-}\ntype family Loop a\ntype instance Loop a = Loop [a]\n\
                  data P (x :: Loop Int) = P\ntype Q = P Maybe";
    // The second limit is below the types that the solver builds, which no substitution meets.
    for type_size in [100_000, 3000] {
        let mut options = Options::default();
        (options.limits.solver_steps, options.limits.type_size) = (5000, type_size);
        let report = skolem::check("A.hs", source, &options);
        assert_eq!(report.verdict(), Verdict::Unknown);
        assert_eq!(report.diagnostics()[0].code, "solver-limit");
    }
}

#[test]
fn the_cap_changes_neither_the_first_diagnostics_nor_their_number() {
    let mistakes =
        ["x# = not 'c'\n", "x# :: Maybe\nx# = x#\n", "x# = not _\n", "f# True = f% True\nf# True = ()\n"];
    test_each(&mistakes, ToString::to_string, |mistake| {
        let source = series(mistake, 6) + "f6 _ = ()";
        let [few, all] = [3, 100].map(|cap| {
            let mut options = Options::default();
            options.limits.errors = cap;
            skolem::check("A.hs", &source, &options)
        });
        let omitted = |report: &Report| report.omitted(Severity::Error) + report.omitted(Severity::Warning);
        assert!(rendered(&all).starts_with(&rendered(&few)));
        assert_eq!((few.verdict(), 3 + omitted(&few)), (all.verdict(), all.diagnostics().len()));
    });
}
