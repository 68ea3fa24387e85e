//! What must hold of any input. The fuzzer in `tests/fuzz` uses this too.

use skolem::{Options, Outcome, Position, Question, Severity, Verdict};

/// Checks `source` with the kernel, and asks for every form of output.
pub fn exercise(source: &[u8]) {
    let mut options = Options::default();
    (options.verify, options.editor) = (true, true);
    // Many mutants loop, and should not spend the time of the others.
    (options.limits.solver_steps, options.limits.type_size) = (2_000, 200_000);
    (options.limits.coverage_work, options.limits.repair_tries) = (20_000, 8);

    let report = skolem::check("Fuzz.hs", source, &options);
    assert_eq!(report.fault(), None, "\n{}", String::from_utf8_lossy(source));
    let has_error = report.diagnostics().iter().any(|diagnostic| diagnostic.severity == Severity::Error);
    assert_eq!(report.verdict() != Verdict::Ok, has_error);
    assert!(serde_json::to_string(&report).is_ok());
    for diagnostic in report.diagnostics() {
        assert_printable(&diagnostic.render(false));
        report.hover(diagnostic.span.start);
    }
    for question in [Question::Explain(None), Question::Constraints(None)] {
        let answer = report.ask(question);
        assert_ne!(answer.outcome(), Outcome::Fault);
        assert_printable(answer.text());
        answer.html();
    }
    for symbol in report.symbols() {
        let position = Position { column: symbol.span.end.column.saturating_sub(1), ..symbol.span.end };
        report.hover(position);
        report.definition(position);
    }
    report.hints();
}

fn assert_printable(text: &str) {
    assert!(!text.contains(|character: char| character.is_control() && character != '\n'), "{text:?}");
}
