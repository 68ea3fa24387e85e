//! The order in which many files are checked, and which thread checks each.
//!
//! A thread takes a file that no other imports, and checks it after all that it imports, in one session.
//! So threads part where the graph of imports branches, and none checks a module twice on the way.

use std::collections::{HashMap, HashSet};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;

use skolem::Session;

/// A session that has seen this many files is dropped, unless the next file needs one of them.
const CROWD: usize = 64;

struct Schedule<'a> {
    files: &'a [PathBuf],
    /// By position. The files that were not asked for come after those that were, and import nothing.
    imports: Vec<Vec<usize>>,
    /// The files that no other imports, and then the rest, in case of a cycle.
    goals: Vec<usize>,
    next_goal: AtomicUsize,
    is_taken: Vec<AtomicBool>,
}

/// Gives what `check` makes of each file, in the order of `files`.
pub fn run<T: Send>(
    files: &[PathBuf],
    imports: impl Fn(&Path) -> Vec<PathBuf>,
    check: impl Fn(&mut Session, &Path) -> T + Sync,
) -> Vec<T> {
    let (schedule, branches) = Schedule::new(files, imports);
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(branches);
    let work = || schedule.work(&check);
    let mut results = thread::scope(|scope| {
        let others: Vec<_> =
            (1..threads).filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok()).collect();
        let mut results = work();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(position, _)| position);
    results.into_iter().map(|(_, result)| result).collect()
}

impl<'a> Schedule<'a> {
    /// With the number of files that no other imports.
    fn new(files: &'a [PathBuf], imports: impl Fn(&Path) -> Vec<PathBuf>) -> (Schedule<'a>, usize) {
        let mut positions: HashMap<PathBuf, usize> = files.iter().cloned().zip(0..).collect();
        let mut position = |file: PathBuf| {
            let next = positions.len();
            *positions.entry(file).or_insert(next)
        };
        let mut imports: Vec<Vec<usize>> =
            files.iter().map(|file| imports(file).into_iter().map(&mut position).collect()).collect();
        imports.resize(positions.len(), Vec::new());
        let imported: HashSet<usize> = imports.iter().flatten().copied().collect();
        let (mut goals, rest): (Vec<_>, Vec<_>) = (0..files.len()).partition(|file| !imported.contains(file));
        let branches = goals.len();
        goals.extend(rest);
        let is_taken = files.iter().map(|_| AtomicBool::new(false)).collect();
        (Schedule { files, imports, goals, next_goal: AtomicUsize::new(0), is_taken }, branches)
    }

    fn work<T>(&self, check: impl Fn(&mut Session, &Path) -> T) -> Vec<(usize, T)> {
        let (mut session, mut seen, mut results) = (Session::default(), HashSet::new(), Vec::new());
        while let Some(&goal) = self.goals.get(self.next_goal.fetch_add(1, Relaxed)) {
            let (order, is_related) = self.order(goal, &mut seen);
            if !is_related && seen.len() - order.len() >= CROWD {
                (session, seen) = (Session::default(), order.iter().copied().collect());
            }
            // All are claimed at once, lest another thread take every second file of a chain.
            let is_mine =
                |&file: &usize| self.is_taken.get(file).is_some_and(|taken| !taken.swap(true, Relaxed));
            for file in order.into_iter().filter(is_mine).collect::<Vec<_>>() {
                results.push((file, check(&mut session, &self.files[file])));
            }
        }
        results
    }

    /// `goal` after all that it imports, less what has been `seen`, and whether any of that had been.
    fn order(&self, goal: usize, seen: &mut HashSet<usize>) -> (Vec<usize>, bool) {
        let (mut order, mut is_related, mut pending) = (Vec::new(), false, vec![(goal, false)]);
        let mut fresh = HashSet::new();
        while let Some((file, is_ready)) = pending.pop() {
            if is_ready {
                order.push(file);
            } else if seen.insert(file) {
                fresh.insert(file);
                pending.push((file, true));
                pending.extend(self.imports[file].iter().rev().map(|&import| (import, false)));
            } else {
                is_related |= !fresh.contains(&file);
            }
        }
        (order, is_related)
    }
}
