//! A known `F a ~ F b`, where `a ~ b` is needed.

use skolem_search::families::{applications, as_family};
use skolem_source::Span;
use skolem_types::constraints::Goal;
use skolem_types::{Contents, Type};

use super::FAMILY_NOT_INJECTIVE;
use super::report::Report;
use super::selection::Mistake;
use crate::diagnostic::{Diagnostic, Edit, Remedy};

/// The most applications of families among the givens that are compared.
const CALLS: usize = 16;

impl Report<'_, '_> {
    pub fn not_injective(&mut self, mistake: &Mistake, found: Type, required: Type) -> Option<Diagnostic> {
        let Goal::Equal { .. } = mistake.goal else { return None };
        let known: Vec<Type> = self.equalities().iter().map(|equality| equality.0.predicate).collect();
        let mut calls = applications(self.types, &known);
        calls.truncate(CALLS);
        let (found, required) = (self.types.canonical(found), self.types.canonical(required));
        let (first, second) = calls.iter().find_map(|&first| {
            let second = self.types.replace(first, &mut |part| (part == found).then_some(required));
            (second != first && calls.contains(&second) && self.are_equal(first, second))
                .then_some((first, second))
        })?;
        let family = as_family(self.types, first)?.0;
        if self.types.as_primitive(family).is_some() {
            return Some(self.unproven_arithmetic(mistake, (found, required), 0));
        }
        let (name, declared) = (self.name(family), self.declarations.families.get(family)?);
        self.name_known_variables(&mistake.goal_types());
        let message =
            format!("{} does not imply {}", self.equality(first, second), self.equality(found, required));
        let mut diagnostic = self.framed(&FAMILY_NOT_INJECTIVE, mistake, message).note(match declared.injective[..] {
            [] => format!("`{name}` is a type family, which may give the same result for different arguments."),
            _ => format!(
                "`{name}` is declared injective, but that only helps to infer a type that is still open. It gives no proof, so nothing is learnt from an equality that is given."
            ),
        });
        if declared.is_closed {
            diagnostic = self.note_stuck_family(diagnostic, second);
        }
        diagnostic.remedies.extend([second, first].into_iter().find_map(|call| self.turn_round(call)));
        let variables = self.types.free_variables(&[found, required]);
        if variables.iter().all(|&variable| self.hiding_pattern(variable).is_none()) {
            diagnostic = self.offer_constraint(diagnostic, mistake, &[self.types.equality(found, required)]);
        }
        Some(diagnostic.help(match declared.is_closed {
            true => "if the result does determine the argument, prove that in a lemma, by recursion on singletons".into(),
            false => format!("if each instance may be a new type, make `{name}` a `data family`, whose result does determine its arguments"),
        }))
    }

    /// `S k` for each `k + S Z`, which is what the family gives with its last two arguments swapped.
    fn turn_round(&mut self, call: Type) -> Option<Remedy> {
        let (family, mut arguments) = as_family(self.types, call)?;
        let [first, second] = arguments.last_chunk_mut()?;
        if self.types.kind_of(*first) != self.types.kind_of(*second) {
            return None;
        }
        std::mem::swap(first, second);
        let plain = self.session.normalise(self.types.family(family, &arguments)).form;
        if self.types.has(plain, Contents::FAMILY) {
            return None;
        }
        let (old, new) = (self.printer.print(call), self.printer.print(plain));
        self.respell(
            &old,
            &new,
            format!("write `{new}` for `{old}`: a constructor does tell its argument"),
            |_| true,
        )
    }

    /// The remedy that replaces a type at each of the chosen places where it is written, if that works.
    pub fn respell(
        &self,
        old: &str,
        new: &str,
        text: String,
        is_chosen: impl Fn(Span) -> bool,
    ) -> Option<Remedy> {
        let written = self.program.types.values().take_while(|_| self.may_search).map(|each| each.span);
        let mut places: Vec<_> =
            written.filter(|&span| self.sources.text(span) == old && is_chosen(span)).collect();
        places.sort_unstable();
        places.dedup();
        let edits: Vec<Edit> =
            places.into_iter().map(|span| Edit { span, replacement: new.into() }).collect();
        (!edits.is_empty() && self.mends(&edits)).then_some(Remedy { text, edits })
    }
}
