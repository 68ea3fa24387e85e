//! The prompt, in the library and through a pipe.

use std::cell::RefCell;
use std::io::ErrorKind;
use std::path::Path;

use skolem::{Prompt, Reply};

use crate::command_line::Folder;
use crate::editor::VECTORS;

/// A prompt that has loaded `Vec.hs`, and can also find the module `Flag`.
struct Session {
    prompt: Prompt,
    file: RefCell<String>,
}

impl Session {
    fn new(file: &str) -> Session {
        let mut session =
            Session { prompt: Prompt::new(&crate::unrepaired()), file: RefCell::new(file.into()) };
        assert!(session.enter(":load src/Vec").text.starts_with("Loaded src/Vec.hs"));
        session
    }

    fn enter(&mut self, line: &str) -> Reply {
        self.prompt.enter(line, |path| match path {
            _ if path == Path::new("src/Vec.hs") => Ok(self.file.borrow().clone().into_bytes()),
            _ if path == Path::new("src/Flag.hs") => Ok("module Flag where\nflag = True".into()),
            _ => Err(ErrorKind::NotFound.into()),
        })
    }

    /// Each line with its text, or else the codes of its diagnostics or its failure.
    fn expect(&mut self, dialogue: &[(&str, &str)]) {
        for (line, expected) in dialogue {
            let Reply { diagnostics, text, failure, .. } = self.enter(line);
            let codes = diagnostics.iter().map(|diagnostic| diagnostic.code.to_string());
            let said: Vec<String> = codes.chain(failure).chain(text.lines().map(String::from)).collect();
            assert_eq!(said.join("\n"), *expected, "after {line}");
        }
    }
}

#[test]
fn an_expression_shows_its_type_and_says_once_that_nothing_runs() {
    Session::new(VECTORS).expect(&[
        ("not 'x'", "type-mismatch"),
        ("1 + 2", "1 + 2 :: Num a => a\n(skolem runs no code, so an expression shows its type.)"),
        ("let a = Nil in Cons 'x' a", "let a = Nil in Cons 'x' a :: Vec Char (Succ Zero)"),
        (":t length", "length :: Foldable t => t a -> Int"),
        (":type not it", "unbound-name"),
    ]);
}

#[test]
fn a_family_has_a_kind_with_or_without_its_arguments() {
    Session::new(VECTORS).expect(&[
        (":k Vec Int", "Vec Int :: Nat -> Type"),
        (":kind Add", "Add :: Nat -> Nat -> Nat"),
        (":k Add Zero", "Add Zero :: Nat -> Nat"),
        (":k! Add (Succ Zero) n", "Add (Succ Zero) n :: Nat\n= Succ n"),
        (":k Vec Int Add", "unsaturated-type"),
    ]);
}

#[test]
fn a_definition_hides_an_earlier_one_and_a_wrong_one_changes_nothing() {
    Session::new("").expect(&[
        ("let y = True", ""),
        ("z = y", ""),
        ("y = 'c'", ""),
        ("y = not 'c'", "type-mismatch"),
        (":t (y, z)", "(y, z) :: (Char, Bool)"),
        (":{", ""),
        ("data T = A", ""),
        ("  deriving Eq", ""),
        (":}", ""),
        (
            ":info T",
            "type T :: Type\ndata T = A\n  deriving Eq\n  -- defined at <entry 4>:1:6\ninstance Eq T",
        ),
        (":browse", "z :: Bool\ny :: Char\ntype T :: Type\nA :: T"),
    ]);
}

#[test]
fn a_reload_reads_the_file_again_and_keeps_only_imports() {
    let mut session = Session::new("x = True");
    session.expect(&[("import Flag", ""), ("y = x", "")]);
    session.file.replace("x = 'x'\nwrong = not x".into());
    session.expect(&[
        (":t x", "x :: Bool"),
        (":r", "type-mismatch\nLoaded src/Vec.hs, which has errors."),
        (":t (x, flag)", "(x, flag) :: (Char, Bool)"),
        (":t y", "unbound-name"),
    ]);
}

#[test]
fn the_reasoning_is_about_the_file_and_the_entries_alike() {
    let mut session = Session::new(VECTORS);
    session.enter("same :: Vec a n -> Vec a (Add Zero n); same xs = xs");
    assert!(session.enter(":explain append").text.contains("Given  n ~ Zero"));
    assert!(session.enter(":e same").text.contains("Show   Vec a n ~ Vec a (Add Zero n)"));
    assert!(session.enter(":prove n ~ Zero => Add n m ~ m").text.ends_with("Proved.\n"));
}

#[test]
fn the_holes_of_an_entry_are_filled() {
    let mut session = Session::new(VECTORS);
    session.expect(&[(":fill", "there is no hole `_` to fill"), ("import Data.Type.Equality", "")]);
    session.expect(&[("lemma :: Vec a n -> Add n Zero :~: n\nlemma xs = _", "typed-hole")]);
    let proof = session.enter(":fill").text;
    assert!(proof.contains("case lemma xs of Refl -> Refl"), "{proof}");
}

#[test]
fn an_abstract_type_of_a_library_has_its_instances() {
    let mut session = Session::new("import Data.IORef");
    assert!(session.enter(":info IORef").text.contains("instance Eq (IORef a)"));
}

#[test]
fn commands_and_names_are_completed() {
    let session = Session::new(VECTORS);
    assert_eq!(session.prompt.complete(":ki"), (":ki", vec![":kind".into(), ":kind!".into()]));
    assert_eq!(
        session.prompt.complete(":t Cons (appe"),
        ("appe", vec!["append".into(), "appendFile".into()])
    );
}

#[test]
fn no_error_ends_piped_input() {
    let folder = Folder::with(&[("Vec.hs", VECTORS)]);
    let run = folder.feed(&["repl", "Missing.hs"], ":levitate\n(\n\0\n:l Vec.hs\r\n:t Nil\n:q\n:t Cons\n");
    assert_eq!(run.exit, 0);
    assert!(run.output.ends_with("Nil :: Vec a Zero\n"), "{}", run.output);
    assert!(run.remarks.contains("cannot read Missing.hs") && run.remarks.contains("no command `:levitate`"));
}
