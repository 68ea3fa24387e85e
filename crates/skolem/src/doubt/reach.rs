//! How far doubt spreads: from a place to the part around it, and from a part to all that use its names.

use std::collections::{BTreeMap, HashMap, HashSet};

use skolem_resolve::tree::{ConstructorReference, ExpressionForm, PatternForm, Program, TypeForm};
use skolem_source::Span;

use super::parts::{self, Part};

#[derive(Clone, Default)]
pub(crate) struct Doubts {
    /// The places of all that is unsupported, in order.
    pub unsupported: Vec<Span>,
    /// Whether it may change the meaning of any line, so that nothing counts as checked.
    pub is_pervasive: bool,
    /// The parts of the modules so far, by their starts. None overlaps another.
    parts: BTreeMap<u32, (Span, Standing)>,
    /// The binders whose meaning is in doubt.
    names: HashSet<Span>,
    /// The binders of the classes that have an instance whose head holds something unknown.
    classes: HashSet<Span>,
    seen: Counts,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Checked,
    /// It needs an instance that may exist.
    Unchecked,
    InDoubt,
}

/// How much of a program there is.
#[derive(Clone, Copy, Default)]
struct Counts {
    modules: usize,
    expressions: usize,
    patterns: usize,
    types: usize,
}

impl Doubts {
    /// Spreads doubt from `places` through the modules that the program has gained since the last call.
    pub fn spread(&mut self, program: &Program, places: Vec<Span>) {
        let parts = self.add_parts(program);
        let mut users: HashMap<Span, Vec<u32>> = HashMap::new();
        let needs = parts.values().flat_map(|part| part.needs.iter().map(|&name| (part.extent, name)));
        let mut pending: Vec<u32> = places.iter().map(|&place| self.part_around(place).start).collect();
        self.classes.extend(pending.iter().filter_map(|start| parts.get(start)?.class));
        for (place, name) in uses(program, self.seen).chain(needs) {
            let user = self.part_around(place).start;
            if self.names.contains(&name) {
                pending.push(user)
            } else {
                users.entry(name).or_default().push(user)
            }
        }
        while let Some(start) = pending.pop() {
            if let (Some(part), Some((_, standing))) = (parts.get(&start), self.parts.get_mut(&start))
                && std::mem::replace(standing, Standing::InDoubt) != Standing::InDoubt
            {
                self.names.extend(&part.defines);
                pending.extend(part.defines.iter().filter_map(|name| users.remove(name)).flatten());
            }
        }
        self.seen = Counts {
            modules: program.modules.len(),
            expressions: program.expressions.len(),
            patterns: program.patterns.len(),
            types: program.types.len(),
        };
    }

    /// Parts that overlap become one, as do the signatures in `f, g :: t`.
    fn add_parts(&mut self, program: &Program) -> HashMap<u32, Part> {
        let modules =
            program.modules[self.seen.modules..].iter().filter(|module| program.is_users(Some(module.file)));
        let mut parts: Vec<Part> = modules.flat_map(|module| parts::of(program, module)).collect();
        parts.sort_by_key(|part| part.extent.start);
        parts.dedup_by(|later, earlier| {
            let overlaps = later.extent.start < earlier.extent.end;
            if overlaps {
                earlier.extent = earlier.extent.to(later.extent);
                earlier.defines.append(&mut later.defines);
                earlier.needs.append(&mut later.needs);
            }
            overlaps
        });
        self.parts.extend(parts.iter().map(|part| (part.extent.start, (part.extent, Standing::Checked))));
        parts.into_iter().map(|part| (part.extent.start, part)).collect()
    }

    /// The part in which `place` starts, or else `place` itself.
    pub fn part_around(&self, place: Span) -> Span {
        self.find(place).map_or(place, |(extent, _)| extent)
    }

    /// Whether the part in which `place` starts or ends depends on something unknown.
    pub fn covers(&self, place: Span) -> bool {
        self.is_pervasive
            || [place, last_of(place)]
                .into_iter()
                .any(|place| matches!(self.find(place), Some((_, Standing::InDoubt))))
    }

    pub fn is_checked(&self, place: Span) -> bool {
        self.find(place).is_none_or(|(_, standing)| standing == Standing::Checked)
    }

    pub fn unchecked_parts(&self, within: Span) -> impl Iterator<Item = Span> {
        let parts = self.parts.range(within.start..within.end).map(|(_, &part)| part);
        parts.filter_map(|(extent, standing)| (standing != Standing::Checked).then_some(extent))
    }

    /// Whether the class with this binder has an instance that could not be understood.
    pub fn lacks_instance_of(&self, class: Span) -> bool {
        self.classes.contains(&class)
    }

    pub fn leave_unchecked(&mut self, place: Span) {
        let start = self.part_around(place).start;
        self.parts.entry(start).and_modify(|(_, standing)| *standing = Standing::Unchecked.max(*standing));
    }

    fn find(&self, place: Span) -> Option<(Span, Standing)> {
        let (_, &part) = self.parts.range(..=place.start).next_back()?;
        (place.start < part.0.end).then_some(part)
    }
}

/// The last byte of `place`.
pub(super) fn last_of(place: Span) -> Span {
    Span::new(place.end.saturating_sub(1), place.end)
}

/// Each use of a name among the nodes that are not yet `seen`, with its binder.
fn uses(program: &Program, seen: Counts) -> impl Iterator<Item = (Span, Span)> {
    let constructor = |reference: ConstructorReference| match reference {
        ConstructorReference::Declared(constructor) => Some(program.constructors[constructor].span),
        _ => None,
    };
    let expressions = program.expressions.values().skip(seen.expressions).map(move |node| match node.form {
        ExpressionForm::Variable(variable) => (node.span, Some(program.variables[variable].span)),
        ExpressionForm::Constructor(used) | ExpressionForm::Construct { constructor: used, .. } => {
            (node.span, constructor(used))
        }
        ExpressionForm::Update { ref fields, .. } => {
            (node.span, fields.first().map(|field| program.variables[field.label].span))
        }
        _ => (node.span, None),
    });
    let patterns = program.patterns.values().skip(seen.patterns).map(move |node| match node.form {
        PatternForm::Constructor(used, _) | PatternForm::Record(used, _) => (node.span, constructor(used)),
        _ => (node.span, None),
    });
    let types = program.types.values().skip(seen.types).map(move |node| match node.form {
        TypeForm::Name(name) => (node.span, Some(program.type_names[name].span)),
        TypeForm::Promoted(used) => (node.span, constructor(used)),
        _ => (node.span, None),
    });
    expressions.chain(patterns).chain(types).filter_map(|(place, binder)| Some((place, binder?)))
}
