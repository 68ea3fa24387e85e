//! Resolves source text, and compares what comes out as text.

mod modules;
mod names;
mod operators;
mod order;
mod type_variables;

use skolem_resolve::tree::Module;
use skolem_resolve::{Loaded, Options, Resolved};
use skolem_source::{Sources, Span};

struct Outcome {
    sources: Sources,
    resolved: Resolved,
}

/// Resolves `source`, which may import the `others`, each a module's name and its text.
fn resolve_with(source: &str, others: &[(&str, &str)]) -> Outcome {
    let mut sources = Sources::default();
    let root = sources.add("Main.hs", source.to_string());
    let mut loader = |wanted: &str, _: &str| match others.iter().find(|(name, _)| *name == wanted) {
        Some((name, text)) => Loaded::Found { path: format!("{name}.hs"), text: text.to_string() },
        None => Loaded::Missing,
    };
    let options = Options {
        nesting_limit: skolem_syntax::DEFAULT_NESTING_LIMIT,
        index: true,
        plain: false,
        query: None,
    };
    let resolved = skolem_resolve::resolve(&mut sources, root, &mut loader, options);
    Outcome { sources, resolved }
}

/// Resolves a module that must have no errors.
#[track_caller]
fn resolve(source: &str) -> Outcome {
    let outcome = resolve_with(source, &[]);
    assert_eq!(outcome.errors(), "", "{source}");
    outcome
}

#[track_caller]
fn check(source: &str, errors: &str) {
    assert_eq!(resolve_with(source, &[]).errors(), errors, "{source}");
}

impl Outcome {
    /// Each error as its variant and the text that it blames.
    fn errors(&self) -> String {
        let syntax = self.resolved.syntax_errors.iter().map(|_| "syntax".to_string());
        let scope = self.resolved.scope_errors.iter().map(|error| {
            let variant: String =
                format!("{:?}", error.problem).chars().take_while(char::is_ascii_alphabetic).collect();
            format!("{variant} {}", self.text(error.span))
        });
        syntax.chain(scope).collect::<Vec<_>>().join(", ")
    }

    fn text(&self, span: Span) -> &str {
        self.sources.text(span)
    }

    fn module(&self) -> &Module {
        self.resolved.program.modules.last().unwrap()
    }
}
