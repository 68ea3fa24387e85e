//! Errors despite an unknown import or an unsupported declaration.

use skolem::{Question, Report, Verdict};

use crate::command_line::Folder;
use crate::{assert_presentable, rendered, test_each, verifying};

fn check(declarations: &str) -> Report {
    let report = skolem::check("A.hs", format!("import Data.Mystery\n{declarations}\n"), &verifying());
    assert_presentable(&report);
    report
}

fn assert_all(verdict: Verdict, programs: &[&str]) {
    test_each(programs, ToString::to_string, |program| {
        let report = check(program);
        assert_eq!(report.verdict(), verdict, "{}", rendered(&report));
    });
}

#[test]
fn an_error_that_nothing_unknown_could_mend_stands() {
    assert_all(
        Verdict::Error,
        &[
            "f :: a -> b\nf x = x",
            "f :: a -> String\nf x = show x",
            "data T = T\ntext = show T",
            "class C a where c :: a\nyes :: Bool\nyes = c",
            "type family F a\nf :: F Int -> Bool\nf x = x",
            "bad :: Maybe\nbad = undefined",
            "f :: Int -> Int\nf = mystery\ng :: a -> Int\ng x = f x",
            "data T = T deriving (Eq, Mysterious)\nf :: a -> T\nf x = x",
            "f :: Mystery -> Int\nf _ = 'x'",
            "f = mystery (not 'x')",
        ],
    );
}

#[test]
fn what_the_unknown_could_mend_is_not_blamed() {
    assert_all(
        Verdict::Unknown,
        &[
            "yes :: Bool\nyes = 1",
            "text = show not",
            "first = preview _Just (Just 1)",
            "f :: a -> String\nf x = withShow (show x)",
            "f :: Witness a b -> a -> b\nf Same x = x",
            "both = polymorphic (\\f -> (f 'x', f True))",
            "f :: Equal a b => a -> b\nf x = x",
            "class Equal a b => C a b\nf :: C a b => a -> b\nf x = x",
            "data Box = forall a. Printable a => Box a\nf :: Box -> String\nf (Box x) = show x",
            "value = mystery\ntext :: String\ntext = show value",
            "type Shown a = Printable a\nf :: Shown a => a -> String\nf = show",
            "type family F a\ntype instance F Mystery = Int\nf :: F Bool -> Int\nf x = x",
            "class C a where c :: a\ninstance C Mystery\nyes :: Bool\nyes = c",
            "data T a = T a\ninstance Printable a => Show (T a) where show (T x) = show x",
            "data T = T (Int -> Int) deriving Show",
        ],
    );
}

#[test]
fn the_report_tells_what_was_checked_and_explains_it() {
    let report = check(
        "data T = T\ninstance Show T where\n  show = mystery\nsize :: Int\nsize = mystery\nlarger = size + 1\nyes = 1 && True",
    );
    let progress = report.progress().unwrap();
    assert_eq!(progress.checked, ["larger"]);
    assert_eq!(progress.unchecked, ["size", "yes"]);
    assert_eq!(progress.unchecked_lines, [4]);
    assert!(report.ask(Question::Explain(Some("larger"))).text().contains("larger"));
    assert_eq!(skolem::check("A.hs", "yes = True", &verifying()).progress(), None);
}

#[test]
fn doubt_follows_a_name_into_the_modules_that_import_it() {
    let folder = Folder::with(&[
        ("Box.hs", "module Box where\nimport Data.Mystery\ndata Box = forall a. Printable a => Box a\n"),
        ("Right.hs", "import Box\nf (Box x) = show x\nyes = True\n"),
        ("Wrong.hs", "import Box\nf :: a -> Bool\nf x = x\n"),
    ]);
    let run = folder.run(&["check", "Right.hs"]);
    assert!(run.exit == 3 && run.output.contains("checked:     yes\n  not checked: f\n"), "{}", run.output);
    assert_eq!(folder.run(&["check", "Wrong.hs"]).exit, 1);
}

#[test]
fn an_unsupported_declaration_spares_the_rest_unless_it_may_change_any_line() {
    let verdict =
        |text: &str| skolem::check("A.hs", format!("{text}\ng :: a -> b\ng x = x\n"), &verifying()).verdict();
    assert_eq!(verdict("{-# LANGUAGE Arrows #-}\nf = proc x -> id -< x"), Verdict::Error);
    assert_eq!(verdict("{-# LANGUAGE CPP #-}\n#define b a"), Verdict::Unknown);
}
