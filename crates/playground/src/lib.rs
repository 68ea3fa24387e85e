//! The `skolem` library as a WebAssembly module: a request goes in as JSON, and a reply comes out as JSON.
//!
//! Nothing is kept between requests, so the page can replace a module that has trapped and lose nothing.

#[allow(unsafe_code)]
pub mod boundary;
mod marking;
mod statements;

use std::io;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};
use skolem::{Options, Position, Prompt, Question, Report, Strategy};

use marking::Exercise;

/// Mirrored by `Requests` in `site/src/checker/protocol.ts`.
#[derive(Deserialize)]
struct Request {
    path: Option<String>,
    source: String,
    #[serde(flatten)]
    ask: Ask,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Ask {
    Check { exercise: Option<Exercise> },
    Advise,
    Explain,
    Constraints,
    Core { name: Option<String> },
    Prove { entailment: String },
    Hover { line: usize, column: usize },
    Actions { line: usize, column: usize },
    Fill,
    Enter { earlier: Vec<String>, line: String },
    Complete { earlier: Vec<String>, line: String },
}

/// Gives `{"reply": ...}`, or `{"refusal": "..."}` if the request is malformed.
fn respond(request: &[u8]) -> String {
    match serde_json::from_slice(request) {
        Ok(request) => json!({ "reply": reply(request) }),
        Err(error) => json!({ "refusal": error.to_string() }),
    }
    .to_string()
}

fn reply(Request { path, source, ask }: Request) -> Value {
    let path = Path::new(path.as_deref().unwrap_or("Main.hs"));
    let mut options = Options::default();
    options.editor = matches!(ask, Ask::Check { .. } | Ask::Hover { .. } | Ask::Actions { .. });
    options.verify = matches!(ask, Ask::Check { .. });
    if !matches!(ask, Ask::Advise) {
        // The search for repairs and lemmas is most of the work, and nothing else should wait for it.
        options.limits.repair_tries = 0;
    }
    let report = || skolem::check(path, &source, &options);
    let read = |asked: &Path| match asked == path {
        true => Ok(source.clone().into_bytes()),
        false => Err(io::Error::new(io::ErrorKind::NotFound, "the playground has only the open program")),
    };
    let prompt_after = |earlier: Vec<String>| {
        let mut prompt = Prompt::new(&options);
        prompt.load(path, read);
        for line in earlier {
            prompt.enter(&line, read);
        }
        prompt
    };
    match ask {
        Ask::Check { exercise } => checked(&report(), &source, exercise),
        Ask::Advise => json!(report().diagnostics()),
        Ask::Explain => json!(report().ask(Question::Explain(None))),
        Ask::Constraints => json!(report().ask(Question::Constraints(None))),
        Ask::Core { name } => json!(report().ask(Question::Core(name.as_deref()))),
        Ask::Prove { entailment } => {
            let report = report();
            let by = |strategy| report.ask(Question::Prove(&entailment, strategy));
            json!({
                "naive": by(Strategy::Naive),
                "completion": by(Strategy::Completion),
                "chr": by(Strategy::Chr),
            })
        }
        Ask::Hover { line, column } => json!(report().hover(Position { line, column })),
        Ask::Actions { line, column } => json!(report().actions(Position { line, column })),
        Ask::Fill => {
            let filled = report().fill();
            json!({ "edits": filled.edits, "obstacles": filled.obstacles })
        }
        Ask::Enter { earlier, line } => {
            let mut prompt = prompt_after(earlier);
            let reply = prompt.enter(&line, read);
            let problems: String = reply.diagnostics.iter().map(|each| each.render(false)).collect();
            json!({ "problems": problems, "text": reply.text, "failure": reply.failure, "quits": reply.quits, "label": prompt.label() })
        }
        Ask::Complete { earlier, line } => json!(prompt_after(earlier).complete(&line)),
    }
}

fn checked(report: &Report, source: &str, exercise: Option<Exercise>) -> Value {
    let totality = report.totality();
    let witnesses = totality.iter().filter(|each| each.is_witness);
    let witnesses =
        witnesses.map(|each| json!({ "name": each.name, "span": each.span, "objection": each.objection }));
    json!({
        "report": report,
        "hints": report.hints(),
        "holes": report.goals(),
        "symbols": report.symbols(),
        "witnesses": witnesses.collect::<Value>(),
        "mark": exercise.map(|exercise| exercise.mark(source, report, &totality)),
        "pages": pages(report),
    })
}

/// The page of each code that the report uses, in Markdown, and that of an objection to a witness.
fn pages(report: &Report) -> Value {
    let is_used = |name| name == "not-a-proof" || report.diagnostics().iter().any(|each| each.code == name);
    let codes = skolem::codes().into_iter().filter(|code| is_used(code.name));
    codes.map(|code| (code.name, format!("{}\n\n{}", code.summary, code.explanation))).collect()
}
