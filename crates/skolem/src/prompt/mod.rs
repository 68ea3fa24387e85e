//! A prompt with GHCi's habits, which runs no code.
//!
//! Each entry is checked as a small file that continues the loaded one and the entries before it.

mod commands;
mod entries;
mod names;

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use commands::Command;
use serde::Serialize;

use crate::editor::word_at_end;
use crate::request::Read;
use crate::{Answer, Diagnostic, Options, Package, Question, Report, Strategy, Verdict};

/// A session at a prompt: a loaded file, and what has been entered since.
///
/// ```
/// let no_files = |_: &std::path::Path| Err(std::io::ErrorKind::NotFound.into());
/// let mut prompt = skolem::Prompt::new(&Default::default());
/// prompt.enter("twice f = f . f", no_files);
/// assert_eq!(prompt.enter(":type twice not", no_files).text, "twice not :: Bool -> Bool\n");
/// ```
pub struct Prompt {
    /// Its `earlier` has the loaded file, or an empty one, and then each entry that was accepted.
    options: Options,
    /// The check of the last of those, in whose scope a question is asked.
    latest: Report,
    /// What `:reload` reads.
    path: Option<PathBuf>,
    /// The lines since `:{`.
    block: Option<Vec<String>>,
    has_said_nothing_runs: bool,
    find_package: Option<Box<FindPackage>>,
}

type FindPackage = dyn Fn(&Path) -> Option<Package>;

/// What a [`Prompt`] answers, in the order to show it.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Reply {
    /// The errors and warnings of the entry, or of the file that it loads.
    pub diagnostics: Vec<Diagnostic>,
    /// Whole lines, for a font of fixed width.
    pub text: String,
    /// What went wrong, if no diagnostic says.
    pub failure: Option<String>,
    /// Whether the user asked to leave.
    pub quits: bool,
}

impl Prompt {
    /// A prompt with only the Prelude in scope.
    pub fn new(options: &Options) -> Prompt {
        let options = Options { editor: true, earlier: Vec::new(), ..options.clone() };
        let latest = crate::check("<nothing>", "", &options);
        let mut prompt = Prompt {
            options,
            latest,
            path: None,
            block: None,
            has_said_nothing_runs: false,
            find_package: None,
        };
        prompt.remember_latest();
        prompt
    }

    /// Has each file that is loaded take its [`Options::package`] from `find`.
    pub fn with_packages(self, find: impl Fn(&Path) -> Option<Package> + 'static) -> Prompt {
        Prompt { find_package: Some(Box::new(find)), ..self }
    }

    /// What to show before the cursor: `skolem> `, or `skolem| ` between `:{` and `:}`.
    pub fn label(&self) -> &'static str {
        if self.block.is_some() { "skolem| " } else { "skolem> " }
    }

    /// Answers a line, or several that make one entry. An entry with an error changes nothing.
    /// `read` gives files, as for [`check_with_imports`](crate::check_with_imports).
    pub fn enter(&mut self, line: &str, read: impl Fn(&Path) -> io::Result<Vec<u8>>) -> Reply {
        let text = match (self.block.take(), line.trim()) {
            (None, ":{") => return self.gather(Vec::new()),
            (None, _) => line.to_string(),
            (Some(lines), ":}") => lines.join("\n"),
            (Some(lines), _) => return self.gather([lines, vec![line.to_string()]].concat()),
        };
        match text.trim().strip_prefix(':') {
            Some(command) => commands::parse(command)
                .map_or_else(Reply::failure, |(command, argument)| self.obey(command, argument, &read)),
            None => self.entry(&text, &read),
        }
    }

    /// Forgets the lines since `:{`, and tells whether there was one.
    pub fn interrupt(&mut self) -> bool {
        self.block.take().is_some()
    }

    /// Does what `:load` does. A file with errors is loaded too, so that its types can be asked about.
    /// Of the entries, only imports and extensions stay.
    pub fn load(&mut self, path: impl AsRef<Path>, read: impl Fn(&Path) -> io::Result<Vec<u8>>) -> Reply {
        let path = path.as_ref();
        let module = || PathBuf::from(path.to_string_lossy().replace('.', "/"));
        let guesses =
            ["hs", "lhs"].map(|ending| [path.with_extension(ending), module().with_extension(ending)]);
        let is_bare = path.extension().is_none_or(|ending| ending != "hs" && ending != "lhs");
        let found = read(path).map(|source| (path, source)).or_else(|error| {
            let mut guesses = guesses.iter().flatten().filter(|_| is_bare);
            guesses.find_map(|guess| Some((guess.as_path(), read(guess).ok()?))).ok_or(error)
        });
        let (path, source) = match found {
            Ok(found) => found,
            Err(error) => return Reply::failure(format!("cannot read {}: {error}", path.display())),
        };

        let before = std::mem::take(&mut self.options.earlier);
        if let Some(find) = &self.find_package {
            self.options.package = find(path);
        }
        self.latest = crate::check_with_imports(path, source, &self.options, &read);
        self.path = Some(path.to_path_buf());
        self.remember_latest();
        let verdict = match self.latest.verdict() {
            Verdict::Ok => "which is well typed",
            Verdict::Error => "which has errors",
            Verdict::Unknown => "which could not be judged",
        };
        let reply = Reply {
            diagnostics: self.latest.diagnostics().to_vec(),
            text: format!("Loaded {}, {verdict}.\n", path.display()),
            failure: self.latest.fault().map(String::from),
            quits: false,
        };
        for (_, entry) in before.iter().skip(1).filter(|(_, entry)| entries::is_setting(entry)) {
            self.declare(entry, &read);
        }
        reply
    }

    /// The word that `line` ends in, and the commands or names in scope that begin with it.
    pub fn complete<'a>(&self, line: &'a str) -> (&'a str, Vec<String>) {
        let line = line.trim_start();
        if line.starts_with(':') && !line.contains(char::is_whitespace) {
            return (line, commands::names().filter(|name| name.starts_with(line)).collect());
        }
        let word = word_at_end(line);
        let names = self.latest.analysis.top_level_names(word, true);
        let mut names: Vec<String> = names.into_iter().map(|each| each.name).collect();
        names.sort();
        names.dedup();
        (word, names)
    }

    fn gather(&mut self, lines: Vec<String>) -> Reply {
        self.block = Some(lines);
        Reply::default()
    }

    fn obey(&mut self, command: Command, argument: &str, read: &Read) -> Reply {
        let name = Some(argument).filter(|name| !name.is_empty());
        match command {
            Command::Type => self.type_of(argument, read),
            Command::Kind => self.kind_of(argument, false),
            Command::NormalForm => self.kind_of(argument, true),
            Command::Info => self.info(argument, read),
            Command::Browse => self.browse(read),
            Command::Load => self.load(argument.trim_matches('"'), read),
            Command::Reload => match self.path.clone() {
                Some(path) => self.load(path, read),
                None => Reply::failure("no file is loaded; `:load FILE` loads one"),
            },
            Command::Module => self.import(argument, read),
            Command::Set => self.set(argument, read),
            Command::Explain => self.home_of(name, read).ask(Question::Explain(name)).into(),
            Command::Constraints => self.home_of(name, read).ask(Question::Constraints(name)).into(),
            Command::Core => self.home_of(name, read).ask(Question::Core(name)).into(),
            Command::Reduce => self.latest.ask(Question::Reduce(argument)).into(),
            Command::Prove => self.latest.ask(Question::Prove(argument, Strategy::Completion)).into(),
            Command::Fill => self.fill(read),
            Command::Help => Reply::text(commands::help()),
            Command::Quit => Reply { quits: true, ..Reply::default() },
        }
    }

    /// Shows the proofs for the last file or entry that has holes, and changes neither.
    fn fill(&self, read: &Read) -> Reply {
        let analysis = &self.latest.analysis;
        let holes = analysis.generated.borrow().facts.holes.clone();
        let Some(position) = holes.iter().filter_map(|hole| self.position_of(analysis, hole.span)).max()
        else {
            return Reply::failure("there is no hole `_` to fill");
        };
        let filled = self.again(position, read).fill();
        let mut text = String::new();
        if filled.proofs > 0 {
            let old: HashSet<&str> = self.options.earlier[position].1.lines().collect();
            // Each paragraph with a change is shown whole, so that a proof has its signature.
            let changed =
                filled.text.split("\n\n").filter(|part| part.lines().any(|line| !old.contains(line)));
            text =
                changed.map(|part| format!("{}\n", part.trim_matches('\n'))).collect::<Vec<_>>().join("\n");
        }
        Reply { diagnostics: filled.obstacles, ..Reply::text(text) }
    }

    fn remember_latest(&mut self) {
        let file = self.latest.analysis.file();
        self.options.earlier.push((PathBuf::from(&file.path), file.text.to_string()));
    }

    /// Checks a text that continues the first `count` files of the session. A module that the session
    /// has read stays as it was until the next load.
    fn check(&self, count: usize, path: &Path, text: &str, read: &Read) -> Report {
        let mut options = self.options.clone();
        options.earlier.truncate(count);
        if !self.latest.analysis.mistakes.is_empty() {
            // The search would go to the loaded file's errors, which are not shown again.
            options.limits.repair_tries = 0;
        }
        crate::check_with_imports(path, text, &options, |module| {
            let known = self.latest.analysis.sources.files().find(|file| Path::new(&file.path) == module);
            known.map_or_else(|| read(module), |file| Ok(file.text.as_bytes().to_vec()))
        })
    }
}

impl Reply {
    fn text(text: String) -> Reply {
        Reply { text, ..Reply::default() }
    }

    fn failure(failure: impl Into<String>) -> Reply {
        Reply { failure: Some(failure.into()), ..Reply::default() }
    }

    fn is_refusal(&self) -> bool {
        self.failure.is_some() || self.diagnostics.iter().any(|each| each.severity == crate::Severity::Error)
    }
}

impl From<Answer> for Reply {
    fn from(answer: Answer) -> Reply {
        Reply {
            diagnostics: answer.diagnostics().to_vec(),
            text: answer.text().to_string(),
            failure: answer.failure().map(String::from),
            quits: false,
        }
    }
}
