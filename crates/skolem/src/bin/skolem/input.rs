//! Finding and reading the files to check.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use skolem::{Options, Report};
use walkdir::{DirEntry, WalkDir};

/// Reads and checks a file, or standard input for `-`. The error says why it cannot be read.
pub fn check(path: &Path, options: &Options) -> Result<Report, String> {
    let limit = options.limits.file_size;
    Ok(skolem::check_with_imports(name(path), source(path, limit)?, options, |import| read(import, limit)))
}

/// The bytes of a file, or of standard input for `-`.
pub fn source(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let source = if path == Path::new("-") { read_within(io::stdin(), limit) } else { read(path, limit) };
    source.map_err(|error| unreadable(path, &error))
}

/// The user's files that one imports. A pipe can be read only once, and so is not looked into.
pub fn imports(path: &Path, options: &Options) -> Vec<PathBuf> {
    let source = path.is_file().then(|| read(path, options.limits.file_size).ok()).flatten();
    source.map_or(Vec::new(), |source| skolem::imports(path, source, options, Path::is_file))
}

/// What a file is called in the output.
pub fn name(path: &Path) -> &Path {
    if path == Path::new("-") { Path::new("<stdin>") } else { path }
}

pub fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    read_within(File::open(path)?, limit)
}

/// Stops one byte past the limit, which is enough for the checker to refuse the file.
fn read_within(reader: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(8 * 1024);
    reader.take((limit as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The files that `paths` stand for, each once and in a fixed order, and what kept any from being listed.
pub fn list(paths: &[PathBuf]) -> (Vec<PathBuf>, Vec<String>) {
    let (mut files, mut problems) = (Vec::new(), Vec::new());
    for path in paths {
        if path == Path::new("-") || !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let before = files.len() + problems.len();
        let is_shown =
            |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
        for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_shown) {
            match entry {
                Ok(entry) if is_haskell(entry.path()) => files.push(entry.into_path()),
                Ok(_) => {}
                Err(error) => {
                    let place = error.path().unwrap_or(path).to_path_buf();
                    problems.push(unreadable(&place, &error.into()));
                }
            }
        }
        if files.len() + problems.len() == before {
            problems.push(format!("there is no .hs or .lhs file in {}", path.display()));
        }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(file.clone()));
    (files, problems)
}

/// Opening a named pipe would wait for ever, so those in a folder are passed over. A dangling link is not.
fn is_haskell(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| ["hs", "lhs"].iter().any(|it| extension.eq_ignore_ascii_case(it)))
        && (path.is_file() || !path.exists())
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", name(path).display())
}
