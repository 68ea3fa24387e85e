//! The wording of missing patterns, and of clauses that can never be taken.

use skolem_coverage::{Case, Finding, Value};
use skolem_source::{Sources, Span, recurse};
use skolem_types::constraints::{Constraints, ImplicationId};
use skolem_types::declarations::Declarations;
use skolem_types::patterns::{Match, MatchForm, Pattern, Row};
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Printer, Types, VariableOrigin};

use crate::diagnostic::Diagnostic;
use crate::typing::source_of_givens;
use crate::words::{counted, listed, margin, prefix, with_code};

crate::codes! {
    MISSING_PATTERNS = "missing-patterns", Coverage, Warning;
    INACCESSIBLE_BRANCH = "inaccessible-branch", Coverage, Warning;
    REDUNDANT_CLAUSE = "redundant-clause", Coverage, Warning;
    COVERAGE_LIMIT = "coverage-limit", Limit, Error;
}

/// The most missing cases that a message lists.
const LISTED: usize = 6;

/// The most steps of a contradiction's proof that are searched for what it rests on.
const PROOF_STEPS: usize = 1000;

pub struct Wording<'a> {
    pub sources: &'a Sources,
    pub types: &'a Types,
    pub declarations: &'a Declarations,
    pub constraints: &'a Constraints,
}

impl Wording<'_> {
    /// Words the first `shown` findings of a file. Later ones are only placed, to be counted.
    pub fn diagnose(&self, findings: &[Finding], shown: usize) -> Vec<Diagnostic> {
        let mut placed: Vec<_> = findings.iter().map(|finding| (self.placed(finding), finding)).collect();
        placed.sort_by_key(|(diagnostic, _)| diagnostic.primary.span.start);
        placed.iter_mut().take(shown).for_each(|(diagnostic, finding)| *diagnostic = self.worded(finding));
        placed.into_iter().map(|(diagnostic, _)| diagnostic).collect()
    }

    fn placed(&self, finding: &Finding) -> Diagnostic {
        let (code, span) = match *finding {
            Finding::Missing { within, .. } => (&MISSING_PATTERNS, within.span),
            Finding::Redundant { row, .. } => (&REDUNDANT_CLAUSE, row.span),
            Finding::Inaccessible(scope) => (&INACCESSIBLE_BRANCH, self.constraints.implications[scope].span),
            Finding::OutOfWork(_) => return self.worded(finding),
        };
        Diagnostic::new(code, span, "this match does not fit the values that can arise")
    }

    fn worded(&self, finding: &Finding) -> Diagnostic {
        match *finding {
            Finding::Missing { within, ref cases, is_cut_short } => self.missing(within, cases, is_cut_short),
            Finding::Redundant { within, row, shadow } => self.redundant(within, row, shadow),
            Finding::Inaccessible(scope) => self.inaccessible(scope),
            Finding::OutOfWork(within) => {
                let message = "this match has too many cases to check that it covers them all";
                Diagnostic::new(&COVERAGE_LIMIT, self.head(within), message)
                    .label("the limit on coverage work was reached here")
                    .help("split it into smaller matches, or raise the limit with `--max-coverage-work`")
            }
        }
    }

    /// The function's name, or the first line of the match.
    fn head(&self, within: &Match) -> Span {
        match within.form {
            MatchForm::Function { name } if within.span.contains(name) => name,
            _ => self.first_line(within.span),
        }
    }

    fn first_line(&self, span: Span) -> Span {
        let line = self.sources.text(span).lines().next().unwrap_or("");
        let code = line.split(" --").next().unwrap_or(line).trim_end();
        Span::new(span.start, span.start + code.len() as u32)
    }

    fn missing(&self, within: &Match, cases: &[Case], is_cut_short: bool) -> Diagnostic {
        let subject = match within.form {
            MatchForm::Function { name } => format!("`{}`", self.name(name)),
            MatchForm::Case { .. } | MatchForm::Lambda => "this `case`".into(),
            MatchForm::Guards => "this".into(),
        };
        let diagnostic = |message| Diagnostic::new(&MISSING_PATTERNS, self.head(within), message);
        let otherwise = "end the guards with `| otherwise`";
        if cases.iter().all(|case| case.is_guarded) {
            let label = match &cases[0] {
                case if case.values.iter().all(|value| matches!(value, Value::Any | Value::OtherLiteral)) => {
                    "the program would stop here".into()
                }
                case => format!("the program would stop at `{}`", self.left_side(within, case)),
            };
            return diagnostic(format!("{subject} has no result if all the guards fail"))
                .label(label)
                .help(otherwise);
        }

        let sides: Vec<String> = cases.iter().map(|case| self.left_side(within, case)).collect();
        let mut lines: Vec<String> = cases
            .iter()
            .zip(&sides)
            .take(LISTED)
            .map(|(case, side)| match case {
                _ if case.is_guarded => format!("{side}  -- if the guards fail"),
                _ if case.values.iter().any(has_other_literal) => {
                    format!("{side}  -- with any other literal")
                }
                _ => side.clone(),
            })
            .collect();
        let count = match is_cut_short {
            true => format!("more than {} cases", cases.len()),
            false => counted(cases.len(), "case"),
        };
        lines.extend((cases.len() > LISTED).then(|| "...".into()));
        let diagnostic = match &sides[..] {
            [only] if lines == sides => diagnostic(format!(
                "{subject} does not cover `{}`",
                match &cases[0].values[..] {
                    [value] => self.pattern(value).0,
                    _ => only.clone(),
                }
            ))
            .label("the program would stop if that case arose"),
            _ => diagnostic(format!("{subject} does not cover every case"))
                .label(format!("this leaves out {count}"))
                .note(with_code("Not covered:", &lines)),
        };
        let Some(last) = within.rows.last() else {
            return diagnostic.note("A `case` with no alternatives is for types that have no values.");
        };
        let (noun, arrow) = if matches!(within.form, MatchForm::Case { .. }) {
            ("alternative", "->")
        } else {
            ("clause", "=")
        };
        let text = format!("add the missing {noun}{}", if cases.len() > 1 { "s" } else { "" });
        let separator = self.separator(within, last);
        let added: String = sides.iter().map(|side| format!("{separator}{side} {arrow} undefined")).collect();
        diagnostic.fix(text, last.span.after(), added)
    }

    /// What must stand between the last row and a new one.
    fn separator(&self, within: &Match, last: &Row) -> String {
        let before = Span::new(within.span.start.min(last.span.start.saturating_sub(2)), last.span.start);
        match self.sources.text(before).trim_end().ends_with(['{', ';']) {
            true => "; ".into(),
            false => format!("\n{}", margin(self.sources, last.span)),
        }
    }

    fn name(&self, name: Span) -> &str {
        self.sources.text(name).trim_matches(['(', ')', '`'])
    }

    /// A case as it would stand before `=` or `->`.
    fn left_side(&self, within: &Match, case: &Case) -> String {
        match within.form {
            MatchForm::Function { name } => case
                .values
                .iter()
                .fold(prefix(self.name(name)), |text, value| format!("{text} {}", self.argument(value))),
            _ => case.values.iter().map(|value| self.pattern(value).0).collect(),
        }
    }

    fn argument(&self, value: &Value) -> String {
        let (text, is_atom) = self.pattern(value);
        if is_atom { text } else { format!("({text})") }
    }

    /// A value as a pattern, and whether it can be an argument without parentheses.
    fn pattern(&self, value: &Value) -> (String, bool) {
        let (name, fields) = match value {
            Value::Any | Value::OtherLiteral => return ("_".into(), true),
            Value::Literal(text) => return (text.to_string(), !text.starts_with('-')),
            Value::Constructor(constructor, fields) => {
                (self.declarations.constructors[*constructor].name.as_str(), fields)
            }
        };
        recurse(|| match &fields[..] {
            [] => (prefix(name), true),
            [_, _] if name == ":" => self.list(value),
            _ if name.starts_with('(') => (format!("({})", self.separated(fields.iter())), true),
            [left, right] if name.starts_with(':') => {
                (format!("{} {name} {}", self.argument(left), self.argument(right)), false)
            }
            _ => (
                fields.iter().fold(prefix(name), |text, field| format!("{text} {}", self.argument(field))),
                false,
            ),
        })
    }

    fn list(&self, mut rest: &Value) -> (String, bool) {
        let mut elements = Vec::new();
        while let Value::Constructor(_, fields) = rest {
            let [first, others] = &fields[..] else {
                return (format!("[{}]", self.separated(elements.into_iter())), true);
            };
            elements.push(first);
            rest = others;
        }
        let parts: Vec<String> = elements.into_iter().chain([rest]).map(|part| self.argument(part)).collect();
        (parts.join(" : "), false)
    }

    fn separated<'v>(&self, values: impl Iterator<Item = &'v Value>) -> String {
        values.map(|value| self.pattern(value).0).collect::<Vec<_>>().join(", ")
    }

    fn redundant(&self, within: &Match, row: &Row, shadow: Option<&Row>) -> Diagnostic {
        let noun = if matches!(within.form, MatchForm::Case { .. }) { "alternative" } else { "clause" };
        let diagnostic = Diagnostic::new(
            &REDUNDANT_CLAUSE,
            self.first_line(row.span),
            format!("this {noun} is never used"),
        );
        let takes_all = |row: &Row| {
            row.patterns.iter().all(|pattern| matches!(pattern, Pattern::Any | Pattern::Named(_, None)))
        };
        let Some(shadow) = shadow.filter(|shadow| takes_all(shadow) || !takes_all(row)) else {
            return diagnostic.label("no value that the types allow gets as far as this").help("remove it");
        };
        let diagnostic = diagnostic.label("no value gets as far as this");
        let diagnostic =
            diagnostic.related(self.first_line(shadow.span), "this one comes first, and takes them all");
        match takes_all(row) {
            true => diagnostic
                .note(
                    "A variable in a pattern matches everything, even if another variable has the same name.",
                )
                .help("to compare with a value, use a guard with `==`"),
            false => diagnostic.help(format!("remove it, or move it above the other {noun}")),
        }
    }

    fn inaccessible(&self, scope: ImplicationId) -> Diagnostic {
        let implication = &self.constraints.implications[scope];
        let (ScopeOrigin::Pattern { pattern, constructor }, Some(proof)) =
            (implication.origin, implication.contradiction)
        else {
            return Diagnostic::new(&INACCESSIBLE_BRANCH, implication.span, "this code can never run");
        };
        let name = &self.declarations.constructors[constructor].name;
        let mut scopes = self.premises(proof);
        scopes.retain(|&other| other != scope);
        scopes.drain(..scopes.len().saturating_sub(3));

        let mut printer = Printer::new(self.types);
        let equalities = |scope: ImplicationId| {
            let givens = self.constraints.implications[scope]
                .givens
                .iter()
                .map(|&given| self.constraints.givens[given].predicate);
            let (equalities, others): (Vec<_>, Vec<_>) =
                givens.partition(|&given| self.types.as_equality(given).is_some());
            if equalities.is_empty() { others } else { equalities }
        };
        let all: Vec<_> = scopes.iter().chain([&scope]).flat_map(|&scope| equalities(scope)).collect();
        for variable in self.types.free_variables(&all) {
            if let VariableOrigin::Written { .. } = self.types.variable_info(variable).origin {
                printer.name(self.types.variable(variable));
            }
        }
        let mut facts = |scope| {
            let shown: Vec<String> = equalities(scope)
                .iter()
                .take(4)
                .map(|&given| format!("`{}`", printer.print(given)))
                .collect();
            listed(&shown, "and")
        };
        let mut diagnostic =
            Diagnostic::new(&INACCESSIBLE_BRANCH, pattern, format!("`{name}` can never match here"));
        for other in scopes {
            if let Some((span, source)) =
                source_of_givens(self.sources, self.declarations, self.constraints.implications[other].origin)
            {
                diagnostic = diagnostic.related(span, format!("{source} tells us {}", facts(other)));
            }
        }
        diagnostic = diagnostic.label(format!("matching `{name}` would need {}", facts(scope)));
        let clash = &self.constraints.coercions[proof];
        let (left, right) = (printer.print(clash.left), printer.print(clash.right));
        diagnostic
            .note(format!("That is impossible, since `{left}` is never equal to `{right}`."))
            .help("remove this branch: the types already rule it out")
    }

    /// The implications whose givens a proof uses, from the outside in.
    fn premises(&self, proof: CoercionId) -> Vec<ImplicationId> {
        let (mut steps, mut scopes, mut next) = (vec![proof], Vec::new(), 0);
        while let Some(&step) = steps.get(next).filter(|_| next < PROOF_STEPS) {
            next += 1;
            match self.constraints.coercions[step].rule {
                Rule::Given(given) => scopes.push(self.constraints.givens[given].scope),
                ref rule => steps.extend(rule.premises()),
            }
        }
        scopes.sort_unstable();
        scopes.dedup();
        scopes
    }
}

fn has_other_literal(value: &Value) -> bool {
    match value {
        Value::Constructor(_, fields) => recurse(|| fields.iter().any(has_other_literal)),
        other => matches!(other, Value::OtherLiteral),
    }
}
