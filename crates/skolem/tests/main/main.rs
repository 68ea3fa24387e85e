//! End-to-end tests: Haskell files through the library, and the command line through the real binary.

mod cases;
mod catalogue;
mod command_line;
mod course;
mod coverage;
mod doubt;
mod editor;
mod fuzzing;
mod kernel;
mod library;
mod limits;
mod packages;
mod prompt;
mod proving;
mod reasoning;
mod repairs;
mod sharing;
mod stages;
mod typing;

use std::path::{Path, PathBuf};

use skolem::{Options, Report};

/// The top of the repository.
fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().to_path_buf()
}

/// With no search for repairs, which takes seconds in a debug build.
fn unrepaired() -> Options {
    let mut options = Options::default();
    options.limits.repair_tries = 0;
    options
}

fn verifying() -> Options {
    let mut options = unrepaired();
    options.verify = true;
    options
}

/// Every diagnostic as the command line prints it.
fn rendered(report: &Report) -> String {
    report.diagnostics().iter().map(|diagnostic| diagnostic.render(false)).collect::<Vec<_>>().join("\n")
}

/// What must hold of any report: there was no fault, and the wording keeps to the user's vocabulary.
fn assert_presentable(report: &Report) {
    assert_eq!(report.fault(), None);
    for diagnostic in report.diagnostics() {
        let related = diagnostic.related.iter().map(|related| &related.message);
        let remedies = diagnostic.remedies.iter().map(|remedy| &remedy.message);
        let own = [&diagnostic.message, &diagnostic.label];
        for text in own.into_iter().chain(&diagnostic.notes).chain(related).chain(remedies) {
            // Between backticks stand the program's own names.
            text.split('`').step_by(2).for_each(assert_no_jargon);
        }
    }
}

fn assert_no_jargon(text: &str) {
    for jargon in ["skolem", "rigid", "untouchable"] {
        assert!(!text.to_lowercase().contains(jargon), "\"{jargon}\" is jargon, in: {text}");
    }
}

/// Runs `test` on every item, even after one has failed, and names those that did.
fn test_each<T>(items: &[T], name: impl Fn(&T) -> String, test: impl Fn(&T)) {
    assert!(!items.is_empty(), "there is nothing to test");
    let fails = |item: &&T| std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| test(item))).is_err();
    let failed: Vec<String> = items.iter().filter(fails).map(name).collect();
    assert!(failed.is_empty(), "{} of {} failed:\n{}", failed.len(), items.len(), failed.join("\n"));
}
