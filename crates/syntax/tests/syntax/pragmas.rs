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
        ("BlockArguments", "x = f do a", "block"),
        ("DatatypeContexts", "data Eq a => T a", "datatype"),
        ("DefaultSignatures", "class C a where default f :: a", "default"),
        ("DerivingStrategies", "data T = T deriving stock Eq", "strategies"),
        ("DerivingVia", "data T = T deriving Eq via U", "via"),
        ("ImplicitParams", "f = ?x", "implicit"),
        ("LinearTypes", "f :: a %1 -> a", "linear"),
        ("MagicHash", "f x# = 1", "#"),
        ("OverloadedStrings", "x = \"a\"\ny = \"b\"", "strings"),
        ("ParallelListComp", "x = [a | a <- b | c <- d]", "parallel"),
        ("PatternSynonyms", "pattern P = 1", "synonyms"),
        ("QuasiQuotes", "x = [q| “ |]", "quasi"),
        ("RecordWildCards", "f R {..} = 1", "wildcards"),
        ("RecursiveDo", "x = mdo a", "recursive"),
        ("RoleAnnotations", "type role T nominal", "role"),
        ("TemplateHaskell", "makeLenses ''T", "Template"),
        ("TemplateHaskell", "derive [a]", "Template"),
        ("UnboxedTuples", "x = (# a, b #)", "unboxed"),
        ("ViewPatterns", "f = \\(g -> x) -> x", "view"),
    ] {
        is_unsupported(&with(extension, text), feature);
        accepts(&with(extension, "f x = g $ x"));
    }
}

#[test]
fn some_features_are_named_even_without_their_pragma() {
    is_unsupported("x :: Vector 3 a", "type-level literals");
    is_unsupported("pattern P :: Int", "pattern synonyms");
    is_unsupported("f (g 1 -> x) = x", "view patterns");
    is_unsupported("f :: (forall a. Eq (f a)) => f b", "quantified constraints");
    is_unsupported("instance {-# OVERLAPPING #-} C T", "overlapping instances");
    is_unsupported("type family F a = r | r -> a", "injectivity");
    is_unsupported("x = $(f 1)", "Template Haskell");
    is_unsupported("#if A\nx = (\n#else\nx = [\n#endif", "CPP");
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
