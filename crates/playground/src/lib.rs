//! The `skolem` library as a WebAssembly module: a request goes in as JSON, and a reply comes out as JSON.
//!
//! Nothing is kept between requests, so the page can replace a module that has trapped and lose nothing.

#[allow(unsafe_code)]
pub mod boundary;

use serde::Deserialize;
use serde_json::{Value, json};
use skolem::{Options, Position, Question, Report, Strategy};

/// Mirrored by `Requests` in `site/src/checker/protocol.ts`.
#[derive(Deserialize)]
struct Request {
    source: String,
    #[serde(flatten)]
    ask: Ask,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Ask {
    Check,
    Explain,
    Constraints,
    Prove { entailment: String },
    Hover { line: usize, column: usize },
}

/// Gives `{"reply": ...}`, or `{"refusal": "..."}` if the request is malformed.
fn respond(request: &[u8]) -> String {
    match serde_json::from_slice(request) {
        Ok(request) => json!({ "reply": reply(request) }),
        Err(error) => json!({ "refusal": error.to_string() }),
    }
    .to_string()
}

fn reply(Request { source, ask }: Request) -> Value {
    let mut options = Options::default();
    options.editor = matches!(ask, Ask::Check | Ask::Hover { .. });
    options.verify = matches!(ask, Ask::Check);
    let report = skolem::check("Main.hs", source, &options);
    match ask {
        Ask::Check => json!({ "report": report, "hints": report.hints(), "pages": pages(&report) }),
        Ask::Explain => json!(report.ask(Question::Explain(None))),
        Ask::Constraints => json!(report.ask(Question::Constraints(None))),
        Ask::Prove { entailment } => {
            let by = |strategy| report.ask(Question::Prove(&entailment, strategy));
            json!({
                "naive": by(Strategy::Naive),
                "completion": by(Strategy::Completion),
                "chr": by(Strategy::Chr),
            })
        }
        Ask::Hover { line, column } => json!(report.hover(Position { line, column })),
    }
}

/// The page of each code that the report uses, in Markdown.
fn pages(report: &Report) -> Value {
    let codes = skolem::codes().into_iter();
    codes
        .filter(|code| report.diagnostics().iter().any(|diagnostic| diagnostic.code == code.name))
        .map(|code| (code.name, format!("{}\n\n{}", code.summary, code.explanation)))
        .collect()
}
