//! A glance at a file's imports, which tells in what order to check files.

use std::io;
use std::path::{Path, PathBuf};

use crate::Options;
use crate::request::Request;

/// The user's files that `source` seems to import directly, for the order of a [`Session`](crate::Session).
///
/// It looks only at the lines that start with `module` or `import`, and so may be wrong about an odd layout.
/// `exists` tells whether there is such a file.
pub fn imports(
    path: impl AsRef<Path>,
    source: impl AsRef<[u8]>,
    options: &Options,
    exists: impl Fn(&Path) -> bool,
) -> Vec<PathBuf> {
    let read = |path: &Path| if exists(path) { Ok(Vec::new()) } else { Err(io::ErrorKind::NotFound.into()) };
    let request = Request { path: path.as_ref(), options, read: &read, query: None };
    let text = skolem_source::decode(source.as_ref());
    let own = named_after("module", &text).next().unwrap_or("Main");
    named_after("import", &text).filter_map(|wanted| Some(request.find(wanted, own)?.0)).collect()
}

/// The first capitalised word of each line that starts with `keyword`.
pub(crate) fn named_after<'a>(keyword: &'a str, text: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| {
        let rest =
            line.trim_start_matches(['>', ' ', '\t']).strip_prefix(keyword)?.strip_prefix([' ', '\t'])?;
        let mut words = rest.split(|letter: char| letter.is_whitespace() || "(;".contains(letter));
        words.find(|word| word.starts_with(char::is_uppercase))
    })
}
