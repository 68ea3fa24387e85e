use skolem_syntax::{Problem, possible_excuse};

use crate::{accepts, parse, problems, rejects};

fn with(extension: &str, text: &str) -> String {
    format!("{{-# LANGUAGE {extension} #-}}\n{text}")
}

#[track_caller]
fn is_unsupported(text: &str, feature: &str) {
    let found = problems(text);
    assert!(
        matches!(found[..], [(Problem::Unsupported(name), _)] if name.contains(feature)),
        "{text:?}: {found:?}"
    );
}

#[test]
fn later_switches_override_earlier_ones_and_their_implications() {
    assert!(parse(&with("TypeFamilyDependencies", "")).module.language.mono_local_binds);
    assert!(!parse(&with("GADTs, NoMonoLocalBinds", "")).module.language.mono_local_binds);
    assert!(parse(&with("NoMonoLocalBinds,\n  GADTs -- why\n", "")).module.language.mono_local_binds);
    assert!(!parse("{-# options_ghc -Wall -XNoImplicitPrelude #-}").module.language.implicit_prelude);
}

#[test]
fn the_dialect_does_not_count_as_asking() {
    assert!(!parse("").module.extensions.is_on("PolyKinds"));
    assert!(parse(&with("TypeInType", "")).module.extensions.is_on("PolyKinds"));
}

#[test]
fn only_the_header_is_read_and_it_must_be_right() {
    rejects(&with("Gadts", ""), "UnknownExtension", "Gadts");
    rejects(&with("GADTs DataKinds", ""), "MalformedPragma", "{-# LANGUAGE GADTs DataKinds #-}");
    accepts("x = 1\n{-# LANGUAGE Gadts #-}");
}

#[test]
fn a_feature_is_named_when_it_is_used_and_harmless_when_it_is_not() {
    for (extension, text, feature) in [
        ("Arrows", "f = proc x -> g -< x", "arrow"),
        ("DatatypeContexts", "data Eq a => T a", "datatype"),
        ("ImplicitParams", "f = ?x", "implicit"),
        ("LinearTypes", "f :: a %1 -> a", "linear"),
        ("MagicHash", "f x# = 1", "#"),
        ("MultilineStrings", "x = \"\"\"\n a\n \"\"\"", "multiline"),
        ("OrPatterns", "f (A; B) = 1", "or-patterns"),
        ("QuasiQuotes", "x = [q| “ |]", "quasi"),
        ("TemplateHaskell", "makeLenses ''T", "Template"),
        ("TemplateHaskell", "derive [a]", "Template"),
        ("UnboxedTuples", "x = (# a, b #)", "unboxed"),
    ] {
        is_unsupported(&with(extension, text), feature);
        accepts(&with(extension, "f x = g $ x"));
    }
}

#[test]
fn some_features_are_named_even_without_their_pragma() {
    is_unsupported("x = $(f 1)", "Template Haskell");
    is_unsupported("#if A\nx = (\n#else\nx = [\n#endif", "CPP");
}

#[test]
fn syntax_that_lacks_only_its_pragma_names_the_extension() {
    for (extension, text) in [
        ("BlockArguments", "x = f do a"),
        ("CApiFFI", "foreign import capi \"f\" f :: Int"),
        ("DefaultSignatures", "class C a where default f :: a"),
        ("DerivingStrategies", "data T = T deriving Eq deriving Ord"),
        ("DerivingStrategies", "deriving newtype instance Eq T"),
        ("DerivingVia", "data T = T deriving Eq via U"),
        ("PackageImports", "import qualified \"base\" M"),
        ("ParallelListComp", "x = [a | a <- b | c <- d]"),
        ("PatternSynonyms", "pattern a :+ b <- (a, b) where a :+ b = (a, b)"),
        ("PatternSynonyms", "import M (pattern P)"),
        ("QuantifiedConstraints", "f :: (forall a. Eq (f a)) => f b"),
        ("RecordWildCards", "f R {a, ..} = R {..}"),
        ("RecursiveDo", "x = mdo\n  a <- b\n  a"),
        ("RoleAnnotations", "type role T nominal _"),
        ("TypeAbstractions", "f @a x = x"),
        ("TypeAbstractions", "data T @k (a :: k)"),
        ("TypeData", "type data T = A | B"),
        ("TypeFamilyDependencies", "class C a where type F a = (r :: k) | r -> a"),
        ("ViewPatterns", "f = \\(g 1 -> \\y -> y -> x) -> x"),
    ] {
        let found: Vec<Problem> = problems(text).into_iter().map(|(problem, _)| problem).collect();
        assert_eq!(found, [Problem::MissingExtension(extension)], "{text:?}");
        accepts(&with(extension, text));
    }
}

#[test]
fn a_plugin_is_obeyed_excused_or_refused() {
    let with_plugin = |name| parse(&format!("{{-# OPTIONS_GHC -fplugin {name} #-}}"));
    assert!(with_plugin("GHC.TypeLits.Normalise").module.language.normalise_naturals);
    assert!(possible_excuse(&with_plugin("GHC.TypeLits.KnownNat.Solver").module.extensions).is_some());
    is_unsupported("{-# OPTIONS_GHC -fplugin=Polysemy.Plugin #-}", "plugins");
}

#[test]
fn a_lambda_without_its_backslash_is_no_view_pattern() {
    rejects("x = map (a -> a) b", "Unexpected", "->");
}

#[test]
fn an_extension_with_no_syntax_is_kept_as_an_excuse() {
    let excuse = |extension| {
        possible_excuse(&parse(&with(extension, "")).module.extensions).map(|error| error.problem)
    };
    assert_eq!(excuse("ImpredicativeTypes"), Some(Problem::Unsupported("impredicative types")));
    assert_eq!(excuse("GADTs"), None);
}
