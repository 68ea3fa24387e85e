//! What is said about one mistake, as data.

mod code;

pub use code::{Category, Code, Severity};
pub use skolem_search::repair::Edit;
use skolem_source::Span;

/// One mistake, worded. Code in any of its texts stands between backticks.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub code: &'static Code,
    /// One sentence that makes sense alone, in an editor's margin.
    pub message: String,
    /// Where the mistake is.
    pub primary: Label,
    /// The other places that take part, such as the signature that asks and the pattern that tells.
    pub related: Vec<Label>,
    /// Why it is a mistake.
    pub notes: Vec<String>,
    pub remedies: Vec<Remedy>,
    /// Values of type variables at which the required equality is false.
    pub counterexample: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

/// A way to mend the mistake. An editor offers those that have edits.
#[derive(Clone, Debug)]
pub struct Remedy {
    pub text: String,
    pub edits: Vec<Edit>,
}

impl Diagnostic {
    pub fn new(code: &'static Code, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            code,
            message: message.into(),
            primary: Label { span, text: String::new() },
            related: Vec::new(),
            notes: Vec::new(),
            remedies: Vec::new(),
            counterexample: Vec::new(),
        }
    }

    /// Sets the words under the primary span.
    pub fn label(mut self, text: impl Into<String>) -> Diagnostic {
        self.primary.text = text.into();
        self
    }

    pub fn related(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        self.related.push(Label { span, text: text.into() });
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Diagnostic {
        self.notes.push(text.into());
        self
    }

    pub fn remedy(mut self, remedy: Remedy) -> Diagnostic {
        self.remedies.push(remedy);
        self
    }

    /// Adds a remedy that only a person can apply.
    pub fn help(mut self, text: impl Into<String>) -> Diagnostic {
        self.remedies.push(Remedy { text: text.into(), edits: Vec::new() });
        self
    }

    /// Leaves out the advice to pass a flag, for a user who has no command line.
    pub fn drop_flags(&mut self) {
        let is_flag = |code: &str| {
            code.starts_with('-') && code.trim_start_matches('-').starts_with(char::is_alphabetic)
        };
        self.remedies.retain(|remedy| {
            !remedy.edits.is_empty() || !remedy.text.split('`').skip(1).step_by(2).any(is_flag)
        });
    }

    /// Adds a remedy that replaces the text under `span`.
    pub fn fix(mut self, text: impl Into<String>, span: Span, replacement: impl Into<String>) -> Diagnostic {
        let edits = vec![Edit { span, replacement: replacement.into() }];
        self.remedies.push(Remedy { text: text.into(), edits });
        self
    }
}
