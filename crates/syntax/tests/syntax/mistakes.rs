use skolem_syntax::ast::Declaration;

use crate::{parse, problems, rejects};

/// What the first declaration seems to define, and what else it may.
fn seems_to_define(text: &str) -> [String; 2] {
    let module = parse(text).module;
    let Declaration::Broken { defined, mentioned } = &module.tree[module.declarations[0]] else {
        panic!("{text:?} is not broken")
    };
    [defined.iter().map(|name| name.name.as_str()).collect::<Vec<_>>().join(" "), mentioned.join(" ")]
}

#[test]
fn parsing_resumes_at_the_next_declaration() {
    for text in ["a = = 1\nb = 2\nc = ]\nd = 4", "{ a = = 1; b = 2; c = ]; d = 4 }"] {
        let places: Vec<_> = problems(text).into_iter().map(|(_, place)| place).collect();
        assert_eq!((places, parse(text).module.declarations.len()), (vec!["=".into(), "]".into()], 4));
    }
}

#[test]
fn a_broken_header_or_import_leaves_the_declarations() {
    for text in ["module m (a where\na = 1", "module M\na = 1", "import data.list\na = 1"] {
        assert_eq!((problems(text).len(), parse(text).module.declarations.len()), (1, 1), "{text:?}");
    }
}

#[test]
fn an_instance_loses_only_its_broken_method() {
    let module = parse("instance C T where\n  a = = 1\n  b = 2").module;
    assert!(
        matches!(&module.tree[module.declarations[0]], Declaration::Instance(instance) if instance.members.len() == 1)
    );
}

#[test]
fn a_broken_declaration_keeps_its_names() {
    assert_eq!(seems_to_define("f x = g ("), ["f", ""]);
    assert_eq!(seems_to_define("(a, b) <+> c = ("), ["<+>", ""]);
    assert_eq!(seems_to_define("(a, Just b) = ("), ["a b", ""]);
    assert_eq!(seems_to_define("f, g :: ("), ["f g", ""]);
    assert_eq!(seems_to_define("f = 1\n g = 2"), ["f g", ""]);
    assert_eq!(seems_to_define("data T = A { x :: a } | a :+ ("), ["T :+", "T A x a a"]);
    assert_eq!(seems_to_define("class Eq a => C a where (%) :: ("), ["C %", "Eq a C a"]);
}

#[test]
fn characters_and_literals() {
    rejects("x = “a”", "StrayCharacter('“')", "“");
    rejects("x = 2 – 1", "StrayCharacter('–')", "–");
    rejects("x = \"a\ny = 1", "UnclosedString", "\"a");
    rejects("x = 'two words'", "NotOneCharacter", "'two words'");
    rejects("x = \"C:\\Users\"", "InvalidEscape('U')", "\"C:\\Users\"");
    rejects("x = '\\1114112'", "EscapeOutOfRange", "'\\1114112'");
    rejects("x = \"\t\"", "ControlInLiteral", "\"\t\"");
    rejects("x = 1\n{- {- -}\ny = 2", "UnclosedComment", "{-");
}

#[test]
fn brackets_and_keywords_point_at_what_was_opened() {
    rejects("x = f (a, [b]\ny = 1", "UnclosedBracket", "(");
    rejects("x = [f (a]", "UnclosedBracket", "(");
    rejects("x = f a)", "UnopenedBracket", ")");
    rejects("module M\nx = 1", "MissingKeyword { keyword: \"where\"", "module");
    rejects("f (x : xs = 1", "UnclosedBracket", "(");
    rejects("x = if a then b\ny = 1", "MissingKeyword { keyword: \"else\"", "if");
    rejects("x = if a b else c", "MissingKeyword { keyword: \"then\"", "if");
    rejects("x = case a\n  B -> c", "MissingKeyword { keyword: \"of\"", "case");
    rejects("x = let a = 1\ny = 2", "MissingKeyword { keyword: \"in\"", "let");
}

#[test]
fn indentation() {
    rejects("x = 1\n y = 2", "Misaligned", "y");
    rejects("x = do\n  a\n   b <- c\n  d", "Misaligned", "b");
    rejects("x = a where\n    a = 1\n  b = 2", "Misaligned", "b");
    rejects("  x = 1\ny = 2", "Misaligned", "y");
    rejects("x = a\nwhere a = 1", "NotIndented", "where");
    rejects("f x\n| x = 1\n| y = 2", "NotIndented", "|");
    rejects("x = [1,\n  2\n]", "NotIndented", "]");
    rejects("x = do\n  let a = 1\n  in a", "NotIndented", "in");
}

#[test]
fn well_known_slips() {
    for (text, slip, place) in [
        ("x = if a = b then 1 else 2", "EqualsForComparison", "="),
        ("f x | x = 0 = 1", "EqualsForComparison", "="),
        ("x = do\n  a = 1\n  b", "BindingWithoutLet", "="),
        ("x = case a of B = 1", "EqualsForArrow", "="),
        ("f x -> 1", "ArrowForEquals", "->"),
        ("f x = | x = 1", "EqualsBeforeGuard", "="),
        ("x = a <- b", "BindOutsideDo", "<-"),
        ("x = do f a <- b; c", "BindToExpression", "<-"),
        ("f type = 1", "KeywordAsName", "type"),
        ("x = f if a then b else c", "BlockAsArgument", "if"),
        ("f : Int -> Int", "ColonForHasType", ":"),
        ("Twice :: Int -> Int", "SignatureOfConstructor", "Twice"),
        ("f x :: Int", "SignatureWithArguments", "::"),
        ("print (f 1)", "ExpressionAtTopLevel", "print (f 1)"),
        ("let x = 1", "LetAtTopLevel", "let"),
        ("f a@ (b : c) = 1", "SpaceBesideAs", "@"),
        ("f (n + 1) = n", "ComputationInPattern", "+"),
        ("x = 1 where data T = T", "NestedDeclaration", "data"),
    ] {
        rejects(text, &format!("Slip({slip})"), place);
    }
}

#[test]
fn phrases_of_the_wrong_form() {
    for (text, malformed, place) in [
        ("data maybe a", "DeclaredName", "maybe"),
        ("data T Int", "Parameter", "Int"),
        ("data T = a + b", "Constructor", "+"),
        ("data T where K :: Int -> forall a. T", "NestedQuantifier", "forall a. T"),
        ("data Digit = 0 | 1", "Constructor", "0"),
        ("f :: !Int", "Strictness", "!Int"),
        ("data T = K (Maybe !Int)", "Strictness", "!Int"),
        ("data Eq a => T a", "DatatypeContext", "=>"),
        ("f M.x = 1", "QualifiedBinder", "M.x"),
        ("x = do { a <- b }", "LastStatement", "a <- b"),
        ("x = r {}", "EmptyUpdate", "r {}"),
        ("infixl 10 +", "Precedence", "10"),
        ("instance C T where (a, b) = c", "PatternBindingAsMethod", "(a, b)"),
        ("instance C T where infixl +", "FixityInInstance", "infixl"),
        ("x = 1\nimport M", "ImportAfterDeclaration", "import M"),
    ] {
        rejects(text, &format!("Malformed({malformed})"), place);
    }
}
