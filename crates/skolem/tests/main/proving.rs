//! `--total`, `fill` and the edits for stuck equalities, on the files under `tests/proofs`.

use std::fs;
use std::path::{Path, PathBuf};

use skolem::{Options, Report, Severity, Verdict};

use crate::cases::marks;
use crate::command_line::Folder;
use crate::typing::apply;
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

fn assert_snapshot(path: &Path, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(path.with_file_name("snapshots"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), text));
}

/// It checks with no warning, the kernel agrees, and each witness is a proof.
fn assert_proved(path: &Path, text: &str) {
    let report = check(path, text, true);
    assert!(
        report.verdict() == Verdict::Ok && report.diagnostics().is_empty(),
        "{text}{}",
        rendered(&report)
    );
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

#[test]
fn fill_leaves_just_the_holes_that_are_marked() {
    for_each_file("fill", |path, text| {
        let filled = check(Path::new(path.file_name().unwrap()), text, false).fill();
        let left =
            filled.obstacles.iter().map(|each| (each.span.start.line, format!("error: {}", each.code)));
        let reasons: String = filled.obstacles.iter().map(|each| each.render(false)).collect();
        assert_eq!(left.collect::<Vec<_>>(), marks(text.as_bytes()), "{reasons}");
        assert_eq!(apply(text, &filled.edits), filled.text);
        if filled.obstacles.is_empty() {
            assert_proved(path, &filled.text);
        }
        assert_snapshot(path, if filled.obstacles.is_empty() { &filled.text } else { &reasons });
    });
}

#[test]
fn each_stuck_equality_is_mended_by_its_first_remedy() {
    for_each_file("mend", |path, text| {
        let mut text = text.to_string();
        let mut report = skolem::check(path, &text, &Options::default());
        assert!(!report.diagnostics().is_empty());
        while let Some(error) = report.diagnostics().first() {
            assert_presentable(&report);
            assert!(
                error.code == "stuck-equality" && !error.remedies[0].edits.is_empty(),
                "{}",
                rendered(&report)
            );
            text = apply(&text, &error.remedies[0].edits);
            let next = skolem::check(path, &text, &Options::default());
            assert!(next.diagnostics().len() < report.diagnostics().len(), "{text}");
            report = next;
        }
        assert_proved(path, &text);
        assert_snapshot(path, &text);
    });
}

#[test]
fn with_no_value_to_recurse_on_the_remedy_names_an_argument_that_is_enough() {
    let path = repository().join("tests/proofs/nothing_to_recurse_on.hs");
    let remedies = |text: &str| -> Vec<_> {
        let report = skolem::check(&path, text, &Options::default());
        report.diagnostics().iter().map(|error| error.remedies[0].clone()).collect()
    };
    let text = fs::read_to_string(&path).unwrap();
    let [pad, shift] = &remedies(&text)[..] else { panic!("two equalities are stuck") };
    assert!(pad.message.starts_with("give `pad` an argument of type `SNat n`") && pad.edits.is_empty());
    assert!(shift.message.starts_with("give `shift` an argument of type `SNat n`") && shift.edits.is_empty());

    let followed = text.replace(":: Tagged n", ":: SNat n -> Tagged n").replace("pad t", "pad n t");
    let mended: Vec<_> = remedies(&followed.replace("shift l", "shift n l"))
        .iter()
        .map(|each| !each.edits.is_empty())
        .collect();
    assert_eq!(mended, [true, true]);
}

const SWAP: &str = "import Data.Type.Equality\nswap :: a :~: b -> b :~: a\nswap = _\n";

#[test]
fn fill_prints_the_file_and_says_by_its_exit_whether_a_hole_is_left() {
    let folder =
        Folder::with(&[("Swap.hs", SWAP), ("False.hs", &format!("{SWAP}no :: Int :~: Bool\nno = _\n"))]);
    let run = folder.run(&["fill", "Swap.hs"]);
    assert_eq!((run.exit, run.output), (0, SWAP.replace("= _", "Refl = Refl")));
    let run = folder.run(&["fill", "False.hs"]);
    assert_eq!(run.exit, 1);
    assert!(run.output.ends_with("swap Refl = Refl\nno :: Int :~: Bool\nno = _\n"), "{}", run.output);
    assert!(run.remarks.contains("false-equality"), "{}", run.remarks);
}

#[test]
fn write_keeps_the_line_ends_and_leaves_a_file_that_it_cannot_keep_whole() {
    let folder = tempfile::TempDir::new().unwrap();
    let written = |bytes: &[u8]| {
        let path = folder.path().join("Swap.hs");
        fs::write(&path, bytes).unwrap();
        let run = Folder::with(&[]).run(&["fill", "--write", path.to_str().unwrap()]);
        assert_eq!((&*run.output, fs::read_dir(folder.path()).unwrap().count()), ("", 1));
        (run.exit, fs::read(&path).unwrap())
    };
    let windows = format!("\u{FEFF}{}", SWAP.replace('\n', "\r\n"));
    assert_eq!(written(windows.as_bytes()), (0, windows.replace("= _", "Refl = Refl").into_bytes()));
    let latin = [SWAP.as_bytes(), b"-- caf\xE9\n"].concat();
    let (exit, after) = written(&latin);
    assert!(exit != 0 && after == latin);
}
