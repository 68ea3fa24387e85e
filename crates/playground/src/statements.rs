//! A module's top-level declarations, gathered by name, in a form that ignores comments and spacing.

use skolem_source::{Sources, Span};
use skolem_syntax::ast::Declaration;

/// What a [`Statement`] declares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Signature,
    /// All the clauses of a function.
    Function,
    Type,
    /// An import, an instance, or anything else that has no name but its text.
    Other,
}

pub struct Statement {
    pub sort: Sort,
    pub name: String,
    pub tokens: Vec<String>,
    /// As written.
    pub text: String,
    /// Its first and last line.
    pub lines: (usize, usize),
}

/// In the order of the source. What does not parse is left out.
pub fn statements(source: &str) -> Vec<Statement> {
    let mut sources = Sources::default();
    let id = sources.add("Main.hs", source.to_string());
    let file = sources.file(id);
    let module = skolem_syntax::parse(file, skolem_syntax::DEFAULT_NESTING_LIMIT).module;
    let lexemes = skolem_syntax::lexemes(file);

    let mut statements: Vec<Statement> = Vec::new();
    let mut add = |sort, name: Option<&str>, span: Span| {
        let from = |offset| lexemes.partition_point(|lexeme| lexeme.start < offset);
        let tokens = lexemes[from(span.start)..from(span.end)].iter();
        let tokens: Vec<String> = tokens.map(|&token| sources.text(token).to_string()).collect();
        let text = sources.text(span).to_string();
        let name = name.unwrap_or(text.lines().next().unwrap_or_default()).to_string();
        let lines = (file.position(span.start).line, file.position(span.end).line);
        match statements.iter_mut().find(|earlier| earlier.sort == sort && earlier.name == name) {
            Some(earlier) => {
                earlier.tokens.extend(tokens);
                earlier.text = format!("{}\n{text}", earlier.text);
                earlier.lines.1 = lines.1;
            }
            None => statements.push(Statement { sort, name, tokens, text, lines }),
        }
    };
    for import in &module.imports {
        add(Sort::Other, None, import.span);
    }
    for &declaration in &module.declarations {
        let (sort, name) = match &module.tree[declaration] {
            Declaration::Signature(names, _) => (Sort::Signature, names.first()),
            Declaration::Clause(clause) => (Sort::Function, Some(&clause.name)),
            Declaration::KindSignature(name, _) => (Sort::Type, Some(name)),
            Declaration::Synonym(head, _) | Declaration::Data(head, _) => (Sort::Type, Some(&head.name)),
            Declaration::Family(family) => (Sort::Type, Some(&family.head.name)),
            Declaration::Broken { .. } => continue,
            _ => (Sort::Other, None),
        };
        add(sort, name.map(|identifier| identifier.name.as_str()), module.tree.span(declaration));
    }
    statements
}

impl Statement {
    /// The one among `others` that declares the same thing.
    pub fn among<'a>(&self, others: &'a [Statement]) -> Option<&'a Statement> {
        others.iter().find(|other| match self.sort {
            Sort::Other => other.tokens == self.tokens,
            _ => other.sort == self.sort && other.name == self.name,
        })
    }
}
