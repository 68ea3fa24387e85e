//! A module that is checked once serves many files and many edits, and no result shows it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::path::Path;

use serde_json::{Value, to_value};
use skolem::{Cache, Options, Session};

use crate::command_line::Folder;
use crate::unrepaired;

type Files<'a> = &'a [(&'a str, &'a str)];

fn read(files: Files, path: &Path) -> io::Result<Vec<u8>> {
    let file = files.iter().find(|(name, _)| path == Path::new(name));
    file.map(|(_, text)| text.as_bytes().to_vec()).ok_or(ErrorKind::NotFound.into())
}

fn alone(files: Files, (path, text): (&str, &str), options: &Options) -> Value {
    to_value(skolem::check_with_imports(path, text, options, |path| read(files, path))).unwrap()
}

/// Checks the files in one session, forwards and backwards, with and without the kernel, and expects these verdicts.
fn assert_shared(files: Files, verdicts: &str) {
    for options in plain_and_verified() {
        assert_shared_under(&options, files, verdicts);
    }
}

fn plain_and_verified() -> [Options; 2] {
    let mut verified = unrepaired();
    verified.verify = true;
    [unrepaired(), verified]
}

fn assert_shared_under(options: &Options, files: Files, verdicts: &str) {
    let expected: Vec<Value> = files.iter().map(|&file| alone(files, file, options)).collect();
    let found: Vec<&str> = expected.iter().map(|report| report["verdict"].as_str().unwrap()).collect();
    assert_eq!(found.join(" "), verdicts);
    for order in [Vec::from_iter(0..files.len()), Vec::from_iter((0..files.len()).rev())] {
        let mut session = Session::default();
        for position in order {
            let (path, text) = files[position];
            let shared = session.check(path, text, options, |path| read(files, path), |it| to_value(it));
            assert_eq!(shared.unwrap(), expected[position]);
        }
    }
}

#[test]
fn instances_and_equations_do_not_leak_between_files() {
    let orphan = "module Orphan where\nimport Base\ninstance C Int\ntype instance F Int = Bool";
    assert_shared(
        &[
            ("Base.hs", "module Base where\nclass C a where { c :: a }\ntype family F a"),
            ("Orphan.hs", orphan),
            ("Twin.hs", &orphan.replace("Orphan", "Twin").replace("Bool", "Char")),
            ("Sees.hs", "import Base\nimport Orphan ()\nn = c :: Int\nyes = True :: F Int"),
            ("Instance.hs", "import Base\nn = c :: Int"),
            ("Equation.hs", "import Base\nyes = True :: F Int"),
            ("Library.hs", "import Text.Show.Functions ()\ntext = show not"),
            ("Without.hs", "text = show not"),
        ],
        "ok ok ok ok error error ok error",
    );
}

#[test]
fn what_is_elaborated_at_its_first_use_serves_later_files() {
    let base = "{-# LANGUAGE PatternSynonyms #-}\nmodule Base where\n\
                data T a where { I :: { number :: Int } -> T Int }\n\
                class C a where { c :: a -> Int; c _ = 0 }\npattern One = I 1";
    let user = "import Base\nimport qualified Data.Map as Map\ninstance C Bool\n\
                main = case I 2 of { One -> print (number One); _ -> print (Map.size Map.empty + c True) }";
    let wrong = format!("{user}\nno = not 'n'");
    assert_shared(
        &[("Base.hs", base), ("A.hs", user), ("B.hs", user), ("Wrong.hs", &wrong), ("C.hs", user)],
        "ok ok ok error ok",
    );
    assert_shared(&[("Wrong.hs", &wrong), ("A.hs", user), ("Base.hs", base)], "error ok ok");
}

#[test]
fn instances_that_no_file_sees_together_do_not_clash() {
    let module = |name: &str, result: &str| {
        let count = "('S ".repeat(150) + "'Z" + &")".repeat(150);
        format!(
            "module {name} where\nimport Base\nimport Data.Type.Equality\n\
             data instance D Int = {name}\ntype instance Last 'Z = {result}\n\
             long :: Last {count} :~: {result}\nlong = Refl"
        )
    };
    let base = "module Base where\ndata N = Z | S N\ndata family D a\n\
                type family Last (n :: N)\ntype instance Last ('S n) = Last n";
    let empty = "import Base\ndata instance D Int\nnever :: D Int -> a\nnever x = case x of {}";
    assert_shared(
        &[
            ("Base.hs", base),
            ("A.hs", &module("A", "Int")),
            ("B.hs", &module("B", "Bool")),
            ("Empty.hs", empty),
        ],
        "ok ok ok ok",
    );
}

#[test]
fn the_errors_of_imports_are_the_same_whoever_is_checked_first() {
    let files = [
        ("Z.hs", "module Z where\nimport Data.Mystery\nimport Data.Mystery ()"),
        ("Y.hs", "module Y where\nimport Z\nimport Data.Mystery"),
        ("X.hs", "module X where\nno = not 1 2"),
        ("W.hs", "module W where\nimport Y\nimport X"),
    ];
    assert_shared_under(&Options::default(), &files, "unknown unknown error error");
    let report = alone(&files, files[3], &Options::default());
    let paths = report["diagnostics"].as_array().unwrap().iter().map(|it| it["path"].as_str().unwrap());
    assert_eq!(Vec::from_iter(paths), ["X.hs", "Y.hs", "Z.hs"]);
}

#[test]
fn the_cap_leaves_the_reason_for_the_verdict() {
    let files = [
        ("A.hs", "module A where\nimport Data.Mystery"),
        ("B.hs", "module B where\nno = not 'n'"),
        ("C.hs", "module C where\nimport A\nimport B"),
    ];
    let mut options = unrepaired();
    options.limits.errors = 1;
    assert_shared_under(&options, &files, "unknown error error");
    assert_eq!(alone(&files, files[2], &options)["diagnostics"][0]["path"], "B.hs");
}

#[test]
fn a_clash_of_two_imports_is_the_fault_of_neither() {
    assert_shared(
        &[
            ("Both.hs", "module Both where\nimport A\nimport B"),
            ("OnlyA.hs", "import A"),
            ("OnlyB.hs", "import B"),
            ("Above.hs", "import Both"),
            ("Base.hs", "module Base where\ntype family F a"),
            ("A.hs", "module A where\nimport Base\ntype instance F Int = Int"),
            ("B.hs", "module B where\nimport Base\ntype instance F Int = Bool"),
        ],
        "error ok ok error ok ok ok",
    );
}

#[test]
fn a_module_that_is_imported_before_its_own_turn_has_its_types_once() {
    let user = "import Base\nimport Middle\ntype family Same a b where { Same a a = Bool; Same a b = Char }\n\
                it :: Same T U\nit = 'x'";
    let files = [
        ("First.hs", "import Middle"),
        ("Base.hs", "module Base where\ndata T"),
        ("User.hs", user),
        ("Middle.hs", "module Middle where\nimport Base\ntype U = T"),
    ];
    assert_shared(&files, "ok ok error ok");
}

#[test]
fn a_name_means_the_module_that_each_file_would_find() {
    assert_shared(
        &[
            ("a/Lib.hs", "module Lib where\nit = True"),
            ("b/Lib.hs", "module Lib where\nit = 'x'"),
            ("a/Main.hs", "import Lib\nno = not it"),
            ("b/Main.hs", "import Lib\nno = not it"),
            ("c/Main.hs", "import Lib"),
            ("d/Data/List.hs", "module Data.List where"),
            ("e/Main.hs", "import Data.List (sort)"),
        ],
        "ok ok ok error error ok ok",
    );
}

#[test]
fn importers_inherit_errors_and_others_do_not() {
    assert_shared(
        &[
            ("A.hs", "module A where\nyes :: Bool\nyes = 'y'"),
            ("B.hs", "module B where\nimport A\nf True = yes"),
            ("C.hs", "module C where\nimport B\nno = not 'n'"),
            ("D.hs", "module D where\nf True = True"),
            ("E.hs", "module E where\nimport Data.Mystery\nvalue = mystery"),
            ("F.hs", "module F where\nimport E\ntext = show value\nyes = True"),
            ("G.hs", "module G where\nimport H"),
            ("H.hs", "module H where\nimport G"),
        ],
        "error error error ok unknown unknown error error",
    );
}

#[test]
fn a_module_that_is_right_only_in_plain_haskell_can_be_imported() {
    let plain = "module A where\ndata T a = T\ninstance Show a => Show (T a) where\n  \
                 show _ = same \"T\" where { same :: a -> a; same x = x }";
    assert_shared(&[("A.hs", plain), ("B.hs", "import A\ntext = show (T :: T Int)")], "ok ok");
}

#[test]
fn one_import_may_need_the_dialect_and_another_plain_haskell() {
    let scoped = "module A where\nkeep :: forall a. a -> a\nkeep x = (x :: a)";
    let plain = "module B where\ndata T a = T\ninstance Show a => Show (T a) where\n  \
                 show _ = same \"T\" where { same :: a -> a; same x = x }";
    assert_shared(&[("A.hs", scoped), ("B.hs", plain), ("C.hs", "import A\nimport B")], "ok ok ok");
}

#[test]
fn a_session_reads_each_module_of_a_chain_once() {
    assert_read_once("()", 0);
    assert_read_once("not 'n'", 1);
}

fn assert_read_once(first: &str, errors: usize) {
    let module =
        |n: usize| (format!("M{n}.hs"), format!("module M{n} where\nimport M{}\nv{n} = v{0}", n - 1));
    let chain: Vec<_> = [("M0.hs".into(), format!("module M0 where\nv0 = {first}"))]
        .into_iter()
        .chain((1..20).map(module))
        .collect();
    let files: Vec<(&str, &str)> = chain.iter().map(|(path, text)| (&**path, &**text)).collect();
    for options in plain_and_verified() {
        let (mut session, reads) = (Session::default(), RefCell::new(HashMap::new()));
        let counting = |path: &Path| {
            *reads.borrow_mut().entry(path.to_path_buf()).or_insert(0) += 1;
            read(&files, path)
        };
        for (path, text) in &files {
            assert_eq!(session.check(path, text, &options, counting, |it| it.diagnostics().len()), errors);
        }
        assert!(files[..19].iter().all(|(path, _)| reads.borrow()[Path::new(path)] == 1), "{reads:?}");
    }
}

#[test]
fn a_folder_says_of_each_file_what_its_own_check_says() {
    let files = [
        ("A.hs", "module A where\nimport C\nimport D\nno = not yes"),
        ("B.hs", "module B where\nimport D\nbad = not yes 'x'"),
        ("C.hs", "module C where\nimport D"),
        ("D.hs", "module D where\nyes = True"),
    ];
    let folder = Folder::with(&files);
    let check =
        |paths: &[&str]| folder.run(&[&["check", "--format", "json"], paths].concat()).json()["files"].take();
    let each: Vec<Value> = files.iter().map(|(path, _)| check(&[path])[0].take()).collect();
    assert_eq!(check(&files.map(|(path, _)| path)), Value::from(each));
}

#[test]
fn a_cache_follows_each_change_to_a_file_and_to_its_imports() {
    let (right, other) = (("A.hs", "module A where\nit = True"), ("A.hs", "module A where\nit = 'x'"));
    let (broken, user) = (("A.hs", "module A where\nit = lost"), "import A\nno = not it");
    let mut cached = unrepaired();
    cached.cache = Some(Cache::default());
    let steps: &[(Files, &str, &str)] = &[
        (&[right], user, "ok"),
        (&[right], "import A\nno = it it", "error"),
        (&[other], user, "error"),
        (&[], user, "error"),
        (&[right], user, "ok"),
        (&[broken], user, "error"),
        (&[broken], "no = False", "ok"),
        (&[right], "import Data.Mystery\nimport A\nno = not it", "unknown"),
        (&[right], "\nimport Data.Mystery\nimport A\nno = (", "error"),
        (&[right], user, "ok"),
    ];
    for &(files, text, verdict) in steps {
        let report = alone(files, ("B.hs", text), &cached);
        assert_eq!(report, alone(files, ("B.hs", text), &unrepaired()));
        assert_eq!(report["verdict"], verdict, "{text}");
    }
}
