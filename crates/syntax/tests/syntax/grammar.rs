use skolem_syntax::ast::{Constructor, Declaration, FamilySort};

use crate::{accepts, parse, rejects, same, shape};

/// A word or two for each declaration.
fn outline(text: &str) -> Vec<String> {
    accepts(text);
    let module = parse(text).module;
    let describe = |&id| match &module.tree[id] {
        Declaration::Clause(clause) => format!("{}/{}", clause.name.name, clause.patterns.len()),
        Declaration::Family(family) if matches!(family.sort, FamilySort::Open) => {
            format!("open {}/{}", family.head.name.name, family.head.parameters.len())
        }
        other => format!("{other:?}").chars().take_while(char::is_ascii_alphabetic).collect(),
    };
    module.declarations.iter().map(describe).collect()
}

/// The name of each constructor, and a mark for each of its fields.
fn constructors(text: &str) -> Vec<String> {
    accepts(text);
    let module = parse(text).module;
    let Declaration::Data(_, body) = &module.tree[module.declarations[0]] else { panic!("no data type") };
    let describe = |Constructor { name, fields, .. }: &Constructor| {
        format!(
            "{} {}",
            name.name,
            fields.iter().map(|field| if field.strict { '!' } else { '_' }).collect::<String>()
        )
    };
    body.constructors.iter().map(describe).collect()
}

#[test]
fn a_left_side_tells_what_is_defined() {
    assert_eq!(outline("x = 1; f a b = 1; a `g` b = 1; (%) a = 1"), ["x/0", "f/2", "g/2", "%/1"]);
    assert_eq!(outline("Just a <> b : c = 1; (f . g) x = 1; ((h a) b) c = 1"), ["<>/2", "./3", "h/3"]);
    assert_eq!(outline("a : b = 1; (x) = 1; y@z = 1; n :: Int = 1"), ["Pattern"; 4]);
}

#[test]
fn space_decides_the_meaning_of_bang_tilde_and_at() {
    assert_eq!(
        outline("f !x = 1; f ! x = 1; f!x = 1; g ~x = 1; g ~ x = 1"),
        ["f/1", "!/2", "!/2", "g/1", "~/2"]
    );
    assert!(shape("x = f @a").contains("[Type("));
    assert!(shape("x = f @ a").contains("Operators"));
}

#[test]
fn special_words_are_ordinary_names_elsewhere() {
    accepts("forall family role pattern as qualified hiding mdo rec proc static via = 1");
    assert_eq!(outline("pattern P x = x"), ["pattern/2"]);
}

#[test]
fn a_qualifier_is_parted_from_its_name() {
    for (text, qualifier, name) in
        [("A.B.c", "A.B", "c"), ("A.B.C", "A.B", "C"), ("(A..)", "A", "."), ("É.ß", "É", "ß")]
    {
        assert!(
            shape(&format!("x = {text}"))
                .contains(&format!("qualifier: Some({qualifier:?}), name: {name:?}"))
        );
    }
    same("x = f.g", "x = f . g");
}

#[test]
fn equal_literals_are_equal_however_written() {
    same("x = [0x1F, 0o17, 0b11, 1_000, 007]", "x = [31, 15, 3, 1000, 7]");
    same("x = [1.5e1, 1e-1]", "x = [15.0, 0.10]");
    same(r#"x = ("\x41\66\o103\SOH\SO\&H\^@\  \!", '\'')"#, r#"x = ("ABC\1\14\72\0!", '\39')"#);
}

#[test]
fn comments_and_harmless_pragmas_vanish() {
    same("#!/bin/sh\n{-# ANN x () #-}\nx = 1 {- a {- b -} -} --> 2 --- c", "x = 1 --> 2");
}

#[test]
fn unicode_syntax_means_the_same() {
    same(
        "f ∷ ∀ (a ∷ ★). Eq a ⇒ a → a\ng = [a | a ← b]",
        "f :: forall (a :: *). Eq a => a -> a\ng = [a | a <- b]",
    );
}

#[test]
fn an_operator_before_a_parenthesis_makes_a_section_of_all_that_they_hold() {
    assert!(shape("x = (a + b *)").contains("LeftSection"));
    assert!(shape("x = (- a)").contains("Negate"));
    rejects("x = (\\a -> a +)", "Unexpected(Expression)", ")");
}

#[test]
fn constructors_are_read_in_every_style() {
    assert_eq!(
        constructors("data T = A | B !Int a | Maybe a :+ !b | forall c. Eq c => C { x, y :: !c }"),
        ["A ", "B !_", ":+ _!", "C !!"]
    );
    assert_eq!(
        constructors("data T where { A, B :: !a -> (b -> T); C :: Eq a => { x :: a } -> T }"),
        ["A !_", "B !_", "C _"]
    );
    assert_eq!(
        constructors("{-# LANGUAGE StrictData #-}\ndata T = A Int ~Int {-# UNPACK #-} Int"),
        ["A !_!"]
    );
}

#[test]
fn equals_is_equality_in_a_context() {
    for text in
        ["f :: S a = T a => a", "f :: (S a = [a], a = b) => a", "data T where K :: S a = T a => a -> T"]
    {
        assert!(shape(text).contains(r#"name: "~""#));
    }
    rejects("f :: (a = b) -> c", "Malformed(EqualityOutsideContext)", "a = b");
}

#[test]
fn a_kind_signature_with_no_declaration_makes_a_type_function() {
    let declared = ["KindSignature", "open add/2", "TypeInstance", "TypeInstance"];
    assert_eq!(
        outline("type add :: * -> * -> *\nadd Z x = x\nforall x y.\n  add (S x) y = S (add x y)"),
        declared
    );
    assert_eq!(outline("F [a] = a\ntype F :: * -> * -> *"), ["TypeInstance", "KindSignature", "open F/1"]);
    assert_eq!(outline("type (+) :: * -> * -> *\nZ + x = x"), ["KindSignature", "open +/2", "TypeInstance"]);
}

#[test]
fn a_declaration_or_a_value_signature_keeps_bindings_at_the_value_level() {
    assert_eq!(outline("type T :: *\ndata T = T Int\nT x = y"), ["KindSignature", "Data", "Pattern"]);
    assert_eq!(
        outline("type f :: * -> *\nf a = a\nf :: a -> a\nf a = a")[2..],
        ["TypeInstance", "Signature", "f/1"]
    );
}
