//! What a snapshot of the wording cannot show: that remedies work, and that counterexamples are data.

use std::fs;
use std::path::PathBuf;

use skolem::{Category, Diagnostic, Edit, Position};

use crate::{repository, test_each, unrepaired};

fn diagnostics(source: &str) -> Vec<Diagnostic> {
    skolem::check("Main.hs", source, &unrepaired()).diagnostics().to_vec()
}

fn case(name: &str) -> String {
    fs::read_to_string(repository().join("tests/cases/typing").join(name)).unwrap()
}

pub fn apply(source: &str, edits: &[Edit]) -> String {
    // The files are ASCII, so a column is a byte.
    let offset = |at: Position| {
        source.split_inclusive('\n').take(at.line - 1).map(str::len).sum::<usize>() + at.column - 1
    };
    let mut edited = source.to_string();
    for edit in edits.iter().rev() {
        edited.replace_range(offset(edit.span.start)..offset(edit.span.end), &edit.replacement);
    }
    edited
}

#[test]
fn every_edit_that_is_offered_removes_its_diagnostic() {
    let folders =
        ["typing", "coverage"].map(|area| fs::read_dir(repository().join("tests/cases").join(area)).unwrap());
    let files = folders.into_iter().flatten().map(|entry| entry.unwrap().path());
    let files: Vec<PathBuf> = files.filter(|path| path.is_file()).collect();
    test_each(
        &files,
        |path| path.display().to_string(),
        |path| {
            let source = fs::read_to_string(path).unwrap();
            let before = diagnostics(&source);
            for remedy in before
                .iter()
                .flat_map(|diagnostic| &diagnostic.remedies)
                .filter(|remedy| !remedy.edits.is_empty())
            {
                let after = diagnostics(&apply(&source, &remedy.edits));
                // Coverage is checked only once the errors are gone.
                let counts = |found: &&Diagnostic| {
                    found.category != Category::Coverage || before[0].category == Category::Coverage
                };
                assert!(
                    after.iter().filter(counts).count() < before.len(),
                    "this does not help: {}",
                    remedy.message
                );
                assert!(
                    after.iter().all(|found| ![Category::Syntax, Category::Scope].contains(&found.category)),
                    "{}",
                    remedy.message
                );
            }
        },
    );
}

#[test]
fn only_a_false_equality_has_a_counterexample() {
    let found = diagnostics(&case("false_equality_has_a_counterexample.hs"));
    assert_eq!(found[0].counterexample, [("n".to_string(), "Succ Zero".to_string())]);
    let found = diagnostics(&case("true_equality_needs_a_lemma.hs"));
    assert!(found.len() == 2 && found.iter().all(|diagnostic| diagnostic.counterexample.is_empty()));
}

#[test]
fn the_type_offered_for_a_lemma_is_a_valid_signature() {
    for name in [
        "true_equality_needs_a_lemma.hs",
        "lemma_uses_the_declared_singleton.hs",
        "counterexample_satisfies_the_givens.hs",
    ] {
        let source = case(name);
        let before = diagnostics(&source);
        let offered = before[0].remedies[0].message.lines().skip(1).map(|line| &line[2..]);
        let (imports, declarations): (Vec<&str>, Vec<&str>) =
            offered.partition(|line| line.starts_with("import"));
        let (pragma, rest) = source.split_at(source.find("#-}\n").map_or(0, |end| end + 4));
        let extended =
            format!("{pragma}{}\n{rest}{}\nlemma = undefined", imports.join("\n"), declarations.join("\n"));
        assert_eq!(diagnostics(&extended).len(), before.len(), "{extended}");
    }
}

#[test]
fn a_type_that_doubles_forty_times_is_elided() {
    let source = format!("d x = (x, x)\nf :: Int\nf = {}True{}", "d (".repeat(40), ")".repeat(40));
    let [only] = &diagnostics(&source)[..] else { panic!("there is one mistake") };
    assert!(only.render(false).lines().all(|line| line.chars().count() < 160), "{}", only.render(false));
}
