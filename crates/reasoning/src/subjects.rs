//! The top-level definitions and methods that an account can be about.

use skolem_source::Span;
use skolem_types::constraints::Constraints;
use skolem_types::reasons::{Requirement, ScopeOrigin};
use skolem_types::{Printer, Type};

use super::Program;

#[derive(Clone, Debug)]
pub struct Subject {
    /// An operator is without its parentheses.
    pub name: String,
    /// All of its clauses.
    pub span: Span,
    about: About,
}

#[derive(Clone, Copy, Debug)]
enum About {
    Variable {
        scheme: Type,
        is_inferred: bool,
    },
    /// A method of the class or instance with this head.
    Method(&'static str, Span),
}

/// In source order.
pub fn subjects(program: Program, constraints: &Constraints) -> Vec<Subject> {
    let variables = program.facts.definitions.iter().map(|definition| Subject {
        name: definition.name.to_string(),
        span: definition.span,
        about: About::Variable { scheme: definition.scheme, is_inferred: definition.signature.is_none() },
    });
    let methods = constraints.implications.values().filter_map(|implication| {
        let ScopeOrigin::Polymorphic(Requirement::Method { name, .. } | Requirement::Signature { name, .. }) =
            implication.origin
        else {
            return None;
        };
        let about = match constraints.implications[implication.parent?].origin {
            ScopeOrigin::Instance { head } => About::Method("instance", head),
            ScopeOrigin::Class { name } => About::Method("class", name),
            _ => return None,
        };
        let name = program.sources.text(name).trim_matches(['(', ')', ' ']).to_string();
        Some(Subject { name, span: implication.span, about })
    });
    let is_own = |subject: &Subject| program.sources.file_of(subject.span) == Some(program.file);
    let mut subjects: Vec<Subject> = variables.chain(methods).filter(is_own).collect();
    subjects.sort_by_key(|subject| subject.span.start);
    subjects
}

/// Keeps the subjects called `name`, if one is asked for. The error says that there is none.
pub fn select(subjects: &mut Vec<Subject>, name: Option<&str>) -> Result<(), String> {
    let Some(name) = name.map(|name| name.trim_matches(['(', ')'])) else {
        // The variables of one pattern share a definition.
        subjects.dedup_by_key(|subject| subject.span);
        return Ok(());
    };
    let names =
        subjects.iter().map(|subject| (strsim::damerau_levenshtein(&subject.name, name), &subject.name));
    let closest = names.min().filter(|&(distance, _)| distance <= 2 && 2 * distance <= name.len());
    let hint = closest.map(|(_, closest)| format!("; did you mean `{closest}`?")).unwrap_or_default();
    subjects.retain(|subject| subject.name == name);
    if subjects.is_empty() {
        Err(format!("the file has no top-level definition of `{name}`{hint}"))
    } else {
        Ok(())
    }
}

impl Subject {
    /// Its signature, or for a method, whose it is.
    pub(crate) fn heading(&self, program: Program) -> String {
        let is_operator = !self.name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        let name = if is_operator { format!("({})", self.name) } else { self.name.clone() };
        match self.about {
            About::Variable { scheme, is_inferred } => {
                let remark = if is_inferred { "   -- inferred" } else { "" };
                format!("{name} :: {}{remark}", Printer::new(program.types).signature(scheme))
            }
            About::Method(sort, head) => format!("{name}, in {sort} {}", program.code(head)),
        }
    }
}

/// Things that have a place in the source, sorted so that those within a span are quick to find.
pub(crate) struct BySpan<T> {
    entries: Vec<(Span, T)>,
}

impl<T: Copy> BySpan<T> {
    /// Of two with the same span, the earlier stays first.
    pub(crate) fn new(entries: impl Iterator<Item = (Span, T)>) -> BySpan<T> {
        let mut entries: Vec<(Span, T)> = entries.collect();
        entries.sort_by_key(|(span, _)| (span.start, std::cmp::Reverse(span.end)));
        BySpan { entries }
    }

    /// In source order, each before those within it.
    pub(crate) fn within(&self, outer: Span) -> impl Iterator<Item = (Span, T)> {
        let first = self.entries.partition_point(|(span, _)| span.start < outer.start);
        let starting = self.entries[first..].iter().take_while(move |(span, _)| span.start <= outer.end);
        starting.copied().filter(move |&(span, _)| outer.contains(span))
    }
}
