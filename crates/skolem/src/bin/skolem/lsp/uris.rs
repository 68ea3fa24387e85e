//! `file:` URIs and paths.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::Value;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// The path of a document. One that is no file, such as `untitled:Untitled-1`, goes by its URI.
pub fn to_path(uri: &Uri) -> PathBuf {
    if !uri.scheme().is_some_and(|scheme| scheme.eq_lowercase("file")) {
        return PathBuf::from(uri.as_str());
    }
    // A file has no query or fragment, so a `?` or `#` is part of its name.
    let rest = &uri.as_str()["file:".len()..];
    let path = rest.strip_prefix("//").map_or(rest, |rest| &rest[rest.find('/').unwrap_or(0)..]);
    let path = percent_decode_str(path).decode_utf8_lossy();
    // `file:///C:/Main.hs`
    PathBuf::from(if cfg!(windows) { path.trim_start_matches('/') } else { &path })
}

pub fn from_path(path: &Path) -> Option<Uri> {
    let path = std::path::absolute(path).ok()?;
    // The editor would take `..` out by the text alone, which is wrong after a symbolic link.
    let path =
        if path.components().any(|part| part == Component::ParentDir) { identity(&path) } else { path };
    let path = path.to_str()?.trim_start_matches(r"\\?\").replace(std::path::MAIN_SEPARATOR, "/");
    format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED)).parse().ok()
}

/// One path for all the ways to name a file, which need not exist yet.
pub fn identity(path: &Path) -> PathBuf {
    let path = &std::path::absolute(path).unwrap_or(path.to_path_buf());
    let existing = path.ancestors().find_map(|known| Some((known.canonicalize().ok()?, known)));
    let (mut whole, known) = existing.unwrap_or((PathBuf::new(), Path::new("")));
    for part in path.strip_prefix(known).unwrap_or(path).components() {
        if part == Component::ParentDir { _ = whole.pop() } else { whole.push(part) }
    }
    whole
}

/// The URIs that the editor escaped too little to be parsed, as Emacs does in a folder named `100%`.
/// They are mended on the way in, and go back out as the editor spelt them.
#[derive(Default)]
pub struct Spellings(HashMap<String, String>);

impl Spellings {
    pub fn mend(&mut self, message: &mut Value) {
        each_uri(message, &mut |uri| {
            if uri.parse::<Uri>().is_err() {
                let mended = escaped(uri);
                self.0.insert(mended.clone(), std::mem::replace(uri, mended));
            }
        });
    }

    pub fn restore(&self, message: &mut Value) {
        if !self.0.is_empty() {
            each_uri(message, &mut |uri| *uri = self.0.get(uri).unwrap_or(uri).clone());
        }
    }
}

fn each_uri(value: &mut Value, change: &mut impl FnMut(&mut String)) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| each_uri(item, change)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match field {
                    Value::String(uri) if key == "uri" || key.ends_with("Uri") => change(uri),
                    // The edits of a workspace are keyed by URI.
                    Value::Object(edits) if key == "changes" => {
                        for (mut uri, list) in std::mem::take(edits) {
                            change(&mut uri);
                            edits.insert(uri, list);
                        }
                    }
                    _ => each_uri(field, change),
                }
            }
        }
        _ => {}
    }
}

/// Keeps the escapes that are there, and escapes all else that needs it.
fn escaped(uri: &str) -> String {
    const KEPT: &AsciiSet = &ESCAPED.remove(b':');
    let piece = |(index, piece): (usize, &str)| {
        let is_escape = piece
            .as_bytes()
            .first_chunk::<2>()
            .is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit));
        let percent = if index == 0 {
            ""
        } else if is_escape {
            "%"
        } else {
            "%25"
        };
        format!("{percent}{}", utf8_percent_encode(piece, KEPT))
    };
    uri.split('%').enumerate().map(piece).collect()
}
