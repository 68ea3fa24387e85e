//! From classes back to types.

use rustc_hash::FxHashMap;
use skolem_source::recurse;
use skolem_types::{Arguments, Type, TypeData};

use super::completion::Progress;
use super::{Closure, Node, Shape};

/// What each class has become, or nothing while its own parts are being written.
type Written = FxHashMap<Node, Option<Type>>;

/// The state of one rewriting, in which `choose` gives the member to write for a node, or none to
/// leave the node as it is.
struct Rewriting<F> {
    choose: F,
    written: Written,
    met_cycle: bool,
}

impl Closure<'_> {
    /// The type that completed rules rewrite a node to. A class that contains itself is unfolded once.
    pub fn normal_form(&self, node: Node) -> Type {
        self.rewrite(node, &mut Rewriting::new(|node| Some(self.representative(node))))
    }

    /// A type equal to the node, in which the head that its class is known to have shows.
    pub fn with_head_exposed(&self, node: Node) -> Type {
        let (head, arguments) = self.spine(node);
        let apply = |function, &argument: &Node| self.types.apply(function, self[argument].term);
        arguments.iter().fold(self[head].term, apply)
    }

    /// The member that the others of its class are rewritten to, which orients the givens: a
    /// constructor, else the outermost skolem, else a meta, else an application that does not reduce.
    pub fn representative(&self, node: Node) -> Node {
        let rank = |&member: &Node| {
            let term = self[member].term;
            let rank = match (self.types.data(term), self[member].progress) {
                (TypeData::Variable(variable), _) => (0, self.types.variable_level(variable).0),
                (TypeData::Meta(_), _) if self.types.follow(term) != term => (4, 0),
                (TypeData::Family(..), Progress::Done | Progress::Duplicate(_)) => (3, 0),
                (TypeData::Family(..), _) => (2, 0),
                _ => (1, 0),
            };
            (rank, member)
        };
        self.structure(node).or_else(|| self.members(node).min_by_key(rank)).unwrap_or(node)
    }

    /// Writes `nodes` so that the classes of `inspected` show their structure, and always look the same.
    /// Tells also whether a cycle cut that short.
    pub(super) fn spell_out(&self, nodes: &[Node], inspected: &[Node]) -> (Arguments, bool) {
        let classes: FxHashMap<Node, Node> =
            inspected.iter().rev().map(|&node| (self[node].root, node)).collect();
        let mut rewriting = Rewriting::new(|node: Node| {
            let first = *classes.get(&self[node].root)?;
            Some(self.structure(node).unwrap_or_else(|| self.representative(first)))
        });
        (nodes.iter().map(|&node| self.rewrite(node, &mut rewriting)).collect(), rewriting.met_cycle)
    }

    fn rewrite(&self, node: Node, rewriting: &mut Rewriting<impl Fn(Node) -> Option<Node>>) -> Type {
        let class = self[node].root;
        if let Some(&written) = rewriting.written.get(&class) {
            rewriting.met_cycle |= written.is_none();
            return written.unwrap_or(self[node].term);
        }
        let Some(member) = (rewriting.choose)(node) else { return self[node].term };
        rewriting.written.insert(class, None);
        let parts: Arguments =
            recurse(|| self.parts(member).iter().map(|&part| self.rewrite(part, rewriting)).collect());
        let term = self.rebuild(member, &parts);
        rewriting.written.insert(class, Some(term));
        term
    }

    /// A type equal to the node in which no skolem or meta is one that `is_banned`.
    pub fn express_without(&self, node: Node, is_banned: &impl Fn(Type) -> bool) -> Option<Type> {
        self.express(node, is_banned, &mut Written::default())
    }

    fn express(&self, node: Node, is_banned: &impl Fn(Type) -> bool, written: &mut Written) -> Option<Type> {
        let class = self[node].root;
        if let Some(&known) = written.get(&class) {
            return known;
        }
        written.insert(class, None);
        let mut members = std::iter::once(self.representative(node)).chain(self.members(node));
        let term = members.find_map(|member| {
            let term = self[member].term;
            if self[member].shape == Shape::Atom && (is_banned(term) || self.types.follow(term) != term) {
                return None;
            }
            let parts = self.parts(member).iter().map(|&part| self.express(part, is_banned, written));
            Some(self.rebuild(member, &recurse(|| parts.collect::<Option<Arguments>>())?))
        });
        written.insert(class, term);
        term
    }

    fn rebuild(&self, node: Node, parts: &[Type]) -> Type {
        match self[node].shape {
            Shape::Apply(_) => self.types.apply(parts[0], parts[1]),
            Shape::Family(family, _) => self.types.family(family, parts),
            Shape::Constructor(_) | Shape::Atom => self[node].term,
        }
    }
}

impl<F> Rewriting<F> {
    fn new(choose: F) -> Rewriting<F> {
        Rewriting { choose, written: Written::default(), met_cycle: false }
    }
}
