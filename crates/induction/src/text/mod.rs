//! A proof as Haskell.

mod names;
mod writer;

use la_arena::Arena;
use rustc_hash::{FxHashMap, FxHashSet};
use skolem_source::Name;
use skolem_types::declarations::Declarations;
use skolem_types::{Printer, Type, Types};

use crate::proof::{Body, Function, FunctionId, Head, Value, ValueId};
use crate::theory::Theory;
pub(crate) use names::index_name;
use writer::{Slot, Writer};

pub struct Solution {
    functions: Arena<Function>,
    values: Arena<Value>,
    locals: Vec<ValueId>,
    body: Body,
}

/// A part of the left side of a clause.
pub enum Piece {
    Text(String),
    /// The variable with this position among the locals, which may become a pattern.
    Local(usize),
}

/// Lines of Haskell. Those after the first of a clause or expression are indented as if that were not.
#[derive(Default)]
pub struct Text {
    pub lines: Vec<String>,
    /// The new functions that it needs, with an empty line before each.
    pub helpers: Vec<String>,
    /// The names of those.
    pub names: Vec<String>,
    /// Whether there is a `case` with no branch.
    pub has_empty_case: bool,
}

impl Solution {
    pub(crate) fn new(
        functions: Arena<Function>,
        values: Arena<Value>,
        locals: Vec<ValueId>,
        body: Body,
    ) -> Solution {
        Solution { functions, values, locals, body }
    }

    /// Whether the proof is a function.
    pub fn takes_arguments(&self) -> bool {
        !self.body.parameters.is_empty()
    }

    /// As clauses that begin with `head`, or with none as an expression. A proof of an equality ends in `->`.
    /// No new function gets a name that `is_taken`. A lemma about `Drop n Nil` needs `shows_kinds`, or no
    /// argument would tell the kind of that list.
    pub fn text(
        &self,
        types: &Types,
        declarations: &Declarations,
        head: Option<&[Piece]>,
        is_taken: &dyn Fn(&str) -> bool,
        shows_kinds: bool,
    ) -> Option<Text> {
        let (theory, needed) = (&Theory::new(types, declarations), self.needed());
        let (mut names, mut chosen) = (FxHashMap::default(), FxHashSet::default());
        for &function in &needed {
            let Function { name, statement, .. } = &self.functions[function];
            let stem = names::function(theory, statement);
            let fresh = || names::series(&stem).find(|name| !is_taken(name) && chosen.insert(name.clone()));
            names.insert(function, name.as_ref().map(Name::to_string).or_else(fresh)?);
        }
        let mut writer = Writer::new(theory, &self.values, &names);
        let slot = |piece: &Piece| match piece {
            Piece::Text(text) => Slot::Text(text.clone()),
            Piece::Local(position) => Slot::Value(self.locals[*position]),
        };
        let lines = match head {
            Some(head) => writer.clauses(head.iter().map(slot).collect(), &self.body, &self.locals),
            None => writer.expression(&self.body, &self.locals),
        };
        let mut text = Text { lines, ..Text::default() };
        for function in needed.into_iter().filter(|&function| self.functions[function].name.is_none()) {
            let (Function { statement, body, .. }, name) = (&self.functions[function], &names[&function]);
            let signature = format!("{name} :: {}", signature(theory, statement.body(types), shows_kinds));
            text.helpers.extend([String::new(), signature]);
            text.helpers.extend(writer.clauses(vec![Slot::Text(name.clone())], body.as_ref()?, &[]));
            text.names.push(name.clone());
        }
        Some(Text { has_empty_case: writer.has_empty_case, ..text })
    }

    /// The functions that are called, directly or not: the lemmas in the order of their use, then the others.
    fn needed(&self) -> Vec<FunctionId> {
        let (mut needed, mut bodies, mut next) = (Vec::new(), vec![&self.body], 0);
        while let Some(body) = bodies.get(next) {
            next += 1;
            for part in body.proof.parts() {
                if let Head::Function(function) = part.head
                    && !needed.contains(&function)
                {
                    needed.push(function);
                    bodies.extend(&self.functions[function].body);
                }
            }
        }
        needed
    }
}

fn signature(theory: &Theory, of: Type, shows_kinds: bool) -> String {
    let (types, mut printer) = (theory.types, Printer::new(theory.types));
    let calls = theory.subterms(&[of]).into_iter().filter(|&term| shows_kinds && theory.is_family(term));
    let mut annotated = FxHashMap::default();
    for constant in calls.flat_map(|call| theory.operands(call)) {
        // It has arguments, and all of them are kinds. The printer has no annotations, so a name stands in.
        if types.size(constant) > 1 && theory.operands(constant).is_empty() {
            let kind = theory.kind(constant);
            let name = format!("({} :: {})", printer.print(constant), printer.print(kind));
            annotated.insert(constant, types.variable(theory.variable(&name, kind)));
        }
    }
    printer.print(types.replace(of, &mut |part| annotated.get(&part).copied()))
}
