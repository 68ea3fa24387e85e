//! What the evidence of a wanted rests on, through all of its premises.
//!
//! Premises may form a cycle, as a dictionary may hold itself. Each cycle must build one, though:
//! `Coercible Loop Int` does not follow from itself.

use rustc_hash::FxHashMap;
use skolem_types::constraints::{GivenId, Ground, Outcome, WantedId};

use super::{Fault, Proofs, Refusal};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Support {
    innermost: Option<GivenId>,
    unsolved: Option<WantedId>,
}

impl<'a> Proofs<'a> {
    /// Checks that a wanted's evidence proves its predicate within its scope, and gives the innermost
    /// given that it rests on.
    pub fn wanted(&mut self, id: WantedId) -> Result<Option<GivenId>, Refusal> {
        match self.survey(id)? {
            Support { unsolved: Some(unsolved), .. } => Err(Refusal::of_wanted(unsolved, Fault::Unsolved)),
            Support { innermost, .. } => Ok(innermost),
        }
    }

    /// Checks all the evidence there is for a wanted and its premises. Each is checked once.
    pub(super) fn survey(&mut self, root: WantedId) -> Result<Support, Refusal> {
        if let Some(&known) = self.supported.get(root) {
            return Ok(known);
        }
        if self.premises(root, true).is_empty() {
            let support = self.own_support(root)?;
            self.supported.insert(root, support);
            return Ok(support);
        }
        let (mut found, mut users) = (FxHashMap::default(), FxHashMap::<WantedId, Vec<WantedId>>::default());
        let (mut pending, mut order) = (vec![root], Vec::new());
        while let Some(id) = pending.pop() {
            if found.contains_key(&id) {
                continue;
            }
            order.push(id);
            if let Some(&known) = self.supported.get(id) {
                found.insert(id, known);
                continue;
            }
            found.insert(id, self.own_support(id)?);
            for &premise in self.premises(id, true) {
                users.entry(premise).or_default().push(id);
                pending.push(premise);
            }
        }
        if !users.is_empty() {
            self.refuse_idle_cycles(&order)?;
        }
        while let Some(premise) = order.pop() {
            for &user in users.get(&premise).into_iter().flatten() {
                let joined = self
                    .join(user, found[&user], found[&premise])
                    .map_err(|fault| Refusal::of_wanted(user, fault))?;
                if found.insert(user, joined) != Some(joined) {
                    order.push(user);
                }
            }
        }
        self.supported.extend(found);
        Ok(self.supported[root])
    }

    fn own_support(&mut self, id: WantedId) -> Result<Support, Refusal> {
        Ok(match self.constraints.wanteds[id].outcome {
            Outcome::Pending | Outcome::Excused | Outcome::Failed(_) => {
                Support { innermost: None, unsolved: Some(id) }
            }
            _ => {
                let innermost =
                    self.evidence(id).map_err(|refusal| Refusal { wanted: Some(id), ..refusal })?;
                Support { innermost, unsolved: None }
            }
        })
    }

    fn join(&self, user: WantedId, own: Support, premise: Support) -> Result<Support, Fault> {
        let constraints = self.constraints;
        let (scope, mut inherited) = (constraints.wanteds[user].scope, premise.innermost);
        // An abstraction discharges the givens within it, and may rest on any around it.
        if inherited.is_some_and(|given| !self.scopes.encloses(constraints.givens[given].scope, scope)) {
            let mut around = constraints.enclosing(scope);
            inherited = around.find_map(|outer| constraints.implications[outer].givens.last().copied());
        }
        let innermost = self.innermost(own.innermost.into_iter().chain(inherited))?;
        Ok(Support { innermost, unsolved: own.unsolved.or(premise.unsolved) })
    }

    fn premises(&self, id: WantedId, with_productive: bool) -> &'a [WantedId] {
        match &self.constraints.wanteds[id].outcome {
            Outcome::Reduced { ground, premises } if with_productive || !Ground::is_productive(ground) => {
                premises
            }
            _ => &[],
        }
    }

    /// Sorts the new wanteds by their steps that build no dictionary. Those that are left lie on a cycle.
    fn refuse_idle_cycles(&self, wanteds: &[WantedId]) -> Result<(), Refusal> {
        let premises = |id| if self.supported.contains_idx(id) { &[] } else { self.premises(id, false) };
        let mut uses = FxHashMap::<WantedId, usize>::default();
        wanteds
            .iter()
            .flat_map(|&id| premises(id))
            .for_each(|&premise| *uses.entry(premise).or_default() += 1);
        let mut free: Vec<WantedId> = wanteds.iter().copied().filter(|id| !uses.contains_key(id)).collect();
        while let Some(id) = free.pop() {
            for &premise in premises(id) {
                let count = uses.entry(premise).or_default();
                *count -= 1;
                free.extend((*count == 0).then_some(premise));
            }
        }
        let circular = wanteds.iter().find(|id| uses.get(id).is_some_and(|&count| count > 0));
        circular.map_or(Ok(()), |&id| Err(Refusal::of_wanted(id, Fault::Circular)))
    }
}

impl Refusal {
    pub(super) fn of_wanted(wanted: WantedId, fault: Fault) -> Refusal {
        Refusal { wanted: Some(wanted), step: None, fault }
    }
}
