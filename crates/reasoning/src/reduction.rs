//! A type's reduction, and why it goes no further.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use skolem_solver::Solver;
use skolem_types::constraints::Constraints;
use skolem_types::declarations::{Axiom, AxiomId};
use skolem_types::matching::{Unification, are_apart, match_types, unify};
use skolem_types::{Substitution, Type, TypeConstructor, TypeData, Types};

use super::calculation::{Calculation, Calculations};
use super::page::Page;
use super::words::{self, Words};
use super::{Place, Program};
use skolem_explain::words::listed;

/// The most applications for which it is told why they do not reduce.
const APPLICATIONS: usize = 10;

#[derive(Debug, Serialize)]
pub struct Reduction {
    pub calculation: Calculation,
    /// Nothing if the budget ran out.
    pub result: Option<String>,
    /// The applications of families in the result, each after those in its arguments.
    pub stuck: Vec<Stuck>,
}

#[derive(Debug, Serialize)]
pub struct Stuck {
    pub application: String,
    pub equations: Vec<Candidate>,
    /// Whether its family is one of `GHC.TypeLits`, which has no equations to show.
    pub is_built_in: bool,
}

#[derive(Debug, Serialize)]
pub struct Candidate {
    pub equation: String,
    pub span: Option<Place>,
    pub prospect: Prospect,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Prospect {
    NeverMatches,
    MightMatch,
    /// It matches, but so might an earlier equation of its closed family.
    Waits,
}

pub fn reduce(program: Program, constraints: &mut Constraints, solver: &Solver, of: Type) -> Reduction {
    let types = program.types;
    // The variables of an outer `forall` are unknown types, as the free ones are.
    let (_, context, body) = types.split_scheme(of);
    let of = types.qualified(&context, body);
    let normal = solver.session(types, program.declarations, constraints).normalise(of);
    let mut words = Words::new(program, constraints);
    let chain = words.normalisation(normal);
    let calculation = Calculations::default().calculation(&mut words, &chain);
    if !normal.is_final {
        return Reduction { calculation, result: None, stuck: Vec::new() };
    }
    let (mut applications, mut seen) = (Vec::new(), FxHashSet::default());
    types.visit(normal.form, |part, data| {
        if let TypeData::Family(family, arguments) = data
            && seen.insert(part)
        {
            applications.push((part, family, types.arguments(arguments)));
        }
        true
    });
    applications.sort_by_key(|application| types.size(application.0));
    let stuck = applications.into_iter().take(APPLICATIONS).map(|(application, family, arguments)| Stuck {
        application: words.printer.print(application),
        equations: candidates(&mut words, family, &arguments),
        is_built_in: types.as_primitive(family).is_some(),
    });
    let stuck = stuck.collect();
    Reduction { calculation, result: Some(words.printer.print(normal.form)), stuck }
}

fn candidates(words: &mut Words, family: TypeConstructor, arguments: &[Type]) -> Vec<Candidate> {
    let Program { declarations, .. } = words.program;
    let equations = declarations.families.get(family).map_or(&[][..], |family| &family.equations);
    let candidate = |&id: &AxiomId| {
        let axiom = &declarations.axioms[id];
        let (prospect, reason) = prospect(words, axiom, arguments);
        Candidate {
            equation: words::axiom(words.program, id),
            span: words.program.place(axiom.span),
            prospect,
            reason,
        }
    };
    equations.iter().map(candidate).collect()
}

fn prospect(words: &mut Words, axiom: &Axiom, arguments: &[Type]) -> (Prospect, String) {
    let program @ Program { types, declarations, .. } = words.program;
    if match_types(types, &axiom.variables, &axiom.patterns, arguments).is_some() {
        let earlier = axiom.incompatible.iter().map(|&earlier| &declarations.axioms[earlier]);
        let open = earlier.filter(|earlier| !are_apart(types, &earlier.patterns, arguments));
        let lines: Vec<String> = open.map(|earlier| program.line(earlier.span)).collect();
        if lines.is_empty() {
            return (
                Prospect::Waits,
                "matches, but nothing is reduced under an inner `forall` or `=>`".into(),
            );
        }
        return (
            Prospect::Waits,
            format!("matches, but is blocked by {}, which might yet match", listed(&lines, "and")),
        );
    }
    let needs = needs(types, axiom, arguments);
    // The error type prints as `_`, which keeps the equation's variables apart from the query's.
    let blanks: Substitution = axiom.variables.iter().map(|&variable| (variable, Type::ERROR)).collect();
    let mut word = |needs: &[(Type, Type)], verb: &str| {
        let mut code = |of| format!("`{}`", words.printer.print(types.substitute(of, &blanks)));
        listed(
            &needs
                .iter()
                .map(|&(part, shape)| format!("{} {verb} {}", code(part), code(shape)))
                .collect::<Vec<_>>(),
            "and",
        )
    };
    let unification = unify(types, &axiom.patterns, arguments);
    let is_apart = matches!(unification, Unification::Apart);
    let clash = needs.iter().find(|&&(part, shape)| are_apart(types, &[shape], &[part]));
    let reason = match (is_apart, clash) {
        (true, Some(&clash)) => format!("can never match: {}", word(&[clash], "is not")),
        (true, None) if needs.len() > 1 => {
            format!("can never match: it needs both {}", word(&needs, "to be"))
        }
        (true, None) => "can never match: it is for other kinds".into(),
        (false, _) if needs.is_empty() => "might yet match, once the kinds are known".into(),
        (false, _) if matches!(unification, Unification::Infinite) => {
            format!(
                "might yet match, if {}: a family that loops can stand for such a type",
                word(&needs, "is the same as")
            )
        }
        (false, _) => format!("might yet match, if {}", word(&needs, "turns out to be")),
    };
    (if is_apart { Prospect::NeverMatches } else { Prospect::MightMatch }, reason)
}

/// The parts of the arguments that are not what the patterns ask for, each with what they ask for.
fn needs(types: &Types, axiom: &Axiom, arguments: &[Type]) -> Vec<(Type, Type)> {
    let (mut needs, mut bound) = (Vec::new(), FxHashMap::default());
    let patterns = axiom.patterns.iter().map(|&pattern| types.canonical(pattern));
    let mut pending: Vec<(Type, Type)> = patterns.zip(arguments.iter().copied()).rev().collect();
    let mut seen = FxHashSet::default();
    while let Some((pattern, part)) = pending.pop() {
        let clashes = types.head(pattern).zip(types.head(part)).is_some_and(|(left, right)| left != right);
        let need = match (types.data(pattern), types.data(part)) {
            _ if !seen.insert((pattern, part)) => continue,
            (TypeData::Variable(_), _) => (*bound.entry(pattern).or_insert(part), part),
            (TypeData::Apply(f, a), TypeData::Apply(g, b)) if !clashes => {
                pending.extend([(a, b), (f, g)]);
                continue;
            }
            _ => (part, pattern),
        };
        needs.extend((need.0 != need.1).then_some(need));
    }
    needs
}

impl Reduction {
    pub fn text(&self) -> String {
        let mut page = Page::default();
        self.calculation.draw(&mut page, 0);
        if self.result.is_none() {
            page.line(0, "= ...");
            page.gap();
            let advice = if cfg!(target_family = "wasm") { "" } else { " `--max-steps` allows more." };
            page.line(0, &format!("The steps ran out before the reduction ended.{advice}"));
        } else if self.calculation.steps.is_empty() && self.stuck.is_empty() {
            page.gap();
            page.line(0, "There is no type family in it, so there is nothing to reduce.");
        }
        for Stuck { application, equations, is_built_in } in &self.stuck {
            page.gap();
            let why = match (is_built_in, equations.is_empty()) {
                (true, _) => ": its family is built in, and has no result for these arguments.",
                (false, true) => ": its family has no equations.",
                (false, false) => ":",
            };
            page.line(0, &format!("`{application}` is stuck{why}"));
            for candidate in equations {
                let line = candidate.span.map(|place| format!("line {}", place.start.line));
                page.line(2, &format!("{:9} {}", line.unwrap_or("imported".into()), candidate.equation));
                page.line(14, &candidate.reason);
            }
        }
        page.finish()
    }
}
