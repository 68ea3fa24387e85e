//! `skolem check`

use std::collections::HashMap;
use std::io::IsTerminal;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, ValueEnum, ValueHint};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use skolem::{Options, Report, Session, Severity, Verdict};

use crate::arguments::Settings;
use crate::output::{self, BAD, DOUBTFUL, Exit, GOOD, STRONG, Terminal, count, paint, printable};
use crate::{input, schedule};

/// A run shorter than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

const EXAMPLES: &str = "\
Examples:
  skolem check Vec.hs
  skolem check --types Vec.hs
  skolem check -i lib --format json submissions/
  echo 'swap (x, y) = (y, x)' | skolem check --types -";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A file, a folder of .hs and .lhs files, or - for standard input
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Human)]
    format: Format,
    /// Print the type of each top-level variable
    #[arg(long)]
    types: bool,
    /// Have an independent kernel check every proof and definition
    #[arg(long)]
    verify: bool,
    /// Require each definition of an equality or of Void to be a proof: complete, and with no loop
    #[arg(long)]
    total: bool,
    /// Exit with 1 if there is a warning
    #[arg(long)]
    deny_warnings: bool,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Human,
    Json,
}

/// What is left of one file's check once its report is dropped.
struct Checked {
    /// For standard output.
    text: String,
    exit: Exit,
    errors: usize,
    warnings: usize,
    proofs: usize,
    /// Why the exit is `Usage` or `Fault`.
    failure: Option<String>,
}

struct Run<'a> {
    arguments: &'a Arguments,
    options: HashMap<&'a Path, Options>,
    color: bool,
    is_alone: bool,
}

pub fn run(arguments: &Arguments, terminal: Terminal) -> Exit {
    let (files, problems) = input::list(&arguments.paths);
    let mut packages = arguments.settings.packages();
    packages.options.verify = arguments.verify;
    packages.options.total = arguments.total;
    let options = files.iter().map(|file| (file.as_path(), packages.options_for(file))).collect();
    let run = Run { arguments, options, color: terminal.color, is_alone: files.len() == 1 };
    // Starting threads takes longer than checking a small file.
    let checked = if let [file] = &files[..] { vec![run.file(file)] } else { run.in_parallel(&files) };

    let mut exit = checked.iter().fold(Exit::Success, |exit, file| exit.worse(file.exit));
    if arguments.deny_warnings && checked.iter().any(|file| file.warnings > 0) {
        exit = exit.worse(Exit::Errors);
    }
    let texts: Vec<&str> = checked.iter().map(|file| file.text.as_str()).collect();
    let printed = terminal.print(&match arguments.format {
        Format::Human => texts.concat(),
        Format::Json => format!("{{\"version\":1,\"files\":[{}]}}\n", texts.join(",")),
    });
    for problem in &problems {
        exit = exit.worse(terminal.refuse(problem));
    }
    for file in &checked {
        match (&file.failure, file.exit) {
            (Some(failure), Exit::Fault) => terminal.fault(failure),
            (Some(failure), _) => drop(terminal.refuse(failure)),
            (None, _) => {}
        }
    }
    if printed.is_ok()
        && arguments.format == Format::Human
        && checked.iter().any(|file| file.failure.is_none())
    {
        terminal.remark(&summary(&files, &checked, arguments, terminal.remark_color));
    }
    printed.map_or_else(|failure| exit.worse(failure), |()| exit)
}

impl Run<'_> {
    fn in_parallel(&self, files: &[PathBuf]) -> Vec<Checked> {
        let bar = ProgressBar::with_draw_target(Some(files.len() as u64), ProgressDrawTarget::hidden());
        if let Ok(style) = ProgressStyle::with_template("Checking [{bar:30}] {pos}/{len} files") {
            bar.set_style(style.progress_chars("=> "));
        }
        let has_screen = std::io::stderr().is_terminal();
        let check = |session: &mut Session, file: &Path| {
            let checked = self.one_of_many(session, file);
            if has_screen && bar.is_hidden() && bar.elapsed() > PATIENCE {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.inc(1);
            checked
        };
        let checked = schedule::run(files, |file| input::imports(file, &self.options[file]), check);
        bar.finish_and_clear();
        checked
    }

    fn file(&self, path: &Path) -> Checked {
        // The process is about to end, which frees the report all at once.
        let present = |report| self.present(path, &ManuallyDrop::new(report));
        self.attempt(path, || input::check(path, &self.options[path]).map(present))
    }

    fn one_of_many(&self, session: &mut Session, path: &Path) -> Checked {
        let options = &self.options[path];
        let (limit, present) = (options.limits.file_size, |report: &Report| self.present(path, report));
        let read = |import: &Path| input::read(import, limit);
        self.attempt(path, || {
            Ok(session.check(input::name(path), input::source(path, limit)?, options, read, present))
        })
    }

    /// If `check` cannot read the file, or panics, that too is this file's result.
    fn attempt(&self, path: &Path, check: impl FnOnce() -> Result<Checked, String>) -> Checked {
        let (exit, failure) = match catch_unwind(AssertUnwindSafe(check)) {
            Ok(Ok(checked)) => return checked,
            Ok(Err(reason)) => (Exit::Usage, reason),
            Err(_) => (Exit::Fault, format!("the check of {} crashed", input::name(path).display())),
        };
        let text = match self.arguments.format {
            Format::Human => String::new(),
            Format::Json => output::json(&serde_json::json!({
                "path": input::name(path).to_string_lossy(), "verdict": Verdict::Unknown, "failure": failure,
                "bindings": [], "diagnostics": [], "omitted": 0,
            })),
        };
        Checked { text, exit, errors: 0, warnings: 0, proofs: 0, failure: Some(failure) }
    }

    fn present(&self, path: &Path, report: &Report) -> Checked {
        let total = |severity| {
            let shown = report.diagnostics().iter().filter(|diagnostic| diagnostic.severity == severity);
            shown.count() + report.omitted(severity)
        };
        Checked {
            text: match self.arguments.format {
                Format::Human => self.describe(path, report),
                Format::Json => output::json(report),
            },
            exit: Exit::of(report),
            errors: total(Severity::Error),
            warnings: total(Severity::Warning),
            proofs: report.proofs_checked().unwrap_or(0),
            failure: report.fault().map(String::from),
        }
    }

    fn describe(&self, path: &Path, report: &Report) -> String {
        let name = input::name(path).to_string_lossy();
        let mut text = output::diagnostics(report, &name, self.color);
        let bindings = if self.arguments.types { report.bindings() } else { Vec::new() };
        if !bindings.is_empty() && !self.is_alone {
            text += &format!("-- {}\n", printable(&name));
        }
        for binding in &bindings {
            let is_operator = !binding.name.starts_with(|first: char| first.is_alphabetic() || first == '_');
            let variable = if is_operator { format!("({})", binding.name) } else { binding.name.clone() };
            text += &format!("{} :: {}\n", paint(&variable, STRONG, self.color), binding.signature);
        }
        if !bindings.is_empty() && !self.is_alone {
            text.push('\n');
        }
        text
    }
}

/// `Vec.hs: well typed (1 warning)`, or `Checked 3 files: 2 well typed, 1 rejected (4 errors)`
fn summary(files: &[PathBuf], checked: &[Checked], arguments: &Arguments, color: bool) -> String {
    let outcomes = [
        (Exit::Success, "well typed", GOOD),
        (Exit::Errors, "rejected", BAD),
        (Exit::NoVerdict, "without a verdict", DOUBTFUL),
        (Exit::Usage, "unreadable", BAD),
        (Exit::Fault, "not checked", BAD),
    ];
    let outcomes = outcomes.into_iter().filter_map(|(exit, words, style)| {
        let number = checked.iter().filter(|file| file.exit == exit).count();
        let words = if files.len() == 1 { words.to_string() } else { format!("{number} {words}") };
        (number > 0).then(|| paint(&words, style, color))
    });
    let subject = match files {
        [file] => printable(&input::name(file).to_string_lossy()),
        _ => format!("Checked {}", count(files.len(), "file")),
    };

    let errors = checked.iter().filter(|file| file.exit == Exit::Errors).map(|file| file.errors).sum();
    let warnings = checked.iter().map(|file| file.warnings).sum();
    let mut details = Vec::new();
    if errors > 0 {
        details.push(count(errors, "error"));
    }
    if warnings > 0 {
        details.push(count(warnings, if arguments.deny_warnings { "denied warning" } else { "warning" }));
    }
    if arguments.verify {
        details.push(count(checked.iter().map(|file| file.proofs).sum(), "proof") + " verified");
    }
    let details = if details.is_empty() { String::new() } else { format!(" ({})", details.join(", ")) };
    format!("{subject}: {}{details}", outcomes.collect::<Vec<_>>().join(", "))
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;
    use crate::arguments::{self, Command};

    #[test]
    fn a_panic_is_a_fault_of_its_file_and_leaves_the_json_whole() {
        let line = ["skolem", "check", "--format", "json", "A.hs"];
        let Command::Check(arguments) = arguments::Arguments::parse_from(line).command else {
            unreachable!()
        };
        let run = Run { arguments: &arguments, options: HashMap::new(), color: false, is_alone: false };
        let checked = run.attempt(Path::new("A.hs"), || panic!("a bug"));
        assert_eq!(checked.exit.worse(Exit::Errors) as u8, 4);
        assert_eq!(serde_json::from_str::<serde_json::Value>(&checked.text).unwrap()["verdict"], "unknown");
    }
}
