//! `skolem repl`: the library's prompt, at a terminal or on a pipe.

use std::cell::RefCell;
use std::io::{self, BufRead, IsTerminal};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Editor};
use skolem::{Prompt, Reply};

use crate::arguments::Settings;
use crate::input;
use crate::output::{Exit, Terminal, printable};

const GREETING: &str = concat!("skolem ", env!("CARGO_PKG_VERSION"), ". `:help` lists the commands.\n");

#[derive(Args)]
#[command(after_help = "Examples:\n  skolem repl Vec.hs\n  echo ':type append Nil' | skolem repl Vec.hs")]
pub struct Arguments {
    /// A Haskell file to load
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    path: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
}

struct Session {
    prompt: Prompt,
    terminal: Terminal,
    file_size: usize,
}

/// The session goes on, or ends with this status.
type Step = Result<(), Exit>;

pub fn run(arguments: &Arguments, terminal: Terminal) -> Exit {
    let (options, packages) = (arguments.settings.options(), RefCell::new(arguments.settings.packages()));
    let prompt = Prompt::new(&options).with_packages(move |file| {
        packages.borrow_mut().forget();
        packages.borrow_mut().options_for(file).package
    });
    let session = Session { prompt, terminal, file_size: options.limits.file_size };
    session.run(arguments.path.as_deref()).err().unwrap_or(Exit::Success)
}

impl Session {
    fn run(mut self, path: Option<&Path>) -> Step {
        let (is_typed, limit) = (io::stdin().is_terminal(), self.file_size);
        if is_typed {
            self.terminal.print(GREETING)?;
        }
        if let Some(path) = path {
            self.show(|prompt| prompt.load(path, |file| input::read(file, limit)))?;
        }
        if is_typed { self.converse() } else { self.read_pipe() }
    }

    fn read_pipe(mut self) -> Step {
        for line in io::stdin().lock().split(b'\n') {
            let line =
                line.map_err(|error| self.terminal.refuse(&format!("cannot read the input: {error}")))?;
            self.enter(String::from_utf8_lossy(&line).trim_start_matches('\u{FEFF}').trim_end_matches('\r'))?;
        }
        if self.prompt.interrupt() {
            self.terminal.refuse("the input ended before the `:}` of a `:{`");
        }
        Ok(())
    }

    fn converse(self) -> Step {
        let terminal = self.terminal;
        let broken = |error: ReadlineError| terminal.refuse(&format!("cannot use the terminal: {error}"));
        let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
        let config = config.max_history_size(1000).map_err(broken)?.build();
        let mut editor: Editor<Session, FileHistory> = Editor::with_config(config).map_err(broken)?;
        let history = history_file();
        // A session works without its history, as in a home folder that cannot be written.
        let _ = history.as_ref().map(|file| editor.load_history(file));
        editor.set_helper(Some(self));
        while let Some(label) = editor.helper().map(|session| session.prompt.label()) {
            let line = editor.readline(label);
            let _ = history.as_ref().map(|file| editor.append_history(file));
            let Some(session) = editor.helper_mut() else { break };
            match line {
                Ok(text) => session.enter_pasted(&text)?,
                Err(ReadlineError::Interrupted) => _ = session.prompt.interrupt(),
                Err(ReadlineError::Eof) => break,
                Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                    terminal.refuse("the line is not UTF-8");
                }
                Err(error) => return Err(broken(error)),
            }
        }
        Ok(())
    }

    /// Pasted lines come at once. They are one entry, unless there are commands among them.
    fn enter_pasted(&mut self, text: &str) -> Step {
        match text.lines().any(|line| line.starts_with(':')) {
            true => text.lines().try_for_each(|line| self.enter(line)),
            false => self.enter(text),
        }
    }

    fn enter(&mut self, line: &str) -> Step {
        let limit = self.file_size;
        self.show(|prompt| prompt.enter(line, |file| input::read(file, limit)))
    }

    fn show(&mut self, ask: impl FnOnce(&mut Prompt) -> Reply) -> Step {
        // The hook has reported a panic, and the session can go on.
        let reply = catch_unwind(AssertUnwindSafe(|| ask(&mut self.prompt))).unwrap_or_default();
        let diagnostics =
            reply.diagnostics.iter().map(|each| crate::output::render(each, self.terminal.color) + "\n");
        let lines = reply.text.lines().map(|line| printable(&line.replace('\t', " ")) + "\n");
        self.terminal.print(&diagnostics.chain(lines).collect::<String>())?;
        reply.failure.inspect(|failure| _ = self.terminal.refuse(failure));
        if reply.quits { Err(Exit::Success) } else { Ok(()) }
    }
}

fn history_file() -> Option<PathBuf> {
    match std::env::var_os("SKOLEM_HISTORY") {
        Some(file) => Some(PathBuf::from(file)).filter(|file| !file.as_os_str().is_empty()),
        None => Some(std::env::home_dir()?.join(".skolem_history")),
    }
}

impl Completer for Session {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        let command = line[..cursor].trim_start().split_once(' ').map(|(command, _)| command);
        if command.is_some_and(|command| command.len() > 1 && ":load".starts_with(command)) {
            return FilenameCompleter::new().complete_path(line, cursor);
        }
        let (word, names) = self.prompt.complete(&line[..cursor]);
        let pairs = names.into_iter().map(|name| Pair { display: name.clone(), replacement: name });
        Ok((cursor - word.len(), pairs.collect()))
    }
}

impl rustyline::hint::Hinter for Session {
    type Hint = String;
}
impl rustyline::highlight::Highlighter for Session {}
impl rustyline::validate::Validator for Session {}
impl rustyline::Helper for Session {}
