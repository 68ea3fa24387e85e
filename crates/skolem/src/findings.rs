//! What a check leaves behind. Each stage adds to it.

use std::cell::RefCell;

use skolem_constraints::Generated;
use skolem_explain::diagnostic::{Category, Diagnostic, Severity};
use skolem_resolve::Resolved;
use skolem_resolve::index::Index;
use skolem_resolve::tree::Program;
use skolem_source::{File, FileId, Sources, Span};
use skolem_types::constraints::{ImplicationId, Outcome};
use skolem_types::{Contents, Types};

use crate::doubt::Doubts;
use crate::verification::Accepted;
use crate::{Options, Verdict};

pub(crate) struct Analysis {
    pub sources: Sources,
    /// The file that was asked about.
    pub root: FileId,
    pub query: Option<FileId>,
    pub program: Program,
    pub index: Index,
    /// The rest of what `resolve` found, such as its errors.
    pub resolved: Resolved,
    pub is_plain: bool,
    /// The path of a file that was too large, and the limit that it was over.
    pub oversized: Option<(String, usize)>,
    /// Where the types grew too large. Nothing that was generated is then kept.
    pub overgrown: Option<Span>,
    pub types: Types,
    /// A later question to the solver adds its proofs here.
    pub generated: RefCell<Generated>,
    /// The root of the implications of that file.
    pub scope: Option<ImplicationId>,
    /// The place of each error, hole and unsettled wanted, in order, before any is worded or left out.
    /// One mistake may stand here several times. It is empty exactly if the program is well typed.
    pub mistakes: Vec<Span>,
    pub doubts: Doubts,
    pub options: Options,
    /// The errors of the imports that an earlier check of a [`Session`](crate::Session) has worded.
    pub inherited: Vec<crate::Diagnostic>,
    pub diagnostics: Vec<Diagnostic>,
    /// What the kernel accepted of the earlier modules, and once it has run, of the new ones too.
    pub accepted: Accepted,
    pub proofs_checked: Option<usize>,
    pub definitions_checked: Option<usize>,
    pub fault: Option<String>,
}

impl Analysis {
    pub fn file(&self) -> &File {
        self.sources.file(self.root)
    }

    /// It goes by the diagnostics, so they must have been worded.
    pub fn verdict(&self) -> Verdict {
        let errors = self.diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == Severity::Error);
        let inherited = self.inherited.iter().map(crate::Diagnostic::blames_program);
        match errors.map(blames_program).chain(inherited).max() {
            _ if self.fault.is_some() => Verdict::Unknown,
            Some(true) => Verdict::Error,
            Some(false) => Verdict::Unknown,
            None => Verdict::Ok,
        }
    }

    /// `path:line:column`
    pub fn place(&self, span: Span) -> String {
        let file = self.sources.file_of(span).map_or(self.file(), |file| self.sources.file(file));
        let position = file.position(span.start);
        format!("{}:{}:{}", file.path, position.line, position.column)
    }

    /// Whether a limit on size left part of the program unseen.
    pub fn is_cut_short(&self) -> bool {
        self.oversized.is_some() || self.overgrown.is_some()
    }

    /// Whether anything is to be reported but what is unsupported.
    pub fn has_own_errors(&self) -> bool {
        self.find_errors().len() > self.doubts.unsupported.len()
    }

    /// The mistakes, less those that only follow from others.
    pub fn find_errors(&self) -> Vec<Span> {
        self.places(|outcome| matches!(outcome, Outcome::Failed(_)))
    }

    pub fn find_mistakes(&self) -> Vec<Span> {
        self.places(|outcome| matches!(outcome, Outcome::Pending | Outcome::Excused | Outcome::Failed(_)))
    }

    /// Where a definition or a given has the error type, which agrees with everything.
    pub fn find_error_type(&self) -> Option<Span> {
        let Generated { constraints, facts, .. } = &*self.generated.borrow();
        let definitions = facts.definitions.iter().map(|definition| (definition.scheme, definition.span));
        let givens = constraints.givens.values();
        let givens = givens.map(|given| (given.predicate, constraints.implications[given.scope].span));
        definitions.chain(givens).find(|&(of, _)| self.types.has(of, Contents::ERROR)).map(|(_, span)| span)
    }

    /// The places of the errors, the holes, and the wanteds whose outcome `counts`.
    fn places(&self, counts: fn(&Outcome) -> bool) -> Vec<Span> {
        let generated = self.generated.borrow();
        let unsettled = generated.constraints.wanteds.values().filter(|wanted| counts(&wanted.outcome));
        let mut places: Vec<Span> = unsettled.map(|wanted| wanted.span).collect();
        places.extend(self.oversized.as_ref().map(|_| Span::BUILT_IN));
        places.extend(self.overgrown);
        places.extend(self.resolved.syntax_errors.iter().map(|error| error.span));
        places.extend(self.resolved.scope_errors.iter().map(|error| error.span));
        places.extend(generated.declaration_errors.iter().map(|error| error.span));
        places.extend(generated.term_errors.iter().map(|error| error.span()));
        places.extend(generated.facts.holes.iter().map(|hole| hole.span));
        places.sort();
        places
    }
}

pub(crate) fn blames_program(diagnostic: &Diagnostic) -> bool {
    !matches!(diagnostic.code.category, Category::Unsupported | Category::Limit)
}

pub(crate) fn places_of_errors(diagnostics: &[Diagnostic]) -> Vec<Span> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.code.severity == Severity::Error);
    errors.map(|diagnostic| diagnostic.primary.span).collect()
}
