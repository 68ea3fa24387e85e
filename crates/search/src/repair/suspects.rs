//! The code that takes part in a failure: where it shows, and the declarations that it relies on.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_resolve::tree::{
    DataBody, Declaration, Equation, Family, FamilyFlavour, Instance, InstanceHead, Program,
};
use skolem_source::{Name, Span};
use skolem_types::constraints::{Failure, Goal, Outcome, Wanted};
use skolem_types::reasons::Reason;
use skolem_types::{Type, TypeData, Types};

use super::clues::{Clue, Clues};
use super::words::Words;
use super::{Rejected, Searcher, Symptom};
use crate::outline::Outline;

/// The most tokens that are suspected in one way, and the most other errors that are compared with the target.
const TOKENS: usize = 400;
const OTHER_SYMPTOMS: usize = 4;

/// The most failed wanteds whose types are looked at.
const FAILURES: usize = 8;

/// What says something of the name that is bound at each place: its signature, equations or instances.
pub(super) struct Parts(FxHashMap<Span, Vec<Span>>);

pub(super) struct Suspects {
    pub primary: Span,
    /// By token, in what ways it takes part.
    pub ties: BTreeMap<usize, Clues>,
    /// The variables and constructors at the heads of the types that differ.
    pub clashing: Vec<Name>,
    /// The names at which errors show.
    pub blamed: Vec<usize>,
    pub members: Vec<Name>,
    pub is_about_kinds: bool,
}

impl Suspects {
    pub fn new(searcher: &Searcher, symptoms: &[Symptom], target: usize) -> Suspects {
        let (words, types) = (&searcher.words, searcher.rejected.types);
        let symptom = &symptoms[target];
        let mut ties: BTreeMap<usize, Clues> = BTreeMap::new();
        for (at, clue) in searcher.ties(symptom) {
            ties.entry(at).or_default().push((clue, 1));
        }
        let names = words.within(symptom.primary).filter(|&at| words.is_name(at));
        let breadth = names.clone().count().max(1).ilog2() as i32;
        names.take(TOKENS).for_each(|at| ties.entry(at).or_default().push((Clue::Breadth, breadth)));

        let others = symptoms.iter().enumerate().filter(|each| each.0 != target).take(OTHER_SYMPTOMS);
        let mut unshared: BTreeSet<usize> = BTreeSet::new();
        for (_, other) in others {
            let shared: FxHashSet<usize> = searcher.ties(other).into_iter().map(|tie| tie.0).collect();
            unshared.extend(ties.keys().filter(|at| !shared.contains(at)));
        }
        unshared.into_iter().for_each(|at| ties.entry(at).or_default().push((Clue::Unshared, 1)));

        let failed = searcher.failed(symptom);
        let name = |side| match types.view(types.spine(side).0) {
            TypeData::Variable(variable) => Some(types.variable_info(variable).name),
            TypeData::Constructor(head) | TypeData::Family(head, _) => {
                Some(types.constructor_info(head).name.trim_start_matches('\'').into())
            }
            _ => None,
        };
        Suspects {
            primary: symptom.primary,
            ties,
            clashing: failed.iter().flat_map(|wanted| differing(types, wanted)).filter_map(name).collect(),
            blamed: symptoms.iter().filter_map(|each| words.only_name(each.primary)).take(TOKENS).collect(),
            members: symptom.members.clone(),
            is_about_kinds: failed
                .iter()
                .any(|it| matches!(it.reason, Reason::Kind(_) | Reason::KindApplication { .. })),
        }
    }
}

impl<'a> Searcher<'a> {
    fn ties(&self, symptom: &Symptom) -> BTreeSet<(usize, Clue)> {
        let (words, primary) = (&self.words, symptom.primary);
        let declaration = words.declaration(primary);
        let owner = self.outline.owner(primary);
        // In a class or an instance, the other methods have no say.
        let clause = if declaration.contains(owner) && owner != primary { owner } else { declaration };
        let head = words.line(declaration);
        let around = self.outline.bindings_around(primary).filter_map(|it| self.outline.variable_of(it));
        let signatures: Vec<Span> = around
            .filter_map(|variable| Some(self.rejected.program.types[variable.signature.as_ref()?.body].span))
            .chain((clause != declaration).then_some(head))
            .chain((clause != declaration).then(|| words.signature_above(clause)).flatten())
            .collect();

        let mut labelled = symptom.related.clone();
        labelled.extend([primary, words.line(primary)]);
        let mut near = self.relied_on(&labelled);
        near.extend(self.mentioned_by_failure(symptom));
        let far = self.relied_on(&[&near[..], &signatures, &[clause]].concat());
        let remote = self.relied_on(&[&far[..], &[owner]].concat());

        let mut ties = BTreeSet::new();
        for (clue, spans) in [
            (Clue::AtError, &[primary][..]),
            (Clue::Labelled, &symptom.related),
            (Clue::SameLine, &[words.line(primary)]),
            (Clue::SameClause, &[clause]),
            (Clue::SameOwner, &[owner]),
            (Clue::OwnSignature, &signatures),
            (Clue::Called, &self.relied_on(&[primary])),
            (Clue::Near, &near),
            (Clue::Far, &far),
            (Clue::Remote, &remote),
        ] {
            ties.extend(spans.iter().flat_map(|&span| words.within(span)).take(TOKENS).map(|at| (at, clue)));
        }
        ties
    }

    /// What declares the names that stand in `spans`.
    fn relied_on(&self, spans: &[Span]) -> Vec<Span> {
        let words = spans.iter().flat_map(|&span| self.words.within(span)).take(TOKENS);
        self.parts.of(words.map(|at| self.words.all[at].defined))
    }

    /// The equations and instances of the families and classes in what failed.
    fn mentioned_by_failure(&self, symptom: &Symptom) -> Vec<Span> {
        let types = self.rejected.types;
        let mut defined = Vec::new();
        for wanted in self.failed(symptom) {
            let goal = match wanted.goal {
                Goal::Equal { found, required } => [found, required],
                Goal::Holds(predicate) => [predicate; 2],
            };
            for root in goal.into_iter().chain(differing(types, wanted)) {
                types.visit(root, |_, data| {
                    if let TypeData::Constructor(head) | TypeData::Family(head, _) = data {
                        defined.push(types.constructor_info(head).span);
                    }
                    defined.len() < TOKENS
                });
            }
        }
        self.parts.of(defined.into_iter())
    }

    fn failed(&self, symptom: &Symptom) -> Vec<&'a Wanted> {
        let wanteds = self.rejected.generated.constraints.wanteds.values();
        let failed = wanteds.filter(|wanted| matches!(wanted.outcome, Outcome::Failed(_)));
        failed.filter(|wanted| wanted.span.start == symptom.primary.start).take(FAILURES).collect()
    }
}

/// The innermost types at fault.
fn differing(types: &Types, wanted: &Wanted) -> Vec<Type> {
    let Outcome::Failed(failure) = &wanted.outcome else { return Vec::new() };
    match **failure {
        Failure::Mismatch { found, required } | Failure::Stuck { found, required } => vec![found, required],
        Failure::Unsatisfied { predicate } | Failure::Ambiguous { predicate } => {
            types.spine(predicate).1.into_iter().chain([predicate]).collect()
        }
        Failure::Escape { skolem, .. } => vec![types.variable(skolem)],
        _ => Vec::new(),
    }
}

impl Parts {
    pub fn new(Rejected { program, file, .. }: Rejected, outline: &Outline, words: &Words) -> Parts {
        let mut parts = Parts(FxHashMap::default());
        for variable in program.variables.values().filter(|each| file.span().contains(each.span)) {
            let part = match &variable.signature {
                Some(signature) => Some(program.types[signature.body].span),
                None => (outline.bindings_around(variable.span).next())
                    .filter(|binding| {
                        outline.variable_of(binding).is_some_and(|own| own.span == variable.span)
                    })
                    .map(|binding| binding.span),
            };
            parts.0.entry(variable.span).or_default().extend(part);
        }
        for group in program.modules.last().into_iter().flat_map(|module| &module.type_groups) {
            group
                .declarations
                .iter()
                .for_each(|declaration| parts.add_declaration(program, words, declaration));
            group.instances.iter().for_each(|instance| parts.add_instance(program, words, instance));
        }
        parts
    }

    /// Each part once, in the order of the names.
    fn of(&self, names: impl Iterator<Item = Span>) -> Vec<Span> {
        let mut seen = FxHashSet::default();
        let names = names.filter(|&name| seen.insert(name));
        names.filter_map(|name| self.0.get(&name)).flatten().copied().take(TOKENS).collect()
    }

    fn add(&mut self, name: Span, part: Span) {
        self.0.entry(name).or_default().push(part);
    }

    fn add_declaration(&mut self, program: &Program, words: &Words, declaration: &Declaration) {
        let header = match declaration {
            Declaration::Synonym(header, _) => header,
            Declaration::Family(family) => return self.add_family(program, family),
            Declaration::Data(header, body) => {
                self.add_constructors(program, body);
                header
            }
            Declaration::Class(class) => {
                class.families.iter().for_each(|family| self.add_family(program, family));
                self.add_equations(program, &class.default_equations);
                let name = program.type_names[class.header.name].span;
                class
                    .methods
                    .iter()
                    .for_each(|&method| self.add(program.variables[method].span, words.line(name)));
                &class.header
            }
        };
        let name = program.type_names[header.name].span;
        self.add(name, header.span);
        header.signature.iter().for_each(|signature| self.add(name, program.types[signature.body].span));
    }

    fn add_instance(&mut self, program: &Program, words: &Words, instance: &Instance) {
        let mut add_head = |head: &InstanceHead| {
            for at in words.within(head.span).filter(|&at| words.token(at).kind.is_constructor()) {
                self.add(words.all[at].defined, head.span);
            }
        };
        match instance {
            Instance::Derived(head, _) => add_head(head),
            Instance::Class(instance) => {
                add_head(&instance.head);
                self.add_equations(program, &instance.equations);
                instance.data.iter().for_each(|data| self.add_constructors(program, &data.body));
            }
            Instance::Type(equation) => self.add_equations(program, std::slice::from_ref(equation)),
            Instance::Data(data) => {
                self.add(program.type_names[data.left.family].span, data.span);
                self.add_constructors(program, &data.body);
            }
        }
    }

    fn add_family(&mut self, program: &Program, Family { header, flavour, .. }: &Family) {
        self.add(program.type_names[header.name].span, header.span);
        if let FamilyFlavour::Closed(equations) = flavour {
            self.add_equations(program, equations);
        }
    }

    fn add_equations(&mut self, program: &Program, equations: &[Equation]) {
        equations.iter().for_each(|each| self.add(program.type_names[each.left.family].span, each.span));
    }

    fn add_constructors(&mut self, program: &Program, body: &DataBody) {
        for declared in &body.constructors {
            let constructor = &program.constructors[declared.constructor];
            self.add(constructor.span, declared.span);
            constructor
                .labels
                .iter()
                .for_each(|&label| self.add(program.variables[label].span, declared.span));
        }
    }
}
