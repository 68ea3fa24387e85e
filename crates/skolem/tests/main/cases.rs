//! Checks every Haskell file under `tests/cases`, `tests/programs` and `examples`, with the kernel.
//!
//! A line that must draw a diagnostic ends with `-- error: CODE` or `-- warning: CODE`, once for each.
//! Any other diagnostic fails the test. The wording is kept in `snapshots/` beside the file.
//!
//! `AREA=records cargo test -p skolem --test main cases` runs the files whose path contains `records`.

use std::fs;
use std::path::{Path, PathBuf};

use skolem::{Cache, Limits, Severity, Verdict};
use walkdir::WalkDir;

use crate::{assert_presentable, rendered, repository, test_each, unrepaired, verifying};

/// A line, and `error: CODE` or `warning: CODE`.
type Mark = (usize, String);

#[test]
fn every_file_draws_the_diagnostics_that_it_marks() {
    let area = std::env::var("AREA").unwrap_or_default();
    let mut files = files();
    files.retain(|path| path.to_string_lossy().contains(&area));
    test_each(&files, |path| path.display().to_string(), |path| test(path));
}

/// A plain check reads only an excerpt of each library, and one with a cache reads them whole.
#[test]
fn an_excerpt_of_the_libraries_accepts_what_the_whole_does() {
    let read = |path: &Path| fs::read(repository().join(path));
    let outcome = |path: &Path, cache| {
        let mut options = unrepaired();
        options.cache = cache;
        let report = skolem::check_with_imports(path, read(path).unwrap(), &options, read);
        (report.verdict(), report.bindings(), rendered(&report))
    };
    let mut files = files();
    files.retain(|path| marks(&read(path).unwrap()).iter().all(|(_, mark)| mark.starts_with("warning")));
    let test = |path: &PathBuf| assert_eq!(outcome(path, None), outcome(path, Some(Cache::default())));
    test_each(&files, |path| path.display().to_string(), test);
}

/// Their paths from the top of the repository.
pub fn files() -> Vec<PathBuf> {
    ["tests/cases", "tests/programs", "examples"]
        .iter()
        .flat_map(|folder| WalkDir::new(repository().join(folder)).sort_by_file_name())
        .flatten()
        .map(|entry| entry.path().strip_prefix(repository()).unwrap().to_path_buf())
        .filter(|path| path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs"))
        .collect()
}

fn test(path: &Path) {
    let read = |path: &Path| fs::read(repository().join(path));
    let mut options = verifying();
    if path.starts_with("tests/cases/advice") || path.starts_with("examples/errors") {
        options.limits = Limits::default();
    }
    let report = skolem::check_with_imports(path, read(path).unwrap(), &options, read);
    let (name, text) = (path.display(), rendered(&report));
    assert_eq!(report.fault(), None, "{name}");

    let mut drawn: Vec<Mark> = Vec::new();
    for diagnostic in report.diagnostics() {
        let severity = if diagnostic.severity == Severity::Error { "error" } else { "warning" };
        let mark = (diagnostic.span.start.line, format!("{severity}: {}", diagnostic.code));
        let home = Path::new(&diagnostic.path);
        if home == path {
            drawn.push(mark);
        } else {
            let is_marked = marks(&read(home).unwrap_or_default()).contains(&mark);
            assert!(is_marked, "{name} imports a module with a diagnostic that is not marked:\n{text}");
        }
    }
    drawn.sort();
    let marked = marks(&read(path).unwrap());
    assert!(drawn == marked, "{name}\nmarked: {marked:?}\ndrawn:  {drawn:?}\n{text}");
    let has_error = report.diagnostics().iter().any(|diagnostic| diagnostic.severity == Severity::Error);
    assert_eq!(report.verdict() != Verdict::Ok, has_error, "{name}");
    assert_presentable(&report);

    if !text.is_empty() {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(repository().join(path).with_file_name("snapshots"));
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        let stem = path.file_stem().unwrap().to_string_lossy().into_owned();
        settings.bind(|| insta::assert_snapshot!(stem, without_marks(&text)));
    }
}

pub fn marks(source: &[u8]) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (line, number) in String::from_utf8_lossy(source).lines().zip(1..) {
        let comments = line.split("-- ").skip(1).map(str::trim);
        marks.extend(comments.filter(|comment| is_mark(comment)).map(|mark| (number, mark.to_string())));
    }
    marks.sort();
    marks
}

fn is_mark(comment: &str) -> bool {
    let code = comment.strip_prefix("error: ").or(comment.strip_prefix("warning: "));
    code.is_some_and(|code| !code.contains(' '))
}

/// The text as a user would see it, whose file has no marks.
fn without_marks(text: &str) -> String {
    let lines = text.lines().map(|mut line| {
        while let Some((code, _)) = line.rsplit_once("-- ").filter(|(_, comment)| is_mark(comment)) {
            line = code.trim_end();
        }
        line
    });
    lines.collect::<Vec<_>>().join("\n")
}
