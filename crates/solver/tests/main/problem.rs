//! Problems as text, a line for each part:
//!
//! ```text
//! family F a                    or `closed F a`, whose equations are tried in order
//! axiom F [x] = [F x]
//! class D a; C a b | 0 -> 1     the superclasses, the class, and a functional dependency
//! instance C a b; C [a] [b]     the context, and then the head
//! forall a ?m {                 an implication, up to `}`; other names belong where they first occur
//! given a ~ [F a]
//! want F a ~ Int -- stuck       the outcome, if it is not to be solved
//! then ?m = Int                 what a meta must be afterwards
//! ```
//!
//! Everything lies within one declaration. An implication whose givens contradict is marked
//! `-- inaccessible`. `Num` and `Show` are standard classes, and `Integer` is the default.

use skolem_solver::Solver;
use skolem_source::Span;
use skolem_types::constraints::{Constraints, Failure, Goal, ImplicationId, Outcome, WantedId};
use skolem_types::declarations::{Axiom, Class, Declarations, Family, FunctionalDependency, Instance};
use skolem_types::matching::are_apart;
use skolem_types::reasons::{Reason, ScopeOrigin};
use skolem_types::{Printer, Sort, Type, TypeData, Types};

use crate::syntax::Names;

/// Few enough that a loop ends quickly in a debug build.
pub const STEPS: u64 = 5_000;

/// Solves the problem, compares each outcome, and has the kernel check each proof.
#[track_caller]
pub fn check(text: &str) {
    let types = Types::default();
    let mut problem = Problem::new(&types, text);
    Solver::new(STEPS).solve(&types, &problem.declarations, &mut problem.constraints, problem.root);
    problem.compare();
}

pub struct Problem<'a> {
    types: &'a Types,
    pub names: Names<'a>,
    pub declarations: Declarations,
    pub constraints: Constraints,
    pub root: ImplicationId,
    /// The implications in the order of the text, the declaration first.
    pub scopes: Vec<ImplicationId>,
    scope: ImplicationId,
    expectations: Vec<(&'a str, Expectation<'a>)>,
}

enum Expectation<'a> {
    Outcome(WantedId, &'a str),
    Inaccessible(ImplicationId, bool),
    Solution(Type, Type),
}

impl<'a> Problem<'a> {
    pub fn new(types: &'a Types, text: &'a str) -> Problem<'a> {
        let mut constraints = Constraints::default();
        let root = constraints.open(None, ScopeOrigin::Module, Span::BUILT_IN);
        let mut names = Names::new(types);
        let declarations = Declarations { defaults: vec![names.parse("Integer")], ..Declarations::default() };
        let mut problem = Problem {
            types,
            names,
            declarations,
            constraints,
            root,
            scopes: Vec::new(),
            scope: root,
            expectations: Vec::new(),
        };
        problem.open();
        text.lines().map(str::trim).filter(|line| !line.is_empty()).for_each(|line| problem.read(line));
        problem
    }

    fn open(&mut self) {
        self.scope = self.constraints.open(Some(self.scope), ScopeOrigin::Query, Span::BUILT_IN);
        self.scopes.push(self.scope);
    }

    fn read(&mut self, line: &'a str) {
        let (code, remark) = line.split_once(" -- ").unwrap_or((line, ""));
        let (keyword, rest) = code.split_once(' ').unwrap_or((code, ""));
        self.names.level = self.constraints.implications[self.scope].level;
        match keyword {
            "forall" => {
                self.open();
                self.names.level = self.names.level.inner();
                rest.trim_end_matches('{').split_whitespace().for_each(|name| _ = self.names.parse(name));
                self.expectations
                    .push((line, Expectation::Inaccessible(self.scope, remark == "inaccessible")));
            }
            "}" => self.scope = self.constraints.implications[self.scope].parent.unwrap(),
            "given" => _ = self.constraints.assume(self.scope, self.names.parse(rest)),
            "want" => {
                let goal = Goal::from_predicate(self.types, self.names.parse(rest));
                let place = self.expectations.len() as u32;
                let wanted =
                    self.constraints.want(self.scope, goal, Span::new(place, place + 1), Reason::Query);
                self.expectations.push((line, Expectation::Outcome(wanted, remark)));
            }
            "then" => {
                let (meta, solution) = rest.split_once(" = ").unwrap();
                self.expectations
                    .push((line, Expectation::Solution(self.names.parse(meta), self.names.parse(solution))));
            }
            _ => {
                let outer = std::mem::take(&mut self.names.variables);
                self.declare(keyword, rest);
                self.names.variables = outer;
            }
        }
        self.constraints.implications[self.scope].skolems.extend(self.names.introduced.drain(..));
    }

    fn declare(&mut self, keyword: &str, rest: &str) {
        let (types, span) = (self.types, Span::BUILT_IN);
        let (rest, dependency) =
            rest.split_once(" | ").map_or((rest, None), |(rest, last)| (rest, Some(last)));
        let mut parts: Vec<&str> = rest.split("; ").collect();
        let head = parts.pop().unwrap();
        let (name, arity) = (head.split(' ').next().unwrap(), head.split(' ').count() - 1);
        match keyword {
            "family" | "closed" => {
                let family = Family { arity, is_closed: keyword == "closed", ..Family::default() };
                self.declarations.families.insert(self.names.declare(name, Sort::TypeFamily, arity), family);
            }
            "axiom" => {
                let (left, right) = head.split_once(" = ").unwrap();
                let (left, result) = (self.names.parse(left), self.names.parse(right));
                let TypeData::Family(family, patterns) = types.view(left) else {
                    panic!("no family in `{head}`")
                };
                let patterns = types.arguments(patterns).to_vec();
                let Family { is_closed, equations, .. } = &self.declarations.families[family];
                let mut incompatible = equations.clone();
                incompatible.retain(|&id| {
                    *is_closed && !are_apart(types, &self.declarations.axioms[id].patterns, &patterns)
                });
                let variables = std::mem::take(&mut self.names.introduced);
                self.declarations
                    .add_axiom(types, Axiom { family, variables, patterns, result, incompatible, span });
            }
            "class" => {
                let class = self.names.declare(name, Sort::Class, arity);
                self.names.parse(head);
                let positions = |text: &str| text.split(' ').map(|number| number.parse().unwrap()).collect();
                let dependencies = dependency.and_then(|text| text.split_once(" -> "));
                let declared =
                    Class {
                        superclasses: parts.iter().map(|part| self.names.parse(part)).collect(),
                        parameters: std::mem::take(&mut self.names.introduced),
                        dependencies: Vec::from_iter(dependencies.map(|(from, to)| FunctionalDependency {
                            from: positions(from),
                            to: positions(to),
                        })),
                        is_standard: ["Num", "Show"].contains(&name),
                        is_numeric: name == "Num",
                        ..Class::default()
                    };
                self.declarations.classes.insert(class, declared);
            }
            "instance" => {
                let (class, arguments) = types.as_constructed(self.names.parse(head)).unwrap();
                let context = parts.iter().map(|part| self.names.parse(part)).collect();
                let variables = std::mem::take(&mut self.names.introduced);
                self.declarations.add_instance(
                    types,
                    Instance {
                        class,
                        variables,
                        context,
                        arguments: arguments.to_vec(),
                        overlap: None,
                        span,
                    },
                );
            }
            _ => panic!("no such line: `{keyword} {rest}`"),
        }
    }

    #[track_caller]
    pub fn compare(&self) {
        let types = self.types;
        for (line, expectation) in &self.expectations {
            match *expectation {
                Expectation::Outcome(wanted, expected) => {
                    assert_eq!(self.outcome(wanted), expected, "{line}")
                }
                Expectation::Inaccessible(scope, expected) => {
                    assert_eq!(
                        self.constraints.implications[scope].contradiction.is_some(),
                        expected,
                        "{line}"
                    );
                }
                Expectation::Solution(meta, solution) => {
                    let mut printer = Printer::new(types);
                    assert_eq!(printer.print(meta), printer.print(solution), "{line}");
                }
            }
        }
        assert_eq!(
            skolem_kernel::Proofs::new(types, &self.declarations, &self.constraints).check_all().err(),
            None
        );
    }

    /// What came of a wanted and its premises, which share its span. Empty if they are all solved.
    fn outcome(&self, wanted: WantedId) -> &'static str {
        let span = self.constraints.wanteds[wanted].span;
        let family = self.constraints.wanteds.values().filter(|wanted| wanted.span == span);
        let words = family.map(|wanted| match &wanted.outcome {
            Outcome::Proved(_) | Outcome::Assumed(_) | Outcome::Reduced { .. } => (0, ""),
            Outcome::Excused => (1, "excused"),
            Outcome::Failed(failure) => (2, word(failure)),
            Outcome::Pending => (3, "pending"),
        });
        words.max().unwrap().1
    }
}

pub fn word(failure: &Failure) -> &'static str {
    match failure {
        Failure::Mismatch { .. } => "mismatch",
        Failure::Stuck { .. } => "stuck",
        Failure::KindMismatch { .. } => "kind mismatch",
        Failure::Infinite { .. } => "infinite",
        Failure::Impredicative { .. } => "impredicative",
        Failure::Untouchable { .. } => "untouchable",
        Failure::Escape { .. } => "escape",
        Failure::Unsatisfied { .. } => "unsatisfied",
        Failure::Ambiguous { .. } => "ambiguous",
        Failure::Overlap { .. } => "overlap",
        Failure::OutOfSteps => "out of steps",
    }
}
