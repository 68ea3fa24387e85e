//! One world for many files.
//!
//! # Note: Share only what is plain
//!
//! A file that has no mistake of its own is judged in the shared world, and inherits the errors of
//! its imports. Any other file is checked once more on its own, since the wording of its errors
//! and the search for repairs look at the whole program. So what is said of a file does not depend on which
//! others were checked before it.
//!
//! Under `--verify` the kernel builds only on what it has typed before. If a file needs more, such as a selector
//! that was first used by a file with a mistake, it refuses, and that file too is checked on its own.

use std::collections::{HashMap, HashSet};
use std::io;
use std::path::{Path, PathBuf};

use skolem_constraints::Generated;
use skolem_constraints::facts::Facts;
use skolem_resolve::{Resolved, Unknown};

use super::World;
use crate::findings::Analysis;
use crate::imports::Files;
use crate::request::{Depth, Request};
use crate::solving::{self, Extent, Pass};
use crate::{Code, Diagnostic, Limits, Options, Report, Severity};

/// The bytes of source after which a session starts afresh, so that offsets fit in 32 bits.
const LARGEST: u32 = 1 << 29;

/// Checks many files, and each of their imports only once. It is quickest if each file comes after those
/// that it [`imports`](crate::imports). No file may change while it lasts.
///
/// ```
/// use std::{io::ErrorKind, path::Path};
///
/// let files = [("A.hs", "module A where\nyes = True"), ("B.hs", "import A\nno = not yes")];
/// let read = |path: &Path| {
///     let file = files.iter().find(|(name, _)| path == Path::new(name));
///     file.map(|(_, text)| text.as_bytes().to_vec()).ok_or(ErrorKind::NotFound.into())
/// };
/// let mut session = skolem::Session::default();
/// for (path, text) in files {
///     let verdict = session.check(path, text, &skolem::Options::default(), read, |report| report.verdict());
///     assert_eq!(verdict, skolem::Verdict::Ok);
/// }
/// ```
#[derive(Default)]
pub struct Session(Option<(World, Records)>);

/// What is remembered of the modules of a world, by their positions.
struct Records {
    limits: Limits,
    verify: bool,
    modules: Vec<Record>,
    /// How many of them have been given their errors.
    settled: usize,
    /// For each way to find and configure modules, those that it is known to agree with.
    agreed: HashMap<(Vec<PathBuf>, Vec<String>), HashSet<usize>>,
}

struct Record {
    /// Its extensions and its path. None for a library that is built in.
    file: Option<(Vec<String>, PathBuf)>,
    errors: Vec<Diagnostic>,
}

impl Session {
    /// Like [`check_with_imports`](crate::check_with_imports), but lends the report to `present`.
    ///
    /// The report is for its verdict, diagnostics and bindings: questions about other modules may go
    /// unanswered. Nothing is shared under [`Options::total`] or [`Options::editor`].
    pub fn check<T>(
        &mut self,
        path: impl AsRef<Path>,
        source: impl AsRef<[u8]>,
        options: &Options,
        read: impl Fn(&Path) -> io::Result<Vec<u8>>,
        present: impl FnOnce(&Report) -> T,
    ) -> T {
        let (request, source) =
            (Request { path: path.as_ref(), options, read: &read, query: None }, source.as_ref());
        let alone = || Report::new(request.analyse(source));
        // These look into the definitions of the imports, which a session does not keep.
        if options.total || options.editor {
            return present(&alone());
        }
        let kept = self
            .0
            .take()
            .filter(|(_, records)| (records.limits, records.verify) == (options.limits, options.verify));
        let continued = kept.and_then(|(world, records)| records.extend(world, request, source, false));
        let fresh = || Records::new(options).extend(World::default(), request, source, false);
        let Some((shared, records)) = continued.or_else(fresh) else { return present(&alone()) };
        if shared.has_own_errors() {
            let report = alone();
            self.0 = records.after_errors(shared, &report, request, source);
            return present(&report);
        }
        let report = Report::new(shared.continued_to(Depth::Covered));
        if report.analysis.doubts_everything() || report.fault().is_some() {
            return present(&alone());
        }
        let presented = present(&report);
        self.0 =
            records.with_errors_of(&report).and_then(|records| Some((report.analysis.bequeath()?, records)));
        presented
    }
}

impl Records {
    fn new(&Options { limits, verify, .. }: &Options) -> Records {
        Records { limits, verify, modules: Vec::new(), settled: 0, agreed: HashMap::new() }
    }

    /// Solves the file in `world`, unless what it imports from there is not what it would find by itself.
    fn extend(
        mut self,
        mut world: World,
        request: Request,
        source: &[u8],
        plain: bool,
    ) -> Option<(Analysis, Self)> {
        let mut files = Files::new(request);
        let root = world.sources.add(request.path.display().to_string(), files.decode(request.path, source));
        let pass = Pass { plain, extent: Extent::Whole };
        let mut analysis = solving::extend(world, root, &mut files, pass).weighed();

        let (modules, known) = (&analysis.program.modules, self.modules.len());
        let file_at = |path: PathBuf| (request.settings(&path).extensions, path);
        for module in &modules[known..] {
            let path = &analysis.sources.file(module.file).path;
            let is_built_in = module.is_interface && !files.has_loaded(path.as_ref());
            self.modules
                .push(Record { file: (!is_built_in).then(|| file_at(path.into())), errors: Vec::new() });
        }
        let name = &modules.last()?.name;
        let context =
            (request.options.folders(request.path, name), request.settings(request.path).extensions);
        let (agreed, imported) = (self.agreed.entry(context).or_default(), analysis.imported());
        // A cycle is told from the file that is checked. And a module that was imported before its own turn is in
        // the world twice, with types that differ.
        let mut names = HashSet::from([name]);
        let mut own = imported.iter().filter(|&&import| self.modules[import].file.is_some());
        own.all(|&import| names.insert(&modules[import].name)).then_some(())?;
        // What a library imports is never the user's.
        let users =
            imported.iter().copied().chain([modules.len() - 1]).filter(|&it| self.modules[it].file.is_some());
        for &import in users.flat_map(|user| &modules[user].imports).filter(|&&import| import < known) {
            if agreed.insert(import) {
                let found = request.find(&modules[import].name, name).map(|(path, _)| file_at(path));
                (found == self.modules[import].file).then_some(())?;
            }
        }
        analysis.inherited =
            imported.iter().flat_map(|&import| &self.modules[import].errors).cloned().collect();
        Some((analysis, self))
    }

    /// The world to go on with, after a file had to be checked `alone`.
    fn after_errors(
        self,
        shared: Analysis,
        alone: &Report,
        request: Request,
        source: &[u8],
    ) -> Option<(World, Self)> {
        // Such an error must not be inherited by those who import only one side.
        if alone.analysis.generated.borrow().has_clash_of_imports {
            return None;
        }
        // An importer shows these errors without repairs.
        let unrepaired = (request.options.limits.repair_tries > 0).then(|| {
            let mut recheck = alone.analysis.recheck(Depth::Advised);
            (recheck.options.limits.repair_tries, recheck.read) = (0, Some(request.read));
            Report::new(recheck.text(&alone.analysis.file().text))
        });
        let alone = unrepaired.as_ref().unwrap_or(alone);
        let mut added = self.modules[self.settled..].iter().filter(|record| record.file.is_some());
        let (shared, records) = match alone.analysis.is_plain {
            false => (shared, self),
            // The dialect is at fault, perhaps in an import.
            true if added.nth(1).is_some() => return None,
            // Those who import the file need the version that was judged.
            true => self.extend(shared.bequeath()?, request, source, true)?,
        };
        let records = records.with_errors_of(alone).filter(|_| !alone.analysis.doubts_everything());
        shared.bequeath().zip(records)
    }

    /// Gives each new module its errors, unless they are too many to have all been worded.
    fn with_errors_of(mut self, report: &Report) -> Option<Self> {
        let Analysis { diagnostics, sources, options, .. } = &report.analysis;
        let errors = diagnostics.iter().filter(|it| Code::new(it.code).severity == Severity::Error);
        (errors.clone().count() <= options.limits.shown() && report.fault().is_none()).then_some(())?;
        let errors: Vec<Diagnostic> = errors.map(|error| Diagnostic::new(error, sources)).collect();
        for record in &mut self.modules[self.settled..] {
            let Some((_, path)) = &record.file else { continue };
            record.errors = errors.iter().filter(|error| Path::new(&error.path) == path).cloned().collect();
        }
        self.settled = self.modules.len();
        Some(self)
    }
}

impl Analysis {
    /// The world without its errors and constraints, if later files can do without them.
    fn bequeath(mut self) -> Option<World> {
        if self.options.verify && self.proofs_checked.is_none() {
            self.verify();
        }
        let end = self.sources.files().last()?.span().end;
        if self.is_cut_short() || self.resolved.has_broken_instance || self.fault.is_some() || end > LARGEST {
            return None;
        }
        let World { resolved, generated, sources, types, doubts, accepted } = self.into_world();
        let Resolved { program, resolver, unknown: Unknown { instance_files, .. }, .. } = resolved;
        let unknown = Unknown { instance_files, ..Unknown::default() };
        let resolved = Resolved { program, resolver, unknown, ..Resolved::default() };
        let Generated {
            declarations,
            environment,
            facts: Facts { variables, constructors, incomplete, .. },
            ..
        } = generated;
        let facts = Facts { variables, constructors, incomplete, ..Facts::default() };
        let generated = Generated { declarations, environment, facts, ..Generated::default() };
        Some(World { sources, resolved, types, generated, doubts, accepted })
    }
}
