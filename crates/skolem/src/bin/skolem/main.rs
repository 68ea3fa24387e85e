//! The `skolem` command. It uses only the library's public interface, and does all of the I/O.

mod arguments;
mod check;
mod errors;
mod fill;
mod input;
mod lsp;
mod output;
mod packages;
mod reasoning;
mod repl;
mod schedule;

use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use output::{Exit, Terminal};

/// A check is short and allocates much, and this allocator takes a quarter of the page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let terminal = Terminal::new(arguments.color);
    std::panic::set_hook(Box::new(move |panic| terminal.fault(&panic.to_string())));
    let exit = std::panic::catch_unwind(|| run(arguments.command, terminal)).unwrap_or(Exit::Fault);
    ExitCode::from(exit as u8)
}

fn run(command: Command, terminal: Terminal) -> Exit {
    match command {
        Command::Check(arguments) => check::run(&arguments, terminal),
        Command::Reasoning(command) => reasoning::run(&command, terminal),
        Command::Fill(arguments) => fill::run(&arguments, terminal),
        Command::Repl(arguments) => repl::run(&arguments, terminal),
        Command::Errors(arguments) => errors::run(&arguments, terminal),
        Command::Lsp { settings, .. } => lsp::run(settings.packages(), terminal),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "skolem", &mut script);
            terminal.finish(&String::from_utf8_lossy(&script), Exit::Success)
        }
    }
}
