//! A coercion as a chain of single rewrites, the way that a person would give it.
//!
//! Symmetry, transitivity and congruence disappear into the shape of the chain. What remains is one
//! link for each use of a given or an axiom.

use std::cmp::Reverse;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use skolem_solver::Normal;
use skolem_source::recurse;
use skolem_types::constraints::{Constraints, GivenId};
use skolem_types::declarations::AxiomId;
use skolem_types::proofs::{CoercionId, Rule};
use skolem_types::{Substitution, Type, TypeData, Types};

/// The most links read off one proof, which as a tree may be exponentially large.
const LINKS: usize = 500;
/// The most steps shown of something that does not end.
pub(crate) const ENDLESS_STEPS: usize = 12;

#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub start: Type,
    pub links: Vec<Link>,
}

#[derive(Clone, Debug)]
pub(crate) struct Link {
    /// The whole type after this rewrite.
    pub result: Type,
    /// The part that is rewritten, and what it becomes.
    pub change: (Type, Type),
    pub basis: Basis,
    /// Whether the basis is read from right to left.
    pub backwards: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Basis {
    Given(GivenId),
    Axiom(AxiomId),
    /// One step of a built-in family.
    Computation,
    /// The laws of sums and products, and these equalities.
    Algebra(Vec<(Type, Type)>),
    /// The two are the kinds of these equal types.
    Kinds(Type, Type),
    /// A rule of completion, by its position in the trace.
    Rule(usize),
    /// The two are corresponding parts of the ends of another chain.
    Injectivity(Rc<Chain>),
    /// The rest of a proof that is too long to show.
    Omitted,
}

/// Equalities that may be cited in one step, by the type that they start from.
#[derive(Clone, Default)]
pub(crate) struct Shortcuts(FxHashMap<Type, Vec<Link>>);

impl Shortcuts {
    pub(crate) fn add(&mut self, (left, right): (Type, Type), basis: &Basis) {
        for (from, to, backwards) in [(left, right, false), (right, left, true)] {
            self.0.entry(from).or_default().push(Link {
                result: to,
                change: (from, to),
                basis: basis.clone(),
                backwards,
            });
        }
    }
}

struct Reader<'a> {
    types: &'a Types,
    constraints: &'a Constraints,
    shortcuts: Shortcuts,
    links_left: usize,
}

impl Chain {
    pub(crate) fn read(
        types: &Types,
        constraints: &Constraints,
        shortcuts: Shortcuts,
        proof: CoercionId,
    ) -> Chain {
        Reader { types, constraints, shortcuts, links_left: LINKS }.chain(proof, false)
    }

    /// The rewriting of a type to its normal form, or only the first links if it has none.
    pub(crate) fn to_normal_form(
        types: &Types,
        constraints: &Constraints,
        shortcuts: Shortcuts,
        normal: Normal,
    ) -> Chain {
        let links_left = if normal.is_final { LINKS } else { ENDLESS_STEPS };
        let mut chain = Reader { types, constraints, shortcuts, links_left }.chain(normal.coercion, false);
        chain.links.retain(|link| normal.is_final || !matches!(link.basis, Basis::Omitted));
        chain
    }

    pub(crate) fn end(&self) -> Type {
        self.links.last().map_or(self.start, |last| last.result)
    }

    /// Each link, with the type that it rewrites.
    fn steps(&self) -> impl Iterator<Item = (Type, &Link)> {
        std::iter::once(self.start).chain(self.links.iter().map(|link| link.result)).zip(&self.links)
    }

    pub(crate) fn reversed(&self) -> Chain {
        let turn = |(before, link): (Type, &Link)| Link {
            result: before,
            change: (link.change.1, link.change.0),
            basis: link.basis.clone(),
            backwards: !link.backwards,
        };
        let mut links: Vec<Link> = self.steps().map(turn).collect();
        links.reverse();
        Chain { start: self.end(), links }
    }

    /// The chain or its reverse, whichever reads more axioms, or else more givens, from left to right.
    pub(crate) fn downhill(self) -> Chain {
        let slope = |of_axioms: bool| -> isize {
            let links = self
                .links
                .iter()
                .filter(|link| matches!(link.basis, Basis::Axiom(_) | Basis::Computation) == of_axioms);
            links.map(|link| if link.backwards { -1 } else { 1 }).sum()
        };
        if (slope(true), slope(false)) < (0, 0) { self.reversed() } else { self }
    }

    /// The chains of the parts that change, without the constructors around them that never do.
    pub(crate) fn essentials(self, types: &Types) -> Vec<Chain> {
        let (mut pending, mut found) = (vec![self], Vec::new());
        while let Some(chain) = pending.pop() {
            let is_inside = |(before, link)| position(types, before, link).is_some();
            if chain.links.is_empty() {
                continue;
            }
            if matches!(types.data(chain.start), TypeData::Family(..)) || !chain.steps().all(is_inside) {
                found.push(chain);
            } else {
                pending.extend(chain.parts(types).into_iter().rev());
            }
        }
        found
    }

    /// A chain for each child of the type, given that no link rewrites the whole.
    fn parts(&self, types: &Types) -> Vec<Chain> {
        let children = |of| types.children(types.data(of));
        let mut parts: Vec<Chain> = children(self.start).into_iter().map(Chain::at).collect();
        for (before, link) in self.steps() {
            if let Some(index) = position(types, before, link) {
                parts[index].links.push(Link { result: children(link.result)[index], ..link.clone() });
            }
        }
        parts
    }

    fn at(start: Type) -> Chain {
        Chain { start, links: Vec::new() }
    }

    /// Continues with the rewrites of one child.
    fn extend_within(&mut self, types: &Types, index: usize, part: Chain) {
        let whole = self.end();
        for link in part.links {
            let mut positions = 0..;
            let result = types
                .rebuild(whole, |child| if positions.next() == Some(index) { link.result } else { child });
            self.links.push(Link { result, ..link });
        }
    }
}

/// Which child of `before` a link rewrites within, unless it rewrites the whole.
fn position(types: &Types, before: Type, link: &Link) -> Option<usize> {
    let (old, new) = (types.data(before), types.data(link.result));
    let is_alike = match (old, new) {
        (TypeData::Apply(..), TypeData::Apply(..)) | (TypeData::Qualified(..), TypeData::Qualified(..)) => {
            true
        }
        (TypeData::Family(first, _), TypeData::Family(second, _)) => first == second,
        _ => false,
    };
    let mut pairs = types.children(old).into_iter().zip(types.children(new));
    pairs.position(|(old, new)| old != new).filter(|_| is_alike && link.change.0 != before)
}

impl Reader<'_> {
    fn chain(&mut self, proof: CoercionId, backwards: bool) -> Chain {
        let chain = self.as_proved(proof, backwards);
        let mut chain = self.straighten(chain);
        if let Some(first) = chain.links.iter().position(|link| matches!(link.basis, Basis::Omitted)) {
            let end = chain.end();
            chain.links.truncate(first);
            chain.links.push(Link {
                result: end,
                change: (chain.end(), end),
                basis: Basis::Omitted,
                backwards,
            });
        }
        chain
    }

    fn sides(&self, proof: CoercionId, backwards: bool) -> (Type, Type) {
        let coercion = &self.constraints.coercions[proof];
        let (left, right) = (self.types.canonical(coercion.left), self.types.canonical(coercion.right));
        if backwards { (right, left) } else { (left, right) }
    }

    fn as_proved(&mut self, proof: CoercionId, backwards: bool) -> Chain {
        let mut chain = Chain::at(self.sides(proof, backwards).0);
        self.extend(&mut chain, proof, backwards);
        chain
    }

    fn extend(&mut self, chain: &mut Chain, proof: CoercionId, backwards: bool) {
        let (left, right) = self.sides(proof, backwards);
        if left == right {
            return;
        }
        let link = |basis| Link { result: right, change: (left, right), basis, backwards };
        if self.links_left == 0 {
            return chain.links.push(link(Basis::Omitted));
        }
        let rule = &self.constraints.coercions[proof].rule;
        let mut cite = |this: &mut Self, basis| {
            this.links_left -= 1;
            this.shortcuts.add(if backwards { (right, left) } else { (left, right) }, &basis);
            chain.links.push(link(basis));
        };
        match *rule {
            Rule::Given(given) => cite(self, Basis::Given(given)),
            Rule::Axiom(axiom, _) => cite(self, Basis::Axiom(axiom)),
            Rule::Computation => cite(self, Basis::Computation),
            Rule::Algebra(ref premises) => {
                let facts = premises.iter().map(|&premise| self.sides(premise, false));
                cite(self, Basis::Algebra(facts.filter(|(left, right)| left != right).collect()))
            }
            Rule::Kind(premise) => {
                let (left, right) = self.sides(premise, backwards);
                cite(self, Basis::Kinds(left, right))
            }
            _ => recurse(|| self.extend_by_premises(chain, rule, left, backwards)),
        }
    }

    fn extend_by_premises(&mut self, chain: &mut Chain, rule: &Rule, left: Type, backwards: bool) {
        match *rule {
            Rule::Reflexivity
            | Rule::Given(_)
            | Rule::Axiom(..)
            | Rule::Kind(_)
            | Rule::Computation
            | Rule::Algebra(_) => {}
            Rule::Symmetry(premise) => self.extend(chain, premise, !backwards),
            Rule::Transitivity(first, second) => {
                for premise in if backwards { [second, first] } else { [first, second] } {
                    self.extend(chain, premise, backwards);
                }
            }
            Rule::Apply(..) | Rule::Family(_) | Rule::Qualified(..) => {
                for (index, premise) in rule.premises().into_iter().enumerate() {
                    chain.extend_within(self.types, index, self.as_proved(premise, backwards));
                }
            }
            Rule::Left(premise) => self.project(chain, 0, premise, backwards),
            Rule::Right(premise) => self.project(chain, 1, premise, backwards),
            Rule::Forall(skolem, premise) => {
                let TypeData::Forall(binder, _) = self.types.data(left) else { return };
                let renaming = Substitution::new(&[skolem], &[self.types.variable(binder.variable)]);
                let mut body = self.as_proved(premise, backwards);
                for link in &mut body.links {
                    link.result = self.types.substitute(link.result, &renaming);
                }
                chain.extend_within(self.types, 0, body);
            }
        }
    }

    /// Follows one child through a proof of `f a ~ g b`. Injectivity is called on only for the stretches
    /// that rewrite the whole.
    fn project(&mut self, chain: &mut Chain, index: usize, premise: CoercionId, backwards: bool) {
        let whole = self.chain(premise, backwards);
        let mut stretch = Chain::at(whole.start);
        for link in whole.links {
            stretch.links.push(link);
            let TypeData::Apply(function, argument) = self.types.data(stretch.end()) else { continue };
            let next = Chain::at(stretch.end());
            let stretch = std::mem::replace(&mut stretch, next);
            let (before, result) = (chain.end(), [function, argument][index]);
            if before == result {
                continue;
            }
            let change = (before, result);
            chain.links.push(match &stretch.links[..] {
                [only] if position(self.types, stretch.start, only).is_some() => {
                    Link { result, ..only.clone() }
                }
                [only @ Link { basis: Basis::Injectivity(_), .. }] => Link { result, change, ..only.clone() },
                _ => Link { result, change, basis: Basis::Injectivity(Rc::new(stretch)), backwards: false },
            });
        }
    }

    /// Leaves out the detours: of the whole type, and of each part between two rewrites of the whole.
    fn straighten(&self, chain: Chain) -> Chain {
        let chain = self.take_shortcuts(chain);
        if chain.links.is_empty() {
            return chain;
        }
        let mut straight = Chain::at(chain.start);
        let mut inside = Chain::at(chain.start);
        for (before, link) in chain.steps() {
            if position(self.types, before, link).is_some() {
                inside.links.push(link.clone());
                continue;
            }
            self.extend_by_parts(&mut straight, &inside);
            straight.links.push(link.clone());
            inside = Chain::at(link.result);
        }
        self.extend_by_parts(&mut straight, &inside);
        self.take_shortcuts(straight)
    }

    fn extend_by_parts(&self, straight: &mut Chain, inside: &Chain) {
        for (index, part) in inside.parts(self.types).into_iter().enumerate() {
            straight.extend_within(self.types, index, recurse(|| self.straighten(part)));
        }
    }

    /// Goes on from the last visit to each type, and as far ahead as one known equality reaches.
    fn take_shortcuts(&self, chain: Chain) -> Chain {
        let last_visit: FxHashMap<Type, usize> =
            chain.links.iter().enumerate().map(|(index, link)| (link.result, index + 1)).collect();
        let mut short = Chain::at(chain.start);
        let mut next = last_visit.get(&chain.start).copied().unwrap_or(0);
        while let Some(link) = chain.links.get(next) {
            let known = self.shortcuts.0.get(&short.end()).into_iter().flatten();
            // On a tie the first that is known wins, and the chain's own link only if none reaches as far.
            let farthest = known.chain([link]).min_by_key(|each| Reverse(last_visit.get(&each.result)));
            short.links.push(farthest.unwrap_or(link).clone());
            next = last_visit[&short.end()];
        }
        short
    }
}
