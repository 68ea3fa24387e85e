//! The commands that begin with a colon.

#[derive(Clone, Copy)]
pub(super) enum Command {
    Type,
    Kind,
    NormalForm,
    Info,
    Browse,
    Load,
    Reload,
    Module,
    Set,
    Explain,
    Constraints,
    Reduce,
    Prove,
    Core,
    Fill,
    Help,
    Quit,
}

/// Each with its name, its argument and its use. An abbreviation means the first that it fits.
const COMMANDS: &[(Command, &str, &str, &str)] = &[
    (Command::Type, "type", "EXPRESSION", "Show its type"),
    (Command::Kind, "kind", "TYPE", "Show its kind"),
    (Command::NormalForm, "kind!", "TYPE", "Show its kind, and what it reduces to"),
    (Command::Info, "info", "NAME...", "Show its declaration and instances"),
    (Command::Browse, "browse", "", "List what the file and the entries define"),
    (Command::Load, "load", "FILE", "Check a file, and bring all of it into scope"),
    (Command::Reload, "reload", "", "Load the same file again"),
    (Command::Module, "module", "+ MODULE...", "Import modules"),
    (Command::Set, "set", "-XEXTENSION...", "Turn on extensions for the entries that follow"),
    (Command::Explain, "explain", "[NAME]", "Show why each branch is well typed"),
    (Command::Constraints, "constraints", "[NAME]", "Show the constraints, as generated"),
    (Command::Reduce, "reduce", "TYPE", "Reduce it step by step"),
    (Command::Prove, "prove", "GIVEN, ... => WANTED", "Decide whether an equality follows"),
    (Command::Core, "core", "[NAME]", "Show it in System FC, with its casts"),
    (Command::Fill, "fill", "", "Search for proofs to put in the holes"),
    (Command::Help, "help", "", "Show this list"),
    (Command::Quit, "quit", "", "Leave"),
];

/// The command that `line` names, with its argument. The colon has been taken off.
pub(super) fn parse(line: &str) -> Result<(Command, &str), String> {
    let letters = line.find(|each: char| !each.is_alphabetic()).unwrap_or(line.len());
    let (typed, rest) = if line.starts_with('?') { ("help", "") } else { line.split_at(letters) };
    let argument = rest.strip_prefix('!').unwrap_or(rest).trim();
    let fits = |name: &str| name.starts_with(typed) && name.ends_with('!') == rest.starts_with('!');
    match COMMANDS.iter().find(|(_, name, ..)| !typed.is_empty() && fits(name)) {
        Some((_, name, needed, _))
            if argument.is_empty() && !needed.is_empty() && !needed.starts_with('[') =>
        {
            Err(format!("`:{name}` needs an argument: `:{name} {needed}`"))
        }
        Some((_, name, "", _)) if !argument.is_empty() => Err(format!("`:{name}` takes no argument")),
        Some(&(command, ..)) => Ok((command, argument)),
        None => {
            let word = line.split_whitespace().next().unwrap_or_default();
            Err(format!("there is no command `:{word}`; `:help` lists them"))
        }
    }
}

pub(super) fn names() -> impl Iterator<Item = String> {
    COMMANDS.iter().map(|(_, name, ..)| format!(":{name}"))
}

pub(super) fn help() -> String {
    let entries = [
        ("EXPRESSION".into(), "Show its type; no code is run"),
        ("DECLARATION, IMPORT".into(), "Add it to the scope"),
        (":{ ... :}".into(), "Take the lines between them as one entry"),
    ];
    let commands = COMMANDS.iter().map(|(_, name, argument, usage)| (format!(":{name} {argument}"), *usage));
    let rows: String =
        entries.into_iter().chain(commands).map(|(form, usage)| format!("  {form:29}{usage}\n")).collect();
    rows + "A command may be cut short: `:t`, `:k!`, `:r`.\n"
}
