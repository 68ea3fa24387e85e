//! Definitions, the uses between them, and how a flaw spreads along those.

use std::collections::VecDeque;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use skolem_source::{Name, Span};

use crate::size_change::{Call, Termination, terminates};
use crate::{Flaw, Judgement, Objection, Use};

/// The most uses that an objection lists.
const LISTED: usize = 8;

#[derive(Default)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    pub calls: Vec<(Call, Span)>,
}

/// A function, a pattern binding or an instance.
#[derive(Default)]
pub(crate) struct Node {
    pub name: Option<(Name, Span)>,
    pub span: Span,
    /// The definition that it is local to.
    pub parent: Option<usize>,
    /// How many of its parameters are those of the definitions around it, and how many follow those.
    pub inherited: usize,
    pub arity: usize,
    pub is_witness: bool,
    /// The first flaw in its own text.
    pub flaw: Option<(Span, Flaw)>,
}

impl Node {
    fn is_instance(&self) -> bool {
        self.name.is_none() && self.parent.is_none()
    }

    fn shown(&self) -> Option<Name> {
        let name = self.name.as_ref().map_or("_".into(), |(name, _)| name.clone());
        (!self.is_instance()).then_some(name)
    }
}

impl Graph {
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn blame(&mut self, node: usize, span: Span, flaw: Flaw) {
        let known = &mut self.nodes[node].flaw;
        // A hole will be filled, and must not hide a flaw that will stay.
        known.take_if(|(_, first)| matches!(first, Flaw::Hole) && !matches!(flaw, Flaw::Hole));
        known.get_or_insert((span, flaw));
    }

    /// Finds the innermost definition around a place.
    pub fn owners(&self) -> impl Fn(&Graph, Span) -> Option<usize> + use<> {
        let mut order: Vec<usize> = (0..self.nodes.len()).collect();
        order.sort_by_key(|&node| self.nodes[node].span.start);
        move |graph, span| {
            let before = order.partition_point(|&node| graph.nodes[node].span.start <= span.start);
            let nearest = order[..before].last().copied();
            std::iter::successors(nearest, |&node| graph.nodes[node].parent)
                .find(|&node| graph.nodes[node].span.contains(span))
        }
    }

    pub fn place(&mut self, flaws: Vec<(Span, Flaw)>) {
        let owner = self.owners();
        for (span, flaw) in flaws {
            if let Some(node) = owner(self, span) {
                self.blame(node, span, flaw);
            }
        }
    }

    /// Blames one call in each group of definitions whose recursion may not end.
    pub fn find_loops(&mut self) {
        let ends = |call: &Call| (NodeIndex::new(call.caller), NodeIndex::new(call.callee));
        let groups =
            kosaraju_scc(&DiGraph::<(), ()>::from_edges(self.calls.iter().map(|(call, _)| ends(call))));
        let mut group_of = vec![0; self.nodes.len()];
        for (index, group) in groups.iter().enumerate() {
            group.iter().for_each(|node| group_of[node.index()] = index);
        }
        let mut recursive = vec![(Vec::new(), Vec::new()); groups.len()];
        for (call, span) in
            self.calls.iter().filter(|(call, _)| group_of[call.caller] == group_of[call.callee])
        {
            let (calls, spans) = &mut recursive[group_of[call.caller]];
            calls.push(call.clone());
            spans.push(*span);
        }
        for (calls, spans) in recursive {
            let (first, flaw) = match terminates(&calls) {
                Termination::Ends => continue,
                Termination::OutOfWork => (0, Flaw::OutOfWork),
                Termination::MayLoop(mut cycle) => {
                    // The call from an instance to its method is written nowhere.
                    cycle.retain(|&call| !self.nodes[calls[call].caller].is_instance());
                    (
                        cycle.first().copied().unwrap_or(0),
                        Flaw::Loop(cycle.iter().skip(1).map(|&call| spans[call]).collect()),
                    )
                }
            };
            self.blame(calls[first].caller, spans[first], flaw);
        }
    }

    pub fn judgements(&self) -> Vec<Judgement> {
        let judge = |(node, objection): (&Node, _)| {
            let ((name, name_span), &Node { span, is_witness, .. }) = (node.name.clone()?, node);
            Some(Judgement { name, name_span, span, is_local: node.parent.is_some(), is_witness, objection })
        };
        self.nodes.iter().zip(self.objections()).filter_map(judge).collect()
    }

    /// For each definition, the nearest flaw that it rests on.
    fn objections(&self) -> Vec<Option<Objection>> {
        let mut users = vec![Vec::new(); self.nodes.len()];
        self.calls.iter().for_each(|(call, span)| users[call.callee].push((call.caller, *span)));
        let own =
            |node: &Node| node.flaw.clone().map(|(span, flaw)| Objection { through: Vec::new(), flaw, span });
        let mut objections: Vec<Option<Objection>> = self.nodes.iter().map(own).collect();
        let mut pending: VecDeque<usize> =
            (0..users.len()).filter(|&node| objections[node].is_some()).collect();
        while let Some(used) = pending.pop_front() {
            for &(user, span) in &users[used] {
                if let (None, Some(mut objection)) = (&objections[user], objections[used].clone()) {
                    if !self.nodes[user].is_instance() {
                        objection.through.truncate(LISTED - 1);
                        objection.through.insert(0, Use { name: self.nodes[used].shown(), span });
                    }
                    objections[user] = Some(objection);
                    pending.push_back(user);
                }
            }
        }
        objections
    }
}
