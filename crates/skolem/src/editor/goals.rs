//! What is wanted at each hole, and what there is to build it from.

use serde::Serialize;
use skolem_constraints::facts::Hole;
use skolem_types::reasons::ScopeOrigin;

use crate::findings::Analysis;
use crate::{Report, Span};

/// What a hole needs. Its types name each type variable alike.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Goal {
    /// The hole.
    pub span: Span,
    /// The type that it must have.
    #[serde(rename = "type")]
    pub signature: String,
    /// The same with families reduced and `givens` applied, if that changes it.
    pub reduced: Option<String>,
    /// What may be assumed there, the outermost first.
    pub givens: Vec<Given>,
    /// The local variables in scope, the outermost first.
    pub values: Vec<Local>,
}

/// An equality or class constraint that holds at a hole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Given {
    /// Such as `n ~ Succ m`.
    pub predicate: String,
    /// The pattern that teaches it. Without one, it comes from a signature, class or instance.
    pub pattern: Option<Span>,
}

/// A local variable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Local {
    /// An operator has no parentheses here.
    pub name: String,
    /// Its type.
    #[serde(rename = "type")]
    pub signature: String,
    /// The same with families reduced and the givens applied, if that changes it.
    pub reduced: Option<String>,
}

impl Report {
    /// What each hole of the file needs, in the order of the source.
    ///
    /// ```
    /// let report = skolem::check("Not.hs", "no :: Bool -> Bool\nno b = _", &Default::default());
    /// let goal = &report.goals()[0];
    /// assert_eq!((goal.signature.as_str(), goal.values[0].name.as_str()), ("Bool", "b"));
    /// ```
    pub fn goals(&self) -> Vec<Goal> {
        let holes = self.analysis.holes();
        holes.iter().take(self.analysis.options.limits.shown()).map(|hole| self.analysis.goal(hole)).collect()
    }
}

impl Analysis {
    /// Those of the file itself, in the order of the source.
    pub(super) fn holes(&self) -> Vec<Hole> {
        let mut holes = self.generated.borrow().facts.holes.clone();
        holes.retain(|hole| self.file().span().contains(hole.span));
        holes.sort_by_key(|hole| hole.span);
        holes
    }

    pub(super) fn goal(&self, hole: &Hole) -> Goal {
        let mut printer = self.printer_within(hole.scope);
        let (signature, reduced) = self.read(&mut printer, hole.required, hole.scope);
        let givens = self.known_in(hole.scope).into_iter().map(|(scope, given)| Given {
            predicate: printer.print(given),
            pattern: match self.generated.borrow().constraints.implications[scope].origin {
                ScopeOrigin::Pattern { pattern, .. } => Some(Span::new(&self.sources, pattern)),
                _ => None,
            },
        });
        let givens = givens.collect();
        let values = hole.locals.iter().map(|(name, declared)| {
            let (signature, reduced) = self.read(&mut printer, *declared, hole.scope);
            Local { name: name.to_string(), signature, reduced }
        });
        Goal {
            span: Span::new(&self.sources, hole.span),
            signature,
            reduced,
            givens,
            values: values.collect(),
        }
    }
}
