//! Why a definition is no proof.

use skolem_source::{Sources, Span};
use skolem_totality::{Flaw, Judgement, Objection, Use};

use crate::diagnostic::Diagnostic;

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
            "derived and default methods are not judged",
            "write the instance with all of its methods",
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
