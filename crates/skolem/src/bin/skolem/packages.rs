//! Finding the package that a file belongs to.

use std::collections::HashMap;
use std::fs;
use std::path::{Component, Path, PathBuf};

use skolem::{Options, Package};

use crate::input;

/// The largest description that is read, in bytes.
const LARGEST: usize = 4 << 20;

/// The options of the command line, to which each file adds its package.
pub struct Packages {
    pub options: Options,
    is_wanted: bool,
    /// What each folder that was looked into holds.
    folders: HashMap<PathBuf, Folder>,
}

enum Folder {
    Package(Package),
    /// The top of a repository, above which nothing is its business.
    Top,
    Other,
}

impl Packages {
    pub fn new(options: Options, is_wanted: bool) -> Packages {
        Packages { options, is_wanted, folders: HashMap::new() }
    }

    /// The options for `file`, with the nearest description in its folder or above.
    pub fn options_for(&mut self, file: &Path) -> Options {
        let mut options = self.options.clone();
        options.package = self.is_wanted.then(|| self.nearest(file)).flatten();
        options
    }

    /// Has the descriptions read again, as they may have changed.
    pub fn forget(&mut self) {
        self.folders.clear();
    }

    fn nearest(&mut self, file: &Path) -> Option<Package> {
        let whole = without_dots(&std::path::absolute(file).ok()?);
        // The folder as the user would write it, which is how its files are named in messages.
        let mut written = file.parent()?.to_path_buf();
        for folder in whole.ancestors().skip(1) {
            match self.folders.entry(written.clone()).or_insert_with(|| look_into(folder, &written)) {
                Folder::Package(package) => return Some(package.for_file(whole.strip_prefix(folder).ok()?)),
                Folder::Top => return None,
                Folder::Other if written.file_name().is_some() => _ = written.pop(),
                Folder::Other => written.push(".."),
            }
        }
        None
    }
}

/// A `.cabal` file beside a `package.yaml` is made from it, and so is only the second choice.
fn look_into(folder: &Path, written: &Path) -> Folder {
    let (mut names, mut is_top) = (Vec::new(), false);
    for name in fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name()) {
        is_top |= name == ".git";
        let is_cabal = Path::new(&name).extension().is_some_and(|extension| extension == "cabal");
        if (is_cabal || name == "package.yaml") && folder.join(&name).is_file() {
            names.push((is_cabal, name));
        }
    }
    names.sort();
    let read =
        |(_, name): &(_, _)| Package::new(written.join(name), input::read(&folder.join(name), LARGEST));
    match names.iter().map(read).min_by_key(|package| !package.is_readable()) {
        Some(package) => Folder::Package(package),
        None if is_top => Folder::Top,
        None => Folder::Other,
    }
}

fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir { _ = plain.pop() } else { plain.push(part) }
    }
    plain
}
