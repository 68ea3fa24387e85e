//! The search for repairs finds a slip where it was made, and offers only what it has checked.

use skolem::{Diagnostic, Options, Verdict};

use crate::typing::apply;
use crate::{test_each, unrepaired};

const VECTORS: &str = "\
data Nat = Z | S Nat
data Vec a n where
  Nil :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)
type family Plus m n where
  Plus Z n = n
  Plus (S m) n = S (Plus m n)
append :: Vec a m -> Vec a n -> Vec a (Plus m n)
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)
first :: Vec a (S n) -> a
first (Cons x _) = x
";

fn errors(source: &str, options: &Options) -> Vec<Diagnostic> {
    let report = skolem::check("Main.hs", source, options);
    assert_eq!(report.verdict(), Verdict::Error, "{source}");
    report.diagnostics().to_vec()
}

/// The text after each remedy that is an edit.
fn repaired(source: &str, error: &Diagnostic) -> Vec<String> {
    let edits = error.remedies.iter().filter(|remedy| !remedy.edits.is_empty());
    edits.map(|remedy| apply(source, &remedy.edits)).collect()
}

#[test]
fn each_sort_of_slip_is_one_error_that_shows_its_line_and_undoes_it() {
    let slips = [
        ("(append xs ys)", "(append ys ys)"),
        ("append (Cons x xs)", "append (Cons xs x)"),
        ("Vec a (S n) -> a", "Vec a (S n) -> b"),
        ("Cons :: a ->", "Cons :: b ->"),
        ("Plus Z n = n", "Plus Z n = Z"),
        ("= S (Plus m n)", "= Plus m n"),
    ];
    test_each(
        &slips,
        |slip| slip.1.into(),
        |&(right, wrong)| {
            let source = VECTORS.replace(right, wrong);
            let line = VECTORS.lines().position(|line| line.contains(right)).unwrap() + 1;
            let [error] = &errors(&source, &Options::default())[..] else { panic!("there is one mistake") };
            let mut places = error.related.iter().map(|related| related.span).chain([error.span]);
            assert!(places.any(|place| place.start.line == line), "{}", error.render(false));
            let repaired = repaired(&source, error);
            assert!(repaired.len() <= 3);
            for text in &repaired {
                assert_eq!(skolem::check("Main.hs", text, &unrepaired()).verdict(), Verdict::Ok, "{text}");
            }
            assert!(repaired.iter().any(|text| text == VECTORS), "{}", error.render(false));
        },
    );
}

#[test]
fn a_slip_is_undone_also_where_the_file_no_longer_has_the_right_name() {
    const SHOP: &str = "\
import Control.Monad.Except
import qualified Data.Map as Map
data Item = Item { label :: String, price :: Int }
newtype Basket = Basket [Item]
cost :: MonadError String m => Map.Map String Int -> String -> m Int
cost prices name = maybe (throwError name) pure (Map.lookup name prices)
shown Item { label = l, price = p } = l ++ show p
size :: Basket -> [String]
size (Basket items) = map label items
total :: Either e Int -> Maybe e
total = either Just (const Nothing)
";
    let slips = [
        ("MonadError", "Basket"),
        ("Map.lookup", "lookup"),
        ("price = p", "cost = p"),
        ("(Basket items)", "items"),
        ("Either e Int", "Either Int"),
    ];
    test_each(
        &slips,
        |slip| slip.1.into(),
        |&(right, wrong)| {
            let source = SHOP.replace(right, wrong);
            let [error] = &errors(&source, &Options::default())[..] else { panic!("there is one mistake") };
            assert!(repaired(&source, error).iter().any(|text| text == SHOP), "{}", error.render(false));
        },
    );
}

#[test]
fn a_default_type_rules_out_no_name() {
    let right = "newtype Metres = Metres Int\ninstance Num Metres\ninstance Show Metres\nmain = print (Metres 1 + 2)\n";
    let source = right.replace("(Metres 1", "(True 1");
    assert!(repaired(&source, &errors(&source, &Options::default())[0]).contains(&right.to_string()));
}

#[test]
fn two_slips_get_a_repair_each() {
    let source = VECTORS.replace("(append xs ys)", "(append ys ys)").replace("x _) = x", "x rest) = rest");
    let errors = errors(&source, &Options::default());
    assert_eq!(errors.iter().map(|error| repaired(&source, error).len()).collect::<Vec<_>>(), [1, 1]);
}

#[test]
fn a_name_that_is_defined_already_is_no_repair() {
    let source = "greet = putStrLn \"hello\"\nmain = do\n  greet\n  putStrLn True\n";
    for text in repaired(source, &errors(source, &Options::default())[0]) {
        assert_eq!(skolem::check("Main.hs", &text, &unrepaired()).verdict(), Verdict::Ok, "{text}");
    }
}

#[test]
fn an_error_with_no_repair_joins_a_later_one_whose_repair_mends_it() {
    let source = "data Pupil = Pupil { name :: String }\n\
                  mean [] = 0\nmean xs = name xs / fromIntegral (length xs)\n";
    assert_eq!(errors(source, &Options::default()).len(), 1);
}

#[test]
fn errors_are_joined_only_if_one_edit_mends_them() {
    let source = VECTORS.replace("Cons :: a ->", "Cons :: b ->")
        + "second :: Vec a (S n) -> [a]\nsecond (Cons x _) = [x]\n";
    assert_eq!(errors(&source, &unrepaired()).len(), 2);
    let [only] = &errors(&source, &Options::default())[..] else { panic!("there is one mistake") };
    assert!(only.message.starts_with("the mistake may be on line 4"), "{}", only.message);

    let source = "yes :: Bool\nyes = 'y'\nno :: Char\nno = False\n";
    assert_eq!(errors(source, &Options::default()).len(), 2);
}

#[test]
fn a_remedy_that_only_leads_to_another_error_is_left_out() {
    let source = "class Join a b where\n  type Sum a b\n  join :: a -> b -> Sum a b\n\
                  twice :: Join a b => a -> b -> Sum a b\ntwice x y = join y y\n";
    assert!(errors(source, &unrepaired())[0].remedies[0].message.contains("Join b b"));
    assert_eq!(
        repaired(source, &errors(source, &Options::default())[0]),
        [source.replace("join y y", "join x y")]
    );
}
