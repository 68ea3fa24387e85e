//! Sorts a function's implications and wanteds into its branches, by where they are written.

use skolem_search::lemmas::LemmaCall;
use skolem_source::Span;
use skolem_types::constraints::{Constraints, ImplicationId, WantedId};
use skolem_types::reasons::{Requirement, ScopeOrigin};

use crate::Program;
use crate::subjects::BySpan;
use crate::words::is_about_types;

pub(super) struct Outline {
    /// The implication in which its clauses start.
    pub scope: Option<ImplicationId>,
    /// Those around its clauses that have givens, outermost first.
    pub outer: Vec<ImplicationId>,
    /// Each before those within it.
    pub regions: Vec<Region>,
}

#[derive(Default)]
pub(super) struct Region {
    pub span: Span,
    pub head: Span,
    pub parent: Option<usize>,
    pub scopes: Vec<ImplicationId>,
    pub wanteds: Vec<WantedId>,
    /// By their positions among all holes, and among all calls of lemmas.
    pub holes: Vec<usize>,
    pub lemmas: Vec<usize>,
}

#[derive(Clone, Copy)]
enum Item {
    /// A local definition or an argument, whose type has a context.
    Qualified(ImplicationId),
    Clause(skolem_constraints::facts::Branch),
    Pattern(ImplicationId),
    Wanted(WantedId),
    Hole(usize),
    Lemma(usize),
}

pub(super) struct Outliner<'a> {
    constraints: &'a Constraints,
    items: BySpan<Item>,
}

impl<'a> Outliner<'a> {
    pub(super) fn new(program: Program, constraints: &'a Constraints, lemmas: &[LemmaCall]) -> Outliner<'a> {
        let implications = || constraints.implications.iter();
        let qualified = implications().filter(|(_, implication)| {
            matches!(implication.origin, ScopeOrigin::Polymorphic(_)) && !implication.givens.is_empty()
        });
        let patterns = implications().filter(|&(id, _)| is_pattern(constraints, id));
        let wanteds = constraints.wanteds.iter().filter(|(_, wanted)| !is_about_types(wanted));
        let items = (qualified.map(|(id, implication)| (implication.span, Item::Qualified(id))))
            .chain(program.facts.branches.iter().map(|&branch| (branch.span, Item::Clause(branch))))
            .chain(patterns.map(|(id, implication)| (implication.span, Item::Pattern(id))))
            .chain(wanteds.map(|(id, wanted)| (wanted.span, Item::Wanted(id))))
            .chain(program.facts.holes.iter().enumerate().map(|(at, hole)| (hole.span, Item::Hole(at))))
            .chain(lemmas.iter().enumerate().map(|(at, call)| (call.span, Item::Lemma(at))));
        Outliner { constraints, items: BySpan::new(items) }
    }

    pub(super) fn outline(&self, function: Span) -> Outline {
        let constraints = self.constraints;
        let scope = self.items.within(function).find_map(|(span, item)| match item {
            Item::Clause(clause) if span.start == function.start => Some(clause.outer),
            _ => None,
        });
        let around = scope.into_iter().flat_map(|scope| constraints.enclosing(scope));
        let mut outer: Vec<_> =
            around.filter(|&scope| !constraints.implications[scope].givens.is_empty()).collect();
        outer.reverse();

        let mut regions: Vec<Region> = Vec::new();
        let mut current: Option<usize> = None;
        let mut latest_head = Span::BUILT_IN;
        for (span, item) in self.items.within(function) {
            while let Some(finished) = current.filter(|&index| !regions[index].span.contains(span.before())) {
                current = regions[finished].parent;
            }
            let mut open = |span, head, scopes| {
                regions.push(Region { span, head, parent: current, scopes, ..Region::default() });
                current = Some(regions.len() - 1);
            };
            match item {
                Item::Qualified(scope) if outer.contains(&scope) => {}
                Item::Qualified(scope) => open(span, self.name_of(scope).unwrap_or(span), vec![scope]),
                Item::Clause(clause) => {
                    latest_head = clause.head;
                    let head = if clause.head == span.before() { span } else { clause.head };
                    if clause.inner != clause.outer || scope == Some(clause.outer) && current.is_none() {
                        let parent = current.replace(regions.len());
                        regions.push(Region { span, head, parent, scopes: Vec::new(), ..Region::default() });
                    }
                }
                Item::Pattern(scope) if !latest_head.contains(span) && !self.reaches_beyond(scope) => {}
                Item::Pattern(scope) => {
                    Region::around(&mut regions, &mut current, function).scopes.push(scope)
                }
                Item::Hole(at) => Region::around(&mut regions, &mut current, function).holes.push(at),
                Item::Lemma(at) => Region::around(&mut regions, &mut current, function).lemmas.push(at),
                Item::Wanted(wanted) => {
                    Region::around(&mut regions, &mut current, function).wanteds.push(wanted)
                }
            }
        }
        Outline { scope, outer, regions }
    }

    fn name_of(&self, scope: ImplicationId) -> Option<Span> {
        match self.constraints.implications[scope].origin {
            ScopeOrigin::Polymorphic(Requirement::Signature { name, .. }) => Some(name),
            _ => None,
        }
    }

    /// Whether anything but the pattern itself lies under what it teaches. Nothing does in a `let`.
    fn reaches_beyond(&self, scope: ImplicationId) -> bool {
        let implication = &self.constraints.implications[scope];
        let mut wanteds = implication.wanteds.iter().map(|&wanted| self.constraints.wanteds[wanted].span);
        !implication.children.is_empty() || wanteds.any(|span| !implication.span.contains(span))
    }
}

impl Region {
    /// The current region. A definition by a pattern has no clause, and is one region as a whole.
    fn around<'r>(regions: &'r mut Vec<Region>, current: &mut Option<usize>, span: Span) -> &'r mut Region {
        let index = *current.get_or_insert_with(|| {
            regions.push(Region { span, head: span, parent: None, scopes: Vec::new(), ..Region::default() });
            regions.len() - 1
        });
        &mut regions[index]
    }
}

pub(super) fn is_pattern(constraints: &Constraints, scope: ImplicationId) -> bool {
    matches!(constraints.implications[scope].origin, ScopeOrigin::Pattern { .. })
}
