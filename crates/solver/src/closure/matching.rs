//! Matching and apartness, modulo the classes. Axioms and class instances share them.

use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::recurse;
use skolem_types::{Head, Index, Substitution, Top, Type, TypeData, Variable};
use smallvec::SmallVec;

use super::{Closure, Node, Nodes, Shape};

const LARGE_PATTERN: u32 = 64;

pub struct Match {
    /// For each variable its value, or the variable itself if the patterns do not decide it.
    pub values: Nodes,
    /// Whether the patterns, at these values, are the very targets and not just equal to them.
    pub is_exact: bool,
}

pub enum Comparison {
    /// With a value for some classes.
    Unifiable(FxHashMap<Node, Node>),
    Apart,
    /// Kinds that no argument spells out were compared too.
    ApartWithKinds,
}

struct Matching<'a> {
    variables: &'a [Variable],
    values: SmallVec<[Option<Node>; 4]>,
    is_exact: bool,
    blockers: &'a mut Nodes,
    /// The large patterns that have matched, since synonyms can make one a graph.
    matched: FxHashSet<(Type, Node)>,
}

impl Matching<'_> {
    fn block(&mut self, blockers: &[Node]) -> Option<()> {
        self.blockers.extend_from_slice(blockers);
        None
    }
}

impl Closure<'_> {
    /// The values of `variables` that make `patterns` equal to `targets`. On failure, `blockers` gains
    /// the nodes of which more would have to be known.
    pub fn match_patterns(
        &mut self,
        variables: &[Variable],
        patterns: &[Type],
        targets: &[Node],
        blockers: &mut Nodes,
    ) -> Option<Match> {
        let mut matching = Matching {
            variables,
            values: SmallVec::new(),
            is_exact: true,
            blockers,
            matched: FxHashSet::default(),
        };
        variables.iter().for_each(|_| matching.values.push(None));
        for (&pattern, &target) in patterns.iter().zip(targets) {
            self.match_pattern(pattern, target, &mut matching)?;
        }
        let mut values = Nodes::new();
        for (value, &variable) in matching.values.iter().zip(variables) {
            values.push(value.unwrap_or_else(|| self.add(self.types.variable(variable))));
        }
        Some(Match { values, is_exact: matching.is_exact })
    }

    fn match_pattern(&mut self, pattern: Type, target: Node, matching: &mut Matching) -> Option<()> {
        let data = self.types.view(pattern);
        let (TypeData::Constructor(_) | TypeData::Apply(..)) = data else {
            let position =
                matching.variables.iter().position(|&variable| data == TypeData::Variable(variable));
            let required = match position {
                Some(position) => *matching.values[position].get_or_insert(target),
                None => self.add(pattern),
            };
            matching.is_exact &= required == target;
            return if self.are_equal(required, target) {
                Some(())
            } else {
                matching.block(&[required, target])
            };
        };
        if self.types.size(pattern) > LARGE_PATTERN && !matching.matched.insert((pattern, target)) {
            return Some(());
        }
        let Some(structure) = self.structure(target) else { return matching.block(&[target]) };
        matching.is_exact &= structure == target;
        match (data, self[structure].shape) {
            (TypeData::Constructor(wanted), Shape::Constructor(found)) if wanted == found => Some(()),
            (TypeData::Apply(f, a), Shape::Apply([g, b])) => recurse(|| {
                self.match_pattern(f, g, matching)?;
                self.match_kind(f, g, matching)?;
                self.match_pattern(a, b, matching)
            }),
            _ => None,
        }
    }

    /// Kind arguments fix every kind but those within `f a`, where `a` could be of any.
    fn match_kind(&mut self, function: Type, target: Node, matching: &mut Matching) -> Option<()> {
        let Some(variable) = self.types.as_variable(function) else { return Some(()) };
        match self.types.kind_of(self[target].term) {
            Type::ERROR => matching.block(&[target]),
            kind => {
                let kind = self.demanded(kind);
                self.match_pattern(self.types.variable_kind(variable), kind, matching)
            }
        }
    }

    pub fn substitution(&self, variables: &[Variable], found: &Match) -> Substitution {
        variables.iter().zip(&found.values).map(|(&variable, &value)| (variable, self[value].term)).collect()
    }

    /// Whether the two lists could become equal, if each class without a structure for which `is_open`
    /// holds may become any finite type.
    pub fn could_unify(
        &mut self,
        left: &[Node],
        right: &[Node],
        is_open: impl Fn(&Self, Node) -> bool,
    ) -> bool {
        let Comparison::Unifiable(bindings) = self.compare(left, right, is_open, &mut Nodes::new()) else {
            return false;
        };
        !bindings.iter().any(|(&class, &value)| self.occurs(class, value, &bindings))
    }

    /// The same in more detail, and with infinite types too. `inspected` gains the nodes that were compared.
    pub(super) fn compare(
        &mut self,
        left: &[Node],
        right: &[Node],
        is_open: impl Fn(&Self, Node) -> bool,
        inspected: &mut Nodes,
    ) -> Comparison {
        let mut otherwise = Comparison::Apart;
        let mut bindings = FxHashMap::default();
        let mut compared = FxHashSet::default();
        let mut pending: SmallVec<[(Node, Node); 8]> =
            left.iter().copied().zip(right.iter().copied()).rev().collect();
        while let Some((left, right)) = pending.pop() {
            inspected.extend([left, right]);
            let [left, right] = [left, right].map(|node| {
                let mut class = self[node].root;
                while let Some(&value) = bindings.get(&class) {
                    class = value;
                }
                class
            });
            if left == right {
                continue;
            }
            match [left, right].map(|class| self.structure(class).map(|structure| self[structure].shape)) {
                [Some(Shape::Apply([f, a])), Some(Shape::Apply([g, b]))] => {
                    if compared.insert((left, right)) {
                        pending.extend([(a, b), (f, g)]);
                        if let Some(kinds) = self.open_kinds([f, g], [a, b]) {
                            otherwise = Comparison::ApartWithKinds;
                            pending.push(kinds);
                        }
                    }
                }
                [_, None] if is_open(self, right) => bindings.extend([(right, left)]),
                [None, _] if is_open(self, left) => bindings.extend([(left, right)]),
                _ if [left, right].iter().all(|&side| self.types.is_scheme(self[side].term)) => {}
                _ => return otherwise,
            }
        }
        Comparison::Unifiable(bindings)
    }

    /// Whether a class stands within `whole` under constructors alone, once `bindings` are applied.
    fn occurs(&self, class: Node, whole: Node, bindings: &FxHashMap<Node, Node>) -> bool {
        let (mut pending, mut seen) = (Nodes::from_slice(&[whole]), FxHashSet::default());
        while let Some(part) = pending.pop().map(|part| self[part].root) {
            match self.structure(part) {
                _ if part == class => return true,
                _ if !seen.insert(part) => {}
                Some(structure) => pending.extend_from_slice(self.parts(structure)),
                None => pending.extend(bindings.get(&part).copied()),
            }
        }
        false
    }

    /// The kinds of two arguments, where an unknown function leaves room for them to differ.
    fn open_kinds(&mut self, functions: [Node; 2], arguments: [Node; 2]) -> Option<(Node, Node)> {
        functions.iter().find(|&&function| self.head(function).is_none())?;
        let kinds = arguments.map(|argument| self.types.kind_of(self[argument].term));
        (!kinds.contains(&Type::ERROR)).then(|| (self.add(kinds[0]), self.add(kinds[1])))
    }

    /// A node's head and what it is applied to, looking through the classes.
    pub fn spine(&self, node: Node) -> (Node, Nodes) {
        let mut arguments = Nodes::new();
        let head = self.descend(node, |argument| arguments.push(argument));
        arguments.reverse();
        (head, arguments)
    }

    pub fn head(&self, node: Node) -> Head {
        match self[self.descend(node, |_| ())].shape {
            Shape::Constructor(constructor) => Some(constructor),
            _ => None,
        }
    }

    /// In order, the entries of an index that `arguments` might match. `blockers` gains the nodes for
    /// lack of whose constructors others were passed over.
    pub fn matching_in<T: Copy + Ord>(
        &self,
        index: &Index<T>,
        arguments: &[Node],
        blockers: &mut Nodes,
    ) -> Vec<T> {
        index.search(arguments, |argument| {
            self.top(argument).unwrap_or_else(|head| {
                blockers.push(head);
                Top::Opaque
            })
        })
    }

    /// In order, the entries that `arguments` might come to match, at the positions that count.
    pub fn unifying_in<T: Copy + Ord>(
        &self,
        index: &Index<T>,
        arguments: &[Node],
        counts: impl Fn(usize) -> bool,
    ) -> Vec<T> {
        let arguments: SmallVec<[Option<Node>; 4]> =
            arguments.iter().enumerate().map(|(at, &argument)| counts(at).then_some(argument)).collect();
        index.search(&arguments, |argument| match argument.map(|argument| self.top(argument)) {
            Some(Ok(Top::Constructed(head, own))) => {
                Top::Constructed(head, own.into_iter().map(Some).collect())
            }
            _ => Top::Open,
        })
    }

    /// A node's constructor and arguments, or else its head.
    fn top(&self, node: Node) -> Result<Top<Node>, Node> {
        let (head, arguments) = self.spine(node);
        match self[head].shape {
            Shape::Constructor(constructor) => Ok(Top::Constructed(constructor, arguments)),
            _ => Err(head),
        }
    }

    fn descend(&self, mut node: Node, mut pass: impl FnMut(Node)) -> Node {
        // Only the ill-kinded given `f ~ f a` makes a spine with more parts than there are nodes.
        for _ in 0..self.nodes.items().len() {
            node = self.structure(node).unwrap_or(node);
            let Shape::Apply([function, argument]) = self[node].shape else { break };
            pass(argument);
            node = function;
        }
        node
    }
}
