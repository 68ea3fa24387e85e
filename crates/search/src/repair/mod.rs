//! Small edits after which a rejected program type-checks.
//!
//! Note [Searching for repairs]
//!
//! A mistake often shows far from where it was made:
//!
//! ```haskell
//! data Job a where Done :: b -> Job a     -- `b` is a slip for `a`
//! finish (Done x) = x                     -- and the error is here
//! ```
//!
//! `suspects` finds the code that takes part in a failure. `names` and `shapes` propose edits to it, each
//! with `clues` to how likely it is. They are checked in that order, until the rest are far less likely than
//! one that worked. A place with many candidates is first *probed* with something that has every type: if
//! the failure stays, no name there can mend it.

mod clues;
mod effect;
mod fit;
mod names;
mod shapes;
mod stock;
mod suspects;
mod words;

use std::cmp::Reverse;

pub use clues::{EVIDENT, Likelihood, PROBABLE, STRONG};
pub use effect::{Effect, Judge, Outcome, Trial};
pub use fit::Shape;
use rustc_hash::FxHashMap;
use skolem_constraints::Generated;
use skolem_resolve::index::Index;
use skolem_resolve::tree::Program;
use skolem_source::{File, Name, Span};
use skolem_types::Types;
use suspects::{Parts, Suspects};
use words::{Role, Words};

use crate::outline::Outline;

/// How many repairs are found before the search ends. A warning may yet demote the first ones.
const FOUND: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

#[derive(Clone, Debug)]
pub struct Repair {
    pub change: Change,
    /// In the order of the source.
    pub edits: Vec<Edit>,
    pub likelihood: Likelihood,
    pub outcome: Outcome,
}

/// What the edits of a repair do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// One name stands in place of another.
    Rename,
    /// Two neighbours change places.
    Swap,
    Tick,
    /// A pattern matches this constructor, and so learns what it proves.
    Match(String),
    /// This constructor or function is applied to what was there.
    Wrap(String),
    /// This is given as one more argument.
    Add(String),
    /// This function or argument is left out.
    Remove(Span),
    /// The local function at this name loses its signature.
    Unsign(Span),
}

/// Where an error shows.
#[derive(Clone, Debug)]
pub struct Symptom {
    pub primary: Span,
    pub related: Vec<Span>,
    /// For a name that is no method or field where it stands, those that are.
    pub members: Vec<Name>,
}

/// The file to repair, checked with an index of its names.
#[derive(Clone, Copy)]
pub struct Rejected<'a> {
    pub file: &'a File,
    pub program: &'a Program,
    pub index: &'a Index,
    pub types: &'a Types,
    pub generated: &'a Generated,
}

/// What all the searches in one file share.
pub struct Searcher<'a> {
    rejected: Rejected<'a>,
    outline: Outline<'a>,
    words: Words<'a>,
    parts: Parts,
}

struct Candidate {
    change: Change,
    edits: Vec<Edit>,
    likelihood: Likelihood,
    /// For a new name, the word that it replaces, and its own type.
    renames: Option<(usize, Shape)>,
}

impl<'a> Searcher<'a> {
    pub fn new(rejected: Rejected<'a>) -> Searcher<'a> {
        let outline = Outline::new(rejected.program, &rejected.generated.facts.branches);
        let words = Words::new(rejected);
        let parts = Parts::new(rejected, &outline, &words);
        Searcher { rejected, outline, words, parts }
    }

    /// The top-level binding, method or declaration that `span` belongs to.
    pub fn owner(&self, span: Span) -> Span {
        self.outline.owner(span)
    }

    /// The repairs of the symptom numbered `target`, the likeliest first. All have the same effect.
    pub fn search(&self, judge: &mut Judge, target: usize, tries: usize) -> Vec<Repair> {
        let suspects = Suspects::new(self, judge.symptoms, target);
        let stock = self.stock(&suspects);
        let mut candidates = self.renamings(&suspects, &stock);
        candidates.extend(self.reshapings(&suspects, &stock));
        candidates.sort_by_key(|candidate| Reverse(candidate.likelihood));

        let mut last_try = judge.tries + tries;
        let mut least = clues::LAST_CHANCE;
        let mut probes = FxHashMap::default();
        let mut found: Vec<Repair> = Vec::new();
        for candidate in candidates {
            let complete = found.iter().filter(|repair| repair.outcome.effect == Effect::Complete).count();
            if judge.tries >= last_try || candidate.likelihood < least || complete == FOUND {
                break;
            }
            let needed =
                if complete > 0 || found.len() >= FOUND { Effect::Complete } else { Effect::Partial };
            if !self.survives_probe(&candidate, needed, judge, target, &mut probes) {
                continue;
            }
            let Candidate { change, edits, likelihood, .. } = candidate;
            let Some(outcome) = judge.outcome(self, target, &edits) else { break };
            if outcome.effect == Effect::Complete {
                let standing = likelihood + clues::WARNING * outcome.warnings.min(1) as Likelihood;
                least = least.max(clues::HOPELESS).max(standing - clues::OUTCLASSED);
                let is_at_home = self.owner(edits[0].span) == self.owner(suspects.primary);
                last_try = last_try.min(judge.tries + further_tries(standing, is_at_home));
            }
            if outcome.effect >= needed {
                found.push(Repair { change, edits, likelihood, outcome });
            }
        }
        best_of(found)
    }

    /// Whether a candidate is still worth a check, given what a probe of its place tells.
    fn survives_probe(
        &self,
        candidate: &Candidate,
        needed: Effect,
        judge: &mut Judge,
        target: usize,
        probes: &mut FxHashMap<usize, Option<(Effect, Shape)>>,
    ) -> bool {
        let Some((word, shape)) = &candidate.renames else { return true };
        let is_first = !probes.contains_key(word);
        let probed = probes.entry(*word).or_default();
        let wild = match self.words.all[*word].role {
            _ if !self.words.token(*word).kind.is_name() => return true,
            Role::Value => "_",
            // A name that is not in scope agrees with every type. There are few candidates, so one is tried first.
            Role::Type { .. } if !is_first => "Ж",
            _ => return true,
        };
        let (effect, required) = probed.get_or_insert_with(|| {
            let span = self.words.token(*word).span;
            // What follows on the line may open a block, and so must keep its column.
            let width = self.words.text(*word).chars().count();
            judge.probe(target, Edit { span, replacement: format!("{wild:width$}") })
        });
        *effect >= needed && required.may_be(shape)
    }
}

/// How many candidates are checked after one that mends everything. The likelier that is, the less they can add.
fn further_tries(likelihood: Likelihood, is_at_home: bool) -> usize {
    match likelihood {
        // Another declaration is blamed only after a fair look at the one with the error.
        _ if !is_at_home => 20,
        STRONG.. => 4,
        PROBABLE.. => 9,
        _ => 16,
    }
}

/// Those that mend the most errors and are not outclassed, the likeliest first.
fn best_of(mut found: Vec<Repair>) -> Vec<Repair> {
    // The warnings that every repair leaves are no fault of any.
    let complete = found.iter().filter(|repair| repair.outcome.effect == Effect::Complete);
    let fewest = complete.map(|repair| repair.outcome.warnings).min().unwrap_or(0);
    for repair in &mut found {
        repair.likelihood +=
            clues::WARNING * repair.outcome.warnings.saturating_sub(fewest).min(2) as Likelihood;
    }
    found.sort_by_key(|repair| {
        Reverse((repair.outcome.effect, repair.outcome.mended.len(), repair.likelihood))
    });
    if let Some(best) = found.first().cloned() {
        let least = clues::HOPELESS.clamp(best.likelihood - clues::OUTCLASSED, best.likelihood);
        found.retain(|repair| {
            (repair.outcome.effect, &repair.outcome.mended) == (best.outcome.effect, &best.outcome.mended)
                && repair.likelihood >= least
        });
    }
    found
}
