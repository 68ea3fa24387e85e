use skolem_resolve::error::{Hint, Problem};

use crate::{check, resolve, resolve_with};

#[test]
fn a_clash_is_an_error_only_where_the_name_is_used() {
    check("map :: ()\nmap = ()", "");
    check("map = ()\nx = (Main.map, Prelude.map, \\map -> map)", "");
    check("map = ()\nx = map map", "Ambiguous map");
}

#[test]
fn a_variable_reaches_only_what_follows_its_binder() {
    check("f = do { y <- x; x <- y; let { z = z }; z }", "Unbound x");
    check("f | Just a <- b, a = a | otherwise = a where b = b", "Unbound a");
    check("f xs = ([x | x <- xs], x)", "Unbound x");
}

#[test]
fn nothing_is_defined_or_described_twice() {
    check("f 0 = 1\ng = 2\nf n = n", "Duplicate f");
    check("x = 1\nx = 2", "Duplicate x");
    check("f a (Just a) = a", "Duplicate a");
    check("x = let { (a, b) = b; a = 1 } in a", "Duplicate a");
    check("f, f :: ()\nf = ()", "Duplicate f");
    check("infixl 5 +++\ninfixr 5 +++\n(+++) = (+)", "Duplicate +++");
    check("data T = A\nclass T a", "Duplicate T");
    check("data T a a", "Duplicate a");
    check("class C a where m :: a\nm = ()", "Duplicate m");
    check("data T\ninstance Eq T where { (==) = (/=); (==) = (/=) }", "Duplicate ==");
}

#[test]
fn only_the_constructors_of_one_type_share_a_field() {
    check("data T = A { x :: Int } | B { x :: Int }", "");
    check("data T = A { x :: Int }\ndata U = B { x :: Int }", "Duplicate x");
    check("data T = A { x, x :: Int }", "Duplicate x");
}

#[test]
fn a_label_is_a_field_of_its_constructor() {
    let records = "data T = A { x :: Int } | B { y :: Int }\n";
    check(&format!("{records}f x A {{ x = z }} = A {{ x }}"), "");
    check(&format!("{records}f A {{ y = z }} = z"), "NotAMember y");
    check(&format!("{records}f = A {{ x = 1, x = 2 }}"), "Duplicate x");
    check(&format!("{records}f r = r {{ f = 1 }}"), "NotAField f");
}

#[test]
fn an_annotation_needs_its_definition_beside_it() {
    check("f :: ()\nx = f", "MissingDefinition f");
    check("f = ()\ng = f where f :: ()", "MissingDefinition f");
    check("infixl 5 +", "MissingDefinition +");
    check("class C a where infixl 5 +++\n(+++) = ()", "NotAMember +++");
    check("data T\ninstance Show T where show :: T -> String", "MissingDefinition show");
}

#[test]
fn clauses_agree_on_their_arguments() {
    check("f 0 = id\nf n m = m", "ClauseArity f n m");
}

#[test]
fn an_instance_defines_only_what_its_class_declares() {
    check("data T\ninstance Eq T where show = undefined", "NotAMember show");
    check("type family F a\nclass C a\ninstance C Int where type F Int = ()", "NotAMember F Int");
    check("data T\ninstance (Eq :: k) T where show = undefined", "NotAMember show");
    check("instance Unknown Int where m = ()", "Unbound Unknown");
}

#[test]
fn a_constructor_is_promoted_only_if_no_type_has_its_name() {
    check("data P a\ndata T = T | U\ntype A = P '(T, 'T, U)", "");
    check("data T\nx = T", "Unbound T");
}

#[test]
fn synonyms_and_superclasses_have_no_cycles() {
    check("type A = [B]\ntype B = Maybe A", "SynonymCycle A");
    check("type A = [B]\ndata B = B A", "");
    check("class D a => C a\ntype D a = (Eq a, C a)", "SuperclassCycle C");
    check("class C a where m :: D a => a\nclass C a => D a", "");
}

#[test]
fn what_did_not_parse_causes_no_further_error() {
    check("data T = A | B (\nf :: T\nf = A", "syntax");
    check("f :: Int -> Int\nf 0 = 1\nf 1 = )\nf n = n\ng = f", "syntax");
    check("f :: Int\nf = )\ng = f", "syntax");
}

#[test]
fn a_missing_import_is_reported_once_with_its_module() {
    let errors = resolve_with("data T :: Type -> Type", &[]).resolved.scope_errors;
    let [error] = &errors[..] else { panic!("{errors:?}") };
    let Problem::Unbound(unbound) = &error.problem else { panic!("{error:?}") };
    assert_eq!(unbound.hint, Some(Hint::NotImported { module: "Data.Kind".into(), item: "Type".into() }));
    assert_eq!(unbound.other_uses.len(), 1);
}

#[test]
fn the_index_has_references_and_an_outline() {
    let outcome = resolve("data T = A { x :: () }\nf y = A y");
    let index = &outcome.resolved.index;
    let place = |span| outcome.sources.position(span).map(|place| (place.line, place.column)).unwrap();
    let definition =
        |used| index.references.iter().find(|each| place(each.used) == used).map(|each| place(each.defined));
    assert_eq!((definition((2, 7)), definition((2, 9))), (Some((1, 10)), Some((2, 3))));
    let symbols = index.outline.iter().flat_map(|symbol| std::iter::once(symbol).chain(&symbol.members));
    assert_eq!(symbols.map(|symbol| symbol.name.as_str()).collect::<Vec<_>>(), ["T", "A", "x", "f"]);
}
