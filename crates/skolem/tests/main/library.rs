//! What the library tells an editor.

use skolem::{Options, Position, Report, Sort, Verdict};

const APPEND: &str = "\
data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)

type add :: * -> * -> *
add Zero     x = x
add (Succ x) y = Succ (add x y)

append :: List a l -> List a m -> List a (add l m)
append Nil         xs = xs
append (Cons x xs) ys = Cons x (append xs ys)
";

fn check(source: &str) -> Report {
    let mut options = Options::default();
    options.editor = true;
    skolem::check("A.hs", source, &options)
}

fn at(line: usize, column: usize) -> Position {
    Position { line, column }
}

#[test]
fn hover_gives_the_type_its_reduct_and_the_equalities_despite_errors_elsewhere() {
    let source =
        "f :: List a l -> List a (add l l) -> List a (add l l)\nf (Cons _ _) both = both\nbroken = )\n";
    let report = check(&format!("{APPEND}{source}"));
    assert_eq!(report.verdict(), Verdict::Error);
    let hover = report.hover(at(15, 22)).unwrap();
    assert_eq!((hover.span.start, hover.span.end), (at(15, 21), at(15, 25)));
    assert_eq!(hover.signature, "List a (add l l)");
    assert_eq!(hover.reduced.as_deref(), Some("List a (Succ (add m (Succ m)))"));
    assert_eq!(hover.equalities, ["l ~ Succ m"]);
}

#[test]
fn hover_knows_names_in_patterns_signatures_and_types() {
    let report = check(APPEND);
    let signature = |line, column| report.hover(at(line, column)).map(|hover| hover.signature);
    assert_eq!(signature(13, 16).as_deref(), Some("List a m1"));
    assert_eq!(signature(13, 9).as_deref(), Some("a -> List a m -> List a (Succ m)"));
    for line in 11..=13 {
        assert_eq!(signature(line, 1).as_deref(), Some("List a l -> List a m -> List a (add l m)"));
    }
    assert_eq!(signature(11, 44).as_deref(), Some("Type -> Type -> Type"));
    assert_eq!(signature(10, 1), None);
}

#[test]
fn hints_tell_what_each_pattern_teaches() {
    let hints = check(APPEND).hints();
    let taught: Vec<_> = hints.iter().map(|hint| (hint.span.start.line, hint.givens.join(", "))).collect();
    assert_eq!(taught, [(12, "l ~ Zero".to_string()), (13, "l ~ Succ m1".to_string())]);
}

#[test]
fn definition_leads_to_the_binder_but_not_into_base() {
    let report = check(&format!("{APPEND}no = not True\n"));
    let defined = |line, column| report.definition(at(line, column)).map(|location| location.span.start);
    assert_eq!(defined(13, 25), Some(at(5, 3)));
    assert_eq!(defined(13, 40), Some(at(13, 16)));
    assert_eq!(defined(14, 6), None);
}

#[test]
fn symbols_follow_the_source() {
    let symbols = check(APPEND).symbols();
    let outline: Vec<_> =
        symbols.iter().map(|symbol| (symbol.name.as_str(), symbol.sort, symbol.members.len())).collect();
    let data = [("Zero", Sort::Data, 0), ("Succ", Sort::Data, 0), ("List", Sort::Data, 2)];
    assert_eq!(outline, [&data[..], &[("add", Sort::Family, 0), ("append", Sort::Function, 0)]].concat());
}

#[test]
fn no_position_is_out_of_range() {
    let report = check(APPEND);
    for position in [at(0, 0), at(1, usize::MAX), at(usize::MAX, 1)] {
        assert!(report.hover(position).is_none_or(|hover| hover.span.start.line == 1));
        assert!(report.definition(position).is_none_or(|location| location.span.start.line == 1));
    }
}
