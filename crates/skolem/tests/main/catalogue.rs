//! The pages of `skolem errors` tell the truth, and `docs/errors.md` repeats them.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use skolem::{Category, Code, Report, Verdict};

use crate::{assert_no_jargon, assert_presentable, rendered, repository, test_each, verifying};

#[test]
fn each_page_has_a_program_that_gives_its_code_and_one_that_passes() {
    let area = std::env::var("AREA").unwrap_or_default();
    let mut codes = skolem::codes();
    codes.retain(|code| code.name.contains(&area) || code.category.to_string() == area);
    test_each(&codes, |code| code.name.to_string(), test_page);
}

fn test_page(code: &Code) {
    let name = code.name;
    assert_no_jargon(&format!("{} {}", code.summary, code.explanation).replace("`skolem", ""));
    let programs = code.explanation.split_once("\nWrong:").and_then(|(_, rest)| rest.split_once("\nMended:"));
    let Some((wrong, mended)) = programs else {
        // A program that reaches such a limit would not fit on a page, and a package is no program.
        let is_excused = code.category == Category::Limit || name == "unreadable-package";
        return assert!(is_excused, "{name} has no \"Wrong:\" and \"Mended:\"");
    };
    let total = name == "not-a-proof";
    let report = check(wrong, total);
    let codes: Vec<&str> = report.diagnostics().iter().map(|diagnostic| diagnostic.code).collect();
    assert!(codes == [name], "the wrong program of {name} gives {codes:?}:\n{}", rendered(&report));
    assert_presentable(&report);

    let report = check(mended, total);
    assert!(report.diagnostics().is_empty(), "the mended program of {name} gives:\n{}", rendered(&report));
    assert_eq!((report.verdict(), report.fault()), (Verdict::Ok, None), "{name}");
}

/// Checks the first program of `section`. Any others are modules that it may import.
fn check(section: &str, total: bool) -> Report {
    let fences = section.split("```haskell\n").skip(1);
    let programs: Vec<&str> = fences.map(|fence| fence.split("```").next().unwrap()).collect();
    let read = |path: &Path| {
        let program = programs.iter().find(|program| Path::new(&file_name(program)) == path);
        program.map(|program| program.as_bytes().to_vec()).ok_or(ErrorKind::NotFound.into())
    };
    let mut options = verifying();
    options.total = total;
    skolem::check_with_imports(file_name(programs[0]), programs[0], &options, read)
}

fn file_name(program: &str) -> String {
    let header = program.lines().find_map(|line| line.strip_prefix("module ")?.split(' ').next());
    let is_literate = program.lines().any(|line| line.starts_with("> ") || line == "\\begin{code}");
    format!("{}.{}", header.unwrap_or("Main"), if is_literate { "lhs" } else { "hs" })
}

#[test]
fn each_page_belongs_to_exactly_one_code() {
    let folder = fs::read_dir(repository().join("crates/explain/errors")).unwrap();
    let mut pages: Vec<String> =
        folder.map(|page| page.unwrap().file_name().into_string().unwrap()).collect();
    let mut codes: Vec<String> = skolem::codes().iter().map(|code| format!("{}.md", code.name)).collect();
    pages.sort();
    codes.sort();
    assert_eq!(pages, codes);
}

#[test]
fn the_manual_has_every_page() {
    let codes = skolem::codes();
    let mut manual = String::from(
        "# Error codes\n\n\
         Every error and warning has a code, which never changes. `skolem errors CODE` prints the same pages.\n\n\
         <!-- Made from crates/explain/errors by `INSTA_UPDATE=always cargo test -p skolem --test main manual`. -->\n\n\
         | Code | Category | Meaning |\n|---|---|---|\n",
    );
    for Code { name, category, summary, .. } in &codes {
        manual += &format!("| [{name}](#{name}) | {category} | {} |\n", summary.replace('|', "\\|"));
    }
    for Code { name, summary, explanation, .. } in &codes {
        manual += &format!("\n## {name}\n\n{summary}\n\n{explanation}\n");
    }
    let path = repository().join("docs/errors.md");
    if std::env::var("INSTA_UPDATE").is_ok_and(|value| value == "always") {
        fs::write(&path, &manual).unwrap();
    }
    let is_current = fs::read_to_string(path).is_ok_and(|written| written == manual);
    assert!(is_current, "docs/errors.md is out of date: run this test with INSTA_UPDATE=always");
}
