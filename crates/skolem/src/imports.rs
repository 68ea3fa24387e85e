//! Where the user's own modules are looked for.

use std::collections::HashSet;
use std::io::{self, ErrorKind::NotADirectory, ErrorKind::NotFound};
use std::path::{Component, Path, PathBuf};

use skolem_resolve::{Loaded, Settings};
use skolem_source::{FileId, Sources};

use crate::request::Request;
use crate::sharing::named_after;
use crate::{Options, Package};

/// The extension of a file of signatures, which describes a module of another package.
const SIGNATURES: &str = "hsig";
/// The extensions of the files from which Cabal makes modules.
const PREPROCESSED: &[&str] = &["x", "y", "ly", "hsc", "chs", "cpphs"];

/// The bytes of all files of one check, whatever the limit on each. Offsets must fit in 32 bits,
/// and decoding may treble a file.
const TOTAL_SIZE: usize = 1 << 30;
/// The offsets of the file to check are set aside in blocks of this size.
const ROOM: usize = 1 << 20;

/// Reads the files of one check, within the limit on their size.
pub(crate) struct Files<'a> {
    pub request: Request<'a>,
    size_left: usize,
    /// Each module that was asked for, the root that it was for, and the file that was found.
    pub requests: Vec<(String, String, Option<PathBuf>)>,
    /// The path of the first file that was too large, and the limit that it was over.
    pub oversized: Option<(String, usize)>,
}

impl<'a> Files<'a> {
    pub fn new(request: Request<'a>) -> Files<'a> {
        Files { request, size_left: TOTAL_SIZE, requests: Vec::new(), oversized: None }
    }

    /// Adds the file to check, with room to grow, so that an edit moves nothing in the files after it.
    pub fn add_root(&mut self, sources: &mut Sources, source: &[u8]) -> FileId {
        let text = self.decode(self.request.path, source);
        let room = (text.len() + ROOM / 2).next_multiple_of(ROOM) - text.len();
        sources.add_with_room(self.request.path.display().to_string(), text, room)
    }

    pub fn has_loaded(&self, path: &Path) -> bool {
        self.requests.iter().any(|(.., found)| found.as_deref() == Some(path))
    }

    /// The text of a file, which is empty if it is too large.
    pub fn decode(&mut self, path: &Path, bytes: &[u8]) -> String {
        let limit = self.request.options.limits.file_size.min(self.size_left);
        if bytes.len() > limit {
            self.oversized.get_or_insert((path.display().to_string(), limit));
            return String::new();
        }
        self.size_left -= bytes.len();
        skolem_source::decode(bytes)
    }

    /// Finds the module `wanted`, for the check of the module `root`.
    pub fn load(&mut self, wanted: &str, root: &str) -> Loaded {
        let found = self.request.find(wanted, root);
        self.requests.push((wanted.into(), root.into(), found.as_ref().map(|(file, _)| file.clone())));
        let Some((file, bytes)) = found else { return Loaded::Missing };
        let path = file.display().to_string();
        match bytes {
            Ok(bytes) => Loaded::Found { path, text: self.decode(&file, &bytes) },
            Err(error) => Loaded::Unreadable { path, reason: error.to_string() },
        }
    }
}

impl Request<'_> {
    /// The first file that may hold the module `wanted`, with its contents.
    pub fn find(&self, wanted: &str, root: &str) -> Option<(PathBuf, io::Result<Vec<u8>>)> {
        let is_absent = |error: &io::Error| matches!(error.kind(), NotFound | NotADirectory);
        let folders = self.options.folders(self.home(), root);
        let files = candidates(&folders, wanted, &["hs", "lhs", SIGNATURES]);
        // Beside `Course/List.hs`, the file `Prelude.hs` is `Course.Prelude`, and hides nothing.
        let is_nested = |file: &Path, bytes: &[u8]| {
            root.contains('.')
                && named_after("module", &String::from_utf8_lossy(bytes)).next().is_some_and(|own| {
                    own != wanted && file.with_extension("").ends_with(own.split('.').collect::<PathBuf>())
                })
        };
        files.map(|file| (file.clone(), (self.read)(&file))).find(|(file, bytes)| match bytes {
            Ok(bytes) => !is_nested(file, bytes),
            Err(error) => !is_absent(error),
        })
    }

    /// Whether the module `wanted`, which has no file, may exist for GHC all the same.
    pub fn may_be_supplied(&self, wanted: &str, root: &str) -> bool {
        self.options.package.as_ref().is_some_and(|package| {
            package.may_supply(wanted)
                || candidates(&self.options.folders(self.home(), root), wanted, PREPROCESSED)
                    .any(|file| (self.read)(&file).is_ok())
        })
    }

    /// What is in force in one of the user's files before its pragmas.
    pub fn settings(&self, path: &Path) -> Settings {
        let is_interface = path.extension().is_some_and(|extension| extension == SIGNATURES);
        let mut extensions = Vec::new();
        if self.options.in_dialect.iter().any(|kept| kept == path) {
            extensions.extend(["PolyKinds", "ScopedTypeVariables"].map(String::from));
        }
        // Signatures describe another package, which has its own extensions.
        if !is_interface {
            let imported = Some(path).filter(|&path| path != self.home());
            extensions.extend(self.options.package.iter().flat_map(|package| package.extensions(imported)));
            extensions.extend_from_slice(&self.options.extensions);
        }
        Settings { extensions, is_interface, ..Settings::default() }
    }

    /// The file whose surroundings count. For an entry at the prompt it is the one that was loaded.
    fn home(&self) -> &Path {
        self.options.earlier.first().map_or(self.path, |(path, _)| path)
    }
}

impl Options {
    /// Where to look for what `module`, in the file at `path`, imports.
    pub(crate) fn folders(&self, path: &Path, module: &str) -> Vec<PathBuf> {
        let mut folders = own_folders(path, module);
        folders.splice(1..1, self.package.iter().flat_map(Package::folders));
        folders.extend_from_slice(&self.import_folders);
        let mut seen = HashSet::new();
        folders.retain(|folder| seen.insert(folder.clone()));
        folders
    }
}

fn candidates(folders: &[PathBuf], module: &str, extensions: &[&str]) -> impl Iterator<Item = PathBuf> {
    let stem: PathBuf = module.split('.').collect();
    let stems = folders.iter().map(move |folder| folder.join(&stem));
    stems.flat_map(|stem| extensions.iter().map(move |extension| stem.with_extension(extension)))
}

/// For the module `A.B` in `src/A/B.hs`: its root `src`, and then `src/A`.
fn own_folders(path: &Path, module: &str) -> Vec<PathBuf> {
    let beside = path.parent().unwrap_or(Path::new("")).to_path_buf();
    let mut root = beside.clone();
    for expected in module.rsplit('.').skip(1) {
        match root.components().next_back() {
            Some(Component::Normal(name)) if name == expected => drop(root.pop()),
            // A relative path does not tell the names of the folders above it.
            None | Some(Component::CurDir | Component::ParentDir) => root.push(".."),
            _ => return vec![beside],
        }
    }
    if root == beside { vec![beside] } else { vec![root, beside] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dotted_module_has_its_root_above_it() {
        for (path, module, expected) in [
            ("src/Main.hs", "Main", &["src"][..]),
            ("src/A/B/C.hs", "A.B.C", &["src", "src/A/B"]),
            ("B/C.hs", "A.B.C", &["..", "B"]),
            ("homework/B.hs", "A.B", &["homework"]),
        ] {
            let expected: Vec<PathBuf> = expected.iter().map(PathBuf::from).collect();
            assert_eq!(own_folders(Path::new(path), module), expected);
        }
    }
}
