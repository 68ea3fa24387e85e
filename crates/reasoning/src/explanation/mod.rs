//! For each branch of each function: what is given there, what must be shown, and the proof.

mod goals;
mod handout;
mod outline;
mod text;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use skolem_search::lemmas::LemmaCall;
use skolem_solver::Solver;
use skolem_source::Span;
use skolem_types::constraints::{Constraints, ImplicationId};

use self::goals::Findings;
use self::outline::{Outline, Outliner, Region};
use super::calculation::{Calculation, Calculations};
use super::subjects::BySpan;
use super::words::Words;
use super::{Place, Program, Subject};

#[derive(Debug, Serialize)]
pub struct Explanation {
    pub functions: Vec<Function>,
}

#[derive(Debug, Serialize)]
pub struct Function {
    pub name: String,
    pub heading: String,
    pub span: Option<Place>,
    pub has_errors: bool,
    /// Whether it depends on something unknown, so that its proofs may be missing.
    pub is_unchecked: bool,
    /// If its result is a witness: that it is a proof, or why it is not.
    pub standing: Option<String>,
    /// From its signature, class or instance. They hold in every branch.
    pub assumptions: Vec<Assumption>,
    /// Its clauses, each followed by the branches within it that add an assumption.
    pub branches: Vec<Branch>,
}

#[derive(Debug, Serialize)]
pub struct Branch {
    /// Its code up to the last pattern.
    pub head: String,
    pub span: Option<Place>,
    /// The position of the branch around it, whose assumptions hold here too.
    pub parent: Option<usize>,
    pub assumptions: Vec<Assumption>,
    /// The calls of lemmas in it.
    pub lemmas: Vec<Lemma>,
    /// A proof that two types that differ are equal, if the assumptions cannot all hold.
    pub contradiction: Vec<Calculation>,
    pub goals: Vec<Goal>,
}

/// A call whose result is a witness.
#[derive(Debug, Serialize)]
pub struct Lemma {
    pub call: String,
    #[serde(rename = "type")]
    pub statement: String,
    pub span: Option<Place>,
    /// Whether the call is recursive, which makes it the induction hypothesis.
    pub is_hypothesis: bool,
}

/// What the other stages of the check have to say.
#[derive(Default)]
pub struct Notes {
    pub errors: Vec<Span>,
    /// The definitions that depend on something unknown.
    pub unchecked: FxHashSet<Span>,
    /// Each witness, by the span of its clauses, with whether it is a proof.
    pub standings: FxHashMap<Span, String>,
    pub lemmas: Vec<LemmaCall>,
}

/// What one pattern or signature brings.
#[derive(Debug, Serialize)]
pub struct Assumption {
    pub origin: String,
    pub span: Option<Place>,
    /// The types that a pattern hides.
    pub hidden: Vec<String>,
    pub givens: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct Goal {
    pub claim: String,
    /// The code that asks for it.
    pub span: Option<Place>,
    pub reason: String,
    pub proved: bool,
    /// Whether the claim is the type of a hole.
    pub is_hole: bool,
    /// The proof, or as much of one as there is.
    pub calculations: Vec<Calculation>,
    /// What ends the proof, or stops it, if the calculations do not say.
    pub conclusion: Option<String>,
}

/// Explains `subjects`, given where the check found errors.
pub fn explain(
    program: Program,
    constraints: &mut Constraints,
    solver: &Solver,
    subjects: &[Subject],
    errors: &[Span],
) -> Explanation {
    explain_with(
        program,
        constraints,
        solver,
        subjects,
        &Notes { errors: errors.to_vec(), ..Notes::default() },
    )
}

pub fn explain_with(
    program: Program,
    constraints: &mut Constraints,
    solver: &Solver,
    subjects: &[Subject],
    notes: &Notes,
) -> Explanation {
    let holes: FxHashSet<Span> = program.facts.holes.iter().map(|hole| hole.span).collect();
    let errors: Vec<Span> = notes.errors.iter().copied().filter(|error| !holes.contains(error)).collect();
    let outliner = Outliner::new(program, constraints, &notes.lemmas);
    let outlines: Vec<Outline> = subjects.iter().map(|subject| outliner.outline(subject.span)).collect();
    let wanteds = outlines.iter().flat_map(|outline| &outline.regions).flat_map(|region| &region.wanteds);
    let findings = Findings::gather(program, constraints, solver, wanteds.copied().collect());
    // A clause that does not parse is in no definition, but its line begins with the function's name.
    let first_word = |error: &Span| {
        let file = program.sources.file(program.sources.file_of(*error)?);
        file.line(file.position(error.start).line).split(' ').next()
    };
    let broken: FxHashSet<&str> = errors.iter().filter_map(first_word).collect();
    let errors = BySpan::new(errors.iter().map(|error| (error.before(), ())));
    let words = |outline: &Outline| {
        let mut words = Words::new(program, constraints);
        outline.scope.inspect(|&scope| words.reserve_names(scope));
        words
    };
    let function = |(subject, outline): (&Subject, &Outline)| {
        let mut words_of_clause = words(outline);
        let assumptions = assumptions(&mut words_of_clause, &outline.outer);
        let mut branches = Vec::new();
        for region in &outline.regions {
            // Each clause numbers its hidden types afresh.
            if region.parent.is_none() {
                words_of_clause = words(outline);
            }
            branches.push(branch(&mut words_of_clause, &findings, region, &notes.lemmas));
        }
        Function {
            name: subject.name.clone(),
            heading: subject.heading(program),
            span: program.place(subject.span),
            has_errors: errors.within(subject.span).next().is_some()
                || broken.contains(subject.name.as_str()),
            is_unchecked: notes.unchecked.contains(&subject.span),
            standing: notes.standings.get(&subject.span).cloned(),
            assumptions,
            branches,
        }
    };
    Explanation { functions: subjects.iter().zip(&outlines).map(function).collect() }
}

fn branch(words: &mut Words, findings: &Findings, region: &Region, calls: &[LemmaCall]) -> Branch {
    let assumptions = assumptions(words, &region.scopes);
    let mut contradiction = Calculations::default();
    let mut proofs =
        region.scopes.iter().filter_map(|&scope| words.constraints.implications[scope].contradiction);
    if let Some(proof) = proofs.next() {
        let chain = words.chain(proof);
        contradiction.add(words, &chain);
    }
    let lemma = |&LemmaCall { span, statement, is_recursive }: &LemmaCall| Lemma {
        call: words.program.code(span),
        statement: words.printer.print(statement),
        span: words.program.place(span),
        is_hypothesis: is_recursive,
    };
    let lemmas = region.lemmas.iter().map(|&at| &calls[at]).map(lemma).collect();
    let mut goals: Vec<Goal> =
        region.wanteds.iter().filter_map(|&wanted| findings.goal(words, wanted)).collect();
    let holes = &words.program.facts.holes;
    goals.extend(region.holes.iter().map(|&at| findings.hole(words, &holes[at])));
    Branch {
        head: words.program.code(words.program.first_line(region.head)),
        span: words.program.place(region.span),
        parent: region.parent,
        assumptions,
        contradiction: contradiction.all,
        lemmas,
        goals,
    }
}

fn assumptions(words: &mut Words, scopes: &[ImplicationId]) -> Vec<Assumption> {
    let Words { program, constraints, .. } = *words;
    let types = program.types;
    let is_trivial =
        |predicate| types.as_equality(types.canonical(predicate)).is_some_and(|(left, right)| left == right);
    let assumption = |&scope: &ImplicationId| {
        let (origin, span) = program.origin(constraints, scope);
        let skolems = words.skolems(scope);
        let givens =
            constraints.implications[scope].givens.iter().map(|&given| constraints.givens[given].predicate);
        let givens = givens.filter(|&predicate| !is_trivial(predicate));
        let givens: Vec<String> = givens.map(|predicate| words.predicate(predicate)).collect();
        // A kind that the source never names is hidden too, but to list it would only puzzle.
        let variables = &constraints.implications[scope].skolems;
        let kinds =
            types.free_variables(&variables.iter().map(|&it| types.variable_kind(it)).collect::<Vec<_>>());
        let is_named = |name: &String| {
            givens.iter().any(|given| given.split([' ', '(', ')', '[', ']', ',']).any(|word| word == name))
        };
        let shown = skolems
            .into_iter()
            .zip(variables)
            .filter(|(name, variable)| !kinds.contains(variable) || is_named(name));
        let skolems = shown.map(|(name, _)| name).collect();
        Assumption {
            origin,
            span: program.place(span),
            hidden: if outline::is_pattern(constraints, scope) { skolems } else { Vec::new() },
            givens,
        }
    };
    scopes.iter().map(assumption).filter(|each| !each.hidden.is_empty() || !each.givens.is_empty()).collect()
}
