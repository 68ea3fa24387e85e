//! Dependency order.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;
use smallvec::{SmallVec, smallvec};

pub type Nodes = SmallVec<[usize; 2]>;

/// Nodes that need each other, in ascending order.
#[derive(Debug, PartialEq, Eq)]
pub struct Component {
    pub nodes: Nodes,
    pub is_cyclic: bool,
}

/// The components of the graph in which node `n` needs `needs[n]`: each after those that it needs, and
/// otherwise in ascending order. Both walks are iterative, as a chain of needs may be as long as the file.
pub fn components(needs: &[Vec<usize>]) -> Vec<Component> {
    let component = |nodes: Nodes| {
        let is_cyclic = nodes.len() > 1 || needs[nodes[0]].contains(&nodes[0]);
        Component { nodes, is_cyclic }
    };
    if needs.iter().enumerate().all(|(node, needed)| needed.iter().all(|&other| other <= node)) {
        return (0..needs.len()).map(|node| component(smallvec![node])).collect();
    }

    let mut graph = DiGraph::<(), ()>::with_capacity(needs.len(), needs.iter().map(Vec::len).sum());
    let nodes: Vec<NodeIndex> = needs.iter().map(|_| graph.add_node(())).collect();
    for (&node, needed) in nodes.iter().zip(needs) {
        graph.extend_with_edges(needed.iter().map(|&other| (node, nodes[other])));
    }
    let unordered = kosaraju_scc(&graph);
    let mut home = vec![0; needs.len()];
    for (index, members) in unordered.iter().enumerate() {
        members.iter().for_each(|member| home[member.index()] = index);
    }

    // A component is ready when a depth-first walk leaves the last of its nodes.
    let mut unfinished: Vec<usize> = unordered.iter().map(Vec::len).collect();
    let mut ordered = Vec::with_capacity(unordered.len());
    let mut walk = DfsPostOrder::empty(&graph);
    for &root in &nodes {
        walk.move_to(root);
        while let Some(node) = walk.next(&graph) {
            let index = home[node.index()];
            unfinished[index] -= 1;
            if unfinished[index] == 0 {
                let mut members: Nodes = unordered[index].iter().map(|member| member.index()).collect();
                members.sort_unstable();
                ordered.push(component(members));
            }
        }
    }
    ordered
}
