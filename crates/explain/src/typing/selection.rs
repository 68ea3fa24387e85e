//! One mistake gives one error: which failed wanteds are mistakes, and which only follow from them.
//!
//! The solver has excused the wanteds that merely waited for a failed one. What is left to do here
//! needs the source. A failure is dropped only for another error in the same top-level declaration,
//! for a rejected instance or equation that it may have needed, or because the solver gave up.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_constraints::Generated;
use skolem_constraints::declarations::Problem;
use skolem_search::families::awaits_meta;
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal, ImplicationId, Outcome, WantedId};
use skolem_types::reasons::{Reason, Requirement};
use skolem_types::{Level, Type, TypeData, Types};

use super::inference::{self, Inference, Undecided};
use skolem_search::givens::NEAREST_SCOPES;
use skolem_search::outline::Outline;

/// A failure, with what the program itself asked for: an instance's premise is traced back to that.
#[derive(Clone, Debug)]
pub(super) struct Mistake {
    pub failure: Failure,
    pub goal: Goal,
    pub span: Span,
    /// The code whose other failures follow from this one.
    extent: Span,
    /// The `do` block whose monad it disagrees with, if only the block's statements decide that monad.
    inferred_block: Option<Span>,
    pub reason: Reason,
    pub scope: ImplicationId,
    pub inference: Option<Inference>,
    /// The wanted that failed, then the one whose premise it is, and so on.
    pub path: Vec<WantedId>,
    /// Later failures that the same remedy would mend.
    pub repeats: Vec<Mistake>,
}

/// How sure it is that a failure is a mistake of its own, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Kind,
    /// Until a function that matches a GADT has its signature, its other failures mean little.
    NoSignature,
    TooManyArguments,
    Clash,
    Unproven,
    Limit,
    /// A type that any other error may have left open.
    Open,
    Ambiguous,
}

/// What failures have in common when one change mends them all.
#[derive(PartialEq, Eq, Hash)]
enum Cause {
    /// The two that differ, and the place that requires one of them, unless that is a signature.
    Types(Type, Type, Option<Span>),
    /// A variable of the result, for which the branches choose types.
    Choice(Type),
    Context(Level),
    InstancesFor(Type),
}

/// What has been reported in one top-level declaration.
#[derive(Default)]
struct Reported {
    has_error: bool,
    has_kind_error: bool,
    /// None lies within another.
    spans: BTreeSet<Span>,
    functions: FxHashSet<Span>,
    causes: FxHashMap<Cause, usize>,
}

/// The mistakes, in source order. `elsewhere` has the places of the errors that are no failed wanteds.
pub(super) fn select(
    types: &Types,
    generated: &Generated,
    outline: &Outline,
    elsewhere: &[Span],
) -> Vec<Mistake> {
    let wanteds = generated.constraints.wanteds.iter();
    let failed = wanteds.filter_map(|(id, _)| Mistake::new(types, generated, outline, id));
    let failed = failed.filter(|mistake| !mistake.misses_rejected_declaration(types, generated));
    let mut failed: Vec<(Rank, Mistake)> = failed.map(|mistake| (mistake.rank(types), mistake)).collect();
    failed.sort_by_key(|(rank, mistake)| (*rank, !matches!(mistake.reason, Reason::Pattern(_))));

    let mut owners: FxHashMap<Span, Reported> = FxHashMap::default();
    for &span in elsewhere {
        owners.entry(outline.owner(span)).or_default().has_error = true;
    }
    // If it is not the last argument that is missing, the others are of the wrong kinds.
    let unsaturated = generated
        .declaration_errors
        .iter()
        .filter(|error| matches!(error.problem, Problem::Unsaturated { .. }));
    for span in generated
        .term_errors
        .iter()
        .map(skolem_constraints::TermError::span)
        .chain(unsaturated.map(|error| error.span))
    {
        owners.entry(outline.owner(span)).or_default().spans.insert(span);
    }
    let mut mistakes: Vec<Mistake> = Vec::new();
    for (rank, mistake) in failed {
        if rank == Rank::Ambiguous
            && mistakes
                .iter()
                .take(NEAREST_SCOPES)
                .any(|other| mistake.awaits_use_near(other, types, generated, outline))
        {
            continue;
        }
        let reported = owners.entry(outline.owner(mistake.span)).or_default();
        let cause = mistake.cause(types);
        if let Some(&first) = cause.as_ref().and_then(|cause| reported.causes.get(cause)) {
            // Admitted too, so that what follows from the repeat is left out.
            if let Reason::Pattern(_) = mistake.reason {
                reported.admit(rank, &mistake);
            }
            mistakes[first].repeats.push(mistake);
        } else if reported.admit(rank, &mistake) {
            reported.causes.extend(cause.map(|cause| (cause, mistakes.len())));
            mistakes.push(mistake);
            if rank == Rank::Limit {
                break;
            }
        }
    }
    mistakes.sort_by_key(|mistake| mistake.span);
    mistakes
}

impl Reported {
    /// Records the failure, unless it follows from what is recorded already.
    fn admit(&mut self, rank: Rank, mistake: &Mistake) -> bool {
        let span = mistake.extent;
        let neighbours = [self.spans.range(..=span).next_back(), self.spans.range(span..).next()];
        let follows = self.has_kind_error
            || (rank >= Rank::Open && self.has_error)
            || neighbours.into_iter().flatten().any(|other| other.contains(span) || span.contains(*other))
            || mistake
                .inferred_block
                .is_some_and(|block| self.spans.range(block.before()..span).next().is_some())
            || mistake.function().is_some_and(|function| self.functions.contains(&function));
        if !follows {
            self.has_error = true;
            self.has_kind_error |= rank == Rank::Kind;
            self.spans.insert(span);
            self.functions.extend(mistake.function());
        }
        !follows
    }
}

impl Mistake {
    fn new(types: &Types, generated: &Generated, outline: &Outline, id: WantedId) -> Option<Mistake> {
        let mut root = &generated.constraints.wanteds[id];
        let Outcome::Failed(failure) = &root.outcome else { return None };
        let mut path = vec![id];
        while let Reason::Premise(parent) = root.reason {
            root = &generated.constraints.wanteds[parent];
            path.push(parent);
        }
        let (mut goal, span, reason, scope) = (root.goal, root.span, root.reason, root.scope);
        let (mut failure, mut extent) = ((**failure).clone(), span);
        if let (Reason::Pattern(_), Goal::Equal { found, required }) = (reason, &mut goal) {
            // The pattern's variables got their types from their uses alone, so those types say nothing.
            extent = outline.branch_of_pattern(span).map_or(span, |branch| branch.span);
            if let Failure::Mismatch { found: part, .. } = &mut failure
                && types.head(*part) == types.head(*found)
                && types.head(*found) != types.head(*required)
            {
                *found = types.replace(*found, &mut |part| {
                    matches!(types.data(part), TypeData::Meta(_)).then_some(Type::ERROR)
                });
                *part = *found;
            }
        }
        let mut inference = inference::classify(types, &generated.constraints, scope, &failure);
        if let Some(Inference::Undecided(undecided)) = &mut inference {
            let (unknown, inner) =
                (types.resolve(undecided.unknown), generated.constraints.implications[undecided.scope].span);
            let binding = outline.bindings_around(span).find(|binding| {
                let inferred = outline
                    .variable_of(binding)
                    .and_then(|variable| generated.facts.inferred.get(&variable.span));
                binding.span.contains(inner)
                    && inferred.is_some_and(|&inferred| types.free(&[inferred]).contains(&unknown))
            });
            undecided.binding = binding.map(|binding| binding.span);
            extent = undecided.binding.unwrap_or(extent);
        }
        let is_unsigned = |binding| {
            outline.variable_of(binding).is_some_and(|it| generated.facts.inferred.contains_key(&it.span))
        };
        let inferred_block = match reason {
            Reason::Expression(Requirement::Statement { block }) => {
                outline.bindings_around(block).all(is_unsigned).then_some(block)
            }
            _ => None,
        };
        Some(Mistake {
            failure,
            goal,
            span,
            extent,
            inferred_block,
            reason,
            scope,
            inference,
            path,
            repeats: Vec::new(),
        })
    }

    /// Whether an instance or equation that was rejected might have met the goal, or unfolded a given.
    fn misses_rejected_declaration(&self, types: &Types, generated: &Generated) -> bool {
        let Generated { constraints, facts, .. } = generated;
        let scopes = constraints.enclosing(self.scope).take(NEAREST_SCOPES);
        let mut givens = scopes.flat_map(|scope| &constraints.implications[scope].givens);
        let is_incomplete = |constructor| facts.incomplete.contains(&constructor);
        matches!(self.failure, Failure::Unsatisfied { predicate } if types.head(predicate).is_some_and(is_incomplete))
            || givens.any(|&given| {
                matches!(types.view(constraints.givens[given].predicate), TypeData::Family(family, _) if is_incomplete(family))
            })
    }

    /// Whether the definition with the `other` mistake uses a variable whose type this one would have it decide.
    ///
    /// ```haskell
    /// small = Box 1               -- open, by the monomorphism restriction
    /// big = pick True small       -- wrong
    /// ```
    fn awaits_use_near(
        &self,
        other: &Mistake,
        types: &Types,
        generated: &Generated,
        outline: &Outline,
    ) -> bool {
        let Failure::Ambiguous { predicate } = self.failure else { return false };
        let open = types.free_metas(&[predicate]);
        let mut used = outline
            .variables_within(outline.owner(other.span))
            .filter_map(|id| generated.facts.variables.get(id));
        !matches!(other.failure, Failure::Ambiguous { .. })
            && used.any(|&declared| types.free_metas(&[declared]).iter().any(|meta| open.contains(meta)))
    }

    pub fn is_about_kinds(&self) -> bool {
        matches!(self.reason, Reason::Kind(_) | Reason::KindApplication { .. })
    }

    pub fn requirement(&self) -> Option<Requirement> {
        match self.reason {
            Reason::Expression(requirement)
            | Reason::Pattern(requirement)
            | Reason::Parameter { requirement, .. } => Some(requirement),
            _ => None,
        }
    }

    /// The types in the goal.
    pub fn goal_types(&self) -> Vec<Type> {
        match self.goal {
            Goal::Equal { found, required } => vec![found, required],
            Goal::Holds(predicate) => vec![predicate],
        }
    }

    /// The function in whose call it arises.
    fn function(&self) -> Option<Span> {
        match self.reason {
            Reason::Expression(Requirement::Argument { function, .. })
            | Reason::Application { function, .. } => Some(function),
            Reason::Use { .. } => Some(self.span),
            _ => None,
        }
    }

    fn rank(&self, types: &Types) -> Rank {
        match (&self.failure, self.inference) {
            (Failure::OutOfSteps, _) => Rank::Limit,
            (_, Some(Inference::Undecided(Undecided { binding: Some(_), .. }))) => Rank::NoSignature,
            (_, Some(_)) | (Failure::Untouchable { .. } | Failure::Escape { .. }, _) => Rank::Open,
            (Failure::Ambiguous { .. }, _) => Rank::Ambiguous,
            _ if self.is_about_kinds() => Rank::Kind,
            (&Failure::Stuck { found, required }, _) if awaits_meta(types, &[found, required]) => {
                Rank::Ambiguous
            }
            // A function is no number because some call lacks an argument, which may be reported already.
            (&Failure::Unsatisfied { predicate }, _)
                if types.spine(predicate).1.last().is_some_and(|&last| types.as_function(last).is_some()) =>
            {
                Rank::Open
            }
            (Failure::Stuck { .. } | Failure::Unsatisfied { .. } | Failure::Overlap { .. }, _) => {
                Rank::Unproven
            }
            _ if matches!(self.reason, Reason::Application { .. }) => Rank::TooManyArguments,
            _ => Rank::Clash,
        }
    }

    fn cause(&self, types: &Types) -> Option<Cause> {
        match self.failure {
            _ if self.inference.is_some() => None,
            Failure::Mismatch { found, required } | Failure::Stuck { found, required } => {
                let (found, required) = (types.canonical(found), types.canonical(required));
                let demander = match self.requirement() {
                    _ if self.is_about_kinds() => None,
                    Some(Requirement::Signature { .. })
                        if types.as_variable(required).is_some()
                            && types.head(found).is_some()
                            && !types.free(&[found]).contains(&required) =>
                    {
                        return Some(Cause::Choice(required));
                    }
                    _ if !types.free_variables(&[found, required]).is_empty() => None,
                    Some(
                        Requirement::Signature { .. }
                        | Requirement::Method { .. }
                        | Requirement::Statement { .. },
                    ) => None,
                    Some(Requirement::Annotation { signature }) => Some(signature),
                    Some(Requirement::Branches { first } | Requirement::Elements { first }) => Some(first),
                    Some(Requirement::Scrutinee(scrutinee)) => Some(scrutinee),
                    _ => return None,
                };
                // `IO a` and `IO b`, each against a list, differ in the same way.
                let heads: Vec<Type> = self
                    .goal_types()
                    .iter()
                    .filter_map(|&side| Some(types.constructor(types.head(side)?)))
                    .collect();
                let (first, second) = match heads[..] {
                    [first, second] if first != second => (first, second),
                    _ => (found, required),
                };
                Some(Cause::Types(first.min(second), first.max(second), demander))
            }
            Failure::Unsatisfied { predicate } => Some(match deepest_open_level(types, predicate) {
                Some(level) => Cause::Context(level),
                None => Cause::InstancesFor(types.canonical(*types.spine(predicate).1.last()?)),
            }),
            _ => None,
        }
    }
}

/// For a predicate that a context could supply, as `Show a` but not `Show [a]`, the level of that context.
pub(super) fn deepest_open_level(types: &Types, predicate: Type) -> Option<Level> {
    let mut open: Vec<Type> = match types.as_constructed(predicate) {
        Some((class, arguments)) => {
            let visibilities = types.visibilities(types.constructor_kind(class));
            arguments
                .into_iter()
                .zip(visibilities)
                .filter_map(|(part, shown)| shown.then_some(part))
                .collect()
        }
        None => vec![predicate],
    };
    open.retain(|&part| types.head(part).is_none());
    types.free_variables(&open).into_iter().map(|variable| types.variable_level(variable)).max()
}
