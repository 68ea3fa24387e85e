use crate::{accepts, parse_as, rejects, same};

#[test]
fn columns_separate_continue_and_close() {
    same("f = do\n  a\n    b\n  c\ng = d", "{ f = do { a b; c }; g = d }");
    same("f = a where\n  a = b where\n    b = 1\n  c = 2", "f = a where { a = b where { b = 1 }; c = 2 }");
    same("f = a where\ng = b", "{ f = a where {}; g = b }");
}

#[test]
fn a_token_that_continues_no_item_ends_the_block() {
    same("x = let a = 1 in a", "x = let { a = 1 } in a");
    same("x = (case a of b -> c, do d)", "x = (case a of { b -> c }, do { d })");
    same("x = if do a then do b else c", "x = if do { a } then do { b } else c");
    same("f x | let y = x, y = 1", "f x | let { y = x }, y = 1");
    same("x = r { a = case b of c -> d }", "x = r { a = case b of { c -> d } }");
}

#[test]
fn such_a_token_may_stand_in_the_blocks_own_column() {
    same("x = do\n  a\n  <|> b", "x = do { a } <|> b");
    same("x = case a of\n  b -> c\n  where c = 1", "x = case a of { b -> c } where { c = 1 }");
    same("data T where\n  A :: T\n  deriving Eq", "data T where { A :: T } deriving Eq");
}

#[test]
fn an_unfinished_item_is_not_finished_outside_its_block() {
    rejects("f = do a +\n    b", "Unfinished(Expression)", "+");
}

#[test]
fn then_and_else_may_stand_under_their_if() {
    same("x = do\n  if a\n  then b\n  else c", "x = do { if a then b else c }");
    same("x = do { if a; then b; else c }", "x = do { if a then b else c }");
}

#[test]
fn the_guards_of_a_multi_way_if_nest_by_column() {
    same(
        "x = if | a -> if | b -> 1\n                 | c -> 2\n       | d -> 3",
        "x = if { | a -> if { | b -> 1 | c -> 2 } | d -> 3 }",
    );
}

#[test]
fn a_nested_do_may_keep_the_column_except_in_haskell_2010() {
    same("x = do\n  f $ do\n  a\n  b", "x = do { f $ do { a; b } }");
    rejects("{-# LANGUAGE Haskell2010 #-}\nx = do\n  f $ do\n  a", "Malformed(EmptyDo)", "do");
}

#[test]
fn braces_suspend_layout() {
    accepts("data T = T {\nfield :: Int\n}");
    accepts("x = let {\na = 1\n} in a");
}

#[test]
fn a_tab_reaches_the_next_multiple_of_eight() {
    same("x = do\n\ta\n        b\n   \tc", "x = do { a; b; c }");
    rejects("x = let a = 1\n\t\tb = 2 in a", "Misaligned", "b");
}

#[test]
fn columns_count_characters() {
    same("é = let α = 1\n\u{A0}\u{A0}      β = 2 in α", "é = let { α = 1; β = 2 } in α");
}

#[test]
fn literate_code_keeps_its_offsets() {
    let text = "Prose é\n\n> x = 1\n\n\\begin{code}\n  y = )\n\\end{code}\nz = (\n";
    let (parsed, sources) = parse_as("Test.lhs", text);
    let places: Vec<_> = parsed.errors.iter().map(|error| sources.text(error.span)).collect();
    assert_eq!((parsed.module.declarations.len(), places), (2, vec![")"]));
}

#[test]
fn literate_prose_must_not_touch_code() {
    let (parsed, sources) = parse_as("Test.lhs", "> x = 1\ny = 2\n> z = 3\n");
    let places: Vec<_> = parsed.errors.iter().map(|error| sources.text(error.span)).collect();
    assert_eq!(places, ["y = 2"]);
}
