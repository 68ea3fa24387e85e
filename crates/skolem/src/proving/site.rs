//! A hole as a problem for the search, and the test that a proof must pass before anyone sees it.

use std::collections::HashSet;

use skolem_constraints::facts::Hole;
use skolem_induction::{Outcome, Problem, Recursion, Solution, Text, Wanted};
use skolem_resolve::tree::{BindingForm, ExpressionForm};
use skolem_search::Theory;
use skolem_source::{Name, Span};
use skolem_totality::{Flaw, Judgement};
use skolem_types::constraints::ImplicationId;
use skolem_types::{Sort, Type, TypeConstructor};

use super::draft::Draft;
use super::surroundings::{Around, Locals, Role, clauses_around};
use crate::findings::Analysis;
use crate::request::Depth;

pub(super) struct Site<'a> {
    pub analysis: &'a Analysis,
    pub around: Vec<Around<'a>>,
    pub locals: Locals,
    pub problem: Problem,
    shows_kinds: bool,
    judgements: Vec<Judgement>,
}

impl<'a> Site<'a> {
    /// What is `wanted` under the givens of `scope`, with the variables that `hole` sees.
    pub fn new(
        analysis: &'a Analysis,
        hole: &Hole,
        scope: ImplicationId,
        wanted: Wanted,
        work: u64,
    ) -> Site<'a> {
        let judgements = analysis.judge();
        let (program, generated) = (&analysis.program, analysis.generated.borrow());
        let judged = |name: Span| judgements.iter().find(|judgement| judgement.name_span == name);

        let mut locals = Locals::default();
        for expression in program.expressions.values().filter(|expression| expression.span == hole.span) {
            let ExpressionForm::Hole(visible) = &expression.form else { continue };
            for &variable in visible {
                let declared = &program.variables[variable];
                let of = hole.locals.iter().rfind(|(name, _)| *name == declared.name);
                if let (Some(&(_, of)), true) =
                    (of, judged(declared.span).is_none_or(|local| local.objection.is_none()))
                {
                    locals.add(program, variable, of);
                }
            }
        }
        let (around, mut recursion) = (clauses_around(program, hole.span), None);
        for &Around { clause, role } in around.iter().rev() {
            match (role, &clause.patterns[..]) {
                (Role::Alternative(variable), &[pattern]) if locals.positions.contains_key(&variable) => {
                    locals.open(program, locals.positions[&variable], pattern);
                }
                (Role::Function(variable, _), patterns) => {
                    let parameters =
                        patterns.iter().map(|&pattern| locals.matched(program, pattern)).collect();
                    let declared = &program.variables[variable];
                    // Where there is a flaw already, a loop that the proof adds would go unseen.
                    let is_sound = judged(declared.span).is_some_and(|own| own.is_witness && !is_flawed(own));
                    let scheme = generated.facts.variables.get(variable).filter(|_| is_sound);
                    let takes_arguments =
                        scheme.is_some_and(|&of| skolem_totality::conclusion(&analysis.types, of).0 > 0);
                    if let (Some(&scheme), true) = (scheme, takes_arguments) {
                        recursion = Some(Recursion { name: declared.name.clone(), scheme, parameters });
                    }
                }
                _ => {}
            }
        }

        let groups = program
            .modules
            .iter()
            .rev()
            .filter(|module| !module.is_interface)
            .flat_map(|module| &module.bindings);
        let mut hidden: HashSet<&Name> = hole.locals.iter().map(|(name, _)| name).collect();
        let functions = groups.flat_map(|group| &group.bindings).filter_map(|binding| {
            let BindingForm::Function { variable, .. } = binding.form else { return None };
            let declared = &program.variables[variable];
            let is_usable = hidden.insert(&declared.name) && judged(declared.span)?.objection.is_none();
            Some((declared.name.clone(), *generated.facts.variables.get(variable).filter(|_| is_usable)?))
        });
        let constraints = &generated.constraints;
        let givens = constraints.enclosing(scope).flat_map(|scope| &constraints.implications[scope].givens);
        let problem = Problem {
            wanted,
            givens: givens.map(|&given| constraints.givens[given].predicate).collect(),
            locals: locals.all.clone(),
            recursion,
            functions: functions.collect(),
            equalities: equalities(analysis, hole.required),
            spare: spare_types(analysis),
            work,
        };
        Site { analysis, around, locals, problem, shows_kinds: false, judgements }
    }

    pub fn solve(&self) -> Outcome {
        skolem_induction::solve(
            &self.analysis.types,
            &self.analysis.generated.borrow().declarations,
            &self.problem,
        )
    }

    /// Mends what may have kept a proof from passing: first that its lemmas need kinds, and then that those of
    /// other modules are out of scope. False if nothing is left to try.
    pub fn take_more_care(&mut self) -> bool {
        if !std::mem::replace(&mut self.shows_kinds, true) {
            return true;
        }
        let (generated, before) = (self.analysis.generated.borrow(), self.problem.functions.len());
        self.problem
            .functions
            .retain(|(name, _)| generated.facts.definitions.iter().any(|own| own.name == *name));
        self.problem.functions.len() < before
    }

    pub fn text(&self, solution: &Solution, head: Option<&[skolem_induction::Piece]>) -> Option<Text> {
        let Analysis { program, types, generated, .. } = self.analysis;
        let is_taken = |name: &str| program.variables.values().any(|variable| variable.name == name);
        solution.text(types, &generated.borrow().declarations, head, &is_taken, self.shows_kinds)
    }

    /// The check of `after`, if it has fewer mistakes than `before`, none of them new, the kernel accepts it, and
    /// nothing has ceased to be total.
    pub fn accepts(&self, before: &Draft, after: &Draft) -> Option<Analysis> {
        let mut recheck = self.analysis.recheck(Depth::Solved);
        recheck.options.verify = true;
        let checked = recheck.text(&after.text);
        let own = |analysis: &Analysis, draft: &Draft| -> Vec<Option<u32>> {
            let within = analysis.mistakes.iter().filter(|&&span| analysis.file().span().contains(span));
            within.map(|&span| draft.origin(span)).collect()
        };
        let (old, new) = (own(self.analysis, before), own(&checked, after));
        let is_better =
            new.len() < old.len() && new.iter().all(|place| place.is_some() && old.contains(place));
        let flaws =
            |judgements: &[Judgement]| judgements.iter().filter(|judgement| is_flawed(judgement)).count();
        (is_better && checked.fault.is_none() && flaws(&checked.judge()) <= flaws(&self.judgements))
            .then_some(checked)
    }
}

/// Whether its own text has a flaw other than being unfinished.
fn is_flawed(judgement: &Judgement) -> bool {
    let objection = judgement.objection.as_ref();
    objection.is_some_and(|objection| objection.through.is_empty() && !matches!(objection.flaw, Flaw::Hole))
}

/// The types like `:~:` whose constructors are in scope: the one in `wanted`, and then the latest.
pub(super) fn equalities(analysis: &Analysis, wanted: Type) -> Vec<TypeConstructor> {
    let Analysis { program, types, .. } = analysis;
    let declarations = &analysis.generated.borrow().declarations;
    let in_scope = program.modules.last().into_iter().flat_map(|module| &module.constructors_in_scope);
    let in_scope: Vec<Span> = in_scope.map(|&constructor| program.constructors[constructor].span).collect();
    let witnesses = declarations.data_types.iter().filter_map(|(name, instances)| {
        let constructor = Theory { types, declarations }.witness_constructor(instances.first()?)?;
        in_scope.contains(&constructor.span).then_some(name)
    });
    let mut witnesses: Vec<TypeConstructor> = witnesses.collect();
    let own = types.head(skolem_totality::conclusion(types, wanted).1);
    witnesses.sort_by_key(|&name| (Some(name) != own, std::cmp::Reverse(name)));
    witnesses
}

fn spare_types(analysis: &Analysis) -> Vec<Type> {
    let types = &analysis.types;
    let is_spare = |&name: &TypeConstructor| {
        let info = types.constructor_info(name);
        ["Int", "Bool", "Char"].contains(&&*info.name)
            && !analysis.program.is_users(analysis.sources.file_of(info.span))
    };
    types
        .constructors_of_sort(Sort::Data)
        .into_iter()
        .filter(is_spare)
        .map(|name| types.constructor(name))
        .collect()
}
