//! How much of a file was checked, when not all of it could be.

use std::collections::HashSet;

use serde::Serialize;
use skolem_constraints::facts::Definition;
use skolem_source::Span;

use super::reach::last_of;
use crate::findings::Analysis;
use crate::{Category, Report};

/// The parts of a file that were and were not checked. It serialises to `progress` in the JSON.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Progress {
    /// The top-level variables that were checked in full. Each is well typed, unless it has an error.
    pub checked: Vec<String>,
    /// Those that depend on something unknown.
    pub unchecked: Vec<String>,
    /// The first lines of the other declarations and methods that do.
    pub unchecked_lines: Vec<usize>,
}

impl Report {
    /// What was checked despite an unknown import or an unsupported declaration. None if the file has no
    /// such thing, or one that may change the meaning of every line.
    ///
    /// ```
    /// let text = "import Data.Aeson\nsize = length (encode ())\nyes = True";
    /// let progress = skolem::check("A.hs", text, &skolem::Options::default()).progress().unwrap();
    /// assert_eq!((progress.checked, progress.unchecked), (vec!["yes".into()], vec!["size".into()]));
    /// ```
    pub fn progress(&self) -> Option<Progress> {
        let Analysis { doubts, generated, resolved, sources, .. } = &self.analysis;
        let inherits = self.analysis.inherited.iter().any(|error| error.category == Category::Unsupported);
        if doubts.unsupported.is_empty() && !inherits || self.analysis.doubts_everything() {
            return None;
        }
        let (generated, file) = (generated.borrow(), self.analysis.file());
        let is_checked = |definition: &&Definition| doubts.is_checked(definition.span);
        let (checked, others): (Vec<_>, Vec<_>) = generated.facts.definitions.iter().partition(is_checked);
        let known: HashSet<&str> = generated.facts.definitions.iter().map(|it| it.name.as_str()).collect();
        let unread =
            resolved.unknown.definitions.iter().filter(|unread| !known.contains(unread.name.as_str()));
        let mut unchecked: Vec<_> =
            others.iter().map(|definition| (definition.span, &definition.name)).collect();
        unchecked.extend(unread.map(|unread| (unread.span, &unread.name)));
        unchecked.sort();

        let named = others.iter().flat_map(|definition| [Some(definition.span), definition.signature]);
        let named: HashSet<Span> = named.flatten().map(|place| doubts.part_around(last_of(place))).collect();
        let unnamed = doubts.unchecked_parts(file.span()).filter(|part| !named.contains(part));
        let mut unchecked_lines: Vec<usize> =
            unnamed.filter_map(|part| Some(sources.position(part)?.line)).collect();
        unchecked_lines.dedup();
        Some(Progress {
            checked: checked.iter().map(|definition| definition.name.to_string()).collect(),
            unchecked: unchecked.iter().map(|(_, name)| name.to_string()).collect(),
            unchecked_lines,
        })
    }
}
