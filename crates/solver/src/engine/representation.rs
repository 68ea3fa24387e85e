//! `Coercible`: equality of representations.
//!
//! # Note: Coercible is a class with built-in instances
//!
//! The closure decides only `~`. A wanted `Coercible` is reduced a [`Representation`] at a time to
//! premises, which are wanteds like any others. Newtypes are unwrapped first, since
//! `Coercible (N a) (N b)` may hold though `N`'s parameter is nominal.
//!
//! A given is taken apart by the steps that lose nothing. What is left of the givens is a graph, with
//! the classes of the closure as its vertices, and a wanted may follow any path in it.

use rustc_hash::FxHashSet;
use skolem_source::Role;
use skolem_types::constraints::{Failure, Given, GivenId, GivenSource, Ground, Representation};
use skolem_types::{Level, Sort, Substitution, Type, TypeConstructor, TypeData, VariableInfo};

use super::{Engine, Reduction};
use crate::closure::{Node, Nodes, Shape};
use crate::proof::Proof;

/// A step, the two sides as it takes them, and its premises.
type Step = (Representation, [Type; 2], Vec<Type>);

impl Engine<'_> {
    pub(super) fn coerce(
        &mut self,
        node: Node,
        class: TypeConstructor,
        [kind, left, right]: [Node; 3],
    ) -> Result<Reduction, Failure> {
        if let Some(step) = self.by_equality(left, right) {
            return Ok(self.as_reduction(class, kind, step));
        }
        let graph = self.given_coercions();
        let mut step =
            self.along_givens(&graph, left, right).or_else(|| self.against_quantified(left, right));
        if step.is_none() && [left, right].iter().any(|&side| self.is_undecided(self.closure.spine(side).0)) {
            return Err(self.lacking(node, true));
        }
        step = step.or_else(|| self.unwrap(left, right));
        if step.is_none() && self.could_be_given(node, class) {
            return Err(self.lacking(node, true));
        }
        let step = step
            .or_else(|| self.by_parameters(left, right))
            .or_else(|| self.under_quantifiers([left, right].map(|side| self.closure[side].term)))
            .or_else(|| self.towards_constructor(&graph, left, right));
        step.map(|step| self.as_reduction(class, kind, step)).ok_or_else(|| {
            let is_open = |side| self.closure.head(side).is_none();
            let has_metas = !self.types.free_metas(&[self.closure[node].term]).is_empty();
            self.lacking(node, has_metas && is_open(left) && is_open(right))
        })
    }

    /// The other ways for a `Coercible` that unwrapping has led back to itself.
    pub(super) fn coerce_without_unwrapping(&self, node: Node) -> Option<Reduction> {
        self.types.as_coercible(self.closure.with_head_exposed(node))?;
        let [kind, left, right] = self.closure.spine(node).1[..] else { return None };
        let by_parameters = || {
            self.closure
                .head(left)
                .filter(|&head| self.is_newtype(head))
                .and_then(|_| self.by_parameters(left, right))
        };
        Some(self.as_reduction(
            self.closure.head(node)?,
            kind,
            self.by_equality(left, right).or_else(by_parameters)?,
        ))
    }

    fn by_equality(&self, left: Node, right: Node) -> Option<Step> {
        let sides = [left, right].map(|side| self.closure[side].term);
        self.closure
            .are_equal(left, right)
            .then(|| (Representation::Same, sides, vec![self.types.equality(sides[0], sides[1])]))
    }

    fn is_newtype(&self, head: TypeConstructor) -> bool {
        self.declarations.data_types_in_sight(head).any(|it| it.is_newtype)
    }

    fn as_reduction(
        &self,
        class: TypeConstructor,
        kind: Node,
        (step, [left, right], premises): Step,
    ) -> Reduction {
        let shown =
            self.types.apply_all(self.types.constructor(class), &[self.closure[kind].term, left, right]);
        Reduction { ground: Ground::Coercible(step), premises, shown: Some(shown) }
    }

    /// Unwraps a newtype whose constructor is in scope, on either side.
    fn unwrap(&mut self, left: Node, right: Node) -> Option<Step> {
        [(true, left), (false, right)].into_iter().find_map(|(is_left, side)| {
            let (types, declarations) = (self.types, self.declarations);
            let count = self.closure.spine(side).1.len();
            let newtypes =
                declarations.data_types.get(self.closure.head(side)?)?.iter().filter(|it| it.is_newtype);
            let constructors = newtypes.flat_map(|newtype| &newtype.constructors);
            constructors.filter(|id| declarations.sight.constructors.contains(id)).find_map(|&constructor| {
                let declared = &declarations.constructors[constructor];
                let missing = types.spine(declared.result).1.len().checked_sub(count)?;
                let (wrapper, wrapped) = declarations.representation(types, constructor, missing)?;
                let found = self.closure.match_patterns(
                    &declared.universals,
                    &[wrapper],
                    &[side],
                    &mut Nodes::new(),
                )?;
                let values: Vec<Type> = found.values.iter().map(|&value| self.closure[value].term).collect();
                let substitution = Substitution::new(&declared.universals, &values);
                let [outer, inner] = [wrapper, wrapped].map(|own| {
                    let own = types.substitute(own, &substitution);
                    if is_left { [own, self.closure[right].term] } else { [self.closure[left].term, own] }
                });
                let step = Representation::Unwrap { is_left, constructor, values: types.type_list(&values) };
                Some((step, outer, vec![types.coercible(inner[0], inner[1])]))
            })
        })
    }

    fn by_parameters(&self, left: Node, right: Node) -> Option<Step> {
        let (types, closure) = (self.types, &self.closure);
        let head = closure.head(left).filter(|&head| closure.head(right) == Some(head))?;
        let sides = [left, right].map(|side| closure.with_head_exposed(side));
        let [first, second] = sides.map(|side| types.spine(side).1);
        let premise = |(position, (&a, &b))| match self.declarations.role(types, head, position) {
            Role::Nominal => Some(types.equality(a, b)),
            Role::Representational => Some(types.coercible(a, b)),
            Role::Phantom => None,
        };
        let premises = first.iter().zip(&second).enumerate().filter_map(premise).collect();
        (first.len() == second.len()).then_some((Representation::Parameters, sides, premises))
    }

    fn under_quantifiers(&self, sides: [Type; 2]) -> Option<Step> {
        let types = self.types;
        match sides.map(|side| types.view(types.zonk(side))) {
            [TypeData::Qualified(p, a), TypeData::Qualified(q, b)] => {
                Some((Representation::Qualified, sides, vec![types.coercible(p, q), types.coercible(a, b)]))
            }
            [TypeData::Forall(x, a), TypeData::Forall(y, b)] => {
                let info = types.variable_info(x.variable);
                let kinds = types.equality(info.kind, types.variable_kind(y.variable));
                let skolem = types.new_variable(VariableInfo { level: Level(u32::MAX), ..info });
                let open = |bound, body| {
                    types.substitute(body, &Substitution::new(&[bound], &[types.variable(skolem)]))
                };
                let bodies = types.coercible(open(x.variable, a), open(y.variable, b));
                Some((Representation::Forall(skolem), sides, vec![kinds, bodies]))
            }
            _ => None,
        }
    }

    /// Turns the goal round, if a quantified given concludes it only that way.
    fn against_quantified(&mut self, left: Node, right: Node) -> Option<Step> {
        let (types, [first, second]) = (self.types, [left, right].map(|side| self.closure[side].term));
        let mut is_concluded = |sides: [Node; 2]| {
            self.quantified_givens.iter().any(|&given| {
                let (variables, _, conclusion) =
                    types.split_rule(types.zonk(self.constraints.givens[given].predicate));
                types.as_coercible(conclusion).is_some_and(|(from, to)| {
                    self.closure.match_patterns(&variables, &[from, to], &sides, &mut Nodes::new()).is_some()
                })
            })
        };
        let is_given = is_concluded([right, left]) && !is_concluded([left, right]);
        is_given.then(|| (Representation::Flip, [first, second], vec![types.coercible(second, first)]))
    }

    fn given_coercions(&mut self) -> Vec<[Node; 2]> {
        let givens = self.class_givens.iter().map(|&given| self.constraints.givens[given].predicate);
        let sides = givens.filter_map(|given| self.types.as_coercible(given));
        sides.map(|(left, right)| [left, right].map(|side| self.closure.add(side))).collect()
    }

    /// The nodes that the givens make coercible to `from`, the nearest first, each with the one before it.
    fn reachable(&self, graph: &[[Node; 2]], from: Node) -> Vec<(Node, Node)> {
        let (mut reached, mut seen) = (vec![(from, from)], FxHashSet::from_iter([self.closure[from].root]));
        let mut position = 0;
        while let Some(&(near, _)) = reached.get(position) {
            for [start, end] in graph.iter().flat_map(|&[left, right]| [[left, right], [right, left]]) {
                if self.closure.are_equal(start, near) && seen.insert(self.closure[end].root) {
                    reached.push((end, near));
                }
            }
            position += 1;
        }
        reached.split_off(1)
    }

    /// A step along a path of givens between the sides, or between the functions that they apply.
    fn along_givens(&self, graph: &[[Node; 2]], left: Node, right: Node) -> Option<Step> {
        let (types, closure) = (self.types, &self.closure);
        let [first, second] = [left, right].map(|side| closure[side].term);
        match self.reachable(graph, left).into_iter().find(|&(end, _)| closure.are_equal(end, right)) {
            // Were it given this way round, it would have been known.
            Some((_, last)) if last == left => {
                Some((Representation::Flip, [first, second], vec![types.coercible(second, first)]))
            }
            Some((_, last)) => Some(self.through(left, closure[last].term, right)),
            None => {
                let [left, right] = [closure.structure(left)?, closure.structure(right)?];
                let (Shape::Apply([f, a]), Shape::Apply([g, b])) =
                    (closure[left].shape, closure[right].shape)
                else {
                    return None;
                };
                if graph.is_empty() || !closure.are_equal(a, b) {
                    return None;
                }
                skolem_source::recurse(|| self.along_givens(graph, f, g))?;
                let [left, right, f, a, g, b] = [left, right, f, a, g, b].map(|node| closure[node].term);
                Some((
                    Representation::Application,
                    [left, right],
                    vec![types.coercible(f, g), types.equality(a, b)],
                ))
            }
        }
    }

    /// Replaces a side, or its head, by a constructed type that the givens make coercible to it.
    fn towards_constructor(&self, graph: &[[Node; 2]], left: Node, right: Node) -> Option<Step> {
        let closure = &self.closure;
        let constructed =
            |from| self.reachable(graph, from).into_iter().find(|&(end, _)| closure.head(end).is_some());
        let middle =
            [left, right].into_iter().filter(|&side| closure.head(side).is_none()).find_map(|side| {
                let mut splits = [(side, Nodes::new()), closure.spine(side)].into_iter();
                let (head, arguments) =
                    splits.find_map(|(head, arguments)| Some((constructed(head)?.0, arguments)))?;
                Some(
                    arguments.iter().fold(closure[head].term, |function, &it| {
                        self.types.apply(function, closure[it].term)
                    }),
                )
            })?;
        Some(self.through(left, middle, right))
    }

    fn through(&self, left: Node, middle: Type, right: Node) -> Step {
        let [left, right] = [left, right].map(|side| self.closure[side].term);
        let premises = vec![self.types.coercible(left, middle), self.types.coercible(middle, right)];
        (Representation::Through(middle), [left, right], premises)
    }

    /// What a given `Coercible` comes to, if a newtype unwraps or two sides share a data type.
    pub(super) fn invert_coercion(&mut self, mut given: GivenId, node: Node) -> Option<Vec<Given>> {
        let Given { predicate, scope, .. } = self.constraints.givens[given];
        self.types.as_coercible(predicate)?;
        let [kind, left, right] = self.closure.spine(node).1[..] else { return None };
        let step = self.unwrap(left, right).or_else(|| {
            let head = self.closure.head(left)?;
            let is_data =
                matches!(self.types.sort(head), Sort::Data | Sort::Arrow | Sort::List | Sort::Tuple(_));
            self.by_parameters(left, right).filter(|_| is_data && !self.is_newtype(head))
        })?;
        let representation = step.0;
        let Reduction { premises, shown, .. } = self.as_reduction(self.closure.head(node)?, kind, step);
        if let Proof::By(coercion) = self.explain_rewriting(node, shown?)? {
            let source = GivenSource::Rewritten(given, coercion);
            given = self.constraints.givens.alloc(Given { predicate: shown?, scope, source });
        }
        let derive = |(position, predicate)| Given {
            predicate,
            scope,
            source: GivenSource::Inverted(given, representation, position),
        };
        Some(premises.into_iter().enumerate().map(derive).collect())
    }
}
