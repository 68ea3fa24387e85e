//! Classes. A dictionary is an argument, so a method costs nothing where the context gives it. An instance
//! is a definition, which is used wherever the solver chose it:
//!
//! ```haskell
//! instance Known n => Known (S n) where known = SS known    -- total: the inner `known` is the given one
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_constraints::Generated;
use skolem_source::Span;
use skolem_types::constraints::{Constraints, Ground, Outcome, WantedId};
use skolem_types::declarations::InstanceId;

use crate::graph::{Graph, Node};
use crate::size_change::Call;
use crate::{Checked, Flaw};

/// Adds a call for each use of one of the user's instances. `written` has those with methods, by their heads.
pub(crate) fn link(
    checked: Checked,
    generated: &Generated,
    graph: &mut Graph,
    mut written: FxHashMap<Span, usize>,
) {
    let owner = graph.owners();
    for (id, wanted) in generated.constraints.wanteds.iter() {
        for instance in chosen(&generated.constraints, id) {
            let head = generated.declarations.instances[instance].span;
            if checked.program.is_users(checked.sources.file_of(head))
                && let Some(caller) = owner(graph, wanted.span)
            {
                let derived = || graph.add(Node { flaw: Some((head, Flaw::Instance)), ..Node::default() });
                let callee = *written.entry(head).or_insert_with(derived);
                graph.calls.push((Call { caller, callee, changes: Vec::new() }, wanted.span));
            }
        }
    }
}

/// The instances that a wanted rests on.
fn chosen(constraints: &Constraints, wanted: WantedId) -> Vec<InstanceId> {
    let (mut instances, mut pending, mut seen) = (Vec::new(), vec![wanted], FxHashSet::default());
    while let Some(wanted) = pending.pop() {
        if let Outcome::Reduced { ground, premises } = &constraints.wanteds[wanted].outcome
            && seen.insert(wanted)
        {
            if let Ground::Instance(instance, _) = *ground {
                instances.push(instance);
            }
            pending.extend(premises);
        }
    }
    instances
}
