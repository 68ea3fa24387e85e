//! `skolem fill`

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use skolem::Verdict;
use tempfile::NamedTempFile;

use crate::arguments::Settings;
use crate::input;
use crate::output::{Exit, Terminal, count, printable};

const EXAMPLES: &str = "\
Examples:
  skolem fill Laws.hs            Print the file with its proofs
  skolem fill --write Laws.hs    Put them into the file

It exits with 0 if no hole is left, and otherwise gives the reasons on standard error.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A file with holes, or - for standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    path: PathBuf,
    /// Change the file in place, and do not print it
    #[arg(long)]
    write: bool,
    #[command(flatten)]
    settings: Settings,
}

pub fn run(arguments: &Arguments, terminal: Terminal) -> Exit {
    let Arguments { path, write, settings } = arguments;
    if *write && path == Path::new("-") {
        return terminal.refuse("`--write` needs a file, and not standard input");
    }
    let mut options = settings.options_for(path);
    options.limits.repair_tries = 0;
    let report = match input::check(path, &options) {
        Ok(report) => report,
        Err(reason) => return terminal.refuse(&reason),
    };
    if let Some(fault) = report.fault() {
        terminal.fault(fault);
        return Exit::Fault;
    }
    let filled = report.fill();
    for obstacle in &filled.obstacles {
        terminal.remark(&crate::output::render(obstacle, terminal.remark_color));
    }
    let name = printable(&input::name(path).to_string_lossy());
    if *write
        && filled.proofs > 0
        && let Err(error) = replace(path, &filled.text)
    {
        return terminal.refuse(&format!("cannot write {name}: {error}"));
    }
    let (exit, left) = match filled.obstacles.len() {
        0 => (Exit::Success, String::new()),
        _ if report.verdict() == Verdict::Unknown => (Exit::NoVerdict, ", no verdict".into()),
        errors => (Exit::Errors, format!(", {} left", count(errors, "error"))),
    };
    let exit = if *write { exit } else { terminal.finish(&filled.text, exit) };
    terminal.remark(&format!("{name}: {} filled{left}", count(filled.proofs, "hole")));
    exit
}

/// Writes beside the file and then renames, so that a failure leaves the old file whole.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = fs::canonicalize(path)?;
    let permissions = fs::metadata(&path)?.permissions();
    if permissions.readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let bytes = saved_like(&fs::read(&path)?, text)?;
    let mut new = NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    new.write_all(&bytes)?;
    new.as_file().set_permissions(permissions)?;
    new.as_file().sync_all()?;
    new.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// `text` with the byte-order mark and the line ends of `old`.
fn saved_like(old: &[u8], text: &str) -> io::Result<Vec<u8>> {
    let Some(old) = str::from_utf8(old).ok().filter(|old| !old.contains('\0')) else {
        return Err(io::Error::other("it is not in UTF-8, and its other lines would change"));
    };
    let mark = if old.starts_with('\u{FEFF}') { "\u{FEFF}" } else { "" };
    let end = if old.contains("\r\n") { "\r\n" } else { "\n" };
    Ok(format!("{mark}{}", text.replace('\n', end)).into_bytes())
}
