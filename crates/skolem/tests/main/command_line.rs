//! The contract of the `skolem` command, through the real binary.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

const GOOD: &str = "yes :: Bool\nyes = True\n";
const BAD: &str = "yes :: Bool\nyes = 'y'\n";
const UNSUPPORTED: &str = "{-# LANGUAGE TemplateHaskell #-}\nmakeNames ()\n";
const PARTIAL: &str = "f :: Bool -> Bool\nf True = True\n";

/// A temporary folder of files, in which to run the binary.
pub struct Folder(TempDir);

pub struct Run {
    pub exit: i32,
    pub output: String,
    pub remarks: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (name, text) in files {
            folder.write(name, text.as_bytes());
        }
        folder
    }

    pub fn write(&self, name: &str, bytes: &[u8]) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_skolem"));
        command.args(arguments).current_dir(self.0.path()).env_remove("NO_COLOR");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.feed(arguments, "")
    }

    pub fn feed(&self, arguments: &[&str], input: &str) -> Run {
        Run::of(&mut self.command(arguments), input)
    }

    pub fn run_in(&self, within: &str, arguments: &[&str]) -> Run {
        Run::of(self.command(arguments).current_dir(self.0.path().join(within)), "")
    }
}

impl Run {
    fn of(command: &mut Command, input: &str) -> Run {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let done = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { exit: done.status.code().unwrap(), output: text(done.stdout), remarks: text(done.stderr) }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output)
            .unwrap_or_else(|_| panic!("no JSON: {}{}", self.output, self.remarks))
    }

    /// One field of each entry of `files`.
    fn each(&self, field: &str) -> Value {
        self.json()["files"].as_array().unwrap().iter().map(|file| file[field].clone()).collect()
    }

    /// One field of each diagnostic of the first file.
    fn diagnostics(&self, field: &str) -> Value {
        self.each("diagnostics")[0].as_array().unwrap().iter().map(|found| found[field].clone()).collect()
    }
}

fn check(source: &str, flags: &[&str]) -> Run {
    Folder::with(&[("A.hs", source)]).run(&[&["check", "A.hs"], flags].concat())
}

fn check_json(source: &str, flags: &[&str]) -> Run {
    check(source, &[&["--format", "json"], flags].concat())
}

#[test]
fn each_verdict_has_its_exit_status() {
    for (source, exit, verdict) in
        [(GOOD, 0, "ok"), ("", 0, "ok"), (BAD, 1, "error"), (UNSUPPORTED, 3, "unknown")]
    {
        let run = check_json(source, &[]);
        assert_eq!((run.exit, run.each("verdict")), (exit, json!([verdict])), "{source}");
        assert_eq!(run.remarks, "");
        assert_eq!(check(source, &[]).exit, exit);
    }
}

#[test]
fn json_has_the_promised_fields() {
    let run = check_json("λ :: Bool\nλ = 'y'\n", &["--verify"]);
    let file = &run.json()["files"][0];
    assert_eq!((&run.json()["version"], &file["path"]), (&json!(1), &json!("A.hs")));
    assert_eq!(file["bindings"], json!([{"name": "λ", "type": "Bool"}]));
    assert!(file["proofs_checked"].is_u64());
    let found = &file["diagnostics"][0];
    assert_eq!((&found["severity"], &found["category"]), (&json!("error"), &json!("type")));
    assert_eq!(found["span"], json!({"start": {"line": 2, "column": 5}, "end": {"line": 2, "column": 8}}));
    assert!(
        found["code"].is_string() && found["message"].is_string() && found.get("counterexample").is_none()
    );
    assert!(check_json(GOOD, &[]).json()["files"][0].get("proofs_checked").is_none());
}

#[test]
fn verify_counts_the_proofs_of_append() {
    let append = fs::read_to_string(crate::repository().join("examples/append.hs")).unwrap();
    let run = check_json(&append, &["--verify"]);
    assert_eq!(run.exit, 0);
    assert!(run.each("proofs_checked")[0].as_u64() >= Some(2));
}

#[test]
fn types_are_printed_as_signatures() {
    let run = Folder::with(&[]).feed(&["check", "--types", "-"], "x <+> y = not x || y\nsame x = [x, 'a']\n");
    assert_eq!(run.output, "(<+>) :: Bool -> Bool -> Bool\nsame :: Char -> [Char]\n");
    assert_eq!(run.remarks, "<stdin>: well typed\n");
}

#[test]
fn wrong_usage_and_unreadable_files_exit_with_2() {
    let folder = Folder::with(&[("empty/notes.txt", "")]);
    let usages: [&[&str]; 6] = [
        &[],
        &["check"],
        &["check", "--fast", "A.hs"],
        &["check", "A.hs"],
        &["check", "empty"],
        &["errors", "none"],
    ];
    for arguments in usages {
        let run = folder.run(arguments);
        assert_eq!((run.exit, run.output.as_str()), (2, ""), "{arguments:?}");
        assert!(!run.remarks.is_empty());
    }
}

#[test]
fn a_folder_is_checked_in_a_fixed_order_whatever_its_files_hold() {
    let folder = Folder::with(&[
        ("work/c.hs", UNSUPPORTED),
        ("work/b/z.lhs", "Prose.\n\n> yes = True\n"),
        ("work/a.hs", BAD),
        ("work/notes.txt", BAD),
        ("work/.hidden/d.hs", BAD),
    ]);
    let run = folder.run(&["check", "--format", "json", "work"]);
    assert_eq!(run.each("path"), json!(["work/a.hs", "work/b/z.lhs", "work/c.hs"]));
    assert_eq!((run.exit, run.each("verdict")), (1, json!(["error", "ok", "unknown"])));
    assert_eq!(
        folder.run(&["check", "work"]).remarks,
        "Checked 3 files: 1 well typed, 1 rejected, 1 without a verdict (1 error)\n"
    );
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let run = Folder::with(&[("B.hs", GOOD)]).run(&["check", "--format", "json", "A.hs", "B.hs"]);
    assert_eq!((run.exit, run.each("verdict")), (2, json!(["unknown", "ok"])));
    assert!(run.remarks.contains("cannot read A.hs"), "{}", run.remarks);
}

#[test]
fn warnings_fail_only_when_denied() {
    assert_eq!(check(PARTIAL, &[]).exit, 0);
    assert_eq!(check(PARTIAL, &["--deny-warnings"]).exit, 1);
    assert_eq!(check(GOOD, &["--deny-warnings"]).exit, 0);
}

#[test]
fn imports_are_found_beside_the_file_at_its_root_and_in_folders() {
    let folder = Folder::with(&[
        (
            "src/Game/Rules.hs",
            "module Game.Rules where\nimport Game.Board\nimport Dice\nmove = roll + size\n",
        ),
        ("src/Game/Board.hs", "module Game.Board where\nsize = 8 :: Int\n"),
        ("src/Main.hs", "import Game.Board\nmain = print size\n"),
        ("lib/Dice.lhs", "> module Dice where\n> roll = 4 :: Int\n"),
    ]);
    assert_eq!(folder.run(&["check", "src/Main.hs"]).exit, 0);
    assert_eq!(folder.run(&["check", "-i", "lib", "src/Game/Rules.hs"]).exit, 0);
    assert_eq!(folder.run(&["check", "-ilib", "src"]).exit, 0);
    assert_ne!(folder.run(&["check", "src/Game/Rules.hs"]).exit, 0);
}

#[test]
fn an_error_in_an_import_fails_the_importer_and_shows_its_own_path() {
    let folder =
        Folder::with(&[("A.hs", "import B\nno = not yes\n"), ("B.hs", &format!("module B where\n{BAD}"))]);
    let run = folder.run(&["check", "--format", "json", "A.hs"]);
    assert_eq!((run.exit, run.diagnostics("path")), (1, json!(["B.hs"])));
    assert!(folder.run(&["check", "A.hs"]).output.contains("B.hs:3:7"));
}

#[test]
fn type_errors_are_found_beside_syntax_and_scope_errors() {
    let run = check_json(&format!("f = 1 + )\ng = missing\n{BAD}"), &[]);
    assert_eq!(run.diagnostics("category"), json!(["syntax", "scope", "type"]));
}

#[test]
fn nobody_is_blamed_for_a_name_that_something_unsupported_may_define() {
    let run = check_json(&format!("{UNSUPPORTED}g = missing\n"), &[]);
    assert_eq!((run.exit, run.diagnostics("category")), (3, json!(["unsupported"])));
}

/// A match that is complete only because two of seven pigeons must share one of six holes.
fn pigeonholes() -> String {
    let mut source = String::from("data Hole = A | B | C | D | E | F\n");
    for pair in (0..1u8 << 7).filter(|pigeons| pigeons.count_ones() == 2) {
        for hole in 'A'..='F' {
            let patterns = (0..7).flat_map(|pigeon| [' ', if pair >> pigeon & 1 == 1 { hole } else { '_' }]);
            source += &format!("f{} = ()\n", patterns.collect::<String>());
        }
    }
    source
}

#[test]
fn each_limit_names_its_flag_and_the_flag_moves_it() {
    let sums = "data Z\ndata S n\ndata P a = P\ntype family D n where { D Z = Z; D (S n) = S (S (D n)) }\n\
                p :: P (D (D (D (S Z)))) -> P (S (S (S (S (S (S (S (S Z))))))))\np x = x\n";
    let doubling = "f x = [x]\ng x = f (f (f (f x)))\nh x = g (g (g (g x)))\ni x = h (h (h (h x)))\nj x = i (i (i (i x)))";
    for (source, flag, low) in [
        (GOOD, "--max-file-size", "10"),
        ("x = [[[[[[[['x']]]]]]]]", "--max-nesting", "4"),
        (sums, "--max-steps", "2"),
        (doubling, "--max-type-size", "10"),
        (&pigeonholes(), "--max-coverage-work", "1"),
    ] {
        assert_eq!(check(source, &[]).exit, 0, "{flag}");
        let run = check_json(source, &[flag, low]);
        assert_eq!((run.exit, run.diagnostics("category")), (3, json!(["limit"])), "{flag}");
        assert!(run.output.contains(flag), "{}", run.output);
    }
}

#[test]
fn a_type_whose_depth_doubles_reaches_a_limit_where_it_grows() {
    let doublings: String = (1..40).map(|next| format!("f{next} x = f{0} (f{0} x)\n", next - 1)).collect();
    let run = check_json(&format!("f0 x = [x]\n{doublings}"), &["--verify", "--max-type-size", "100000"]);
    assert_eq!((run.exit, run.diagnostics("code")), (3, json!(["type-size-limit"])));
    assert!((10..20).contains(&run.diagnostics("span")[0]["start"]["line"].as_u64().unwrap()));
}

#[test]
fn an_import_that_is_too_large_gives_no_verdict() {
    let large = format!("module B where\n{GOOD}{}", "\n".repeat(100));
    let folder = Folder::with(&[("A.hs", "import B\nno = not yes\n"), ("B.hs", &large)]);
    let run = folder.run(&["check", "--format", "json", "--max-file-size", "100", "A.hs"]);
    assert_eq!((run.exit, run.diagnostics("code")), (3, json!(["file-size-limit"])));
}

#[test]
fn errors_over_the_cap_are_counted() {
    let source: String = (0..7).map(|index| format!("x{index} = not 'x'\n")).collect();
    let run = check(&source, &["--max-errors", "3"]);
    assert_eq!(run.output.matches("error[").count(), 3);
    assert!(run.output.contains("4 more errors not shown"), "{}", run.output);
    assert_eq!(run.remarks, "A.hs: rejected (7 errors)\n");
    assert_eq!(check_json(&source, &["--max-errors", "3"]).each("omitted"), json!([4]));
}

#[test]
fn files_as_people_save_them_have_their_errors_on_the_same_line() {
    let utf16: Vec<u8> = format!("\u{feff}{BAD}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1 = b"yes :: Bool -- caf\xe9\nyes = 'y'".to_vec();
    let others = [format!("\u{feff}{BAD}"), BAD.replace('\n', "\r\n"), BAD.replace('\n', "\r")];
    for bytes in others.map(String::into_bytes).into_iter().chain([utf16, latin1]) {
        let folder = Folder::with(&[]);
        folder.write("A.hs", &bytes);
        let spans = folder.run(&["check", "--format", "json", "A.hs"]).diagnostics("span");
        assert_eq!(spans[0]["start"], json!({"line": 2, "column": 7}), "{bytes:?}");
    }
}

#[test]
fn a_pipe_gets_colour_only_on_request() {
    assert!(!check(BAD, &[]).output.contains('\x1b'));
    assert!(check(BAD, &["--color", "always"]).output.contains("\x1b[1;31merror"));
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let folder = Folder::with(&[("\x1b[2J.hs", "yes = not \"\u{9b}\" -- \x1b]0;title\x07\nno = \x07\n")]);
    for format in ["human", "json"] {
        let run = folder.run(&["check", "--format", format, "\x1b[2J.hs", "\x1b[1J.hs"]);
        let text = run.output + &run.remarks;
        assert!(!text.contains(|character: char| character.is_control() && character != '\n'), "{text:?}");
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let done = Folder::with(&[("A.hs", BAD)]).command(&["check", "A.hs"]).stdout(writer).output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(1), Vec::new()));
}

#[test]
fn errors_lists_every_code_and_explains_one() {
    let folder = Folder::with(&[]);
    let list = folder.run(&["errors"]).output;
    assert!(skolem::codes().iter().all(|code| list.contains(code.name) && list.contains(code.summary)));
    assert!(folder.run(&["errors", "stuck"]).remarks.contains("did you mean `stuck-equality`?"));
    let page = folder.run(&["errors", "missing-patterns"]).output;
    assert!(page.contains("Wrong:") && page.contains("Mended:") && !page.contains("```"), "{page}");
}

#[test]
fn help_version_and_completions_are_printed() {
    let folder = Folder::with(&[]);
    assert_eq!(folder.run(&["--version"]).output, format!("skolem {}\n", env!("CARGO_PKG_VERSION")));
    assert!(folder.run(&["check", "--help"]).output.contains("Examples:"));
    assert!(folder.run(&["completions", "bash"]).output.contains("--deny-warnings"));
}

#[test]
fn the_manual_has_every_command_and_flag() {
    let manual = fs::read_to_string(crate::repository().join("docs/command-line.md")).unwrap();
    let folder = Folder::with(&[]);
    let help = folder.run(&["--help"]).output;
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    for command in commands.filter(|&command| command != "help") {
        assert!(manual.contains(&format!("skolem {command}")), "{command}");
        for flag in
            folder.run(&[command, "--help"]).output.split_whitespace().filter(|word| word.starts_with("--"))
        {
            assert!(manual.contains(flag), "{command} {flag}");
        }
    }
}
