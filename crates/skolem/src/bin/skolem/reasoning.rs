//! `skolem explain`, `constraints`, `core`, `reduce` and `prove`

use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum, ValueHint};
use skolem::{Answer, Outcome, Question, Strategy};

use crate::arguments::Settings;
use crate::input;
use crate::output::{self, Exit, Terminal};

const PROVE_HELP: &str = "\
Examples:
  skolem prove Vec.hs 'n ~ Zero => add n m ~ m'
  skolem prove Note.hs 'T [Int] ~ S [Int], T Int ~ S Int => T [Int] ~ [Int]' --strategy chr

Exit status: 0 proved, 1 not proved, 2 a mistake in the entailment, 3 a limit was reached";

#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Show why each branch of a function is well typed, or how far it gets
    #[command(
        after_help = "Examples:\n  skolem explain Vec.hs append\n  skolem explain --format html Vec.hs > Vec.html"
    )]
    Explain {
        #[command(flatten)]
        file: File,
        /// A top-level definition or method; without it, all of them
        name: Option<String>,
        /// How to print the explanation; `html` is one self-contained page
        #[arg(long, value_enum, default_value_t = PageFormat::Human)]
        format: PageFormat,
    },
    /// Show the nested implication constraints of a function, as generated
    #[command(after_help = "Example:\n  skolem constraints Vec.hs append")]
    Constraints {
        #[command(flatten)]
        file: File,
        /// A top-level definition or method; without it, all of them
        name: Option<String>,
        #[command(flatten)]
        output: Output,
    },
    /// Show a well typed function as System FC, with its casts and dictionaries
    #[command(after_help = "Example:\n  skolem core Vec.hs append")]
    Core {
        #[command(flatten)]
        file: File,
        /// A top-level definition or method; without it, all of them
        name: Option<String>,
        #[command(flatten)]
        output: Output,
    },
    /// Reduce a type step by step, and say why it sticks
    #[command(after_help = "Example:\n  skolem reduce Vec.hs 'add (Succ n) Zero'")]
    Reduce {
        #[command(flatten)]
        file: File,
        /// A type in the file's scope, whose free lower-case names are unknown types
        #[arg(value_name = "TYPE")]
        query: String,
        #[command(flatten)]
        output: Output,
    },
    /// Decide whether an equality follows from others and the file's equations
    #[command(after_help = PROVE_HELP)]
    Prove {
        #[command(flatten)]
        file: File,
        /// `GIVEN, ... => WANTED`, or only the wanted; free lower-case names are unknown types
        #[arg(value_name = "ENTAILMENT")]
        query: String,
        /// How to decide it
        #[arg(long, value_enum, default_value_t = Method::Completion)]
        strategy: Method,
        /// Also print the proof as a coercion of System FC; for completion only
        #[arg(long)]
        coercion: bool,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(Args)]
pub struct File {
    /// A Haskell file, or - for standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    path: PathBuf,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Args)]
pub struct Output {
    /// How to print the answer
    #[arg(long, value_enum, default_value_t = Format::Human)]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Human,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum PageFormat {
    Human,
    Json,
    Html,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Method {
    /// Local completion, as in `skolem check`
    Completion,
    /// Rewriting from left to right, with no completion
    Naive,
    /// Constraint Handling Rules
    Chr,
}

pub fn run(command: &Command, terminal: Terminal) -> Exit {
    let (file, question, format) = match command {
        Command::Explain { file, name, format } => (file, Question::Explain(name.as_deref()), *format),
        Command::Constraints { file, name, output } => {
            (file, Question::Constraints(name.as_deref()), output.format())
        }
        Command::Core { file, name, output } => (file, Question::Core(name.as_deref()), output.format()),
        Command::Reduce { file, query, output } => (file, Question::Reduce(query), output.format()),
        Command::Prove { file, query, strategy, coercion, output } => {
            let question = match (strategy, coercion) {
                (Method::Completion, true) => Question::Coercion(query),
                (_, true) => return terminal.refuse("only `--strategy completion` builds a coercion"),
                (Method::Completion, _) => Question::Prove(query, Strategy::Completion),
                (Method::Naive, _) => Question::Prove(query, Strategy::Naive),
                (Method::Chr, _) => Question::Prove(query, Strategy::Chr),
            };
            (file, question, output.format())
        }
    };
    match input::check(&file.path, &file.settings.options_for(&file.path)) {
        Ok(report) => present(&report.ask(question), format, terminal),
        Err(reason) => terminal.refuse(&reason),
    }
}

impl Output {
    fn format(&self) -> PageFormat {
        match self.format {
            Format::Human => PageFormat::Human,
            Format::Json => PageFormat::Json,
        }
    }
}

/// The reasoning goes to standard output, and unless that is JSON, the diagnostics to standard error.
fn present(answer: &Answer, format: PageFormat, terminal: Terminal) -> Exit {
    let exit = match answer.outcome() {
        Outcome::Ok => Exit::Success,
        Outcome::Error => Exit::Errors,
        Outcome::Unknown => Exit::NoVerdict,
        Outcome::Invalid => Exit::Usage,
        _ => Exit::Fault,
    };
    let text = match format {
        PageFormat::Human => answer.text().to_string(),
        PageFormat::Json => output::json(answer) + "\n",
        PageFormat::Html => answer.html().unwrap_or_default(),
    };
    let exit = terminal.finish(&text, exit);
    for (index, diagnostic) in answer.diagnostics().iter().enumerate().filter(|_| format != PageFormat::Json)
    {
        let gap = if index == 0 && text.is_empty() { "" } else { "\n" };
        terminal
            .remark(&format!("{gap}{}", crate::output::render(diagnostic, terminal.remark_color).trim_end()));
    }
    match answer.failure() {
        Some(failure) if exit == Exit::Fault => terminal.fault(failure),
        Some(failure) => drop(terminal.refuse(failure)),
        None => {}
    }
    exit
}
