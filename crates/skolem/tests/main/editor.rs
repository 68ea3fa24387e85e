//! What an editor asks of the library. In each program, `‸` marks the cursor.

use skolem::{Edit, Position, Report};

pub const VECTORS: &str = "\
data Nat = Zero | Succ Nat
data Vec a (n :: Nat) where
  Nil  :: Vec a Zero
  Cons :: a -> Vec a n -> Vec a (Succ n)
type family Add n m where
  Add Zero m = m
  Add (Succ n) m = Succ (Add n m)
append :: Vec a n -> Vec a m -> Vec a (Add n m)
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)
";

/// Some lines after [`VECTORS`], checked.
struct Buffer {
    text: String,
    cursor: Position,
    report: Report,
}

impl Buffer {
    fn new(marked: &str) -> Buffer {
        let (before, after) = marked.split_once('‸').unwrap();
        let before = format!("{VECTORS}{before}");
        let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        let cursor = Position { line: before.split('\n').count(), column };
        let (text, mut options) = (before + after, crate::unrepaired());
        options.editor = true;
        Buffer { report: skolem::check("Vec.hs", &text, &options), text, cursor }
    }

    fn after(&self, edits: impl IntoIterator<Item = Edit>) -> String {
        let offset = |Position { line, column }| {
            self.text.split_inclusive('\n').take(line - 1).map(str::len).sum::<usize>() + column - 1
        };
        let (mut edits, mut text) = (Vec::from_iter(edits), self.text.clone());
        edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
        for edit in edits.iter().rev() {
            text.replace_range(offset(edit.span.start)..offset(edit.span.end), &edit.replacement);
        }
        text.strip_prefix(VECTORS).unwrap().to_string()
    }
}

/// The lines after the first action whose title has `words`.
fn acted(marked: &str, words: &str) -> Option<String> {
    let buffer = Buffer::new(marked);
    let action =
        buffer.report.actions(buffer.cursor).into_iter().find(|action| action.title.contains(words))?;
    Some(buffer.after(action.edits))
}

fn renamed(marked: &str, name: &str) -> Result<String, String> {
    let buffer = Buffer::new(marked);
    let edits = buffer.report.rename(&buffer.report.definition(buffer.cursor).unwrap(), name)?;
    Ok(buffer.after(edits.into_iter().map(|(_, edit)| edit)))
}

fn completed(marked: &str) -> Vec<String> {
    let buffer = Buffer::new(marked);
    buffer.report.complete(buffer.cursor).names.into_iter().map(|each| each.name).collect()
}

#[test]
fn a_goal_has_its_givens_and_values() {
    let buffer = Buffer::new("f :: Vec a n -> Vec a (Add n Zero)\nf (Cons x xs) = ‸_");
    let [goal] = &buffer.report.goals()[..] else { panic!("there is one hole") };
    assert_eq!(goal.reduced.as_deref(), Some("Vec a (Succ (Add n1 Zero))"));
    assert_eq!(goal.givens[0].predicate, "n ~ Succ n1");
    let values: Vec<_> = goal.values.iter().map(|value| (&*value.name, &*value.signature)).collect();
    assert_eq!(values, [("x", "a"), ("xs", "Vec a n1")]);
}

#[test]
fn a_split_writes_the_possible_cases() {
    let zip = "z :: Vec a n -> Vec b n -> Int\n";
    for (signature, before, variable, after) in [
        (zip, "z ‸xs ys = _", "xs", "z Nil ys = _\nz (Cons x xs) ys = _"),
        (zip, "z (Cons x xs) ys = ‸_", "ys", "z (Cons x xs) (Cons y ys) = _"),
        (zip, "z Nil ‸ys = z ys ys", "ys", "z Nil ys@Nil = z ys ys"),
        ("f :: [a] -> a\n", "f ‸xs = _", "xs", "f [] = _\nf (x : xs) = _"),
        ("f :: (a, b) -> a\n", "f ‸p = _", "p", "f (x, y) = _"),
        ("f :: Bool -> a\n", "f = \\b -> ‸_", "b", "f = \\b -> case b of\n  False -> _\n  True -> _"),
        ("data E n where { E :: E Zero }\nf :: E (Succ n) -> a\n", "f e = ‸_", "e", "f e = case e of {}"),
    ] {
        let split = acted(&format!("{signature}{before}"), &format!("`{variable}`"));
        assert_eq!(split, Some(format!("{signature}{after}")));
    }
    assert_eq!(acted("f :: a -> a\nf ‸x = _", "split"), None);
}

#[test]
fn a_signature_gives_clauses_and_clauses_give_a_signature() {
    let signature = "m :: (a -> b) -> Vec a n -> Vec b n";
    let clauses = acted(&format!("‸{signature}\n"), "by cases");
    assert_eq!(clauses, Some(format!("{signature}\nm f Nil = _\nm f (Cons x xs) = _\n")));
    assert_eq!(
        acted("‸one x = Cons x Nil", "signature").unwrap(),
        "one :: a -> Vec a (Succ Zero)\none x = Cons x Nil"
    );
}

#[test]
fn completion_offers_locals_first_in_a_clause_that_does_not_parse() {
    assert_eq!(completed("f apple = (not (app‸"), ["apple", "append", "appendFile"]);
    assert_eq!(completed("f :: Ve‸"), ["Vec"]);
    assert_eq!(completed("-- app‸"), [""; 0]);
}

#[test]
fn hover_and_definition_work_in_the_clause_being_typed() {
    let buffer = Buffer::new("f :: Vec a n -> Vec a n\nf (Cons x xs) = Cons x (f ‸xs\n\ng = True");
    assert_eq!(buffer.report.hover(buffer.cursor).unwrap().signature, "Vec a n1");
    assert_eq!(
        buffer.report.definition(buffer.cursor).unwrap().span.start,
        Position { line: 12, column: 11 }
    );
}

#[test]
fn hover_has_the_proof_of_its_own_branch() {
    let proof = Buffer::new("‸").report.hover(Position { line: 9, column: 17 }).unwrap().proof.unwrap();
    assert!(proof.contains("= Add Zero m") && !proof.contains("Cons"), "{proof}");
}

#[test]
fn a_pattern_that_teaches_nothing_has_no_hint() {
    let hints = Buffer::new("f :: Vec a Zero -> ()\nf Nil = ()‸").report.hints();
    assert_eq!(hints.iter().map(|hint| hint.span.start.line).collect::<Vec<_>>(), [9, 10]);
}

#[test]
fn a_rename_keeps_the_layout_and_the_meaning() {
    let aligned = "f b = case ‸b of True -> 1\n                False -> 2";
    assert_eq!(
        renamed(aligned, "yes").unwrap(),
        "f yes = case yes of True -> 1\n                    False -> 2"
    );
    let pun = "data R = R {size :: Int}\nf R {size} = ‸size";
    assert_eq!(renamed(pun, "n").unwrap(), "data R = R {size :: Int}\nf R {size = n} = n");
    for name in ["y", "X", "a b", "case", ""] {
        assert!(renamed("f ‸x = \\y -> x", name).is_err(), "{name}");
    }
}
