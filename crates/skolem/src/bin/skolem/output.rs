//! Standard output, standard error and the exit status.

use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;
use clap::builder::styling::{AnsiColor, Style};
use skolem::{Diagnostic, Progress, Report, Severity, Verdict};

pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const STRONG: Style = Style::new().bold();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Success = 0,
    Errors = 1,
    Usage = 2,
    NoVerdict = 3,
    Fault = 4,
}

impl Exit {
    pub fn of(report: &Report) -> Exit {
        match report.verdict() {
            Verdict::Ok => Exit::Success,
            Verdict::Error => Exit::Errors,
            Verdict::Unknown if report.fault().is_some() => Exit::Fault,
            Verdict::Unknown => Exit::NoVerdict,
        }
    }

    /// The status of a run in which both happened.
    pub fn worse(self, other: Exit) -> Exit {
        let gravest = [Exit::Fault, Exit::Usage, Exit::Errors, Exit::NoVerdict];
        gravest.into_iter().find(|&exit| exit == self || exit == other).unwrap_or(Exit::Success)
    }
}

/// Results go to standard output, and remarks on the run go to standard error.
#[derive(Clone, Copy)]
pub struct Terminal {
    /// Whether standard output takes colour.
    pub color: bool,
    /// Whether standard error does.
    pub remark_color: bool,
}

impl Terminal {
    pub fn new(choice: ColorChoice) -> Terminal {
        let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|value| value == "dumb");
        let decide = |is_terminal: bool| match choice {
            ColorChoice::Auto => is_terminal && !is_refused,
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        };
        Terminal {
            color: decide(io::stdout().is_terminal()),
            remark_color: decide(io::stderr().is_terminal()),
        }
    }

    /// Writes results. A reader that has gone away is no failure, but a full disk is.
    pub fn print(self, text: &str) -> Result<(), Exit> {
        let mut out = io::stdout().lock();
        out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Exit::Success,
            _ => self.refuse(&format!("cannot write the output: {error}")),
        })
    }

    /// Writes the last results, and gives the status to exit with.
    pub fn finish(self, text: &str, exit: Exit) -> Exit {
        self.print(text).map_or_else(|failure| exit.worse(failure), |()| exit)
    }

    pub fn remark(self, text: &str) {
        // There is nowhere left to report a failure of standard error.
        let _ = writeln!(io::stderr(), "{text}");
    }

    /// Reports wrong usage, or a file that cannot be read.
    pub fn refuse(self, reason: &str) -> Exit {
        self.remark(&format!("{}: {}", paint("error", BAD, self.remark_color), printable(reason)));
        Exit::Usage
    }

    /// Reports a bug.
    pub fn fault(self, description: &str) {
        let title = paint("internal error", BAD, self.remark_color);
        let description = printable(&description.replace('\n', " "));
        self.remark(&format!("{title}: {description}\nThis is a bug in skolem, not in your program."));
    }
}

/// The diagnostics of the file `name`, each followed by an empty line, and how many were left out.
pub fn diagnostics(report: &Report, name: &str, color: bool) -> String {
    let mut text: String =
        report.diagnostics().iter().map(|diagnostic| render(diagnostic, color) + "\n").collect();
    if report
        .diagnostics()
        .iter()
        .any(|diagnostic| diagnostic.severity == Severity::Error && diagnostic.path != name)
    {
        text += &format!("{} imports a module that did not pass.\n\n", printable(name));
    }
    text += &report.progress().map(|progress| describe(&progress, name)).unwrap_or_default();
    for (severity, noun) in [(Severity::Error, "more error"), (Severity::Warning, "more warning")] {
        if report.omitted(severity) > 0 {
            let omitted = count(report.omitted(severity), noun);
            text +=
                &format!("{}: {omitted} not shown; raise `--max-errors` to see more.\n\n", printable(name));
        }
    }
    text
}

/// Within the terminal's width, if the output goes to one.
pub fn render(diagnostic: &Diagnostic, color: bool) -> String {
    let size = console::Term::stdout().size_checked();
    diagnostic.render_within(color, size.map_or(usize::MAX, |(_, columns)| columns.into()))
}

fn describe(Progress { checked, unchecked, unchecked_lines, .. }: &Progress, name: &str) -> String {
    let lines = unchecked_lines.iter().map(|line| format!("line {line}"));
    let rows = [
        ("checked:    ", checked.clone()),
        ("not checked:", unchecked.iter().cloned().chain(lines).collect()),
    ];
    let rows = rows.iter().filter(|(_, names)| !names.is_empty());
    let rows: String =
        rows.map(|(title, names)| format!("  {title} {}\n", printable(&names.join(", ")))).collect();
    if rows.is_empty() {
        rows
    } else {
        format!("{} was checked as far as is known:\n{rows}\n", printable(name))
    }
}

pub fn paint(text: &str, style: Style, color: bool) -> String {
    if color { format!("{style}{text}{style:#}") } else { text.to_string() }
}

/// One line of text from outside, such as a path, with its control characters escaped.
pub fn printable(text: &str) -> String {
    escape_controls(text, |character| character.escape_default().to_string())
}

/// One line of JSON. The standard lets a string hold DEL and the C1 controls raw, but a terminal obeys them.
pub fn json(value: &impl serde::Serialize) -> String {
    let text = serde_json::to_string(value).expect("every key of an object is a string");
    escape_controls(&text, |character| format!("\\u{:04x}", character as u32))
}

fn escape_controls(text: &str, escape: impl Fn(char) -> String) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() { escaped += &escape(character) } else { escaped.push(character) }
    }
    escaped
}

/// `1 file`, `2 files`
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
