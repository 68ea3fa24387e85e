//! Where the user's own modules are looked for.

use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use skolem_resolve::Loaded;

use crate::request::Request;

/// The bytes of all files of one check, whatever the limit on each. Offsets must fit in 32 bits,
/// and decoding may treble a file.
const TOTAL_SIZE: usize = 1 << 30;

/// Reads the files of one check, within the limit on their size.
pub(crate) struct Files<'a> {
    request: Request<'a>,
    size_left: usize,
    /// The path of the first file that was too large, and the limit that it was over.
    pub oversized: Option<(String, usize)>,
}

impl<'a> Files<'a> {
    pub fn new(request: Request<'a>) -> Files<'a> {
        Files { request, size_left: TOTAL_SIZE, oversized: None }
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
        let stem: PathBuf = wanted.split('.').collect();
        let own = own_folders(self.request.path, root);
        for folder in own.iter().chain(&self.request.options.import_folders) {
            for extension in ["hs", "lhs"] {
                let file = folder.join(&stem).with_extension(extension);
                let path = file.display().to_string();
                match (self.request.read)(&file) {
                    Ok(bytes) => return Loaded::Found { path, text: self.decode(&file, &bytes) },
                    Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {}
                    Err(error) => return Loaded::Unreadable { path, reason: error.to_string() },
                }
            }
        }
        Loaded::Missing
    }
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
