//! What a package's description means for one of its files.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use skolem_explain::diagnostic::Diagnostic;
use skolem_package::{Component, Error, Problem};
use skolem_source::Span;

/// The packages whose modules all have names that tell them from the user's own.
const FAMILIAR: &str = "base containers mtl transformers parsec QuickCheck text random deepseq array stm \
                        bytestring HUnit pretty hspec";

/// A `.cabal` file or a `package.yaml`, for [`Options::package`](crate::Options::package).
///
/// ```
/// let description = "name: shapes\nlibrary\n  hs-source-dirs: src\n  default-extensions: NoImplicitPrelude";
/// let package = skolem::Package::new("shapes.cabal", Ok(description.into()));
/// let mut options = skolem::Options::default();
/// options.package = Some(package.for_file("src/Flip.hs"));
/// assert_eq!(skolem::check("src/Flip.hs", "flipped = not", &options).verdict(), skolem::Verdict::Error);
/// ```
#[derive(Clone, Debug)]
pub struct Package {
    description: Arc<Description>,
    /// The file to check, from the package's folder.
    file: PathBuf,
}

#[derive(Debug)]
struct Description {
    path: PathBuf,
    contents: Result<skolem_package::Package, Error>,
}

impl Package {
    /// Takes what [`std::fs::read`] gives for `path`. What cannot be read draws a warning in each check.
    pub fn new(path: impl Into<PathBuf>, bytes: io::Result<Vec<u8>>) -> Package {
        let path: PathBuf = path.into();
        let contents = match bytes.map(|bytes| skolem_source::decode(&bytes)) {
            Ok(text) if path.ends_with("package.yaml") => skolem_package::Package::from_hpack(&text),
            Ok(text) => skolem_package::Package::from_cabal(&text),
            Err(error) => Err(Problem::Unreadable(error.to_string()).at(1)),
        };
        Package { description: Arc::new(Description { path, contents }), file: PathBuf::new() }
    }

    /// The same package, for the check of `file`, whose path starts at the package's folder.
    pub fn for_file(&self, file: impl Into<PathBuf>) -> Package {
        Package { description: self.description.clone(), file: file.into() }
    }

    /// Whether the description could be read.
    pub fn is_readable(&self) -> bool {
        self.description.contents.is_ok()
    }

    pub(crate) fn warning(&self, span: Span) -> Option<Diagnostic> {
        let Description { path, contents } = &*self.description;
        Some(skolem_explain::package::unreadable(span, &path.display().to_string(), contents.as_ref().err()?))
    }

    /// The source folders of the file's component, and of the package's libraries that it depends on.
    pub(crate) fn folders(&self) -> Vec<PathBuf> {
        let folders = self.reached().into_iter().flat_map(Component::folders);
        folders.map(|folder| self.folder().join(folder)).collect()
    }

    /// The language, extensions and options of the file to check, or of one that it imports.
    pub(crate) fn extensions(&self, imported: Option<&Path>) -> Vec<String> {
        let own = || {
            let file = imported?.strip_prefix(self.folder()).ok()?;
            let claimant = self.description.contents.as_ref().ok()?.component_of(file)?;
            // A module that two components share is compiled anew for each.
            self.reached().into_iter().find(|&reached| std::ptr::eq(reached, claimant))
        };
        own().or(self.component()).map(Component::flags).unwrap_or_default()
    }

    /// Whether a module that has no file may come from a dependency, or be made by the build.
    pub(crate) fn may_supply(&self, module: &str) -> bool {
        let Ok(package) = &self.description.contents else { return true };
        let is_foreign = |dependency: &String| {
            package.library(dependency).is_none() && !FAMILIAR.split(' ').any(|known| known == dependency)
        };
        let may_supply =
            |component: &Component| component.has_mixins || component.dependencies.iter().any(is_foreign);
        ["Paths_", "PackageInfo_", "Distribution."].iter().any(|prefix| module.starts_with(prefix))
            || self.reached().into_iter().any(may_supply)
    }

    fn folder(&self) -> &Path {
        self.description.path.parent().unwrap_or(Path::new(""))
    }

    /// A file outside all source folders goes with the library, as it would if it were loaded at its prompt.
    fn component(&self) -> Option<&Component> {
        let package = self.description.contents.as_ref().ok()?;
        let is_build_script = self.file.with_extension("") == Path::new("Setup");
        package.component_of(&self.file).or(package.main_component()).filter(|_| !is_build_script)
    }

    fn reached(&self) -> Vec<&Component> {
        match (&self.description.contents, self.component()) {
            (Ok(package), Some(component)) => package.reached_from(component),
            _ => Vec::new(),
        }
    }
}
