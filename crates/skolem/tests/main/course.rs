//! The lessons of `docs/course` do what they say, and show the output that a reader would see.
//!
//! A lesson's `haskell` blocks add up to one file, `lesson.hs`, which must check after each. A block that
//! opens with `haskell error: CODE` or `haskell warning: CODE` must draw just that, and stays in the file only
//! until the next. A `console` block is a command and its output; `INSTA_UPDATE=always` rewrites the output.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use skolem::Severity;

use crate::{rendered, repository, test_each, verifying};

const FENCE: &str = "```";

#[test]
fn each_lesson_checks_and_shows_the_real_output() {
    let folder = fs::read_dir(repository().join("docs/course")).unwrap();
    let mut lessons: Vec<PathBuf> = folder.map(|entry| entry.unwrap().path()).collect();
    lessons.retain(|path| !path.ends_with("README.md"));
    lessons.sort();
    test_each(&lessons, |path| path.display().to_string(), |path| test_lesson(path));
}

#[test]
fn the_pages_on_reasoning_show_the_real_output() {
    for page in ["docs/reasoning.md", "docs/solver.md"] {
        test_lesson(&repository().join(page));
    }
}

fn test_lesson(path: &Path) {
    let written = fs::read_to_string(path).unwrap();
    let current = follow(&written);
    if std::env::var("INSTA_UPDATE").is_ok_and(|value| value == "always") {
        return fs::write(path, current).unwrap();
    }
    assert!(
        written == current,
        "out of date: run this test with INSTA_UPDATE=always. It should read:\n{current}"
    );
}

/// Follows a lesson as a reader would, and returns it with the output of its commands as it is now.
fn follow(lesson: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut program = String::new();
    let mut parts: Vec<String> = lesson.split(FENCE).map(String::from).collect();
    for block in parts.iter_mut().skip(1).step_by(2) {
        let (heading, body) = block.split_once('\n').unwrap();
        if let Some(mark) = heading.strip_prefix("haskell").map(str::trim) {
            let file = format!("{program}{body}");
            assert_draws(&file, mark);
            fs::write(folder.path().join("lesson.hs"), &file).unwrap();
            if mark.is_empty() {
                program = file + "\n";
            }
        } else {
            let command = body.lines().next().unwrap();
            *block = format!("{heading}\n{command}\n{}", output(command, folder.path()));
        }
    }
    parts.join(FENCE)
}

fn assert_draws(file: &str, mark: &str) {
    let report = skolem::check("lesson.hs", file, &verifying());
    let drawn = report.diagnostics().iter().map(|diagnostic| match diagnostic.severity {
        Severity::Error => format!("error: {}", diagnostic.code),
        Severity::Warning => format!("warning: {}", diagnostic.code),
    });
    assert_eq!(drawn.collect::<Vec<_>>().join(", "), mark, "\n{file}\n{}", rendered(&report));
    assert_eq!(report.fault(), None);
}

fn output(command: &str, folder: &Path) -> String {
    // Every second piece stood between quotes, and is one argument.
    let pieces = command.strip_prefix("$ skolem ").unwrap().split('\'').enumerate();
    let arguments =
        pieces.flat_map(
            |(index, piece)| if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() },
        );
    let run =
        Command::new(env!("CARGO_BIN_EXE_skolem")).args(arguments).current_dir(folder).output().unwrap();
    let text = String::from_utf8([run.stdout, run.stderr].concat()).unwrap();
    assert!(matches!(run.status.code(), Some(0 | 1)), "`{command}` gave no verdict:\n{text}");
    text.trim_end().lines().map(|line| line.trim_end().to_string() + "\n").collect()
}
