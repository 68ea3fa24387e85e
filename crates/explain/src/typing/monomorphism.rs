//! A variable that has only one type, and two uses that disagree on it.

use skolem_resolve::tree::{BindingForm, ExpressionForm, Variable};
use skolem_source::Span;
use skolem_types::constraints::{Failure, Goal};
use skolem_types::reasons::{Reason, Requirement, Syntax};
use skolem_types::{Contents, Level, Type, VariableInfo, VariableOrigin};

use super::TYPE_MISMATCH;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit, Remedy};
use crate::words::{margin, prefix, with_code};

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

    /// The error for a local function that is used at two types, and that checks once it has a signature.
    ///
    /// ```haskell
    /// banner title = (line 3, line True) where line v = title ++ show v
    /// ```
    pub fn helper_needs_signature(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let (Reason::Expression(requirement) | Reason::Syntax(Syntax::Literal(requirement))) = mistake.reason
        else {
            return None;
        };
        let Requirement::Argument { function, index } = requirement else { return None };
        let id = self.outline.variable(function).filter(|_| self.may_search)?;
        let variable = &self.program.variables[id];
        let inferred = *self.facts.inferred.get(&variable.span)?;
        let binding = self.outline.bindings_around(variable.span).next()?.span;
        let uses = self.outline.uses_within(self.outline.clause_around(binding)?);
        let &(rival, _) =
            uses.iter().find(|each| each.1 == id && each.0 != function && !binding.contains(each.0))?;
        let narrow = match mistake.failure {
            Failure::Mismatch { required, .. } => required,
            Failure::Unsatisfied { predicate } => *self.types.spine(predicate).1.last()?,
            _ => return None,
        };
        let remedy =
            self.widened(inferred, narrow, index as usize, binding).into_iter().find_map(|guess| {
                let signature = format!("{} :: {}", prefix(&variable.name), self.printer.print(guess));
                let replacement = format!("{signature}\n{}", margin(self.sources, binding));
                let outer = self.types.free_variables(&[guess]).into_iter().find_map(|outer| {
                    match self.types.variable_info(outer).origin {
                        VariableOrigin::Written { span, .. } => self.quantify(binding, span),
                        _ => None,
                    }
                });
                let also = outer.as_ref().map(|(name, _)| format!(", and a `forall` in that of `{name}`"));
                let text = with_code(
                    &format!("it checks with this signature{}:", also.unwrap_or_default()),
                    &[signature],
                );
                let edits: Vec<Edit> = outer
                    .map(|it| it.1)
                    .into_iter()
                    .chain([Edit { span: binding.before(), replacement }])
                    .collect();
                self.mends(&edits).then_some(Remedy { text, edits })
            })?;
        let message =
            format!("`{}` is used at two types, but without a signature it has only one", variable.name);
        let label = format!("this does not fit, since the other use needs {}", self.show(narrow));
        let diagnostic = Diagnostic::new(&TYPE_MISMATCH, mistake.span, message).label(label);
        Some(Diagnostic { remedies: vec![remedy], ..self.note_one_type(diagnostic, variable, rival) })
    }

    /// A function's type with a variable for `narrow`: in one parameter, in all of them, and in the result too.
    fn widened(&self, inferred: Type, narrow: Type, index: usize, binding: Span) -> Vec<Type> {
        let kind = self.types.kind_of(narrow);
        let info = VariableInfo { name: "a".into(), kind, level: Level(0), origin: VariableOrigin::Inferred };
        let wide = self.types.variable(self.types.new_variable(info));
        let mut context = Vec::new();
        for wanted in
            self.session.constraints().wanteds.values().filter(|wanted| binding.contains(wanted.span))
        {
            if let (Goal::Holds(predicate), Reason::Use { .. } | Reason::Syntax(_)) =
                (wanted.goal, wanted.reason)
            {
                let widened = self.replace(predicate, narrow, wide);
                context.extend(
                    (self.types.free(&[widened]).contains(&wide) && !context.contains(&widened))
                        .then_some(widened),
                );
            }
        }
        let (parameters, result) = self.arrows(inferred);
        let widen = |is_chosen: &dyn Fn(usize) -> bool| {
            let parts = parameters.iter().chain([&result]).enumerate();
            let mut parts: Vec<Type> = parts
                .map(|(at, &part)| if is_chosen(at) { self.replace(part, narrow, wide) } else { part })
                .collect();
            let result = parts.pop().unwrap_or(result);
            self.types.qualified(&context, self.types.functions(&parts, result))
        };
        let mut guesses =
            vec![widen(&|at| at == index), widen(&|at| at < parameters.len()), widen(&|_| true)];
        guesses.dedup();
        guesses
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
