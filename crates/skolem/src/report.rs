//! The result of a check.

use std::fmt;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use skolem_types::Printer;

use crate::analysis::{Analysis, blames_program};
use crate::{Diagnostic, Severity};

/// All that one check found. It serialises to an entry of `files` in the command line's JSON.
pub struct Report {
    pub(crate) analysis: Analysis,
    diagnostics: Vec<Diagnostic>,
}

/// Whether a program is well typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// It is. There may be warnings.
    Ok,
    /// It has errors, or a module that it imports has.
    Error,
    /// It cannot be told: something is unsupported, a limit was reached, or there was a [`Report::fault`].
    Unknown,
}

/// A top-level variable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Binding {
    /// An operator has no parentheses here.
    pub name: String,
    /// Its type as a signature would state it, whether written or inferred.
    #[serde(rename = "type")]
    pub signature: String,
}

impl Report {
    pub(crate) fn new(analysis: Analysis) -> Report {
        let (shown, own) = (analysis.options.limits.shown(), &analysis.file().path);
        let mut found: Vec<_> = analysis.diagnostics.iter().collect();
        keep_gravest(&mut found, shown, |it| (it.code.severity, !blames_program(it)));
        let mut diagnostics = analysis.inherited.clone();
        diagnostics.extend(found.iter().map(|found| Diagnostic::new(found, &analysis.sources)));
        diagnostics.sort_by(|it, other| (it.path == *own, &it.path).cmp(&(other.path == *own, &other.path)));
        keep_gravest(&mut diagnostics, shown, |it| (it.severity != Severity::Error, !it.blames_program()));
        Report { analysis, diagnostics }
    }

    /// Whether the program is well typed.
    pub fn verdict(&self) -> Verdict {
        self.analysis.verdict()
    }

    /// Those of imported modules first, and each file's in the order of its source.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// How many diagnostics of this severity were left out, being over [`Limits::errors`](crate::Limits::errors).
    pub fn omitted(&self, severity: Severity) -> usize {
        let found =
            self.analysis.diagnostics.iter().map(|diagnostic| crate::Code::new(diagnostic.code).severity);
        let found = found.chain(self.analysis.inherited.iter().map(|error| error.severity));
        let shown = self.diagnostics.iter().map(|diagnostic| diagnostic.severity);
        found.filter(|&other| other == severity).count() - shown.filter(|&other| other == severity).count()
    }

    /// The module's top-level variables, in the order of the source. A part that an error left unknown is `_`.
    pub fn bindings(&self) -> Vec<Binding> {
        let generated = self.analysis.generated.borrow();
        let definitions = generated.facts.definitions.iter();
        definitions
            .map(|definition| Binding {
                name: definition.name.to_string(),
                signature: Printer::new(&self.analysis.types).signature(definition.scheme),
            })
            .collect()
    }

    /// How many proofs the kernel accepted, if [`Options::verify`](crate::Options::verify) was set.
    pub fn proofs_checked(&self) -> Option<usize> {
        self.analysis.proofs_checked
    }

    /// How many definitions and methods the kernel typed as System FC, if
    /// [`Options::verify`](crate::Options::verify) was set. It types them only in a program without errors.
    pub fn definitions_checked(&self) -> Option<usize> {
        self.analysis.definitions_checked
    }

    /// A fault that the checker caught in its own work, such as a proof that the kernel refused.
    /// It is a bug in this library, and the verdict is then [`Verdict::Unknown`].
    pub fn fault(&self) -> Option<&str> {
        self.analysis.fault.as_deref()
    }
}

/// Keeps the `count` that rank first, in their order. So the reason for the verdict is never left out.
fn keep_gravest<T, Rank: Ord>(items: &mut Vec<T>, count: usize, rank: impl Fn(&T) -> Rank) {
    let mut ranked: Vec<(usize, T)> = items.drain(..).enumerate().collect();
    ranked.sort_by_key(|(_, item)| rank(item));
    ranked.truncate(count);
    ranked.sort_by_key(|&(position, _)| position);
    items.extend(ranked.into_iter().map(|(_, item)| item));
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("path", &self.analysis.file().path)?;
        object.serialize_entry("verdict", &self.verdict())?;
        if let Some(fault) = self.fault() {
            object.serialize_entry("failure", fault)?;
        }
        if let Some(count) = self.proofs_checked() {
            object.serialize_entry("proofs_checked", &count)?;
        }
        if let Some(progress) = self.progress() {
            object.serialize_entry("progress", &progress)?;
        }
        if let Some(count) = self.definitions_checked() {
            object.serialize_entry("definitions_checked", &count)?;
        }
        object.serialize_entry("bindings", &self.bindings())?;
        object.serialize_entry("diagnostics", self.diagnostics())?;
        object
            .serialize_entry("omitted", &(self.omitted(Severity::Error) + self.omitted(Severity::Warning)))?;
        object.end()
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = formatter.debug_struct("Report");
        fields
            .field("verdict", &self.verdict())
            .field("diagnostics", &self.diagnostics)
            .finish_non_exhaustive()
    }
}
