//! The imports of one file, kept from each check of it to the next.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use skolem_resolve::Settings;
use skolem_source::{FileId, Name};

use super::World;
use crate::Limits;
use crate::findings::Analysis;
use crate::imports::Files;
use crate::request::Request;
use crate::solving::{self, Extent, Pass};

/// Spares a file's imports from being checked again while the file is edited. See
/// [`Options::cache`](crate::Options::cache).
///
/// It never changes a result: the imports are read anew each time, and checked anew if one differs.
/// Its clones share what it holds.
#[derive(Clone, Default)]
pub struct Cache(Arc<Mutex<BTreeMap<Variant, Snapshot>>>);

/// Whether the check is plain, is for an editor, and is a trial. Each leaves another world.
type Variant = [bool; 3];

struct Snapshot {
    /// Just before the file itself was resolved.
    world: World,
    root: FileId,
    limits: Limits,
    /// Each module that was asked for, with the name of the root at the time.
    requests: Vec<(String, String, Option<PathBuf>)>,
    extensions: Vec<Vec<String>>,
}

impl Cache {
    /// Nothing if the file must be checked from the start.
    pub(crate) fn solve(&self, request: Request, source: &[u8], plain: bool) -> Option<Analysis> {
        let mut snapshots = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let variant = [plain, request.options.editor, request.options.is_trial];
        let kept = snapshots.remove(&variant).filter(|snapshot| snapshot.is_current(request));
        let resume = |snapshot: Snapshot| Some((snapshot.resume(request, source, plain)?, snapshot));
        let (analysis, snapshot) =
            kept.and_then(resume).or_else(|| resume(Snapshot::new(request, source, plain)?))?;
        snapshots.insert(variant, snapshot);
        Some(analysis)
    }
}

impl Snapshot {
    fn new(request: Request, source: &[u8], plain: bool) -> Option<Snapshot> {
        let (request, mut world) = (Request { query: None, ..request }, World::default());
        let mut files = Files::new(request);
        let root = files.add_root(&mut world.sources, source);
        let analysis = solving::extend(world, root, &mut files, Pass { plain, extent: Extent::Imports });
        let own = analysis.file().span();
        // These do not tell which file they come from.
        if analysis.is_cut_short()
            || analysis.resolved.has_broken_instance
            || analysis.resolved.excuse.is_some()
        {
            return None;
        }
        let mut world = analysis.into_world();
        world.resolved.syntax_errors.retain(|error| !own.contains(error.span));
        world.resolved.scope_errors.retain(|error| !own.contains(error.span));
        let extensions = extensions(&world, request);
        Some(Snapshot { world, root, limits: request.options.limits, requests: files.requests, extensions })
    }

    fn is_current(&self, request: Request) -> bool {
        let sources = &self.world.sources;
        let is_unchanged = |(wanted, root, path): &(String, String, Option<PathBuf>)| match (
            request.find(wanted, root),
            path,
        ) {
            (Some((found, Ok(bytes))), Some(path)) if found == *path => {
                let (path, text) = (path.display().to_string(), skolem_source::decode(&bytes));
                sources.files().any(|file| file.path == path && file.text == text)
            }
            (found, path) => found.is_none() && path.is_none(),
        };
        request.path.display().to_string() == sources.file(self.root).path
            && Limits { repair_tries: self.limits.repair_tries, ..request.options.limits } == self.limits
            && extensions(&self.world, request) == self.extensions
            && self.requests.iter().all(is_unchanged)
    }

    /// Nothing if the text has outgrown its place, changed its name, or dropped an import.
    fn resume(&self, request: Request, source: &[u8], plain: bool) -> Option<Analysis> {
        let (mut world, mut files) = (self.world.clone(), Files::new(request));
        world.sources.replace(self.root, files.decode(request.path, source)).then_some(())?;
        let analysis = solving::extend(world, self.root, &mut files, Pass { plain, extent: Extent::Whole });
        let name: &Name = &analysis.program.modules.last()?.name;
        let is_whole = analysis.imported().len() + 1 == analysis.program.modules.len();
        (is_whole && self.requests.iter().all(|(_, root, _)| root == name)).then_some(analysis)
    }
}

fn extensions(world: &World, request: Request) -> Vec<Vec<String>> {
    let program = &world.resolved.program;
    let users = program.modules.iter().filter(|module| !module.is_interface);
    let settings = users.map(|module| request.settings(world.sources.file(module.file).path.as_ref()));
    settings.map(|Settings { extensions, .. }| extensions).collect()
}

impl fmt::Debug for Cache {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Cache").finish_non_exhaustive()
    }
}
