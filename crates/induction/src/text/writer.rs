//! Clauses and expressions. The first splits on arguments become the patterns of clauses, and the rest `case`.

use la_arena::Arena;
use rustc_hash::FxHashMap;
use skolem_types::declarations::DataConstructorId;

use super::names;
use crate::proof::{Body, Ending, Expression, Fact, FunctionId, Head, Origin, Proof, Value, ValueId};
use crate::theory::Theory;

/// Matches on facts stand on one line up to this width.
const WIDTH: usize = 60;
/// The left sides of clauses are lined up, unless one is wider than this.
const ALIGNED: usize = 56;

pub(super) enum Slot {
    Text(String),
    Value(ValueId),
}

/// The constructor and fields of each value that has been matched.
type Patterns = FxHashMap<ValueId, (DataConstructorId, Vec<ValueId>)>;

pub(super) struct Writer<'a> {
    theory: &'a Theory<'a>,
    values: &'a Arena<Value>,
    functions: &'a FxHashMap<FunctionId, String>,
    /// What is in scope at the place being written.
    names: FxHashMap<ValueId, String>,
    patterns: Patterns,
    /// What the parameters are called where they have a name, and so their parts too.
    stems: FxHashMap<ValueId, String>,
    pub has_empty_case: bool,
}

impl<'a> Writer<'a> {
    pub fn new(
        theory: &'a Theory<'a>,
        values: &'a Arena<Value>,
        functions: &'a FxHashMap<FunctionId, String>,
    ) -> Writer<'a> {
        Writer {
            theory,
            values,
            functions,
            names: FxHashMap::default(),
            patterns: Patterns::default(),
            stems: FxHashMap::default(),
            has_empty_case: false,
        }
    }

    pub fn expression(&mut self, body: &Body, locals: &[ValueId]) -> Vec<String> {
        self.patterns.clear();
        self.choose_stems(&body.parameters);
        self.begin(locals, &body.parameters, &|value| body.proof.uses(value));
        let mut lines = self.proof(&body.proof);
        if !body.parameters.is_empty() {
            let parameters: Vec<String> = body.parameters.iter().map(|&each| self.pattern(each)).collect();
            lines[0] = format!("\\{} -> {}", parameters.join(" "), lines[0]);
        }
        lines
    }

    pub fn clauses(&mut self, mut head: Vec<Slot>, body: &Body, locals: &[ValueId]) -> Vec<String> {
        self.choose_stems(&body.parameters);
        head.extend(body.parameters.iter().flat_map(|&each| [Slot::Text(" ".into()), Slot::Value(each)]));
        let columns: Vec<ValueId> = head
            .iter()
            .filter_map(|slot| if let Slot::Value(value) = slot { Some(*value) } else { None })
            .collect();
        let mut leaves = Vec::new();
        hoist(&body.proof, &columns, &Patterns::default(), &mut leaves);
        let mut rows = Vec::new();
        for (patterns, rest) in leaves {
            self.patterns = patterns;
            let bound = self.bound(&columns);
            self.hoist_premises(rest, &bound);
            self.begin(locals, &bound, &|value| rest.uses(value));
            let cell = |slot: &Slot| match slot {
                Slot::Text(text) => text.clone(),
                Slot::Value(value) => self.pattern(*value),
            };
            rows.push((head.iter().map(cell).collect::<Vec<String>>(), self.proof(rest)));
        }
        let widest =
            |column: usize| rows.iter().map(|(cells, _)| cells[column].chars().count()).max().unwrap_or(0);
        let mut widths: Vec<usize> = (0..head.len()).map(widest).collect();
        if widths.iter().sum::<usize>() > ALIGNED {
            widths.fill(0);
        }
        let clause = |(cells, mut lines): (Vec<String>, Vec<String>)| {
            let left: String =
                cells.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
            lines[0] = format!("{left} = {}", lines[0]);
            lines
        };
        rows.into_iter().flat_map(clause).collect()
    }

    /// The columns and all the fields within them, outermost first.
    fn bound(&self, columns: &[ValueId]) -> Vec<ValueId> {
        let (mut all, mut next) = (columns.to_vec(), 0);
        while let Some(value) = all.get(next) {
            all.extend(self.patterns.get(value).map_or(&[][..], |(_, fields)| fields));
            next += 1;
        }
        all
    }

    /// Makes patterns of the premises that are matched on, but for one that has no branch somewhere.
    fn hoist_premises(&mut self, proof: &Proof, bound: &[ValueId]) {
        let (mut pending, mut absurd) = (vec![proof], Vec::new());
        while let Some(proof) = pending.pop() {
            match proof {
                Proof::Split(_, branches) => pending.extend(branches.iter().map(|branch| &branch.proof)),
                Proof::Leaf(facts, ending) => {
                    let premise =
                        |fact: &Fact| fact.evidence.as_value().filter(|value| bound.contains(value));
                    let pattern = |fact: &Fact| Some((premise(fact)?, (fact.claim.constructor?, Vec::new())));
                    self.patterns.extend(facts.iter().filter_map(pattern));
                    absurd
                        .extend(facts.last().filter(|_| matches!(ending, Ending::Absurd)).and_then(premise));
                }
            }
        }
        absurd.iter().for_each(|premise| _ = self.patterns.remove(premise));
    }

    /// Starts a clause: the program's own variables keep their names, and those of `bound` that are used get one.
    fn begin(&mut self, locals: &[ValueId], bound: &[ValueId], is_used: &dyn Fn(ValueId) -> bool) {
        self.names.clear();
        for &local in locals {
            if let (Origin::Written(name), false) =
                (&self.values[local].origin, self.patterns.contains_key(&local))
            {
                self.names.insert(local, name.to_string());
            }
        }
        self.name(bound, is_used);
    }

    fn name(&mut self, values: &[ValueId], is_used: &dyn Fn(ValueId) -> bool) {
        let is_constant = |value| self.patterns.get(value).is_some_and(|(_, fields)| fields.is_empty());
        let needing: Vec<ValueId> =
            values.iter().filter(|&value| is_used(*value) && !is_constant(value)).copied().collect();
        // Each gets its first choice before any gets its second.
        for choices in [1, usize::MAX] {
            for &value in &needing {
                let is_free = |name: &String| {
                    !self.names.values().chain(self.functions.values()).any(|each| each == name)
                };
                if !self.names.contains_key(&value)
                    && let Some(name) = self.choices(value).take(choices).find(is_free)
                {
                    self.names.insert(value, name);
                }
            }
        }
    }

    fn choose_stems(&mut self, parameters: &[ValueId]) {
        self.stems.clear();
        for &parameter in parameters {
            let stem = names::series(&self.stem(parameter))
                .find(|name| self.stems.values().all(|each| each != name));
            self.stems.extend(stem.map(|stem| (parameter, stem)));
        }
    }

    /// The names for a value, the best first. The tail of `xs` is `xs'` where `xs` is taken.
    fn choices(&self, value: ValueId) -> impl Iterator<Item = String> + use<> {
        let stem = self.stem(value);
        let is_tail =
            matches!(self.values[value].origin, Origin::Field(Some(parent)) if self.stem(parent) == stem);
        let primed = is_tail.then(|| format!("{stem}'"));
        std::iter::once(stem.clone()).chain(primed).chain(names::series(&stem))
    }

    fn stem(&self, value: ValueId) -> String {
        let Value { of, origin } = &self.values[value];
        match *origin {
            Origin::Written(ref name) => name.to_string(),
            Origin::Parameter => {
                self.stems.get(&value).cloned().unwrap_or_else(|| names::parameter(self.theory, *of))
            }
            Origin::Field(None) => names::field(self.theory, *of, None),
            Origin::Field(Some(parent)) => {
                names::field(self.theory, *of, Some((self.values[parent].of, &self.stem(parent))))
            }
        }
    }

    fn pattern(&self, value: ValueId) -> String {
        match (self.names.get(&value), self.patterns.get(&value)) {
            (name, None) => name.map_or("_", String::as_str).into(),
            (_, Some((constructor, fields))) if fields.is_empty() => self.constructed(*constructor, fields),
            (Some(name), Some((constructor, fields))) => {
                format!("{name}@({})", self.constructed(*constructor, fields))
            }
            (None, Some((constructor, fields))) => format!("({})", self.constructed(*constructor, fields)),
        }
    }

    fn constructed(&self, constructor: DataConstructorId, fields: &[ValueId]) -> String {
        applied(
            &self.theory.declarations.constructors[constructor].name,
            fields.iter().map(|&field| self.pattern(field)).collect(),
        )
    }

    fn proof(&mut self, proof: &Proof) -> Vec<String> {
        let (subject, branches) = match proof {
            Proof::Leaf(facts, ending) => return self.leaf(facts, ending),
            Proof::Split(subject, branches) if branches.is_empty() => return vec![self.empty_case(subject)],
            Proof::Split(subject, branches) => (subject, branches),
        };
        let mut lines = vec![format!("case {} of", self.call(subject))];
        for branch in branches {
            self.name(&branch.fields, &|field| branch.proof.uses(field));
            let mut inner = self.proof(&branch.proof);
            inner[0] = format!("{} -> {}", self.constructed(branch.constructor, &branch.fields), inner[0]);
            lines.extend(inner.into_iter().map(|line| format!("  {line}")));
            branch.fields.iter().for_each(|field| _ = self.names.remove(field));
        }
        lines
    }

    fn leaf(&mut self, facts: &[Fact], ending: &Ending) -> Vec<String> {
        let (facts, last) = match (ending, facts.split_last()) {
            (Ending::Give(result), _) => (facts, self.call(result)),
            (Ending::Absurd, Some((last, others))) => (others, self.empty_case(&last.evidence)),
            _ => (facts, String::new()),
        };
        let is_matched =
            |fact: &Fact| fact.evidence.as_value().is_some_and(|each| self.patterns.contains_key(&each));
        let facts: Vec<&Fact> = facts.iter().filter(|fact| !is_matched(fact)).collect();
        let mut lines = vec![String::new()];
        for (depth, fact) in facts.iter().enumerate() {
            lines[depth] += &format!("case {} of", self.call(&fact.evidence));
            let pattern = fact.claim.constructor.map_or("_".into(), |each| self.constructed(each, &[]));
            lines.push(format!("{}{pattern} -> ", "  ".repeat(depth + 1)));
        }
        lines[facts.len()] += &last;
        let joined = lines.iter().map(|line| line.trim_start()).collect::<Vec<_>>().join(" ");
        if joined.chars().count() <= WIDTH || matches!(ending, Ending::Resume) { vec![joined] } else { lines }
    }

    fn empty_case(&mut self, subject: &Expression) -> String {
        self.has_empty_case = true;
        format!("case {} of {{}}", self.call(subject))
    }

    fn call(&self, expression: &Expression) -> String {
        let argument = |each: &Expression| {
            if each.arguments.is_empty() { self.call(each) } else { format!("({})", self.call(each)) }
        };
        let name = match expression.head {
            Head::Value(value) => self.names.get(&value).cloned().unwrap_or_else(|| self.pattern(value)),
            Head::Constructor(constructor) => {
                self.theory.declarations.constructors[constructor].name.to_string()
            }
            Head::Function(function) => self.functions[&function].clone(),
        };
        applied(&name, expression.arguments.iter().map(argument).collect())
    }
}

/// Takes off the splits on `columns` and on their fields, and gives each rest with its patterns.
fn hoist<'p>(
    proof: &'p Proof,
    columns: &[ValueId],
    patterns: &Patterns,
    leaves: &mut Vec<(Patterns, &'p Proof)>,
) {
    if let Proof::Split(subject, branches) = proof
        && let Some(value) =
            subject.as_value().filter(|value| columns.contains(value) && !branches.is_empty())
    {
        for branch in branches {
            let mut patterns = patterns.clone();
            patterns.insert(value, (branch.constructor, branch.fields.clone()));
            hoist(&branch.proof, &[columns, &branch.fields].concat(), &patterns, leaves);
        }
    } else {
        leaves.push((patterns.clone(), proof));
    }
}

fn applied(name: &str, arguments: Vec<String>) -> String {
    let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    match &arguments[..] {
        [left, right] if !is_word => format!("{left} {name} {right}"),
        _ => [vec![if is_word { name.into() } else { format!("({name})") }], arguments].concat().join(" "),
    }
}
