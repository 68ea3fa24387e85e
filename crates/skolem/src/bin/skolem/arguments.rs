//! The commands, and the flags that several of them share.

use std::path::{Path, PathBuf};

use clap::{Args, ColorChoice, Parser, Subcommand, ValueHint};
use skolem::{Limits, Options};

use crate::packages::Packages;
use crate::{check, errors, fill, reasoning, repl};

const EXAMPLES: &str = "\
Examples:
  skolem check Vec.hs             Check one file
  skolem check submissions/       Check every .hs and .lhs file in a folder
  skolem explain Vec.hs append    Show why a function is well typed
  skolem errors                   List the kinds of error

Exit status:
  0  well typed, perhaps with warnings
  1  the program has errors
  2  wrong usage, or a file that cannot be read
  3  no verdict: something is unsupported, or a limit was reached
  4  a fault in skolem itself";

/// A typechecker for Haskell with GADTs and type families that shows its reasoning
#[derive(Parser)]
#[command(name = "skolem", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 100)]
    pub color: ColorChoice,
}

// To build the flags of every command takes a tenth of the time for a small file.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Check that Haskell files are well typed
    Check(check::Arguments),
    #[command(flatten)]
    Reasoning(reasoning::Command),
    /// Replace holes by proofs, by induction where it takes that
    Fill(fill::Arguments),
    /// Ask for types and kinds at a prompt, as in GHCi
    Repl(repl::Arguments),
    /// List the error codes, or explain one
    Errors(errors::Arguments),
    /// Serve an editor over standard input and output, by the Language Server Protocol
    Lsp {
        #[command(flatten)]
        settings: Settings,
        /// Changes nothing, but some editors always pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that completes skolem's commands in a shell
    #[command(after_help = "Example:\n  source <(skolem completions bash)")]
    Completions { shell: clap_complete::Shell },
}

// The flags of every command that checks a file.
#[derive(Args)]
pub struct Settings {
    /// Look for imported modules in DIR too
    #[arg(short = 'i', long = "import-dir", value_name = "DIR", value_hint = ValueHint::DirPath)]
    import_folders: Vec<PathBuf>,
    /// Turn on an extension or a language, such as OverloadedStrings or GHC2021
    #[arg(short = 'X', value_name = "EXTENSION", value_parser = extension)]
    extensions: Vec<String>,
    /// Ignore the nearest .cabal file or package.yaml
    #[arg(long)]
    no_package: bool,
    /// The largest file to check
    #[arg(long, value_name = "BYTES", default_value_t = Limits::default().file_size, help_heading = "Limits")]
    max_file_size: usize,
    /// How deeply brackets and blocks may nest
    #[arg(long, value_name = "N", default_value_t = Limits::default().nesting, help_heading = "Limits")]
    max_nesting: usize,
    /// How many equations and instances the solver may apply
    #[arg(long, value_name = "N", default_value_t = Limits::default().solver_steps, help_heading = "Limits")]
    max_steps: u64,
    /// How many distinct parts all types together may have
    #[arg(long, value_name = "N", default_value_t = Limits::default().type_size, help_heading = "Limits")]
    max_type_size: usize,
    /// How many cases may be tried against clauses, to see whether matches are complete
    #[arg(long, value_name = "N", default_value_t = Limits::default().coverage_work, help_heading = "Limits")]
    max_coverage_work: u64,
    /// How many edited programs may be checked in the search for repairs
    #[arg(long, value_name = "N", default_value_t = Limits::default().repair_tries, help_heading = "Limits")]
    max_repair_tries: usize,
    /// How many errors and warnings to show for one file
    #[arg(long, value_name = "N", default_value_t = Limits::default().errors, help_heading = "Limits")]
    max_errors: usize,
}

impl Settings {
    /// For the check of one file, with its package.
    pub fn options_for(&self, file: &Path) -> Options {
        self.packages().options_for(file)
    }

    pub fn packages(&self) -> Packages {
        Packages::new(self.options(), !self.no_package)
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.import_folders.clone_from(&self.import_folders);
        options.extensions.clone_from(&self.extensions);
        options.limits.file_size = self.max_file_size;
        options.limits.nesting = self.max_nesting;
        options.limits.solver_steps = self.max_steps;
        options.limits.type_size = self.max_type_size;
        options.limits.coverage_work = self.max_coverage_work;
        options.limits.repair_tries = self.max_repair_tries;
        options.limits.errors = self.max_errors;
        options
    }
}

fn extension(name: &str) -> Result<String, String> {
    if skolem::extensions().any(|known| known == name || Some(known) == name.strip_prefix("No")) {
        return Ok(name.to_string());
    }
    let distance = |known: &&str| strsim::osa_distance(&known.to_lowercase(), &name.to_lowercase());
    Err(match skolem::extensions().min_by_key(distance).filter(|known| distance(known) <= 2) {
        Some(similar) => format!("there is no such extension; did you mean {similar}?"),
        None => "there is no such extension".to_string(),
    })
}
