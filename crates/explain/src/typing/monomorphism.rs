//! A variable that has only one type, and two uses that disagree on it.

use skolem_resolve::tree::{BindingForm, ExpressionForm, Variable};
use skolem_source::Span;
use skolem_types::Contents;
use skolem_types::reasons::{Reason, Requirement};

use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit};

/// The most other uses of a variable that are suspected.
const USES: usize = 4;

impl<'a> Report<'a, '_> {
    /// The variable at fault and the other use that decided its type, if all would be well without that use.
    pub fn rival_use(&self, mistake: &Mistake) -> Option<(&'a Variable, Span)> {
        let Reason::Expression(requirement) = mistake.reason else { return None };
        let head = self.outline.call(mistake.span).map_or(mistake.span, |call| call.function);
        let function =
            if let Requirement::Argument { function, .. } = requirement { Some(function) } else { None };
        function.into_iter().chain([head]).filter(|_| self.may_search).find_map(|own| {
            let id = self.outline.variable(own)?;
            let variable =
                Some(&self.program.variables[id]).filter(|variable| variable.signature.is_none())?;
            self.declared_type(own).filter(|&found| self.types.has(found, Contents::META))?;
            let uses = self
                .program
                .expressions
                .values()
                .filter(|each| matches!(each.form, ExpressionForm::Variable(used) if used == id));
            let others = uses.map(|each| each.span).filter(|&span| span != own);
            let edits: Vec<Edit> =
                others.take(USES).map(|span| Edit { span, replacement: "undefined".into() }).collect();
            let first = edits.iter().map(|edit| edit.span).min()?;
            self.mends(&edits).then_some((variable, first))
        })
    }

    /// Says why `variable` cannot have one type at `rival` and another at the mistake.
    pub fn note_one_type(&self, diagnostic: Diagnostic, variable: &Variable, rival: Span) -> Diagnostic {
        let name = &variable.name;
        let diagnostic = self.point(diagnostic, rival, format!("this use decides the type of `{name}`"));
        let binding = self
            .outline
            .bindings_around(variable.span)
            .next()
            .filter(|_| self.facts.inferred.contains_key(&variable.span));
        let Some(binding) = binding else {
            return diagnostic.note(format!(
                "`{name}` is bound by a pattern, so it has one type at all of its uses, unless a signature gives it a `forall`."
            ));
        };
        let why = match &binding.form {
            _ if binding.span.contains(rival) => {
                "Within its own definition, a function with no signature has only one type.".into()
            }
            BindingForm::Function { clauses, .. }
                if clauses.iter().all(|clause| clause.patterns.is_empty()) =>
            {
                format!(
                    "`{name}` has no parameters and no signature, so all of its uses share one type (the monomorphism restriction)."
                )
            }
            _ => format!(
                "`{name}` has no signature and uses a variable whose type is local or still open, so all of its uses share one type \
                 (`MonoLocalBinds`, which comes with GADTs and type families)."
            ),
        };
        diagnostic.note(why).help(format!("to use `{name}` at several types, give it a signature"))
    }
}
