//! Coverage against its definition: trying every value on every clause.

use skolem::Options;

/// Each pattern, with the values that it matches.
const MAYBE: [(&str, &[u8]); 5] = [
    ("_", &[0, 1, 2]),
    ("Nothing", &[0]),
    ("(Just _)", &[1, 2]),
    ("(Just False)", &[1]),
    ("(Just True)", &[2]),
];
const BOOL: [(&str, &[u8]); 3] = [("_", &[0, 1]), ("False", &[0]), ("True", &[1])];

fn codes_by_line(source: &str) -> Vec<(usize, &'static str)> {
    let mut options = Options::default();
    options.limits.errors = usize::MAX;
    let report = skolem::check("Main.hs", source, &options);
    report.diagnostics().iter().map(|diagnostic| (diagnostic.span.start.line, diagnostic.code)).collect()
}

#[test]
fn every_match_of_three_small_clauses_is_judged_as_by_trying_all_values() {
    let rows: Vec<_> =
        MAYBE.iter().flat_map(|first| BOOL.iter().map(move |second| (first, second))).collect();
    let (mut source, mut expected) = (String::new(), Vec::new());
    for number in 0..rows.len().pow(3) {
        let mut left: Vec<(u8, u8)> = (0..3).flat_map(|first| [(first, 0), (first, 1)]).collect();
        let line = number * 3 + 1;
        for position in 0..3 {
            let (first, second) = rows[number / rows.len().pow(position) % rows.len()];
            source += &format!("f{number} {} {} = ()\n", first.0, second.0);
            let before = left.len();
            left.retain(|value| !(first.1.contains(&value.0) && second.1.contains(&value.1)));
            expected.extend((left.len() == before).then_some((line + position as usize, "redundant-clause")));
        }
        expected.extend((!left.is_empty()).then_some((line, "missing-patterns")));
    }
    expected.sort_unstable();
    assert_eq!(codes_by_line(&source), expected);
}

#[test]
fn long_flat_matches_stay_within_the_limit() {
    let literals: String = (0..5000).map(|number| format!("f {number} = ()\n")).collect();
    assert_eq!(codes_by_line(&literals), [(1, "missing-patterns")]);
    assert_eq!(codes_by_line(&format!("f [{}_] = ()", "_, ".repeat(5000))), [(1, "missing-patterns")]);
}
