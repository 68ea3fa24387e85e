//! What a package's description and `-X` give a file, through the real binary.

use crate::command_line::Folder;

const CABAL: &str = "\
name: shapes
common shared
  default-extensions: NoMonomorphismRestriction
library
  import: shared
  hs-source-dirs: src
  exposed-modules: Shapes.Area
  build-depends: base
test-suite laws
  hs-source-dirs: test
  main-is: Laws.hs
  build-depends: base, shapes
executable stranger
  hs-source-dirs: app
  main-is: Main.hs
  build-depends: base
";

const HPACK: &str = "\
name: shapes
dependencies: [base]
library:
  source-dirs: src
  default-extensions: NoMonomorphismRestriction
tests:
  laws: {main: Laws.hs, source-dirs: test, dependencies: shapes}
executables:
  stranger: {main: Main.hs, source-dirs: app}
";

/// It is right only without the monomorphism restriction.
const AREA: &str = "module Shapes.Area where\ndescribe = show\n";
const USER: &str = "import Shapes.Area\nmain = putStrLn (describe True ++ describe 'x')\n";

fn package(name: &str, description: &str) -> Folder {
    Folder::with(&[
        (name, description),
        ("src/Shapes/Area.hs", AREA),
        ("test/Laws.hs", USER),
        ("app/Main.hs", USER),
    ])
}

#[test]
fn each_component_has_its_own_folders_extensions_and_libraries() {
    for folder in [package("shapes.cabal", CABAL), package("package.yaml", HPACK)] {
        let exit = |arguments: &[&str]| folder.run(&[&["check"], arguments].concat()).exit;
        assert_eq!(exit(&["src/Shapes/Area.hs"]), 0);
        assert_eq!(exit(&["test/Laws.hs"]), 0);
        assert_eq!(exit(&["src", "test"]), 0);
        assert_eq!(exit(&["--no-package", "src/Shapes/Area.hs"]), 1);
        assert_eq!(exit(&["-XMonomorphismRestriction", "src/Shapes/Area.hs"]), 1);
        assert!(folder.run(&["check", "app/Main.hs"]).output.contains("missing-module"));
        assert_eq!(folder.run(&["explain", "test/Laws.hs"]).exit, 0);

        folder.write("test/Strict.hs", b"module Strict where\nimport Shapes.Area ()\nshown = show\n");
        assert_eq!(exit(&["test/Strict.hs"]), 1);
    }
}

#[test]
fn a_description_is_found_above_the_current_folder() {
    let folder = package("shapes.cabal", CABAL);
    assert_eq!(folder.run_in("test", &["check", "Laws.hs"]).exit, 0);
    assert_eq!(folder.run_in("src/Shapes", &["check", ".", "../../test/Laws.hs"]).exit, 0);
}

#[test]
fn a_description_outside_the_repository_does_not_count() {
    let folder = package("shapes.cabal", CABAL);
    folder.write("src/.git", b"");
    assert_eq!(folder.run(&["check", "src/Shapes/Area.hs"]).exit, 1);
}

#[test]
fn an_unreadable_description_draws_a_warning_and_the_check_goes_on() {
    let folder = Folder::with(&[("a.cabal", "name: a\nlibrary\n  import: lost\n"), ("A.hs", "yes = True\n")]);
    let run = folder.run(&["check", "A.hs"]);
    assert_eq!(run.exit, 0);
    assert!(run.output.contains("`a.cabal` cannot be read at line 3"), "{}", run.output);
}

#[test]
fn a_module_that_a_dependency_or_the_build_may_supply_is_not_blamed() {
    for (dependencies, module, exit) in
        [("base", "Lost", 1), ("base, singletons", "Lost", 3), ("base", "Paths_a", 3), ("base", "Lexer", 3)]
    {
        let description = format!("name: a\nlibrary\n  build-depends: {dependencies}\n");
        let folder = Folder::with(&[
            ("a.cabal", &description),
            ("A.hs", &format!("import {module}\n")),
            ("Lexer.x", ""),
        ]);
        assert_eq!(folder.run(&["check", "A.hs"]).exit, exit, "{module} with {dependencies}");
    }
}

#[test]
fn extensions_are_given_by_hand_and_a_pragma_overrides_them() {
    let pragma = format!("{{-# LANGUAGE MonomorphismRestriction #-}}\n{AREA}");
    let folder = Folder::with(&[("A.hs", AREA), ("B.hs", &pragma)]);
    assert_eq!(folder.run(&["check", "-X", "GHC2021", "-XNoMonomorphismRestriction", "A.hs"]).exit, 0);
    assert_eq!(folder.run(&["check", "-XNoMonomorphismRestriction", "B.hs"]).exit, 1);
    let run = folder.run(&["check", "-XGADT", "A.hs"]);
    assert!(run.exit == 2 && run.remarks.contains("did you mean GADTs?"), "{}", run.remarks);
}

#[test]
fn a_file_of_signatures_describes_another_package() {
    let signatures = "module Data.Json where\ndata Value\nclass ToJson a where toJson :: a -> Value\n\
                      instance ToJson Bool\nrender :: Value -> String\n";
    let folder = Folder::with(&[
        ("known/Data/Json.hsig", signatures),
        ("Right.hs", "import Data.Json\ntext = render (toJson True)\n"),
        ("Wrong.hs", "import Data.Json\ntext = render (toJson 'x')\n"),
    ]);
    assert_eq!(folder.run(&["check", "Right.hs"]).exit, 3);
    assert_eq!(folder.run(&["check", "-i", "known", "Right.hs"]).exit, 0);
    assert!(folder.run(&["check", "-i", "known", "Wrong.hs"]).output.contains("missing-instance"));
}
