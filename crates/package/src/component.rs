//! A library, executable, test or benchmark, and the fields that bear on its types.

use std::path::{Component as Part, Path, PathBuf};

#[derive(Clone, Debug, Default)]
pub struct Component {
    pub role: Role,
    folders: Vec<PathBuf>,
    pub language: Option<String>,
    pub extensions: Vec<String>,
    /// For GHC.
    pub options: Vec<String>,
    /// Each is `package` or `package:library`.
    pub dependencies: Vec<String>,
    /// Whether it renames or hides the modules of a dependency.
    pub has_mixins: bool,
    /// The modules that it lists, as paths within a source folder and without their extensions.
    listed: Vec<PathBuf>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Role {
    Library,
    InternalLibrary(String),
    #[default]
    Program,
}

impl Component {
    pub(crate) fn new(role: Role) -> Component {
        Component { role, ..Component::default() }
    }

    /// Where its modules are, from the package's folder.
    pub fn folders(&self) -> Vec<&Path> {
        if self.folders.is_empty() {
            return vec![Path::new("")];
        }
        self.folders.iter().map(PathBuf::as_path).collect()
    }

    /// Its language and extensions by name, and then its other options for GHC, each as one word.
    pub fn flags(&self) -> Vec<String> {
        let options = self.options.join(" ").replace("-fplugin ", "-fplugin=");
        let options = options.split_whitespace().map(|option| match option {
            "-cpp" => "CPP",
            _ => option.strip_prefix("-X").unwrap_or(option),
        });
        let named = self.language.iter().chain(&self.extensions).map(String::as_str);
        named.chain(options).map(String::from).collect()
    }

    /// Adds the value of a field, by its name in Cabal. Most fields do not matter here.
    pub(crate) fn add(&mut self, field: &str, value: &str) {
        let listed = || words(value, |letter| letter.is_whitespace() || letter == ',');
        match field {
            "hs-source-dirs" | "hs-source-dir" => self.folders.extend(listed().map(without_dots)),
            "default-language" => self.language = listed().next().map(String::from),
            "default-extensions" | "extensions" => self.extensions.extend(listed().map(String::from)),
            "ghc-options" => self.options.extend(words(value, char::is_whitespace).map(String::from)),
            "build-depends" => self.dependencies.extend(dependencies(value)),
            "mixins" => self.has_mixins |= listed().next().is_some(),
            "exposed-modules" | "other-modules" | "test-module" => {
                self.listed.extend(listed().map(|module| module.split('.').collect()));
            }
            "main-is" => self.listed.extend(listed().map(|file| without_dots(file).with_extension(""))),
            _ => {}
        }
    }

    /// Adds a source folder, whose name may have spaces.
    pub(crate) fn add_folder(&mut self, folder: &str) {
        self.folders.push(without_dots(folder));
    }

    /// If `file` is in one of its folders: whether it lists the file, and how deep that folder is.
    pub(crate) fn claim(&self, file: &Path) -> Option<(bool, usize)> {
        let claim = |folder: &Path| {
            let module = file.strip_prefix(folder).ok()?.with_extension("");
            Some((self.listed.contains(&module), folder.components().count()))
        };
        self.folders().into_iter().filter_map(claim).max()
    }
}

/// The words of `text`. One in double quotes may hold separators.
fn words(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = &str> {
    let parts = text.split('"').enumerate();
    let words =
        parts.flat_map(move |(index, part)| part.split(move |letter| index % 2 == 0 && is_separator(letter)));
    words.filter(|word| !word.is_empty())
}

fn without_dots(path: &str) -> PathBuf {
    Path::new(path).components().filter(|part| *part != Part::CurDir).collect()
}

/// `base >= 4, own:{a, b} ^>= {1, 2}` is `base`, `own:a` and `own:b`.
fn dependencies(list: &str) -> Vec<String> {
    let name = |text: &str| -> String {
        text.trim_start().chars().take_while(|&letter| letter.is_alphanumeric() || letter == '-').collect()
    };
    let mut is_in_braces = false;
    let entries = list.split(|letter| {
        is_in_braces = letter == '{' || is_in_braces && letter != '}';
        letter == ',' && !is_in_braces
    });
    let mut found = Vec::new();
    for entry in entries.filter(|entry| !entry.trim().is_empty()) {
        let package = name(entry);
        match entry.split_once(':') {
            Some((_, libraries)) => {
                let libraries = libraries.trim_start();
                let several = libraries.strip_prefix('{').and_then(|rest| rest.split('}').next());
                let libraries = several.map_or(vec![libraries], |several| several.split(',').collect());
                found.extend(libraries.into_iter().map(|library| format!("{package}:{}", name(library))));
            }
            None => found.push(package),
        }
    }
    found
}
