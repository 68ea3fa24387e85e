//! Why a definition is no proof, and what the search for one came to.

use skolem_induction::{Counterexample, Outcome, Text};
use skolem_source::{Sources, Span};
use skolem_totality::{Flaw, Judgement, Objection, Use};
use skolem_types::{Printer, Type, Types};

use crate::diagnostic::Diagnostic;
use crate::typing::FALSE_EQUALITY;
use crate::words::{counted, listed, prefix, with_code};

crate::codes! {
    NOT_A_PROOF = "not-a-proof", Coverage, Error;
}

/// Nothing if the definition is total.
pub fn diagnose(judgement: &Judgement, sources: &Sources) -> Option<Diagnostic> {
    let Objection { through, flaw, span } = judgement.objection.as_ref()?;
    let Words { reason, label, advice } = words(flaw, *span, sources);
    let place = first_line(*span, sources);
    let is_certain = matches!(flaw, Flaw::Hole | Flaw::Bottom(_) | Flaw::Incomplete);
    let verdict = match (judgement.is_witness, is_certain) {
        (true, true) => "is not a proof",
        (true, false) => "does not count as a proof",
        (false, true) => "is not total",
        (false, false) => "does not count as total",
    };
    let opening = format!("`{}` {verdict}", judgement.name);
    let diagnostic = match &through[..] {
        [] => Diagnostic::new(&NOT_A_PROOF, place, format!("{opening}: it {reason}")).label(label),
        [first, further @ ..] => {
            let link = if further.is_empty() { "which" } else { "and so on code that" };
            let message = format!("{opening}: it rests on {}, {link} {reason}", used(first));
            let start = Diagnostic::new(&NOT_A_PROOF, first_line(first.span, sources), message);
            let onward = |so_far: Diagnostic, each: &Use| {
                so_far.related(first_line(each.span, sources), format!("that rests on {}", used(each)))
            };
            further.iter().fold(start.label("it is used here"), onward).related(place, label)
        }
    };
    let others = if let Flaw::Loop(calls) = flaw { &calls[..] } else { &[] };
    let on_the_way =
        |so_far: Diagnostic, &call| so_far.related(first_line(call, sources), "this leads back to it");
    Some(others.iter().fold(diagnostic, on_the_way).help(advice))
}

struct Words {
    /// Follows "it" or "which".
    reason: String,
    label: &'static str,
    advice: &'static str,
}

fn words(flaw: &Flaw, span: Span, sources: &Sources) -> Words {
    let (reason, label, advice) = match flaw {
        Flaw::Hole => ("has a hole".into(), "this is still to be written", "fill the hole"),
        Flaw::Bottom(name) => (
            format!("uses `{name}`"),
            "this has every type, and so shows nothing",
            "write the case out, or leave it out if the types rule it out",
        ),
        Flaw::Incomplete => {
            ("does not cover every case".into(), "a case is missing here", "add the missing cases")
        }
        Flaw::MayFail => (
            "may ask a value for a part that it lacks".into(),
            "this may fail",
            "match with `case`, on every constructor, and give a record all of its fields",
        ),
        Flaw::Loop(_) => (
            format!("may loop at `{}`", sources.text(first_line(span, sources))),
            "no argument gets smaller each time round",
            "recurse on a part of an argument, one that a pattern has taken out",
        ),
        Flaw::Opaque(name) => (
            format!("uses `{name}`, a function that is not known to be total"),
            "its definition cannot be seen",
            "define it yourself, by recursion on an argument",
        ),
        Flaw::Instance => (
            "does not define every method".into(),
            "a method is missing here, or comes without a definition that can be judged",
            "write the instance with all of its methods",
        ),
        Flaw::Circular => (
            "needs an instance that assumes itself".into(),
            "the constraint here is shown by going round in a circle",
            "give each instance a context that is smaller than its head",
        ),
        Flaw::Unjudged => (
            "uses a construct that is not judged".into(),
            "there is no rule for when this is total",
            "write it with plain functions, constructors and `case`",
        ),
        Flaw::OutOfWork => (
            "is too large to judge".into(),
            "the limit on work was reached here",
            "split it into smaller functions",
        ),
    };
    Words { reason, label, advice }
}

fn used(each: &Use) -> String {
    each.name.as_ref().map_or("an instance".into(), |name| format!("`{name}`"))
}

fn first_line(span: Span, sources: &Sources) -> Span {
    let line = sources.text(span).lines().next().unwrap_or_default().trim_end();
    Span::new(span.start, span.start + line.len() as u32)
}

/// Why `fill` has left the hole that `reported` is about.
pub fn unfilled(mut reported: Diagnostic, outcome: &Outcome, types: &Types) -> Diagnostic {
    let note = match outcome {
        Outcome::Refuted(counterexample) => return refuted(reported.primary.span, counterexample, types),
        Outcome::Unsuited => return reported.note("Only a hole for an equality or for `Void` is filled."),
        Outcome::Proved(_) => {
            return reported
                .note("A proof was found, but did not pass the check when it was written here.")
                .note("It names constructors such as `Refl` without a qualifier, so they must be in scope in that form.");
        }
        Outcome::Open(0) => "No proof was found.".into(),
        Outcome::Open(tests) => {
            format!("No proof was found, though the claim passed {}.", counted(*tests, "test"))
        }
    };
    reported.remedies.clear();
    reported
        .note(note)
        .help("state a lemma that may help, with a hole for its proof, and fill the file again")
}

fn refuted(hole: Span, Counterexample { values, sides }: &Counterexample, types: &Types) -> Diagnostic {
    let mut printer = Printer::new(types);
    let mut shown = |pairs: &[(Type, Type)]| -> Vec<(String, String)> {
        pairs.iter().map(|&(term, value)| (printer.print(term), printer.print(value))).collect()
    };
    let (sides, values) = (shown(sides), shown(values));
    let message = match &sides[..] {
        [(left, _), (right, _)] => format!("this hole needs `{left} ~ {right}`, which is false"),
        _ => "this hole needs a contradiction, and there is none".into(),
    };
    let choices: Vec<String> = values.iter().map(|(name, value)| format!("`{name} = {value}`")).collect();
    let opening = if sides.is_empty() { "All that is assumed holds" } else { "It is false" };
    let prose = [opening.to_string(), listed(&choices, "and")][..1 + choices.len().min(1)].join(" with ");
    let width = sides.iter().map(|(side, _)| side.chars().count()).max().unwrap_or(0);
    let reduced = sides.iter().filter(|(side, value)| side != value);
    let lines: Vec<String> = reduced.map(|(side, value)| format!("{side:width$}  is  {value}")).collect();
    let note = with_code(&format!("{prose}{}", if lines.is_empty() { "." } else { ":" }), &lines);
    let diagnostic = Diagnostic::new(&FALSE_EQUALITY, hole, message).label("no proof can exist").note(note);
    Diagnostic { counterexample: values, ..diagnostic.help("change the statement") }
}

/// What the edit does that puts `proof` around the code with a stuck equality.
pub fn mend(proof: &Text) -> String {
    let names: Vec<String> = proof.names.iter().map(|name| format!("`{name}`")).collect();
    let matches = format!("`{}...`", proof.lines.concat());
    match &proof.helpers[..] {
        [_, code @ ..] => {
            with_code(&format!("add {}, and write {matches} here:", listed(&names, "and")), code)
        }
        [] => format!("write {matches} here"),
    }
}

/// `wishes` are type variables, each with the type of a value that would tell what it is.
pub fn needs_argument(function: &str, wishes: &[(Type, Option<Type>)], types: &Types) -> String {
    let mut printer = Printer::new(types);
    let indices: Vec<String> =
        wishes.iter().map(|&(index, _)| format!("`{}`", printer.print(index))).collect();
    let argument = |&(index, carrier): &(Type, Option<Type>)| match carrier {
        Some(carrier) => format!("an argument of type `{}`", printer.print(carrier)),
        None => format!("a singleton for `{}` as an argument", printer.print(index)),
    };
    let arguments: Vec<String> = wishes.iter().map(argument).collect();
    format!(
        "give `{}` {}: a proof must recurse on a value, and none in scope here tells of {}",
        prefix(function),
        listed(&arguments, "and"),
        listed(&indices, "or")
    )
}
