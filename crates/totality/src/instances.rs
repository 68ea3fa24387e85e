//! Classes. A dictionary is an argument, so a method costs nothing where the context gives it. An instance
//! is a definition, which is used wherever the solver chose it:
//!
//! ```haskell
//! instance Known n => Known (S n) where known = SS known    -- total: the inner `known` is the given one
//! ```
//!
//! So the loops that are left are those among dictionaries: an instance that is its own premise, and a default
//! method that is given the dictionary that it is part of.

use rustc_hash::FxHashMap;
use skolem_constraints::Generated;
use skolem_source::Span;
use skolem_types::constraints::{Constraints, Ground, Outcome, WantedId};
use skolem_types::declarations::InstanceId;
use skolem_types::reasons::Reason;

use crate::graph::{Graph, Node};
use crate::size_change::Call;
use crate::{Checked, Flaw};

/// Adds a call for each use of one of the user's instances. `written` has those with methods, by their heads.
pub(crate) fn link(
    checked: Checked,
    generated: &Generated,
    graph: &mut Graph,
    mut written: FxHashMap<Span, usize>,
    defaults: &[usize],
) {
    let owner = graph.owners();
    // An instance passes itself to each default that it takes. One that makes use of that is refused below.
    let wanteds = generated.constraints.wanteds.iter();
    for (id, wanted) in wanteds.filter(|(_, wanted)| !matches!(wanted.reason, Reason::DefaultMethod)) {
        let Some(caller) = owner(graph, wanted.span) else { continue };
        if matches!(wanted.outcome, Outcome::Assumed(_)) {
            let mut around = std::iter::successors(Some(caller), |&node| graph.nodes[node].parent);
            if around.any(|node| defaults.contains(&node)) {
                graph.blame(caller, wanted.span, Flaw::Unjudged);
            }
        }
        let Some(instances) = chosen(&generated.constraints, id) else {
            graph.blame(caller, wanted.span, Flaw::Circular);
            continue;
        };
        for instance in instances {
            let head = generated.declarations.instances[instance].span;
            if checked.program.is_users(checked.sources.file_of(head)) {
                let derived = || graph.add(Node { flaw: Some((head, Flaw::Instance)), ..Node::default() });
                let callee = *written.entry(head).or_insert_with(derived);
                graph.calls.push((Call { caller, callee, changes: Vec::new() }, wanted.span));
            }
        }
    }
}

/// The instances that a wanted rests on. None if it rests on itself.
fn chosen(constraints: &Constraints, wanted: WantedId) -> Option<Vec<InstanceId>> {
    // Depth first. Each wanted comes up twice, the second time when its premises are done.
    let (mut instances, mut pending, mut done) = (Vec::new(), vec![(wanted, false)], FxHashMap::default());
    while let Some((wanted, is_done)) = pending.pop() {
        let Outcome::Reduced { ground, premises } = &constraints.wanteds[wanted].outcome else { continue };
        if is_done {
            done.insert(wanted, true);
        } else if let Some(&was_done) = done.get(&wanted) {
            was_done.then_some(())?;
        } else {
            done.insert(wanted, false);
            if let Ground::Instance(instance, _) = *ground {
                instances.push(instance);
            }
            pending.push((wanted, true));
            pending.extend(premises.iter().map(|&premise| (premise, false)));
        }
    }
    Some(instances)
}
