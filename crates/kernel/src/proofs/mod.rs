//! The proofs of wanteds.
//!
//! It knows nothing of the solver. It trusts the declarations, the generated implications and the
//! type store, and takes each coercion as a claim to be checked against the claims of its premises.
//! Each coercion is checked once, however many proofs share it.

mod arithmetic;
mod evaluation;
mod evidence;
mod representation;
mod rules;
mod scopes;
mod wanteds;

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_types::constraints::{Constraints, GivenId, GivenSource, ImplicationId, WantedId};
use skolem_types::declarations::{AxiomId, Declarations};
use skolem_types::proofs::{CoercionId, Premises, Rule};
use skolem_types::{Arguments, Type, TypeConstructor, Types, Variable};
use smallvec::SmallVec;

use self::scopes::Scopes;
use self::wanteds::Support;
use crate::equality::Equality;

/// The first step that does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The wanted whose proof has the step, if it was reached from one.
    pub wanted: Option<WantedId>,
    /// None if the fault is in the evidence of a class.
    pub step: Option<CoercionId>,
    pub fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The proof is sound, but of another equality.
    OtherGoal,
    /// The rule gives other sides than the step claims.
    WrongConclusion,
    /// A premise is no older than the step, so the proof could be circular.
    Circular,
    /// The first premise of a transitivity does not end where the second starts.
    BrokenTransitivity,
    /// A side of the premise is no `f a`. A family's application, above all, cannot be taken apart.
    NotDecomposable,
    /// The types are not one for each variable, of its kind.
    IllKinded,
    /// This earlier equation of a closed family might match too.
    NotApart(AxiomId),
    /// The equation is from a module that is not imported, so it may clash with one that is.
    OutOfSight(AxiomId),
    /// The given is no equality, or does not follow from its source.
    UnfoundedGiven(GivenId),
    /// The given belongs to an implication that does not enclose the proof.
    OutOfScope(GivenId),
    /// The skolem that stands for the binders of two `forall` types is known elsewhere.
    NotFresh(Variable),
    /// The premises are not those that the instance or rule asks for.
    WrongPremises,
    /// The wanted has no evidence.
    Unsolved,
}

impl Refusal {
    fn new(step: CoercionId, fault: Fault) -> Refusal {
        Refusal { wanted: None, step: Some(step), fault }
    }
}

type Givens = SmallVec<[GivenId; 4]>;

pub struct Proofs<'a> {
    pub(crate) types: &'a Types,
    pub(crate) declarations: &'a Declarations,
    pub(crate) constraints: &'a Constraints,
    pub(crate) equality: Equality<'a>,
    scopes: Scopes,
    /// For each step found sound, the innermost given that it rests on.
    checked: ArenaMap<CoercionId, Option<GivenId>>,
    /// For each wanted whose evidence was found sound, what it rests on.
    supported: ArenaMap<WantedId, Support>,
    /// The normal form of each call that was computed.
    results: FxHashMap<(TypeConstructor, Arguments), Type>,
    /// The variables that any assumption mentions, once a `forall` has called for them.
    assumed_variables: Option<FxHashSet<Variable>>,
}

impl<'a> Proofs<'a> {
    pub fn new(types: &'a Types, declarations: &'a Declarations, constraints: &'a Constraints) -> Proofs<'a> {
        Proofs {
            types,
            declarations,
            constraints,
            equality: Equality::new(types),
            scopes: Scopes::new(constraints),
            checked: ArenaMap::with_capacity(constraints.coercions.len()),
            supported: ArenaMap::with_capacity(constraints.wanteds.len()),
            results: FxHashMap::default(),
            assumed_variables: None,
        }
    }

    /// Checks the evidence of every solved wanted and of every contradiction.
    pub fn check_all(&mut self) -> Result<(), Refusal> {
        let constraints = self.constraints;
        constraints.wanteds.iter().try_for_each(|(id, _)| self.survey(id).map(drop))?;
        constraints.implications.iter().try_for_each(|(scope, implication)| {
            implication.contradiction.map_or(Ok(()), |proof| self.check(proof, scope))
        })
    }

    /// Checks that `proof` proves `left ~ right` within `scope`.
    pub fn proves(
        &mut self,
        proof: CoercionId,
        scope: ImplicationId,
        left: Type,
        right: Type,
    ) -> Result<(), Refusal> {
        self.check(proof, scope)?;
        self.concludes(proof, left, right).map_err(|_| Refusal::new(proof, Fault::OtherGoal))
    }

    /// Checks that `proof` proves what it claims within `scope`.
    pub fn check(&mut self, proof: CoercionId, scope: ImplicationId) -> Result<(), Refusal> {
        let mut pending = SmallVec::<[CoercionId; 16]>::from_slice(&[proof]);
        while let Some(step) = pending.pop() {
            if self.checked.contains_idx(step) {
                continue;
            }
            let refuse = |fault| Refusal::new(step, fault);
            let (premises, givens) = self.support(step).map_err(refuse)?;
            if premises.iter().any(|&premise| premise >= step) {
                return Err(refuse(Fault::Circular));
            }
            if premises.iter().any(|&premise| !self.checked.contains_idx(premise)) {
                pending.push(step);
                pending.extend(premises);
                continue;
            }
            self.check_rule(step).map_err(refuse)?;
            let inherited = premises.iter().filter_map(|&premise| self.checked[premise]);
            let innermost = self.innermost(inherited.chain(givens)).map_err(refuse)?;
            self.checked.insert(step, innermost);
        }
        match self.checked[proof] {
            Some(given) if !self.scopes.encloses(self.constraints.givens[given].scope, scope) => {
                Err(Refusal::new(proof, Fault::OutOfScope(given)))
            }
            _ => Ok(()),
        }
    }

    /// The coercions and givens that a step rests on directly. A derived given rests on its sources.
    fn support(&self, step: CoercionId) -> Result<(Premises, Givens), Fault> {
        let rule = &self.constraints.coercions[step].rule;
        if let Rule::Given(given) = *rule {
            self.sources(given)
        } else {
            Ok((rule.premises(), Givens::new()))
        }
    }

    fn sources(&self, mut given: GivenId) -> Result<(Premises, Givens), Fault> {
        let (mut premises, mut givens) = (Premises::new(), Givens::new());
        loop {
            givens.push(given);
            let source = match self.constraints.givens[given].source {
                GivenSource::Assumed => return Ok((premises, givens)),
                GivenSource::Consequence(source, _)
                | GivenSource::Instantiated(source, _)
                | GivenSource::Inverted(source, ..) => source,
                GivenSource::Rewritten(source, coercion) => {
                    premises.push(coercion);
                    source
                }
            };
            if source >= given {
                return Err(Fault::Circular);
            }
            given = source;
        }
    }

    /// The given in whose scope all the others hold too. Givens of two branches have none.
    fn innermost(&self, mut givens: impl Iterator<Item = GivenId>) -> Result<Option<GivenId>, Fault> {
        let scope = |given: GivenId| self.constraints.givens[given].scope;
        givens.try_fold(None, |innermost, given| match innermost {
            Some(inner) if self.scopes.encloses(scope(given), scope(inner)) => Ok(Some(inner)),
            Some(outer) if !self.scopes.encloses(scope(outer), scope(given)) => Err(Fault::OutOfScope(given)),
            _ => Ok(Some(given)),
        })
    }
}
