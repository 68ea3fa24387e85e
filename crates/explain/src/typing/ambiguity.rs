//! Types that nothing decides.

use skolem_types::constraints::Failure;
use skolem_types::reasons::{Reason, Syntax};
use skolem_types::{Type, TypeData, Visibility};

use super::report::Report;
use super::selection::Mistake;
use super::{AMBIGUOUS_SIGNATURE, AMBIGUOUS_TYPE};
use crate::diagnostic::{Diagnostic, Remedy};
use crate::words::listed;
use skolem_search::families::{applications, as_family};

impl Report<'_, '_> {
    /// The variables and metas that occur outside all families, so that knowing the types tells them.
    pub fn decided_by(&self, roots: &[Type]) -> Vec<Type> {
        let outside = roots.iter().map(|&root| {
            self.types.replace(self.types.canonical(root), &mut |part| {
                matches!(self.types.data(part), TypeData::Family(..)).then_some(Type::ERROR)
            })
        });
        self.types.free(&outside.collect::<Vec<_>>())
    }

    pub fn ambiguous_signature(&mut self, mistake: &Mistake, scheme: Type) -> Diagnostic {
        let (binders, context, body) = self.split_scheme(scheme);
        let decided = self.decided_by(&[body]);
        let used = self.types.free(&[&context[..], &[body]].concat());
        // A kind variable is undecided only because the variable that has that kind is.
        let is_inferred = binders.iter().all(|binder| binder.visibility == Visibility::Inferred);
        let written =
            binders.iter().filter(|binder| is_inferred || binder.visibility != Visibility::Inferred);
        let variables = written.map(|binder| self.types.variable(binder.variable));
        let undecided: Vec<Type> =
            variables.filter(|each| used.contains(each) && !decided.contains(each)).collect();
        // The check names its own copies of the variables, which are of no interest here.
        self.printer = skolem_types::Printer::new(self.types);
        let Some(&first) = undecided.first() else {
            let message = "this type is ambiguous: nothing that has it could ever be used";
            let label = match mistake.failure {
                Failure::Unsatisfied { predicate } | Failure::Ambiguous { predicate } => {
                    format!("no use could tell which {} is meant", self.show(predicate))
                }
                _ => "no use could decide all of its type variables".into(),
            };
            return Diagnostic::new(&AMBIGUOUS_SIGNATURE, mistake.span, message).label(label);
        };
        let (name, names) = (self.printer.name(first), listed(&self.show_all(&undecided), "and"));
        let message = format!("this type is ambiguous: no use of it can decide {names}");
        let diagnostic = Diagnostic::new(&AMBIGUOUS_SIGNATURE, mistake.span, message);
        let call = applications(self.types, &[body])
            .into_iter()
            .find(|&call| self.types.free(&[call]).contains(&first));
        let mut diagnostic = match call.and_then(|call| Some((call, as_family(self.types, call)?.0))) {
            Some((call, family)) => {
                let (call, family) = (self.show(call), self.name(family));
                diagnostic.label(format!("`{name}` occurs only under the family `{family}`")).note(format!(
                    "Knowing {call} does not tell `{name}`, since `{family}` may give the same result for different arguments."
                ))
            }
            None => diagnostic
                .label(match self.sources.text(mistake.span).contains("=>") {
                    true => format!("`{name}` occurs only before `=>`"),
                    false => format!("this does not mention `{name}`"),
                })
                .note("A type variable is decided by the arguments and the result of a call, and this one is in neither."),
        }
        .help(format!("add a parameter that mentions it, such as `Proxy {name}` (from `Data.Proxy`)"));
        if let Some(file) = self.sources.file_of(mistake.span) {
            let edit = crate::syntax::switch_on(self.sources.file(file), "AllowAmbiguousTypes");
            diagnostic.remedies.extend(self.tried(
                "or switch on `AllowAmbiguousTypes`, and pass the type at each use, as in `f @Int`".into(),
                edit.span,
                edit.replacement,
            ));
        }
        diagnostic
    }

    /// A family that would reduce if anything decided its argument.
    pub fn undecided_argument(&mut self, mistake: &Mistake, found: Type, required: Type) -> Diagnostic {
        let calls = applications(self.types, &[found, required]);
        let Some((call, meta)) =
            calls.iter().find_map(|&call| Some((call, *self.types.free_metas(&[call]).first()?)))
        else {
            return self.contrasted(&AMBIGUOUS_TYPE, mistake);
        };
        self.name_known_variables(&mistake.goal_types());
        let (unknown, shown) = (self.show(self.types.meta(meta)), self.show(call));
        let family = as_family(self.types, call).map(|(family, _)| self.name(family)).unwrap_or_default();
        let diagnostic =
            self.framed(&AMBIGUOUS_TYPE, mistake, format!("nothing decides the type {unknown} in {shown}"));
        let origin = self.types.meta_info(meta).span;
        let note = format!(
            "{} does not tell {unknown}, since `{family}` may give the same result for different arguments.",
            self.equality(found, required)
        );
        let help = match self.snippet(origin).filter(|_| self.outline.variable(origin).is_some()) {
            Some(name) => {
                format!("say which type you mean, with an annotation or a type argument: `{name} @...`")
            }
            None => "say which type you mean, with an annotation".into(),
        };
        self.point(diagnostic, origin, format!("{unknown} comes from the type of this")).note(note).help(help)
    }

    pub fn ambiguous(&mut self, mistake: &Mistake, predicate: Type) -> Diagnostic {
        let Some(&meta) = self.types.free_metas(&[predicate]).last() else {
            return self.unsatisfied(mistake, predicate);
        };
        let (unknown, needed) = (self.show(self.types.meta(meta)), self.show(predicate));
        let message =
            format!("nothing decides the type {unknown}, so no instance can be chosen for {needed}");
        let mut diagnostic = self.framed(&AMBIGUOUS_TYPE, mistake, message);
        let origin = self.types.meta_info(meta).span;
        diagnostic = self.point(diagnostic, origin, format!("{unknown} comes from the type of this"));
        let restricted = self.outline.bindings_around(mistake.span).last().filter(|binding| {
            matches!(&binding.form, skolem_resolve::tree::BindingForm::Function { clauses, .. } if clauses.iter().all(|clause| clause.patterns.is_empty()))
        });
        let restricted =
            restricted.and_then(|binding| self.outline.variable_of(binding)).filter(|variable| {
                let inferred = self.facts.definitions.iter().find(|each| each.name_span == variable.span);
                variable.signature.is_none()
                    && inferred.is_some_and(|each| self.types.free_metas(&[each.scheme]).contains(&meta))
            });
        if let Some(variable) = restricted {
            let name = &variable.name;
            return diagnostic
                .note(format!("`{name}` has no parameters and no signature, so it cannot be overloaded (the monomorphism restriction)."))
                .help(format!("give `{name}` a signature"));
        }
        if let Reason::Syntax(Syntax::Literal(_)) = mistake.reason {
            diagnostic = diagnostic
                .note("A number gets a default type only when all of its classes are standard ones.");
        }
        let remedy = self.scope_variables(mistake).or_else(|| self.annotate_argument(mistake));
        let otherwise =
            || Remedy { text: "say which type you mean, with an annotation".into(), edits: Vec::new() };
        diagnostic.remedies.push(remedy.unwrap_or_else(otherwise));
        diagnostic
    }

    /// Without `forall`, the `n` of this annotation is a new variable:
    ///
    /// ```haskell
    /// size :: KnownNat n => Vec n a -> Integer
    /// size _ = natVal (Proxy :: Proxy n)
    /// ```
    fn scope_variables(&self, mistake: &Mistake) -> Option<Remedy> {
        let mut signatures = self.outline.bindings_around(mistake.span);
        let first = signatures
            .find_map(|binding| self.outline.variable_of(binding)?.signature.as_ref()?.implicit.first())?;
        let (owner, edit) = self.quantify(mistake.span, self.program.type_variables[*first].span)?;
        let forall = edit.replacement.trim_end();
        let text = format!(
            "begin the signature of `{owner}` with `{forall}`, so that its variables can be named here"
        );
        self.tried(text, edit.span, edit.replacement)
    }

    /// An annotation, with `Int` for what is undecided, on an argument of the function that asks for a class.
    fn annotate_argument(&mut self, mistake: &Mistake) -> Option<Remedy> {
        let (subject, int) = (*self.types.spine(mistake.goal_types()[0]).1.last()?, self.standard("Int")?);
        let metas = self.types.free_metas(&[subject]);
        let example =
            metas.iter().fold(subject, |example, &meta| self.replace(example, self.types.meta(meta), int));
        let example = self.printer.print(example);
        let call = self.outline.call_around(mistake.span).filter(|call| call.function == mistake.span)?;
        call.arguments.iter().copied().chain([call.span]).take(3).find_map(|place| {
            let annotated = format!("({} :: {example})", self.snippet(place)?);
            self.tried(
                format!("say which type you mean, for example `{annotated}`"),
                self.with_parentheses(place),
                annotated,
            )
        })
    }
}
