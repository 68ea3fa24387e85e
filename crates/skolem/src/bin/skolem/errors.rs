//! `skolem errors`

use clap::Args;
use clap::builder::PossibleValuesParser;
use skolem::Code;

use crate::output::{Exit, STRONG, Terminal, paint};

#[derive(Args)]
#[command(after_help = "Examples:\n  skolem errors\n  skolem errors stuck-equality")]
pub struct Arguments {
    /// The name in brackets after `error` or `warning`
    #[arg(hide_possible_values = true, value_parser = PossibleValuesParser::new(skolem::codes().iter().map(|code| code.name)))]
    code: Option<String>,
}

pub fn run(arguments: &Arguments, terminal: Terminal) -> Exit {
    let codes = skolem::codes();
    let text = match codes.iter().find(|code| Some(code.name) == arguments.code.as_deref()) {
        Some(code) => page(code, terminal.color),
        None => list(&codes, terminal.color),
    };
    terminal.finish(&text, Exit::Success)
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
