//! The equalities that are known at a mistake and bear on it, and where its variables come from.

use skolem_search::givens;
use skolem_source::{Sources, Span};
use skolem_types::constraints::Given;
use skolem_types::declarations::Declarations;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Type, Variable, VariableOrigin};

use super::report::{NEAREST_SCOPES, Report};
use crate::diagnostic::Diagnostic;
use crate::words::listed;

/// The most places that get a label for what they tell.
const LABELS: usize = 3;

impl Report<'_, '_> {
    /// The nearest givens, from the outside in.
    pub fn givens(&self) -> Vec<Given> {
        self.scopes.first().map_or(Vec::new(), |&scope| givens::nearest(self.session.constraints(), scope))
    }

    /// The nearest givens that are equalities, with their sides.
    pub fn equalities(&self) -> Vec<(Given, Type, Type)> {
        let sides =
            |given: Given| self.types.as_equality(given.predicate).map(|(left, right)| (given, left, right));
        self.givens().into_iter().filter_map(sides).collect()
    }

    /// The known equalities that bear on these types, without those that say nothing.
    pub fn relevant_equalities(&self, about: &[Type]) -> Vec<Given> {
        givens::connected(self.types, &self.informative_equalities(), about)
    }

    /// The known equalities, without those whose sides are the same.
    pub fn informative_equalities(&self) -> Vec<Given> {
        let differ = |&(_, left, right): &(Given, Type, Type)| {
            self.types.canonical(left) != self.types.canonical(right)
        };
        self.equalities().into_iter().filter(differ).map(|equality| equality.0).collect()
    }

    /// Names variables in the order in which a reader meets them: `m1` in an outer pattern, then `m2`.
    pub fn name_known_variables(&mut self, about: &[Type]) {
        let mut roots: Vec<Type> =
            self.relevant_equalities(about).iter().map(|given| given.predicate).collect();
        roots.extend(about);
        let mut variables = self.types.free_variables(&roots);
        variables.sort_unstable();
        for variable in variables.into_iter().take(NEAREST_SCOPES) {
            self.printer.name(self.types.variable(variable));
        }
    }

    /// Labels the patterns and signatures whose equalities bear on these types.
    pub fn point_at_knowledge(&mut self, diagnostic: Diagnostic, about: &[Type]) -> Diagnostic {
        let givens = self.relevant_equalities(about);
        self.point_at_givens(diagnostic, &givens)
    }

    pub fn point_at_givens(&mut self, mut diagnostic: Diagnostic, givens: &[Given]) -> Diagnostic {
        let groups: Vec<&[Given]> = givens.chunk_by(|first, second| first.scope == second.scope).collect();
        for group in &groups[groups.len().saturating_sub(LABELS)..] {
            let facts: Vec<String> = group.iter().take(4).map(|given| self.show(given.predicate)).collect();
            let origin = self.implication(group[0].scope).origin;
            let Some((span, source)) = source_of_givens(self.sources, self.declarations, origin) else {
                continue;
            };
            let text = format!("{source} tells us {}", listed(&facts, "and"));
            match diagnostic.related.iter_mut().find(|label| label.span == span) {
                Some(label) => label.text = format!("{}; {text}", label.text),
                None => diagnostic = self.point(diagnostic, span, text),
            }
        }
        diagnostic
    }

    /// Labels the pattern that hides `variable`, unless a label tells of it already.
    pub fn point_at_hiding(&mut self, diagnostic: Diagnostic, variable: Variable) -> Diagnostic {
        let Some(pattern) = self.hiding_pattern(variable) else { return diagnostic };
        let text = format!("{} is the type hidden in the value matched here", self.show_variable(variable));
        self.point(diagnostic, pattern, text)
    }

    pub fn hiding_pattern(&self, variable: Variable) -> Option<Span> {
        match self.types.variable_info(variable).origin {
            VariableOrigin::Pattern(pattern) => Some(pattern),
            VariableOrigin::Written { .. } | VariableOrigin::Inferred => None,
        }
    }
}

/// Where an implication's givens were written, and what to call that place.
pub(crate) fn source_of_givens(
    sources: &Sources,
    declarations: &Declarations,
    origin: ScopeOrigin,
) -> Option<(Span, String)> {
    match origin {
        ScopeOrigin::Pattern { pattern, constructor } => {
            Some((pattern, format!("matching `{}`", declarations.constructors[constructor].name)))
        }
        ScopeOrigin::Polymorphic(
            Requirement::Signature { signature, .. }
            | Requirement::Annotation { signature }
            | Requirement::Method { signature, .. },
        )
        | ScopeOrigin::Ambiguity { signature } => {
            let context =
                sources.text(signature).split_once("=>").map(|(context, _)| context.trim_end().len() as u32);
            let span =
                context.map_or(signature, |length| Span::new(signature.start, signature.start + length));
            Some((span, "the signature".into()))
        }
        ScopeOrigin::Polymorphic(
            Requirement::Argument { function: span, .. } | Requirement::Field { constructor: span },
        )
        | ScopeOrigin::Inferred { name: span } => Some((span, "the type of this".into())),
        ScopeOrigin::Instance { head } => Some((head, "the instance".into())),
        ScopeOrigin::Class { name } => Some((name, "the class".into())),
        ScopeOrigin::Polymorphic(_)
        | ScopeOrigin::Module
        | ScopeOrigin::Kinds
        | ScopeOrigin::UnknownPattern
        | ScopeOrigin::Query => None,
    }
}
