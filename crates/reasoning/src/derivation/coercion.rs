//! A proof as a coercion of System FC, with a name for each part that is shared.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use skolem_types::TypeData;
use skolem_types::constraints::{Constraints, ImplicationId};
use skolem_types::proofs::{CoercionId, Rule};

use super::Writer;
use crate::words::assumed;

/// The term, and below it the type of each given and the definition of each shared part.
pub(super) fn term(
    writer: &mut Writer,
    constraints: &Constraints,
    scope: ImplicationId,
    proof: CoercionId,
) -> String {
    let mut uses: BTreeMap<CoercionId, usize> = BTreeMap::new();
    let mut pending = vec![proof];
    while let Some(step) = pending.pop() {
        let count = uses.entry(step).or_default();
        *count += 1;
        if *count == 1 {
            pending.extend(constraints.coercions[step].rule.premises());
        }
    }
    let mut definitions: Vec<String> =
        writer.givens.iter().enumerate().map(|(index, given)| format!("g{} :: {given}", index + 1)).collect();
    let mut printer =
        TermPrinter { writer, constraints, scope, names: FxHashMap::default(), out: String::new() };
    for (step, count) in uses {
        if count > 1 && !constraints.coercions[step].rule.premises().is_empty() {
            let name = format!("c{}", printer.names.len() + 1);
            definitions.push(format!("{name} = {}", printer.whole(step)));
            printer.names.insert(step, name);
        }
    }
    let term = printer.whole(proof);
    if definitions.is_empty() { term } else { format!("{term}\n  where {}", definitions.join("\n        ")) }
}

struct TermPrinter<'a, 'b> {
    writer: &'b mut Writer<'a>,
    constraints: &'b Constraints,
    scope: ImplicationId,
    names: FxHashMap<CoercionId, String>,
    out: String,
}

/// The loosest term that may stand somewhere without parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sequence,
    Application,
    Atom,
}

impl TermPrinter<'_, '_> {
    fn whole(&mut self, step: CoercionId) -> String {
        self.part(step, Precedence::Sequence);
        std::mem::take(&mut self.out)
    }

    fn part(&mut self, step: CoercionId, context: Precedence) {
        if let Some(name) = self.names.get(&step) {
            return self.out.push_str(name);
        }
        let precedence = match &self.constraints.coercions[step].rule {
            Rule::Transitivity(..) | Rule::Forall(..) | Rule::Qualified(..) => Precedence::Sequence,
            Rule::Reflexivity | Rule::Given(_) => Precedence::Atom,
            Rule::Axiom(_, values) if values.is_empty() => Precedence::Atom,
            _ => Precedence::Application,
        };
        let (open, close) = if precedence < context { ("(", ")") } else { ("", "") };
        self.out += open;
        skolem_source::recurse(|| self.bare(step));
        self.out += close;
    }

    fn bare(&mut self, step: CoercionId) {
        let (types, coercion) = (self.writer.program.types, &self.constraints.coercions[step]);
        match coercion.rule {
            Rule::Reflexivity => self.out += &format!("<{}>", self.writer.printer.print(coercion.left)),
            Rule::Symmetry(premise) => self.applied("sym", &[premise]),
            Rule::Kind(premise) => self.applied("kind", &[premise]),
            Rule::Computation => self.applied("compute", &[]),
            Rule::Algebra(ref premises) => self.applied("algebra", premises),
            Rule::Left(premise) => self.applied("left", &[premise]),
            Rule::Right(premise) => self.applied("right", &[premise]),
            Rule::Transitivity(first, second) => self.between(first, " ; ", second, Precedence::Sequence),
            Rule::Qualified(predicate, body) => {
                self.between(predicate, " => ", body, Precedence::Application)
            }
            Rule::Apply(function, argument) => {
                self.part(function, Precedence::Application);
                self.applied("", &[argument]);
            }
            Rule::Family(ref arguments) => {
                let TypeData::Family(family, _) = types.view(coercion.left) else { return };
                let name = self.writer.printer.argument(types.constructor(family));
                self.applied(&name, arguments);
            }
            Rule::Axiom(axiom, ref values) => {
                self.out += &self.writer.axiom(axiom);
                for &value in values {
                    self.out += &format!(" @{}", self.writer.printer.argument(value));
                }
            }
            Rule::Given(given) => {
                let (given, all) =
                    (assumed(self.constraints, given), &self.constraints.implications[self.scope].givens);
                self.out += &format!("g{}", all.partition_point(|&earlier| earlier <= given));
            }
            Rule::Forall(skolem, body) => {
                self.out += &format!("forall {}. ", self.writer.printer.name(types.variable(skolem)));
                self.part(body, Precedence::Sequence);
            }
        }
    }

    fn applied(&mut self, head: &str, arguments: &[CoercionId]) {
        self.out += head;
        for &argument in arguments {
            self.out.push(' ');
            self.part(argument, Precedence::Atom);
        }
    }

    fn between(&mut self, first: CoercionId, operator: &str, second: CoercionId, context: Precedence) {
        self.part(first, context);
        self.out += operator;
        self.part(second, context);
    }
}
