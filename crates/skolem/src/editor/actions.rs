//! The steps by which a program is written from its types. Each is checked before it is offered.

use serde::Serialize;
use skolem_explain::diagnostic::Edit;
use skolem_source::Span;

use super::{Tokens, nearest};
use crate::findings::Analysis;
use crate::{Position, Report};

/// The most variables that are offered for a split at one hole.
const SPLITS: usize = 8;

/// An edit that carries the program forward. It adds holes, and no other error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Action {
    /// What it does, on one line. Code stands between backticks.
    pub title: String,
    /// The variable that it splits into cases, if it is a case split.
    pub splits: Option<String>,
    /// The changes to the file.
    pub edits: Vec<crate::Edit>,
}

impl Report {
    /// What can be written at `position`. It needs [`Options::editor`](crate::Options::editor).
    ///
    /// | At | Action |
    /// |---|---|
    /// | a variable of a pattern | split it into the constructors that are possible there |
    /// | a hole | the same, for each variable in scope |
    /// | a signature with no definition | add clauses |
    /// | the name of a definition with no signature | add its inferred type |
    pub fn actions(&self, position: Position) -> Vec<Action> {
        let (analysis, point) = (&self.analysis, self.analysis.point(position));
        let tokens = Tokens::new(analysis.file());
        let action =
            |title, splits, edit: Edit| Action { title, splits, edits: vec![analysis.public(&edit)] };
        let splits = analysis.variables_at(point).into_iter().filter_map(|binder| {
            let name = analysis.sources.text(binder);
            let edit = analysis.split(&tokens, binder, point)?;
            Some(action(format!("split `{name}` into cases"), Some(name.to_string()), edit))
        });
        let others = analysis.clauses_at(&tokens, point).into_iter().chain(analysis.signature_at(point));
        splits.take(SPLITS).chain(others.map(|(title, edit)| action(title, None, edit))).collect()
    }
}

impl Analysis {
    /// The binders of the variable at `point`, or of those in scope at the hole there.
    fn variables_at(&self, point: u32) -> Vec<Span> {
        let generated = self.generated.borrow();
        let variables =
            generated.facts.variables.iter().map(|(id, &found)| (&self.program.variables[id], found));
        let mut variables: Vec<_> =
            variables.filter(|(each, _)| self.file().span().contains(each.span)).collect();
        let Some(hole) = nearest(self.holes(), point, |hole| hole.span) else {
            return Vec::from_iter(nearest(variables.iter().map(|(each, _)| each.span), point, |&span| span));
        };
        // Each clause may bind the name, and the hole's is the last before it.
        variables.retain(|(each, _)| each.span.start < hole.span.start);
        let binder = |(name, declared): &(_, _)| {
            let named = variables.iter().filter(|(each, found)| each.name == *name && found == declared);
            named.map(|(each, _)| each.span).max()
        };
        hole.locals.iter().filter_map(binder).collect()
    }

    /// The check after `edit`, unless that has more mistakes than this, holes apart.
    pub(super) fn tried(&self, edit: &Edit) -> Option<Analysis> {
        let after = self.after(std::slice::from_ref(edit), crate::request::Depth::Solved)?;
        (after.flaws().len() <= self.flaws().len()).then_some(after)
    }
}
