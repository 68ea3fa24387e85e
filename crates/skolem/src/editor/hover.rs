//! The type at a place, and what each pattern teaches.

use serde::Serialize;
use skolem_constraints::Generated;
use skolem_constraints::facts::Typed;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Sort, Type};

use super::nearest;
use crate::findings::Analysis;
use crate::{Position, Report, Span};

/// What is known of an expression or a name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hover {
    /// The expression or name.
    pub span: Span,
    /// Its type, or the kind of a type's name.
    #[serde(rename = "type")]
    pub signature: String,
    /// The same with families reduced and `equalities` applied, if that changes it.
    pub reduced: Option<String>,
    /// The equalities that hold here, the outermost first.
    pub equalities: Vec<String>,
    /// What the branch around it must show, with the proof, as [`Question::Explain`](crate::Question) tells it.
    pub proof: Option<String>,
    /// For the name of a witness, such as a value of `a :~: b`: a sentence on whether it is a proof.
    pub witness: Option<String>,
}

/// What a pattern teaches.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hint {
    /// The pattern.
    pub span: Span,
    /// Equalities and class constraints, such as `n ~ Succ m`.
    pub givens: Vec<String>,
}

/// These need [`Options::editor`](crate::Options::editor), and work in a file with errors too.
impl Report {
    /// What is known of the smallest expression or name at `position`, also in a clause that is unfinished.
    pub fn hover(&self, position: Position) -> Option<Hover> {
        let point = self.analysis.point(position);
        self.analysis.finished_at(point).as_ref().unwrap_or(&self.analysis).hover(point)
    }

    /// What each pattern that brings a constraint teaches, in the order of the source.
    pub fn hints(&self) -> Vec<Hint> {
        let analysis = &self.analysis;
        let mut hints = Vec::new();
        for (scope, implication) in analysis.generated.borrow().constraints.implications.iter() {
            let ScopeOrigin::Pattern { pattern, .. } = implication.origin else { continue };
            let taught = analysis.taught_by(scope);
            if analysis.file().span().contains(pattern) && !taught.is_empty() {
                let mut printer = analysis.printer_within(scope);
                let givens = taught.into_iter().map(|given| printer.print(given)).collect();
                hints.push(Hint { span: Span::new(&analysis.sources, pattern), givens });
            }
        }
        hints.sort_by_key(|hint| hint.span.start);
        hints
    }
}

impl Analysis {
    pub(crate) fn hover(&self, point: u32) -> Option<Hover> {
        let Typed { span, found, scope } = self.typed_at(point)?;
        let mut printer = self.printer_within(scope);
        let (signature, reduced) = self.read(&mut printer, found, scope);
        let equalities = (self.known_in(scope).into_iter())
            .filter_map(|(_, given)| self.types.as_equality(given))
            .map(|(left, right)| printer.equality(left, right))
            .collect();
        Some(Hover {
            span: Span::new(&self.sources, span),
            signature,
            reduced,
            equalities,
            proof: self.proof_at(span),
            witness: self.standing_of(span),
        })
    }

    /// The nearest of the expression at `point`, and the declaration that the name there stands for.
    fn typed_at(&self, point: u32) -> Option<Typed> {
        let (declared, scope) = (self.declared(), self.scope?);
        let declared = declared.into_iter().map(|(span, found)| Typed { span, found, scope });
        let known: Vec<Typed> = declared.chain(self.generated.borrow().facts.typed.clone()?).collect();
        let named = self.reference_at(point).and_then(|reference| {
            let bound = known.iter().find(|typed| typed.span == reference.defined)?;
            Some(Typed { span: reference.used, ..*bound })
        });
        nearest(known.iter().copied().chain(named), point, |typed| typed.span)
    }

    /// The type of each top-level variable and constructor, and the kind of each type, by the span of its name.
    /// A library's variable, a method or a field has one only once it is used.
    pub(crate) fn declared(&self) -> Vec<(skolem_source::Span, Type)> {
        let Generated { declarations, facts, .. } = &*self.generated.borrow();
        let definitions =
            facts.definitions.iter().map(|definition| (definition.name_span, definition.scheme));
        let others = self.index.scope.iter().filter_map(|visible| match visible.entity {
            skolem_resolve::Entity::Variable(id) => {
                Some((self.program.variables[id].span, *facts.variables.get(id)?))
            }
            _ => None,
        });
        let constructors =
            declarations.constructors.values().map(|constructor| (constructor.span, constructor.signature));
        let kinds = self.type_constructors().into_iter().map(|name| self.types.constructor_info(name));
        definitions
            .chain(others)
            .chain(constructors)
            .chain(kinds.map(|info| (info.span, info.kind)))
            .collect()
    }

    pub(crate) fn type_constructors(&self) -> Vec<skolem_types::TypeConstructor> {
        let declarations = &self.generated.borrow().declarations;
        // An abstract type of a library has no entry among the data types.
        (self.types.constructors_of_sort(Sort::Data).into_iter())
            .chain(declarations.data_types.iter().map(|(name, _)| name))
            .chain(declarations.synonyms.iter().map(|(name, _)| name))
            .chain(declarations.families.iter().map(|(name, _)| name))
            .chain(declarations.classes.iter().map(|(name, _)| name))
            .collect()
    }
}
