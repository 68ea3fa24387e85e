//! `--total` and `fill`, on the files under `tests/proofs`.

use std::fs;
use std::path::{Path, PathBuf};

use skolem::{Report, Severity};

use crate::cases::marks;
use crate::{assert_presentable, rendered, repository, test_each, verifying};

fn files(folder: &str) -> Vec<PathBuf> {
    let area = std::env::var("AREA").unwrap_or_default();
    let entries = fs::read_dir(repository().join("tests/proofs").join(folder)).unwrap();
    let mut files: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.is_file() && path.to_string_lossy().contains(&area));
    files.sort();
    files
}

fn check(path: &Path, text: &str, total: bool) -> Report {
    let mut options = verifying();
    options.total = total;
    let report = skolem::check_with_imports(path, text, &options, |path| fs::read(path));
    assert_presentable(&report);
    report
}

fn for_each_file(folder: &str, test: impl Fn(&Path, &str)) {
    let name = |path: &PathBuf| path.display().to_string();
    test_each(&files(folder), name, |path| test(path, &fs::read_to_string(path).unwrap()));
}

#[test]
fn total_refuses_just_the_witnesses_that_are_marked() {
    for_each_file("total", |path, text| {
        let report = check(path, text, true);
        let mark = |each: &skolem::Diagnostic| {
            let severity = if each.severity == Severity::Error { "error" } else { "warning" };
            (each.span.start.line, format!("{severity}: {}", each.code))
        };
        let mut drawn: Vec<_> = report.diagnostics().iter().map(mark).collect();
        drawn.sort();
        assert_eq!(drawn, marks(text.as_bytes()), "{}", rendered(&report));
        assert!(check(path, text, false).diagnostics().iter().all(|each| each.code != "not-a-proof"));
    });
}

#[test]
fn a_report_judges_every_definition_unless_it_has_errors() {
    let text = "import Data.Void\nno :: Void -> Void\nno v = v\nspin :: Int\nspin = spin\n";
    let judged = |text: &str| -> Vec<_> {
        let totality = check(Path::new("Main.hs"), text, false).totality();
        totality.into_iter().map(|each| (each.name, each.is_witness, each.objection.is_none())).collect()
    };
    assert_eq!(judged(text), [("no".into(), true, true), ("spin".into(), false, false)]);
    assert_eq!(judged(&format!("{text}wrong = no 'x'")), []);
}
