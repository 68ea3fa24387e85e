//! `skolem errors`

use clap::Args;
use skolem::Code;

use crate::output::{Exit, STRONG, Terminal, paint};

#[derive(Args)]
#[command(after_help = "Examples:\n  skolem errors\n  skolem errors stuck-equality")]
pub struct Arguments {
    /// The name in brackets after `error` or `warning`
    code: Option<String>,
}

pub fn run(arguments: &Arguments, terminal: Terminal) -> Exit {
    let codes = skolem::codes();
    let Some(name) = &arguments.code else {
        return terminal.finish(&list(&codes, terminal.color), Exit::Success);
    };
    if let Some(code) = codes.iter().find(|code| code.name == name) {
        return terminal.finish(&page(code, terminal.color), Exit::Success);
    }
    let likeness = |code: &&Code| strsim::jaro_winkler(code.name, name);
    let nearest = codes
        .iter()
        .filter(|code| likeness(code) > 0.8)
        .max_by(|left, right| likeness(left).total_cmp(&likeness(right)));
    let advice = nearest
        .map_or("`skolem errors` lists them all".into(), |code| format!("did you mean `{}`?", code.name));
    terminal.refuse(&format!("there is no code `{name}`; {advice}"))
}

fn list(codes: &[Code], color: bool) -> String {
    let width = codes.iter().map(|code| code.name.len()).max().unwrap_or(0);
    let mut text = String::new();
    for category in codes.chunk_by(|left, right| left.category == right.category) {
        text += &format!("{}\n", paint(&category[0].category.to_string(), STRONG, color));
        text.extend(category.iter().map(|code| format!("  {:width$}  {}\n", code.name, code.summary)));
        text.push('\n');
    }
    text + "`skolem errors CODE` explains one of them.\n"
}

/// The page as plain text: programs are indented in place of being fenced.
fn page(code: &Code, color: bool) -> String {
    let mut text = format!("{}: {}\n\n", paint(code.name, STRONG, color), code.summary);
    let mut is_program = false;
    for line in code.explanation.lines() {
        if line.starts_with("```") {
            is_program = !is_program;
        } else {
            text += &format!("{}{line}\n", if is_program && !line.is_empty() { "    " } else { "" });
        }
    }
    text
}
