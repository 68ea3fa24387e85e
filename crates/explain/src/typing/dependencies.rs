//! Class constraints that a functional dependency rules out, so that no instance or context could supply them.

use skolem_source::Span;
use skolem_types::constraints::{Goal, Outcome};
use skolem_types::declarations::FunctionalDependency;
use skolem_types::matching::match_types;
use skolem_types::{Arguments, Type, TypeConstructor};

use super::TYPE_MISMATCH;
use super::knowledge::source_of_givens;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::Diagnostic;
use crate::words::listed;

/// Another predicate of the same class, which has its say on what the dependency decides.
struct Rival {
    predicate: Type,
    span: Span,
    /// The words before the predicate, in the label at `span`.
    role: String,
}

impl Report<'_, '_> {
    /// ```haskell
    /// class Container c e | c -> e
    /// f :: Container c Int => ...    -- needs `Container c Bool`
    /// ```
    pub fn against_dependency(&mut self, mistake: &Mistake, predicate: Type) -> Option<Diagnostic> {
        let (class, arguments) = self.types.as_constructed(predicate)?;
        let declared =
            self.declarations.classes.get(class).filter(|class| class.parameters.len() == arguments.len())?;
        declared.dependencies.iter().find_map(|dependency| {
            let mut rivals = self.assumed_rivals();
            rivals.extend(self.declared_rivals(class, dependency, &arguments));
            rivals.extend(self.wanted_rivals(mistake));
            rivals.into_iter().find_map(|rival| {
                let (rival_class, others) = self.types.as_constructed(rival.predicate)?;
                let position = (rival_class == class && others.len() == arguments.len())
                    .then(|| self.disagreement(dependency, &arguments, &others))??;
                let deciders: Vec<Type> = dependency.from.iter().map(|&at| arguments[at]).collect();
                Some(self.word_dependency(
                    mistake,
                    predicate,
                    rival,
                    &deciders,
                    [others[position], arguments[position]],
                ))
            })
        })
    }

    fn assumed_rivals(&self) -> Vec<Rival> {
        let rivals = self.givens().into_iter().filter_map(|given| {
            let origin = self.implication(given.scope).origin;
            let (span, source) = source_of_givens(self.sources, self.declarations, origin)?;
            Some(Rival { predicate: given.predicate, span, role: format!("{source} tells us") })
        });
        rivals.collect()
    }

    /// The instances for the same types on the left of the dependency.
    fn declared_rivals(
        &self,
        class: TypeConstructor,
        dependency: &FunctionalDependency,
        arguments: &[Type],
    ) -> Vec<Rival> {
        let types = self.types;
        let left = |all: &[Type]| -> Option<Arguments> {
            dependency.from.iter().map(|&at| all.get(at).copied()).collect()
        };
        let instances = self.declarations.instances.values().filter(|instance| instance.class == class);
        let rivals = instances.filter_map(|instance| {
            let values =
                match_types(types, &instance.variables, &left(&instance.arguments)?, &left(arguments)?)?;
            let is_decided = instance.variables.iter().all(|&variable| values.get(variable).is_some());
            let (predicate, role) =
                (types.substitute(instance.head(types), &values), "this instance gives".into());
            is_decided.then_some(Rival { predicate, span: instance.span, role })
        });
        rivals.collect()
    }

    /// What the rest of the same implication needs, and does not get either.
    fn wanted_rivals(&self, mistake: &Mistake) -> Vec<Rival> {
        let wanteds = &self.session.constraints().wanteds;
        let neighbours = self.implication(mistake.scope).wanteds.iter().map(|&wanted| &wanteds[wanted]);
        let rivals = neighbours.filter_map(|wanted| match (wanted.goal, &wanted.outcome) {
            (Goal::Holds(predicate), Outcome::Excused | Outcome::Failed(_)) => {
                Some(Rival { predicate, span: wanted.span, role: "this needs".into() })
            }
            _ => None,
        });
        rivals.collect()
    }

    /// A position on the right of the dependency where two predicates differ, if they agree on its left.
    fn disagreement(
        &mut self,
        dependency: &FunctionalDependency,
        own: &[Type],
        other: &[Type],
    ) -> Option<usize> {
        if !dependency.from.iter().all(|&at| self.are_equal(own[at], other[at])) {
            return None;
        }
        dependency
            .to
            .iter()
            .copied()
            .find(|&at| !self.could_agree(own[at], other[at]) && !self.are_equal(own[at], other[at]))
    }

    fn word_dependency(
        &mut self,
        mistake: &Mistake,
        predicate: Type,
        rival: Rival,
        deciders: &[Type],
        decided: [Type; 2],
    ) -> Diagnostic {
        self.name_known_variables(&[predicate, rival.predicate]);
        let (asker, needed, known) = (self.asker(mistake), self.show(predicate), self.show(rival.predicate));
        let message = format!("{asker} needs {needed}, which cannot hold beside {known}");
        let diagnostic = self.framed(&TYPE_MISMATCH, mistake, message);
        let dependency = match deciders {
            [] => "one of its arguments is always the same".into(),
            [only] => format!("{} decides another of its arguments", self.show(*only)),
            _ => format!("{} decide another of its arguments", listed(&self.show_all(deciders), "and")),
        };
        let values = listed(&self.show_all(&decided), "and");
        self.point(diagnostic, rival.span, format!("{} {known}", rival.role)).note(format!(
            "The class has a functional dependency: {dependency}, which cannot be both {values}."
        ))
    }
}
