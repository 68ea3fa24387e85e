//! Terms of Core as text. What changes nothing is left out: a cast from a type to itself, a second name
//! for a variable, a `case` that matches nothing, and an argument that says only that a type is lifted.

use rustc_hash::FxHashMap;
use skolem_core::{Core, Definition, Direction, Match, Name, Term, TermId};
use skolem_resolve::tree;
use skolem_source::recurse;
use skolem_types::Type;
use skolem_types::constraints::{Constraints, ImplicationId};

use super::evidence::Evidence;
use super::{Cast, source_name};
use crate::Program;

/// Lines are indented no further, so that the text of a deep term is not quadratic.
const DEEPEST: usize = 60;

/// The columns of a slide. What follows `->` or `=` gets a line of its own if it would go beyond them.
const COLUMNS: usize = 80;

pub(super) struct Writer<'a> {
    program: Program<'a>,
    written: &'a tree::Program,
    core: &'a Core,
    evidence: Evidence<'a>,
    text: String,
    indent: usize,
    shown: FxHashMap<Name, String>,
    /// The names of the local variables in scope.
    taken: Vec<String>,
    /// For a generated name, a variable of the source that is bound to it.
    lent: FxHashMap<Name, Name>,
}

/// The loosest term that may stand somewhere without parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Block,
    Cast,
    Application,
    Atom,
}

impl<'a> Writer<'a> {
    pub fn new(
        program: Program<'a>,
        written: &'a tree::Program,
        constraints: &'a Constraints,
        core: &'a Core,
    ) -> Writer<'a> {
        let (evidence, text, taken) = (Evidence::new(program, constraints), String::new(), Vec::new());
        Writer {
            program,
            written,
            core,
            evidence,
            text,
            indent: 0,
            shown: FxHashMap::default(),
            taken,
            lent: FxHashMap::default(),
        }
    }

    /// A top-level definition, or a method of the instance that `instance` binds the context of.
    pub fn definition(
        mut self,
        definition: &Definition,
        signature: &str,
        instance: Option<ImplicationId>,
    ) -> (String, Vec<Cast>) {
        self.lend_names(definition.value);
        if let Some(scope) = instance {
            let (place, binders) = (self.evidence.instance(scope), self.evidence.binders(scope));
            self.text += &format!(
                "-- In the instance at {place}{}{binders}\n",
                if binders.is_empty() { "" } else { ", for" }
            );
        }
        let name = self.name(definition.name);
        self.text += &format!("{name} :: {signature}\n{name} =");
        self.body(definition.value);
        self.text.push('\n');
        self.evidence.finish(self.text)
    }

    fn lend_names(&mut self, root: TermId) {
        let (mut pending, mut bound) = (vec![root], Vec::new());
        while let Some(id) = pending.pop() {
            let (mut term, first) = (self.core.terms[id].clone(), pending.len());
            if let Term::Bind(name @ Name::Written(_), _, value, _) = term
                && let Term::Variable(generated @ Name::Generated(_)) = *self.essence(value)
            {
                bound.push((name, generated));
            }
            if let Term::Match(matched) = &term {
                let written = matched.fields.iter().filter(|field| matches!(field, Name::Written(_)));
                bound.extend(written.map(|&field| (field, field)));
            }
            term.for_each_part(|part| pending.push(*part));
            pending[first..].reverse();
        }
        // A name that another clause has for another value would push that one aside.
        let spelt = |name| source_name(self.program, self.written, name);
        let mut owners: FxHashMap<String, Option<Name>> = FxHashMap::default();
        for &(name, value) in &bound {
            owners.entry(spelt(name)).or_insert(Some(value)).take_if(|owner| *owner != value);
        }
        bound.sort_by_key(|&(name, _)| owners[&spelt(name)].is_none());
        for (name, value) in bound {
            self.lent.entry(value).or_insert(name);
        }
    }

    /// A term without what changes nothing at its top. Each second name on the way is noted.
    fn essence(&mut self, mut term: TermId) -> &'a Term {
        loop {
            term = match self.core.terms[term] {
                Term::Cast(inner, proof, _) if self.evidence.is_trivial(proof) => inner,
                Term::ApplyType(function, argument) if self.is_representation(argument) => function,
                Term::Abstract(scope, _, body) if self.evidence.binds_nothing(scope) => body,
                Term::Let(ref definitions, body) if definitions.is_empty() => body,
                Term::Case(_, ref alternatives)
                    if alternatives.first().is_some_and(|&first| !self.may_fail(first)) =>
                {
                    alternatives[0]
                }
                Term::Bind(name, _, value, body) => {
                    let Term::Variable(other) = *self.essence(value) else { return &self.core.terms[term] };
                    self.shown.insert(name, self.name(other));
                    body
                }
                ref other => return other,
            }
        }
    }

    /// Whether it is of kind `RuntimeRep`, as the first argument of `undefined` and of `coerce` is.
    fn is_representation(&self, argument: Type) -> bool {
        let types = self.program.types;
        let kind = types.head(types.kind_of(argument)).map(|kind| types.constructor_info(kind));
        kind.is_some_and(|kind| kind.name == "RuntimeRep" && self.program.place(kind.span).is_none())
    }

    fn may_fail(&self, mut alternative: TermId) -> bool {
        loop {
            alternative = match self.core.terms[alternative] {
                Term::Bind(.., body) | Term::Let(_, body) => body,
                ref other => return matches!(other, Term::Match(_) | Term::Guards(..)),
            }
        }
    }

    /// What follows `=` or `->`: on the same line, unless it has several.
    fn body(&mut self, term: TermId) {
        match self.essence(term) {
            Term::Case(_, alternatives) if alternatives.is_empty() => self.text += " undefined",
            Term::Case(..) | Term::Let(..) | Term::Bind(..) => self.indented(|this| {
                this.line();
                this.term(term, Precedence::Block)
            }),
            _ => {
                let space = self.text.len();
                self.after(" ", term, Precedence::Block);
                self.break_if_long(space);
            }
        }
    }

    /// Turns the space at `space` into a line break, if it is on the last line and that is too long.
    fn break_if_long(&mut self, space: usize) {
        let start = self.text.rfind('\n').map_or(0, |end| end + 1);
        let margin = (self.indent + 2).min(DEEPEST);
        if start + margin < space && self.text[start..].chars().nth(COLUMNS).is_some() {
            self.text.replace_range(space..=space, &format!("\n{}", " ".repeat(margin)));
            self.evidence.shift(space, margin);
        }
    }

    fn after(&mut self, text: &str, term: TermId, context: Precedence) {
        self.text += text;
        self.term(term, context);
    }

    fn term(&mut self, id: TermId, context: Precedence) {
        let (term, locals) = (self.essence(id), self.taken.len());
        let precedence = match term {
            Term::Variable(_) | Term::Constructor(_) | Term::Literal(..) => Precedence::Atom,
            Term::Apply(..) | Term::ApplyType(..) | Term::ApplyEvidence(..) => Precedence::Application,
            Term::Cast(..) => Precedence::Cast,
            _ => Precedence::Block,
        };
        let (open, close) = if precedence < context { ("(", ")") } else { ("", "") };
        self.text += open;
        recurse(|| self.bare(id, term));
        self.text += close;
        self.taken.truncate(locals);
    }

    fn bare(&mut self, id: TermId, term: &'a Term) {
        match *term {
            Term::Variable(name) => self.text += &self.name(name),
            Term::Constructor(constructor) => self.text += &self.name(Name::Builder(constructor)),
            Term::Literal(ref text, _) => self.text += text,
            Term::Lambda(..) | Term::Abstract(..) => self.lambdas(id),
            Term::Apply(function, argument) => {
                self.term(function, Precedence::Application);
                self.after(" ", argument, Precedence::Atom);
            }
            Term::ApplyType(function, argument) => {
                self.term(function, Precedence::Application);
                self.text += &format!(" @{}", self.evidence.printer().argument(argument));
            }
            Term::ApplyEvidence(function, evidence) => {
                self.term(function, Precedence::Application);
                self.text.push(' ');
                self.evidence.cite(evidence, "", &mut self.text);
            }
            Term::Cast(inner, proof, direction) => {
                self.term(inner, Precedence::Cast);
                self.text.push(' ');
                self.evidence.cite(
                    proof,
                    if direction == Direction::Forwards { "|> " } else { "|> sym " },
                    &mut self.text,
                );
            }
            Term::Bind(.., body) | Term::Let(_, body) => {
                self.bindings(term);
                self.line();
                self.text += "in ";
                self.indented(|this| this.term(body, Precedence::Block));
            }
            Term::Case(_, ref alternatives) if alternatives.is_empty() => self.text += "undefined",
            Term::Case(_, ref alternatives) | Term::Guards(_, ref alternatives) => self.case(alternatives),
            Term::Match(_) => self.case(&[id]),
        }
    }

    fn lambdas(&mut self, mut term: TermId) {
        self.text.push('\\');
        loop {
            term = match *self.essence(term) {
                Term::Lambda(name, of, body) => {
                    let (name, of) = (self.bind(name), self.evidence.printer().print(of));
                    self.text += &format!(" ({name} :: {of})");
                    body
                }
                Term::Abstract(scope, _, body) => {
                    self.text += &self.evidence.binders(scope);
                    body
                }
                _ => break,
            }
        }
        self.text += " ->";
        self.body(term);
    }

    /// The definitions of a `let`, without its body.
    fn bindings(&mut self, term: &Term) {
        self.text += "let";
        if let Term::Bind(name, _, value, _) = *term {
            let shown = self.bind(name);
            self.text += &format!(" {shown} =");
            return self.indented(|this| this.body(value));
        }
        let Term::Let(definitions, _) = term else { return };
        let names: Vec<String> = definitions.iter().map(|definition| self.bind(definition.name)).collect();
        self.indented(|this| {
            for (definition, name) in definitions.iter().zip(names) {
                let declared = this.evidence.printer().print(definition.declared);
                this.line();
                this.text += &format!("{name} :: {declared}");
                this.line();
                this.text += &format!("{name} =");
                this.body(definition.value);
            }
        });
    }

    /// The first match gives the value to be matched. Any other is written as a guard, which fails alike.
    fn case(&mut self, alternatives: &[TermId]) {
        let first =
            if let Term::Match(first) = self.essence(alternatives[0]) { Some(first.scrutinee) } else { None };
        match first {
            Some(scrutinee) => self.after("case ", scrutinee, Precedence::Cast),
            None => self.text += "case ()",
        }
        self.text += " of";
        self.indented(|this| {
            for &(mut alternative) in alternatives {
                let locals = this.taken.len();
                this.line();
                match this.essence(alternative) {
                    Term::Match(matched)
                        if first.is_some_and(|first| this.is_same(first, matched.scrutinee)) =>
                    {
                        this.pattern(matched);
                        alternative = matched.body;
                    }
                    _ => this.text.push('_'),
                }
                this.guards(alternative, " | ");
                this.taken.truncate(locals);
            }
        });
    }

    fn is_same(&mut self, left: TermId, right: TermId) -> bool {
        match (self.essence(left), self.essence(right)) {
            (&Term::Variable(left), &Term::Variable(right)) => self.name(left) == self.name(right),
            (left, right) => std::ptr::eq(left, right),
        }
    }

    fn guards(&mut self, mut rest: TermId, mut separator: &str) {
        while self.may_fail(rest) {
            let guard = self.essence(rest);
            if let Term::Guards(_, alternatives) = guard {
                return self.indented(|this| {
                    for &alternative in alternatives {
                        let locals = this.taken.len();
                        this.line();
                        recurse(|| {
                            this.guards(
                                alternative,
                                if this.may_fail(alternative) { "| " } else { "| otherwise" },
                            )
                        });
                        this.taken.truncate(locals);
                    }
                });
            }
            self.text += std::mem::replace(&mut separator, ", ");
            rest = match *guard {
                Term::Match(ref matched) => {
                    self.pattern(matched);
                    self.after(" <- ", matched.scrutinee, Precedence::Cast);
                    matched.body
                }
                Term::Bind(.., body) | Term::Let(_, body) => {
                    self.bindings(guard);
                    body
                }
                _ => break,
            };
        }
        self.text += if separator == "| otherwise" { "| otherwise ->" } else { " ->" };
        self.body(rest);
    }

    fn pattern(&mut self, matched: &Match) {
        self.text += &self.name(Name::Builder(matched.constructor));
        self.text += &matched.scope.map(|scope| self.evidence.binders(scope)).unwrap_or_default();
        for &field in &matched.fields {
            let field = self.bind(field);
            self.text += &format!(" {field}");
        }
    }

    /// Gives a local variable a name that hides no other.
    fn bind(&mut self, name: Name) -> String {
        let stem = source_name(self.program, self.written, self.lent.get(&name).copied().unwrap_or(name));
        let numbered = (1..).map(|number| format!("{stem}{number}")).take_while(|_| is_word(&stem));
        let free =
            std::iter::once(stem.clone()).chain(numbered).find(|candidate| !self.taken.contains(candidate));
        self.taken.push(free.unwrap_or(stem));
        self.shown.insert(name, prefix(&self.taken[self.taken.len() - 1]));
        self.name(name)
    }

    fn name(&self, name: Name) -> String {
        let source = || prefix(&source_name(self.program, self.written, name));
        match name {
            _ if self.shown.contains_key(&name) => self.shown[&name].clone(),
            Name::Default(_) => format!("default#{}", source()),
            Name::Matcher(_) => format!("match#{}", source()),
            Name::Generated(number) => format!("v#{number}"),
            _ => source(),
        }
    }

    fn indented(&mut self, inside: impl FnOnce(&mut Self)) {
        self.indent += 2;
        inside(self);
        self.indent -= 2;
    }

    fn line(&mut self) {
        self.text += &format!("\n{}", " ".repeat(self.indent.min(DEEPEST)));
    }
}

fn is_word(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || "_([".contains(first))
}

/// An operator in parentheses.
fn prefix(name: &str) -> String {
    if is_word(name) { name.into() } else { format!("({name})") }
}
