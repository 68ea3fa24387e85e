//! How the parts of a program are spoken of: its places, its assumptions and its demands.

use skolem_source::Span;
use skolem_types::constraints::{Constraints, GivenId, GivenSource, Goal, ImplicationId, Wanted};
use skolem_types::declarations::AxiomId;
use skolem_types::reasons::{Reason, Requirement, ScopeOrigin};
use skolem_types::{Printer, Type};

use super::{Place, Point, Program};

/// The most characters quoted of one piece of code.
const QUOTED: usize = 48;

/// The most characters read to find those, since a chain of operators may be one word as long as the file.
const READ: usize = 1000;

/// Names each variable the same way throughout one account.
pub(crate) struct Words<'a> {
    pub program: Program<'a>,
    pub constraints: &'a Constraints,
    pub printer: Printer<'a>,
}

impl Program<'_> {
    /// Nothing for what is built in, or written in another file.
    pub(crate) fn place(&self, span: Span) -> Option<Place> {
        let point = |offset| {
            let position = self.sources.file(self.file).position(offset);
            Point { line: position.line, column: position.column }
        };
        (self.sources.file_of(span) == Some(self.file))
            .then(|| Place { start: point(span.start), end: point(span.end) })
    }

    /// Code on one line, cut short if it is long.
    pub(crate) fn code(&self, span: Span) -> String {
        let mut code = String::new();
        let text = self.sources.text(span);
        let end = text.char_indices().nth(READ).map_or(text.len(), |(index, _)| index);
        for word in text[..end].split_whitespace() {
            let separator = if code.is_empty() { "" } else { " " };
            if !code.is_empty() && (code.chars().count() + word.chars().count() >= QUOTED || word == "--") {
                return code + " ...";
            }
            code.extend(separator.chars().chain(word.chars().take(2 * QUOTED)));
        }
        code
    }

    pub(crate) fn first_line(&self, span: Span) -> Span {
        self.sources
            .text(span)
            .find('\n')
            .map_or(span, |length| Span::new(span.start, span.start + length as u32))
    }

    /// "line 9", with the file if it is another.
    pub(crate) fn line(&self, span: Span) -> String {
        let Some(file) = self.sources.file_of(span) else { return "no line".into() };
        let (is_own, file) = (file == self.file, self.sources.file(file));
        let line = file.position(span.start).line;
        if is_own { format!("line {line}") } else { format!("line {line} of {}", file.path) }
    }

    /// "`xs` at 12:25"
    pub(crate) fn cite(&self, span: Span) -> String {
        let at = self.place(span).map(|place| format!(" at {}", place.start));
        format!("`{}`{}", self.code(span), at.unwrap_or_default())
    }

    /// What brought an implication's givens, and where it is written.
    pub(crate) fn origin(&self, constraints: &Constraints, scope: ImplicationId) -> (String, Span) {
        let implication = &constraints.implications[scope];
        let of = |what: &str, span: Span| format!("{what} `{}`", self.code(span));
        match implication.origin {
            ScopeOrigin::Pattern { pattern, .. } => (of("the pattern", pattern), pattern),
            ScopeOrigin::Polymorphic(
                Requirement::Signature { name, signature } | Requirement::Method { name, signature },
            ) => (of("the signature of", name), signature),
            ScopeOrigin::Polymorphic(Requirement::Annotation { signature }) => {
                ("the annotation".into(), signature)
            }
            ScopeOrigin::Polymorphic(Requirement::Argument { function, .. }) => {
                (of("the type of", function), function)
            }
            ScopeOrigin::Polymorphic(_) => (of("the type required of", implication.span), implication.span),
            ScopeOrigin::Inferred { name } => (of("the inferred type of", name), name),
            ScopeOrigin::Class { name } => (of("the class", name), name),
            ScopeOrigin::Instance { head } => (of("the instance", head), head),
            ScopeOrigin::Ambiguity { signature } => ("the ambiguity check".into(), signature),
            ScopeOrigin::UnknownPattern => (of("the pattern", implication.span), implication.span),
            ScopeOrigin::Module => ("the module".into(), implication.span),
            ScopeOrigin::Kinds => ("the kinds of a declaration".into(), implication.span),
            ScopeOrigin::Query => ("the query".into(), implication.span),
        }
    }

    fn requirer(&self, requirement: Requirement) -> String {
        match requirement {
            Requirement::Signature { .. } => "the signature".into(),
            Requirement::Annotation { .. } => "the annotation".into(),
            Requirement::Method { .. } => "the class".into(),
            Requirement::Argument { function, .. } => format!("`{}`", self.code(function)),
            Requirement::Field { .. } => "the constructor's field".into(),
            Requirement::Scrutinee(value) => format!("`{}`", self.code(value)),
            Requirement::Branches { .. } => "the first branch".into(),
            Requirement::Elements { .. } => "the first element".into(),
            Requirement::Binding { name } => format!("the definition of `{}`", self.code(name)),
            Requirement::Condition => "a condition".into(),
            Requirement::Statement { .. } => "the `do` block".into(),
            Requirement::Generator => "a generator".into(),
            Requirement::Update => "the record update".into(),
            Requirement::Main => "`main`".into(),
            Requirement::Itself => "its context".into(),
        }
    }
}

impl<'a> Words<'a> {
    pub(crate) fn new(program: Program<'a>, constraints: &'a Constraints) -> Words<'a> {
        Words { program, constraints, printer: Printer::new(program.types) }
    }

    /// Lets the variables of `scope` and of those around it keep their names, outermost first.
    pub(crate) fn reserve_names(&mut self, scope: ImplicationId) {
        let scopes: Vec<ImplicationId> = self.constraints.enclosing(scope).collect();
        for &scope in scopes.iter().rev() {
            self.skolems(scope);
        }
    }

    pub(crate) fn skolems(&mut self, scope: ImplicationId) -> Vec<String> {
        let skolems = self.constraints.implications[scope].skolems.iter();
        skolems.map(|&skolem| self.printer.name(self.program.types.variable(skolem))).collect()
    }

    pub(crate) fn predicate(&mut self, predicate: Type) -> String {
        match self.program.types.as_equality(predicate) {
            Some((left, right)) => self.printer.equality(left, right),
            None => self.printer.print(predicate),
        }
    }

    /// "l ~ Succ m1, from the pattern `Cons x xs`", and where that is written.
    pub(crate) fn given(&mut self, id: GivenId) -> (String, Span) {
        let root = assumed(self.constraints, id);
        let (origin, span) = self.program.origin(self.constraints, self.constraints.givens[root].scope);
        let [own, source] = [id, root].map(|each| self.predicate(self.constraints.givens[each].predicate));
        let through = if own == source { String::new() } else { format!(", as {source}") };
        (format!("{own}{through}, from {origin}"), span)
    }

    /// Why the code at a wanted's span asks for it.
    pub(crate) fn demand(&mut self, wanted: &Wanted) -> String {
        let program = self.program;
        let code = program.cite(wanted.span);
        match wanted.reason {
            Reason::Expression(requirement) => {
                format!(
                    "{code} has the first type, and {} requires the second",
                    program.requirer(requirement)
                )
            }
            Reason::Pattern(_) => {
                format!("the pattern {code} matches the first type, and is given the second")
            }
            Reason::Parameter { .. } => format!("{code} takes a parameter, so its type must be a function's"),
            Reason::Application { function, .. } => {
                format!("{} is given an argument, so it must be a function", program.cite(function))
            }
            Reason::Use { .. } => format!("the type of {code} asks for it"),
            Reason::Premise(conclusion) => match self.constraints.wanteds[conclusion].goal {
                Goal::Holds(predicate) => {
                    format!("{code} asks for it, by way of {}", self.predicate(predicate))
                }
                Goal::Equal { .. } => format!("{code} asks for it"),
            },
            _ => format!("{code} asks for it"),
        }
    }
}

/// An equation in the names that it was written with.
pub(crate) fn axiom(Program { types, declarations, .. }: Program, id: AxiomId) -> String {
    let (axiom, mut printer) = (&declarations.axioms[id], Printer::new(types));
    format!(
        "{} = {}",
        printer.print(types.family(axiom.family, &axiom.patterns)),
        printer.print(axiom.result)
    )
}

/// The given that a pattern or signature brought, and from which this one is derived.
pub(crate) fn assumed(constraints: &Constraints, mut given: GivenId) -> GivenId {
    while let GivenSource::Consequence(source, _) | GivenSource::Rewritten(source, _) =
        constraints.givens[given].source
    {
        given = source;
    }
    given
}

/// Whether a wanted is about the kinds or the soundness of a signature, and not about a term.
pub(crate) fn is_about_types(wanted: &Wanted) -> bool {
    matches!(wanted.reason, Reason::Kind(_) | Reason::KindApplication { .. } | Reason::Ambiguity { .. })
}
