use crate::{check, resolve, resolve_with};

const SHAPES: (&str, &str) = (
    "Shapes",
    "module Shapes (Shape (Circle), Sized (..), area) where
data Shape = Circle | Square
class Sized a where { type Unit a; size :: a -> Int }
area = secret
secret = 1",
);

#[track_caller]
fn check_with(source: &str, others: &[(&str, &str)], errors: &str) {
    assert_eq!(resolve_with(source, others).errors(), errors, "{source}");
}

#[test]
fn every_interface_resolves() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/base")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let public = names.filter(|name| !name.starts_with("Skolem."));
    let imports: String =
        public.filter_map(|name| Some(format!("import {}\n", name.strip_suffix(".hs")?))).collect();
    resolve(&format!("{imports}type Wide = ((), (), (), (), (), (), (), ())"));
}

#[test]
fn interfaces_are_loaded_only_when_needed() {
    let loaded = |source| {
        let modules = resolve(source).resolved.program.modules;
        modules.iter().map(|module| module.name.as_str()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(loaded("x = (1, 2, 3)"), "Skolem.Base Prelude Main");
    assert_eq!(loaded("x = (1, 2, 3, 4)"), "Skolem.Base Prelude Skolem.LargeTuples Main");
    assert_eq!(loaded("{-# LANGUAGE NoImplicitPrelude #-}\nimport Data.Kind"), "Skolem.Base Data.Kind Main");
}

#[test]
fn an_import_brings_only_what_is_exported_and_listed() {
    check_with(
        "import Shapes\nx = (Circle, Square, area, secret, size)",
        &[SHAPES],
        "Unbound Square, Unbound secret",
    );
    check_with("import Shapes (Shape)\nx = Circle :: Shape", &[SHAPES], "Unbound Circle");
    check_with("import Shapes (Shape (..))\nx = (Circle, Square)", &[SHAPES], "Unbound Square");
    check_with("import Shapes (Shape (Square))\nx = Square", &[SHAPES], "NotAMember Square");
    check_with(
        "import Shapes (Circle, secret)\nx = (Circle, secret)",
        &[SHAPES],
        "NotExported Circle, NotExported secret",
    );
}

#[test]
fn hiding_takes_constructors_too_and_forgives_unknown_names() {
    check("import Prelude hiding (Just, nonsense)\nx = (Just, Nothing)", "Unbound Just");
    check("import Prelude hiding (Maybe)\nx = Just", "");
    check("import Prelude hiding (Maybe (..))\nx = Just", "Unbound Just");
}

#[test]
fn qualifiers_follow_the_alias() {
    check(
        "import qualified Data.List as L\nx = (L.sort, sort, Data.List.sort)",
        "Unbound sort, Unbound Data.List.sort",
    );
    check(
        "import Data.List as L\nimport Data.Maybe as L\nx = (L.sort, L.isJust, sort, Prelude.id, Main.x)",
        "",
    );
}

#[test]
fn an_instance_defines_members_that_are_in_scope_under_any_qualifier() {
    let instance = "instance S.Sized Int where { type Unit Int = (); size = id }";
    check_with(&format!("import qualified Shapes as S\n{instance}"), &[SHAPES], "");
    check("data T a\ninstance Foldable T where toList = undefined", "MethodNotImported toList");
}

#[test]
fn a_module_is_exported_again_only_where_it_is_unqualified() {
    let relay = "module Relay (module L, module Relay) where
import Data.List as L (sort)
import qualified Data.List as L (nub)
own = ()";
    check_with(
        "import Relay\nimport Data.List (sort)\nx = (sort, own, nub)",
        &[("Relay", relay)],
        "Unbound nub",
    );
}

#[test]
fn an_export_list_is_checked() {
    check("module M (main) where", "Unbound main");
    check("module Main where", "");
    check("module Main (x) where\nx = ()\nmain = pure x", "MainNotExported Main");
    check("module M (module Data.List) where", "ModuleNotImported Data.List");
    check("module M (M.map, Prelude.map) where\nmap = ()", "ConflictingExports Prelude.map");
    check("module M (T (A, B)) where\ndata T = A\ndata U = B", "NotAMember B");
}

#[test]
fn a_module_that_cannot_be_had_is_one_error() {
    check("import Data.Csv\nx = fromList", "UnsupportedModule Data.Csv");
    check("import Parsing\nx :: Parser\nx = item", "MissingModule Parsing");
    check("import Skolem.Base", "MissingModule Skolem.Base");
    check_with("import A\nx = a", &[("A", "module B where")], "MisnamedModule A");
    let cycle = [("A", "module A where\nimport B\na = b"), ("B", "module B where\nimport A\nb = a")];
    check_with("import A\nx = a", &cycle, "ImportCycle A");
}

#[test]
fn a_failed_import_excuses_only_what_it_could_bring() {
    check("import qualified Parsing as P\nx = (P.item, item)", "MissingModule Parsing, Unbound item");
    check("import Parsing (item)\nx = (item, token)", "MissingModule Parsing, Unbound token");
}

#[test]
fn a_real_export_that_an_interface_lacks_is_unsupported() {
    check("import GHC.Exts\ntype T = TYPE", "UnsupportedName TYPE");
    check("import Data.Kind (FUN)\ntype T = FUN", "UnsupportedName FUN");
    check("import Data.Type.Equality\nx = Not", "Unbound Not");
}

#[test]
fn a_module_that_exports_nothing_excuses_nothing() {
    check_with("import A\nx = a", &[("A", "module A (module A) where")], "Unbound a");
}

#[test]
fn a_lower_case_type_function_is_listed_like_a_variable() {
    let same = ("Same", "module Same (same) where\ntype same :: * -> *\nsame x = x");
    check_with("import Same (same)\ntype T = same Int", &[same], "");
}
