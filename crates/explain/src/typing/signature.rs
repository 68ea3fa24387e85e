//! A match on a GADT with no signature to say what type its branches have.

use skolem_resolve::tree::{Binding, Variable};
use skolem_source::Span;
use skolem_types::constraints::{Failure, ImplicationId};
use skolem_types::declarations::DataConstructor;
use skolem_types::reasons::ScopeOrigin;
use skolem_types::{Level, Printer, Type, TypeData, Types, VariableInfo, VariableOrigin};

use super::MATCH_NEEDS_SIGNATURE;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::{margin, prefix, with_code};

/// The most signatures that are tried for one function.
const CANDIDATES: usize = 8;

/// A parameter's type with variables for its indices, and those indices with what each replaced.
struct Generalised {
    parameters: Vec<Type>,
    indices: Vec<(Type, Type)>,
}

/// A type that inference left open, and what a branch needs it to be. Generalisation may have made it a variable.
pub(super) fn undecided(types: &Types, failure: &Failure) -> Option<(Type, Type)> {
    let is_generalised = |side| matches!(types.view(side), TypeData::Variable(variable) if types.variable_info(variable).origin == VariableOrigin::Inferred);
    match *failure {
        Failure::Untouchable { meta, solution, .. } => Some((types.meta(meta), solution)),
        Failure::Mismatch { found, required } | Failure::Stuck { found, required } => {
            [(required, found), (found, required)].into_iter().find(|&(side, _)| is_generalised(side))
        }
        _ => None,
    }
}

impl<'a> Report<'a, '_> {
    /// The error for any failure in a function that matches a GADT, and that checks once it has a signature.
    pub fn match_needs_signature(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let teacher = match mistake.failure {
            Failure::Untouchable { scope, .. } => Some(scope),
            _ => self.scopes.iter().copied().find(|&scope| self.teaches(scope)),
        };
        if let (Some((unknown, solution)), Some(scope)) = (undecided(self.types, &mistake.failure), teacher) {
            return Some(self.no_best_type(mistake, unknown, solution, scope));
        }
        if !self.may_search {
            return None;
        }
        let (binding, variable) = self.unsigned_around(mistake.span).next()?;
        let (_, pattern, name) =
            self.matches_within(binding.span).into_iter().find(|each| self.teaches(each.0))?;
        let remedy = self.find_signature(binding, variable, mistake)?;
        let message = format!("`{}` matches on a GADT, so it needs a type signature", variable.name);
        let diagnostic = self.framed(&MATCH_NEEDS_SIGNATURE, mistake, message);
        let mut diagnostic = self
            .point(diagnostic, pattern, format!("`{name}` is a GADT constructor"))
            .note("without a signature, a function has just one type within its own definition, and no match can refine it");
        diagnostic.remedies.push(remedy);
        Some(diagnostic)
    }

    pub fn no_best_type(
        &mut self,
        mistake: &Mistake,
        unknown: Type,
        solution: Type,
        scope: ImplicationId,
    ) -> Diagnostic {
        let origin = self
            .types
            .free_metas(&[unknown])
            .last()
            .map_or(Span::BUILT_IN, |&meta| self.types.meta_info(meta).span);
        let inner = self.implication(scope).span;
        let unsigned = self.unsigned_around(mistake.span).find(|(binding, _)| binding.span.contains(inner));
        let is_match = matches!(self.implication(scope).origin, ScopeOrigin::Pattern { .. });
        let message = match (unsigned, is_match) {
            (Some((_, variable)), true) => {
                format!("`{}` matches on a GADT, so it needs a type signature", variable.name)
            }
            (None, true) => "this match on a GADT needs to be told its type".into(),
            (_, false) => "a type from outside cannot be inferred under an equality constraint".into(),
        };
        let mut givens = self.givens();
        givens.retain(|given| given.scope == scope && self.types.as_equality(given.predicate).is_some());
        let mut about: Vec<Type> = givens.iter().map(|given| given.predicate).collect();
        about.push(solution);
        self.name_known_variables(&about);

        let shown = self.show(solution);
        let diagnostic = Diagnostic::new(&MATCH_NEEDS_SIGNATURE, mistake.span, message)
            .label(format!("this needs a type from outside the match to be {shown}"));
        let rival = givens.iter().find_map(|given| {
            let (left, right) = self.types.as_equality(given.predicate)?;
            Some(self.replace(solution, right, left)).filter(|&rival| rival != self.types.canonical(solution))
        });
        let note = match rival {
            Some(rival) => {
                let rival = self.show(rival);
                format!("here {shown} and {rival} are the same, but outside the match they differ: either would fit, and neither is best")
            }
            None => "what a match teaches holds only inside it, so a type that the outside can see is never inferred from the inside".into(),
        };
        let mut diagnostic = self.point_at_givens(diagnostic, &givens).note(note);
        let Some((binding, variable)) = unsigned else {
            let place = self.quote(origin, "the whole `case`");
            return diagnostic.help(format!(
                "annotate {place} with its type, or move the match into a function that has a signature"
            ));
        };
        match self.find_signature(binding, variable, mistake) {
            Some(remedy) => diagnostic.remedies.push(remedy),
            None => diagnostic = diagnostic.help(format!("write a signature for `{}`", variable.name)),
        }
        diagnostic
    }

    /// The functions around `span` that have no signature, from the inside out.
    fn unsigned_around(&self, span: Span) -> impl Iterator<Item = (&'a Binding, &'a Variable)> + use<'a> {
        let outline = self.outline;
        let functions = outline
            .bindings_around(span)
            .filter_map(|binding| Some((binding, outline.variable_of(binding)?)));
        functions.filter(|(_, variable)| variable.signature.is_none())
    }

    fn teaches(&self, scope: ImplicationId) -> bool {
        let constraints = self.session.constraints();
        let mut givens = self.implication(scope).givens.iter();
        givens.any(|&given| self.types.as_equality(constraints.givens[given].predicate).is_some())
    }

    fn replace(&self, within: Type, old: Type, new: Type) -> Type {
        let old = self.types.canonical(old);
        self.types.replace(self.types.canonical(within), &mut |part| (part == old).then_some(new))
    }

    /// Guesses signatures, and gives the first with which the function checks.
    fn find_signature(
        &mut self,
        binding: &Binding,
        variable: &Variable,
        mistake: &Mistake,
    ) -> Option<Remedy> {
        let (name, margin) = (prefix(&variable.name), margin(self.sources, binding.span));
        let mut tried = Vec::new();
        for candidate in self.candidates(binding, variable, mistake) {
            let signature = format!("{name} :: {}", self.print_closed(candidate));
            if tried.len() < CANDIDATES && !tried.contains(&signature) {
                let text = with_code("it checks with this signature:", std::slice::from_ref(&signature));
                if let Some(remedy) =
                    self.tried(text, binding.span.before(), format!("{signature}\n{margin}"))
                {
                    return Some(remedy);
                }
                tried.push(signature);
            }
        }
        None
    }

    /// A type as a signature, in which every variable and meta is a variable of its own.
    fn print_closed(&self, candidate: Type) -> String {
        Printer::new(self.types).signature(candidate)
    }

    /// The inferred type with variables for the indices that are matched, and with each likely result.
    fn candidates(&self, binding: &Binding, variable: &Variable, mistake: &Mistake) -> Vec<Type> {
        let Some(&(_, inferred)) = self.facts.inferred.iter().find(|each| each.0 == variable.span) else {
            return Vec::new();
        };
        let (parameters, result) = self.arrows(inferred);
        let is_own = |scope| matches!(self.implication(scope).origin, ScopeOrigin::Inferred { name } if name == variable.span);
        let context: Vec<Type> =
            self.givens().iter().filter(|given| is_own(given.scope)).map(|given| given.predicate).collect();
        let matches = self.matches_within(binding.span);
        let constructors: Vec<&DataConstructor> = matches
            .iter()
            .filter_map(|each| match self.implication(each.0).origin {
                ScopeOrigin::Pattern { constructor, .. } => {
                    Some(&self.declarations.constructors[constructor])
                }
                _ => None,
            })
            .collect();

        let mut candidates = Vec::new();
        let fixed = self.undecided_solutions(binding, mistake);
        let solve = |within| {
            fixed.iter().fold(within, |within, &(meta, solution)| self.replace(within, meta, solution))
        };
        for shares_indices in [false, true] {
            let solved: Vec<Type> = parameters.iter().map(|&parameter| solve(parameter)).collect();
            let Generalised { parameters, indices } = self.generalise(&solved, &constructors, shares_indices);
            let mut results = vec![solve(result)];
            results.extend(fixed.iter().take(2).map(|fixed| fixed.1));
            let mut all: Vec<Type> = indices
                .iter()
                .map(|index| index.0)
                .filter(|&index| self.types.kind_of(index) == Type::TYPE)
                .collect();
            for &result in &results {
                all.push(result);
                all.extend(
                    indices
                        .iter()
                        .filter_map(|&(index, old)| self.reindex(result, old, index, &constructors)),
                );
            }
            all.retain(|&result| !self.types.has(result, skolem_types::Contents::ERROR));
            all.sort_by_key(|&result| {
                self.types.head(result).is_none() && indices.iter().all(|index| index.0 != result)
            });
            candidates.extend(
                all.into_iter()
                    .map(|result| self.types.qualified(&context, self.types.functions(&parameters, result))),
            );
        }
        candidates
    }

    /// What the branches of the function would have made of the metas that they could not solve.
    fn undecided_solutions(&self, binding: &Binding, mistake: &Mistake) -> Vec<(Type, Type)> {
        let wanteds =
            self.session.constraints().wanteds.values().filter(|wanted| binding.span.contains(wanted.span));
        let failures = wanteds.filter_map(|wanted| match &wanted.outcome {
            skolem_types::constraints::Outcome::Failed(failure) => Some(&**failure),
            _ => None,
        });
        let solutions = std::iter::once(&mistake.failure)
            .chain(failures)
            .filter_map(|failure| undecided(self.types, failure));
        solutions.take(CANDIDATES * 2).collect()
    }

    fn generalise(
        &self,
        parameters: &[Type],
        matched: &[&DataConstructor],
        shares_indices: bool,
    ) -> Generalised {
        let mut indices: Vec<(Type, Type)> = Vec::new();
        let mut generalise = |parameter: Type| {
            let (head, mut arguments) = self.types.spine(parameter);
            let positions = self.index_positions(parameter, matched);
            for (position, universal) in positions {
                let info = self.types.variable_info(universal);
                let name = self.index_name(parameter, position).unwrap_or(info.name.clone());
                let info = VariableInfo { name, level: Level(0), origin: VariableOrigin::Inferred, ..info };
                let shared = indices.first().map(|first| first.0).filter(|_| shares_indices);
                let index = shared.unwrap_or_else(|| self.types.variable(self.types.new_variable(info)));
                indices.push((index, std::mem::replace(&mut arguments[position], index)));
            }
            if arguments.is_empty() { parameter } else { self.types.apply_all(head, &arguments) }
        };
        let parameters = parameters.iter().map(|&parameter| generalise(parameter)).collect();
        Generalised { parameters, indices }
    }

    /// The name that the data declaration gives to this parameter, if it is a plain one.
    fn index_name(&self, of: Type, position: usize) -> Option<skolem_source::Name> {
        let data = self.declarations.data_types.get(self.types.head(of)?)?.first()?;
        Some(self.types.variable_info(*data.parameters.get(position)?).name)
    }

    /// The arguments of `of` about which one of the constructors teaches something.
    fn index_positions(
        &self,
        of: Type,
        matched: &[&DataConstructor],
    ) -> Vec<(usize, skolem_types::Variable)> {
        let count = self.types.spine(of).1.len();
        let own = matched.iter().filter(|each| {
            self.types.head(of).is_some() && self.types.head(each.result) == self.types.head(of)
        });
        let mut positions: Vec<_> = own
            .flat_map(|constructor| {
                let arguments = self.types.spine(constructor.result).1;
                constructor.context.iter().filter_map(move |&predicate| {
                    let index = self.types.as_equality(predicate)?.0;
                    Some((arguments.iter().position(|&each| each == index)?, self.as_variable(index)?))
                })
            })
            .filter(|each| each.0 < count)
            .collect();
        positions.sort_by_key(|each| each.0);
        positions.dedup_by_key(|each| each.0);
        positions
    }

    /// `result` with `index` for what it replaced, or for its own first index.
    fn reindex(&self, result: Type, old: Type, index: Type, matched: &[&DataConstructor]) -> Option<Type> {
        let (head, mut arguments) = self.types.spine(result);
        match self.index_positions(result, matched).first() {
            Some(&(position, _)) => arguments[position] = index,
            None if self.types.kind_of(index) == Type::TYPE && !arguments.is_empty() => {
                *arguments.last_mut()? = index
            }
            None => return Some(self.replace(result, old, index)),
        }
        Some(self.types.apply_all(head, &arguments))
    }
}
