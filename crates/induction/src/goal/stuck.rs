//! A stuck goal as claims that can be tested, and as the lemmas that would close it.

use rustc_hash::FxHashMap;
use skolem_solver::Node;
use skolem_types::{Arguments, Type, Variable};

use super::arguments::Argument;
use super::facts::Reach;
use super::{Goal, Target};
use crate::guessing::{Conjecture, Sort};
use crate::proof::Equation;
use crate::theory::Carrier;

/// How many ways to write one class are kept, and how deep they go.
const SPELLINGS: usize = 4;
const DEPTH: u8 = 24;
/// How much of that depth a family takes. A constructor takes one for each argument.
const FAMILY: u8 = 4;
/// The most claims that are made of a goal at one time.
const CLAIMS: usize = 12;
const DEBTS: usize = 4;
/// The largest type that is worth a guess.
const LARGEST: u32 = 400;

type Spellings = FxHashMap<(Node, u8), Vec<Type>>;

impl Goal<'_, '_> {
    /// Lemmas that pass their tests and would help here, the simplest first.
    pub(super) fn conjectures(&mut self) -> Vec<Conjecture> {
        if self.prover.work.is_spent() {
            return Vec::new();
        }
        let own = self.own_rules();
        let rules = [own.clone(), self.prover.rules(false)].concat();
        let (premises, hypotheses, claims, sorts) = self.supposing(|goal| {
            let mut gathered = goal.premises();
            let premises = goal.known();
            let mut claims = goal.claims();
            goal.gather(&own, Reach::NEAR, &mut gathered);
            let hypotheses = goal.known();
            claims.extend(goal.claims());
            goal.gather(&rules, Reach::NEAR, &mut gathered);
            claims.extend(goal.claims());
            claims.extend(goal.debts(&gathered.owed));
            claims.retain(|&sides| !goal.are_equal(sides));
            let sorts = goal.sorts(&[premises.concat(), hypotheses.concat(), claims.concat()].concat());
            (premises, hypotheses, claims, sorts)
        });
        // Showing a new premise mostly takes laws.
        let may_suppose = self.prover.has_explored();
        self.prover.guesser.lemmas_for(&sorts, &premises, &hypotheses, &claims, may_suppose)
    }

    /// Tells the prover what this goal says, if it says so of all values.
    pub fn reserve_own_statement(&mut self) {
        let (Some(&[sides]), true) = (self.open_equations().as_deref(), self.shapes.is_empty()) else {
            return;
        };
        let (premises, sorts) = self.supposing(|goal| {
            goal.premises();
            let premises = goal.known();
            let sorts = goal.sorts(&[premises.concat(), sides.to_vec()].concat());
            (premises, sorts)
        });
        let renaming = self.prover.guesser.renaming(&sorts);
        let own = Conjecture { premises, sides }.map(|term| self.theory.types.substitute(term, &renaming));
        let own = self.prover.guesser.standardised(&own);
        self.prover.reserve(&own);
    }

    /// The lemma that a test has one outcome only, as `Same n n` has.
    pub(super) fn constant_outcomes(&mut self, test: &Argument) -> Vec<Conjecture> {
        let (Some((carrier, index)), Target::Witness(_)) = (self.theory.as_carried(test.of), &self.target)
        else {
            return Vec::new();
        };
        let (index, sorts) = self.supposing(|goal| {
            let node = goal.closure.add(index);
            let index = if goal.settle() { goal.closure.normal_form(node) } else { index };
            (index, goal.sorts(&[index]))
        });
        let claims: Vec<Equation> =
            self.theory.builders(carrier).iter().map(|outcome| [index, outcome.index]).collect();
        self.prover.guesser.lemmas_for(&sorts, &[], &[], &claims, false)
    }

    /// The equations between families that hold here, each reduced by the others.
    fn known(&self) -> Vec<Equation> {
        let mut equations = Vec::new();
        for node in self.closure.nodes().filter(|&node| self.closure.is_stuck(node)) {
            if self.closure.members(node).nth(1).is_some() {
                self.prover.work.spend(40);
                let parts = self.closure.parts(node).iter().map(|&part| self.closure.normal_form(part));
                let sides =
                    [self.rebuilt(node, &parts.collect::<Arguments>()), self.closure.normal_form(node)];
                equations.extend((sides[0] != sides[1] && self.are_small(sides)).then_some(sides));
            }
        }
        equations
    }

    /// The ways to write what is to be shown, and the differences within those.
    fn claims(&self) -> Vec<Equation> {
        let (mut claims, mut spellings) = (Vec::new(), Spellings::default());
        let mut pending = Vec::new();
        for sides in self.open_equations().into_iter().flatten() {
            let [left, right] = sides.map(|side| match self.class(side) {
                Some(class) => self.spell(class, DEPTH, &mut spellings),
                None => Vec::new(),
            });
            pending.extend(left.iter().flat_map(|&left| right.iter().map(move |&right| [left, right])));
        }
        pending.reverse();
        let theory = self.theory;
        while let Some([left, right]) = pending.pop() {
            if self.are_small([left, right]) && !claims.contains(&[left, right]) {
                claims.push([left, right]);
                if theory.symbol(left) == theory.symbol(right) {
                    let pairs = theory.operands(left).into_iter().zip(theory.operands(right));
                    pending.extend(pairs.filter(|(left, right)| left != right).map(Equation::from));
                }
            }
        }
        // Under one constructor, the differences say it all.
        let is_wrapped =
            |[left, right]: Equation| !theory.is_family(left) && theory.symbol(left) == theory.symbol(right);
        claims.retain(|&sides| !self.are_equal(sides) && !is_wrapped(sides));
        claims.sort_by_cached_key(|sides| theory.subterms(sides).len());
        claims.truncate(CLAIMS);
        claims
    }

    /// The premises that keep lemmas from being used here, each written as briefly as it can be.
    fn debts(&self, owed: &[Equation]) -> Vec<Equation> {
        let mut spellings = Spellings::default();
        let mut briefest = |side: Type| self.spell(self.class(side)?, DEPTH, &mut spellings).first().copied();
        let debts = owed.iter().filter_map(|&[left, right]| Some([briefest(left)?, briefest(right)?]));
        debts.filter(|&sides| self.are_small(sides) && self.theory.is_family(sides[0])).take(DEBTS).collect()
    }

    fn are_small(&self, sides: Equation) -> bool {
        sides.iter().all(|&side| self.theory.types.size(side) <= LARGEST)
    }

    /// The smallest types of a class in which nothing reduces. With `Rev (Rev xs) ~ xs`, `xs` has two.
    fn spell(&self, node: Node, depth: u8, known: &mut Spellings) -> Vec<Type> {
        let (closure, class) = (&self.closure, self.closure.class(node));
        if let Some(found) = known.get(&(class, depth)) {
            return found.clone();
        }
        let is_atom =
            |&member: &Node| closure.parts(member).is_empty() && !self.theory.is_family(closure.term(member));
        let plain = closure.structure(class).or_else(|| closure.members(class).filter(is_atom).min());
        let stuck = closure.members(class).filter(|&member| closure.is_stuck(member));
        let mut found = Vec::new();
        for member in plain.into_iter().chain(stuck) {
            let cost =
                if closure.is_stuck(member) { FAMILY } else { closure.parts(member).len().min(1) as u8 };
            let Some(depth) = depth.checked_sub(cost) else { continue };
            let parts: Vec<Vec<Type>> =
                closure.parts(member).iter().map(|&part| self.spell(part, depth, known)).collect();
            let Some(best) = parts.iter().map(|each| each.first().copied()).collect::<Option<Arguments>>()
            else {
                continue;
            };
            found.push(self.rebuilt(member, &best));
            for (position, others) in parts.iter().enumerate() {
                for &other in &others[1..] {
                    let mut varied = best.clone();
                    varied[position] = other;
                    found.push(self.rebuilt(member, &varied));
                }
            }
        }
        self.prover.work.spend(8 + 4 * found.len());
        found.sort_by_key(|&term| (self.theory.types.size(term), term));
        found.dedup();
        found.truncate(SPELLINGS);
        known.insert((class, depth), found.clone());
        found
    }

    fn rebuilt(&self, node: Node, parts: &[Type]) -> Type {
        let (types, term) = (self.theory.types, self.closure.term(node));
        match (types.data(term), parts) {
            (skolem_types::TypeData::Family(family, _), _) => types.family(family, parts),
            (_, &[function, argument]) => types.apply(function, argument),
            _ => term,
        }
    }

    /// How a lemma would be told each variable of these terms.
    fn sorts(&mut self, terms: &[Type]) -> Vec<(Variable, Sort)> {
        let mut variables = Vec::new();
        for term in self.theory.subterms(terms) {
            variables.extend(self.theory.types.as_variable(term).filter(|each| !variables.contains(each)));
        }
        variables
            .into_iter()
            .map(|variable| (variable, self.sort(self.theory.types.variable(variable))))
            .collect()
    }

    fn sort(&mut self, variable: Type) -> Sort {
        let kind = self.theory.kind(variable);
        let carried =
            self.scope.iter().filter_map(|&value| self.theory.as_carried(self.prover.values[value].of));
        let own: Vec<Carrier> =
            carried.filter(|&(_, index)| self.are_equal([index, variable])).map(|each| each.0).collect();
        let mut candidates = self
            .prover
            .carrier(kind)
            .into_iter()
            .chain(own)
            .chain((kind == Type::TYPE).then_some(Carrier::ITSELF));
        Sort {
            kind,
            carrier: candidates.find(|&carrier| self.argument(self.theory.at(carrier, variable)).is_some()),
        }
    }
}
