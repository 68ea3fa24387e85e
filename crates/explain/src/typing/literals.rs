//! Equalities about the families of `GHC.TypeLits`, and the errors that a program raises with `TypeError`.

use skolem_source::Span;
use skolem_types::constraints::Failure;
use skolem_types::{Polynomial, Type};

use super::report::Report;
use super::selection::Mistake;
use super::{CUSTOM_TYPE_ERROR, STUCK_EQUALITY};
use crate::diagnostic::Diagnostic;
use crate::words::with_code;

const PLUGIN: &str = "{-# OPTIONS_GHC -fplugin GHC.TypeLits.Normalise #-}";

impl Report<'_, '_> {
    /// The error for a goal that comes down to an application of `TypeError`.
    pub fn custom_error(&mut self, mistake: &Mistake) -> Option<Diagnostic> {
        let sides = match mistake.failure {
            Failure::Stuck { found, required } | Failure::Mismatch { found, required } => [found, required],
            Failure::Unsatisfied { predicate } | Failure::Ambiguous { predicate } => [predicate; 2],
            _ => return None,
        };
        let raised = sides.into_iter().find_map(|side| {
            let normal = self.session.normalise(side).form;
            self.types.custom_error(normal)
        })?;
        let raised = self.session.normalise(raised).form;
        let text = crate::custom::message(self.types, &mut self.printer, raised);
        let mut lines = text.lines().map(String::from);
        let headline = lines.next().filter(|line| !line.trim().is_empty());
        let headline = headline.unwrap_or("the program rules this out with a `TypeError`".into());
        let mut diagnostic = self.framed(&CUSTOM_TYPE_ERROR, mistake, headline);
        let rest: Vec<String> = lines.collect();
        diagnostic.notes.splice(0..0, (!rest.is_empty()).then(|| with_code("The message goes on:", &rest)));
        Some(self.point_at_equations(diagnostic, mistake))
    }

    /// An equality about built-in families that no numbers refute. It held for `held` choices of them.
    pub fn unproven_arithmetic(
        &mut self,
        mistake: &Mistake,
        (left, right): (Type, Type),
        held: usize,
    ) -> Diagnostic {
        let equality = self.equality(left, right);
        let start =
            self.sources.file_of(mistake.span).map_or(Span::BUILT_IN, |it| self.sources.file(it).span());
        let advice = with_code(
            "have the algebra done, by the plugin of the package `ghc-typelits-natnormalise`:",
            &[PLUGIN.into()],
        );
        let plugin = self.tried(advice, start.before(), format!("{PLUGIN}\n"));
        let is_identity = Polynomial::difference(self.types, left, right).is_some_and(|rest| rest.is_zero());
        let is_true = is_identity || plugin.is_some();
        let message = match is_true {
            true => format!("{equality} is true, but only by algebra that GHC does not do"),
            false => format!("cannot show that {equality}"),
        };
        let mut diagnostic = self.framed(&STUCK_EQUALITY, mistake, message).note(
            "GHC works out the built-in families on literals. Of variables it knows only a few laws, such as `n + 0 ~ n`.",
        );
        if !is_true && held > 1 {
            diagnostic = diagnostic.note(format!("The equality held for the {held} instances tried."));
        }
        if is_identity {
            let remedy = [(right, left), (left, right)].into_iter().find_map(|(old, new)| {
                let (old, new) = (self.printer.print(old), self.printer.print(new));
                let text = format!("write `{new}` for `{old}`, so that both sides are spelt alike");
                self.respell(&old, &new, text, |place| {
                    diagnostic.related.iter().any(|it| it.span.contains(place))
                })
            });
            diagnostic.remedies.extend(remedy);
        }
        diagnostic = self.offer_constraint(diagnostic, mistake, &[self.types.equality(left, right)]);
        diagnostic.remedies.extend(plugin);
        diagnostic
    }
}
